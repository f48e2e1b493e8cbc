"""Mark the answer to a problem that is answered in Python."""

from typing import Any

from heatcourse.exercises.problems import Coded, Computing, Derivation
from heatcourse.marking import algebra, algebra_key, programs
from heatcourse.marking.verdict import UNANSWERED, Verdict


def mark(problem: Coded, answer: Any) -> Verdict:
    """Mark ``answer`` for a derivation or a computing problem."""
    if answer is ... or answer is None:
        return UNANSWERED
    if isinstance(problem, Derivation):
        return algebra.mark(answer, *_solution(problem))
    assert isinstance(problem, Computing)
    return programs.mark(
        answer,
        problem.reference,
        problem.cases,
        name=problem.name,
        rel=problem.rel,
        within=problem.within,
    )


def typed_key(problem: Derivation) -> dict[str, Any] | None:
    """Return what marks a derivation on the page, or None if its answer cannot be typed."""
    return algebra_key.key(*_solution(problem))


def _solution(problem: Derivation) -> tuple[Any, ...]:
    return problem.expected, problem.mistakes, problem.ranges, problem.symbols, problem.sought
