"""What a student passes to ``hc.mark`` for a derivation, in SymPy."""

import pytest
import sympy as sp

import heatcourse as hc
from heatcourse import bank
from heatcourse.marking import algebra

k_0, b, L, T_1, T_2, q, k, T_s, T_b, x = sp.symbols("k_0 b L T_1 T_2 q k T_s T_b x")
nu, V, delta, y, mu = sp.symbols("nu V delta y mu", positive=True)
F = k_0 * (T_1 - T_2) * (1 + b * (T_1 + T_2) / 2)
D = 17 * q * b / (35 * k)
T, u = sp.Function("T"), sp.Function("u")

CASES = {
    "heat-equation.variable-k": [
        (sp.Eq(q, F / L), "Right"),
        (sp.Eq(F / L, q), "Right"),
        (sp.Eq(q * L, F), "Right"),
        (sp.Eq(q * L - F, 0), "Right"),
        (sp.Eq(L * sp.Symbol(r"\phi_{x}"), F), "Right"),
        (sp.Eq(L * sp.Symbol("Lb"), F), "Right"),
        (sp.Eq(L * sp.Function("q")(x), F), "Right"),
        (sp.solve(sp.Eq(q * L, F), q), "Right"),
        (sp.solve(sp.Eq(q * L, F), q, dict=True), "Right"),
        (sp.solve([sp.Eq(q * L, F)], [q]), "Right"),
        (sp.linsolve([q * L - F], [q]), "Right"),
        (sp.Matrix([F / L]), "Right"),
        (sp.Integral(k_0 * (1 + b * x) / L, (x, T_2, T_1)), "Right"),
        (sp.Eq(sp.Integral(q, (x, 0, L)), F), "Right"),
        (sp.Limit(F / L + x, x, 0), "Right"),
        (sp.UnevaluatedExpr(F) / L, "Right"),
        (sp.Lambda(L, F / L), "Right"),
        (sp.Poly(F / L, b), "Right"),
        ((F / L).subs({k_0: sp.Symbol("k0"), T_1: sp.Symbol("T_{1}")}), "Right"),
        ({b: F / L}, "does not settle"),
        (sp.Eq(q * L, F / L), "not equivalent"),
        (sp.Eq(-q, F / L), "sign"),
        (sp.Eq(2 * q, F / L), "too small"),
        (sp.Eq(L, F / L), "does not settle"),
        (sp.Eq(q**2, (F / L) ** 2), "does not settle"),
        (sp.Eq(T_s - T_b, F / L), "not one of the symbols"),
        (sp.Eq(q, k * F / L), "`k`"),
        (sp.Eq(q, q), "just True"),
        ([F / L, -F / L], "holds 2 results"),
        ([], "holds 0 results"),
        (F, "depends on `L`"),
        (3 * F / L, "too large"),
        (1.0 * sp.Abs(F) / L, "not equivalent"),
    ],
    "forced.flat-channel": [
        (sp.Eq(T_s - T_b, D), "Right"),
        (sp.Eq(T_s, T_b + D), "Right"),
        (sp.Eq(T(b) - T_b, D), "Right"),
        (sp.Eq(T_b - T_s, D), "sign"),
        (sp.Eq(T_b, D), "not `T_b`"),
        (sp.Eq(T_s, D), "not `T_s`"),
        (sp.Eq(sp.Symbol(r"\Delta T"), D), "Right"),
    ],
    "microchannel.sliding-wall": [
        (sp.Eq(mu * u(y).diff(y), mu * V / (L + 2 * b)), "Right"),
        (sp.Eq(u(y).diff(y), mu * V / (L + 2 * b)), "not one of the symbols"),
    ],
    "boundary-layers.suction": [
        (4.605 * nu / V, "Right"),
        (-sp.log(0.01) * nu / V, "Right"),
        (sp.Eq(y, 4.605 * nu / V), "Right"),
        (sp.Eq(V * delta, 4.605 * nu), "Right"),
        (sp.log(99) * nu / V, "too small"),
        (4.595 * nu / V, "four figures"),
        (sp.log(99.0) * nu / V, "four figures"),
        (sp.Rational(23, 5) * nu / V, "too small"),
        (4.605, "depends on"),
    ],
}


@pytest.mark.parametrize(
    ("id", "answer", "words"), [(id, *case) for id in CASES for case in CASES[id]], ids=str
)
def test_an_expression_or_an_equation_is_marked(id, answer, words):
    verdict = hc.mark(id, answer)
    assert words in verdict.message and verdict.right == (words == "Right")


@pytest.mark.parametrize(
    "exercise", [e for e in bank.everything() if e.kind == "derivation"], ids=lambda e: e.id
)
def test_every_constant_may_be_rounded_to_four_figures(exercise):
    decimal = exercise.draw().expected.evalf()
    rounded = decimal.xreplace({n: sp.Float(f"{n:.4g}") for n in decimal.atoms(sp.Float)})
    assert hc.mark(exercise.id, rounded).right
    assert hc.mark(exercise.id, sp.sstr(rounded, full_prec=False)).right


def test_an_answer_that_cannot_be_typed_is_still_marked_in_sympy():
    expected = sp.besselj(0, x) * T(x)
    assert algebra.mark(sp.Eq(q, expected), expected, [], {}).right
    assert not algebra.mark(sp.Eq(q * L, expected), expected, [], {}).right
    assert "cannot be typed" in algebra.mark("x", expected, [], {}).message


@pytest.mark.parametrize(
    "expected",
    [
        sp.ImmutableMatrix([x, k]),
        T(x).diff(x) * k,
        sp.Symbol(r"\nu") / sp.Symbol("E") * sp.E,
        sp.Symbol("n", integer=True, positive=True) * sp.Symbol("w", negative=True),
        sp.Piecewise((x, x > 1), (k, True)),
        sp.Integral(sp.exp(-(x**2)), (x, 0, k)),
        sp.pi,
    ],
    ids=str,
)
def test_any_solution_that_a_bank_may_have_is_marked(expected):
    assert algebra.mark(expected, expected, [], {}).right
    assert not algebra.mark(2 * expected, expected, [], {}).right
