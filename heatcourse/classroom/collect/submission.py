"""One student's answers from one place, and how to tell whose they are."""

import re
from collections import defaultdict
from dataclasses import dataclass, field

from heatcourse.classroom.files import file_stem
from heatcourse.classroom.files.roster import Student
from heatcourse.classroom.files.table_reader import squeeze
from heatcourse.classroom.model.assignment import Assignment, Paper, Slot
from heatcourse.classroom.model.keys import CODE


@dataclass
class Submission:
    """``doubts`` say why an answer may not be the student's last word, and ``rows`` where it is.

    ``units`` are those of bare numbers, where they may not be the question's. ``decimals`` are the
    decimal marks that are beyond question, and ``decimal`` is the instructor's for the rest.
    ``quotes`` hold what was written for a part but cannot be marked, and ``remarks`` what was
    written besides its answer.
    """

    student: Student
    source: str
    answers: dict[Slot, str] = field(default_factory=dict)
    doubts: dict[Slot, str] = field(default_factory=dict)
    rows: dict[Slot, int] = field(default_factory=dict)
    ran: bool = True
    units: dict[Slot, str] = field(default_factory=dict)
    decimals: dict[Slot, str] = field(default_factory=dict)
    decimal: str = ""
    quotes: dict[Slot, str] = field(default_factory=dict)
    remarks: dict[Slot, str] = field(default_factory=dict)


class Directory:
    """Look up students by id, or by a file's name. ``slots`` is all that they can answer."""

    def __init__(self, assignment: Assignment) -> None:
        self.questions = assignment.questions
        by_hand = [(question.id, CODE) for question in assignment.questions if not question.parts]
        self.slots = [*assignment.slots, *by_hand]
        self._papers = {paper.student.id.casefold(): paper for paper in assignment.papers}
        self._unpadded: dict[str, list[Student]] = defaultdict(list)
        self._names: dict[str, list[Student]] = defaultdict(list)
        self._stems: dict[str, Student] = {}
        for id, paper in self._papers.items():
            self._unpadded[id.lstrip("0")].append(paper.student)
            self._stems[file_stem(paper.student.id).casefold()] = paper.student
            words = [squeeze(word) for word in paper.student.name.split()]
            for name in {"".join(words[n:] + words[:n]) for n in range(len(words))}:
                self._names[name].append(paper.student)

    def paper(self, id: str) -> Paper | None:
        return self._papers.get(id.casefold())

    def without_zeros(self, id: str) -> Student | None:
        """Return the one student whose id this is, but for leading zeros."""
        found = self._unpadded.get(id.lstrip("0"), []) if id.isdigit() else []
        return found[0] if len(found) == 1 else None

    def named_by(self, file: str) -> list[Student]:
        """Return the students whom a file's path names: by name first, and then by id.

        Platforms put the uploader's name first, and the file's own name, which was the id, last.
        """
        pieces = re.split(r"[/\\_]", file)
        named = [
            found for piece in pieces if len(found := self._names.get(squeeze(piece), [])) == 1
        ]
        stem = re.split(r"[/\\]", file)[-1].rpartition(".")[0].casefold()
        stems = [stem, re.sub(r"( ?\(\d+\)|-\d)$", "", stem)]
        endings = [s[cut.end() :] for s in stems for cut in re.finditer(r"^|[_ -]", s)]
        # Short numbers in a path are mostly a platform's own, and not ids.
        others = [piece for piece in re.split(r"[/\\_ .-]", file.casefold()) if len(piece) > 4]
        ids = [self._stems[word] for word in (*endings, *others) if word in self._stems]
        return [found[0] for found in named] + ids
