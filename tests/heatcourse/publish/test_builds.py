"""What a build runs, says and refuses. Each test builds a small book with the real code and settings."""

import re
import shutil
import subprocess
import sys

import pytest

from heatcourse.common import book

pytestmark = pytest.mark.built

HEADER = """\
---
jupytext:
  text_representation: {extension: .md, format_name: myst}
kernelspec: {name: python3, display_name: Python 3, language: python}
---

"""

WALL = """\
# A wall

It takes in {q}`120 kW = wall.q_in`, as [this page](index.md) says.

```{code-cell} ipython3
import sympy as sp

import heatcourse as hc
import heatlib as hl

x = sp.Symbol("x")
hc.verify(sp.diff(x**2, x), 2 * x, "the slope is twice $x$")
wall = hl.wall.balance([900, -300, -50], 1, 10, hl.Material(40, 1600, 4000))
```
"""


WELCOME = """\
# Welcome

```{code-cell} ipython3
from heatcourse.common import book

print((book.ROOT / "chapters/greeting.txt").read_text())
```
"""
BENCH = """\
# A bench

```{code-cell} ipython3
import heatcourse as hc

hc.exercise("bench.cold")
```
"""
BANK = """\
from heatcourse import exercises as ex


@ex.choice("bench.cold", "A cold bench")
def cold():
    options = [ex.Option("Steel", "It conducts.", right=True), ex.Option("Oak", "It does not.")]
    return ex.Choice(statement="Which feels colder?", hint="Think.", solution="So.", options=options)
"""


class Book:
    """A copy of the course's code, with pages of its own."""

    def __init__(self, root, **chapters):
        self.root = root
        for package in ("heatlib", "heatcourse"):
            shutil.copytree(book.ROOT / package, root / package)
        (root / "chapters/appendix").mkdir(parents=True)
        for name in (
            "_config.yml",
            "pyproject.toml",
            "chapters/references.bib",
            "chapters/appendix/solutions.md",
        ):
            shutil.copy(book.ROOT / name, root / name)
        self.write("chapters/index.md", "# Welcome\n")
        self.write("_toc.yml", "format: jb-book\nroot: chapters/index\nparts:\n")
        self.append("_toc.yml", "- caption: Conduction\n  numbered: 1\n  chapters:\n")
        for slug, text in chapters.items():
            self.write(f"chapters/{slug}.md", text)
            self.append("_toc.yml", f"  - file: chapters/{slug}\n")

    def read(self, name):
        return (self.root / name).read_text("utf-8")

    def write(self, name, text):
        (self.root / name).write_text(text, "utf-8")

    def append(self, name, text):
        self.write(name, self.read(name) + text)

    def edit(self, name, old, new):
        assert old in self.read(name)
        self.write(name, self.read(name).replace(old, new))

    def build(self, *flags, status=0):
        """Return the pages that ran."""
        command = [sys.executable, "-m", "heatcourse", "build", *flags]
        done = subprocess.run(command, cwd=self.root, capture_output=True, text=True)
        self.said, self.log = done.stdout, done.stderr
        assert done.returncode == status, done.stdout + done.stderr
        return set(re.findall(r"ran \S*/(\S+) in", done.stdout))


def test_each_fault_in_a_cell_fails_its_page_and_is_named(tmp_path):
    faults = {
        "step": ("2 * x,", "3 * x,", "it is not true that the slope is twice"),
        "quote": ("120 kW", "125 kW", "the text says 125 kW"),
        "range": ("x = sp", "hl.transient.one_term(0, 0.01, 1)\nx = sp", "ValidityWarning"),
    }
    pages = {
        slug: HEADER + WALL.replace(right, wrong) for slug, (right, wrong, _) in faults.items()
    }
    small = Book(tmp_path, **pages)
    assert small.build(status=1) == set()
    reports = dict(re.findall(r"FAILED: chapters/(\w+)(.*?)(?=FAILED|\Z)", small.log, re.S))
    for slug, (*_, cause) in faults.items():
        assert cause in reports[slug]


def test_a_broken_link_fails_every_build_and_the_whole_log_is_shown(tmp_path):
    small = Book(tmp_path, wall="# A wall\n\nSee [this page](nowhere.md).\n")
    for _attempt in range(2):
        small.build(status=1)
        assert "nowhere" in small.log
        assert "Running Sphinx" in small.log


