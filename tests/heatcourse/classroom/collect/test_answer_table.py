import io

import openpyxl
import pytest

from heatcourse.classroom.collect.gathering import gather
from heatcourse.classroom.files.options import Decimal, Reading
from heatcourse.classroom.grade.grading import grade
from heatcourse.classroom.model import assignment
from heatcourse.common.errors import CourseError

HEADER = "student,exercise,part,answer\n"


def values(office, content, name="answers.csv", **reading):
    """Return the first student's answers, each in its part's unit."""
    stored = assignment.load(office.folder / "hw")
    (found,), _ = gather(stored, [office.write(name, content)], Reading(**reading))
    verdicts = grade(stored, [found]).results[0].verdicts
    return [verdicts[slot].value for slot in found.answers]


def workbook(rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(file := io.BytesIO())
    return file.getvalue()


CLEAN = (
    HEADER + "007,exam.cold-store,load,1.25 kW\n007,exam.cold-store,face,-3.5 °C\n007,2,tau,2.125"
)
SAVED = {
    "clean": CLEAN,
    "UTF-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "decimal commas": "Week 1\n\nID number;Question;Part;Response\n007;1;(a);1,250 kW\n\n"
    "007;1;B;-3,5 °C\n007;A ball bearing cools;a;2,125".encode("cp1252"),
    "quoted commas": HEADER + '007,1,a,1250\n007,1,b,"-3,5"\n007,2,a,"2,125"',
    "a column of units": "Unit,Value,Part,Exercise,Student\nkW,1.25,a,1,007\n,-3.5,b,1,007\ns,2.125,a,2,007",
    "names beside ids": "Student,Email,ID,exercise,part,answer\nZ,z@example.org,007,1,a,1250\n"
    "Z,z@example.org,007,1,b,-3.5\nZ,z@example.org,007,2,a,2.125",
    "numbers with a point": HEADER + "007,1.0,a,1250\n007,1E+00,b,-3.5\n007,２,a,2.125",
    "parts with their numbers": "id,question,answer\n007,1a,1250\n007,Q1 (b),-3.5\n007,Ex. 2.a,2.125",
    "a row of totals": HEADER + "007,1,a,1250\n007,1,b,-3.5\n007,2,a,2.125\nTotal,4,,1248.6",
    "a form's export": "Timestamp,Student ID,1a,1(b) The face in °C,Q2a\n"
    "2026-01-05 10:00,007,1.25 kW,-3.5,2.125",
    "a column a part, with commas": "ID;Name;1 a;1 b;2 a\n007;Z;1250;-3,5;2,125",
    "xlsx": workbook(
        [HEADER.strip().split(","), [7, 1, "a", 1250], [7, 1, "b", -3.5], [7, 2, "a", 2.125]]
    ),
}


@pytest.mark.parametrize("form", SAVED)
def test_each_saved_form_gives_the_same_answers(assigned, form):
    name = "answers.xlsx" if form == "xlsx" else "answers.csv"
    assert values(assigned, SAVED[form], name) == pytest.approx([1250, -3.5, 2.125])


def test_a_comma_that_could_mean_either_goes_by_the_students_other_numbers(assigned):
    table = HEADER + '007,1,b,3.5\n007,1,a,"1,250"'
    assert values(assigned, table) == [3.5, 1250]
    assert values(assigned, table, decimal=Decimal.COMMA) == [3.5, 1.25]
    assert values(assigned, "student;1b;1a\n007;3.5;1,250") == [3.5, 1250]
    table = table.replace("3.5", "3")
    assert values(assigned, table) == [3, None]
    assert values(assigned, table, decimal=Decimal.POINT) == [3, 1250]
    said = assigned.grade(assigned.write("answers.csv", table + '\n012,1,a,"3,5"'))
    assert "row 3" in said and "1.25 W or 1250 W, and neither is right" in said


def test_a_column_of_units_applies_to_any_number_that_names_none(assigned):
    table = "id,question,answer,unit\n007,1a,q = 1.25,kW\n007,1b,≈280,K\n007,2a,2 min,h"
    assert values(assigned, table) == pytest.approx([1250, 6.85, 120])


def test_a_point_among_decimal_commas_is_pointed_out(assigned):
    table = HEADER + '007,1,b,"3,5"\n007,1,a,1.250'
    assert values(assigned, table) == [3.5, 1.25]
    assert values(assigned, table, decimal=Decimal.COMMA) == [3.5, 1250]
    assigned.grade(assigned.write("answers.csv", table))
    assert ("check", "007") in assigned.notes()


def test_each_odd_row_is_named_and_the_rest_are_marked(assigned):
    tau = assigned.key("012")["tau"]
    rows = ["999,1,a,1", "007,9,a,1", "007,1,z,1", f"12,2,a,{tau}", "AB3,1,a,1", "ab3,1,load,2"]
    said = assigned.grade(assigned.write("answers.csv", HEADER + "\n".join(rows)))
    assert assigned.totals() == {"007": "", "012": "1", "ab3": ""}
    for words in (
        "row 2: the id “999” is not on the roster",
        "row 3: the exercise “9” is not",
        "row 4: exam.cold-store has no part “z”",
        "row 5: the id “12” is taken as theirs",
        "row 7: row 6 also answers exam.cold-store load, differently",
    ):
        assert words in said


def test_flags_name_the_columns(assigned):
    path = assigned.write("answers.csv", f"wer,was,teil,zahl\n007,2,a,{assigned.key('007')['tau']}")
    with pytest.raises(CourseError, match="no header"):
        assigned.grade(path)
    named = {"id": "wer", "exercise": "was", "part": "teil", "answer": "zahl"}
    assigned.grade(path, *(f"--{role}-column={header}" for role, header in named.items()))
    assert assigned.totals()["007"] == "1"


def test_a_form_sent_twice_is_a_duplicate(assigned):
    key = assigned.key("007")
    rows = f"007,1,1,{key['choice']}\n007,{key['load']},{key['face']},{key['choice']}"
    path = assigned.write("form.csv", f"id,1a,1b,3 A cold bench\n{rows}")
    assert "differently" in assigned.grade(path)
    assert assigned.totals()["007"] == ""
    assigned.grade(path, "--duplicates", "last")
    assert assigned.totals()["007"] == "3"


@pytest.mark.parametrize(
    ("header", "message"),
    [
        ("1a,1(a)", "name the same part"),
        ("1a,2", "column “2”: exam.bearing needs its part named"),
        ("1a,9a", "column “9a”"),
        ("exam.bench,out_of", "is a gradebook"),
        ("first,second", "1a, 1b, 2"),
    ],
)
def test_a_column_that_fits_no_one_part_is_refused(assigned, header, message):
    with pytest.raises(CourseError, match=message):
        values(assigned, f"id,{header}\n007,1,1")


def test_two_letters_for_one_answer_are_not_guessed_between(assigned):
    assert "both name a part" in assigned.grade(assigned.write("a.csv", HEADER + "007,1a,b,1"))
