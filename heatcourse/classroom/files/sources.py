"""Find the files in folders and zips. A zip is read in memory, so its names never reach the disk."""

import contextlib
import functools
import io
import os
import re
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

from heatcourse.classroom.files import limits
from heatcourse.classroom.files.table_reader import clean
from heatcourse.common.errors import CourseError

_CLUTTER = re.compile(
    r"(^|[/\\])(__MACOSX|\.ipynb_checkpoints|__pycache__|\.git|\.DS_Store|\._[^/\\]*|Thumbs\.db"
    r"|desktop\.ini)([/\\]|$)"
)
_UNPACKED_FROM_A_STUDENT = 5 * limits.NOTEBOOK_BYTES


@dataclass(frozen=True)
class Source:
    """A file that may be a submission: ``inner`` is its name within what the instructor gave."""

    name: str
    inner: str
    size: int
    reader: Callable[[int], bytes]

    def start(self) -> bytes:
        return self.reader(64)

    def read(self) -> bytes:
        limits.check_size("it", self.size, limits.NOTEBOOK_BYTES)
        return self.reader(limits.NOTEBOOK_BYTES)


def _read_file(path: Path, size: int) -> bytes:
    try:
        if not path.is_file():
            raise CourseError("it is not an ordinary file")
        with path.open("rb") as file:
            return file.read(min(size, path.stat().st_size))
    except OSError as error:
        raise CourseError(f"it cannot be opened ({error.strerror})") from None


def from_file(path: Path, inner: str = "") -> Source:
    size = path.stat().st_size if path.is_file() else 0
    reader = functools.partial(_read_file, path)
    return Source(clean(str(path)), clean(inner or path.name), size, reader)


def from_folder(folder: Path) -> list[Source]:
    """Return each file under ``folder``."""
    found: list[Source] = []
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if not _CLUTTER.search(name))
        paths = [Path(parent, name) for name in sorted(names) if not _CLUTTER.search(name)]
        found += [from_file(path, str(path.relative_to(folder))) for path in paths]
        limits.check_count(str(folder), len(found), limits.FILES, "files")
    return found


def from_zip(path: Path, opened: contextlib.ExitStack) -> list[Source]:
    """Return each file in a zip, which stays open as long as ``opened``."""
    limits.check_size(str(path), path.stat().st_size, limits.ARCHIVE_BYTES)
    archive = opened.enter_context(_open(opened.enter_context(path.open("rb")), str(path)))
    return list(_entries(archive, str(path), "", limits.ARCHIVE_BYTES))


def from_inner_zip(source: Source) -> list[Source]:
    """Return each file in a zip that a student handed in."""
    archive = _open(io.BytesIO(source.read()), "it")
    return list(_entries(archive, source.name, f"{source.inner}/", _UNPACKED_FROM_A_STUDENT))


def _open(file: BinaryIO, name: str) -> zipfile.ZipFile:
    # Opening a zip loads its whole list of files, so first count the marks in that list.
    size = file.seek(0, os.SEEK_END)
    file.seek(max(size - 300 * limits.FILES, 0))
    limits.check_count(name, file.read().count(b"PK\x01\x02"), limits.FILES, "files")
    try:
        return zipfile.ZipFile(file)
    except (zipfile.BadZipFile, ValueError, NotImplementedError, EOFError, OverflowError):
        raise CourseError(f"{name} is not a zip, or is cut short") from None


def _entries(archive: zipfile.ZipFile, name: str, prefix: str, most: int) -> Iterator[Source]:
    limits.check_count(name, len(archive.infolist()), limits.FILES, "files")
    entries = [
        entry
        for entry in archive.infolist()
        if not entry.filename.endswith(("/", "\\")) and not _CLUTTER.search(entry.filename)
    ]
    # A file past its own limit is listed and never unpacked, so it need not stop the rest.
    unpacked = sum(e.file_size for e in entries if e.file_size <= limits.NOTEBOOK_BYTES)
    limits.check_size(f"{name}, unpacked,", unpacked, most)
    for entry in entries:
        inner = clean(_name(entry))[-300:]
        reader = functools.partial(_read_entry, archive, entry)
        yield Source(f"{clean(name)}/{inner}", prefix + inner, entry.file_size, reader)


def _name(entry: zipfile.ZipInfo) -> str:
    """Return an entry's name. Many programs write UTF-8 without setting the flag for it."""
    try:
        return entry.filename.encode("cp437").decode()
    except UnicodeError:
        return entry.filename


def _read_entry(archive: zipfile.ZipFile, entry: zipfile.ZipInfo, size: int) -> bytes:
    # zipfile bounds what it inflates, but not what it unpacks by other methods.
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise CourseError("it is packed by an unusual method. Unpack the zip first")
    if entry.flag_bits & 1:
        raise CourseError("it is locked with a password")
    try:
        with archive.open(entry) as file:
            return file.read(min(size, entry.file_size + 1))
    except Exception:  # zipfile and zlib raise many kinds of error for a damaged entry.
        raise CourseError("it is damaged in the zip") from None
