"""The energy balance of every node: C dw/dt = gain(w, t).

The state w is a node's enthalpy over its heat capacity C, in kelvin above a datum. Where the
properties are constant, that is its temperature. Nodes 0 and −1 are faces 0 and −1, and one on a
``Temperature`` face is ``held``: whatever else it would gain is taken away through the face.

The three *heats* are what comes in through the inner face, from generation, and through the outer.
"""

from collections.abc import Callable
from functools import cached_property, partial
from typing import Any, NamedTuple

import numpy as np
from scipy.linalg.lapack import dgbsv

from heatlib import _checks as check
from heatlib._checks import Array
from heatlib.data import OfTemperature, Table, value_and_slope
from heatlib.errors import InputError
from heatlib.faces import Insulated, Temperature, at_time, inflow
from heatlib.solver._fronts import initial_state
from heatlib.solver._law import MeltingLaw
from heatlib.solver._mesh import Mesh
from heatlib.solver._problem import Problem
from heatlib.solver._sampling import ROUNDING

EARLY = 1 - 4 * ROUNDING  # Data are read this early, so that a step which ends on a jump misses it.


class Exchange(NamedTuple):
    """A face or a source whose rate depends on T. Its ``law`` gives q and −dq/dT, per size."""

    heat: int
    nodes: slice
    sizes: Array
    law: Callable[[Array], tuple[Any, Any]]


class Balance:
    """The balances of a problem on a mesh. Temperatures are measured from the ``datum``."""

    def __init__(self, problem: Problem, mesh: Mesh, datum: float) -> None:
        self.problem, self.mesh, self.datum = problem, mesh, datum
        self.capacity = mesh.gather(mesh.capacity)
        self.areas = mesh.edges[[0, -1]] ** problem.body.power
        self.held = [end for end in (0, -1) if isinstance(problem.faces[end], Temperature)]
        self.free = np.ones(mesh.size)
        self.free[self.held] = 0
        self.laws = [(law, nodes) for law, nodes in zip(mesh.laws, mesh.nodes, strict=True) if law]
        rates = [layer.generation for layer in problem.body.layers]
        fixed = np.array([0 if callable(rate) else rate for rate in rates])
        self.source = mesh.gather(fixed[mesh.layer, None] * mesh.volume)
        self.sources = [(i, rate) for i, rate in enumerate(rates) if callable(rate)]

        w = problem.initial(mesh.inset) - datum
        for law, rows in zip(mesh.laws, mesh.rows, strict=True):
            if isinstance(law, MeltingLaw):
                w[rows] = initial_state(problem.start, mesh, rows, law, w[rows])
            elif law:
                w[rows] = law.state(w[rows], None)
        # Where two elements disagree about a node, it takes the mean that holds the same energy.
        own, weights = np.empty(mesh.size), mesh.capacity + 1e-100  # A centre has no volume.
        own[mesh.index] = w
        self.start = own + mesh.gather(weights * (w - own[mesh.index])) / mesh.gather(weights)

    def read(self, w: Array) -> Array:
        """Return T, u, dT/dw and du/dw in the state ``w``, or in each of a row of states."""
        if len(self.laws) == len(self.mesh.laws) == 1:
            return self.laws[0][0].read(w)
        reading = np.ones((4, *w.shape))
        reading[:2] = w
        for law, nodes in self.laws:
            reading[..., nodes] = law.read(w[..., nodes])
        return reading

    def hold(self, w: Array, t: Any) -> None:
        """Set the held nodes in ``w`` as they are at the time ``t``, or each row's at its own."""
        for end in self.held:
            face: Any = self.problem.faces[end]
            value, law = at_time(face.value, t * EARLY) - self.datum, self.mesh.laws[end]
            w.T[end] = law.state(value, w.T[-2 if end else 1]) if law else value

    def generated(self, layer: int, rates: Any = 1) -> Array:
        """Return the heat that each node gets from the ``rates`` of generation in one ``layer``."""
        rows = self.mesh.rows[layer]
        return self.mesh.gather(rates * self.mesh.volume[rows], rows)

    @cached_property
    def bands(self) -> Array:
        """The mesh's matrices, but a held node's T does not answer its w."""
        return self.mesh.bands() * self.free


