"""The book's terms, each with its other names and the sections that teach it."""

import itertools
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from heatcourse.common import book
from heatcourse.common.errors import CourseError

PAGE = "chapters/appendix/glossary"
DATA = f"{PAGE}.yml"
_KEYS = {"means": str, "also": list, "typed": list, "see": list}


@dataclass(frozen=True)
class Section:
    """A heading of a page, and its anchor as Markdown links give it. A whole page has no anchor."""

    page: book.Page
    anchor: str
    heading: str

    @property
    def link(self) -> str:
        return f"{self.page.name}.md#{self.anchor}".rstrip("#")

    @property
    def label(self) -> str:
        if self.page.number:
            return f"Ch.\N{NO-BREAK SPACE}{self.page.number}, {self.heading}"
        return f"{self.page.title}, {self.heading}" if self.anchor else self.heading


@dataclass(frozen=True)
class Term:
    """One entry. The names in ``also`` are printed, and those in ``typed`` only help a search."""

    name: str
    means: str
    also: tuple[str, ...]
    typed: tuple[str, ...]
    sections: tuple[Section, ...]


def terms(root: Path = book.ROOT) -> list[Term]:
    """Return the terms of the book at ``root``, which may have none."""
    if not (root / DATA).exists():
        return []
    text = (root / DATA).read_text(encoding="utf-8")
    try:
        entries = yaml.safe_load(text) or {}
    except yaml.YAMLError as error:
        raise CourseError(f"{DATA} is not YAML: {error}") from None
    if not isinstance(entries, dict):
        raise CourseError(f"{DATA} must give each term a line of its own, as in 'fin:'")
    sections = {
        f"{page.slug}#{section.anchor}".rstrip("#"): section
        for page in book.pages(root)
        for section in _sections(page)
    }
    found = [_term(str(name), entry, sections) for name, entry in entries.items()]
    # Of two entries with one name, loading keeps the last and says nothing.
    names = [key.value for key, _ in yaml.compose(text).value] if entries else []
    names += [name for term in found for name in term.also]
    if twice := [name for name, count in Counter(names).items() if count > 1]:
        raise CourseError(f"{DATA} has {twice[0]!r} twice")
    return found


def alphabet(found: Iterable[Term]) -> dict[str, list[tuple[str, Term]]]:
    """Return every printed name with its term, in order, under its first letter."""
    names = [(name, term) for term in found for name in (term.name, *term.also)]
    names.sort(key=lambda pair: _filed(pair[0]))
    letters = itertools.groupby(names, lambda pair: _filed(pair[0])[:1].upper())
    return {letter: list(pairs) for letter, pairs in letters}


def _filed(name: str) -> str:
    """Spell a name as the alphabet orders it.

    >>> _filed("Žukauskas' law"), _filed("R-value")
    ('zukauskas law', 'r value')
    """
    spaced = re.sub("[-–]", " ", name.lower())
    return re.sub(r"[^\w ]", "", unicodedata.normalize("NFD", spaced))


def _sections(page: book.Page) -> list[Section]:
    prose = re.sub(r"^```.*?^```$", "", page.text, flags=re.MULTILINE | re.DOTALL)
    # A heading that is repeated leaves its anchor to the first, which so comes last here.
    headings = reversed(re.findall(r"^#{2,3} (.+?) *$", prose, re.MULTILINE))
    return [Section(page, "", page.title), *(Section(page, _anchor(h), h) for h in headings)]


def _anchor(heading: str) -> str:
    """Return the anchor that MyST gives a heading, which leaves out any mathematics."""
    words = re.sub(r"\$.*?\$", "", heading).lower()
    return re.sub(r"[^\w-]", "", words.replace(" ", "-"))


def _term(name: str, entry: Any, sections: Mapping[str, Section]) -> Term:
    if not (
        isinstance(entry, dict)
        and entry.get("see")
        and all(isinstance(value, _KEYS.get(key, ())) for key, value in entry.items())
    ):
        raise CourseError(
            f"{DATA}: {name!r} needs a list under see. It may have a text under means, "
            "and lists under also and typed"
        )
    also, typed, see = (tuple(map(str, entry.get(key, ()))) for key in ("also", "typed", "see"))
    if missing := [address for address in see if address not in sections]:
        raise CourseError(f"{DATA}: {name!r} points to {missing[0]}, which is no page or heading")
    return Term(name, entry.get("means", ""), also, typed, tuple(sections[a] for a in see))
