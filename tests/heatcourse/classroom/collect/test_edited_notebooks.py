"""Notebooks as students edit them. Each is the release's, with one part of it changed."""

import copy
import json
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from IPython.core.interactiveshell import InteractiveShell
from IPython.utils.capture import capture_output

from heatcourse.classroom import sheet
from heatcourse.classroom.collect import gathering, places
from heatcourse.classroom.collect.submission import Directory
from heatcourse.classroom.files.sources import Source
from heatcourse.classroom.grade import feedback, grading
from heatcourse.classroom.model import assignment

STORED = Path(__file__).parents[1] / "format-1"
SET = assignment.load(STORED)
PAPER = next(paper for paper in SET.papers if paper.student.id == "01305")
DIRECTORY = Directory(SET)
# The heat rate is 429.2 W, the face is at 13.81 °C, the time constant is 79.73 s, and C is right.
LOAD = 'sheet.number("exam.cold-store", "load", answer, unit="W")'
FACE = 'sheet.number("exam.cold-store", "face", answer, unit="°C", temperature=True)'
TAU = 'sheet.number("exam.bearing", "tau", answer, unit="s")'
CHOICE = 'sheet.choice("exam.bench", answer, options=3)'
EMPTY = f'answer = ""\n{LOAD}'
LABEL = "(a) The heat rate into the store, in W"


def code(source, told=None, answer=None, ran_as=None, part="load", **more):
    """Return a code cell. With ``told``, it has the output that the release gave it."""
    record = {"exercise": "exam.cold-store", "part": part, "answer": answer}
    record["cell"] = sheet.digest(ran_as or str(source))
    message = f"Recorded: {told}. It will be marked after you hand in." if told else "It cannot."
    outputs = [] if answer is None else [{"data": {"text/plain": [message], sheet.MIME: record}}]
    return {"cell_type": "code", "source": source, "outputs": outputs, **more}


def text(source, kind="markdown", **more):
    return {"cell_type": kind, "source": source, **more}


def notebook(ids=True, **cells):
    """Return the unanswered notebook, but for 2(a). ``c5=[…]`` replaces its fifth cell, 1(a)'s."""
    made = json.loads((STORED / "submissions" / "01305.ipynb").read_bytes())
    cells = {"c5": [code(EMPTY)], "c7": [code(f'answer = ""\n{FACE}')]} | cells
    edited = []
    for n, cell in enumerate(made["cells"], 1):
        new = copy.deepcopy(cells.get(f"c{n}", [cell]))
        for one in new:
            if one.get("source") == ...:
                one["source"] = "".join(cell["source"])
        edited += new
    if not ids:
        edited = [{k: v for k, v in c.items() if k not in ("id", "metadata")} for c in edited]
    return made | {"cells": edited}


def graded(made):
    """Return the result, and all that is said of each part in the notes and in the feedback."""
    data = json.dumps(made).encode()
    found = list(
        gathering._read(Source("a.ipynb", "a.ipynb", len(data), lambda *_: data), DIRECTORY)
    )
    marked = grading.grade(SET, found)
    result = next(result for result in marked.results if result.paper is PAPER)
    notes = {
        label: [f"{n.kind}: {n.detail}" for n in marked.notes if label in n.detail.split(":")[0]]
        for label in ("1(a)", "1(b)", "2(a)", "2(b)", "3")
    }
    return result, notes


def right(result):
    return {part for (_, part), verdict in result.verdicts.items() if verdict.right} - {"tau"}


def call(arguments):
    return f'sheet.number("exam.cold-store", "load", {arguments})'


KILOWATTS = [
    "answer = 0.4292\n" + call('answer, unit="kW"'),
    'answer = "0.4292"\n' + call('answer, unit="kW"'),
    "answer = 0.4292\n" + call("answer, 'kW'"),
    "answer = 0.4292\n" + call("answer,\n    unit = 'kW',  # mine\n    temperature=False,\n"),
    'u = "kW"\nanswer = 0.4292\n' + call("answer, unit=u"),
    call('unit="kW", answer=0.4292'),
]


