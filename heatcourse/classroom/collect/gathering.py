"""Gather the submissions from all that the instructor names. One bad file never stops the rest."""

import contextlib
import zipfile
from collections.abc import Iterator, Sequence
from pathlib import Path

from heatcourse.classroom.collect import strays
from heatcourse.classroom.collect.answer_table import read_answers
from heatcourse.classroom.collect.recorded import Recorded, read_notebook
from heatcourse.classroom.collect.submission import Directory, Submission
from heatcourse.classroom.files import sources, table_reader
from heatcourse.classroom.files.limits import TooLarge
from heatcourse.classroom.files.options import Reading, Track, untracked
from heatcourse.classroom.files.roster import Student
from heatcourse.classroom.files.sources import Source
from heatcourse.classroom.files.table_reader import clean
from heatcourse.classroom.model.assignment import Assignment, Paper
from heatcourse.classroom.model.conventions import POINT
from heatcourse.classroom.model.notes import Note
from heatcourse.common.errors import CourseError

Found = Submission | Note


def gather(
    assignment: Assignment, paths: Sequence[Path], reading: Reading, track: Track = untracked
) -> tuple[list[Submission], list[Note]]:
    """Return the submissions in the order given, and a note on each file that is not one."""
    directory = Directory(assignment)
    paths = list({path.resolve(): path for path in paths}.values())
    for path in paths:
        if not path.exists():
            raise CourseError(f"there is no file or folder {path}")
    found: list[Found] = []
    with contextlib.ExitStack() as opened:
        queue: list[Source | Found] = []
        for path in paths:
            try:
                queue += _open(path, assignment, directory, reading, opened)
            except CourseError as error:
                if isinstance(error, TooLarge) or len(paths) == 1:
                    raise
                queue.append(Note("corrupt", None, str(path), str(error)))
        for item in track(queue, "Reading"):
            found += _read(item, directory) if isinstance(item, Source) else [item]
    submissions = [item for item in found if isinstance(item, Submission)]
    for submission in submissions:
        submission.decimal = reading.decimal or ""
    return submissions, [item for item in found if isinstance(item, Note)]


def _open(
    path: Path,
    assignment: Assignment,
    directory: Directory,
    reading: Reading,
    opened: contextlib.ExitStack,
) -> Sequence[Source | Found]:
    suffix = path.suffix.lower()
    if path.is_dir():
        return sources.from_folder(path)
    if suffix in table_reader.SUFFIXES and not _is_json(sources.from_file(path)):
        submissions, notes = read_answers(path, assignment.questions, directory, reading)
        return [*submissions, *notes]
    if suffix == ".zip" or (suffix != ".ipynb" and zipfile.is_zipfile(path)):
        return sources.from_zip(path, opened)
    return [sources.from_file(path)]


def _is_json(source: Source) -> bool:
    return source.start().lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(b"{")


def _is_notebook(source: Source) -> bool:
    """Go by the name, and then by the content, since platforms and students rename files."""
    name = source.inner.lower().rpartition("/")[2]
    if ".ipynb" in name and not name.endswith((".pdf", ".html", ".zip")):
        return True
    return _is_json(source) and b'"cells"' in source.read()


def _read(source: Source, directory: Directory, depth: int = 0) -> Iterator[Found]:
    named = directory.named_by(source.inner)
    likely = named[0] if named else None
    name = source.inner.lower()
    try:
        if name.endswith(".zip") and not depth:
            for inner in sources.from_inner_zip(source):
                yield from _read(inner, directory, depth + 1)
        elif _is_notebook(source):
            yield from _notebook(source, directory, named)
        else:
            # A table in a student's upload could answer for anyone, so it is never read from there.
            tabular = name.endswith((".csv", ".tsv", ".xlsx", ".zip"))
            advice = "to read it, name it on the command line" if tabular else ""
            yield Note("ignored", likely, source.name, advice)
    except CourseError as error:
        yield Note("corrupt", likely, source.name, str(error))


def _notebook(source: Source, directory: Directory, named: Sequence[Student]) -> Iterator[Found]:
    recorded = read_notebook(source.read())
    paper = directory.paper(recorded.student)
    if paper is None:
        id = clean(recorded.student[:100])
        detail = f"the id “{id}” is not on the roster" if id else "`assign` did not write it"
        yield Note("unknown", named[0] if named and not id else None, source.name, detail)
    elif paper.code != recorded.paper:
        detail = "it has other exercises or numbers: is it from another assignment or seed?"
        yield Note("unknown", paper.student, source.name, detail)
    else:
        if named and named[0] != paper.student:
            detail = f"the file is named for them, but is the notebook of {paper.student}"
            yield Note("check", named[0], source.name, f"{detail}, for whom it counts")
        strays.recover(recorded, directory.questions, paper)
        yield _submission(recorded, paper, source.name, directory)


def _submission(recorded: Recorded, paper: Paper, source: str, directory: Directory) -> Submission:
    made = Submission(paper.student, source, ran=recorded.ran)
    made.remarks = {slot: clean(remark) for slot, remark in recorded.remarks.items()}
    for slot in directory.slots:
        if (answer := recorded.chosen.get(slot)) is None:
            continue
        made.answers[slot] = answer.text
        if slot in recorded.doubts:
            made.doubts[slot] = clean(recorded.doubts[slot])
        if answer.quote:
            made.quotes[slot] = clean(answer.quote[:500])
        if answer.unit is not None and slot in paper.keys and answer.unit != paper.keys[slot].unit:
            made.units[slot] = clean(answer.unit)
        if answer.python:
            made.decimals[slot] = POINT
    return made
