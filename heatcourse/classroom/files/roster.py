"""Who is in the class."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from heatcourse.classroom.files import limits
from heatcourse.classroom.files.options import Reading
from heatcourse.classroom.files.table_reader import Table, read_table, squeeze
from heatcourse.classroom.files.workbook import Date
from heatcourse.classroom.files.writing import file_stem
from heatcourse.common.errors import CourseError
from heatcourse.common.text import counted

ID_HEADERS = (
    "studentid studentidnumber idnumber studentnumber studentno studentnr studentnum sid "
    "matriculationnumber matricnumber matricno matrikelnummer matrikelnr matricule matricula "
    "registrationnumber regno rollnumber rollno candidatenumber idno 学号",
    "sisuserid sisid",
    "id",
    "userid orgdefinedid",
    "username sisloginid loginid login netid",
    "email emailaddress",
    "identifier",
    "student",
)
_SPELLINGS = {
    "id": ID_HEADERS,
    "name": ("fullname studentname", "name nom nombre 姓名", "student"),
    "first": ("firstname firstnames givenname givennames forename forenames first vorname prenom",),
    "last": ("lastname surname familyname last nachname apellido apellidos",),
}
# Rows that Canvas adds to a gradebook.
_NOT_STUDENTS = {"pointspossible", "studenttest", "teststudent"}
_TOTALS = {"total", "totals", "grandtotal", "count", "average"}


@dataclass(frozen=True, slots=True)
class Student:
    id: str
    name: str = ""

    def __str__(self) -> str:
        return f"{self.name} ({self.id})" if self.name else self.id


def plain_id(cell: str) -> str:
    """Return an id without the wrapping that keeps it text in a spreadsheet.

    >>> plain_id('="007"'), plain_id("'007")
    ('007', '007')
    """
    found = re.fullmatch(r"=\"([^\"]*)\"|'([-+=@0-9].*)", cell)
    return (found[1] or found[2] or "").strip() if found else cell


def is_total(row: Sequence[str]) -> bool:
    """Say whether a row is a spreadsheet's summary: a word such as "Total", and only numbers."""
    words = [squeeze(cell) for cell in row if any(map(str.isalpha, cell))]
    first = next(filter(None, row), "")
    return words == [squeeze(first)] and words[0] in _TOTALS


def read_roster(path: Path, reading: Reading, name_columns: Sequence[str] = ()) -> list[Student]:
    """Return the students, in the file's order."""
    named = {f"name {n}": header for n, header in enumerate(name_columns)}
    search = replace(reading, columns={**reading.columns, **named})
    table = read_table(
        path, _SPELLINGS, search if reading.columns.get("id") else reading, "id,name"
    )
    ids = table.column("id", _SPELLINGS, reading)
    if ids is None:
        raise CourseError(
            f"{path} has no column of ids among {table.headers}. Name it with --id-column"
        )
    names = [table.named(header, "--name-column") for header in name_columns]
    names = names or _name_columns(table, reading, ids)
    students: list[Student] = []
    rows: dict[str, int] = {}
    for number, row in table.rows:
        where = f"{path}, row {number}"
        student = Student(plain_id(row[ids]), " ".join(row[n] for n in names if row[n]))
        if squeeze(student.name) in _NOT_STUDENTS and (
            not student.id or "sisloginid" in map(squeeze, table.header)
        ):
            reading.tell(f"{where}: left out “{student.name}”, which Canvas adds.")
        elif number == table.rows[-1][0] and is_total(row):
            reading.tell(f"{where}: left out, as a row of totals.")
        elif student.id or student.name or not _about_marks(row):
            _check(student, row[ids], where, table.header[ids])
            for key in {student.id.casefold(), file_stem(student.id).casefold()}:
                if rows.setdefault(key, number) != number:
                    raise CourseError(
                        f"{where} repeats the id “{student.id}” of row {rows[key]}. "
                        "Each student needs their own, and not by case alone"
                    )
            students.append(student)
            limits.check_count(str(path), len(students), limits.STUDENTS, "students")
    if not students:
        raise CourseError(f"{path} lists no students under its header")
    source = " and ".join(f"“{table.header[n]}”" for n in names)
    reading.tell(
        f"{path}: {counted(len(students), 'student')}, with ids from "
        f"“{table.header[ids]}” and {f'names from {source}' if names else 'no names'}."
    )
    return students


def _name_columns(table: Table, reading: Reading, ids: int) -> list[int]:
    whole, first, last = (
        table.column(role, _SPELLINGS, reading, [ids]) for role in ("name", "first", "last")
    )
    if first is not None and last is not None:
        columns = [first, last]
    elif whole is not None and squeeze(table.header[whole]) not in ("name", "nom", "nombre"):
        return [whole]
    else:
        # Beside a first name "Name" is the surname, and beside a surname it is the first name.
        columns = [n for n in (first, whole, last) if n is not None]
    return columns


def _about_marks(row: list[str]) -> bool:
    return all(squeeze(cell) in ("", "manualposting", "muted", "readonly") for cell in row)


def _check(student: Student, cell: str, where: str, header: str) -> None:
    if not student.id:
        raise CourseError(
            f"{where}: {student.name or 'this row'} has no id under “{header}”. "
            "Give one, delete the row, or choose another column with --id-column"
        )
    if not squeeze(student.id.replace("#", "")):
        raise CourseError(f"{where}: the id “{student.id}” has no letter or digit")
    if isinstance(cell, Date) or re.fullmatch(r"[0-9][.,][0-9]+[eE]\+[0-9]+", student.id):
        raise CourseError(
            f"{where}: a spreadsheet has turned the id into “{student.id}”. "
            "Format that column as text, and enter the ids again"
        )
    if len(student.id) > limits.ID_LENGTH or len(student.name) > limits.NAME_LENGTH:
        raise CourseError(
            f"{where}: an id may have {limits.ID_LENGTH} characters, and a name {limits.NAME_LENGTH}"
        )
