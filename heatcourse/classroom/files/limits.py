"""How much is read, at most. docs/classroom-reference.md states the same figures."""

from heatcourse.common.errors import CourseError

MB = 1_000_000

TABLE_BYTES = 20 * MB
WORKBOOK_UNPACKED_BYTES = 200 * MB
TABLE_ROWS = 300_000
TABLE_CELLS = 10_000_000
STUDENTS = 20_000
ID_LENGTH = 100
NAME_LENGTH = 300

NOTEBOOK_BYTES = 30 * MB
# Each list or object of JSON takes some 30 times its text in memory.
NOTEBOOK_BRACKETS = 1_000_000
ARCHIVE_BYTES = 4_000 * MB
FILES = 100_000


class TooLarge(CourseError):
    """A file is past a limit."""


def check_size(what: str, size: int, limit: int) -> None:
    """Refuse ``size`` bytes if that is past ``limit``."""
    if size > limit:
        raise TooLarge(f"{what} is {size / MB:,.1f} MB, and the limit is {limit / MB:,.0f} MB")


def check_count(what: str, count: int, limit: int, things: str) -> None:
    """Refuse ``count`` things if that is past ``limit``."""
    if count > limit:
        raise TooLarge(f"{what} has more than {limit:,} {things}, which is the limit")
