"""Decide whether two SymPy expressions are the same function of their symbols.

They are compared to 30 figures at several exact points. Unlike ``simplify``, this is quick, and
never calls two equal expressions different because it missed an identity.
"""

import random
from collections.abc import Mapping
from typing import Any

import sympy as sp
from sympy.core.function import AppliedUndef

Ranges = Mapping[str, tuple[float, float]]

_POINTS = 5


def equivalent(first: Any, second: Any, ranges: Ranges | None = None) -> bool:
    """Compare expressions, equations (as left minus right), matrices or lists of them.

    Symbols are sampled from 0.2 to 1.8, or from their entry in ``ranges``. An unknown function
    such as T(x, t) stands for any smooth function.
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
    agreed = 0
    for _ in range(4 * _POINTS):
        point = {symbol: _sample(symbol, ranges or {}, generator) for symbol in symbols}
        terms = [
            term.subs(point).evalf(30) for term in (*sp.Add.make_args(a), *sp.Add.make_args(-b))
        ]
        if not all(term.is_number and term.is_finite for term in terms):
            continue
        if abs(sp.Add(*terms).evalf(30)) > tolerance * sum(abs(term) for term in terms) + 1e-90:
            return False
        agreed += 1
        if agreed == (_POINTS if symbols else 1):
            return True
    return False


def _expression(value: Any) -> sp.Expr:
    value = sp.sympify(value, strict=True)
    if value is sp.true or value is sp.false:
        return sp.Integer(value is sp.false)
    return value.lhs - value.rhs if isinstance(value, sp.Eq) else value


def _sample(symbol: sp.Symbol, ranges: Ranges, generator: random.Random) -> sp.Expr:
    sign = -1 if symbol.is_nonpositive else 1
    if symbol.is_integer:
        low, high = ranges.get(symbol.name, sorted((sign, 6 * sign)))
        return sp.Integer(generator.randint(int(low), int(high)))
    low, high = ranges.get(symbol.name, (0.2 * sign, 1.8 * sign))
    return sp.Rational(f"{generator.uniform(low, high):.5g}")


def _with_definite_functions(a: sp.Expr, b: sp.Expr, generator: random.Random) -> list[sp.Expr]:
    """Put an arbitrary positive function in the place of each unknown one."""
    unknown = {(f.func, len(f.args)) for f in a.atoms(AppliedUndef) | b.atoms(AppliedUndef)}
    both = [a, b]
    for function, count in sorted(unknown, key=str):
        args = sp.symbols(f"a:{count}", cls=sp.Dummy)
        waves = [
            sum(sp.Rational(generator.randint(11, 97), 101) * arg for arg in args) for _ in range(3)
        ]
        body = sp.exp(waves[0]) + sp.exp(-waves[1]) + (sp.sin(waves[2]) + 2) / 3
        both = [side.replace(function, sp.Lambda(args, body)) for side in both]
    return [side.doit() if side.has(sp.Derivative, sp.Subs) else side for side in both]