@pytest.mark.parametrize("source", KILOWATTS)
@pytest.mark.parametrize("ran", [(), ("0.4292 kW", "0.4292")])
def test_a_changed_unit_counts_and_is_listed(source, ran):
    result, notes = graded(notebook(c5=[code(source, *ran)]))
    assert right(result) == {"load"}
    assert any(note.startswith("check") and "“kW”" in note for note in notes["1(a)"])
    line = next(feedback.lines(result, SET.questions[0]))
    assert line.read_as == "429.2 W" and "kW" in line.doubt


@pytest.mark.parametrize(
    ("cell", "value", "listed"),
    [
        (code("answer = q\n" + call("answer, unit=units[0]"), "0.4292 kW", "0.4292"), 429.2, True),
        (code(f"answer = q\n{LOAD}", "4.292 × 10⁸ µW", "429200000.0", ran_as="x"), 429.2, True),
        (code("answer = 429.2\n" + call('answer, unit="kW"'), "429.2 kW", "429.2"), 429200, True),
        (code("answer = 429.2\n" + call("answer"), "429.2", "429.2"), 429.2, False),
        (code("answer = 429.2\n" + call('answer, "zorks"'), "429.2 zorks", "429.2"), 429.2, True),
        (code('answer = "429.2 W"\n' + call('answer, "kW"'), "0.4292 kW", "429.2 W"), 429.2, False),
        (code("answer = 429.2\n" + call('answer, "kg"'), "429.2 kg", "429.2"), None, True),
        (code("answer = 429.2\n" + call("answer, unit=units[0]")), 429.2, True),
    ],
)
def test_what_the_cell_told_the_student_is_what_is_marked(cell, value, listed):
    result, notes = graded(notebook(c5=[cell]))
    assert result.verdicts["exam.cold-store", "load"].value == pytest.approx(value)
    assert any(note.startswith("check") for note in notes["1(a)"]) == listed


@pytest.mark.parametrize("scale", ["", ", temperature=True"])
def test_a_temperature_may_change_its_scale(scale):
    source = f'answer = 286.96\nsheet.number("exam.cold-store", "face", answer, unit="K"{scale})'
    assert right(graded(notebook(c7=[code(source)]))[0]) == {"face"}


