import html
import json
import math
import re

import nbformat
import pytest
from hypothesis import given
from hypothesis import strategies as st

from heatcourse import bank
from heatcourse.classroom.files import writing
from heatcourse.classroom.model import selection
from heatcourse.common.errors import CourseError

DULL = """
from heatcourse import exercises as ex

@ex.numeric("own.dull", "Dull", t=ex.between(300, 302, 1))
def dull(t):
    part = ex.Part("q", "The rate", -2 * t, "W")
    return ex.Numeric(locals(), statement="At <<t>>.", hint="", solution="", parts=[part])

@ex.numeric("own.faulty", "Faulty", t=ex.between(1, 2, 1))
def faulty(t):
    return 1 / 0
"""


def contents(folder):
    return {str(p.relative_to(folder)): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def test_the_key_answers_the_numbers_that_the_student_reads(assigned):
    for student in ("007", "012", "ab3"):
        for suffix in ("html", "ipynb"):
            page = assigned.text(f"hw/students/{student}.{suffix}")
            mm, start = map(float, re.search(r"ball (\d+)\smm.*? at (\d+)\s°C", page).groups())
            h = float(re.search(r"= (\d+)\sW/\(m²\sK\) for convection", page)[1])
            tau = 7800 * 460 * mm / 6000 / h
            key = assigned.key(student)
            assert float(key["tau"][:-2]) == pytest.approx(tau)
            assert float(key["time"][:-2]) == pytest.approx(tau * math.log((start - 25) / 75))
            assert f"({key['choice']}) It draws heat" in page
    assert list(assigned.rows("hw/key.csv")[0]) == ["student", "exercise", "part", "value", "unit"]


def test_what_is_handed_out_holds_no_answer_solution_or_seed(assigned):
    for student in ("007", "012", "ab3"):
        notebook = assigned.text(f"hw/students/{student}.ipynb")
        nbformat.validate(nbformat.reads(notebook, 4))
        solutions = assigned.text(f"hw/solutions/{student}.html")
        values = [v.split()[0] for part, v in assigned.key(student).items() if part != "choice"]
        secrets = [f"{float(value):.4g}" for value in values]
        secrets += ["The same flux crosses", "Both have come", "sp.integrate"]
        assert all(secret in solutions for secret in secrets)
        for page in (notebook, assigned.text(f"hw/students/{student}.html")):
            page = re.sub(r"(?s)<style>.*</style>", "", page)
            for secret in (*secrets, assigned.seed, "in series"):
                assert secret not in page
        assert assigned.seed not in solutions


def test_pages_are_typeset_and_ask_for_nothing(assigned):
    assigned.grade(assigned.folder / "hw" / "key.csv")
    pages = {path: path.read_text(encoding="utf-8") for path in assigned.folder.rglob("*.html")}
    assert len(pages) == 11
    for path, page in pages.items():
        assert not re.search(r"https?:|<script|src=|url\(|@import|\$|\\[a-z]", page), path
        assert "<math" in page or path.name == "grades-report.html"


def test_numbers_depend_on_seed_id_and_exercise_alone(assigned):
    before = contents(assigned.folder / "hw" / "students")
    roster = "id,name\nlate,New\nab3,Sam Sample\n012,José Muestra\n007,Zoë Example\n"
    assert "Warning" not in assigned.assign("--force", roster=roster)
    assert before.items() < contents(assigned.folder / "hw" / "students").items()
    assigned.assign(ids=["exam.bearing"], roster="id,name\n012,Renamed", out="alone")
    assert assigned.key("012", "alone").items() < assigned.key("012").items()
    assigned.assign(seed="another", out="other")
    assert assigned.key("012", "other") != assigned.key("012") != assigned.key("007")


def test_the_right_letter_differs_between_students(office):
    office.assign(ids=["exam.bench"], roster="id\n" + "\n".join(map(str, range(30))))
    assert {row["value"] for row in office.rows("hw/key.csv")} == {"A", "B", "C"}


def test_it_says_beforehand_what_will_not_be_marked_or_is_easy_to_copy(office):
    own = office.write("own.py", DULL)
    said = office.assign("--bank", own, ids=["own.dull", "exam.bearing", "exam.u-value"])
    assert "own.dull varies too little. Copying a classmate earns 100%" in said
    assert "exam.bearing" not in said
    assert re.search(r"exam.u-value is a computing exercise.*not marked", said)
    assert office.rows("hw/key.csv")[0]["value"].startswith("-60")


def test_hints_are_given_when_asked(office):
    office.assign("--hints")
    assert all("Biot number" in office.text(f"hw/students/007.{end}") for end in ("html", "ipynb"))


def test_a_folder_is_replaced_only_when_asked_and_keeps_other_files(assigned):
    assigned.write("hw/handed-in/007.ipynb", "precious")
    before = contents(assigned.folder / "hw")
    with pytest.raises(CourseError, match="--force"):
        assigned.assign(seed="another")
    assert contents(assigned.folder / "hw") == before
    said = assigned.assign("--force", roster="id\n007", seed="another")
    assert "notebooks of 3 student(s) no longer fit" in said
    assert sorted(contents(assigned.folder / "hw" / "students")) == ["007.html", "007.ipynb"]
    assert assigned.text("hw/handed-in/007.ipynb") == "precious"
    assigned.write("mine/students/photo.png", "precious")
    with pytest.raises(CourseError, match="not part of an assignment"):
        assigned.assign("--force", out="mine")


@pytest.mark.parametrize("out", ["hw", "new/deep"])
def test_a_failure_part_way_changes_nothing(assigned, monkeypatch, out):
    def full(*_):
        raise OSError("No space left on device")

    before = sorted(assigned.folder.rglob("*")), contents(assigned.folder)
    monkeypatch.setattr("heatcourse.classroom.assign.handouts.write_table", full)
    with pytest.raises(OSError, match="No space"):
        assigned.assign("--force", seed="another", out=out)
    assert (sorted(assigned.folder.rglob("*")), contents(assigned.folder)) == before


def test_a_failure_while_swapping_files_in_is_undone(office, monkeypatch):
    office.write("a", "old"), office.write("b", "old")
    rename = type(office.folder).rename

    def locked(self, target):
        if self == office.folder / "b":
            raise PermissionError("b is open in another program")
        return rename(self, target)

    monkeypatch.setattr(type(office.folder), "rename", locked)
    with pytest.raises(PermissionError), writing.staged(office.folder) as new:
        (new / "a").write_text("new"), (new / "b").write_text("new")
    assert contents(office.folder) == {"a": b"old", "b": b"old"}


@pytest.mark.parametrize(
    ("source", "ids", "message"),
    [
        (DULL, ["own.faulty"], r"ZeroDivisionError.*own.py, line 11"),
        (DULL, ["own.dull", "own.dull"], "named twice"),
        ("x = (", ["own.dull"], "SyntaxError"),
        ("x = 1", ["own.dull"], "defines no exercises"),
    ],
)
def test_a_fault_in_a_bank_is_named(office, source, ids, message):
    with pytest.raises(CourseError, match=message):
        office.assign("--bank", office.write("own.py", source), ids=ids)
    assert not (office.folder / "hw").exists()


def test_odd_ids_and_names_stay_text_and_stay_inside(office):
    name = '<script>alert(1)</script> $x$ `y` "z"'
    ids = ["../../up", "/abs", "a\\b", "a/b", "CON", "nul.txt", "=1+1", 'q"); print("']
    quoted = [text.replace('"', '""') for text in (name, *ids)]
    roster = "id,name\n" + "".join(f'"{id}","{quoted[0]}"\n' for id in quoted[1:]) + "7,=cmd|x"
    office.assign(roster=roster, out="hw")
    assert sorted(path.name for path in office.folder.iterdir()) == ["hw", "roster.csv"]
    notebooks = list((office.folder / "hw" / "students").glob("*.ipynb"))
    assert len(notebooks) == 9
    office.grade(office.folder / "hw" / "key.csv")
    expected = ["'=1+1" if id == "=1+1" else id for id in (*ids, "7")]
    assert office.totals() == dict.fromkeys(expected, "5")
    assert office.rows("grades.csv")[-1]["name"] == "'=cmd|x"
    office.grade(*notebooks)
    assert office.notes() == [("unrun", id) for id in expected]
    for path in office.folder.rglob("*.html"):
        page = path.read_text(encoding="utf-8")
        assert "<script" not in page
        assert name in html.unescape(page) or path.stem == "7"
    for path in notebooks:
        first, setup = json.loads(path.read_bytes())["cells"][:2]
        assert f"\n\n    {name} (" in first["source"] or path.stem == "7"
        exec(setup["source"], scope := {})
        assert scope["sheet"].student in (*ids, "7")


@given(st.text(min_size=1), st.text(min_size=1))
def test_any_id_gives_a_name_of_its_own_that_any_disk_takes(one, other):
    stem = writing.file_stem(one)
    assert not re.search(r'[<>:"/\\|?*\x00-\x1f]|^[.-]|[. ]$', stem)
    assert len(stem.encode()) < 200
    assert (stem == writing.file_stem(other)) == (one == other)


def test_exercises_go_by_the_books_numbers_and_by_chapter():
    chapter = list(bank.chapter("wall-balance"))
    said = []
    assert selection.choose([bank.number(e) for e in chapter], tell=said.append) == chapter
    assert said[1] == f"3.2 is {chapter[1].id}."
    assert selection.choose(["3"]) == selection.choose(["wall-balance"]) == chapter
    assert selection.choose([f"{chapter[2].id},", "3.1,3.2"]) == [chapter[2], *chapter[:2]]


@pytest.mark.parametrize(
    ("ids", "message"),
    [
        ([], "at least one"),
        (["3.0"], "chapter 3 ends at 3."),
        (["3.99"], "chapter 3 ends at 3."),
        (["3", "3.1"], "named twice"),
        (["exam.bench"], "--bank"),
        (["phrase"], "needs quotes"),
    ],
)
def test_a_wrong_name_for_an_exercise_says_what_to_do(ids, message):
    with pytest.raises(CourseError, match=message):
        selection.choose(ids)


def test_a_missing_file_or_seed_is_named(office):
    given = ("assign", "3.1", "--out", office.folder / "hw", "--roster")
    roster = office.write("roster.csv", "id\n1")
    for rest, message in {
        (office.folder / "lost.csv",): "there is no file .*lost.csv",
        (office.folder,): "is a folder",
        (roster, "--bank", office.folder / "lost.py"): "there is no file .*lost.py",
        (roster,): "--seed is needed",
    }.items():
        with pytest.raises(CourseError, match=message):
            office.run(*given, *rest)


def test_one_page_prints_every_paper_and_no_solution(assigned):
    sheets = re.findall(r"(?s)<article>(.*?)</article>", assigned.text("hw/print.html"))
    for student, sheet in zip(("007", "012", "ab3"), sheets, strict=True):
        assert f"({student})" in sheet and "This paper has 8 marks" in sheet
        assert sheet in assigned.text(f"hw/students/{student}.html")
