"""Weigh what a student wrote outside the answers that their cells recorded.

For an unanswered part, a line is marked if it is plainly an answer, and plainly to that part.
Anything else is quoted. An answered part keeps its answer, with a remark if a line gainsays it.
"""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence

from heatcourse.classroom.collect import candidates, cell_text, places
from heatcourse.classroom.collect.candidates import NAMED, WORKING, Candidate
from heatcourse.classroom.collect.places import Piece
from heatcourse.classroom.collect.recorded import LOST, STALE, TWICE, Answer, Recorded, same
from heatcourse.classroom.model.assignment import Paper, Question, Slot
from heatcourse.classroom.model.keys import CODE, ChoiceKey, Key

UNRECORDED = "typed in its cell, which was changed so that it does not record it; marked as typed"
BESIDE = "typed outside its answer cell, and marked as typed"
COPIED = "typed in a copy of another part's cell, and marked for the part that it stands under"
UNCLEAR = "not marked, since it is not clear that this is the answer to this part"
ALSO = "“{}” is written too, but what its answer cell gave is marked"

_NUMBERS = re.compile(r"(?<![\w^])\d+(?:[.,]\d+)*")


def recover(found: Recorded, questions: Sequence[Question], paper: Paper) -> None:
    """Fill in each part that has no answer, as far as the notebook allows, and query the others."""
    blank = [s for q in questions for s in places.slots_of(q) if not found.answers.get(s)]
    if not blank and places.as_handed_out(found, questions):
        return
    pieces = places.pieces(found, questions, paper)
    unplaced: dict[Slot, list[str]] = defaultdict(list)
    for slot in blank:
        unplaced[slot] += _move_copy(found, pieces, slot, paper) if slot in paper.keys else []
    blank = [slot for slot in blank if not found.answers.get(slot)]
    strays: dict[Slot, list[Candidate]] = defaultdict(list)
    answer_cells = [*found.usual, *(piece.cell for piece in pieces if piece.own)]
    last = max(answer_cells, default=len(found.cells))
    for piece in pieces:
        if any(part == CODE for _, part in piece.slots):
            source = found.cells[piece.cell].source
            if cell_text.WORK.search(source):
                continue
            if not piece.printed and source not in (work := found.answers.get(piece.slots[0], "")):
                work = f"{work}\n\n# In another cell:\n{source}" if work else source
                found.keep(piece.slots[0], Answer(work[: cell_text.LONGEST_CELL]))
            if piece.cell <= last:
                continue
        if piece.call and piece.call.slot not in blank and found.cells[piece.cell].code:
            continue
        for stray in candidates.read(piece, questions, paper, found):
            if len(stray.slots) == 1:
                strays[stray.slots[0]].append(stray)
                placed = piece.cell <= last or stray.slots is not piece.slots or stray.text
                if placed and stray.slots[0] in blank:
                    continue
            for slot in _may_answer(stray, found, blank, piece.cell > last, paper):
                unplaced[slot].append(stray.line)
    units = {p.call.slot: found.unit(p.call.unit, "\n".join(p.lines)) for p in pieces if p.call}
    for slot, key in paper.keys.items():
        if slot in blank:
            unit = units.get(slot, found.chosen.get(slot, Answer()).unit)
            elsewhere = unplaced[slot] + _next_door(slot, paper, strays, blank)
            _settle(found, slot, key, strays[slot], elsewhere, unit)
        elif line := _gainsaid(found, slot, key, strays[slot], pieces):
            found.remarks[slot] = ALSO.format(line[:200])


def _move_copy(found: Recorded, pieces: Sequence[Piece], slot: Slot, paper: Paper) -> list[str]:
    """Give an unanswered part the copy of another's cell that stands under it, or else quote it."""
    cells = [p.cell for p in pieces if p.call and p.call.slot != slot and list(p.under) == [slot]]
    for other, given in found.given.items() if len(cells) == 1 else ():
        moved = [answer for cell, answer in given if cell == cells[0] and answer.text]
        kept = [answer for cell, answer in given if cell != cells[0] and answer.text]
        if moved and len(kept) == 1 and found.doubts.get(other) == TWICE and other in paper.keys:
            # The unit came with the copy, unless the student changed it.
            unit = None if moved[0].unit == kept[0].unit else moved[0].unit
            copy = moved[0]._replace(doubt=COPIED, unit=unit)
            # A second try may be put anywhere, and is most often put at the end.
            at_end = slot == list(paper.keys)[-1] and not _right(copy, paper.keys[slot])
            begun = found.chosen.get(slot, Answer()).quote
            if at_end or begun or _right(moved[0], paper.keys[other]):
                return [copy.text]
            found.keep(slot, copy)
            found.keep(other, kept[0])
    return []


def _right(answer: Answer, key: Key) -> bool:
    if isinstance(key, ChoiceKey):
        return key.mark(answer.text).right
    return any(key.mark(answer.text, way, answer.unit or None).right for way in ("point", "comma"))


