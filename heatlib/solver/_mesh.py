"""A body cut into elements, on each of which the temperature is a polynomial.

The nodes are the Gauss–Lobatto points, so each owns a volume, as in a finite-volume method.
Degree 1 is that method exactly.
"""

from functools import cache, cached_property
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.polynomial import legendre
from scipy.sparse import coo_array

from heatlib._checks import Array
from heatlib.body import Body
from heatlib.solver._law import POTENTIAL, TEMPERATURE
from heatlib.solver._sampling import ROUNDING

_ROWS = 512  # that are interpolated together, few enough to stay in the cache
_DENSE = 120  # Up to this many nodes, a full matrix is quicker than a sparse one.


@cache
def lobatto(degree: int) -> tuple[Array, Array, Array, Array]:
    """Return the nodes on [−1, 1], their weights, and the matrices that take nodal values to
    nodal slopes and to the coefficients of a Chebyshev series."""
    last = legendre.Legendre.basis(degree)
    # From NumPy 2.5, real roots come as complex numbers.
    nodes = np.concatenate([[-1], last.deriv().roots().real, [1]])
    height = last(nodes)
    slope = height[:, None] / height / (nodes[:, None] - nodes + np.eye(degree + 1))
    slope -= np.diag(slope.sum(1))
    series = np.linalg.inv(np.cos(np.arccos(nodes)[:, None] * np.arange(degree + 1)))
    return nodes, 2 / (degree * (degree + 1) * height**2), slope, series


