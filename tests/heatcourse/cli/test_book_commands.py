import json
import subprocess
import sys

import pytest

from heatcourse.common import book
from heatcourse.publish import pdf


def heatcourse(*arguments, **options):
    command = [sys.executable, "-m", "heatcourse", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, **options)


def test_exercises_are_listed():
    rows = json.loads(heatcourse("exercises", "--chapter", 3, "--json").stdout)
    assert {row["chapter"] for row in rows} == {3}
    assert rows[0] == {
        "id": "wall-balance.kiln-lining",
        "chapter": 3,
        "kind": "numeric",
        "points": 2,
        "title": "Is the kiln still warming up?",
    }
    assert "wall-balance.rod-storage" in heatcourse("exercises", "--chapter", 3).stdout


def test_a_private_bank_is_listed():
    listed = heatcourse("exercises", "--bank", book.ROOT / "docs/examples/private_bank.py").stdout
    assert "exam.cold-store" in listed
    assert "wall-balance" not in listed


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["exercises", "--chapter", 99], f"the chapters are 1 to {len(book.chapters())}"),
        (["build", "--only", "nowhere"], "no page 'nowhere'"),
        (["build", "--out", "."], "holds other files"),
        (["build", "--out", "new", "--url", "example.org"], "does not begin with https://"),
        (["build", "--out", "new", "--repository", "a/b/c"], "as owner/name"),
        (["build", "--pdf", "--url", "https://example.org"], "not --pdf"),
        (["notebooks", "new", "--url", ""], "does not begin with https://"),
        (["notebooks", "mine.txt"], "mine.txt"),
    ],
)
def test_a_mistake_gets_one_line_and_changes_nothing(tmp_path, arguments, cause):
    (tmp_path / "mine.txt").write_text("mine")
    done = heatcourse(*arguments, cwd=tmp_path)
    assert done.returncode == 1
    assert cause in done.stderr
    assert done.stderr.count("\n") == 1
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("mine.txt", "mine")]


def test_without_latex_the_packages_are_named(tmp_path):
    done = heatcourse("build", "--pdf", cwd=tmp_path, env={"PATH": str(tmp_path)})
    assert done.returncode == 1
    assert f"apt-get install {pdf.PACKAGES}" in done.stderr


def test_ci_installs_the_packages_that_the_message_names():
    assert set(pdf.PACKAGES.split()) <= set((book.ROOT / ".ci/run").read_text().split())


def test_an_overhang_or_a_lost_character_is_a_fault_of_the_pdf():
    log = (
        "Overfull \\hbox (2.1pt too wide) in paragraph\nslight\n"
        "Overfull \\hbox (90.5pt too wide) in paragraph\na wide table\n"
        "Missing character: There is no ✓ in font\n"
    )
    assert [fault[-12:] for fault in pdf.faults(log)] == ["no ✓ in font", "a wide table"]
