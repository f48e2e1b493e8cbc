"""The steady state, by integrating the heat rate and then the temperature across each layer."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, cast

import numpy as np
from numpy.polynomial.legendre import leggauss
from numpy.typing import ArrayLike

from heatlib import _checks as check
from heatlib._checks import Array
from heatlib.body import Body, inside
from heatlib.data import OfTemperature, Table
from heatlib.errors import InputError
from heatlib.faces import Face, Temperature, check_above_zero, inflow, settings
from heatlib.materials import MeltingMaterial
from heatlib.solver._grid import Grid
from heatlib.solver._problem import check_setup, dependents
from heatlib.solver._sampling import ROUNDING, pieces_in_space
from heatlib.solver._settle import settle

_MOMENTS = (0.0, 1e-3, 0.7, 37.0, 1.3e3, 1.1e6)  # at which a steady source must be the same


class _Span:
    """One layer, whose heat rate is Q(x) = Q(a) + ∫ q̇ A dx, with ∫ k dT = −∫ Q / A dx."""

    def __init__(self, body: Body, i: int) -> None:
        self.layer, self.m = body.layers[i], body.power
        self.a, self.b = a, b = body.edges[i : i + 2]
        self.cuts = np.array([a, b])
        if callable(source := self.layer.generation):
            self.source = lambda x: check.evaluate("generation", source, x, 0.0)
            radii = np.geomspace(a or 1e-8 * b, b, 30) if self.m else self.cuts
            self.cuts = np.unique(
                [a, b, *radii, *pieces_in_space("generation", self.source, a, b)[0]]
            )
        self.across = self.generated(np.array(b))

    def resistance(self, start: Any, x: Any) -> Any:
        """Return ∫ dx / A from ``start`` to ``x``."""
        depth = x - start
        if self.m == 0:
            return depth
        return np.log1p(depth / start) if self.m == 1 else depth / (start * x)

    def generated(self, x: Array) -> tuple[Array, Array]:
        """Return the heat generated from a to ``x``, and the fall in ∫ k dT that it causes."""
        a, m, rate = self.a, self.m, self.layer.generation
        if not callable(rate):
            bore = a ** (m + 1) * self.resistance(a, x) if a else 0
            fall = (x - a) ** 2 / 2 if m == 0 else ((x - a) * (x + a) / 2 - bore) / (m + 1)
            return rate * (x ** (m + 1) - a ** (m + 1)) / (m + 1), rate * fall
        nodes, weights = leggauss(16)
        heat, fall = np.zeros(x.shape), np.zeros(x.shape)
        for left, right in zip(self.cuts, self.cuts[1:], strict=False):
            past = x > left
            half = (np.minimum(x[past], right)[:, None] - left) / 2
            s = left + half * (nodes + 1)
            parcels = self.source(s.ravel()).reshape(s.shape) * s**m * half * weights
            heat[past] += parcels.sum(1)
            fall[past] += (parcels * self.resistance(s, x[past][:, None])).sum(1)
        return heat, fall

    def temperature(self, first: float, entering: float, x: Any, fall: Any) -> Any:
        """Return T at ``x``, given the temperature and the heat rate at a."""
        if entering:
            fall = fall + entering * self.resistance(self.a, x)
        if not isinstance(m := self.layer.material, MeltingMaterial):
            return first - fall / m.k
        potential = (first - m.t_melt) * (m.liquid if first > m.t_melt else m.solid).k - fall
        return m.t_melt + potential / np.where(potential > 0, m.liquid.k, m.solid.k)


@dataclass(frozen=True, eq=False)
class SteadyState:
    """The steady temperature and flux in a body, as ``steady`` returns them.

    >>> import heatlib as hl
    >>> wire = hl.Body([hl.Layer(0.002, hl.Material(20, 8000, 450), generation=1e8)], "cylinder")
    >>> state = hl.steady(wire, hl.Insulated(), hl.Temperature(100))
    >>> round(state.temperature(0), 6), round(state.flux(0.002), 6)
    (105.0, 100000.0)
    """

    body: Body
    _spans: list[_Span] = field(repr=False)
    _starts: list[tuple[float, float]] = field(repr=False)
    _grid: Grid | None = field(default=None, repr=False)

    def temperature(self, x: ArrayLike) -> check.Values:
        """Return T at ``x`` in m. At a contact resistance, it is the inner layer's."""
        return check.result(self._profile(x)[0])

    def flux(self, x: ArrayLike) -> check.Values:
        """Return q″ = −k dT/dx in W/m² at ``x`` in m, positive towards larger x."""
        return check.result(self._profile(x)[1])

    def _profile(self, x: ArrayLike) -> tuple[Array, Array]:
        points = inside(self.body, x)
        if grid := self._grid:
            rows = grid.temperature(points.ravel()), grid.flux(points.ravel())
            return rows[0][-1].reshape(points.shape), rows[1][-1].reshape(points.shape)
        which = np.searchsorted(self.body.edges[1:-1], points * (1 - 1e-15))
        temperature, flux = np.empty(points.shape), np.empty(points.shape)
        for i in np.unique(which):
            span, (first, entering), here = self._spans[i], self._starts[i], which == i
            heat, fall = span.generated(points[here])
            temperature[here] = span.temperature(first, entering, points[here], fall)
            flux[here] = (entering + heat) / np.maximum(points[here] ** span.m, 1e-300)
        return temperature, flux


