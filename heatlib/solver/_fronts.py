"""Read the liquid and its fronts from the cells of a mesh of degree 1, and put them on another."""

from functools import partial
from typing import Any

import numpy as np

from heatlib import _checks as check
from heatlib._checks import Array
from heatlib.solver._law import MeltingLaw
from heatlib.solver._mesh import Mesh
from heatlib.solver._problem import Start


def liquid_fractions(mesh: Mesh, w: Array) -> Array:
    """Return each node's liquid fraction in the state ``w``, or in each of a row of states."""
    liquid = np.zeros(w.shape)
    for law, nodes in zip(mesh.laws, mesh.nodes, strict=True):
        if isinstance(law, MeltingLaw):
            liquid[..., nodes] = (w[..., nodes] - law.melt) / law.plateau
    return _tidy(liquid, 1e-11)


def _tidy(liquid: Array, rounding: float) -> Array:
    return np.where(liquid > 1 - rounding, 1, np.where(liquid < rounding, 0, liquid))


def contrasts(mesh: Mesh, reading: Array, hidden: Any) -> tuple[Array, Array]:
    """Return the step in T between neighbours, and how unlike their diffusivities are, from 0 to 1.

    A node waits at the melting point while a front crosses its cell, where the contrast is 1. That
    puts a *ripple* of up to half the step on the temperature. A peak in cp does much the same.
    So does a front that is ``hidden`` just between two nodes.
    """
    before, after = reading[..., :-1], reading[..., 1:]
    contrast = abs(after[3] - before[3]) / (after[3] + before[3] + 1e-300)
    contrast[hidden] = 1
    contrast[..., mesh.links] = 0
    return abs(after[0] - before[0]), contrast


def zones(mesh: Mesh, liquid: Array) -> Array:
    """Return a row for each front: its x, and where the mush round it starts and ends.

    The front in a run of partly melted cells is where their liquid would end, if it were gathered
    on the more liquid side.
    """
    power, found = mesh.body.power + 1, []
    for i in (i for i, law in enumerate(mesh.laws) if isinstance(law, MeltingLaw)):
        f, x = liquid[mesh.nodes[i]], mesh.x[mesh.rows[i]]
        walls = np.concatenate([x[0, :1], (x[:, 0] + x[:, 1]) / 2, x[-1, 1:]])  # of the cells
        # Look between each pure cell and the next. The layer's ends count as half liquid.
        pure = np.concatenate([[-1], np.flatnonzero((f == 0) | (f == 1)), [len(f)]])
        phases = np.concatenate([[0.5], f[pure[1:-1]], [0.5]])
        falls = phases[:-1] - phases[1:]
        for j in np.flatnonzero((pure[1:] - pure[:-1] > 1) | (abs(falls) == 1)):
            a, b = pure[j] + 1, pure[j + 1]
            first_phase = f[a:b] if (falls[j] or f[a] - f[b - 1]) >= 0 else 1 - f[a:b]
            volumes = walls[a + 1 : b + 1] ** power - walls[a:b] ** power
            front = (walls[a] ** power + first_phase @ volumes) ** (1 / power)
            # A sharp front has one or two such cells, but so has a newborn mush.
            sharp = b - a <= 2 and (abs(falls[j]) == 1 or not mesh.body.layers[i].generation)
            found.append([front] * 3 if sharp else [front, walls[a], walls[b]])
    return np.reshape(found, (-1, 3))


def _half_cells(mesh: Mesh) -> Array:
    """Return xᵐ⁺¹, which measures volume, at the ends and the middle of each element."""
    x = np.append(mesh.edges[:-1, None] + mesh.half * [0, 1], mesh.edges[-1])
    return x ** (mesh.body.power + 1)


def liquid_inside(mesh: Mesh, liquid: Array) -> Any:
    """Return the volume of liquid inside x, as a function of xᵐ⁺¹."""
    walls = _half_cells(mesh)
    volumes = np.append(0, np.cumsum(liquid[mesh.index].ravel() * np.diff(walls)))
    return partial(np.interp, xp=walls, fp=volumes)


def initial_state(start: Start, mesh: Mesh, rows: slice, law: MeltingLaw, given: Array) -> Array:
    """Return w at the nodes of one layer's elements, from their ``given`` initial temperatures."""
    over = given - law.melt
    if callable(start.liquid):  # Keep the earlier solution's liquid, and let T agree with it.
        walls = _half_cells(mesh)
        liquid = _tidy(np.diff(start.liquid(walls)) / np.diff(walls), 1e-6).reshape(-1, 2)[rows]
    elif callable(start.temperature):
        over[abs(over) <= law.rounding + law.blur / 100] = 0
        if start.liquid is None and (over == 0).all(1).any():
            check.warn(
                "initial is at the melting point over part of the body, which is taken to be solid"
                " there. Give initial_liquid_fraction to say which it is or, to carry on from an"
                " earlier solution with its liquid, give that solution itself as initial"
            )
    if not callable(start.liquid):  # T may cross the melting point in a node's half of an element.
        middle = over.mean(1, keepdims=True)
        span = abs(over) + abs(middle)
        above = (over.clip(0) + middle.clip(0)) / (span + 1e-300)
        liquid = np.where(span, above, start.liquid or 0)
    over *= np.where(over > 0, liquid == 1, liquid == 0)
    return law.state(law.melt + over, law.melt + law.plateau * liquid)
