"""The properties of a material, and of one that melts."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from heatlib import _checks as check
from heatlib.data import OfTemperature, check_value
from heatlib.errors import InputError

POSITIVE = (1e-300, math.inf)


@dataclass(frozen=True)
class Material:
    """The thermal properties of a solid.

    ``k`` is the conductivity in W/(m K), ``rho`` the density in kg/m³ and ``cp`` the specific
    heat in J/(kg K). For ``steady`` and ``solve``, ``k`` and ``cp`` may each be an ``OfTemperature``.

    >>> Material(k=40, rho=1600, cp=4000).alpha
    6.25e-06
    """

    k: float | Any
    rho: float
    cp: float | Any

    def __post_init__(self) -> None:
        for name in ("k", "rho", "cp"):
            value = getattr(self, name)
            if name != "rho" and not isinstance(value, float | int):
                if isinstance(value, OfTemperature):
                    check_value(name, value, "T", *POSITIVE)
                    continue
                if callable(value) or isinstance(value, list | tuple | dict) or np.ndim(value):
                    raise InputError(
                        f"{name} must be one number. If it depends on temperature, give"
                        " OfTemperature(lambda T: …) or OfTemperature(temperatures, values)"
                    )
            object.__setattr__(self, name, check.number(name, value, 0, above=True))

    @property
    def varies(self) -> bool:
        """Whether ``k`` or ``cp`` depends on temperature."""
        return isinstance(self.k, OfTemperature) or isinstance(self.cp, OfTemperature)

    @property
    def alpha(self) -> float:
        """The thermal diffusivity k / (ρ c), in m²/s."""
        if self.varies:
            constant("alpha's material", self)
        return self.k / (self.rho * self.cp)


def constant(name: str, material: object) -> Material:
    """Return ``material`` if it is a Material of constant properties."""
    found = check.instance(name, material, Material)
    if found.varies:
        varying = " and ".join(key for key in ("k", "cp") if callable(getattr(found, key)))
        raise InputError(
            f"{name} has an OfTemperature for {varying}: here it must have constant properties."
            " Take them at a mean temperature, or give the material to steady or solve"
        )
    return found


@dataclass(frozen=True)
class MeltingMaterial:
    """A pure material that melts at ``t_melt``, taking in the ``latent`` heat L in J/kg.

    ``solid`` and ``liquid`` are constant Materials of one density. The enthalpy per kilogram is
    c_s (T − T_m) in the solid and L + c_l (T − T_m) in the liquid. Between 0 and L the material
    is partly melted, at T_m.

    >>> ice, water = Material(2.2, 1000, 2100), Material(0.6, 1000, 4200)
    >>> MeltingMaterial(ice, water, t_melt=0, latent=334e3).liquid.k
    0.6
    """

    solid: Material
    liquid: Material
    t_melt: float
    latent: float

    def __post_init__(self) -> None:
        constant("solid", self.solid)
        constant("liquid", self.liquid)
        if not math.isclose(self.solid.rho, self.liquid.rho, rel_tol=1e-12):
            raise InputError(
                f"solid.rho = {self.solid.rho:.12g} and liquid.rho = {self.liquid.rho:.12g}: the"
                " phases must have one density, because a change of volume drives a flow, which"
                " a model of conduction alone leaves out"
            )
        object.__setattr__(self, "t_melt", check.number("t_melt", self.t_melt))
        object.__setattr__(self, "latent", check.number("latent", self.latent, 0, above=True))
