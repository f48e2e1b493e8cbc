"""Answers from a table of ``student, exercise, part, answer``, or with a column a part, as a form saves it."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from string import ascii_lowercase

from heatcourse.classroom.collect.submission import Directory, Submission
from heatcourse.classroom.files.options import Reading
from heatcourse.classroom.files.roster import ID_HEADERS, Student, is_total, plain_id
from heatcourse.classroom.files.table_reader import Row, Table, read_table, squeeze
from heatcourse.classroom.files.workbook import Date
from heatcourse.classroom.model.assignment import Question, Slot
from heatcourse.classroom.model.keys import CODE
from heatcourse.classroom.model.notes import Note
from heatcourse.common.errors import CourseError

_SPELLINGS = {
    "id": ID_HEADERS,
    "exercise": ("exercise exerciseid exerciseno exercisenumber", "question questionid problem"),
    "part": ("part partname partid", "subquestion item"),
    "answer": ("answer answers studentanswer", "response", "value result"),
    "unit": ("unit units",),
}
# "2", "Q2", "2b", "Exercise 2 (b)" and, in a header, "2(b) The flux, in W/m²".
_NUMBERED = re.compile(
    r"(?:(?:exercise|question|problem|response|answer|ex|q)[ ._]*)?([0-9]{1,3})(?:[.,]0+)?(?:e\+0+)?"
    r"(?:[ ._-]*(\([a-z]\)|[a-z]\)|(?<! )[a-z]\b|[a-z]$))?(?:[.:]?(?: .*)?)"
)


def read_answers(
    path: Path, questions: Sequence[Question], directory: Directory, reading: Reading
) -> tuple[list[Submission], list[Note]]:
    """Return a submission for each student in the table, or two if their rows disagree."""
    table = read_table(path, _SPELLINGS, reading, "student,exercise,part,answer")
    names = {q.title.casefold(): q for q in questions}
    names |= {str(n): q for n, q in enumerate(questions, 1)}
    names |= {q.id.casefold(): q for q in questions}
    if table.rows and is_total(table.rows[-1][1]):
        table = replace(table, rows=table.rows[:-1])
    rows = _rows(table, names, directory, reading)
    first: dict[Student, Submission] = {}
    changes: dict[Student, dict[Slot, tuple[int, str, str]]] = {}
    notes: dict[object, Note] = {}
    for number, (id, exercise, part, answer, unit) in rows:
        if not any((id, exercise, part, answer)):
            continue
        where, id = f"{path}, row {number}", plain_id(id)
        paper = directory.paper(id)
        student = paper.student if paper else directory.without_zeros(id)
        if student is None:
            detail = f"the id “{id[:100]}” is not on the roster" if id else "the row has no id"
            notes.setdefault(id or number, Note("unknown", None, where, detail))
            continue
        if not paper:
            detail = f"the id “{id}” is taken as theirs, but for its leading zeros"
            notes.setdefault(id, Note("check", student, where, detail))
        try:
            slot = _slot(names, exercise, part)
        except CourseError as error:
            notes[number] = Note("unknown", student, where, str(error))
            continue
        submission = first.setdefault(student, Submission(student, str(path)))
        if isinstance(answer, Date):
            answer = f"the date {answer}"
        elif slot[1] != CODE:
            answer = plain_id(answer)
            submission.decimals |= {slot: reading.decimal} if reading.decimal else {}
        if unit and answer and not answer.strip("0123456789.,+-−eE "):
            answer, unit = f"{answer} {unit}", ""
        if not submission.answers.get(slot):
            submission.answers[slot], submission.rows[slot] = answer, number
            submission.units |= {slot: unit} if answer and unit else {}
        elif answer:
            earlier = f"row {submission.rows[slot]} also answers {' '.join(slot)}"
            same = (answer, unit) == (submission.answers[slot], submission.units.get(slot, ""))
            detail = f"{earlier}, {'in the same way' if same else 'differently'}"
            if not same or number not in notes:
                notes[number] = Note("duplicate", student, where, detail)
            if not same:
                changes.setdefault(student, {})[slot] = number, answer, unit
    later = [_changed(first[student], changed) for student, changed in changes.items()]
    return [*first.values(), *later], list(notes.values())


def _rows(
    table: Table, names: Mapping[str, Question], directory: Directory, reading: Reading
) -> list[Row]:
    """Return each answer as id, exercise, part, answer and unit, with the number of its row."""
    columns = {role: table.column(role, _SPELLINGS, reading) for role in list(_SPELLINGS)[1:]}
    # Of several columns of ids, the roster's is the one that its students are in.
    known = {
        n: sum(bool(directory.paper(plain_id(row[n]))) for _, row in table.rows)
        for group in ID_HEADERS
        if (n := table.column("id", {"id": [group]}, reading, list(columns.values()))) is not None
    }
    ids = max(known, key=known.__getitem__, default=None)
    columns = {"id": ids, **columns}
    if ids is not None and columns["exercise"] is None and (parts := _parts(table, names)):
        others = ", ".join(f"“{c}”" for n, c in enumerate(table.header) if c and n not in parts)
        reading.tell(f"{table.name}: answers are in {len(parts)} column(s), and not in {others}.")
        return [
            (number, [row[ids], table.header[n], "", row[n], ""])
            for number, row in table.rows
            for n in parts
        ]
    for role in ("id", "exercise", "answer"):
        if columns[role] is None:
            wide = ", or head a column for each part: 1a, 1b, 2" if role == "exercise" else ""
            raise CourseError(
                f"{table.name} has no {role} column among {table.headers}. "
                f"Name it with --{role}-column{wide}"
            )
    return [
        (number, [row[n] if n is not None else "" for n in columns.values()])
        for number, row in table.rows
    ]


def _parts(table: Table, names: Mapping[str, Question]) -> list[int]:
    """Return the columns whose headers each name a part."""
    if "outof" in map(squeeze, table.header):
        raise CourseError(f"{table.name} is a gradebook, and not a table of answers")
    found: dict[Slot, int] = {}
    for n, header in enumerate(table.header):
        if header.casefold() not in names and not _NUMBERED.fullmatch(_folded(header)):
            continue
        try:
            slot = _slot(names, header, "")
        except CourseError as error:
            raise CourseError(f"{table.name}, column “{header}”: {error}") from None
        if found.setdefault(slot, n) != n:
            raise CourseError(
                f"{table.name}: the columns “{table.header[found[slot]]}” and “{header}” "
                "name the same part. Rename or delete one"
            )
    return list(found.values())


def _folded(cell: str) -> str:
    return unicodedata.normalize("NFKC", cell[:300]).casefold()


def _slot(names: Mapping[str, Question], exercise: str, part: str) -> Slot:
    """Find a part by its name, or else by its letter, which may follow the exercise's number."""
    question = names.get(exercise.casefold())
    if question is None and (numbered := _NUMBERED.fullmatch(_folded(exercise))):
        question = names.get(str(int(numbered[1])))
        if letter := (numbered[2] or "").strip("()"):
            if part and part.lower().strip("().") != letter:
                raise CourseError(f"“{exercise[:100]}” and “{part[:100]}” both name a part")
            part = f"({letter})"
    if question is None:
        raise CourseError(f"the exercise “{exercise[:100]}” is not in this assignment")
    if question.kind != "numeric":
        return question.id, question.parts[0] if question.parts else CODE
    alike = [name for name in question.parts if squeeze(name) == squeeze(part)]
    letters = dict(zip(ascii_lowercase, question.parts, strict=False))
    if part in question.parts:
        return question.id, part
    if lettered := letters.get(part.lower().strip("().")):
        return question.id, lettered
    if len(alike) == 1 or (not part and len(question.parts) == 1):
        return question.id, (alike or question.parts)[0]
    known = ", ".join(f"({letter}) or {name}" for letter, name in letters.items())
    fault = f"has no part “{part[:100]}”" if part else "needs its part named"
    raise CourseError(f"{question.id} {fault}. Its parts are {known}")


def _changed(submission: Submission, changes: dict[Slot, tuple[int, str, str]]) -> Submission:
    rows = {slot: number for slot, (number, _, _) in changes.items()}
    units = submission.units | {slot: unit for slot, (_, _, unit) in changes.items()}
    return replace(
        submission,
        source=f"{submission.source}, with row {', '.join(map(str, sorted(set(rows.values()))))}",
        answers=submission.answers | {slot: answer for slot, (_, answer, _) in changes.items()},
        rows=submission.rows | rows,
        units={slot: unit for slot, unit in units.items() if unit},
    )
