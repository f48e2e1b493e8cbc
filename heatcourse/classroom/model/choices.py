"""Read which option a student chose: by its letter, by its text, or by both."""

import difflib
import re
import unicodedata
from collections.abc import Sequence
from string import ascii_lowercase, ascii_uppercase

from heatcourse.marking.verdict import Verdict

LONGEST = 1000
# The first release's notebooks keep no more of an answer than this.
CUT = 160

_LEAD = re.compile(
    r"(?:(?:(?:the|my|final|correct|right) )*(?:answer|ans|option|choice|letter)\b(?: is\b)?"
    r"|i (?:choose|chose|pick|think|would say)\b|it(?: is|'s)\b|[:=.>-]| )*",
    re.IGNORECASE,
)
_LETTER = re.compile(r"(?:[(\[] ?([a-z]) ?[)\]]|([a-z])(?![\w'])( ?[)\]])?) ?(.*)", re.IGNORECASE)
_REASON = re.compile(r"\b(?:because|since|as|not|rather than)\b", re.IGNORECASE)
# What may follow a letter that has no bracket. "A wall" and "c.g." begin with no option's letter.
_APART = re.compile(
    r"$|[.!]+$|[.-] |[:;,(–—]|-+>|(?:because|since)\b|is (?:right|correct|the answer)\b",
    re.IGNORECASE,
)
# A letter that stands alone, and is not the article, a unit or a symbol in a formula.
_ANOTHER = re.compile(
    r"(?<![\w°'\\.])(?<![0-9] )(?!a (?!or\b|and\b)\w)([a-z])(?![\w']| ?=|\.\w)", re.IGNORECASE
)
_HEDGE = re.compile(r"\b(?:or|maybe|perhaps|possibly) \(?([a-z])\)?[.?!]*$", re.IGNORECASE)
# What follows a letter that is ruled out. "C, not B" and "C, no heat is stored" choose C.
_DENIAL = re.compile(
    r"[\W_]*?(?:[✗✘❌]|(?:(?:this|that|it)(?: one)?(?:'s)? )?(?:(?:is|was|looks|seems|must be) )?"
    r"(?:\w+ly )?(?:wrong|false|incorrect|untrue|impossible|ruled out|no(?:pe)?(?! (?!because|since|as )\w)"
    r"|(?:not|isn't|cannot|can't|can not)(?: be)?(?: (?:right|correct|true|possible|it|this|the answer)|(?! \w)))\b)",
    re.IGNORECASE,
)


def _tidy(text: str) -> str:
    text = unicodedata.normalize("NFKC", text[:LONGEST]).replace("’", "'").replace("−", "-")
    return " ".join(re.sub(r'[*`$"“”]', "", text).split()).strip("_'‘ ")


def _wording(text: str) -> str:
    """Return what is left of an option's text, whatever its case, spacing and final stop."""
    return re.sub(r"\\[,;! ]|[\\{} ]|,(?![0-9])", "", _tidy(text).casefold()).rstrip(".!")


def split(typed: str, count: int) -> tuple[int | None, str, bool]:
    """Return the index of the letter at the start, the rest, and whether the two stand apart.

    >>> split("Answer: (c) It warms.", 3), split("A wall warms", 3)
    ((2, 'It warms.', True), (0, 'wall warms', False))
    """
    text = _tidy(typed)
    lead = _LEAD.match(text)
    text = text[lead.end() :] if lead else text
    found = _LETTER.fullmatch(text)
    index = ascii_lowercase.find((found[1] or found[2]).lower()) if found else -1
    if not found or not 0 <= index < count:
        return None, text, False
    apart = bool(found[1] or found[3] or _APART.match(found[4]))
    return index, re.sub(r"^(?:[.!:;,–— ]|-+[ >])+", "", found[4]), apart


