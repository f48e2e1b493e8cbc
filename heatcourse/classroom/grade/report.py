"""The figures of the class report: the spread of the marks, and the commonest mistakes."""

import itertools
import math
import re
import statistics
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from heatcourse.classroom.grade.grading import Marked, Result
from heatcourse.classroom.model.assignment import Question
from heatcourse.classroom.model.notes import KINDS
from heatcourse.marking.verdict import Verdict

OUTCOMES = ("right", "known mistake", "other wrong answer", "blank or unreadable")
_MOST_BARS = 16
_MOST_MISTAKES = 12


@dataclass(frozen=True)
class Slip:
    """A known mistake in one part, and how many students made it. All but the count is Markdown."""

    name: str
    where: str
    count: int
    why: str


def _shared(texts: Iterable[str]) -> str:
    """Return the wording that all students have, with dots for the numbers that are their own.

    >>> _shared(["From 20 to 75 °C", "From 20 to 80.5 °C"]), _shared(["up", "down"])
    ('From 20 to … °C', '')
    """
    split = [re.split(r"([0-9]+(?:[.\xa0][0-9]+)*)", text) for text in set(texts)]
    if len({tuple(pieces[::2]) for pieces in split}) != 1:
        return ""
    return "".join(same[0] if len(set(same)) == 1 else "…" for same in zip(*split, strict=True))


def mistake_name(verdict: Verdict) -> str:
    """Return the name of the mistake, if it is a known one."""
    return verdict.mistake or ("wrong dimension" if verdict.status == "dimension" else "")


def _outcome(verdict: Verdict) -> str:
    right, known, wrong, unread = OUTCOMES
    if verdict.right:
        return right
    if mistake_name(verdict):
        return known
    return wrong if verdict.status == "wrong" else unread


def histogram(marks: list[int], out_of: int) -> list[tuple[str, int]]:
    """Return a label and a count for each band of marks.

    >>> histogram([0, 2, 2], 2)
    [('0', 1), ('1', 0), ('2', 2)]
    """
    width = math.ceil((out_of + 1) / _MOST_BARS)
    counts = Counter(mark // width for mark in marks)
    bands = [(low, min(low + width - 1, out_of)) for low in range(0, out_of + 1, width)]
    return [(f"{a}–{b}" if b > a else str(a), counts[a // width]) for a, b in bands]


def _exercise(question: Question, results: list[Result]) -> dict[str, Any]:
    marks = [mark for result in results if (mark := result.marks(question)) is not None]
    parts = []
    for part in question.parts if results else ():
        counts = Counter(_outcome(result.verdicts[question.id, part]) for result in results)
        asks = _shared(result.paper.keys[question.id, part].label for result in results)
        label = question.label(part)
        parts.append((label, asks if label else "", [counts[outcome] for outcome in OUTCOMES]))
    return {
        "question": question,
        "mean": statistics.fmean(marks) if marks else None,
        "parts": parts,
    }


def _slips(questions: Sequence[Question], results: list[Result]) -> list[Slip]:
    made: dict[tuple[str, str], list[Verdict]] = defaultdict(list)
    for number, question in enumerate(questions, 1):
        for part, result in itertools.product(question.parts, results):
            if name := mistake_name(verdict := result.verdicts[question.id, part]):
                where = f"Exercise {number}{question.label(part)}: {question.title}"
                made[name, where].append(verdict)
    slips = [
        Slip(*slip, len(verdicts), _shared(v.message for v in verdicts if v.status == "mistake"))
        for slip, verdicts in made.items()
    ]
    return sorted(slips, key=lambda slip: -slip.count)[:_MOST_MISTAKES]


def _work(question: Question, results: Sequence[Result]) -> list[tuple[str, list[str]]]:
    """Return each distinct answer to an exercise that a person marks, with those who gave it."""
    writers = defaultdict(list)
    for result in results:
        if result.submission:
            writers[result.typed(question.id)].append(str(result.paper.student))
    return sorted(writers.items(), key=lambda item: -len(item[1]))


def figures(marked: Marked) -> dict[str, Any]:
    """Return all that the report shows. Students with no mark are left out of every average."""
    assignment = marked.assignment
    results = [result for result in marked.results if result.verdicts]
    totals = [result.total or 0 for result in results]
    return {
        "title": assignment.title,
        "size": len(marked.results),
        "marked": len(results),
        "out_of": assignment.out_of,
        "mean": statistics.fmean(totals) if totals else None,
        "median": statistics.median(totals) if totals else None,
        "histogram": histogram(totals, assignment.out_of),
        "exercises": [_exercise(question, results) for question in assignment.questions],
        "outcomes": OUTCOMES,
        "slips": _slips(assignment.questions, results),
        "by_hand": [
            (number, question, _work(question, marked.results))
            for number, question in enumerate(assignment.questions, 1)
            if not question.parts
        ],
        "notes": [
            (kind, meaning, notes)
            for kind, meaning in KINDS.items()
            if (notes := [note for note in marked.notes if note.kind == kind])
        ],
    }
