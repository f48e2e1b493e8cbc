import runpy
from pathlib import Path

import pytest
import sympy as sp
from hypothesis import given
from hypothesis import strategies as st
from sympy.core.function import AppliedUndef

import heatcourse as hc
from heatcourse.chapter import equations

x, t, k, h, L, rho, c, qdot, Bi = sp.symbols("x t k h L rho c qdot Bi")
x_1, x_2 = sp.symbols("x_1 x_2")
f, T = sp.Function("f"), sp.Function("T")(x, t)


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
        (f(x_2) - f(x_1), r"f\!\left(x_{2}\right) - f\!\left(x_{1}\right)"),
        (f(x) / f(t), r"\frac{f\!\left(x\right)}{f\!\left(t\right)}"),
        (f(x_1), r"f\!\left(x_{1}\right)"),
        (2 * 4.5**x * sp.sin(t), r"2 \cdot {4.5}^{x}\,\sin t"),
        (2 * 3**x, r"2 \cdot 3^{x}"),
    ],
)
def test_a_textbook_form(expression, tex):
    assert hc.tex(expression) == tex


def test_the_sides_of_an_equation_keep_arguments_that_differ(monkeypatch):
    shown = []
    monkeypatch.setattr(equations, "display", shown.append)
    hc.equation(f(x), f(t))
    assert shown[0].data == r"f\!\left(x\right) = f\!\left(t\right)"


read = runpy.run_path(str(Path(__file__).with_name("tex_reader.py")))["read"]
LEAVES = [x, t, k, L, x_1, x - L, f(x), f(t), f(x_1), f(x_2), f(x).diff(x), sp.pi]
LEAVES += map(sp.sympify, [2, 3, 12000, -1, -2, "-1/3", "5/2", 0.25, -1.5, 2.5e-5])
STEPS = [
    lambda a, b: a + b,
    lambda a, b: a - b,
    lambda a, b: a * b,
    lambda a, b: -a * b,
    lambda a, b: 2 * a * b,
    lambda a, b: a / b,
    lambda a, b: a**x * b,
    lambda a, b: a ** (-k) * b,
    lambda a, b: a**2 * b,
    lambda a, b: sp.sqrt(a) * b,
    lambda a, b: sp.cbrt(a) * b,
    lambda a, b: b / sp.cbrt(a),
    lambda a, b: b * sp.exp(sp.sin(a)),
    lambda a, b: b * sp.sin(a),
    lambda a, b: b * sp.erf(a / (1 + a**2)),
    lambda a, b: b * sp.log(a),
    lambda a, b: b * f(a),
]
EXPRESSIONS = st.recursive(
    st.sampled_from(LEAVES),
    lambda inner: st.builds(lambda step, a, b: step(a, b), st.sampled_from(STEPS), inner, inner),
    max_leaves=5,
)


def value(expression):
    definite = expression.replace(f, lambda u: u**2 + u / 3 + 1).doit()
    point = {x: 0.53, t: 0.71, k: 0.45, L: 5.6, x_1: 1.3, x_2: 1.9}
    return complex(definite.evalf(20, subs=point))


def check_meaning(expression):
    if expression.has(sp.nan, sp.zoo, sp.oo, sp.Subs):
        return
    # An f with no argument can only mean the one f of a coordinate that the expression has.
    uses = expression.atoms(AppliedUndef)
    bare = next(iter(uses)) if uses in ({f(x)}, {f(t)}) else None
    tex = hc.tex(expression, digits=15)
    assert value(read(tex, bare)) == pytest.approx(value(expression), rel=1e-7, abs=1e-12), tex


@given(st.lists(EXPRESSIONS, min_size=5, max_size=5))
def test_what_is_printed_means_what_the_expression_means(expressions):
    for expression in expressions:
        check_meaning(expression)


@pytest.mark.parametrize("step", STEPS, ids=range(len(STEPS)))
def test_every_step_on_every_leaf_keeps_its_meaning(step):
    for leaf in LEAVES:
        check_meaning(step(leaf, 2 * k))
        check_meaning(step(leaf, sp.Rational(5, 2)))


def test_a_function_gets_brackets_where_a_factor_could_be_taken_for_its_argument():
    z = sp.Symbol("z")
    assert hc.tex(sp.erf(z) * sp.exp(z**2)) == r"\operatorname{erf}(z)\,e^{z^{2}}"
    assert hc.tex(sp.sin(z) * sp.cos(z)) == r"\sin z\,\cos z"