def _hedged(index: int, words: str, count: int) -> bool:
    """Say whether the words after a letter offer another, as in "A or B" but not "A, not B"."""
    letters = _ANOTHER.findall(_REASON.split(words)[0])
    if not re.search(r"\b(?:not|neither)\b", words, re.IGNORECASE):
        letters += _HEDGE.findall(words)
    others = set(ascii_lowercase[:count]) - {ascii_lowercase[index]}
    return any(letter.lower() in others for letter in letters)


def _no_letter(typed: str, count: int) -> Verdict:
    status = "unreadable" if typed.strip() else "empty"
    return Verdict(status, f"The answer is one letter, from A to {ascii_uppercase[count - 1]}.")


def read_letter(typed: str, count: int) -> Verdict:
    """Read the letter of one of ``count`` options, whose texts are unknown. The value is its index.

    >>> read_letter("(b)", 4).value, read_letter("E", 4).status, read_letter("A or B", 4).status
    (1, 'unreadable', 'unreadable')
    """
    index, words, apart = split(typed, count)
    if index is None or not apart or _hedged(index, words, count) or _DENIAL.match(words):
        return _no_letter(typed, count)
    return Verdict("read", "", index)


def only_letters(typed: str) -> bool:
    """Say whether an answer is letters alone, as "E" and "A or B" are, with no option's text."""
    words = re.findall(r"\w+", _tidy(typed).lower())
    return all(word in ("or", "and", *ascii_lowercase) for word in words)


def read_option(typed: str, options: Sequence[str]) -> Verdict:
    """Read a choice among the options with these texts. The value is its index.

    >>> [read_option(t, ["Up.", "Down."]).value for t in ("down", "(B) Down.", "(A) Down.")]
    [1, 1, None]
    """
    count = len(options)
    index, words, apart = split(typed, count)
    if index is not None and apart and not words:
        return Verdict("read", "", index)
    texts = [_wording(option) for option in options]
    lead = _LEAD.match(tidy := _tidy(typed))
    if typed.strip() in options:
        return Verdict("read", "", options.index(typed.strip()))
    for whole in map(_wording, (typed, tidy[lead.end() if lead else 0 :])):
        named = [
            n
            for n, text in enumerate(texts)
            if whole in (text, f"{text}({ascii_lowercase[n]})", f"{text}.({ascii_lowercase[n]})")
            or (len(typed) >= CUT - 1 and text.startswith(whole))
        ]
        if whole and len(named) == 1:
            return Verdict("read", "", named[0])
    if index is None:
        return _no_letter(typed, count)
    quoted = _quoted(_wording(words).removeprefix("("), texts, index)
    if quoted == index:
        # The option's own text may hold letters, so only what follows it can offer another.
        ends = (n for n in range(len(words)) if _wording(words[:n]).lstrip("(") == texts[index])
        words, apart = words[next(ends, len(words)) :], True
        if any(f"or{text}" in _wording(words) for text in texts):
            return _no_letter(typed, count)
    elif quoted is not None and apart:
        letters = ascii_uppercase[index], ascii_uppercase[quoted]
        return Verdict(
            "unreadable", "The letter is {}, but the words are those of {}.".format(*letters)
        )
    # "B: no" chooses an option that itself begins with "No".
    denied = (denial := _DENIAL.match(words)) and not texts[index].startswith(_wording(denial[0]))
    if not apart or denied or _hedged(index, words, count):
        return _no_letter(typed, count)
    return Verdict("read", "", index)


def _quoted(words: str, texts: Sequence[str], own: int) -> int | None:
    """Return the option whose text the words give, wholly, in part or with a slip."""
    order = [own, *(n for n in range(len(texts)) if n != own)]
    if begun := [n for n in order if texts[n] and words.startswith(texts[n])]:
        return max(begun, key=lambda n: len(texts[n]))
    if len(words) > 5 and (within := [n for n in order if words in texts[n]]):
        return within[0]
    alike = {n: difflib.SequenceMatcher(None, words[:300], texts[n][:300]).ratio() for n in order}
    nearest = max(alike, key=alike.__getitem__)
    return nearest if alike[nearest] > 0.85 else None
