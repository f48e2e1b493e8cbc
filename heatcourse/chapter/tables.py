"""Computed numbers as tables."""

from collections.abc import Iterable, Sequence

from heatcourse.common import medium, text
from heatcourse.common.errors import CourseError


def table(header: Sequence[str], rows: Iterable[Sequence[float | str]], digits: int = 4) -> None:
    """Show a table. Numbers are rounded to significant ``digits``; strings are Markdown."""
    lines = [list(header), [":--"] * len(header)]
    for row in rows:
        if len(row) != len(header):
            raise CourseError(f"the row {row!r} must have {len(header)} cells, as the header has")
        lines.append([text.quantity(cell, digits=digits) for cell in row])
    medium.markdown("\n".join(f"| {' | '.join(line)} |" for line in lines))


def results(*rows: tuple[str, float | str, str], digits: int = 4) -> None:
    """Show the results of a worked problem, each as (name, value, unit)."""
    shown = [(name, text.quantity(value, unit, digits)) for name, value, unit in rows]
    table(["Quantity", "Value"], shown)
