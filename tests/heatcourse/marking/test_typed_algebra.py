"""Typed algebra, in Python and in the page's JavaScript, from the one table of cases."""

import functools
import json
import math
from pathlib import Path

import mpmath
import pytest
import sympy as sp
from hypothesis import assume, given
from hypothesis import strategies as st

import heatcourse as hc
from heatcourse import bank
from heatcourse.chapter.exercise_display import algebra_box
from heatcourse.exercises import coded
from heatcourse.marking import algebra_key, formula, notation, typed_algebra

TABLE = json.loads(Path(__file__).with_name("marking_cases.json").read_text("utf-8"))["algebra"]
DERIVATIONS = [exercise.id for exercise in bank.everything() if exercise.kind == "derivation"]
x, k, L = sp.symbols("x k L")


@functools.cache
def key(id):
    return coded.typed_key(bank.find(id).draw())


def same(twin, texts, key):
    for typed, theirs in zip(texts, twin("heatcourseMarkAlgebra", texts, key), strict=True):
        ours = typed_algebra.mark(typed, key)
        assert (theirs["status"], theirs["message"]) == (ours.status, ours.message), typed


@pytest.mark.parametrize("id", sorted({case[0] for case in TABLE}))
def test_python_marks_the_table(id):
    for _, typed, status, words in (case for case in TABLE if case[0] == id):
        verdict = hc.mark(id, typed)
        assert verdict.status == status and words in verdict.message, typed


def test_javascript_marks_the_table(twin):
    for id in {case[0] for case in TABLE}:
        same(twin, [case[1] for case in TABLE if case[0] == id], key(id))


@pytest.mark.parametrize("id", DERIVATIONS)
def test_every_derivation_can_be_typed_in_any_form(twin, id):
    problem = bank.find(id).draw()
    expected = problem.expected
    assert problem.sought and set(key(id)["names"]) == set(problem.symbols)
    forms = [expected, sp.expand(expected), sp.together(expected), expected.evalf(6)]
    right = [*map(str, forms), f"{problem.sought} = {expected}"]
    wrong = [f"{factor} ({expected})" for factor in ("-", "2", "1.002", "0.998")]
    wrong += [str(expected.subs(symbol, 1)) for symbol in expected.free_symbols]
    assert [typed for typed in right + wrong if typed_algebra.mark(typed, key(id)).right] == right
    for form, feedback in problem.mistakes:
        assert typed_algebra.mark(str(form), key(id)).message == feedback
    same(twin, right + wrong + [str(form) for form, _ in problem.mistakes], key(id))


def test_what_is_typeset_is_what_was_read(twin):
    """The TeX on the page, typed in its turn, gets the verdict that the text got."""
    for id in {case[0] for case in TABLE}:
        shown = algebra_box.shown(bank.find(id).draw(), key(id))
        texts = [c[1] for c in TABLE if c[0] == id and c[2] == "right" and "=" not in c[1]]
        for set_as in twin("heatcourseTypeset", texts, key(id), shown):
            tex = set_as["tex"].replace(r"\log_{10}", "log10")
            assert typed_algebra.mark(tex, key(id)).right, tex


NAMES = ("exp", "sin", "tanh", "erf", "erfc", "log", "sqrt", "atan", "coth", "sech", "cbrt")
EXPRESSIONS = st.recursive(
    st.sampled_from([x, k, L, sp.pi, sp.Integer(2), sp.Rational(1, 3), sp.Integer(-5)]),
    lambda inner: (
        st.builds(lambda name, a: getattr(sp, name)(a), st.sampled_from(NAMES), inner)
        | st.builds(lambda a, b: a + b, inner, inner)
        | st.builds(lambda a, b: a - b, inner, inner)
        | st.builds(lambda a, b: a * b, inner, inner)
        | st.builds(lambda a, b: a / (b + k), inner, inner)
        | st.builds(lambda a, b: (a + x) ** b, inner, st.sampled_from([2, -1, sp.S.Half, -k]))
    ),
    max_leaves=8,
)


@given(EXPRESSIONS)
def test_a_formula_has_the_value_that_sympy_gives_it(twin, expression):
    point = {"x": 0.7, "k": 1.3, "L": 2.9}
    assume(not expression.has(sp.I, sp.zoo, sp.nan, sp.oo, -sp.oo))
    value = formula.evaluate(formula.parse(notation.tidy(str(expression))), point)
    assume(not math.isnan(value))
    assert value == pytest.approx(complex(expression.subs(point)).real, rel=1e-9, abs=1e-12)
    if made := algebra_key.key(expression + x * k * L, [], {}):
        same(twin, [f"{expression} + xkL", f"{expression} - xkL"], made)


@pytest.mark.parametrize("name", formula.FUNCTIONS)
def test_each_function_is_the_one_that_mpmath_means(twin, name):
    exact = abs if name == "abs" else getattr(mpmath, name)
    places = [-4.5, -2.1, -0.6, 0.01, 0.3, 0.99, 1.1, 1.99, 2.01, 3.0, 9.0]
    for place in places:
        if isinstance(value := exact(mpmath.mpf(place)), mpmath.mpf):
            one = algebra_key.key(x, [], {}) | {"points": [{"x": place}], "values": [float(value)]}
            assert typed_algebra.mark(f"{name}(x)", one).right
            same(twin, [f"{name}(x)"], one)


PIECES = [*"bLTq_012+-*/^()[]|=.,' ²₁π√Δ", "k_0", "T_1", "T2", "sqrt", "ln", "e", "0.333", "\\frac"]
TYPED = st.lists(st.sampled_from(PIECES), max_size=10).map("".join)


@given(st.lists(TYPED | st.text(max_size=5), min_size=30))
def test_the_two_agree_on_whatever_is_typed(twin, attempts):
    same(twin, attempts, key("heat-equation.variable-k"))


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("b+" * 10**6, "too long"),
        ("(" * 199 + "b" + ")" * 199, "too deeply"),
        ("-" * 399 + "b", "too deeply"),
        ("b^" * 199 + "b", "too deeply"),
        ("ln " * 130 + "b", "too deeply"),
        ("b" * 400, "depends on"),
        ("q L = " + "1.111b+" * 56 + "b", "depends on"),
    ],
    ids=range(7),
)
def test_long_and_deep_input_gets_a_verdict(twin, typed, words):
    assert words in typed_algebra.mark(typed, key("heat-equation.variable-k")).message
    same(twin, [typed], key("heat-equation.variable-k"))


@pytest.mark.parametrize(
    "expected", [sp.Abs(x), sp.Max(x, k), sp.Function("T")(x), sp.besselj(0, x), sp.I * x]
)
def test_an_answer_that_a_few_points_cannot_settle_has_no_key(expected):
    assert algebra_key.key(expected, [], {}) is None


def test_an_author_is_told_that_what_is_sought_cannot_be_read():
    with pytest.raises(hc.CourseError, match="sought"):
        algebra_key.key(x, [], {}, sought="T(")
