"""A wrong chapter must not become a page. Each test builds a small book with the real settings."""

import os
import re
import shutil
import subprocess
import sys

import pytest

from heatcourse.common import book

CHAPTER = """\
---
jupytext:
  text_representation: {extension: .md, format_name: myst}
kernelspec: {name: python3, display_name: Python 3, language: python}
---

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


def build(folder, chapter=CHAPTER):
    (folder / "chapters").mkdir(exist_ok=True)
    shutil.copy(book.ROOT / "_config.yml", folder)
    shutil.copy(book.ROOT / "chapters/references.bib", folder / "chapters")
    (folder / "_toc.yml").write_text("format: jb-book\nroot: chapters/index\n")
    (folder / "chapters/index.md").write_text(chapter, encoding="utf-8")
    return rebuild(folder)


def rebuild(folder):
    command = [sys.executable, "-c", "from jupyter_book.cli.main import main; main()", "build", "."]
    env = os.environ | {"PYTHONPATH": str(folder / "library")}
    done = subprocess.run(command, cwd=folder, env=env, capture_output=True, text=True)
    return done.returncode, done.stdout + done.stderr


@pytest.mark.parametrize(
    ("right", "wrong", "cause"),
    [
        ("2 * x,", "3 * x,", "it is not true that the slope is twice"),
        ("120 kW", "125 kW", "the text says 125 kW"),
        ("x = sp", "hl.transient.one_term(0, 0.01, 1)\nx = sp", "ValidityWarning"),
        ("index.md", "nowhere.md", "nowhere"),
    ],
)
def test_a_fault_fails_the_build_and_is_named(tmp_path, right, wrong, cause):
    status, output = build(tmp_path, CHAPTER.replace(right, wrong))
    assert status != 0
    assert cause in output


def test_a_result_is_reused_until_heatlib_changes(tmp_path):
    shutil.copytree(book.ROOT / "heatlib", tmp_path / "library/heatlib")
    status, output = build(tmp_path)
    assert status == 0, output
    assert "ran chapters/index" in output

    status, output = build(tmp_path, CHAPTER.replace("takes in", "receives"))
    assert status == 0, output
    assert "ran chapters/index" not in output
    assert "receives" in (tmp_path / "_build/html/notebooks/00-welcome.ipynb").read_text("utf-8")

    module = tmp_path / "library/heatlib/wall.py"
    module.write_text(module.read_text("utf-8").replace("-material.k", "-2 * material.k"), "utf-8")
    status, output = build(tmp_path, CHAPTER.replace("takes in", "receives"))
    assert status != 0
    assert "wall.q_in is 240000" in output


def test_a_changed_style_or_script_reaches_the_site_and_runs_nothing(tmp_path):
    shutil.copytree(book.ROOT / "heatcourse", tmp_path / "library/heatcourse")
    shutil.copy(book.ROOT / "_toc.yml", tmp_path / "library")
    status, output = build(tmp_path)
    assert status == 0, output
    site = tmp_path / "_build/html"
    before = (site / "chapters/index.html").read_text("utf-8")

    names = ("heatcourse.css", "marking.js")
    for name in names:
        (tmp_path / "library/heatcourse/site/static" / name).write_text("/* changed */")
    status, output = rebuild(tmp_path)
    assert status == 0, output
    assert "ran chapters/index" not in output
    after = (site / "chapters/index.html").read_text("utf-8")
    for name in names:
        assert (site / "_static" / name).read_text("utf-8") == "/* changed */"
        assert re.search(rf"{name}\?v=\w+", before)[0] not in after, "a browser keeps its old copy"
