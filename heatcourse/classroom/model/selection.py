"""Find the exercises that an instructor names, in their own bank files and then in the book's."""

import difflib
import hashlib
import sys
import traceback
from collections.abc import Sequence
from pathlib import Path
from types import ModuleType

from heatcourse import bank
from heatcourse.classroom.files import require_file
from heatcourse.classroom.files.options import Tell, silent
from heatcourse.common import book
from heatcourse.common.errors import CourseError
from heatcourse.exercises.model import Exercise
from heatcourse.exercises.problems import Problem


def load(path: Path) -> tuple[Exercise, ...]:
    """Run a bank file, which is the instructor's own code, and return its exercises."""
    require_file(path)
    source = path.read_bytes()
    module = ModuleType(f"heatcourse_bank_{hashlib.sha256(source).hexdigest()[:12]}")
    module.__file__ = str(path.resolve())
    sys.modules[module.__name__] = module
    try:
        exec(compile(source, module.__file__, "exec"), vars(module))
        found = bank.collect(module)
    except Exception as error:
        cause = _cause(error, module.__file__).replace(module.__name__, "the file")
        raise CourseError(f"--bank {path} cannot be loaded: {cause}") from error
    if not found:
        raise CourseError(f"--bank {path} defines no exercises")
    return found


def choose(ids: Sequence[str], files: Sequence[Path] = (), tell: Tell = silent) -> list[Exercise]:
    """Return the exercises named: by id, by the book's number, or a whole chapter's by its own."""
    private: dict[str, Exercise] = {}
    for path in files:
        for exercise in load(path):
            if private.setdefault(exercise.id, exercise) is not exercise:
                raise CourseError(f"--bank {path}: an earlier file also has {exercise.id}")
    chosen: list[Exercise] = []
    for name in " ".join(ids).replace(",", " ").split():
        found = [private[name]] if name in private else _from_book(name, list(private))
        if found[0].id != name:
            tell(f"{name} is {', '.join(exercise.id for exercise in found)}.")
        chosen += found
    if not chosen:
        raise CourseError("name at least one exercise. `heatcourse exercises` lists them")
    folded = [exercise.id.casefold() for exercise in chosen]
    if repeated := [e.id for e in chosen if folded.count(e.id.casefold()) > 1]:
        raise CourseError(f"the exercise {repeated[0]} is named twice")
    return chosen


def _from_book(name: str, private: list[str]) -> Sequence[Exercise]:
    start, _, rest = name.partition(".")
    page = next((p for p in book.chapters().values() if start in (p.slug, str(p.number))), None)
    if page and (exercises := bank.chapter(page.slug)):
        if not rest:
            return exercises
        if start != page.slug and rest.isdecimal():
            if not 1 <= int(rest) <= len(exercises):
                raise CourseError(
                    f"there is no exercise {name}: chapter {start} ends at {start}.{len(exercises)}"
                )
            return [exercises[int(rest) - 1]]
    try:
        return [bank.find(name)]
    except CourseError as error:
        if private:
            near = ", ".join(difflib.get_close_matches(name, private, 10, 0))
            raise CourseError(f"{error} Your own bank has {near}.") from None
        if rest and not page and not start.isdecimal():
            raise CourseError(f"{error} If it is your own, give its file with --bank.") from None
        if name.isalnum():
            raise CourseError(f"{error} A seed or title with spaces needs quotes.") from None
        raise


def source_file(exercise: Exercise) -> str:
    """Return the file that defines an exercise."""
    module = sys.modules.get(getattr(exercise.build, "__module__", ""))
    return getattr(module, "__file__", None) or ""


def draw(exercise: Exercise, seed: str) -> Problem:
    """Draw a problem. A fault in the exercise becomes one line that says where it is."""
    try:
        return exercise.draw(seed)
    except Exception as error:
        cause = _cause(error, source_file(exercise))
        raise CourseError(f"exercise {exercise.id} cannot be drawn: {cause}") from error


def _cause(error: Exception, file: str) -> str:
    lines = [f.lineno for f in traceback.extract_tb(error.__traceback__) if f.filename == file]
    kind = "" if isinstance(error, CourseError) else f"{type(error).__name__}: "
    return f"{kind}{error}" + (f" ({Path(file).name}, line {lines[-1]})" if lines else "")
