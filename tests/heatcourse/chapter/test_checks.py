"""The checks that a chapter makes: of expressions, of numbers and of quoted results."""

import numpy as np
import pytest
import sympy as sp
from hypothesis import given
from hypothesis import strategies as st

import heatcourse as hc
from heatcourse.chapter import quotes
from heatcourse.common import medium, text
from heatcourse.marking.equivalence import equivalent

x, t, k = sp.symbols("x t k")
T, U = sp.Function("T")(x, t), sp.Function("U")(x, t)


@pytest.mark.parametrize(
    ("first", "second", "equal"),
    [
        (sp.sin(x) ** 2, 1 - sp.cos(x) ** 2, True),
        (sp.erfc(x), 1 - sp.erf(x), True),
        (sp.Derivative(x * T, x), T + x * T.diff(x), True),
        (sp.Eq(T.diff(t), k * T), sp.Eq(T.diff(t) - k * T, 0), True),
        (sp.Matrix([x - x, 0]), 0, True),
        (x, x * (1 + sp.Rational(1, 10**15)), False),
        (T.diff(x), T.diff(t), False),
        (T.diff(x, 2), T.diff(x), False),
        (T, U, False),
        ([x, t], [x], False),
        ([], [], False),
        (sp.nan, sp.nan, False),
        (sp.zoo * x, x, False),
    ],
)
def test_equivalence(first, second, equal):
    assert equivalent(first, second) is equal


@given(st.lists(st.integers(-9, 9), min_size=1, max_size=4))
def test_a_product_equals_its_expansion_and_no_other(roots):
    product = sp.prod(x - root for root in roots)
    assert equivalent(product, sp.expand(product))
    assert not equivalent(product, sp.expand(product) + x / 1000)


@pytest.mark.parametrize(
    "check",
    [
        lambda: hc.verify(x, 2 * x, "it holds"),
        lambda: hc.agree([1, 2], [1, 2.001], "it holds"),
        lambda: hc.agree(np.nan, np.nan, "it holds"),
        lambda: hc.agree([], [], "it holds"),
    ],
)
def test_a_failed_check_stops_a_build_but_not_a_student(check, monkeypatch):
    shown = []
    monkeypatch.setattr(medium, "markdown", shown.append)
    check()
    assert "Not so for your version" in shown[0]
    monkeypatch.setenv(medium.VARIABLE, "page")
    with pytest.raises(hc.CheckFailed, match="it holds"):
        check()


@given(st.floats(1e-9, 1e9), st.integers(2, 5))
def test_a_rounded_value_agrees_and_twice_it_does_not(value, digits):
    shown = text.quantity(value, "kW", digits)
    assert quotes.agrees(shown, 1000 * value)
    assert not quotes.agrees(shown, 2000 * value)


def test_every_wrong_quote_is_listed():
    with pytest.raises(hc.CheckFailed, match=r"(?s)says 2\.6 h.*NameError"):
        quotes.check(["2.5 h = tau", "2.6 h = tau", "3 m = nothing"], {"tau": 9000})
