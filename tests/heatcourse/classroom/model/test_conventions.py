import json
from pathlib import Path

import pytest

from heatcourse.classroom import autograde
from heatcourse.classroom.model import conventions
from heatcourse.classroom.model.keys import NumberKey


@pytest.mark.parametrize(
    ("typed", "other", "wanted", "status", "listed"),
    [
        ("28,600 W", "12", 28600, "right", True),
        ("28,600 W", "12", 28.6, "right", True),
        ("28,600 W", "12", 5, "ambiguous", False),
        ("28,600 W", "3.5", 28600, "right", False),
        ("28,600 W", "17,82", 28.6, "right", False),
        ("28,600 W", "17,82", 28600, "right", True),
        ("28,600 W", "3.5", 28.6, "right", True),
        ("28,600 W", "17,82", 5, "wrong", False),
        ("28.600 W", "17,82", 28600, "right", True),
        ("28.600 W", "17,82", 28.6, "right", True),
        ("28.600 W", "12", 28600, "wrong", False),
        ("28.600 W", "3.5", 28600, "wrong", False),
        ("28,6 W", "3.5", 286, "wrong", False),
        ("q = 28,600 W", "≈17,82", 28.6, "right", False),
    ],
)
def test_a_numeral_with_two_readings(typed, other, wanted, status, listed):
    key = NumberKey("", wanted, "W", wanted / 100, False)
    verdict, remarks = conventions.mark(key, typed, conventions.own_marks([typed, other]))
    assert (verdict.status, bool(remarks)) == (status, listed)


def test_a_fraction_whose_cell_has_no_unit_may_be_the_percentage():
    key = NumberKey("", 45, "%", 0.45, False)
    marks = [conventions.mark(key, typed, set(), unit="")[0].right for typed in ("0.45", "45", "4")]
    assert marks == [True, True, False]


def test_one_students_commas_say_nothing_of_anothers(office):
    office.assign(ids=["wall-balance.kiln-lining"], roster="id\n1\n2", seed="s")
    table = Path(__file__).with_name("two-conventions.csv")
    said = office.grade(table)
    assert office.totals() == {"1": "2", "2": "1"}
    assert office.notes() == [("check", "2"), ("blank", "2")] and "“28,600 W”" in said
    office.grade(table, "--decimal", "comma")
    assert office.totals() == {"1": "2", "2": "0"}


@pytest.mark.parametrize(("quoted", "total"), [(True, "1"), (False, "0")])
def test_in_a_notebook_only_typed_text_may_group_with_a_point(assigned, quoted, total):
    thousands = f"{float(assigned.key('007')['tau'][:-2]):.3f}"
    notebook = assigned.notebook(
        "007", {"face": "99,5"}, tau=json.dumps(thousands) if quoted else thousands
    )
    cell = assigned.cell(notebook, "tau")
    cell["source"] = cell["source"].replace('unit="s"', 'unit="ms"')
    assigned.grade(assigned.write("a.ipynb", notebook))
    assert assigned.totals()["007"] == total


def test_nbgrader_is_as_fair(capsys):
    key = {"unit": "W", "tolerance": 1, "temperature": False}
    autograde.readable("28,600 W", "W")
    autograde.right_number("28,600 W", value=28600, **key)
    said = capsys.readouterr()
    assert "28.6 or 28\xa0600 W" in said.out and "which is right" in said.out and not said.err
    with pytest.raises(AssertionError, match="neither is right"):
        autograde.right_number("28,600 W", value=286, **key)
    with pytest.raises(AssertionError, match="not the answer"):
        autograde.right_number(28.601, value=28601, **key)
