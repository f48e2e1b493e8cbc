"""Time a clean build of the site, each page within it, and rebuilds after one edit.

It works on a copy of the book. The peer is plain Jupyter Book, which runs the pages one by one, so
that its time is at least the sum of theirs.
"""

import re
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from heatcourse.common import book


def build(folder: Path) -> tuple[float, dict[str, float]]:
    """Return the whole command's wall time, and that of each page that it ran."""
    start = time.perf_counter()
    command = [sys.executable, "-m", "heatcourse", "build"]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    if done.returncode:
        raise RuntimeError(done.stdout[-2000:] + done.stderr[-2000:])
    ran = re.findall(r"ran (\S+) in ([\d.]+) s", done.stdout)
    return time.perf_counter() - start, {name: float(seconds) for name, seconds in ran}


def main() -> None:
    """Print the times."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for part in ("chapters", "heatcourse", "heatlib"):
            shutil.copytree(book.ROOT / part, folder / part)
        for part in ("_config.yml", "_toc.yml", "pyproject.toml"):
            shutil.copy(book.ROOT / part, folder)

        seconds, pages = build(folder)
        print(
            f"Clean build: {seconds:.0f} s. Its pages ran for {sum(pages.values()):.0f} s in all:"
        )
        order = sorted(pages, key=pages.__getitem__, reverse=True)
        for page in order:
            print(f"{pages[page]:6.1f} s  {page}")

        print(f"Rebuild with no change: {build(folder)[0]:.1f} s")
        slowest = folder / f"{order[0]}.md"
        for what, old, new in [
            ("prose", "\n## ", "\nOne more sentence.\n\n## "),
            ("code", "import heatcourse as hc\n", "import heatcourse as hc  # edited\n"),
        ]:
            slowest.write_text(slowest.read_text("utf-8").replace(old, new, 1), "utf-8")
            seconds, pages = build(folder)
            print(
                f"Rebuild after editing the slowest page's {what}: {seconds:.1f} s, ran {len(pages)}"
            )
        for module in ("heatlib/fin.py", "heatcourse/classroom/grade/grading.py"):
            with (folder / module).open("a", encoding="utf-8") as file:
                file.write("# edited\n")
            seconds, pages = build(folder)
            print(f"Rebuild after editing {module}: {seconds:.1f} s, ran {len(pages)}")
