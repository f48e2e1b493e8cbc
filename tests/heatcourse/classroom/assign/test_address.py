"""Assigned notebooks that install the course from a site."""

import json

import pytest

from heatcourse.common.errors import CourseError

# Grading looks for some of these words.
SITE = "https://sheet.example.org/answer/1a/"


def first_code(office, student):
    return json.loads(office.text(f"hw/students/{student}.ipynb"))["cells"][1]["source"]


def test_late_students_get_the_address_too(office):
    office.assign("--url", SITE)
    given = ("--add", "--bank", office.bank, "--out", office.folder / "hw", "--roster")
    office.run("assign", *given, office.write("late.csv", "id\nlate"))
    office.run(
        "assign", *given, office.write("late.csv", "id\nlater"), "--url", "https://a.example"
    )
    for student, site in {"007": SITE, "late": SITE, "later": "https://a.example/"}.items():
        names = {}
        exec(code := first_code(office, student), names)
        assert f'"{site}install/requirements.txt"' in code
        assert names["sheet"].student == student


def test_a_bad_address_writes_nothing(office):
    with pytest.raises(CourseError, match="--url"):
        office.assign("--url", "example.org")
    assert not (office.folder / "hw").exists()


def test_the_cell_changes_no_mark_and_no_note(office):
    results = []
    for flags in ((), ("--url", SITE, "--force")):
        office.assign(*flags)
        whole, blank = office.notebook("007"), office.notebook("012", {})
        rewritten = office.notebook("ab3")
        del rewritten["metadata"]["heatcourse"]
        for cell in rewritten["cells"]:
            if "sheet.number(" in cell["source"]:
                cell["source"] = cell["source"].partition("\n")[0]
        files = [office.write(f"{n}.ipynb", nb) for n, nb in enumerate((whole, blank, rewritten))]
        office.grade(*files)
        results.append((office.totals(), office.rows("grades-notes.csv")))
    assert results[0] == results[1]
    assert results[1][0] == {"007": "5", "012": "", "ab3": "5"}
