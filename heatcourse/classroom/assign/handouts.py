"""Draw each student's problems, and write the assignment's folder."""

import hashlib
import json
import re
import shutil
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from heatcourse.classroom.assign import variety
from heatcourse.classroom.collect.submission import Directory
from heatcourse.classroom.files import (
    Cell,
    file_stem,
    keep_earlier,
    limits,
    staged,
    write_table,
    write_text,
)
from heatcourse.classroom.files.options import Tell, Track, silent, untracked
from heatcourse.classroom.files.roster import Student
from heatcourse.classroom.model import assignment, selection
from heatcourse.classroom.model.assignment import Assignment, Paper, Question, Slot
from heatcourse.classroom.model.keys import Key, keys_of
from heatcourse.classroom.papers import templating
from heatcourse.classroom.papers.notebook import student_notebook
from heatcourse.common.errors import CourseError
from heatcourse.exercises.model import Exercise
from heatcourse.exercises.problems import Choice, Problem

_FOLDERS = ("students", "solutions")
_ENTRIES = (*_FOLDERS, "print.html", "key.csv")
TITLE = "Heat transfer assignment"


def assign(
    exercises: Sequence[Exercise],
    students: Sequence[Student],
    seed: str,
    out: Path,
    *,
    title: str = TITLE,
    hints: bool = False,
    force: bool = False,
    tell: Tell = silent,
    track: Track = untracked,
    url: str = "",
) -> Assignment:
    """Write the whole folder ``out``, or nothing."""
    if not seed.strip():
        raise CourseError("--seed is needed: a phrase that students cannot guess")
    if re.search(rf"(?<!\w){re.escape(seed)}(?!\w)", title, re.IGNORECASE):
        tell("Warning: the title holds the seed, and every student will read it.")
    _check_folder(out, force)
    questions = [_question(exercise, tell) for exercise in exercises]
    with staged(out) as folder:
        empty = Assignment(title, seed, questions, [], hints, url)
        made = _write(empty, exercises, students, folder, track)
        _compare(made, out, folder, tell)
    tell(f"Assigned {len(questions)} exercise(s), with {made.out_of} marks that `grade` can award.")
    return made


def add(
    before: Assignment,
    exercises: Sequence[Exercise],
    students: Sequence[Student],
    out: Path,
    *,
    tell: Tell = silent,
    track: Track = untracked,
) -> list[Student]:
    """Add to ``out`` the students whom it lacks, and return them. The others' keys stand."""
    if [e.id for e in exercises] != (ids := [question.id for question in before.questions]):
        raise CourseError(f"{out} has other exercises: {' '.join(ids)}. --add needs none named")
    directory = Directory(before)
    late = [student for student in students if not directory.paper(student.id)]
    for student in late:
        if alike := directory.without_zeros(student.id):
            raise CourseError(
                f"the id “{student.id}” is that of {alike}, but for leading zeros. "
                "Has a spreadsheet dropped them? Give a roster of the late students alone"
            )
    limits.check_count(str(out), len(before.papers) + len(late), limits.STUDENTS, "students")
    if not late:
        tell(f"Everyone on the roster is in {out} already, so nothing has changed.")
        return late
    with staged(out) as folder:
        for name in _FOLDERS:
            if (out / name).is_dir():
                shutil.copytree(out / name, folder / name)
        _write(before, exercises, late, folder, track)
    tell(f"Added {len(late)} student(s) to the {len(before.papers)} in {out}: {_some(late)}")
    return late


def _write(
    before: Assignment,
    exercises: Sequence[Exercise],
    students: Sequence[Student],
    folder: Path,
    track: Track,
) -> Assignment:
    """Write the files of ``students``, and the class's files with them added to ``before``."""
    # Only its options' order can set apart two versions of an exercise that draws nothing.
    fixed = {e: selection.draw(e, "book") for e in exercises if not e.draws and e.kind != "choice"}
    title, hints, papers = before.title, before.hints, list(before.papers)
    for name in _FOLDERS:
        (folder / name).mkdir(exist_ok=True)
    for student in track(students, "Assigning"):
        own_seed = json.dumps([before.seed, student.id])
        problems = [
            (question, fixed.get(exercise) or selection.draw(exercise, own_seed))
            for question, exercise in zip(before.questions, exercises, strict=True)
        ]
        paper = _paper(student, problems)
        stem = file_stem(student.id)
        notebook = student_notebook(title, paper, problems, hints, before.url)
        write_text(folder / "students" / f"{stem}.ipynb", notebook)
        page = {"title": title, "student": student, "problems": problems, "hints": hints}
        templating.write(folder / "students" / f"{stem}.html", "paper", **page)
        templating.write(folder / "solutions" / f"{stem}.html", "solutions", **page)
        papers.append(paper)
    made = replace(before, papers=papers)
    printable = [folder / "students" / f"{file_stem(paper.student.id)}.html" for paper in papers]
    templating.bind(folder / "print.html", title, filter(Path.is_file, printable))
    write_table(folder / "key.csv", _key_rows(made))
    assignment.save(made, folder)
    return made


