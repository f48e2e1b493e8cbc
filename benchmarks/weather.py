"""A house wall through a year, to 0.01 K everywhere at every output, beside SciPy's ``odeint``.

The outdoor air is a table of made-up hourly weather, and then a daily sine given as a function.
"""

import math
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from scipy.signal import lfilter

import heatlib as hl
from benchmarks import _wall as wall
from benchmarks._measure import Run, ladder, peak, tune
from benchmarks._reference import Profile, Reference, extrapolate
from heatlib._checks import Array

TARGET = 0.01  # K
HOUR, YEAR = 3600.0, 8760  # s, and hours
SWING, OMEGA = 10, 2 * np.pi / (24 * HOUR)
X = np.linspace(0, wall.JOINTS[-1], 101)
TOLERANCES = (0.1, 0.05, 0.03, 0.02, 0.01, 7e-3, 5e-3, 4e-3, 3e-3, 2e-3, 1e-3)


def weather(years: int) -> tuple[Array, Array]:
    """Return each hour in s, and made-up air in °C: seasons, days, spells and noise, to 0.1 K."""
    hours = np.arange(years * YEAR + 1, dtype=np.float64)
    slow, quick = np.random.default_rng(1).normal(size=(len(hours), 2)).T
    cycles = 8 * np.cos(2 * np.pi * hours / YEAR) + 4 * np.cos(2 * np.pi * (hours - 3) / 24)
    spells = lfilter([0.5], [1, -0.99], slow)  # 3.5 K, lasting about four days
    return HOUR * hours, (10 - cycles + spells + 0.3 * quick).round(1)


def sine(t: Any) -> Any:
    return wall.ROOM + SWING * np.sin(OMEGA * t)


def heatlib(air: Any, times: Array) -> Profile:
    body = hl.Body([hl.Layer(dx, hl.Material(k, rho, wall.CP)) for dx, k, rho in wall.LAYERS])
    inner, outer = hl.Convection(wall.H_IN, wall.ROOM), hl.Convection(wall.H_OUT, air)
    return X, hl.solve(body, inner, outer, wall.ROOM, times, TARGET).temperature(X)


def tabled(times: Array, air: Array) -> Profile:
    return heatlib(hl.Table(times, air), times[1:])


def table_reference(air: Array) -> Reference:
    """Return the answer for air that is linear between hourly values."""
    old, new = air[:-1] - wall.ROOM, air[1:] - wall.ROOM

    def response(rate: float) -> Array:
        level = -np.expm1(-rate * HOUR) / rate
        ramp = (1 - level / HOUR) / rate
        return lfilter([1], [1, -np.exp(-rate * HOUR)], level * old + ramp * (new - old))

    return extrapolate(partial(wall.modes, response), 32, X, TARGET)


def sine_reference(times: Array) -> Reference:
    def response(rate: float) -> Array:
        waves = np.exp(1j * OMEGA * times) - np.exp(-rate * times)
        return SWING * (waves / (rate + 1j * OMEGA)).imag

    return extrapolate(partial(wall.modes, response), 32, X, TARGET)


def table_peer(times: Array, air: Array, graded: bool, reference: Reference) -> Run:
    """Return ``odeint`` with a step ending at each hour, which is quicker than free steps."""
    # Lists of floats are read several times as fast as np.interp reads arrays.
    values, rises = (air - wall.ROOM).tolist(), np.diff(air, append=air[-1]).tolist()

    def excess(t: float) -> float:
        hour = int(t := t / HOUR)
        return values[hour] + rises[hour] * (t - hour)

    solve = partial(wall.lsoda, excess, times[1:], graded, tcrit=times[1:])
    return tune(solve, reference.error, TARGET, ladder(16, 64), TOLERANCES[4:], "atol {:g}, tcrit")


def sine_peer(times: Array, graded: bool, reference: Reference) -> Run:
    """Return ``odeint``, which on a graded grid has the quickest of several limits on its steps."""
    solve: Callable[..., Profile] = partial(
        wall.lsoda, lambda t: SWING * math.sin(OMEGA * t), times, graded
    )
    search = partial(
        tune, error=reference.error, target=TARGET, grids=ladder(8, 64), efforts=TOLERANCES
    )
    runs = [search(solve, words="atol {:g}")] + [
        search(partial(solve, hmax=hmax), words=f"atol {{:g}}, hmax {hmax}")
        for hmax in (3600, 4500, 5400)
        if graded
    ]
    return min(runs, key=lambda run: run.seconds)


def growth() -> None:
    """Print the time and the memory of ``hl.solve`` for one year and for ten."""
    print(f"{'years':>8}{'error, K':>10}{'CPU, ms':>10}{'peak, MB':>10}")
    costs = []
    for years in (1, 10):
        times, air = weather(years)
        ours = partial(tabled, times, air)
        run, memory = table_reference(air).judge(ours), peak(ours)
        costs.append(np.array([run.seconds, memory]))
        print(f"{years:>8}{run.error:>10.1e}{1e3 * run.seconds:>10.1f}{memory:>10.1f}")
    print("{:>8}{:>20.1f}{:>10.1f}\n".format("ratio", *costs[1] / costs[0]), flush=True)


def main() -> None:
    """Print a table for each problem."""
    times, air = weather(1)
    print("A year of hourly weather as a table, with hourly outputs. Errors are in K.")
    table_reference(air).race(partial(tabled, times, air), partial(table_peer, times, air))
    growth()
    for title, outputs in (("hourly outputs", times[1:]), ("one output, at the end", times[-1:])):
        print(f"A daily sine for a year as a function, with {title}")
        sine_reference(outputs).race(partial(heatlib, sine, outputs), partial(sine_peer, outputs))
