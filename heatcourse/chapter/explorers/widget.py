"""An explorer for a running notebook, which computes each frame as a slider moves."""

import html

import ipywidgets as widgets
from IPython.display import display

from heatcourse.chapter.explorers import svg
from heatcourse.chapter.explorers.controls import Control
from heatcourse.chapter.explorers.model import Explorer
from heatcourse.common import medium, text

_STYLE = """<style>
.hc-live svg { width: 420px; max-width: 100%; background: white }
.hc-live .hc-readouts span { display: inline-block; margin-right: 2em }
.hc-live .widget-readout { min-width: 12em; max-width: none; text-align: left }
</style>"""


def build(model: Explorer) -> widgets.VBox:
    """Return the picture, the controls and the read-outs."""
    openings = svg.openings(model.canvases, model.alt)
    controls = [_control(control) for control in model.controls.values()]
    # Replacing an HTML widget's value repaints in one step, where an Output would blank first.
    picture, readouts = widgets.HTML(), widgets.HTML()

    def redraw(_change: object = None) -> None:
        try:
            frame = model.frame([control.index for control in controls])
        except Exception as error:
            if _change is None:
                raise
            # An error in a callback would go to a log that nobody has open.
            readouts.value = html.escape(f"{type(error).__name__}: {error}")
            return
        picture.value = _STYLE + "".join(
            opening + "".join(map(svg.element, items)) + svg.CLOSING
            for opening, items in zip(openings, frame.panels, strict=True)
        )
        shown = "".join(svg.readout(*readout) for readout in frame.readouts)
        readouts.value = f'<div class="hc-readouts">{shown}</div>'

    redraw()
    for control in controls:
        control.observe(redraw, "index")
    return widgets.VBox([picture, *controls, readouts]).add_class("hc-live")


def show(model: Explorer) -> None:
    """Show the widgets, and the caption under them."""
    display(build(model))
    medium.markdown(f"**Explorer.** {model.caption}")


def _control(control: Control) -> widgets.Widget:
    kind = widgets.SelectionSlider if control.slider else widgets.Dropdown
    return kind(
        options=list(zip(control.texts, control.values, strict=True)),
        index=control.start,
        description=text.subscripted(control.label),
        description_allow_html=True,
        style={"description_width": "17em"},
        layout={"width": "50em" if control.slider else "36em", "max_width": "95%"},
    )
