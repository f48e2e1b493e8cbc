"""Drawing an exercise's numbers, the same on every machine and in every version of Python."""

import hashlib
import json
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from heatcourse.common.errors import CourseError


class Redraw(Exception):
    """These numbers do not make a fair problem."""


def require(condition: object, reason: str = "a condition of the exercise fails") -> None:
    """Draw again unless ``condition`` holds, as in ``require(bi < 0.1)``."""
    if not condition:
        raise Redraw(reason)


def between(low: float, high: float, step: float) -> Sequence[float]:
    """Return the round numbers from ``low`` to ``high``, to draw one from.

    >>> between(0.1, 0.3, 0.1)
    (0.1, 0.2, 0.3)
    """
    if not (low < high and 0 < step <= high - low + 1e-9 * step):
        raise CourseError(f"between({low}, {high}, {step}) needs low < high and a step that fits")
    first, last, stride = (Decimal(str(value)) for value in (low, high, step))
    return tuple(float(first + n * stride) for n in range(int((last - first) / stride) + 1))


def one_of(*options: Any) -> Sequence[Any]:
    """Return the options to draw one from: numbers, words, or tuples that belong together."""
    if not options:
        raise CourseError("one_of() needs at least one option")
    return options


def pick(count: int, *key: object) -> int:
    """Return an index below ``count`` that depends on the key alone."""
    return int.from_bytes(hashlib.sha256(json.dumps(key).encode()).digest()) % count
