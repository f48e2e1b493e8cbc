import os
import shutil

import pytest
from hypothesis import HealthCheck, settings

# With no deadline and no check on speed, a busy machine cannot fail a property.
settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    max_examples=40,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if "site" in getattr(item, "fixturenames", ()):
            item.add_marker("built")


@pytest.fixture(scope="session")
def need():
    """Return the path of the first of these programs that is installed, or skip the test."""

    def find(*names):
        if found := next(filter(None, map(shutil.which, names)), None):
            return found
        stop = pytest.fail if os.environ.get("HEATCOURSE_NO_SKIPS") else pytest.skip
        stop(f"{names[0]} is not installed, so the tests that need it did not run")

    return find


@pytest.fixture(scope="module")
def chromium(need):
    from playwright.sync_api import sync_playwright

    program = need("chromium", "chromium-browser", "google-chrome")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=["--disable-gpu"])
