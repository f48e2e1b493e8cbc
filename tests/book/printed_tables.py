"""The appendices' tables as a student sees them: rounded, and read by straight lines."""

import functools
import re
from unittest import mock

import numpy as np

from heatcourse.common import book, medium


@functools.cache
def printed(slug):
    """Run an appendix, and return the Markdown of each table that it shows."""
    page = next(page for page in book.pages() if page.slug == slug)
    cells = re.findall(r"^```\{code-cell\}.*?\n\n(.*?)^```", page.text, re.M | re.S)
    shown = []
    with mock.patch.object(medium, "markdown", shown.append):
        exec("\n".join(cells), {})
    return shown


def number(cell):
    plain = cell.translate(str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−", "0123456789--", " \xa0"))
    try:
        return float(plain.replace("×10", "e").replace("∞", "inf"))
    except ValueError:
        return cell.strip()


def rows(table):
    """Return a table's body, with a float for each cell that is a number."""
    return [list(map(number, row.strip("|").split("|"))) for row in table.splitlines()[2:]]


def look_up(table, column, x):
    assert table[0, 0] <= x <= table[np.isfinite(table[:, 0]), 0].max(), "off the table"
    return float(np.interp(x, table[:, 0], table[:, column]))
