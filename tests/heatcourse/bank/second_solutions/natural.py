"""Second solutions to the exercises on natural convection."""

import math

from CoolProp.CoolProp import PropsSI
from scipy.optimize import brentq


def cold_window(height, pane, room):
    buoyancy = 9.81 * (room - pane) / ((room + pane) / 2 + 273.15)
    rayleigh = buoyancy * height**3 / (1.47e-5 * 2.07e-5)
    h = 0.515 * rayleigh**0.25 * 0.0255 / height
    return rayleigh, 0.556 * math.sqrt(buoyancy * height), h * (room - pane)


def warming_plate(length, width, surface):
    area = length * width
    scale = area / (2 * length + 2 * width)
    rayleigh = 9.81 * 3.1e-3 * (surface - 20) * scale**3 / (1.8e-5 * 2.5e-5)
    top, bottom = (c * rayleigh**0.25 * 0.028 / scale for c in (0.54, 0.27))
    return rayleigh, (top + bottom) * area * (surface - 20)


def immersion_heater(mm, length, power, water):
    diameter = mm / 1000

    def heat_rate(surface):
        rayleigh = 9.81 * 3.9e-4 * (surface - water) * diameter**3 / (6.6e-7 * 1.5e-7)
        h = 0.48 * rayleigh**0.25 * 0.63 / diameter
        return h * math.pi * diameter * length * (surface - water)

    def surface_at(watts):
        return brentq(lambda t: heat_rate(t) - watts, water, 1000)

    return surface_at(power), surface_at(power / 2)


def circuit_board(mm, surface, speed):
    height, nu = mm / 1000, 1.75e-5
    reynolds = speed * height / nu
    grashof = 9.81 * 3.15e-3 * (surface - 25) * height**3 / nu**2
    forced, free = 0.664 * reynolds**0.5 * 0.71 ** (1 / 3), 0.515 * (grashof * 0.71) ** 0.25
    mixed = (forced**3 + free**3) ** (1 / 3)
    return grashof / reynolds**2, mixed * 0.0277 / height, 100 * (mixed - free) / mixed


def layer(fluid, one, other, length):
    """Return k, ν, Pr and Ra, at the mean of two temperatures."""
    names = [*"LDV", "Prandtl", "isobaric_expansion_coefficient"]
    state = "T", (one + other) / 2 + 273.15, "P", 101325, fluid
    k, rho, mu, prandtl, beta = (PropsSI(name, *state) for name in names)
    beta = 1 / state[1] if fluid == "air" else beta
    grashof = 9.81 * beta * abs(one - other) * length**3 * (rho / mu) ** 2
    return k, mu / rho, prandtl, grashof * prandtl


def room_panel(length, width, place, face, air):
    scale = length * width / (2 * length + 2 * width)
    k, _, _, rayleigh = layer("air", face, air, scale)
    if (place == "ceiling") == (face > air):
        nusselt = 0.27 * rayleigh**0.25
    else:
        nusselt = 0.54 * rayleigh**0.25 if rayleigh < 1e7 else 0.15 * rayleigh ** (1 / 3)
    return rayleigh, nusselt * k / scale * length * width * abs(face - air)


def rinsing_tank(height, surface, water, speed):
    k, nu, prandtl, rayleigh = layer("water", surface, water, height)
    reynolds = speed * height / nu
    forced = 0.664 * reynolds**0.5 if reynolds < 5e5 else 0.037 * reynolds**0.8 - 871
    free = (
        0.825 + 0.387 * rayleigh ** (1 / 6) / (1 + (0.492 / prandtl) ** (9 / 16)) ** (8 / 27)
    ) ** 2
    nusselt = (forced**3 * prandtl + free**3) ** (1 / 3)
    return rayleigh / prandtl / reynolds**2, nusselt * k / height * (surface - water) / 1000


def oven_door(height_mm, mm, inner, outer):
    k, _, _, rayleigh = layer("air", inner, outer, mm / 1000)
    assert height_mm / mm >= 10
    rolls = 0.104 * rayleigh**0.293 / (1 + (6310 / rayleigh) ** 1.36)
    nusselt = max(
        0.0605 * rayleigh ** (1 / 3),
        0.242 * (rayleigh * mm / height_mm) ** 0.272,
        (1 + rolls**3) ** (1 / 3),
    )
    return rayleigh, nusselt * k * (inner - outer) / (mm / 1000)
