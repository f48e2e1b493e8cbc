"""From the names that people type to the oils, mixtures and metal of ``_liquids``."""

import re

from heatlib import _checks as check
from heatlib import _liquids as liquids
from heatlib._liquids import Liquid
from heatlib.errors import InputError

EXAMPLES = (
    "engine oil",
    "Therminol 66",
    "30% ethylene glycol",
    "30% propylene glycol",
    "seawater",
    "sodium",
)
_NAMED = {
    r"(unused)?(engine|motor)oil(unused)?": liquids.engine_oil,
    r"(therminol|t)66": liquids.therminol,
    r"(sea|ocean)water": liquids.seawater,
    r"(liquid|molten)?(sodium|na)(liquid)?": liquids.sodium,
}
_OPEN = {
    r"oil|therminol|dowtherm|syltherm|^sae\d": (
        "oils differ widely. Type 'engine oil', or 'Therminol 66' for a heat transfer oil"
    ),
    r"seawater|saltwater|brine": "the one salt water here is 'seawater', with 35 g of salt a kg",
    r"mercury|metal|^hg$|^nak$": "the one liquid metal here is 'sodium'",
}
_GLYCOL = re.compile(r"glycol|antifreeze|coolant|(?<![a-z])m?[ep]g(?![a-z])")
_MIXTURE = re.compile(
    r"(?:(?:mono)?(?P<kind>ethylene|propylene)glycol|m?(?P<letter>[ep])g|glycol|antifreeze|coolant"
    r"|(?P<volume>volume|vol|vv)|mass|weight|wt|ww|water|aqueous|solution|mixture|by|in|and)*"
)
_SHARE = re.compile(r"(\d+(?:\.\d+)?)\s*(?:(?=(?:wt|vol)\.?\s*%)|%|per ?cent)")


def find(name: object) -> Liquid | None:
    """Return the liquid of this name, or None if it is a name for CoolProp to look up.

    A name that leaves the kind or the share open is refused.
    """
    if not isinstance(name, str):
        return None
    plain = re.sub(r"[\W_]", "", name.lower())
    for pattern, liquid in _NAMED.items():
        if re.fullmatch(pattern, plain):
            return liquid()
    if re.fullmatch(r"(thermal|heattransfer)oil", plain):
        check.warn(
            f"{name!r} is taken as Therminol 66, and other brands differ, above all in viscosity."
            " Type 'Therminol 66' if that will do"
        )
        return liquids.therminol()
    if _GLYCOL.search(name.lower()):
        return _glycol(name)
    for pattern, advice in _OPEN.items():
        if re.search(pattern, plain):
            raise InputError(
                f"name = {name!r}: {advice}. For any other, fill in a Properties from its data sheet"
            )
    return None


def _glycol(name: str) -> Liquid:
    text = name.lower()
    shares, rest = _SHARE.findall(text), _SHARE.sub("", text)
    words = _MIXTURE.fullmatch(re.sub(r"[\W_]", "", rest))
    # In "70% water, ethylene glycol" the share is not the glycol's, and "−30%" is no share.
    unclear = re.search(r"^\W*[\d.]+\s*%\s*water|^\W*water\W*[\d.]+\s*%\s*,|(^|\s)[-−.]\d", text)
    both = "ethylene" in text and "propylene" in text
    if unclear or both or len(shares) != 1 or not words or not (words["kind"] or words["letter"]):
        raise InputError(
            f"name = {name!r}: say which glycol is in the water, and its share, as in"
            " '30% ethylene glycol' or '40% propylene glycol'. The share is by mass, up to 60 %,"
            " unless you add 'by volume'"
        )
    kind = words["kind"] or {"e": "ethylene", "p": "propylene"}[words["letter"]]
    share = float(shares[0]) / 100
    if words["volume"] and share <= 1:  # of the two liquids at 20 °C, before they are mixed
        mass = share * liquids.GLYCOLS[kind][1]
        share = mass / (mass + (1 - share) * 998.2)
    if share > 0.6:
        raise InputError(
            f"name = {name!r}: that is {100 * share:.3g} % of glycol by mass, and the data end at"
            " 60 %. Fill in a Properties from a data sheet"
        )
    return liquids.glycol(kind, share)
