"""The numerics of *Heat Transfer: An Executable Course*.

Dimensional values are plain numbers in SI units. Impossible input raises :class:`InputError`, and so
does a quantity that carries a unit. Possible input outside a model's range gives the answer and a
:class:`ValidityWarning`.
"""

import importlib
from typing import TYPE_CHECKING, Any

from heatlib.body import Body, Layer
from heatlib.data import OfTemperature, Table
from heatlib.errors import InputError, ValidityWarning
from heatlib.faces import Convection, Face, Flux, Insulated, Radiation, Temperature
from heatlib.materials import Material, MeltingMaterial

if TYPE_CHECKING:
    from heatlib.solver import Solution, SteadyState, solve, steady

# A topic loads on first use, so that only its users pay for CoolProp, ht or SciPy's integrators.
TOPICS = (
    "wall",
    "fin",
    "lumped",
    "transient",
    "semi_infinite",
    "drying",
    "boundary_layer",
    "fluids",
    "correlations",
    "microchannel",
    "stefan",
    "welding",
    "electropainting",
)
_SOLVER = ("Solution", "SteadyState", "solve", "steady")

__all__ = [
    "Body",
    "Convection",
    "Face",
    "Flux",
    "InputError",
    "Insulated",
    "Layer",
    "Material",
    "MeltingMaterial",
    "OfTemperature",
    "Radiation",
    "Solution",
    "SteadyState",
    "Table",
    "Temperature",
    "ValidityWarning",
    "solve",
    "steady",
]


def __getattr__(name: str) -> Any:
    if name in _SOLVER:
        found = globals()[name] = getattr(importlib.import_module("heatlib.solver"), name)
        return found
    if name in TOPICS:
        return importlib.import_module(f"heatlib.{name}")
    raise AttributeError(f"module 'heatlib' has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted([*__all__, *TOPICS])
