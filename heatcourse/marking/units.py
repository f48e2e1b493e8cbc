"""Read a unit as people type it. ``static/units.js`` is its twin."""

import functools
import re

from heatcourse.common.errors import CourseError
from heatcourse.marking.rewriting import pattern, plain, rewrite, rules
from heatcourse.marking.unit_names import GUESS, LIKELY, ONE, SURE, Dimension, Unit, known

__all__ = ["ONE", "Dimension", "Unit", "parse", "readings", "table", "tidy"]

SPELLINGS = rules(
    (r"\\mu ?|μ", "µ"),
    (r"\\Omega", "Ω"),
    (r"\^ ?\{?\\circ\}? ?", "°"),
    (r"\\|\{\}", ""),
    (r"[\[{]", "("),
    (r"[\]}]", ")"),
    (r"(?:delta_|Δ)(?=deg|°)", ""),
    (r"\^?o(?=[CF](?![A-Za-z]))", "°"),
    (r"(?:[Dd]eg(?:ree)?s?|DEG(?:REE)?S?|Grad)\.?(?=[CFKRcf]|_|[^A-Za-z]|$)", "°"),
    (r"° ?\(([CFKR])\)", r"°\1"),
    (r"(\d ?[CF]|elsius|ahrenheit|elvin) ?°", r"\1"),
    (r"°[ _]?(?=[CFKRcfk](?![a-z]))", "°"),
    (r"°[ _]?(?=[Cc]e[ln]|[Ff]ahr|[Kk]el|[Rr]ank)", " "),
    (r"\bper ?cent\b|\bpct\b", "%"),
    (r" ?\bper ", "/"),
    (r"\b([Kk]ilo|[Mm]ega|[Mm]illi|[Mm]icro|[Cc]enti)[ -]", r"\1"),
    (r"(\d ?)k (?=[WJ]|Pa)", r"\1k"),
    (r"\b(?:square |sq\. ?|sq |sq(?=[cm]?m\b|ft\b))([A-Za-z]+)", r"\1^2"),
    (r"\b(?:cubic|cu\.?) ([A-Za-z]+)", r"\1^3"),
    (r"\b(mm|cm|in) Hg", r"\1Hg"),
    (r" squared\b", "^2"),
    (r" cubed\b", "^3"),
    (" +", " "),
)
PATTERNS = {
    "token": pattern(
        r"([A-Za-z°µΩ%_]+|\))(?: ?\^ ?([-+]?[0-9](?:\.[0-9]+)?)|(-?[1-9]))?|[(/ ·*×.-]"
    ),
    # Capitals show where one symbol ends in kJ/kgK, but not in gms or Kmh.
    "unmarked": pattern("^(?:[a-zµ]+|[A-Z][a-z]{2,})$"),
}
# Beside a watt or a joule, mK is metre kelvin, and kg/ms is a viscosity.
METRE = rules((r"(^|[^A-Za-zµ])m(?=K(?![A-Za-z]))|(g/)m(?=s(?![A-Za-z]))", r"\1\2m "))
# Nor does an author write plurals of symbols: Pas is Pa s.
APART = rules(
    (r"(^|[^A-Za-zµ])([mckµnMG](?:[mgWJN]|Pa)|Pa|Nm)(?=s(?![A-Za-z]))", r"\1\2 "),
    (r"\bN(?=mm)", "N "),
)
# After a number, k and M may be a thousand and a million. Kg is never kelvin gram.
LOOSE = {"k": GUESS, "M": GUESS} | dict.fromkeys(("Kg", "KW", "Kw", "KJ"), SURE)
MOST_READINGS = 64


def table() -> dict[str, Unit]:
    """Return every name and symbol, as it is exactly spelled."""
    return known().names | known().symbols


def tidy(text: str) -> str:
    """Reduce the many ways to type a power, a degree or a "per" to one each."""
    return rewrite(plain(text), SPELLINGS)


def _spelled(word: str) -> list[Unit]:
    """Return what a word may name, whatever its case."""
    tables, lower = known(), word.lower()
    loose = tables.loose_symbols.get(word[0] + lower[1:]) or tables.loose_symbols.get(lower)
    found = [
        (tables.symbols.get(word), SURE),
        (loose, LOOSE.get(word, LIKELY)),
        (tables.names.get(word) or tables.loose_names.get(lower), LIKELY if word[2:] else GUESS),
        (tables.also.get(lower), LIKELY),
    ]
    for prefix, size in tables.prefixes.items():
        if lower.startswith(prefix) and (unit := tables.loose_names.get(lower[len(prefix) :])):
            found.append((unit.scaled(size), LIKELY))
    # A prefix's letter before any other name, as in kwatt, mmHg and keV.
    prefixed = tables.symbols.get(word[0] + "W")
    unit = tables.loose_names.get(lower[1:]) or tables.names.get(
        word[1:] if word[0] in "kMG" else ""
    )
    if prefixed and unit:
        found.append((unit.scaled(prefixed.factor), GUESS))
    return [unit.doubted(doubt) for unit, doubt in found if unit]


