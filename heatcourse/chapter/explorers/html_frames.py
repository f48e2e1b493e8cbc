"""An explorer for the static page: every frame is computed now, and explorer.js swaps them."""

import hashlib
import itertools
import math
from html import escape

from heatcourse.chapter.explorers import svg
from heatcourse.chapter.explorers.controls import Control
from heatcourse.chapter.explorers.model import Explorer
from heatcourse.common import text
from heatcourse.common.errors import CourseError

MOST_FRAMES = 2000


def html(model: Explorer) -> str:
    """Return the explorer at its opening values, followed by the data of all its frames."""
    counts = [len(control.values) for control in model.controls.values()]
    if math.prod(counts) > MOST_FRAMES:
        raise CourseError(
            f"the controls have {' × '.join(map(str, counts))} settings, and a page holds at most "
            f"{MOST_FRAMES}: take fewer steps"
        )
    # Frames share most of their elements, so each is stored once and named by its index.
    pool: dict[str, int] = {}
    frames = []
    for setting in itertools.product(*map(range, counts)):
        frame = model.frame(setting)
        groups = [[svg.element(item) for item in panel] for panel in frame.panels]
        groups.append([svg.readout(*readout) for readout in frame.readouts])
        frames.append([[pool.setdefault(item, len(pool)) for item in group] for group in groups])
        if setting == model.start:
            *drawn, readouts = ("".join(group) for group in groups)

    key = "hc" + hashlib.sha256(model.caption.encode()).hexdigest()[:8]
    controls = "".join(_control(f"{key}-{name}", c) for name, c in model.controls.items())
    panels = zip(svg.openings(model.canvases, model.alt), drawn, strict=True)
    texts = [control.texts for control in model.controls.values()]
    return (
        '<div class="hc-explorer"><div class="hc-panels">'
        + "".join(opening + marks + svg.CLOSING for opening, marks in panels)
        + f'</div><div class="hc-controls">{controls}</div>'
        + f'<div class="hc-readouts" role="status">{readouts}</div>'
        + text.script_data({"texts": texts, "pool": list(pool), "frames": frames})
        + "</div>"
    )


def _control(key: str, control: Control) -> str:
    """Return a control, disabled until the script that makes it work has run."""
    label = f'<label for="{key}">{text.subscripted(control.label)}</label>'
    if not control.slider:
        options = "".join(
            f'<option value="{n}"{" selected" if n == control.start else ""}>{escape(option)}</option>'
            for n, option in enumerate(control.texts)
        )
        return (
            f'<div>{label}<select id="{key}" autocomplete="off" disabled>{options}</select></div>'
        )
    shown = escape(control.texts[control.start])
    return (
        f'<div>{label}<input type="range" id="{key}" min="0" max="{len(control.values) - 1}" '
        f'value="{control.start}" aria-valuetext="{shown}" autocomplete="off" disabled>'
        f'<span class="hc-value" aria-hidden="true">{shown}</span></div>'
    )
