"""Divide a notebook into what the student wrote, each piece with the part that it stands under.

A part is known by its call, by its cell's id, or by its label and its exercise's heading.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from string import ascii_lowercase, ascii_uppercase

from heatcourse.classroom.collect import cell_text
from heatcourse.classroom.collect.recorded import Cell, Recorded
from heatcourse.classroom.model.assignment import Paper, Question, Slot
from heatcourse.classroom.model.keys import CODE, ChoiceKey

# Characters of a notebook that are searched.
_MOST_TEXT = 200_000
_HEADING = re.compile(r"#+ +([0-9]{1,3})\. +(.*)")
_LABEL = re.compile(r"\(([a-z])\) (.*)")
_ASIDE = re.compile(r"#+ +(?:scratch|rough|notes|test|appendix)", re.IGNORECASE)
_MAY_ANSWER = re.compile(r"(?im)\ba[nw][nsw]|_a[nw][nsw]|sheet\.|^q?\d")
_OURS = ("These numbers are yours alone.", "Answer in the next cell")


@dataclass
class Piece:
    """Neighbouring lines of one cell. ``slots`` are the parts that they could answer.

    ``own`` says that they are in the part's answer cell, and ``call`` is the call that they lead
    to, which stands ``under`` some part or other. ``printed`` says that they are among the words
    of the paper, from which they cannot be told.
    """

    cell: int
    code: bool
    slots: Sequence[Slot]
    lines: list[str] = field(default_factory=list)
    own: bool = False
    printed: bool = False
    call: cell_text.Call | None = None
    under: Sequence[Slot] = ()


def slots_of(question: Question) -> list[Slot]:
    return [(question.id, part) for part in question.parts or (CODE,)]


def _layout(questions: Sequence[Question]) -> dict[int, Slot]:
    """Return the index that each answer cell had when the notebook was handed out."""
    layout, n = {}, 1
    for question in questions:
        n += 1
        for slot in slots_of(question):
            n += 1 if question.kind == "choice" else 2
            layout[n] = slot
    return layout


def as_handed_out(found: Recorded, questions: Sequence[Question]) -> bool:
    """Say whether each answer is in its own cell, and only working has been added."""
    layout, n = _layout(questions), 0
    by_hand = {index for index, (_, part) in layout.items() if part == CODE}
    for index, cell in enumerate(found.cells):
        if slot := found.usual.get(index):
            if slot != layout.get(n):
                return False
        elif cell.code and n not in by_hand and n - 1 not in by_hand and _is_working(cell.source):
            continue
        elif n in layout and n not in by_hand:
            return False
        n += 1
    return n == max(layout, default=1) + 1


def _is_working(source: str) -> bool:
    return not source or ("=" in source and not _MAY_ANSWER.search(source))


def _ids(questions: Sequence[Question], cells: Sequence[Cell]) -> dict[str, Slot]:
    """Return the part of each answer cell that still has its id, and shares it with no copy."""
    layout = _layout(questions)
    ids = {f"cell-{n + 1}": slot for n, slot in layout.items()}
    counts = Counter(cell.id for cell in cells if isinstance(cell.id, str))
    if any(f"cell-{extra}" in counts for extra in (0, max(layout, default=1) + 2)):
        # Something has numbered the cells afresh.
        return {}
    return {id: slot for id, slot in ids.items() if counts[id] == 1}


def pieces(found: Recorded, questions: Sequence[Question], paper: Paper) -> list[Piece]:
    """Return the pieces in the notebook's order."""
    walk, cells = _Walk(questions, paper), found.cells
    ids = _ids(questions, cells)
    left = _MOST_TEXT
    for n, cell in enumerate(cells):
        if (left := left - min(len(cell.source), cell_text.LONGEST_CELL) - 20) < 0:
            break
        slot = found.usual.get(n)
        if slot and slot in paper.keys and len(found.given[slot]) == 1:
            walk.arrive(slot)
        else:
            walk.read(n, cell, ids.get(cell.id) if isinstance(cell.id, str) else None)
    return [piece for piece in walk.found if piece.lines or piece.call]


