"""Write a source notebook for nbgrader, with a solution cell and a test cell for each answer."""

import hashlib
import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from pathlib import Path
from string import ascii_lowercase
from typing import Any

from heatcourse.classroom.files import file_stem, staged, write_text
from heatcourse.classroom.model import selection
from heatcourse.classroom.model.keys import CHOICE, ChoiceKey, NumberKey, keys_of
from heatcourse.classroom.papers import notebook
from heatcourse.classroom.papers.notebook import Cell, literal
from heatcourse.common.errors import CourseError
from heatcourse.exercises import wording
from heatcourse.exercises.model import Exercise
from heatcourse.exercises.problems import Coded, Problem

# Beside source/ and not in it, since nbgrader hands out every file in there.
BANKS = "heatcourse-banks"
_INSTRUCTIONS = f"""Run the next cell first. Give each answer in its cell, and delete that cell's \
`raise NotImplementedError()`. The cell after it checks that the answer can be read, but does \
not say whether it is right.

{notebook.NUMBERS.replace("`answer = q`", "`answer_1a = q`")}"""


def write(
    exercises: Sequence[Exercise],
    course: Path,
    name: str,
    seed: str,
    *,
    hints: bool = False,
    force: bool = False,
) -> Path:
    """Write ``source/NAME/NAME.ipynb`` in the course's folder, and return its path."""
    if not re.fullmatch(r"\w[\w .-]*", name) or file_stem(name) != name:
        raise CourseError(f"--name {name}: use letters, digits, spaces, '.', '-' and '_'")
    path = course / "source" / name / f"{name}.ipynb"
    if not force and path.parent.exists() and any(path.parent.iterdir()):
        raise CourseError(f"{path.parent} exists already. Choose another name, or give --force")
    cells = [
        notebook.markdown(f"{notebook.heading(name)}\n\n{_INSTRUCTIONS}", **_role("instructions")),
        notebook.code("from heatcourse.classroom import autograde", **_role("setup")),
    ]
    copies: dict[str, bytes] = {}
    for number, exercise in enumerate(exercises, 1):
        problem = selection.draw(exercise, seed)
        text = notebook.statement(number, exercise.title, exercise.points, problem, hints)
        cells.append(notebook.markdown(text, **_role(f"statement-{number}")))
        if isinstance(problem, Coded):
            # The test needs the exercise's own code. A copy is safe from later changes to it.
            file = Path(selection.source_file(exercise))
            if not file.is_file() or exercise.id not in [e.id for e in selection.load(file)]:
                raise CourseError(f"nbgrader needs {exercise.id} and its function in one file")
            source = file.read_bytes()
            copy = f"{file.stem}-{hashlib.sha256(source).hexdigest()[:8]}.py"
            copies[copy] = source
            cells += _coded(number, exercise, problem, f"{BANKS}/{copy}", seed)
        else:
            cells += _keyed(number, problem)
    if copies:
        with staged(course / BANKS) as folder:
            for copy, source in copies.items():
                (folder / copy).write_bytes(source)
    with staged(path.parent) as folder:
        write_text(folder / path.name, notebook.document(cells))
    return path


def _role(id: str, *, solution: bool = False, points: int | None = None) -> dict[str, Any]:
    role = {"schema_version": 3, "grade_id": id, "solution": solution, "locked": not solution}
    marks = {} if points is None else {"points": points}
    return {"nbgrader": role | {"grade": bool(marks), "task": False} | marks}


def _pair(id: str, start: str, solution: str, shown: str, hidden: str, points: int) -> list[Cell]:
    answer = f"{start}\n### BEGIN SOLUTION\n{solution}\n### END SOLUTION"
    test = f"autograde.{shown}\n### BEGIN HIDDEN TESTS\nautograde.{hidden}\n### END HIDDEN TESTS"
    return [
        notebook.code(answer, **_role(f"answer-{id}", solution=True)),
        notebook.code(test, **_role(f"test-{id}", points=points)),
    ]


def _call(function: str, variable: str, **arguments: Any) -> str:
    lines = "".join(f"    {name}={value!r},\n" for name, value in arguments.items())
    return f"{function}(\n    {variable},\n{lines})"


def _keyed(number: int, problem: Problem) -> Iterator[Cell]:
    keys = keys_of(problem)
    if isinstance(choice := keys.get(CHOICE), ChoiceKey):
        name = f"answer_{number}"
        shown = f"one_letter({name}, options={len(choice.options)})"
        hidden = _call("right_choice", name, **asdict(choice))
        start, solution = f'{name} = ""  # one letter', f'{name} = "{choice.value}"'
        yield from _pair(str(number), start, solution, shown, hidden, 1)
        return
    lines = wording.questions(problem)
    for letter, line, key in zip(ascii_lowercase, lines, keys.values(), strict=False):
        assert isinstance(key, NumberKey)
        id, name = f"{number}{letter}", f"answer_{number}{letter}"
        fields = {field: value for field, value in asdict(key).items() if field != "label"}
        fields["mistakes"] = [mistake for mistake in key.mistakes if math.isfinite(mistake[0])]
        scale = ", temperature=True" if key.temperature else ""
        shown = f"readable({name}, unit={literal(key.unit)}{scale})"
        solution = f"{name} = {literal(f'{key.value:.10g} {key.unit}'.strip())}"
        yield notebook.markdown(line, **_role(f"part-{id}"))
        yield from _pair(
            id, f'{name} = ""', solution, shown, _call("right_number", name, **fields), 1
        )


def _coded(number: int, exercise: Exercise, problem: Coded, bank: str, seed: str) -> list[Cell]:
    hidden = _call("right_code", problem.name, bank=bank, exercise=exercise.id, seed=seed)
    shown = f"defined({problem.name})"
    return _pair(str(number), problem.starter, problem.code, shown, hidden, exercise.points)
