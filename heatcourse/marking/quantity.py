"""Read a typed quantity: a number or some arithmetic, its unit, and the words round them.

What could be two answers, or could change the number's meaning, is unreadable and never guessed.
``static/quantity.js`` is its twin.
"""

import math
from dataclasses import dataclass, replace

from heatcourse.marking import arithmetic, phrases, units
from heatcourse.marking.phrases import PATTERNS
from heatcourse.marking.rewriting import rewrite
from heatcourse.marking.unit_names import GUESS, Unit
from heatcourse.marking.verdict import Verdict

_ADVICE = {
    "unreadable": "Try a form like 1.2e5, or 120 kW.",
    "unit": "Try {unit}.",
    "ambiguous": "Type the one that you mean.",
}
MESSAGES = {
    "unreadable": "That cannot be read as a number. " + _ADVICE["unreadable"],
    "unit": "The unit “{typed}” is not one that is known here. " + _ADVICE["unit"],
    "ambiguous": "Does {typed} mean {decimal} or {grouped}? " + _ADVICE["ambiguous"],
    "dimension": "That unit measures something else. The answer is {wanted}.",
    "flux": "That is a flux, per square metre. The answer is the whole rate, in {unit}.",
    "rate": "That is a whole rate. The answer is a flux, per square metre, in {unit}.",
}


@dataclass(frozen=True)
class Wanted:
    """The unit to read in, and what is known of the writer's habits: see ``numbers.read``."""

    unit: str
    temperature: bool
    decimal: str = ""
    assumed: str | None = None

    def fit(self, text: str) -> Unit | None:
        """Return the likeliest reading of a unit that measures what is wanted."""
        wanted, ways = units.parse(self.unit), units.readings(text)
        if text == "°" and wanted.zero is not None:
            return wanted
        for way in ways:
            if way.dimension == wanted.dimension and not (self.temperature and way.zero is None):
                return way
        # Whether mpa is mPa or MPa can be told only from the question.
        return wanted if text == units.tidy(self.unit).lower() else None

    def converted(self, value: float, given: Unit) -> Verdict:
        """Return the reading of a value in the ``given`` unit."""
        own = units.parse(self.unit)
        value *= given.factor / own.factor
        if self.temperature:
            value += ((given.zero or 0) - (own.zero or 0)) / own.factor
        return Verdict("read", "", value) if math.isfinite(value) else not_read("unreadable")


def not_read(why: str, **words: str) -> Verdict:
    status = "ambiguous" if why == "ambiguous" else "unreadable"
    return Verdict(status, MESSAGES[why].format(**words), advice=_ADVICE[why].format(**words))


def tidy(typed: str) -> str:
    """Return the chain of labels, working and answer, joined by "="; nothing if it is refused."""
    text = units.tidy(typed)
    if PATTERNS["refused"].search(text):
        return ""
    return rewrite(rewrite(text, arithmetic.FORMS), phrases.AROUND)


def read(typed: str, wanted: Wanted) -> Verdict:
    """Read the last link of a chain such as ``q = 9*5 = 45 kW``. No other may contradict it."""
    *earlier, last = (link.strip(" ") for link in tidy(typed).split("="))
    for link in earlier:
        if (named := PATTERNS["labelled_unit"].search(link)) and wanted.fit(named[1]):
            wanted = replace(wanted, assumed=named[1])
    reading = _one(last, wanted)
    if reading.value is None:
        return reading
    for link in earlier:
        if not arithmetic.cut(link)[1] and PATTERNS["working"].search(link):
            continue
        other = _one(link, wanted).value
        if other is None:
            agrees = not PATTERNS["bad_label"].search(link)
        else:
            rounding = 1 if wanted.temperature else 0.01 * abs(other)
            agrees = abs(other - reading.value) <= rounding
        if not agrees:
            return not_read("unreadable")
    return reading


