"""A formula's tree as TeX, in pieces between which a line may break."""

import ast
import re
from collections.abc import Mapping
from dataclasses import dataclass

from heatcourse.chapter.arithmetic import ANGULAR
from heatcourse.common import text

_NAMES = {"log": r"\ln", "ln": r"\ln", "log10": r"\log_{10}", "exp": r"\exp"}
_NAMES |= {"erfinv": r"\operatorname{erf}^{-1}", "erfcinv": r"\operatorname{erfc}^{-1}"}
_NAMES |= {name: f"\\{name}" for name in ANGULAR}
_NAMES |= {f"a{name}": f"\\{name}^{{-1}}" for name in ANGULAR}
_BESSEL = {"besselj": "J", "besseli": "I"}


@dataclass(frozen=True)
class Piece:
    """TeX that stays on one line, and about how many digits wide it is."""

    tex: str
    width: float

    def __add__(self, other: "Piece") -> "Piece":
        return Piece(f"{self.tex} {other.tex}", self.width + other.width)


def word(tex: str) -> Piece:
    """Return a symbol, a number or a unit as a piece."""
    wide = re.sub(r"\\(times|infty)", "XXX", tex)
    wide = re.sub(r"\\(mathrm|text|operatorname|dot|bar|overline)|\\[,;! ]", "", wide)
    letters = re.sub(r"[{}^_ ]", "", re.sub(r"\\[a-zA-Z]+", "X", wide))
    return Piece(tex, sum(0.5 if c in ".'()" else 1.4 if c.isupper() else 1 for c in letters))


@dataclass(frozen=True)
class Setter:
    """Sets a tree with the TeX in ``names`` for each symbol. No piece is much wider than ``line``.

    With ``numbers``, factors are joined by × and not by a space.
    """

    names: Mapping[str, str]
    line: float
    numbers: bool = False

    def pieces(self, node: ast.expr) -> list[Piece]:
        """Return ``node`` whole if it fits a line, and else in several pieces."""
        match node:
            case ast.Name(name):
                return [word(r"\pi" if name == "pi" else self.names[name])]
            case ast.Constant(int() | float() as number):
                return [word(text.number(number, 10, tex=True))]
            case ast.UnaryOp(_, inside):
                return _after(Piece("-", 1.6), self._term(inside))
            case ast.BinOp(left, ast.Add() | ast.Sub() as op, right):
                sign = Piece("{}+" if isinstance(op, ast.Add) else "{}-", 2.5)
                return self._join(self.pieces(left), _after(sign, self._term(right)))
            case ast.BinOp(left, ast.Mult(), right):
                first = self._bracket(left) if self._is_loose(left) else self.pieces(left)
                second = self._factor(right)
                breaks = len(self._join(first, _after(Piece("", 0.4), second))) > 1
                crossed = self.numbers or breaks or re.match(r"\d|\\dfrac\{\d", second[0].tex)
                sign = Piece(r"{}\times", 2.5) if crossed else Piece(r"\,", 0.4)
                return self._join(first, _after(sign, second))
            case ast.BinOp(left, ast.Div(), right):
                return self._fraction(left, right)
            case ast.BinOp(base, _, power):
                return self._raised(base, self._small(power))
            case ast.Call(ast.Name(name), args):
                return self._call(name, args)
        raise TypeError(ast.dump(node))

    def _join(self, first: list[Piece], second: list[Piece]) -> list[Piece]:
        if len(second) == 1 and (both := first[-1] + second[0]).width <= self.line:
            return [*first[:-1], both]
        return first + second

    def _is_loose(self, node: ast.expr) -> bool:
        """Say whether ``node`` needs brackets in a product: a sum, or a fraction with a slash."""
        match node:
            case ast.UnaryOp(_, inside):
                return not _is_sum(inside) and self._is_loose(inside)
            case ast.BinOp(top, ast.Div(), bottom):
                return len(self.pieces(top)) + len(self.pieces(bottom)) > 2
        return _is_sum(node)

    def _factor(self, node: ast.expr) -> list[Piece]:
        return self._bracket(node) if self._is_loose(node) else self._term(node)

    def _term(self, node: ast.expr) -> list[Piece]:
        pieces = self.pieces(node)
        return self._bracket(node) if _is_sum(node) or pieces[0].tex[0] == "-" else pieces

    def _bracket(self, node: ast.expr, opening: str = "(", closing: str = ")") -> list[Piece]:
        first, *others = self.pieces(node)
        if not others:
            return [Piece(rf"\left{opening}{first.tex}\right{closing}", first.width + 2)]
        size = r"\bigg" if any(r"\dfrac" in piece.tex for piece in (first, *others)) else r"\big"
        ends = Piece(f"{size}l{opening}", 1) + first, others[-1] + Piece(f"{size}r{closing}", 1)
        return [ends[0], *others[:-1], ends[1]]

    def _fraction(self, top: ast.expr, bottom: ast.expr) -> list[Piece]:
        above, below = self.pieces(top), self.pieces(bottom)
        if len(above) == len(below) == 1:
            width = max(above[0].width, below[0].width) + 1
            return [Piece(rf"\dfrac{{{above[0].tex}}}{{{below[0].tex}}}", width)]
        if isinstance(top, ast.BinOp) and not isinstance(top.op, ast.Pow):
            above = self._bracket(top)
        # After a slash, 2 × 10⁻⁴ needs brackets as any product does.
        if not isinstance(bottom, ast.Name) or re.search(r"^-|\\times", below[0].tex):
            below = self._bracket(bottom)
        return self._join(above, _after(Piece(r"\big/", 1.2), below))

    def _small(self, power: ast.expr) -> Piece:
        """Return an exponent, in which a fraction is written with a slash."""
        whole = Setter(self.names, float("inf"), self.numbers).pieces(power)[0]
        tex = re.sub(r"\\dfrac\{([\d.]+)\}\{([\d.]+)\}$", r"\1/\2", whole.tex).replace(
            "dfrac", "frac"
        )
        return Piece(f"^{{{tex}}}", 0.7 * word(tex).width)

    def _raised(self, base: ast.expr, power: Piece) -> list[Piece]:
        pieces = self.pieces(base)
        if not isinstance(base, ast.Name | ast.Constant) or re.search(r"[-^']", pieces[0].tex):
            pieces = self._bracket(base)
        return [*pieces[:-1], pieces[-1] + power]

    def _call(self, name: str, args: list[ast.expr]) -> list[Piece]:
        inside = self.pieces(args[-1])
        if name == "sqrt" and len(inside) == 1:
            return [Piece(rf"\sqrt{{{inside[0].tex}}}", inside[0].width + 2)]
        if name == "sqrt":
            return self._raised(args[0], Piece("^{1/2}", 2))
        if name in ("abs", "Abs"):
            return self._bracket(args[0], "|", "|")
        shown = _NAMES.get(name, rf"\operatorname{{{name}}}")
        if name in _BESSEL:
            shown = f"{_BESSEL[name]}_{{{self.pieces(args[0])[0].tex}}}"
        return _after(Piece(shown, min(len(name), 4)), self._bracket(args[-1]))


def _after(sign: Piece, pieces: list[Piece]) -> list[Piece]:
    return [sign + pieces[0], *pieces[1:]]


def _is_sum(node: ast.expr) -> bool:
    return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub)
