"""What a page used when it ran, and whether any of that has changed since.

:func:`watch` and :func:`report` run in the page's kernel. They see what is really loaded, so a page
depends on no code that it does not call, whatever its text says.
"""

import functools
import hashlib
import importlib.metadata
import importlib.util
import json
import os
import platform
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from heatcourse.common import book

# Each thing used, such as "heatlib:wall.py", "chapter:steady" or "library:sympy", and its state.
Uses = Mapping[str, str]

_opened: set[str] = set()


def watch() -> None:
    """Note each file that is opened for reading from now on."""

    def note(event: str, arguments: tuple[Any, ...]) -> None:
        if event == "open":
            path, _, flags = arguments
            if not isinstance(path, int) and not flags & (os.O_WRONLY | os.O_RDWR):
                _opened.add(os.path.abspath(os.fsdecode(path)))

    sys.addaudithook(note)


def report() -> None:
    """Print what this process has used, for :func:`record`."""
    modules = dict(sys.modules)
    # Asking a lazy module for an attribute could load it.
    sources = {getattr(module, "__dict__", {}).get("__file__") for module in modules.values()}
    used = {
        "files": sorted(file for file in _opened | sources if isinstance(file, str)),
        "packages": sorted({name.partition(".")[0] for name in modules}),
        "chapters": sorted(book.consulted),
    }
    print(json.dumps(used))


def package_folders() -> dict[str, Path]:
    """Return where this process finds the course's two packages."""
    specs = map(importlib.util.find_spec, ("heatlib", "heatcourse"))
    return {spec.name: Path(spec.origin).resolve().parent for spec in specs if spec and spec.origin}


def record(printed: str, root: Path, started: float) -> Uses:
    """Return the state of all that a page reported, in the book at ``root``.

    A file that was saved after the run ``started`` gets a state that it can never have again.
    """
    used, folders = json.loads(printed), _folders(root)
    names = [f"chapter:{slug}" for slug in used["chapters"]]
    names += [f"library:{name}" for p in used["packages"] for name in _libraries().get(p, ())]
    uses = {name: _state(name, folders) for name in ["python:", *names]}
    for name, path in _own_files(used["files"], folders):
        uses[name] = "in flux" if path.stat().st_mtime > started else _state(name, folders)
    return uses


def unchanged(uses: Uses, root: Path) -> bool:
    """Say whether everything in a record is still as it was."""
    folders = _folders(root)
    return all(_state(name, folders) == state for name, state in uses.items())


def _folders(root: Path) -> dict[str, Path]:
    return package_folders() | {"book": root.resolve()}


def _own_files(files: list[str], folders: Mapping[str, Path]) -> Iterator[tuple[str, Path]]:
    """Yield the course's files among these, by names that hold wherever the checkout is."""
    libraries = Path(sys.prefix).resolve()
    for path in (Path(file).resolve() for file in files):
        kind = next((kind for kind, folder in folders.items() if path.is_relative_to(folder)), None)
        if kind is None or not path.is_file():
            continue
        # The environment and the build's own output are often below the book's folder.
        inner = path.relative_to(folders[kind])
        installed = path.is_relative_to(libraries) and libraries.is_relative_to(folders[kind])
        made = {"__pycache__", "_build"} & set(inner.parts)
        # The contents count by what was asked of them.
        if not (installed or made or path == book.ROOT / "_toc.yml"):
            yield f"{kind}:{inner.as_posix()}", path


def _state(name: str, folders: Mapping[str, Path]) -> str:
    kind, _, which = name.partition(":")
    if kind == "python":
        return platform.python_version()
    if kind == "library":
        return _version(which)
    if kind == "chapter":
        from heatcourse.bank import module_of

        pages = [page for page in book.pages() if which in (book.ALL, page.slug)]
        return repr([(page.name, page.number, page.part, module_of(page.slug)) for page in pages])
    path = folders[kind] / which
    return hashlib.sha256(path.read_bytes()).hexdigest() if path.is_file() else "gone"


_libraries = functools.cache(importlib.metadata.packages_distributions)


@functools.cache
def _version(library: str) -> str:
    try:
        return importlib.metadata.version(library)
    except importlib.metadata.PackageNotFoundError:
        return "gone"
