"""Markdown as HTML whose mathematics is MathML, so that a page needs no script, font or host."""

import functools
import html
import re
from collections.abc import Sequence
from typing import Any
from xml.etree import ElementTree

from latex2mathml.converter import convert_to_element
from markdown_it import MarkdownIt
from markdown_it.common.utils import escapeHtml
from markdown_it.token import Token
from markupsafe import Markup

from heatcourse.common.text import markdown_parser

# TeX that latex2mathml misreads, and an equivalent that it reads.
_REWRITES = (
    (r"\\(mathcal|mathbf|mathbb|mathrm|boldsymbol)\b *([A-Za-z]|\\[A-Za-z]+)", r"\\\1{\2}"),
    (r"\\(begin|end)\{(?:aligned|split)\}", r"\\\1{align*}"),
    (r"\\(begin|end)\{gathered\}", r"\\\1{matrix}"),
    (r"(?:\{\})?\^(?:\\circ\b|\{\\circ\}) *", r"\\text{°}"),
    (r"\\(?:mathrm|operatorname)\{([A-Za-z]+)\}", r"\\text{\1}"),
    (r"\{\\rm ([A-Za-z]+)\}", r"{\\text{\1}}"),
    (r"\{,\}", r"\\text{,}"),
    (r"\\tag\{([^{}]*)\}", r"\\qquad\\text{(\1)}"),
)
# A number that is data, and not an index, a power or the start of a list.
_NUMBER = re.compile(
    r"(?:(?<![\w^#.])|(?<=\\times)|(?<=\\cdot))(?!(?<![^\n])[0-9]+[.)]\s)([0-9]+(?:\.[0-9]+)?)"
)
_STAND_IN = "7395186042"
_FUNCTION = re.compile(r"(arc|ar|a)?(sin|cos|tan|cot|sec)h?|ln|log|exp|i?erfc?|max|min|lim")
_PRIMES = re.compile(r"\\text\{[^{}]*\}|('+)(?:\^(?:\{([^{}]*)\}|(\w)))?")
# The space before a unit, or inside one such as W/(m K).
_UNIT = re.compile(
    r"(?<=[0-9⁰¹²³⁴-⁹]) (?=°|%|(?:[µmckMG]?(?:[msgKWJVAN]|Pa)|min|h)(?![A-Za-z]))| (?=K\))"
)


def _raised(found: re.Match[str]) -> str:
    """Write primes as the superscript that TeX makes of them, joined to any that follows."""
    if not found[1]:
        return found[0]
    primes = "′″‴⁗"[len(found[1]) - 1] if len(found[1]) < 5 else "′" * len(found[1])
    return f"^{{{primes}{found[2] or found[3] or ''}}}"


def mathml(tex: str, display: bool = False) -> str:
    """Return TeX as MathML, or as its source if it cannot be converted."""
    source = _PRIMES.sub(_raised, tex)
    for pattern, equivalent in _REWRITES:
        source = re.sub(pattern, equivalent, source)
    try:
        root = convert_to_element(source, display="block" if display else "inline")
    except Exception:  # It has a class of error for each slip, and no base class.
        return f'<code class="tex">{html.escape(tex)}</code>'
    del root.attrib["xmlns"]
    for element in list(root.iter()):
        # The converter leaves entities in its text, and its own writer then escapes nothing.
        element.text = element.text and html.unescape(element.text)
        element.attrib.pop("href", None)
    for element in list(root.iter()):
        _adjust(element)
    return ElementTree.tostring(root, encoding="unicode")


