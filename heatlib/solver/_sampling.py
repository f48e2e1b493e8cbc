"""Look through the user's functions for pulses, jumps and corners that a solver could step over."""

from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np
from numpy.polynomial.polynomial import polyval, polyvander

from heatlib._checks import Array
from heatlib.errors import InputError

Function: TypeAlias = Callable[[Array], Array]
DEGREE, MISFIT = 12, 1e-6  # Such a polynomial fits each piece, to this share of its variation.
ROUNDING = 1e-13  # Values, times and places that differ by less than this share are the same.
MAX_PIECES = 30_000
BATCH = 12_800  # the samples in one call, few enough to stay in the processor's cache

_NODES = -np.cos(np.linspace(0, np.pi, 2 * DEGREE + 1))
_POWERS = polyvander(_NODES, DEGREE).T
_FIT = np.linalg.pinv(_POWERS)
_SMOOTH = np.linalg.qr(polyvander(np.linspace(-1, 1, 64), 7))[0]  # the shapes of 64 smooth samples
_ZOOM = np.linspace(0, 1, 33)


def witnesses(function: Function, start: float, end: float, batches: int) -> Array:
    """Sample a function densely. Return each point where it is rough, and a few of the others."""
    kept, width = [np.array([end])], (end - start) / batches
    offsets = np.linspace(0, width, BATCH, endpoint=False).reshape(-1, len(_SMOOTH))
    for batch in range(batches):
        x = offsets + (start + batch * width)
        y = function(x.ravel()).reshape(x.shape)
        rough = abs(y - y @ _SMOOTH @ _SMOOTH.T)
        allowed = MISFIT * abs(y[:, 0] - y[0, 0]).mean() + ROUNDING * abs(y[:, 0]).max()
        kept.append(x[:, 0])
        if rough.max() > allowed:
            kept.append(x[rough.max(1) > allowed, 1:].ravel())
    return np.sort(np.concatenate(kept), kind="stable")


def pieces(name: str, function: Function, edges: Array, x: Array) -> tuple[Array, Array]:
    """Cut the spans between ``edges`` until a polynomial fits each piece, at the sorted ``x`` too.

    Returns all the edges, and the new ones that are at a jump or a corner.
    """
    y, spans, corners = function(x), edges, [np.empty(0)]
    noise, owner = ROUNDING * abs(y).max(), spans[1:-1].searchsorted(x)
    # Each span's variation is a mean, since a tall, thin peak must not hide what is beside it.
    swings = abs(y - function((spans[1:] + spans[:-1]) / 2)[owner])
    variation = np.bincount(owner[1:], swings[1:] * np.diff(x), len(spans) - 1) / np.diff(spans)
    for thorough in (False, True):  # Most misfits show without the x.
        left, right = edges[:-1], edges[1:]
        while True:
            # Stay just inside each piece, since there may be a jump at its end.
            middle, half = (left + right) / 2, (right - left) / 2 - ROUNDING * abs(right)
            values = _rows(function, middle, half, _NODES)
            base, values = values[:, 0], values - values[:, :1]
            scale = variation[spans[1:-1].searchsorted(middle)] + abs(values).max(1)
            fits, allowed = values @ _FIT, MISFIT * scale + noise
            bad = abs(fits @ _POWERS - values).max(1) > allowed
            if thorough:
                i = (left.searchsorted(x) - 1).clip(0)
                place = (x - middle[i]) / half[i]
                i, place, seen = (a[abs(place) < 1] for a in (i, place, y))
                fitted = base[i] + polyval(place, fits.T[:, i], tensor=False)
                bad[i[abs(fitted - seen) > allowed[i]]] = True
            bad &= half > ROUNDING * (
                1e3 * abs(right) + spans[1] - spans[0]
            )  # Rounding blurs a narrower piece.
            if not bad.any():
                break
            left, right, middle, half = left[bad], right[bad], middle[bad], half[bad]
            places, sharp = _sharpest(function, middle - half, 2 * half, noise)
            sharp &= abs(places - middle) < half * (1 - 1e-9)
            corners.append(places[sharp])
            # With no corner, cut near the middle, or nearer an end if the trouble is there. A cut at
            # a round number might hide a corner.
            lean = np.trunc(1.01 * (places - middle) / half)
            cuts = np.where(sharp, places, middle + (0.0313 + 0.6 * lean) * half)
            if len(edges := np.sort(np.concatenate([edges, cuts]))) > MAX_PIECES:
                raise InputError(
                    f"{name} has too many swings or jumps before {edges[-1]:.6g} to follow with"
                    f" {MAX_PIECES} pieces. Give measured data as a Table(times, values)"
                )
            left, right = np.array([left, cuts]).ravel("F"), np.array([cuts, right]).ravel("F")
    return edges, np.concatenate(corners)


