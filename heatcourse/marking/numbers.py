"""Read and mark a typed number. Nothing typed is ever evaluated.

``static/marking.js`` does the same on the page, and one table of cases tests both.
"""

import math
import re
from collections.abc import Mapping
from typing import Any

from heatcourse.marking import units
from heatcourse.marking.verdict import Verdict

LONGEST = 80
_ADVICE = {
    "unreadable": "Try a form like 1.2e5, or 120 kW.",
    "unit": "Try {unit}.",
    "ambiguous": "Type the one that you mean.",
}
MESSAGES = {
    "right": "Right.",
    "wrong": "Not yet. Check your working, or open the hint.",
    "close": "Close, but not within the tolerance. Keep more figures until the last step.",
    "empty": "Type a number, with or without its unit.",
    "unreadable": "That cannot be read as a number. " + _ADVICE["unreadable"],
    "unit": "The unit “{typed}” is not one that is known here. " + _ADVICE["unit"],
    "ambiguous": "Does {typed} mean {decimal} or {grouped}? " + _ADVICE["ambiguous"],
    "dimension": "That unit measures something else. The answer is {wanted}.",
    "flux": "That is a flux, per square metre. The answer is the whole rate, in {unit}.",
    "rate": "That is a whole rate. The answer is a flux, per square metre, in {unit}.",
}
_NUMBER = re.compile(
    r"([-+]?) ?([0-9]+(?:[ '][0-9]{3}(?![0-9]))*(?:[.,][0-9]*)*|[.,][0-9]+)"
    r"(?:[eE]([-+]?[0-9]+)| ?[×xX*·] ?10 ?\^ ?([-+]?[0-9]+))? ?(.*)"
)


def _plain(digits: str) -> str | None:
    """Return digits with a decimal point and no grouping, or None if they fit no convention."""
    digits = re.sub("[ ']", "", digits)
    if re.fullmatch(r"[0-9]*[.,]?[0-9]*", digits):
        return digits.replace(",", ".")
    if re.fullmatch(r"[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?", digits):
        return digits.replace(",", "")
    if re.fullmatch(r"[1-9][0-9]{0,2}(\.[0-9]{3})+(,[0-9]*)?", digits):
        return digits.replace(".", "").replace(",", ".")
    return None


def read(typed: str, unit: str, temperature: bool) -> Verdict:
    """Read an answer in ``unit``, knowing nothing of the right one.

    >>> read("1,2e2 kW", "W", False).value, read("1,200", "W", False).status
    (120000.0, 'ambiguous')
    """
    if not typed.strip():
        return Verdict("empty", MESSAGES["empty"])
    tidy = (
        re.sub(r"^([-+]?)10\^", r"\g<1>1×10^", units.tidy(typed)) if len(typed) <= LONGEST else ""
    )
    found = _NUMBER.fullmatch(tidy)
    digits = _plain(found[2]) if found else None
    if not found or digits is None:
        return _not_read("unreadable")
    if re.fullmatch(r"[1-9][0-9]{0,2},[0-9]{3}", found[2]):
        ways = {"typed": found[2], "decimal": digits, "grouped": digits.replace(".", "")}
        return _not_read("ambiguous", **ways)
    value = float(f"{found[1]}{digits}e{found[3] or found[4] or 0}")
    if found[5]:
        if not re.match(r"[A-Za-z°µΩ%(/]|1 ?/ ?[A-Za-z(]", found[5]):
            return _not_read("unreadable")
        wanted, ways_read = units.parse(unit), units.readings(found[5])
        if not ways_read:
            return _not_read("unit", typed=found[5], unit=unit or "no unit")
        given = next((way for way in ways_read if way.dimension == wanted.dimension), None)
        if given is None or (temperature and given.zero is None):
            return _wrong_dimension(ways_read[0], unit)
        value *= given.factor / wanted.factor
        if temperature:
            value += (given.zero or 0) - (wanted.zero or 0)
    if not math.isfinite(value):
        return _not_read("unreadable")
    return Verdict("read", "", value)


def _not_read(why: str, **words: str) -> Verdict:
    status = "ambiguous" if why == "ambiguous" else "unreadable"
    return Verdict(status, MESSAGES[why].format(**words), advice=_ADVICE[why].format(**words))


def _wrong_dimension(given: units.Unit, unit: str) -> Verdict:
    pair = (given.dimension, units.parse(unit).dimension)
    flux, rate = units.parse("W/m²").dimension, units.parse("W").dimension
    if which := {(flux, rate): "flux", (rate, flux): "rate"}.get(pair):
        return Verdict("dimension", MESSAGES[which].format(unit=unit), mistake="flux for rate")
    wanted = f"in {unit}" if unit else "a pure number"
    return Verdict("dimension", MESSAGES["dimension"].format(wanted=wanted))


def mark(typed: str, key: Mapping[str, Any]) -> Verdict:
    """Mark an answer against a part's :meth:`~heatcourse.exercises.Part.key`."""
    reading = read(typed, key["unit"], key["temperature"])
    if reading.value is None:
        return reading
    miss = abs(reading.value - key["value"])
    if miss <= key["tolerance"] * (1 + 1e-9):
        return Verdict("right", MESSAGES["right"], reading.value)
    for mistake in key["mistakes"]:
        if abs(reading.value - mistake["value"]) <= mistake["tolerance"]:
            return Verdict("mistake", mistake["feedback"], reading.value, mistake["name"])
    close = miss <= 3 * key["tolerance"]
    return Verdict("wrong", MESSAGES["close" if close else "wrong"], reading.value, close=close)