def test_a_page_runs_again_when_what_it_uses_changes_and_only_then(tmp_path):
    small = Book(tmp_path, wall=HEADER + WALL)
    small.write("chapters/index.md", HEADER + WELCOME)
    small.write("chapters/greeting.txt", "Good morning")
    small.append(
        "_toc.yml", "- caption: More\n  chapters:\n  - file: chapters/appendix/solutions\n"
    )
    assert small.build() == {"index", "wall", "solutions"}
    assert len(small.said.splitlines()) < 10 and not small.log
    assert small.said.endswith(f"{(tmp_path / '_build/html/index.html').as_uri()}\n")

    # Prose, styles, scripts, and code that no page calls.
    before = small.read("_build/html/chapters/index.html")
    small.edit("chapters/wall.md", "takes in", "on the bank receives")
    for name in ("heatlib/fin", "heatcourse/classroom/sheet", "heatcourse/bank/steady"):
        small.append(f"{name}.py", "# changed\n")
    static = {
        "heatcourse.css": "publish/site/static/heatcourse.css",
        "marking.js": "marking/static/numbers.js",
    }
    for source in static.values():
        small.write(f"heatcourse/{source}", "/* changed */")
    assert small.build("--verbose") == set()
    assert "Running Sphinx" in small.said
    assert "receives" in small.read("_build/html/notebooks/01-wall.ipynb")
    for name in static:
        assert "/* changed */" in small.read(f"_build/html/_static/{name}")
        address = re.search(rf"{name}\?v=\w+", before)[0]
        assert address not in small.read("_build/html/chapters/index.html"), "a browser's old copy"

    # A new chapter, in its three places.
    small.write("chapters/bench.md", HEADER + BENCH)
    small.write("heatcourse/bank/bench.py", BANK)
    small.edit("_toc.yml", "chapters/wall\n", "chapters/wall\n  - file: chapters/bench\n")
    assert small.build() == {"bench", "solutions"}
    assert "bench.cold" in small.read("_build/html/chapters/appendix/solutions.html")
    assert "2. A bench" in small.read("_build/html/chapters/index.html"), "the menu"

    # A file that a page reads, and heatlib. The failure stops the build before any page is written.
    small.write("chapters/greeting.txt", "Good evening")
    small.edit("heatlib/wall.py", "-material.k", "-2 * material.k")
    assert small.build(status=1) == {"index"}
    assert "wall.q_in is 240000" in small.log

    small.edit("heatlib/wall.py", "-2 * material.k", "-material.k")
    small.edit("heatcourse/bank/bench.py", "A cold bench", "A chilly bench")
    assert small.build() == {"bench", "solutions"}
    assert "Good evening" in small.read("_build/html/chapters/index.html")
    assert "Exercise 2.1. A chilly bench" in small.read("_build/html/chapters/bench.html")


def test_an_address_that_changes_or_goes_leaves_nothing_behind(tmp_path):
    small = Book(tmp_path, wall=HEADER + WALL)

    def published(*flags):
        ran = small.build("--out", "_build/site", *flags)
        site = tmp_path / "_build/site"
        files = [
            site / "chapters/wall.html",
            site / "notebooks/01-wall.ipynb",
            *site.glob("*/*.txt"),
        ]
        wheels = [path.name for path in site.glob("install/*.whl")]
        return ran, "".join(path.read_text("utf-8") for path in files), wheels

    _, text, [wheel] = published("--url", "https://me.github.io/heat")
    assert "github/me/heat/blob/gh-pages/notebooks/01-wall.ipynb" in text
    assert f"./install/{wheel}[notebook]" in small.read("_build/site/binder/requirements.txt")

    small.append("heatlib/fin.py", "# changed\n")
    ran, text, [newer] = published("--url", "https://example.org")
    assert not ran and newer > wheel
    assert f"https://example.org/install/{newer}#sha256=" in text
    assert "https://example.org/install/requirements.txt" in text
    assert not re.search(rf"me\.github|Open in|{wheel}", text)

    ran, text, wheels = published()
    assert not ran and not wheels and "example.org" not in text
