"""What a student's notebook calls. It knows no answers, and never says whether one is right.

Notebooks that have been handed out call this by name, so its arguments and the record that it
leaves may be added to, but never changed.
"""

import contextlib
import hashlib
import re
from dataclasses import replace
from typing import Any

from heatcourse.classroom.model import choices, conventions
from heatcourse.classroom.model.keys import CHOICE
from heatcourse.common import text
from heatcourse.common.errors import CourseError
from heatcourse.marking import numbers
from heatcourse.marking.verdict import Verdict

VERSION = 1
MIME = "application/vnd.heatcourse.answer+json"

_LATER = "It will be marked after you hand in."
_SHOWN = r"[^ ]+?(?: × 10[^ ]+?)?"
# Grading reads the unit back from this message, in the notebooks of every release.
_TOLD = re.compile(rf"Recorded: {_SHOWN}(?: or {_SHOWN})?(?: (.{{1,60}}?))?\.(?: It |$)")


def digest(source: str) -> str:
    """Return a short digest of a cell, which shows whether it has changed since it ran."""
    return hashlib.sha256("".join(source.split()).encode(errors="replace")).hexdigest()[:12]


def told_unit(message: str) -> str | None:
    """Return the unit in which a cell said that it had recorded a number, if it said so.

    >>> told_unit("Recorded: 4 × 10⁶ W/(m K). It will be marked."), told_unit("Not answered yet.")
    ('W/(m K)', None)
    """
    found = _TOLD.match(message[:200])
    return found[1] or "" if found else None


def _as_typed(pieces: tuple[Any, ...]) -> str | None:
    """Return ``17,82`` for the pair that Python made of it, from the cells that have run.

    The pair alone would not do: -0,5 loses its sign, and "1, 5" is two numbers.
    """
    from IPython.core.getipython import get_ipython

    if not all(type(piece) in (int, float) for piece in pieces):
        return None
    assigned = rf"(?m)= *({conventions.COMMAS.pattern}) *;? *(?:#.*)?$"
    for source in reversed(getattr(get_ipython(), "user_ns", {}).get("_ih", [])):
        for typed in reversed(re.findall(assigned, source)):
            with contextlib.suppress(ValueError):
                if tuple(map(float, typed.split(","))) == pieces:
                    return str(typed)
    return None


def as_text(answer: Any) -> str:
    """Return text, a number, a SymPy number or a Pint quantity as a student might have typed it.

    >>> as_text(1.2e5), as_text(" 120 kW"), as_text(...)
    ('120000.0', '120 kW', '')
    """
    if answer is None or answer is ...:
        return ""
    if isinstance(answer, str):
        return answer.strip()
    if isinstance(answer, tuple) and (typed := _as_typed(answer)):
        return typed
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
    """Return the reading of a number, and how to show it to the student. 1,250 has two."""
    reading = numbers.read(typed, unit, temperature)
    if reading.status == "ambiguous":
        ways = (conventions.COMMA, conventions.POINT)
        reading, other = (numbers.read(typed, unit, temperature, way) for way in ways)
        if reading.value is not None and other.value is not None:
            shown = f"{text.number(reading.value, 6)} or {text.quantity(other.value, unit, 6)}"
            advice = "Its comma may mark decimals or thousands. Type the one that you mean."
            return Verdict("ambiguous", advice), shown
    return reading, "" if reading.value is None else text.quantity(reading.value, unit, 6)


def read_choice(typed: str, options: int) -> tuple[Verdict, str]:
    """Return the reading of a choice, and how to show it. The options' texts are not known here."""
    reading = choices.read_letter(typed, options)
    if reading.value is not None:
        caution = "Words after the letter must not be those of another option."
        reading = replace(reading, message=caution if choices.split(typed, options)[1] else "")
        return reading, f"option {chr(ord('A') + int(reading.value or 0))}"
    if choices.only_letters(typed) or typed.startswith("<"):
        return reading, ""
    caution = f"These words count only if they are one option's text. {reading.message}"
    return replace(reading, message=caution), f"“{typed[:200]}”"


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
        self._record(exercise, part, typed, *read_number(typed, str(unit or ""), temperature))

    def choice(self, exercise: str, answer: Any, options: int) -> None:
        """Record the letter of an option, and say whether there is such an option."""
        typed = as_text(answer)
        self._record(exercise, CHOICE, typed, *read_choice(typed, options))

    def _record(self, exercise: str, part: str, typed: str, reading: Verdict, shown: str) -> None:
        from IPython.core.getipython import get_ipython
        from IPython.display import display

        if shown:
            message = f"Recorded: {shown}. {_LATER} {reading.message}".rstrip()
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
            "answer": typed[: choices.LONGEST],
            "cell": digest(source) if source else "",
        }
        display({"text/plain": message, MIME: record}, raw=True)
