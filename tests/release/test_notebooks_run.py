"""The plain notebooks, in a real kernel and a folder of their own."""

import re

import nbformat
import pytest
from nbclient import NotebookClient

from heatcourse.common import book
from heatcourse.publish.notebooks import convert
from heatcourse.publish.notebooks.prose import Prose

pytestmark = pytest.mark.release


def run(notebook, folder):
    NotebookClient(notebook, timeout=600, startup_timeout=180, iopub_timeout=180).execute(
        cwd=folder
    )
    return nbformat.writes(notebook)


def shown(cell):
    """Return a cell's outputs, but for a widget's, whose id is new each time."""
    data = [output.get("data", output) for output in cell.outputs]
    return [item for item in data if "application/vnd.jupyter.widget-view+json" not in item]


@pytest.mark.parametrize("page", book.pages(), ids=lambda page: page.slug)
def test_a_notebook_runs_cleanly_and_each_cell_shows_the_same_when_run_again(page, tmp_path):
    notebook = convert(page, Prose())
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    own = [cell for cell in code if not re.search(r"hc\.(exercise|mark)\(", cell.source)]
    # Going backwards, a cell meets whatever the later ones left, and no earlier one repairs it.
    again = [nbformat.v4.new_code_cell(cell.source) for cell in reversed(own)]
    notebook.cells += again
    saved = run(notebook, tmp_path)
    assert "Not so for your version" not in saved
    assert "vnd.heatcourse" not in saved, "an output that only the site can show"
    assert '"name": "stderr"' not in saved
    pairs = zip(reversed(own), again, strict=True)
    assert [first.source for first, second in pairs if shown(first) != shown(second)] == []


def test_an_input_beyond_its_slider_breaks_nothing(tmp_path):
    notebook = convert(book.chapters()["steady"], Prose())
    [cell] = [cell for cell in notebook.cells if "h_fan = 40" in cell.source]
    cell.source = cell.source.replace("h_fan = 40", "h_fan = 3")
    assert '"Coefficient h", 5, 200' in nbformat.writes(notebook).replace("\\", ""), (
        "3 lies below it"
    )
    assert '"3 W/(m² K)"' in run(notebook, tmp_path)


def test_changing_an_input_trips_no_check(tmp_path):
    notebook = convert(book.chapters()["wall-balance"], Prose())
    [cell] = [cell for cell in notebook.cells if "a_1: (-300," in cell.source]
    cell.source = cell.source.replace("a_1: (-300,", "a_1: (-250,")
    saved = run(notebook, tmp_path)
    assert r"= 100\\ \\mathrm{kW}" in saved
    assert "Not so for your version" not in saved
