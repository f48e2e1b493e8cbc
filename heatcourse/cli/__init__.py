"""The ``heatcourse`` command."""

import typer

from heatcourse.cli.book_commands import build, exercises, notebooks
from heatcourse.cli.classroom_commands import assign, grade, nbgrader
from heatcourse.common.errors import CourseError

app = typer.Typer(
    help="Heat Transfer: An Executable Course.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for command in (build, notebooks, exercises, assign, grade, nbgrader):
    app.command()(command)


def main() -> None:
    """Run the command, and turn a user's mistake into one line."""
    try:
        app()
    except (CourseError, OSError) as error:
        typer.echo(f"Error: {error}", err=True)
        raise SystemExit(1) from None
