"""The plain notebooks, in a real kernel and a folder of their own."""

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


@pytest.mark.parametrize("page", book.pages(), ids=lambda page: page.slug)
def test_a_notebook_runs_cleanly(page, tmp_path):
    saved = run(convert(page, Prose()), tmp_path)
    assert "Not so for your version" not in saved
    assert "vnd.heatcourse" not in saved, "an output that only the site can show"
    assert '"name": "stderr"' not in saved


def test_changing_an_input_trips_no_check(tmp_path):
    notebook = convert(book.chapters()["wall-balance"], Prose())
    [cell] = [cell for cell in notebook.cells if "a_1: -300," in cell.source]
    cell.source = cell.source.replace("a_1: -300,", "a_1: -250,")
    saved = run(notebook, tmp_path)
    assert "| In | 100 kW |" in saved
    assert "Not so for your version" not in saved
