"""Reduce the many ways to type a thing to one, by tables of patterns that the page uses too.

So a pattern must mean the same in JavaScript. It may not look behind, which old phones cannot do.
"""

import re
import unicodedata
from collections.abc import Iterable

from heatcourse.common.text import SUPERSCRIPTS

Rule = tuple[re.Pattern[str], str]


def pattern(source: str) -> re.Pattern[str]:
    """Compile a pattern in which, as in JavaScript, only ASCII counts as a digit or a letter."""
    return re.compile(source, re.ASCII)


def rules(*pairs: tuple[str, str]) -> list[Rule]:
    """Compile pairs of a pattern and its replacement."""
    return [(pattern(source), plain) for source, plain in pairs]


def rewrite(text: str, table: Iterable[Rule]) -> str:
    """Apply each rule in turn."""
    for found, plain in table:
        text = found.sub(plain, text)
    return text.strip(" ")


# Unicode's own folding would lose these meanings: it makes 10⁵ into 105, and 1½ into 11/2.
BEFORE_FOLDING = rules(
    (f"([{SUPERSCRIPTS}]+)", r"^(\1)"),
    (r"(\d) ?([¼-¾⅐-⅞])", r"\1 \2"),
    (r"(^|[^ ])([¼-¾⅐-⅞])", r"\1(\2)"),
    ("[º˚]", "°"),
    ("ℒ", r"\\mathcal{L}"),
)
AFTER_FOLDING = rules(
    (r"[\u200b-\u200f\u2060-\u2062\ufeff$`]|\\(?:left|right|displaystyle|boxed)\b|\\[()\[\]]", ""),
    (r"(?:[\x00-\x20\x85\u1680\u2028\u2029~∼]|\\[,;:! ])+", " "),
    (r"^ ?\*\*(.*)\*\* ?$", r"\1"),
    ("[−–—‐‑]", "-"),
    (r"\*\*", "^"),
    (r"[⋅∙•]|\\cdot", "·"),
    (r"\\times", "×"),
    ("∗", "*"),
    ("[∆△]", "Δ"),
    ("[÷⁄∕]", "/"),
    (r"\\approx|[≈≃≅]|==", "="),
    (r"\\(?:mathrm|mathit|text|textrm|operatorname) ?\{((?:[^{}]|\{[^{}]*\})*)\}", r"\1"),
    (r"\{,\}", ","),
    (r"\^ ?[({]([-+]?[0-9.]+)[)}]", r"^\1"),
    ("[’′]", "'"),
    (r"\\[dt]frac", r"\\frac"),
    (" +", " "),
)


def plain(text: str) -> str:
    r"""Give one form to a space, a minus, a power and a product, in Unicode or in TeX.

    >>> plain("４ × 10⁻³"), plain(r"$4\times10^{-3}$")
    ('4 × 10^-3', '4×10^-3')
    """
    return rewrite(unicodedata.normalize("NFKD", rewrite(text, BEFORE_FOLDING)), AFTER_FOLDING)
