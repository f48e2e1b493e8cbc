"""The box in which a reader types a derivation's result, with the symbols that it may hold."""

from collections.abc import Mapping, Sequence
from html import escape
from typing import Any

import sympy as sp

from heatcourse.chapter.equations import tex
from heatcourse.common import text
from heatcourse.exercises.problems import Derivation

_TYPING = (
    "A space multiplies, and <code>^</code> gives a power. You may use <code>pi</code>, "
    "<code>sqrt</code>, <code>exp</code>, <code>ln</code>, <code>tanh</code> and the like."
)


def shown(problem: Derivation, key: Mapping[str, Any]) -> dict[str, str]:
    """Return the TeX of each symbol, and of each name in what is sought."""
    sought = dict(zip(key["sought"], problem.sought.split("-"), strict=False))
    return sought | {n: problem.notation.get(n) or tex(sp.Symbol(n)) for n in key["names"]}


def html(id: str, sought: str, names: Sequence[str], shown: Mapping[str, str]) -> str:
    """Return the form. A button for each symbol spares a phone its underscores and its Greek."""
    buttons = "".join(_button(name, shown[name]) for name in names)
    result = _maths(f"{sought} =") if sought else ""
    hidden = ' class="visually-hidden"' if sought else ""
    return (
        '<form class="hc-algebra">'
        f'<div class="hc-symbols" role="group" aria-label="Symbols">Symbols: {buttons}</div>'
        f'<div class="hc-entry"><label for="{id}-typed"><span{hidden}>Your answer: </span>{result}'
        f'</label><input type="text" id="{id}-typed" aria-describedby="{id}-names {id}-typing" '
        'autocomplete="off" autocapitalize="off" autocorrect="off" spellcheck="false" disabled>'
        "<button disabled>Check</button></div>"
        f'<span id="{id}-names" hidden>The symbols are {escape(", ".join(names))}.</span>'
        f'<p class="hc-typing" id="{id}-typing">{_TYPING}</p>'
        '<div class="hc-preview" aria-live="polite" aria-atomic="true"></div>'
        '<div class="hc-feedback" role="status"></div></form>'
    )


def _button(name: str, tex: str) -> str:
    spelled = "" if tex in (name, rf"\mathrm{{{name}}}") else f"<code>{escape(name)}</code>"
    return (
        f'<button type="button" data-symbol="{escape(name)}" aria-label="Insert {escape(name)}" '
        f"disabled>{_maths(tex)}{spelled}</button>"
    )


def _maths(source: str) -> str:
    return text.to_html(f"${source}$", inline=True)
