"""Watch the temperature at one point, for the moment at which it first reaches a target."""

from collections.abc import Callable
from typing import Any

import numpy as np

from heatlib._checks import Array
from heatlib.solver._sampling import ROUNDING, subdivide

LOOKS = 16
# These three are shares of the way from the start to the target.
_ARRIVED = 1e-11  # T has arrived when it is this close, since it may stop just there.
_CREEP = 1e-7  # But if its speed × the time is below this, as when it settles towards the air,
_PAST = -1e-8  # it has to go this far past.


class Watch:
    """Once T has arrived, this holds the ``moment`` and T's ``speed`` then, in K/s."""

    def __init__(self, start: float, first: float, target: float) -> None:
        self._start, self._target, self._way, self._margin = start, target, target - first, _ARRIVED
        self.moment = start if abs(self._way) <= 10 * ROUNDING * abs(target) else None
        # Near the target, an error of tol could reach it falsely, or at quite the wrong time.
        self.speed, self.allowed = 0.0, abs(self._way) / 100

    def look(self, temperature: Callable[[Array], Array], marks: Any, looks: int) -> None:
        """Search a ``temperature`` with so many ``looks`` between its ``marks``."""
        from scipy.optimize import brentq  # Slow to import, and most problems do not need it.

        def distance(t: Any) -> Array:
            return (self._target - temperature(np.atleast_1d(t))) / self._way - self._margin

        t = subdivide(marks, looks)
        if (d := distance(t))[0] <= 0:
            self.moment = t[0]
            return
        bends = np.pad(abs(np.diff(d, 2)), 1, "edge")
        bends = np.maximum(bends[1:], bends[:-1])
        for i in np.flatnonzero(np.minimum(d[1:], d[:-1]) <= bends):
            if d[i + 1] <= 0:
                moment = brentq(lambda s: distance(s)[0], t[i], t[i + 1], xtol=1e-300, disp=False)
                before = max(moment - 1e-3 * (moment - self._start), t[i])
                speed = distance(before)[0] / (moment - before or t[i + 1] - t[i])
                if speed * (moment - self._start) < _CREEP and self._margin > 0:
                    self._margin = _PAST
                    return self.look(temperature, marks, looks)
                self.moment, self.speed = moment, speed * abs(self._way)
            elif bends[i] > -_PAST and t[i + 1] - t[i] > 1e3 * ROUNDING * t[i + 1]:
                self.look(temperature, t[i : i + 2], LOOKS)  # It may touch between two looks.
            if self.moment is not None:
                return
        self.allowed = max(d[-1] / 100, 10 * _ARRIVED) * abs(self._way)
