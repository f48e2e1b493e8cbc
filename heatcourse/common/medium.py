"""Which medium a chapter is running for, and how its outputs reach the builder."""

import os
from typing import Any

from IPython.display import display

VARIABLE = "HEATCOURSE_MEDIUM"
MIME = "application/vnd.heatcourse+json"


def current() -> str:
    """Return ``page`` or ``print`` during a build, and ``notebook`` otherwise."""
    return os.environ.get(VARIABLE, "notebook")


def markdown(text: str) -> None:
    """Show Markdown, which every medium typesets in its own way."""
    display({"text/markdown": text}, raw=True)


def publish(**payload: Any) -> None:
    """Hand an output to :mod:`heatcourse.publish.site.outputs`."""
    display({MIME: payload}, raw=True)
