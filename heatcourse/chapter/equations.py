"""SymPy expressions, set as a textbook sets them."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

import sympy as sp
from IPython.display import Math, display
from sympy.core.function import AppliedUndef
from sympy.printing.latex import LatexPrinter

from heatcourse.common import medium, text

_GROUPS = {"Bi", "Br", "Ec", "Fo", "Gr", "Gz", "Ja", "Kn", "Nu", "Pe", "Pr", "Ra", "Re", "Ri", "St"}
_NAMES = {"qflux": "q''", "inf": r"\infty", "dT": r"\Delta T", "lam": r"\lambda"}
_NAMES |= {"Rarea": "R''", "qline": "q'", "drho": r"\Delta\rho"}
_NAMES |= {"NuBar": r"\overline{\mathrm{Nu}}"}
# These subscripts are pairs of symbols, and not words, so they stay in italics.
_NAMES |= {pair: pair for pair in ("fg", "sf", "xx", "xy", "zz", "zy")}
_NAMES |= {f"d{letter}": rf"\Delta {letter}" for letter in "xyzrt"}
# These need no brackets round a single symbol, as in tan β.
_BARE = (sp.sin, sp.cos, sp.tan, sp.sinh, sp.cosh, sp.tanh, sp.erf)
_COORDINATES = ("r", "x", "y", "z", "X", "Y", "eta", "xi", "gamma", "t", "Fo")
# A function of these alone is written without them, as T for T(x, t). T(L) and T(x_1) are values.
_VARIABLES = {*_COORDINATES, "tau", "theta", "vartheta", "phi", "zeta"}
# The order of a product's factors, as in ρ c V, h A and k A ΔT. Other symbols take the place of "".
_ORDER: tuple[str, ...] = (
    "Re",
    "Ra",
    "g",
    "rho",
    "c",
    "h",
    "k",
    "mu",
    "nu",
    "alpha",
    "qdot",
    "qflux",
    "",
    "A",
    "V",
    "L",
)
_ORDER += (*_COORDINATES, "dx", "dy", "dz", "dr", "dt", "dT")


def _name(word: str, subscript: bool = False) -> str:
    if word in _NAMES:
        return _NAMES[word]
    plain = sp.latex(sp.Symbol(word))
    is_word = subscript and len(word) > 1 and word.isalpha() and plain == word
    return rf"\mathrm{{{word}}}" if word in _GROUPS or is_word else plain


def _symbol(name: str) -> str:
    if any(character in name for character in "\\{^'"):
        return name
    base, *subscripts = name.split("_")
    below = ",".join(_name(word, subscript=True) for word in subscripts)
    return f"{_name(base)}_{{{below}}}" if below else _name(base)


def _factor_rank(factor: sp.Expr) -> tuple[int, int]:
    base = factor.as_base_exp()[0] if factor.is_Pow else factor
    if factor.is_number:
        return 0, not factor.is_Number
    if factor.is_Pow and base.is_number:
        return 1, -1
    if base.is_Symbol:
        stem = base.name.split("_")[0]
        return 1, _ORDER.index(stem if stem in _ORDER else "")
    kinds = (AppliedUndef, sp.Add, sp.Function, sp.Derivative)
    return 2, next((n for n, kind in enumerate(kinds) if isinstance(base, kind)), len(kinds))


def _term_rank(term: sp.Expr) -> tuple[Any, ...]:
    """Put derivatives first (time, then space, by order), and then rising powers of position."""
    if derivatives := term.atoms(sp.Derivative):
        names = sorted(str(v) for d in derivatives for v in d.variables)
        return 0, "t" not in names, len(names), names
    powers = term.as_powers_dict().items()
    degree = sum(abs(p) for base, p in powers if str(base) in _COORDINATES and p.is_number)
    varies = any(str(symbol) in _COORDINATES for symbol in term.free_symbols)
    return 1, varies, degree, not term.is_Number, sp.count_ops(term.as_coeff_Mul()[1])


def ordered_terms(total: sp.Expr) -> list[sp.Expr]:
    """Return a sum's terms in the order in which the book writes them."""
    terms = sorted(total.as_ordered_terms(), key=lambda term: (term.is_Order, _term_rank(term)))
    signs = [term.could_extract_minus_sign() or term.is_Order for term in terms]
    if not all(signs) and len(terms) < 4:
        terms.insert(0, terms.pop(signs.index(False)))
    return terms


