"""Decide whether two SymPy expressions are the same function of their symbols.

They are compared to 30 figures at several points. Unlike ``simplify``, this is quick, and never
calls two equal expressions different because it missed an identity.

Analytic functions that agree near 1 agree everywhere, so a few points there settle most cases.
One with a corner or a branch, such as Abs, Min or a root, is also tried far and wide.
"""

import random
from collections.abc import Mapping
from typing import Any

import sympy as sp
from sympy.core.assumptions import check_assumptions
from sympy.core.function import Application, AppliedUndef
from sympy.functions.elementary.hyperbolic import HyperbolicFunction
from sympy.functions.elementary.trigonometric import TrigonometricFunction

Ranges = Mapping[str, tuple[float, float]]
Point = dict[sp.Symbol, sp.Expr]

_NEAR_POINTS = 5
_FAR_POINTS = 40
_ANALYTIC = (sp.exp, sp.erf, sp.erfc, TrigonometricFunction, HyperbolicFunction)
# Far points keep 200 figures, and values within 40 powers of ten, so that 1 − erf(x) keeps some.
_FIGURES, _LARGEST = 200, 1e40


def equivalent(first: Any, second: Any, ranges: Ranges | None = None) -> bool:
    """Compare expressions, equations (as left minus right), matrices or lists of them.

    A symbol takes any real value that its assumptions allow, or any within its entry in ``ranges``.
    Away from 0.2 to 1.8, points where a root or a logarithm is not real are left out. An
    unknown function such as T(x, t) stands for any smooth function.
    """
    if isinstance(first, list | tuple | sp.MatrixBase):
        others = list(second) if isinstance(second, list | tuple | sp.MatrixBase) else None
        others = [second] * len(first) if others is None else others
        return len(first) == len(others) > 0 and all(
            equivalent(a, b, ranges) for a, b in zip(first, others, strict=True)
        )
    a, b = _expression(first), _expression(second)
    if a.has(sp.nan) or b.has(sp.nan):
        return False
    if a == b:
        return True
    generator = random.Random(0)
    tolerance = 1e-12 if a.has(sp.Float) or b.has(sp.Float) else 1e-22
    a, b = _with_definite_functions(a, b, generator)
    symbols = sorted(a.free_symbols | b.free_symbols, key=sp.default_sort_key)
    terms = (*sp.Add.make_args(a), *sp.Add.make_args(-b))
    steps = [
        step
        for step in dict.fromkeys(sp.postorder_traversal(sp.Tuple(a, b)))
        if (step.is_Pow or isinstance(step, Application)) and step.free_symbols
    ]

    def draw(sizes: list[float] | None) -> Point:
        return {symbol: sample(symbol, ranges or {}, generator, sizes) for symbol in symbols}

    agreed = 0
    for _ in range(4 * _NEAR_POINTS):
        if (holds := _cancel(terms, draw(None), tolerance)) is False:
            return False
        agreed += holds is True
        if agreed == (_NEAR_POINTS if symbols else 1):
            break
    else:
        return False
    if all(map(_is_analytic, steps)) and not any(symbol.is_integer for symbol in symbols):
        return True
    # A corner is likely to be near one of the expression's own numbers.
    numbers = sp.Tuple(a, b).atoms(sp.Rational, sp.Float)
    sizes = sorted({1.0} | {float(abs(n)) for n in numbers if 1e-30 < abs(n) < 1e30})
    for _ in range(_FAR_POINTS):
        point = {s: v if v.is_Integer else sp.Float(v, _FIGURES) for s, v in draw(sizes).items()}
        if _is_tame(steps, point) and _cancel(terms, point, tolerance) is False:
            return False
    return True


def _cancel(terms: tuple[sp.Expr, ...], point: Point, tolerance: float) -> bool | None:
    """Say whether the terms add up to zero at a point, or return None if one has no value there."""
    values = [term.subs(point).evalf(30) for term in terms]
    if not all(value.is_number and value.is_finite for value in values):
        return None
    return bool(abs(sp.Add(*values).evalf(30)) <= tolerance * sum(map(abs, values)) + 1e-90)


def _is_analytic(step: sp.Expr) -> bool:
    if step.is_Pow:
        return bool(step.exp.is_integer or step.base.is_positive)
    return isinstance(step, _ANALYTIC) or bool(
        isinstance(step, sp.log) and step.args[0].is_positive
    )


def _is_tame(steps: list[sp.Expr], point: Point) -> bool:
    """Say whether every step is real and of moderate size, trying the inner ones first."""
    for step in steps:
        if not isinstance(step, sp.Expr) or not step.free_symbols <= point.keys():
            continue  # a condition, or the inside of an integral
        value = step.subs(point).evalf(5)
        if not (value.is_real or step.has(sp.I)) or not value.is_finite:
            return False
        if value != 0 and not 1 / _LARGEST < abs(value) < _LARGEST:
            return False
    return True


def _expression(value: Any) -> sp.Expr:
    value = sp.sympify(value, strict=True)
    if value is sp.true or value is sp.false:
        return sp.Integer(value is sp.false)
    return value.lhs - value.rhs if isinstance(value, sp.Eq) else value


def sample(
    symbol: sp.Symbol, ranges: Ranges, generator: random.Random, sizes: list[float] | None = None
) -> sp.Expr:
    """Draw a value near 1 or, given ``sizes``, one of either sign: near those, or of any size."""
    size, sign = generator.uniform(0.2, 1.8), -1 if symbol.is_nonpositive else 1
    if sizes:
        size *= generator.choice([1, generator.choice(sizes), 10 ** generator.uniform(-3, 3)])
        if not (symbol.is_nonpositive or symbol.is_nonnegative):
            sign = generator.choice([-1, 1])
    if symbol.is_integer:
        most = 6 if sizes is None else 6 + min(int(size), 100)
        whole = range(0 if sizes else sign, sign * (most + 1), sign)
        if symbol.name in ranges:
            whole = range(int(ranges[symbol.name][0]), int(ranges[symbol.name][1]) + 1)
        drawn = (sp.Integer(generator.choice(whole)) for _ in range(100))
        return next((n for n in drawn if check_assumptions(n, symbol)), sp.nan)
    value = generator.uniform(*ranges[symbol.name]) if symbol.name in ranges else sign * size
    return sp.Rational(f"{value:.5g}")


def _with_definite_functions(a: sp.Expr, b: sp.Expr, generator: random.Random) -> list[sp.Expr]:
    """Put an arbitrary function in the place of each unknown one, with a symbol for its size."""
    unknown = {(f.func, len(f.args)) for f in a.atoms(AppliedUndef) | b.atoms(AppliedUndef)}
    both = [a, b]
    for function, count in sorted(unknown, key=str):
        args = sp.symbols(f"a:{count}", cls=sp.Dummy)
        waves = [
            sum(sp.Rational(generator.randint(11, 97), 101) * arg for arg in args) for _ in range(3)
        ]
        body = sp.exp(waves[0]) + sp.exp(-waves[1]) + (sp.sin(waves[2]) + 2) / 3
        signs = {
            key: True
            for key in ("nonnegative", "nonpositive")
            if getattr(function(*args), f"is_{key}")
        }
        size = sp.Dummy(f"size of {function}", real=True, **signs)
        both = [side.replace(function, sp.Lambda(args, size * body)) for side in both]
    return [side.doit() if side.has(sp.Derivative, sp.Subs) else side for side in both]