TUPLE = "<tuple, not one number>"
MARKED = {
    "Markdown": {"c5": [text(f'answer = "429.2"\n{LOAD}')]},
    "raw": {"c5": [text(f"answer = 0.4292 kW\n{LOAD}", "raw")]},
    "Markdown with its unit changed": {"c5": [text(KILOWATTS[0])]},
    "Markdown, moved": {"c5": [], "c17": [text(...), text(f"answer = 429.2\n{LOAD}")]},
    "call deleted": {"c5": [code("answer = 429.2")]},
    "call deleted, and moved": {"c5": [], "c8": [text(...), code("answer = 429.2", id="cell-5")]},
    "call deleted after a run": {"c5": [code("answer = 429.2", "1 W", "1.0", ran_as="x")]},
    "call commented out": {"c5": [code(f"answer = 429.2\n# {LOAD}")]},
    "call wrapped": {"c5": [code("answer = 429.2\n" + LOAD.replace("(", "(\n  ").replace(", ", ",\n"))]},
    "call unclosed": {"c5": [code(f"answer = 429.2\n{LOAD[:-1]}")]},
    "one line": {"c5": [code(f"answer = 429.2; {LOAD}")]},
    "below": {"c5": [code(EMPTY), code('answer = "429.2"')]},
    "below, run": {"c5": [code(EMPTY, answer=""), code('answer = "429.2"')]},
    "above": {"c5": [code('answer = "429.2"'), code(EMPTY)]},
    "below the call": {"c5": [code(f"{EMPTY}\nanswer = 429.2")]},
    "above the empty line": {"c5": [code(f"answer = 429.2\n{EMPTY}")]},
    "among working": {"c5": [code("k = 0.025"), code(EMPTY), code("R = 6.5\nanswer = 429.2")]},
    **{
        f"Markdown below: {words}": {"c5": [code(EMPTY), text(words)]}
        for words in ("429.2", "**Answer:** 0.4292 kW", "The answer is 429.2 W.", "(a) 429.2 W")
    },
    "named by its letter": {"c7": [code(f'answer = ""\n{FACE}'), code("answer_a = 429.2")]},
    "with its unit in a comment": {"c5": [code("answer = 429.2  # W")]},
    "split, and changed": {"c5": [code("answer = 429.2"), code(LOAD, "5 W", "5.0")]},
    "split, and changed to a sum": {"c5": [code("answer = 4292 / 10"), code(LOAD, "5 W", "5.0")]},
    "split, and emptied": {"c5": [code('answer = ""'), code(LOAD, "429.2 W", "429.2")]},
    "bare": {"c5": [code(EMPTY), code("0.4292 kW")]},
    "bare in its cell": {"c5": [code(f"0.4292 kW\n{LOAD}")]},
    "on the label's line": {"c4": [text(f"{LABEL}: 429.2")]},
    "under the label": {"c4": [text(f"{LABEL}\n\nanswer = 429.2")]},
    "under a label of other words": {"c4": [text("(a) The load at 15 °C, in W\n429.2")]},
    "listed at the end": {"c17": [code(...), text("# Answers\n\n- 1a) 429.2 W")]},
    "comma": {"c5": [code(f"answer = 429,2\n{LOAD}")]},
    "comma, run": {"c5": [code(f"answer = 429,2\n{LOAD}", answer=TUPLE)]},
    "comma in the call": {"c5": [code(call('429,2, unit="W"'))]},
    "thousands": {"c5": [code("answer = 429,200\n" + call('answer, unit="mW"'), answer=TUPLE)]},
    **{
        line: {"c5": [code(f"{line}\n{LOAD}")]}
        for line in (
            "Answer = 429.2",
            "  answer = 429.2",
            'answer = ""\nANSWER = 429.2',
            "answer == 429.2",
            "answer: 429.2",
            "answer = 429.2W",
            "answer = 0,4292 kW",
            'answer = ""429.2',
            'answer = "0.4292" kW',
            'answer = "429.2',
            "answer = 429.2\nprint(answer)",
            "q = 429.2\nanswer = q",
            "answer = 4292 / 10",
            "answer = (\n    429.2\n)",
            'answer = 429.2\n"""\nanswer = 5\n"""',
        )
    },
    "split, with a comma": {"c5": [code("answer = 429,2"), code(LOAD, answer=TUPLE)]},
    "split": {"c5": [code("answer = 429.2"), code(LOAD)]},
    "merged with its label": {"c4": [], "c5": [code(f"{LABEL}\n\nanswer = 429.2\n{LOAD}")]},
    "merged with the next": {"c5": [code(f'answer = 429.2\n{LOAD}\nanswer = ""\n{FACE}')], "c7": []},
    "merged, and the next sets nothing": {"c5": [code(f"answer = 429.2\n{LOAD}\n{FACE}")], "c7": []},
    "an empty copy below": {"c5": [code(f"answer = 429.2\n{LOAD}"), code(EMPTY)]},
}  # fmt: skip


@pytest.mark.parametrize("edit", MARKED)
def test_an_answer_whose_part_is_beyond_doubt_is_marked_and_listed(edit):
    for ids in (True, False) if "and moved" not in edit else (True,):
        result, notes = graded(notebook(ids, **MARKED[edit]))
        assert right(result) == {"load"}
        assert notes["1(a)"] and not any("no answer" in note for note in notes["1(a)"])
        assert notes["1(b)"] == notes["3"] == ["blank: 1(b), 2(b), 3: no answer"]


