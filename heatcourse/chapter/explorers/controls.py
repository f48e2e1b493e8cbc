"""The controls of an explorer. Each is a short list of values, the same in every medium."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from heatcourse.common import text
from heatcourse.common.errors import CourseError

_DECADES = {1: (1,), 2: (1, 3), 3: (1, 2, 5), 6: (1, 1.5, 2, 3, 5, 7)}
_MOST_ADDED = 10


@dataclass(frozen=True)
class Control:
    """A label, the values on offer with their texts, and the index of the opening value."""

    label: str
    values: tuple[Any, ...]
    texts: tuple[str, ...]
    start: int
    slider: bool = True


def _slider(label: str, values: Sequence[float], value: float, unit: str) -> Control:
    if len(values) < 2:
        raise CourseError(f"{label}: the range must hold two steps or more")
    # The worked example's own value is always on offer, whether or not a step lands on it.
    kept = sorted([value, *(v for v in values if not math.isclose(v, value, rel_tol=1e-9))])
    texts = tuple(text.quantity(v, unit) for v in kept)
    return Control(label, tuple(kept), texts, kept.index(value))


def Linear(
    label: str, low: float, high: float, step: float, *, value: float, unit: str = ""
) -> Control:
    """A slider from ``low`` to ``high`` in equal steps, which opens at ``value``.

    The range widens to hold ``value``, in longer steps if it lies far outside.
    """
    if not step > 0:
        raise CourseError(f"{label}: step = {step}: it must be greater than 0")
    if not math.isfinite(value):
        raise CourseError(f"{label}: value = {value}: it must be a finite number")
    count = math.floor((high - low) / step + 1e-9) + 1
    place = (value - low) / step
    stride = math.ceil(max(-place, place - count, 1) / _MOST_ADDED)
    below = range(-stride, math.floor(place), -stride)
    above = range(count - 1 + stride, math.ceil(place), stride)
    steps = [*below, *range(count), *above] if count > 1 else []
    places = 9 - math.floor(math.log10(step))
    return _slider(label, [round(low + n * step, places) + 0 for n in steps], value, unit)


def Log(
    label: str, low: float, high: float, *, value: float, unit: str = "", per_decade: int = 3
) -> Control:
    """A slider over round numbers, 1, 2, 3 or 6 ``per_decade``, which opens at ``value``.

    The range widens to hold ``value``.
    """
    if not 0 < low < high or per_decade not in _DECADES:
        raise CourseError(f"{label}: it needs 0 < low < high, and per_decade of 1, 2, 3 or 6")
    if not math.isfinite(value):
        raise CourseError(f"{label}: value = {value}: it must be a finite number")
    ends = [low, high]
    if value > 0:
        low, high = min(low, value), max(high, value)
    powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    steps = (float(f"{m}e{power}") for power in powers for m in _DECADES[per_decade])
    return _slider(label, list({*ends, *(v for v in steps if low < v < high)}), value, unit)


def Choice(label: str, options: Sequence[str], *, value: str | None = None) -> Control:
    """One of several named options, which opens at ``value`` or else at the first."""
    if len(options) < 2 or (value is not None and value not in options):
        raise CourseError(f"{label}: it needs two options or more, with value among them")
    start = 0 if value is None else options.index(value)
    return Control(label, tuple(options), tuple(options), start, slider=False)
