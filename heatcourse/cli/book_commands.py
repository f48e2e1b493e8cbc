"""The commands ``build``, ``notebooks`` and ``exercises``."""

import json
from pathlib import Path
from typing import Annotated

import typer
from rich.console import Console
from rich.table import Table

from heatcourse import bank
from heatcourse.classroom.model import selection
from heatcourse.common import book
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
) -> None:
    """Run every chapter and build the site."""
    from heatcourse.publish.build import site
    from heatcourse.publish.pdf import typeset

    make = typeset if pdf else site
    typer.echo(f"Open the book at {make(out, only or [], verbose=verbose).as_uri()}")


def notebooks(folder: Annotated[Path, typer.Argument(metavar="DIR")]) -> None:
    """Write the chapters as plain notebooks. One that you have changed is kept."""
    from heatcourse.publish.notebooks import write

    written, kept = write(folder)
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