QUOTED = {
    "q / 2": {"c5": [code(f"answer = q / 2\n{LOAD}")]},
    "429, 2": {"c5": [code(f"answer = 429, 2\n{LOAD}", answer=TUPLE)]},
    "q / 4": {"c5": [code("answer = 429.2"), code(f"answer = q / 4\n{LOAD}")]},
    "q / 3": {"c5": [code(EMPTY), code("answer = q / 3")]},
    "q = 429.2": {"c5": [code(EMPTY), code("q = 429.2")]},
    "L = 0.15": {"c5": [code(EMPTY), text("L = 0.15")]},
    "answer = 429.2; answer = 5": {"c5": [code("answer = 429.2"), code(EMPTY), code("answer = 5")]},
    "# answer = 429.2": {"c5": [code(f"# answer = 429.2\n# {LOAD}")]},
    "answer *= 2": {"c5": [code("answer = 429.2\nanswer *= 2")]},
    "I get about 429 watts": {"c5": [text("I get about 429 watts")]},
    "answer = 429.2": {"c3": [text(...), code("answer = 429.2")]},
    "Answer: 429.2 W": {"c2": [code(...), text("Answer: 429.2 W")]},
    "429.2 W": {"c3": [text("## 1. The wall of a cold store\n\nThe air is at\n15 °C.\n429.2 W")]},
    "answer = 430": {"c7": [code(f"answer = 5\n{FACE}"), code("answer = 430")]},
    "answer3 = 429.2": {"c5": [code("answer3 = 429.2")]},
    'unit="kW"': {"c5": [code('answer = 429.2\nunit="kW"')]},
    "429.2 # kW": {"c5": [code(EMPTY), code("answer = 429.2  # kW")]},
    'unit="429.2 W"': {"c5": [code('answer = ""\n' + call('answer, unit="429.2 W"'))]},
    "answer = 429.20": {"c5": [code(EMPTY), code("# for part b\nanswer = 429.20")]},
    "answer = 13.81": {"c7": [code(f'answer = ""\n{FACE}'), code("# (a)\nanswer = 13.81")]},
    "429.2 W; or maybe 500": {"c5": [code(EMPTY), text("Answer: 429.2 W\n\nor maybe 500")]},
    "I get 429.2 W here": {"c2": [text("I get 429.2 W here"), code(...)]},
    "My answers: 429.2 W and 13.81 °C": {
        "c3": [text("## 1. The wall of a cold store\n\nCold.\n\nMy answers: 429.2 W and 13.81 °C")]
    },
    "They are 429.2 and 13.8": {"c17": [code(...), text("They are 429.2 and 13.8")]},
}


@pytest.mark.parametrize("quote", QUOTED)
def test_anything_else_earns_nothing_and_is_quoted(quote):
    result, notes = graded(notebook(**QUOTED[quote]))
    assert not right(result)
    (note,) = notes["1(a)"]
    line = next(feedback.lines(result, SET.questions[0]))
    assert quote in note and quote in line.quote
    assert "no answer" not in f"{note} {line.comment} {line.doubt}".lower()


def test_a_student_with_nothing_to_mark_still_reads_their_own_words(office):
    made = notebook(c10=[code(f"answer = a<b\n{TAU}")])
    office.run(
        "grade", STORED, office.write("a.ipynb", made), "--out", office.folder / "grades.csv"
    )
    assert office.totals()["01305"] == ""
    notes, page = office.text("grades-notes.csv"), office.text("grades-feedback/01305.html")
    assert (
        "2(a): “answer = a<b”" in notes
        and "For 2(a) you wrote <code>answer = a&lt;b</code>" in page
    )
    assert "no number" not in notes + page


@pytest.mark.parametrize(
    "scratch",
    [code("answer = 5"), text("answer = 5"), code("5 W"), text(f"answer = 5\n{LOAD}"), code(f"answer = 5\n# {LOAD}")],
)  # fmt: skip
def test_scratch_work_displaces_no_answer(scratch):
    proper = code(f"answer = 429.2\n{LOAD}", "429.2 W", "429.2")
    for cells in ([scratch, proper], [proper, scratch]):
        result, notes = graded(notebook(c5=cells))
        assert right(result) == {"load"} and not result.typed("exam.cold-store", "face")
        assert cells[0] is proper or not notes["1(a)"]


