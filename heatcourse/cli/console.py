"""What the commands print. Names and answers go out as plain text, never as markup."""

import itertools
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

import typer
from rich import progress
from rich.console import Console

from heatcourse.classroom.model.notes import KINDS

if TYPE_CHECKING:
    from heatcourse.classroom.grade.grading import Marked
    from heatcourse.classroom.grade.results import Outputs

# Notes of these kinds can run to hundreds in a class where nothing is amiss.
_ROUTINE = ("blank", "ignored")
_MOST_ROUTINE = 10


def say(message: str) -> None:
    """Print a line, even where the terminal lacks one of its characters."""
    encoding = Console().encoding
    typer.echo(message.encode(encoding, errors="replace").decode(encoding))


def track(items: Sequence[Any], label: str) -> Iterator[Any]:
    """Go through ``items`` with a progress bar."""
    columns = (
        progress.TextColumn(f"{label:<16}"),
        progress.BarColumn(),
        progress.MofNCompleteColumn(),
        progress.TimeRemainingColumn(elapsed_when_finished=True),
    )
    with progress.Progress(*columns, console=Console(stderr=True), refresh_per_second=4) as bar:
        yield from bar.track(items)


def summarise(marked: "Marked", outputs: "Outputs") -> None:
    """List by name what needs attention, and say where the results are."""
    for kind, group in itertools.groupby(marked.notes, lambda note: note.kind):
        notes = list(group)
        say(f"\n{kind.capitalize()} ({len(notes)}). {KINDS[kind]}")
        routine = [n for n in notes if kind in _ROUTINE and not n.unmarked]
        hidden = set(routine[_MOST_ROUTINE:])
        say("\n".join(f"  {note}" for note in notes if note not in hidden))
        if hidden:
            say(f"  and {len(hidden)} more, in {outputs.notes}")
    if by_hand := [q.id for q in marked.assignment.questions if not q.parts]:
        say(f"\nNot marked, and not in the totals: {', '.join(by_hand)}. The report has the work.")
    count = sum(result.total is not None for result in marked.results)
    size, out_of = len(marked.results), marked.assignment.out_of
    if out_of:
        say(f"\nMarked {count} of {size} students, out of {out_of}.")
    if not count and any(note.kind == "unknown" for note in marked.notes):
        say(f"Are these the submissions for “{marked.assignment.title}”?")
    for label, path in vars(outputs).items():
        say(f"  {label:<10} {path}")
