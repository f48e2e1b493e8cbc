"""Time steps for a body with fronts, as of melting, by the enthalpy method on finite volumes.

A front is too rough to repay a high order. So each step is the trapezoidal rule to a point within
it, and then the second-order backward formula to its end (TR-BDF2).
"""

from typing import Any, NamedTuple

import numpy as np
from scipy.linalg.lapack import dgtsv

from heatlib._checks import Array
from heatlib.solver._balance import Balance, Newton
from heatlib.solver._fronts import contrasts
from heatlib.solver._law import MeltingLaw
from heatlib.solver._stepping import Budget, Step, Steps

_OWN, _OTHER = 1 - 0.5**0.5, 0.125**0.5  # the weights of a stage's own rate, and of earlier ones
_ERROR = np.array([4 * _OTHER - 1, -1, 2 * _OWN]) / (3 * _OWN)  # less a third-order formula's
_ITERATIONS = 40
_RIPPLE = 0.7  # Shorter steps would only trace the grid's ripple, so a step may err by this share.
_CELLS = 5  # A step may misplace the latent heat of this many cells, which the next puts right.


class _Stage(NamedTuple):
    """A state, its rate of change, and the balance's reading of it."""

    y: Array
    rate: Array
    reading: Any


class Enthalpy(Steps):
    """Steps that end at each output time."""

    order, opening, looks = 3, 1e-7, 2

    def __init__(self, balance: Balance, budget: Budget, age: float) -> None:
        problem, mesh = balance.problem, balance.mesh
        super().__init__(balance, budget, age, np.union1d(problem.stops, problem.times))
        self.cost, self._blur = (3e-4 + 3e-7 * mesh.size) * (2 if problem.dependents else 1), 0.0
        # The w at which each node starts to melt, and at which it has melted.
        self._solid, self._liquid = np.full((2, mesh.size), np.inf)
        self._per_latent, melts = np.zeros(mesh.size), []
        for law, nodes in balance.laws:
            if isinstance(law, MeltingLaw):
                self._solid[nodes], self._liquid[nodes] = law.melt, law.melt + law.plateau
                self._per_latent[nodes] = 1 / (_CELLS * law.plateau)
                self._blur = max(self._blur, law.blur)
                melts.append(law.melt)
        # A held node changes if its face does, or if that is at a melting point.
        held = [getattr(problem.faces[end], "value", 0) for end in balance.held]
        self._faces_move = any(callable(v) or v - balance.datum in melts for v in held)
        # The first step is tiny since its error is unknown. The next may span the quickest cell.
        self._second = min((2 * mesh.capacity / mesh.conductance).min(), age / 100)
        self._linear = not (problem.radiates or problem.dependents)
        self._leaks_above = 1e5 * balance.capacity.sum() / mesh.conductance.sum()

    def attempt(self, last: Any, t: float, y: Array, dt: float, allowed: float) -> Step | None:
        balance, own = self.balance, _OWN * dt
        self._close = 0 if self._linear else allowed / 10  # for Newton's method
        if not last:  # Backward Euler needs no earlier rate, so it starts afresh after a jump.
            end, self.dt = self._implicit(y, _Stage(y, y, None), t + dt, dt), self._second
            return end and Step((y, end.y), end.reading[0], 0, end)
        start = last.memory
        if not (middle := self._implicit(y + own * start.rate, start, t + 2 * own, own)):
            return None
        base = y + _OTHER * dt * (start.rate + middle.rate)
        if not (end := self._implicit(base, middle, t + dt, own)):
            return None

        # Leave out the part of the error that diffusion removes at once.
        error = _ERROR.dot([start.rate, middle.rate, end.rate])[:-3]
        error = abs(dgtsv(*self._matrix, balance.capacity * error)[3]) * balance.free
        # Judge the error in T or, where a node is melting, that in its latent heat.
        temperature, warming = end.reading[0], end.reading[2]
        liquid = end.y[:-3] >= self._liquid
        steps, contrast = contrasts(balance.mesh, end.reading, liquid[1:] != liquid[:-1])
        allowed += _RIPPLE * (steps * contrast).max()
        size = (error * np.where(warming, warming / allowed, self._per_latent)).max()
        return Step((y, end.y), temperature, size, end)

    def within(self, last: Any, step: Step, t: float, end: float, times: Array) -> Array:
        # No curve can follow a node through its latent heat, so take a shorter step.
        rows, dt = [], self.dt
        for time in times.tolist():
            inside, nearer = t < time < end, step.rows[-1 if time - t > end - time else 0]
            shorter = inside and self.attempt(last, t, step.rows[0], time - t, self.budget.tol)
            rows.append(shorter.rows[-1] if shorter else nearer)
        self.dt = dt
        return np.array(rows)

    def _implicit(self, base: Array, guess: _Stage, t: float, dt: float) -> _Stage | None:
        """Solve y = base + dt × rate(y, t) by Newton's method, or return None if that fails."""
        balance, y, newton = self.balance, guess.y.copy(), Newton(self.balance, t)
        w, start, inertia, reading = y[:-3], base[:-3], balance.capacity / dt, guess.reading
        if reading is None or self._faces_move:
            balance.hold(w, t)
            reading = balance.read(w)
        # While no node changes phase, one solve is exact, unless the step is so long that it leaks.
        leaks, rounding = dt > self._leaks_above, 8 * self._blur + 1e-12 * abs(w).max()
        for iteration in range(_ITERATIONS):
            load, band = newton.gain(reading) - inertia * (w - start), newton.matrix()
            if newton.outrun(band, inertia):
                return None
            self._matrix = band[2, :-1], band[1] + inertia, band[0, 1:]
            change = dgtsv(*self._matrix, load)[3]
            w += (move := change * balance.free)
            before, reading = reading, balance.read(w)
            close = rounding + (1e-7 * abs(w - start).max() if leaks else self._close)
            if abs(reading[0] - before[0] - before[2] * move).max() > close:  # A phase has changed.
                if iteration < _ITERATIONS / 5 and self._spill(w, before[2] == 0):
                    reading = balance.read(w)
            elif not (leaks or self._close) or abs(move).max() <= close:
                y[-3:] = base[-3:] + dt * newton.heats(change, change / dt)
                return _Stage(y, (y - base) / dt, reading)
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
