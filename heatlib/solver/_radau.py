"""Time steps for a problem with no melting, by Radau's collocation method.

Over a step, each node's state is a polynomial in time that obeys its balance at a few *stages*, the
last of them at the end. With s stages the method is of order 2s − 1, and stable for any step.
"""

from bisect import bisect_right
from functools import cache

import numpy as np
from numpy.polynomial.legendre import legroots
from scipy.linalg.lapack import dgbsv, zgbtrf, zgbtrs

from heatlib._checks import Array
from heatlib.solver._balance import Balance, Newton
from heatlib.solver._sampling import ROUNDING
from heatlib.solver._stepping import Budget, Step, Steps, to_powers

_ITERATIONS = 12
_CONVERGED = 0.1  # Newton's method stops within this share of the error that is allowed,
_LEAK = 1e-11  # once rounding loses no more than this share of the heat.


@cache
def _tableau(stages: int) -> tuple[tuple[float, ...], Array, Array, Array, Array, Array]:
    """Return the nodes; the matrix D from the stages' rises to their slopes, and its inverse; and
    D's eigenvalues, one of each conjugate pair, with the matrices to and from its eigenvectors."""
    nodes = (0.0, *((legroots([0] * (stages - 1) + [-1, 1])[:-1] + 1) / 2).tolist(), 1.0)
    powers = np.arange(1, stages + 1)
    slopes = (powers * np.array(nodes)[1:, None] ** (powers - 1)) @ to_powers(nodes)[1:, 1:]
    values, vectors = np.linalg.eig(slopes)
    kept = values.imag >= 0
    back = vectors[:, kept] * np.where(values[kept].imag > 0, 2, 1)
    return nodes, slopes, np.linalg.inv(slopes), values[kept], np.linalg.inv(vectors)[kept], back


class Radau(Steps):
    """Steps of some number of ``stages``, which pass over the output times."""

    opening = 0.3

    def __init__(self, balance: Balance, budget: Budget, age: float, stages: int) -> None:
        # A step that spans two smooth pieces of the data still sees all that they do.
        stops = np.union1d(balance.problem.bends, balance.problem.stops[1::2])
        super().__init__(balance, budget, age, stops)
        self.order, self.cost = stages, 6e-4 + 1e-6 * balance.mesh.size * balance.mesh.degree
        self._outputs = balance.problem.times.tolist()

    def attempt(self, t: float, y: Array, dt: float, allowed: float) -> Step | None:
        balance, p = self.balance, self.balance.mesh.degree
        nodes, slopes, integrals, values, to_vectors, from_vectors = _tableau(self.order)
        w, shares, inertia = y[:-3], np.array(nodes[1:]), balance.capacity / dt
        rows = y[None].repeat(len(nodes), 0)
        stages, times = rows[1:, :-3], t + dt * shares
        if self.last:  # Guess that the last step's rise comes again.
            stages += shares[:, None] * (self.last.memory[0] * min(dt / self.last.memory[1], 1.2))
        balance.hold(stages, times)
        newton, size = Newton(balance, times), np.inf

        # Newton's method, with one matrix for all the stages. In D's eigenvectors they then come
        # apart, into systems that are laid end to end as one band.
        for iteration in range(_ITERATIONS):
            load = newton.gain(reading := balance.read(stages)) - slopes.dot(stages - w) * inertia
            if not iteration:
                band = newton.matrix(self.order // 2)
                matrix = np.zeros((len(values), len(w), 3 * p + 1), complex)
                matrix[:, :, p:] = band.T
                matrix[:, :, 2 * p] += values[:, None] * inertia
                lu, pivots, _ = zgbtrf(matrix.reshape(-1, 3 * p + 1).T, p, p, overwrite_ab=True)
            change = zgbtrs(lu, p, p, to_vectors.dot(load).ravel(), pivots)[0]
            change = from_vectors.dot(change.reshape(len(values), -1)).real
            stages += (move := change * balance.free)
            size, ratio = (new := abs(move).max()), new / size
            # What is left of the error is a geometric series, once there is a ratio to go by.
            done = size * (ratio if iteration else 1e3) < _CONVERGED * allowed * (1 - ratio)
            stuck = ratio >= 1 and size < 100 * ROUNDING * (abs(w).max() + abs(balance.datum))
            if done or stuck:
                heats = integrals.dot(newton.heats(change, slopes.dot(change) / dt)) * dt
                leak = (stages[-1] - w).dot(balance.capacity) - heats[-1].sum()
                held = abs(stages[-1]).dot(balance.capacity)
                if stuck or abs(leak) <= _LEAK * (held + abs(heats[-1]).sum()):
                    break
            elif not ratio < 1:
                return None
        else:
            return None
        rows[1:, -3:] += heats

        # The polynomial's highest Chebyshev term measures its error. Only what is left of that at
        # the next output matters, so let it spread until then, by one backward step.
        error = to_powers(nodes)[-1, 1:].dot(stages - w) * (2 / 4**self.order)
        wait = self._outputs[bisect_right(self._outputs, t * (1 + 2 * ROUNDING))] - (t + dt)
        if wait > -1e-9 * dt and not balance.problem.until:
            inertia, spread = balance.capacity / (wait + dt / 10), np.vstack([band[:p], band])
            spread[2 * p] += inertia - band.sum(0).clip(None, 0)  # but let no feedback shrink it
            error = dgbsv(p, p, spread, inertia * error)[2]
        size = abs(error * balance.free * reading[2, -1]).max() / allowed
        return Step(nodes, rows, balance.read(stages[-1])[0], size, (stages[-1] - w, dt))
