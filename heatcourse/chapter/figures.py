"""Figures in the book's style, each with a caption and a description for screen readers."""

import base64
import html
import io
import logging
from typing import Any

import matplotlib as mpl
import numpy as np
from cycler import cycler
from IPython.display import display
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.layout_engine import ConstrainedLayoutEngine
from matplotlib.lines import Line2D
from matplotlib.patches import Rectangle

from heatcourse.common import medium
from heatcourse.common.errors import CourseError
from heatcourse.common.palette import COLOURS, GREY, INK

XY = tuple[float, float]

# One width for all figures keeps their lettering one size. On a phone, 12 points are 10 pixels.
WIDTH = 6.2
STYLE: dict[Any, Any] = {
    "font.size": 12.5,
    "axes.titlesize": 12.5,
    "xtick.labelsize": 12,
    "ytick.labelsize": 12,
    "axes.prop_cycle": cycler(color=COLOURS),
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.edgecolor": GREY,
    "axes.formatter.use_mathtext": True,
    "text.color": INK,
    "lines.linewidth": 2,
    "grid.color": "#dddddd",
    "grid.linewidth": 0.6,
    "hatch.linewidth": 0.6,
    "legend.frameon": False,
    "image.cmap": "cividis",
    "svg.hashsalt": "heatcourse",
    "pdf.fonttype": 42,
}
# One of matplotlib's own fonts has no proper date, which is remarked on whenever a PDF embeds it.
logging.getLogger("fontTools.ttLib.tables._h_e_a_d").setLevel(logging.ERROR)


def figure(
    columns: int = 1, rows: int = 1, height: float = 3.6, **options: Any
) -> tuple[Figure, Any]:
    """Return a figure ``height`` inches tall, and its axes. ``options`` go to ``subplots``."""
    mpl.rcParams.update(STYLE)
    # The gap keeps the last tick label of one panel apart from the first of the next.
    fig = Figure(figsize=(WIDTH, height), layout=ConstrainedLayoutEngine(wspace=0.095))
    return fig, fig.subplots(rows, columns, **options)


def sketch(width: float, height: float) -> tuple[Figure, Axes]:
    """Return a blank sheet for a schematic, running from 0 to ``width`` and 0 to ``height``."""
    fig, ax = figure(height=WIDTH * height / width)
    fig.set_layout_engine("none")
    ax.set(xlim=(0, width), ylim=(0, height), position=(0, 0, 1, 1))
    ax.set_axis_off()
    return fig, ax


def _write(ax: Axes, words: str, at: XY, side: str, colour: Any) -> None:
    dx = ("right" in side) - ("left" in side)
    dy = ("above" in side) - ("below" in side)
    ha, va = ("center", "left", "right")[dx], ("center", "bottom", "top")[dy]
    ax.annotate(words, at, (4 * dx, 4 * dy), textcoords="offset points", ha=ha, va=va, color=colour)


def label(line: Line2D, words: str, x: float, side: str = "above") -> None:
    """Name a curve at ``x``, in its own colour. ``side`` is like "above", "right", "below left"."""
    xs, ys = np.asarray(line.get_xydata()).T
    nearest = np.nanargmin(np.abs(xs - x))
    order = np.argsort(xs)
    y = float(np.interp(x, xs[order], ys[order])) if len(xs) < 20 else ys[nearest]
    assert isinstance(line.axes, Axes)
    _write(line.axes, words, (x if len(xs) < 20 else xs[nearest], y), side, line.get_color())


def arrow(
    ax: Axes, start: XY, end: XY, words: str = "", side: str = "above", colour: str = INK
) -> None:
    """Draw an arrow, with ``words`` beside its middle."""
    style = {"arrowstyle": "-|>", "color": colour, "lw": 1.8, "shrinkA": 0, "shrinkB": 0}
    ax.annotate("", end, start, arrowprops=style, annotation_clip=False)
    _write(ax, words, ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2), side, colour)


def dimension(ax: Axes, start: XY, end: XY, words: str, side: str = "below") -> None:
    """Mark a length with a thin double arrow."""
    style = {"arrowstyle": "<->", "color": GREY, "lw": 1, "shrinkA": 0, "shrinkB": 0}
    ax.annotate("", end, start, arrowprops=style, annotation_clip=False)
    _write(ax, words, ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2), side, INK)


def solid(
    ax: Axes,
    corner: XY,
    width: float,
    height: float,
    words: str = "",
    colour: str = GREY,
    hatch: str = "",
) -> None:
    """Draw a tinted block, with ``words`` at its centre. ``hatch="///"`` marks insulation."""
    ax.add_patch(Rectangle(corner, width, height, fc=(colour, 0.14), ec=colour))
    if hatch:
        # A patch of its own, since in SVG the tint's opacity would fade the hatching too.
        ax.add_patch(Rectangle(corner, width, height, fill=False, ec=colour, hatch=hatch))
    _write(ax, words, (corner[0] + width / 2, corner[1] + height / 2), "", INK)


def render(fig: Figure, kind: str, **options: Any) -> bytes:
    """Return a figure as an ``svg``, ``pdf`` or ``png`` file that is the same at every build."""
    undated: dict[str, Any] = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}
    buffer = io.BytesIO()
    fig.savefig(
        buffer, format=kind, metadata=undated.get(kind), transparent=kind != "png", **options
    )
    return buffer.getvalue()


def show(fig: Figure, caption: str, alt: str) -> None:
    """Show a figure. ``caption`` (Markdown) says what to see, and ``alt`` describes the picture."""
    caption, alt = " ".join(caption.split()), " ".join(alt.split())
    if not caption or not alt:
        raise CourseError("a figure needs both a caption and a description (alt)")
    kind = {"page": "svg", "print": "pdf", "notebook": "png"}[medium.current()]
    image = base64.b64encode(render(fig, kind, dpi=200)).decode()
    if kind != "png":
        medium.publish(kind="figure", image=image, suffix=kind, caption=caption, alt=alt)
        return
    tag = f'<img src="data:image/png;base64,{image}" alt="{html.escape(alt)}" width="580">'
    display({"text/html": tag, "text/plain": alt}, raw=True)
    medium.markdown(f"**Figure.** {caption}")
