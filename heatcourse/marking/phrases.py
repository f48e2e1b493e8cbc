"""The words that may stand round a typed number, and those that would change its meaning."""

from heatcourse.marking.rewriting import pattern, rules

_NOT_A_LABEL = "over|under|above|below|least|most|and|to|times|pi|sqrt|exp|ln|log|sin|cos|tan|e"
_LINKS = (
    "a|about|above|abs|across|after|approx|approximately|at|below|by|colder|down|drop|fall|for|from|"
    "gain|gained|hotter|in|into|inward|inwards|leaving|left|loss|lost|net|of|on|out|outward|"
    "outwards|right|rise|roughly|rounded|the|through|to|total|towards|up"
)

# These leave a chain of labels and working, each followed by "=", and then the answer.
AROUND = rules(
    (r"[.!;,? ]+$", ""),
    (r"""^["“'‘](.*)["”']$""", r"\1"),
    (r"^\(?[a-h]\) ?", ""),
    (r"^\(([^()]*[A-Za-z][^()]*)\)$", r"\1"),
    (r"=>|->|[→⇒]", "="),
    (r"([A-Za-z])\([^()]*=[^()]*\)(?= ?=)", r"\1"),
    (r"(= ?[-\d][^=<>]*?) ?[<>]+ ?[\d.][^=]*$", r"\1"),
    (r"(\d) ?\(-\)$", r"\1"),
    (r'(\d) ?"$', r"\1 inch"),
    (r"([A-Za-z)']|[A-Za-z]_?\d) ?:", r"\1="),
    (r"\b(?:[Mm]inus|[Nn]egative) (?=[.\d])", "-"),
    (r"\bin (?=(?:the|total|all|an?)\b)", "for "),
    # A margin, a count of figures, and a place or a time.
    (r"([A-Za-z%°]) ?(?:±|\+/-) ?[\d.,]+[^\d=]*$", r"\1"),
    (r"(\d) ?(?:±|\+/-) ?[\d.,]+", r"\1"),
    (r",? \(?(?:to )?\d ?(?:s\.? ?f|d\.? ?p|sig[a-z]*\.? ?fig[a-z]*|decimal places?)\.?\)?$", ""),
    (r"((?:^|[ =-])\d[^=]*?) \(?(?:at|after|when) [^\d,;]*[\d.]+[^\d,;]*$", r"\1"),
    # The same answer again in brackets, which must agree.
    (r"^(.*\d.*[A-Za-z%°\d]) \(=? ?([-+]?\d[\d.,e]*(?: ?[A-Za-z°µ%][^()]*)?)\)$", r"\2=\1"),
    (rf"(^|= ?)((?:[A-Za-z][\w'.,]* )*(?!(?:{_NOT_A_LABEL}) )[A-Za-z][\w'.,]*) (?=[-+]?\.?\d)",
     r"\1\2="),
    (r"(\d):(\d\d) ?(h|min)[a-z]*$", r"\1 \3 \2"),
    (r"(\d ?min ?\d\d)$", r"\1 s"),
    (r"(\d ?)m(?= ?\d\d ?s$)", r"\1min"),
    (r"(\d ?h(?:r|our)?s? ?\d\d)$", r"\1 min"),
    (r"(\d ?h(?:r|our)?s? ?\d\d? ?)m\b", r"\1min"),
)  # fmt: skip
PATTERNS = {
    # Two answers, a bound, what may be a lost superscript (4 × 104), or an equation to solve.
    "refused": pattern(
        r"\b(?:or|Or|OR)\b|[≤≥\u0338]|[!<>]=|[\d.] ?[×xX] ?10[1-9](?![\d.,])"
        r"|^-[A-Za-z]\w* ?=|^[A-Za-z]\w* ?[/*] ?\d+ ?="
    ),
    "bad_label": pattern(
        r"\b(?:not|than|between|twice|half of|root of)\b|[<>;]|(?:^|[ -])\d[\d.,]*(?: [A-Za-z°%]|, )"
        r"|^ ?[-+]?\d"
    ),
    "working": pattern(r"[\d)] ?[-+*/^(]"),
    # As in "q (kW) = 45" and "the rate in kW is 45".
    "labelled_unit": pattern(r"(?:\bin | \()([^()]+?)\)?(?: is)? ?$"),
    "pieces": pattern(r"^(?:\d+ ?[A-Za-z]+,? ?(?:and )?){1,3}\d+(?:\.\d+)? ?[A-Za-z]+$"),
    "piece": pattern(r"([\d.]+) ?([A-Za-z]+)"),
    "unit_start": pattern(r"^(?:[A-Za-z°µΩ%(/]|$)"),
    "word": pattern(r"[A-Za-z°µΩ%]+"),
    "link": pattern(rf"^(?:{_LINKS})$"),
    "pure": pattern(
        r"^\(|^(?:dimensionless|unitless|no|so|times|fins|layers|nodes|cells|steps|terms|tubes)\b"
    ),
    "second_number": pattern(r" [-+]?\d"),
    "bad_remark": pattern(
        r"[\d/^<>]|\b(?:minus|negative|than|hundred|thousand|million|billion|half|double|twice"
        r"|and a|each|every|pro|least|most|wrong|times (?:two|three|ten|the))\b"
    ),
    # "20 °C below zero" is not 20 °C, though a difference may well be "12 K below the air".
    "relative": pattern(r"\b(?:below|above|under|over|colder|hotter|warmer|cooler)\b"),
}
