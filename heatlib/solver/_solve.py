"""Choose a method for a transient problem, and tell the user where it falls short."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from heatlib import _checks as check
from heatlib._checks import Array
from heatlib.body import Body
from heatlib.data import OfTemperature, value_at
from heatlib.errors import InputError
from heatlib.faces import Face, check_above_zero
from heatlib.solver._grid import Grid
from heatlib.solver._problem import Problem, Start
from heatlib.solver._refine import LEAK, Passes
from heatlib.solver._solution import Solution, ending
from heatlib.solver._stepping import OutOfWork
from heatlib.solver._wall import MAX_TIMES, Wall

_LIMIT = "and finer grids would not reach it within the solver's limits"
TOO_FAST = (
    "An OfTemperature may be making heat faster than it can escape. Or it may switch on and off like a"
    " thermostat: then give it a band, as in OfTemperature([19.9, 20.1], [500, 0])"
)


def solve(
    body: Body,
    inner: Face,
    outer: Face,
    initial: float | Callable[[Any], Any] | Solution,
    times: ArrayLike,
    tol: float = 1e-2,
    *,
    initial_liquid_fraction: float | None = None,
    front_tol: float = 5e-3,
    breakpoints: ArrayLike = (),
    until: tuple[float, float] | None = None,
) -> Solution:
    """Solve ρ c ∂T/∂t = x⁻ᵐ ∂/∂x (xᵐ k ∂T/∂x) + q̇, with m = 0, 1, 2 for wall, cylinder, sphere.

    ``initial`` is the temperature at t = 0, a number or ``f(x)``, and ``times`` are the increasing
    times wanted, in s. The grid and the steps are refined until the error in temperature is
    within ``tol``, in K; a ``ValidityWarning`` says if it could not be. Give measured data as a
    ``Table``, and a value that depends on temperature as an ``OfTemperature``.

    ``initial`` may also be an earlier ``Solution``. The body then carries on from its last state,
    liquid and all, and on its clock: ``times`` and functions of time count from the first start.

    With ``until=(x, temperature)``, the solution stops when T at x first gets there. That moment is
    the last of its ``times``, and ``reached`` says whether it came.

    A ``MeltingMaterial`` that starts exactly at its melting point has the
    ``initial_liquid_fraction``: 0, the default, is solid, and 1 is liquid. ``front_tol`` bounds the
    relative error in the volume that has melted or frozen.

    A face's function of time is searched for pulses as short as 1e-5 of the last time, and a
    generation's for 1e-4. Give the start and end of any shorter one in ``breakpoints``, in s.

    The benchmark NAFEMS T3, and a day's ice on a lake, in m:

    >>> import numpy as np
    >>> import heatlib as hl
    >>> wall = hl.Body([hl.Layer(0.1, hl.Material(k=35, rho=7200, cp=440.5))])
    >>> swing = hl.Temperature(lambda t: 100 * np.sin(np.pi * t / 40))
    >>> hl.solve(wall, hl.Temperature(0), swing, 0, [32]).temperature(0.08).round(2).tolist()
    [36.6]
    >>> ice, water = hl.Material(2.2, 1000, 2100), hl.Material(0.6, 1000, 4200)
    >>> lake = hl.Body([hl.Layer(1, hl.MeltingMaterial(ice, water, 0, 334e3))])
    >>> cold = hl.Temperature(-10)
    >>> day = hl.solve(lake, cold, hl.Insulated(), 0, [86400], initial_liquid_fraction=1)
    >>> day.front.round(3).tolist()
    [0.106]

    The hours until it is −5 °C at a depth of 0.1 m, carrying on from that day:

    >>> week = hl.solve(lake, cold, hl.Insulated(), day, [7 * 86400], tol=0.1, until=(0.1, -5))
    >>> week.reached, round(week.times[-1] / 3600)
    (True, 87)
    """
    tol = check.number("tol", tol, 0, above=True)
    front_tol = check.number("front_tol", front_tol, 0, above=True)
    start = _start(body, initial, initial_liquid_fraction)
    problem = Problem(body, (inner, outer), start, times, breakpoints, until)
    return _without_grid(problem, tol) or _on_grids(problem, tol, front_tol)


def _start(body: Body, initial: Any, liquid: float | None) -> Start:
    if liquid is not None:
        liquid = check.number("initial_liquid_fraction", liquid, 0, 1)
    if isinstance(initial, Solution):  # It knows its own liquid.
        return ending(initial, check.instance("body", body, Body))
    if isinstance(initial, OfTemperature | list | tuple) or getattr(initial, "ndim", 0) > 0:
        raise InputError(
            "initial must be one number, a function of x, or an earlier Solution to carry on from"
        )
    return Start(initial if callable(initial) else check.number("initial", initial), liquid)


def _without_grid(problem: Problem, tol: float) -> Solution | None:
    """Solve a wall whose data are all numbers. Return None for others, or if it falls short."""
    plain = problem.constant and not (problem.body.power or problem.until)
    if not plain or len(problem.times) > MAX_TIMES:
        return None
    for decay in (21, 34):  # errors of 1e-9 and, at half as much work again, of rounding
        with np.errstate(all="ignore"):
            wall = Wall(problem, decay)
        if wall.error <= tol and wall.energy_error <= LEAK:
            return Solution(problem.times, wall.error, wall.energy_error, wall)
    return None


def _on_grids(problem: Problem, tol: float, front_tol: float) -> Solution:
    try:
        with np.errstate(all="ignore"):  # A trial step may overflow, and is then shortened.
            grid = (passes := Passes(problem, tol, front_tol)).refine()
    except OutOfWork as reason:
        advice = f". {TOO_FAST}" if problem.dependents else ""
        raise InputError(f"the solution runs away, or changes too fast: {reason}{advice}") from None
    error, front_error = passes.error, passes.front_error
    if not np.isfinite(grid.rounding + grid.leak):
        raise InputError("the solution runs away, beyond the range of a float")
    if problem.radiates or problem.dependents:
        check_ranges(grid, grid.lows, grid.highs, max(tol, error if error < np.inf else 0))
    if not error <= tol:
        check.warn(f"tol = {tol:g} K was not met: the error is about {error:.2g} K, {_LIMIT}")
    elif front_error > front_tol:
        check.warn(f"front_tol = {front_tol:g} was not met: it is {front_error:.2g}, {_LIMIT}")
    if not grid.leak <= LEAK:
        check.warn(f"energy is conserved only to {grid.leak:.2g}, not to {LEAK:g}")
    return Solution(grid.times, error, grid.leak, grid, grid.reached)


def check_ranges(grid: Grid, lows: Array, highs: Array, error: float) -> None:
    """Refuse nodes' temperatures that are impossible, and warn of those beyond a table."""
    problem = grid.problem
    check_above_zero("the lowest temperature reached", lows.min() + error, problem.zero)
    slack = error + 1e-4 * (highs.max() - lows.min())  # Between outputs, T is less exact.
    for name, value, limits, place in problem.dependents:
        low, high = lows[grid.mesh.at(place)].min(), highs[grid.mesh.at(place)].max()
        if value.function:
            if low + slack < high - slack:
                value_at(name, value, np.linspace(low + slack, high - slack, 100), *limits)
            continue
        under, over = value.temperatures[0] - low, high - value.temperatures[-1]
        if max(under, over) > slack:
            check.warn(
                f"T reaches {low if under > over else high:.6g}, beyond the table for {name},"
                f" {value}. Its end value was used there"
            )
