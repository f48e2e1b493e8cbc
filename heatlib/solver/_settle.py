"""The steady state of a body whose data depend on temperature, by letting it settle.

Solving the steady equation directly could find an unstable state, which no real body would keep.
"""

from contextlib import suppress
from dataclasses import replace

import numpy as np

from heatlib import _checks as check
from heatlib.body import Body
from heatlib.data import OfTemperature
from heatlib.errors import InputError
from heatlib.faces import Face, settings
from heatlib.materials import Material, MeltingMaterial
from heatlib.solver._grid import Grid
from heatlib.solver._problem import Problem, Start, dependents
from heatlib.solver._refine import Passes
from heatlib.solver._solve import TOO_FAST, check_ranges
from heatlib.solver._stepping import OutOfWork

TOL = 1e-5  # K
_HOT = 1000  # K above the first steady state, from where to look for a second
_APART = 0.1  # K, by which two steady states must differ
_LONG = 1e12  # times the time that heat takes to cross the body, where k = 1


def settle(body: Body, inner: Face, outer: Face) -> Grid:
    """Return the state at which a body settles from its coldest surroundings."""
    # How heat is stored cannot change a steady state, so let every layer store it in the same way.
    body = replace(body, layers=[replace(a, material=_conductor(a.material)) for a in body.layers])
    around = [s.value for face in (inner, outer) for s in settings(face) if s.is_temperature]
    tables = [value for _, value, *_ in dependents(body, inner, outer) if not value.function]
    cold = min(around or [table.temperatures[0] for table in tables] or [0.0])
    try:
        grid, error = _run(body, (inner, outer), cold, TOL)
    except OutOfWork as reason:
        raise InputError(f"there is no steady state: the body runs away. {TOO_FAST}") from reason
    state = grid.nodal[-1] + grid.datum
    check_ranges(grid, state, state, max(error, TOL))
    if error > TOL:
        check.warn(f"the steady state is good only to about {error:.2g} K")
    if grid.problem.feedback:
        with suppress(InputError, OutOfWork):  # A hot body may run away, or leave a fit's range.
            hot = max([*around, state.max()]) + _HOT
            other, doubt = _run(body, (inner, outer), hot, _APART)
            x = grid.mesh.x.ravel()
            gap = abs(other.temperature(x) - grid.temperature(x)).max()
            if gap > _APART + doubt + error:
                check.warn(
                    f"there is another steady state, up to {gap:.4g} K away, at which a hot body"
                    " settles. This one is reached from cold; solve finds the one for any start"
                )
    return grid


def _conductor(material: Material | MeltingMaterial) -> Material:
    if isinstance(material, Material):
        return Material(material.k, 1, 1)
    solid, liquid, melt = material.solid.k, material.liquid.k, material.t_melt
    return Material(OfTemperature(lambda t: np.where(t > melt, liquid, solid)), 1, 1)


def _run(body: Body, faces: tuple[Face, Face], start: float, tol: float) -> tuple[Grid, float]:
    end = _LONG * (body.edges[-1] - body.edges[0]) ** 2
    problem = Problem(body, faces, Start(start, None), [end / 10, end], (), None)
    with np.errstate(all="ignore"):
        grid = (passes := Passes(problem, tol, 1)).refine()
    if abs(grid.nodal[1] - grid.nodal[0]).max() > max(tol, passes.error):
        raise OutOfWork("it does not settle")
    return grid, passes.error
