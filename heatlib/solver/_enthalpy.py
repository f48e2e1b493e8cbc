"""Time steps for a body that melts, by the enthalpy method on finite volumes.

A front is too rough to repay a high order. So each step is the trapezoidal rule to a point within
it, and then the second-order backward formula to its end (TR-BDF2).
"""

from typing import Any

import numpy as np
from scipy.linalg.lapack import dgtsv

from heatlib._checks import Array
from heatlib.solver._balance import Balance, Newton
from heatlib.solver._fronts import ripple
from heatlib.solver._law import MeltingLaw
from heatlib.solver._stepping import Budget, Step, Steps

_OWN, _OTHER = 1 - 0.5**0.5, 0.125**0.5  # the weights of a stage's own rate, and of earlier ones
_ERROR = np.array([4 * _OTHER - 1, -1, 2 * _OWN]) / 3  # the weights, less a third-order formula's
_ITERATIONS = 40
_CELLS = 5  # A step may misplace the latent heat of this many cells, which the next puts right.


class Enthalpy(Steps):
    """Steps that end at each output time."""

    order, opening, looks = 3, 1e-7, 2

    def __init__(self, balance: Balance, budget: Budget, age: float) -> None:
        problem, mesh = balance.problem, balance.mesh
        super().__init__(balance, budget, age, np.union1d(problem.stops, problem.times))
        self.cost, self._blur = 3e-4 + 3e-7 * mesh.size, 0.0
        # The w at which each node starts to melt, and at which it has melted.
        self._solid, self._liquid = np.full((2, mesh.size), np.inf)
        self._plateau = np.full(mesh.size, np.inf)
        for law, nodes in balance.laws:
            if isinstance(law, MeltingLaw):
                self._solid[nodes], self._liquid[nodes] = law.melt, law.melt + law.plateau
                self._plateau[nodes], self._blur = law.plateau, max(self._blur, law.blur)
        self._plateau[balance.held] = np.inf
        # While no node changes phase, one solve is exact, unless a step is so long that it leaks.
        linear = not (problem.radiates or problem.dependents)
        self._exact_below = linear * 1e5 * balance.capacity.sum() / mesh.conductance.sum()

    def attempt(self, last: Any, t: float, y: Array, dt: float, allowed: float) -> Step | None:
        if not last:  # Backward Euler needs no earlier rate, so it starts afresh after a jump.
            # It is tiny only since its error is unknown, so the next step may be much longer.
            first, self.dt = self._implicit(y, y, t + dt, dt), 800 * dt
            return first and Step((y, first[0]), self._reading[0], 0, first[1])
        rate, own = last.memory, _OWN * dt
        if not (first := self._implicit(y + own * rate, y, t + 2 * own, own)):
            return None
        base = y + _OTHER * dt * (rate + first[1])
        if not (second := self._implicit(base, first[0], t + dt, own)):
            return None

        # Leave out the part of the error that diffusion removes at once.
        balance, w, (temperature, _, warming, _) = self.balance, second[0][:-3], self._reading
        error = (_ERROR / _OWN).dot([rate, first[1], second[1]])[:-3]
        error = abs(dgtsv(*self._matrix, balance.capacity * error)[3]) * balance.free
        # Shorter steps would only trace the ripple, which is the grid's error and not theirs.
        phase = (w > self._solid).view(np.int8) + (w >= self._liquid)
        allowed += 0.7 * ripple(balance.mesh, phase, temperature)
        size = (error * np.where(warming, warming / allowed, 1 / _CELLS / self._plateau)).max()
        return Step((y, second[0]), temperature, size, second[1])

    def within(self, last: Any, step: Step, t: float, end: float, times: Array) -> Array:
        # No curve can follow a node through its latent heat, so take a shorter step.
        rows, dt = [], self.dt
        for time in times.tolist():
            if t < time < end and (shorter := self.attempt(last, t, step.rows[0], time - t, 1)):
                rows.append(shorter.rows[-1])
            else:
                rows.append(step.rows[time - t > end - time])
        self.dt = dt
        return np.array(rows)

    def _implicit(
        self, base: Array, guess: Array, t: float, dt: float
    ) -> tuple[Array, Array] | None:
        """Solve y = base + dt × rate(y, t) by Newton's method. Return y and that rate, or None."""
        balance, y, newton = self.balance, guess.copy(), Newton(self.balance, t)
        w, start, inertia = y[:-3], base[:-3], balance.capacity / dt
        balance.hold(w, t)
        reading, small = balance.read(w), 8 * self._blur + 1e-12 * abs(w).max()
        for iteration in range(_ITERATIONS):
            load, band = newton.gain(reading) - inertia * (w - start), newton.matrix()
            if newton.outrun(band, inertia):
                return None
            self._matrix = band[2, :-1], band[1] + inertia, band[0, 1:]
            change = dgtsv(*self._matrix, load)[3]
            w += (move := change * balance.free)
            expected, was_melting = reading[0] + reading[2] * move, reading[2] == 0
            reading = balance.read(w)
            close = 0 if dt < self._exact_below else 1e-7 * abs(w - start).max() + small
            if abs(reading[0] - expected).max() > small + close:  # Some node changed its phase.
                if iteration < _ITERATIONS / 5 and self._spill(w, was_melting):
                    reading = balance.read(w)
            elif not close or abs(move).max() <= close:
                y[-3:], self._reading = base[-3:] + dt * newton.heats(change, change / dt), reading
                return y, (y - base) / dt
        return None

    def _spill(self, w: Array, was_melting: Array) -> bool:
        """Where a front has overrun its cell, pass the spare heat on. Say whether any had.

        This only improves Newton's next guess, which would else move a front one cell a time.
        """
        held, spilt = w[self.balance.held], False
        for sign, done in ((1, self._liquid), (-1, self._solid)):  # melting, and then freezing
            spare = sign * (w - done)
            over = spare > 0
            for i in (over[1:] != over[:-1]).nonzero()[0].tolist():
                i, way = (i, 1) if over[i] else (i + 1, -1)
                if not was_melting[i] or self._solid[i + way] != self._solid[i]:
                    continue
                # Finish each cell ahead in turn, and give what is left to the first that it cannot.
                ahead, capacity, target = w[i::way], self.balance.capacity[i::way], done[i::way]
                left = (capacity * np.minimum(spare[i::way], 1e100)).cumsum()
                if last := int((left <= 0).argmax()):
                    ahead[:last], spilt = target[:last], True
                    if np.isfinite(target[last]):
                        ahead[last] += sign * left[last - 1] / capacity[last]
        w[self.balance.held] = held
        return spilt