class Newton:
    """The balances at the time ``t``, or at each of several, as Newton's method needs them."""

    def __init__(self, balance: Balance, t: Any) -> None:
        self.balance, self.source, self.exchanges = balance, balance.source, []
        mesh, t = balance.mesh, t * EARLY
        column = t if isinstance(t, float) else t[:, None]
        for end, nodes in ((0, mesh.at("inner")), (-1, mesh.at("outer"))):
            if not isinstance(face := balance.problem.faces[end], Temperature | Insulated):
                law = inflow(face, column)
                self.exchanges.append(Exchange(end, nodes, balance.areas[nodes], law))
        for i, rate in balance.sources:
            if isinstance(rate, OfTemperature):
                volumes = balance.generated(i)[mesh.nodes[i]]
                self.exchanges.append(Exchange(1, mesh.nodes[i], volumes, partial(_made, rate)))
            elif isinstance(rate, Table):
                self.source = self.source + rate(column) * balance.generated(i)
            else:
                x = mesh.inset[mesh.rows[i]]
                rates = [check.evaluate("generation", rate, x.ravel(), s) for s in np.ravel(t)]
                made = [balance.generated(i, row.reshape(x.shape)) for row in rates]
                self.source = self.source + np.reshape(made, (*np.shape(t), -1))

    def gain(self, reading: Array) -> Array:
        """Return each node's gain, from a ``reading`` of the state."""
        self._reading, self._rates, problem = reading, [], self.balance.problem
        gain = self.source - self.balance.mesh.conduct(reading[0], reading[1])
        for _, nodes, sizes, law in self.exchanges:
            try:
                rates = law(local := reading[0, ..., nodes] + self.balance.datum)
            except InputError:  # A grid may overshoot a little, to where (T − T∞)^¼ is not real.
                within = local.clip(min(problem.outside), max(problem.outside))
                near = abs(within - local) <= np.ptp(reading[0]) / 20 + 1e3 * ROUNDING * abs(local)
                rates = law(np.where(near, within, local))
            self._rates.append(rates)
            gain[..., nodes] += rates[0] * sizes
        return gain

    def matrix(self, row: Any = ...) -> Array:
        """Return −∂gain/∂w as a band, for one ``row`` of the last reading."""
        bands, reading, self._falls = self.balance.bands, self._reading, []
        band = bands[1] * reading[3, row]
        if len(self.balance.mesh.links):
            band += bands[0] * reading[2, row]
        for (_, nodes, sizes, _), (_, fall) in zip(self.exchanges, self._rates, strict=True):
            self._falls.append((fall * reading[2, ..., nodes])[row] * self.balance.free[nodes])
            band[len(band) // 2, nodes] += self._falls[-1] * sizes
        return band

    def outrun(self, band: Array, inertia: Array) -> bool:
        """Say whether heating feeds on itself faster than a step of this ``inertia`` could follow.

        Such a step would turn a disturbance upside down, and could settle on an unstable state.
        """
        if not (self.balance.problem.feedback and any(fall.min() < 0 for fall in self._falls)):
            return False
        return (backward(band, inertia, self.balance.free) * self.balance.free).min() < -0.5

    def heats(self, change: Array, speed: Array) -> Array:
        """Return the three heats' rates after a ``change`` to the last state, by the same matrix.

        So energy is conserved, however early the iteration stops. At a held node, the ``speed`` of
        the change is just the heat that must leave through the face.
        """
        heats = np.zeros((*change.shape[:-1], 3))
        heats[..., 1] = self.source.sum(-1)
        for exchange, rates, fall in zip(self.exchanges, self._rates, self._falls, strict=True):
            heat, nodes, sizes, _ = exchange
            heats[..., heat] += (rates[0] - fall * change[..., nodes]).dot(sizes)
        for end in self.balance.held:
            heats[..., end] -= self.balance.capacity[end] * speed[..., end]
        return heats


def backward(band: Array, inertia: Array, disturbance: Array) -> Array:
    """Return what one backward Euler step leaves of a small ``disturbance``."""
    p = len(band) // 2
    matrix = np.concatenate([band[:p], band])  # LAPACK needs the extra rows to work in.
    matrix[2 * p] += inertia
    return dgbsv(p, p, matrix, inertia * disturbance)[2]


def _made(rate: OfTemperature, temperature: Array) -> tuple[Array, Array]:
    value, rise = value_and_slope("generation", rate, temperature)
    return value, -rise
