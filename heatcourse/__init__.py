"""What a chapter uses, as ``import heatcourse as hc``: figures, explorers, checks and exercises."""

import importlib
from typing import Any

from heatcourse import _moved

_moved.install()

# Each name loads on first use, so that the command starts without matplotlib and SymPy.
_HOMES = {
    "chapter.calculation": "calculate given",
    "chapter.catalogue": "correlations",
    "chapter.checks": "agree verify",
    "chapter.equations": "equation tex",
    "common.errors": "CheckFailed CourseError",
    "chapter.exercise_display.show": "exercise mark solutions",
    "chapter.explorers": "Area Bars Choice Label Line Linear Log Panel Point Readout explorer",
    "chapter.figures": "arrow dimension figure label show sketch solid",
    "common.palette": "BLUE COLOURS GOLD GREEN GREY INK PURPLE RED",
    "chapter.listing": "reference",
    "common.solids": "SOLIDS",
    "chapter.tables": "results table",
}
_MODULES = {name: module for module, names in _HOMES.items() for name in names.split()}

__all__ = sorted(_MODULES)


def __getattr__(name: str) -> Any:
    if name in _MODULES:
        return getattr(importlib.import_module(f"heatcourse.{_MODULES[name]}"), name)
    if name in _moved.MOVED:
        return importlib.import_module(f"heatcourse.{name}")
    raise AttributeError(f"module 'heatcourse' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