def filled(*cells, **others):
    """Return a notebook with every part answered, and these cells in place of 1(a)'s."""
    made = notebook(c5=list(cells), c10=[code(f'answer = "1"\n{TAU}')], **others)
    for cell in made["cells"]:
        cell["source"] = "".join(cell["source"]).replace('answer = ""', 'answer = "7"')
    return made


ANSWERED = code(f'answer = "429.2"\n{LOAD}', "429.2 W", "429.2")


@pytest.mark.parametrize(
    ("cells", "quote"),
    [
        ([ANSWERED, code("answer = 500  # corrected")], "answer = 500"),
        ([ANSWERED, code("answer = 2 * q")], "2 * q"),
        ([ANSWERED, text("Sorry, correction: answer = 500")], "Sorry"),
        ([ANSWERED, text("In fact it is **0.5 kW**, I think.")], "0.5 kW"),
        ([ANSWERED, text(f"answer = 500\n{LOAD}")], "answer = 500"),
        ([code(f"answer = 429.2\n{LOAD}\nanswer = 500", "429.2 W", "429.2")], "answer = 500"),
        ([code(f"answer = 429.2  # kW\n{LOAD}", "429.2 W", "429.2")], "# kW"),
        ([code(f'answer = 429.2\nunit="kW"\n{LOAD}', "429.2 W", "429.2")], 'unit="kW"'),
        ([code("answer = 429.2  # in kW"), code(LOAD, "429.2 W", "429.2")], "in kW"),
        ([code(f"answer = 429.2  # W\n{LOAD}", "429.2 W", "429.2")], None),
        ([code("answer = 4292 / 10"), code(LOAD, "429.2 W", "429.2")], None),
        ([ANSWERED, text("Answer: 0.429 kW")], None),
        ([ANSWERED, text("With L = 0.15 m, 500 W enters.\nSo 429 W is the load.")], None),
        ([ANSWERED, code("k = 0.025\nq = 500  # W\nq * 2")], None),
        ([text("First try: 500 W"), code("answer = 500"), ANSWERED], None),
    ],
)
def test_an_answer_that_is_gainsaid_is_marked_as_its_cell_gave_it_and_listed(cells, quote):
    result, notes = graded(filled(*cells))
    assert right(result) == {"load"}
    if quote:
        (note,) = notes["1(a)"]
        assert note.startswith("check") and quote in note
        assert quote in next(feedback.lines(result, SET.questions[0])).doubt
    else:
        assert not notes["1(a)"]


@pytest.mark.parametrize("working", [[], [code("k = 0.025\nk * 2"), code("")]])
def test_a_notebook_that_is_only_filled_in_is_not_searched(monkeypatch, working):
    monkeypatch.delattr(places, "pieces")
    made = filled(*working, ANSWERED)
    assert right(graded(made)[0]) == {"load"}


def test_feedback_does_not_name_a_unit_that_was_not_used():
    result, _ = graded(notebook(c5=[code("answer = 429.2\n" + call('answer, unit="kW"'))]))
    comment = next(feedback.lines(result, SET.questions[0])).comment
    assert "prefix" in comment and "read in W" not in comment


def test_a_branch_that_ran_is_marked_as_it_ran():
    source = f"if hot:\n    answer = 429.2\nelse:\n    answer = 5\n{LOAD}"
    assert right(graded(notebook(c5=[code(source, "429.2 W", "429.2")]))[0]) == {"load"}
    assert not graded(notebook(c5=[code(source)]))[0].typed("exam.cold-store", "load")


@pytest.mark.parametrize(
    ("above", "source", "typed"),
    [
        ("", FACE, ""),
        ("", f"Answer = 13.81\n{FACE}", "13.81"),
        ("", f"Answer = t\n{FACE}", ""),
        ("answer = 13.81", FACE, "13.81"),
        ("answer = 429.2", FACE, "429.2"),
        ("answer = t", FACE, "429.2"),
    ],
)
def test_a_cell_does_not_inherit_an_earlier_answer(above, source, typed):
    first = code(f"answer = 429.2\n{LOAD}", "429.2 W", "429.2")
    second = code(source, "429.2 °C", "429.2", part="face")
    result, _ = graded(notebook(c5=[first], c7=[code(above), second]))
    assert result.typed("exam.cold-store", "face") == typed and "load" in right(result)


