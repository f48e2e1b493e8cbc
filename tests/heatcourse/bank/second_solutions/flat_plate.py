"""Second solutions to the exercises on the flat plate."""

import math

from CoolProp.CoolProp import PropsSI
from scipy.integrate import quad


def controller_lid(speed, length_mm, width_mm, surface):
    def h(x):
        return 0.0277 / x * 0.332 * math.sqrt(speed * x / 1.75e-5) * 0.7 ** (1 / 3)

    length = length_mm / 1000
    return h(length), quad(h, 0, length)[0] * width_mm / 1000 * (surface - 25)


def tunnel_walls(side_mm, length, speed):
    displacement_mm = 1000 * 1.721 * math.sqrt(1.5e-5 * length / speed)
    leaving = speed * side_mm**2 / (side_mm - 2 * displacement_mm) ** 2
    return displacement_mm, leaving - speed, quad(lambda u: 1.2 * u, speed, leaving)[0]


def sodium_plate(speed, mm, kilowatts):
    length, prandtl = mm / 1000, 0.0074
    factor = 0.3387 * prandtl ** (1 / 3) / (1 + (0.0468 / prandtl) ** (2 / 3)) ** 0.25
    mean = quad(lambda x: 82 / x * factor * math.sqrt(speed * x / 5e-7), 0, length)[0] / length
    return mean / 1000, kilowatts * 1000 / mean


def keel_cooler(length, width, speed, friction, kilowatts):
    conductance = friction * 4180 / speed / 7 ** (2 / 3)  # The area and the density cancel.
    return conductance / (length * width), kilowatts * 1000 / conductance


def properties(fluid, celsius):
    """Return k, ρ, c and μ at one atmosphere."""
    return [PropsSI(name, "T", celsius + 273.15, "P", 101325, fluid) for name in "LDCV"]


def local_nusselt(reynolds, prandtl):
    return (0.332 * reynolds**0.5 if reynolds < 5e5 else 0.0296 * reynolds**0.8) * prandtl ** (
        1 / 3
    )


def roof_panel(speed, air, surface, x):
    k, rho, c, mu = properties("air", (air + surface) / 2)
    reynolds = rho * speed * x / mu
    return reynolds, local_nusselt(reynolds, mu * c / k) * k / x * (surface - air)


def waste_water(water, speed, surface, length, width):
    k, rho, c, mu = properties("water", (water + surface) / 2)
    reynolds = rho * speed * length / mu
    nusselt = quad(lambda re: local_nusselt(re, mu * c / k) / re, 0, reynolds, points=[5e5])[0]
    return reynolds, 2 * nusselt * k * width * (water - surface) / 1000


def foil_heater(air, speed, mm, flux):
    excess = 0
    for _ in range(8):
        k, rho, _, mu = properties("air", air + excess / 2)
        reynolds = rho * speed * mm / 1000 / mu
        excess = flux * mm / 1000 / (0.407 * reynolds**0.5 * k)  # For air over a uniform flux.
    assert reynolds < 5e5
    return excess, reynolds
