"""Rewrite the book's MyST as the plain Markdown that a notebook shows."""

import posixpath
import re
import textwrap
from functools import cached_property
from pathlib import Path

from heatcourse.chapter import quotes
from heatcourse.common import book
from heatcourse.common.bibliography import Bibliography
from heatcourse.common.errors import CourseError

_LABEL = re.compile(r"\$\$ \(([\w-]+)\)$", re.MULTILINE)
_ARGUMENT = re.compile(r'\blabel="(eq-[\w-]+)"')


def labels(text: str) -> list[str]:
    """Return a page's equations' labels in order, from its prose and from ``hc.equation``."""
    found = [*_LABEL.finditer(text), *_ARGUMENT.finditer(text)]
    return [match[1] for match in sorted(found, key=re.Match.start)]


class Prose(Bibliography):
    """Knows the book's equation numbers, bibliography and pages."""

    def __init__(self, root: Path = book.ROOT) -> None:
        super().__init__(root)
        self.pages = {page.name: page for page in book.pages(root)}

    @cached_property
    def equations(self) -> dict[str, str]:
        """The number that the site gives each labelled equation."""
        return {
            label: f"{page.number}.{n}" if page.number else str(n)
            for page in self.pages.values()
            for n, label in enumerate(labels(page.text), 1)
        }

    def plain(self, text: str, page: book.Page) -> str:
        """Return ``text``, which is on ``page``, with no role or directive left in it."""
        try:
            text = quotes.ROLE.sub(lambda m: quotes.split(m[1])[0], text)
            text = re.sub(r"\{eq\}`([^`]*)`", lambda m: f"({self.equations[m[1]]})", text)
            text = _LABEL.sub(lambda m: f"\\tag{{{self.equations[m[1]]}}}\n$$", text)
            text = self.spell_citations(text)
            text = re.sub(r"\]\(([\w./-]+)\.md(#[^)]*)?\)", lambda m: self._link(m, page), text)
        except KeyError as error:
            raise CourseError(f"{page.name} refers to {error}, which the book lacks") from None
        text = re.sub(r"^:::\{admonition\} (.*?)\n(.*?)^:::$", _quoted, text, flags=re.M | re.S)
        text = re.sub(r"```\{bibliography\}\s*```", lambda _: self.reading(list(self.works)), text)
        if left := re.search(r"\{[\w:]+\}`|^(```|:::)\{.*", re.sub(r"\$[^$]*\$", "", text), re.M):
            raise CourseError(f"{page.name}: a plain notebook cannot show {left[0]}")
        return text

    def numbered(self, code: str) -> str:
        """Return a cell's code with each equation's number in place of its label."""
        return _ARGUMENT.sub(lambda m: f'label="{self.equations[m[1]]}"', code)

    def _link(self, found: re.Match[str], page: book.Page) -> str:
        target = posixpath.normpath(posixpath.join(posixpath.dirname(page.name), found[1]))
        return f"]({self.pages[target].notebook})"


def _quoted(found: re.Match[str]) -> str:
    return textwrap.indent(f"**{found[1]}**\n\n{found[2].strip()}", "> ", lambda _: True)
