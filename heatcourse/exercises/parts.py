"""One numeric answer, with the mistakes that are known for it."""

import math
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any

from heatcourse.common.errors import CourseError
from heatcourse.marking import units

KELVIN = 273.15


@dataclass(frozen=True)
class Mistake:
    """The ``value`` (in the part's unit) that a known slip leads to, its name, and its feedback."""

    value: float
    name: str
    feedback: str


@dataclass(frozen=True)
class Part:
    """One number to find. ``value`` is in ``unit``, and so is an answer that names no unit.

    An answer is right within the fraction ``rel`` of the value, or ``within`` units of it if that
    is given. A part in °C is a temperature, right within 0.5 K by default. A part in K must say
    whether it is a ``temperature`` or a difference.
    """

    name: str
    label: str
    value: float
    unit: str = ""
    mistakes: Sequence[Mistake] = ()
    _: KW_ONLY
    rel: float = 0.01
    within: float | None = None
    temperature: bool | None = None

    def __post_init__(self) -> None:
        units.parse(self.unit)
        if not self.name.isidentifier():
            raise CourseError(f"the part's name {self.name!r} must be like a Python name")
        if self.temperature is None:
            if self.unit == "K":
                raise CourseError(f"part {self.name} is in K: say temperature=True or False")
            object.__setattr__(self, "temperature", self.unit == "°C")
        if self.temperature and self.unit not in ("K", "°C"):
            raise CourseError(f"part {self.name} is a temperature, so its unit must be K or °C")
        object.__setattr__(self, "value", float(self.value))
        if not math.isfinite(self.value) or not self.tolerance > 0:
            raise CourseError(
                f"part {self.name} is {self.value}: it must be finite, and 0 needs within="
            )

    def _tolerance(self, value: float) -> float:
        if self.within is not None:
            return self.within
        return 0.5 if self.temperature else self.rel * abs(value)

    @property
    def tolerance(self) -> float:
        """How far off an answer may be, in the part's unit."""
        return self._tolerance(self.value)

    def stands_apart(self, mistake: Mistake) -> bool:
        """Say whether no answer could be both right and this mistake."""
        gap = abs(mistake.value - self.value)
        return math.isfinite(gap) and gap > self.tolerance + self._tolerance(mistake.value)

    def key(self) -> dict[str, Any]:
        """Return all that marking needs, as plain data."""
        mistakes = [*self.mistakes, *filter(self.stands_apart, self._common_mistakes())]
        return {
            "name": self.name,
            "label": self.label,
            "value": self.value,
            "unit": self.unit,
            "tolerance": self.tolerance,
            "temperature": self.temperature,
            "mistakes": [
                vars(m) | {"value": float(m.value), "tolerance": float(self._tolerance(m.value))}
                for m in mistakes
            ],
        }

    def _common_mistakes(self) -> list[Mistake]:
        if self.temperature:
            other, shift = ("°C", -KELVIN) if self.unit == "K" else ("K", KELVIN)
            feedback = (
                f"That number is the temperature in {other}. Convert it, or type {other} after it."
            )
            return [Mistake(self.value + shift, "°C for K", feedback)]
        found = [
            Mistake(
                -self.value,
                "wrong sign",
                "The size is right, but not the sign. Which direction counts as positive?",
            )
        ]
        if self.unit in ("K", "°C"):
            feedback = (
                "This is a difference, which is the same in K and in °C: 273.15 has no part in it."
            )
            found += [
                Mistake(self.value + shift, "°C for K", feedback) for shift in (KELVIN, -KELVIN)
            ]
        if self.unit and self.within is None:
            # Grading drops the second sentence, by its words, for a cell with another unit.
            feedback = f"The digits are right, but a prefix has slipped. A bare number is read in {self.unit}."
            found += [
                Mistake(self.value * f, "unit prefix", feedback) for f in (1e3, 1e-3, 1e6, 1e-6)
            ]
        return found
