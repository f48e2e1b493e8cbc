import re

import pytest

import heatcourse as hc
from heatcourse.chapter import figures


def test_hatching_is_not_faded_on_the_page():
    fig, ax = hc.sketch(4, 2)
    hc.solid(ax, (1, 0.5), 2, 1, hatch="///")
    [style] = re.findall(r'style="(fill: url[^"]*)"', figures.render(fig, "svg").decode())
    assert "fill-opacity" not in style


def test_a_figure_needs_a_description():
    with pytest.raises(hc.CourseError, match="description"):
        hc.show(hc.figure()[0], "A caption.", " ")


def test_the_end_labels_of_neighbouring_panels_do_not_read_as_one_number():
    fig, (left, right) = hc.figure(2, sharey=True)
    for ax in (left, right):
        ax.set(xlim=(0, 300), xticks=[0, 300])
    fig.draw_without_rendering()
    last, first = left.get_xticklabels()[-1], right.get_xticklabels()[0]
    gap = first.get_window_extent().x0 - last.get_window_extent().x1
    assert gap * 72 / fig.dpi > 1.5 * first.get_fontsize()
