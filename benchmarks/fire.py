"""A concrete slab in the ISO 834 fire, to 0.1 K everywhere at every output, beside ``odeint``.

The fire heats the face at x = 0 by convection and radiation, and k falls as the concrete warms.
The hand-tuned peer has a graded grid and an exact Jacobian, and works in u = ∫ k dT.
"""

import math
from functools import partial
from typing import Any

import numpy as np
from scipy.constants import sigma
from scipy.constants import zero_Celsius as KELVIN
from scipy.integrate import odeint
from scipy.interpolate import CubicSpline

import heatlib as hl
from benchmarks._measure import Run, ladder, tune
from benchmarks._reference import Profile, Reference, extrapolate
from heatlib._checks import Array

TARGET = 0.1  # K
DEPTH, RHO, CP, ROOM = 0.2, 2300, 900, 20.0
K0, K1, K2 = 1.36, -1.36e-3, 5.7e-7  # k = K0 + K1 T + K2 T², with T in °C
H_FIRE, EMISSIVITY, H_BACK = 25, 0.7, 9
X = np.linspace(0, DEPTH, 101)
TOLERANCES = (1, 0.5, 0.3, 0.2, 0.1, 0.05, 0.03, 0.01, 3e-3)


def conductivity(temperature: Any) -> Any:
    return K0 + temperature * (K1 + K2 * temperature)


def gas(t: Any) -> Any:
    return ROOM + 345 * np.log10(1 + 8 * t / 60)


def heatlib(times: Array) -> Profile:
    slab = hl.Body([hl.Layer(DEPTH, hl.Material(hl.OfTemperature(conductivity), RHO, CP))])
    fire = hl.Convection(H_FIRE, gas) + hl.Radiation(EMISSIVITY, gas, scale="C")
    return X, hl.solve(slab, fire, hl.Convection(H_BACK, ROOM), ROOM, times, TARGET).temperature(X)


def plain(times: Array, cells: int, tol: float) -> Profile:
    """Finite volumes on a uniform grid, with a node on each face. ``odeint`` finds the band."""
    x, dx = np.linspace(0, DEPTH, cells + 1, retstep=True)
    capacity, flux = RHO * CP * np.convolve(np.diff(x), [0.5, 0.5]), np.empty(cells + 2)

    def slope(y: Array, t: float) -> Array:
        hot, face = gas(t) + KELVIN, y[0] + KELVIN
        flux[0] = H_FIRE * (hot - face) + EMISSIVITY * sigma * (hot**4 - face**4)
        flux[1:-1] = conductivity((y[1:] + y[:-1]) / 2) * (y[:-1] - y[1:]) / dx
        flux[-1] = H_BACK * (y[-1] - ROOM)
        return (flux[:-1] - flux[1:]) / capacity

    options = {"ml": 1, "mu": 1, "atol": tol, "rtol": 0, "mxstep": 10**5}
    return x, odeint(slope, np.full(cells + 1, ROOM), np.r_[0, times], **options)[1:]


def lsoda(times: Array, stretch: float, cells: int, tol: float) -> Profile:
    """Finite volumes with a node on each face, ``stretch`` times as wide behind as in front."""
    x = DEPTH * (stretch ** np.linspace(0, 1, cells + 1) - 1) / (stretch - 1)
    dx = np.diff(x)
    capacity = RHO * CP * np.convolve(dx, [0.5, 0.5])
    above, below = 1 / (dx * capacity[:-1]), 1 / (dx * capacity[1:])
    middle = -np.r_[above, 0] - np.r_[0, below]
    band = np.array([np.r_[0, above], middle, np.r_[below, 0]])
    # On so few nodes, one dense product is quicker than three on the diagonals.
    product = (np.diag(above, 1) + np.diag(middle) + np.diag(below, -1)).dot
    front, back, grey = capacity.item(0), capacity.item(-1), EMISSIVITY * sigma
    u1, u2, u3 = map(np.array, (K0, K1 / 2, K2 / 3))  # or each call converts them

    def slope(y: Array, t: float) -> Array:
        change = product(y * (u1 + y * (u2 + u3 * y)))
        hot, face = ROOM + KELVIN + 345 * math.log10(1 + t / 7.5), y.item(0) + KELVIN
        change[0] += (H_FIRE * (hot - face) + grey * (hot**4 - face**4)) / front
        change[-1] += H_BACK * (ROOM - y.item(-1)) / back
        return change

    def jacobian(y: Array, t: float) -> Array:
        found = band * conductivity(y)
        found[1, 0] -= (H_FIRE + 4 * grey * (y.item(0) + KELVIN) ** 3) / front
        found[1, -1] -= H_BACK / back
        return found

    options = {"Dfun": jacobian, "ml": 1, "mu": 1, "atol": tol, "rtol": 0, "mxstep": 10**5}
    return x, odeint(slope, np.full(cells + 1, ROOM), np.r_[0, times], **options)[1:]


def reference(times: Array) -> Reference:
    return extrapolate(lambda n: CubicSpline(*lsoda(times, 20, n, 1e-7), axis=1), 100, X, TARGET)


def peer(times: Array, graded: bool, exact: Reference) -> Run:
    """Return ``odeint`` on the quickest of its grids. Limits on its steps do not help."""
    if not graded:
        grids = ladder(32, 1024)
        return tune(partial(plain, times), exact.error, TARGET, grids, TOLERANCES, "atol {:g}")
    runs = []
    for stretch in (1.5, 3, 8, 20):
        solve, words = partial(lsoda, times, stretch), f"1:{stretch}, atol {{:g}}"
        runs.append(tune(solve, exact.error, TARGET, ladder(32, 362), TOLERANCES, words))
    return min(runs, key=lambda run: run.seconds)


def main() -> None:
    """Print a table for few outputs, and one for many."""
    for minutes in (30, 1):
        times = np.arange(60 * minutes, 7201, 60 * minutes, dtype=np.float64)
        print(f"Two hours of fire, with an output every {minutes} min. Errors are in K.")
        reference(times).race(partial(heatlib, times), partial(peer, times))
