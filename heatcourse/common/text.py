"""Numbers as the book prints them, and Markdown with mathematics as HTML."""

import functools
import html
import json
import math
import re
from collections.abc import Callable
from typing import Any

from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin

SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
PLAIN = "0123456789-+"
SUBSCRIPT = re.compile(r"_(?:\{([^}]*)\}|([^\W_]+|∞))")


def number(value: float, digits: int = 4, *, tex: bool = False) -> str:
    r"""Round to significant ``digits``, for text or for TeX.

    >>> number(-4.6875e-4, 3), number(0.25), number(4e6, tex=True)
    ('−4.69 × 10⁻⁴', '0.25', '4\\times10^{6}')
    """
    minus = "-" if tex else "−"
    if math.isnan(value):
        return r"\text{none}" if tex else "none"
    sign = minus if value < 0 else ""
    if math.isinf(value):
        return sign + (r"\infty" if tex else "∞")
    if 1e-3 <= abs(value) < 9000 and "e" not in (short := f"{abs(value):.{digits}g}"):
        return sign + short
    mantissa, _, power = f"{abs(value):.{digits - 1}e}".partition("e")
    exponent = int(power)
    plain = -3 <= exponent < 6
    shown = mantissa
    if plain:
        grouping = "," if exponent > 3 else ""
        shown = format(float(f"{mantissa}e{power}"), f"{grouping}.{max(digits - 1 - exponent, 0)}f")
    if "." in shown:
        shown = shown.rstrip("0").rstrip(".")
    if plain:
        return sign + shown.replace(",", r"\," if tex else "\N{NO-BREAK SPACE}")
    if tex:
        return rf"{sign}{shown}\times10^{{{exponent}}}"
    return f"{sign}{shown} × 10{str(exponent).translate(str.maketrans(PLAIN, SUPERSCRIPTS))}"


def quantity(value: float | str, unit: str = "", digits: int = 4) -> str:
    """Return a number, or a word, with its unit."""
    shown = value if isinstance(value, str) else number(float(value), digits)
    return f"{shown} {unit}".rstrip()


def counted(count: int, noun: str) -> str:
    """Return a count with its noun.

    >>> counted(1, "mark"), counted(3, "mark")
    ('1 mark', '3 marks')
    """
    return f"1 {noun}" if count == 1 else f"{count} {noun}s"


def together(text: str) -> str:
    r"""Keep a temperature on one line with its unit.

    >>> together("at 50 °C, or in °C")
    'at 50\xa0°C, or in °C'
    """
    return re.sub(r"(?<=\d) (?=°C)", "\N{NO-BREAK SPACE}", text)


def subscripted(text: str) -> str:
    """Return plain text as HTML, with ``T_s`` and ``q_{in}`` as subscripts."""
    return SUBSCRIPT.sub(lambda m: f"<sub>{m[1] or m[2]}</sub>", html.escape(text))


def markdown_parser(maths: Callable[[str, bool], str]) -> MarkdownIt:
    """Return a parser of an author's Markdown: tables and ``$…$``, but no HTML.

    ``maths`` turns TeX into HTML, and is told whether it is displayed.
    """

    def render(source: str, options: dict[str, Any]) -> str:
        return maths(source, options["display_mode"])

    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    return parser.use(dollarmath_plugin, renderer=render, double_inline=True, allow_labels=False)


def _for_mathjax(tex: str, display: bool) -> str:
    left, right = (r"\[", r"\]") if display else (r"\(", r"\)")
    return left + html.escape(tex) + right


@functools.cache
def _parser() -> MarkdownIt:
    return markdown_parser(_for_mathjax)


def to_html(markdown: str, *, inline: bool = False) -> str:
    """Return Markdown as HTML, with its mathematics delimited for MathJax."""
    return together(_parser().renderInline(markdown) if inline else _parser().render(markdown))


def script_data(data: object) -> str:
    """Return ``data`` as a JSON script element that no string inside it can close."""
    text = json.dumps(data, ensure_ascii=False, separators=(",", ":"), allow_nan=False)
    safe = text.replace("</", "<\\/").replace("<!--", "\\u003c!--")
    return f'<script type="application/json">{safe}</script>'
