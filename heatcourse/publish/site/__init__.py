"""The Sphinx extension that builds the book."""

from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxRole

from heatcourse.chapter import quotes
from heatcourse.common import medium, text
from heatcourse.publish.site import (
    assets,
    downloads,
    finding,
    latex,
    remembering,
    rewriting,
    sources,
)


class QuoteRole(SphinxRole):
    """{q}`120 kW = wall.q_in` prints 120 kW. :mod:`execution` has checked it by then."""

    def run(self) -> tuple[list[nodes.Node], list[nodes.system_message]]:
        return [nodes.Text(quotes.split(self.text)[0].replace(" ", "\N{NO-BREAK SPACE}"))], []


def _keep_units(app: Sphinx, tree: nodes.document, name: str) -> None:
    for words in list(tree.findall(nodes.Text)):
        if isinstance(words.parent, nodes.paragraph | nodes.caption) and "°C" in words:
            words.parent.replace(words, nodes.Text(text.together(words.astext())))


def _configure(app: Sphinx, config: Any) -> None:
    config.nb_mime_priority_overrides = [("*", medium.MIME, 0)]
    config.bibtex_bibfiles = sorted(
        path.relative_to(app.srcdir).as_posix() for path in app.srcdir.glob("chapters/**/*.bib")
    )


def setup(app: Sphinx) -> dict[str, Any]:
    # Set here, and not by a flag, so that a plain `jupyter-book build .` is as strict as CI.
    app.warningiserror = True
    app.add_role("q", QuoteRole())
    app.connect("config-inited", _configure, priority=100)
    app.connect("doctree-resolved", _keep_units)
    sources.setup(app)
    rewriting.setup(app)
    assets.setup(app)
    remembering.setup(app)
    finding.setup(app)
    downloads.setup(app)
    latex.setup(app)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
