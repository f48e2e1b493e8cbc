"""Give each page what it needs to keep a reader's answers, and to show their progress."""

import re
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx

from heatcourse.common import book, text
from heatcourse.publish.site import assets


def exercises(root: Path) -> dict[book.Page, list[str]]:
    """Return the ids of the exercises that each chapter sets."""
    return {
        page: re.findall(r"""^hc\.exercise\(\s*["'](.+?)["']""", page.text, re.MULTILINE)
        for page in book.chapters(root).values()
    }


def _guard_storage(
    app: Sphinx, page: str, template: str, context: dict[str, Any], tree: Any
) -> None:
    """The theme uses the storage before any added script loads. Only the meta tags come earlier."""
    script = (assets.STATIC / "storage.js").read_text(encoding="utf-8")
    context["metatags"] = f"{context.get('metatags', '')}\n<script>{script}</script>"


def _list_chapters(
    app: Sphinx, page: str, template: str, context: dict[str, Any], tree: Any
) -> None:
    if page == app.config.root_doc:
        chapters = [
            {"title": f"{c.number}. {c.title}", "address": context["pathto"](c.name), "ids": ids}
            for c, ids in exercises(Path(app.srcdir)).items()
            if ids
        ]
        context["body"] += f'<div id="hc-chapters" hidden>{text.script_data(chapters)}</div>'


def setup(app: Sphinx) -> None:
    app.connect("html-page-context", _guard_storage)
    app.connect("html-page-context", _list_chapters)