def ordered_factors(product: sp.Expr) -> list[sp.Expr]:
    """Return a product's factors in the order in which the book writes them."""
    return sorted(product.as_ordered_factors(), key=_factor_rank)


def _is_bare(factor: sp.Expr) -> bool:
    """Say whether a factor is set with no brackets, as sin x and sin² x are."""
    base = factor.base if factor.is_Pow and factor.exp.is_Integer else factor
    return isinstance(base, _BARE) and base.args[0].is_Symbol


def _is_backwards(factor: sp.Expr) -> bool:
    """Say whether a bracket reads better negated, as −(x − L) does."""
    if not factor.is_Add or factor.atoms(AppliedUndef):
        return False
    minus = [term.could_extract_minus_sign() for term in factor.args]
    varies = [_term_rank(term)[1] for term in factor.args]
    return 2 * sum(minus) > len(minus) or (any(minus) and minus == [not v for v in varies])


def _understood(expressions: Sequence[Any]) -> set[sp.Expr]:
    """Return the unknown functions whose arguments can be left out with no loss of meaning."""
    found = {
        atom
        for part in sp.flatten(expressions)
        if isinstance(part, sp.Basic)
        for atom in part.atoms(AppliedUndef, sp.Symbol)
    }
    uses = Counter(_symbol(atom.name) for atom in found)
    return {
        atom
        for atom in found
        if uses[_symbol(atom.name)] == 1
        and all(arg.is_Symbol and arg.name in _VARIABLES for arg in atom.args)
    }


