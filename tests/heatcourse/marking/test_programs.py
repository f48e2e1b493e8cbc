"""A function is marked on its numbers, whatever holds them, and a refusal names its cause."""

import itertools
from decimal import Decimal
from fractions import Fraction

import mpmath
import numpy as np
import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import fsolve, minimize_scalar

from heatcourse.marking import programs

X = sp.Symbol("x")
VECTOR = [1.0, 2.5, 4.0]
TABLE = np.array([[1.0, 2, 3], [4, 5, 6]])


def mark(returned, expected, rel=1e-6, within=0):
    return programs.mark(lambda: returned, lambda: expected, [()], name="f", rel=rel, within=within)


def root():
    return fsolve(lambda x: x**2 - 6.25, 1)


@pytest.mark.parametrize(
    ("returned", "expected"),
    [
        (root(), 2.5),
        ([2.5], 2.5),
        ((root(),), 2.5),
        (np.array([[2.5]]), 2.5),
        (np.float32(2.5), 2.5),
        (2.5, [2.5]),
        (True, True),
        (np.inf, np.inf),
        (Decimal("2.5"), 2.5),
        (Fraction(5, 2), 2.5),
        (mpmath.mpf(2.5), 2.5),
        (mpmath.mpc(2.5, 1e-20), 2.5),
        (sp.sqrt(2), 1.41421356),
        (sp.solve(2 * X - 5), 2.5),
        (sp.solveset(2 * X - 5), 2.5),
        (np.array(sp.Rational(5, 2)), 2.5),
        (np.roots([1, -2.5, 1, -2.5]).max(), 2.5),
        (2.5 + 3e-8j, 2.5),
        ((1, root(), 4), VECTOR),
        ([[1], 2.5, np.array([[4]])], VECTOR),
        (np.array([VECTOR]), VECTOR),
        (np.array([VECTOR]).T, VECTOR),
        (VECTOR, np.array([VECTOR]).T),
        (sp.Matrix(VECTOR), VECTOR),
        (mpmath.matrix(VECTOR), VECTOR),
        (np.array([1, Fraction(5, 2), sp.Integer(4)]), VECTOR),
        (np.ma.array(VECTOR), VECTOR),
        (dict(enumerate(VECTOR)).values(), VECTOR),
        (np.fft.ifft(np.fft.fft([0, 0.3, 0.7, 0, -0.2, 0, 1])), [0, 0.3, 0.7, 0, -0.2, 0, 1]),
        (sp.Matrix(TABLE), TABLE),
        (mpmath.matrix(TABLE.tolist()), TABLE),
        (TABLE[None], TABLE),
        ([], []),
    ],
)
def test_the_right_numbers_are_right_in_any_form(returned, expected):
    assert mark(returned, expected).right
    if np.size(expected) and np.isfinite(expected).all():
        assert not mark(returned, 1.00001 * np.asarray(expected)).right


def test_a_generator_is_read_and_its_failure_is_the_students():
    assert mark((x for x in VECTOR), VECTOR).right
    assert "failed with `ZeroDivisionError" in mark((1 / x for x in [1, 0]), VECTOR).message
    assert "more than 1003 items" in mark(itertools.count(), VECTOR).message


@pytest.mark.parametrize(
    ("returned", "expected", "says"),
    [
        (2.5, [2.5, 2.5], "gave one number, and should give 2 numbers"),
        ([2.5], [2.5, 2.5], "gave one number, and should give 2 numbers"),
        ([2.5, 2.5], 2.5, "gave 2 numbers, in the shape (2,), and should give one number"),
        ([], 2.5, "gave 0 numbers"),
        (TABLE.T, TABLE, "shape (3, 2), and should give 6 numbers, in the shape (2, 3)"),
        (TABLE.ravel(), TABLE, "shape (6,)"),
        (TABLE[:, :2].T, TABLE[:, :2], "`4` at index `[0, 1]`, and should give `2`"),
        ([1, [2.5, 4]], VECTOR, "items of different lengths"),
        ("2.5", 2.5, "the text `'2.5'`"),
        (b"2.5", 2.5, "the text"),
        (np.array("2.5"), 2.5, "the text"),
        (np.array(["1", "2.5", "4"]), VECTOR, "the text `'1'`"),
        ((2.5, "K"), 2.5, "the text `'K'`"),
        (np.nan, 2.5, "not a number"),
        (sp.nan, 2.5, "not a number"),
        ([1, np.nan, 4], VECTOR, "(not a number) at index `[1]`"),
        (np.inf, 2.5, "gave `inf`"),
        (2.5, np.inf, "should give `inf`"),
        (-np.inf, np.inf, "gave `-inf`"),
        (2.5 + 1j, 2.5, "the complex number `2.5+1j`"),
        (np.array([1, 2.5 + 1j, 4]), VECTOR, "the complex number `2.5+1j` at index `[1]`"),
        (2.5 + sp.I, 2.5, "the complex number"),
        (1j, 0, "the complex number"),
        (np.ma.array(VECTOR, mask=[0, 1, 0]), VECTOR, "masked"),
        (2.5 * X, 2.5, "an expression in `x`"),
        ({2.5: 1}, 2.5, "type `dict`"),
        (set(VECTOR), VECTOR, "no order"),
        (minimize_scalar(lambda x: (x - 2.5) ** 2), 2.5, "type `OptimizeResult`"),
        (abs, 2.5, "type `builtin_function_or_method`"),
        ([1, None, 4], VECTOR, "gave `None`"),
        (None, 2.5, "`return` missing"),
    ],
)
def test_a_refusal_names_its_cause(returned, expected, says):
    verdict = mark(returned, expected)
    assert verdict.status == "wrong"
    assert says in verdict.message


def test_a_wide_tolerance_does_not_hide_an_imaginary_part():
    assert "complex" in mark(2.5 + 0.001j, 2.5, rel=0.01, within=0.1).message


@settings(derandomize=True, max_examples=25, deadline=None)
@given(st.integers(0, 1999))
def test_the_entry_that_differs_is_shown_wherever_it_is(index):
    expected = np.arange(1.0, 2001)
    returned = expected.copy()
    returned[index] = -7
    message = mark(returned, expected).message
    assert f"`-7` at index `[{index}]`, and should give `{index + 1}`" in message
    assert "right in 1999 of its 2000" in message


def test_enough_figures_are_shown_to_tell_two_numbers_apart():
    assert "`1.000000001`, and should give `1`" in mark(1 + 1e-9, 1, rel=1e-12).message


@pytest.mark.parametrize(("zero", "right"), [(1e-17, True), (-9e-10, True), (2e-9, False)])
def test_a_zero_is_held_as_tightly_as_the_smallest_other_answer(zero, right):
    cases = [(0,), (1e-3,), (1e9,)]
    verdict = programs.mark(lambda x: x or zero, float, cases, name="f", rel=1e-6, within=0)
    assert verdict.right == right


def test_a_function_cannot_spoil_the_cases():
    def doubled(values):
        values *= 2
        return values

    cases = [(np.array(VECTOR),)]
    assert programs.mark(doubled, lambda v: 2 * v, cases, name="f", rel=1e-6, within=0).right
    assert cases[0][0].tolist() == VECTOR
