"""The commands ``build``, ``notebooks`` and ``exercises``."""

import json
from pathlib import Path
from typing import Annotated

import typer
from rich.console import Console
from rich.table import Table

from heatcourse import bank
from heatcourse.classroom.model import selection
from heatcourse.common import address, book
from heatcourse.common.errors import CourseError


def build(
    out: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Put the site or the PDF here, and not below _build."),
    ] = None,
    pdf: Annotated[bool, typer.Option("--pdf", help="Typeset the PDF instead.")] = False,
    only: Annotated[
        list[str] | None,
        typer.Option(metavar="PAGE", help="Preview this page alone, such as wall-balance."),
    ] = None,
    verbose: Annotated[
        bool, typer.Option("--verbose", help="Show the whole log, even of a build that succeeds.")
    ] = False,
    url: Annotated[
        str | None,
        typer.Option(
            metavar="ADDRESS", help="Where the site will live. Its notebooks install from there."
        ),
    ] = None,
    repository: Annotated[
        str | None,
        typer.Option(
            metavar="OWNER/NAME", help="The site's GitHub repository, for Colab and Binder."
        ),
    ] = None,
    branch: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="Its branch that holds the built site, if not gh-pages."),
    ] = None,
) -> None:
    """Run every chapter and build the site."""
    from heatcourse.publish import hosting
    from heatcourse.publish.build import site
    from heatcourse.publish.pdf import typeset

    if pdf:
        if (url, repository, branch) != (None, None, None):
            raise CourseError("--url, --repository and --branch are for the site, and not --pdf")
        made = typeset(out, only or [], verbose=verbose)
    else:
        host = hosting.find(url, repository, branch)
        made = site(out, only or [], verbose=verbose, host=host)
        if host.url:
            typer.echo(f"The notebooks install the course from {host.url}")
        if host.repository:
            typer.echo(f"Colab and Binder need the site on {host.branch} of {host.repository}.")
    typer.echo(f"Open the book at {made.as_uri()}")


def notebooks(
    folder: Annotated[Path, typer.Argument(metavar="DIR")],
    url: Annotated[
        str | None,
        typer.Option(
            metavar="ADDRESS", help="A site built with --url, from which the notebooks install."
        ),
    ] = None,
) -> None:
    """Write the chapters as plain notebooks. One that you have changed is kept."""
    from heatcourse.publish.notebooks import write

    written, kept = write(folder, "" if url is None else address.checked(url))
    for path in kept:
        typer.echo(f"Kept your {path}. Rename it to get a fresh copy.")
    typer.echo(f"Wrote {len(written)} notebooks in {folder}.")


def exercises(
    chapter: Annotated[
        int | None, typer.Option(metavar="N", help="List this chapter alone.")
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON.")] = False,
    file: Annotated[
        Path | None, typer.Option("--bank", metavar="FILE.py", help="List this bank instead.")
    ] = None,
) -> None:
    """List the book's exercises, or your own."""
    if file and chapter is not None:
        raise CourseError("--chapter picks from the book, and --bank from your file: give one")
    chapters = [page for page in book.chapters().values() if chapter in (None, page.number)]
    if not chapters:
        raise CourseError(f"--chapter {chapter}: the chapters are 1 to {len(book.chapters())}")
    listed = (
        [(None, e) for e in selection.load(file)]
        if file
        else [(page.number, e) for page in chapters for e in bank.chapter(page.slug)]
    )
    rows = [
        {"id": e.id, "chapter": number, "kind": e.kind, "points": e.points, "title": e.title}
        for number, e in listed
    ]
    if as_json:
        typer.echo(json.dumps(rows, indent=2))
        return
    table = Table("id", "chapter", "no.", "kind", "points", "title", box=None)
    table.columns[0].no_wrap = True
    for number, e in listed:
        place = (str(number), bank.number(e)) if number else ("", "")
        table.add_row(e.id, *place, e.kind, str(e.points), e.title)
    console = Console(markup=False)
    console.width = console.width if console.is_terminal else 160
    console.print(table)
