"""Follow a linear problem with no time steps, as a sum of the grid's modes.

Each mode has a shape, and an amplitude that obeys da/dt = −λ a + drive(t). Between two stops the
drive is a polynomial, for which this has an exact solution.
"""

from math import factorial
from typing import Any

import numpy as np
from scipy.linalg.lapack import dgejsv, dtbtrs
from scipy.special import gammainc

from heatlib._checks import Array
from heatlib.data import Table
from heatlib.faces import Flux, at_time
from heatlib.solver._balance import Balance
from heatlib.solver._follow import Method, Stride
from heatlib.solver._sampling import merge, subdivide

_FORGOTTEN = 40  # time constants, after which a mode remembers less than a float's rounding
_BLOCK = 2**17  # the amplitudes that are found together, few enough to stay in the cache


class Modes(Method):
    """The state y holds each amplitude's change, and then the three heats, as modes with λ = 0.

    A function of time is taken as a polynomial of ``degree`` on each of the ``parts`` of a piece.
    """

    def __init__(self, balance: Balance, degree: int, parts: int) -> None:
        free, n = balance.free > 0, balance.mesh.size
        super().__init__(balance, np.zeros(free.sum() + 3))
        self._values, loads, around, heats, films = _inputs(balance)
        nodes, faces = _factor(balance, films)
        # The centre of a solid body has no volume, and so it follows its neighbours at once.
        root = np.sqrt(np.maximum(balance.capacity, 1e-12 * balance.capacity[1])[free])
        # The singular values of B / √C are √λ. Jacobi's method finds the slowest mode's to full
        # precision, even beside a foil's fastest.
        sizes, fluxes, vectors, scale = dgejsv(nodes[:, free] / root, joba=2, jobr=0)[:4]
        sizes *= scale[0] / scale[1]
        sizes[-1] *= faces.any()  # With no way out, the mean temperature does not decay.
        self._rates, self._shapes = np.append(sizes**2, np.zeros(3)), np.zeros((len(sizes), n))
        self._shapes[:, free], self.work = vectors.T / root, 5e-9 * n**3

        # The heat that a mode holds came in through the faces, in these shares. The rest of a
        # face's heat is as in a steady state: what goes right through, less its share of the loads.
        ties, drives = fluxes.T @ faces, loads @ self._shapes.T
        self._shares = np.zeros((len(sizes), 3))
        self._shares[:, ::2] = -ties / np.maximum(sizes, 1e-150)[:, None]
        conductance = ties[:, 0] @ ties[:, 1] - faces[:, 0] @ faces[:, 1]
        heats += conductance * np.outer(around @ [1, -1], [1, 0, -1]) - drives @ self._shares
        drives -= around @ ties.T * sizes
        drives[0] -= sizes**2 * (vectors.T @ (root * balance.start[free]))  # the start's own decay
        self._drives = np.hstack([drives, heats])

        if all(isinstance(value, float | Table) for value in self._values):
            degree, parts = 1, 0
        self._edges = self._intervals(parts)
        self._nodes = (1 - np.cos(np.pi * (np.arange(degree + 1) + 0.5) / (degree + 1))) / 2

    def _intervals(self, parts: int) -> Array:
        """Return the outputs, and the times at which one polynomial gives way to the next."""
        problem, times = self.balance.problem, self.balance.problem.times
        edges = np.concatenate([[problem.start.time], problem.stops, times[-1:]])
        if parts:
            edges = subdivide(edges, parts)
            # A smooth join needs no edge where the outputs are closer than the pieces beside it.
            gaps = np.diff(times, prepend=edges[0])[times.searchsorted(edges[1:-1])]
            needed = gaps > np.minimum(np.diff(edges[1:]), np.diff(edges[:-1]))
            edges = merge(edges[:1], edges[1:-1][needed], problem.bends)
        edges = merge(edges, times)
        if not problem.until:
            return edges
        # What happens just after a change is quick, so the watch must look there more closely.
        sudden = np.isin(edges[:-1], [edges[0], *problem.jumps])
        lags = np.outer(np.where(sudden, 1 / self._rates[0], problem.briefest), 8 ** np.arange(20))
        return merge(edges, (edges[:-1, None] + lags)[2 * lags < np.diff(edges)[:, None]])

    def stride(self, t: float, y: Array, allowed: float) -> Stride:
        problem, first = self.balance.problem, self._edges.searchsorted(t)
        edges = self._edges[first : first + _BLOCK // len(y) + 2]
        # A mode that will have died away by the next output can be left out until then.
        wait = problem.times[problem.times.searchsorted(t, "right")] - edges[-1]
        dead = 0 if problem.until else np.count_nonzero(self._rates * wait > _FORGOTTEN)
        rows = self._advance(y[dead:], edges)

        def at(times: Array) -> Array:
            if np.array_equal(times, edges[1:]):
                return rows[1:]
            i = edges.searchsorted(times, "right") - 1
            if (edges[i] == times).all():
                return rows[i]
            marks = merge(edges[i[0] : i[-1] + 1], times)
            return self._advance(rows[i[0]], marks)[marks.searchsorted(times)]

        return Stride(edges, at, np.append(np.zeros(dead), rows[-1]))

    def read(self, rows: Array) -> tuple[Array, Array]:
        states = rows[:, :-3] @ self._shapes
        if self.balance.start.any():
            states += self.balance.start
        return states, rows @ np.vstack([self._shares, np.eye(3)])

    def _advance(self, y: Array, marks: Array) -> Array:
        """Return a row of the slowest modes at each of the ``marks``, from ``y`` at the first."""
        widths, found = np.diff(marks), np.empty((len(marks), len(y)))
        # Widths that differ only by the rounding of the times can all share their weights.
        even = np.ptp(widths) <= 1e-15 * marks[-1]
        kinds, kind = (widths[:1], [0]) if even else np.unique(widths, return_inverse=True)
        decay, weights = self._weights(kinds, self._rates[-len(y) :])
        # What each mode gains over each width is a weighted sum of samples of the driving values.
        t = (marks[1:] - widths * self._nodes[:, None]).ravel()
        samples = np.reshape([0 * t + at_time(v, t) for v in self._values], (-1, len(widths)))
        gains = np.vstack([weights * drive for drive in self._drives[:, -len(y) :]])
        found[0] = y
        if even:
            np.matmul(samples.T, gains[:, 0], out=found[1:])
        else:
            found[1:] = np.einsum("ji,jim->im", samples, gains[:, kind])
        # Now add decay × the amplitude before to each one, in turn. That is a triangular system,
        # which LAPACK runs through far faster than a loop would. Fast modes remember nothing.
        slow = decay[0] > np.exp(-_FORGOTTEN)
        band = np.zeros((slow.sum(), len(marks), 2))
        band[:, :-1, 1] = -decay[kind].T[slow]
        sums = dtbtrs(band.reshape(-1, 2).T, found.T[slow].ravel(), "L", diag="U")[0]
        found.T[slow] = sums.reshape(-1, len(marks))
        self.work += 2e-8 * (found.size + weights.size + t.size)
        return found

    def _weights(self, widths: Array, rates: Array) -> tuple[Array, Array]:
        """Return each mode's decay over each width, and its gain from each sample of its drive."""
        # Beyond these limits z¹³ is no float, and a mode remembers everything, or nothing.
        widths = np.minimum(widths[:, None], 1e20 / (rates + 1e-200))
        z, degree = (widths * rates).clip(1e-20), len(self._nodes) - 1
        # The integrals of sʲ exp(−z s) from 0 to 1, where s runs back from the end of the width.
        decay, moments = np.exp(-z), np.empty((degree + 1, *z.shape))
        moments[degree] = factorial(degree) * gammainc(degree + 1, z) / z ** (degree + 1)
        for j in range(degree, 0, -1):
            moments[j - 1] = (z * moments[j] + decay) / j
        powers = self._nodes ** np.arange(degree + 1)[:, None]
        weights = np.linalg.solve(powers, moments.reshape(degree + 1, -1)).reshape(moments.shape)
        return decay, weights * widths


def _inputs(balance: Balance) -> tuple[list[Any], Array, Array, Array, list[float]]:
    """Return the values that drive the body, of which the first is 1 for all that are constant.

    Then, for a unit of each: the nodes' loads, the temperatures round the two faces, and the three
    heats that it gives directly. Last comes each face's h A.
    """
    n, films = balance.mesh.size, []
    sources: Any = [(rate, balance.generated(i)) for i, rate in balance.sources]
    sources += [(1.0, balance.source)]
    inputs = [(rate, np.append(load, [0, 0, 0, load.sum(), 0])) for rate, load in sources]
    for end, area in zip((0, -1), balance.areas, strict=True):
        parts: Any = balance.problem.faces[end].parts
        h = sum(getattr(part, "h", 0) for part in parts)
        films.append(h * area)
        for part in parts:
            load, around, heats = np.split(effect := np.zeros(n + 5), [n, n + 2])
            if isinstance(part, Flux):
                load[end] = heats[end] = area
                inputs.append((part.value, effect))
            elif (far := getattr(part, "t_inf" if h else "value", None)) is not None:
                around[end] = part.h / h if h else 1  # Several fluids act as their weighted mean.
                inputs += [(far, effect), (-balance.datum, effect)]
    constant = sum(value * effect for value, effect in inputs if not callable(value))
    values, effects = zip((1.0, constant), *(i for i in inputs if callable(i[0])), strict=True)
    loads, around, heats = np.split(np.array(effects), [n, n + 2], axis=1)
    heats[:, balance.held] -= loads[:, balance.held]  # What is made at a held node leaves at once.
    return list(values), loads, around, heats, films


def _factor(balance: Balance, films: list[float]) -> tuple[Array, Array]:
    """Return B, where BᵀB is the conduction matrix. Each row is √conductance × a drop in T.

    The columns for the nodes come first, and then those for the surroundings of the two faces.
    """
    mesh, n = balance.mesh, balance.mesh.size
    roots, count = np.sqrt(np.append(mesh.link_conductance, films)), mesh.x.size
    factor, rows = np.zeros((count + len(roots), n + 2)), np.arange(count).reshape(mesh.x.shape)
    slopes = np.sqrt(mesh.conductance)[..., None] * mesh.slope
    factor[rows[:, :, None], mesh.index[:, None]] = slopes
    factor[range(count, len(factor)), np.append(mesh.links, [0, n - 1])] = roots
    factor[range(count, len(factor)), np.append(mesh.links + 1, [n, n + 1])] = -roots
    nodes, faces = factor[:, :n], factor[:, n:]
    faces[:, balance.held] = nodes[:, balance.held]  # A held node is its face's surroundings.
    return nodes, faces
