"""Read the answers out of a notebook. It is only ever JSON and text here: nothing in it is run.

An answer written out in its cell counts as it stands, whether or not the cell was run since: it
is what the student last saw. An answer that Python works out counts as the cell's output recorded it.
:mod:`heatcourse.classroom.collect.strays` weighs what is written anywhere else.
"""

import functools
import json
import re
from collections import ChainMap
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from heatcourse.classroom.collect import cell_text
from heatcourse.classroom.collect.cell_text import LONGEST_CELL, Written
from heatcourse.classroom.files import limits
from heatcourse.classroom.model import choices
from heatcourse.classroom.model.assignment import Slot
from heatcourse.classroom.model.keys import CHOICE, CODE
from heatcourse.classroom.sheet import MIME, VERSION, digest, told_unit
from heatcourse.common.errors import CourseError
from heatcourse.marking import numbers

TYPED = "typed but not run, so marked as typed"
EDITED = "changed since the cell last ran, so marked as it was then"
LOST = "worked out in Python, but no result was recorded, so it cannot be marked"
TWICE = "answered differently in two cells, so the lower cell is marked"
COMMA = "typed with a comma and no quotation marks, and marked as one number"
STALE = "left over from another part, since this cell sets no `answer`, so it is not marked"
NOT_ONE = "not one number, so it cannot be marked"
NO_UNIT = "its cell's unit is worked out and was not recorded, so the question's is taken"

_SHEET = re.compile(r'AnswerSheet\(\s*student=("(?:[^"\\\n]|\\.){1,300}"),\s*paper="(\w+)"')
# The cell as it was handed out, with its answer as text, a number or a formula, and working above.
_USUAL = re.compile(
    r"(?P<working>(?:(?!answer)[^\n]*\n){0,50})"
    r'answer = (?:"(?P<text>[^"\\\n]{0,150})"'
    r"|(?P<number>-?[0-9]{1,20}\.?[0-9]{0,20}(?:e-?[0-9]{1,3})?)"
    r"|(?P<formula>[A-Za-z][\w.()*/+ -]{0,150}?))(?: *# *(?P<comment>.{0,60}))?\nsheet\.(?:"
    r'number\("(?P<id>[\w.-]+)", "(?P<part>\w+)", answer, unit="(?P<unit>[^"\\\n]{0,60})"'
    r'(?:, temperature=True)?|choice\("(?P<choice>[\w.-]+)", answer, options=[0-9]+)\)\s*'
)
_NOT_WORKING = re.compile(r"""(?i)a[nw][nsw]|sheet|unit|part|["']""")
_FLOAT = re.compile(r"-?[0-9][0-9.e+-]*")
_NAMES_ANSWER = re.compile(r"(?m)^[^#\n]*\banswer\b")
# How many cells are searched for the source of a value.
_NEAR = 30
_ARITHMETIC = re.compile(r"(?=.*[0-9])(?:[-+*/^(). 0-9]|(?<=[0-9.])[eE])+")


class Cell(NamedTuple):
    """A cell of any kind, with the answers that its outputs record."""

    code: bool
    id: Any
    source: str
    records: list[Mapping[str, Any]]


class Answer(NamedTuple):
    """What one cell gives for one part. With no text, ``quote`` is what the student wrote.

    ``unit`` is the cell's, if it is known. ``python`` says that the text is a number of Python's,
    whose point is a decimal point. ``borrowed`` says that its cell took it from some other cell.
    """

    text: str = ""
    doubt: str = ""
    unit: str | None = None
    python: bool = False
    quote: str = ""
    borrowed: bool = False


