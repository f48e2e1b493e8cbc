"""Write the notebooks into a folder in which a student may already have worked."""

import hashlib
import json
from pathlib import Path
from typing import Any

import nbformat

from heatcourse.common import book
from heatcourse.common.errors import CourseError
from heatcourse.publish.notebooks.convert import convert, opening
from heatcourse.publish.notebooks.prose import Prose


def write(folder: Path, url: str = "") -> tuple[list[Path], list[Path]]:
    """Write every page, and return the files written and those kept because they were changed.

    A notebook records a digest of its cells, so one that nobody has edited or run can be updated.
    With a ``url``, its first cell installs the course from the site there.
    """
    if folder.exists() and not folder.is_dir():
        raise CourseError(f"{folder} is a file, and the notebooks need a folder")
    prose, first = Prose(), opening(url)
    notebooks = {folder / page.notebook: convert(page, prose, first) for page in book.pages()}
    folder.mkdir(parents=True, exist_ok=True)
    written, kept = [], []
    for path, notebook in notebooks.items():
        if path.is_symlink() or (path.exists() and not _untouched(path)):
            kept.append(path)
            continue
        notebook.metadata["heatcourse"] = {"digest": _digest(notebook.cells)}
        partial = path.with_name(f".{path.name}.partial")
        partial.write_text(nbformat.writes(notebook) + "\n", encoding="utf-8")
        partial.replace(path)
        written.append(path)
    return written, kept


def _digest(cells: list[Any]) -> str:
    content = [{**cell, "source": "".join(cell["source"])} for cell in cells]
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()


def _untouched(path: Path) -> bool:
    try:
        notebook = json.loads(path.read_bytes())
        return notebook["metadata"]["heatcourse"]["digest"] == _digest(notebook["cells"])
    except (OSError, ValueError, LookupError, TypeError):
        return False
