import pytest

from heatcourse.common.errors import CourseError


def contents(folder):
    return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def add(office, roster, *flags, bank=None):
    given = ("--roster", office.write("late.csv", roster), "--bank", bank or office.bank)
    return office.run("assign", "--add", *given, "--out", office.folder / "hw", *flags)


@pytest.mark.parametrize("roster", ["id,name\n3,Lee", "id,name\n3,Lee\nAB1,Renamed\n2,Bo"])
def test_adding_a_student_gives_what_having_them_from_the_start_would(office, roster):
    flags, first = ("--title", "Week 2", "--hints"), "id,name\nab1,Al\n2,Bo\n"
    office.assign(*flags, roster=first)
    office.assign(*flags, roster=first + "3,Lee", out="whole")
    assert "Added 1 student(s) to the 2" in add(office, roster)
    assert contents(office.folder / "hw") == contents(office.folder / "whole")
    assert "nothing has changed" in add(office, roster)


def test_a_change_to_the_bank_since_reaches_the_late_student_alone(assigned):
    before, key = contents(assigned.folder / "hw" / "students"), assigned.key("007")
    source = assigned.bank.read_text(encoding="utf-8").replace("7800", "2700")
    add(assigned, "id\n007\nlate", bank=assigned.write("changed.py", source))
    assert before.items() < contents(assigned.folder / "hw" / "students").items()
    assert assigned.key("007") == key
    assert "2700" in assigned.text("hw/students/late.ipynb")


@pytest.mark.parametrize(
    ("roster", "flags", "message"),
    [
        ("id\n7\nlate", (), r"that of Zoë Example \(007\), but for leading zeros"),
        ("id\nlate", ("--seed", "mistyped"), "--seed is not as it was"),
        ("id\nlate", ("exam.bench",), "has other exercises"),
        ("id\nlate", ("--force",), "no --force"),
    ],
)
def test_a_slip_in_adding_changes_nothing(assigned, roster, flags, message):
    before = contents(assigned.folder / "hw")
    with pytest.raises(CourseError, match=message):
        add(assigned, roster, *flags)
    assert contents(assigned.folder / "hw") == before


def test_notebooks_handed_out_can_still_be_marked_after_force_with_a_mistyped_seed(assigned):
    handed_in = assigned.write("in.ipynb", assigned.notebook("007"))
    with pytest.raises(CourseError, match="--add for late students"):
        assigned.assign()
    assert "assignment-earlier-1.json" in assigned.assign("--force", seed="mistyped")
    assert "Are these the submissions" in assigned.grade(handed_in)
    kept = assigned.folder / "hw" / "assignment-earlier-1.json"
    assigned.run("grade", kept, handed_in, "--out", assigned.folder / "grades.csv")
    assert assigned.totals()["007"] == "5"
