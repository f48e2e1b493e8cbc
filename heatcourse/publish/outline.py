"""Fill in the pages that follow from the list of chapters: the map, the solutions, the glossary.

A page whose front matter says ``heatcourse: {template: true}`` is a Jinja template. What it is
given ends up in its cells, so it runs again just when that changes.
"""

import itertools
import json
import re
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import jinja2
import yaml

from heatcourse.common import book
from heatcourse.common.errors import CourseError
from heatcourse.publish import glossary

COLUMNS = 4
# About this many letters fit in a box of the map, beside the number.
_LONGEST_NAME = 14
# Across and down, in the order in which a chapter tries the places next to the one that it needs.
_STEPS = ((0, 1), (1, 0), (-1, 0), (0, -1))

Place = tuple[int, int]


@dataclass(frozen=True)
class Chapter:
    """A chapter on the map: its short name, its column and row, and the number of the one it needs."""

    page: book.Page
    name: str
    place: Place
    needs: int | None


def chapters(root: Path = book.ROOT) -> list[Chapter]:
    """Return the chapters in order. Each page's front matter may say how it stands on the map."""
    pages = book.chapters(root)
    wishes = {slug: _wishes(page, pages) for slug, page in pages.items()}
    # The first to ask for a place has it, so a page that is copied takes nothing from its original.
    asked: dict[Place, str] = {}
    for slug in pages:
        if "place" in wishes[slug]:
            asked.setdefault(tuple(wishes[slug]["place"]), slug)
    places = {slug: place for place, slug in asked.items()}
    found = []
    for previous, slug in itertools.pairwise(["", *pages]):
        needs = wishes[slug].get("needs", previous)
        if slug not in places:
            places[slug] = _free_place(places.get(needs), places.values())
        name = wishes[slug].get("name") or _shortened(pages[slug].title)
        found.append(
            Chapter(pages[slug], name, places[slug], pages[needs].number if needs else None)
        )
    return found


def fill(text: str, root: Path = book.ROOT) -> str:
    """Return a page's text, filled in if it is a template."""
    if not _settings(text).get("template"):
        return text
    found = chapters(root)
    parts: dict[str, list[int | None]] = {}
    for chapter in found:
        parts.setdefault(chapter.page.part, []).append(chapter.page.number)
    environment = jinja2.Environment(
        undefined=jinja2.StrictUndefined, trim_blocks=True, keep_trailing_newline=True
    )
    environment.filters["literal"] = lambda value: json.dumps(value, ensure_ascii=False)
    return environment.from_string(text).render(
        chapters=found, parts=parts, glossary=lambda: glossary.alphabet(glossary.terms(root))
    )


def _settings(text: str) -> dict[str, Any]:
    """Return what a page's front matter has under ``heatcourse``."""
    found = re.match(r"---\n(.*?)\n---\n", text, re.DOTALL)
    try:
        return dict(yaml.safe_load(found[1]).get("heatcourse") or {}) if found else {}
    except (yaml.YAMLError, AttributeError, TypeError, ValueError):
        raise CourseError(
            "the front matter must be YAML, as in heatcourse: {name: Fins, needs: steady}"
        ) from None


def _wishes(page: book.Page, pages: dict[str, book.Page]) -> dict[str, Any]:
    try:
        wishes = _settings(page.text)
    except CourseError as error:
        raise CourseError(f"{page.name}: {error}") from None
    if unknown := sorted(set(wishes) - {"name", "needs", "place", "template"}):
        raise CourseError(
            f"{page.name} sets {unknown[0]!r}, which is none of name, needs and place"
        )
    earlier = list(pages)[: list(pages).index(page.slug)]
    if wishes.get("needs") not in (None, *earlier):
        raise CourseError(f"{page.name} needs {wishes['needs']!r}, which is no earlier chapter")
    match wishes.get("place", [0, 0]):
        case [int(column), int(row)] if 0 <= column < COLUMNS and row >= 0:
            return wishes
    raise CourseError(
        f"{page.name} has the place {wishes['place']!r}: it must be [column, row], each from 0, "
        f"in {COLUMNS} columns"
    )


def _free_place(beside: Place | None, taken: Collection[Place]) -> Place:
    """Return a place next to ``beside``, or else the first of a new row."""
    near = [(beside[0] + across, beside[1] + down) for across, down in _STEPS] if beside else []
    free = (p for p in near if 0 <= p[0] < COLUMNS and p[1] >= 0 and p not in taken)
    return next(free, (0, max((row for _, row in taken), default=-1) + 1))


def _shortened(title: str) -> str:
    """Cut a title to fit a box.

    >>> _shortened("Radiation"), _shortened("Heat exchangers and fouling")
    ('Radiation', 'Heat exchange…')
    """
    return title if len(title) <= _LONGEST_NAME else f"{title[: _LONGEST_NAME - 1].rstrip()}…"
