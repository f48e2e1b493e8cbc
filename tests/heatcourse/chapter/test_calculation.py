"""What `hc.calculate` shows is read back as a person reads it, and its units are tried against Pint."""

import copy
import math
import re

import pint
import pytest
import sympy as sp
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import heatcourse as hc
import heatlib as hl
from heatcourse.common import medium
from tests.heatcourse.chapter import tex_reader

h, P, k, A, a, b, c = sp.symbols("h P k A a b c", positive=True)
PIN = {h: (40, "W/(m² K)"), P: (9.425, "mm"), k: (237, "W/(m K)"), A: (7.069, "mm²")}
FACE = {"T_s": (80, "°C"), "T_0": (25, "°C"), "dT": (10, "K"), "sigma": (5.67e-8, "W/(m² K⁴)")}


def shown(*arguments, width="wide", **options):
    """Return the result, and the pieces of each side of the equation on a page."""
    published = {}
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv(medium.VARIABLE, "page")
        patch.setattr(medium, "publish", lambda **payload: published.update(payload))
        result = hc.calculate(*arguments, **options)
    bare = r"\\displaystyle |\{\}= |\{\}"
    return result, [[re.sub(bare, "", piece) for piece in side] for side in published[width]]


def read(pieces):
    tex = re.sub(r"\\bigg?[lr]?", "", " ".join(pieces)).replace("dfrac", "frac")
    tex = re.sub(r"(?<=\d)\\,(?=\d{3})", "", tex)
    return tex_reader.read(tex, None)


def test_a_step_shows_the_formula_the_numbers_and_the_result():
    result, sides = shown("m", sp.sqrt(h * P / (k * A)), PIN, "1/m")
    assert result == pytest.approx(math.sqrt(40 * 9.425e-3 / (237 * 7.069e-6)), rel=1e-14)
    assert [side.replace(" ", "") for [side] in sides] == [
        "m",
        r"\sqrt{\dfrac{h\,P}{k\,A}}",
        r"\sqrt{\dfrac{40\times0.009425}{237\times7.069\times10^{-6}}}",
        r"15\\mathrm{m^{-1}}",
    ]


def test_a_result_is_returned_in_si_and_carries_its_unit_on():
    radius, sides = shown("r", k / h, PIN, "mm")
    assert sides[-2:] == [[r"5.925\ \mathrm{m}"], [r"5925\ \mathrm{mm}"]]
    assert radius == 5.925
    assert hl.Layer(radius, hc.SOLIDS["oak"]).thickness == 5.925
    assert shown("A", "pi * r**2", copy.deepcopy({"r": radius}), "m²")[0] == math.pi * 5.925**2
    with pytest.raises(hc.CheckFailed, match="units do not agree"):
        shown("A", "pi * r**2", {"r": radius}, "m")


@pytest.mark.parametrize(
    ("formula", "unit", "value", "number"),
    [
        ("T_s - T_0", "K", 55, "80"),
        ("T_s + dT", "°C", 90, "80"),
        ("(T_s + T_0) / 2", "°C", 52.5, "80"),
        ("(T_s + T_0) / 2", "K", 325.65, "353.15"),
        ("1 / T_s", "1/K", 1 / 353.15, "353.15"),
        ("sigma * (T_s**4 - T_0**4)", "W/m²", 5.67e-8 * (353.15**4 - 298.15**4), "353.15"),
        ("sqrt(T_s * T_0)", "°C", math.sqrt(353.15 * 298.15) - 273.15, "353.15"),
    ],
)
def test_celsius_becomes_kelvin_just_where_that_matters(formula, unit, value, number):
    result, sides = shown("y", formula, FACE, unit)
    assert result == pytest.approx(value, rel=1e-12)
    assert number in "".join(sides[2])


@pytest.mark.parametrize(
    ("formula", "unit", "cause"),
    [
        ("h / k", "m", r"is in m\^-1, and the result is asked for in m"),
        ("h * P / k", "W", "no unit"),
        ("k + h", "W/(m K)", "h is in kg s"),
        ("exp(P)", "", "exp takes a pure number"),
        ("2**P", "", "a power has no unit"),
        ("T_s - T_0", "°C", "in K and not in °C"),
        ("log(-h * P / k)", "", "has no value"),
    ],
)
def test_wrong_units_fail_the_build(formula, unit, cause):
    with pytest.raises(hc.CheckFailed, match=cause):
        shown("y", formula, PIN | FACE, unit)


@pytest.mark.parametrize(
    ("formula", "values", "cause"),
    [
        ("a * b", {"a": 1}, "needs a value for b"),
        ("a +", {"a": 1}, "not a formula"),
        ("a ^ 2", {"a": 1}, "cannot be worked out"),
        ("print(a)", {"a": 1}, "cannot be worked out"),
        ("a", {"a": "3 mm"}, "must be a number"),
        ("a", {"a": (3, "blorps")}, "blorps"),
        ("a", {"a": (70, "°F")}, "°C or K"),
        ("2 * dT", {"dT": (10, "°C")}, "give it in K"),
        ("2 * pi", {"pi": 3}, "another name"),
        ("a", {"a": 1, a: 2}, "two values"),
        ("a", {"a": (hc.given(a=(3, "mm"))["a"], "mm")}, "already in SI"),
    ],
)
def test_bad_input_names_its_cause(formula, values, cause):
    with pytest.raises(hc.CourseError, match=cause):
        shown("y", formula, values)


