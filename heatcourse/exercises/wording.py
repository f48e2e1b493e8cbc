"""A problem and its solution as Markdown, for every medium to start from."""

import textwrap
from string import ascii_lowercase, ascii_uppercase

from heatcourse.common import text
from heatcourse.exercises.model import Exercise
from heatcourse.exercises.problems import Choice, Coded, Derivation, Numeric, Problem

TOOLS = {
    "numeric": "calculator",
    "choice": "choose one",
    "derivation": "pen and paper",
    "computing": "Python",
}


def questions(problem: Problem) -> list[str]:
    """Return a line for each part or option."""
    if isinstance(problem, Numeric):
        return [
            f"({letter}) {part.label}" + (f", in {part.unit}" if part.unit else "")
            for letter, part in zip(ascii_lowercase, problem.parts, strict=False)
        ]
    if isinstance(problem, Choice):
        return [f"({a}) {o.text}" for a, o in zip(ascii_uppercase, problem.options, strict=False)]
    return []


def starter(exercise: Exercise, problem: Coded) -> str:
    """Return the cell in which a student answers a derivation or computing problem.

    A derivation's symbols, such as ``k``, stay inside a function, or they would replace the chapter's.
    """
    if not isinstance(problem, Derivation):
        return f'{problem.starter}\n\n\nhc.mark("{exercise.id}", {problem.name})'
    body = textwrap.indent(f"{problem.starter}\nreturn {problem.name}", "    ")
    return f'def attempt():\n{body}\n\n\nhc.mark("{exercise.id}", attempt())'


def solution(problem: Problem) -> str:
    """Return the worked solution, closing with the answers or the code."""
    if isinstance(problem, Numeric):
        answers = "; ".join(
            f"({letter}) {text.quantity(part.value, part.unit)}"
            for letter, part in zip(ascii_lowercase, problem.parts, strict=False)
        )
        return f"{problem.solution}\n\n**Answers:** {answers}."
    if isinstance(problem, Choice):
        reasons = "\n\n".join(
            f"**({letter}) is {'right' if option.right else 'wrong'}.** {option.why}"
            for letter, option in zip(ascii_uppercase, problem.options, strict=False)
        )
        return f"{problem.solution}\n\n{reasons}"
    assert isinstance(problem, Coded)
    return f"{problem.solution}\n\n```python\n{problem.code}\n```"
