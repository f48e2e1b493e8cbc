"""Write every page again when something that they all show has changed. Nothing is run for that.

Sphinx writes only the pages that it has just read. The others would keep an old menu, old numbers for
another chapter's equations, and old scripts. After a failure they would not repeat their warnings.
"""

import hashlib
from pathlib import Path

from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment

from heatcourse.marking import twins
from heatcourse.publish import glossary
from heatcourse.publish.notebooks.prose import Prose
from heatcourse.publish.site import assets, remembering


def _shared(app: Sphinx) -> str:
    prose = Prose(Path(app.srcdir))
    menu = [(page.name, page.number, page.part, page.title) for page in prose.pages.values()]
    files = sorted([*assets.STATIC.iterdir(), *twins.STATIC.iterdir()])
    static = [twins.data(), *(path.read_bytes() for path in files)]
    lists = [glossary.terms(prose.root), remembering.exercises(prose.root)]
    return hashlib.sha256(repr((menu, prose.equations, static, lists)).encode()).hexdigest()


def _stamp(app: Sphinx) -> Path:
    """Return the file that only a finished build leaves."""
    return Path(app.doctreedir, f"{app.builder.name}.written")


def _pages_to_rewrite(app: Sphinx, env: BuildEnvironment) -> list[str]:
    before = _stamp(app).read_text() if _stamp(app).exists() else None
    _stamp(app).unlink(missing_ok=True)
    env.heatcourse_shared = now = _shared(app)  # type: ignore[attr-defined]
    return [] if now == before else sorted(env.found_docs)


def _finish(app: Sphinx, error: Exception | None) -> None:
    if not error:
        _stamp(app).write_text(app.env.heatcourse_shared)  # type: ignore[attr-defined]


def setup(app: Sphinx) -> None:
    app.connect("env-updated", _pages_to_rewrite)
    app.connect("build-finished", _finish, priority=900)
