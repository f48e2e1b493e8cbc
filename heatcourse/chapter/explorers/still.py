"""An explorer for print: its opening frame, with the settings and read-outs in the caption."""

import base64
from typing import Any

from matplotlib.lines import Line2D
from matplotlib.patches import PathPatch
from matplotlib.transforms import Affine2D

from heatcourse.chapter import figures
from heatcourse.chapter.explorers.layout import DOT_RADIUS, FONT_SIZE, Canvas, Shape, Words
from heatcourse.chapter.explorers.model import Explorer
from heatcourse.common import medium, text


def _subscripted(words: str) -> str:
    return text.SUBSCRIPT.sub(lambda m: rf"$_{{\mathrm{{{m[1] or m[2]}}}}}$", words)


def _paint(canvas: Canvas, item: Shape | Words) -> None:
    fig = canvas.figure
    place: dict[str, Any] = {
        "transform": Affine2D().scale(1 / 72) + fig.dpi_scale_trans,
        "color": item.colour,
    }
    if isinstance(item, Words):
        fig.text(
            item.x,
            item.y,
            _subscripted(item.words),
            size=FONT_SIZE,
            ha="center",
            va="center",
            **place,
        )
    elif item.style == "dot":
        x, y = item.path.get_extents().p0
        fig.add_artist(Line2D([x], [y], marker="o", markersize=2 * DOT_RADIUS, **place))
    elif item.style in ("area", "bar"):
        alpha = 0.22 if item.style == "area" else 0.85
        fig.add_artist(PathPatch(item.path, linewidth=0, alpha=alpha, **place))
    else:
        width, dashes = (1.4, "--") if item.style == "dashed" else (2, "-")
        fig.add_artist(PathPatch(item.path, fill=False, linewidth=width, linestyle=dashes, **place))


def show(model: Explorer) -> None:
    """Publish one PDF a panel."""
    frame = model.frame(model.start)
    images = []
    for canvas, items in zip(model.canvases, frame.panels, strict=True):
        for item in items:
            _paint(canvas, item)
        images.append(base64.b64encode(figures.render(canvas.figure, "pdf")).decode())
    settings = [(c.label, c.texts[c.start]) for c in model.controls.values()]
    listed = "; ".join(f"{label}: {value}" for label, value in settings + frame.readouts)
    caption = f"{model.caption} *As it opens:* {_subscripted(listed)}."
    medium.publish(kind="still", images=images, caption=caption)