def _adjust(element: ElementTree.Element) -> None:
    """Set as TeX does what a browser's MathML would set otherwise."""
    if element.tag == "mo" and element.text in set("/|.∂∇") and "fence" not in element.attrib:
        element.attrib |= {"lspace": "0", "rspace": "0", "stretchy": "false"}
    if element.tag == "mi" and re.fullmatch("[Α-Ω]", element.text or ""):
        element.set("mathvariant", "normal")
    if element.get("mathvariant") == "bold-italic":
        # Chromium knows no variant but "normal".
        element.set("style", "font-weight: bold")
    if element.tag == "msup" and re.fullmatch("[′″‴⁗]+", primes := "".join(element[1].itertext())):
        # A prime's glyph is small and raised already, and Chromium would shrink and raise it again.
        element.tag, element[1] = "mrow", ElementTree.Element("mo", lspace="0.1em", rspace="0")
        element[1].text = primes
    if element.tag == "mo" and {"fence", "minsize"} & set(element.attrib):
        element.attrib |= {"lspace": "0", "rspace": "0"}
    if element.tag == "mover" and element[-1].text in ("―", "¯"):
        # As a glyph, a bar does not stretch, and at a page's size it merges with a tall letter.
        element.tag, element.attrib = "mrow", {"class": "overline"}
        del element[-1]
    elif element.tag == "mover" and element[-1].text in set("˙¨"):
        element.set("accent", "true")
    if element.tag != "mrow":
        return
    children, spaced = list(element), []
    for n, child in enumerate(children):
        base = child[0] if child.tag in ("msub", "msup") else child
        name = base.text or ""
        # An upright "min" may be the unit.
        named = base.tag == "mi" or (base.tag == "mtext" and name not in ("min", "max"))
        function = named and _FUNCTION.fullmatch(name)
        before = children[n - 1] if n else None
        closed = before is not None and (before.tag not in ("mo", "mspace") or before.text == ")")
        if child.text == "−" and before is not None and before.text in set("=≈<>≤≥([,→∝∼×"):
            child.set("form", "prefix")
        if function and closed:
            spaced.append(ElementTree.Element("mspace", width="0.167em"))
        spaced.append(child)
        if function and n + 1 < len(children) and children[n + 1].tag not in ("mo", "mspace"):
            spaced.append(ElementTree.Element("mspace", width="0.167em"))
    element[:] = spaced


@functools.cache
def _parser() -> MarkdownIt:
    def prose(_: Any, tokens: Sequence[Token], n: int, *__: Any) -> str:
        return _UNIT.sub("\N{NO-BREAK SPACE}", escapeHtml(tokens[n].content))

    parser = markdown_parser(functools.lru_cache(maxsize=5000)(mathml))
    parser.add_render_rule("text", prose)
    return parser


def render(markdown: str, inline: bool = False) -> str:
    """Return Markdown as HTML, the slow way."""
    return _parser().renderInline(markdown) if inline else _parser().render(markdown)


class _Wording:
    """A text with gaps for its numbers, typeset once for the whole class.

    Its first use is also typeset in full. If that differs, the short cut is never taken.
    """

    def __init__(self, words: tuple[str, ...], inline: bool) -> None:
        gaps = [f"{_STAND_IN}{n:04d}" for n in range(len(words) - 1)]
        marked = "".join(word + gap for word, gap in zip(words, [*gaps, ""], strict=True))
        self.parts = re.split(rf"{_STAND_IN}([0-9]{{4}})", render(marked, inline))
        self.sound: bool | None = None if gaps else True

    def filled(self, numbers: list[str]) -> str:
        return "".join(numbers[int(part)] if n % 2 else part for n, part in enumerate(self.parts))


_wording = functools.lru_cache(maxsize=2000)(_Wording)


def _typeset(markdown: str, inline: bool) -> Markup:
    if _STAND_IN not in markdown:
        pieces = _NUMBER.split(markdown)
        wording = _wording(tuple(pieces[::2]), inline)
        filled = wording.filled(pieces[1::2])
        if wording.sound is None:
            wording.sound = filled == render(markdown, inline)
        if wording.sound:
            return Markup(filled)
    return Markup(render(markdown, inline))


def block(markdown: str) -> Markup:
    """Return an author's Markdown as paragraphs. Never pass it a student's text."""
    return _typeset(markdown, inline=False)


@functools.lru_cache(maxsize=2000)
def inline(markdown: str) -> Markup:
    """Return one line of an author's Markdown."""
    return _typeset(markdown, inline=True)
