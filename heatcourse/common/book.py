"""Where the book's sources are, and which pages it has."""

import functools
import itertools
import re
from dataclasses import dataclass, field
from pathlib import Path

import yaml

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel carries the book inside the package; a checkout keeps it beside it.
ROOT = _PACKAGE / "_book" if (_PACKAGE / "_book").is_dir() else _PACKAGE.parent
# The environment variable that names the pages of a preview.
ONLY = "HEATCOURSE_ONLY"
# What this process has asked of ``_toc.yml``: chapters by name, or ALL. The build keeps it for each
# page, so that a new chapter does not run the others again.
consulted: set[str] = set()
ALL = "*"


@dataclass(frozen=True)
class Page:
    """One page: its path without ``.md``, its number if it is a chapter, and its part's caption."""

    name: str
    number: int | None
    root: Path
    part: str = field(default="", compare=False)

    @property
    def slug(self) -> str:
        return self.name.rpartition("/")[2]

    @property
    def notebook(self) -> str:
        """The name of the page's notebook, which sorts in reading order."""
        if self.slug == "index":
            return "00-welcome.ipynb"
        return (
            f"{self.number:02}-{self.slug}.ipynb" if self.number else f"appendix-{self.slug}.ipynb"
        )

    @property
    def path(self) -> Path:
        return self.root / f"{self.name}.md"

    @property
    def text(self) -> str:
        return self.path.read_text(encoding="utf-8")

    @property
    def title(self) -> str:
        found = re.search(r"^# (.+)$", self.text, re.MULTILINE)
        return found[1] if found else self.slug


@functools.cache
def _contents(root: Path) -> tuple[Page, ...]:
    contents = yaml.safe_load((root / "_toc.yml").read_text(encoding="utf-8"))
    found = [Page(contents["root"], None, root)]
    numbers = itertools.count(1)
    for part in contents.get("parts", []):
        for entry in part["chapters"]:
            number = next(numbers) if part.get("numbered") else None
            found.append(Page(entry["file"], number, root, part.get("caption", "")))
    return tuple(found)


def pages(root: Path = ROOT) -> tuple[Page, ...]:
    """Return every page in reading order. The chapters are those in a numbered part."""
    consulted.add(ALL)
    return _contents(root)


def chapters(root: Path = ROOT) -> dict[str, Page]:
    """Return the chapters in order, by the last part of their path."""
    return {page.slug: page for page in pages(root) if page.number}


def chapter(slug: str) -> Page:
    """Return one chapter, or raise KeyError."""
    consulted.add(slug)
    return {page.slug: page for page in _contents(ROOT) if page.number}[slug]
