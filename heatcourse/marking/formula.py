"""Parse a typed formula into a tree, and work the tree out. Nothing typed is run as code.

``static/formula.js`` is its twin.
"""

import math
import operator
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

from heatcourse.marking.rewriting import pattern

DEEPEST = 30
MESSAGES = {
    "character": "The character “{what}” has no meaning here.",
    "misplaced": "Something is missing before “{what}”.",
    "unfinished": "Something is missing at the end.",
    "brackets": "The brackets do not match.",
    "deep": "That is nested too deeply to read.",
    "inverse": "Put that power after the brackets, or name the inverse, as in atan.",
}
FUNCTIONS: dict[str, Callable[[float], float]] = {
    name: getattr(math, name)
    for name in (
        *("sqrt", "cbrt", "exp", "log10", "erf", "erfc", "sin", "cos", "tan", "sinh", "cosh"),
        *("tanh", "asin", "acos", "atan", "asinh", "acosh", "atanh"),
    )
} | {
    "ln": math.log,
    "abs": abs,
    "cot": lambda x: 1 / math.tan(x),
    "sec": lambda x: 1 / math.cos(x),
    "csc": lambda x: 1 / math.sin(x),
    "coth": lambda x: 1 / math.tanh(x),
    "sech": lambda x: 1 / math.cosh(x),
    "csch": lambda x: 1 / math.sinh(x),
}
# Each spelling of a function or a constant, with its name here.
WORDS = {name: name for name in (*FUNCTIONS, "frac", "pi", "e")}
WORDS |= {name.capitalize(): name for name in WORDS}
WORDS |= {
    "log": "ln",
    "Log": "ln",
    "log_e": "ln",
    "log_10": "log10",
    "cosec": "csc",
    "cosech": "csch",
}
WORDS |= {f"arc{name[1:]}": name for name in FUNCTIONS if name[0] == "a" and name != "abs"}
PATTERNS = {
    "token": pattern(
        r"( ?)(?:((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)|([A-Za-z][\w']*)|([-+*/^()\[\]{}|]))"
    )
}
_CONSTANTS = {"pi": math.pi, "e": math.e}
_CLOSING = {"(": ")", "[": "]", "{": "}", "|": "|"}
_OPERATIONS: dict[str, Callable[..., float]] = FUNCTIONS | {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "negative": operator.neg,
}


class Unreadable(ValueError):
    """The text is no formula. The message says why, to the student."""


@dataclass(frozen=True, eq=False)
class Node:
    """A "number", "symbol" or "constant" with its text, or else an operation on ``args``."""

    kind: str
    args: tuple["Node", ...] = ()
    text: str = ""

    def walk(self) -> Iterator["Node"]:
        yield self
        for arg in self.args:
            yield from arg.walk()

    def symbols(self) -> list[str]:
        return list(dict.fromkeys(node.text for node in self.walk() if node.kind == "symbol"))


def evaluate(node: Node, values: Mapping[str, float], moved: Mapping[Node, float] = {}) -> float:
    """Return a tree's value, or NaN if it has no finite real one. ``moved`` adds to its numbers."""
    if node.kind == "symbol":
        return values[node.text]
    if node.kind == "constant":
        return _CONSTANTS[node.text]
    if node.kind == "number":
        value = float(node.text) + moved.get(node, 0)
    else:
        args = [evaluate(arg, values, moved) for arg in node.args]
        try:
            value = math.nan if any(map(math.isnan, args)) else _OPERATIONS[node.kind](*args)
        except (ArithmeticError, ValueError):
            return math.nan
    return value if math.isfinite(value) else math.nan


@dataclass(frozen=True)
class _Token:
    kind: str
    text: str
    spaced: bool


def split(word: str, symbols: Mapping[str, str]) -> list[str] | None:
    """Cut a word into known spellings, the longest first, or return None if it cannot be done.

    >>> split("kA", {"k": "k", "A": "A"}), split("kB", {"k": "k"})
    (['k', 'A'], None)
    """
    endings: dict[int, list[str]] = {len(word): []}
    for start in reversed(range(len(word))):
        for end in sorted(endings, reverse=True):
            piece = word[start:end]
            # Euler's number may only end a word, as in ke^x.
            if piece in symbols or (piece in WORDS and (piece[1:] or end == len(word))):
                endings[start] = [piece, *endings[end]]
                break
    return endings.get(0)


def _tokens(text: str, symbols: Mapping[str, str]) -> Iterator[_Token]:
    position = 0
    while position < len(text):
        found = PATTERNS["token"].match(text, position)
        if not found:
            raise Unreadable(MESSAGES["character"].format(what=text[position:].lstrip(" ")[0]))
        position, spaced = found.end(), bool(found[1])
        if not found[3]:
            yield _Token(found[4] or "number", found[4] or found[2], spaced)
            continue
        for n, piece in enumerate(split(found[3], symbols) or [found[3]]):
            kind, name = "symbol", symbols.get(piece, piece)
            if piece in WORDS and piece not in symbols:
                name = WORDS[piece]
                kind = "constant" if name in _CONSTANTS else "function"
            yield _Token(kind, name, spaced and not n)
    yield _Token("end", "", False)


