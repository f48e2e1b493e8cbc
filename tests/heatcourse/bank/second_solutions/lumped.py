"""Second solutions to the exercises on lumped bodies."""

import math

from CoolProp.CoolProp import PropsSI
from scipy.integrate import quad

# k, ρ and c, from the appendix.
SOLIDS = {
    "copper": (401, 8933, 385),
    "aluminium": (237, 2702, 903),
    "carbon steel": (60.5, 7854, 434),
    "titanium": (21.9, 4500, 522),
    "stainless steel": (14.9, 7900, 477),
    "glass": (1.4, 2500, 750),
}


def food_probe(start, soup, seconds, reading):
    def time_constants_to(temperature):
        return quad(lambda t: 1 / (soup - t), start, temperature)[0]

    tau = seconds / time_constants_to(reading)
    return tau, tau * time_constants_to(soup - 0.5)


def annealed_rods(mm, start, h, end):
    volume, area = math.pi * (mm / 2000) ** 2, math.pi * mm / 1000
    capacity = 7850 * 480 * volume
    seconds = quad(lambda t: capacity / (h * area * (t - 25)), end, start)[0]
    return h * volume / area / 50, seconds / 60, capacity * (start - end) / 1000


def greenhouse_sensor(minutes, tau, swing):
    omega = 2 * math.pi / (minutes * 60)
    air = swing * (1 + 1j * omega * tau)  # T + τ dT/dt, as a phasor.
    return abs(air), math.atan2(air.imag, air.real) / omega


def busbar(width_mm, mm, air, power, h):
    capacity = 3.44e6 * width_mm * mm / 1e6
    conductance = h * 2 * (width_mm + mm) / 1000
    seconds = quad(lambda t: capacity / (power - conductance * (t - air)), air, 105)[0]
    return power / conductance, seconds / 60


def even_cooling(metal, mm, start, end, *ways):
    (k, rho, c), half = SOLIDS[metal], mm / 2000
    h = max(h for h in ways if h * half / k < 0.1)
    return h * half / k, quad(lambda t: rho * c * half / (h * (t - 25)), end, start)[0]


def loft_pipe(mm, lagging_mm, start, frost, h):
    inner, outer = mm / 2000, mm / 2000 + lagging_mm / 1000
    resistance = (math.log(outer / inner) / 0.038 + 1 / (h * outer)) / (2 * math.pi)
    rho, c = (PropsSI(name, "T", (start + 2) / 2 + 273.15, "P", 101325, "water") for name in "DC")
    capacity = rho * c * math.pi * inner**2
    return resistance, quad(lambda t: capacity * resistance / (t + frost), 2, start)[0] / 3600