class Mesh:
    """Elements of one ``degree``. Arrays have a row for each element and a column for each node.

    Each layer has its ``edges``, its ``laws`` (None for a constant material), its ``rows`` of those
    arrays, and its ``nodes``.
    """

    def __init__(self, body: Body, laws: list[Any], edges: list[Array], degree: int) -> None:
        self.body, self.laws, self.degree = body, laws, degree
        nodes, weights, self.slope, self._series = lobatto(degree)
        counts, m = [len(e) - 1 for e in edges], body.power
        self.layer = np.repeat(np.arange(len(edges)), counts)
        self.rows = [slice(a, b) for a, b in pairwise([0, *np.cumsum(counts).tolist()])]
        self.edges = np.concatenate([edges[0][:1], *(e[1:] for e in edges)])
        self.half = (self.edges[1:] - self.edges[:-1])[:, None] / 2
        self.x = self.edges[:-1, None] + self.half * (nodes + 1)
        # The nodes, moved just inside their elements, to read data that jump at an edge.
        self.inset = self.x - ROUNDING * self.edges[1:, None] * nodes
        area = self.x**m  # The factor 2π or 4π cancels.
        self.volume = area * self.half * weights
        if degree == 1:
            middle = self.x[:, :1] + self.half
            area, mean = middle**m, sum(self.x**i * middle ** (m - i) for i in range(m + 1))
            self.volume = mean / (m + 1) * self.half
        solids = references(body, laws)
        self.k, heat = np.array([(a.k, a.rho * a.cp) for a in solids])[self.layer].T[:, :, None]
        self.capacity, self.conductance = heat * self.volume, self.k * area * weights / self.half

        # Layers share the node at their joint, unless a resistance parts them or one has a law.
        # Then each has its own, and a link joins the two, with too little resistance to matter.
        gaps, conductances, own = np.zeros(len(self.x), int), [], (self.half / self.k).ravel()
        for i, rows in enumerate(self.rows[1:], 1):
            resistance, sides = body.layers[i].contact, own[rows.start - 1 : rows.start + 1]
            least = 1e-4 * min(sides) if degree == 1 else 1e-10 * max(sides)
            if laws[i - 1] or laws[i] or resistance > least:
                gaps[rows.start] = 1
                conductances.append(self.edges[rows.start] ** m / max(resistance, least))
        first = np.arange(len(self.x)) * degree + gaps.cumsum()
        self.links, self.link_conductance = first[gaps > 0] - 1, np.array(conductances)
        self.index = first[:, None] + np.arange(degree + 1)
        self.size = int(self.index[-1, -1]) + 1
        self.nodes = [slice(first[r.start], first[r.stop - 1] + degree + 1) for r in self.rows]

    def at(self, place: int | str) -> slice:
        """Return the nodes of a layer, by its number, or of the "inner" or the "outer" face."""
        if isinstance(place, int):
            return self.nodes[place]
        return slice(1) if place == "inner" else slice(-1, None)

    def gather(self, shares: Array, rows: slice = slice(None)) -> Any:
        """Add up, at each node, the ``shares`` of the elements in some ``rows``."""
        return np.bincount(self.index[rows].ravel(), shares.ravel(), self.size)

    def conduct(self, temperature: Array, potential: Array) -> Array:
        """Return the heat that each node loses: by the potential in a layer, and by T at a link."""
        # Differences first: a foil's huge conductance would magnify the rounding of T itself.
        rises = potential[..., 1:] - potential[..., :-1]
        if len(i := self.links):
            rises[..., i] = temperature[..., i + 1] - temperature[..., i]
        if self.degree > 1:
            return self._losses.dot(rises.T).T
        flows = np.zeros(self.size + 1)  # inwards, through each wall of the cells
        np.multiply(rises, self._between, out=flows[1:-1])
        return flows[:-1] - flows[1:]

    @cached_property
    def _between(self) -> Array:
        return -self.bands().sum(0)[0, 1:]

    @cached_property
    def _blocks(self) -> Array:
        """Each element's conduction matrix."""
        return (self.slope.T * self.conductance[:, None, :]) @ self.slope

    @cached_property
    def _losses(self) -> Any:
        """The matrix that gives each node's loss from the rises between neighbours."""
        i, g = self.links, self.link_conductance
        entries = np.concatenate([-self._blocks.cumsum(2)[:, :, :-1].ravel(), -g, g])
        rows = np.concatenate([self.index.repeat(self.degree), i, i + 1])
        columns = np.concatenate([self.index[:, :-1].repeat(self.degree + 1, 0).ravel(), i, i])
        return self._matrix(entries, rows, columns, (self.size, self.size - 1))

    def bands(self) -> Array:
        """Return the matrices of ``conduct`` for T and for u. Entry [p + i − j, j] is K[i, j]."""
        p, local, i = self.degree, np.arange(self.degree + 1), self.links
        across, within = bands = np.zeros((2, 2 * p + 1, self.size))
        np.add.at(within, (p + local[:, None] - local, self.index[:, None, :]), self._blocks)
        across[p, i] = across[p, i + 1] = self.link_conductance
        across[p + 1, i] = across[p - 1, i + 1] = -self.link_conductance
        return bands

    def locate(self, x: Array) -> tuple[Any, Array]:
        """Return each point's element (at an edge, the one before), and its place in [−1, 1]."""
        element = self.edges[1:-1].searchsorted(x * (1 - 1e-15))
        return element, ((x - self.edges[element]) / self.half[element, 0] - 1).clip(-1, 1)

    def interpolate(
        self, potential: Array, x: Array, datum: float = 0, flux: bool = False
    ) -> Array:
        """Return T + ``datum``, or the ``flux``, at ``x``, for each row of the nodes' potential."""
        element, place = self.locate(x)
        basis = np.cos(np.arccos(place)[:, None] * np.arange(self.degree + 1)) @ self._series
        if flux:
            basis = basis @ self.slope * -(self.k / self.half)[element]
        points, nodes = np.arange(len(x)).repeat(self.degree + 1), self.index[element].ravel()
        matrix = self._matrix(basis.ravel(), nodes, points, (self.size, len(x)))
        laws = [(law, self.layer[element] == i) for i, law in enumerate(self.laws) if law]
        values = np.empty((len(potential), len(x)))
        for first in range(0, len(values), _ROWS):
            block = potential[first : first + _ROWS] @ matrix
            for law, here in () if flux else laws:
                block[:, here] = law.convert(block[:, here], POTENTIAL, TEMPERATURE)
            np.add(block, datum, out=values[first : first + _ROWS])
        return values

    def _matrix(self, entries: Array, rows: Any, columns: Any, shape: tuple[int, int]) -> Any:
        if self.size > _DENSE:
            return coo_array((entries, (rows, columns)), shape).tocsr()
        return np.bincount(rows * shape[1] + columns, entries, shape[0] * shape[1]).reshape(shape)


def references(body: Body, laws: list[Any]) -> list[Any]:
    """Return each layer's constant material: its own, or its law's."""
    return [law.reference if law else a.material for law, a in zip(laws, body.layers, strict=True)]
