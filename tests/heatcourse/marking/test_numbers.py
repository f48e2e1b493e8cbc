"""One table of cases, for the marking in Python and in the page's JavaScript."""

import json
from pathlib import Path

import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from heatcourse.common import text
from heatcourse.common.errors import CourseError
from heatcourse.exercises import Mistake, Part
from heatcourse.marking import numbers, units

TABLE = json.loads(Path(__file__).with_name("marking_cases.json").read_text(encoding="utf-8"))


def key(name):
    spec = dict(TABLE["keys"][name])
    mistakes = [Mistake(value, slip, slip) for value, slip in spec.pop("mistakes", [])]
    return Part(name, name, mistakes=mistakes, **spec).key()


def same(twin, texts, key):
    for typed, theirs in zip(texts, twin("heatcourseMark", texts, key), strict=True):
        ours = numbers.mark(typed, key)
        assert (theirs["status"], theirs["message"]) == (ours.status, ours.message), typed
        assert theirs["value"] == (None if ours.value is None else pytest.approx(ours.value)), typed


@pytest.mark.parametrize("name", TABLE["keys"])
def test_python_marks_the_table(name):
    cases = [case[1:] for case in TABLE["cases"] if case[0] == name]
    verdicts = [numbers.mark(typed, key(name)) for typed, *_ in cases]
    assert cases and cases == [
        [typed, v.status, *([v.mistake] if v.status == "mistake" else [])]
        for (typed, *_), v in zip(cases, verdicts, strict=True)
    ]


def test_javascript_marks_the_table(twin):
    for name in TABLE["keys"]:
        same(twin, [case[1] for case in TABLE["cases"] if case[0] == name], key(name))


@pytest.mark.parametrize(
    ("part", "typed", "close"),
    [
        (Part("h", "h", 100), "102", True),
        (Part("h", "h", 100), "104", False),
        (Part("h", "h", 100, rel=0.17), "130", False),
        (Part("T", "T", 1, "°C"), "2", True),
    ],
)
def test_rounding_is_blamed_only_for_a_small_miss(twin, part, typed, close):
    verdict = numbers.mark(typed, part.key())
    assert (verdict.status, "more figures" in verdict.message) == ("wrong", close)
    same(twin, [typed], part.key())


PIECES = [*"0129.,eE−-+ ×^/()·%²=½°$", "10", "000", "kW", "m", "K", "°C", "s", "h", "W", "^-9", "9"]
PIECES += [" in ", " per ", "pi", "sqrt", " or ", " at ", "min", "deg", " out", "watts", "q", "k"]
TYPED = st.lists(st.sampled_from(PIECES), max_size=9).map("".join)


@given(st.lists(TYPED | st.text(max_size=6), min_size=20), st.sampled_from(sorted(TABLE["keys"])))
def test_the_two_agree_on_whatever_is_typed(twin, attempts, name):
    same(twin, [start + typed for typed in attempts for start in ("", "1")], key(name))


@given(
    st.integers(1, 99), st.integers(100, 199), st.sampled_from([" or ", ", ", "; ", " and ", "-"])
)
def test_two_answers_are_never_read_as_one(first, second, between):
    for form in ("{}", "{} kW", "q = {} kW", "about {}"):
        typed = form.format(first) + between + form.format(second)
        assert numbers.read(typed, "kW", False).status == "unreadable", typed


def test_every_name_that_pint_gives_a_length_a_time_or_a_power_is_read_as_pint_reads_it(twin):
    registry = pint.UnitRegistry()
    for unit, name in (("mm", "gap"), ("min", "wait"), ("kW", "power"), ("kPa", "gauge")):
        kin = {str(found) for found in registry.get_compatible_units(unit, "root")}
        kin = sorted(word for word in kin if word.isalpha() and not word.startswith("decibel"))
        assert kin
        for word in kin:
            expected = registry.Quantity(3, word).to(unit).magnitude
            for typed in (f"3 {word}", f"3 {word}s", f"3 {word.upper()}", f"3 Kilo{word}"):
                scale = 1000 if "Kilo" in typed else 1
                assert numbers.read(typed, unit, False).value == pytest.approx(scale * expected)
        same(twin, [f"3 {word}" for word in kin], key(name))


