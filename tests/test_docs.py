"""The manual's examples run, and its links lead somewhere."""

import doctest
import re

import numpy as np
import pytest
import sympy as sp

import heatcourse as hc
import heatlib as hl
from heatcourse import bank
from heatcourse.common import book, medium
from heatcourse.marking import numbers

README = book.ROOT / "README.md"


def test_the_readme_example_and_counts_are_true():
    results = doctest.testfile(str(README), module_relative=False, encoding="utf-8")
    assert results.attempted and not results.failed
    text = README.read_text("utf-8")
    for things, count in {"chapters": book.chapters(), "exercises": bank.everything()}.items():
        assert int(re.search(rf"over (\d+) {things}", text)[1]) < len(count)


def test_the_authoring_examples_run(monkeypatch):
    shown = []
    monkeypatch.setenv(medium.VARIABLE, "page")
    monkeypatch.setattr(medium, "publish", lambda **payload: shown.append(payload["kind"]))
    namespace = {"hc": hc, "hl": hl, "np": np, "sp": sp}
    text = (book.ROOT / "docs/authoring.md").read_text("utf-8")
    for example in re.findall(r"```python\n(.*?)```", text, re.S):
        exec(example, namespace)
    assert shown == ["calculation"] * 3 + ["explorer"]
    [part] = namespace["pane"].build(mm=4, drop=2).parts
    assert numbers.mark("0.7 kW/m²", part.key()).right


@pytest.mark.parametrize("page", [README, *book.ROOT.glob("docs/*.md")], ids=lambda p: p.name)
def test_links_lead_to_files(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
