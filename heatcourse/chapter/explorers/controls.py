"""The controls of an explorer. Each is a short list of values, the same in every medium."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from heatcourse.common import text
from heatcourse.common.errors import CourseError

_DECADES = {1: (1,), 2: (1, 3), 3: (1, 2, 5), 6: (1, 1.5, 2, 3, 5, 7)}


@dataclass(frozen=True)
class Control:
    """A label, the values on offer with their texts, and the index of the opening value."""

    label: str
    values: tuple[Any, ...]
    texts: tuple[str, ...]
    start: int
    slider: bool = True


def _slider(label: str, values: Sequence[float], value: float, unit: str) -> Control:
    # The steps are rounded, so a computed value at one end may lie a hair outside them.
    slack = 1e-9 * (values[-1] - values[0]) if values else 0
    if len(values) < 2 or not values[0] - slack <= value <= values[-1] + slack:
        raise CourseError(f"{label}: the range must hold two steps or more, and value = {value}")
    # The worked example's own value is always on offer, whether or not a step lands on it.
    kept = sorted([value, *(v for v in values if not math.isclose(v, value, rel_tol=1e-9))])
    texts = tuple(text.quantity(v, unit) for v in kept)
    return Control(label, tuple(kept), texts, kept.index(value))


def Linear(
    label: str, low: float, high: float, step: float, *, value: float, unit: str = ""
) -> Control:
    """A slider from ``low`` to ``high`` in equal steps, which opens at ``value``."""
    if not step > 0:
        raise CourseError(f"{label}: step = {step}: it must be greater than 0")
    places = 9 - math.floor(math.log10(step))
    count = math.floor((high - low) / step + 1e-9) + 1
    return _slider(label, [round(low + n * step, places) + 0 for n in range(count)], value, unit)


def Log(
    label: str, low: float, high: float, *, value: float, unit: str = "", per_decade: int = 3
) -> Control:
    """A slider over round numbers, 1, 2, 3 or 6 ``per_decade``, which opens at ``value``."""
    if not 0 < low < high or per_decade not in _DECADES:
        raise CourseError(f"{label}: it needs 0 < low < high, and per_decade of 1, 2, 3 or 6")
    powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    steps = (float(f"{m}e{power}") for power in powers for m in _DECADES[per_decade])
    return _slider(label, [low, *(v for v in steps if low < v < high), high], value, unit)


def Choice(label: str, options: Sequence[str], *, value: str | None = None) -> Control:
    """One of several named options, which opens at ``value`` or else at the first."""
    if len(options) < 2 or (value is not None and value not in options):
        raise CourseError(f"{label}: it needs two options or more, with value among them")
    start = 0 if value is None else options.index(value)
    return Control(label, tuple(options), tuple(options), start, slider=False)
