"""Mark typed algebra by its values at a few points, against those that ``algebra_key`` stored.

``static/typed_algebra.js`` is its twin, and one table of cases tests both.
"""

import contextlib
import math
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

from heatcourse.marking import typed_equation
from heatcourse.marking.formula import Node, Unreadable
from heatcourse.marking.verdict import Verdict

MESSAGES = {
    "right": "Right: your expression is equivalent to the solution.",
    "empty": "Type an expression in the symbols that are given.",
    "wrong sign": "All is right but the sign.",
    "brackets": "Brackets are missing. Use them to show what is below the line, or in a power.",
    "rounding": "Close, but a constant is a little off. If you rounded it, give four figures.",
    "large": "The form is right, but it is too large by a constant factor.",
    "small": "The form is right, but it is too small by a constant factor.",
    "both": "The form is right, but the sign and a constant factor are wrong.",
    "extra": "The result does not depend on {names}, but yours does.",
    "missing": "The result depends on {names}, but yours does not.",
    "no value": "For some values of the symbols that has no real value. Check each root, "
    "logarithm and divisor.",
    "wrong": "That is not equivalent to the solution. Try its units, or a limit.",
}
# What arithmetic loses, what rounding to four figures can lose, and the most that rounding excuses.
EXACT, FOUR_FIGURES, WIDEST, CLOSE = 1e-9, 5e-4, 0.01, 0.03


class _Values:
    """An answer's value at each of the key's points."""

    def __init__(self, answer: typed_equation.Answer, key: Mapping[str, Any]) -> None:
        self.answer, self.places = answer, list(zip(key["points"], key["values"], strict=True))
        self.values = [answer.value(point, near) for point, near in self.places]
        numbers = (node for node in answer.result.walk() if node.kind == "number")
        self.decimals = [node for node in numbers if not node.text.isdigit()]

    @cached_property
    def slack(self) -> list[float]:
        """How far the rounding of the answer's constants could have moved each value."""
        steps = [{node: step} for node in self.decimals if (step := _rounding(node))]
        shifts = [
            [abs(self.answer.value(*place, moved) - value) for moved in steps]
            for place, value in zip(self.places, self.values, strict=True)
        ]
        return [sum(shift for shift in row if not math.isnan(shift)) for row in shifts]

    def misses(self, target: Sequence[float]) -> list[tuple[float, float]]:
        """Return each difference from ``target``, with the size to compare it with."""
        typical = sorted(map(abs, target))[len(target) // 2]
        pairs = zip(self.values, target, strict=True)
        return [(abs(value - t), max(abs(t), typical)) for value, t in pairs]

    def within(self, target: Sequence[float], share: float) -> bool:
        return all(miss <= share * size for miss, size in self.misses(target))

    def match(self, target: Sequence[float]) -> bool:
        return self.within(target, WIDEST) and all(
            miss <= EXACT * size + slack
            for (miss, size), slack in zip(self.misses(target), self.slack, strict=True)
        )

    def depend_on(self, name: str) -> bool:
        return name in self.answer.result.symbols() and not all(
            abs(self.answer.value({**point, name: 1.01 * point[name]}, near) - value)
            <= EXACT * abs(value)
            for (point, near), value in zip(self.places, self.values, strict=True)
        )


def _rounding(number: Node) -> float:
    """Return how far a decimal may be from what it stands for. One or two figures are exact."""
    digits = number.text.lower().partition("e")[0].replace(".", "").lstrip("0")
    if len(digits) < 3:
        return 0
    return float(number.text) * (FOUR_FIGURES if len(digits) > 3 else 0.5 / int(digits))


def mark(typed: str, key: Mapping[str, Any]) -> Verdict:
    """Mark an expression or an equation, and say first what a teacher would see first."""
    if not typed.strip():
        return Verdict("empty", MESSAGES["empty"])
    try:
        found = _values(typed, key, "touching")
    except Unreadable as error:
        return Verdict("unreadable", str(error))
    if found.match(key["values"]):
        return Verdict("right", MESSAGES["right"])
    roots = typed_equation.PATTERNS["root"].sub(r"^(\1)", typed)
    for text, below in ((typed, "all"), (typed, "none"), (roots, "touching")):
        with contextlib.suppress(Unreadable):
            if _values(text, key, below).match(key["values"]):
                return Verdict("mistake", MESSAGES["brackets"], mistake="brackets")
    for mistake in key["mistakes"]:
        if found.match(mistake["values"]):
            return Verdict("mistake", mistake["feedback"])
    used = [name for name in key["names"] if found.depend_on(name)]
    if verdict := symbols_verdict(used, key["needed"]) or _slip(found, key["values"]):
        return verdict
    return Verdict("wrong", MESSAGES["no value" if any(map(math.isnan, found.values)) else "wrong"])


def _values(typed: str, key: Mapping[str, Any], below: str) -> _Values:
    found = _Values(typed_equation.read(typed, key, below), key)
    if found.answer.unknown:
        positive = min(key["values"]) > 0
        roots = zip(key["points"], found.values, strict=True)
        if not all(found.answer.is_settled(point, root, positive) for point, root in roots):
            raise Unreadable(typed_equation.MESSAGES["unsolved"])
    return found


def _slip(found: _Values, expected: Sequence[float]) -> Verdict | None:
    if found.match([-value for value in expected]):
        return Verdict("mistake", MESSAGES["wrong sign"], mistake="wrong sign")
    if found.decimals and found.within(expected, CLOSE):
        return Verdict("mistake", MESSAGES["rounding"], mistake="rounding")
    largest = max(range(len(expected)), key=lambda n: abs(expected[n]))
    ratio = found.values[largest] / expected[largest]
    if abs(ratio) > 0 and found.match([ratio * value for value in expected]):
        which = "both" if ratio < 0 else "large" if ratio > 1 else "small"
        return Verdict("mistake", MESSAGES[which], mistake="constant factor")
    return None


def symbols_verdict(used: Sequence[str], needed: Sequence[str]) -> Verdict | None:
    """Name the symbols that an answer should not have, and those that it lacks."""
    odd = {
        "extra": [name for name in used if name not in needed],
        "missing": [name for name in needed if name not in used],
    }
    said = [
        MESSAGES[why].format(names=", ".join(f"`{name}`" for name in names))
        for why, names in odd.items()
        if names
    ]
    return Verdict("wrong", " ".join(said)) if said else None
