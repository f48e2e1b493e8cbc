"""A program that was written against a release keeps working.

Each line of ``released_names.txt`` is a module of a release, and then its names with their arguments.
"""

import functools
import importlib
import inspect
import re
import subprocess
import sys
from pathlib import Path

import pytest

from heatcourse._moved import MOVED
from heatcourse.common import book

LINES = Path(__file__).with_name("released_names.txt").read_text("utf-8").splitlines()
RELEASED = {module: names for module, *names in map(str.split, LINES)}


def python(script):
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


@pytest.mark.parametrize("path", RELEASED)
def test_a_module_keeps_its_names_and_their_arguments(path):
    module = importlib.import_module(path)
    for entry in RELEASED[path]:
        name, called, arguments = entry.rstrip(")").partition("(")
        item = functools.reduce(getattr, name.split("."), module)
        if called:
            then = arguments.split(",") if arguments else []
            now = list(inspect.signature(item).parameters.values())
            assert [parameter.name for parameter in now[: len(then)]] == then, entry
            assert all(added.default is not added.empty for added in now[len(then) :]), entry


def test_an_old_path_loads_no_second_copy_and_hides_nothing():
    python("""
import sys
import heatcourse.notebooks.convert, heatcourse.site.paper, heatcourse.explorers.page
from heatcourse.notebooks import convert
from heatcourse.publish import notebooks
assert callable(convert) and notebooks.convert is convert
assert heatcourse.site.paper is sys.modules["heatcourse.publish.site.latex"]

from heatcourse import errors
from heatcourse.classroom import limits
assert errors.CourseError is heatcourse.CourseError
assert limits is sys.modules["heatcourse.classroom.files.limits"]
assert limits.__spec__.name == limits.__name__ == "heatcourse.classroom.files.limits"
assert heatcourse.palette.BLUE == heatcourse.BLUE

from heatcourse.exercises.printed import *
assert heading is heatcourse.bank.heading and callable(solution)
heatcourse.exercises.printed.TOOLS = {}
assert heatcourse.exercises.wording.TOOLS == {}
""")


def test_a_path_that_never_was_is_not_found():
    for path in ("heatcourse.nothing", "heatcourse.site.nothing", "heatcourse.classroom.nothing"):
        with pytest.raises(ModuleNotFoundError):
            importlib.import_module(path)


def test_the_table_holds_released_paths_alone():
    assert {f"heatcourse.{old}" for old in MOVED} <= set(RELEASED)


def test_the_project_uses_no_old_path():
    old = {f"heatcourse.{path}" for path in MOVED}
    folders = ("heatcourse", "benchmarks", "tests", "chapters", "docs")
    files = [p for f in folders for p in (book.ROOT / f).rglob("*") if p.suffix in (".py", ".md")]
    files += [book.ROOT / name for name in ("README.md", "_config.yml", "pyproject.toml")]
    for path in set(files) - {Path(__file__).resolve()}:
        text = path.read_text("utf-8")
        named = set(re.findall(r"heatcourse(?:\.\w+)+", text))
        named |= {f"heatcourse.{name}" for name in re.findall(r"\bhc\.(\w+)", text)}
        for package, names in re.findall(r"from (heatcourse\S*) import (\([^)]*|.*)", text):
            named |= {f"{package}.{name}" for name in re.findall(r"\w+", names)}
        assert not [n for n in named for gone in old if f"{n}.".startswith(f"{gone}.")], path
