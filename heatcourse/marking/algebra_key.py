"""Work out all that marking typed algebra needs, as plain data, so that the page needs no SymPy."""

import math
import random
import re
from collections.abc import Mapping, Sequence
from typing import Any

import sympy as sp

from heatcourse.common.errors import CourseError
from heatcourse.marking import formula, notation, typed_algebra
from heatcourse.marking.equivalence import Ranges, sample

POINTS = 12
_NAME = r"[A-Za-z][\w']*"


def as_text(expression: Any) -> str:
    """Return an expression as it could be typed."""
    return sp.sstr(expression, full_prec=False)


def key(
    expected: Any,
    mistakes: Sequence[tuple[Any, str]],
    ranges: Ranges,
    shown: Mapping[str, str] = {},
    sought: str = "",
) -> dict[str, Any] | None:
    """Return the key, or None if the answer is not plain algebra that a few points can settle.

    ``shown`` has the symbols on offer, each with its TeX, and ``sought`` is the TeX of what is asked.
    """
    expected, wrong = sp.sympify(expected), [sp.sympify(form) for form, _ in mistakes]
    if not isinstance(expected, sp.Expr) or expected.has(sp.Abs):
        return None
    symbols = {s.name: s for form in (*wrong, expected) for s in form.free_symbols}
    shown = {**shown, **{name: name for name in sorted(symbols) if name not in shown}}
    generator = random.Random(0)
    drawn = [
        {
            name: float(sample(symbols.get(name, sp.Symbol(name)), ranges, generator))
            for name in shown
        }
        for _ in range(POINTS + 6)
    ]
    # Near a zero or a pole, a rounded constant would count for too much.
    usable = [(value, p) for p in drawn if math.isfinite(value := _value(expected, p)) and value]
    usable.sort(key=lambda pair: abs(pair[0]))
    if len(usable) < POINTS:
        return None
    values, points = zip(*usable[(len(usable) - POINTS) // 2 :][:POINTS], strict=True)
    label = notation.tidy(sought)
    asked = re.findall(_NAME, label) if re.fullmatch(f"{_NAME}( ?- ?{_NAME})?", label) else []
    try:
        formula.parse(label or "1")
    except formula.Unreadable as error:
        raise CourseError(f"sought = {sought!r} cannot be read as algebra. {error}") from None
    slips = [[_value(form, point) for point in points] for form in wrong]
    own = notation.spellings(shown)
    found = {
        "names": list(shown),
        "needed": [name for name in shown if symbols.get(name) in expected.free_symbols],
        "label": label,
        "sought": asked,
        "own": own,
        "spellings": notation.spellings({name: name.rstrip("'") for name in asked}) | own,
        "points": list(points),
        "values": list(values),
        "mistakes": [
            {"values": slip, "feedback": feedback}
            for slip, (_, feedback) in zip(slips, mistakes, strict=True)
            if all(map(math.isfinite, slip))
        ],
    }
    return found if typed_algebra.mark(as_text(expected), found).right else None


def _value(expression: sp.Expr, point: Mapping[str, float]) -> float:
    numbers = {s: sp.Float(point[s.name], 30) for s in expression.free_symbols}
    try:
        return float(expression.xreplace(numbers))
    except (TypeError, ValueError):
        return math.nan
