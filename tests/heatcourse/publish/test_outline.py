"""The map and the solutions follow from the chapters' pages and ``_toc.yml``."""

import re
import shutil

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

import heatcourse as hc
from heatcourse.chapter import figures
from heatcourse.common import book
from heatcourse.publish import outline


def add_part(root, **pages):
    contents = yaml.safe_load((root / "_toc.yml").read_text("utf-8"))
    entries = [{"file": slug} for slug in pages]
    contents["parts"].append({"caption": "Trials", "numbered": 1, "chapters": entries})
    (root / "_toc.yml").write_text(yaml.safe_dump(contents), "utf-8")
    for slug, text in pages.items():
        (root / f"{slug}.md").write_text(text, "utf-8")


def page(**settings):
    return f"---\n{yaml.safe_dump({'heatcourse': settings})}---\n\n# A title\n"


def empty_book(root):
    (root / "_toc.yml").write_text("root: index\nparts: []\n")
    return root


def test_new_chapters_reach_the_map_and_the_solutions(tmp_path, monkeypatch):
    shutil.copytree(book.ROOT / "chapters", tmp_path / "chapters")
    shutil.copy(book.ROOT / "_toc.yml", tmp_path)
    copied = book.chapter("wall-balance").text
    add_part(tmp_path, plain='# The "black" body\n', next=page(name="Views"), copy=copied)
    last = len(book.chapters())

    def filled(name):
        return outline.fill((tmp_path / f"chapters/{name}.md").read_text("utf-8"), tmp_path)

    assert re.findall(
        r'## Chapter (\d+)[^#]*hc\.solutions\("(.*)"\)', filled("appendix/solutions")
    ) == [(str(n), slug) for n, slug in enumerate([*book.chapters(), "plain", "next", "copy"], 1)]
    shown = []
    monkeypatch.setattr(figures, "show", lambda *arguments: shown.extend(arguments))
    cell = re.findall(r":tags: \[hide-input\]\n(.*?)```", filled("index"), re.S)[-1]
    exec(f"import numpy as np, heatcourse as hc\n{cell}", {})
    fig, caption, alt = shown
    assert caption.endswith(f"and {last + 1} to {last + 3} on trials.")
    assert alt.endswith(
        f"{last + 1} needs {last}. {last + 2} needs {last + 1}. {last + 3} needs 2."
    )
    [ax] = fig.axes
    words = {text.get_text() for text in ax.texts}
    assert {f'{last + 1}\nThe "black" b…', f"{last + 2}\nViews", "needs 2"} <= words
    corners = {tuple(box.get_xy()) for box in ax.patches}
    assert len(corners) == last + 3
    assert all(0 < x < ax.get_xlim()[1] and 0 < y < ax.get_ylim()[1] for x, y in corners)


PLACES = st.none() | st.tuples(st.integers(0, outline.COLUMNS - 1), st.integers(0, 3))


@given(st.lists(PLACES, min_size=1, max_size=12))
def test_no_two_chapters_share_a_place_and_the_first_to_ask_has_it(tmp_path_factory, asked):
    root = empty_book(tmp_path_factory.mktemp("book"))
    add_part(root, **{f"c{n}": page(place=list(p)) if p else page() for n, p in enumerate(asked)})
    places = [chapter.place for chapter in outline.chapters(root)]
    assert len(set(places)) == len(asked)
    assert all(0 <= column < outline.COLUMNS and row >= 0 for column, row in places)
    assert all(places[asked.index(place)] == place for place in asked if place)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (page(needs="second"), "first needs 'second', which is no earlier chapter"),
        (page(place=[4, 0]), "first has the place"),
        (page(place="top"), "first has the place"),
        (page(nedes="second"), "first sets 'nedes'"),
        ("---\nheatcourse: Walls\n---\n", "first: the front matter"),
        ("---\nheatcourse: {name: [\n---\n", "first: the front matter"),
    ],
)
def test_a_slip_in_the_front_matter_is_named(tmp_path, text, cause):
    add_part(empty_book(tmp_path), first=text, second=page())
    with pytest.raises(hc.CourseError, match=cause):
        outline.chapters(tmp_path)


def test_a_page_that_is_no_template_keeps_its_braces():
    assert outline.fill("$x^{{2}}$ {% and %}") == "$x^{{2}}$ {% and %}"
