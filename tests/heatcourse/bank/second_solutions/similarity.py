"""Second solutions to the exercises on similarity."""

import math

import numpy as np
from CoolProp.CoolProp import PropsSI
from scipy.optimize import brentq


def probe(mm, speed, h, millipascal_seconds):
    nu, alpha = millipascal_seconds / 1000 / 860, 0.14 / (860 * 2000)
    return speed * mm / 1000 / nu, nu / alpha, h * mm / 1000 / 0.14


def blade(mm, speed, scale, model_h):
    chord = mm / 1000
    reynolds, nusselt = speed * chord / 2e-5, model_h * scale * chord / 0.026
    return reynolds * 1.6e-5 / (scale * chord), nusselt * 0.075 / chord


def two_runs(slow_h, slow, fast_h, fast, mm, speed):
    # With fixed properties, Re goes as speed times width, and Nu as h times width.
    line = np.polyfit(np.log([slow * 30, fast * 30]), np.log([slow_h * 30, fast_h * 30]), 1)
    return line[0], math.exp(np.polyval(line, math.log(speed * mm))) / mm


def error_budget(power, area, thermometer, excess):
    def uncertainty(difference):
        each = 100 * thermometer / difference
        return math.hypot(power, area, each, each)

    return uncertainty(excess), brentq(lambda difference: uncertainty(difference) - 3.5, 0.01, 1e5)


def cold_model(mm, surface, speed, oil, scale, model_h):
    def table(fluid, rows):
        """Return a reader of k, ν and Pr, which draws straight lines between these rows."""
        kelvin = np.array(rows) + 273.15
        k, rho, c, mu = (PropsSI(name, "T", kelvin, "P", 5e5, fluid) for name in "LDCV")
        return lambda t: [np.interp(t, rows, column) for column in (k, mu / rho, mu * c / k)]

    therminol = table("INCOMP::T66", [*range(100, 200, 10), 200, 220])
    glycol = table("INCOMP::MEG-30%", [*range(-10, 30, 5), 30, 40, 50])
    k, nu, prandtl = therminol((surface + oil) / 2)
    film = brentq(lambda t: glycol(t)[2] - prandtl, -10, 50)
    model_k, model_nu, _ = glycol(film)
    return film, speed / scale * model_nu / nu, model_h * scale * k / model_k
