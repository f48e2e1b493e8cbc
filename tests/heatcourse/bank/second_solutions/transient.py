"""Second solutions to the exercises on transient conduction."""

import math

import numpy as np
from scipy.integrate import quad
from scipy.optimize import brentq
from scipy.special import j0, j1, jn_zeros

# k, ρ and c, from the appendix.
SOLIDS = {
    "copper": (401, 8933, 385),
    "aluminium": (237, 2702, 903),
    "carbon steel": (60.5, 7854, 434),
    "titanium": (21.9, 4500, 522),
    "stainless steel": (14.9, 7900, 477),
    "granite": (2.79, 2630, 775),
    "concrete": (1.4, 2300, 880),
    "glass": (1.4, 2500, 750),
    "brick": (0.72, 1920, 835),
    "oak": (0.17, 545, 2385),
}


def water_main(k, start, frost, days, depth):
    spread = 4 * k / 2.4e6 * days * 86400

    def gradient(x):
        """Return ∂T/∂x, which spreads as a Gaussian whose area is the step at the surface."""
        return (start + frost) * 2 * math.exp(-(x**2) / spread) / math.sqrt(math.pi * spread)

    return -frost + quad(gradient, 0, depth)[0], k * gradient(0)


def boiled_egg(start, mm, target):
    radius = mm / 2000

    def centre(t):
        return 100 + (start - 100) * 2 * math.exp(-(math.pi**2) * 0.55 / 3.5e6 * t / radius**2)

    def shell_heat(r):
        angle = math.pi * r / radius
        temperature = 100 + (target - 100) * math.sin(angle) / angle
        return 3.5e6 * (temperature - start) * 4 * math.pi * r**2

    return brentq(lambda t: centre(t) - target, 0, 1e5) / 60, quad(shell_heat, 0, radius)[0] / 1000


def lined_panel(mm, air, minutes, h):
    thickness = mm / 1000
    biot, fourier = h * thickness / 0.2, 0.2 / 1.75e6 * minutes * 60 / thickness**2
    beta = brentq(lambda b: b * math.sin(b) - biot * math.cos(b), 0, math.pi / 2)
    overlap = quad(lambda x: math.cos(beta * x), 0, 1)[0]
    norm = quad(lambda x: math.cos(beta * x) ** 2, 0, 1)[0]
    excess = (20 - air) * overlap / norm * math.exp(-(beta**2) * fourier)
    return beta, air + excess, air + excess * math.cos(beta)


def tinned_fish(diameter_mm, height_mm, start, steam, minutes):
    def centre(time):
        spread = 1.6e-7 * time * 60
        wall = 1.273 * math.exp(-(1.571**2) * spread / (height_mm / 2000) ** 2)
        cylinder = 1.602 * math.exp(-(2.405**2) * spread / (diameter_mm / 2000) ** 2)
        return steam + (start - steam) * wall * cylinder

    return centre(minutes), brentq(lambda t: steam - centre(t) - 2, 0, 1e4)


def heat_store(solid, mm, start, air, h, minutes):
    (k, rho, c), half = SOLIDS[solid], mm / 2000
    biot, fourier = h * half / k, k / (rho * c) * minutes * 60 / half**2
    bands = [(n * math.pi, (n + 0.5) * math.pi) for n in range(30)]
    roots = np.array([brentq(lambda b: b * np.sin(b) - biot * np.cos(b), *ends) for ends in bands])
    modes = 4 * np.sin(roots) / (2 * roots + np.sin(2 * roots)) * np.exp(-(roots**2) * fourier)
    return air + (start - air) * modes @ np.cos(roots), air + (start - air) * modes.sum()


def shrink_fit(metal, mm, start, h, below_zero):
    (k, rho, c), radius = SOLIDS[metal], mm / 2000
    bands = zip([0, *jn_zeros(1, 9)], jn_zeros(0, 10), strict=True)
    roots = np.array([brentq(lambda b: b * j1(b) - h * radius / k * j0(b), *e) for e in bands])
    weights = (start + 75) * 2 * j1(roots) / (roots * (j0(roots) ** 2 + j1(roots) ** 2))

    def temperature(place, fourier):
        return -75 + weights * j0(roots * place) @ np.exp(-(roots**2) * fourier)

    fourier = brentq(lambda fo: temperature(0, fo) + below_zero, 0.02, 1e3)
    return fourier * radius**2 * rho * c / k, temperature(1, fourier)


def paint_lamp(solid, mm, kilowatts, seconds, target):
    (k, rho, c), thickness, n = SOLIDS[solid], mm / 1000, np.arange(1, 2000)

    def rise(time):
        """Sum the series for a slab, which holds whether it is thick or thin."""
        fourier = k / (rho * c) * time / thickness**2
        fading = 2 / math.pi**2 * np.sum(np.exp(-((n * math.pi) ** 2) * fourier) / n**2)
        return kilowatts * 1000 * thickness / k * (fourier + 1 / 3 - fading)

    return rise(seconds), brentq(lambda time: rise(time) - target, 0.01, 1e5)
