"""Render a self-contained page from ``templates/``. Every value is escaped unless it is typeset."""

import functools
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import jinja2

from heatcourse.classroom.files import write_text
from heatcourse.classroom.papers import typeset
from heatcourse.common import palette, text
from heatcourse.exercises import wording


@functools.cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("heatcourse.classroom.papers"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters |= {
        "block": typeset.block,
        "inline": typeset.inline,
        "quantity": text.quantity,
        "questions": wording.questions,
        "solution": wording.solution,
        "count": text.counted,
    }
    environment.globals["palette"] = palette
    return environment


def write(path: Path, template: str, **values: Any) -> None:
    """Write the page ``template`` to ``path``."""
    write_text(path, _environment().get_template(f"{template}.html").render(**values))


def bind(path: Path, title: str, papers: Iterable[Path]) -> None:
    """Write students' printable pages as one, in which each starts a new page."""
    blank = (
        _environment()
        .get_template("paper.html")
        .render(title=title, student="every student's paper", problems=[], hints=False)
    )
    with path.open("wb") as file:
        file.write(f"{blank.partition('<body>')[0]}<body>\n".encode(errors="replace"))
        for paper in papers:
            body = paper.read_bytes().partition(b"<body>")[2].rpartition(b"</body>")[0]
            file.write(b"<article>" + body + b"</article>\n")
        file.write(b"</body>\n</html>\n")
