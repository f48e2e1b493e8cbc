import re

import pytest
import sympy as sp
from hypothesis import given
from hypothesis import strategies as st

import heatcourse as hc

x, t, k, h, L, rho, c, qdot, Bi = sp.symbols("x t k h L rho c qdot Bi")
T = sp.Function("T")(x, t)


@pytest.mark.parametrize(
    ("expression", "tex"),
    [
        (c * rho * T.diff(t), r"\rho\,c\,\frac{\partial T}{\partial t}"),
        (sp.Function("T")(x).diff(x, 2), r"\frac{d^{2}T}{dx^{2}}"),
        (-qdot * x**2 / (2 * k), r"- \frac{\dot{q}\,x^{2}}{2\,k}"),
        (L * h / k - Bi, r"\frac{h\,L}{k} - \mathrm{Bi}"),
        (sp.Mul(-1, k, x - L), r"k\,\left(L - x\right)"),
        (Bi / 3 + 1, r"1 + \frac{\mathrm{Bi}}{3}"),
        (Bi + 1, r"1 + \mathrm{Bi}"),
        (sp.sympify("Pr**(1/3) * Re**(4/5)"), r"\mathrm{Re}^{4/5}\,\mathrm{Pr}^{1/3}"),
        ((x / L) ** sp.Rational(3, 4), r"\left(\frac{x}{L}\right)^{3/4}"),
        (x * sp.sin(x) ** 2, r"x\,\sin^{2} x"),
        (sp.erf(x), r"\operatorname{erf} x"),
        (sp.exp(-t / L), r"\exp\left(- \frac{t}{L}\right)"),
        (sp.exp(-Bi * t), r"e^{- \mathrm{Bi}\,t}"),
        (sp.Float(-4.6871e-4), r"-4.687\times10^{-4}"),
    ],
)
def test_a_textbook_form(expression, tex):
    assert hc.tex(expression) == tex


def read_back(tex):
    """Turn the TeX of a rational function of x, k and L into Python."""
    tex = tex.replace(r"\left", "").replace(r"\right", "").replace(r"\,", "*")
    while "{" in tex:
        tex = re.sub(r"\^\{([^{}]*)\}", r"**(\1)", tex)
        tex = re.sub(r"\\frac\{([^{}]*)\}\{([^{}]*)\}", r"((\1)/(\2))", tex)
    return sp.sympify(re.sub(r"\)\(", ")*(", tex))


EXPRESSIONS = st.recursive(
    st.sampled_from([x, k, L, sp.Integer(2), sp.Rational(-1, 3), x - L]),
    lambda inner: st.builds(
        lambda a, b, n: [a + b, a - b, a * b, -a * b, a / (b**2 + 1)][n],
        inner,
        inner,
        st.integers(0, 4),
    ),
    max_leaves=8,
)


@given(st.lists(EXPRESSIONS, min_size=5, max_size=5))
def test_reordering_never_changes_the_value(expressions):
    point = {x: sp.Rational(7, 13), k: sp.Rational(5, 11), L: sp.Rational(17, 3)}
    for expression in expressions:
        assert read_back(hc.tex(expression)).subs(point) == expression.subs(point)
