"""A chapter's notebook in a real JupyterLab."""

import pytest
from playwright.sync_api import expect

from heatcourse import bank
from tests.book.jupyterlab import running


@pytest.fixture
def lab(chromium, tmp_path):
    with running(chromium, tmp_path, "03-wall-balance.ipynb") as page:
        yield page


def test_a_live_slider_and_a_live_exercise(lab):
    explorer = lab.locator(".hc-live")
    readouts = explorer.locator(".hc-readouts")
    expect(readouts).to_contain_text("Stored −30 kW")
    before = explorer.locator(".hc-marks").last.inner_html()

    # The last slider is the generation, and 1000 W/m³ more is 10 kW.
    explorer.get_by_role("slider").last.press("ArrowRight")
    expect(readouts).to_contain_text("Stored −20 kW")
    assert explorer.locator(".hc-marks").last.inner_html() != before

    cell = lab.locator(".jp-CodeCell", has_text="Is the kiln still warming up?")
    value = bank.find("wall-balance.kiln-lining").draw().parts[0].value
    field = cell.locator(".widget-text input").first
    for typed, verdict in ((f"{value * 1000:.0f} W", "Right."), (f"{-value:.2f}", "not the sign")):
        field.fill(typed)
        field.press("Enter")
        expect(cell).to_contain_text(verdict)
    assert lab.locator("[data-mime-type='application/vnd.jupyter.stderr']").count() == 0