def test_a_cell_does_not_inherit_from_one_whose_call_is_deleted():
    second = code(FACE, "429.2 °C", "429.2", part="face")
    result, notes = graded(notebook(c5=[code("answer = 429.2")], c7=[second]))
    assert right(result) == {"load"} and "left over" in notes["1(b)"][0]


def test_a_pasted_cell_answers_the_part_that_it_stands_under():
    pasted, empty = code(f"answer = 13.81\n{LOAD}"), code(f'answer = ""\n{FACE}')
    for cells in ([pasted], [empty, pasted], [pasted, empty]):
        result, notes = graded(notebook(c5=[ANSWERED], c7=cells))
        assert right(result) == {"load", "face"} and "copy" in notes["1(b)"][0]


@pytest.mark.parametrize(
    ("place", "label", "again"), [("c7", "1(b)", "429.2"), ("c14", "3", "429.2"), ("c14", "3", "6")]
)
def test_a_second_try_counts_for_its_own_part(place, label, again):
    cells = {"c5": [code(f"answer = 5\n{LOAD}")], place: [code(f"answer = {again}\n{LOAD}")]}
    result, notes = graded(notebook(**cells))
    assert result.typed("exam.cold-store", "load") == again and again in notes[label][0]


@pytest.mark.parametrize(
    ("cells", "marks", "said"),
    [
        ({"c5": [text("1. find R\n2. divide\n3. c"), ANSWERED]}, 0, "“3. c”"),
        ({"c5": [text("3. q = 429 W"), ANSWERED], "c14": [code(...), text("C")]}, 1, "outside"),
        ({"c5": [code('answer3 = "C"'), ANSWERED]}, 0, "answer3"),
        ({"c17": [code(...), text("1a) 429.2 W\n3) C")]}, 1, "outside"),
        ({"c17": [code(...), text("Exercise 3: C")]}, 1, "outside"),
        ({"c14": [code(...), code("c")]}, 0, "“c”"),
        ({"c14": [code(...), text("(C) is wrong, because it is not")]}, 0, "is wrong"),
        ({"c13": [text("## 3. A cold bench\n\n**(C) It draws heat.**\n\nWhy is that so, in a few words?")]}, 0, "(C)"),
    ],
)  # fmt: skip
def test_a_choice_elsewhere_is_marked_only_if_it_is_beyond_doubt(cells, marks, said):
    result, notes = graded(notebook(**cells))
    assert ("choice" in right(result)) == marks and said in notes["3"][0]


@pytest.mark.parametrize(
    "cells",
    [
        {"c14": [code(f"answer = c\n{CHOICE}")]},
        {"c14": [code(f"answer = (C) It draws heat from your hand faster.\n{CHOICE}")]},
        {"c14": [code(f'answer = ""C  # one letter\n{CHOICE}')]},
        {"c14": [text(f'answer = "C"  # one letter\n{CHOICE}')]},
        {"c14": [code(...), text("**C**")]},
        {"c14": [code(...), text("(C) It draws heat from your hand faster.")]},
        {"c14": [code("C")]},
        {"c14": [code(f'answer = "C, because {"it does and " * 30}so on"\n{CHOICE}')]},
    ],
)
def test_a_choice_is_found_too(cells):
    assert right(graded(notebook(**cells))[0]) == {"choice"}


@pytest.mark.parametrize(("added", "marks"), [("\n\nC", 1), ("\nAnswer: c", 1), (" <- this", 0)])
def test_a_choice_may_be_typed_under_its_options(added, marks):
    made = notebook()
    made["cells"][12]["source"].append(added)
    result, notes = graded(made)
    assert len(right(result)) == marks and "no answer" not in notes["3"][0]


