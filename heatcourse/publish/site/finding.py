"""Give the glossary's terms to the site's search and index, and page numbers to the printed one."""

from html import escape
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx

from heatcourse.common import text
from heatcourse.publish import glossary


def _fragment(app: Sphinx, section: glossary.Section) -> str:
    """Return the end of a section's address on the site, which is not always its MyST anchor."""
    if not section.anchor:
        return ""
    return f"#{app.env.metadata[section.page.name]['myst_slugs'][section.anchor][1]}"


def _search(app: Sphinx, page: str, template: str, context: dict[str, Any], tree: Any) -> None:
    if page != "search":
        return
    terms = [
        {
            "names": [term.name, *term.also, *term.typed],
            # Sphinx shows a result's description as HTML.
            "description": escape(f"{term.name}: {term.means}".rstrip(":. "), quote=False),
            "places": [[section.page.name, _fragment(app, section)] for section in term.sections],
        }
        for term in glossary.terms(Path(app.srcdir))
    ]
    data = text.script_data({"glossary": glossary.PAGE, "terms": terms})
    context["metatags"] = context.get("metatags", "") + data.replace(">", ' id="hc-terms">', 1)
    app.add_js_file("search.js")


def _index(app: Sphinx, page: str, template: str, context: dict[str, Any], tree: Any) -> None:
    def links(term: glossary.Term) -> list[tuple[str, str]]:
        return [("", context["pathto"](s.page.name) + _fragment(app, s)) for s in term.sections]

    if page == "genindex":
        context["genindexentries"] = [
            (letter, [(name, (links(term), [], None)) for name, term in names])
            for letter, names in glossary.alphabet(glossary.terms(Path(app.srcdir))).items()
        ]


def _page_numbers(app: Sphinx, tree: nodes.document, name: str) -> None:
    """On paper a link cannot be followed. Only the printed book has its pages in one tree."""
    for page in tree.findall(addnodes.start_of_file):
        if app.builder.format == "latex" and page["docname"] == glossary.PAGE:
            for link in list(page.findall(nodes.reference)):
                target, _, anchor = link["refuri"].removeprefix("%").partition("#")
                number = rf", p.~\pageref*{{\detokenize{{{target}:{anchor or ':doc'}}}}}"
                link += nodes.raw("", number, format="latex")


def setup(app: Sphinx) -> None:
    app.connect("html-page-context", _search)
    app.connect("html-page-context", _index)
    app.connect("doctree-resolved", _page_numbers)
