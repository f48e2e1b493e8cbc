"""Second solutions to the exercises on forced convection."""

import math

import numpy as np
from CoolProp.CoolProp import PropsSI
from scipy.integrate import quad, solve_ivp

# From the appendix: °C, k, ρ, c, and ν in mm²/s.
ENGINE_OIL = [
    (80, 0.138, 852.2, 2132, 37.47),
    (85, 0.138, 849.2, 2153, 31.63),
    (90, 0.1377, 846.2, 2175, 27.06),
    (95, 0.1372, 843.3, 2198, 23.33),
    (100, 0.1367, 840.3, 2220, 20.29),
    (110, 0.1357, 834.4, 2264, 15.63),
    (120, 0.1347, 828.5, 2308, 12.35),
]
GLYCOL = [
    (25, 0.4695, 1036, 3733, 1.81),
    (30, 0.4741, 1034, 3747, 1.585),
    (40, 0.483, 1029, 3775, 1.25),
    (50, 0.4917, 1023, 3803, 1.017),
    (60, 0.5002, 1017, 3829, 0.8512),
]
SODIUM = [
    (100, 89.28, 925.2, 1382, 0.7358),
    (125, 87.36, 919.7, 1372, 0.657),
    (150, 85.5, 914.1, 1362, 0.594),
    (175, 83.69, 908.6, 1353, 0.5429),
    (200, 81.93, 903, 1343, 0.5007),
    (225, 80.22, 897.4, 1334, 0.4653),
]


def cold_plate(power, mm, length, inlet, grams):
    bore, flow = mm / 1000, grams / 1000
    reynolds = flow / (math.pi * bore**2 / 4) * bore / 8e-4
    outlet = inlet + power / (flow * 4180)
    flux, h = power / (math.pi * bore * length), 48 / 11 * 0.61 / bore
    return reynolds, outlet, outlet + flux / h


def loft_duct(inlet, grams, mm, length, wall):
    bore, flow = mm / 1000, grams / 1000
    reynolds = flow / (math.pi * bore**2 / 4) * bore / 1.9e-5
    h = 0.027 / bore * 0.023 * reynolds**0.8 * 0.71 ** (0.3 if inlet > wall else 0.4)

    def slopes(x, state):
        loss = h * math.pi * bore * (state[0] - wall)
        return -loss / (flow * 1007), loss

    outlet, lost = solve_ivp(slopes, (0, length), [inlet, 0], rtol=1e-8).y[:, -1]
    return h, outlet, lost


def tram_panel(surface, length, speed):
    transition = 5e5 * 1.7e-5 / speed

    def h(x):
        reynolds = speed * x / 1.7e-5
        nusselt = 0.332 * reynolds**0.5 if x < transition else 0.0296 * reynolds**0.8
        return nusselt * 0.71 ** (1 / 3) * 0.027 / x

    return transition, quad(h, 0, length, points=[transition])[0] * 0.8 * (surface - 25)


def power_line(mm, microohms, wind, air):
    diameter = mm / 1000
    reynolds = wind * diameter / 1.8e-5
    laminar = 0.62 * reynolds**0.5 * 0.7 ** (1 / 3) / (1 + (0.4 / 0.7) ** (2 / 3)) ** 0.25
    nusselt = 0.3 + laminar * (1 + (reynolds / 282_000) ** 0.625) ** 0.8
    loss = math.pi * nusselt * 0.028 * (75 - air)
    return nusselt * 0.028 / diameter, math.sqrt(loss / (microohms * 1e-6))


def properties(fluid, celsius):
    """Return k, ρ, c and μ at one atmosphere."""
    return [PropsSI(name, "T", celsius + 273.15, "P", 101325, fluid) for name in "LDCV"]


def tabulated(table, celsius):
    """Return k, ρ, c and μ, by a straight line between two rows."""
    rows, *columns = np.transpose(table)
    assert rows[0] <= celsius <= rows[-1]
    k, rho, c, nu = (np.interp(celsius, rows, column) for column in columns)
    return k, rho, c, rho * nu / 1e6


def oil_cooler(inlet, speed, mm, length, wall):
    bore, outlet = mm / 1000, inlet
    _, rho, _, mu = tabulated(ENGINE_OIL, inlet)
    reynolds, flow = rho * speed * bore / mu, rho * speed * math.pi * bore**2 / 4
    assert reynolds < 2300
    for _ in range(4):
        k, _, c, mu = tabulated(ENGINE_OIL, (inlet + outlet) / 2)
        graetz = 4 * flow * c / (math.pi * k * length)
        h = (3.66 + 0.0668 * graetz / (1 + 0.04 * graetz ** (2 / 3))) * k / bore
        outlet = wall + (inlet - wall) * math.exp(-h * math.pi * bore * length / (flow * c))
    return reynolds, h, flow * c * (inlet - outlet)


def glycol_heater(grams, mm, length, inlet, outlet):
    bore, flow = mm / 1000, grams / 1000
    k, _, c, mu = tabulated(GLYCOL, (inlet + outlet) / 2)
    reynolds, prandtl = 4 * flow / (math.pi * bore * mu), mu * c / k
    assert reynolds > 3000 or (reynolds < 2300 and 0.05 * reynolds * prandtl * bore < length)
    h = (48 / 11 if reynolds < 2300 else 0.023 * reynolds**0.8 * prandtl**0.4) * k / bore
    return reynolds, h, flow * c * (outlet - inlet) / (math.pi * bore * length * h)


def keel_cooler(length, width, surface, speed, sea):
    k, rho, c, mu = properties("INCOMP::MITSW[0.035]", (surface + sea) / 2)
    reynolds = rho * speed * length / mu
    nusselt = 0.664 * reynolds**0.5 if reynolds < 5e5 else 0.037 * reynolds**0.8 - 871
    return reynolds, nusselt * (mu * c / k) ** (1 / 3) * k * width * (surface - sea) / 1000


def air_heater(grams, inlet, outlet, width_mm, height_mm, wall):
    flow, perimeter = grams / 1000, 2 * (width_mm + height_mm) / 1000
    k, _, c, mu = properties("air", (inlet + outlet) / 2)
    diameter, reynolds = 4 * width_mm * height_mm / 1e6 / perimeter, 4 * flow / (perimeter * mu)
    assert reynolds > 1e4
    h = 0.023 * reynolds**0.8 * (mu * c / k) ** 0.4 * k / diameter
    return reynolds, quad(lambda t: flow * c / (h * perimeter * (wall - t)), inlet, outlet)[0]


def sodium_heater(stream, speed, mm, surface):
    k, rho, c, mu = tabulated(SODIUM, (stream + surface) / 2)
    reynolds, prandtl = rho * speed * mm / 1000 / mu, mu * c / k
    laminar = 0.62 * reynolds**0.5 * prandtl ** (1 / 3) / (1 + (0.4 / prandtl) ** (2 / 3)) ** 0.25
    nusselt = 0.3 + laminar * (1 + (reynolds / 282_000) ** 0.625) ** 0.8
    return reynolds, nusselt * k / mm, math.pi * nusselt * k * (surface - stream) / 1000
