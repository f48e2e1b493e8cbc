"""Time ``assign`` and ``grade`` on whole classes, beside nbgrader's ``autograde``.

Each figure is for the whole command in a fresh process, with its imports.
"""

import csv
import json
import os
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from heatcourse import bank
from heatcourse.classroom import sheet

CLASSES = (300, 3000)
NBGRADER_CLASSES = (1, 5)
HEATCOURSE = (sys.executable, "-c", "from heatcourse.cli import main; main()")
NBGRADER = (sys.executable, "-m", "nbgrader")
# A child inherits its parent's peak memory, so a small process stands between.
STOPWATCH = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], check=True, stdout=sys.stderr)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
peak = used.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
print(time.perf_counter() - start, used.ru_utime + used.ru_stime, peak)
"""


def measure(folder: Path, *command: str) -> list[float]:
    """Return a command's wall time and CPU time in s, and its peak memory in MB."""
    path = os.pathsep.join([os.path.dirname(sys.executable), os.environ["PATH"]])
    done = subprocess.run(
        [sys.executable, "-c", STOPWATCH, *command],
        cwd=folder,
        capture_output=True,
        text=True,
        env=os.environ | {"PATH": path},
    )
    if done.returncode:
        raise RuntimeError(done.stderr)
    return [float(figure) for figure in done.stdout.split()]


def rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def answer(folder: Path) -> None:
    """Zip every notebook as a run would leave it. Every third student gets each sign wrong.

    A quarter each answer with text, with text in another spelling, with a number and with a variable.
    """
    key: dict[str, list[dict[str, str]]] = {}
    for row in rows(folder / "hw" / "key.csv"):
        key.setdefault(row["student"], []).append(row)
    with zipfile.ZipFile(folder / "submissions.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for n, (student, parts) in enumerate(key.items()):
            notebook = json.loads((folder / "hw" / "students" / f"{student}.ipynb").read_bytes())
            cells = [cell for cell in notebook["cells"] if "sheet.number(" in cell["source"]]
            for cell, row in zip(cells, parts, strict=True):
                value = repr(float(f"{float(row['value']) * (1 if n % 3 else -1):.6g}"))
                shown = f"{value} {row['unit']}".strip()
                typed = (shown, value + row["unit"].replace("²", "^2"), value, value)[n % 4]
                given = (f'"{typed}"', f'"{typed}"', value, "q")[n % 4]
                working = f"q = {value}\n" if given == "q" else ""
                cell["source"] = working + cell["source"].replace('""', given, 1)
                record = notebook["metadata"]["heatcourse"] | {
                    "exercise": row["exercise"],
                    "part": row["part"],
                    "answer": typed,
                    "cell": sheet.digest(cell["source"]),
                }
                data = {"text/plain": f"Recorded: {shown}.", sheet.MIME: record}
                cell["outputs"] = [{"output_type": "display_data", "metadata": {}, "data": data}]
            archive.writestr(f"upload_{n}_{student}.ipynb", json.dumps(notebook, indent=1))


def ours(folder: Path, ids: list[str], size: int) -> None:
    roster = "".join(f"s{n:06d},Student {n}\n" for n in range(size))
    (folder / "roster.csv").write_text(f"id,name\n{roster}")
    options = ("--roster", "roster.csv", "--seed", "bench", "--out", "hw")
    show("heatcourse assign", size, measure(folder, *HEATCOURSE, "assign", *ids, *options))
    answer(folder)
    show("heatcourse grade", size, measure(folder, *HEATCOURSE, "grade", "hw", "submissions.zip"))
    full = [row["total"] == row["out_of"] for row in rows(folder / "grades.csv")]
    if full != [bool(n % 3) for n in range(size)]:
        raise RuntimeError("the grades are wrong")


def theirs(folder: Path, ids: list[str], size: int) -> list[float]:
    measure(folder, *HEATCOURSE, "nbgrader", *ids, "--course", ".", "--name", "hw")
    measure(folder, *NBGRADER, "generate_assignment", "hw")
    for n in range(size):
        (handed_in := folder / "submitted" / f"s{n}" / "hw").mkdir(parents=True)
        (handed_in / "hw.ipynb").write_bytes((folder / "source" / "hw" / "hw.ipynb").read_bytes())
    figures = measure(folder, *NBGRADER, "autograde", "hw")
    measure(folder, *NBGRADER, "export")
    if [row["score"] == row["max_score"] for row in rows(folder / "grades.csv")] != [True] * size:
        raise RuntimeError("nbgrader's grades are wrong")
    show("nbgrader autograde", size, figures)
    return figures


def show(command: str, size: int, figures: list[float]) -> None:
    wall, cpu, peak = figures
    print(f"{command:<20}{size:>9}{wall:>9.1f}{cpu:>9.1f}{peak:>9.0f}{1000 * wall / size:>14.1f}")


def main() -> None:
    """Print the table."""
    ids = [
        e.id
        for e in bank.chapter("wall-balance") + bank.chapter("boundary-conditions")
        if e.kind == "numeric"
    ][:5]
    print(f"A class does {', '.join(ids)}\n")
    print(f"{'':<20}{'students':>9}{'wall, s':>9}{'CPU, s':>9}{'peak, MB':>9}{'ms a student':>14}")
    for size in CLASSES:
        with tempfile.TemporaryDirectory() as folder:
            ours(Path(folder), ids, size)
    times = []
    for size in NBGRADER_CLASSES:
        with tempfile.TemporaryDirectory() as folder:
            times.append(theirs(Path(folder), ids, size))
    more = NBGRADER_CLASSES[1] - NBGRADER_CLASSES[0]
    wall, cpu, _ = ((many - few) / more for few, many in zip(*times, strict=True))
    print(f"\nEach further submission takes nbgrader {wall:.1f} s ({cpu:.1f} s of CPU).")


if __name__ == "__main__":
    main()
