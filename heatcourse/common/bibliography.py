"""The works that the book cites, as plain text for where Sphinx does not set them."""

import re
from functools import cached_property
from pathlib import Path

from pybtex.backends.plaintext import Backend
from pybtex.database import Entry
from pybtex.database.input.bibtex import Parser
from pybtex.richtext import Text

from heatcourse.common import book

_CITATION = re.compile(r"\{cite:([pt])\}`([^`]*)`")


class Bibliography:
    """Every entry of every ``.bib`` file below ``chapters/``."""

    def __init__(self, root: Path = book.ROOT) -> None:
        self.root = root

    @cached_property
    def works(self) -> dict[str, Entry]:
        files = sorted(self.root.glob("chapters/**/*.bib"))
        return {
            key: entry
            for path in files
            for key, entry in Parser(encoding="utf-8").parse_file(path).entries.items()
        }

    def spell_citations(self, text: str) -> str:
        """Return ``text`` with each citation as its authors and year."""
        return _CITATION.sub(self._citation, text)

    def cited(self, text: str) -> list[str]:
        """Return the keys of the works that ``text`` cites."""
        return [key.strip() for _, keys in _CITATION.findall(text) for key in keys.split(",")]

    def reading(self, keys: list[str]) -> str:
        """Return these works as a list."""
        lines = set()
        for key in keys:
            fields = self.works[key].fields
            details = [_text(fields[f]) for f in ("title", "journal", "note") if f in fields]
            details += [f"<{fields['url']}>"] if "url" in fields else []
            lines.add(f"- {self._authors(key)} ({self._year(key)}). {'. '.join(details)}.")
        return "\n".join(sorted(lines))

    def _authors(self, key: str) -> str:
        names = [_text(" ".join(p.last_names)) for p in self.works[key].persons.get("author", [])]
        return f"{names[0]} et al." if len(names) > 2 else " and ".join(names)

    def _year(self, key: str) -> str:
        return self.works[key].fields.get("year", "n.d.")

    def _citation(self, found: re.Match[str]) -> str:
        works = [(self._authors(key), self._year(key)) for key in self.cited(found[0])]
        if found[1] == "t":
            return ", ".join(f"{authors} ({year})" for authors, year in works)
        return f"({'; '.join(f'{authors}, {year}' for authors, year in works)})"


def _text(latex: str) -> str:
    # Naming the backend instead would search every installed package for it, at each call.
    return Text.from_latex(latex).render(Backend())
