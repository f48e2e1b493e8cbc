"""The tests that an nbgrader notebook calls, when nbgrader runs it.

Source notebooks call these by name, so their arguments may be added to, but never changed.
nbgrader gives a test cell its marks unless it raises or writes to standard error.
"""

import contextlib
import io
import re
from pathlib import Path
from typing import Any

from heatcourse.classroom.model import conventions
from heatcourse.classroom.model.keys import ChoiceKey, NumberKey
from heatcourse.classroom.sheet import as_text, read_choice, read_number
from heatcourse.common.errors import CourseError
from heatcourse.marking.verdict import Verdict


def _require(passed: bool, verdict: Verdict) -> None:
    if not passed:
        name = f"{verdict.mistake}: " if verdict.mistake else ""
        raise AssertionError(name + verdict.message)


def readable(answer: Any, unit: str = "", temperature: bool = False) -> None:
    """Pass if a number can be read in ``unit``, and show how it was read."""
    reading, shown = read_number(as_text(answer), unit, temperature)
    _require(bool(shown), reading)
    print(f"Read as {shown}. {reading.message}".rstrip())


def one_letter(answer: Any, options: int) -> None:
    """Pass if the answer is the letter of an option, or may be an option's text."""
    reading, shown = read_choice(as_text(answer), options)
    _require(bool(shown), reading)
    print(f"Read as {shown}. {reading.message}".rstrip())


def defined(answer: Any) -> None:
    """Pass if something has taken the place of the starter's dots."""
    _require(answer is not ..., Verdict("empty", "Not answered yet: replace the `...`."))


def _answers_so_far() -> list[str]:
    """Return what the student has typed for numbers. Python's own numbers show no convention."""
    from IPython.core.getipython import get_ipython

    return [
        as_text(value)
        for name, value in getattr(get_ipython(), "user_ns", {}).items()
        if re.fullmatch(r"answer_[0-9]+[a-z]", name) and isinstance(value, str | tuple)
    ]


def right_number(answer: Any, **key: Any) -> None:
    """Pass if a number is right."""
    decimal = "" if isinstance(answer, str | tuple) else conventions.POINT
    own = conventions.own_marks(_answers_so_far())
    verdict, remarks = conventions.mark(NumberKey("", **key), as_text(answer), own, decimal)
    for remark in remarks:
        print(f"Note: {remark}.")
    if verdict.status == "wrong" and not verdict.close:
        # The page's message invites another try, and this is read after the deadline.
        raise AssertionError("That is not the answer.")
    _require(verdict.right, verdict)


def right_choice(answer: Any, **key: Any) -> None:
    """Pass if a choice is right."""
    verdict = ChoiceKey(**key).mark(as_text(answer))
    _require(verdict.right, verdict)


def right_code(answer: Any, bank: str, exercise: str, seed: str) -> None:
    """Pass if an expression or function is right. ``bank`` is a file in the course's folder."""
    from heatcourse.classroom.model import selection
    from heatcourse.exercises import coded
    from heatcourse.exercises.problems import Coded

    here = Path.cwd()
    # A student's own files are in the first folder, so the search starts above it.
    path = next((folder / bank for folder in here.parents if (folder / bank).is_file()), None)
    if path is None:
        raise CourseError(f"this test cannot run: the course's folder has no {bank}")
    # A harmless warning must not cost the marks.
    with contextlib.redirect_stderr(io.StringIO()):
        problem = selection.choose([exercise], [path])[0].draw(seed)
        assert isinstance(problem, Coded)
        verdict = coded.mark(problem, answer)
    _require(verdict.right, verdict)
