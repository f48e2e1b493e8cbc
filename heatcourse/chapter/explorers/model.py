"""An explorer, and the frame that it shows for one setting of its controls."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from heatcourse.chapter.explorers.controls import Control
from heatcourse.chapter.explorers.layout import Canvas, Shape, Words
from heatcourse.chapter.explorers.marks import Mark, Panel, Readout
from heatcourse.common import text
from heatcourse.common.errors import CourseError

Picture = Callable[..., Iterable[Mark | Readout]]


@dataclass(frozen=True)
class Frame:
    """What each panel shows, and the read-outs as (label, value with unit)."""

    panels: list[list[Shape | Words]]
    readouts: list[tuple[str, str]]


@dataclass(frozen=True)
class Explorer:
    """A function from parameters to marks and read-outs, with its panels and controls."""

    picture: Picture
    panels: Sequence[Panel]
    controls: Mapping[str, Control]
    caption: str
    alt: str

    def __post_init__(self) -> None:
        if not (self.panels and self.controls and self.caption and self.alt):
            raise CourseError("an explorer needs a panel, a control, a caption and a description")

    @cached_property
    def canvases(self) -> list[Canvas]:
        return [Canvas(panel, alone=len(self.panels) == 1) for panel in self.panels]

    @property
    def start(self) -> tuple[int, ...]:
        return tuple(control.start for control in self.controls.values())

    def frame(self, setting: Sequence[int]) -> Frame:
        """Return the frame for one index a control."""
        chosen = zip(self.controls.items(), setting, strict=True)
        marks: list[list[Mark]] = [[] for _ in self.panels]
        readouts = []
        for item in self.picture(**{name: control.values[n] for (name, control), n in chosen}):
            if isinstance(item, Readout):
                readouts.append((item.label, text.quantity(item.value, item.unit, item.digits)))
            elif isinstance(item, Mark) and 0 <= item.panel < len(marks):
                marks[item.panel].append(item)
            else:
                raise CourseError(f"{item!r} is no read-out, and no mark on one of the panels")
        return Frame([c.lay_out(m) for c, m in zip(self.canvases, marks, strict=True)], readouts)
