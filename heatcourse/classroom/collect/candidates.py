"""Read the lines of a piece of a notebook: which may be answers, how plainly, and to which part."""

import re
from collections.abc import Iterator, Sequence
from string import ascii_lowercase
from typing import NamedTuple

from heatcourse.classroom.collect import cell_text, places
from heatcourse.classroom.collect.places import Piece
from heatcourse.classroom.collect.recorded import Recorded
from heatcourse.classroom.model.assignment import Paper, Question, Slot
from heatcourse.classroom.model.keys import ChoiceKey, Key, NumberKey

# From the least to the most plainly an answer.
WORKING, BARE, NAMED = range(3)
ANSWER = re.compile(
    r"(?i)(?:(?:the|my|final)[ _])*(?:answer|anwser|awnser|answr|ans)"
    r"(?:_?([0-9]{1,3}[a-z]?|(?<=_)[a-z]))?"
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
# What no paper says: a list of answers, or an option that is not as it was printed.
_WRITTEN_IN = re.compile(r"\W*(?:(?i:(?:(?:the|my|final) )*answers *(?:[:=]|are\b))|\([A-H]\))")
_MENTION = re.compile(
    r"\b[Pp]art \(?(\d{0,3}[A-Za-z])\b|#.*?(?<![\w.])(\d{0,3}\(?[a-z]\)|\d{1,3}[a-z]\b)"
)
_QUANTITY = re.compile(r"(?<![\w.,^])(?=([-−]?\d[\d.,]*+ ?[^\s\d]\S*)( \S+)?)")


class Candidate(NamedTuple):
    """A line, with its ``text`` if it is an answer. It is ``sure`` if its part is beyond doubt."""

    rank: int
    line: str
    slots: Sequence[Slot]
    piece: Piece
    text: str = ""
    python: bool = False
    sure: bool = True


def read(
    piece: Piece, questions: Sequence[Question], paper: Paper, found: Recorded
) -> Iterator[Candidate]:
    """Yield each line that may be an answer or working."""
    if not _worth_reading(piece):
        return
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
    plains = lines if piece.code else [_unmarked(line) for line in lines]
    labels = [_PART.fullmatch(plain) for plain in plains]
    # "3." may be a step of the working, unless it is in a list with "1a)".
    listing = any(label and (label[1] or label[3]) for label in labels)
    mentions = [] if piece.call or piece.printed else _MENTION.findall("\n".join(lines))
    others = {s for m in mentions for s in _numbered("".join(m), piece, questions)} - {*piece.slots}
    for line, plain, part in zip(lines, plains, labels, strict=True):
        rank, value, label = BARE, plain, ""
        if named := ANSWER.fullmatch(plain):
            rank, value, label = NAMED, named[2], named[1] or ""
            if piece.code and (name := cell_text.uncommented(value)).isidentifier():
                constants = found.known("\n".join(lines))
                value = constants.get(name, name) or f"{name} = ?"
        elif piece.code and re.match(r"answer *[-+*/]+=", plain):
            yield Candidate(NAMED, line, piece.slots, piece)
            continue
        elif piece.printed:
            if _WRITTEN_IN.match(line):
                yield Candidate(BARE, line, piece.slots, piece)
                continue
            if line != piece.lines[-1] or not _is_added(piece.lines):
                continue
        elif part and not _is_choice(plain, piece.slots, paper):
            *groups, rest = (group or "" for group in part.groups())
            if _numbered("".join(groups), piece, questions):
                rank, value, label = NAMED, rest, "".join(groups)
        slots = _numbered(label, piece, questions)
        vague = label.isdigit() and (named or not (listing or plain[0].isalpha()))
        if label and (not slots or (vague and slots != piece.slots)):
            for slot in slots:
                if text := _value(value, BARE, piece, [paper.keys[slot]])[0]:
                    yield Candidate(WORKING, line, [slot], piece, text, sure=False)
            yield Candidate(WORKING, line, piece.slots, piece)
            continue
        meant = slots or piece.slots
        keys = [paper.keys[slot] for slot in meant if slot in paper.keys]
        text, python = _value(value, rank, piece, keys or list(paper.keys.values()))
        if text and not branches and (rank == NAMED or alone or piece.own or piece.printed):
            yield Candidate(rank, line, meant, piece, text, python, bool(label or not others))
            for slot in () if label else sorted(others):
                yield Candidate(WORKING, line, [slot], piece, text, python, sure=False)
        elif piece.printed:
            continue
        elif named and cell_text.uncommented(value) not in ("", '""', "...", "None"):
            yield Candidate(NAMED, line, meant, piece)
        elif text or label or re.search(r"\d", line) or _is_prose(line, piece):
            yield Candidate(WORKING, line, meant, piece)


def quantities(line: str, key: Key) -> list[str]:
    """Return the numbers in a sentence that have a unit which fits the key."""
    ways = _QUANTITY.findall(re.sub("[*$]", " ", line))[-20:] if isinstance(key, NumberKey) else []
    texts = [text.rstrip(".,;!?") for first, more in ways for text in (first, first + more)]
    return [text for text in texts if _has_unit(text, key)]


def other_unit(lines: Sequence[str], text: str, unit: str | None, key: Key) -> str:
    """Return the line whose comment, or whose `unit = "W"`, gives a bare number another value."""
    if not isinstance(key, NumberKey):
        return ""
    for line in lines:
        named = re.fullmatch(r"""(?i)units? *= *["'](.{1,30})["'].*""", line)
        if named := named or re.fullmatch(r"(?i)answer\b.*?# *(?:in )?(.{1,30})", line):
            told, other = (key.mark(text, "point", u).value for u in (unit or None, named[1]))
            if other not in (None, told):
                return line
    return ""


def _worth_reading(piece: Piece) -> bool:
    """Pass quickly over the paper's own words, and over the cell that sets up the sheet."""
    if piece.printed and piece.lines:
        named = any(_ANSWER_WORD.match(line) or _WRITTEN_IN.match(line) for line in piece.lines)
        return named or _is_added(piece.lines)
    return piece.call is not None or not all(map(_SETUP.match, piece.lines))


def _is_added(lines: Sequence[str]) -> bool:
    """Say whether the last line is a few words after the end of the paper's last sentence."""
    *before, last = lines
    ended = not before or before[-1].endswith((".", "?"))
    return ended and len(last) <= 30 and not re.search(r"[=$]|marks?\*", last)


def _is_prose(line: str, piece: Piece) -> bool:
    """Say whether words with no number are worth quoting: not an import, nor a mere heading."""
    words = len(line) == 1 or not (piece.code or line.startswith("#"))
    return bool(re.search(r"\w", line)) and (piece.own or (len(piece.slots) == 1 and words))


def _is_choice(line: str, slots: Sequence[Slot], paper: Paper) -> bool:
    choice = any(isinstance(paper.keys.get(slot), ChoiceKey) for slot in slots)
    return choice and not re.match(r"(?i)(?:exercise|question|q)? ?[0-9]", line)


def _unmarked(line: str) -> str:
    """Return a line of Markdown without its emphasis, bullet or heading's marks."""
    line = re.sub(r"^(?:[#>]+|[-*+] )\s*|<br */?>|`|(?<!\d)\*\*|\*\*(?![-(\d])", "", line)
    return line.strip("*_ ")


def _numbered(label: str, piece: Piece, questions: Sequence[Question]) -> list[Slot]:
    """Return the part that the student names as "2b", "3", or "b" under its exercise."""
    label = re.sub("[()]", "", label).lower()
    number, letter = label.rstrip(ascii_lowercase), label[-1:]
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
        if rank == NAMED and (piece.own or written.form == "text"):
            return text, python
    elif piece.code:
        # Anything else in code is working, but for a letter with no quotation marks.
        text = cell_text.uncommented(source)
        keys = [key for key in keys if isinstance(key, ChoiceKey) and "=" not in text]
        keys = keys if rank == NAMED or not text.islower() else []
    else:
        text = source
    text = text if piece.code else text.removesuffix(".")
    return (text if any(_suits(text, rank, key) for key in keys) else ""), python


def _suits(text: str, rank: int, key: Key) -> bool:
    if isinstance(key, ChoiceKey):
        return key.mark(text).status in ("right", "mistake")
    start = _STARTS_AS_NUMBER.match(text.strip("$ "))
    if not start or (verdict := key.mark(text, "point")).value is None:
        return rank == NAMED and bool(start) and verdict.status == "dimension"
    # "L = 0.2" is a datum of the working, where "q = 17.8 kW" has the unit of an answer.
    return rank == NAMED or not start[1] or _has_unit(text, key)


def _has_unit(text: str, key: Key) -> bool:
    return isinstance(key, NumberKey) and key.mark(text, "point", "?").value is not None
