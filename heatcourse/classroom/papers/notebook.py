"""Write a student's notebook. :mod:`heatcourse.classroom.collect.recorded` reads it back."""

import json
import re
from collections.abc import Iterator, Sequence
from typing import Any

from heatcourse.classroom.model.assignment import Paper, Question
from heatcourse.classroom.sheet import VERSION
from heatcourse.common import first_cell
from heatcourse.common.text import counted
from heatcourse.exercises import wording
from heatcourse.exercises.problems import Choice, Coded, Numeric, Problem

Cell = dict[str, Any]

NUMBERS = """A number may have any unit that fits, as in `"120 kW"` or `"1.2e5 W"`. Without one, \
it is read in the unit that the question names. Give four significant figures. You may also work \
in Python, in cells of your own, and give the result: `answer = q`."""
_INSTRUCTIONS = f"""These numbers are yours alone. Run the next cell first. Then type each answer \
between the quotation marks, and run its cell. The cell shows how the answer was read, but not \
whether it is right.

{NUMBERS}

Before you hand in this file, run all the cells from the top, and save it. If the next cell \
fails because `heatcourse` is not installed, carry on: an answer that is typed and saved counts."""


def markdown(source: str, **metadata: Any) -> Cell:
    return {"cell_type": "markdown", "metadata": metadata, "source": source}


def code(source: str, **metadata: Any) -> Cell:
    return markdown(source, **metadata) | {
        "cell_type": "code",
        "execution_count": None,
        "outputs": [],
    }


def literal(text: str) -> str:
    """Return a Python string literal."""
    return json.dumps(text, ensure_ascii=False)


def document(cells: Sequence[Cell], **metadata: Any) -> str:
    """Return a notebook file. nbformat's constructors, which validate, are too slow for a class."""
    kernel = {"display_name": "Python 3", "language": "python", "name": "python3"}
    notebook = {
        "cells": [cell | {"id": f"cell-{n}"} for n, cell in enumerate(cells, 1)],
        "metadata": {"kernelspec": kernel, "language_info": {"name": "python"}, **metadata},
        "nbformat": 4,
        "nbformat_minor": 5,
    }
    return json.dumps(notebook, ensure_ascii=False, indent=1) + "\n"


def heading(text: str) -> str:
    """Return Markdown that shows ``text`` as a heading, or verbatim if it could be markup."""
    if re.fullmatch(r"([^\W_]|[ ,.:;'’()?/–-])+", text):
        return f"# {text}"
    return f"# Assignment\n\n    {' '.join(text.split())}"


def statement(number: int, title: str, points: int, problem: Problem, hints: bool) -> str:
    """Return an exercise's heading and statement, with its options if it is a choice."""
    lines = [f"## {number}. {title}", f"*{counted(points, 'mark')}*", problem.statement]
    if isinstance(problem, Choice):
        lines += wording.questions(problem)
    if hints:
        lines.append(f"*Hint.* {problem.hint}")
    return "\n\n".join(lines)


def student_notebook(
    title: str,
    paper: Paper,
    problems: Sequence[tuple[Question, Problem]],
    hints: bool,
    url: str = "",
) -> str:
    """Return the notebook for one student. With a ``url``, it installs the course from there."""
    # This shares the sheet's cell, because grading knows the later cells by their places.
    install = f"{first_cell.source(url)}\n\n" if url else ""
    # A name is in an indented block, the one place where no front end looks for markup.
    cells = [
        markdown(f"{heading(title)}\n\nFor:\n\n    {paper.student}\n\n{_INSTRUCTIONS}"),
        code(
            f"{install}from heatcourse.classroom.sheet import AnswerSheet\n\n"
            f"sheet = AnswerSheet(student={literal(paper.student.id)}, "
            f'paper="{paper.code}", version={VERSION})',
            deletable=False,
            editable=False,
        ),
    ]
    for number, (question, problem) in enumerate(problems, 1):
        cells.append(markdown(statement(number, question.title, question.points, problem, hints)))
        cells += _answer_cells(question.id, problem)
    identity = {"version": VERSION, "student": paper.student.id, "paper": paper.code}
    return document(cells, heatcourse=identity)


def _answer_cells(id: str, problem: Problem) -> Iterator[Cell]:
    if isinstance(problem, Numeric):
        for line, part in zip(wording.questions(problem), problem.parts, strict=True):
            scale = ", temperature=True" if part.temperature else ""
            call = f'sheet.number("{id}", "{part.name}", answer, unit={literal(part.unit)}{scale})'
            yield markdown(line)
            yield code(f'answer = ""\n{call}', deletable=False)
    elif isinstance(problem, Choice):
        call = f'sheet.choice("{id}", answer, options={len(problem.options)})'
        yield code(f'answer = ""  # one letter\n{call}', deletable=False)
    else:
        assert isinstance(problem, Coded)
        yield markdown(
            "Answer in the next cell, with your reasoning in comments. "
            "Your instructor will read that cell alone, and mark it."
        )
        yield code(f"# Answer to {id} (keep this line)\n{problem.starter}", deletable=False)
