"""Mark a typed number. ``static/numbers.js`` is its twin, and one table of cases tests both."""

import functools
from collections.abc import Mapping
from typing import Any

from heatcourse.marking import arithmetic, quantity, units
from heatcourse.marking.rewriting import pattern
from heatcourse.marking.unit_names import GUESS, Unit
from heatcourse.marking.verdict import Verdict

LONGEST = 120
MESSAGES = quantity.MESSAGES | {
    "right": "Right.",
    "wrong": "Not yet. Check your working, or open the hint.",
    "close": "Close, but not within the tolerance. Keep more figures until the last step.",
    "empty": "Type a number, with or without its unit.",
}
# Most of a class types a plain number and a unit, so those skip the search for words and arithmetic.
_SIMPLE = pattern(
    r"(-?\d{1,20}(?:[.,]\d{1,20})?(?:e[-+]?\d\d?)?)(?![eE] ?[-+]?\d) ?([A-Za-z°µ%].*)?"
)


def read(
    typed: str, unit: str, temperature: bool, decimal: str = "", assumed: str | None = None
) -> Verdict:
    """Read an answer in ``unit``, knowing nothing of the right one.

    ``decimal``, "point" or "comma", settles a numeral such as 1,250 or 1.250. ``assumed`` is the
    unit of an answer that names none, if that is not ``unit``.

    >>> read("q = 1,2e2 kW", "W", False).value, read("1,200", "W", False).status
    (120000.0, 'ambiguous')
    """
    if not typed.strip():
        return Verdict("empty", MESSAGES["empty"])
    if len(typed) > LONGEST:
        return quantity.not_read("unreadable")
    wanted = quantity.Wanted(unit, temperature, decimal, assumed)
    if simple := _SIMPLE.fullmatch(typed):
        digits, named = simple[1], simple[2] or assumed
        unclear = arithmetic.PATTERNS["two_way"].search(digits.partition("e")[0])
        if not (unclear and ("," in digits or decimal == "comma")):
            value = float(digits.replace(",", "."))
            if named in (unit, None):
                return Verdict("read", "", value)
            if named and (
                given := _plainly(typed[len(digits) :] if simple[2] else f" {named}", wanted)
            ):
                return wanted.converted(value, given)
    return quantity.read(typed, wanted)


@functools.lru_cache(maxsize=1024)
def _plainly(tail: str, wanted: quantity.Wanted) -> Unit | None:
    """Return the unit, if that is all that follows a number. Some spellings need the number."""
    given = wanted.fit(units.tidy(f"1{tail}")[1:].strip(" "))
    return given if given and given.doubt < GUESS else None


def decimal_marks(typed: str) -> set[str]:
    """Return the decimal marks that an answer's clear numerals use.

    >>> decimal_marks("17,82 kW"), decimal_marks("12,000.5"), decimal_marks("1,250")
    ({'comma'}, {'point'}, set())
    """
    if len(typed) > LONGEST or ("." not in typed and "," not in typed):
        return set()
    if (simple := _SIMPLE.fullmatch(typed)) and "=" not in typed:
        head = simple[1]
    else:
        head, _ = arithmetic.cut(quantity.tidy(typed).rpartition("=")[2])
    marks = map(arithmetic.decimal_mark, arithmetic.PATTERNS["numeral"].findall(head))
    return {mark for mark in marks if mark}


def mark(
    typed: str, key: Mapping[str, Any], decimal: str = "", assumed: str | None = None
) -> Verdict:
    """Mark an answer against a part's :meth:`~heatcourse.exercises.Part.key`."""
    reading = read(typed, key["unit"], key["temperature"], decimal, assumed)
    if reading.value is None:
        return reading
    miss = abs(reading.value - key["value"])
    if miss <= key["tolerance"] * (1 + 1e-9):
        return Verdict("right", MESSAGES["right"], reading.value)
    for mistake in key["mistakes"]:
        if abs(reading.value - mistake["value"]) <= mistake["tolerance"]:
            return Verdict("mistake", mistake["feedback"], reading.value, mistake["name"])
    # Outside a margin that admits several correlations, the fault is not one of rounding.
    close = miss <= 3 * key["tolerance"] and (key["temperature"] or miss <= abs(key["value"]) / 10)
    return Verdict("wrong", MESSAGES["close" if close else "wrong"], reading.value, close=close)
