"""The package as users install it, outside any checkout. These tests download its dependencies."""

import json
import subprocess
import sys

import pytest

from heatcourse.common import book

pytestmark = pytest.mark.release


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


@pytest.mark.parametrize("route", ["wheel", "git"])
def test_the_installed_command_builds_writes_and_assigns(route, wheel, tmp_path):
    # The pip that comes with Python 3.11 refuses a git URL that names no host.
    repository = "git+" + book.ROOT.as_uri().replace("file://", "file://localhost", 1)
    source = wheel.as_uri() if route == "wheel" else repository
    heatcourse = install(f"heatlib[book] @ {source}", tmp_path) / "heatcourse"

    # Both routes install the same files, so one whole build is enough.
    preview = ["--only", "wall-balance"] if route == "git" else []
    run(heatcourse, "build", "--out", "site", *preview, cwd=tmp_path)
    assert (tmp_path / "site/index.html").exists()
    assert "hc-explorer" in (tmp_path / "site/chapters/conduction/wall-balance.html").read_text(
        "utf-8"
    )

    run(heatcourse, "notebooks", "mine", cwd=tmp_path)
    assert len(list((tmp_path / "mine").glob("*.ipynb"))) == len(book.pages())

    (tmp_path / "roster.csv").write_text("id\n007\n")
    options = ["--roster", "roster.csv", "--seed", "a long private seed", "--out", "week1"]
    run(heatcourse, "assign", "wall-balance.kiln-lining", *options, cwd=tmp_path)
    assert (tmp_path / "week1/students/007.ipynb").exists()
