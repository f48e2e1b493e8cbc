"""What must hold for every exercise in the book, over many draws."""

import contextlib
import functools
import itertools
import re
from collections import Counter
from pathlib import Path

import numpy as np
import pytest

from heatcourse import bank
from heatcourse.common import book, text
from heatcourse.common.errors import CourseError
from heatcourse.exercises import coded, wording
from heatcourse.exercises.draws import Redraw
from heatcourse.marking import numbers

DRAWS = 200


def each(*kinds):
    chosen = [exercise for exercise in bank.everything() if exercise.kind in kinds]
    return pytest.mark.parametrize("exercise", chosen, ids=lambda exercise: exercise.id)


@functools.cache
def fair(exercise):
    problems = []
    for n in range(DRAWS):
        with contextlib.suppress(Redraw):
            problems.append(exercise.attempt(f"test {n}"))
    return problems


def defined(source, name):
    namespace = {}
    exec(source, namespace)
    return namespace[name]


@pytest.mark.parametrize("slug", book.chapters())
def test_a_chapter_sets_every_kind(slug):
    kinds = Counter(exercise.kind for exercise in bank.chapter(slug))
    assert kinds["numeric"] >= 3
    assert set(kinds) == {"numeric", "choice", "derivation", "computing"}
    assert all(exercise.id.startswith(f"{slug}.") for exercise in bank.chapter(slug))


def test_no_chapter_of_the_bank_imports_another():
    """An nbgrader course keeps a copy of the one module, which must stand alone."""
    for path in Path(bank.__file__).parent.glob("[a-z]*.py"):
        assert not re.search(
            r"heatcourse\.bank|import bank|^from \.", path.read_text("utf-8"), re.M
        )


def test_published_ids_and_numbers_are_kept():
    published = Path(__file__).with_name("published_ids.txt").read_text().split()
    assert len(published) >= 154
    chapters = itertools.groupby(published, lambda id: id.partition(".")[0])
    for chapter, (_, ids) in enumerate(chapters, 1):
        for number, id in enumerate(ids, 1):
            assert bank.number(bank.find(id)) == f"{chapter}.{number}"


@each("numeric")
def test_the_printed_answer_is_right_and_every_known_mistake_is_not(exercise):
    assert len(fair(exercise)) > DRAWS / 5, "most draws are refused"
    for problem in fair(exercise):
        assert [p.name for p in problem.parts] == [p.name for p in exercise.draw().parts]
        for part in problem.parts:
            key = part.key()
            assert numbers.mark(text.quantity(part.value, part.unit), key).right
            if part.temperature:
                assert part.value + 273.15 * (part.unit == "°C") > 0
            for mistake in key["mistakes"]:
                assert numbers.mark(repr(mistake["value"]), key).status == "mistake"


@each("numeric")
def test_copying_a_classmate_earns_under_a_quarter(exercise):
    earned = [
        abs(mine.value - theirs.value) <= mine.tolerance
        for a, b in itertools.permutations(fair(exercise)[:60], 2)
        for mine, theirs in zip(a.parts, b.parts, strict=True)
    ]
    assert sum(earned) / len(earned) < 0.25


@each("derivation", "computing")
def test_the_solution_passes_and_the_starter_does_not(exercise):
    problem = exercise.draw()
    assert coded.mark(problem, defined(problem.code, problem.name)).right
    assert coded.mark(problem, defined(problem.starter, problem.name)).status == "empty"


@each("derivation")
def test_a_wrong_expression_fails(exercise):
    problem = exercise.draw()
    assert not coded.mark(problem, 1.02 * problem.expected).right
    for wrong, feedback in problem.mistakes:
        assert coded.mark(problem, wrong).message == feedback


@each("computing")
def test_a_wrong_function_fails(exercise):
    problem = exercise.draw()
    assert not coded.mark(problem, lambda *case: 1.1 * np.asarray(problem.reference(*case))).right


@each("numeric", "choice", "derivation", "computing")
def test_the_texts_are_whole(exercise):
    problem = exercise.draw()
    words = [
        problem.statement,
        problem.hint,
        wording.solution(problem),
        *wording.questions(problem),
    ]
    assert all(words)
    # A control character is a backslash that was not escaped, as in "\rho" or "\theta".
    assert not re.search(r"<<|>>(?!>)|[\a\b\f\r\t\v]", "".join(words).replace(">>>", ""))


def test_an_unknown_id_gets_a_suggestion():
    with pytest.raises(CourseError, match=r"Did you mean wall-balance\.kiln-lining"):
        bank.find("wall-balance.kiln")
