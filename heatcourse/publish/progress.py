"""Run a build with its log held back, and show only the lines that say how far it has got."""

import os
import subprocess
from collections.abc import Mapping, Sequence

import typer

_MARK = "[heatcourse] "


def tell(message: str) -> None:
    """From inside the build, write a line that :func:`follow` shows at once."""
    print(_MARK + message, flush=True)


def follow(command: Sequence[str], variables: Mapping[str, str], verbose: bool) -> bool:
    """Run ``command``, and say whether it succeeded. If not, or if ``verbose``, show its log."""
    environment = {**os.environ, **variables}
    if verbose:
        return subprocess.run(command, env=environment).returncode == 0
    environment |= {"PYTHONIOENCODING": "utf-8", "PYTHONUNBUFFERED": "1"}
    log = []
    with subprocess.Popen(
        command,
        env=environment,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    ) as build:
        for line in build.stdout or ():
            log.append(line)
            if _MARK in line:
                print(line.partition(_MARK)[2], end="", flush=True)
    if build.returncode:
        # This drops the log's colours, unless it goes to a terminal.
        typer.echo("".join(["\n", *log]), err=True, nl=False)
    return build.returncode == 0
