"""Read a table as people save it: find its encoding, its delimiter, its header and its columns."""

import csv
import io
import itertools
import re
import unicodedata
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from heatcourse.classroom.files import limits, workbook
from heatcourse.classroom.files.decoding import decode
from heatcourse.classroom.files.options import Reading
from heatcourse.classroom.files.writing import require_file
from heatcourse.common.errors import CourseError

SUFFIXES = (".csv", ".tsv", ".txt", ".tab", ".xlsx", ".xlsm", ".xls", ".ods")
_DELIMITERS = ",;\t|"
_HEADER_WITHIN = 50
_INVISIBLE = re.compile("[\ufeff\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\xad]")

# For each role, such as "id", the headers that may play it: groups of spellings, the best first.
Spellings = Mapping[str, Sequence[str]]
Row = tuple[int, list[str]]


def clean(text: str) -> str:
    """Return text on one line, composed, without control or invisible characters."""
    text = _INVISIBLE.sub("", re.sub(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff]", " ", text))
    return unicodedata.normalize("NFC", " ".join(text.split()))


def squeeze(header: str) -> str:
    """Return the letters and digits of a header, without case or accents.

    >>> squeeze(" Student_ID "), squeeze("Prénom"), squeeze("Student #")
    ('studentid', 'prenom', 'studentno')
    """
    letters = unicodedata.normalize("NFKD", header.casefold().replace("#", "no"))
    return "".join(filter(str.isalnum, letters))


@dataclass(frozen=True)
class Table:
    """A header, and the rows under it with their numbers in the file. A workbook has no delimiter."""

    name: str
    header: list[str]
    rows: list[Row]
    delimiter: str = ""

    def named(self, header: str, flag: str) -> int:
        """Return the column with this header, which the user gave in ``flag``."""
        exact = [n for n, cell in enumerate(self.header) if cell == clean(header)]
        found = exact or [n for n, c in enumerate(self.header) if squeeze(c) == squeeze(header)]
        if len(found) != 1:
            raise CourseError(
                f"{flag} {header}: {self.name} has {len(found) or 'no'} such columns. "
                f"Its headers are {self.headers}"
            )
        return found[0]

    def column(
        self, role: str, spellings: Spellings, reading: Reading, taken: Collection[int | None] = ()
    ) -> int | None:
        """Return the column that plays ``role``: the one named, or the best that is not empty."""
        if chosen := reading.columns.get(role):
            return self.named(chosen, f"--{role}-column")
        empty = None
        for group in spellings[role]:
            found = [
                n
                for n, c in enumerate(self.header)
                if squeeze(c) in group.split() and n not in taken
            ]
            filled = {tuple(row[n] for _, row in self.rows): n for n in reversed(found)}
            columns = sorted(n for cells, n in filled.items() if any(cells))
            if len(columns) > 1:
                first, second = (self.header[n] for n in columns[:2])
                advice = "Rename one" if first == second else f"Choose with --{role}-column"
                raise CourseError(
                    f"{self.name}: the {role} may be in the column “{first}” or “{second}”. {advice}"
                )
            if columns:
                return columns[0]
            empty = found[0] if found and empty is None else empty
        return empty

    @property
    def headers(self) -> str:
        return ", ".join(f"“{cell}”" for cell in self.header[:30] if cell)


def read_table(path: Path, spellings: Spellings, reading: Reading, example: str) -> Table:
    """Read the table whose header best fits ``spellings``. ``example`` is a header that would."""
    require_file(path)
    with path.open("rb") as file:
        limits.check_size(str(path), path.stat().st_size, limits.TABLE_BYTES)
        data = file.read(limits.TABLE_BYTES + 1)
    limits.check_size(str(path), len(data), limits.TABLE_BYTES)
    roles = {
        word: role for role, groups in spellings.items() for word in " ".join(groups).split()
    } | {squeeze(header): role for role, header in reading.columns.items() if header}
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise CourseError(f"{path} is an old or protected workbook. Save it as plain xlsx or CSV")
    if data.startswith(b"PK\x03\x04"):
        table = _from_workbook(data, str(path), roles, reading)
    else:
        table = _from_text(data, str(path), roles, reading)
    if table is None:
        named = [f"--{role}-column {header}" for role, header in reading.columns.items() if header]
        raise CourseError(
            f"{path} has no header that fits {' '.join(named)}"
            if named
            else f"{path} has no header such as “{example}”. "
            "Add one, or give the header over the ids with --id-column"
        )
    return table


def _header(rows: Iterable[Row], roles: Mapping[str, str]) -> tuple[tuple[int, int], int]:
    """Return how well the likeliest header fits, and its row. Titles may stand above it."""
    best, number = (0, 0), 0
    for n, row in itertools.islice((row for row in rows if any(row[1])), _HEADER_WITHIN):
        known = {roles.get(squeeze(cell[:100])) for cell in row[:500]} - {None}
        if known and (fit := (len(known), sum(map(bool, row)))) > best:
            best, number = fit, n
    return best, number


def _from_workbook(
    data: bytes, name: str, roles: Mapping[str, str], reading: Reading
) -> Table | None:
    sheets = workbook.sheets(data, name, reading.sheet)
    fits = {title: _header(enumerate(rows, 1), roles) for title, rows in sheets.items()}
    most = max((fit[0] for fit, _ in fits.values()), default=0)
    titles = [title for title, (fit, _) in fits.items() if fit[0] == most > 0]
    if len(titles) > 1:
        raise CourseError(f"{name} has tables in {' and '.join(titles)}. Choose with --sheet")
    if not titles:
        return None
    if len(sheets) > 1:
        reading.tell(f"{name}: read the sheet “{titles[0]}”. --sheet chooses another.")
    return _table(name, enumerate(sheets[titles[0]], 1), fits[titles[0]][1], "")


def _from_text(data: bytes, name: str, roles: Mapping[str, str], reading: Reading) -> Table | None:
    text, guess = decode(data, name, reading.encoding)
    text = text.lstrip("\ufeff").rstrip("\x1a\x00")
    if guess:
        sample = re.search(r"[^\s,;|\"]*[^\x00-\x7f][^\s,;|\"]*", text[:10_000])
        reading.tell(
            f"{name} is not UTF-8, so it was read as {guess}"
            + (f", which gives “{sample[0][:40]}”" if sample else "")
            + ". If that is wrong, give --encoding."
        )
    declared = re.match(r'\s*"?sep=(.)', text, re.IGNORECASE)
    fits = {
        delimiter: _header(_records(text[:1_000_000], delimiter, name, strict=False), roles)
        for delimiter in (declared[1] if declared and declared[1] not in '"\r' else _DELIMITERS)
    }
    delimiter = max(fits, key=lambda d: fits[d][0])
    if not fits[delimiter][1]:
        return None
    return _table(name, _records(text, delimiter, name), fits[delimiter][1], delimiter)


def _records(text: str, delimiter: str, name: str, strict: bool = True) -> Iterator[Row]:
    # Only a quotation mark that is never closed lets a record reach this last line.
    end = "\0end\0"
    lines = itertools.chain(io.StringIO(text.replace("\r\r\n", "\n"), newline=None), [end])
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=delimiter != " ")
    line = 1
    try:
        for row in reader:
            if row and row != [end] and row[-1].endswith(end):
                raise csv.Error
            if row != [end]:
                yield line, row
            line = reader.line_num + 1
    except csv.Error:
        if strict:
            raise CourseError(
                f"{name}, row {line}: a quotation mark is not closed, or a cell is far too long"
            ) from None


