"""Source notebooks go through nbgrader's own commands."""

import json
import os
import subprocess
import sys

import pytest

from heatcourse.classroom import autograde
from heatcourse.common.errors import CourseError
from heatcourse.marking import numbers

IDS = ["exam.bearing", "exam.bench", "exam.shell", "exam.u-value"]
WARNS = "import warnings\n\ndef u_value(layers, h):\n    warnings.warn('harmless')\n"


def test_right_work_gets_full_marks_and_wrong_work_does_not(office):
    course = office.folder / "course"
    bank = office.write("bank.py", office.bank.read_bytes())
    office.run(
        "nbgrader", *IDS, "--bank", bank, "--course", course, "--name", "ps1", "--seed", "sloe"
    )
    bank.unlink()
    limits = (f"c.Execute.{limit}timeout = 600" for limit in ("", "startup_", "iopub_"))
    office.write("course/nbgrader_config.py", "\n".join(limits))

    def nbgrader(*arguments):
        path = os.pathsep.join([os.path.dirname(sys.executable), os.environ["PATH"]])
        command = [sys.executable, "-m", "nbgrader", *arguments]
        done = subprocess.run(
            command, cwd=course, capture_output=True, env=os.environ | {"PATH": path}
        )
        assert done.returncode == 0, done.stderr.decode()

    nbgrader("generate_assignment", "ps1")
    assert os.listdir(course / "release" / "ps1") == ["ps1.ipynb"]
    released = office.text("course/release/ps1/ps1.ipynb")
    source = json.loads(office.text("course/source/ps1/ps1.ipynb"))
    solutions = {
        cell["metadata"]["nbgrader"]["grade_id"]: cell["source"]
        .split("SOLUTION\n")[1]
        .split("\n###")[0]
        for cell in source["cells"]
        if cell["metadata"]["nbgrader"]["solution"]
    }
    tau = solutions["answer-1a"].split('"')[1]
    for secret in ("sloe", tau[:5], "sp.integrate", "right_", "Both have come"):
        assert secret in json.dumps(source) and secret not in released
    right = solutions | {
        "answer-3": "answer = (b - a) / (4 * sp.pi * k * a * b)",
        "answer-4": WARNS + "    return 1 / (2 / h + sum(size / k for size, k in layers))",
    }
    # The derivation is left as it was handed out.
    wrong = {
        "answer-1a": f"answer_1a = {3 * float(tau[:-2])}",
        "answer-1b": solutions["answer-1b"],
        "answer-2": f"answer_2 = {'A' if 'A' not in solutions['answer-2'] else 'B'!r}",
        "answer-4": WARNS + "    return h",
    }
    for student, answers in {"right": right, "wrong": wrong}.items():
        notebook = json.loads(released)
        for cell in notebook["cells"]:
            if answer := answers.get(cell["metadata"]["nbgrader"]["grade_id"]):
                cell["source"] = "".join(cell["source"]).replace(
                    "raise NotImplementedError()", answer
                )
        office.write(f"course/submitted/{student}/ps1/ps1.ipynb", notebook)
    nbgrader("autograde", "ps1")
    nbgrader("export")
    scores = {
        r["student_id"]: (r["score"], r["max_score"]) for r in office.rows("course/grades.csv")
    }
    assert scores == {"right": ("9.0", "9.0"), "wrong": ("1.0", "9.0")}
    assert "R for V/A" in office.text("course/autograded/wrong/ps1/ps1.ipynb")


def test_a_source_is_never_replaced_unasked_or_put_outside_the_course(office):
    command = ("nbgrader", "exam.bench", "--bank", office.bank, "--course", office.folder, "--name")
    path = office.write("source/ps1/ps1.ipynb", "mine")
    for name, message in (("ps1", "--force"), ("../ps1", "--name"), ("a+b", "--name")):
        with pytest.raises(CourseError, match=message):
            office.run(*command, name)
    assert path.read_text() == "mine"
    office.run(*command, "ps1", "--force")
    assert "cold bench" in path.read_text()


def test_the_visible_tests_check_only_the_form():
    autograde.readable("1 kW", "W")
    with pytest.raises(AssertionError, match="The answer is in W"):
        autograde.readable("1 kg", "W")
    with pytest.raises(AssertionError, match="from A to C"):
        autograde.one_letter("D", 3)


@pytest.mark.parametrize(
    ("typed", "said"),
    [("150 W", "^That is not the answer.$"), ("102 W", "^Close, but"), ("a lot", "cannot be read")],
)
def test_a_hidden_test_does_not_invite_another_try_however_the_page_words_it(
    monkeypatch, typed, said
):
    monkeypatch.setitem(numbers.MESSAGES, "wrong", "Have another go.")
    with pytest.raises(AssertionError, match=said):
        autograde.right_number(typed, value=100, unit="W", tolerance=1, temperature=False)
