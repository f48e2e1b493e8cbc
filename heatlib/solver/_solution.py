"""The result of a transient problem."""

from dataclasses import dataclass, field
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from heatlib import _checks as check
from heatlib._checks import Array
from heatlib.body import Body, inside
from heatlib.errors import InputError
from heatlib.faces import Temperature, at_time, inflow
from heatlib.materials import MeltingMaterial
from heatlib.solver._fronts import liquid_inside, zones
from heatlib.solver._grid import Grid
from heatlib.solver._problem import Start
from heatlib.solver._wall import Wall


@dataclass(frozen=True, eq=False)
class Solution:
    """A body's state at each of ``times``, in s, as ``solve`` returns it.

    ``error_estimate`` is the estimated largest error of ``temperature``, in K. ``energy_error`` is
    the largest gap between the heat stored and the heat received, over the heat moved. ``reached``
    says whether the temperature in ``until`` came, at the last of ``times``.

    >>> import heatlib as hl
    >>> plate = hl.Body([hl.Layer(0.01, hl.Material(k=50, rho=8000, cp=500))])
    >>> result = hl.solve(plate, hl.Flux(4e4), hl.Insulated(), initial=20, times=[0, 60])
    >>> result.temperature([0, 0.01]).round(2).tolist()
    [[20.0, 20.0], [82.67, 78.67]]
    >>> round(float(result.flux(0.005)[-1])), round(float(result.heat("inner")[-1]))
    (20000, 2400000)
    """

    times: Array
    error_estimate: float
    energy_error: float
    _field: Grid | Wall = field(repr=False)
    reached: bool = False

    def temperature(self, x: ArrayLike) -> Array:
        """Return T at ``x`` in m, one row a time. At a contact, it is the inner layer's."""
        problem = self._field.problem
        points = inside(problem.body, x)
        values = self._field.temperature(points.ravel())
        if self.times[0] == problem.start.time:
            values[0] = problem.initial(points.ravel())
        return values.reshape(len(self.times), *points.shape)

    def flux(self, x: ArrayLike) -> Array:
        """Return q″ = −k ∂T/∂x in W/m², positive towards larger x, one row a time.

        It is the slope of ``temperature``, and ``tol`` does not bound its error. At the start, a face
        has the flux that its condition sets, which is infinite if its temperature has to jump.
        """
        problem = self._field.problem
        points = inside(problem.body, x)
        values, t = self._field.flux(points.ravel()), problem.start.time
        for end, way in ((0, 1), (-1, -1)) if self.times[0] == t else ():
            face, edge = problem.faces[end], problem.body.edges[end]
            if (here := abs(points.ravel() - edge) <= 1e-13 * edge).any():
                surface = float(problem.initial(np.array([edge]))[0])
                if not isinstance(face, Temperature):
                    values[0, here] = way * inflow(face, t)(surface)[0]
                elif abs(jump := at_time(face.value, t) - surface) > 1e-9 * (abs(surface) + 1):
                    values[0, here] = way * jump * np.inf
        return values.reshape(len(self.times), *points.shape)

    def heat(self, face: str) -> Array:
        """Return the heat that has entered by the ``"inner"`` or the ``"outer"`` face, one a time.

        It is in J per m² of that face, and counts from the start of this call of ``solve``.
        """
        return self._field.heat(-(check.one_of("face", face, ("inner", "outer")) == "outer"))

    @property
    def _melting(self) -> Grid | None:
        return self._field if isinstance(self._field, Grid) and self._field.problem.melts else None

    @property
    def liquid_fraction(self) -> Array:
        """The liquid's share of the volume that can melt, one a time; 0 if none can."""
        return self._melting.liquid_fraction if self._melting else np.zeros(len(self.times))

    def local_liquid_fraction(self, x: ArrayLike) -> Array:
        """Return the liquid fraction at ``x``, one row a time: 0 in solid, and 1 in liquid."""
        points = inside(self._field.problem.body, x)
        if not (grid := self._melting):
            return np.zeros((len(self.times), *points.shape))
        element, place = grid.mesh.locate(points.ravel())
        values = grid.liquid[:, grid.mesh.index[element, 0] + (place > 0)]
        return values.reshape(len(self.times), *points.shape)

    @property
    def front(self) -> Array:
        """The x of the melting or freezing front in m, one a time; NaN where there is none.

        Of several fronts, it is the innermost. In a mush, it is where the liquid would end if it
        were gathered on the more liquid side.
        """
        return self._zones()[:, 0]

    @property
    def mush(self) -> Array:
        """The x in m at which the partly melted zone round ``front`` starts and ends.

        There is one row a time. Both are ``front`` where that is sharp, and NaN where there is
        none. Only heating or cooling from within makes a mush, or a start as one.
        """
        return self._zones()[:, 1:]

    def _zones(self) -> Array:
        none = np.full((len(self.times), 3), np.nan)
        if not (grid := self._melting):
            return none
        return np.array([next(iter(zones(grid.mesh, row)), none[0]) for row in grid.liquid])


def ending(earlier: Solution, body: Body) -> Start:
    """Return the last state of an ``earlier`` solution, as the start of a problem for ``body``."""
    found, time = earlier._field, float(earlier.times[-1])  # noqa: SLF001 (its own module)
    problem, old = found.problem, found.problem.body
    alike = (old.shape, len(old.edges)) == (body.shape, len(body.edges))
    if not (alike and np.allclose(old.edges, body.edges, 1e-13, 0)):
        raise InputError(
            f"initial is the solution for a {old.shape} with edges at {old.edges}: the body must"
            " have that shape and those layers. For another, give a function of x"
        )
    for i, (a, b) in enumerate(zip(old.layers, body.layers, strict=True)):
        if a.material != b.material and MeltingMaterial in (type(a.material), type(b.material)):
            raise InputError(
                f"initial has another material in layer {i}: one that melts must stay the same, or"
                " its latent heat would be lost"
            )
    if time == problem.start.time:
        return problem.start
    start = Start(None, None, time, problem.age(earlier.times[-1:]), problem.cuts)
    if isinstance(found, Wall):
        return start._replace(temperature=partial(_last_row, found.temperature))
    # Keep the last row alone, so that a long chain of solutions does not fill the memory.
    profile = partial(found.mesh.interpolate, found.potential[-1:].copy(), datum=found.datum)
    start = start._replace(temperature=partial(_last_row, profile))
    if not problem.melts:
        return start
    fronts = zones(found.mesh, found.liquid[-1])[:, 1:].ravel()
    return start._replace(liquid=liquid_inside(found.mesh, found.liquid[-1]), fronts=fronts)


def _last_row(profile: Any, x: Array) -> Array:
    return profile(np.ravel(x))[-1].reshape(np.shape(x))
