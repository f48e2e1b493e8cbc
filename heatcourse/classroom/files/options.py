"""The choices that the commands pass down, and the two ways in which work reports back."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any

Tell = Callable[[str], None]
Track = Callable[[Sequence[Any], str], Iterable[Any]]


def silent(message: str) -> None:
    """Drop a message."""


def untracked(items: Sequence[Any], label: str) -> Iterable[Any]:
    """Go through ``items`` with no progress bar."""
    return items


class Decimal(StrEnum):
    COMMA = "comma"
    POINT = "point"


class Duplicates(StrEnum):
    NONE = "none"
    FIRST = "first"
    LAST = "last"
    BEST = "best"


@dataclass(frozen=True)
class Reading:
    """How to read a table. What is None is worked out from the file, and told if it is a guess."""

    encoding: str | None = None
    sheet: str | None = None
    columns: Mapping[str, str | None] = field(default_factory=dict)
    decimal: Decimal | None = None
    tell: Tell = silent
