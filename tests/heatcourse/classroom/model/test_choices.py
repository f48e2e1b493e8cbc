import pytest

from heatcourse import bank
from heatcourse.classroom import autograde, sheet
from heatcourse.classroom.model import choices

WARMING = "Heat flows to the right, and the wall is warming."
STEADY = "Heat flows to the right, and the wall is steady."
OPTIONS = [STEADY, "A wall stores $\\rho c$ for each kelvin.", WARMING, "Zero"]


def chosen(typed, options=OPTIONS):
    value = choices.read_option(typed, options).value
    return None if value is None else "ABCDEFGH"[int(value)]


@pytest.mark.parametrize(
    "typed",
    [
        *("c", "(C)", "C)", "C.", "[c]", "**C**", "_C_", "`C`", "'C'", "Ｃ", "（Ｃ）", "$C$"),
        *("Answer: C", "option (c)", "The answer is C.", "**Answer:** option C", "I think it is C"),
        *(f"{start} {WARMING}" for start in ("(C)", "C.", "C", "c -", "C:", "Answer:")),
        f"C ({WARMING})",
        f"{WARMING} (C)",
        f"(C) {WARMING} A slice gains more than it loses.",
        "C. Heat flows to the right and the wall is warmign",
        "c - because a slice gains heat",
        "C because A and B ignore storage",
        "C, not A or B",
        "C, no heat is lost",
        "C, because it is not true that the fluxes are equal",
        "C. A slice at 20 °C gains heat",
        "C (the wall is warming)",
        " heat flows to the right and the wall is  WARMING",
    ],
)
def test_a_choice_as_students_type_it(typed):
    assert chosen(typed) == "C"
    autograde.one_letter(typed, 4)


@pytest.mark.parametrize(
    "typed",
    [
        *("A or B", "A, C", "a,c", "A and C", "A/C", "AC", "A C", "(A) (C)", "(A) or (C)", "E"),
        *("C, maybe a", "C. Or B", "C, because it warms, or B", "not C", "C is wrong", "A-C"),
        *("A slice gains heat", "a wall", "Heat flows to the right", "d = 5"),
        *("(C) is wrong", "C: no", "(C) is wrong, because it cools", "C - no, it cools", "C ✗"),
        *("(C) cannot be true.", "C: not this one", "C. This is clearly false", "(C) isn't right"),
        f"(C) {WARMING} Wrong.",
        f"(C) {STEADY}",
        f"C. {STEADY[:-3]}",
        "C - the wall is steady",
        "(C) zero",
        f"(A) {STEADY} (C) {WARMING}",
        f"(C) {WARMING} or {STEADY}",
    ],
)
def test_two_options_or_none_are_not_a_choice(typed):
    assert chosen(typed) is None


def test_an_option_that_starts_with_the_article_is_not_option_a():
    assert chosen("a wall stores \\rho c for each kelvin") == "B"
    assert "option A" not in sheet.read_choice(OPTIONS[1], 4)[1]


def test_an_option_that_says_no_is_not_ruled_out_by_saying_it():
    options = ["Yes, at once.", "No, it never does."]
    assert [chosen(typed, options) for typed in ("B: no", "A: no")] == ["B", None]


def test_a_long_option_is_known_by_what_the_release_recorded_of_it():
    options = [f"{word} {WARMING * 4}" for word in ("Yes.", "No.")]
    assert chosen(options[1][:160], options) == chosen(f"B) {options[1]}"[:160], options) == "B"
    assert chosen(f"A) {options[1]}"[:160], options) is None


def test_every_option_in_the_book_is_told_from_its_fellows():
    for exercise in (e for e in bank.everything() if e.kind == "choice"):
        options = [option.text for option in exercise.draw("book").options]
        for letter, option in zip("ABCDEFGH", options, strict=False):
            assert chosen(option.replace("$", "").rstrip(".").lower(), options) == letter
            for other in "ABCDEFGH"[: len(options)]:
                assert chosen(f"({other}) {option}", options) == (
                    letter if other == letter else None
                )
