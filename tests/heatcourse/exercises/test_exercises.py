"""The model of an exercise, and answering one in a notebook."""

import pytest
import sympy as sp

import heatcourse as hc
from heatcourse import bank
from heatcourse import exercises as ex
from heatcourse.chapter.exercise_display.live_form import Live
from heatcourse.exercises.draws import pick

k, b, R, qdot, a = sp.symbols("k b R qdot a", positive=True)


@pytest.mark.parametrize(
    ("answer", "status", "words"),
    [
        (sp.pi * qdot * R**2 - 4 * sp.pi * k * b * R**2, "right", "equivalent"),
        (sp.pi * R**2 * (4 * k * b - qdot), "mistake", "sign"),
        (sp.pi * R**2 * (qdot - 2 * k * b), "mistake", "plane wall"),
        (a * R, "wrong", "`a`"),
        ("pi*R**2*(qdot - 4*k*b)", "right", "equivalent"),
        (print, "unreadable", "not a builtin"),
        (..., "empty", "Not answered"),
    ],
)
def test_a_derivation_is_marked(answer, status, words):
    verdict = hc.mark("wall-balance.rod-storage", answer)
    assert verdict.status == status
    assert words in verdict.message


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        (
            lambda T, dx, alpha: [
                alpha * (T[i - 1] - 2 * T[i] + T[i + 1]) / dx**2 for i in range(1, len(T) - 1)
            ],
            "Right",
        ),
        (lambda T, dx, alpha: T[1:-1], "should give"),
        (lambda T, dx, alpha: T, "shape"),
        (lambda T, dx, alpha: None, "return"),
        (lambda T, dx, alpha: 1 / 0, "ZeroDivisionError"),
        (3.0, "function itself"),
    ],
)
def test_a_function_is_marked(answer, words):
    assert words in hc.mark("heat-equation.rate-from-samples", answer).message


def test_a_live_exercise_marks_its_new_numbers():
    live = Live(bank.find("wall-balance.kiln-lining"))
    first = live.boxes[0].value = f"{live.problem.parts[0].value:.2f}"
    assert "Right" in live.feedback[0].value
    live.redraw()
    assert live.boxes[0].value == live.feedback[0].value == ""
    live.boxes[0].value = first
    assert "Right" not in live.feedback[0].value
    live.boxes[0].value = "1 x<b>"
    assert "<b>" not in live.feedback[0].value


def test_draws_are_a_published_hash():
    """`printf '["seed", 1]' | sha256sum` ends in e8d3."""
    assert pick(2**16, "seed", 1) == 0xE8D3


def problem(value, **texts):
    texts = {"statement": "<<value>>", "hint": "Think.", "solution": "So.", **texts}
    return ex.Numeric(
        locals(), parts=[ex.Part("q", "q", 1, "W", [ex.Mistake(value, "m", "No.")])], **texts
    )


def test_a_draw_whose_mistake_is_inside_the_tolerance_is_drawn_again():
    exercise = ex.numeric("mine", "Mine", value=ex.one_of(1.015, 2))(problem)
    assert {exercise.draw(str(n)).statement for n in range(20)} == {"2"}
    with pytest.raises(hc.CourseError, match="too near the answer"):
        ex.numeric("mine", "Mine", value=ex.one_of(1.015))(problem).draw()


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: problem(1 / 3), "round numbers"),
        (lambda: problem(2, hint="$x"), "not closed"),
        (lambda: ex.Part("T", "T", 300, "K"), "temperature=True or False"),
        (lambda: ex.Part("q", "q", 0, "W"), "within="),
        (lambda: ex.Part("q", "q", 1, "furlang"), "furlang"),
        (lambda: ex.choice("a b", "Mine")(problem), "may hold only"),
    ],
)
def test_an_author_is_told_what_is_wrong(make, cause):
    with pytest.raises(hc.CourseError, match=cause):
        make()
