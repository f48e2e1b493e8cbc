"""Run a method to the last output time, or until a temperature is reached."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from heatlib._checks import Array
from heatlib.solver._balance import Balance
from heatlib.solver._sampling import ROUNDING
from heatlib.solver._until import LOOKS, Watch


class Stride(NamedTuple):
    """A stretch of time, smooth between its ``marks``. ``at`` gives y for any times within it."""

    marks: Any
    at: Callable[[Array], Array]
    last: Array


class Method:
    """A way to move the balances on in time, with a state y of its own, from its ``start``.

    It counts its ``work``. It may note the ``extremes`` of each node's T between the outputs, and
    the most heat that has ``moved`` through a face.
    """

    looks = LOOKS  # at the temperature in ``until``, from one mark of a stride to the next

    def __init__(self, balance: Balance, start: Array) -> None:
        self.balance, self.start, self.work, self.moved = balance, start, 0.0, 0.0
        self.extremes = (balance.read(balance.start)[0],) * 2

    def stride(self, t: float, y: Array, allowed: float) -> Stride:
        """Go on from ``y`` at ``t``, with an error below ``allowed`` even if tol is more."""
        raise NotImplementedError

    def read(self, rows: Array) -> tuple[Array, Array]:
        """Return the nodes' states and the three heats, from ``rows`` of y."""
        raise NotImplementedError


def follow(method: Method) -> tuple[Array, Array, Array, Watch | None]:
    """Return the output times, the states and heats at each, and the watch on ``until``."""
    balance, problem = method.balance, method.balance.problem
    times, t, y = problem.times, problem.start.time, method.start
    states, heats = np.empty((len(times), balance.mesh.size)), np.zeros((len(times), 3))
    states[0], first = balance.start, int(times[0] == t)
    done, watch = first, None
    if problem.until:
        x, target = problem.until
        watch = Watch(t, problem.initial(x)[0], target)

    def temperature(moments: Array) -> Array:
        w = method.read(stride.at(moments))[0]
        balance.hold(w, moments)
        return balance.mesh.interpolate(balance.read(w)[1], x)[:, 0] + balance.datum

    while done < len(times) and not (watch and watch.moment is not None):
        extremes, stride = method.extremes, method.stride(t, y, watch.allowed if watch else np.inf)
        t, y = float(stride.marks[-1]), stride.last
        if watch:
            watch.look(temperature, stride.marks, method.looks)
            if watch.moment is not None:  # What comes after the moment does not count.
                times = np.append(times[times < watch.moment], watch.moment)
                method.extremes = extremes
        due = slice(done, int(times.searchsorted(t * (1 + 2 * ROUNDING), "right")))
        if due.stop > done:
            states[due], heats[due] = method.read(stride.at(np.minimum(times[due], t)))
            done = due.stop
    if watch and watch.moment == problem.start.time:
        return np.array([watch.moment]), balance.start[None], np.zeros((1, 3)), watch

    states, heats = states[: len(times)], heats[: len(times)]
    before = states[:, balance.held]
    balance.hold(states[first:], times[first:])
    heats[:, balance.held] += balance.capacity[balance.held] * (states[:, balance.held] - before)
    return times, states, heats, watch
