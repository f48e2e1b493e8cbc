"""Every built page, as a reader meets it."""

import functools
import json
import re
from urllib.parse import unquote, urlsplit

import numpy as np
import pytest
from bs4 import BeautifulSoup

from heatcourse import bank
from heatcourse.common import book

PAGES = pytest.mark.parametrize("page", book.pages(), ids=lambda page: page.slug)
CHAPTERS = pytest.mark.parametrize("page", book.chapters().values(), ids=lambda page: page.slug)


@functools.cache
def parsed(path):
    return BeautifulSoup(path.read_text(encoding="utf-8"), "html.parser")


@functools.cache
def anchors(path):
    return {tag["id"] for tag in parsed(path).select("[id]")}


@PAGES
def test_no_link_is_broken_and_nothing_loads_from_elsewhere(site, page):
    path = site / f"{page.name}.html"
    for tag in parsed(path).select("[href], [src]"):
        address = urlsplit(tag.get("href") or tag.get("src") or "")
        if address.scheme:
            assert tag.name == "a" or address.scheme == "data", tag
            continue
        target = (path.parent / unquote(address.path)).resolve() if address.path else path
        assert target.is_file(), tag
        assert not address.fragment or unquote(address.fragment) in anchors(target), tag


@PAGES
def test_a_page_is_small_and_offers_its_notebook(site, page):
    path = site / f"{page.name}.html"
    assert path.stat().st_size < 2e6
    assert parsed(path).select_one(".hc-download a")["href"].endswith(page.notebook)


@CHAPTERS
def test_a_chapter_has_its_figures_explorer_and_exercises(site, page):
    article = parsed(site / f"{page.name}.html").select_one("article.bd-article")
    figures = article.select("figure img")
    assert len(figures) >= 5
    assert all(len(img["alt"]) > 30 and img.find_next("figcaption").text for img in figures)
    assert article.select(".hc-explorer")
    shown = [section["id"] for section in article.select(".hc-exercise")]
    assert shown == [exercise.id for exercise in bank.chapter(page.slug)]


@CHAPTERS
def test_a_notebook_numbers_its_equations_as_the_page_does(site, page):
    on_page = re.findall(
        r'class="eqno">\(([\d.]+)\)', (site / f"{page.name}.html").read_text("utf-8")
    )
    notebook = (site / "notebooks" / page.notebook).read_text("utf-8")
    assert re.findall(r'(?:\\tag\{|label=\\")([\d.]+)', notebook) == on_page


def test_without_javascript_figures_and_solutions_are_there(visit):
    page = visit("wall-balance", java_script_enabled=False)
    assert page.locator("figure img").first.bounding_box()["height"] > 100
    assert "−30 kW" in page.locator(".hc-readouts").inner_text()
    assert page.locator(".hc-marks path").count() >= 6
    exercise = page.locator(".hc-exercise").first
    assert not exercise.locator(".hc-solution").is_visible()
    exercise.get_by_text("Solution", exact=True).click()
    assert "Answers" in exercise.locator(".hc-solution").inner_text()


@PAGES
def test_every_slider_moves_the_picture(site, page):
    for explorer in parsed(site / f"{page.name}.html").select(".hc-explorer"):
        data = json.loads(explorer.script.string)
        pictures = np.reshape(
            [str(frame[:-1]) for frame in data["frames"]], [len(t) for t in data["texts"]]
        )
        for axis, label in enumerate(explorer.select(".hc-controls label")):
            assert (pictures != pictures.take([0], axis)).any(), label.text


@PAGES
def test_a_slider_has_seven_stops_or_more(site, page):
    sliders = parsed(site / f"{page.name}.html").select(".hc-explorer input[type=range]")
    assert sliders or not page.number
    assert [slider["id"] for slider in sliders if int(slider["max"]) + 1 < 7] == []


def test_the_map_and_the_solutions_leave_no_chapter_out(site):
    [drawn] = parsed(site / "chapters/index.html").select("img[alt^='A map']")
    on_map = set(map(int, re.findall(r"\d+", drawn["alt"])))
    assert on_map == {page.number for page in book.chapters().values()}
    listed = parsed(site / "chapters/appendix/solutions.html").select("article td code")
    assert [code.text for code in listed] == [exercise.id for exercise in bank.everything()]
