"""What each student is told about each of their answers."""

from collections.abc import Iterator
from dataclasses import dataclass

from heatcourse.classroom.grade.grading import Result
from heatcourse.classroom.grade.report import mistake_name
from heatcourse.classroom.model.assignment import Question
from heatcourse.classroom.model.keys import ChoiceKey, Key
from heatcourse.classroom.papers import typeset
from heatcourse.common import text
from heatcourse.marking.verdict import Verdict


@dataclass(frozen=True)
class Line:
    """One part. ``label``, ``answer`` and ``mistake`` are the author's Markdown."""

    label: str
    right: bool
    typed: str
    read_as: str
    answer: str
    margin: str
    mistake: str
    comment: str
    doubt: str
    quote: str = ""


def lines(result: Result, question: Question) -> Iterator[Line]:
    """Yield the feedback on each part of one exercise."""
    for part in question.parts if result.verdicts else ():
        key, verdict = result.paper.keys[question.id, part], result.verdicts[question.id, part]
        typed = result.typed(question.id, part)[:200]
        quote = result.quote(question.id, part)
        notes = [result.doubt(question.id, part), *result.remarks.get((question.id, part), ())]
        read_as = "" if verdict.value is None else text.quantity(verdict.value, key.unit, 5)
        yield Line(
            f"{question.label(part)} {key.label}".strip(),
            verdict.right,
            typed,
            "" if read_as == typed else read_as,
            key.answer,
            "" if isinstance(key, ChoiceKey) else text.quantity(key.tolerance, key.unit, 2),
            mistake_name(verdict),
            "" if quote else _comment(verdict, key),
            "; ".join(filter(None, notes)),
            quote,
        )


def _comment(verdict: Verdict, key: Key) -> str:
    """Reword the messages that invite another try. Only a known mistake's is Markdown."""
    if verdict.status == "mistake":
        return typeset.inline(verdict.message)
    if verdict.status == "wrong":
        return (
            verdict.message if verdict.close else "Compare your working with the worked solution."
        )
    if verdict.status == "unreadable" and not isinstance(key, ChoiceKey):
        return "That cannot be read as a number with a known unit."
    return {
        "right": "",
        "empty": "No answer was given.",
    }.get(verdict.status, verdict.message)
