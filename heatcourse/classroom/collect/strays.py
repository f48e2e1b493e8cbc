"""Look through a notebook for the answers that no answer cell recorded.

One is marked if it is plainly an answer, and plainly to one part. Anything else that the student
wrote for an unanswered part is quoted. A part that has its answer is never touched.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from string import ascii_lowercase
from typing import NamedTuple

from heatcourse.classroom.collect import cell_text, places
from heatcourse.classroom.collect.places import Piece
from heatcourse.classroom.collect.recorded import LOST, STALE, TWICE, Answer, Recorded, same
from heatcourse.classroom.model.assignment import Paper, Question, Slot
from heatcourse.classroom.model.keys import CODE, ChoiceKey, Key

UNRECORDED = "typed in its cell, which was changed so that it does not record it; marked as typed"
BESIDE = "typed outside its answer cell, and marked as typed"
COPIED = "typed in a copy of another part's cell, and marked for the part that it stands under"
UNCLEAR = "not marked, since it is not clear that this is the answer to this part"

# From the least to the most plainly an answer.
_WORKING, _BARE, _NAMED = range(3)
_ANSWER = re.compile(
    r"(?i)(?:(?:the|my|final)[ _])*(?:answer|anwser|awnser|answr|ans)(?:_?([0-9]{1,3}[a-z]?))?"
    r" *(?:(?:: *(?:str|float|int) *)?=+|:=?|≈|is\b:?| (?=[-+]?[0-9\"])) *(.*)"
)
_ANSWER_WORD = re.compile(r"(?i)[\W_]*(?:(?:the|my|final)[ _])*a[nw][nsw]")
_SETUP = re.compile(r"from heatcourse|sheet = AnswerSheet")
_PART = re.compile(
    r"(?i)(?:(?:exercise|question|part|q) ?)?"
    r"(?:([0-9]{1,3})?[ .]?\(?([a-z])(?:\) ?[:=]?|[.:] )|([0-9]{1,3})([a-z])(?: ?=| )|([0-9]{1,3})[.:)] )"
    r" *(.+)"
)
_STARTS_AS_NUMBER = re.compile(r"(?:([^=≈]{1,20})[=≈] *)?[≈~]? *[-+−]?\.?\d")


class _Stray(NamedTuple):
    rank: int
    line: str
    slots: Sequence[Slot]
    piece: Piece
    text: str = ""
    python: bool = False


def recover(found: Recorded, questions: Sequence[Question], paper: Paper) -> None:
    """Fill in each of the paper's parts that has no answer, as far as the notebook allows."""
    blank = [s for q in questions for s in places.slots_of(q) if not found.answers.get(s)]
    if not blank:
        return
    pieces = places.pieces(found, questions, paper)
    _move_copies(found, pieces, blank)
    blank = [slot for slot in blank if not found.answers.get(slot)]
    strays: dict[Slot, list[_Stray]] = defaultdict(list)
    unplaced: dict[Slot, list[str]] = defaultdict(list)
    answer_cells = [*found.usual, *(piece.cell for piece in pieces if piece.own)]
    last = max(answer_cells, default=len(found.cells))
    for piece in pieces:
        if any(part == CODE for _, part in piece.slots):
            if (slot := piece.slots[0]) in blank and not piece.printed:
                work = f"{found.answers.get(slot, '')}\n{found.cells[piece.cell].source}"
                found.keep(slot, Answer(work.strip()[: cell_text.LONGEST_CELL]))
                continue
            if piece.cell <= last or cell_text.WORK.search(found.cells[piece.cell].source):
                continue
        if piece.call and found.cells[piece.cell].code and piece.call.slot not in blank:
            continue
        if not _worth_reading(piece):
            continue
        for stray in _strays(piece, questions, paper, found):
            if len(stray.slots) == 1 and stray.slots[0] in blank:
                strays[stray.slots[0]].append(stray)
                if piece.cell <= last or stray.slots is not piece.slots or stray.text:
                    continue
            for slot in _may_answer(stray, found, blank, piece.cell > last):
                unplaced[slot].append(stray.line)
    units = {p.call.slot: found.unit(p.call.unit, "\n".join(p.lines)) for p in pieces if p.call}
    for slot in blank:
        if slot[1] != CODE:
            unit = units.get(slot, found.chosen.get(slot, Answer()).unit)
            _settle(found, slot, strays[slot], unplaced[slot], unit)


def _worth_reading(piece: Piece) -> bool:
    """Pass quickly over the paper's own words, and over the cell that sets up the sheet."""
    if piece.printed and piece.lines:
        named = any(map(_ANSWER_WORD.match, piece.lines))
        return named or _is_added(piece.lines)
    return piece.call is not None or not all(map(_SETUP.match, piece.lines))


