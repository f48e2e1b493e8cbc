"""Mark a function that a student passes in their own notebook.

The numbers are marked, and not what holds them: ``fsolve``'s array of one item is a number, and a
column is a vector. Nothing is broadcast, and text is never read as a number.
"""

import copy
import itertools
from collections.abc import Callable, Iterable, Mapping, Sequence, Set
from typing import Any

import numpy as np
from numpy.typing import NDArray

from heatcourse.marking.verdict import UNANSWERED, Verdict

# An imaginary part below this share of the real one is rounding. At a double root, that of
# np.roots is the square root of the machine's precision.
ROUNDING = 1e-7
# A generator may never end, so it is read no further than this beyond the size of the answer.
SPARE = 1000


class _NotNumbers(Exception):
    """Says what a function returned in place of numbers."""


def mark(
    answer: Any,
    reference: Callable[..., Any],
    cases: Sequence[tuple[Any, ...]],
    *,
    name: str,
    rel: float,
    within: float,
) -> Verdict:
    """Mark the function that was to be called ``name``, against ``reference`` on each case.

    A number may be out by ``within`` plus ``rel`` of its right value. Where that allows nothing,
    at an expected 0, ``rel`` is taken of the smallest other number that any case expects.
    """
    if not callable(answer):
        return Verdict("unreadable", f"Pass the function itself, as `{name}` with no brackets.")

    def expect(case: tuple[Any, ...]) -> NDArray[np.float64]:
        return np.asarray(reference(*copy.deepcopy(case)), dtype=float)

    for case in cases:
        call = f"`{name}({', '.join(map(_brief, case))})`"
        expected = expect(case)
        try:
            returned = answer(*copy.deepcopy(case))
            if returned is ...:
                return UNANSWERED
            if returned is None:
                return Verdict("wrong", f"{call} returned nothing. Is a `return` missing?")
            got = _numbers(returned, expected.size + SPARE)
        except _NotNumbers as found:
            return Verdict("wrong", f"{call} gave {found}. It should give {_shape(expected)}.")
        except Exception as error:
            return Verdict("wrong", f"{call} failed with `{type(error).__name__}: {error}`.")
        size = np.where(np.isfinite(expected), abs(expected), 0)
        if within == 0 and (expected == 0).any():
            sizes = (abs(value) for other in cases for value in expect(other).flat)
            size[expected == 0] = min((s for s in sizes if 0 < s < np.inf), default=1)
        if fault := _fault(got, expected, within + rel * size):
            return Verdict("wrong", f"{call} {fault}")
    return Verdict("right", f"Right, on all {len(cases)} cases.")


def _numbers(value: Any, most: int) -> NDArray[np.complex128]:
    """Return the numbers in ``value`` as an array, reading at most ``most`` from an iterable."""
    if np.ma.is_masked(value):
        raise _NotNumbers("a masked value")
    if symbols := getattr(value, "free_symbols", None):
        raise _NotNumbers(f"an expression in `{', '.join(sorted(map(str, symbols)))}`")
    if hasattr(value, "__array__"):
        value = np.asarray(value)
        if value.dtype.kind in "biufc":
            return np.array(value, dtype=complex)
    if hasattr(value, "tolist"):
        value = value.tolist()  # An mpmath matrix would iterate as if it were flat.
    if isinstance(value, str | bytes):
        raise _NotNumbers(f"the text `{value[:40]!r}`")
    if isinstance(value, Set) and len(value) > 1:
        raise _NotNumbers("a set, which has no order")
    if isinstance(value, Iterable) and not isinstance(value, Mapping):
        items = [_numbers(item, most) for item in itertools.islice(value, most + 1)]
        if len(items) > most:
            raise _NotNumbers(f"more than {most} items")
        if len({item.shape for item in items}) > 1:
            items = [item.squeeze() for item in items]
        if len({item.shape for item in items}) > 1:
            raise _NotNumbers("items of different lengths")
        return np.array(items, dtype=complex)
    try:
        return np.array(complex(value))
    except TypeError:
        found = "`None`" if value is None else f"a value of type `{type(value).__name__}`"
        raise _NotNumbers(found) from None


def _fault(
    got: NDArray[np.complex128], expected: NDArray[np.float64], tolerance: NDArray[np.float64]
) -> str:
    """Return what is wrong with ``got``, to follow the call in a sentence, or "" if nothing is."""
    if got.squeeze().shape != expected.squeeze().shape:
        return f"gave {_shape(got)}, and should give {_shape(expected)}."
    got = got.reshape(expected.shape)
    # A Fourier transform leaves rounding in proportion to its largest entry, even in a zero.
    largest = abs(expected[np.isfinite(expected)]).max(initial=0)
    rounding = np.where(expected == 0, tolerance, ROUNDING * abs(got.real) + 1e-12 * largest)
    real = abs(got.imag) <= np.minimum(rounding, tolerance)
    with np.errstate(invalid="ignore"):
        right = real & ((got.real == expected) | (abs(got.real - expected) <= tolerance))
    if right.all():
        return ""
    first = tuple(np.argwhere(~right)[0].tolist())
    theirs, ours = got[first].real if real[first] else got[first], expected[first]
    # Seven figures, or as many more as it takes to show the difference.
    figures = next((n for n in range(7, 17) if f"{theirs:.{n}g}" != f"{ours:.{n}g}"), 17)
    shown = f"`{theirs:.{figures}g}`"
    if np.isnan(theirs):
        shown = "`nan` (not a number)"
    elif not real[first]:
        shown = f"the complex number {shown}"
    if expected.size == 1:
        return f"gave {shown}, and should give `{ours:.{figures}g}`."
    return (
        f"gave {shown} at index `{list(first)}`, and should give `{ours:.{figures}g}` there. "
        f"It is right in {right.sum()} of its {right.size} entries."
    )


def _shape(array: NDArray[Any]) -> str:
    if array.size == 1:
        return "one number"
    return f"{array.size} numbers, in the shape {array.shape}"


def _brief(value: Any) -> str:
    if isinstance(value, np.ndarray):
        return np.array2string(value, precision=7, threshold=12, separator=", ").replace("\n", "")
    return getattr(value, "__name__", None) or repr(value)
