"""Write files safely: under harmless names, as text in a spreadsheet, and whole or not at all."""

import contextlib
import csv
import hashlib
import os
import re
import shutil
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from heatcourse.common.errors import CourseError

Cell = str | float | None

_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d|com[¹²³]|lpt[¹²³])(\.|$)", re.IGNORECASE)


def file_stem(id: str) -> str:
    """Return the id itself if any disk can take it as a name, and otherwise a tagged likeness.

    >>> file_stem("007"), file_stem("2024/17"), file_stem("CON")
    ('007', '2024_17-728eee9f', 'CON-a3dbc4b6')
    """
    plain = re.fullmatch(r"\w([\w@+.' -]*\w)?", id)
    if plain and len(id.encode()) <= 120 and not _DEVICES.match(id):
        return id
    likeness = re.sub(r"\W+", "_", id).strip("_")[:30] or "id"
    return f"{likeness}-{hashlib.sha256(id.encode()).hexdigest()[:8]}"


def require_file(path: Path) -> None:
    """Refuse a path at which there is nothing to read."""
    if path.is_dir():
        raise CourseError(f"{path} is a folder, and a file is needed")
    if not path.exists():
        raise CourseError(f"there is no file {path}")


def keep_earlier(path: Path, staging: Path) -> Path:
    """Copy a file that is about to be replaced into ``staging``, and return where it will be."""
    number = 1
    while (kept := path.with_stem(f"{path.stem}-earlier-{number}")).exists():
        number += 1
    shutil.copy2(path, staging / kept.name)
    return kept


def write_text(path: Path, text: str) -> None:
    """Write UTF-8, with the same bytes on every system."""
    path.write_bytes(text.encode(errors="replace"))


def write_table(path: Path, rows: Iterable[Sequence[Cell]]) -> None:
    """Write CSV or, by the suffix, xlsx, in which no text can act as a formula."""
    if path.suffix.lower() == ".xlsx":
        _write_workbook(path, rows)
        return
    # Without the byte-order mark, Excel misreads every accent.
    with path.open("w", encoding="utf-8-sig", errors="replace", newline="") as file:
        csv.writer(file).writerows([_inert(cell) for cell in row] for row in rows)


def _inert(cell: Cell) -> Cell:
    """Put an apostrophe before a formula, also where a semicolon would start a new cell."""
    if not isinstance(cell, str):
        return cell
    return re.sub(r"(^|;)(?=[\s\"]*[-+=@＝＋－＠])", r"\1'", cell)


def _write_workbook(path: Path, rows: Iterable[Sequence[Cell]]) -> None:
    import openpyxl

    book = openpyxl.Workbook()
    sheet = book.worksheets[0]
    for r, row in enumerate(rows, 1):
        for c, value in enumerate(row, 1):
            cell = sheet.cell(r, c, value)
            if isinstance(value, str):
                cell.data_type, cell.number_format = "s", "@"
    sheet.freeze_panes = "C2"
    book.save(path)


@contextlib.contextmanager
def staged(folder: Path) -> Iterator[Path]:
    """Yield an empty folder, whose entries then replace their namesakes in ``folder``.

    If anything fails, ``folder`` is left as it was. Its other entries are never touched.
    """
    made = [parent for parent in (folder, *folder.parents) if not parent.exists()]
    folder.mkdir(parents=True, exist_ok=True)
    scratch = Path(tempfile.mkdtemp(prefix=".heatcourse-", dir=folder))
    new, old = scratch / "new", scratch / "old"
    moves: list[tuple[Path, Path]] = []
    try:
        new.mkdir()
        old.mkdir()
        yield new
        for entry in sorted(new.iterdir()):
            target = folder / entry.name
            for source, destination in ((target, old / entry.name), (entry, target)):
                if os.path.lexists(source):
                    source.rename(destination)
                    moves.append((source, destination))
    except BaseException:
        for source, destination in reversed(moves):
            destination.rename(source)
        shutil.rmtree(scratch, ignore_errors=True)
        for parent in made:
            with contextlib.suppress(OSError):
                parent.rmdir()
        raise
    shutil.rmtree(scratch, ignore_errors=True)
