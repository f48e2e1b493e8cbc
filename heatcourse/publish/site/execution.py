"""Run the chapters side by side, check what they quote, and never reuse a stale result.

Each page gains a last, hidden cell. It checks the page's quoted numbers, and reports what the page
used. MyST-NB's cache is keyed on the cells, and that report is kept beside each result.
"""

import importlib
import os
import re
import time
import uuid
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from pathlib import Path
from typing import Any

import nbformat
from jupyter_cache import get_cache
from jupyter_cache.base import CacheBundleIn, JupyterCacheAbstract
from myst_nb.core.read import is_myst_markdown_notebook, read_myst_markdown_notebook
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError
from sphinx.application import Sphinx
from sphinx.errors import SphinxError

from heatcourse.common import medium
from heatcourse.publish import progress, usage

_USAGE = f"__import__('importlib').import_module({usage.__name__!r})"


class ChapterFailed(SphinxError):
    category = "A chapter failed"


def _medium(app: Sphinx) -> str:
    return "print" if app.builder.format == "latex" else "page"


def last_cell(app: Sphinx, quoted: Sequence[str]) -> str:
    """Return the hidden cell for a page that quotes these results."""
    lines = [
        ":tags: [remove-cell]",
        f"# Run for the medium {_medium(app)}.",
        "import heatcourse.chapter.quotes",
        f"heatcourse.chapter.quotes.check({quoted!r}, globals())",
        f"{_USAGE}.report()",
    ]
    return "\n".join(["```{code-cell} ipython3", *lines, "```\n"])


def _environment(app: Sphinx) -> dict[str, str]:
    # One thread a kernel: the cores are already shared out between the chapters.
    threads = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")
    variables = os.environ | threads | {medium.VARIABLE: _medium(app)}
    # A kernel starts elsewhere, and must still run the copy of the course that is being built.
    if Path.cwd().resolve() in {folder.parent for folder in usage.package_folders().values()}:
        path = [os.getcwd(), os.environ.get("PYTHONPATH")]
        variables["PYTHONPATH"] = os.pathsep.join(filter(None, path))
    return variables


def _run(app: Sphinx, docname: str, notebook: nbformat.NotebookNode) -> dict[str, Any]:
    """Fill in the notebook's outputs, and return what to keep beside them."""
    client = NotebookClient(
        notebook,
        timeout=app.config.nb_execution_timeout,
        startup_timeout=180,
        # By default, outputs that are four seconds late on a busy machine are dropped.
        iopub_timeout=180,
        raise_on_iopub_timeout=True,
        record_timing=False,
        extra_arguments=[
            "--HistoryManager.enabled=False",
            "--log-level=ERROR",
            f"--IPKernelApp.code_to_run={_USAGE}.watch()",
        ],
    )
    started = time.time()
    try:
        client.execute(cwd=app.doctreedir, env=_environment(app))
    except CellExecutionError as error:
        raise ChapterFailed(re.sub(r"\x1b\[[0-9;]*m", "", f"{docname}\n{error}")) from None
    for cell in notebook.cells:
        for output in cell.get("outputs", []):
            if output.get("name") == "stderr":
                raise ChapterFailed(f"{docname}: this cell warns:\n{cell.source}\n\n{output.text}")
    printed = "".join(output.get("text", "") for output in notebook.cells[-1].outputs)
    return {
        "run": uuid.uuid4().hex,
        "execution_seconds": time.time() - started,
        "uses": usage.record(printed.splitlines()[-1], Path(app.srcdir), started),
    }


def _standing_run(
    app: Sphinx, cache: JupyterCacheAbstract, notebook: nbformat.NotebookNode
) -> str | None:
    """Return the id of the run whose outputs still hold, if there is one."""
    try:
        kept = cache.match_cache_notebook(notebook).data
    except KeyError:
        return None
    holds = "uses" in kept and usage.unchanged(kept["uses"], Path(app.srcdir))
    return kept["run"] if holds else None


def bring_up_to_date(app: Sphinx, sources: Mapping[str, str]) -> dict[str, str | None]:
    """Run the pages that need it into MyST-NB's cache, and return the id of each page's run."""
    cache = get_cache(app.env.mystnb_config.execution_cache_path)  # type: ignore[attr-defined]
    notebooks = {
        name: read_myst_markdown_notebook(text, path=app.env.doc2path(name))
        for name, text in sources.items()
        if is_myst_markdown_notebook(text)
    }
    runs = {name: _standing_run(app, cache, notebook) for name, notebook in notebooks.items()}
    waiting = [name for name, run in runs.items() if run is None]
    progress.tell(f"Pages to run: {len(waiting)} of {len(notebooks)}.")
    os.makedirs(app.doctreedir, exist_ok=True)
    if waiting:
        # On a new machine this builds the font cache, which would else warn from inside a chapter.
        importlib.import_module("matplotlib.font_manager")
    failures = []
    with ThreadPoolExecutor(min(os.cpu_count() or 1, 8)) as pool:
        started = {pool.submit(_run, app, name, notebooks[name]): name for name in waiting}
        for count, future in enumerate(as_completed(started), 1):
            name, place = started[future], f"{count:4}/{len(waiting)}"
            try:
                kept = future.result()
            except ChapterFailed as failure:
                progress.tell(f"{place}  {name} failed")
                failures.append(str(failure))
                continue
            progress.tell(f"{place}  ran {name} in {kept['execution_seconds']:.1f} s")
            bundle = CacheBundleIn(notebooks[name], name, data=kept)
            cache.cache_notebook_bundle(bundle, check_validity=False, overwrite=True)
            runs[name] = kept["run"]
    if failures:
        # Jupyter Book would bury an exception's message under its own traceback.
        raise SystemExit("\n\n".join(f"FAILED: {failure}" for failure in failures))
    progress.tell("Setting the pages.")
    return runs
