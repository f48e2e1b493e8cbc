"""The commands ``assign``, ``grade`` and ``nbgrader``. Each loads its work only when it runs."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from heatcourse.classroom.files.options import Decimal, Duplicates, Reading
from heatcourse.common import address
from heatcourse.common.errors import CourseError

_IDS = "Ids from `heatcourse exercises`, the book's numbers (3.2), or whole chapters (3)."
Banks = Annotated[
    list[Path] | None,
    Option(metavar="FILE.py", help="Your own exercises. The file is run. May be repeated."),
]
Hints = Annotated[bool, Option("--hints", help="Give each exercise's hint too.")]
Encoding = Annotated[str | None, Option(help="A text file's encoding, such as cp1250.")]
Sheet = Annotated[str | None, Option(help="The workbook's sheet to read.")]
Column = Annotated[str | None, Option(help="This column's header.")]


def assign(
    roster: Annotated[Path, Option(help="The class: a CSV, TSV or xlsx file of ids and names.")],
    out: Annotated[Path, Option(help="The folder to write.")],
    ids: Annotated[list[str] | None, Argument(metavar="ID", help=_IDS)] = None,
    seed: Annotated[
        str | None, Option(help="A secret phrase, from which the numbers are drawn. Required.")
    ] = None,
    bank: Banks = None,
    title: Annotated[str | None, Option(help="The heading of every page.")] = None,
    hints: Hints = False,
    add: Annotated[
        bool,
        Option("--add", help="Add late students to --out, which knows its exercises and seed."),
    ] = False,
    force: Annotated[bool, Option("--force", help="Replace the assignment in --out.")] = False,
    id_column: Column = None,
    name_column: Annotated[
        list[str] | None,
        Option(metavar="HEADER", help="This column's header. Repeat it to join columns."),
    ] = None,
    encoding: Encoding = None,
    sheet: Sheet = None,
    url: Annotated[
        str | None,
        Option(
            metavar="ADDRESS", help="A site built with --url, from which the notebooks install."
        ),
    ] = None,
) -> None:
    """Give each student on a roster their own numbers for the exercises."""
    from heatcourse.classroom.assign import handouts
    from heatcourse.classroom.files.roster import read_roster
    from heatcourse.classroom.model import assignment, selection
    from heatcourse.cli import console

    url = "" if url is None else address.checked(url)
    reading = Reading(encoding, sheet, {"id": id_column}, tell=console.say)
    students = read_roster(roster, reading, name_column or ())
    if add:
        before = assignment.load(out)
        if force or out.is_file():
            raise CourseError("--add takes the assignment's folder as --out, and no --force")
        for flag, given in {"seed": seed, "title": title, "hints": hints}.items():
            if given and given != getattr(before, flag):
                raise CourseError(f"--{flag} is not as it was for {out}. With --add, leave it out")
        exercises = selection.choose(ids or [q.id for q in before.questions], bank or ())
        before = replace(before, url=url or before.url)
        handouts.add(before, exercises, students, out, tell=console.say, track=console.track)
        return
    handouts.assign(
        selection.choose(ids or (), bank or (), console.say),
        students,
        seed or "",
        out,
        title=title or handouts.TITLE,
        hints=hints,
        url=url,
        force=force,
        tell=console.say,
        track=console.track,
    )
    console.say(
        f"Hand out the files in {out / 'students'}, or print {out / 'print.html'}. "
        f"Keep the rest of {out} private."
    )


def grade(
    folder: Annotated[Path, Argument(metavar="DIR", help="The folder that `assign` wrote.")],
    submissions: Annotated[
        list[Path],
        Argument(metavar="SUBMISSION", help="Notebooks, folders, zips or tables of answers."),
    ],
    out: Annotated[
        Path, Option(help="The gradebook, .csv or .xlsx. Feedback and a report go beside it.")
    ] = Path("grades.csv"),
    duplicates: Annotated[
        Duplicates, Option(help="Which to mark when a student's submissions differ.")
    ] = Duplicates.NONE,
    id_column: Column = None,
    exercise_column: Column = None,
    part_column: Column = None,
    answer_column: Column = None,
    decimal: Annotated[
        Decimal | None,
        Option(help="Read every number such as 1,250 with this decimal mark."),
    ] = None,
    encoding: Encoding = None,
    sheet: Sheet = None,
) -> None:
    """Mark the submissions, and write a gradebook, feedback and a class report."""
    from heatcourse.classroom.collect.gathering import gather
    from heatcourse.classroom.grade import grading, results
    from heatcourse.classroom.model import assignment
    from heatcourse.cli import console

    columns = {
        "id": id_column,
        "exercise": exercise_column,
        "part": part_column,
        "answer": answer_column,
    }
    stored = assignment.load(folder)
    outputs = results.Outputs.beside(out, inputs=submissions)
    reading = Reading(encoding, sheet, columns, decimal, tell=console.say)
    found, notes = gather(stored, submissions, reading, console.track)
    marked = grading.grade(stored, found, notes, duplicates, console.track)
    results.write(marked, outputs, console.track, console.say)
    console.summarise(marked, outputs)


def nbgrader(
    ids: Annotated[list[str], Argument(metavar="ID", help=_IDS)],
    course: Annotated[Path, Option(help="The nbgrader course's folder.")],
    name: Annotated[str, Option(help="The assignment's name in that course.")],
    bank: Banks = None,
    seed: Annotated[
        str | None, Option(help="Draws the one set of numbers. The default is the name.")
    ] = None,
    hints: Hints = False,
    force: Annotated[bool, Option("--force", help="Replace this source notebook.")] = False,
) -> None:
    """Write the exercises as a source notebook for nbgrader."""
    from heatcourse.classroom.assign import nbgrader_source
    from heatcourse.classroom.model import selection
    from heatcourse.cli import console

    exercises = selection.choose(ids, bank or (), console.say)
    path = nbgrader_source.write(exercises, course, name, seed or name, hints=hints, force=force)
    console.say(f"Wrote {path}. Next, in {course}: nbgrader generate_assignment {name}")