def _table(name: str, rows: Iterable[Row], start: int, delimiter: str) -> Table:
    header: list[str] = []
    body: list[Row] = []
    for number, raw in rows:
        if number < start or not any(raw):
            continue
        row = [cell if isinstance(cell, workbook.Date) else clean(cell) for cell in raw]
        while row and not row[-1]:
            row.pop()
        if number == start:
            header, width = row, len(raw)
        elif row and row != header:
            if delimiter and len(row) > width:
                raise CourseError(
                    f"{name}, row {number} has {len(row)} cells, and the header has {width}. "
                    f"Put quotation marks round any cell that holds {delimiter!r}"
                )
            if delimiter and any(_swallows_rows(cell, delimiter, len(header)) for cell in raw):
                raise CourseError(f"{name}, row {number}: a quotation mark is not closed")
            body.append((number, (row + [""] * len(header))[: len(header)]))
            limits.check_count(name, len(body), limits.TABLE_ROWS, "rows")
            limits.check_count(name, len(body) * len(header), limits.TABLE_CELLS, "cells")
    return Table(name, header, body, delimiter)


def _swallows_rows(cell: str, delimiter: str, width: int) -> bool:
    """Say whether a cell runs from one stray quotation mark, over whole rows, to another."""
    return "\n" in cell and cell.count(delimiter) >= max(width - 1, 1) * cell.count("\n")
