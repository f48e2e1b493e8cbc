"""Keep the import paths of earlier releases working. Nothing in the project uses them."""

import importlib
import sys
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

# Each old path below ``heatcourse``, and where its names are now.
MOVED = {
    "book": "common.book",
    "build": "publish.build",
    "catalogue": "chapter.catalogue",
    "checks": "chapter.checks",
    "classroom.answer_table": "classroom.collect.answer_table",
    "classroom.assigning": "classroom.assign.handouts",
    "classroom.assignment": "classroom.model.assignment",
    "classroom.banks": "classroom.model.selection",
    "classroom.commands": "cli.classroom_commands",
    "classroom.console": "cli.console",
    "classroom.decoding": "classroom.files.decoding",
    "classroom.feedback": "classroom.grade.feedback",
    "classroom.grading": "classroom.grade.grading",
    "classroom.keys": "classroom.model.keys",
    "classroom.limits": "classroom.files.limits",
    "classroom.nbgrader_source": "classroom.assign.nbgrader_source",
    "classroom.notebook": "classroom.papers.notebook",
    "classroom.notes": "classroom.model.notes",
    "classroom.options": "classroom.files.options",
    "classroom.pages": "classroom.papers.templating",
    "classroom.recorded": "classroom.collect.recorded",
    "classroom.report": "classroom.grade.report",
    "classroom.results": "classroom.grade.results",
    "classroom.roster": "classroom.files.roster",
    "classroom.sources": "classroom.files.sources",
    "classroom.submission": "classroom.collect.submission",
    "classroom.submissions": "classroom.collect.gathering",
    "classroom.tables": "classroom.files.table_reader",
    "classroom.typeset": "classroom.papers.typeset",
    "classroom.variety": "classroom.assign.variety",
    "classroom.workbook": "classroom.files.workbook",
    "equations": "chapter.equations",
    "equivalence": "marking.equivalence",
    "errors": "common.errors",
    "exercises.marking": "marking.numbers",
    "exercises.page": "chapter.exercise_display.html_form",
    "exercises.printed": "exercises.wording bank",
    "exercises.show": "chapter.exercise_display.show",
    "exercises.widget": "chapter.exercise_display.live_form",
    "explorers": "chapter.explorers",
    "explorers.controls": "chapter.explorers.controls",
    "explorers.layout": "chapter.explorers.layout",
    "explorers.marks": "chapter.explorers.marks",
    "explorers.model": "chapter.explorers.model",
    "explorers.page": "chapter.explorers.html_frames",
    "explorers.still": "chapter.explorers.still",
    "explorers.svg": "chapter.explorers.svg",
    "explorers.widget": "chapter.explorers.widget",
    "figures": "chapter.figures",
    "listing": "chapter.listing",
    "medium": "common.medium",
    "notebooks": "publish.notebooks",
    "notebooks.convert": "publish.notebooks.convert",
    "notebooks.folder": "publish.notebooks.folder",
    "notebooks.prose": "publish.notebooks.prose",
    "palette": "common.palette",
    "pdf": "publish.pdf",
    "quotes": "chapter.quotes",
    "site": "publish.site",
    "site.assets": "publish.site.assets",
    "site.downloads": "publish.site.downloads",
    "site.execution": "publish.site.execution publish.site.sources",
    "site.outputs": "publish.site.outputs",
    "site.paper": "publish.site.latex",
    "solids": "common.solids",
    "tables": "chapter.tables",
    "text": "common.text",
    "units": "marking.units",
}


class _StandIn(ModuleType):
    """An old package, or a module that was split: it reads and sets its names where they now are."""

    def __getattr__(self, name: str) -> Any:
        home, child = _home_of(self, name), f"{self.__name__}.{name}"
        if hasattr(home, name):
            return getattr(home, name)
        if child.removeprefix("heatcourse.") in MOVED:
            return importlib.import_module(child)
        if name == "__all__":
            return [name for name in dir(self) if not name.startswith("_")]
        raise AttributeError(f"module {self.__name__!r} has no attribute {name!r}")

    def __setattr__(self, name: str, value: Any) -> None:
        # An import names each module in its package, which would hide the function ``convert``.
        if not isinstance(value, ModuleType):
            setattr(_home_of(self, name), name, value)

    def __dir__(self) -> list[str]:
        return sorted({name for home in _homes(self) for name in dir(home)})


def _home_of(old: ModuleType, name: str) -> ModuleType:
    homes = _homes(old)
    return next((home for home in homes if hasattr(home, name)), homes[0])


def _homes(old: ModuleType) -> list[ModuleType]:
    paths = MOVED[old.__name__.removeprefix("heatcourse.")].split()
    return [importlib.import_module(f"heatcourse.{path}") for path in paths]


class _Importer:
    """Answers for the old paths alone, and loads nothing until one is imported."""

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        package, _, old = name.partition(".")
        if package != "heatcourse" or old not in MOVED:
            return None
        return ModuleSpec(name, self)  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        home, *others = _homes(module)
        if others or hasattr(home, "__path__"):
            module.__class__ = _StandIn
        else:
            # The import gives whatever is here afterwards, so both paths name one module.
            sys.modules[module.__name__] = home


def install() -> None:
    """Answer first: the usual finder would load a second copy of a module in a moved package."""
    sys.meta_path.insert(0, _Importer())
