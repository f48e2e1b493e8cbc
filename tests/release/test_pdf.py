import re
import subprocess
import sys

import pytest

from heatcourse import bank
from heatcourse.common import book

pytestmark = pytest.mark.release


def test_the_whole_book_is_typeset_within_its_margins(need):
    need("latexmk")
    command = [sys.executable, "-m", "heatcourse", "build", "--pdf"]
    done = subprocess.run(command, cwd=book.ROOT, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr[-4000:]

    reader = [need("pdftotext"), "-bbox", book.ROOT / "_build/heat-transfer.pdf", "-"]
    boxes = subprocess.run(reader, capture_output=True, text=True, errors="replace").stdout
    words = re.findall(r'<word xMin="([-\d.]+)" \S+ xMax="([-\d.]+)" \S+">(.*)</word>', boxes)
    # A4 is 595 points wide, and the margins are 68.
    assert [word for left, right, word in words if float(left) < 50 or float(right) > 545] == []

    text = " ".join(word for *_, word in words)
    assert text.count("As it opens") >= len(book.chapters())
    for exercise in bank.everything():
        assert text.count(f"Exercise {bank.number(exercise)}. ") == 2, "set once and solved once"
