"""The book's exercises: one module a chapter, named after it, in the order that it sets them."""

import difflib
import functools
import importlib
import importlib.util
from types import ModuleType

from heatcourse.common import book
from heatcourse.common.errors import CourseError
from heatcourse.exercises.model import Exercise


def collect(module: ModuleType) -> tuple[Exercise, ...]:
    """Return the exercises that a module defines, in order."""
    found = tuple(dict.fromkeys(v for v in vars(module).values() if isinstance(v, Exercise)))
    ids = [exercise.id for exercise in found]
    if repeated := sorted({id for id in ids if ids.count(id) > 1}):
        raise CourseError(f"{module.__name__} uses an id twice: {', '.join(repeated)}")
    return found


def module_of(slug: str) -> str | None:
    """Return the name of a chapter's module, if it has one."""
    name = f"{__name__}.{slug.replace('-', '_')}"
    return name if importlib.util.find_spec(name) else None


@functools.cache
def chapter(slug: str) -> tuple[Exercise, ...]:
    """Return the exercises of one chapter, such as ``wall-balance``."""
    try:
        name = module_of(book.chapter(slug).slug)
    except KeyError:
        return ()
    return collect(importlib.import_module(name)) if name else ()


def everything() -> tuple[Exercise, ...]:
    """Return every exercise of the book, in order."""
    return tuple(exercise for slug in book.chapters() for exercise in chapter(slug))


def find(id: str) -> Exercise:
    """Return the exercise with this id, loading only its chapter."""
    for exercise in chapter(id.partition(".")[0]):
        if exercise.id == id:
            return exercise
    near = difflib.get_close_matches(id, [exercise.id for exercise in everything()], 1)
    advice = f"Did you mean {near[0]}?" if near else "`heatcourse exercises` lists them."
    raise CourseError(f"there is no exercise {id!r}. {advice}")


def number(exercise: Exercise) -> str:
    """Return the number that the book prints for one of its exercises, such as "3.2"."""
    slug = exercise.id.partition(".")[0]
    return f"{book.chapter(slug).number}.{chapter(slug).index(exercise) + 1}"


def heading(exercise: Exercise) -> str:
    """Return "Exercise 3.2. Its title"."""
    return f"Exercise {number(exercise)}. {exercise.title}"
