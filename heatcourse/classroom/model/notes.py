"""What grading has to tell the instructor, besides the marks."""

from dataclasses import dataclass

from heatcourse.classroom.files.roster import Student

# In the order in which they are listed.
KINDS = {
    "missing": "No answers were found for them, and their marks are left empty.",
    "corrupt": "The file cannot be read.",
    "unknown": "It fits no student, exercise or part of this assignment, and is not marked.",
    "duplicate": "There is more than one submission or answer.",
    "unrun": "Cells were not run, or not run again after a change.",
    "check": "It is marked, but needs a look.",
    "unreadable": "What was written could not be read as an answer, and earns no mark.",
    "blank": "Parts were left unanswered.",
    "ignored": "It is not a notebook.",
}


@dataclass(frozen=True)
class Note:
    """``unmarked`` says that a submission was read, but holds nothing that can be given a mark."""

    kind: str
    student: Student | None
    source: str
    detail: str
    unmarked: bool = False

    def __str__(self) -> str:
        who = ", ".join(filter(None, [str(self.student or ""), self.source]))
        return f"{who}: {self.detail}" if self.detail else who
