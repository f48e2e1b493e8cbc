"""Mark what a student passes for a derivation in their own notebook: SymPy, or text."""

import re
from collections.abc import Mapping, Sequence
from numbers import Real
from typing import Any

import sympy as sp
from sympy.core.function import AppliedUndef

from heatcourse.marking import algebra_key, notation, typed_algebra, typed_equation
from heatcourse.marking.equivalence import Ranges, equivalent
from heatcourse.marking.typed_algebra import MESSAGES
from heatcourse.marking.verdict import Verdict

_SEVERAL = (list, tuple, set, dict, sp.Tuple, sp.FiniteSet, sp.MatrixBase)
_UNDONE = (sp.Integral, sp.Limit, sp.Sum, sp.UnevaluatedExpr)
_UNSOLVED = Verdict("unreadable", typed_equation.MESSAGES["unsolved"])


def mark(
    answer: Any,
    expected: Any,
    mistakes: Sequence[tuple[Any, str]],
    ranges: Ranges,
    shown: Mapping[str, str] = {},
    sought: str = "",
) -> Verdict:
    """Mark ``answer``. ``mistakes`` pairs wrong expressions with their feedback.

    ``shown`` and ``sought`` are as for :func:`algebra_key.key`.
    """
    while isinstance(answer, _SEVERAL) and not isinstance(expected, sp.MatrixBase):
        items = list(answer)
        if isinstance(answer, dict):
            items = [_equation(name, value) for name, value in answer.items()]
        if len(items) != 1:
            advice = "Pass the one expression that answers the question."
            return Verdict("unreadable", f"That holds {len(items)} results. {advice}")
        answer = items[0]
    key = algebra_key.key(expected, mistakes, ranges, shown, sought)
    if isinstance(answer, str):
        if key is None:
            return Verdict("unreadable", "This answer cannot be typed. Pass a SymPy expression.")
        return typed_algebra.mark(answer, key)
    if isinstance(answer, sp.Basic):
        answer = _worked_out(answer, key["own"] if key else {})
    if isinstance(answer, sp.Eq):
        if (result := _solved(answer, key)) is None:
            return _as_typed(answer, key) if key else _UNSOLVED
        answer = result
    if isinstance(answer, bool) or answer is sp.true or answer is sp.false:
        return Verdict("unreadable", f"That is just {answer}. Pass the expression itself.")
    if not isinstance(answer, sp.Expr | Real):
        kind = type(answer).__name__
        return Verdict("unreadable", f"Pass a SymPy expression or text, not a {kind}.")
    return _expression(sp.sympify(answer), sp.sympify(expected), mistakes, ranges, key)


def _equation(name: Any, value: Any) -> Any:
    both = isinstance(name, sp.Expr) and isinstance(value, sp.Expr)
    return sp.Eq(name, value, evaluate=False) if both else value


def _worked_out(answer: sp.Basic, spellings: Mapping[str, str]) -> sp.Basic:
    """Carry out what was left undone, and give each symbol the name that it has here."""
    if isinstance(answer, sp.Eq):
        return _equation(*(_worked_out(side, spellings) for side in answer.args))
    if isinstance(answer, sp.Poly | sp.Lambda):
        answer = answer.expr
    answer = answer.replace(lambda part: isinstance(part, _UNDONE), lambda part: part.doit())
    names = {s: spellings.get(notation.tidy(s.name), s.name) for s in answer.atoms(sp.Symbol)}
    return answer.xreplace(
        {s: sp.Symbol(name, **s.assumptions0) for s, name in names.items() if name != s.name}
    )


def _solved(equation: sp.Eq, key: Mapping[str, Any] | None) -> sp.Expr | None:
    """Return one side, if the other is only a name for it."""
    for label, other in (equation.args, equation.args[::-1]):
        if isinstance(label, sp.Symbol | AppliedUndef) and not other.has(label):
            if key is None:
                return other
            is_free = label.name not in key["needed"] and len(key["sought"]) < 2
            if is_free and {symbol.name for symbol in other.free_symbols} <= set(key["names"]):
                return other
    return None


def _as_typed(equation: sp.Eq, key: Mapping[str, Any]) -> Verdict:
    """Mark an equation as its text. The student's own names are kept whole, whatever they hold."""

    def quotient(derivative: sp.Derivative) -> sp.Expr:
        top = getattr(derivative.expr, "name", "f")
        return sp.Symbol(f"d{top}") / sp.Symbol("d" + "".join(map(str, derivative.variables)))

    both = sp.Tuple(*equation.args)
    both = both.xreplace({d: quotient(d) for d in both.atoms(sp.Derivative)})
    own = {s: notation.tidy(str(s)) for s in both.atoms(sp.Symbol, AppliedUndef)}
    own = {s: re.sub(r"[^\w']", "", name.replace("(", "_at_")) for s, name in own.items()}
    both = both.xreplace({s: sp.Symbol(name) for s, name in own.items()})
    spellings = {name: name for name in own.values()} | key["spellings"]
    typed = " = ".join(map(algebra_key.as_text, both))
    return typed_algebra.mark(typed, {**key, "spellings": spellings})


def _expression(
    answer: sp.Expr,
    expected: sp.Expr,
    mistakes: Sequence[tuple[Any, str]],
    ranges: Ranges,
    key: Mapping[str, Any] | None,
) -> Verdict:
    """Compare exactly. The key's points then allow for rounding, and find what is wrong."""
    # The student's k and ours are one symbol, whatever either assumed about its sign.
    known = [expected, *(sp.sympify(wrong) for wrong, _ in mistakes)]
    ours = {symbol.name: symbol for form in known for symbol in form.free_symbols}
    answer = answer.subs({s: ours[s.name] for s in answer.free_symbols if s.name in ours})
    # √(hP/k) is √(hP)/√k to a student, so a bare symbol in the solution's root or log is positive.
    roots = [power for power in expected.atoms(sp.Pow) if not power.exp.is_integer]
    inside = sp.Tuple(*(root.base for root in roots), *expected.atoms(sp.log)).free_symbols
    bare = {s for s in inside if s.is_real is None and s.name not in ranges}
    positive = {s: sp.Symbol(s.name, positive=True) for s in bare}
    answer, expected = answer.xreplace(positive), expected.xreplace(positive)
    mistakes = [(sp.sympify(wrong).xreplace(positive), feedback) for wrong, feedback in mistakes]
    for function in expected.atoms(AppliedUndef):
        for theirs in {f.func for f in answer.atoms(AppliedUndef) if f.name == function.name}:
            answer = answer.replace(theirs, function.func)
    if equivalent(answer, expected, ranges):
        return Verdict("right", MESSAGES["right"])
    for wrong, feedback in mistakes:
        if equivalent(answer, wrong, ranges):
            return Verdict("mistake", feedback)
    if equivalent(-answer, expected, ranges):
        return Verdict("mistake", MESSAGES["wrong sign"], mistake="wrong sign")
    used, needed = (sorted(s.name for s in form.free_symbols) for form in (answer, expected))
    if key and set(used) <= set(key["names"]) and not answer.has(AppliedUndef):
        verdict = typed_algebra.mark(algebra_key.as_text(answer), key)
        rounded = answer.has(sp.Float) and not answer.has(sp.Abs)
        if verdict.status != "unreadable" and (rounded or not verdict.right):
            return verdict
    return typed_algebra.symbols_verdict(used, needed) or Verdict("wrong", MESSAGES["wrong"])
