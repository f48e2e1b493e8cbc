"""Mathematics, accessibility and a phone's width, on every page."""

import pytest
from axe_playwright_python.sync_playwright import Axe

from heatcourse.common import book

UNFOLD = "document.querySelectorAll('article details').forEach(d => d.open = true)"
SIDEWAYS = "document.documentElement.scrollWidth - document.documentElement.clientWidth"
# MathJax marks up every glyph, which would take axe minutes. Its containers are still checked.
CONTEXT = {"exclude": [["mjx-math"], ["mjx-assistive-mml"], [".hc-panels svg > g"]]}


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
    assert violations(page) == []

    darken(page)
    assert violations(page, runOnly=["color-contrast", "link-in-text-block"]) == []

    page.set_viewport_size({"width": 390, "height": 800})
    assert page.evaluate(SIDEWAYS) <= 0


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
