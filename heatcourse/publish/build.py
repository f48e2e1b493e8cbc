"""Build the site, from a checkout or from the installed package."""

import json
import shutil
import sys
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path

from heatcourse.common import book
from heatcourse.common.errors import CourseError
from heatcourse.publish import hosting, progress

_WORKSHOP = ".work"


def workshop(out: Path | None) -> Path:
    """Return the folder whose ``_build`` keeps the caches. It is hidden inside a named ``out``."""
    if out is None:
        return Path()
    if out.exists() and not (out / _WORKSHOP).is_dir() and any(out.iterdir()):
        raise CourseError(f"--out {out} holds other files: name a new or empty folder")
    (out / _WORKSHOP).mkdir(parents=True, exist_ok=True)
    return out / _WORKSHOP


def jupyter_book(
    folder: Path,
    builder: str,
    only: Sequence[str] = (),
    *,
    verbose: bool = False,
    host: hosting.Hosting | None = None,
) -> Path:
    """Run Jupyter Book, and return the folder below ``folder/_build`` that it wrote."""
    if unknown := set(only) - {page.slug for page in book.pages()}:
        raise CourseError(f"there is no page {unknown.pop()!r}: name one as in wall-balance")
    command = [sys.executable, "-c", "from jupyter_book.cli.main import main; main()", "build"]
    command += [str(book.ROOT), "--path-output", str(folder), "--builder", builder]
    where = json.dumps(asdict(host)) if host else ""
    if not progress.follow(command, {book.ONLY: " ".join(only), hosting.VARIABLE: where}, verbose):
        raise CourseError("the build failed: the cause is above")
    return folder / "_build" / builder


def site(
    out: Path | None,
    only: Sequence[str] = (),
    *,
    verbose: bool = False,
    host: hosting.Hosting | None = None,
) -> Path:
    """Build the site in ``out``, or else in ``_build/html``, and return its first page."""
    built = jupyter_book(workshop(out), "html", only, verbose=verbose, host=host)
    if out:
        hosting.clear(out)
        shutil.copytree(built, out, dirs_exist_ok=True)
    return (out or built).resolve() / "index.html"