@dataclass
class Recorded:
    """Whose notebook it is, its answers, and any doubt about each.

    ``given`` holds all that was found for each part, with the index of its cell. ``usual`` gives
    the part of each cell that is as it was handed out, but for its answer and some working.
    ``remarks`` quote what else was written for a part that has its answer.
    """

    student: str = ""
    paper: str = ""
    answers: dict[Slot, str] = field(default_factory=dict)
    doubts: dict[Slot, str] = field(default_factory=dict)
    ran: bool = False
    cells: list[Cell] = field(default_factory=list)
    given: dict[Slot, list[tuple[int, Answer]]] = field(default_factory=dict)
    chosen: dict[Slot, Answer] = field(default_factory=dict)
    usual: dict[int, Slot] = field(default_factory=dict)
    remarks: dict[Slot, str] = field(default_factory=dict)

    def keep(self, slot: Slot, answer: Answer) -> None:
        """Take this as the part's answer, in place of any other."""
        self.chosen[slot], self.answers[slot] = answer, answer.text
        if answer.doubt:
            self.doubts[slot] = answer.doubt
        else:
            self.doubts.pop(slot, None)

    def offer(self, cell: int, slot: Slot, answer: Answer) -> None:
        """Take a lower cell's answer, unless it would displace one that says more."""
        self.given.setdefault(slot, []).append((cell, answer))
        earlier = self.chosen.get(slot)
        if earlier and earlier.text and answer.text:
            alike = same(earlier.text, answer.text) and earlier.unit == answer.unit
            self.keep(slot, answer if alike else answer._replace(doubt=TWICE))
        elif not earlier or answer.text or (answer.quote and not earlier.text):
            self.keep(slot, answer)

    def known(self, source: str) -> Mapping[str, str]:
        """Return the right side of each name that is set just once: here, or else anywhere."""
        return ChainMap(cell_text.constants([source]), self._constants)

    @functools.cached_property
    def _constants(self) -> dict[str, str]:
        return cell_text.constants([c.source[-LONGEST_CELL:] for c in self.cells if c.code])

    def unit(self, argument: str, above: str = "") -> str | None:
        """Return the unit that a call's argument spells out, or names in a variable."""
        if argument.isidentifier():
            assigned = cell_text.last_assignment(above, argument)
            argument = assigned[0] if assigned else self._constants.get(argument, "")
        found = cell_text.written(argument)
        return found.text[:60] if found else None


def read_notebook(data: bytes) -> Recorded:
    """Return what a notebook holds, or raise CourseError if it is not a notebook."""
    if len(data) > limits.NOTEBOOK_BRACKETS:
        brackets = data.count(b"[") + data.count(b"{")
        limits.check_count("it", brackets, limits.NOTEBOOK_BRACKETS, "brackets")
    try:
        notebook = json.loads(data.decode(json.detect_encoding(data), errors="replace"))
        found = Recorded(cells=[_cell(cell) for cell in notebook["cells"]])
    except (ValueError, LookupError, TypeError, RecursionError):
        cause = "it is not a notebook, or is cut short" if data.strip() else "it is empty"
        raise CourseError(cause) from None
    identities = [_mapping(_mapping(notebook.get("metadata")).get("heatcourse"))]
    for n, cell in enumerate(found.cells):
        work = "# Answer to " in cell.source and cell_text.WORK.search(cell.source)
        if work and (cell.code or (work[1], CODE) not in found.answers):
            found.keep((work[1], CODE), Answer(cell.source[work.end() :][:LONGEST_CELL].strip()))
        if cell.code and not _read_usual(found, n) and (cell.records or "(" in cell.source):
            for slot, answer in _read_edited(found, n):
                found.offer(n, slot, answer)
        if cell.records:
            found.ran = True
            identities.append(cell.records[0])
        if "AnswerSheet(" in cell.source:
            identities += _declared(cell.source)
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
    if not isinstance(source, str):
        lines = source if isinstance(source, list) else []
        source = "".join([line for line in lines if isinstance(line, str)])
    return source.replace("\r\n", "\n")


def _cell(cell: Mapping[str, Any]) -> Cell:
    code = cell["cell_type"] == "code"
    records = _records(cell.get("outputs")) if code else []
    return Cell(code, cell.get("id"), _joined(cell.get("source")), records)


def _declared(source: str) -> Iterator[Mapping[str, Any]]:
    """Yield the identity in the first cell, which outlasts a front end that drops metadata."""
    if found := _SHEET.search(source[:LONGEST_CELL]):
        try:
            yield {"student": json.loads(found[1]), "paper": found[2]}
        except ValueError:
            return


