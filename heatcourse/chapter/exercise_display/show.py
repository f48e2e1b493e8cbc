"""What a chapter calls to show an exercise, and a student to have one marked."""

from typing import Any

from heatcourse import bank
from heatcourse.common import book, medium
from heatcourse.common.errors import CourseError
from heatcourse.exercises import wording
from heatcourse.exercises.problems import Choice, Coded, Numeric
from heatcourse.marking.verdict import Verdict


def exercise(id: str) -> None:
    """Show one exercise of the bank."""
    found = bank.find(id)
    if medium.current() == "page":
        from heatcourse.chapter.exercise_display import html_form

        medium.publish(kind="html", html=html_form.html(found))
    elif medium.current() == "print":
        problem = found.draw()
        lines = [f"**{bank.heading(found)}** *({wording.TOOLS[found.kind]})*", problem.statement]
        if isinstance(problem, Coded):
            lines.append(f"```python\n{problem.starter}\n```")
        medium.markdown(
            "\n\n".join([*lines, *wording.questions(problem), f"*Hint.* {problem.hint}"])
        )
    else:
        from heatcourse.chapter.exercise_display import live_form

        live_form.Live(found)


def mark(id: str, answer: Any) -> Verdict:
    """Mark a derivation, given in SymPy or as text, or the function of a computing exercise."""
    from heatcourse.exercises import coded

    problem = bank.find(id).draw()
    if isinstance(problem, Numeric | Choice):
        raise CourseError(f'{id} is answered in the boxes that hc.exercise("{id}") shows')
    assert isinstance(problem, Coded)
    return coded.mark(problem, answer)


def solutions(chapter: str) -> None:
    """Show a chapter's solutions in print. Elsewhere they are folded in place, so list its exercises."""
    exercises = bank.chapter(chapter)
    if medium.current() == "print":
        for found in exercises:
            medium.markdown(f"**{bank.heading(found)}**\n\n{wording.solution(found.draw())}")
        return
    from heatcourse.chapter.tables import table

    page = f"../../{book.chapter(chapter).name}.html"
    titles = [
        f'<a href="{page}#{e.id}">{e.title}</a>' if medium.current() == "page" else e.title
        for e in exercises
    ]
    rows = [
        (bank.number(e), t, e.kind, f"`{e.id}`") for e, t in zip(exercises, titles, strict=True)
    ]
    table(["No.", "Exercise", "Kind", "Id"], rows)
