"""Mathematics, accessibility and a phone's width, on every page."""

import pytest
from axe_playwright_python.sync_playwright import Axe

from heatcourse.common import book

UNFOLD = "document.querySelectorAll('article details').forEach(d => d.open = true)"
SIDEWAYS = "document.documentElement.scrollWidth - document.documentElement.clientWidth"
# MathJax marks up every glyph, which would take axe minutes. Its containers are still checked.
CONTEXT = {"exclude": [["mjx-math"], ["mjx-assistive-mml"], [".hc-panels svg > g"]]}
# Judging a colour takes axe about a millisecond, and most of a page's text nodes are tokens of code.
# In one block, the tokens of a class share their colour and background, so one stands for them all:
# the longest that is in full view, since axe passes no verdict on a lone sign or a clipped word.
ONE_TOKEN_OF_EACH_CLASS = """() => {
  const spare = [];
  for (const block of document.querySelectorAll('.highlight pre')) {
    const {right} = block.getBoundingClientRect();
    const merit = t => t.getBoundingClientRect().right < right ? t.textContent.trim().length : 0;
    const tokens = block.querySelectorAll(':scope > span[class]');
    for (const alike of Map.groupBy(tokens, token => token.className).values()) {
      spare.push(...alike.sort((a, b) => merit(b) - merit(a)).slice(1));
    }
  }
  spare.forEach(token => token.style.visibility = 'hidden');
}"""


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
    page.evaluate(ONE_TOKEN_OF_EACH_CLASS)
    assert violations(page) == []

    darken(page)
    assert violations(page, runOnly=["color-contrast", "link-in-text-block"]) == []

    page.set_viewport_size({"width": 390, "height": 800})
    assert page.evaluate(SIDEWAYS) <= 0


def test_one_token_of_each_class_shows_every_faint_colour_that_all_of_them_show(visit):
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
    page.evaluate(ONE_TOKEN_OF_EACH_CLASS)
    assert sorted(faint()) == sorted(set(all_of_them))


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
