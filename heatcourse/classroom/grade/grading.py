"""Mark each student's submission, and account for everyone who has no mark."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from heatcourse.classroom.collect import recorded
from heatcourse.classroom.collect.submission import Submission
from heatcourse.classroom.files.options import Duplicates, Track, untracked
from heatcourse.classroom.files.roster import Student
from heatcourse.classroom.files.table_reader import clean
from heatcourse.classroom.model import conventions
from heatcourse.classroom.model.assignment import Assignment, Paper, Question, Slot
from heatcourse.classroom.model.keys import CODE, ChoiceKey, NumberKey
from heatcourse.classroom.model.notes import KINDS, Note
from heatcourse.marking.verdict import Verdict

_UNRUN = (recorded.TYPED, recorded.EDITED, recorded.LOST)


@dataclass(frozen=True)
class Result:
    """One student's marking. With no verdicts there is no mark, which is not a mark of zero.

    ``remarks`` say how an answer was read, where that took judgement.
    """

    paper: Paper
    submission: Submission | None
    verdicts: Mapping[Slot, Verdict]
    remarks: Mapping[Slot, Sequence[str]] = field(default_factory=dict)

    def marks(self, question: Question) -> int | None:
        if not self.verdicts or not question.parts:
            return None
        return sum(self.verdicts[question.id, part].right for part in question.parts)

    @property
    def total(self) -> int | None:
        return sum(verdict.right for verdict in self.verdicts.values()) if self.verdicts else None

    def typed(self, exercise: str, part: str = CODE) -> str:
        return self.submission.answers.get((exercise, part), "") if self.submission else ""

    def doubt(self, exercise: str, part: str) -> str:
        return self.submission.doubts.get((exercise, part), "") if self.submission else ""

    def quote(self, exercise: str, part: str) -> str:
        """Return what the student wrote for a part, if it is not an answer that can be marked."""
        return self.submission.quotes.get((exercise, part), "") if self.submission else ""


@dataclass(frozen=True)
class Marked:
    """A result for everyone on the roster, and the notes in the order of their kinds."""

    assignment: Assignment
    results: Sequence[Result]
    notes: Sequence[Note]


def grade(
    assignment: Assignment,
    submissions: Sequence[Submission],
    notes: Sequence[Note] = (),
    duplicates: Duplicates = Duplicates.NONE,
    track: Track = untracked,
) -> Marked:
    """Mark the class. ``notes`` are those made while gathering the submissions."""
    handed_in: dict[Student, list[Submission]] = defaultdict(list)
    for submission in submissions:
        handed_in[submission.student].append(submission)
    accounted = {note.student for note in notes if note.kind in ("corrupt", "unknown")}
    other_files = {note.student for note in notes if note.kind == "ignored"}
    labels = {
        (question.id, part): f"{number}{question.label(part)}"
        for number, question in enumerate(assignment.questions, 1)
        for part in question.parts
    }
    results, notes = [], list(notes)
    for paper in track(assignment.papers, "Marking"):
        attempts = [_mark(paper, submission) for submission in handed_in[paper.student]]
        result = attempts[0] if attempts else Result(paper, None, {})
        if len(attempts) > 1:
            result, note = _choose(attempts, duplicates)
            notes.append(note)
        elif not attempts and paper.student not in accounted:
            has_files = paper.student in other_files
            detail = "there are files for them, but no notebook" if has_files else ""
            notes.append(Note("missing", paper.student, "", detail))
        results.append(result)
        notes += _notes(result, labels)
    order = list(KINDS)
    return Marked(assignment, results, sorted(notes, key=lambda note: order.index(note.kind)))


def _mark(paper: Paper, submission: Submission) -> Result:
    if not any(submission.answers.get(slot) for slot in paper.keys):
        return Result(paper, submission, {})
    own = _own_marks(paper, submission)
    verdicts, remarks = {}, {slot: [remark] for slot, remark in submission.remarks.items()}
    for slot, key in paper.keys.items():
        typed = submission.answers.get(slot, "")
        if isinstance(key, ChoiceKey):
            verdicts[slot] = key.mark(typed)
            continue
        # A notebook's cell has told the student that a point is a decimal point.
        told = submission.decimal if conventions.has_comma(typed) else ""
        decimal = submission.decimals.get(slot, told)
        verdicts[slot], said = conventions.mark(
            key, typed, own, decimal, submission.units.get(slot)
        )
        if said:
            remarks[slot] = said + remarks.get(slot, [])
    return Result(paper, submission, verdicts, remarks)


def _own_marks(paper: Paper, submission: Submission) -> set[str]:
    """Return the decimal marks in the numbers that this student typed, if any has a comma."""
    if not conventions.has_comma("".join(submission.answers.values())):
        return set()
    return conventions.own_marks(
        submission.answers.get(slot, "")
        for slot, key in paper.keys.items()
        if isinstance(key, NumberKey) and slot not in submission.decimals
    )


def _choose(attempts: list[Result], rule: Duplicates) -> tuple[Result, Note]:
    """Choose among one student's submissions. One with no answers never displaces another."""
    paper = attempts[0].paper
    answered = (
        [attempt for attempt in attempts if attempt.verdicts]
        or [attempt for attempt in attempts if attempt.submission and attempt.submission.quotes]
        or attempts
    )
    versions = {
        tuple(
            (a.typed(*slot), slot in a.verdicts and a.verdicts[slot].value) for slot in paper.keys
        )
        for a in answered
    }
    if len(versions) == 1:
        chosen = answered[-1]
        outcome = "their answers do not differ, and are marked once"
        work = {
            frozenset(item for item in a.submission.answers.items() if item[0][1] == CODE)
            for a in answered
            if a.submission
        }
        if len(work) > 1:
            outcome = "they differ only in the work that you mark, which is quoted from the last"
    elif rule == Duplicates.NONE:
        chosen = Result(paper, None, {})
        outcome = "they differ, so none is marked. Remove one, or give --duplicates"
    else:
        best = max(answered, key=lambda attempt: attempt.total or 0)
        chosen = {"first": answered[0], "last": answered[-1], "best": best}[rule]
        outcome = f"they differ, and the {rule} is marked"
    listed = " and ".join(f"{a.submission.source} ({_score(a)})" for a in attempts if a.submission)
    return chosen, Note("duplicate", paper.student, listed, outcome)