def _move_copies(found: Recorded, pieces: Sequence[Piece], blank: Sequence[Slot]) -> None:
    """Give to its part a cell that was pasted over with another part's, which also has its own."""
    for slot in blank:
        called = slot in found.given or any(p.call and p.call.slot == slot for p in pieces)
        cells = [p.cell for p in pieces if p.call and list(p.under) == [slot]]
        for other, given in found.given.items() if not called and len(cells) == 1 else ():
            moved = [answer for cell, answer in given if cell == cells[0] and answer.text]
            kept = [answer for cell, answer in given if cell != cells[0] and answer.text]
            if moved and len(kept) == 1 and found.doubts.get(other) == TWICE:
                # The unit came with the copy, unless the student changed it.
                unit = None if moved[0].unit == kept[0].unit else moved[0].unit
                found.keep(slot, moved[0]._replace(doubt=COPIED, unit=unit))
                found.keep(other, kept[0])


def _may_answer(stray: _Stray, found: Recorded, blank: Sequence[Slot], last: bool) -> list[Slot]:
    """Return the unanswered parts for which something with no sure place may be meant."""
    answered = [found.answers[slot] for slot in stray.slots if found.answers.get(slot)]
    if stray.rank == _WORKING:
        results = not stray.piece.code and re.search(r"\d[.,]\d|\d{3}", stray.line)
        if not results or not (last or len(stray.slots) > 1):
            return []
    if answered and (stray.text in answered or (stray.piece.code and not stray.text)):
        return []
    # What comes before a part's own answer is working for that part.
    if (
        any(
            cell >= stray.piece.cell
            for s in stray.slots
            for cell, a in found.given.get(s, ())
            if a.text
        )
        and len(stray.slots) == 1
    ):
        return []
    exercises = {exercise for exercise, _ in stray.slots}
    return [slot for slot in blank if last or not exercises or slot[0] in exercises]


def _settle(
    found: Recorded, slot: Slot, strays: list[_Stray], unplaced: list[str], unit: str | None
) -> None:
    before = found.chosen.get(slot, Answer())
    if before.doubt == LOST:
        strays = [stray for stray in strays if stray.piece.cell >= found.given[slot][0][0]]
    best = max(((s.rank, s.piece.own) for s in strays), default=None)
    # Within a cell the last assignment stands, as in Python. Between cells nothing decides.
    rivals = [s for s in strays if (s.rank, s.piece.own) == best]
    rivals = list({s.piece.cell if s.piece.code else s.line: s for s in rivals}.values())
    if len({s.text for s in rivals}) == 1 and (stray := rivals[-1]).text:
        doubt = UNRECORDED if stray.piece.own else BESIDE
        found.keep(slot, Answer(stray.text, doubt, unit, stray.python))
        for other, answer in found.chosen.items():
            if (
                answer.borrowed
                and same(answer.text, stray.text)
                and found.given[other][0][0] > stray.piece.cell
            ):
                found.keep(other, Answer("", STALE, quote=answer.text))
    elif rivals and not (before.doubt == LOST and rivals[0].rank == _WORKING):
        worked_out = len(rivals) == 1 and rivals[0].rank == _NAMED and rivals[0].piece.code
        quote = _joined([s.line for s in rivals])
        found.keep(slot, Answer("", LOST if worked_out else UNCLEAR, quote=quote))
    elif unplaced and before.doubt in ("", STALE):
        found.keep(slot, Answer("", UNCLEAR, quote=_joined(unplaced)))


def _joined(lines: Sequence[str]) -> str:
    distinct = list(dict.fromkeys(lines))
    return "; ".join(["…"] * (len(distinct) > 4) + [line[:200] for line in distinct[-4:]])


