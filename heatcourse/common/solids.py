"""Typical properties near room temperature, for the chapters and the appendix to share.

The appendix on properties says which of them have a source.
"""

import difflib
from typing import Any

from heatlib import Material

_ALSO = {"aluminum": "aluminium", "fiberglass": "glass wool", "fibreglass": "glass wool"}
_ALSO |= {"glass fiber": "glass wool", "glass fibre": "glass wool", "stainless": "stainless steel"}


class UnknownSolid(KeyError):
    def __str__(self) -> str:
        return str(self.args[0])


class Solids(dict[str, Material]):
    """The solids by name, in any letter case and in British or American spelling."""

    def __missing__(self, name: str) -> Material:
        if name in self:
            return self[_listed(name)]
        typed = _listed(name)
        close = [known for known in self if set(known.split()) & set(typed.split())]
        close = close or difflib.get_close_matches(typed, list(self), cutoff=0.7)
        guess = f" Did you mean {' or '.join(map(repr, close))}?" if close else ""
        raise UnknownSolid(f"{name!r} is not in the table.{guess} It has {', '.join(self)}.")

    def __contains__(self, name: object) -> bool:
        return super().__contains__(name) or super().__contains__(_listed(name))

    def get(self, name: str, default: Any = None) -> Any:
        return self[name] if name in self else default  # noqa: SIM401


def _listed(name: object) -> str:
    plain = " ".join(str(name).lower().replace("-", " ").replace("_", " ").split())
    return _ALSO.get(plain, plain)


# Real samples differ: metals by a few per cent, and building materials by a third or more.
SOLIDS = Solids(
    {
        "copper": Material(k=401, rho=8933, cp=385),
        "aluminium": Material(k=237, rho=2702, cp=903),
        "silicon": Material(k=148, rho=2330, cp=712),
        "carbon steel": Material(k=60.5, rho=7854, cp=434),
        "lead": Material(k=35.3, rho=11340, cp=129),
        "titanium": Material(k=21.9, rho=4500, cp=522),
        "stainless steel": Material(k=14.9, rho=7900, cp=477),
        "granite": Material(k=2.79, rho=2630, cp=775),
        "ice": Material(k=2.2, rho=917, cp=2100),
        "concrete": Material(k=1.4, rho=2300, cp=880),
        "glass": Material(k=1.4, rho=2500, cp=750),
        "brick": Material(k=0.72, rho=1920, cp=835),
        "soil": Material(k=0.52, rho=2050, cp=1840),
        "paper": Material(k=0.18, rho=930, cp=1340),
        "oak": Material(k=0.17, rho=545, cp=2385),
        "glass wool": Material(k=0.038, rho=32, cp=835),
    }
)
