"""Read the answers out of a notebook. It is only ever JSON and text here: nothing in it is run.

An answer written out in its cell counts as it stands, whether or not the cell was run since: it
is what the student last saw. An answer that Python works out counts as the cell's output recorded it.
"""

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from heatcourse.classroom.files import limits
from heatcourse.classroom.model.assignment import Slot
from heatcourse.classroom.model.keys import CHOICE, CODE
from heatcourse.classroom.sheet import MIME, VERSION, digest
from heatcourse.common.errors import CourseError

TYPED = "typed but not run, so marked as typed"
EDITED = "changed since the cell last ran, so marked as it was then"
LOST = "worked out in a cell that was not run or that failed, so there is no answer to mark"
TWICE = "answered differently in two cells, so the lower cell is marked"

_LONGEST_CELL = 20_000
_SHEET = re.compile(r'AnswerSheet\(\s*student=("(?:[^"\\\n]|\\.){1,300}"),\s*paper="(\w+)"')
_CALL = re.compile(
    r"""^sheet\.(?:number\(\s*["']([\w.-]+)["'],\s*["'](\w+)["']|choice\(\s*["']([\w.-]+)["'])"""
    r""",\s*("[^"\n]*"|'[^'\n]*'|[^,\n]+),""",
    re.MULTILINE,
)
_WRITTEN = re.compile(
    r"""(?:"((?:[^"\\]|\\u[0-9a-fA-F]{4})*)"|'([^'\\]*)'|([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)"""
    # The rest are slips that Python rejects, but that leave no doubt: “120 kW” and 120 kW.
    r"""|[“”‘]([^“”’]*)[“”’]|([-+]?\d[\d.eE+-]* +(?!(?:if|in|or|and|is)\b)[^\W\d][^#"']*|"""
    r"""[-+]?\d[\d.]* *°[CF]))\s*;?\s*(?:#.*)?"""
)
_WORK = re.compile(r"^# Answer to ([\w.-]+) \(keep this line\)\n?", re.MULTILINE)


@dataclass
class Recorded:
    """Whose notebook it is, its answers, and any doubt about each."""

    student: str = ""
    paper: str = ""
    answers: dict[Slot, str] = field(default_factory=dict)
    doubts: dict[Slot, str] = field(default_factory=dict)
    ran: bool = False


def read_notebook(data: bytes) -> Recorded:
    """Return what a notebook holds, or raise CourseError if it is not a notebook."""
    brackets = data.count(b"[") + data.count(b"{")
    limits.check_count("it", brackets, limits.NOTEBOOK_BRACKETS, "brackets")
    try:
        notebook = json.loads(data.decode(json.detect_encoding(data), errors="replace"))
        cells = [cell for cell in notebook["cells"] if cell["cell_type"] == "code"]
    except (ValueError, LookupError, TypeError, RecursionError):
        cause = "it is not a notebook, or is cut short" if data.strip() else "it is empty"
        raise CourseError(cause) from None
    found = Recorded()
    identities = [_mapping(_mapping(notebook.get("metadata")).get("heatcourse"))]
    for cell in cells:
        source = _joined(cell.get("source"))
        records = list(_records(cell))
        found.ran |= bool(records)
        _read_cell(found, source, records)
        identities += [*records[:1], *_declared(source)]
    identities = [i for i in identities if isinstance(i.get("student"), str)]
    if any(isinstance(v := i.get("version"), int) and v > VERSION for i in identities):
        raise CourseError("it was made by a newer heatcourse than this one")
    if identities:
        found.student, found.paper = identities[0]["student"], str(identities[0].get("paper"))
    if others := sorted({i["student"][:100] for i in identities if i["student"] != found.student}):
        for slot in found.answers:
            found.doubts.setdefault(slot, f"in a notebook with cells from that of {others[0]}")
    return found


def _mapping(value: Any) -> Mapping[str, Any]:
    return value if isinstance(value, dict) else {}


def _joined(source: Any) -> str:
    lines = source if isinstance(source, list) else [source]
    return "".join(line for line in lines if isinstance(line, str)).replace("\r\n", "\n")


def _declared(source: str) -> Iterator[Mapping[str, Any]]:
    """Yield the identity in the first cell, which outlasts a front end that drops metadata."""
    if found := _SHEET.search(source[:_LONGEST_CELL]):
        try:
            yield {"student": json.loads(found[1]), "paper": found[2]}
        except ValueError:
            return


def _records(cell: Mapping[str, Any]) -> Iterator[Mapping[str, Any]]:
    outputs = cell.get("outputs")
    for output in outputs if isinstance(outputs, list) else ():
        record = _mapping(_mapping(_mapping(output).get("data")).get(MIME))
        if all(isinstance(record.get(name), str) for name in ("exercise", "part", "answer")):
            yield record


def _written(source: str, ran: bool) -> Iterator[tuple[Slot, str | None]]:
    """Yield each part that a cell answers, with the answer if it is written out there."""
    for call in _CALL.finditer(source):
        slot = (call[1], call[2]) if call[1] else (call[3], CHOICE)
        given = call[4].strip()
        if given == "answer":
            above = source[max(call.start() - 2000, 0) : call.start()].splitlines()
            lines = [line for line in above if line.strip() and not line.lstrip().startswith("#")]
            assigned = re.fullmatch(r"answer *= *(.*)", lines[-1].rstrip()) if lines else None
            given = assigned[1] if assigned else ""
        if slot[1] == CHOICE and re.fullmatch(r"[A-Z]\s*(#.*)?", given) and not ran:
            yield slot, given[0]
        elif len(given) < 300 and (written := _WRITTEN.fullmatch(given)):
            text = "".join(filter(None, written.groups()))
            yield slot, re.sub(r"\\u([0-9a-fA-F]{4})", lambda m: chr(int(m[1], 16)), text).strip()
        else:
            yield slot, None


def _read_cell(found: Recorded, source: str, records: list[Mapping[str, Any]]) -> None:
    tail = source[-_LONGEST_CELL:]
    if work := _WORK.search(source):
        found.answers[work[1], CODE] = source[work.end() :][:_LONGEST_CELL].strip()
    written = dict(_written(tail, any(record["answer"] for record in records)))
    recorded = {(record["exercise"], record["part"]): record for record in records}
    now = digest(source) if records else ""
    for slot in written | recorded:
        typed, record = written.get(slot), recorded.get(slot)
        answer = record["answer"][:200] if record else ""
        current = record is not None and record.get("cell") in (now, "", None)
        if typed:
            doubt = "" if _same(typed, answer) else TYPED
            answer = typed
        elif current:
            doubt = ""
        elif answer:
            doubt = EDITED
        else:
            doubt = LOST if typed is None else ""
        earlier = found.answers.get(slot)
        if answer or not earlier:
            found.answers[slot] = answer
            found.doubts.pop(slot, None)
            if doubt := TWICE if earlier and earlier != answer else doubt:
                found.doubts[slot] = doubt


def _same(typed: str, recorded: str) -> bool:
    try:
        return float(typed) == float(recorded)
    except ValueError:
        return typed == recorded