def _strays(
    piece: Piece, questions: Sequence[Question], paper: Paper, found: Recorded
) -> Iterator[_Stray]:
    """Yield each line that may be an answer or working, with its text if it can be marked."""
    lines = [line.replace("# one letter", "#").rstrip("# ") for line in piece.lines[-200:]]
    lines = [line for line in lines if line and not re.fullmatch(r"""answer *= *(""|'')""", line)]
    if piece.call and (inline := cell_text.written(piece.call.answer)) and inline.text:
        lines.append(f"answer = {piece.call.answer}")
    lines = [line[:1100] for line in lines if not line.startswith("```")]
    if piece.code:
        lines = [
            s for line in lines for s in (cell_text.statements(line) if ";" in line else [line])
        ]
    alone = sum(not line.startswith("#") for line in lines) == 1
    branches = piece.code and any(cell_text.uncommented(line).endswith(":") for line in lines)
    for line in lines:
        plain = line if piece.code else _unmarked(line)
        slots, rank, value = piece.slots, _BARE, plain
        if named := _ANSWER.fullmatch(plain):
            rank, value = _NAMED, named[2]
            slots = _numbered(named[1] or "", piece, questions) or slots
            if piece.code and (name := cell_text.uncommented(value)).isidentifier():
                constants = found.known("\n".join(lines))
                value = constants.get(name, name) or f"{name} = ?"
        elif piece.code and re.match(r"answer *[-+*/]+=", plain):
            yield _Stray(_NAMED, line, slots, piece)
            continue
        elif piece.printed:
            if line != piece.lines[-1] or not _is_added(piece.lines):
                continue
        elif (part := _PART.fullmatch(plain)) and not _is_choice(plain, slots, paper):
            *label, rest = (group or "" for group in part.groups())
            if meant := _numbered("".join(label), piece, questions):
                slots, rank, value = meant, _NAMED, rest
        keys = [paper.keys[slot] for slot in slots if slot in paper.keys]
        text, python = _value(value, rank, piece, keys or list(paper.keys.values()))
        if text and not branches and (rank == _NAMED or alone or piece.own or piece.printed):
            yield _Stray(rank, line, slots, piece, text, python)
        elif piece.printed:
            continue
        elif rank == _NAMED and cell_text.uncommented(value) not in ("", '""', "...", "None"):
            yield _Stray(_NAMED, line, slots, piece)
        elif text or re.search(r"\d", line) or (re.search(r"\w", line) and _is_prose(line, piece)):
            yield _Stray(_WORKING, line, slots, piece)


def _is_added(lines: Sequence[str]) -> bool:
    """Say whether the last line is a few words after the end of the paper's last sentence."""
    *before, last = lines
    ended = not before or before[-1].endswith((".", "?"))
    return ended and len(last) <= 30 and not re.search(r"[=$]|marks?\*", last)


def _is_prose(line: str, piece: Piece) -> bool:
    """Say whether words with no number are worth quoting: not an import, nor a mere heading."""
    return piece.own or (len(piece.slots) == 1 and not piece.code and not line.startswith("#"))


def _is_choice(line: str, slots: Sequence[Slot], paper: Paper) -> bool:
    choice = any(isinstance(paper.keys.get(slot), ChoiceKey) for slot in slots)
    return choice and not re.match(r"(?i)(?:exercise|question|q)? ?[0-9]", line)


def _unmarked(line: str) -> str:
    """Return a line of Markdown without its emphasis, bullet or heading's marks."""
    line = re.sub(r"^(?:[#>]+|[-*+] )\s*|<br */?>|`|(?<!\d)\*\*|\*\*(?![-(\d])", "", line)
    return line.strip("*_ ")


def _numbered(label: str, piece: Piece, questions: Sequence[Question]) -> list[Slot]:
    """Return the part that the student names as "2b", "3", or "b" under its exercise."""
    number, letter = label.rstrip(ascii_lowercase + ascii_lowercase.upper()), label[-1:].lower()
    if number:
        meant = questions[int(number) - 1 : int(number)] if int(number) else []
    else:
        meant = [q for q in questions if letter and {e for e, _ in piece.slots} == {q.id}]
    for question in meant:
        if letter.isdigit() and question.kind == "choice":
            return places.slots_of(question)
        if question.kind == "numeric" and letter in ascii_lowercase[: len(question.parts)]:
            return [(question.id, question.parts[ascii_lowercase.index(letter)])]
    return []


def _value(source: str, rank: int, piece: Piece, keys: Sequence[Key]) -> tuple[str, bool]:
    """Return the text of an answer that suits one of the keys, and whether it is Python's number."""
    written = cell_text.written(source)
    python = written is not None and written.form == "number" and piece.code
    if written and (piece.code or written.form != "slip" or '"' in source or "“" in source):
        text = written.text
        if rank == _NAMED and (piece.own or written.form == "text"):
            return text, python
    elif piece.code:
        # Anything else in code is working, but for a letter with no quotation marks.
        text = cell_text.uncommented(source)
        keys = [key for key in keys if isinstance(key, ChoiceKey) and "=" not in text]
        keys = keys if rank == _NAMED or not text.islower() else []
    else:
        text = source
    text = text if piece.code else text.removesuffix(".")
    return (text if any(_suits(text, rank, key) for key in keys) else ""), python


def _suits(text: str, rank: int, key: Key) -> bool:
    if isinstance(key, ChoiceKey):
        return key.mark(text).status in ("right", "mistake")
    start = _STARTS_AS_NUMBER.match(text.strip("$ "))
    if not start or (verdict := key.mark(text, "point")).value is None:
        return rank == _NAMED and bool(start) and verdict.status == "dimension"
    # "L = 0.2" is a datum of the working, where "q = 17.8 kW" has the unit of an answer.
    has_unit = key.mark(text, "point", "?").value is not None
    return rank == _NAMED or not start[1] or has_unit
