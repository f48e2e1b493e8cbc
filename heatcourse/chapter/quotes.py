"""Numbers that the prose quotes, as {q}`120 kW = wall.q_in`, checked against the computation."""

import re
from collections.abc import Iterable
from typing import Any

from heatcourse.common.errors import CheckFailed, CourseError
from heatcourse.marking import units

ROLE = re.compile(r"\{q\}`([^`]*)`")
_QUOTED = re.compile(r"([-+]?\d+(?: \d{3})*)(?:\.(\d+))?(?: ?× ?10\^([-+]?\d+))? ?(.*)")


def split(quote: str) -> tuple[str, str]:
    """Return the text to print, and the Python expression that it must agree with."""
    shown, equals, expression = " ".join(quote.split()).partition(" = ")
    if not equals:
        raise CourseError(f"{{q}}`{quote}` must read {{q}}`number unit = expression`")
    return shown, expression


def agrees(shown: str, value: float) -> bool:
    """Say whether ``shown`` is the SI ``value``, correctly rounded. °C is not converted.

    A whole number's last zeros may be padding, but it always claims two figures.

    >>> agrees("−4.69 × 10⁻⁴ K/s", -4.6875e-4), agrees("120 kW", 123e3), agrees("100 kW", 123e3)
    (True, True, False)
    """
    found = _QUOTED.fullmatch(units.tidy(shown))
    if not found:
        raise CourseError(f"{shown!r} must be a number, and then its unit if it has one")
    whole, decimals = found[1].replace(" ", ""), found[2] or ""
    figures = whole.lstrip("+-")
    padding = min(len(figures) - len(figures.rstrip("0")), max(len(figures) - 2, 0))
    last_place = 10.0 ** (-len(decimals) if decimals else padding)
    scale = 10.0 ** int(found[3] or 0) * units.parse(found[4]).factor
    return abs(value / scale - float(f"{whole}.{decimals}0")) <= 0.500001 * last_place


def check(quotes: Iterable[str], namespace: dict[str, Any]) -> None:
    """Raise CheckFailed, listing every quote that the chapter's final variables do not bear out."""
    faults = []
    for quote in quotes:
        try:
            shown, expression = split(quote)
            value = float(eval(expression, namespace))
            if not agrees(shown, value):
                faults.append(f"the text says {shown}, but {expression} is {value:.6g} in SI")
        except Exception as error:
            faults.append(f"{{q}}`{quote}`: {type(error).__name__}: {error}")
    if faults:
        raise CheckFailed("a quoted result is wrong:\n" + "\n".join(faults))
