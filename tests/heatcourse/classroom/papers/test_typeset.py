import re
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from heatcourse import bank
from heatcourse.classroom.model.keys import keys_of
from heatcourse.classroom.papers import typeset
from heatcourse.exercises import wording

NUMBER = st.from_regex(r"[0-9]{1,4}(\.[0-9]{1,3})?", fullmatch=True)
WORDINGS = [
    r"A wall @ mm thick, at −@ °C: $q = \frac{@}{2\times@}\times10^{-3}\ \mathrm{W/m^2}$.",
    r"$x^ @ + \frac{1}@ + \sqrt @ + y_@$",
    "@. one\n\n**@** | @\n--|--\n`@` | 4",
]


@given(st.sampled_from(WORDINGS), st.lists(NUMBER, min_size=4, max_size=4))
def test_the_short_cut_gives_what_typesetting_in_full_gives(wording, numbers):
    markdown = re.sub("@", lambda _: numbers.pop(), wording)
    assert typeset.block(markdown) == typeset.render(markdown)


@pytest.mark.parametrize(
    ("tex", "text"),
    [
        (r"a < b \text{<i>&}", "a<b<i>&"),
        (r"20\,^\circ\mathrm{C}", "20°C"),
        (r"\begin{aligned} a &= b \\ c &= d \end{aligned}", "a=bc=d"),
        (r"q_s'' f'^2 \text{Ohm's}", "qs″f′2Ohm's"),
        (r"\mathcal L + \mathbf u \tag{3}", "ℒ+𝐮(3)"),
    ],
)
def test_mathematics_is_well_formed_and_complete(tex, text):
    assert "".join(ElementTree.fromstring(typeset.mathml(tex)).itertext()) == text


@pytest.mark.parametrize(
    ("tex", "markup"),
    [
        ("q_s''", r"<msubsup><mi>q</mi><mi>s</mi>"),
        ("q''", r"<mrow><mi>q</mi><mo [^>]*>″</mo>"),
        (r"\overline{\mathrm{Nu}}", r'class="overline"><mrow><mtext>Nu</mtext></mrow></mrow>'),
        (r"\bar h", r'class="overline"><mi>h</mi></mrow>'),
        (r"\dot q", r'<mover accent="true">'),
        (r"\operatorname{erf}\eta", r"erf</mtext><mspace"),
    ],
)
def test_the_notation_of_the_subject_is_set_as_tex_sets_it(tex, markup):
    assert re.search(markup, typeset.mathml(tex))


def test_a_number_stays_on_the_line_of_its_unit():
    assert typeset.inline("2 holes of 3 mm at 20 °C") == "2 holes of 3\xa0mm at 20\xa0°C"
    assert typeset.inline("4 W/(m K)") == "4\xa0W/(m\xa0K)"


def test_broken_tex_is_shown_as_its_source():
    assert typeset.mathml(r"\left( <b>") == r'<code class="tex">\left( &lt;b&gt;</code>'


def test_every_exercise_of_the_book_is_typeset():
    failures = {}
    for exercise in bank.everything():
        problem = exercise.draw()
        texts = [problem.statement, problem.hint, wording.solution(problem)]
        for key in keys_of(problem).values():
            texts += [words for mistake in getattr(key, "mistakes", ()) for words in mistake[2:]]
        page = typeset.block("\n\n".join([*texts, *wording.questions(problem)]))
        raw = r'class="tex">[^<]*|<m[iot]\w*[^>]*>(?:\\[^<]*|&amp;)|\$'
        # Chromium would set these letters in plain italic, as other symbols.
        if left := re.findall(raw + '|mathvariant="(?!normal|bold-italic)[^<]*', page):
            failures[exercise.id] = left
    assert not failures
