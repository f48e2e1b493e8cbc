"""Time every explorer's redraw on the page and in a kernel, and the slowest in a real JupyterLab.

It needs Chromium, and the site that `make book` leaves.
"""

import json
import shutil
import statistics
import tempfile
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from playwright.sync_api import Browser, sync_playwright

from heatcourse.common import book
from heatcourse.publish.notebooks import convert
from heatcourse.publish.notebooks.prose import Prose
from tests.book.jupyterlab import KERNEL, running

# From a control's event to the end of the frame that shows it.
ON_THE_PAGE = """async () => {
  const painted = () => new Promise(done => requestAnimationFrame(() => setTimeout(done)));
  const times = [];
  for (const control of document.querySelectorAll('.hc-controls input, .hc-controls select')) {
    control.closest('.hc-explorer').scrollIntoView({behavior: 'instant'});
    await new Promise(done => setTimeout(done, 300));
    for (let n = 0; n <= (control.max ?? control.length - 1); n++) {
      const start = performance.now();
      control.value = n;
      control.dispatchEvent(new Event('input'));
      await painted();
      times.push(performance.now() - start);
    }
  }
  return times;
}"""
IN_THE_KERNEL = """
import gc, time, ipywidgets
_times = []
for _box in [w for w in gc.get_objects() if type(w) is ipywidgets.VBox and "hc-live" in w._dom_classes]:
    for _control in _box.children[1:-1]:
        for _n in [*range(len(_control.options)), _control.index]:
            _start = time.perf_counter()
            _control.index = _n
            _times.append(1000 * (time.perf_counter() - _start))
print(_times)
"""
# From a key's press to the end of the frame that shows the new picture.
WATCH = """explorer => {
  window.times = [];
  explorer.addEventListener('keydown', event => window.pressed = event.timeStamp, true);
  new MutationObserver(() => requestAnimationFrame(() => setTimeout(
    () => window.times.push(performance.now() - window.pressed)
  ))).observe(explorer.firstElementChild, {childList: true, subtree: true});
}"""


def on_the_page(chromium: Browser, page: book.Page) -> list[float]:
    tab = chromium.new_page()
    tab.goto((book.ROOT / "_build/html" / f"{page.name}.html").as_uri())
    tab.evaluate("window.MathJax?.startup?.promise")
    times = tab.evaluate(ON_THE_PAGE)
    tab.close()
    return times


def in_the_kernel(page: book.Page) -> list[float]:
    notebook = convert(page, Prose())
    notebook.cells.append(nbformat.v4.new_code_cell(IN_THE_KERNEL))
    NotebookClient(notebook, timeout=600, extra_arguments=["--log-level=ERROR"]).execute()
    return json.loads(notebook.cells[-1].outputs[-1].text)


def in_jupyterlab(chromium: Browser, page: book.Page) -> list[float]:
    with tempfile.TemporaryDirectory() as name, running(chromium, Path(name), page.notebook) as lab:
        explorer = lab.locator(".hc-live").last
        explorer.wait_for()
        lab.wait_for_timeout(30_000)
        lab.wait_for_function(f"{KERNEL}.status === 'idle'")
        explorer.scroll_into_view_if_needed()
        explorer.evaluate(WATCH)
        for key in ["ArrowRight", "ArrowLeft"] * 8:
            explorer.get_by_role("slider").first.press(key)
            lab.wait_for_timeout(700)
        return lab.evaluate("window.times")


def main() -> None:
    """Print the median and the longest redraw of each page, in ms."""

    def both(times: list[float]) -> str:
        return f"{statistics.median(times):8.0f}{max(times):6.0f}"

    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser"))), None)
    if not program or not (book.ROOT / "_build/html/index.html").exists():
        print("Not measured: install Chromium, and run `make book` first.")
        return
    print(f"{'median and longest, ms':<24}{'on the page':>14}{'in a kernel':>14}")
    pages = [page for page in book.pages() if "@hc.explorer" in page.text]
    kernel = {page: in_the_kernel(page) for page in pages}
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=program, args=["--disable-gpu"])
        for page in pages:
            print(f"{page.slug:<24}{both(on_the_page(chromium, page))}{both(kernel[page])}")
        slowest = max(pages, key=lambda page: statistics.median(kernel[page]))
        print(
            f"{slowest.slug}, from key to paint in JupyterLab:{both(in_jupyterlab(chromium, slowest))}"
        )
