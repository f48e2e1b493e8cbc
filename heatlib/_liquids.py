"""The data of liquids that have no equation of state here: oils, mixtures with water, and sodium."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from math import exp, log, sqrt
from typing import Any

import numpy as np

from heatlib import _coolprop as coolprop


@dataclass(frozen=True)
class Liquid:
    """A liquid with data from ``lowest`` to ``highest``, in K.

    ``read`` gives k, ρ, cp, μ and β at a temperature, and ``vapour_pressure`` gives the pressure
    below which it boils there.
    """

    lowest: float
    highest: float
    read: Callable[[float], list[float]]
    vapour_pressure: Callable[[float], float]


# Unused engine oil, from table A.5 of Incropera's textbook: T, k, ρ, cp and μ, in SI units.
_ENGINE_OIL = (
    (273, 0.147, 899.1, 1796, 3.85),
    (280, 0.144, 895.3, 1827, 2.17),
    (290, 0.145, 890.0, 1868, 0.999),
    (300, 0.145, 884.1, 1909, 0.486),
    (310, 0.145, 877.9, 1951, 0.253),
    (320, 0.143, 871.8, 1993, 0.141),
    (330, 0.141, 865.8, 2035, 0.0836),
    (340, 0.139, 859.9, 2076, 0.0531),
    (350, 0.138, 853.9, 2118, 0.0356),
    (360, 0.138, 847.8, 2161, 0.0252),
    (370, 0.137, 841.8, 2206, 0.0186),
    (380, 0.136, 836.0, 2250, 0.0141),
    (390, 0.135, 830.6, 2294, 0.0110),
    (400, 0.134, 825.1, 2337, 0.00874),
    (410, 0.133, 818.9, 2381, 0.00698),
    (420, 0.133, 812.1, 2427, 0.00564),
    (430, 0.132, 806.5, 2471, 0.00470),
)
# For each glycol: its mixture's name in CoolProp, its own density at 20 °C, and its molar mass.
GLYCOLS = {"ethylene": ("MEG", 1113.0, 62.07), "propylene": ("MPG", 1036.0, 76.09)}


def engine_oil() -> Liquid:
    """Return unused engine oil."""
    ts, k, rho, cp, mu = np.transpose(_ENGINE_OIL)
    # The steps between rounded densities are too uneven to give β, so a straight line is fitted.
    slope, intercept = np.polyfit(ts, rho, 1)

    def read(t: float) -> list[float]:
        density = intercept + slope * t
        conductivity, capacity, log_mu = (float(np.interp(t, ts, y)) for y in (k, cp, np.log(mu)))
        return [conductivity, density, capacity, exp(log_mu), -slope / density]

    return Liquid(ts[0], ts[-1], read, lambda t: 0)


def sodium() -> Liquid:
    """Return sodium, by the formulas of Fink and Leibowitz (1995).

    CoolProp has a fit too, but the slope of its density gives a β that is up to a quarter too low.
    """

    def read(t: float) -> list[float]:
        gap = 1 - t / 2503.7
        rho = 219 + 275.32 * gap + 511.58 * sqrt(gap)
        k = 124.67 - 0.11381 * t + 5.5226e-5 * t**2 - 1.1842e-8 * t**3
        cp = 1658.2 - 0.8479 * t + 4.4541e-4 * t**2 - 2.9926e6 / t**2
        mu = exp(-6.4406 - 0.3958 * log(t) + 556.835 / t)
        return [k, rho, cp, mu, (275.32 + 511.58 / (2 * sqrt(gap))) / (2503.7 * rho)]

    return Liquid(371, 1500, read, lambda t: 1e6 * exp(11.9463 - 12633.73 / t - 0.4672 * log(t)))


def therminol() -> Liquid:
    """Return Therminol 66, a heat transfer oil."""
    fit = coolprop.load().AbstractState("INCOMP", "T66")

    def vapour_pressure(t: float) -> float:
        if t < 344:  # the fit starts here, at about 10 Pa
            return 0
        fit.update(coolprop.load().QT_INPUTS, 0, t)
        return fit.p()

    return Liquid(fit.Tmin(), fit.Tmax(), partial(_read, fit), vapour_pressure)


def seawater() -> Liquid:
    """Return seawater with 35 g of salt in each kilogram."""
    fit = _mixture("MITSW", 0.035)
    return Liquid(fit.Tmin(), fit.Tmax(), partial(_read, fit), partial(_raoult, 0.98))


def glycol(kind: str, share: float) -> Liquid:
    """Return water with this ``share`` by mass, from 0 to 0.6, of one of the ``GLYCOLS``."""
    code, _, molar_mass = GLYCOLS[kind]
    fit = _mixture(code, share)
    water = (1 - share) / 18.015
    boiling = partial(_raoult, water / (water + share / molar_mass))
    freezing = fit.keyed_output(coolprop.load().iT_freeze)
    return Liquid(freezing, fit.Tmax(), partial(_read, fit), boiling)


def _mixture(code: str, share: float) -> Any:
    fit = coolprop.load().AbstractState("INCOMP", code)
    fit.set_mass_fractions([share])
    return fit


def _read(fit: Any, t: float) -> list[float]:
    cool = coolprop.load()
    fit.update(cool.PT_INPUTS, 1e6, t)  # the fits ignore the pressure, so long as nothing boils
    slope = fit.first_partial_deriv(cool.iDmass, cool.iT, cool.iP)
    rho = fit.rhomass()
    return [fit.conductivity(), rho, fit.cpmass(), fit.viscosity(), -slope / rho]


def _raoult(water_share: float, t: float) -> float:
    """Return a solution's vapour pressure: pure water's, times water's share of the molecules."""
    water = coolprop.state("water")
    if t < water.Ttriple():
        return 0
    water.update(coolprop.load().QT_INPUTS, 0, t)
    return water_share * water.p()
