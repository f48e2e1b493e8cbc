"""An exercise: a function from drawn numbers to a problem."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from heatcourse.common.errors import CourseError
from heatcourse.exercises.draws import Redraw, pick, require
from heatcourse.exercises.problems import Choice, Computing, Derivation, Numeric, Problem

KINDS = {"numeric": Numeric, "choice": Choice, "derivation": Derivation, "computing": Computing}
_MOST_ATTEMPTS = 200


@dataclass(frozen=True, eq=False)
class Exercise:
    """An exercise. In the book's bank, its id is its chapter's name, a dot, and a name of its own."""

    id: str
    title: str
    kind: str
    build: Callable[..., Problem]
    draws: Mapping[str, Sequence[Any]]

    def __post_init__(self) -> None:
        if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9_.-]*", self.id):
            raise CourseError(f"the id {self.id!r} may hold only letters, digits, '.', '-' and '_'")

    @cached_property
    def points(self) -> int:
        """A point a number or choice, and three for a derivation or a function."""
        if self.kind != "numeric":
            return 1 if self.kind == "choice" else 3
        problem = self.draw()
        assert isinstance(problem, Numeric)
        return len(problem.parts)

    def attempt(self, seed: str, number: int = 0) -> Problem:
        """Return one try at a problem, or raise Redraw if it is not a fair one."""
        values = {
            name: options[pick(len(options), seed, self.id, number, name)]
            for name, options in self.draws.items()
        }
        problem = self.build(**values)
        if not isinstance(problem, KINDS[self.kind]):
            raise CourseError(f"exercise {self.id} must return a {KINDS[self.kind].__name__}")
        if isinstance(problem, Numeric):
            for part in problem.parts:
                for mistake in part.mistakes:
                    reason = f"the mistake {mistake.name!r} is too near the answer to {part.name}"
                    require(part.stands_apart(mistake), reason)
        if isinstance(problem, Choice):
            problem.options = sorted(
                problem.options, key=lambda o: pick(2**32, seed, self.id, o.text)
            )
        return problem

    def draw(self, seed: str = "book") -> Problem:
        """Return the problem for ``seed``. The default gives the one that the book prints."""
        for number in range(_MOST_ATTEMPTS):
            try:
                return self.attempt(seed, number)
            except Redraw as redraw:
                reason = str(redraw)
        raise CourseError(
            f"exercise {self.id} gave no fair problem in {_MOST_ATTEMPTS} draws: {reason}"
        )


def _decorator(kind: str) -> Callable[..., Callable[[Callable[..., Problem]], Exercise]]:
    def declare(
        id: str, title: str, /, **draws: Sequence[Any]
    ) -> Callable[[Callable[..., Problem]], Exercise]:
        """Make the decorated function an exercise. It is called with one value from each draw."""
        return lambda build: Exercise(id, title, kind, build, draws)

    return declare


numeric = _decorator("numeric")
choice = _decorator("choice")
derivation = _decorator("derivation")
computing = _decorator("computing")
