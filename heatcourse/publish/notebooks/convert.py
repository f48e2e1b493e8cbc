"""One page as a notebook."""

import re
from collections.abc import Iterator

import jupytext
from nbformat import NotebookNode, v4

from heatcourse import bank
from heatcourse.common import book, edition, first_cell
from heatcourse.exercises import wording
from heatcourse.exercises.problems import Coded
from heatcourse.publish import outline
from heatcourse.publish.notebooks.prose import Prose

# JupyterLab and Colab each have their own way to fold a cell.
_FOLDED = {"jupyter": {"source_hidden": True}, "cellView": "form"}
_HOW_TO_RUN = (
    "*Choose Run All Cells to draw the figures, explorers and exercises. The text quotes the "
    "book's own numbers, and does not follow your changes.*"
)
_KERNEL = {"name": "python3", "display_name": "Python 3", "language": "python"}


def opening(url: str = "") -> str:
    """Return the first cell's code, which installs today's course from the site at ``url``."""
    return first_cell.source(url, edition.current() if url else ())


def convert(page: book.Page, prose: Prose, first: str | None = None) -> NotebookNode:
    """Return ``page`` as a notebook that has not been run. ``first`` is from :func:`opening`."""
    source = jupytext.reads(outline.fill(page.text, page.root), fmt="md:myst")
    cells = [cell for original in source.cells for cell in _cells(original, page, prose)]
    if any(cell.cell_type == "code" for cell in cells):
        cells[0].source = cells[0].source.replace("\n", f"\n\n{_HOW_TO_RUN}\n", 1)
        cells.insert(0, v4.new_code_cell(first or opening(), metadata=_FOLDED))
    if cited := prose.cited(page.text):
        cells.append(v4.new_markdown_cell(f"## References\n\n{prose.reading(cited)}"))
    for n, cell in enumerate(cells):
        cell.id = f"cell-{n}"
    return v4.new_notebook(cells=cells, metadata={"kernelspec": dict(_KERNEL)})


def _cells(cell: NotebookNode, page: book.Page, prose: Prose) -> Iterator[NotebookNode]:
    tags = cell.metadata.get("tags", [])
    if cell.cell_type == "markdown":
        text = prose.plain(cell.source, page)
        if page.number:
            text = re.sub(r"\A# ", f"# {page.number}. ", text)
        # A heading starts a cell, so that the editor can fold its section.
        sections = re.split(r"^(?=#{2,3} )", text, flags=re.MULTILINE)
        yield from (v4.new_markdown_cell(part.strip()) for part in sections if part.strip())
    elif "remove-cell" not in tags:
        folded = {"jupyter": {"source_hidden": True}} if "hide-input" in tags else {}
        yield v4.new_code_cell(prose.numbered(cell.source), metadata=folded)
        for id in re.findall(r'^hc\.exercise\("(.*)"\)$', cell.source, re.MULTILINE):
            exercise = bank.find(id)
            if exercise.kind in ("derivation", "computing"):
                problem = exercise.draw()
                assert isinstance(problem, Coded)
                yield v4.new_code_cell(wording.starter(exercise, problem))