class _Printer(LatexPrinter):
    def __init__(self, understood: set[sp.Expr], digits: int) -> None:
        super().__init__({"ln_notation": True, "inv_trig_style": "full", "max": digits})
        self._understood = understood

    def _print_Symbol(self, expr: sp.Symbol, style: str = "plain") -> str:
        return _symbol(expr.name)

    _print_Dummy = _print_Symbol

    def _print_Float(self, expr: sp.Float) -> str:
        return text.number(float(expr), self._settings["max"], tex=True)

    def _print_Function(self, expr: sp.Function, exp: str | None = None) -> str:
        if isinstance(expr, _BARE) and expr.args[0].is_Symbol:
            name = self._hprint_Function(expr.func.__name__)
            return f"{name}{f'^{{{exp}}}' if exp else ''} {self._print(expr.args[0])}"
        if not isinstance(expr, AppliedUndef):
            return super()._print_Function(expr, exp)
        name = _symbol(expr.func.__name__)
        name = f"{{{name}}}^{{{exp}}}" if exp else name
        if expr in self._understood:
            return name
        return rf"{name}\!\left({', '.join(map(self._print, expr.args))}\right)"

    def _print_Pow(self, expr: sp.Pow) -> str:
        power = expr.exp
        if power.is_Rational and power > 0 and power.q > 1 and power != sp.S.Half:
            base = self._print(expr.base)
            plain = base.isdigit() or (expr.base.is_Symbol and not {"^", "'"} & set(base))
            return (base if plain else rf"\left({base}\right)") + f"^{{{power.p}/{power.q}}}"
        if expr.base.is_Float and r"\times" in (base := self._print(expr.base)):
            return rf"\left({base}\right)^{{{self._print(power)}}}"
        return super()._print_Pow(expr)

    def _print_ExpBase(self, expr: sp.Expr, exp: str | None = None) -> str:
        inside = self._print(expr.args[0])
        if r"\frac" not in inside or exp:
            return super()._print_ExpBase(expr, exp)
        # A fraction is too small to read in an exponent.
        return rf"\exp\left({inside}\right)"

    def _print_Derivative(self, expr: sp.Derivative) -> str:
        d = r"\partial " if len(expr.expr.free_symbols) > 1 else "d"
        below = r"\,".join(
            d + self._print(v) + (f"^{{{n}}}" if n != 1 else "") for v, n in expr.variable_count
        )
        above = d + (f"^{{{expr.derivative_count}}}" if expr.derivative_count != 1 else "")
        if isinstance(expr.expr, AppliedUndef):
            return rf"\frac{{{above}{self._print(expr.expr)}}}{{{below}}}"
        return rf"\frac{{{above}}}{{{below}}}\left({self._print(expr.expr)}\right)"

    def _as_ordered_terms(self, expr: sp.Expr, order: str | None = None) -> list[sp.Expr]:
        return ordered_terms(expr)

    def _print_Mul(self, expr: sp.Expr) -> str:
        if not isinstance(expr, sp.Mul) or any(arg.is_Number for arg in expr.args[1:]):
            return super()._print_Mul(expr)
        coefficient, rest = expr.as_coeff_Mul()
        factors = ordered_factors(rest)
        if coefficient < 0 and (backwards := next(filter(_is_backwards, factors), None)):
            coefficient, factors[factors.index(backwards)] = -coefficient, -backwards
        top, bottom = sp.fraction(abs(coefficient))
        above = [] if top == 1 else [top]
        below = [] if bottom == 1 else [bottom]
        after: list[sp.Expr] = []
        for factor in factors:
            if factor.is_Pow and factor.exp.is_Rational and factor.exp < 0:
                below.append(factor.base if factor.exp == -1 else sp.Pow(factor.base, -factor.exp))
            else:
                tall = factor.has(sp.Derivative, sp.Integral, sp.Sum) or isinstance(factor, sp.exp)
                tall = tall or r"\frac" in self._print(factor).split("^")[0]
                (after if tall else above).append(factor)
        if below:
            shown = rf"\frac{{{self._product(above) or 1}}}{{{self._product(below)}}}"
            shown += self._product(after, alone=False)
        else:
            shown = self._product(above + after, alone=False)
        return f"- {shown}" if coefficient < 0 else shown

    def _product(self, factors: list[sp.Expr], alone: bool = True) -> str:
        if alone and len(factors) == 1:
            return self._print(factors[0])
        shown = ""
        for n, factor in enumerate(factors):
            piece = self._print(factor)
            if self._needs_mul_brackets(factor, first=n == 0, last=n == len(factors) - 1):
                piece = rf"\left({piece}\right)"
            # Else erf λ e^λ could be the erf of a product. Before sin or cos, custom makes it clear.
            if _is_bare(factor) and n + 1 < len(factors) and not _is_bare(factors[n + 1]):
                argument = self._print(factor.as_base_exp()[0].args[0])
                piece = piece.removesuffix(f" {argument}") + f"({argument})"
            # Side by side, 2 and 3ˣ would read as 23ˣ.
            gap = r" \cdot " if piece.lstrip("{")[0].isdigit() else r"\,"
            shown = shown + gap + piece if n else piece
        return shown


def tex(expression: Any, digits: int = 4) -> str:
    r"""Return the TeX for an expression. A string is taken to be TeX already.

    >>> k, rho, c, T_inf = sp.symbols("k rho c_p T_inf")
    >>> print(tex(k * T_inf / (c * rho)))
    \frac{k\,T_{\infty}}{\rho\,c_{p}}
    """
    return _typeset([expression], digits)[0]


def equation(*sides: Any, unit: str = "", digits: int = 4, label: str = "") -> None:
    """Show the ``sides`` joined by equals signs. Each is an expression, an ``Eq``, or TeX.

    A ``label``, such as ``"eq-fin"``, numbers it. In a notebook the label is the number itself.
    """
    shown = " = ".join(_typeset(sides, digits)) + (rf"\ \mathrm{{{unit}}}" if unit else "")
    if not label:
        display(Math(shown))
    elif medium.current() == "notebook":
        medium.markdown(f"$$\n{shown} \\tag{{{label}}}\n$$")
    else:
        medium.markdown(f"$$\n{shown}\n$$ ({label})")


def _typeset(sides: Sequence[Any], digits: int) -> list[str]:
    sides = [side if isinstance(side, str) else sp.sympify(side) for side in sides]
    printer = _Printer(_understood(sides), digits)
    return [side if isinstance(side, str) else printer.doprint(side) for side in sides]
