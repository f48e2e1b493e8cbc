import json
import re
import subprocess
import sys

import nbformat
import pytest

from heatcourse.common import book
from heatcourse.publish import notebooks


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    path = tmp_path_factory.mktemp("notebooks")
    notebooks.write(path)
    return path


@pytest.mark.parametrize("page", book.pages(), ids=lambda page: page.slug)
def test_a_notebook_is_valid_and_plain(folder, page):
    notebook = nbformat.read(folder / page.notebook, 4)
    nbformat.validate(notebook)
    prose = "\n".join(cell.source for cell in notebook.cells if cell.cell_type == "markdown")
    assert not re.search(r"\{(q|eq|cite:.|ref|numref|doc)\}`|:::|```\{|\.md[)#]|\$\$ \(", prose)
    assert not re.search(r"\b(FOLDER|URL)\b", "\n".join(cell.source for cell in notebook.cells))
    for target in re.findall(r"\]\(([^)]*\.ipynb)\)", prose):
        assert (folder / target).exists()


def test_the_chapters_code_passes_ruff(folder, tmp_path):
    # A starter cell imports and names what the student has yet to use.
    options = ["--isolated", "--select", "F,E9,B", "--ignore", "F401,F811,B905,B018"]
    for path in folder.glob("*.ipynb"):
        answered = path.read_text("utf-8").replace("answer = ...", "answer = locals()")
        (tmp_path / path.name).write_text(answered, "utf-8")
    done = subprocess.run(
        [sys.executable, "-m", "ruff", "check", *options, tmp_path], capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout


def test_a_students_changes_are_never_overwritten(tmp_path):
    (edited, run, broken, deleted, *others), _ = notebooks.write(tmp_path)
    edited.write_text(
        edited.read_text("utf-8").replace("import numpy", "import math, numpy"), "utf-8"
    )
    notebook = nbformat.read(run, 4)
    notebook.cells[0].execution_count = 1
    nbformat.write(notebook, run)
    broken.write_text("my notes")
    deleted.unlink()
    before = {path: path.read_bytes() for path in (edited, run, broken)}

    written, kept = notebooks.write(tmp_path)
    assert {path: path.read_bytes() for path in kept} == before
    assert written == [deleted, *others]


def test_the_first_cell_says_how_to_install(folder, tmp_path):
    cell = "".join(
        json.loads((folder / "03-wall-balance.ipynb").read_bytes())["cells"][0]["source"]
    )
    # -S leaves out every installed package.
    done = subprocess.run(
        [sys.executable, "-S", "-c", cell], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.returncode
    assert f'"{sys.executable}" -m pip install ".[notebook]"' in done.stderr
