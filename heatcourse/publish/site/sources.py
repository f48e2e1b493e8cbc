"""Give Sphinx each page's text, and have it read a page again only when that would differ."""

import hashlib
import os
import re
from pathlib import Path

from myst_nb.core.read import is_myst_markdown_notebook
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment

from heatcourse.chapter import quotes
from heatcourse.common import book
from heatcourse.common.errors import CourseError
from heatcourse.publish import outline, usage
from heatcourse.publish.notebooks.prose import labels
from heatcourse.publish.site import execution


def _prepared(app: Sphinx, docname: str, text: str) -> str:
    only = os.environ.get(book.ONLY, "").split()
    if only and docname.rpartition("/")[2] not in [*only, "bibliography"]:
        # Keep the headings and labels alone, so that the previewed pages' links still resolve.
        prose = re.sub(r"^```.*?^```$", "", text, flags=re.MULTILINE | re.DOTALL)
        kept = re.findall(r"^#{1,3} .*$", prose, re.MULTILINE)
        kept += [f"$$ 0 $$ ({label})" for label in labels(text)]
        return "\n\n".join(kept) + "\n"
    found = quotes.ROLE.findall(text)
    if is_myst_markdown_notebook(text):
        return f"{text}\n\n{execution.last_cell(app, found)}"
    if found:
        raise execution.ChapterFailed(
            f"{docname} quotes a result, but has no code to check it against"
        )
    return text


def _publishing_code() -> str:
    """Digest the code that can shape a page or its notebook after the page has run."""
    package = usage.package_folders()["heatcourse"]
    layers = ("publish", "exercises", "marking", "common")
    files = [path for layer in layers for path in sorted((package / layer).rglob("*.py"))]
    contents = [path.read_bytes() for path in (*files, Path(quotes.__file__))]
    return hashlib.sha256(b"".join(contents)).hexdigest()


def _outdated(app: Sphinx, env: BuildEnvironment, *_changes: set[str]) -> list[str]:
    """Prepare and run the pages, and return those that differ from what Sphinx last read."""
    order = {page.name: n for n, page in enumerate(book.pages(Path(app.srcdir)))}
    sources = {}
    try:
        for name in sorted(env.found_docs, key=lambda name: order.get(name, len(order))):
            text = Path(env.doc2path(name)).read_text(encoding="utf-8")
            sources[name] = _prepared(app, name, outline.fill(text, Path(app.srcdir)))
    except CourseError as error:
        raise SystemExit(f"FAILED: {name}: {error}") from None
    runs, code = execution.bring_up_to_date(app, sources), _publishing_code()
    stamps = {
        name: hashlib.sha256(repr((text, runs.get(name), code)).encode()).hexdigest()
        for name, text in sources.items()
    }
    before = getattr(env, "heatcourse_stamps", {})
    env.heatcourse_sources, env.heatcourse_stamps = sources, stamps  # type: ignore[attr-defined]
    return [name for name in stamps if stamps[name] != before.get(name)]


def _source_read(app: Sphinx, docname: str, source: list[str]) -> None:
    source[0] = app.env.heatcourse_sources[docname]  # type: ignore[attr-defined]


def setup(app: Sphinx) -> None:
    app.connect("env-get-outdated", _outdated)
    app.connect("source-read", _source_read)