def steady(body: Body, inner: Face, outer: Face) -> SteadyState:
    """Solve x⁻ᵐ d/dx (xᵐ k dT/dx) + q̇ = 0, with m = 0, 1, 2 for a wall, cylinder or sphere.

    The faces and the generation must not vary in time, and something must tie the body to a
    temperature. With constant properties there is no grid, and the answer is exact to rounding, or as
    nearly as a generation that is a function of x can be integrated.

    With an ``OfTemperature``, it is good to 1e-5 K. There may then be several steady states, as in
    boiling. You get the stable one at which the body settles from its coldest surroundings, and a
    warning if a hot body settles at another.

    A brick wall's loss, in W/m², is ΔT / (1/h₁ + L/k + 1/h₂):

    >>> import heatlib as hl
    >>> wall = hl.Body([hl.Layer(0.2, hl.Material(k=0.8, rho=1900, cp=840))])
    >>> round(hl.steady(wall, hl.Convection(10, 20), hl.Convection(20, 0)).flux(0.1), 6)
    50.0
    """
    zero = check_setup(body, inner, outer)
    _check_unchanging(body, inner, outer)
    varying = {name for name, *_ in dependents(body, inner, outer)} - {"cp"}
    if varying - {"k"}:
        return SteadyState(body, [], [], settle(body, inner, outer))
    laws = inflow(inner, 0.0), inflow(outer, 0.0)
    spans = [_Span(body, i) for i in range(len(body.layers))]
    areas = body.edges[0] ** body.power, body.edges[-1] ** body.power
    generated = sum(float(span.across[0]) for span in spans)
    if not any(isinstance(f, Temperature) or inflow(f, 0.0)(1.0)[1] for f in (inner, outer)):
        heats = [generated, laws[0](1.0)[0] * areas[0], laws[1](1.0)[0] * areas[1]]
        balanced = abs(sum(heats)) <= 1e-12 * max(map(abs, heats))
        raise InputError(
            f"inner = {inner!r} and outer = {outer!r}: there is no "
            + (
                "single steady state, since any level would do"
                if balanced
                else "steady state, since the heat in and out do not balance"
            )
            + "; one face must be a Temperature, or have Convection or Radiation"
        )
    if varying:
        return SteadyState(body, [], [], settle(body, inner, outer))

    def cross(unknown: float) -> tuple[float, list[tuple[float, float]]]:
        """Return the outer face's misfit, which rises with the one unknown at the inner face."""
        if isinstance(inner, Temperature):
            temperature, rate = cast(float, inner.value), -unknown
        else:
            temperature, rate = unknown, laws[0](unknown)[0] * areas[0]
        starts = []
        for span in spans:
            if span.layer.contact:
                temperature -= rate * span.layer.contact / span.a**span.m
            starts.append((temperature, rate))
            temperature = float(span.temperature(temperature, rate, span.b, span.across[1]))
            rate += float(span.across[0])
        if isinstance(outer, Temperature):
            return temperature - cast(float, outer.value), starts
        return -rate - laws[1](temperature)[0] * areas[1], starts

    state = SteadyState(body, spans, cross(_root(lambda unknown: cross(unknown)[0]))[1])
    if zero > -np.inf:
        x = np.concatenate([np.linspace(span.a, span.b, 33) for span in spans])
        coldest = float(np.min(state.temperature(x)))
        check_above_zero("there is no steady state: its lowest temperature", coldest + 1e-9, zero)
    return state


def _check_unchanging(body: Body, *faces: Face) -> None:
    for name, value, *_ in (*settings(faces[0]), *settings(faces[1])):
        if callable(value) and not isinstance(value, OfTemperature):
            raise InputError(
                f"{name} is a function of time: a steady state needs a number or an OfTemperature"
            )
    for layer, a, b in zip(body.layers, body.edges, body.edges[1:], strict=False):
        source = layer.generation
        if callable(source) and not isinstance(source, OfTemperature):
            x = np.linspace(a + ROUNDING * b, b - ROUNDING * b, 257)
            samples = (check.evaluate("generation", source, x, t) for t in _MOMENTS)
            if isinstance(source, Table) or not np.allclose(next(samples), list(samples), 1e-12, 0):
                raise InputError("generation varies in time, so there is no steady state")


def _root(rising: Callable[[float], float]) -> float:
    from scipy.optimize import brentq  # Slow to import, and ``solve`` does not need it.

    reach = 1.0
    while not rising(-reach) <= 0 <= rising(reach):
        if (reach := 16 * reach) > 1e30:
            raise InputError("there is no steady state within the range of a float")
    return brentq(rising, -reach, reach, xtol=1e-18 * reach, rtol=1e-15, maxiter=1000)
