import io
import json
import re
import zipfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from heatcourse.classroom.collect.recorded import read_notebook
from heatcourse.classroom.files import limits
from heatcourse.classroom.sheet import MIME
from heatcourse.common.errors import CourseError


def zipped(entries, method=zipfile.ZIP_DEFLATED):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", method, compresslevel=1) as archive:
        for name, content in entries.items():
            archive.writestr(name, json.dumps(content) if isinstance(content, dict) else content)
    return file.getvalue()


def test_everyone_has_a_row_and_nobody_a_silent_zero(assigned):
    assigned.write("in/a.ipynb", assigned.notebook("007"))
    assigned.write("in/012.ipynb", json.dumps(assigned.notebook("012"))[:500])
    assigned.write("in/stray.ipynb", {"cells": []})
    assigned.write("in/.ipynb_checkpoints/a-checkpoint.ipynb", assigned.notebook("007", {}))
    said = assigned.grade(assigned.folder / "in")
    assert assigned.text("grades.csv").lstrip("\ufeff").splitlines() == [
        "student,name,exam.cold-store,exam.bearing,exam.bench,exam.shell,total,out_of",
        "007,Zoë Example,2,2,1,not marked,5,5",
        "012,José Muestra,,,,not marked,,5",
        "ab3,Sam Sample,,,,not marked,,5",
    ]
    expected = [("missing", "ab3"), ("corrupt", "012"), ("unknown", ""), ("unrun", "007")]
    assert assigned.notes() == expected
    for name in ("Sam Sample (ab3)", "012.ipynb", "stray.ipynb", "Zoë Example (007)"):
        assert name in said and name in assigned.text("grades-report.html")
    assert "cannot be read" in assigned.text("grades-feedback/012.html")
    assert "No submission" in assigned.text("grades-feedback/ab3.html")


def test_feedback_and_report_name_known_mistakes(assigned):
    for student in ("007", "012"):
        key = assigned.key(student)
        key["tau"] = f"{3 * float(key['tau'][:-2])} s"
        if student == "007":
            key |= {"load": "3 W/m²", "time": "<b>soon</b>", "face": ""}
        assigned.write(f"in/{student}.ipynb", assigned.notebook(student, key))
    assigned.grade(assigned.folder / "in")
    assert assigned.totals() == {"007": "1", "012": "4", "ab3": ""}
    feedback = assigned.text("grades-feedback/007.html")
    for words in ("R for V/A", "a third of the radius", "flux for rate", "&lt;b&gt;soon"):
        assert words in feedback
    assert {("unreadable", "007"), ("blank", "007")} < set(assigned.notes())
    report = assigned.text("grades-report.html")
    assert "the mean is 2.5 out of 5" in report and "mean 0.50 of 2" in report
    assert re.findall(r"<div>(.*): <strong>(\d)", report) == [
        ("R for V/A", "2"),
        ("flux for rate", "1"),
    ]
    assert "<b>" not in feedback + report


@pytest.mark.parametrize(
    ("flags", "total"),
    [
        ((), ""),
        *[(("--duplicates", r), t) for r, t in (("first", "1"), ("best", "5"), ("last", "0"))],
    ],
)
def test_differing_duplicates_wait_for_a_decision(assigned, flags, total):
    versions = [{"tau": assigned.key("007")["tau"]}, None, {"tau": "1"}, {}]
    paths = [
        assigned.write(f"{n}.ipynb", assigned.notebook("007", v)) for n, v in enumerate(versions)
    ]
    said = assigned.grade(*paths, *flags)
    assert assigned.totals()["007"] == total
    assert ("duplicate", "007") in assigned.notes()
    assert "1.ipynb (5/5)" in said and "3.ipynb (no answers)" in said


def test_a_zip_as_platforms_and_students_make_it(assigned):
    bare = assigned.notebook("ab3") | {"metadata": {}}
    entries = {
        "examplezoe_LATE_51_9001_final (2).ipynb": assigned.notebook("007"),
        "../../escape.ipynb": assigned.notebook("007"),
        "José Muestra_77_assignsubmission_file/work.zip": zipped(
            {"x.txt": assigned.notebook("012")}
        ),
        "Sam Sample_78_assignsubmission_file/Untitled.ipynb": json.dumps(bare).encode("utf-16"),
        "Sam Sample_78_assignsubmission_file/all.csv": "student,exercise,part,answer\n012,2,a,1",
        "__MACOSX/._junk.ipynb": b"\0\5",
    }
    assigned.grade(assigned.write("deep/er/export.zip", zipped(entries)))
    assert set(assigned.totals().values()) == {"5"}
    assert [n for n in assigned.notes() if n[0] != "unrun"] == [
        ("duplicate", "007"),
        ("ignored", "ab3"),
    ]
    assert not list(assigned.folder.rglob("escape*"))