def test_nothing_that_the_paper_says_is_an_answer_however_its_cells_are_changed(office):
    office.assign("--hints")
    stored = assignment.load(office.folder / "hw")
    made = office.notebook("007", {})
    whole = "\n\n".join(cell["source"] for cell in made["cells"])
    for cells in (
        made["cells"],
        [text(cell["source"]) for cell in made["cells"]],
        [code(cell["source"]) for cell in made["cells"]],
        made["cells"][::-1],
        [text(whole)],
        [code(whole)],
    ):
        path = office.write("a.ipynb", made | {"cells": cells})
        (found,), _ = gathering.gather(stored, [path], gathering.Reading())
        assert not found.quotes and not any(map(found.answers.get, stored.slots))


def test_work_that_lost_its_first_line_is_still_shown():
    result, _ = graded(notebook(c17=[code("answer = 1 / k")]))
    assert result.typed("exam.shell") == "answer = 1 / k"


@pytest.mark.parametrize("cell", [code("R = 1 / k"), text("$R = 1 / k$")])
def test_work_below_its_cell_is_shown_too(cell):
    result, _ = graded(filled(ANSWERED, c17=[code(...), cell]))
    assert result.typed("exam.shell").endswith(f"In another cell:\n{cell['source']}")


@pytest.mark.parametrize(
    ("source", "told", "value"),
    [
        (f"answer = -0,5\n{LOAD}", "Recorded: −0.5 W.", -0.5),
        (f"answer = 429,200\n{LOAD}", "Recorded: 429.2 or 429\xa0200 W.", 429.2),
        ('answer = 4292 / 1e4\n' + call('answer, unit="k" + "W"'), "Recorded: 0.4292 kW.", 429.2),
        ('answer = "429,200"\n' + call('answer, unit="m" + "W"'), "429\xa0200 mW.", 429.2),
    ],
)  # fmt: skip
def test_the_sheet_says_what_grading_will_read(source, told, value):
    shell = InteractiveShell.instance()
    try:
        shell.user_ns.update(sheet=sheet.AnswerSheet("01305", PAPER.code), _ih=[source])
        with capture_output() as shown:
            exec(source, shell.user_ns)
    finally:
        InteractiveShell.clear_instance()
    data = shown.outputs[0].data
    assert told in data["text/plain"]
    result, _ = graded(notebook(c5=[code(source) | {"outputs": [{"data": data}]}]))
    assert result.verdicts["exam.cold-store", "load"].value == pytest.approx(value)


BITS = [
    LOAD,
    FACE,
    CHOICE,
    LABEL,
    "answer",
    " = ",
    "1,5",
    "(b) ",
    "0",
    "9a) ",
    "3. ",
    "C",
    *"\n\"'#()",
]
BITS += ["## 3. A cold bench\n", "## 4. The resistance of a spherical shell\n", "sheet.number("]  # fmt: skip
CELLS = st.builds(
    lambda make, bits: make("".join(bits)),
    st.sampled_from([code, text]),
    st.lists(st.sampled_from(BITS), max_size=8),
)


@given(st.lists(CELLS, max_size=3), st.lists(CELLS, max_size=3))
def test_no_editing_elsewhere_breaks_grading_or_costs_a_mark(first, last):
    result, _ = graded(notebook(c5=first, c14=last))
    assert result.verdicts["exam.bearing", "tau"].right


@pytest.mark.parametrize(
    ("cells", "label", "quoted"),
    [
        (
            {"c7": [code(f'answer = ""\n{FACE}'), code("answer = 429.2"), code("answer = 13.81")]},
            "1(a)",
            "answer = 429.2",
        ),
        ({"c5": [code("a = 429.2\nb = 13.81"), code(f"answer = 429.2\n{LOAD}")]}, "1(b)", "13.81"),
    ],
)
def test_a_number_under_the_neighbouring_part_is_quoted(cells, label, quoted):
    result, notes = graded(notebook(**cells))
    (note,) = notes[label]
    assert quoted in note and "no answer" not in note
    assert not result.verdicts["exam.cold-store", "load" if label == "1(a)" else "face"].right
