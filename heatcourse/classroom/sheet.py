"""What a student's notebook calls. It knows no answers, and never says whether one is right.

Notebooks that have been handed out call this by name, so its arguments and the record that it
leaves may be added to, but never changed.
"""

import hashlib
from typing import Any

from heatcourse.classroom.model.keys import CHOICE, read_letter
from heatcourse.common import text
from heatcourse.common.errors import CourseError
from heatcourse.marking import numbers
from heatcourse.marking.verdict import Verdict

VERSION = 1
MIME = "application/vnd.heatcourse.answer+json"


def digest(source: str) -> str:
    """Return a short digest of a cell, which shows whether it has changed since it ran."""
    return hashlib.sha256("".join(source.split()).encode(errors="replace")).hexdigest()[:12]


def as_text(answer: Any) -> str:
    """Return text, a number, a SymPy number or a Pint quantity as a student might have typed it.

    >>> as_text(1.2e5), as_text(" 120 kW"), as_text(...)
    ('120000.0', '120 kW', '')
    """
    if answer is None or answer is ...:
        return ""
    if isinstance(answer, str):
        return answer.strip()
    if hasattr(answer, "magnitude") and hasattr(answer, "units"):
        unit = f"{answer.units:~P}".replace("Δ", "")
        return f"{as_text(answer.magnitude)} {unit}".strip()
    try:
        value = answer.item() if hasattr(answer, "item") else answer
        if not isinstance(value, bool):
            return repr(float(value))
    except (TypeError, ValueError, OverflowError):
        pass
    return f"<{type(answer).__name__}, not one number>"


def read_number(typed: str, unit: str, temperature: bool) -> tuple[Verdict, str]:
    """Return the reading of a number, and how to show it to the student."""
    reading = numbers.read(typed, unit, temperature)
    return reading, "" if reading.value is None else text.quantity(reading.value, unit, 6)


class AnswerSheet:
    """Records one student's answers, each in the output of the cell that gives it."""

    def __init__(self, student: str, paper: str, version: int = VERSION) -> None:
        if version > VERSION:
            raise CourseError("this notebook needs a newer heatcourse than the one installed")
        self.student, self.paper = student, paper

    def number(
        self, exercise: str, part: str, answer: Any, unit: str = "", temperature: bool = False
    ) -> None:
        """Record a number, and say whether it can be read in ``unit``."""
        typed = as_text(answer)
        self._record(exercise, part, typed, *read_number(typed, unit, temperature))

    def choice(self, exercise: str, answer: Any, options: int) -> None:
        """Record the letter of an option, and say whether there is such an option."""
        typed = as_text(answer)
        reading = read_letter(typed, options)
        shown = "" if reading.value is None else f"option {chr(ord('A') + int(reading.value))}"
        self._record(exercise, CHOICE, typed, reading, shown)

    def _record(self, exercise: str, part: str, typed: str, reading: Verdict, shown: str) -> None:
        from IPython.core.getipython import get_ipython
        from IPython.display import display

        if shown:
            message = f"Recorded: {shown}. It will be marked after you hand in."
        elif reading.status == "empty":
            message = f"Not answered yet. {reading.message}"
        else:
            message = f"This answer cannot be marked as it stands. {reading.message}"
        request: dict[str, Any] = getattr(get_ipython(), "get_parent", dict)() or {}
        source = request.get("content", {}).get("code")
        record = {
            "version": VERSION,
            "student": self.student,
            "paper": self.paper,
            "exercise": exercise,
            "part": part,
            "answer": typed[: 2 * numbers.LONGEST],
            "cell": digest(source) if source else "",
        }
        display({"text/plain": message, MIME: record}, raw=True)
