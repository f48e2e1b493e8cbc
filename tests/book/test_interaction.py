"""Explorers, exercises and search on the static site."""

import functools
import http.server
import re
import threading

import numpy as np
import pytest
from playwright.sync_api import expect

from heatcourse import bank
from heatcourse.common import text

# The height on the screen of both ends and the middle of a panel's solid curve.
HEIGHTS = """panel => {
  const path = panel.querySelector('.hc-marks path[stroke]:not([stroke-dasharray])');
  const points = Array.from({length: 401}, (_, n) => path.getPointAtLength(path.getTotalLength() * n / 400));
  return points.map(p => [p.x, p.y]);
}"""


def curve(page):
    x, y = np.transpose(page.locator(".hc-panels svg").first.evaluate(HEIGHTS))
    return np.interp([0, 0.5, 1], (x - x[0]) / (x[-1] - x[0]), y)


def test_a_slider_moves_by_keyboard_to_the_right_curve_and_read_out(visit):
    page = visit("wall-balance")
    readouts = page.locator(".hc-readouts")
    expect(readouts).to_contain_text("Stored −30 kW")
    expect(readouts).to_contain_text("−4.69 × 10⁻⁴ K/s")
    # The opening curve runs from 900 °C to 550 °C, which calibrates the screen.
    top, _, bottom = curve(page)

    slider = page.get_by_role("slider", name="Coefficient")
    slider.press("End")
    expect(slider).to_have_attribute("aria-valuetext", "25 K/m²")
    # A L (2 k a₂ + q̇) = 10 × (2000 + 1000) W, and T = 900 − 300 x + 25 x².
    expect(readouts).to_contain_text("Stored 30 kW")
    temperatures = 900 - 350 * (curve(page) - top) / (bottom - top)
    assert temperatures == pytest.approx([900, 756.25, 625], abs=1)


def test_logarithmic_and_choice_controls(visit):
    page = visit("heat-equation")
    page.get_by_label("Material").select_option(label="copper")
    page.get_by_label("Thickness").press("ArrowRight")
    minutes = 0.5**2 * 8933 * 385 / (np.pi**2 * 401) / 60
    expect(page.locator(".hc-readouts")).to_contain_text(f"{minutes:.2f} min")


def test_an_exercise_is_answered_rightly_wrongly_and_with_new_numbers(visit):
    page = visit("wall-balance")
    box = page.locator("[id='wall-balance.kiln-lining']")
    field, feedback = box.get_by_role("textbox").first, box.locator(".hc-feedback").first

    def answer(typed):
        field.fill(typed)
        field.press("Enter")
        return feedback.get_attribute("data-status"), feedback.inner_text()

    def stored():
        """Work the answer out from the statement on the page."""
        statement = box.locator(".hc-statement").inner_text()
        patterns = (
            r"area of (\S+) m²",
            r"= (\S+) W/\(m K\)",
            r"(\d+) K/m at the hot",
            r"(\d+) K/m at\s+the cold",
        )
        area, k, inner, outer = (float(re.search(p, statement)[1]) for p in patterns)
        return area, k * area * (inner - outer)

    area, watts = stored()
    assert answer(f"{watts:.0f} W")[0] == "right"
    assert answer(f"{watts / 700:.1f}")[0] == "wrong"
    assert "sign" in answer(f"−{watts / 1000:.2f} kW")[1]
    assert "area" in answer(f"{watts / area:.0f} W")[1]
    assert "Does 1,200 mean" in answer("1,200")[1]
    assert "<b>" in answer("1 x<b>bold</b>")[1]

    box.get_by_role("button", name="New numbers").click()
    _, new_watts = stored()
    assert answer(f"{watts:.0f} W")[0] != "right"
    assert answer(f"{new_watts:.0f} W")[0] == "right"
    box.get_by_text("Solution", exact=True).click()
    expect(box.locator(".hc-solution")).to_contain_text(f"{text.number(new_watts / 1000)} kW")


