"""Mathematics, accessibility and a phone's width, on every page."""

from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe

from heatcourse.common import book

UNFOLD = "document.querySelectorAll('article details').forEach(d => d.open = true)"
SIDEWAYS = "document.documentElement.scrollWidth - document.documentElement.clientWidth"
# MathJax marks up every glyph, which would take axe minutes. Its containers are still checked.
CONTEXT = {"exclude": [["mjx-math"], ["mjx-assistive-mml"], [".hc-panels svg > g"]]}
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
    assert page.evaluate(SIDEWAYS) <= 0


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
