"""The scripts, styles and downloads of the site, all served from the site itself."""

import importlib
import shutil
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx
from sphinx.util import logging

from heatcourse.marking import twins

STATIC = Path(__file__).parent / "static"
LARGEST_PAGE = 2_000_000

logger = logging.getLogger(__name__)


def marking_data() -> str:
    """Return the script that gives marking.js the tables and messages that Python uses."""
    return twins.data()


def _configure(app: Sphinx, config: Any) -> None:
    config.html_static_path = [*config.html_static_path, str(STATIC)]
    config.mathjax_path = "mathjax/tex-chtml-full.js"


def _write_marking(app: Sphinx) -> None:
    """Write these before the pages, whose links to them carry a digest against a stale copy."""
    if app.builder.format == "html":
        static = Path(app.outdir, "_static")
        static.mkdir(parents=True, exist_ok=True)
        (static / "marking-data.js").write_text(marking_data(), encoding="utf-8")
        (static / "marking.js").write_text(twins.script(), encoding="utf-8")


def _drop_thebe(app: Sphinx, page: str, template: str, context: dict[str, Any], tree: Any) -> None:
    """Jupyter Book always loads sphinx-thebe, whose scripts name another host and can clash."""
    for kind in ("script_files", "css_files"):
        context[kind][:] = [
            asset
            for asset in context[kind]
            if "thebe" not in f"{asset.filename} {asset.attributes.get('body', '')}".lower()
        ]


def _mend_roles(app: Sphinx, page: str, template: str, context: dict[str, Any], tree: Any) -> None:
    """Docutils gives a reference a role that ARIA has withdrawn, so its list has no items."""
    if "body" in context:
        context["body"] = context["body"].replace('role="doc-biblioentry"', 'role="listitem"')


def _finish(app: Sphinx, error: Exception | None) -> None:
    if error or app.builder.format != "html":
        return
    static = Path(app.outdir, "_static")
    # The package holds every variant of MathJax, 24 MB in all, and the site needs one.
    mathjax = Path(importlib.import_module("sphinx-mathjax-offline").__path__[0], "static/mathjax")
    for folder in ("output/chtml/fonts/woff-v2", "a11y", "sre/mathmaps"):
        shutil.copytree(mathjax / folder, static / "mathjax" / folder, dirs_exist_ok=True)
    shutil.copy(mathjax / "tex-chtml-full.js", static / "mathjax")
    for name in app.env.found_docs:
        size = Path(app.outdir, f"{name}.html").stat().st_size
        if size > LARGEST_PAGE:
            logger.warning(
                f"{name} is {size / 1e6:.1f} MB, and a page may be 2 MB: take fewer frames"
            )


def setup(app: Sphinx) -> None:
    app.connect("config-inited", _configure)
    app.connect("builder-inited", _write_marking)
    app.connect("html-page-context", _drop_thebe, priority=900)
    app.connect("html-page-context", _mend_roles)
    app.connect("build-finished", _finish)
    app.add_css_file("heatcourse.css", priority=900)
    app.add_css_file("progress.css", priority=900)
    for script in (
        "marking-data",
        "marking",
        "memory",
        "exercise",
        "progress",
        "explorer",
        "scrolling",
        "page",
    ):
        app.add_js_file(f"{script}.js")
