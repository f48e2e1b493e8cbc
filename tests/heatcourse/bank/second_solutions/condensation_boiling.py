"""Second solutions to the exercises on condensation and boiling."""

import math

import numpy as np
from CoolProp.CoolProp import PropsSI
from scipy.optimize import brentq


def weigh_the_drips(height, width, face, grams):
    flow = grams / 1000 / 60
    heat_rate = flow * 2257e3
    return heat_rate / 1000, heat_rate / (height * width * (100 - face)), 4 * flow / width / 3e-4


def kettle(kilowatts, mm, surface_constant):
    area, weight, latent = math.pi * (mm / 2000) ** 2, 9.81 * (958 - 0.6), 2257e3

    def flux(superheat):
        group = 4216 * superheat / (surface_constant * latent * 1.75)
        return 2.82e-4 * latent / math.sqrt(0.0589 / weight) * group**3

    critical = 0.149 * latent * (0.6**2 * 0.0589 * weight) ** 0.25
    return brentq(lambda dt: flux(dt) * area - kilowatts * 1000, 0, 1000), critical * area / 1000


def ammonia_condenser(kilowatts, mm, wall, rows):
    diameter, drop = mm / 1000, 35 - wall

    def h(size):
        drive = 9.81 * 591 * (591 - 10.4) * 0.45**3 * (1123e3 + 0.68 * 4850 * drop)
        return 0.729 * (drive / (1.18e-4 * drop * size)) ** 0.25

    return h(diameter), kilowatts * 1000 / (h(rows * diameter) * math.pi * diameter * drop)


def nitrogen_dip(metal, mm, megajoules):
    diameter, excess = mm / 1000, 293 - 77
    drive = 9.81 * 1.85 * (806 - 1.85) * 0.0171**3 * (199e3 + 0.8 * 1044 * excess)
    h = 0.67 * (drive / (1.2e-5 * excess * diameter)) ** 0.25
    capacity = megajoules * 1e6 * math.pi * diameter**3 / 6
    return h, 0.0171 / h * 1e6, h * math.pi * diameter**2 * excess / capacity


def saturated(kilopascals):
    """Return the boiling point in °C, the latent heat, the vapour's density and the tension."""

    def value(name, quality):
        return PropsSI(name, "P", kilopascals * 1000, "Q", quality, "water")

    return value("T", 0) - 273.15, value("H", 1) - value("H", 0), value("D", 1), value("I", 0)


def liquid(celsius):
    """Return k, ρ, c and μ, by a straight line between rows that are 10 K apart."""
    rows = 10 * (celsius // 10 + np.arange(2))
    columns = (PropsSI(name, "T", rows + 273.15, "Q", 0, "water") for name in "LDCV")
    return [np.interp(celsius, rows, column) for column in columns]


def condensate(kilopascals, wall):
    """Return the film's ΔT, k, μ, corrected latent heat, and g ρ Δρ."""
    boiling, latent, vapour, _ = saturated(kilopascals)
    k, rho, c, mu = liquid((boiling + wall) / 2)
    return boiling - wall, k, mu, latent + 0.68 * c * (boiling - wall), 9.81 * rho * (rho - vapour)


def jacketed_vat(diameter, height, kilopascals, wall):
    drop, k, mu, latent, weight = condensate(kilopascals, wall)
    per_h, scale = 4 * height * drop / (mu * latent), (mu**2 / weight) ** (1 / 3)
    h = 0.943 * (weight * k**3 * latent / (mu * drop * height)) ** 0.25
    if h * per_h > 30:
        h = (
            brentq(lambda re: re - per_h * k / scale * re / (1.08 * re**1.22 - 5.2), 25, 1600)
            / per_h
        )
    return h * per_h, h, h * math.pi * diameter * height * drop / latent * 3600


def vacuum_still(hourly, kilopascals, mm, wall):
    drop, k, mu, latent, weight = condensate(kilopascals, wall)
    h = 0.729 * (weight * k**3 * latent / (mu * drop * mm / 1000)) ** 0.25
    return h, hourly / 3600 * latent / (h * math.pi * mm / 1000 * drop)


def nucleate_flux(kilopascals, superheat):
    boiling, latent, vapour, tension = saturated(kilopascals)
    k, rho, _, mu = liquid(boiling)
    group = superheat * k / (0.013 * latent * mu)
    return mu * latent * math.sqrt(9.81 * (rho - vapour) / tension) * group**3


def critical_flux(kilopascals):
    boiling, latent, vapour, tension = saturated(kilopascals)
    weight = 9.81 * (liquid(boiling)[1] - vapour)
    return math.pi / 24 * latent * (vapour**2 * tension * weight) ** 0.25


def rod_in_a_bath(mm, surface, emissivity):
    boiling, latent, _, _ = saturated(101.325)
    superheat = surface - boiling
    h = nucleate_flux(101.325, superheat) / superheat
    if h * superheat > critical_flux(101.325):
        assert superheat > 120
        state = "T", (surface + boiling) / 2 + 273.15, "P", 101325, "water"
        k, rho, c, mu = (PropsSI(name, *state) for name in "LDCV")
        drive = 9.81 * rho * (958.4 - rho) * k**3 * (latent + 0.8 * c * superheat)
        conducted = 0.62 * (drive / (mu * superheat * mm / 1000)) ** 0.25
        radiated = emissivity * 5.67e-8 * ((surface + 273.15) ** 4 - 373.15**4) / superheat
        h = brentq(lambda h: h - radiated - conducted * (conducted / h) ** (1 / 3), 1, 1e4)
    return h, h * math.pi * mm / 1000 * superheat / 1000


def electric_boiler(kilopascals, mm, length, kilowatts):
    area = math.pi * mm / 1000 * length
    superheat = (kilowatts * 1000 / area / nucleate_flux(kilopascals, 1)) ** (1 / 3)
    return (
        superheat,
        saturated(kilopascals)[0] + superheat,
        critical_flux(kilopascals) * area / 1000,
    )
