"""The names of units, with their sizes and dimensions, from Pint.

Pint never sees typed text, which it would evaluate. The page is given these same tables.
"""

import functools
import math
from collections import Counter
from dataclasses import dataclass, field, replace
from typing import Any

Dimension = tuple[float, ...]

# How far a reading can be trusted. A guess may earn a mark, but is never held against a student.
SURE, LIKELY, GUESS = range(3)

_BASES = ("[mass]", "[length]", "[time]", "[temperature]", "[current]")
_PREFIXES = "nano micro milli centi deci hecto kilo mega giga tera"
# The symbols that are run together, as in kJ/kgK. Only the first row takes prefixes: Pint would
# read cfm as a centifermi.
_PREFIXED = "m g s K W J N Pa V A Ω S Hz L l Wh cal bar rad Btu P St"
_UNPREFIXED = "d h hr min ft in lb hp % °C °F °R °K"
# What Pint lacks, or reads as a coulomb, a farad, the gas constant or a hundredth of a grade.
_OWN = {"C": "degC", "F": "degF", "R": "degR", "°": "degree", "centigrade": "degC", "lbm": "lb"}
_OWN |= {"psia": "psi", "kmph": "kph"}
_ALSO = {"°": "delta_degC", "lb": "lbf", "pound": "lbf", "mil": "thou"}
_LOGARITHMIC = ("decibel", "decade", "neper", "octave")


@dataclass(frozen=True)
class Unit:
    """A unit's size in SI, its dimension and, for a bare temperature scale, its zero in kelvin."""

    factor: float
    dimension: Dimension
    zero: float | None = None
    doubt: int = field(default=SURE, compare=False)

    def times(self, other: "Unit", power: float) -> "Unit":
        pairs = zip(self.dimension, other.dimension, strict=True)
        try:
            factor = self.factor * other.factor**power
        except (OverflowError, ZeroDivisionError):
            # Only an absurd power gets here. JavaScript gives infinity for it too.
            factor = math.inf
        dimension = tuple(a + power * b for a, b in pairs)
        return Unit(factor, dimension, None, max(self.doubt, other.doubt))

    def doubted(self, doubt: int) -> "Unit":
        return replace(self, doubt=max(self.doubt, doubt))

    def scaled(self, factor: float) -> "Unit":
        return replace(self, factor=factor * self.factor)


ONE = Unit(1.0, (0,) * len(_BASES))


@dataclass(frozen=True)
class Names:
    """``symbols`` and ``names`` are spelled exactly, and the ``loose`` ones in lower case.

    ``also`` gives a second meaning, and ``prefixes`` the size of each one that is spelled out.
    """

    symbols: dict[str, Unit]
    loose_symbols: dict[str, Unit]
    names: dict[str, Unit]
    loose_names: dict[str, Unit]
    also: dict[str, Unit]
    prefixes: dict[str, float]


@functools.cache
def known() -> Names:
    """Return the tables, for every unit of Pint's that is made of kg, m, s, K and A."""
    import pint

    registry: Any = pint.UnitRegistry()

    @functools.cache
    def measure(name: str) -> Unit | None:
        units = registry.UnitsContainer({name: 1})
        powers = registry.get_dimensionality(units)
        if name.startswith(_LOGARITHMIC) or not set(powers) <= set(_BASES):
            return None
        dimension = tuple(float(powers[base]) for base in _BASES)
        # Pint's root unit of mass is the gram.
        factor = (
            float(registry.get_root_units(units, check_nonmult=False)[0]) / 1000 ** dimension[0]
        )
        scale = dimension == (0, 0, 0, 1, 0)
        zero = registry.Quantity(0.0, name).to("K").magnitude if scale else None
        return Unit(factor, dimension, zero)

    def table(spellings: dict[str, str]) -> dict[str, Unit]:
        found = {word: measure(registry.get_name(name)) for word, name in spellings.items()}
        return {word: unit for word, unit in found.items() if unit}

    prefixes = {p: float(registry.get_root_units(f"{p}meter")[0]) for p in _PREFIXES.split()}
    symbols = table({s: s for s in f"{_PREFIXED} {_UNPREFIXED}".split()} | _OWN)
    letters = {registry.get_symbol(f"{p}meter")[:-1]: size for p, size in prefixes.items()}
    letters = {letter: size for letter, size in letters.items() if letter.isascii()}
    for letter, size in (letters | dict.fromkeys("µu", prefixes["micro"])).items():
        for symbol in _PREFIXED.split():
            # Mm and Ms are slips of the shift key, and hK is an hour kelvin.
            if not (letter.isupper() and symbol in "msl") and (letter != "h" or symbol == "Pa"):
                symbols.setdefault(letter + symbol, symbols[symbol].scaled(size))

    # Whether mw is mW or MW cannot be told, but Mw is MW, and MM is mm.
    alike = Counter(symbol.lower() for symbol in symbols)
    loose = {s.lower(): unit for s, unit in symbols.items() if alike[s.lower()] == 1 or s.islower()}
    loose |= {s.capitalize(): unit for s, unit in symbols.items() if s[0] == "M"}
    names = table({name: name for name in registry if name.isascii()})
    words = {name.lower(): unit for name, unit in names.items() if len(name) > 2}
    words |= {name: unit for name, unit in names.items() if name in words}
    return Names(symbols, loose, names, words, table(_ALSO), prefixes)
