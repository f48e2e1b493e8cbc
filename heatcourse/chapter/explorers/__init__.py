"""One definition of an explorer, shown as widgets, as sliders on a static page, or as a still."""

from collections.abc import Callable

from heatcourse.chapter.explorers.controls import Choice, Control, Linear, Log
from heatcourse.chapter.explorers.marks import Area, Bars, Label, Line, Panel, Point, Readout
from heatcourse.chapter.explorers.model import Explorer, Picture
from heatcourse.common import medium

__all__ = [
    "Area",
    "Bars",
    "Choice",
    "Explorer",
    "Label",
    "Line",
    "Linear",
    "Log",
    "Panel",
    "Point",
    "Readout",
    "explorer",
]


def explorer(
    *panels: Panel, caption: str, alt: str, **controls: Control
) -> Callable[[Picture], Picture]:
    """Show the decorated function as an explorer, and leave it as it was.

    The function takes one argument a control, and yields marks and read-outs.
    """

    def show(picture: Picture) -> Picture:
        _show(Explorer(picture, panels, controls, " ".join(caption.split()), " ".join(alt.split())))
        return picture

    return show


def _show(model: Explorer) -> None:
    if medium.current() == "page":
        from heatcourse.chapter.explorers import html_frames

        medium.publish(kind="explorer", html=html_frames.html(model), caption=model.caption)
    elif medium.current() == "print":
        from heatcourse.chapter.explorers import still

        still.show(model)
    else:
        from heatcourse.chapter.explorers import widget

        widget.show(model)
