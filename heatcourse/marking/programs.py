"""Mark a function that a student passes in their own notebook."""

import copy
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from heatcourse.marking.verdict import UNANSWERED, Verdict


def mark(
    answer: Any,
    reference: Callable[..., Any],
    cases: Sequence[tuple[Any, ...]],
    *,
    name: str,
    rel: float,
    within: float,
) -> Verdict:
    """Mark the function that was to be called ``name``, against ``reference`` on each case."""
    if not callable(answer):
        return Verdict("unreadable", f"Pass the function itself, as `{name}` with no brackets.")
    for case in cases:
        call = f"`{name}({', '.join(map(_brief, case))})`"
        expected = np.asarray(reference(*copy.deepcopy(case)), dtype=float)
        try:
            returned = answer(*copy.deepcopy(case))
            if returned is ...:
                return UNANSWERED
            if returned is None:
                return Verdict("wrong", f"{call} returned nothing. Is a `return` missing?")
            got = np.asarray(returned, dtype=float)
        except Exception as error:
            return Verdict("wrong", f"{call} failed with `{type(error).__name__}: {error}`.")
        if got.shape != expected.shape:
            return Verdict(
                "wrong", f"{call} has shape {got.shape}, and should have {expected.shape}."
            )
        if not np.allclose(got, expected, rtol=rel, atol=within):
            return Verdict(
                "wrong", f"{call} gave `{_brief(got)}`, and should give `{_brief(expected)}`."
            )
    return Verdict("right", f"Right, on all {len(cases)} cases.")


def _brief(value: Any) -> str:
    if isinstance(value, np.ndarray):
        return np.array2string(value, precision=7, threshold=6, separator=", ").replace("\n", "")
    return getattr(value, "__name__", None) or repr(value)
