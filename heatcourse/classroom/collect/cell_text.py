"""Find the calls, assignments and written-out answers in a cell's text, which need not be Python."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from heatcourse.classroom.model import choices
from heatcourse.classroom.model.assignment import Slot
from heatcourse.classroom.model.conventions import COMMAS
from heatcourse.classroom.model.keys import CHOICE

LONGEST_CELL = 20_000
WORK = re.compile(r"^# Answer to ([\w.-]+) \(keep this line\)\n?", re.MULTILINE)

_LONGEST_LINE = choices.LONGEST + 100
_CALL = re.compile(r"\bsheet\.(number|choice) ?\(", re.IGNORECASE)
_TOKEN = re.compile(r""""[^"\n]*"|'[^'\n]*'|#.*|(?<=[0-9]),(?=[0-9])|[^"'#,()\[\]]+|.""")
_ARGUMENTS = {"number": ("exercise", "part", "answer", "unit"), "choice": ("exercise", "answer")}
_STRING = re.compile(
    r"""[rRuU]?(?:"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|\"\"\"([^"]*)\"\"\"|'''([^']*)''')"""
)
_NUMBER = re.compile(r"[-+]?(?:[0-9][0-9_]*\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
# What Python rejects, but leaves no doubt: 120 kW, 120kW, 1,5 °C, 17 820 and ≈ 45.
_UNQUOTED = re.compile(
    r"[≈~]? ?[-+−]?\.?\d[\d.,]*+(?: \d{3}[\d.,]*+)*+(?:[eE][-+]?\d+)?+"
    r"""(?: *(?!(?:if|in|or|and|is|for)\b)(?:[^\W\d]|[°℃℉×])[^"']*| *%)?"""
)
_COMMENT = re.compile(r"""((?:"[^"]*"|'[^']*'|[^#])*+)#.*""")


class Written(NamedTuple):
    """An answer that is written out. ``form`` is "text", "number", "commas" or "slip"."""

    text: str
    form: str


@dataclass(frozen=True, slots=True)
class Call:
    """A call of the sheet: its part, the source of two of its arguments, and where it is."""

    slot: Slot
    answer: str
    unit: str
    start: int
    end: int
    commented: bool


def simplified(source: str) -> str:
    """Return a cell with a value in brackets on one line, and what is in triple quotes as comments."""
    if "(\n" not in source and '"""' not in source and "'''" not in source:
        return source
    source = re.sub(r"= *\(\n *([^\n#]*)\n *\)", r"= (\1)", source)
    blocks = re.compile(r"(?ms)^ *(\"{3}|'{3})(?:.*?\1|.*)")
    return blocks.sub(lambda block: re.sub("(?m)^", "# ", block[0]), source)


def calls(source: str) -> Iterator[Call]:
    """Yield each call that names its part, even if it is wrapped, unclosed or commented out."""
    heads = list(_CALL.finditer(source))
    for head, following in zip(heads, [*heads[1:], None], strict=False):
        limit = min(following.start() if following else len(source), head.end() + _LONGEST_LINE)
        line = source.rfind("\n", 0, head.start()) + 1
        commented = "#" in source[max(line, head.start() - 200) : head.start()]
        given, end = _arguments(source, head.end(), limit)
        named = {"unit": '""', "part": f'"{CHOICE}"'}
        for name, argument in zip((*_ARGUMENTS[head[1].lower()], *"____"), given, strict=False):
            keyword = re.fullmatch(r"(?s)(\w+) *= *(.*)", argument)
            named[keyword[1] if keyword else name] = keyword[2] if keyword else argument
        exercise, part = (written(named.get(name, "")) for name in ("exercise", "part"))
        if exercise and part:
            slot = exercise.text, part.text
            yield Call(slot, named.get("answer", ""), named["unit"], head.start(), end, commented)


def _arguments(source: str, start: int, limit: int) -> tuple[list[str], int]:
    """Return a call's arguments and its end. One that is never closed ends with its line."""
    given, depth = [""], 1
    for token in _TOKEN.finditer(source, start, limit):
        depth += (token[0] in "([") - (token[0] in ")]")
        if not depth:
            return [argument.strip() for argument in given if argument.strip()], token.end()
        if token[0] == "," and depth == 1 and not _between_digits(source, token.start()):
            given.append("")
        elif token[0][0] != "#":
            given[-1] += token[0]
    if (end := source.find("\n", start, limit)) >= 0:
        return _arguments(source, start, end)
    return [argument.strip() for argument in given if argument.strip()], limit


def _between_digits(source: str, at: int) -> bool:
    return source[at - 1].isdigit() and source[at + 1 : at + 2].isdigit()


def uncommented(line: str) -> str:
    """Return a line without its comment, and without a final semicolon."""
    found = _COMMENT.fullmatch(line := line[:_LONGEST_LINE]) if "#" in line else None
    return (found[1] if found else line).strip().removesuffix(";").rstrip()


def written(source: str) -> Written | None:
    """Return the answer that a line's right side spells out, or None if it has to be worked out.

    >>> written("'12 kW'  # I think"), written('""12 kW').text, written("12 * area")
    (Written(text='12 kW', form='text'), '12 kW', None)
    """
    source = uncommented(source)
    if len(source) > choices.LONGEST:
        return None
    if bracketed := re.fullmatch(r"\(([^()]*)\)|\[([^\[\]]*)\]", source):
        source = (bracketed[1] or bracketed[2] or "").strip()
    if string := _STRING.fullmatch(source):
        text = "".join(filter(None, string.groups()))
        text = re.sub(r"\\u([0-9a-fA-F]{4})", lambda m: chr(int(m[1], 16)), text)
        return Written(re.sub(r"""\\(["'\\])""", r"\1", text).strip(), "text")
    if _NUMBER.fullmatch(source):
        return Written(source.replace("_", ""), "number")
    if COMMAS.fullmatch(source):
        return Written(source, "commas")
    if curly := re.fullmatch(r"""[“”‘„«]([^“”]*)[“”’»"]|"([^"“”]*)”""", source):
        return Written((curly[1] or curly[2] or "").strip(), "slip")
    # The quotation marks may be unclosed, or beside the answer, or round only its number.
    bare = " ".join(re.sub(r"""["“”]|^'+|'+$""", " ", source).split())
    if _UNQUOTED.fullmatch(bare) or (bare != source and re.fullmatch(r"\(?[A-Za-z][).]?", bare)):
        return Written(bare, "slip")
    return None


def last_assignment(source: str, name: str) -> tuple[str, bool] | None:
    """Return the right side last given to ``name``, and whether it overrules a cell's output.

    The name's case and the line's indentation may be wrong. If the name is changed in any other
    way, or in one of several branches, the whole line is returned, which spells out no answer.
    """
    lines = [
        (piece, code)
        for line in source.splitlines()
        if name.lower() in line.lower()
        for piece in statements(line)
        if re.search(rf"(?i)\b{name}\b", code := uncommented(piece))
    ]
    binds = re.compile(rf"(?i)\b(?:{name}\b[\w ,:\[\]]{{0,80}}[-+*/]{{0,2}}=|for {name}\b)")
    lines = [(piece, code) for piece, code in lines if binds.search(code)]
    exact = [(piece, code) for piece, code in lines if re.search(rf"\b{name}\b", code)]
    if not (lines := exact or lines):
        return None
    piece, code = lines[-1]
    plain = re.fullmatch(rf"(?i){name} *(?:: *\w+ *)?=(?!=) *(.*)", code)
    indented = piece[:1].isspace()
    if not plain or (indented and re.search(r"(?m): *(?:#.*)?$", source)):
        return code, False
    below = source[source.rfind(code) :].splitlines()[1:]
    return plain[1], not exact or not (indented or any(map(uncommented, below)))


def statements(line: str) -> list[str]:
    """Return a line's statements, each with its indentation, and without the comment."""
    first, *rest = re.split(r""";(?=[^"']*$|\s*\w+ *=)""", uncommented(line))
    indent = line[: len(line) - len(line.lstrip())]
    return [indent + piece.strip() for piece in (first, *rest)]


def constants(sources: list[str]) -> dict[str, str]:
    """Return the right side of each name that all these cells give a value just once."""
    found: dict[str, str] = {}
    for line in (line for source in sources for line in source.splitlines()):
        code = uncommented(line)
        if plain := re.fullmatch(r"(\w+) *=(?!=) *(.*)", code):
            found[plain[1]] = "" if plain[1] in found or line[0].isspace() else plain[2]
        elif other := re.match(r"for ([\w, ]+) in |(?:.*: *)?([\w, ]+)[-+*/]{0,2}=", code[:120]):
            found |= dict.fromkeys(re.findall(r"\w+", other[1] or other[2]), "")
    return found
