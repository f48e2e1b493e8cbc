"""Fill ``<<expression>>`` in an exercise's text, which leaves TeX's braces alone.

The text and its expressions are the bank's own code. No student's text comes here.
"""

import functools
import inspect
import math
import re
from collections.abc import Mapping
from numbers import Real
from types import CodeType
from typing import Any

from heatcourse.common import text
from heatcourse.common.errors import CourseError

_FIELD = re.compile(r"<<(.+?)(?::(\d+))?>>|\$\$?")


@functools.cache
def _compiled(expression: str) -> CodeType:
    return compile(expression.strip(), f"<<{expression}>>", "eval")


def fill(template: str, values: Mapping[str, Any], *, exact: bool = False) -> str:
    """Put in each value, to four figures or to n for ``<<value:n>>``.

    With ``exact``, for a statement, no number is rounded unless it names its figures.

    >>> fill("a flux of <<q / 1000>> kW, or $<<q:2>>$", {"q": 1234567})
    'a flux of 1235 kW, or $1.2\\\\times10^{6}$'
    """
    in_math = False

    def replace(field: re.Match[str]) -> str:
        nonlocal in_math
        if not field[1]:
            in_math = not in_math
            return field[0]
        value = eval(_compiled(field[1]), {**vars(math), **values})
        if not isinstance(value, Real) and getattr(value, "shape", None) != ():
            return str(value)
        value = float(value)
        if not math.isfinite(value):
            raise CourseError(f"{field[0]} is {value}")
        if exact and not field[2] and not math.isclose(value, float(f"{value:.6g}"), rel_tol=1e-9):
            raise CourseError(f"{field[0]} is {value}: a statement's data must be round numbers")
        return text.number(value, int(field[2] or (6 if exact else 4)), tex=in_math)

    filled = _FIELD.sub(replace, inspect.cleandoc(template))
    if in_math:
        raise CourseError(f"a $ is not closed in {filled!r}")
    return filled
