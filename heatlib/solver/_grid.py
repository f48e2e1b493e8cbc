"""One answer on one mesh, and how it differs from another."""

import numpy as np

from heatlib._checks import Array
from heatlib.solver._follow import Method, follow
from heatlib.solver._fronts import contrasts, liquid_fractions, zones
from heatlib.solver._law import STATE, TEMPERATURE, MeltingLaw, VaryingLaw


class Grid:
    """The nodes' temperatures above the ``datum``, and what goes with them, one row a time."""

    def __init__(self, method: Method) -> None:
        balance = method.balance
        self.problem, self.mesh, self.datum = balance.problem, balance.mesh, balance.datum
        self.times, states, self._heats, watch = follow(method)
        self.reached = bool(watch and watch.moment is not None)
        self.work, self._speed = method.work, watch.speed if watch else 0

        # Check the heat that the nodes hold against the heat that they were given.
        some = slice(None, None, -1 - len(states) // 1000)
        change, heats = states[some] - balance.start, self._heats[some]
        gap = abs(change @ balance.capacity - heats.sum(1)).max()
        moved = max((abs(change) @ balance.capacity).max(), abs(heats).max(), method.moved)
        self.leak = float(gap / moved if moved else 0)

        self.nodal, self.potential, self._ripple = states, states, 0.0
        if balance.laws:
            reading = balance.read(states)
            self.nodal, self.potential = reading[:2].copy()
        if self.mesh.degree == 1:
            later = self.times > self.problem.start.time
            # A front that is just between two nodes shows only as a jump in their heat.
            jumps = abs(np.diff(states[later])) * reading[2, later, 1:]
            hidden = jumps > 10 * abs(np.diff(self.nodal[later])) + 1e-9
            steps, contrast = contrasts(self.mesh, reading[:, later], hidden)
            self._ripple = (steps * (contrast > 0.9)).max(initial=0) / 2
            x = self._places()
            i = (steps * contrast / (np.diff(x) + 1e-9 * x[-1]) ** 2).argmax(1)
            self._peaks = (x[i] + x[i + 1]) / 2
        self.rounding = 1e-14 * (abs(self.nodal[some]).max() + abs(self.datum))
        low, high = method.extremes
        if self.problem.radiates or self.problem.dependents:  # each node's, on the problem's scale
            self.lows = np.minimum(low, self.nodal.min(0)) + self.datum
            self.highs = np.maximum(high, self.nodal.max(0)) + self.datum
        if self.problem.melts:
            self.liquid = liquid_fractions(self.mesh, states)
            melts = np.array([isinstance(law, MeltingLaw) for law in self.mesh.laws])
            volumes = self.mesh.gather(self.mesh.volume * melts[self.mesh.layer, None])
            self.liquid_fraction = (self.liquid * volumes).sum(1) / volumes.sum()
            turned = abs(self.liquid - liquid_fractions(self.mesh, balance.start))
            self._turned = turned @ volumes / volumes.sum()

    def temperature(self, x: Array) -> Array:
        return self.mesh.interpolate(self.potential, x, self.datum)

    def flux(self, x: Array) -> Array:
        return self.mesh.interpolate(self.potential, x, flux=True)

    def heat(self, end: int) -> Array:
        return self._heats[:, end] / (self.mesh.edges[end] ** self.mesh.body.power or np.inf)

    def fronts(self) -> Array:
        """Return where a finer grid of cells should be finest: at each output's fronts or peak."""
        if not self.problem.melts:
            return self._peaks
        rows = self.liquid[self.times > self.problem.start.time]
        return np.concatenate([[], *(zones(self.mesh, row)[:, 1:].ravel() for row in rows)])

    def rough(self) -> bool:
        """Say whether the body has met a sudden change in k or cp, which a polynomial fits badly."""
        for law, nodes in zip(self.mesh.laws, self.mesh.nodes, strict=True):
            if isinstance(law, VaryingLaw):
                span = np.array([self.lows[nodes].min(), self.highs[nodes].max()]) - self.datum
                low, high = law.convert(span, TEMPERATURE, STATE)
                logs = np.log(law.read(np.linspace(low, high, 500))[3])  # of the diffusivity
                if abs(logs[10:] - logs[:-10]).max() > 0.2:  # by a fifth, in 2 % of the enthalpy
                    return True
        return False

    def _places(self) -> Array:
        x = np.empty(self.mesh.size)
        x[self.mesh.index] = self.mesh.inset
        return x

    def gaps(self, coarse: "Grid") -> tuple[float, float]:
        """Return this answer's estimated errors: in temperature, and in the volume melted."""
        start, count = self.problem.start.time, min(len(self.times), len(coarse.times))
        if self.reached != coarse.reached:
            return np.inf, 0
        if self.times[-1] == start:
            return 0 if coarse.times[-1] == start else np.inf, 0
        # Two answers that stop at their own moments are compared there, and at the outputs before.
        first = int(self.times[0] == start)
        rows = np.append(np.arange(first, count - 1), -1) if self.reached else slice(first, None)
        gap = coarse.mesh.interpolate(coarse.potential[rows], self._places())
        gap -= self.nodal[rows]
        # A moment that is out by over 1e-5 of the run counts as the change in T that this makes.
        late = abs(self.times[-1] - coarse.times[-1]) - 1e-5 * (self.times[-1] - start)
        error = max(gap.max(), -gap.min(), late * self._speed, self._ripple) + self.rounding
        if not self.problem.melts:
            return error, 0
        # A volume is judged against what has changed phase, or a tenth of the most that ever does.
        turned = np.maximum(self._turned[rows], self._turned.max() / 10) + 1e-9
        gap = abs(self.liquid_fraction[rows] - coarse.liquid_fraction[rows])
        return error, (gap / turned).max()
