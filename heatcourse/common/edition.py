"""Whether this copy of the course can run a notebook.

Notebooks that have been handed out call :func:`lacks` and :func:`after_installing` by name, so
their arguments may be added to, but never changed.
"""

import hashlib
import re
import sys
import time
import tomllib
from importlib import metadata
from pathlib import Path
from typing import Any

from packaging.requirements import Requirement
from packaging.version import Version

from heatcourse.common import book

EXTRA = "notebook"
# The folder that holds heatlib and heatcourse.
HOME = Path(__file__).resolve().parents[2]
# A kernel that has loaded one of these cannot change to another version of it.
_LOADED_ONCE = ("numpy", "scipy", "matplotlib", "sympy", "mpmath", "pint", "ipywidgets")


def project() -> dict[str, Any]:
    """Return ``pyproject.toml``'s table of the project."""
    return tomllib.loads((book.ROOT / "pyproject.toml").read_text("utf-8"))["project"]


def requirements(table: dict[str, Any], extra: str) -> list[str]:
    """Return what an extra needs, with those of the extras that it names in place of their names."""
    found: list[str] = []
    for line in table["optional-dependencies"][extra]:
        own = re.fullmatch(rf"{table['name']}\[(\w+)\]", line)
        found += requirements(table, own[1]) if own else [line]
    return found


def files() -> dict[str, Path]:
    """Return the package's files, by their names in a wheel. Pages outside the book are left out."""
    carried, found = "heatcourse/_book/", {}
    for folder in (HOME / "heatlib", HOME / "heatcourse", book.ROOT / "chapters"):
        for path in folder.rglob("*"):
            inner = path.relative_to(folder.parent)
            if path.is_file() and not re.search(r"/(\.|__pycache__|_book/)", inner.as_posix()):
                found[(carried if folder.name == "chapters" else "") + inner.as_posix()] = path
    found = {name: path for name, path in found.items() if path.suffix != ".md"}
    named = ["_config.yml", "_toc.yml", "pyproject.toml", *(f"{p.name}.md" for p in book.pages())]
    return dict(sorted((found | {carried + name: book.ROOT / name for name in named}).items()))


def _code() -> dict[str, Path]:
    """Return the files that a notebook may use as it runs: not the pages, nor what sets them."""
    unused = re.compile(r"heatcourse/(publish|cli)/|.*(\.md|_config\.yml)$")
    return {name: path for name, path in files().items() if not unused.match(name)}


def _digest() -> str:
    contents = [(name, path.read_bytes().replace(b"\r\n", b"\n")) for name, path in _code().items()]
    return hashlib.sha256(b"\0".join(n.encode() + c for n, c in contents)).hexdigest()[:12]


def version_at(moment: float) -> str:
    """Return the version of a wheel that a site makes at this time. A later one is higher."""
    return f"{project()['version']}.post{time.strftime('%Y%m%d%H%M%S', time.gmtime(moment))}"


def current() -> tuple[str, str]:
    """Return the lowest version of a site's wheel that has today's code, and that code's digest."""
    changed = max(path.stat().st_mtime for path in _code().values())
    return version_at(min(changed, time.time())), _digest()


def lacks(version: str = "0", digest: str = "") -> str:
    """Say what this Python lacks for a notebook of that edition, or return an empty text."""
    table = project()
    for needed in map(Requirement, table["dependencies"] + requirements(table, EXTRA)):
        try:
            present = metadata.version(needed.name)
        except metadata.PackageNotFoundError:
            return f"{needed.name} is missing"
        # A newer library than the book was tested with is the user's own choice.
        if any(
            s.operator == ">=" and Version(present) < Version(s.version) for s in needed.specifier
        ):
            return f"{needed.name} {present} is too old"
    if book.ROOT == HOME:
        # A checkout may hold its owner's changes, so nothing is installed over it.
        if digest and digest != _digest():
            print(f"This notebook was not made from {HOME}. If a cell fails, update that copy.")
    elif Version(metadata.version(table["name"])) < Version(version) and digest != _digest():
        return "the course's package is older than this notebook"
    return ""


def after_installing(version: str = "0", digest: str = "") -> None:
    """Say that the notebook can run, or stop it if the kernel holds a library that was replaced."""
    for name in _LOADED_ONCE:
        loaded = getattr(sys.modules.get(name), "__version__", None)
        if loaded and Version(loaded) != Version(metadata.version(name)):
            raise RuntimeError(
                f"The course is installed, with a newer {name} than this kernel has loaded. "
                "Restart the kernel (in Colab, the session), and run all the cells again."
            )
    if cause := lacks(version, digest):
        print(f"Installed, but {cause}. If a cell fails, tell your instructor.")
    else:
        print("Installed. If a slider does not appear, save the notebook and reload this page.")
