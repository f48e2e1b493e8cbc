"""One step of a worked problem: symbol = formula = the numbers put in = result and unit."""

import ast
import math
import re
from collections.abc import Mapping
from numbers import Real
from typing import Any

import numpy as np
import sympy as sp

from heatcourse.chapter import arithmetic, equations
from heatcourse.chapter.breakable import Setter, word
from heatcourse.common import medium, text
from heatcourse.common.errors import CheckFailed, CourseError
from heatcourse.marking import units

_ICE = 273.15
# A person rounds 4.6875 up, where its nearest float may lie just below the half.
_HALF_UP = 1 + 1e-15
_FRACTION = re.compile(r"\^\((-?\d+)/([1-9]\d*)\)")
# How many digits fit across a phone, and across a printed page.
_NARROW, _WIDE = 29, 68
# A result in kW is shown in W first, since that is what the numbers before it come to.
_COHERENT = (
    "|m|m²|m³|s|kg|K|W|J|N|Pa|V|A|1/m|1/s|m/s|m²/s|m³/s|kg/s|kg/(m s)|kg/(m² s)|kg/m²|K/s|K/m"
)
_COHERENT += (
    "|W/m|W/m²|W/m³|W/K|W/(m K)|W/(m² K)|K/W|m² K/W|J/m|J/m²|J/m³|J/K|J/kg|J/(kg K)|Pa/m|A/m²"
)


class Value(float):
    """A number in SI, or a temperature in °C, that remembers what kind of quantity it is.

    It is an ordinary float in every other way, and arithmetic on it gives plain floats.
    """

    # Not called ``unit``, by which heatlib knows a quantity that may not be in SI.
    kind: units.Unit

    def __new__(cls, number: float, unit: units.Unit = units.ONE) -> "Value":
        value = super().__new__(cls, number)
        value.kind = unit
        return value

    @property
    def celsius(self) -> bool:
        return bool(self.kind.zero)


def given(values: Mapping[Any, Any] | None = None, /, **named: Any) -> dict[Any, Value]:
    """Return a problem's data in SI. Each is ``(number, unit)``, a pure number or an earlier result.

    >>> given(D=(3, "mm"), T_0=(70, "°C"), Pr=0.7)
    {'D': 0.003, 'T_0': 70.0, 'Pr': 0.7}
    """
    return {key: _value(key, entry) for key, entry in {**(values or {}), **named}.items()}


def _value(key: Any, entry: Any) -> Value:
    if isinstance(entry, Value):
        return entry
    number, name = entry if isinstance(entry, tuple) and len(entry) == 2 else (entry, "")
    real = isinstance(number, Real) or (isinstance(number, sp.Expr) and number.is_comparable)
    if not real or not isinstance(name, str):
        raise CourseError(
            f'{key} = {entry!r}: it must be a number, or one with its unit: (3, "mm")'
        )
    unit = _unit(name)
    if isinstance(number, Value):
        raise CourseError(f"{key} is already in SI, and has its unit: give it without {name!r}")
    if unit.zero and re.match(r"dT|[Dd]elta_?T", str(key)):
        raise CourseError(f"{key} is a difference of temperatures: give it in K, and not in °C")
    return Value(float(number) * unit.factor, unit)


def _unit(name: str) -> units.Unit:
    unit = units.parse(_FRACTION.sub(lambda m: f"^{int(m[1]) / int(m[2]):.12f}", name))
    if unit.zero and not math.isclose(unit.zero, _ICE):
        raise CourseError(f"unit = {name!r}: a temperature must be in °C or K")
    return unit


def calculate(
    symbol: Any, formula: Any, values: Mapping[Any, Any], unit: str = "", *, digits: int = 4
) -> Value:
    """Show ``symbol`` = ``formula`` = its numbers = the result in ``unit``, and return that in SI.

    ``formula`` is a SymPy expression, or text such as ``"u * L / nu"``, which keeps its order.
    ``values`` holds a value for each of its symbols, by symbol or by name, as :func:`given` takes
    them. A temperature in °C is put in as kelvin wherever that matters. It is an error if the units
    do not agree.
    """
    tree = arithmetic.read(formula)
    known = _known(tree, values)
    wanted = _unit(unit)
    arithmetic.evaluate(tree, known)  # refuses what is not arithmetic
    kinds = {name: np.array(value.kind.dimension) for name, value in known.items()}
    found = arithmetic.dimension(tree, known, kinds)
    if not np.allclose(found, wanted.dimension):
        raise CheckFailed(
            f"the units do not agree: {ast.unparse(tree)} is in {arithmetic.spelled(found)}, "
            f"and the result is asked for in {unit or 'no unit'}"
        )
    numbers, kelvin = _on_one_scale(tree, known, bool(wanted.zero))
    raw = float(arithmetic.evaluate(tree, numbers))
    result = raw - _ICE if kelvin else raw
    if not math.isfinite(raw):
        put_in = ", ".join(f"{name} = {number:.4g}" for name, number in numbers.items())
        complaint = f"{ast.unparse(tree)} has no value for {put_in}"
        if medium.current() != "notebook":
            raise CheckFailed(complaint)
        medium.markdown(f"*Not so for your version of the problem:* `{complaint}`.")
        return Value(result, wanted)

    results = [_quantity(result / wanted.factor, unit, digits)]
    if kelvin:
        results.insert(0, _quantity(raw, "K", digits + 1))
    elif not math.isclose(wanted.factor, 1):
        results.insert(0, _quantity(raw, _coherent(wanted), digits))
    _show(symbol, tree, _rounded(tree, numbers, max(digits, 4), digits + kelvin), results)
    return Value(result, wanted)


