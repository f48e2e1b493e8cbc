import json
import re
from functools import partial

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import heatcourse as hc
from heatcourse.chapter.explorers import Explorer, html_frames, still, widget
from heatcourse.common import medium


def line(slope, shape):
    x = np.linspace(0, 1, 11)
    yield hc.Line(x, slope * x if shape == "straight" else np.where(x == 0.5, np.nan, x), "<T_s>")
    yield hc.Readout("Slope", slope, "K/m")


def model(picture=line, **controls):
    defaults = {
        "slope": hc.Linear("Slope", 0, 1, 0.5, value=0.7),
        "shape": hc.Choice("Shape", ["straight", "broken"]),
    }
    panel = hc.Panel("x", "y", (0, 1), (0, 1))
    return Explorer(picture, [panel], defaults | controls, "A caption.", "A description.")


def test_controls_offer_round_values_and_the_worked_example():
    assert hc.Linear("a", -0.2, 0.2, 0.1, value=0.05).values == (-0.2, -0.1, 0, 0.05, 0.1, 0.2)
    control = hc.Log("a", 0.5, 20, value=1.4, unit="m")
    assert control.values == (0.5, 1, 1.4, 2, 5, 10, 20)
    assert control.texts[control.start] == "1.4 m"


def test_a_slider_widens_in_its_own_steps():
    assert hc.Linear("a", 0, 1, 0.5, value=2.2).values == (0, 0.5, 1, 1.5, 2, 2.2)
    assert hc.Linear("a", 0, 1, 0.5, value=-1).values == (-1, -0.5, 0, 0.5, 1)
    assert hc.Log("a", 10, 50, value=1.5).values == (1.5, 2, 5, 10, 20, 50)
    assert hc.Log("a", 10, 50, value=0).values == (0, 10, 20, 50)


@given(st.floats(-1e9, 1e9).filter(lambda v: v == 0 or abs(v) > 1e-9))
def test_a_slider_opens_at_any_value_and_keeps_its_range(value):
    for make in (partial(hc.Linear, "a", 10, 200, 10), partial(hc.Log, "a", 10, 200)):
        control, usual = make(value=value), make(value=10)
        assert control.values[control.start] == value
        assert list(control.values) == sorted(set(control.values))
        assert set(usual.texts) <= set(control.texts) and len(control.values) < 40


@pytest.mark.parametrize(
    "make",
    [
        lambda: hc.Linear("a", 0, 1, 0, value=0),
        lambda: hc.Linear("a", 0, 1, 0.1, value=float("nan")),
        lambda: hc.Log("a", 1, 10, value=float("inf")),
        lambda: hc.Log("a", 0, 1, value=0.5),
        lambda: hc.Choice("a", ["x", "y"], value="z"),
        lambda: html_frames.html(model(slope=hc.Linear("a", 0, 1, 1e-4, value=0))),
        lambda: model(lambda slope, shape: [hc.Point(0, 0, panel=1)]).frame((0, 0)),
    ],
)
def test_a_bad_definition_is_refused(make):
    with pytest.raises(hc.CourseError):
        make()


def test_a_curve_lands_where_matplotlib_would_put_it():
    explorer = model()
    path = explorer.frame(explorer.start).panels[0][0].path
    expected = explorer.canvases[0].axes.transData.transform([(0, 0), (1, 0.7)])
    assert path.vertices[:2] == pytest.approx(expected)


def test_the_page_and_the_widget_show_the_same_frames():
    explorer = model()
    data = json.loads(re.search(r'application/json">(.*)</script>', html_frames.html(explorer))[1])
    picture, slope, shape, readouts = widget.build(explorer).children
    assert "0.7 K/m" in readouts.value
    for n, (marks, shown) in enumerate(data["frames"]):
        slope.index, shape.index = divmod(n, 2)
        assert "".join(data["pool"][i] for i in marks) in picture.value
        assert data["pool"][shown[0]] in readouts.value
        assert data["pool"][marks[0]].count("M") == 1 + shape.index, "a NaN breaks the line"
    assert "&lt;T" in picture.value


def test_the_still_names_its_settings(monkeypatch):
    published = {}
    monkeypatch.setattr(medium, "publish", published.update)
    still.show(model())
    assert published["images"][0].startswith("JVBER"), "base 64 for %PDF"
    assert "Shape: straight; Slope: 0.7 K/m" in published["caption"]


@pytest.mark.parametrize(("low", "high", "start"), [(0.1 * 0.7, 0.27, 0), (0.1, 0.1 * 3, -1)])
def test_a_slider_may_open_at_a_computed_end(low, high, start):
    value = (low, high)[start]
    control = hc.Linear("Gap", low, high, 0.1, value=value)
    assert len(control.values) == 3
    assert control.values[control.start] == control.values[start] == value
