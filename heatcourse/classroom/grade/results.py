"""Write what grading found: the gradebook, the notes, the report and each student's feedback."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from heatcourse.classroom.files import Cell, file_stem, keep_earlier, staged, write_table
from heatcourse.classroom.files.options import Reading, Tell, Track, silent, untracked
from heatcourse.classroom.files.table_reader import read_table
from heatcourse.classroom.grade import feedback, report
from heatcourse.classroom.grade.grading import Marked
from heatcourse.classroom.papers import templating
from heatcourse.common.errors import CourseError

NOT_MARKED = "not marked"


@dataclass(frozen=True)
class Outputs:
    """Where the results go. All are named after the gradebook, so that two can share a folder."""

    gradebook: Path
    feedback: Path
    report: Path
    notes: Path

    @classmethod
    def beside(cls, gradebook: Path, inputs: Sequence[Path] = ()) -> "Outputs":
        """Name the outputs, and refuse any that would replace something else."""
        if gradebook.is_dir() or gradebook.suffix.lower() not in (".csv", ".xlsx"):
            raise CourseError(f"--out {gradebook} must be a file that ends in .csv or .xlsx")
        if gradebook.exists() and gradebook.stat().st_size and not _is_gradebook(gradebook):
            raise CourseError(f"--out {gradebook} exists, and is not a gradebook. Choose another")
        endings = ("-feedback", "-report.html", "-notes.csv")
        outputs = cls(gradebook, *(gradebook.with_name(gradebook.stem + end) for end in endings))
        for output in vars(outputs).values():
            if any(path.resolve().is_relative_to(output.resolve()) for path in inputs):
                raise CourseError(f"--out {gradebook} would replace the submissions in {output}")
        if any(file.suffix not in (".html", ".db", "") for file in outputs.feedback.rglob("*")):
            raise CourseError(f"{outputs.feedback} holds other files than feedback. Move them")
        return outputs


def _is_gradebook(path: Path) -> bool:
    try:
        read_table(path, {"total": ["outof"]}, Reading(), "")
    except CourseError:
        return False
    return True


def write(marked: Marked, outputs: Outputs, track: Track = untracked, tell: Tell = silent) -> None:
    """Write every output, or none."""
    notes = defaultdict(list)
    for note in marked.notes:
        notes[note.student].append(note.kind)
    with staged(outputs.gradebook.parent) as folder:
        (folder / outputs.feedback.name).mkdir()
        for result in track(marked.results, "Writing feedback"):
            student = result.paper.student
            templating.write(
                folder / outputs.feedback.name / f"{file_stem(student.id)}.html",
                "feedback",
                title=marked.assignment.title,
                student=student,
                result=result,
                kinds=notes[student],
                exercises=[
                    (q, list(feedback.lines(result, q))) for q in marked.assignment.questions
                ],
            )
        templating.write(folder / outputs.report.name, "report", **report.figures(marked))
        write_table(folder / outputs.notes.name, _note_rows(marked))
        write_table(folder / outputs.gradebook.name, _gradebook_rows(marked))
        kept = _keep_if_changed(outputs.gradebook, folder)
    if kept:
        tell(f"The earlier gradebook differs, and is kept as {kept}.")


def _keep_if_changed(gradebook: Path, folder: Path) -> Path | None:
    """Keep a gradebook that is about to change, since marks may have been typed into it."""
    if not gradebook.exists() or not gradebook.stat().st_size:
        return None
    old, new = (
        read_table(path, {"total": ["outof"]}, Reading(), "")
        for path in (gradebook, folder / gradebook.name)
    )
    if (old.header, old.rows) == (new.header, new.rows):
        return None
    return keep_earlier(gradebook, folder)


def _gradebook_rows(marked: Marked) -> Iterator[Sequence[Cell]]:
    questions, out_of = marked.assignment.questions, marked.assignment.out_of
    yield "student", "name", *(question.id for question in questions), "total", "out_of"
    for result in marked.results:
        marks = [result.marks(question) if question.parts else NOT_MARKED for question in questions]
        yield result.paper.student.id, result.paper.student.name, *marks, result.total, out_of


def _note_rows(marked: Marked) -> Iterator[Sequence[Cell]]:
    yield "kind", "student", "name", "file", "detail"
    for note in marked.notes:
        who = (note.student.id, note.student.name) if note.student else ("", "")
        yield note.kind, *who, note.source, note.detail