def _known(tree: ast.expr, values: Mapping[Any, Any]) -> dict[str, Value]:
    by_name: dict[str, Any] = {}
    for key, entry in values.items():
        if str(key) in by_name and by_name[str(key)] != entry:
            raise CourseError(f"{key} has two values: give it by symbol or by name, and not both")
        if str(key) in arithmetic.CONSTANTS:
            raise CourseError(f"{key} is a constant in every formula: give your value another name")
        by_name[str(key)] = entry
    if missing := [name for name in arithmetic.symbols(tree) if name not in by_name]:
        raise CourseError(f"{ast.unparse(tree)} needs a value for {' and '.join(missing)}")
    return {name: _value(name, by_name[name]) for name in arithmetic.symbols(tree)}


def _on_one_scale(
    tree: ast.expr, known: Mapping[str, Value], celsius: bool
) -> tuple[dict[str, float], bool]:
    """Return the numbers to put in, and whether a result that is wanted in °C comes out in K.

    Temperatures stay in °C if the formula holds on either scale, as one of differences does.
    """

    def shifted(by: float, nudge: float = 0) -> dict[str, float]:
        pairs = enumerate(known.items(), 1)
        return {k: (v + nudge * n) + by if v.celsius else v * (1 + nudge) for n, (k, v) in pairs}

    # The nudge keeps a chance zero, such as two equal temperatures, from hiding the dependence.
    plain, absolute = (arithmetic.evaluate(tree, shifted(by, 1e-3)) for by in (0, _ICE))
    if math.isclose(absolute - _ICE * celsius, plain, rel_tol=1e-7):
        return shifted(0), False
    if celsius and math.isclose(absolute, plain, rel_tol=1e-7):
        raise CheckFailed(
            f"the units do not agree: {ast.unparse(tree)} is a difference of temperatures, or is "
            "worked in kelvin, so its result is in K and not in °C"
        )
    return shifted(_ICE), celsius


def _rounded(
    tree: ast.expr, numbers: Mapping[str, float], least: int, digits: int
) -> dict[str, str]:
    """Return each number's TeX, with enough figures for a calculator to get the result from them."""
    exact = arithmetic.evaluate(tree, numbers)
    last_place = 10.0 ** (math.floor(math.log10(abs(exact))) - digits + 1) if exact else math.inf

    def figures(value: float, count: int) -> int:
        # Data such as 298.15 K and 11 340 kg/m³ are shown whole.
        return 5 if count < 5 and math.isclose(value, float(f"{value:.4e}")) else count

    for count in range(least, 15):
        short = {
            name: float(f"{v * _HALF_UP:.{figures(v, count) - 1}e}") for name, v in numbers.items()
        }
        if abs(arithmetic.evaluate(tree, short) - exact) <= last_place:
            break
    return {name: text.number(value, max(count, 5), tex=True) for name, value in short.items()}


def _coherent(unit: units.Unit) -> str:
    named = (name for name in _COHERENT.split("|") if units.parse(name).dimension == unit.dimension)
    return next(named, None) or arithmetic.spelled(np.array(unit.dimension)).replace("no unit", "")


def _quantity(value: float, unit: str, digits: int) -> str:
    plain = re.sub(f"[{text.SUPERSCRIPTS}]+", lambda m: f"^{m[0]}", unit)
    plain = plain.translate(str.maketrans(text.SUPERSCRIPTS, text.PLAIN))
    plain = re.sub(r"^1/(\w+)$", r"\1^-1", plain)
    tex = re.sub(r"\^([-\d.]+)", r"^{\1}", plain.replace(" ", r"\,").replace("%", r"\%"))
    tex = _FRACTION.sub(r"^{\1/\2}", tex)
    for sign, command in {"°": r"{}^{\circ}", "µ": r"\mu ", "Ω": r"\Omega "}.items():
        tex = tex.replace(sign, command)
    return text.number(value * _HALF_UP, digits, tex=True) + (
        rf"\ \mathrm{{{tex}}}" if unit else ""
    )


def _show(symbol: Any, tree: ast.expr, numbers: Mapping[str, str], results: list[str]) -> None:
    is_name = isinstance(symbol, str) and symbol.isidentifier()
    left = equations.tex(sp.Symbol(symbol) if is_name else symbol)
    names = {name: equations.tex(sp.Symbol(name)) for name in numbers}

    def steps(line: float) -> list[list[str]]:
        sides = [Setter(names, line).pieces(tree), Setter(numbers, line, True).pieces(tree)]
        sides += [[word(result)] for result in results]
        shown = [[left]]
        for side in sides:
            pieces = [piece.tex for piece in side]
            said = "".join("".join(pieces).split())
            # A side that only repeats the one before, or the bare result, says nothing.
            repeats = said == "".join("".join(shown[-1]).removeprefix("{}=").split())
            if not repeats and not results[0].startswith(rf"{pieces[0]}\ "):
                shown.append([f"{{}}= {pieces[0]}", *pieces[1:]])
        return [[rf"\displaystyle {piece}" for piece in step] for step in shown]

    if medium.current() == "notebook":
        medium.markdown(" ".join(f"${piece}$" for step in steps(_WIDE) for piece in step))
    else:
        narrow = steps(_NARROW) if medium.current() == "page" else steps(_WIDE)
        medium.publish(kind="calculation", wide=steps(_WIDE), narrow=narrow)