def _score(attempt: Result) -> str:
    if attempt.verdicts:
        return f"{attempt.total}/{len(attempt.verdicts)}"
    return "nothing to mark" if attempt.submission and attempt.submission.quotes else "no answers"


def _notes(result: Result, labels: Mapping[Slot, str]) -> Iterator[Note]:
    submission, student = result.submission, result.paper.student
    if submission is None or not labels:
        return
    for slot, quote in submission.quotes.items():
        doubt = submission.doubts[slot]
        kind = "unrun" if doubt in _UNRUN else "unreadable"
        detail = f"{labels[slot]}: “{quote}” is {doubt}"
        yield Note(kind, student, submission.source, detail, unmarked=not result.verdicts)
    if not result.verdicts and submission.quotes:
        return
    if not result.verdicts:
        kind = "blank" if submission.ran and not submission.doubts else "unrun"
        detail = "it has no number or choice, so has no mark"
        yield Note(kind, student, submission.source, detail, unmarked=True)
        return
    groups: dict[tuple[str, str], list[str]] = defaultdict(list)
    for slot, verdict in result.verdicts.items():
        doubt = submission.doubts.get(slot, "")
        if doubt and slot not in submission.quotes:
            groups["unrun" if doubt in _UNRUN else "check", doubt].append(labels[slot])
        for remark in result.remarks.get(slot, ()):
            groups["check", clean(remark)].append(labels[slot])
        if verdict.status == "empty" and not doubt:
            groups["blank", "no answer"].append(labels[slot])
        elif verdict.status in ("unreadable", "ambiguous"):
            row = f", row {submission.rows[slot]}" if slot in submission.rows else ""
            typed = clean(result.typed(*slot)[:100])
            detail = f"{labels[slot]}: “{typed}”. {clean(verdict.cause)}"
            yield Note("unreadable", student, submission.source + row, detail)
    for (kind, cause), parts in groups.items():
        yield Note(kind, student, submission.source, f"{', '.join(parts)}: {cause}")
