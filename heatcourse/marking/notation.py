"""The ways to type a symbol: by name, as a Greek letter, or in TeX."""

import re
import unicodedata
from collections.abc import Mapping

from heatcourse.marking.rewriting import plain, rewrite, rules

GREEK = {
    letter: (str.capitalize if letter.isupper() else str.lower)(
        unicodedata.name(letter).split()[-1].replace("LAMDA", "LAMBDA")
    )
    for letter in "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ"
}
# What is within braces, to a depth of three more.
_BRACED = r"(?:[^{}]|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\})*"
SPELLINGS = rules(
    (" *#.*", ""),
    (r"\\overline", r"\\bar"),
    (r"\\frac ?(\d)(\d)", r"(\1/\2)"),
    *GREEK.items(),
    (r"\\var(?=epsilon|theta|phi|rho)", ""),
    (r"\\infty|∞", "inf"),
    (r"\\partial ?|∂", "d"),
    (r"\\mathcal ?(?:\{L\}|L)", "latent"),
    (r"\\(dot|bar) ?(?:\{(\\?[A-Za-z]+)\}|(\\[a-z]+|[A-Za-z]))", r"\2\3\1"),
    (r"\u0307", "dot"),
    (r"[\u0304\u0305]", "bar"),
    (rf"\\sqrt\[(\d)\] ?\{{({_BRACED})\}}", r"((\2)^(1/\1))"),
    (r"\\sqrt\[(\d)\]", r" root\1 "),
    ("∛", " cbrt "),
    ("√", " sqrt "),
    (r"\\", ""),
    (r"^\[([A-Za-z])\](?= ?=)", r"d\1"),
    (r"Delta[ _]?(?=[A-Za-z])", "d"),
    ('["”]', "''"),
    ("q'''", "qdot"),
    (r"_(?:\{([\w,]*)\}|\((\w*)\))", r"_\1\2"),
    # A value after one step of time.
    (r"(_\w+|[A-Za-z]\d)\^[({]?(?:[inp]\+1|new|next)[)}]?", r"\1_new"),
    (r"\b(?:sp|sympy|np|math)\.", ""),
    (r"\bRational\( ?(-?\d+), ?(\d+) ?\)", r"(\1/\2)"),
    (r"(sqrt|ln|exp)(?=\d)", r"\1 "),
    (r"log(?=\d)(?!10[ (\[{])", "log "),
    (r"(\d),(?=\d)", r"\1."),
    ("[·×]", "*"),
    (r"[.,; ]+$", ""),
    (" +", " "),
)


def tidy(text: str) -> str:
    r"""Write a formula in ASCII, with every symbol by name.

    >>> tidy("ρ ΔT q̇ R²"), tidy(r"\rho \Delta T \dot q R^{2}")
    ('rho dT qdot R^2', 'rho dT qdot R^2')
    """
    return rewrite(plain(text), SPELLINGS)


def spellings(shown: Mapping[str, str]) -> dict[str, str]:
    """Return the name for each tidied spelling, given how each name is shown in TeX."""
    found: dict[str, str] = {}
    for name, tex in shown.items():
        for word in (tidy(name), tidy(tex)):
            others = (
                word.replace("_", ""),
                re.sub(r"(?<=[A-Za-z])(?=(\d+|dot|bar)$)", "_", word),
                re.sub(r"^d(?=[A-Za-z]$)", "delta", word),
                re.sub(r"^d(?=[A-Za-z]$)", "delta_", word),
                word.replace("epsilon", "eps"),
            )
            found |= dict.fromkeys((word, *others), name)
    return found | {tidy(name): name for name in shown}
