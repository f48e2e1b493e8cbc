"""A formula as a tree of Python's own syntax: read from SymPy or text, evaluated, and measured."""

import ast
import operator
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
import sympy as sp
from numpy.typing import NDArray
from scipy import special

from heatcourse.chapter import equations
from heatcourse.common.errors import CheckFailed, CourseError

CONSTANTS = {"pi": np.pi}
ANGULAR = ("sin", "cos", "tan", "sinh", "cosh", "tanh")
FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{name: getattr(np, name) for name in ("sqrt", "exp", "log", "log10", *ANGULAR)},
    **{f"a{name}": getattr(np, f"arc{name}") for name in ANGULAR},
    **{name: getattr(special, name) for name in ("erf", "erfc", "erfinv", "erfcinv")},
    **{"ln": np.log, "abs": abs, "Abs": abs, "besselj": special.jv, "besseli": special.iv},
}
_OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}
BASES = ("kg", "m", "s", "K", "A")

Dimension = NDArray[np.float64]


def read(formula: Any) -> ast.expr:
    """Return the tree of a SymPy expression in the book's order, or of text as it is written."""
    if not isinstance(formula, str):
        return _from_sympy(sp.sympify(formula))
    try:
        return ast.parse(" ".join(formula.split()), mode="eval").body
    except SyntaxError:
        raise CourseError(f"{formula!r} is not a formula as Python writes one") from None


def _from_sympy(expr: sp.Expr) -> ast.expr:
    if expr.is_Symbol or expr is sp.pi:
        return ast.Name(str(expr))
    if expr.is_Add:
        first, *others = equations.ordered_terms(expr)
        tree = _from_sympy(first)
        for term in others:
            minus = term.could_extract_minus_sign()
            tree = ast.BinOp(tree, ast.Sub() if minus else ast.Add(), _unsigned(term))
        return tree
    if expr.is_Number or expr.is_Mul:
        minus = expr.could_extract_minus_sign()
        return ast.UnaryOp(ast.USub(), _unsigned(expr)) if minus else _unsigned(expr)
    if expr.is_Pow and expr.exp.is_Number and expr.exp < 0:
        return _unsigned(expr)
    if expr.is_Pow:
        return _power(_from_sympy(expr.base), expr.exp)
    if expr is sp.E:
        return ast.Call(ast.Name("exp"), [ast.Constant(1)], [])
    return ast.Call(ast.Name(expr.func.__name__), [_from_sympy(arg) for arg in expr.args], [])


def _power(base: ast.expr, power: sp.Expr) -> ast.expr:
    if power == sp.S.Half:
        return ast.Call(ast.Name("sqrt"), [base], [])
    return ast.BinOp(base, ast.Pow(), _from_sympy(power))


def _unsigned(expr: sp.Expr) -> ast.expr:
    """Return a product without its sign, as one fraction, with its square roots under one sign."""
    number, rest = (-expr if expr.could_extract_minus_sign() else expr).as_coeff_Mul()
    above: list[ast.expr] = []
    below: list[ast.expr] = []
    for side, part in zip((above, below), sp.fraction(number), strict=True):
        if part != 1:
            side.append(ast.Constant(int(part) if part.is_Integer else float(part)))
    factors = [] if rest == 1 else equations.ordered_factors(rest)
    roots = [f for f in factors if f.is_Pow and f.exp in (sp.S.Half, -sp.S.Half)]
    roots = [f for f in roots if f.base.is_positive]
    for factor in factors:
        if factor in roots[1:]:
            continue
        if factor in roots:
            sign = 1 if any(root.exp > 0 for root in roots) else -1
            inside = sp.Mul(*(root.base ** (2 * sign * root.exp) for root in roots))
            (above if sign > 0 else below).append(_power(_from_sympy(inside), sp.S.Half))
        elif factor.is_Pow and factor.exp.is_Number and factor.exp < 0:
            below.append(_from_sympy(factor.base**-factor.exp))
        else:
            above.append(_from_sympy(factor))
    return ast.BinOp(_product(above), ast.Div(), _product(below)) if below else _product(above)


def _product(factors: list[ast.expr]) -> ast.expr:
    tree = factors[0] if factors else ast.Constant(1)
    for factor in factors[1:]:
        tree = ast.BinOp(tree, ast.Mult(), factor)
    return tree


def symbols(tree: ast.expr) -> list[str]:
    """Return the names that need a value."""
    called = {node.func for node in ast.walk(tree) if isinstance(node, ast.Call)}
    names = [n.id for n in ast.walk(tree) if isinstance(n, ast.Name) and n not in called]
    return [name for name in dict.fromkeys(names) if name not in CONSTANTS]


def evaluate(tree: ast.expr, values: Mapping[str, float]) -> float:
    """Return a formula's value, which is NaN or infinite where it has none."""
    with np.errstate(all="ignore"):
        match tree:
            case ast.Constant(int() | float() as number):
                return np.float64(number)
            case ast.Name(name):
                return np.float64(CONSTANTS[name] if name in CONSTANTS else values[name])
            case ast.UnaryOp(ast.USub(), inside):
                return -evaluate(inside, values)
            case ast.BinOp(left, op, right) if type(op) in _OPERATORS:
                return _OPERATORS[type(op)](evaluate(left, values), evaluate(right, values))
            case ast.Call(ast.Name(name), args, []) if name in FUNCTIONS:
                return FUNCTIONS[name](*(evaluate(arg, values) for arg in args))
    raise CourseError(
        f"{ast.unparse(tree)} cannot be worked out: a formula may use + - * / ** and "
        + ", ".join(FUNCTIONS)
    )


def dimension(
    tree: ast.expr, values: Mapping[str, float], dimensions: Mapping[str, Dimension]
) -> Dimension:
    """Return the powers of ``BASES`` in a formula's unit. Raise CheckFailed if its parts clash."""
    none = np.zeros(len(BASES))

    def of(node: ast.expr) -> Dimension:
        match node:
            case ast.Name(name) if name not in CONSTANTS:
                return dimensions[name]
            case ast.UnaryOp(_, inside) | ast.Call(ast.Name("abs" | "Abs"), [inside]):
                return of(inside)
            case ast.BinOp(left, ast.Mult(), right):
                return of(left) + of(right)
            case ast.BinOp(left, ast.Div(), right):
                return of(left) - of(right)
            case ast.BinOp(left, ast.Pow(), right):
                require(right, none, "a power has no unit")
                return of(left) * evaluate(right, values)
            case ast.BinOp(left, _, right):
                require(right, of(left), f"{ast.unparse(left)} is in {spelled(of(left))}")
                return of(left)
            case ast.Call(ast.Name("sqrt"), [inside]):
                return of(inside) / 2
            case ast.Call(function, args):
                for arg in args:
                    require(arg, none, f"{ast.unparse(function)} takes a pure number")
        return none

    def require(node: ast.expr, wanted: Dimension, reason: str) -> None:
        if not np.allclose(found := of(node), wanted):
            raise CheckFailed(
                f"the units do not agree: {ast.unparse(node)} is in {spelled(found)}, but {reason}"
            )

    return of(tree)


def spelled(powers: Dimension) -> str:
    """Return a dimension in SI's base units.

    >>> spelled(np.array([1, 0, -3, -1, 0]))
    'kg s^-3 K^-1'
    """
    used = [(base, power) for base, power in zip(BASES, powers.round(9), strict=True) if power]
    return (
        " ".join(base + (f"^{power:g}" if power != 1 else "") for base, power in used) or "no unit"
    )