def test_a_classmates_notebook_under_ones_own_name_is_pointed_out(assigned):
    said = assigned.grade(assigned.write("muestrajose_52_9002_007.ipynb", assigned.notebook("007")))
    assert {("check", "012"), ("missing", "012")} < set(assigned.notes())
    assert "is the notebook of Zoë Example (007)" in said


def test_a_notebook_from_another_seed_is_not_marked_against_these_numbers(assigned):
    path = assigned.write("old.ipynb", assigned.notebook("007"))
    assigned.assign("--force", seed="another")
    assert "another assignment or seed" in assigned.grade(path)
    assert assigned.totals()["007"] == ""


def test_bad_entries_never_stop_the_rest(assigned):
    entries = {
        "huge.ipynb": bytes(limits.NOTEBOOK_BYTES + 1),
        "deep.ipynb": "[" * 100_000,
        "wide.ipynb": "[" + "[]," * limits.NOTEBOOK_BRACKETS + "[]]",
        "empty.ipynb": "",
        "list.ipynb": "[1]",
        "broken.zip": "PK",
        "nest.zip": zipped({"again.zip": zipped({})}),
        "packed.zip": zipped({"a.ipynb": "{}"}, zipfile.ZIP_BZIP2),
        "flipped.zip": zipped({"a.ipynb": "{}abc"}, zipfile.ZIP_STORED).replace(b"abc", b"abd"),
        "good.ipynb": assigned.notebook("007", assigned.key("007") | {"tau": "\ud800\x1b[2J"}),
    }
    said = assigned.grade(assigned.write("all.zip", zipped(entries)), assigned.write("b.zip", "PK"))
    assert assigned.totals()["007"] == "4"
    assert assigned.notes().count(("corrupt", "")) == 9
    assert "the limit is 30 MB" in said and "\x1b[2J" not in said


@pytest.mark.parametrize(("limit", "value"), [("ARCHIVE_BYTES", 5000), ("FILES", 1)])
def test_an_archive_past_a_limit_is_refused_before_anything_is_written(
    assigned, monkeypatch, limit, value
):
    path = assigned.write("all.zip", zipped({"a.ipynb": " " * 4000, "b.ipynb": " " * 4000}))
    monkeypatch.setattr(limits, limit, value)
    with pytest.raises(CourseError, match="limit"):
        assigned.grade(assigned.write("a.ipynb", assigned.notebook("007")), path)
    assert not list(assigned.folder.glob("grades*"))


def test_nothing_from_a_student_is_run(assigned):
    trace = assigned.folder / "ran"
    code = f"__import__('pathlib').Path({str(trace)!r}).touch()"
    notebook = assigned.notebook("007", {"load": code, "face": "9**9**9**9 K"}, tau=code)
    (work,) = [cell for cell in notebook["cells"] if "# Answer to" in cell["source"]]
    work["source"] += f"\n{code}"
    table = f'student,exercise,part,answer\n012,2,a,"1 {code}"\n012,exam.shell,,"{code}"'
    assigned.grade(assigned.write("a.ipynb", notebook), assigned.write("t.csv", table))
    assert not trace.exists()
    assert assigned.totals() == {"007": "0", "012": "0", "ab3": ""}
    assert "sp.symbols" in assigned.text("grades-feedback/007.html")
    assert {("unreadable", "007"), ("unreadable", "012"), ("unrun", "007")} < set(assigned.notes())


@pytest.mark.parametrize(
    ("typed", "answer"),
    [
        ("'12 kW'  # I think", "12 kW"),
        ("-1.5e3", "-1.5e3"),
        ("12.5 kW", "12.5 kW"),
        ("“12 kW”", "12 kW"),
        ("20°C", "20°C"),
        ("12 * area", ""),
        ("12 if hot else 3", ""),
        ('"12" + unit', ""),
        ("12\nanswer *= 2", ""),
    ],
)
def test_only_an_answer_that_is_written_out_is_read_from_the_source(assigned, typed, answer):
    found = read_notebook(json.dumps(assigned.notebook("007", {}, load=typed)).encode())
    assert found.answers["exam.cold-store", "load"] == answer
    assert list(found.doubts) == [("exam.cold-store", "load")]