def _records(outputs: Any) -> list[Mapping[str, Any]]:
    """Return each record, with the unit in which the cell said that it was recorded."""
    found: list[Mapping[str, Any]] = []
    for output in outputs if isinstance(outputs, list) else ():
        data = _mapping(_mapping(output).get("data"))
        match record := _mapping(data.get(MIME)):
            case {"exercise": str(), "part": str(part), "answer": str()}:
                told = None if part == CHOICE else told_unit(_joined(data.get("text/plain")))
                found.append({**record, "unit": told})
    return found


def _read_usual(found: Recorded, n: int) -> bool:
    """Read a cell that is filled in as it asks, and agrees with its output. Most are."""
    records = found.cells[n].records
    if len(records) > 1 or not (usual := _USUAL.fullmatch(found.cells[n].source)):
        return False
    if _NOT_WORKING.search(usual["working"]) or (usual["choice"] and usual["text"] is None):
        return False
    if usual["comment"] not in (None, "one letter", usual["unit"], f"in {usual['unit']}"):
        return False
    slot = (usual["id"], usual["part"]) if usual["id"] else (usual["choice"], CHOICE)
    text, unit = usual["number"] or (usual["text"] or "").strip(), usual["unit"]
    for record in records:
        if (record["exercise"], record["part"]) != slot or record["unit"] not in (unit, None):
            return False
        if usual["formula"] and record.get("cell") == digest(found.cells[n].source):
            text = record["answer"] if _FLOAT.fullmatch(record["answer"]) else ""
        if text != record["answer"] and not (usual["number"] and same(text, record["answer"])):
            return False
    if usual["formula"] and not text:
        return False
    found.usual[n] = slot
    doubt = TYPED if text and not records else ""
    found.offer(n, slot, Answer(text, doubt, unit, python=usual["text"] is None))
    return True


def _read_edited(found: Recorded, n: int) -> Iterator[tuple[Slot, Answer]]:
    """Yield what a cell gives for each part that it calls the sheet for, or has a record of."""
    cell = found.cells[n]
    source = cell_text.simplified(cell.source[-LONGEST_CELL:])
    records = {(record["exercise"], record["part"]): record for record in cell.records}
    now = digest(cell.source) if records else ""
    # Each call goes with the lines since the one before, so that it inherits nothing from that.
    asked: dict[Slot, tuple[str, str, str | None]] = {}
    start = 0
    for call in cell_text.calls(source):
        if not call.commented or (call.slot in records and call.slot not in asked):
            above = source[max(start, call.start - 4000) : call.start]
            unit = None if call.slot[1] == CHOICE else found.unit(call.unit, above)
            asked[call.slot], start = (call.answer, above, unit), call.end
    for slot in asked | records:
        record = records.get(slot)
        current = record is not None and record.get("cell") in (now, "", None)
        # A cell whose call is deleted still says, in its old output, which part it answers.
        orphan = not current and not asked and len(records) == 1
        argument, above, unit = asked.get(slot, ("answer" if orphan else "", source[-4000:], None))
        assigned = cell_text.last_assignment(above, argument) if argument.isidentifier() else None
        given, sure = assigned or (argument, True)
        borrowed = not assigned and argument == "answer"
        if record and borrowed and _inherited(found, n, record, above):
            yield slot, Answer("", STALE, unit, quote=record["answer"])
        elif borrowed and not (record and record["answer"]):
            yield slot, Answer(unit=unit)
        elif record and borrowed and (typed := _set_above(found, n, record)[1]):
            # The cell was split, and its first half has changed since the second ran.
            if typed.text:
                yield slot, Answer(typed.text, TYPED, unit, typed.form == "number", borrowed=True)
            else:
                yield slot, Answer(record["answer"], EDITED, unit, borrowed=True)
        else:
            if record and assigned and _inherited(found, n, record, above):
                record, current = None, False
            answer = _answer(found, slot, (given, sure, above), unit, record, current)
            yield slot, answer._replace(borrowed=borrowed)