def test_a_unit_may_have_a_fraction_for_a_power():
    values = {"C": (1.31, "W/(m² K^(4/3))"), "dT": (27, "K"), "h": (3.93, "W/(m² K)")}
    assert shown("h", "C * dT**(1/3)", values, "W/(m² K)")[0] == pytest.approx(3.93)
    _, sides = shown("C", "h / dT**(1/3)", values, "W/(m² K^(4/3))")
    assert sides[-1] == [r"1.31\ \mathrm{W/(m^{2}\,K^{4/3})}"]


def test_a_half_is_rounded_away_from_zero():
    assert shown("y", -a / b, {a: 3000, b: 6.4e6})[1][-1] == [r"-4.688\times10^{-4}"]


def test_a_small_difference_gets_the_figures_that_it_needs():
    result, sides = shown("y", a - b, {a: 1.00012345678, b: 1.0})
    assert float(read(sides[2])) == pytest.approx(result, rel=1e-3)


def test_a_notebook_gets_plain_markdown(monkeypatch):
    said = []
    monkeypatch.setattr(medium, "markdown", said.append)
    assert hc.calculate("y", a / b, {a: 1, b: 4}) == 0.25
    assert math.isinf(hc.calculate("y", a / b, {a: 1, b: 0}))
    lost = hc.calculate("c", "sqrt(a)", {a: -1})
    assert math.isnan(hc.calculate("y", a * c, {a: 1, c: lost}))
    assert said[0].endswith(r"$\displaystyle {}= 0.25$") and "Not so" in said[1]


FORMULAS = st.recursive(
    st.sampled_from(["a", "b", "c", "2", "0.35", "pi"]),
    lambda inner: st.builds(
        str.format,
        st.sampled_from(
            ["({} + {})", "({} - {})", "({} * {})", "({} / {})", "(-{})", "({})**2", "sqrt({})"]
        ),
        inner,
        inner,
    ),
    max_leaves=9,
)


@settings(max_examples=150)
@given(FORMULAS, st.booleans(), st.sampled_from(["wide", "narrow"]))
def test_a_calculator_gets_the_result_from_the_numbers_shown(written, as_sympy, width):
    values = {"a": 1.23456789e-5, "b": 734567.891, "c": -0.456789123}
    formula = sp.sympify(written, {"a": a, "b": b})
    exact = formula.subs({symbol: values[symbol.name] for symbol in formula.free_symbols}).n(30)
    assume(exact.is_real and exact != 0 and not formula.has(sp.I, sp.Abs))
    try:
        result, sides = shown("y", formula if as_sympy else written, values, width=width)
    except hc.CheckFailed:
        assume(False)  # a root of a negative number, which SymPy has squared away
    assert result == pytest.approx(float(exact), rel=1e-4)
    for side in sides[1:]:
        seen = read(side)
        seen = seen.subs({symbol: values[symbol.name] for symbol in seen.free_symbols})
        assert float(seen) == pytest.approx(result, rel=2e-3), side


UNITS = ["m", "mm", "s", "min", "kg", "K", "kW", "J", "kPa", "A"]


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


@given(st.lists(st.sampled_from(UNITS), min_size=4, max_size=4))
def test_the_units_agree_just_when_pint_says_so(registry, names):
    values = {symbol: (3, unit) for symbol, unit in zip("abc", names, strict=False)}
    x, y, z = (registry.Quantity(3, unit) for unit in names[:3])
    expected = (x * y / z).to_base_units()
    product = f"{names[0]} {names[1]}/{names[2]}"
    assert shown("y", a * b / c, values, product)[0] == pytest.approx(expected.magnitude)
    if not expected.is_compatible_with(names[3]):
        with pytest.raises(hc.CheckFailed):
            shown("y", a * b / c, values, names[3])


def test_a_long_line_breaks_for_a_phone_and_not_for_a_page():
    values = {"Ra": 3.812e8, "Pr": 0.7071}
    formula = "(0.825 + 0.387 * Ra**(1/6) / (1 + (0.492 / Pr)**(9/16))**(8/27))**2"
    result, wide = shown("Nu", formula, values)
    _, narrow = shown("Nu", formula, values, width="narrow")
    assert result == pytest.approx(hl.correlations.vertical_plate(3.812e8, 0.7071))
    assert len(wide[2]) == 1 < len(narrow[2])


def test_a_power_of_ten_after_a_slash_is_bracketed():
    values = {"a": 1.2345e-5, "b": 2.3456e-6, "c": 3.4567e-7}
    _, sides = shown("y", "a * b * b / c", values, width="narrow")
    assert r"\big/ \left(3.4567\times10^{-7}\right)" in " ".join(sides[2])
