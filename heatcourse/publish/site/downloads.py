"""Offer each page as a plain notebook."""

import hashlib
import os
from pathlib import Path
from typing import Any

import nbformat
from sphinx.application import Sphinx

from heatcourse.common import book
from heatcourse.publish.notebooks import convert
from heatcourse.publish.notebooks.prose import Prose


def _offered(app: Sphinx) -> dict[str, book.Page]:
    only = os.environ.get(book.ONLY, "").split()
    return {p.name: p for p in book.pages(Path(app.srcdir)) if not only or p.slug in only}


def _link(app: Sphinx, name: str, template: str, context: dict[str, Any], tree: Any) -> None:
    if page := _offered(app).get(name):
        address = context["pathto"](f"notebooks/{page.notebook}", 1)
        link = f'<p class="hc-download"><a href="{address}" download>Download as a notebook</a></p>'
        context["body"] = context["body"].replace("</h1>", f"</h1>{link}", 1)


def _write(app: Sphinx, error: Exception | None) -> None:
    if error or app.builder.format != "html":
        return
    folder, prose = Path(app.outdir, "notebooks"), Prose(Path(app.srcdir))
    folder.mkdir(exist_ok=True)
    # A notebook depends on what its page does, on what it cites, and on the others' file names.
    names = [page.notebook for page in prose.pages.values()]
    works = [path.read_bytes() for path in sorted(prose.root.glob("chapters/**/*.bib"))]
    for name, page in _offered(app).items():
        source = app.env.heatcourse_stamps[name]  # type: ignore[attr-defined]
        digest = hashlib.sha256(repr((source, prose.equations, works, names)).encode()).hexdigest()
        path, stamp = folder / page.notebook, Path(app.doctreedir, f"{page.notebook}.digest")
        if not (path.exists() and stamp.exists() and stamp.read_text() == digest):
            nbformat.write(convert(page, prose), path)
            stamp.write_text(digest)


def setup(app: Sphinx) -> None:
    app.connect("html-page-context", _link)
    app.connect("build-finished", _write)
