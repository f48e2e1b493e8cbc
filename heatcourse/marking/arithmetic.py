"""Read the numerals and the arithmetic with which an answer starts.

``static/arithmetic.js`` is its twin.
"""

import math
import re

from heatcourse.marking import formula
from heatcourse.marking.rewriting import pattern, rules

_DIGITS = r"\d+(?:[ ']\d{3}(?!\d))*(?:[.,]\d+)*\.?|[.,]\d+"
_WORD = r"(?:pi(?![A-Za-z])|sqrt|exp|ln)"

FORMS = rules(
    ("π", "pi"),
    ("√", "sqrt"),
    (r"\b(?:np|math)\.", ""),
    (r"\b(?:float\d*|array)\(+([^()]*)\)+", r"\1"),
    (r"(\d)_(?=\d{3})", r"\1"),
    # A raised dot is a decimal point to some, and a product to others.
    (r"(^|[^\d.,])0·(?=\d)", r"\g<1>0."),
    (r"(^|[^\d.,^])\d+·(?!10[-^])\d+(?![\d.,])", r"\1?"),
    (r"frac(\([^()]*\))(\([^()]*\))", r"(\1/\2)"),
    (r"(sqrt|ln)(?=\d)", r"\1 "),
    (r"([\d.]),? ?[eE] ?([-+]?) ?(?=\d)", r"\1e\2"),
    # A power that has lost its superscript, or its sign for times.
    (r"([\d.]) ?[×xX·] ?10-(?=\d)", r"\1*10^-"),
    (r"([\d.]) 10\^", r"\1*10^"),
    (rf"([\d.)]|pi) ?[×xX·] ?(?=[-+(]*(?:\.?\d|{_WORD}))", r"\1*"),
    (r"(\d) ?thousand\b", r"\1*1e3"),
    (r"(\d) ?millions?\b", r"\1*1e6"),
    (r"\b(0[.,]0\d\d) (\d{1,3})\b(?![/.,])", r"\1\2"),
    (r"(^|[-= ])(\d+) (\d\d?/\d\d?)\b", r"\1(\2+\3)"),
    # The 1 of 1/s belongs to the unit.
    (rf"([\d.)] \(?|\()1 ?/ ?(?!{_WORD})(?=\(?[A-Za-z°µ])", r"\1/"),
)
PATTERNS = {
    "head": pattern(rf"^(?:{_DIGITS}|e[-+]?\d+|{_WORD}|[-+*/^() ])*"),
    "loose_end": pattern(r"[-+*/^( ]*$"),
    "numeral": pattern(_DIGITS),
    "two_way": pattern(r"^[1-9]\d{0,2}[.,]\d{3}$"),
    "ungrouped": pattern(r"^\d*[.,]?\d*$"),
    "by_commas": pattern(r"^[1-9](\d{0,2}(,\d{3})+|\d?(,\d\d)+,\d{3})(\.\d*)?$"),
    "by_points": pattern(r"^[1-9]\d{0,2}(\.\d{3})+(,\d*)?$"),
}


def cut(text: str) -> tuple[str, str]:
    """Return the arithmetic with which a tidied answer starts, and the rest.

    >>> cut("2*pi /s")
    ('2*pi', '/s')
    """
    head = PATTERNS["loose_end"].sub("", PATTERNS["head"].findall(text)[0])
    return head, text[len(head) :].lstrip(" *,")


def two_way(text: str) -> list[str]:
    """Return the numerals, such as 1,250, whose comma may mark decimals or thousands."""
    found = PATTERNS["numeral"].findall(text)
    return [digits for digits in found if "," in digits and PATTERNS["two_way"].search(digits)]


def decimal_mark(digits: str, decimal: str = "") -> str | None:
    """Return "point" or "comma", ``decimal`` if either fits, or None if neither does."""
    bare = re.sub("[ ']", "", digits)
    if PATTERNS["two_way"].search(digits) or bare.isdigit():
        return decimal
    if PATTERNS["ungrouped"].search(bare):
        return "comma" if "," in bare else "point"
    if PATTERNS["by_commas"].search(bare):
        return "point"
    return "comma" if PATTERNS["by_points"].search(bare) else None


def value(head: str, decimal: str = "") -> float:
    """Work out some arithmetic, or return NaN."""

    def with_point(numeral: re.Match[str]) -> str:
        digits, mark = re.sub("[ ']", "", numeral[0]), decimal_mark(numeral[0], decimal)
        if mark == "comma" or (mark == "" and "," in digits):
            return digits.replace(".", "").replace(",", ".")
        return "?" if mark is None else digits.replace(",", "")

    try:
        tree = formula.parse(PATTERNS["numeral"].sub(with_point, head))
    except formula.Unreadable:
        return math.nan
    if tree.symbols() or any(node.text == "e" for node in tree.walk()):
        return math.nan
    result = formula.evaluate(tree, {})
    # 45-50 is a range, which is two answers.
    is_range = tree.kind == "-" and all(arg.kind == "number" for arg in tree.args) and result < 0
    return math.nan if is_range else result