def parse(text: str, symbols: Mapping[str, str] = {}, below: str = "touching") -> Node:
    """Return the tree of a tidied formula. ``symbols`` gives the name for each spelling.

    ``below`` says which factors with no sign between them go under a slash: "all", "none", or
    those "touching", so that L/2k is L/(2k), while L/2 k and 1/2k are products with k.

    >>> evaluate(parse("3/4 - L/2k", {"L": "L", "k": "k"}), {"L": 1, "k": 2})
    0.5
    """
    parser = _Parser(list(_tokens(text.strip(" "), symbols)), below)
    tree = parser.sum()
    parser.close("end")
    return tree


class _Parser:
    """A method for each level of precedence, from the loosest."""

    def __init__(self, tokens: list[_Token], below: str) -> None:
        self.tokens, self.below = tokens, below
        self.position = self.depth = self.bars = 0

    @property
    def next(self) -> _Token:
        return self.tokens[self.position]

    def take(self, *kinds: str) -> _Token | None:
        if self.next.kind not in kinds:
            return None
        self.position += 1
        return self.tokens[self.position - 1]

    def close(self, kind: str) -> None:
        if not self.take(kind):
            why = "misplaced" if self.next.kind in ("number", "^") else "brackets"
            raise Unreadable(MESSAGES[why].format(what=self.next.text))

    def just_closed(self) -> bool:
        return self.tokens[self.position - 1].kind in _CLOSING.values()

    def factor_follows(self) -> bool:
        if self.next.kind == "number":
            return self.tokens[self.position - 1].kind != "number"
        opens = self.next.kind in _CLOSING and not (self.next.kind == "|" and self.bars)
        return opens or self.next.kind in ("symbol", "constant", "function")

    def sum(self) -> Node:
        tree = self.product()
        while sign := self.take("+", "-"):
            tree = Node(sign.kind, (tree, self.product()))
        return tree

    def product(self) -> Node:
        tree = last = self.signed()
        while True:
            if self.take("/"):
                divisor = self.signed()
                top = last.args[0] if last.kind == "negative" else last
                fraction = top.kind == divisor.kind == "number"
                if self.below == "touching" and not fraction:
                    divisor = self.touching(divisor)
                while self.below == "all" and self.factor_follows() and not self.just_closed():
                    divisor = Node("*", (divisor, self.signed()))
                tree = last = Node("/", (tree, divisor))
            elif self.take("*") or self.factor_follows():
                last = self.signed()
                tree = Node("*", (tree, last))
            else:
                return tree

    def touching(self, tree: Node) -> Node:
        """Multiply by the symbols that follow with no space, unless a bracket has just closed."""
        while self.next.kind in ("symbol", "constant") and not self.next.spaced:
            if self.just_closed():
                break
            tree = Node("*", (tree, self.signed()))
        return tree

    def signed(self) -> Node:
        self.depth += 1
        if self.depth > DEEPEST:
            raise Unreadable(MESSAGES["deep"])
        if sign := self.take("+", "-"):
            tree = self.signed() if sign.kind == "+" else Node("negative", (self.signed(),))
        else:
            tree = self.atom()
            if self.take("^"):
                tree = Node("^", (tree, self.signed()))
        self.depth -= 1
        return tree

    def atom(self) -> Node:
        if token := self.take("number", "symbol", "constant"):
            return Node(token.kind, text=token.text)
        if token := self.take("function"):
            return self.call(token.text)
        if self.next.kind in _CLOSING:
            return self.bracket()
        why = "unfinished" if self.next.kind == "end" else "misplaced"
        raise Unreadable(MESSAGES[why].format(what=self.next.text))

    def bracket(self) -> Node:
        if not (opening := self.take(*_CLOSING)):
            raise Unreadable(MESSAGES["brackets"])
        outer, self.bars = self.bars, opening.kind == "|"
        tree = self.sum()
        self.close(_CLOSING[opening.kind])
        self.bars = outer
        return Node("abs", (tree,)) if opening.kind == "|" else tree

    def call(self, name: str) -> Node:
        if name == "frac":
            return Node("/", (self.bracket(), self.bracket()))
        power = None
        if self.take("^") and not (power := self.take("number")):
            raise Unreadable(MESSAGES["inverse"])
        if self.next.kind in _CLOSING:
            argument = self.bracket()
        else:
            argument = self.signed()
            # √2π is π√2, but tanh ks and tanh 2s take all that touches.
            if not (name in ("sqrt", "ln") and argument.kind == "number"):
                argument = self.touching(argument)
        tree = Node(name, (argument,))
        return Node("^", (tree, Node("number", text=power.text))) if power else tree