FIELDS = ["cell_type", "source", "outputs", "data", MIME, "exercise", "part", "answer", "student"]
JSON = st.recursive(
    st.none() | st.integers() | st.text(max_size=3),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from(FIELDS), inner),
    max_leaves=6,
)


@given(JSON, JSON, JSON, JSON)
def test_a_notebook_of_any_shape_is_read(source, output, student, metadata):
    record = {"exercise": "e", "part": "p", "answer": "1", "student": student, "cell": None}
    cells = [{"cell_type": "code", "source": source, "outputs": [output, {"data": {MIME: record}}]}]
    data = json.dumps({"cells": cells, "metadata": {"heatcourse": metadata}}).encode()
    assert read_notebook(data).answers["e", "p"] == "1"


def test_regrading_keeps_marks_typed_into_the_gradebook(assigned):
    key = assigned.folder / "hw" / "key.csv"
    assigned.grade(key), assigned.grade(key)
    assert not list(assigned.folder.glob("*earlier*"))
    assigned.write("grades.csv", assigned.text("grades.csv").replace("not marked", "3"))
    assigned.grade(key)
    assert assigned.rows("grades-earlier-1.csv")[0]["exam.shell"] == "3"
    for other in (key, assigned.folder / "roster.csv"):
        with pytest.raises(CourseError, match="is not a gradebook"):
            assigned.run("grade", key.parent, key, "--out", other)


def test_a_workbook_keeps_ids_and_names_as_text(office):
    office.assign(roster="id,name\n007,=1+1")
    out = office.folder / "grades.xlsx"
    office.run("grade", office.folder / "hw", office.folder / "hw" / "key.csv", "--out", out)
    row = openpyxl.load_workbook(out).active[2]
    assert [(c.value, c.data_type) for c in row[:3]] == [("007", "s"), ("=1+1", "s"), (2, "n")]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [('"format_version": 1', '"format_version": 2', "Upgrade"), ('"tolerance"', '"t"', "damaged")],
)
def test_an_assignment_that_cannot_be_read_says_why(assigned, old, new, message):
    assigned.write("hw/assignment.json", assigned.text("hw/assignment.json").replace(old, new))
    with pytest.raises(CourseError, match=message):
        assigned.grade(assigned.folder / "hw" / "key.csv")


def with_work(office, student, work):
    notebook = office.notebook(student)
    notebook["cells"][-1]["source"] = notebook["cells"][-1]["source"].replace("...", work)
    return notebook


def test_a_student_who_hands_in_a_pdf_is_not_told_that_nothing_came(assigned):
    said = assigned.grade(assigned.write("Sam Sample_78_assignsubmission_file_.pdf", "%PDF"))
    assert "Sam Sample (ab3): there are files for them, but no notebook" in said
    assert "is not a notebook" in assigned.text("grades-feedback/ab3.html")
    assert "No submission" in assigned.text("grades-feedback/007.html")


def test_the_report_gathers_the_work_to_mark(assigned):
    for student, work in {"007": "1 / k", "012": "<b>a", "ab3": "1 / k"}.items():
        assigned.write(f"in/{student}.ipynb", with_work(assigned, student, work))
    assigned.grade(assigned.folder / "in")
    report = assigned.text("grades-report.html")
    assert re.findall(r'(?s)">([^<]*)</p>\s*<pre><code>.*?answer = (.*?)</code>', report) == [
        ("Zoë Example (007); Sam Sample (ab3)", "1 / k"),
        ("José Muestra (012)", "&lt;b&gt;a"),
    ]


def test_duplicates_that_differ_only_in_a_derivation_are_not_called_the_same(assigned):
    paths = [assigned.write(f"{w}.ipynb", with_work(assigned, "007", w)) for w in ("old", "new")]
    assert "differ only in the work that you mark" in assigned.grade(*paths)
    assert assigned.totals()["007"] == "5"
    assert "answer = new" in assigned.text("grades-feedback/007.html")


def test_each_reader_is_told_what_they_need(assigned):
    tau = 3 * float(assigned.key("007")["tau"][:-2])
    answers = {"tau": f"{tau} s", "face": "99", "load": "lots"}
    said = assigned.grade(assigned.write("a.ipynb", assigned.notebook("007", answers)))
    assert "1(a): “lots”. That cannot be read as a number.\n" in said
    assert "to within 0.1 °C" in assigned.text("grades-feedback/007.html")
    report = assigned.text("grades-report.html")
    assert "a third of the radius" in report and "The heat rate into the store" in report
