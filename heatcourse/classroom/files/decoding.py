"""Turn a text file's bytes into text, whatever saved it."""

import codecs
import re

from heatcourse.common.errors import CourseError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# charset-normalizer needs prose to tell the Latin code pages apart, and a roster has only names.
# But each name keeps to one language's letters, which a wrong code page rarely does.
_LATIN = ("cp1252", "cp1254", "cp1250", "cp1257")
_COMMON_ALPHABETS = (
    "àâçéèêëîïôœùûü äöüßé áéíñóúü áâãàçéêíóôõúü àèéìòù æøåé åäöé "
    "ąćęłńóśźż áčďéěíňóřšťúůýž áäčďéíľĺňóôŕšťúýž áéíóöőúüű čćđšž ăâîşţ çğıöşü"
)
_RARE_ALPHABETS = "áðéíóúýþæö ąčęėįšųūž āčēģīķļņšūž äöõüšž àçèéíïòóúü"
_SIGNS = set("°²³µ·×–—‘’“”…€\N{NO-BREAK SPACE}")
_OTHER = ["cp1251", "cp1253", "cp1255", "cp1256", "cp874", "gbk", "cp932", "cp949", "cp950"]
_WORD = re.compile(r"[A-Za-z\x80-\U0010ffff]+")


def decode(data: bytes, name: str, encoding: str | None = None) -> tuple[str, str | None]:
    """Return the text, and the code page if that had to be guessed.

    >>> decode("Dvořák;Łukasz".encode("cp1250"), "roster.csv")
    ('Dvořák;Łukasz', 'cp1250')
    """
    known = next((codec for mark, codec in _MARKS if data.startswith(mark)), encoding)
    if not known and (start := data[:2000]).count(0) > len(start) / 8:
        known = "utf-16-be" if start[::2].count(0) > start[1::2].count(0) else "utf-16-le"
    try:
        return data.decode(known or "utf-8"), None
    except LookupError:
        raise CourseError(f"--encoding {encoding}: there is no such encoding") from None
    except UnicodeDecodeError as error:
        line = data[: error.start].count(b"\n") + 1
    failure = f"{name}, line {line}: this is not {known or 'UTF-8'} text"
    guess = None if known or _mostly_utf8(data) else _code_page(data)
    if not guess:
        raise CourseError(f"{failure}. Save it as CSV UTF-8, or name its encoding with --encoding")
    return data.decode(guess), guess


def _mostly_utf8(data: bytes) -> bool:
    """Say whether this is UTF-8 with stray bytes, every accent of which a code page would spoil."""
    wide = re.findall(r"[^\x00-\x7f]", data.decode(errors="replace"))
    return 2 * wide.count("\ufffd") <= len(wide)


def _code_page(data: bytes) -> str | None:
    scores = {page: _latin_score(data, page) for page in _LATIN}
    best = max(scores, key=scores.__getitem__)
    # Accents come one or two at a time, and other scripts in long runs.
    runs = re.findall(rb"[\x80-\xff]+", data)
    scattered = 2 * sum(len(run) for run in runs if len(run) > 3) < sum(map(len, runs))
    if scores[best] >= 0.5 and scattered:
        return best
    from charset_normalizer import from_bytes

    words = b" ".join(re.findall(rb"[^\x00-\x3f]*[\x80-\xff][^\x00-\x3f]*", data[:100_000]))
    for match in from_bytes(words, cp_isolation=_OTHER):
        try:
            data.decode(match.encoding)
        except UnicodeDecodeError:
            continue
        return match.encoding
    return best if scores[best] > 0 else None


def _latin_score(data: bytes, page: str) -> float:
    """Return the share of the accented words that some language could have written."""
    try:
        text = data.decode(page)
    except UnicodeDecodeError:
        return -1
    words = {word for word in _WORD.findall(text[:200_000]) if not word.isascii()}
    return sum(map(_word_score, words)) / len(words) if words else 1


def _word_score(word: str) -> float:
    accented = [c for c in word.replace("İ", "ı").lower() if not c.isascii() and c not in _SIGNS]
    if re.search("[A-Za-z][³×][a-z]", word) or (
        len(accented) > 1 and not re.search("[A-Za-z]", word)
    ):
        return 0
    for score, alphabets in ((1, _COMMON_ALPHABETS), (0.8, _RARE_ALPHABETS)):
        if any(set(accented) <= set(alphabet) for alphabet in alphabets.split()):
            return score
    return 0
