"""What one part of one student's problem is marked against."""

from dataclasses import dataclass
from string import ascii_uppercase
from typing import Any

from heatcourse.classroom.model import choices
from heatcourse.common import text
from heatcourse.exercises.problems import Choice, Numeric, Problem
from heatcourse.marking import numbers
from heatcourse.marking.verdict import Verdict

CHOICE = "choice"
CODE = "code"


@dataclass(frozen=True, slots=True)
class NumberKey:
    """A number. Each known mistake is its value, tolerance, name and feedback."""

    label: str
    value: float
    unit: str
    tolerance: float
    temperature: bool
    mistakes: tuple[tuple[float, float, str, str], ...] = ()

    def mark(self, typed: str, decimal: str = "", assumed: str | None = None) -> Verdict:
        """``decimal`` settles 1,250, and ``assumed`` is the unit of an answer that names none."""
        key: dict[str, Any] = {name: getattr(self, name) for name in self.__slots__}
        names = ("value", "tolerance", "name", "feedback")
        key["mistakes"] = (dict(zip(names, mistake, strict=True)) for mistake in self.mistakes)
        return numbers.mark(typed, key, decimal, assumed)

    @property
    def answer(self) -> str:
        return text.quantity(self.value, self.unit, 5)


@dataclass(frozen=True, slots=True)
class ChoiceKey:
    """The right letter, and each option's text and reason in this student's order."""

    value: str
    options: tuple[tuple[str, str], ...]
    label = "Your choice"
    unit = ""

    def mark(self, typed: str) -> Verdict:
        reading = choices.read_option(typed, [option for option, _ in self.options])
        if reading.value is None:
            return reading
        index = int(reading.value)
        option, why = self.options[index]
        if ascii_uppercase[index] == self.value:
            return Verdict("right", numbers.MESSAGES["right"])
        return Verdict("mistake", why, mistake=f"chose “{option}”")

    @property
    def answer(self) -> str:
        return f"({self.value}) {self.options[ascii_uppercase.index(self.value)][0]}"


Key = NumberKey | ChoiceKey
read_letter = choices.read_letter


def keys_of(problem: Problem) -> dict[str, Key]:
    """Return a key for each part, by name. A problem answered in Python has none."""
    if isinstance(problem, Choice):
        right = next(n for n, option in enumerate(problem.options) if option.right)
        options = tuple((option.text, option.why) for option in problem.options)
        return {CHOICE: ChoiceKey(ascii_uppercase[right], options)}
    found: dict[str, Key] = {}
    for part in problem.parts if isinstance(problem, Numeric) else ():
        known = part.key()["mistakes"]
        found[part.name] = NumberKey(
            part.label,
            part.value,
            part.unit,
            float(part.tolerance),
            bool(part.temperature),
            tuple((m["value"], m["tolerance"], m["name"], m["feedback"]) for m in known),
        )
    return found
