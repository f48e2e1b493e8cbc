"""The energy budget of a plane wall whose temperature profile is known at one instant."""

from dataclasses import dataclass, field

from numpy.polynomial import Polynomial
from numpy.typing import ArrayLike

from heatlib import _checks as check
from heatlib import materials
from heatlib.errors import InputError
from heatlib.materials import Material


@dataclass(frozen=True)
class Balance:
    """A wall's heat rates in W, with ``q_in − q_out + generated = stored``.

    ``q_in`` crosses x = 0 and ``q_out`` crosses x = L. Both are positive towards larger x.
    """

    q_in: float
    q_out: float
    generated: float
    stored: float
    thickness: float
    _rate: tuple[float, ...] = field(repr=False)

    def rate(self, x: ArrayLike) -> check.Values:
        """Return ∂T/∂t = (k T″ + q̇) / (ρ c) in K/s, at ``x`` in m."""
        return check.result(Polynomial(self._rate)(check.array("x", x, 0, self.thickness)))


def balance(
    coefficients: ArrayLike,
    thickness: float,
    area: float,
    material: Material,
    generation: float = 0,
) -> Balance:
    """Return the budget of a wall at T = c0 + c1 x + c2 x² + …, from Fourier's law.

    ``thickness`` is in m, ``area`` in m², and the uniform ``generation`` in W/m³.

    >>> wall = balance([900, -300, -50], 1, 10, Material(40, 1600, 4000), generation=1000)
    >>> wall.q_in, wall.q_out, wall.stored, wall.rate(0.25)
    (120000.0, 160000.0, -30000.0, -0.00046875)
    """
    terms = check.array("coefficients", coefficients)
    if terms.ndim != 1 or not terms.size:
        raise InputError(f"coefficients = {coefficients!r}: it must be a list [c0, c1, …]")
    materials.constant("material", material)
    thickness = check.number("thickness", thickness, 0, above=True)
    area = check.number("area", area, 0, above=True)
    generation = check.number("generation", generation)

    profile = Polynomial(terms)
    heat_rate = -material.k * area * profile.deriv()
    q_in, q_out = float(heat_rate(0)), float(heat_rate(thickness))
    generated = generation * area * thickness
    rate = (material.k * profile.deriv(2) + generation) / (material.rho * material.cp)
    return Balance(q_in, q_out, generated, q_in - q_out + generated, thickness, tuple(rate.coef))
