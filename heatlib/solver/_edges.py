"""Choose where to cut a body into elements."""

from itertools import pairwise

import numpy as np

from heatlib._checks import Array
from heatlib.solver._problem import Problem
from heatlib.solver._sampling import subdivide

_RATIO = 2.5  # Each spectral element is this many times as far from a face as the one before.
_THINNEST = 2e-11  # of the body's size, below which rounding would hide an element
_GROWTH = 0.2  # Away from a front, each cell is this much wider than the one before.


def graded_edges(problem: Problem, depths: list[float], parts: int) -> list[Array]:
    """Return each layer's spectral elements, split into ``parts``.

    They are thinnest at faces, joints and corners, from which heat has spread only to the ``depths``.
    """
    result = []
    for depth, (a, b) in zip(depths, pairwise(problem.body.edges), strict=True):
        edges = _between(problem.cuts, a, b)
        for left, right in pairwise(_between(problem.corners, a, b)):
            step = max(2 * depth, 5 * _THINNEST * b)
            while step < (right - left) / _RATIO:
                edges += [left + step, right - step]
                step *= _RATIO
        radius = _RATIO * a  # Round a small hole, T bends on the scale of the radius.
        while problem.body.power and 0 < radius < 0.8 * b:
            edges.append(radius)
            radius *= _RATIO
        kept = [a]
        for x in sorted(edges):
            if min(x - kept[-1], b - x) > _THINNEST * b:
                kept.append(x)
        result.append(subdivide([*kept, b], parts))
    return result


def front_edges(
    problem: Problem, depths: list[float], fineness: float, fronts: Array
) -> list[Array]:
    """Return each layer's cells for melting. A cell is ``fineness`` times its distance from a face.

    A front puts a ripple on the temperature, which is of first order in the cell's size but dies away
    quickly. So cells are smaller again only round the ``fronts`` that a coarser grid found.
    """
    result = []
    for depth, (a, b) in zip(depths, pairwise(problem.body.edges), strict=True):
        anchors = np.array(_between(problem.corners, a, b))
        foci = np.unique(fronts[(fronts > a + 1e-9 * b) & (fronts < b - 1e-9 * b)])
        depth = min(depth, (b - a) / 2, a or np.inf)
        if len(foci):  # A front may have moved much less far than the heat.
            depth = min(depth, max(_distance(foci, anchors).min(), depth / 100))
        depth = max(depth / 2, 1e-8 * b)

        # The size that a cell should have, at points that are dense wherever that is small.
        spread = depth * np.geomspace(1e-2, (b - a) / depth, 200)
        close = fineness * np.geomspace(fineness / 2, 1 / _GROWTH, 12)
        close = (depth + _distance(foci, anchors))[:, None] * close
        around = [anchors[:, None] + spread, anchors[:, None] - spread]
        around += [foci[:, None] + close, foci[:, None] - close]
        x = np.unique(np.concatenate([anchors, foci, *(p.ravel() for p in around)]).clip(a, b))
        middle = (x[1:] + x[:-1]) / 2
        size = fineness * np.minimum(depth + _distance(middle, anchors), (b - a) / 2)
        if len(foci):
            size = np.minimum(size, fineness * size / 2 + _GROWTH * _distance(middle, foci))
        if len(cuts := np.array(_between(problem.cuts, a, b))) > 2:  # Follow a thin source too.
            x = np.union1d(x, cuts)
            piece = np.diff(cuts)[cuts.searchsorted(x[1:]) - 1]
            size = np.minimum(
                np.interp(x[1:], middle, size), np.maximum(fineness * piece, 1e-10 * b)
            )

        # Count the cells up to each point, and put an edge at each whole number and each cut.
        count = np.concatenate([[0], np.cumsum(np.diff(x) / size)])
        marks = pairwise(np.interp(cuts, x, count))
        steps = [np.linspace(p, q, int(q - p) + 2)[1:] for p, q in marks if q - p > 1e-6]
        result.append(np.append(np.interp(np.concatenate([[0], *steps])[:-1], count, x), b))
    return result


def _between(points: Array, a: float, b: float) -> list[float]:
    return sorted({a, b, *points[(points > a) & (points < b)].tolist()})


def _distance(x: Array, marks: Array) -> Array:
    """Return the distance from each ``x`` to the nearest of the sorted ``marks``."""
    return abs(x - marks[np.searchsorted((marks[1:] + marks[:-1]) / 2, x)])