def _inherited(found: Recorded, n: int, record: Mapping[str, Any], above: str) -> bool:
    """Say whether a cell recorded an earlier ``answer``, since nothing gave it a new one."""
    if not record["answer"] or _NAMES_ANSWER.search(above):
        return False
    repeats = any(
        other["answer"] == record["answer"]
        and (other["exercise"], other["part"]) != (record["exercise"], record["part"])
        for cell in found.cells[max(n - _NEAR, 0) : n + _NEAR]
        for other in cell.records[:_NEAR]
    )
    sets, changed = _set_above(found, n, record)
    if changed:
        return repeats or changed.form == "slip" or not sets
    return repeats and not sets


def _set_above(found: Recorded, n: int, record: Mapping[str, Any]) -> tuple[bool, Written | None]:
    """Say whether a cell just above names ``answer``, and what it gives, if that is not recorded."""
    first = record is found.cells[n].records[0]
    for cell in reversed(found.cells[max(n - _NEAR, 0) : n]) if first else ():
        if cell.records:
            break
        if cell.code and "answer" in (source := cell.source[-4000:]).lower():
            assigned = cell_text.last_assignment(source, "answer")
            given, slot = assigned[0] if assigned else "", (record["exercise"], record["part"])
            typed = cell_text.written(given) or _unrun(found, slot, given, source)
            if typed and _ARITHMETIC.fullmatch(typed.text) and typed.form == "number":
                values = [numbers.read(t, "", False).value for t in (typed.text, record["answer"])]
                typed = None if len({f"{value or 0:.9g}" for value in values}) == 1 else typed
            changed = typed if typed and not same(typed.text, record["answer"]) else None
            if (sets := bool(_NAMES_ANSWER.search(source))) or changed:
                return sets, changed
    return False, None


def _answer(
    found: Recorded,
    slot: Slot,
    source: tuple[str, bool, str],
    unit: str | None,
    record: Mapping[str, Any] | None,
    current: bool,
) -> Answer:
    """Weigh an answer's source, with the lines above it, against what its cell recorded."""
    given, sure, above = source
    told, told_in = (record["answer"][: choices.LONGEST], record["unit"]) if record else ("", None)
    typed = cell_text.written(given) or (None if told else _unrun(found, slot, given, above))
    unknown = unit is None and told_in is None and slot[1] != CHOICE
    if typed and typed.text and (sure or typed.form == "commas" or not (current and told)):
        doubt = "" if same(typed.text, told) and told_in in (unit, None) else TYPED
        if unit is None and current:
            doubt, unit = "" if same(typed.text, told) else TYPED, told_in
        if typed.form == "commas" and current:
            doubt = COMMA
        if unknown and not record:
            doubt = NO_UNIT
        return Answer(typed.text, doubt, told_in if unit is None else unit, typed.form == "number")
    if told.endswith(", not one number>"):
        return Answer("", NOT_ONE, unit, quote=given)
    if told:
        python = not typed and not re.search("[\"']", given) and "," not in told
        unit = unit if told_in is None and current else told_in
        return Answer(told, "" if current else EDITED, unit, python)
    if typed or given in ("", "...", "None"):
        return Answer(unit=unit)
    return Answer("", LOST, unit, quote=given)


def _unrun(found: Recorded, slot: Slot, given: str, above: str) -> Written | None:
    """Return an answer that is plain without Python: a constant's value, 5/8, or a bare letter."""
    constants = found.known(above) if given.isidentifier() else {}
    if given in constants and given != "answer":
        return cell_text.written(constants[given])
    if slot[1] == CHOICE:
        return None if choices.read_letter(given, 26).value is None else Written(given, "slip")
    if _ARITHMETIC.fullmatch(given) and "//" not in given:
        return Written(given, "number")
    return None


def same(typed: str, recorded: str) -> bool:
    """Say whether two texts are one answer, though one is a float or is cut short."""
    try:
        return float(typed) == float(recorded)
    except ValueError:
        return typed == recorded or (len(recorded) >= choices.CUT and typed.startswith(recorded))
