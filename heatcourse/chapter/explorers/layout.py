"""Turn marks into shapes on a panel, in points from its lower left corner."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any

import matplotlib as mpl
import numpy as np
from matplotlib.figure import Figure
from matplotlib.path import Path
from numpy.typing import ArrayLike, NDArray

from heatcourse.chapter import figures
from heatcourse.chapter.explorers.marks import Area, Bars, Label, Line, Mark, Panel, Point
from heatcourse.common import text
from heatcourse.common.palette import INK

FONT_SIZE = 12
DOT_RADIUS = 4


@dataclass(frozen=True)
class Shape:
    """A path, drawn as a "line", "dashed", "area", "bar" or "dot"."""

    style: str
    path: Path
    colour: str


@dataclass(frozen=True)
class Words:
    """A line of text, by its centre."""

    x: float
    y: float
    words: str
    colour: str

    @property
    def width(self) -> float:
        return 0.58 * FONT_SIZE * len(text.SUBSCRIPT.sub(r"\1\2", self.words))


class Canvas:
    """A panel drawn once by matplotlib, on which any number of frames can then be laid out."""

    def __init__(self, panel: Panel, alone: bool) -> None:
        mpl.rcParams.update(figures.STYLE)
        self.size = (380, 255) if alone else (340, 260)
        self.figure = Figure(
            figsize=(self.size[0] / 72, self.size[1] / 72), dpi=72, layout="constrained"
        )
        self.axes = self.figure.subplots()
        self.axes.set(xscale=panel.xscale, yscale=panel.yscale)
        self.axes.set(xlabel=panel.xlabel, ylabel=panel.ylabel, xlim=panel.xlim, ylim=panel.ylim)
        if panel.background:
            panel.background(self.axes)
        self.figure.draw_without_rendering()
        self.figure.set_layout_engine("none")
        left, bottom, right, top = map(float, self.axes.bbox.extents)
        self.box = (left, bottom, right, top)
        self._to_points: Any = self.axes.transData.frozen()

    def lay_out(self, marks: Iterable[Mark]) -> list[Shape | Words]:
        """Return the marks' shapes, and then their words, moved clear of each other."""
        items = [item for mark in marks for item in self._items(mark)]
        placed: list[Words] = []
        for words in (item for item in items if isinstance(item, Words) and item.words):
            placed.append(self._clear_of(placed, words))
        return [*(item for item in items if isinstance(item, Shape)), *placed]

    def _points(self, x: ArrayLike, y: ArrayLike) -> NDArray[np.float64]:
        pairs = np.column_stack(np.broadcast_arrays(np.ravel(x), np.ravel(y))).astype(float)
        with np.errstate(all="ignore"):
            return self._to_points.transform(np.where(np.isfinite(pairs), pairs, np.nan))

    def _inside(self, points: NDArray[np.float64]) -> Any:
        return ((points >= np.subtract(self.box[:2], 1)) & (points <= np.add(self.box[2:], 1))).all(
            1
        )

    def _polygon(self, x: ArrayLike, y: ArrayLike) -> Path:
        points = self._points(x, y)
        points = points[np.isfinite(points).all(1)].clip(self.box[:2], self.box[2:])
        return Path(points).cleaned(simplify=True)

    def _items(self, mark: Mark) -> Iterator[Shape | Words]:
        if isinstance(mark, Line):
            path = Path(self._points(mark.x, mark.y))
            path = path.cleaned(remove_nans=True, clip=self.box, simplify=True)
            yield Shape("dashed" if mark.dashed else "line", path, mark.colour)
            if mark.label:
                yield from _beside(path, mark)
        elif isinstance(mark, Area):
            x, y, base = np.broadcast_arrays(mark.x, mark.y, mark.base)
            yield Shape("area", self._polygon(np.r_[x, x[::-1]], np.r_[y, base[::-1]]), mark.colour)
        elif isinstance(mark, Bars):
            for n, height in enumerate(mark.heights):
                bar = self._polygon(n + np.array([-0.3, -0.3, 0.3, 0.3]), [0, height, height, 0])
                yield Shape("bar", bar, mark.colours[n % len(mark.colours)])
                x, y = self._points(n, height)[0]
                yield Words(x, y + (9 if height >= 0 else -9), text.number(height, 3), INK)
        elif self._inside(point := self._points(mark.x, mark.y))[0]:
            assert isinstance(mark, Point | Label)
            if isinstance(mark, Point):
                yield Shape("dot", Path(point), mark.colour)
            lift = 13 if isinstance(mark, Point) else 0
            yield Words(point[0, 0], point[0, 1] + lift, mark.label, mark.colour)

    def _clear_of(self, placed: list[Words], words: Words) -> Words:
        left, bottom, right, top = self.box
        x = max(min(words.x, right - words.width / 2), left + 3 + words.width / 2)
        near = [other.y for other in placed if abs(other.x - x) < (other.width + words.width) / 2]
        for shift in sorted(range(-72, 73, 3), key=abs):
            y = min(max(words.y + shift, bottom + 8), top - 6)
            if all(abs(y - other) > FONT_SIZE + 1 for other in near):
                break
        return replace(words, x=x, y=y)


def _beside(path: Path, line: Line) -> Iterator[Words]:
    """Place a line's label just off it, along its normal."""
    vertices = np.asarray(path.vertices)
    drawn = np.flatnonzero(np.asarray(path.codes) == Path.LINETO)
    steps = vertices[drawn] - vertices[drawn - 1]
    lengths = np.hypot(*steps.T)
    if not lengths.sum():
        return
    ends = lengths.cumsum()
    distance = min(max(line.at, 1e-6), 1 - 1e-6) * ends[-1]
    n = np.searchsorted(ends, distance)
    along = steps[n] / lengths[n]
    x, y = vertices[drawn[n]] - along * (ends[n] - distance)
    normal = (
        np.array([-along[1], along[0]]) * (1 if along[0] > 0 else -1) * (-1 if line.below else 1)
    )
    words = Words(x, y, line.label, line.colour)
    gap = 3 + abs(normal[0]) * words.width / 2 + abs(normal[1]) * FONT_SIZE * 0.6
    yield replace(words, x=x + gap * normal[0], y=y + gap * normal[1])