def _check_folder(out: Path, force: bool) -> None:
    if out.exists() and not out.is_dir():
        raise CourseError(f"--out {out} is a file, and must be a folder")
    if not out.exists() or not any(out.iterdir()):
        return
    if not force:
        late = ", --add for late students," if (out / assignment.FILE).exists() else ""
        raise CourseError(
            f"--out {out} exists already. Give another folder{late} or --force to replace it"
        )
    if not (out / assignment.FILE).exists():
        for name in _ENTRIES:
            if (out / name).exists():
                raise CourseError(
                    f"{out / name} is not part of an assignment, so --force will not replace it"
                )


def _question(exercise: Exercise, tell: Tell) -> Question:
    """Describe an exercise, and say beforehand what will not work as the instructor may expect."""
    parts = tuple(keys_of(selection.draw(exercise, "book")))
    if len(parts) > 26:
        raise CourseError(f"exercise {exercise.id} has {len(parts)} parts, and 26 is the most")
    if not parts:
        tell(
            f"{exercise.id} is a {exercise.kind} exercise, so `grade` will show it as not marked: "
            "it runs no student's code. Mark it yourself, or set it with `heatcourse nbgrader`."
        )
    elif exercise.kind == "numeric":
        sample = [keys_of(selection.draw(exercise, f"sample {n}")) for n in range(variety.SAMPLE)]
        if (share := variety.copied_share(sample)) >= variety.TOO_MUCH:
            tell(
                f"Warning: {exercise.id} varies too little. Copying a classmate earns {share:.0%} "
                "of its marks. Draw its numbers from wider ranges."
            )
    return Question(exercise.id, exercise.title, exercise.kind, exercise.points, parts)


def _paper(student: Student, problems: Sequence[tuple[Question, Problem]]) -> Paper:
    keys: dict[Slot, Key] = {}
    shown = {}
    for question, problem in problems:
        own = keys_of(problem)
        if tuple(own) != question.parts:
            raise CourseError(
                f"exercise {question.id} must have the same parts for every student: "
                f"{', '.join(question.parts)}"
            )
        keys |= {(question.id, part): key for part, key in own.items()}
        # The code digests only what the student can read, so it gives nothing away. It leaves
        # out the wording, so that a notebook still fits after a slip in the bank is corrected.
        texts = " ".join([problem.statement, *(key.label for key in own.values())])
        options = [o.text for o in problem.options] if isinstance(problem, Choice) else []
        shown[question.id] = [re.findall(r"[0-9]+", texts) if own else [], options]
    code = hashlib.sha256(json.dumps([student.id, shown], sort_keys=True).encode()).hexdigest()
    return Paper(student, code[:12], keys)


def _key_rows(made: Assignment) -> Iterator[Sequence[Cell]]:
    yield "student", "exercise", "part", "value", "unit"
    for paper in made.papers:
        for (exercise, part), key in paper.keys.items():
            value = key.value if isinstance(key.value, str) else float(f"{key.value:.12g}")
            yield paper.student.id, exercise, part, value, key.unit


def _compare(made: Assignment, out: Path, folder: Path, tell: Tell) -> None:
    """Keep the earlier keys, if the new ones will not mark notebooks that may be handed out."""
    try:
        before = assignment.load(out)
    except CourseError:
        return
    codes = {paper.code for paper in made.papers}
    if changed := [paper.student for paper in before.papers if paper.code not in codes]:
        kept = keep_earlier(out / assignment.FILE, folder)
        tell(
            f"Warning: the earlier notebooks of {len(changed)} student(s) no longer fit, since "
            f"their numbers have changed or they have left the roster: {_some(changed)}\n"
            f"To mark those, give `grade` {kept} in place of the folder."
        )


def _some(students: Sequence[Student]) -> str:
    return "; ".join(map(str, students[:5])) + ("; …" if len(students) > 5 else ".")
