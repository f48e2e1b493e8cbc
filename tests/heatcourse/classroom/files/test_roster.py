import csv
import datetime
import io
import zipfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from heatcourse.classroom.files import limits
from heatcourse.classroom.files.options import Reading
from heatcourse.classroom.files.roster import read_roster
from heatcourse.common.errors import CourseError

CLASS = [("007", "Zoë Müller"), ("0120", "José Peña")]
CLEAN = "id,name\n007,Zoë Müller\n0120,José Peña\n"


def read(office, content, names=(), **reading):
    students = read_roster(office.write("roster.csv", content), Reading(**reading), names)
    return [(student.id, student.name) for student in students]


def workbook(*sheets, styles=()):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for n, rows in enumerate(sheets, 1):
        sheet = book.create_sheet(f"Group {n}")
        for row in rows:
            sheet.append(row)
    for cell, style in styles:
        sheet[cell].number_format = style
    book.save(file := io.BytesIO())
    return file.getvalue()


SAVED = {
    **{e: CLEAN.encode(e) for e in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")},
    "tabs in UTF-16": CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "semicolons": CLEAN.replace(",", ";"),
    "sep line": "sep=;\r\n" + CLEAN.replace(",", ";"),
    "old Mac": CLEAN.replace("\n", "\r"),
    "title and blanks": "Heat transfer, autumn\nStudent\n\n,\n" + CLEAN.replace("\n", "\n,\n\n"),
    "spaces": ' STUDENT_ID , Full Name\n 007 , "Zoë  Müller"\n0120,José\xa0Peña ',
    "decomposed": CLEAN.replace("ë", "e\u0308"),
    "kept as text": 'id,name\n"=""007""",Zoë Müller\n\'0120,José Peña',
    "header twice": CLEAN.replace("0120", "id,name\n0120"),
    "Moodle": '"First name","Last name","ID number",Institution,"Email address"\n'
    "Zoë,Müller,007,,z@example.org\nJosé,Peña,0120,,j@example.org\n",
    "Canvas": "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (12)\n,,,,,Manual Posting\n"
    "    Points Possible,,,,,10\nZoë Müller,51,007,zm,A,\nJosé Peña,52,0120,jp,A,\n"
    '"Student, Test",99,,0a1b,A,\n',
    "xlsx": workbook(
        [["Notes"]], [["Class list"], [], [None, "ID", "Name"], *[[None, *s] for s in CLASS]]
    ),
    "xlsx with padded numbers": workbook(
        [["ID", "Name"], [7, "Zoë Müller"], [120.0, "José Peña"]],
        styles=[("A2", "000"), ("A3", "0000")],
    ),
}


@pytest.mark.parametrize("form", SAVED)
def test_each_saved_form_gives_the_same_class(office, form):
    assert read(office, SAVED[form]) == CLASS


@pytest.mark.parametrize(
    ("page", "names"),
    [
        ("cp1252", ["Søren Åberg", "François Lefèvre", "João Conceição"]),
        ("cp1252", ["Zoë"]),
        ("cp1250", ["Łukasz Żółć", "Jiří Dvořák"]),
        ("cp1254", ["Ayşe Yılmaz", "İbrahim Doğan"]),
        ("cp1251", ["Олена Шевченко", "Андрій Коваленко", "Марія Бондар"]),
        ("gbk", ["王小明", "李华", "张伟", "刘芳"]),
    ],
)
def test_a_code_page_is_found_and_the_guess_is_told(office, page, names):
    told = []
    text = "id;name\n" + "".join(f"{n};{name}\n" for n, name in enumerate(names))
    assert [name for _, name in read(office, text.encode(page), tell=told.append)] == names
    assert "--encoding" in told[0]


def test_flags_settle_what_the_file_does_not(office):
    text = "Kennung,Ruf,Sippe\n007,Ðóra,Müller\n".encode("cp850")
    found = read(office, text, ["sippe", "Ruf"], encoding="cp850", columns={"id": "KENNUNG"})
    assert found == [("007", "Müller Ðóra")]
    book = workbook([["id"], ["1"]], [["id"], ["2"]])
    assert read(office, book, sheet="Group 2") == [("2", "")]


def test_an_empty_id_column_gives_way_to_the_next_best(office):
    text = "First name,Surname,ID number,Email address\nZoë,Müller,,z@example.org\n"
    assert read(office, text) == [("z@example.org", "Zoë Müller")]


def test_a_name_beside_a_first_name_is_the_surname(office):
    assert read(office, "Matrikelnummer;Name;Vorname\n007;Müller;Zoë") == CLASS[:1]


REFUSED = {
    "row 4 repeats the id “007” of row 2": CLEAN + "007,Another\n",
    "row 3 repeats the id “AB” of row 2": "id\nab\nAB\n",
    "row 3: Nameless has no id": "id,name\n1,A\n,Nameless\n",
    "row 2 has 3 cells": "id,name\n1,Müller, Zoë\n",
    "row 2: a quotation mark": 'id,name\n1,"Zoë\n2,José\n',
    "row 3: a quotation mark": 'id,name\n0,A\n1,"Zoë\n2,José"\n',
    "row 2: a spreadsheet has turned the id into “1.23457E": "id\n1.23457E+11\n",
    "row 2: a spreadsheet has turned the id into “2024": workbook(
        [["id"], [datetime.date(2024, 3, 1)]]
    ),
    "row 3: the id “---” has no letter": "id\n1\n---\n",
    "“Student ID” or “ID number”. Choose with --id-column": "Student ID,ID number\n1,2\n",
    "no header such as": "007,Zoë\n",
    "no column of ids": "name\nZoë\n",
    "no students": "id,name\n",
    "line 4: this is not UTF-8": CLEAN.encode() + "3,André".encode("cp1252"),
    "Choose with --sheet": workbook([["id"], ["1"]], [["id"], ["2"]]),
    "cannot be read as a workbook": workbook([["id"], ["1"]])[:900],
    "old or protected workbook": b"\xd0\xcf\x11\xe0" + bytes(100),
    "an id may have 100 characters": "id\n" + "1" * 101,
}


@pytest.mark.parametrize("message", REFUSED)
def test_what_is_ambiguous_is_refused_by_row(office, message):
    with pytest.raises(CourseError, match=message):
        read(office, REFUSED[message])


def test_a_file_past_a_limit_is_refused(office):
    with pytest.raises(CourseError, match="limit is 20 MB"):
        read(office, bytes(limits.TABLE_BYTES + 1))
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for n in range(21):
            archive.writestr(f"xl/{n}.xml", bytes(10 * limits.MB))
    with pytest.raises(CourseError, match=r"unpacked, is 210\.0 MB"):
        read(office, file.getvalue())


WORD = st.text("abcÉñøЖ李,;\"'|", min_size=1, max_size=6)


@given(
    st.dictionaries(st.from_regex(r"[0-9]{1,6}", fullmatch=True), WORD, min_size=1, max_size=5),
    st.sampled_from(",;\t"),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]),
)
def test_whatever_a_csv_writer_saves_comes_back(tmp_path_factory, people, delimiter, encoding):
    path = tmp_path_factory.getbasetemp() / "written.csv"
    with path.open("w", encoding=encoding, newline="") as file:
        csv.writer(file, delimiter=delimiter).writerows([("Student ID", "Name"), *people.items()])
    assert {s.id: s.name for s in read_roster(path, Reading())} == people


@given(st.binary(max_size=60))
def test_any_bytes_give_a_class_or_a_message(tmp_path_factory, noise):
    path = tmp_path_factory.getbasetemp() / "noise.csv"
    path.write_bytes(b"id,name\n1," + noise)
    try:
        assert read_roster(path, Reading())[0].id == "1"
    except CourseError as error:
        assert "noise.csv" in str(error)


def test_a_row_of_totals_is_not_a_student_but_a_person_of_that_name_is(office):
    for last, ids in {
        "Total,2": ["1"],
        "2,Total": ["1", "2"],
        "count,Vlad": ["1", "count"],
    }.items():
        path = office.write("roster.csv", f"id,name\n1,Al\n{last}")
        assert [student.id for student in read_roster(path, Reading())] == ids
