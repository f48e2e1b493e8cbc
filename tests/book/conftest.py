import subprocess
import sys

import pytest
from filelock import FileLock
from playwright.sync_api import expect

from heatcourse.common import book

# Every wait is for a condition. A limit only stops a test that would never end.
expect.set_options(timeout=300_000)


@pytest.fixture(scope="session")
def site(testrun_uid):
    """The built site, brought up to date. That takes seconds if `make book` has just run."""
    built = book.ROOT / "_build"
    built.mkdir(exist_ok=True)
    # Only a run's first worker builds: a second would rewrite scripts that the first is loading.
    last_run = built / "tests.run"
    with FileLock(built / "tests.lock"):
        if not last_run.exists() or last_run.read_text() != testrun_uid:
            command = [sys.executable, "-m", "heatcourse", "build"]
            done = subprocess.run(command, cwd=book.ROOT, capture_output=True, text=True)
            assert done.returncode == 0, done.stdout[-3000:] + done.stderr[-3000:]
            last_run.write_text(testrun_uid)
    return built / "html"


@pytest.fixture
def visit(chromium, site):
    """Open a page once its mathematics is set. A script error or a failed request fails the test."""
    contexts, faults = [], []

    def open_page(slug, base=None, **options):
        name = next((page.name for page in book.pages() if page.slug == slug), slug)
        base = base or site.as_uri()
        contexts.append(chromium.new_context(**options))
        page = contexts[-1].new_page()
        page.set_default_timeout(300_000)
        page.on("pageerror", lambda error: faults.append(f"script error: {error}"))
        scripts = options.get("java_script_enabled", True)
        # With JavaScript off, the browser itself refuses the scripts that the theme preloads.
        page.on(
            "requestfailed",
            lambda r: faults.append(f"failed: {r.url}") if scripts or ".js" not in r.url else None,
        )
        page.on("response", lambda r: r.status < 400 or faults.append(f"{r.status}: {r.url}"))
        page.on("request", lambda r: r.url.startswith((base, "data:")) or faults.append(r.url))
        page.goto(f"{base}/{name}.html")
        if scripts:
            page.evaluate("window.MathJax?.startup?.promise")
            # A font still on its way would move the layout, or fail when the test leaves the page.
            page.evaluate("document.body.offsetHeight, document.fonts.ready.then(() => null)")
        return page

    yield open_page
    seen = list(faults)
    for context in contexts:
        context.close()
    assert not seen
