"""Take time steps, each as long as its error allows. A subclass says how to take one."""

from bisect import bisect_right
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from heatlib._checks import Array
from heatlib.errors import InputError
from heatlib.solver._balance import Balance
from heatlib.solver._follow import Method, Stride
from heatlib.solver._law import VaryingLaw
from heatlib.solver._sampling import ROUNDING

_RUNAWAY = 1e9  # K, far above anything that a fit in temperature could be meant for
_SAFETY, _SHRINK, _GROW = 0.85, 0.2, 8  # A step is a little short of its limit, and changes slowly.


class OutOfWork(Exception):
    """The work cannot be finished, for the reason that the message gives."""


class Budget(NamedTuple):
    """What a pass may spend."""

    tol: float  # A step may err by this, in K, or if it is more,
    share: float  # by this share of the largest change in T so far.
    work: float
    patience: float  # the steps that may be tried between one stop and the next
    marks: list[tuple[slice, Array]]  # for some nodes, temperatures of which a step may pass two


class Step(NamedTuple):
    """A step's ``rows`` of y, from its start to its end. It is good if ``error`` is below 1."""

    rows: Any
    temperature: Array  # at its end
    error: float
    memory: Any  # for the method's own use in the next step


class Steps(Method):
    """The state y holds each node's w, and then the three heats so far."""

    order: int  # An error grows as the step to this power.
    cost: float  # the work of one step
    opening: float  # the first step, and one after a jump, as a share of the problem's ``age``

    def __init__(self, balance: Balance, budget: Budget, age: float, stops: Array) -> None:
        problem = balance.problem
        super().__init__(balance, np.append(balance.start, np.zeros(3)))
        self.budget, self.age, self.dt, self._temperature = budget, age, 0.0, self.extremes[0]
        self.last: Step | None = None  # None at the start, and after a jump
        self._stops = [*stops.tolist(), float(problem.times[-1])]
        self._jumps = problem.jumps.tolist()
        self._bends, self._tol, self._tries = [problem.start.time, *problem.bends], budget.tol, 0

    def attempt(self, last: Any, t: float, y: Array, dt: float, allowed: float) -> Step | None:
        """Return the step after the ``last``, judged by ``allowed`` in K; or None if it fails."""
        raise NotImplementedError

    def within(self, last: Any, step: Step, t: float, end: float, times: Array) -> Array:
        """Return y at ``times`` within a ``step`` from ``t`` to ``end``."""
        raise NotImplementedError

    def stride(self, t: float, y: Array, allowed: float) -> Stride:
        now = t * (1 + 2 * ROUNDING)
        stop, fault = self._stops[bisect_right(self._stops, now)], None
        least = max(10 * ROUNDING * t, 1e-20 * self.age)
        self.dt = self.dt if (last := self.last) else self.opening * self.age
        while True:
            self.work, self._tries = self.work + self.cost, self._tries + 1
            if self.work > self.budget.work or self._tries > self.budget.patience:
                raise fault or OutOfWork(f"its time steps reach only t = {t:.6g} s")
            # Two equal steps to a stop are better than a long one and a sliver.
            left, dt = stop - t, max(self.dt, least)
            dt = left if left < 1.1 * dt else min(dt, left / 2)
            try:
                step = self.attempt(last, t, y, dt, min(allowed, self._tol))
            except InputError as error:  # A trial may stray to where a user's function fails.
                step, fault = None, error
            if step and self._skips(step.temperature):
                step = None
            factor = _SAFETY * (float(step.error) + 1e-12) ** (-1 / self.order) if step else 0
            factor = min(factor, _GROW) if factor > _SHRINK else _SHRINK  # also if it is NaN
            if step and step.error <= 1:
                if self._visit(t + dt, step.temperature):
                    break
            elif dt > 1.1 * least:
                self.dt = dt * factor
            else:
                raise fault or OutOfWork(f"its time steps shrink to nothing at t = {t:.6g} s")
        end = stop if dt == left else t + dt
        if end == stop:
            self._tries, self.moved = 0, max(self.moved, abs(step.rows[-1][-3:]).max())
        self.dt, self.last = max(dt * factor, self.dt if factor > 1 else 0), step
        if bisect_right(self._jumps, end * (1 + 2 * ROUNDING)) > bisect_right(self._jumps, now):
            self.last = None
        return Stride((t, end), partial(self.within, last, step, t, end), step.rows[-1])

    def read(self, rows: Array) -> tuple[Array, Array]:
        return rows[:, :-3], rows[:, -3:]

    def _skips(self, temperature: Array) -> bool:
        """Say whether a step could have passed over a narrow feature of an OfTemperature."""
        for nodes, marks in self.budget.marks:
            old, new = self._temperature[nodes], temperature[nodes]
            if abs(marks.searchsorted(new) - marks.searchsorted(old)).max() > 2:
                return True
        return False

    def _visit(self, t: float, temperature: Array) -> bool:
        """Note how far T has gone. Return False if a law had to grow, to take the step again."""
        change = abs(temperature).max()
        self._tol = max(self._tol, self.budget.share * change)
        if not self.balance.problem.dependents:
            return True
        if change > _RUNAWAY:
            raise OutOfWork(f"T passes {_RUNAWAY:g} at t = {t:.6g} s")
        # Just after a bend, the grid cannot show the thin layer that has changed, and overshoots.
        bend = self._bends[bisect_right(self._bends, t * (1 - 10 * ROUNDING), 1) - 1]
        settled = t - bend > self.age / 2
        for law, nodes in self.balance.laws:
            if isinstance(law, VaryingLaw):
                low, high = temperature[nodes].min(), temperature[nodes].max()
                if law.cover(low, high):
                    return False
                if settled and not self.balance.problem.until:  # well past, and so not overshoot
                    law.check(low + change / 20, high - change / 20)
        self._temperature = temperature
        if settled:
            low, high = self.extremes
            self.extremes = np.minimum(low, temperature), np.maximum(high, temperature)
        return True
