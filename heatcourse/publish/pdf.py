"""Typeset the book."""

import re
import shutil
import subprocess
from collections.abc import Sequence
from pathlib import Path

from heatcourse.common.errors import CourseError
from heatcourse.publish.build import jupyter_book, workshop

NAME = "heat-transfer"
PACKAGES = (
    "latexmk texlive-xetex texlive-latex-extra texlive-fonts-recommended texlive-fonts-extra "
    "fonts-freefont-otf tex-gyre"
)
_ADVICE = (
    f"On Debian or Ubuntu, run\n    sudo apt-get install {PACKAGES}\n"
    "Elsewhere, install a full TeX Live or MacTeX."
)
# A line may reach this far into the margin, in points. The margin is 68.
_MOST_OVERHANG = 8


def faults(log: str) -> list[str]:
    """Return what LaTeX let pass but a reader would see: overhanging boxes and lost characters."""
    found = re.findall(r"^Missing character: .*|^LaTeX Warning: .* undefined .*", log, re.MULTILINE)
    boxes = re.finditer(r"^Overfull \\[hv]box \(([\d.]+)pt too .*\n.*", log, re.MULTILINE)
    return sorted(set(found)) + [box[0] for box in boxes if float(box[1]) > _MOST_OVERHANG]


def typeset(out: Path | None, only: Sequence[str] = (), *, verbose: bool = False) -> Path:
    """Run every chapter for print, and return the PDF."""
    if missing := [tool for tool in ("latexmk", "xelatex") if not shutil.which(tool)]:
        raise CourseError(f"the PDF needs LaTeX, and {missing[0]} is not installed. {_ADVICE}")
    built = workshop(out) / "_build"
    # Print has outputs of its own, so it must not share the site's cache of pages.
    folder = jupyter_book(built / "print", "latex", only, verbose=verbose)
    print("Running LaTeX.", flush=True)
    options = ["-norc", "-g", "-xelatex", "-interaction=nonstopmode", "-halt-on-error"]
    done = subprocess.run(["latexmk", *options, f"{NAME}.tex"], cwd=folder, capture_output=True)
    log = folder / f"{NAME}.log"
    text = log.read_text(encoding="utf-8", errors="replace") if log.exists() else ""
    if done.returncode:
        cause = "\n".join(re.findall(r"^!.*(?:\n.*){0,4}", text, re.MULTILINE)[:1])
        advice = f"\n{_ADVICE}" if re.search("not found|cannot be found", cause) else ""
        raise CourseError(f"LaTeX failed: see {log}\n{cause}{advice}")
    if found := faults(text):
        raise CourseError("\n".join([f"{folder / NAME}.pdf has faults:", *found]))
    return Path(shutil.copy(folder / f"{NAME}.pdf", out or built)).resolve()
