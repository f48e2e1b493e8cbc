"""``assignment.json``: all that grading needs, so that grading never opens a bank.

Every later release must read each format that an earlier one wrote. The layout is in
docs/classroom-reference.md.
"""

import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from string import ascii_lowercase, ascii_uppercase
from typing import Any

from heatcourse.classroom.files import write_text
from heatcourse.classroom.files.roster import Student
from heatcourse.classroom.model.keys import ChoiceKey, Key, NumberKey
from heatcourse.common.errors import CourseError

FORMAT = 1
FILE = "assignment.json"

# An exercise's id, and the name of one of its parts.
Slot = tuple[str, str]


@dataclass(frozen=True)
class Question:
    """An exercise as it was set. Each part is worth a mark. With no parts, a person marks it."""

    id: str
    title: str
    kind: str
    points: int
    parts: tuple[str, ...]

    def label(self, part: str) -> str:
        """Return "(a)" for the first part of a numeric exercise, and nothing for other kinds."""
        return f"({ascii_lowercase[self.parts.index(part)]})" if self.kind == "numeric" else ""


@dataclass(frozen=True)
class Paper:
    """One student's keys. Their notebook carries ``code``, a digest of the numbers that it shows."""

    student: Student
    code: str
    keys: Mapping[Slot, Key]


@dataclass(frozen=True)
class Assignment:
    title: str
    seed: str
    questions: Sequence[Question]
    papers: Sequence[Paper]
    hints: bool = False
    url: str = ""

    @property
    def slots(self) -> list[Slot]:
        return [(question.id, part) for question in self.questions for part in question.parts]

    @property
    def out_of(self) -> int:
        return len(self.slots)


def save(assignment: Assignment, folder: Path) -> None:
    """Write the file, with a line a student. Each distinct text is stored once."""
    texts: dict[str, int] = {}

    def index(text: str) -> int:
        return texts.setdefault(text, len(texts))

    def lines(items: Any) -> str:
        dumped = (json.dumps(item, ensure_ascii=False, separators=(",", ":")) for item in items)
        return "[\n  " + ",\n  ".join(dumped) + "\n ]"

    slots = assignment.slots
    students = lines(
        asdict(paper.student)
        | {"paper": paper.code, "keys": [_pack(paper.keys[slot], index) for slot in slots]}
        for paper in assignment.papers
    )
    fields = {
        "format_version": FORMAT,
        "title": json.dumps(assignment.title),
        "seed": json.dumps(assignment.seed),
        "hints": json.dumps(assignment.hints),
        **({"url": json.dumps(assignment.url)} if assignment.url else {}),
        "exercises": lines(map(asdict, assignment.questions)),
        "students": students,
        "texts": lines(texts),
    }
    body = ",\n".join(f' "{name}": {value}' for name, value in fields.items())
    write_text(folder / FILE, f"{{\n{body}\n}}\n")


def _pack(key: Key, index: Callable[[str], int]) -> dict[str, Any]:
    if isinstance(key, ChoiceKey):
        return {"value": key.value, "options": [[index(a), index(b)] for a, b in key.options]}
    return {
        "label": index(key.label),
        "value": key.value,
        "unit": key.unit,
        "tolerance": key.tolerance,
        "temperature": key.temperature,
        "mistakes": [[v, t, index(name), index(advice)] for v, t, name, advice in key.mistakes],
    }


def load(folder: Path) -> Assignment:
    """Read the assignment in ``folder``, which may also be the file itself."""
    path = folder if folder.suffix == ".json" and not folder.is_dir() else folder / FILE
    if not path.is_file():
        raise CourseError(f"{folder} is not a folder that `assign` wrote: it has no {FILE}")
    try:
        data = json.loads(path.read_bytes())
        if data["format_version"] != FORMAT:
            raise CourseError(
                f"{path} has format version {data['format_version']}, and this heatcourse reads "
                f"version {FORMAT}. Upgrade heatcourse"
            )
        return _version_1(data)
    except CourseError:
        raise
    except (ValueError, LookupError, TypeError, RecursionError) as error:
        raise CourseError(
            f"{path} is damaged ({type(error).__name__}: {error}). Restore it, or run `assign` "
            "again with the same exercises, roster and seed"
        ) from None


def _version_1(data: Mapping[str, Any]) -> Assignment:
    texts = [str(text) for text in data["texts"]]
    questions = [
        Question(str(e["id"]), str(e["title"]), e["kind"], int(e["points"]), tuple(e["parts"]))
        for e in data["exercises"]
    ]
    slots = [(question.id, part) for question in questions for part in question.parts]
    papers = [
        Paper(
            Student(str(s["id"]), str(s["name"])),
            s["paper"],
            # Popping frees each student's JSON as their keys are made.
            {slot: _unpack(key, texts) for slot, key in zip(slots, s.pop("keys"), strict=True)},
        )
        for s in data["students"]
    ]
    if not papers or not questions:
        raise ValueError("it has no students or no exercises")
    hints, url = bool(data.get("hints")), str(data.get("url") or "")
    return Assignment(str(data["title"]), str(data["seed"]), questions, papers, hints, url)


def _unpack(key: Mapping[str, Any], texts: Sequence[str]) -> Key:
    if "options" in key:
        if key["value"] not in list(ascii_uppercase[: len(key["options"])]):
            raise ValueError(f"{key['value']!r} is not an option")
        return ChoiceKey(key["value"], tuple((texts[a], texts[b]) for a, b in key["options"]))
    return NumberKey(
        texts[key["label"]],
        float(key["value"]),
        str(key["unit"]),
        float(key["tolerance"]),
        bool(key["temperature"]),
        tuple((float(v), float(t), texts[a], texts[b]) for v, t, a, b in key["mistakes"]),
    )
