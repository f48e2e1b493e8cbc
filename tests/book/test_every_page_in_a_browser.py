"""Mathematics, accessibility and a phone's width, on every page."""

import re
from pathlib import Path
from urllib.parse import urlsplit
from urllib.request import url2pathname

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from heatcourse.common import book

UNFOLD = "document.querySelectorAll('article details').forEach(d => d.open = true)"
SIDEWAYS = "document.documentElement.scrollWidth - document.documentElement.clientWidth"
# MathJax marks up every glyph, which would take axe minutes. Its containers are still checked.
CONTEXT = {"exclude": [["mjx-math"], ["mjx-assistive-mml"], [".hc-panels svg > g"]]}
# The page surveys itself in the frame after its size changes.
SETTLE = "async () => { for (let n = 0; n < 4; n++) await new Promise(requestAnimationFrame) }"
CUT_OFF = """() => [...document.querySelectorAll('article mjx-math')]
  .filter(math => math.getBoundingClientRect().right > innerWidth)
  .filter(math => !math.closest('[data-more]')?.nextElementSibling?.matches('.hc-scrolls'))
  .map(math => math.parentElement.textContent)"""
IMAGES = "[...document.querySelectorAll('img.hc-figure')].map(image => [image.src, image.width])"
LIGHTEN = Path(__file__).with_name("lighten.js").read_text("utf-8")


def darken(page):
    page.emulate_media(color_scheme="dark")
    page.wait_for_function("document.documentElement.dataset.theme === 'dark'")


def violations(page, **options):
    # To preload, axe would fetch each style sheet again, which a file:// page may not do.
    found = Axe().run(page, CONTEXT, {"resultTypes": ["violations"], "preload": False, **options})
    return [
        (
            rule["id"],
            [node["html"][:150] for node in rule["nodes"][:3]],
            rule["nodes"][0]["failureSummary"],
        )
        for rule in found.response["violations"]
        if rule["impact"] in ("serious", "critical")
    ]


@pytest.mark.parametrize("slug", [*(page.slug for page in book.pages()), "search"])
def test_a_page_is_typeset_accessible_and_fits_a_phone(visit, slug):
    # With motion, axe could read a colour part of the way through a fade.
    page = visit(slug, reduced_motion="reduce")
    page.evaluate(UNFOLD)
    assert page.locator("mjx-merror, mjx-mtext[style*='red']").all_text_contents() == []
    assert page.locator("article .math:not(:has(mjx-container))").all_text_contents() == []
    restore = page.evaluate_handle(LIGHTEN)
    assert violations(page) == []

    darken(page)
    assert violations(page, runOnly=["color-contrast", "link-in-text-block"]) == []

    restore.evaluate("restore => restore()")
    page.set_viewport_size({"width": 390, "height": 800})
    page.evaluate(SETTLE)
    assert page.evaluate(SIDEWAYS) <= 0
    assert page.evaluate(CUT_OFF) == []
    assert [image for image in page.evaluate(IMAGES) if smallest_lettering(*image) < 10] == []


def smallest_lettering(address, pixels):
    """Matplotlib scales each label from 100 points, and a subscript again inside that."""
    svg = Path(url2pathname(urlsplit(address).path)).read_text("utf-8")
    points = float(re.search(r'width="([\d.]+)pt"', svg)[1])
    scales = re.findall(r"<g [^>]*scale\(([\d.]+) -[\d.]+\)", svg)
    return 100 * min(map(float, scales)) * pixels / points


def test_a_wide_equation_says_that_it_scrolls_for_as_long_as_it_does(visit):
    page = visit("wall-balance", viewport={"width": 390, "height": 800})
    page.evaluate(
        """tex => {
          const article = document.querySelector('article');
          const html = `<div id="wide"><div class="math">\\\\[${tex}\\\\]</div><p>So \\\\(${tex}\\\\).</p></div>`;
          article.insertAdjacentHTML('afterbegin', html);
          return MathJax.typesetPromise([article.firstChild]);
        }""",
        "+".join("abcdefghijklmn"),
    )
    expect(page.locator("#wide .hc-scrolls")).to_have_count(2)
    expect(page.locator("#wide [data-more~=right]")).to_have_count(2)
    page.locator("#wide div.math").evaluate("box => box.scrollTo(1000, 0)")
    expect(page.locator("#wide div.math")).to_have_attribute("data-more", "left ")
    page.set_viewport_size({"width": 1280, "height": 800})
    expect(page.locator("#wide :is(.hc-scrolls, [data-more])")).to_have_count(0)


def test_a_lightened_page_shows_every_faint_colour_of_code_and_is_restored(visit):
    page = visit("wall-balance", reduced_motion="reduce")
    page.evaluate(UNFOLD)
    page.add_style_tag(content=".highlight pre > span { color: #ccc !important }")
    place = """targets => targets.map(target => {
      const token = document.querySelector(target);
      return `${token.closest('pre').id} ${token.className}`;
    })"""

    def faint():
        options = {"resultTypes": ["violations"], "preload": False, "runOnly": ["color-contrast"]}
        [rule] = Axe().run(page, CONTEXT, options).response["violations"]
        return page.evaluate(place, [node["target"][0] for node in rule["nodes"]])

    all_of_them = faint()
    whole = page.locator("article").inner_html()
    restore = page.evaluate_handle(LIGHTEN)
    assert sorted(faint()) == sorted(set(all_of_them))
    restore.evaluate("restore => restore()")
    assert page.locator("article").inner_html() == whole


@pytest.mark.parametrize(("motion", "moves"), [("no-preference", True), ("reduce", False)])
def test_nothing_fades_or_slides_for_a_reader_who_asks_for_less_motion(visit, motion, moves):
    page = visit("steady", reduced_motion=motion)
    # With its clock stopped, an animation cannot end before it is counted.
    page.context.new_cdp_session(page).send("Animation.setPlaybackRate", {"playbackRate": 0})
    page.evaluate(UNFOLD)
    darken(page)
    page.set_viewport_size({"width": 390, "height": 800})
    kinds = page.evaluate("document.getAnimations().map(a => a.constructor.name)")
    assert set(kinds) == ({"CSSAnimation", "CSSTransition"} if moves else set())
