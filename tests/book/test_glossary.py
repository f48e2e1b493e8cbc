"""The glossary's data, and the page that is made from it."""

import shutil

import pytest

from heatcourse.common import book
from heatcourse.common.errors import CourseError
from heatcourse.publish import glossary, outline
from heatcourse.publish.notebooks.prose import Prose

FINS = "# Fins\n\n```\n## A comment\n```\n\n## Newton's law, again\n"


def small_book(root, data):
    (root / "chapters/appendix").mkdir(parents=True)
    shutil.copy(book.ROOT / f"{glossary.PAGE}.md", root / "chapters/appendix")
    (root / "_toc.yml").write_text(
        f"root: {glossary.PAGE}\nparts:\n- numbered: 1\n  chapters:\n  - file: chapters/fins\n"
    )
    (root / "chapters/fins.md").write_text(FINS)
    if data is not None:
        (root / glossary.DATA).write_text(data, "utf-8")
    return root


def test_every_printed_name_is_filed_under_its_letter_in_the_notebook(tmp_path):
    data = """
    Žukauskas: {see: [fins]}
    cooling: {means: Getting colder., also: [NLC], typed: [chill], see: [fins#newtons-law-again]}
    """
    root = small_book(tmp_path, data)
    page = book.pages(root)[0]
    text = Prose(root).plain(
        outline.fill(page.text.replace("notation.md", "glossary.md"), root), page
    )
    entries = [" ".join(entry.split()) for entry in text.split("\n## ")[1:]]
    link = "[Ch. 1, Newton's law, again](01-fins.ipynb)."
    assert entries == [
        f"C **cooling** (also NLC). Getting colder. {link}",
        f"N **NLC**: see *cooling*. {link}",
        "Z **Žukauskas**. [Ch. 1, Fins](01-fins.ipynb).",
    ]


@pytest.mark.parametrize(
    ("data", "words"),
    [
        ("fin: {see: [fins#a-comment]}", "'fin' points to fins#a-comment, which is no"),
        ("fin: {see: [finns]}", "points to finns"),
        ("fin: {means: A strip.}", "'fin' needs a list under see"),
        ("fin: {see: [fins], also: rib}", "lists under also"),
        ("fin: {see: [fins], mean: A strip.}", "under means"),
        ("fin: {see: [fins]}\nfin: {see: [fins]}", "'fin' twice"),
        ("fin: {see: [fins]}\nrib: {see: [fins], also: [fin]}", "'fin' twice"),
        ("fin: [", "not YAML"),
        ("- fin", "a line of its own"),
    ],
)
def test_a_fault_in_the_data_is_named(tmp_path, data, words):
    with pytest.raises(CourseError, match=words):
        glossary.terms(small_book(tmp_path, data))


@pytest.mark.parametrize("data", [None, "# Nothing yet.\n"])
def test_a_book_may_have_no_terms(tmp_path, data):
    assert glossary.terms(small_book(tmp_path, data)) == []
