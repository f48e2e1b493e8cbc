"""Run a method to the last output time, or until a temperature is reached."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from heatlib._checks import Array
from heatlib.solver._balance import Balance
from heatlib.solver._sampling import ROUNDING

_ARRIVED = 1e-11  # T is at its target within this share of the way, so it may stop just there.
_CREEP = 1e-7  # It only creeps up on the target if its speed × the time is below this share.
_LOOKS = 16  # at the temperature, between one mark of a stride and the next


class Stride(NamedTuple):
    """A stretch of time, smooth between its ``marks``. ``at`` gives y for any times within it."""

    marks: Any
    at: Callable[[Array], Array]
    last: Array


class Method:
    """A way to move the balances on in time, with a state y of its own, from its ``start``.

    It counts its ``work``, and may note the extremes of each node's T, as ``low`` and ``high``.
    """

    def __init__(self, balance: Balance, start: Array) -> None:
        self.balance, self.start, self.work = balance, start, 0.0
        self.low = self.high = balance.read(balance.start)[0]

    def stride(self, t: float, y: Array, allowed: float) -> Stride:
        """Go on from ``y`` at ``t``, with an error below ``allowed`` even if tol is more."""
        raise NotImplementedError

    def read(self, rows: Array) -> tuple[Array, Array]:
        """Return the nodes' states and the three heats, from ``rows`` of y."""
        raise NotImplementedError


def follow(method: Method) -> tuple[Array, Array, Array, float | None]:
    """Return the output times, the states and heats at each, and T's speed if it met its target.

    The heats have a last row more: the most that each was on the way.
    """
    balance, problem = method.balance, method.balance.problem
    times, start, y = problem.times, problem.start.time, method.start
    states, heats = np.empty((len(times), balance.mesh.size)), np.zeros((len(times), 3))
    states[0], first = balance.start, int(times[0] == start)
    t, done, speed, allowed, most = start, first, None, np.inf, np.zeros(3)
    if problem.until:
        x, target = problem.until
        way = target - problem.initial(x)[0]
        if abs(way) <= 10 * ROUNDING * abs(target):
            return np.array([start]), states[:1], np.zeros((2, 3)), 0

    def distance(moments: Array) -> Array:
        """Return how far T at x has still to go, as a share of the way."""
        w = method.read(stride.at(moments))[0]
        balance.hold(w, moments)
        found = balance.mesh.interpolate(balance.read(w)[1], x)[:, 0]
        return (target - balance.datum - found) / way - _ARRIVED

    while done < len(times):
        stride = method.stride(t, y, allowed)
        t, y, most = float(stride.marks[-1]), stride.last, np.maximum(most, abs(stride.last[-3:]))
        if problem.until:
            moment, rate, left = _first_zero(distance, stride.marks, start)
            # Near the target, an error of tol could reach it falsely, or at quite the wrong time.
            allowed = max(left / 100, 10 * _ARRIVED) * abs(way)
            if moment == start:
                return np.array([start]), balance.start[None], np.zeros((2, 3)), 0
            if moment is not None:
                times, speed = np.append(times[times < moment], moment), rate * abs(way)
        if times[done] <= t * (1 + 2 * ROUNDING):
            due = slice(done, times.searchsorted(t * (1 + 2 * ROUNDING), "right"))
            states[due], heats[due] = method.read(stride.at(np.minimum(times[due], t)))
            done = due.stop

    states, heats = states[: len(times)], heats[: len(times)]
    before = states[:, [0, -1]]
    balance.hold(states[first:], times[first:])
    heats[:, ::2] += balance.capacity[[0, -1]] * (states[:, [0, -1]] - before)
    return times, states, np.vstack([heats, most]), speed


def _first_zero(
    distance: Callable[[Array], Array], marks: Any, start: float
) -> tuple[float | None, float, float]:
    """Return when a ``distance`` first falls to 0 (or None), how fast, and its value at the end."""
    from scipy.optimize import brentq  # Slow to import, and most problems do not need it.

    t = np.interp(np.arange((len(marks) - 1) * _LOOKS + 1) / _LOOKS, range(len(marks)), marks)
    if opening := t[0] == start:  # The first moments are the quickest.
        t = np.union1d(t, start + (t[1] - start) * np.geomspace(1e-12, 1, 200))
    d = distance(t)
    if opening and d[0] <= 0:
        return start, 0, 0
    bends = np.pad(abs(np.diff(d, 2)), 1, "edge")
    bends = np.maximum(bends[1:], bends[:-1])
    for i in np.flatnonzero((d[:-1] > 0) & (np.minimum(d[:-1], d[1:]) <= bends)):
        if d[i + 1] <= 0:
            moment = brentq(lambda s: distance(np.array([s]))[0], t[i], t[i + 1], xtol=1e-300)
            speed = d[i] / (moment - t[i] or t[i + 1] - t[i])
            if speed * (moment - start) > _CREEP:
                return moment, speed, 0
        elif (
            bends[i] > _CREEP / 100 and t[i + 1] - t[i] > 1e3 * ROUNDING * t[i + 1] and i >= opening
        ):
            found = _first_zero(distance, t[i : i + 2], start)  # It may dip to 0 between two looks.
            if found[0] is not None:
                return found
    return None, 0, d[-1]