def _whole(word: str) -> list[Unit]:
    """Return what a word may name, in the singular or the plural."""
    plural = _spelled(word[:-1]) if len(word) > 2 and word[-1] in "sS" else []
    return _spelled(word) + [unit.doubted(LIKELY) for unit in plural]


def _splits(word: str, most: int = 3) -> list[list[Unit]]:
    """Return the ways to read a word as symbols run together: ``mK`` is also m K."""
    ways = []
    for cut in range(len(word) - 1, 0, -1) if most > 1 else ():
        head, rest = word[:cut], word[cut:]
        for first in _piece(head):
            tails = [[last] for last in _piece(rest)] + _splits(rest, most - 1)
            ways += [[first, *tail] for tail in tails if first not in tail]
    return ways


def _piece(letters: str) -> list[Unit]:
    """Return the likeliest reading of part of a word, unless it is one of Pint's rarer symbols."""
    tables = known()
    # If every letter could be a symbol in the wrong case, most words would read as units.
    loose = letters.lower() in (tables.loose_symbols if letters[1:] else "wjkcm")
    if letters in tables.symbols or loose:
        return _whole(letters)[:1]
    return [unit for unit in _whole(letters)[:1] if letters[2:] and unit.doubt < GUESS]


def _word(word: str, power: float) -> list[Unit]:
    """Return the readings of a word, whose last symbol is raised to ``power``."""
    ways = [ONE.times(unit, power) for unit in _whole(word)]
    for *others, last in sorted(_splits(word), key=lambda way: max(u.doubt for u in way)):
        product = ONE.times(last, power)
        for unit in others:
            product = product.times(unit, 1)
        guess = product.doubt > SURE or PATTERNS["unmarked"].search(word)
        ways.append(product.doubted(GUESS) if guess else product)
    return _likeliest(ways)


def _likeliest(ways: list[Unit]) -> list[Unit]:
    return list(dict.fromkeys(sorted(ways, key=lambda way: way.doubt)))[:MOST_READINGS]


def readings(text: str) -> list[Unit]:
    """Return each way to read a tidied unit, the likeliest first; none if it is no unit.

    All that follows a slash is below the line, as in W/m²K.
    """
    return list(_readings(text))


@functools.lru_cache(maxsize=4096)
def _readings(text: str) -> list[Unit]:
    # Only a scale that stands alone keeps its zero.
    name = text.strip("() ").replace(" ", "_")
    alone = _whole(name) if name else []
    text = re.sub("^1 ?/", "/", text)
    # One entry an open bracket: the readings so far, and the sign of the next power.
    stack: list[tuple[list[Unit], int]] = [([ONE], 1)]
    position = 0
    while position < len(text):
        token = PATTERNS["token"].match(text, position)
        if not token or (token[1] == ")" and len(stack) == 1):
            return []
        position = token.end()
        power = float(token[2] or token[3] or 1)
        if token[0] == "(":
            stack.append(([ONE], 1))
        elif token[0] == "/":
            stack[-1] = (stack[-1][0], -1)
        elif token[1]:
            closes = token[1] == ")"
            inside = [ONE.times(unit, power) for unit in stack.pop()[0]] if closes else []
            factors = inside if closes else _word(token[1], power)
            so_far, sign = stack[-1]
            stack[-1] = (_likeliest([a.times(b, sign) for a in so_far for b in factors]), sign)
    return _likeliest(alone + stack[0][0]) if len(stack) == 1 else []


@functools.cache
def parse(text: str) -> Unit:
    """Return the likeliest reading of a unit that an author wrote."""
    tidied = rewrite(tidy(text), APART)
    found = readings(tidied)
    if found and found[0].dimension[0]:
        found = readings(rewrite(tidied, METRE))
    if not found:
        raise CourseError(
            f"unit = {text!r}: it must be made of units that Pint knows, such as W/(m² K), "
            "and measure mass, length, time, temperature and current alone"
        )
    return found[0]
