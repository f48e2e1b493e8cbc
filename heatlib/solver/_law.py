"""How a material that melts, or whose k or cp varies, stores and conducts heat.

A law is a table of three quantities that rise together, each in kelvin above a datum: the state
w = ∫ cp dT / cp₀, the temperature T, and Kirchhoff's potential u = ∫ k dT / k₀. In these terms the
heat equation is ρ cp₀ ∂w/∂t = k₀ ∇²u, and no step can skip a latent heat or a peak in cp.
"""

from typing import Any

import numpy as np

from heatlib._checks import Array
from heatlib.data import OfTemperature, value_at
from heatlib.errors import InputError
from heatlib.materials import POSITIVE, Material, MeltingMaterial

STATE, TEMPERATURE, POTENTIAL = range(3)


class Law:
    """Straight lines between the columns of ``knots``, going on beyond the first and the last."""

    reference: Material  # the constant material that has k₀ and cp₀

    def join(self, knots: Array) -> None:
        self.knots, self._rises, self._breaks = knots, np.diff(knots), knots[STATE, 1:-1].copy()
        self._lines = np.vstack([knots[1:, :-1], self._rises[1:] / self._rises[0], knots[0, :-1]])

    def read(self, w: Array) -> Array:
        """Return T, u, dT/dw and du/dw in the states ``w``."""
        line = self._lines.take(self._breaks.searchsorted(w), axis=1)
        line[:2] += line[2:4] * (w - line[4])
        return line[:4]

    def convert(self, values: Any, given: int, wanted: int) -> Any:
        """Return one of the three quantities from another."""
        i = self.knots[given, 1:-1].searchsorted(values)
        slope = self._rises[wanted, i] / self._rises[given, i]
        return self.knots[wanted, i] + slope * (values - self.knots[given, i])


class MeltingLaw(Law):
    """Solid up to w = ``melt``, partly melted for the next ``plateau`` = L / cp₀, then liquid."""

    def __init__(self, material: MeltingMaterial, datum: float) -> None:
        solid, liquid, self.reference = material.solid, material.liquid, material.solid
        self.melt, self.plateau = material.t_melt - datum, material.latent / solid.cp
        w = [-1, 0, self.plateau, self.plateau + liquid.cp / solid.cp]
        self.join(self.melt + np.array([w, [-1, 0, 0, 1], [-1, 0, 0, liquid.k / solid.k]]))
        # A node within rounding of an end of the plateau counts as off it, so heat can pass it.
        self.blur = 1e-12 * float(abs(self.knots).max())
        self._breaks += np.array([1, -1]) * min(self.blur, self.plateau / 4)
        self.rounding = 1e-13 * (abs(datum) + abs(material.t_melt))

    def state(self, temperature: Any, like: Any) -> Any:
        """Return w at a ``temperature``. At the melting point, it has the phase of ``like``."""
        over = temperature - self.melt
        latent = np.minimum(np.maximum(like - self.melt, 0), self.plateau)
        liquid = self.plateau + over * self._rises[STATE, 2]
        return self.melt + (over < 0) * over + (over == 0) * latent + (over > 0) * liquid


class VaryingLaw(Law):
    """A law that is tabulated only as far as needed, since a fit may be nonsense further out.

    The straight lines are within ``accuracy`` of the curves, in K.
    """

    def __init__(self, material: Material, datum: float, start: float, accuracy: float) -> None:
        self._material, self._datum, self._accuracy = material, datum, accuracy
        cp, k = self._properties(np.array([start]))[:, 0]
        self.reference, self.knots = Material(k, material.rho, cp), np.full((3, 1), start)
        self.faults: dict[int, InputError] = {}  # why an end, 0 or −1, can go no further

    def state(self, temperature: Any, like: Any) -> Any:
        """Return w at a ``temperature``."""
        while self.cover(np.min(temperature), np.max(temperature)):
            pass
        return self.convert(temperature, TEMPERATURE, STATE)

    def cover(self, low: float, high: float) -> bool:
        """Extend the table towards ``low`` and ``high``, and say whether it grew."""
        knots, first, last = self.knots, self.knots[TEMPERATURE, 0], self.knots[TEMPERATURE, -1]
        least = (last - first) / 4
        if low < first and 0 not in self.faults:
            knots = np.hstack([self._extension(0, -max(first - low, least))[:, ::-1], knots])
        if high > last and -1 not in self.faults:
            knots = np.hstack([knots, self._extension(-1, max(high - last, least))])
        if grew := knots.size > self.knots.size:
            self.join(knots)
        return grew

    def check(self, low: float, high: float) -> None:
        """Refuse temperatures past an end at which a property has failed."""
        first, last = self.knots[TEMPERATURE, [0, -1]]
        for end, fault in self.faults.items():
            if high > last if end else low < first:
                raise fault

    def _extension(self, end: int, width: float) -> Array:
        """Return the knots that go ``width`` past an end, or less if a property fails before."""
        edge = self.knots[:, [end]]
        for cut in range(8):
            try:
                t, (cp, k) = self._tabulate(edge[TEMPERATURE, 0], width / 4**cut)
            except InputError as error:
                fault = error
            else:
                rises = [cp / self.reference.cp * t, t, k / self.reference.k * t]
                return edge + np.cumsum(rises, axis=1)
        self.faults[end] = fault
        return edge[:, :0]

    def _tabulate(self, start: float, width: float) -> tuple[Array, Array]:
        """Return the widths of short spans that lead on from ``start``, and their mean cp and k."""
        # A narrow peak in cp may hold much heat, but one in k passes little.
        shares = np.linspace(0, 1, 2**14 if callable(self._material.cp) else 2**10)
        for value in (self._material.cp, self._material.k):
            if isinstance(value, OfTemperature) and not value.function:
                rows = ((value.temperatures - self._datum - start) / width).clip(0, 1)
                shares = np.unique(np.append(shares, rows).round(11))
        t = start + width * shares
        ends, finest = self._properties(t), 1e-11 * abs(t).max()
        while True:
            widths, middles = np.diff(t), self._properties((t[1:] + t[:-1]) / 2)
            before, after = ends[:, :-1], ends[:, 1:]
            change = (abs(middles - before) + abs(after - middles)) / np.minimum(before, after)
            # A line misses a curve by an eighth of its width times the change in the slope.
            misses = abs(widths) / 8 * change.max(0) > max(self._accuracy, finest)
            if not len(i := np.flatnonzero(misses & (abs(widths) > finest))):
                return widths, (before + 4 * middles + after) / 6  # Simpson's rule
            t = np.insert(t, i + 1, t[i] + widths[i] / 2)
            ends = np.insert(ends, i + 1, middles[:, i], axis=1)

    def _properties(self, t: Array) -> Array:
        found = np.empty((2, len(t)))
        for row, name in zip(found, ("cp", "k"), strict=True):
            value = getattr(self._material, name)
            row[:] = value_at(name, value, t + self._datum, *POSITIVE) if callable(value) else value
        return found
