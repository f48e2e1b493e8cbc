"""``format-1/`` was written by the first release. Never regenerate it: it must work as it is."""

import json
import shutil
from pathlib import Path

import pytest
from IPython.core.interactiveshell import InteractiveShell
from IPython.utils.capture import capture_output

from heatcourse.classroom.model import assignment
from heatcourse.classroom.sheet import MIME

STORED = Path(__file__).parent / "format-1"


def code_cells(path):
    cells = json.loads(path.read_bytes())["cells"]
    return [cell for cell in cells if cell["cell_type"] == "code"]


def test_a_stored_assignment_is_graded_with_no_bank(office):
    shutil.copytree(STORED, office.folder / "hw")
    office.grade(STORED / "submissions")
    assert [list(row.values()) for row in office.rows("grades.csv")] == [
        ["00417", "Zoë Example", "2", "2", "1", "not marked", "5", "5"],
        ["00892", "José Muestra", "1", "0", "0", "not marked", "1", "5"],
        ["01305", "Łucja Próbna", "1", "1", "0", "not marked", "2", "5"],
        ["02248", "Sam Sample", "", "", "", "not marked", "", "5"],
    ]
    feedback = office.text("grades-feedback/00892.html")
    assert "wrong sign" in feedback and "R for V/A" in feedback


def test_the_same_seed_still_draws_the_same_numbers(office):
    roster = (office.bank.parent / "roster.csv").read_text(encoding="utf-8")
    office.assign(roster=roster, seed="format one")
    now, then = (assignment.load(folder).papers for folder in (office.folder / "hw", STORED))
    for new, old in zip(now, then, strict=True):
        assert new.code == old.code
        assert [k.value for k in new.keys.values()] == pytest.approx(
            [k.value for k in old.keys.values()]
        )


def test_a_stored_notebook_still_records_the_same_answers():
    scope = {}
    InteractiveShell.instance()
    try:
        for cell in code_cells(STORED / "submissions" / "00417.ipynb"):
            with capture_output() as shown:
                exec("".join(cell["source"]), scope)
            now = [output.data[MIME] | {"cell": ""} for output in shown.outputs]
            assert now == [output["data"][MIME] | {"cell": ""} for output in cell["outputs"]]
    finally:
        InteractiveShell.clear_instance()


def test_a_stored_nbgrader_notebook_still_tells_right_from_wrong():
    source = "\n".join("".join(c["source"]) for c in code_cells(STORED / "nbgrader-source.ipynb"))
    exec(source, {})
    with pytest.raises(AssertionError, match="wrong sign"):
        exec(source.replace('SOLUTION\nanswer_1a = "', 'SOLUTION\nanswer_1a = "-'), {})
