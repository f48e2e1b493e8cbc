"""A house wall in outdoor air: its finite volumes, stepped by ``odeint`` or summed by modes.

The wall starts at the room's temperature. The finite volumes work in the excess over that, and
have a node on each face and each joint.
"""

from collections.abc import Callable
from typing import Any

import numpy as np
from scipy.integrate import odeint
from scipy.interpolate import CubicSpline
from scipy.linalg import eigh_tridiagonal

from benchmarks._reference import Field, Profile
from heatlib._checks import Array

# Plasterboard, mineral wool and brick, from the inside: thickness, k and ρ.
LAYERS = ((0.013, 0.25, 900), (0.1, 0.04, 30), (0.1, 0.77, 1400))
CP, ROOM, H_IN, H_OUT = 1000, 20, 7.7, 25
JOINTS = np.cumsum([0, *(layer[0] for layer in LAYERS)])
SHARES = (1 / 8, 2 / 8, 5 / 8)  # of the cells: the brick takes the weather

# Given the rate r of a mode, returns a at each output, where a′ = −r a + (air − ROOM).
Response = Callable[[float], Array]


def _grid(cells: int, graded: bool = True) -> tuple[list[Array], Array, Array, Array]:
    """Return each layer's nodes, and all nodes' heat capacities, links and total conductances."""
    spans = [np.linspace(0, 1, max(round(cells * share), 1) + 1) for share in SHARES]
    if graded:  # three times as fine at the outer face as at the joint
        spans[-1] *= 1.5 - 0.5 * spans[-1]
    nodes = [x + layer[0] * s for x, layer, s in zip(JOINTS, LAYERS, spans, strict=False)]
    dx = np.concatenate([np.diff(x) for x in nodes])
    _, k, rho = np.repeat(LAYERS, [len(x) - 1 for x in nodes], axis=0).T
    links = k / dx
    totals = np.r_[H_IN, links] + np.r_[links, H_OUT]
    return nodes, np.convolve(rho * CP * dx, [0.5, 0.5]), links, totals


def lsoda(
    excess: Callable[[float], float],
    times: Array,
    graded: bool,
    cells: int,
    tol: float,
    **options: Any,
) -> Profile:
    """Return the nodes and their temperatures at the ``times``, with air at ROOM + excess(t)."""
    nodes, capacity, links, totals = _grid(cells, graded)
    above, middle, below = links / capacity[:-1], -totals / capacity, links / capacity[1:]
    band = np.array([np.r_[0, above], middle, np.r_[below, 0]])
    # On so few nodes, one dense product is quicker than three on the diagonals.
    product = (np.diag(above, 1) + np.diag(middle) + np.diag(below, -1)).dot
    film = float(H_OUT / capacity[-1])

    def slope(y: Array, t: float) -> Array:
        change = product(y)
        change[-1] += film * excess(t)
        return change

    options = {"Dfun": lambda y, t: band, "ml": 1, "mu": 1, "mxstep": 10**7} | options
    found = odeint(slope, 0 * middle, np.r_[0, times], atol=tol, rtol=0, **options)
    return np.concatenate([[0], *(x[1:] for x in nodes)]), ROOM + found[1:]


def modes(response: Response, cells: int) -> Field:
    """Return T(x) on one grid, exact in time. With ``cells`` a multiple of 8, grids nest."""
    nodes, capacity, links, totals = _grid(cells)
    root = np.sqrt(capacity)
    rates, vectors = eigh_tridiagonal(totals / capacity, -links / (root[1:] * root[:-1]))
    shapes = vectors / root[:, None]
    amplitudes = np.array([response(rate) for rate in rates]).T * (H_OUT * shapes[-1])
    starts = np.cumsum([0, *(len(x) - 1 for x in nodes)])
    splines = [CubicSpline(x, shapes[i : i + len(x)]) for x, i in zip(nodes, starts, strict=False)]

    def temperature(x: Array) -> Array:
        layers = np.searchsorted(JOINTS[1:-1], x)
        there = np.array([splines[i](at) for i, at in zip(layers, x, strict=True)])
        return ROOM + amplitudes @ there.T

    return temperature
