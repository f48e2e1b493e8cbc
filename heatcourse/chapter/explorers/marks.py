"""What an explorer's function may yield, and the panels that it draws on.

Labels are plain text, where ``T_s`` and ``q_{in}`` give subscripts. ``panel`` counts from 0.
"""

from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY, dataclass

from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from heatcourse.common.palette import BLUE, INK


@dataclass(frozen=True)
class Panel:
    """Fixed axes. ``background`` may draw on them, once, whatever does not move."""

    xlabel: str
    ylabel: str
    xlim: tuple[float, float]
    ylim: tuple[float, float]
    _: KW_ONLY
    xscale: str = "linear"
    yscale: str = "linear"
    background: Callable[[Axes], object] | None = None


@dataclass(frozen=True)
class Line:
    """A curve, broken at NaN. Its label stands the fraction ``at`` along its visible part."""

    x: ArrayLike
    y: ArrayLike
    label: str = ""
    _: KW_ONLY
    colour: str = BLUE
    dashed: bool = False
    at: float = 0.5
    below: bool = False
    panel: int = 0


@dataclass(frozen=True)
class Area:
    """A tint between ``y`` and ``base``."""

    x: ArrayLike
    y: ArrayLike
    base: ArrayLike = 0
    _: KW_ONLY
    colour: str = BLUE
    panel: int = 0


@dataclass(frozen=True)
class Point:
    """A dot."""

    x: float
    y: float
    label: str = ""
    _: KW_ONLY
    colour: str = INK
    panel: int = 0


@dataclass(frozen=True)
class Label:
    """Words, centred on a point."""

    x: float
    y: float
    label: str
    _: KW_ONLY
    colour: str = INK
    panel: int = 0


@dataclass(frozen=True)
class Bars:
    """Bars from zero at x = 0, 1, 2…, each with its value. Name them in the panel's background."""

    heights: Sequence[float]
    _: KW_ONLY
    colours: Sequence[str] = (BLUE,)
    panel: int = 0


@dataclass(frozen=True)
class Readout:
    """A number with its unit, or a word, shown under the controls."""

    label: str
    value: float | str
    unit: str = ""
    digits: int = 3


Mark = Line | Area | Point | Label | Bars
