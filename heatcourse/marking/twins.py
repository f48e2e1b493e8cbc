"""The scripts that mark on the page: the twins in ``static/``, and the tables that Python gives them."""

import json
import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from heatcourse.marking import (
    arithmetic,
    formula,
    notation,
    numbers,
    phrases,
    rewriting,
    typed_algebra,
    typed_equation,
    unit_names,
    units,
)

STATIC = Path(__file__).parent / "static"
# Each uses only those before it.
_ORDER = "rewriting units formula arithmetic quantity numbers typed_equation typed_algebra typeset"


def script() -> str:
    """Return the twins as one script, which needs :func:`data` before it."""
    body = "\n".join((STATIC / f"{name}.js").read_text("utf-8") for name in _ORDER.split())
    return (
        '"use strict";\n'
        "const [heatcourseMark, heatcourseMarkAlgebra, heatcourseTypeset] = (() => {\n"
        f"{body}\nreturn [markNumber, markAlgebra, typesetAlgebra];\n}})();\n"
    )


def data() -> str:
    """Return the script that holds Python's patterns, units, limits and messages."""
    tables = {
        "beforeFolding": _rules(rewriting.BEFORE_FOLDING),
        "afterFolding": _rules(rewriting.AFTER_FOLDING),
        "greek": list(notation.GREEK.values()),
        "units": _units(),
        "formula": {
            "patterns": _patterns(formula.PATTERNS),
            "words": formula.WORDS,
            "messages": formula.MESSAGES,
            "deepest": formula.DEEPEST,
        },
        "arithmetic": {
            "patterns": _patterns(arithmetic.PATTERNS),
            "forms": _rules(arithmetic.FORMS),
        },
        "phrases": {"patterns": _patterns(phrases.PATTERNS), "around": _rules(phrases.AROUND)},
        "numbers": {"messages": numbers.MESSAGES, "longest": numbers.LONGEST},
        "equation": {
            "patterns": _patterns(typed_equation.PATTERNS),
            "spellings": _rules(notation.SPELLINGS),
            "messages": typed_equation.MESSAGES,
            "longest": typed_equation.LONGEST,
            "lower": typed_equation.LOWER,
            "higher": typed_equation.HIGHER,
            "negative": typed_equation.NEGATIVE,
            "datum": typed_equation.DATUM,
        },
        "algebra": {
            "messages": typed_algebra.MESSAGES,
            "exact": typed_algebra.EXACT,
            "fourFigures": typed_algebra.FOUR_FIGURES,
            "widest": typed_algebra.WIDEST,
            "close": typed_algebra.CLOSE,
        },
    }
    return f"const HEATCOURSE = {json.dumps(tables, separators=(',', ':'))};\n"


def _rules(table: Sequence[rewriting.Rule]) -> list[tuple[str, str]]:
    def replacement(plain: str) -> str:
        return re.sub(r"\\(?:g<)?(\d|\\)>?", lambda m: "\\" if m[1] == "\\" else f"$0{m[1]}", plain)

    return [(found.pattern, replacement(plain)) for found, plain in table]


def _patterns(table: Mapping[str, re.Pattern[str]]) -> dict[str, str]:
    return {name: found.pattern for name, found in table.items()}


def _units() -> dict[str, object]:
    known = dict(vars(unit_names.known()))
    prefixes = known.pop("prefixes")
    places: dict[unit_names.Unit, int] = {}
    tables = {
        name: {word: places.setdefault(unit, len(places)) for word, unit in table.items()}
        for name, table in known.items()
    }
    return {
        **tables,
        "sizes": [(unit.factor, unit.dimension, unit.zero) for unit in places],
        "prefixes": prefixes,
        "patterns": _patterns(units.PATTERNS),
        "spellings": _rules(units.SPELLINGS),
        "metre": _rules(units.METRE),
        "apart": _rules(units.APART),
        "loose": units.LOOSE,
        "most": units.MOST_READINGS,
    }