class _Walk:
    """Goes down a notebook a line at a time, since cells may be split or merged."""

    def __init__(self, questions: Sequence[Question], paper: Paper) -> None:
        self.questions, self.keys = questions, paper.keys
        self.named = {question.id: question for question in questions}
        self.question: Question | None = None
        self.place: Sequence[Slot] = ()
        self.labelled: set[Slot] = set()
        self.found: list[Piece] = []

    def read(self, n: int, cell: Cell, slot: Slot | None) -> None:
        self.found.append(Piece(n, cell.code, [slot] if slot else self.place, own=bool(slot)))
        source, start = cell_text.simplified(cell.source[: cell_text.LONGEST_CELL]), 0
        for call in cell_text.calls(source) if "sheet." in source.lower() else ():
            if call.slot in self.keys:
                self._lines(source[start : call.start].rstrip("# "))
                piece = self.found[-1]
                piece.under, piece.call = piece.slots, call
                # An answer cell that has become Markdown still holds Python.
                piece.slots, piece.own = [call.slot], True
                piece.code |= any(
                    re.match(r"(?:.*; *)?answer *[-+*/]*=", line) for line in piece.lines
                )
                self.arrive(call.slot)
                self._begin([call.slot], own=True)
                start, slot = call.end, None
        self._lines(source[start:])
        if slot and self.found[-1].own:
            self.arrive(slot)

    def arrive(self, slot: Slot) -> None:
        """Pass an answer cell. If it is under another part's label, what follows may be either."""
        moved = len(self.place) == 1 and self.place[0] != slot and slot in self.labelled
        self.place = [*self.place, slot] if moved else [slot]
        self.question = self.named[slot[0]]

    def _begin(self, slots: Sequence[Slot], own: bool = False, printed: bool = False) -> None:
        last = self.found[-1]
        self.found.append(Piece(last.cell, last.code, slots, own=own, printed=printed))

    def _lines(self, source: str) -> None:
        for line in self._without_questions(source):
            if line := line.strip():
                self.found[-1].lines.append(line)

    def _without_questions(self, source: str) -> Iterator[str]:
        """Yield the lines without the paper's own, which move the place as they pass."""
        rest = source
        while rest:
            line, _, after = rest.partition("\n")
            start = line.lstrip()
            if start.startswith("(") and (added := self._label(rest.lstrip())) is not None:
                rest = added
                continue
            rest = after
            if start.startswith(_OURS):
                # The title and the student's name are above the instructions.
                self.found[-1].printed |= start.startswith(_OURS[0])
                self._begin(self.place, printed=True)
            elif not (start.startswith("#") and self._heading(start)):
                yield line

    def _heading(self, line: str) -> bool:
        work, heading = cell_text.WORK.match(line), _HEADING.match(line)
        for number, question in enumerate(self.questions, 1):
            numbered = heading and int(heading[1]) == number
            if (work and work[1] == question.id) or (numbered and question.title in line):
                self.question, self.place = question, slots_of(question)
                self._begin(self.place, printed=not work)
                return True
        last = self.found[-1]
        if _ASIDE.match(line) and not (last.code or last.own or last.printed):
            self.place = ()
            self._begin(self.place)
        return False

    def _label(self, text: str) -> str | None:
        """Pass a part's label or an option, and return the text after it. Else return None."""
        if self.question and self.question.kind == "choice":
            key = self.keys[self.place[-1]] if self.place else None
            options = key.options if isinstance(key, ChoiceKey) else ()
            for letter, (option, _) in zip(ascii_uppercase, options, strict=False):
                if self.found[-1].printed and text.startswith(printed := f"({letter}) {option}"):
                    added = text[len(printed) :]
                    if beside := added.partition("\n")[0].strip():
                        self._begin(self.place)
                        self.found[-1].lines.append(f"{beside} beside ({letter})")
                    if beside or option == options[-1][0]:
                        last = option == options[-1][0] and "*Hint.*" not in added
                        self._begin(self.place, printed=not last)
                    return added.partition("\n")[2]
        if not (found := _LABEL.match(text)):
            return None
        index = ascii_lowercase.index(found[1])
        here = [self.question] if self.question else []
        for question in (*here, *self.questions):
            if question.kind == "numeric" and index < len(question.parts):
                label = self.keys[slot := (question.id, question.parts[index])].label
                if text.startswith(label, 4):
                    return self._enter(slot, text[4 + len(label) :])
        slots = [s for q in here if q.kind == "numeric" for s in slots_of(q)[index:]]
        # The bank's wording may have been corrected since the notebook was handed out.
        if slots and slots[0] not in self.labelled:
            unit = f", in {self.keys[slots[0]].unit}"
            if unit in found[2] and self.keys[slots[0]].unit:
                return self._enter(slots[0], text[text.rindex(unit, 0, found.end()) :])
            if re.match(r"[^\W\d]+ [^\W\d]|\$", found[2]) and not self.found[-1].code:
                return self._enter(slots[0], text[found.end() :])
        return None

    def _enter(self, slot: Slot, after: str) -> str:
        self.question = self.named[slot[0]]
        self.place = [slot]
        self.labelled.add(slot)
        self._begin(self.place)
        return after.removeprefix(f", in {self.keys[slot].unit}").lstrip(" :=.")
