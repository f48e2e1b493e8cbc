"""An exercise for the static page, which exercise.js brings to life."""

from html import escape
from typing import Any

from heatcourse import bank
from heatcourse.chapter.exercise_display import algebra_box
from heatcourse.common import text
from heatcourse.exercises import coded, wording
from heatcourse.exercises.model import Exercise
from heatcourse.exercises.problems import Choice, Coded, Derivation, Numeric, Problem

VERSIONS = 20
_FEEDBACK = '<div class="hc-feedback" role="status"></div>'


def html(exercise: Exercise) -> str:
    """Return the book's own draw, followed by the data of the others."""
    count = VERSIONS if exercise.kind == "numeric" else 1
    problems = [exercise.draw(), *(exercise.draw(f"book {n}") for n in range(1, count))]
    versions = [_version(problem) for problem in problems]
    first = versions[0]
    return (
        f'<section class="hc-exercise" id="{exercise.id}" data-kind="{exercise.kind}">'
        f"<h3>{text.to_html(bank.heading(exercise), inline=True)}</h3>"
        f'<p class="hc-kind">{wording.TOOLS[exercise.kind]} · {exercise.id}</p>'
        f'<div class="hc-statement">{first["statement"]}</div>'
        + _form(exercise, problems[0], first)
        + f'<details><summary>Hint</summary><div class="hc-hint">{first["hint"]}</div></details>'
        + "<details><summary>Solution</summary>"
        + f'<div class="hc-solution">{first["solution"]}</div></details>'
        + (text.script_data(versions) if {"keys", "key"} & set(first) else "")
        + "</section>"
    )


def _version(problem: Problem) -> dict[str, Any]:
    version: dict[str, Any] = {
        "statement": text.to_html(problem.statement),
        "labels": [text.to_html(line, inline=True) for line in wording.questions(problem)],
        "hint": text.to_html(problem.hint),
        "solution": text.to_html(wording.solution(problem)),
    }
    if isinstance(problem, Numeric):
        version["keys"] = [part.key() for part in problem.parts]
        for key in version["keys"]:
            del key["label"]
            for mistake in key["mistakes"]:
                mistake["feedback"] = text.to_html(mistake["feedback"], inline=True)
    elif isinstance(problem, Choice):
        version["keys"] = [
            {"right": o.right, "why": text.to_html(o.why, inline=True)} for o in problem.options
        ]
    elif isinstance(problem, Derivation) and (algebra := coded.typed_key(problem)):
        for mistake in algebra["mistakes"]:
            mistake["feedback"] = text.to_html(mistake["feedback"], inline=True)
        return {**version, "key": algebra, "shown": algebra_box.shown(problem, algebra)}
    return version


def _form(exercise: Exercise, problem: Problem, version: dict[str, Any]) -> str:
    if isinstance(problem, Coded):
        code = escape(wording.starter(exercise, problem))
        cell = f'<pre><code class="language-python">{code}</code></pre>'
        if isinstance(problem, Derivation) and "key" in version:
            return (
                algebra_box.html(
                    exercise.id, problem.sought, version["key"]["names"], version["shown"]
                )
                + "<details><summary>In a notebook</summary><div><p>Complete this cell with SymPy, "
                + f"or with the same text in quotation marks.</p>{cell}</div></details>"
            )
        return f"<p>To have your answer checked, complete this cell in the chapter’s notebook.</p>{cell}"
    labels = version["labels"]
    if isinstance(problem, Choice):
        options = "".join(
            f'<label><input type="radio" name="{exercise.id}" value="{n}" autocomplete="off">'
            f"<span>{label}</span></label>"
            for n, label in enumerate(labels)
        )
        return f'<div class="hc-options" role="radiogroup" aria-label="Options">{options}</div>{_FEEDBACK}'
    parts = "".join(
        f'<form class="hc-part"><label for="{exercise.id}-{n}">{label}</label>'
        f'<input type="text" id="{exercise.id}-{n}" autocomplete="off" autocapitalize="off" '
        f'spellcheck="false" disabled><button disabled>Check</button>{_FEEDBACK}</form>'
        for n, label in enumerate(labels)
    )
    return parts + '<button type="button" class="hc-redraw" disabled>New numbers</button>'