def _one(text: str, wanted: Wanted) -> Verdict:
    if (total := _in_pieces(text, wanted)) is not None:
        return Verdict("read", "", total)
    head, tail = arithmetic.cut(text)
    value = arithmetic.value(head, wanted.decimal)
    if math.isnan(value) or not PATTERNS["unit_start"].search(tail):
        return not_read("unreadable")
    if not wanted.decimal and (unclear := arithmetic.two_way(head)):
        decimal, grouped = unclear[0].replace(",", "."), unclear[0].replace(",", "")
        return not_read("ambiguous", typed=unclear[0], decimal=decimal, grouped=grouped)
    given = _unit(tail, wanted)
    return given if isinstance(given, Verdict) else wanted.converted(value, given)


def _in_pieces(text: str, wanted: Wanted) -> float | None:
    """Add up a time, a length or a mass such as 1 h 30 min, in which each piece is a remainder."""
    own = units.parse(wanted.unit)
    summed = (units.parse(unit).dimension for unit in ("s", "m", "kg"))
    if not PATTERNS["pieces"].search(text) or own.dimension not in summed:
        return None
    total, larger = 0.0, math.inf
    for digits, name in PATTERNS["piece"].findall(text):
        unit = wanted.fit(name)
        if unit is None or max(float(digits), 1) * unit.factor >= larger:
            return None
        total, larger = total + float(digits) * unit.factor, unit.factor
    return total / own.factor


def _unit(tail: str, wanted: Wanted) -> Unit | Verdict:
    """Find the unit with which ``tail`` starts: the longest that fits and leaves only a remark."""
    if given := tail.lstrip("(").startswith("in ") and wanted.fit(tail.replace("in ", "", 1)):
        return given
    cuts = [n for n in range(len(tail), 0, -1) if tail[n : n + 1] in ("", " ", ",", ";", "(")]
    ways = [(tail[:n].rstrip(" ,;"), tail[n:]) for n in cuts if _is_harmless(tail[n:], wanted)]
    for text, remark in ways:
        words = PATTERNS["word"].findall(remark)
        continues = not remark.lstrip(" ").startswith(("(", ",")) and any(map(_is_unit, words[:1]))
        # After a bare degree, an unknown word is likely to be its scale.
        continues |= text == "°" and not all(map(PATTERNS["link"].search, words[:1]))
        if text and not continues and (given := wanted.fit(text)):
            return given
    if _names_no_unit(tail, wanted):
        if wanted.assumed is None:
            return units.parse(wanted.unit)
        tail = units.tidy(wanted.assumed)
        if given := wanted.fit(tail):
            return given
        ways = [(tail, "")]
    for text, remark in ways:
        found, words = units.readings(text), PATTERNS["word"].findall(remark)
        # An unknown word after a unit may be the rest of that unit, misspelled.
        whole = not words or PATTERNS["link"].search(words[0])
        if found and found[0].doubt < GUESS and whole:
            return _wrong_dimension(found[0], wanted.unit)
    if PATTERNS["second_number"].search(tail):
        return not_read("unreadable")
    return not_read("unit", typed=tail, unit=wanted.unit or "it with no unit")


def _is_harmless(remark: str, wanted: Wanted) -> bool:
    relative = wanted.temperature and PATTERNS["relative"].search(remark)
    return not relative and not PATTERNS["bad_remark"].search(remark)


def _is_unit(word: str) -> bool:
    found = [] if PATTERNS["link"].search(word) else units.readings(word)
    return bool(found) and found[0].doubt < GUESS


def _names_no_unit(tail: str, wanted: Wanted) -> bool:
    """Say whether the tail is a remark alone. An unknown word may be a unit, misspelled."""
    words = PATTERNS["word"].findall(tail)
    if not words or tail == "in":
        return not tail
    opens = PATTERNS["link"].search(words[0]) or (not wanted.unit and PATTERNS["pure"].search(tail))
    return bool(opens) and _is_harmless(tail, wanted) and not any(map(_is_unit, words))


def _wrong_dimension(given: Unit, unit: str) -> Verdict:
    pair = (given.dimension, units.parse(unit).dimension)
    flux, rate = units.parse("W/m²").dimension, units.parse("W").dimension
    if which := {(flux, rate): "flux", (rate, flux): "rate"}.get(pair):
        return Verdict("dimension", MESSAGES[which].format(unit=unit), mistake="flux for rate")
    wanted = f"in {unit}" if unit else "a pure number"
    return Verdict("dimension", MESSAGES["dimension"].format(wanted=wanted))
