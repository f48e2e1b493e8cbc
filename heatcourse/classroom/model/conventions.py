"""Mark a number by its writer's own conventions: their decimal mark, and the unit of their cell."""

import re
from collections.abc import Iterable
from dataclasses import replace

from heatcourse.classroom.model.keys import NumberKey
from heatcourse.common import text
from heatcourse.marking import numbers
from heatcourse.marking.verdict import Verdict

POINT, COMMA = "point", "comma"
# Digits with commas between them, which Python takes for several numbers.
COMMAS = re.compile(r"[-+]?[0-9][0-9.]*(?:,[0-9][0-9.]*)+(?:[eE][-+]?[0-9]+)?")


def has_comma(typed: str) -> bool:
    return "," in typed or "，" in typed


def own_marks(answers: Iterable[str]) -> set[str]:
    """Return the decimal marks that one student's clear numbers show."""
    return {mark for answer in answers for mark in numbers.decimal_marks(answer)}


def mark(
    key: NumberKey, typed: str, own: set[str], decimal: str = "", unit: str | None = None
) -> tuple[Verdict, list[str]]:
    """Return the verdict, and a remark on each judgement that an instructor should see.

    ``own`` holds the student's decimal marks, and ``decimal`` is a mark that is beyond question.
    ``unit`` stands in for the question's, if the answer names none.
    """
    usual, remarks = _either_way(key, typed, own, decimal, None)
    if unit is None or unit == key.unit:
        return usual, remarks
    if not unit:
        # With its unit deleted a number is the question's, unless 0.45 is given for 45 %.
        pure, others = _either_way(key, typed, own, decimal, "m/m")
        if usual.right or not pure.right:
            return usual, remarks
        return pure, [f"read with no unit, as its cell has none, and not in {key.unit}", *others]
    given, others = _either_way(key, typed, own, decimal, unit)
    if given == usual:
        return usual, remarks
    if given.status == "unreadable" and usual.right:
        return usual, [f"its unit, “{unit}”, is not known, so the question's is taken", *remarks]
    untrue = f" A bare number is read in {key.unit}."
    given = replace(given, message=given.message.removesuffix(untrue))
    asked = f"the question's {key.unit}" if key.unit else "a pure number"
    return given, [f"its unit is given as “{unit}”, which is marked in place of {asked}", *others]


def _either_way(
    key: NumberKey, typed: str, own: set[str], decimal: str, unit: str | None
) -> tuple[Verdict, list[str]]:
    """Mark a numeral such as 28,600 in both of its readings. A right one earns the mark."""
    plain = key.mark(typed, decimal, unit)
    ambiguous = plain.status == "ambiguous"
    # Students type points in any country, so 1.250 is in doubt only beside their decimal commas.
    if decimal or not (ambiguous or COMMA in own):
        return plain, []
    ways = {way: key.mark(typed, way, unit) for way in (POINT, COMMA)}
    point, comma = ways.values()
    if point.value is None or comma.value is None or point.value == comma.value:
        return point, []
    shown = {way: text.quantity(v.value or 0, key.unit, 6) for way, v in ways.items()}
    either = f"may mean {shown[COMMA]} or {shown[POINT]}"
    right = [way for way, verdict in ways.items() if verdict.right]
    if ambiguous and len(own) == 1 and (own <= set(right) or not right):
        return ways[min(own)], []
    if right:
        remark = f"“{typed}” {either}, and is read as {shown[right[0]]}, which is right"
        return ways[right[0]], [remark]
    if ambiguous:
        return replace(plain, message=f"It {either}, and neither is right.", advice=""), []
    return point, [f"“{typed}” {either}, and neither is right"]
