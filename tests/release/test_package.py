"""The package as users install it, outside any checkout. These tests download its dependencies."""

import functools
import json
import subprocess
import sys
import threading
import zipfile
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from urllib.request import urlopen

import nbformat
import pytest
from nbclient import NotebookClient

from heatcourse.common import book

pytestmark = pytest.mark.release


@pytest.fixture(autouse=True)
def _no_bytecode(monkeypatch):
    """Compiling every module is much of an install's time, and few of them are ever imported."""
    monkeypatch.setenv("PIP_COMPILE", "false")


def run(*command, cwd):
    done = subprocess.run(list(map(str, command)), cwd=cwd, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout[-3000:] + done.stderr[-3000:]
    return done.stdout


def install(requirement, folder):
    """Install into a new environment, at the tested versions, and return its programs' folder."""
    pins = folder / "pins.txt"
    pins.write_text((book.ROOT / "requirements.txt").read_text().replace("-e .", ""))
    run(sys.executable, "-m", "venv", "env", cwd=folder)
    run(folder / "env/bin/pip", "install", "--quiet", "-c", pins, requirement, cwd=folder)
    return folder / "env/bin"


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    run(sys.executable, "-m", "build", "--outdir", folder, book.ROOT, cwd=folder)
    return next(folder.glob("*.whl"))


def test_plain_heatlib_brings_only_the_numerics(wheel, tmp_path):
    programs = install(wheel, tmp_path)
    listed = json.loads(run(programs / "pip", "list", "--format=json", cwd=tmp_path))
    assert {p["name"] for p in listed} - {"pip", "setuptools"} == {"heatlib", "numpy", "scipy"}
    script = "import heatlib as hl; print(round(hl.transient.eigenvalues(1, 1)[0], 4))"
    assert run(programs / "python", "-c", script, cwd=tmp_path) == "0.8603\n"
    refused = subprocess.run([programs / "heatcourse", "build"], capture_output=True, text=True)
    assert "book extra" in refused.stderr


def test_the_wheel_never_names_itself(wheel):
    """Someone else may have the name on PyPI."""
    with zipfile.ZipFile(wheel) as packed:
        [about] = [packed.read(name) for name in packed.namelist() if name.endswith("/METADATA")]
    assert b"Requires-Dist: numpy" in about
    assert b"Requires-Dist: heatlib" not in about


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    """A folder, and its address on the loopback."""
    folder = tmp_path_factory.mktemp("served")
    handler = functools.partial(SimpleHTTPRequestHandler, directory=folder)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as serving:
        threading.Thread(target=serving.serve_forever, daemon=True).start()
        yield folder, f"http://127.0.0.1:{serving.server_port}"
        serving.shutdown()


@pytest.fixture(scope="module")
def published(wheel, server, tmp_path_factory):
    """Install the course by a route, once, and serve the site that it builds. Return its command."""

    @functools.cache
    def publish(route):
        # The pip that comes with Python 3.11 refuses a git URL that names no host.
        repository = "git+" + book.ROOT.as_uri().replace("file://", "file://localhost", 1)
        source = wheel.as_uri() if route == "wheel" else repository
        folder, (served, url) = tmp_path_factory.mktemp(route), server
        heatcourse = install(f"heatlib[book] @ {source}", folder) / "heatcourse"
        # Both routes install the same files, so one whole build is enough.
        preview = ["--only", "wall-balance"] if route == "git" else []
        where = ["--out", served / route, "--url", f"{url}/{route}"]
        run(heatcourse, "build", *where, *preview, cwd=folder)
        return heatcourse

    return publish


@pytest.mark.parametrize("route", ["wheel", "git"])
def test_the_installed_command_builds_writes_and_assigns(route, published, server, tmp_path):
    heatcourse, site = published(route), server[0] / route
    assert (site / "index.html").exists()
    assert "hc-explorer" in (site / "chapters/conduction/wall-balance.html").read_text("utf-8")

    run(heatcourse, "notebooks", "mine", cwd=tmp_path)
    assert len(list((tmp_path / "mine").glob("*.ipynb"))) == len(book.pages())

    (tmp_path / "roster.csv").write_text("id\n007\n")
    options = ["--roster", "roster.csv", "--seed", "a long private seed", "--out", "week1"]
    run(heatcourse, "assign", "wall-balance.kiln-lining", *options, cwd=tmp_path)
    assert (tmp_path / "week1/students/007.ipynb").exists()


def test_a_downloaded_notebook_installs_the_course_and_runs(
    published, server, wheel, tmp_path, monkeypatch
):
    heatcourse, site = published("git"), f"{server[1]}/git"
    programs = install("ipykernel", tmp_path)
    run(
        programs / "python",
        "-m",
        "ipykernel",
        "install",
        "--sys-prefix",
        "--name=bare",
        cwd=tmp_path,
    )
    monkeypatch.setenv("JUPYTER_PATH", str(tmp_path / "env/share/jupyter"))
    monkeypatch.setenv("PIP_CONSTRAINT", str(tmp_path / "pins.txt"))

    def executed(notebook):
        limits = {"timeout": 1200, "startup_timeout": 180, "iopub_timeout": 180}
        NotebookClient(notebook, kernel_name="bare", **limits).execute(cwd=tmp_path)
        return json.dumps([cell.get("outputs") for cell in notebook.cells])

    with urlopen(f"{site}/notebooks/03-wall-balance.ipynb") as response:
        chapter = nbformat.reads(response.read().decode(), 4)
    first = chapter.cells[0].source
    astray = [programs / "python", "-c", first.replace(site, f"{site}/moved")]
    failed = subprocess.run(astray, cwd=tmp_path, capture_output=True, text=True)
    assert f"could not be installed from {site}/moved/" in failed.stderr and "404" in failed.stderr

    shown = executed(chapter)
    assert "Installed." in shown and "jupyter.widget-view" in shown and '"stderr"' not in shown
    listed = json.loads(run(programs / "pip", "list", "--format=json", cwd=tmp_path))
    assert not {p["name"].lower() for p in listed} & {"jupyter-book", "jupyterlab", "sphinx"}
    assert run(programs / "python", "-c", first, cwd=tmp_path) == ""

    (tmp_path / "roster.csv").write_text("id\n007\n")
    options = ["--roster", "roster.csv", "--seed", "a long private seed", "--out", "week1"]
    run(heatcourse, "assign", "wall-balance.kiln-lining", *options, "--url", site, cwd=tmp_path)
    shown = executed(nbformat.read(tmp_path / "week1/students/007.ipynb", 4))
    assert "Not answered yet" in shown and "Installing" not in shown

    # An older copy with other code, which the kernel has already loaded.
    run(programs / "pip", "install", "--quiet", "--no-deps", wheel, cwd=tmp_path)
    [module] = tmp_path.glob("env/lib/*/site-packages/heatlib/fin.py")
    module.write_text("OLD = True\n")
    script = f"import heatlib.fin\n{first}\nimport heatlib.fin\nprint(hasattr(heatlib.fin, 'OLD'))"
    assert run(programs / "python", "-c", script, cwd=tmp_path).endswith("\nFalse\n")
