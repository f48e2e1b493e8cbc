"""Offer each page as a plain notebook, with what a notebook needs to install the course."""

import hashlib
import html
import json
import os
from dataclasses import asdict
from pathlib import Path
from typing import Any

import nbformat
from sphinx.application import Sphinx

from heatcourse.common import address, book, edition
from heatcourse.publish import hosting
from heatcourse.publish.notebooks.convert import convert, opening
from heatcourse.publish.notebooks.prose import Prose
from heatcourse.publish.site import wheel

_BINDER_PYTHON = "python-3.11"


def _configure(app: Sphinx, config: Any) -> None:
    given = os.environ.get(hosting.VARIABLE)
    config.heatcourse_hosting = given or json.dumps(asdict(hosting.find(root=Path(app.srcdir))))


def _hosting(app: Sphinx) -> hosting.Hosting:
    return hosting.Hosting(**json.loads(app.config.heatcourse_hosting))


def _offered(app: Sphinx) -> dict[str, book.Page]:
    only = os.environ.get(book.ONLY, "").split()
    return {p.name: p for p in book.pages(Path(app.srcdir)) if not only or p.slug in only}


def _link(app: Sphinx, name: str, template: str, context: dict[str, Any], tree: Any) -> None:
    if page := _offered(app).get(name):
        file = context["pathto"](f"notebooks/{page.notebook}", 1)
        links = [f'<a href="{file}" download>Download as a notebook</a>']
        if "```{code-cell}" in page.text:
            for service, link in _hosting(app).links(page.notebook).items():
                links.append(f'<a href="{html.escape(link)}">Open in {service}</a>')
        offer = f'<p class="hc-download">{" ".join(links)}</p>'
        context["body"] = context["body"].replace("</h1>", f"</h1>{offer}", 1)


def _write_package(site: Path, host: hosting.Hosting) -> None:
    """Write the wheel, and the files that lead pip and Binder to it."""
    packed = wheel.write(site / "install") if host.url else None
    hosting.clear(site, keep=packed)
    if not packed:
        return
    name, digest = f"install/{packed.name}", hashlib.sha256(packed.read_bytes()).hexdigest()
    files = {address.REQUIREMENTS: f"heatlib[{edition.EXTRA}] @ {host.url}{name}#sha256={digest}\n"}
    if host.repository:
        files |= {
            "binder/requirements.txt": f"./{name}[{edition.EXTRA}]\n",
            "binder/runtime.txt": f"{_BINDER_PYTHON}\n",
            # Without this, GitHub Pages leaves out a branch's _static and _images.
            ".nojekyll": "",
        }
    for file, text in files.items():
        (site / file).parent.mkdir(exist_ok=True)
        (site / file).write_text(text, encoding="utf-8")


def _write(app: Sphinx, error: Exception | None) -> None:
    if error or app.builder.format != "html":
        return
    folder, prose = Path(app.outdir, "notebooks"), Prose(Path(app.srcdir))
    folder.mkdir(exist_ok=True)
    first = opening(_hosting(app).url)
    _write_package(Path(app.outdir), _hosting(app))
    # A notebook depends on what its page does, on what it cites, and on the others' file names.
    names = [page.notebook for page in prose.pages.values()]
    works = [path.read_bytes() for path in sorted(prose.root.glob("chapters/**/*.bib"))]
    for name, page in _offered(app).items():
        source = app.env.heatcourse_stamps[name]  # type: ignore[attr-defined]
        made_from = (source, prose.equations, works, names, first)
        digest = hashlib.sha256(repr(made_from).encode()).hexdigest()
        path, stamp = folder / page.notebook, Path(app.doctreedir, f"{page.notebook}.digest")
        if not (path.exists() and stamp.exists() and stamp.read_text() == digest):
            nbformat.write(convert(page, prose, first), path)
            stamp.write_text(digest)


def setup(app: Sphinx) -> None:
    # When a value of this kind changes, Sphinx writes every page again, and runs none.
    app.add_config_value("heatcourse_hosting", "", "html")
    app.connect("config-inited", _configure)
    app.connect("html-page-context", _link)
    app.connect("build-finished", _write)
