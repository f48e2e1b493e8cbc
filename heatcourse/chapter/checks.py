"""The checks that a chapter makes of its own derivations and numbers.

A failed check stops the build. In a notebook it only says so, because there the likely cause is
a student who has changed the problem on purpose.
"""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from heatcourse.common import medium
from heatcourse.common.errors import CheckFailed
from heatcourse.marking.equivalence import Ranges, equivalent


def verify(first: Any, second: Any, claim: str, *, ranges: Ranges | None = None) -> None:
    """Check that two SymPy expressions, equations, matrices or lists are equal.

    ``claim`` says in words what that shows. ``ranges`` confines symbols, as ``{"x": (0, 1)}``.
    """
    _report(equivalent(first, second, ranges), claim, first, second)


def agree(
    first: ArrayLike, second: ArrayLike, claim: str, *, rel: float = 1e-9, within: float = 0
) -> None:
    """Check that two numbers or arrays agree to ``rel`` of the second, plus ``within``."""
    a, b = np.asarray(first, dtype=float), np.asarray(second, dtype=float)
    holds = a.size > 0 and b.size > 0 and np.allclose(a, b, rtol=rel, atol=within)
    _report(bool(holds), claim, a, b)


def _report(holds: bool, claim: str, first: object, second: object) -> None:
    if holds:
        medium.markdown(f"✓ *Checked:* {claim}.")
    elif medium.current() == "notebook":
        medium.markdown(f"*Not so for your version of the problem:* {claim}.")
    else:
        raise CheckFailed(f"it is not true that {claim}:\n{first}\nis not\n{second}")
