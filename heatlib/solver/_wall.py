"""Solve a layered wall with constant data and a uniform start, with no grid and no time steps.

Write w for z times the Laplace transform of T − T(0), and q = √(z/α). In a layer of thickness d,
w is a sum of exponentials in q x, and the two sides behave as a small circuit: a conductance
k q / sinh(q d) between them, and at each a conductance k q tanh(q d / 2) to ground and a source
q̇ tanh(q d / 2) / q. Reducing that chain from either face gives w on the sides of every layer.
"""

import math
from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple, TypeAlias, cast

import numpy as np

from heatlib._checks import Array
from heatlib.faces import Face, Temperature, inflow
from heatlib.solver._hyperbola import Complex, rule, windows
from heatlib.solver._problem import Problem

MAX_TIMES = 20_000  # beyond which a grid needs less memory
_BLOCK = 4096  # The points that are read together, which bounds the memory.
_MARGIN = 7  # The inversion that checks an answer is exp(_MARGIN) times as coarse.
# A pair (j, y) that delivers the flux j − y w; or (w, None), for a face that is held at w.
_Supply: TypeAlias = tuple[Any, Any]


class _Circuit(NamedTuple):
    ground: Complex
    across: Complex
    source: Complex | None


class _Profile(NamedTuple):
    """In a layer, w = mean + bulge u v + tilt (u − v), for each z.

    At a depth s, u = exp(−q s) − 1 and v = exp(−q (d − s)) − 1, which cannot overflow. At s = d,
    u is ``fall``.
    """

    q: Complex
    fall: Complex
    mean: Complex
    bulge: Complex
    tilt: Complex


class Wall:
    """A wall's temperatures, by an inversion whose error is about exp(−``decay``).

    ``error`` is the largest gap in K from a coarser inversion, at each layer's sides and middle.
    """

    def __init__(self, problem: Problem, decay: int) -> None:
        self.problem = problem
        self._windows: list[tuple[slice, Complex, list[_Profile]]] = []
        self._heats: list[tuple[Complex, Complex]] = []
        errors, leaks = [0.0], [0.0]
        for rows, span in windows(problem.times):
            points, weights, gap, total = _rules(span, decay)
            times = problem.times[rows]
            latest = times[-1]
            profiles, probes, heats = _transform(problem, z := points / latest)
            self._heats.append((z, heats[-2:]))
            kernel = np.exp(times[:, None] / latest * points[: len(weights)]) * weights
            self._windows.append((rows, kernel, profiles))
            rounding = 1e-13 * abs(probes).max() + 1e-15 * abs(problem.start.temperature)
            errors.append(abs((probes @ gap).real).max() + rounding)
            heat = (heats @ total).real.tolist()
            leaks.append(2 * abs(sum(heat)) / (sum(map(abs, heat)) or 1))
        overflow = not math.isfinite(sum(errors) + sum(leaks))
        self.error, self.energy_error = math.inf if overflow else float(max(errors)), max(leaks)

    def temperature(self, x: Array) -> Array:
        """Return T at the points ``x``, one row a time."""
        values = np.zeros((len(self.problem.times), len(x)))
        for place, kernel, (_, _, mean, bulge, tilt), u, v, _ in self._pieces(x):
            varying = (kernel * bulge.T) @ (u * v) + (kernel * tilt.T) @ (u - v)
            values[place] = (kernel @ mean + varying).real
        return values + self.problem.start.temperature

    def flux(self, x: Array) -> Array:
        """Return −k ∂T/∂x at the points ``x``, one row a time."""
        values = np.zeros((len(self.problem.times), len(x)))
        for place, kernel, (q, _, _, bulge, tilt), u, v, k in self._pieces(x):
            values[place] = (kernel @ (k * q * (tilt * (2 + u + v) - bulge * (u - v)))).real
        return values

    def heat(self, end: int) -> Array:
        """Return the heat in through face 0 or −1. An integral in time is a division by z."""
        values = np.zeros(len(self.problem.times))
        for (rows, kernel, _), (z, rates) in zip(self._windows, self._heats, strict=True):
            values[rows] = (kernel @ (rates[end] / z)[: kernel.shape[1]]).real
        return values

    def _pieces(self, x: Array) -> Iterator[tuple[Any, Complex, Any, Complex, Complex, float]]:
        """For each layer and window, yield where its values go, and what gives them."""
        body: Any = self.problem.body
        for i, columns in _by_layer(body.edges, x):
            layer, minus_s = body.layers[i], body.edges[i] - x[columns]
            for rows, kernel, profiles in self._windows:
                q, fall, *_ = profile = [a[: kernel.shape[1], None] for a in profiles[i]]
                # One exponential is much the quicker, and in this range costs few digits.
                reach = q.real.ravel().tolist()
                if min(reach) * layer.thickness > 1e-2 and max(reach) * layer.thickness < 7:
                    near = np.exp(q * minus_s)
                    u, v = near - 1, (fall + 1) / near - 1
                else:
                    u, v = np.expm1(q * minus_s), np.expm1(q * (x[columns] - body.edges[i + 1]))
                yield (rows, columns), kernel, profile, u, v, layer.material.k


