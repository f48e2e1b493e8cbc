"""The geometry of a conduction problem: layers, stacked into a wall, a cylinder or a sphere."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from typing import Any

import numpy as np

from heatlib import _checks as check
from heatlib.data import OfTemperature, Table, check_value
from heatlib.errors import InputError
from heatlib.materials import Material, MeltingMaterial

_SHAPES = ("wall", "cylinder", "sphere")


@dataclass(frozen=True)
class Layer:
    """A layer of one material, ``thickness`` m thick.

    ``generation`` is the heat source q̇ in W/m³: a number, a function ``f(x, t)`` of the
    body's coordinate and the time, a ``Table`` in time, or an ``OfTemperature``. ``contact`` is the
    resistance R″ in m² K/W between this layer and the one before it, across which the temperature
    falls by R″ q″.

    >>> Layer(0.003, Material(k=0.1, rho=700, cp=1400), contact=2e-4).contact
    0.0002
    """

    thickness: float
    material: Material | MeltingMaterial
    generation: float | Callable[[Any, Any], Any] | Table | OfTemperature = 0
    contact: float = 0

    def __post_init__(self) -> None:
        if not isinstance(self.material, Material | MeltingMaterial):
            raise InputError(
                f"material = {self.material!r}: it must be a Material or a MeltingMaterial"
            )
        thickness = check.number("thickness", self.thickness, 0, above=True)
        object.__setattr__(self, "thickness", thickness)
        object.__setattr__(self, "contact", check.number("contact", self.contact, 0))
        generation = check_value("generation", self.generation, "x, t", -np.inf, np.inf)
        object.__setattr__(self, "generation", generation)


@dataclass(frozen=True)
class Body:
    """Layers in order from the inner face to the outer, as a wall, a cylinder or a sphere.

    In a ``"wall"``, x runs from 0. In a ``"cylinder"`` or a ``"sphere"``, x is the radius and runs
    from ``inner_radius``, in m, which is 0 for a solid body.

    >>> steel, wool = Material(45, 7800, 470), Material(0.04, 100, 840)
    >>> Body([Layer(0.25, steel), Layer(0.5, wool)], "cylinder", inner_radius=1).edges
    (1.0, 1.25, 1.75)
    """

    layers: Sequence[Layer]
    shape: str = "wall"
    inner_radius: float = 0

    def __post_init__(self) -> None:
        layers = (self.layers,) if isinstance(self.layers, Layer) else self.layers
        layers = tuple(layers) if np.iterable(layers) else ()
        if not layers or not all(isinstance(layer, Layer) for layer in layers):
            raise InputError(f"layers = {self.layers!r}: it must be a list of one or more Layers")
        if layers[0].contact:
            raise InputError(
                f"contact = {layers[0].contact:.12g} on the first layer: it must be 0, because"
                " a contact resistance joins a layer to the one before it"
            )
        check.one_of("shape", self.shape, _SHAPES)
        radius = check.number("inner_radius", self.inner_radius, 0)
        if radius and self.shape == "wall":
            raise InputError(f"inner_radius = {radius:.12g}: it must be 0 for a wall")
        object.__setattr__(self, "layers", layers)
        object.__setattr__(self, "inner_radius", radius)
        if (thinnest := min(layer.thickness for layer in layers)) < 1e-10 * self.edges[-1]:
            raise InputError(
                f"thickness = {thinnest:.12g}: it must be at least 1e-10 of the body's size,"
                f" {self.edges[-1]:.12g} m, or rounding would hide the layer"
            )

    @cached_property
    def edges(self) -> tuple[float, ...]:
        """The x of the inner face, of each joint and of the outer face, in m."""
        return tuple(accumulate((a.thickness for a in self.layers), initial=self.inner_radius))

    @property
    def power(self) -> int:
        """The m in A ∝ xᵐ: 0 for a wall, 1 for a cylinder and 2 for a sphere."""
        return _SHAPES.index(self.shape)


def inside(body: Body, x: object, name: str = "x") -> check.Array:
    """Return the points ``x`` of a body, forgiving the rounding in a sum of thicknesses."""
    low, high = body.edges[0], body.edges[-1]
    points = check.array(name, x)
    within = np.minimum(np.maximum(points, low), high)
    if np.count_nonzero(abs(points - within) > 1e-13 * high):
        check.array(name, points, low, high)
    return within
