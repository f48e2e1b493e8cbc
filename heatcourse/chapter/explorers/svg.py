"""A frame as SVG and HTML, for the page and for the widget."""

import hashlib
import html
import re

import numpy as np
from matplotlib.path import Path

from heatcourse.chapter import figures
from heatcourse.chapter.explorers.layout import DOT_RADIUS, FONT_SIZE, Canvas, Shape, Words
from heatcourse.common import text

# Coordinates are whole numbers of this fraction of a point, which keeps the frames small.
GRAIN = 5
_PAINT = {
    "line": 'stroke="{}"',
    "dashed": f'stroke="{{}}" stroke-width="{1.4 * GRAIN:g}" stroke-dasharray="{5 * GRAIN}"',
    "area": 'fill="{}" opacity=".22"',
    "bar": 'fill="{}" opacity=".85"',
    "dot": f'stroke="{{}}" stroke-width="{2 * DOT_RADIUS * GRAIN}" stroke-linecap="round"',
}


def element(item: Shape | Words) -> str:
    """Return one SVG element, with y measured down from the panel's lower edge."""
    colour = html.escape(item.colour)
    if isinstance(item, Words):
        lower = '<tspan baseline-shift="sub" font-size="75%">'
        words = text.subscripted(item.words).replace("<sub>", lower).replace("</sub>", "</tspan>")
        x, y = round(item.x * GRAIN), round((0.35 * FONT_SIZE - item.y) * GRAIN)
        halo = 'stroke="#fff" stroke-opacity=".8"'
        return f'<text x="{x}" y="{y}" fill="{colour}" {halo}>{words}</text>'
    points = np.rint(np.asarray(item.path.vertices) * (GRAIN, -GRAIN)).astype(int).tolist()
    codes = [Path.MOVETO] if item.path.codes is None else np.asarray(item.path.codes).tolist()
    steps, last = [], points[0]
    for (x, y), code in zip(points, codes, strict=True):
        if code == Path.MOVETO:
            steps.append(f"M{x} {y}l0 0")
        elif code == Path.LINETO:
            steps.append(f" {x - last[0]} {y - last[1]}")
        last = x, y
    outline = "".join(steps).replace(" -", "-")
    return f'<path d="{outline}" {_PAINT[item.style].format(colour)}/>'


def opening(canvas: Canvas, alt: str) -> str:
    """Return a panel's SVG up to where its moving elements go. ``CLOSING`` ends it."""
    drawn = figures.render(canvas.figure, "svg").decode()
    body = drawn[drawn.index('<g id="figure_1">') : drawn.rindex("</svg>")]
    # Several panels share one page, so each needs ids of its own.
    prefix = "p" + hashlib.sha256((alt + body).encode()).hexdigest()[:6]
    body = re.sub(r'<g id="[^"]*"', "<g", re.sub(r"<!--.*?-->", "", body, flags=re.DOTALL))
    body = re.sub(r'( id="|href="#|url\(#)', rf"\g<1>{prefix}", " ".join(body.split()))
    width, height = canvas.size
    return (
        f'<svg viewBox="0 0 {width} {height}" role="img" aria-label="{html.escape(alt)}" '
        f'stroke-linejoin="round">{body}<g class="hc-marks" fill="none" text-anchor="middle" '
        f'transform="translate(0 {height}) scale({1 / GRAIN})" stroke-width="{2 * GRAIN}" '
        f'font-size="{FONT_SIZE * GRAIN}" font-family="DejaVu Sans, Verdana, sans-serif" '
        'paint-order="stroke">'
    )


CLOSING = "</g></svg>"


def openings(canvases: list[Canvas], alt: str) -> list[str]:
    """Open every panel. The first carries the description of them all."""
    return [
        opening(canvas, f"Panel {n + 1} of the same explorer" if n else alt)
        for n, canvas in enumerate(canvases)
    ]


def readout(label: str, value: str) -> str:
    """Return one read-out."""
    return f"<span>{text.subscripted(label)} <b>{text.subscripted(value)}</b></span>"
