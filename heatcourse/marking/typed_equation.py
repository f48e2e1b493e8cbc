"""Turn typed algebra, which may be an equation, into the quantity that was asked for.

``static/typed_equation.js`` is its twin.
"""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from heatcourse.marking import formula, notation
from heatcourse.marking.formula import Node, Unreadable
from heatcourse.marking.rewriting import pattern

LONGEST = 400
MESSAGES = {
    "long": "That is too long to read.",
    "unknown": "`{name}` is not one of the symbols here, which are {allowed}.",
    "case": "`{name}` is not one of the symbols here. Did you mean `{meant}`?",
    "left": "What is asked is `{asked}`, and not `{name}`. Correct that side, or leave it out.",
    "unsolved": "That equation does not settle what is asked. Solve it, and give the result.",
}
PATTERNS = {
    # On the left of an equation, T(0, t) is a name.
    "call": pattern(r"([A-Za-z][\w']*)\(([\w,.= ]*)\)(?=.*=)"),
    "delta": pattern(r"\bdelta (?=[A-Za-z]\b)"),
    "root": pattern(r"(?:\^|\*\*)(-?\d+/\d+)"),
    "change": pattern("^d[A-Za-z]$"),
}
# An equation must have one root, so it may change sign nowhere else among these multiples of it.
LOWER, HIGHER, NEGATIVE = (0.999, 0.5, 0.1, 1e-3), (1.001, 2, 10, 1e3), (-1e-3, -0.5, -2, -1e3)
# Where a difference is asked for, any value will do for the symbol that is taken away.
DATUM = 0.7


@dataclass(frozen=True)
class Answer:
    """What was read: one side, or two. It gives ``result``, or ``unknown`` must be solved for."""

    sides: tuple[Node, ...]
    result: Node
    unknown: str = ""
    datum: str = ""

    def value(
        self, point: Mapping[str, float], near: float, moved: Mapping[Node, float] = {}
    ) -> float:
        """Return the answer at a point. The secant method seeks an equation's root from ``near``."""
        if not self.unknown:
            return formula.evaluate(self.result, point, moved)
        a, b = near, 1.01 * near
        for _ in range(50):
            at_a, at_b = self._residual(point, a, moved), self._residual(point, b, moved)
            if at_a == at_b or math.isnan(at_a - at_b):
                break
            a, b = b, b - at_b * (b - a) / (at_b - at_a)
            if abs(b - a) <= 1e-11 * abs(b):
                return b
        return math.nan

    def is_settled(self, point: Mapping[str, float], root: float, positive: bool) -> bool:
        """Say whether ``root`` is the only one, or if ``positive``, the only one of its sign."""

        def signs(multiples: tuple[float, ...]) -> set[float]:
            found = (self._residual(point, root * m, {}) for m in multiples)
            return {(r > 0) - (r < 0) for r in found if not math.isnan(r)}

        below, above = signs(LOWER if positive else LOWER + NEGATIVE), signs(HIGHER)
        return (below, above) in (({1}, {-1}), ({-1}, {1}))

    def _residual(
        self, point: Mapping[str, float], at: float, moved: Mapping[Node, float]
    ) -> float:
        values = {**point, self.datum: DATUM, self.unknown: at + (DATUM if self.datum else 0)}
        return formula.evaluate(self.result, values, moved)


def read(typed: str, key: Mapping[str, Any], below: str = "touching") -> Answer:
    """Read an expression or an equation, or raise Unreadable. ``below`` is as in ``parse``."""
    if len(typed) > LONGEST:
        raise Unreadable(MESSAGES["long"])
    symbols = key["spellings"]

    def name_of(call: re.Match[str]) -> str:
        is_known = formula.split(call[1], key["own"]) is not None
        return call[0] if is_known else call[1] + "_at_" + re.sub("[^A-Za-z0-9]", "", call[2])

    text = PATTERNS["call"].sub(name_of, notation.tidy(typed))
    if "delta" not in symbols:
        text = PATTERNS["delta"].sub("delta", text)
    links = text.removeprefix("=").split("=")
    sides = tuple(formula.parse(link, symbols, below) for link in links[:1] + links[1:][-1:])
    answer = Answer(sides, sides[0]) if len(sides) == 1 else _equation(sides[0], sides[1], key)
    for name in answer.result.symbols():
        if name not in (*key["names"], answer.unknown, answer.datum):
            raise _unknown(name, key)
    return answer


def _equation(left: Node, right: Node, key: Mapping[str, Any]) -> Answer:
    """Take one side if the other only names it. Otherwise find what must be solved for."""
    first, datum = [*key["sought"], "", ""][:2]
    sides, both = (left, right), Node("-", (left, right))
    for label, other in (sides, sides[::-1]):
        if datum not in other.symbols() and (sign := _sign_as_name(label, other, key)):
            return Answer(sides, other if sign > 0 else Node("negative", (other,)))
    unknown = [name for name in both.symbols() if name not in (*key["names"], datum)]
    if not unknown:
        raise Unreadable(MESSAGES["unsolved"])
    used = datum if datum in both.symbols() else ""
    return Answer(sides, both, first if first in unknown else unknown[0], used)


def _sign_as_name(label: Node, other: Node, key: Mapping[str, Any]) -> int:
    """Return 1 if ``label`` may name what is sought, −1 if it names its negative, and else 0."""
    first, datum = [*key["sought"], "", ""][:2]
    if label.kind == "symbol":
        if label.text in key["needed"]:
            return int(first == f"{label.text}_new" or not key["label"])
        # A temperature is not a difference of temperatures.
        if datum and label.text[0] == datum[0]:
            raise Unreadable(MESSAGES["left"].format(asked=key["label"], name=label.text))
        return int(label.text not in other.symbols())
    # A definition in the student's own symbols, such as Q/A. A derivative must be a rate's.
    is_quotient = all(node.kind in ("/", "symbol") for node in label.walk())
    if is_quotient and not datum and not set(label.symbols()) & {first, *key["names"]}:
        is_derivative = all(arg.text.startswith("d") for arg in label.args)
        return int(not is_derivative or first.endswith("dot") or not key["label"])
    is_difference = datum or not key["label"] or PATTERNS["change"].search(first)
    own = [arg.text for arg in label.args if arg.kind == "symbol" and arg.text not in key["names"]]
    if is_difference and label.kind == "-" and len(own) == 2:
        return -1 if own[0] == datum or own[1] == first else 1
    if key["label"] and not key["sought"]:
        asked = formula.parse(key["label"], key["spellings"])
        point = {name: 2.0 + n for n, name in enumerate(asked.symbols())}
        if set(label.symbols()) == set(point):
            return int(abs(formula.evaluate(Node("/", (label, asked)), point) - 1) < 1e-9)
    return 0


def _unknown(name: str, key: Mapping[str, Any]) -> Unreadable:
    for spelling, meant in key["own"].items():
        if spelling.lower() == name.lower():
            return Unreadable(MESSAGES["case"].format(name=name, meant=meant))
    allowed = ", ".join(f"`{known}`" for known in key["names"])
    return Unreadable(MESSAGES["unknown"].format(name=name, allowed=allowed))