def _gainsaid(
    found: Recorded, slot: Slot, key: Key, strays: Sequence[Candidate], pieces: Sequence[Piece]
) -> str:
    """Return a line that gives an answered part another unit or, below its cell, another answer."""
    answer = found.chosen[slot]
    cell = max((n for n, given in found.given.get(slot, ()) if given.text), default=-1)
    own = [p for p in pieces if slot in p.slots and cell - answer.borrowed <= p.cell <= cell]
    lines = [line for piece in own for line in piece.lines]
    if line := candidates.other_unit(lines, answer.text, answer.unit, key):
        return line
    lent = [found.given[s][-1][0] - 1 for s, a in found.chosen.items() if a.borrowed and a.text]
    for stray in reversed(strays):
        piece, text = stray.piece, stray.text
        if piece.cell < cell or (piece.cell == cell and not piece.own) or piece.printed:
            continue
        # The next part's cell may be split, with its label between the halves.
        if piece.code and any(n - 1 <= piece.cell <= n for n in lent):
            continue
        if not text and not piece.code:
            named = candidates.ANSWER.search(stray.line)
            text = named[2].strip("* .") if named else ""
            if key.mark(text).status in ("empty", "unreadable"):
                text = "".join(candidates.quantities(stray.line, key)[-1:])
        if text or (stray.rank == NAMED and piece.code):
            return "" if text and _agree(text, answer, key) else stray.line
    return ""


def _agree(text: str, answer: Answer, key: Key) -> bool:
    if isinstance(key, ChoiceKey):
        return key.mark(text) == key.mark(answer.text)
    one, other = (key.mark(t, "point", answer.unit or None) for t in (text, answer.text))
    if one.value is None or other.value is None:
        return same(text, answer.text)
    return one.right == other.right and abs(one.value - other.value) <= 2 * key.tolerance


def _may_answer(
    stray: Candidate, found: Recorded, blank: Sequence[Slot], last: bool, paper: Paper
) -> list[Slot]:
    """Return the unanswered parts for which something with no sure place may be meant."""
    answered = [found.answers[slot] for slot in stray.slots if found.answers.get(slot)]
    if stray.rank == WORKING:
        if not (stray.slots or stray.piece.code or last):
            keys = paper.keys
            return [s for s in blank if s in keys and candidates.quantities(stray.line, keys[s])]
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


def _next_door(
    slot: Slot, paper: Paper, strays: Mapping[Slot, list[Candidate]], blank: Sequence[Slot]
) -> list[str]:
    """Return what may be a part's answer under another part: one of several, or ``b = 14.85``."""
    parts = [other for other in paper.keys if other[0] == slot[0]]
    lettered = rf"{chr(ord('a') + parts.index(slot))} *= *[-+−]?\.?\d"
    lines: list[str] = []
    for other in (other for other in parts if other != slot):
        there = strays.get(other, [])
        several = other in blank and len({stray.text for stray in there if stray.text}) > 1
        lines += [s.line for s in there if (several and s.text) or re.match(lettered, s.line)]
    return lines


def _settle(
    found: Recorded,
    slot: Slot,
    key: Key,
    strays: list[Candidate],
    unplaced: list[str],
    unit: str | None,
) -> None:
    before = found.chosen.get(slot, Answer())
    if before.doubt == LOST:
        strays = [stray for stray in strays if stray.piece.cell >= found.given[slot][0][0]]
    best = max(((s.rank, s.piece.own) for s in strays), default=None)
    # Within a cell the last assignment stands, as in Python. Between cells nothing decides.
    rivals = [s for s in strays if (s.rank, s.piece.own) == best]
    rivals = list({s.piece.cell if s.piece.code else s.line: s for s in rivals}.values())
    against = _against(rivals[-1], strays, key, unit) if rivals else []
    if len({s.text for s in rivals}) == 1 and (stray := rivals[-1]).text and not against:
        doubt = UNRECORDED if stray.piece.own else BESIDE
        found.keep(slot, Answer(stray.text, doubt, unit, stray.python))
        for other, answer in found.chosen.items():
            if (
                answer.borrowed
                and same(answer.text, stray.text)
                and found.given[other][0][0] > stray.piece.cell
            ):
                found.keep(other, Answer("", STALE, quote=answer.text))
    elif rivals and not (before.doubt == LOST and rivals[0].rank == WORKING):
        worked_out = [(s.rank, s.piece.code, s.text) for s in rivals] == [(NAMED, True, "")]
        quote = _joined([s.line for s in rivals] + against)
        found.keep(slot, Answer("", LOST if worked_out else UNCLEAR, quote=quote))
    elif unit and unit != key.unit and re.match(r"[-−]?\d", unit) and not before.doubt:
        found.keep(slot, Answer("", UNCLEAR, quote=f'unit="{unit}"'))
    elif unplaced and before.doubt in ("", STALE):
        found.keep(slot, Answer("", UNCLEAR, quote=_joined(unplaced)))


def _against(stray: Candidate, strays: list[Candidate], key: Key, unit: str | None) -> list[str]:
    """Return the lines that leave an answer in doubt: by its part, its unit, or another number."""
    if not stray.text or not stray.sure:
        return [stray.line]
    if line := candidates.other_unit(stray.piece.lines, stray.text, unit, key):
        return [line]
    if stray.piece.code or isinstance(key, ChoiceKey):
        return []
    given = set(_NUMBERS.findall(stray.line))
    later = [s.line for s in strays[strays.index(stray) + 1 :] if not s.piece.code]
    return [line for line in later if set(_NUMBERS.findall(line)) - given]


def _joined(lines: Sequence[str]) -> str:
    distinct = list(dict.fromkeys(lines))
    return "; ".join(["…"] * (len(distinct) > 4) + [line[:200] for line in distinct[-4:]])
