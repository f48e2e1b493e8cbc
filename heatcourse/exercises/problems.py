"""One drawn problem of each kind. Its texts are Markdown, with ``$…$`` for mathematics."""

import inspect
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from typing import Any

from heatcourse.common.errors import CourseError
from heatcourse.exercises.parts import Part
from heatcourse.exercises.template import fill


@dataclass
class Problem:
    """What every kind has. ``values``, usually ``locals()``, fills ``<<…>>`` in the texts."""

    values: Mapping[str, Any] = field(default_factory=dict, repr=False, compare=False)
    _: KW_ONLY
    statement: str
    hint: str
    solution: str

    def __post_init__(self) -> None:
        self.statement = fill(self.statement, self.values, exact=True)
        self.hint = fill(self.hint, self.values)
        self.solution = fill(self.solution, self.values)


@dataclass(kw_only=True)
class Numeric(Problem):
    """Numbers to find, worth a point each."""

    parts: Sequence[Part]

    def __post_init__(self) -> None:
        super().__post_init__()
        if not self.parts or len({part.name for part in self.parts}) < len(self.parts):
            raise CourseError("a numeric exercise needs parts, each with a name of its own")
        self.parts = [
            replace(
                part,
                label=fill(part.label, self.values, exact=True),
                mistakes=[
                    replace(m, feedback=fill(m.feedback, self.values)) for m in part.mistakes
                ],
            )
            for part in self.parts
        ]


@dataclass(frozen=True)
class Option:
    """One option, and why it is right or wrong."""

    text: str
    why: str
    right: bool = False


@dataclass(kw_only=True)
class Choice(Problem):
    """One right option among several. Each draw shuffles them, so no text may name a letter."""

    options: Sequence[Option]

    def __post_init__(self) -> None:
        super().__post_init__()
        if sum(o.right for o in self.options) != 1 or not all(o.why for o in self.options):
            raise CourseError("a choice needs exactly one right option, and a why for every option")
        self.options = [
            Option(fill(o.text, self.values), fill(o.why, self.values), o.right)
            for o in self.options
        ]


@dataclass(kw_only=True)
class Coded(Problem):
    """A problem answered in Python. Both ``starter`` and the solution's ``code`` define ``name``."""

    starter: str
    code: str
    name: str = "answer"

    def __post_init__(self) -> None:
        super().__post_init__()
        self.starter, self.code = inspect.cleandoc(self.starter), inspect.cleandoc(self.code)


@dataclass(kw_only=True)
class Derivation(Coded):
    """An expression to derive, equivalent to the SymPy one ``expected``. Symbols match by name.

    ``mistakes`` pairs wrong expressions with feedback, and ``ranges`` confines symbols. ``sought``
    is the TeX of what is asked for, such as a symbol or a difference. ``notation`` gives the TeX
    of any symbol that the statement writes differently from its name.
    """

    expected: Any
    mistakes: Sequence[tuple[Any, str]] = ()
    ranges: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    sought: str = ""
    notation: Mapping[str, str] = field(default_factory=dict)

    @property
    def symbols(self) -> dict[str, str]:
        """The symbols that the starter declares, each with its ``notation`` or else its name."""
        declared = re.findall(r"""\b(?:symbols|Symbol)\(\s*["']([\w, ]+)["']""", self.starter)
        names = " ".join(declared).replace(",", " ").split()
        return {name: self.notation.get(name, name) for name in names}


@dataclass(kw_only=True)
class Computing(Coded):
    """A function to write, which must match ``reference`` on each tuple of arguments in ``cases``."""

    reference: Callable[..., Any]
    cases: Sequence[tuple[Any, ...]]
    rel: float = 1e-6
    within: float = 0