def test_each_option_of_a_choice_says_why(visit):
    box = visit("wall-balance").locator("[id='wall-balance.read-a-profile']")
    for n, option in enumerate(bank.find("wall-balance.read-a-profile").draw().options):
        box.get_by_role("radio").nth(n).check()
        verdict = "Right. " if "warming" in option.text else "No. "
        expect(box.locator(".hc-feedback")).to_have_text(verdict + option.why)


def test_a_derivation_is_typed_typeset_and_marked_on_a_phone(visit):
    page = visit("wall-balance", viewport={"width": 360, "height": 740}, offline=True)
    box = page.locator("[id='wall-balance.rod-storage']")
    field, feedback = box.get_by_role("textbox", name="Your answer"), box.get_by_role("status")
    # What a screen reader is given for the typeset formula.
    spoken = box.locator(".hc-preview mjx-assistive-mml")
    expect(box.locator(".hc-symbols mjx-container")).to_have_count(4)
    expect(field).to_have_accessible_description(re.compile("symbols are k, b, R, qdot"))

    field.press_sequentially("pi R^2 (")
    expect(box.locator(".hc-preview")).to_have_text("Something is missing at the end.")
    box.get_by_role("button", name="Insert qdot").click()
    page.keyboard.type(" - 2kb)")
    expect(spoken).to_have_text("πR2(q˙−2kb)")
    field.press("Enter")
    expect(feedback).to_contain_text("plane wall")

    for typed, status, words in (
        ("πR²(q̇ − 4kb)", "right", "Right"),
        ("pi R^2 (4 k b - qdot)", "mistake", "the sign"),
        ("pi R^2 qdot", "wrong", "depends on k, b, but"),
        ("pi r^2 (qdot - 4 k b)", "unreadable", "r is not one of the symbols"),
        ("<img src=x>", "unreadable", "“<” has no meaning"),
    ):
        field.fill(typed)
        expect(feedback).to_be_empty()
        box.get_by_role("button", name="Check").click()
        expect(feedback).to_have_attribute("data-status", status)
        expect(feedback).to_contain_text(words)

    field.fill(" + ".join(["k b/R"] * 40))
    expect(spoken.locator("mfrac")).to_have_count(40)
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    assert box.evaluate("box => box.scrollWidth <= box.clientWidth")


def test_the_code_can_be_put_away_and_stays_away(visit):
    page = visit("wall-balance")
    code = page.locator(".cell:not(.tag_hide-input) .cell_input").first
    expect(code).to_be_visible()
    page.get_by_role("button", name="Read without the code").click()
    page.reload()
    expect(code).to_be_hidden()
    expect(page.locator(".hc-explorer")).to_be_visible()
    page.get_by_role("button", name="Read with the code").click()
    expect(code).to_be_visible()


@pytest.mark.parametrize(
    ("menu", "link", "address"),
    [("primary", "Lumped bodies", "lumped.html"), ("secondary", "Exercises", "#exercises")],
)
def test_a_phone_can_open_both_menus(visit, menu, link, address):
    page = visit("wall-balance", viewport={"width": 390, "height": 800})
    page.locator(f".{menu}-toggle:visible").click()
    target = page.locator(f"#pst-{menu}-sidebar-modal").get_by_role("link", name=link)
    expect(target).to_be_in_viewport()
    assert target.get_attribute("href").endswith(address)


@pytest.fixture
def sub_path(site):
    """The site, served below a path of its own."""
    handler = functools.partial(http.server.SimpleHTTPRequestHandler, directory=site.parents[1])
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/_build/html"
        server.shutdown()


@pytest.mark.parametrize("served", [False, True])
def test_search_finds_a_chapter_from_a_file_and_below_a_path(sub_path, visit, served):
    page = visit("search", base=sub_path if served else None)
    page.goto(page.url + "?q=soleplate")
    result = page.locator("#search-results li a").first
    expect(result).to_contain_text("Boundary conditions")
    expect(page.locator("#search-results")).to_contain_text("Search finished")
    if served:
        # Each result fetches its page for an excerpt, and leaving now would fail that request.
        expect(page.locator("#search-results li:not(:has(.context))")).to_have_count(0)
    result.click()
    expect(page.locator("article mjx-container").first).to_be_visible()
