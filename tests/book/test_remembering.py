"""Answers and progress, kept in the browser."""

import functools
import http.server
import threading

import pytest
from playwright.sync_api import expect

from heatcourse import bank
from heatcourse.common import book

KILN = "wall-balance.kiln-lining"
CHOICE = "wall-balance.read-a-profile"
ROD = "wall-balance.rod-storage"
IN_CHAPTER = len(bank.chapter("wall-balance"))
BLOCKED = """for (const name of ["localStorage", "sessionStorage"]) {
  Object.defineProperty(window, name, {configurable: true, get() { throw new DOMException("", "SecurityError"); }});
}"""
FULL = "Storage.prototype.setItem = () => { throw new DOMException('', 'QuotaExceededError'); }"


def box(page, id):
    return page.locator(f"[id='{id}']")


def field(page, id, n=0):
    return box(page, id).get_by_role("textbox").nth(n)


def verdict(page, id, n=0):
    return box(page, id).locator(".hc-feedback").nth(n)


def answer(page, id, typed, n=0):
    field(page, id, n).fill(typed)
    field(page, id, n).press("Enter")


def solve(page, seed=()):
    for n, part in enumerate(bank.find(KILN).draw(*seed).parts):
        answer(page, KILN, f"{part.value:.6g}", n)


def choose_rightly(page):
    right = [option.right for option in bank.find(CHOICE).draw().options].index(True)
    option = box(page, CHOICE).get_by_role("radio").nth(right)
    option.check()
    return option


def expect_done(page, count, of=IN_CHAPTER):
    expect(page.locator(".hc-tally").first).to_have_text(f"{count} of {of} exercises done")


def settle(page):
    """Leaving a page would fail a request that is still on its way."""
    page.evaluate("window.MathJax?.startup?.promise")
    page.evaluate("document.body.offsetHeight, document.fonts.ready.then(() => null)")


def reload(page):
    settle(page)
    page.reload()
    settle(page)


def second_tab(page, address):
    tab = page.context.new_page()
    tab.goto(address)
    return tab


def test_answers_numbers_and_progress_survive_a_reload_until_they_are_cleared(visit):
    page = visit("wall-balance")
    statement = box(page, KILN).locator(".hc-statement")
    original = statement.inner_text()
    answer(page, KILN, f"{bank.find(KILN).draw().parts[0].value:.6g}")
    expect(verdict(page, KILN)).to_contain_text("Right")
    expect_done(page, 0)
    solve(page)
    expect_done(page, 1)
    box(page, KILN).get_by_role("button", name="New numbers").click()
    expect(field(page, KILN)).to_have_value("")
    answer(page, KILN, f"{bank.find(KILN).draw('book 1').parts[0].value:.6g}")
    answer(page, KILN, "1 x<b>bold</b>", 1)
    option = choose_rightly(page)
    answer(page, ROD, "pi R^2 (qdot - 4 k b)")
    page.get_by_label("I have done this").check()
    unchecked = page.locator(f".hc-exercise:not([id='{KILN}']) .hc-part").first
    unchecked.get_by_role("textbox").fill("12")
    drawn = statement.inner_text()

    reload(page)
    assert statement.inner_text() == drawn != original
    expect(verdict(page, KILN)).to_contain_text("Right")
    expect(field(page, KILN, 1)).to_have_value("1 x<b>bold</b>")
    expect(verdict(page, KILN, 1)).to_contain_text("<b>")
    expect(option).to_be_checked()
    expect(verdict(page, CHOICE)).to_contain_text("Right")
    expect(verdict(page, ROD)).to_contain_text("Right")
    expect(box(page, ROD).locator(".hc-preview mjx-container")).to_have_count(1)
    expect(unchecked.get_by_role("textbox")).to_have_value("12")
    expect(unchecked.get_by_role("status")).to_be_empty()
    expect(page.locator(".hc-done:visible")).to_have_count(4)
    expect(page.locator(".hc-unsaved")).to_be_hidden()

    welcome = second_tab(page, page.url.replace("conduction/wall-balance", "index"))
    rows = welcome.locator(".hc-chapters li")
    counts = [(4 * (slug == "wall-balance"), len(bank.chapter(slug))) for slug in book.chapters()]
    expect(rows.locator(".hc-tally")).to_have_text([f"{a} of {b} done" for a, b in counts])

    welcome.get_by_role("button", name="Clear all").press("Enter")
    welcome.keyboard.press("Enter")
    expect(welcome.get_by_role("button", name="Clear all")).to_be_focused()
    expect_done(welcome, 4, len(bank.everything()))
    welcome.evaluate("localStorage.setItem('another site', 'its own')")
    welcome.get_by_role("button", name="Clear all").click()
    welcome.get_by_role("button", name="Yes").click()
    expect_done(page, 0)
    expect(field(page, ROD)).to_have_value("")
    expect(verdict(page, KILN)).to_be_empty()
    expect(option).not_to_be_checked()
    expect(page.get_by_label("I have done this")).not_to_be_checked()
    expect(statement).to_have_text(original, use_inner_text=True)
    assert welcome.evaluate("localStorage.getItem('another site')") == "its own"
    settle(page)


