"""Time steps for a problem with no fronts, by Radau's collocation method.

Over a step, each node's state is a polynomial in time that obeys its balance at a few *stages*, the
last of them at the end. With s stages the method is of order 2s − 1, and stable for any step.
"""

from bisect import bisect_right
from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.polynomial.legendre import legroots
from scipy.linalg.lapack import zgbtrf, zgbtrs

from heatlib._checks import Array
from heatlib.solver._balance import Balance, Newton, backward
from heatlib.solver._sampling import ROUNDING
from heatlib.solver._stepping import Budget, Step, Steps

_ITERATIONS = 12
_CONVERGED = 0.1  # Newton's method stops within this share of the error that is allowed,
_LEAK = 1e-11  # once rounding loses no more than this share of the heat.


class _Tableau:
    """The constants of the method, for a step from 0 to 1."""

    def __init__(self, stages: int) -> None:
        self.nodes = np.append((legroots([0] * (stages - 1) + [-1, 1]).real[:-1] + 1) / 2, 1)
        self.powers = np.arange(1, stages + 1)
        # From the stages' rises to the polynomial's coefficients, to its slopes there, and back.
        self.fit = np.linalg.inv(self.nodes[:, None] ** self.powers)
        self.slopes = (self.powers * self.nodes[:, None] ** (self.powers - 1)) @ self.fit
        self.rises = np.linalg.inv(self.slopes)
        # The eigenvalues and eigenvectors of ``slopes``. Of each conjugate pair, one is enough.
        values, vectors = np.linalg.eig(self.slopes)
        self.values, self.split = (a[values.imag >= 0] for a in (values, np.linalg.inv(vectors)))
        self.join = vectors[:, values.imag >= 0] * np.where(self.values.imag > 0, 2, 1)

    def solver(self, band: Array, inertia: Array) -> Callable[[Array], Array]:
        """Return a function that finds the change of every stage from their loads.

        In the eigenvectors the stages come apart, into systems that are laid end to end as one band.
        """
        p, count = len(band) // 2, len(self.values)
        matrix = np.zeros((count, len(inertia), 3 * p + 1), complex)
        matrix[:, :, p:] = band.T
        matrix[:, :, 2 * p] += self.values[:, None] * inertia
        lu, pivots, _ = zgbtrf(matrix.reshape(-1, 3 * p + 1).T, p, p, overwrite_ab=True)

        def solve(loads: Array) -> Array:
            change = zgbtrs(lu, p, p, self.split.dot(loads).ravel(), pivots)[0]
            return self.join.dot(change.reshape(count, -1)).real

        return solve


_tableau = cache(_Tableau)


class _Memory(NamedTuple):
    dt: float
    rise: Array
    slope: Array  # at the step's end


class Radau(Steps):
    """Steps of some number of ``stages``, which pass over the output times."""

    def __init__(self, balance: Balance, budget: Budget, age: float, stages: int) -> None:
        # A step that spans two smooth pieces of the data still sees all that they do.
        stops = np.union1d(balance.problem.bends, balance.problem.stops[1::2])
        super().__init__(balance, budget, age, stops)
        self.order, self.cost = stages, 6e-4 + 1e-6 * balance.mesh.size * balance.mesh.degree
        self.opening = 1e-4 if balance.problem.feedback else 1
        self._rule, self._outputs = _tableau(stages), balance.problem.times.tolist()

    def attempt(self, last: Any, t: float, y: Array, dt: float, allowed: float) -> Step | None:
        balance, rule, w = self.balance, self._rule, y[:-3]
        rows = y[None].repeat(self.order + 1, 0)
        stages, times = rows[1:, :-3], t + dt * rule.nodes
        if last:  # Guess that the last step's rise comes again.
            stages += rule.nodes[:, None] * (last.memory.rise * min(dt / last.memory.dt, 1.2))
        balance.hold(stages, times)
        if not (found := self._converge(Newton(balance, times), w, stages, dt, allowed)):
            return None
        heats, band = found
        rows[1:, -3:] += heats

        # The polynomial's highest Chebyshev term measures its error.
        powers = rule.fit.dot(stages - w)
        error = powers[-1] * (2 / 4**self.order)
        wait = self._outputs[bisect_right(self._outputs, t * (1 + 2 * ROUNDING))] - (t + dt)
        if balance.problem.feedback:
            if last:  # A switch before the first stage shows only as a kink at the start.
                kink = abs(powers[0] - dt * last.memory.slope)
                error = np.maximum(abs(error), kink * rule.nodes[0] / 2)
        elif wait > -1e-9 * dt and not balance.problem.until:
            # Only what is left of it at the next output matters, so let it spread until then.
            error = backward(band, balance.capacity / (wait + dt / 10), error)
        temperature, _, warming, _ = balance.read(stages[-1])
        memory = _Memory(dt, stages[-1] - w, rule.powers.dot(powers) / dt)
        return Step(rows, temperature, abs(error * balance.free * warming).max() / allowed, memory)

    def _converge(self, newton: Newton, w: Array, stages: Array, dt: float, allowed: float) -> Any:
        """Correct the ``stages`` in place. Return their heats and Newton's matrix, or None."""
        balance, rule, size = self.balance, self._rule, np.inf
        inertia = balance.capacity / dt
        for iteration in range(_ITERATIONS):
            load = newton.gain(balance.read(stages)) - rule.slopes.dot(stages - w) * inertia
            if not iteration:  # One matrix serves every stage, and every iteration.
                if newton.outrun(band := newton.matrix(self.order // 2), inertia):
                    return None
                solve = rule.solver(band, inertia)
            change = solve(load)
            stages += (move := change * balance.free)
            size, before = abs(move).max(), size
            ratio = size / before
            # What is left of the error is a geometric series, once there is a ratio to go by.
            done = size * (ratio if iteration else 1e3) < _CONVERGED * allowed * (1 - ratio)
            noise = ratio >= 1 and size < 100 * ROUNDING * (abs(w).max() + abs(balance.datum))
            if done or noise:
                heats = rule.rises.dot(newton.heats(change, rule.slopes.dot(change) / dt)) * dt
                leak = (stages[-1] - w).dot(balance.capacity) - heats[-1].sum()
                held = abs(stages[-1]).dot(balance.capacity)
                if noise or abs(leak) <= _LEAK * (held + abs(heats[-1]).sum()):
                    return heats, band
            elif not ratio < 1:
                return None
        return None

    def within(self, last: Any, step: Step, t: float, end: float, times: Array) -> Array:
        rule, rises = self._rule, step.rows[1:] - step.rows[0]
        powers = ((times - t) / (end - t))[:, None] ** rule.powers
        return step.rows[0] + powers.dot(rule.fit).dot(rises)
