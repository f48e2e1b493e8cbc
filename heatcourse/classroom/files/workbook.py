"""The sheets of an xlsx file, as the text that each cell shows."""

import datetime
import io
import re
import warnings
import zipfile
from typing import Any

from heatcourse.classroom.files import limits
from heatcourse.common.errors import CourseError


class Date(str):
    """A cell that the spreadsheet holds as a date, which is seldom what was typed into it."""


def sheets(data: bytes, name: str, wanted: str | None) -> dict[str, list[list[str]]]:
    """Return the rows of the sheet ``wanted``, or of each visible sheet."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            unpacked = sum(entry.file_size for entry in archive.infolist())
            methods = {entry.compress_type for entry in archive.infolist()}
        limits.check_size(f"{name}, unpacked,", unpacked, limits.WORKBOOK_UNPACKED_BYTES)
        if methods - {zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED}:
            raise ValueError("unknown compression")
        with warnings.catch_warnings(action="ignore"):
            found = _read(data, name, wanted, computed=False)
            if any(c.startswith("=") for rows in found.values() for row in rows for c in row):
                _use_results(found, _read(data, name, wanted, computed=True))
        return found
    except CourseError:
        raise
    except Exception as error:  # openpyxl lets through whatever zipfile or the XML parser raises.
        raise CourseError(
            f"{name} cannot be read as a workbook ({type(error).__name__}). Save it as xlsx or CSV"
        ) from None


def _use_results(found: dict[str, list[list[str]]], results: dict[str, list[list[str]]]) -> None:
    """Put each formula's stored result in its place. One with no result stays as its text."""
    for title, rows in found.items():
        for row, computed in zip(rows, results[title], strict=True):
            row[:] = [result or cell for cell, result in zip(row, computed, strict=True)]


def _read(data: bytes, name: str, wanted: str | None, computed: bool) -> dict[str, list[list[str]]]:
    import openpyxl

    book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=computed)
    if wanted and wanted not in book.sheetnames:
        raise CourseError(
            f"--sheet {wanted}: the sheets of {name} are {', '.join(book.sheetnames)}"
        )
    found: dict[str, list[list[str]]] = {}
    cells = 0
    for sheet in book.worksheets:
        if sheet.title == wanted if wanted else sheet.sheet_state == "visible":
            # Some programs state a sheet's size wrongly.
            sheet.reset_dimensions()
            rows = found[sheet.title] = []
            for row in sheet.iter_rows():
                cells += len(row) + 1
                limits.check_count(name, cells, limits.TABLE_CELLS, "cells")
                rows.append([_shown(cell) for cell in row])
    return found


def _shown(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Date(value)
    if isinstance(value, bool) or not isinstance(value, int | float):
        return value if isinstance(value, str) else str(getattr(value, "text", value))
    style = cell.number_format or ""
    if "%" in re.sub(r'"[^"]*"|\\.', "", style):
        return f"{value * 100:.15g} %"
    if value != int(value) or abs(value) >= 1e15:
        return f"{value:.15g}"
    # A format such as 00000 is how a spreadsheet keeps an id's leading zeros.
    return str(int(value)).zfill(len(style) if re.fullmatch("0+", style) else 0)
