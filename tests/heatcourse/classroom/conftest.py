import csv
import json
import shutil
from pathlib import Path

import pytest
import typer
from typer.testing import CliRunner

from heatcourse.cli import classroom_commands

ROOT = Path(__file__).parents[3]
MARKED = ["exam.cold-store", "exam.bearing", "exam.bench"]
ROSTER = "id,name\n007,Zoë Example\n012,José Muestra\nab3,Sam Sample\n"


class Office:
    """An instructor's folder, with the commands and what a student would do by hand."""

    bank = ROOT / "docs" / "examples" / "private_bank.py"
    seed = "quince-and-medlar"

    def __init__(self, folder):
        self.folder = folder
        self.app = typer.Typer()
        for command in (
            classroom_commands.assign,
            classroom_commands.grade,
            classroom_commands.nbgrader,
        ):
            self.app.command()(command)

    def run(self, *arguments):
        result = CliRunner().invoke(self.app, list(map(str, arguments)), catch_exceptions=False)
        assert result.exit_code == 0, result.output
        return result.output

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        content = json.dumps(content) if isinstance(content, dict) else content
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def assign(self, *flags, ids=(*MARKED, "exam.shell"), roster=ROSTER, out="hw", seed=seed):
        given = ("--roster", self.write("roster.csv", roster), "--bank", self.bank)
        return self.run("assign", *ids, *given, "--seed", seed, "--out", self.folder / out, *flags)

    def grade(self, *arguments):
        out = self.folder / "grades.csv"
        return self.run("grade", self.folder / "hw", *arguments, "--out", out)

    def rows(self, name):
        with (self.folder / name).open(encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file))

    def totals(self):
        return {row["student"]: row["total"] for row in self.rows("grades.csv")}

    def notes(self):
        return [(row["kind"], row["student"]) for row in self.rows("grades-notes.csv")]

    def text(self, name):
        return (self.folder / name).read_text(encoding="utf-8")

    def key(self, student, out="hw"):
        rows = [row for row in self.rows(f"{out}/key.csv") if row["student"] == student]
        return {row["part"]: f"{row['value']} {row['unit']}".strip() for row in rows}

    def notebook(self, student, answers=None, **code):
        """Return a notebook with answers typed in, but not run. ``code`` goes in unquoted."""
        notebook = json.loads(self.text(f"hw/students/{student}.ipynb"))
        answers = self.key(student) if answers is None else answers
        for part, answer in ({p: json.dumps(a) for p, a in answers.items()} | code).items():
            cell = self.cell(notebook, part)
            cell["source"] = cell["source"].replace('answer = ""', f"answer = {answer}")
        return notebook

    @staticmethod
    def cell(notebook, part):
        call = "sheet.choice(" if part == "choice" else f'"{part}", answer'
        (cell,) = [cell for cell in notebook["cells"] if call in cell["source"]]
        return cell


@pytest.fixture
def office(tmp_path):
    """An empty office."""
    return Office(tmp_path)


@pytest.fixture(scope="session")
def _assigned(tmp_path_factory):
    office = Office(tmp_path_factory.mktemp("assigned"))
    office.assign()
    return office.folder


@pytest.fixture
def assigned(tmp_path, _assigned):
    """An office in which three students have been set five marks' worth, and a derivation."""
    shutil.copytree(_assigned, tmp_path, dirs_exist_ok=True)
    return Office(tmp_path)