def pieces_in_time(
    name: str, function: Function, first: float, times: Array, hints: Array, batches: int
) -> tuple[Array, Array, Array]:
    """Return the edges and the corners of a function of time, and some points all along it."""
    edges = [float(times[-1])]
    samples: list[Array] = []
    # Each output time is searched at its own scale, or a late one would hide an early pulse.
    while (top := edges[-1]) > first:
        early = times[: times.searchsorted(first + (top - first) / 16)]
        edges.append(first + 1.0137 * (early[-1] - first) if len(early) else first)  # not round
        samples.append(witnesses(function, edges[-1], top, 1 if samples else batches))
    x, known = np.concatenate(samples[::-1]), hints[(hints > first) & (hints < times[-1])]
    cuts, corners = pieces(name, function, np.union1d(edges, known), x)
    return cuts, np.append(corners, known), x


def pieces_in_space(name: str, function: Function, a: float, b: float) -> tuple[Array, Array]:
    """Return the edges and the corners of a function of x, from ``a`` to ``b``."""
    first, last = a + ROUNDING * b, b - ROUNDING * b  # It may jump exactly at a joint.
    depths = (last - first) * np.geomspace(1e-10, 0.1, 1000)  # Light may reach only atoms deep.
    x = np.concatenate([first + depths, last - depths, witnesses(function, first, last, 3)])
    return pieces(name, function, np.array([a, b]), np.sort(x))


def merge(*runs: Array) -> Array:
    """Return the sorted union of some arrays, quickly if they are sorted already."""
    both = np.sort(np.concatenate(runs), kind="stable")
    return both[np.append(True, both[1:] > both[:-1])[: len(both)]]


def subdivide(edges: Any, parts: int) -> Array:
    """Return the ``edges``, with each span between them cut into equal ``parts``."""
    return np.interp(np.arange((len(edges) - 1) * parts + 1) / parts, range(len(edges)), edges)


def _sharpest(function: Function, left: Array, width: Array, noise: float) -> tuple[Array, Any]:
    """Zoom in on the sharpest bend of each span. Return where it is, and whether it is a corner.

    The change of slope between samples keeps its size at a corner, and grows at a jump. On a smooth
    curve it shrinks with the spacing.
    """
    left, width, sharpness = left.copy(), width.copy(), np.zeros(len(left))
    i, sharp = np.arange(len(left)), np.zeros(len(left), bool)
    for zoom in range(14):  # Each is 16 times closer, so this reaches the rounding of a float.
        y = _rows(function, left[i], width[i], _ZOOM)
        bends = abs(y[:, 2:] - 2 * y[:, 1:-1] + y[:, :-2])
        bend = bends.max(1)
        keeps, sharpness[i] = bend / width[i] > sharpness[i] / 4, bend / width[i]
        left[i] += width[i] * _ZOOM[bends.argmax(1)]
        width[i] *= _ZOOM[2]
        sharp[i] = keeps & (zoom > 0)
        if not len(
            i := i[keeps & (bend > 100 * noise) & (width[i] > ROUNDING / 10 * abs(left[i]))]
        ):
            break
    return left + width / 2, sharp


def _rows(function: Function, origins: Array, scales: Array, pattern: Array) -> Array:
    return function((origins[:, None] + scales[:, None] * pattern).ravel()).reshape(len(scales), -1)
