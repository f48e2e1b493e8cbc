"""Second solutions to the exercises on steady conduction."""

import math

import numpy as np
from scipy.integrate import quad, solve_bvp
from scipy.optimize import brentq, minimize_scalar

CONDUCTIVITY = {"copper": 401, "aluminium": 237, "carbon steel": 60.5, "titanium": 21.9}
CONDUCTIVITY |= {"stainless steel": 14.9, "paper": 0.18, "oak": 0.17, "glass wool": 0.038}


def transistor(power, cm2, contact, air, sink_resistance):
    # Conductances from chip to tab, from tab to sink, and from sink to air.
    a, b, c = 1 / 0.9, cm2 * 1e-4 / (contact * 1e-4), 1 / sink_resistance
    network = [[a, -a, 0], [-a, a + b, -b], [0, -b, b + c]]
    chip, tab, sink = np.linalg.solve(network, [power, 0, c * air])
    return tab - sink, chip


def bare_pipe(mm, surface, emissivity, room, h):
    area = math.pi * mm / 1000
    emitted = emissivity * 5.67e-8 * (surface + 273.15) ** 4
    absorbed = emissivity * 5.67e-8 * (room + 273.15) ** 4
    radiated = area * (emitted - absorbed)
    return radiated, radiated + h * area * (surface - room)


def nitrogen_tank(radius_mm, foam_mm, k, room, h):
    inner, outer = radius_mm / 1000, (radius_mm + foam_mm) / 1000
    foam = quad(lambda r: 1 / (k * 4 * math.pi * r**2), inner, outer)[0]
    film = h * 4 * math.pi * outer**2
    surface = brentq(lambda t: film * (room - t) - (t + 196) / foam, -196, room)
    heat_rate = (surface + 196) / foam
    return heat_rate, heat_rate * 86400 / 199e3, room - surface


def pan_handle(length_mm, width_mm, mm, base, h):
    length, section, perimeter = length_mm / 1000, width_mm * mm / 1e6, 2 * (width_mm + mm) / 1000

    def slopes(x, state):
        temperature, heat_rate = state
        return np.array([-heat_rate / (50 * section), -h * perimeter * (temperature - 22)])

    def ends(root, tip):
        return np.array([root[0] - base, tip[1]])

    fin = solve_bvp(slopes, ends, np.linspace(0, length, 30), np.zeros((2, 30))).sol
    return fin(0)[1], fin(length / 2)[0]


def wrapped_tube(mm, water, wrapping, thickness_mm, h):
    def loss(thickness):
        outer = mm / 2000 + thickness
        wall = math.log(outer / (mm / 2000)) / CONDUCTIVITY[wrapping]
        return 2 * math.pi * (water - 20) / (wall + 1 / (h * outer))

    worst = minimize_scalar(lambda t: -loss(t), bounds=(0, 0.2), options={"xatol": 1e-8})
    return loss(thickness_mm / 1000), -worst.fun


def cable_post(metal, mm, length_mm, base, h, clip_mm):
    k, section, perimeter = CONDUCTIVITY[metal], math.pi * (mm / 2000) ** 2, math.pi * mm / 1000

    def slopes(x, state):
        temperature, heat_rate = state
        return np.array([-heat_rate / (k * section), -h * perimeter * (temperature - 25)])

    def ends(root, tip):
        return np.array([root[0] - base, tip[1]])

    post = solve_bvp(slopes, ends, np.linspace(0, length_mm / 1000, 30), np.zeros((2, 30))).sol
    return post(0)[1], post(clip_mm / 1000)[0]


def curing_wall(mm, source, warm, cold):
    thickness = mm / 1000
    slope = (cold - warm) / thickness + source * thickness / (2 * 1.4)
    x = np.linspace(0, thickness, 2001)
    return max(warm + slope * x - source * x**2 / (2 * 1.4)), 1.4 * slope
