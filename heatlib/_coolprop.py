"""Find a fluid in CoolProp, and read it at many states."""

import difflib
import importlib
from functools import cache
from typing import Any

import numpy as np

from heatlib import _checks as check
from heatlib._checks import Values
from heatlib.errors import InputError


def load(module: str = "CoolProp.CoolProp") -> Any:
    """Import a package of the ``fluids`` extra on first use: CoolProp takes seconds to load."""
    try:
        return importlib.import_module(module)
    except ModuleNotFoundError as error:
        raise ModuleNotFoundError(
            f"this needs {module.partition('.')[0]}, which comes with heatlib's `fluids` extra. "
            'In the project\'s folder, run: python -m pip install ".[fluids]"',
            name=error.name,
        ) from error


@cache
def _names() -> dict[str, str]:
    cool = load()
    names = {"steam": "Water"}
    for fluid in cool.get_global_param_string("FluidsList").split(","):
        # Chemical names hold commas too, and their pieces are not aliases.
        aliases = cool.get_fluid_param_string(fluid, "aliases").split(",")
        names |= {plain(alias): fluid for alias in aliases if alias[:1].isalpha()}
        names[plain(fluid)] = fluid
    return names


def plain(name: str) -> str:
    """Return a name without its capitals, spaces and hyphens."""
    return name.lower().replace(" ", "").replace("-", "")


def state(name: str, others: tuple[str, ...] = ()) -> Any:
    """Return CoolProp's object for a fluid. For an unknown name, ``others`` are suggested too."""
    if not isinstance(name, str) or plain(name) not in _names():
        close = difflib.get_close_matches(plain(str(name)), [*_names(), *others])
        examples = " or ".join(map(repr, close or ["air", "water", "R134a", *others]))
        raise InputError(f"name = {name!r}: it must be a known fluid, such as {examples}")
    return load().AbstractState("HEOS", _names()[plain(name)])


@cache
def liquid_range(name: str) -> tuple[float, float]:
    """Return the triple and critical temperatures in K, or NaN for a fluid that is not known."""
    if plain(name) not in _names():
        return np.nan, np.nan
    fluid = state(name)
    return fluid.Ttriple(), fluid.T_critical()


@cache
def viscosity_is_rough(fluid: str) -> bool:
    """Say whether the viscosity comes from a general method, and not from a fit to this fluid."""
    source = load().get_fluid_param_string(fluid, "BibTeX-VISCOSITY")
    # Pentane's is a fit, but lies a quarter below the VDI Heat Atlas.
    return source.startswith(("Bell-PURDUE", "Chung")) or fluid == "n-Pentane"


def read(fluid: Any) -> list[float]:
    """Return k, ρ, cp, μ and β at the fluid's present state."""
    expansion = fluid.isobaric_expansion_coefficient()
    return [fluid.conductivity(), fluid.rhomass(), fluid.cpmass(), fluid.viscosity(), expansion]


def table(name: str, row: Any, columns: int, **inputs: check.Array) -> list[Values]:
    """Call ``row`` at each state, and return its columns in the shape of the inputs."""
    rows = []
    for values in zip(*(array.flat for array in inputs.values()), strict=True):
        try:
            rows.append(row(*values))
        except InputError:
            raise
        except ValueError as error:
            at = ", ".join(
                f"{key} = {value:.12g}" for key, value in zip(inputs, values, strict=True)
            )
            raise InputError(f"{at}: CoolProp has no data for {name} ({error})") from None
    shape = next(iter(inputs.values())).shape
    return [check.result(column.reshape(shape)) for column in np.reshape(rows, (-1, columns)).T]