@pytest.mark.parametrize(
    ("typed", "options", "value"),
    [
        ("q = 28,600 W", {"decimal": "point"}, 28.6),
        ("28,600 W", {"decimal": "comma"}, 0.0286),
        ("28.600", {"decimal": "comma"}, 28600),
        ("17.82", {"decimal": "comma"}, 17.82),
        ("17820", {"assumed": "W"}, 17.82),
        ("≈17820 (out)", {"assumed": "watts"}, 17.82),
        ("17.82 kW", {"assumed": "W"}, 17.82),
        ("17.82", {"assumed": "kg"}, None),
        ("17.82", {"assumed": ""}, None),
    ],
)
def test_what_is_known_of_the_writer_settles_only_what_is_unsaid(typed, options, value):
    assert numbers.read(typed, "kW", False, **options).value == (value and pytest.approx(value))


@given(st.floats(1e-12, 1e12), st.sampled_from([1, -1]))
def test_a_number_as_the_book_prints_it_reads_back(size, sign):
    value = numbers.read(text.quantity(sign * size, "kW"), "W", False).value
    assert value == pytest.approx(1000 * sign * size, rel=6e-4)


@given(st.text(max_size=100))
def test_any_text_gets_a_verdict(typed):
    assert numbers.mark(typed, key("rate")).message


def test_absurd_input_is_refused_and_raises_nothing(twin):
    texts = ["1 (((((GW^9)^9)^9)^9)^9)", "1 W/((((nm^9)^9)^9)^9)", "1 (((nm^9)^9)^9)^-9"]
    texts += ["(" * 59 + "1" + ")" * 59, "-" * 100 + "1", "9^" * 50 + "9", "1" * 10**6, "1 \ud800"]
    texts += ["1 " + "mK " * 39, "1 " + "m" * 118, "1," * 60, "a " * 59 + "1!1"]
    for typed in texts:
        assert numbers.mark(typed, key("rate")).status in ("unreadable", "dimension")
    same(twin, texts[:-5] + texts[-4:], key("rate"))


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("a lot", "That cannot be read as a number."),
        ("1 Try this", "The unit “Try this” is not one that is known here."),
        ("1,200", "Does 1,200 mean 1.200 or 1200?"),
        ("1 kg", "That unit measures something else. The answer is in W."),
    ],
)
def test_a_cause_is_the_message_without_its_advice(typed, cause):
    assert numbers.read(typed, "W", False).cause == cause


@pytest.mark.parametrize("unit", ["ks", "W/cN", "dW/m²", "Btu/(h ft²)", "psi", "N m", "kg/(m s)"])
def test_an_authors_unit_is_the_one_that_pint_means(unit):
    one = pint.UnitRegistry().Quantity(1.0, unit).to_base_units()
    assert units.parse(unit).factor == pytest.approx(one.magnitude)


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("Pas", "Pa s"),
        ("kgs-1", "kg/s"),
        ("KJ/Kg", "J/g"),
        ("Nmm", "mJ"),
        ("pa", "Pa"),
        ("Kmin-1", "K/min"),
        ("kJ/hK", "kJ/(h K)"),
        ("hrs", "h"),
    ],
)
def test_an_authors_loose_spelling_keeps_its_meaning(twin, written, meant):
    stored = Part("a", "A", 2, written).key()
    assert numbers.mark(f"2 {meant}", stored).right
    same(twin, [f"2 {meant}"], stored)


@pytest.mark.parametrize("unit", ["wats", "cfm", "mol/s", "dB"])
def test_an_authors_unknown_unit_is_refused(unit):
    with pytest.raises(CourseError, match="it must be made of"):
        Part("a", "A", 1, unit)