def _by_layer(edges: tuple[float, ...], x: Array) -> Iterator[tuple[int, Any]]:
    """Yield a layer's number with an index of points in it. A joint belongs to the one before."""
    for first in range(0, len(x), _BLOCK):
        block = slice(first, first + _BLOCK)
        if len(edges) == 2:
            yield 0, block
            continue
        owners = np.searchsorted(edges[1:-1], x[block] * (1 - 1e-15))
        for i in np.unique(owners).tolist():
            yield i, first + np.flatnonzero(owners == i)


@cache
def _rules(span: int, decay: int) -> tuple[Complex, Complex, Complex, Complex]:
    """Return the points of a rule and then of a coarser one, and the first rule's weights.

    Two more sets of weights follow. One gives the gap between the rules at times across the span,
    and the other the first rule's integral over time.
    """
    (fine, weights), (coarse, rough) = rule(span, decay), rule(span, decay - _MARGIN)
    points, times = np.concatenate([fine, coarse]), np.geomspace(1, 1 / span, span)
    gap = np.exp(points[:, None] * times) * np.concatenate([weights, -rough])[:, None]
    return points, weights, gap, np.concatenate([np.exp(fine) * weights / fine, 0 * coarse])


def _transform(problem: Problem, z: Complex) -> tuple[list[_Profile], Complex, Complex]:
    """Return each layer's profile; w at its sides and middle; and heat rates that sum to zero."""
    layers: Any = problem.body.layers  # of constant materials
    root = np.sqrt(z)
    circuits, shapes = [], []
    rates = [layer.generation for layer in layers]
    for layer, rate in zip(layers, rates, strict=True):
        q = root * layer.material.alpha**-0.5
        half = np.expm1(q * (-layer.thickness / 2))
        fall = half * half + half + half
        plus, scale = fall + 2, q * -layer.material.k
        tanh = fall / plus  # of −q d / 2
        ground = scale * tanh
        source = -rate * tanh / q if rate else None
        circuits.append(_Circuit(ground, (scale / tanh - ground) * 0.5, source))
        shapes.append((q, half, fall, plus))
    contacts = [layer.contact for layer in layers]
    inner, outer = problem.faces
    outwards = _reduce(_supply(inner, problem.start.temperature), circuits, contacts)
    inwards = _reduce(
        _supply(outer, problem.start.temperature), circuits[::-1], [0, *contacts[:0:-1]]
    )[::-1]

    probes: list[Complex] = []
    profiles, heats = [], []
    for i, layer in enumerate(layers):
        (q, half, fall, plus), (ground, _, source) = shapes[i], circuits[i]
        a, b = _meet(outwards[i][0], inwards[i][1]), _meet(inwards[i][0], outwards[i][1])
        both = a + b
        mean = both * 0.5
        bulge, kept = -mean, ground * both
        if source is not None:
            bulge += rates[i] / (layer.material.rho * layer.material.cp * z)
            heats.append(made := np.full_like(z, rates[i] * layer.thickness))
            kept += made - 2 * source
        bulge /= plus
        profiles.append(_Profile(q, fall, mean, bulge, (b - mean) / fall))
        probes += a, b, mean + bulge * half * half
        heats.append(-kept)
    heats.append(_inflow(outwards[0][0], inwards[0][1], probes[0]))
    heats.append(_inflow(inwards[-1][0], outwards[-1][1], probes[-2]))
    return profiles, np.array(probes), np.array(heats)


def _supply(face: Face, initial: float) -> _Supply:
    if isinstance(face, Temperature):
        return cast(float, face.value) - initial, None
    return inflow(face, 0.0)(initial)


def _reduce(
    face: _Supply, circuits: list[_Circuit], contacts: list[float]
) -> list[tuple[_Supply, _Supply]]:
    """Return the supply that enters each layer from a ``face``, and the one that leaves it.

    No difference is taken that a foil's huge conductance could magnify.
    """
    (j, y), supplies = face, []
    for (ground, across, source), contact in zip(circuits, contacts, strict=True):
        if contact:
            share = 1 / (1 + y * contact)
            j, y = share * j, share * y
        entering = j, y
        if y is None:
            j, y = across * j, across + ground
        else:
            near = y + ground
            share = across / (near + across)
            j, y = share * (j if source is None else j + source), share * near + ground
        if source is not None:
            j = j + source
        supplies.append((entering, (j, y)))
    return supplies


def _meet(one: _Supply, other: _Supply) -> Complex:
    """Return w where two supplies meet. Only the first may be held."""
    if one[1] is None:
        return np.full_like(other[0], one[0])
    return (one[0] + other[0]) / (one[1] + other[1])


def _inflow(face: _Supply, wall: _Supply, w: Complex) -> Complex:
    """Return the flux in through a face: by its own law, or if it is held, what the wall draws."""
    return wall[1] * w - wall[0] if face[1] is None else face[0] - face[1] * w
