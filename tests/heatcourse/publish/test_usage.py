import json
import math

import pytest

from heatcourse import bank
from heatcourse.common import book
from heatcourse.publish import usage


def record(root, started=math.inf, **used):
    printed = json.dumps({"files": [], "packages": [], "chapters": []} | used, default=str)
    return usage.record(printed, root, started)


def test_a_file_counts_by_its_content_wherever_the_book_is(tmp_path):
    for name in ("here", "there"):
        (tmp_path / name).mkdir()
        (tmp_path / name / "weather.csv").write_text("12")
    uses = record(tmp_path / "here", files=[tmp_path / "here/weather.csv"])
    assert usage.unchanged(uses, tmp_path / "there")
    (tmp_path / "there/weather.csv").write_text("13")
    assert not usage.unchanged(uses, tmp_path / "there")
    (tmp_path / "here/weather.csv").unlink()
    assert not usage.unchanged(uses, tmp_path / "here")


def test_a_file_saved_during_the_run_is_never_trusted(tmp_path):
    (path := tmp_path / "weather.csv").write_text("12")
    uses = record(tmp_path, started=path.stat().st_mtime - 1, files=[path])
    assert not usage.unchanged(uses, tmp_path)


def test_a_library_counts_by_its_version_if_the_page_loaded_it(tmp_path):
    uses = record(tmp_path, packages=["yaml", "json"], files=[pytest.__file__])
    assert set(uses) == {"python:", "library:PyYAML"}
    assert usage.unchanged(uses, tmp_path)
    assert not usage.unchanged(uses | {"library:PyYAML": "3.0"}, tmp_path)


@pytest.mark.parametrize(
    ("asked", "holds"), [("heat-equation", True), ("steady", False), (book.ALL, False)]
)
def test_a_chapter_counts_by_its_number(tmp_path, monkeypatch, asked, holds):
    uses = record(tmp_path, chapters=[asked])
    first, *later = book.chapters().values()
    renumbered = [book.Page(p.name, p.number + 1, p.root, p.part) for p in later]
    monkeypatch.setattr(book, "pages", lambda: [first, *renumbered])
    assert usage.unchanged(uses, tmp_path) == holds


def test_a_module_of_the_bank_that_comes_later_is_noticed(tmp_path, monkeypatch):
    with monkeypatch.context() as before:
        before.setattr(bank, "module_of", lambda slug: None)
        uses = record(tmp_path, chapters=["steady"])
    assert not usage.unchanged(uses, tmp_path)
