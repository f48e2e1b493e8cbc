"""A class answers in a real kernel."""

import json
import zipfile

import nbformat
import pytest
from nbclient import NotebookClient

from heatcourse.classroom.collect import recorded
from heatcourse.classroom.sheet import MIME


@pytest.fixture(scope="module")
def run():
    client = NotebookClient(
        nbformat.v4.new_notebook(),
        allow_errors=True,
        kernel_name="python3",
        startup_timeout=600,
        iopub_timeout=600,
    )
    with client.setup_kernel():

        def run(notebook, order=list):
            reset = nbformat.v4.new_code_cell("%reset -f")
            client.nb = nbformat.from_dict(notebook | {"cells": [reset, *notebook["cells"]]})
            client.reset_execution_trackers()
            for n in [0, *order(range(1, len(client.nb.cells)))]:
                client.execute_cell(client.nb.cells[n], n)
            del client.nb.cells[0]
            return json.loads(json.dumps(client.nb))

        yield run


def shown(office, notebook, part):
    return office.cell(notebook, part)["outputs"][0]["data"]["text/plain"]


def test_from_roster_to_gradebook(office, run):
    office.assign(roster=(office.bank.parent / "roster.csv").read_text(encoding="utf-8"))
    key = office.key("00417")
    watts, seconds = float(key["load"][:-2]), float(key["time"][:-2])
    able = office.notebook(
        "00417",
        {"face": f"{float(key['face'][:-3]) + 273.15:.2f} K", "choice": key["choice"].lower()},
        load=f"__import__('pint').Quantity({watts / 1000}, 'kW')",
        tau=f"__import__('numpy').array([{key['tau'][:-2]}])",
        time=f"{seconds / 2} * 2",
    )
    copier = office.notebook("00892", {p: a for p, a in key.items() if p != "choice"})
    notebooks = {
        "examplezoe_51_9001_homework.ipynb": run(able),
        "muestrajose_52_9002_00892-1.ipynb": run(copier),
        "probnalucja_53_9003_01305.ipynb": run(office.notebook("01305", {})),
    }
    with zipfile.ZipFile(office.folder / "submissions.zip", "w") as archive:
        for name, notebook in notebooks.items():
            nbformat.validate(notebook)
            archive.writestr(name, json.dumps(notebook))
    office.grade(office.folder / "submissions.zip")
    assert office.totals() == {"00417": "5", "00892": "0", "01305": "", "02248": ""}
    assert office.notes() == [("missing", "02248"), ("blank", "00892"), ("blank", "01305")]


def test_the_notebook_checks_the_form_of_an_answer_but_not_its_truth(assigned, run):
    right = run(assigned.notebook("007"))
    answers = {"load": "2 kW", "face": "5 kg", "tau": "soon", "choice": "D"}
    wrong = run(assigned.notebook("007", answers, time="1, 5"))
    comma = run(assigned.notebook("007", {}, face="-0,5", choice='"(b) It is colder."'))
    assert shown(assigned, comma, "face").startswith("Recorded: −0.5 °C.")
    assert shown(assigned, comma, "choice").startswith("Recorded: option B.")
    assert shown(assigned, wrong, "load").startswith("Recorded: 2000 W.")
    assert (
        shown(assigned, wrong, "load").split(" W.")[1]
        == shown(assigned, right, "load").split(" W.")[1]
    )
    assert "The answer is in °C" in shown(assigned, wrong, "face")
    assert "from A to C" in shown(assigned, wrong, "choice")
    assert all("cannot be marked" in shown(assigned, wrong, part) for part in ("tau", "time"))
    assert assigned.cell(wrong, "load")["outputs"][0]["data"][MIME]["answer"] == "2 kW"


def test_cells_changed_or_run_out_of_order(assigned, run):
    def read(notebook):
        found = recorded.read_notebook(json.dumps(notebook).encode())
        return {slot[1]: (found.answers[slot], doubt) for slot, doubt in found.doubts.items()}

    notebook = run(assigned.notebook("007", {"load": "1", "face": "2"}, tau="3 * 1", time="q"))
    for part, old, new in (("load", '"1"', '"10"'), ("tau", "3 * 1", "3 * 2")):
        cell = assigned.cell(notebook, part)
        cell["source"] = cell["source"].replace(old, new)
    face = assigned.cell(notebook, "face")
    notebook["cells"].append(face | {"source": face["source"].replace('"2"', '"4"'), "outputs": []})
    assert read(notebook) == {
        "load": ("10", recorded.TYPED),
        "face": ("4", recorded.TWICE),
        "tau": ("3.0", recorded.EDITED),
        "time": ("", recorded.LOST),
    }
    backwards = run(assigned.notebook("012"), reversed)
    assert assigned.cell(backwards, "load")["outputs"][0]["ename"] == "NameError"
    assigned.grade(assigned.write("backwards.ipynb", backwards))
    assert assigned.totals()["012"] == "5"
    assert ("unrun", "012") in assigned.notes()
