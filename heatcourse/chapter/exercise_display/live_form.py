"""An exercise in a running notebook."""

import itertools
from html import escape
from string import ascii_lowercase, ascii_uppercase

import ipywidgets as widgets
from IPython.display import Markdown, display

from heatcourse import bank
from heatcourse.common import text
from heatcourse.exercises import wording
from heatcourse.exercises.model import Exercise
from heatcourse.exercises.problems import Choice, Numeric
from heatcourse.marking import numbers


class Live:
    """The statement and solution are Markdown outputs, since every front end typesets those."""

    def __init__(self, exercise: Exercise) -> None:
        self.exercise = exercise
        self.problem = exercise.draw()
        self._seeds = (f"book {n}" for n in itertools.count(1))
        self.boxes: list[widgets.Text] = []
        self.feedback: list[widgets.HTMLMath] = []
        self._statement = display(self._statement_text(), display_id=True)
        if isinstance(self.problem, Numeric):
            display(self._numeric_form(len(self.problem.parts)))
        elif isinstance(self.problem, Choice):
            display(self._choice_form(self.problem))
        self._folded = display(self._folded_text(), display_id=True)

    def redraw(self, _button: object = None) -> None:
        """Draw new numbers, for the statement, the marking and the solution alike."""
        self.problem = self.exercise.draw(next(self._seeds))
        for widget in (*self.boxes, *self.feedback):
            widget.value = ""
        if self._statement and self._folded:
            self._statement.update(self._statement_text())
            self._folded.update(self._folded_text())

    def _statement_text(self) -> Markdown:
        title = f"### {bank.heading(self.exercise)}"
        return Markdown(
            "\n\n".join([title, self.problem.statement, *wording.questions(self.problem)])
        )

    def _folded_text(self) -> Markdown:
        folded = {"Hint": self.problem.hint, "Solution": wording.solution(self.problem)}
        return Markdown(
            "\n\n".join(
                f"<details><summary>{title}</summary>\n\n{body}\n\n</details>"
                for title, body in folded.items()
            )
        )

    def _check(self, n: int) -> None:
        assert isinstance(self.problem, Numeric)
        part = self.problem.parts[n]
        verdict = numbers.mark(self.boxes[n].value, part.key())
        message = verdict._repr_markdown_()
        if verdict.value is not None:
            message += f" (Read as {text.quantity(verdict.value, part.unit, 6)}.)"
        # Only a known mistake's feedback is Markdown: the others may quote what was typed.
        shown = (
            text.to_html(message, inline=True) if verdict.status == "mistake" else escape(message)
        )
        self.feedback[n].value = shown

    def _numeric_form(self, count: int) -> widgets.VBox:
        rows = []
        for n in range(count):
            box = widgets.Text(description=f"({ascii_lowercase[n]})", continuous_update=False)
            button = widgets.Button(description="Check", layout={"width": "6em"})
            box.observe(lambda _change, n=n: self._check(n), "value")
            button.on_click(lambda _button, n=n: self._check(n))
            self.boxes.append(box)
            self.feedback.append(widgets.HTMLMath())
            rows += [widgets.HBox([box, button]), self.feedback[n]]
        again = widgets.Button(description="New numbers")
        again.on_click(self.redraw)
        return widgets.VBox([*rows, again])

    def _choice_form(self, problem: Choice) -> widgets.VBox:
        letters = list(ascii_uppercase[: len(problem.options)])
        buttons = widgets.ToggleButtons(options=letters, value=None, style={"button_width": "4em"})
        self.feedback.append(widgets.HTMLMath())

        def explain(change: dict[str, int]) -> None:
            option = problem.options[change["new"]]
            verdict = "✓ Right. " if option.right else "✗ No. "
            self.feedback[0].value = verdict + text.to_html(option.why, inline=True)

        buttons.observe(explain, "index")
        return widgets.VBox([buttons, self.feedback[0]])