@pytest.fixture
def two_copies(site, tmp_path):
    """A host with the site in a folder, and again in one whose name begins alike."""
    for name in ("heat", "heat-2"):
        (tmp_path / name).symlink_to(site)
    handler = functools.partial(http.server.SimpleHTTPRequestHandler, directory=tmp_path)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/heat"
        server.shutdown()


def test_tabs_share_their_work_but_chapters_and_copies_keep_theirs_apart(two_copies, visit):
    page = visit("wall-balance", base=two_copies)
    tab = second_tab(page, page.url)
    field(page, KILN).fill("1")
    field(tab, KILN, 1).fill("2")
    choose_rightly(tab)
    for each in (page, tab):
        expect(field(each, KILN)).to_have_value("1")
        expect(field(each, KILN, 1)).to_have_value("2")
        expect_done(each, 1)

    tab.goto(page.url.replace("/heat/", "/heat-2/"))
    expect_done(tab, 0)
    expect(field(tab, KILN)).to_have_value("")

    tab.goto(page.url.replace("wall-balance", "heat-equation"))
    tab.get_by_label("I have done this").first.check()
    tab.get_by_role("button", name="Clear this chapter").click()
    tab.get_by_role("button", name="Yes").click()
    expect_done(tab, 0, len(bank.chapter("heat-equation")))
    reload(page)
    expect_done(page, 1)
    expect(field(page, KILN)).to_have_value("1")


def test_rubbish_and_answers_to_another_builds_numbers_are_left_out(site, visit):
    page = visit("wall-balance")
    solve(page)
    choose_rightly(page)
    answer(page, ROD, "k")
    settle(page)
    # The book is published again, and this exercise has other numbers.
    html = (site / "chapters/conduction/wall-balance.html").read_text("utf-8")
    page.route(
        "**/wall-balance.html",
        lambda route: route.fulfill(
            content_type="text/html; charset=utf-8", body=html.replace("area of ", "area of 1")
        ),
    )
    reload(page)
    expect(field(page, KILN)).to_have_value("")
    expect(verdict(page, KILN)).to_be_empty()
    expect(field(page, ROD)).to_have_value("k")
    expect_done(page, 2)

    page.evaluate("""() => {
      const rubbish = ["{", "null", "[]", '"<b>"', "7", '{"text": {}}'];
      localStorage.keys().sort().forEach((key, n) => localStorage.setItem(key, rubbish[n % 6]));
    }""")
    reload(page)
    expect_done(page, 0)
    expect(field(page, ROD)).to_have_value("")
    solve(page)
    expect_done(page, 1)


@pytest.mark.parametrize("fault", [BLOCKED, FULL], ids=["blocked", "full"])
def test_the_site_works_and_says_so_when_nothing_can_be_stored(visit, fault):
    page = visit("search")
    page.add_init_script(fault)
    page.goto(f"{page.url}?q=energy+budget")
    page.locator("#search-results a[href$='wall-balance.html']").click()
    page.wait_for_url("**/wall-balance.html")
    settle(page)
    solve(page)
    box(page, KILN).get_by_role("button", name="New numbers").click()
    solve(page, ["book 1"])
    expect(verdict(page, KILN)).to_contain_text("Right")
    expect_done(page, 1)
    expect(page.get_by_text("not saving your answers")).to_be_visible()
    page.get_by_role("button", name="Read without the code").click()
    expect(page.locator(".cell:not(.tag_hide-input) .cell_input").first).to_be_hidden()
    page.emulate_media(color_scheme="dark")
    expect(page.locator("html")).to_have_attribute("data-theme", "dark")
    settle(page)
