"""The plates and gaps that come with no properties and no formula, by every route that is fair.

Each function yields a route's verdict, its name and its answers, once with the printed tables and
once with ``hl.fluids``. It takes from the exercise only what the statement prints.
"""

import functools
import math
from types import SimpleNamespace

import numpy as np
import pytest
from scipy.integrate import quad, solve_bvp

import heatlib as hl
from tests.book.printed_tables import look_up
from tests.book.test_routes_conduction import FAIR, WRONG, take_every_route
from tests.book.test_routes_fluids import table


@functools.cache
def from_the_table(fluid, celsius):
    k, rho, cp, nu, pr = (look_up(table(fluid), column, celsius) for column in range(1, 6))
    beta = look_up(table(fluid), 6, celsius) / 1e6 if fluid == "water" else 1 / (celsius + 273)
    return SimpleNamespace(k=k, rho=rho, cp=cp, nu=nu / 1e6, pr=pr, expansion=beta)


@functools.cache
def from_the_library(fluid, celsius):
    return hl.fluids.properties(fluid, celsius + 273.15)


@functools.cache
def pohlhausen(pr):
    return hl.boundary_layer.pohlhausen(pr).wall_gradient


def laminar_laws(pr):
    """Return Nu_x / √Re_x by the cube root, by Churchill and Ozoe, and exactly."""
    joined = 0.3387 * pr ** (1 / 3) / (1 + (0.0468 / pr) ** (2 / 3)) ** 0.25
    return 0.332 * pr ** (1 / 3), joined, pohlhausen(round(pr, 3))


@functools.cache
def uniform_flux(pr):
    """Return Nu_x / √Re_x over a uniform flux, from the similarity equations."""

    def rates(_, y):
        f, f1, f2, t, t1 = y
        return [f1, f2, -f * f2 / 2, t1, pr * (f1 * t - f * t1) / 2]

    def ends(wall, far):
        return [wall[0], wall[1], wall[3] - 1, far[1] - 1, far[3]]

    eta = np.linspace(0, 12, 60)
    fade = np.exp(-eta)
    return -solve_bvp(rates, ends, eta, [eta - 1 + fade, 1 - fade, fade, fade, -fade]).y[4, 0]


def with_transition(re, pr, laminar):
    """Return the mean Nu, by adding up the local coefficient."""
    behind = quad(lambda r: 0.0296 * r**-0.2, 5e5, re)[0] if re > 5e5 else 0
    return 2 * laminar * min(re, 5e5) ** 0.5 + behind * pr ** (1 / 3)


def rayleigh(f, difference, length):
    return 9.81 * f.expansion * abs(difference) * length**3 * f.rho * f.cp / (f.nu * f.k)


def roof_panel(read, speed, air, surface, x):
    f = read("air", (air + surface) / 2)
    re, scale = speed * x / f.nu, f.k / x * (surface - air)
    calm = re < 5e5
    yield FAIR, "film", {"re": re}
    for law in laminar_laws(f.pr):
        yield calm, f"laminar {calm}", {"flux": law * re**0.5 * scale}
    yield not calm, "turbulent", {"flux": 0.0296 * re**0.8 * f.pr ** (1 / 3) * scale}
    stanton = (0.664 * re**-0.5 if calm else 0.059 * re**-0.2) / 2 / f.pr ** (2 / 3)
    yield FAIR, "analogy", {"flux": stanton * f.rho * f.cp * speed * (surface - air)}
    for celsius in (air, surface):
        yield WRONG, "reference", {"re": speed * x / read("air", celsius).nu}


def waste_water(read, water, surface, speed, length, width):
    f = read("water", (water + surface) / 2)
    re, scale = speed * length / f.nu, 2 * width * f.k * (water - surface) / 1000
    calm = re < 5e5
    for law in laminar_laws(f.pr):
        yield FAIR, "local laws", {"re": re, "rate": with_transition(re, f.pr, law) * scale}
        yield calm, f"laminar {calm}", {"rate": 2 * law * re**0.5 * scale}
    yield not calm, "mixed", {"rate": (0.037 * re**0.8 - 871) * f.pr ** (1 / 3) * scale}
    yield WRONG, "turbulent", {"rate": 0.037 * re**0.8 * f.pr ** (1 / 3) * scale}
    for celsius in (water, surface):
        yield WRONG, "reference", {"re": speed * length / read("water", celsius).nu}


def foil_heater(read, air, speed, mm, flux):
    def solve(law, film):
        f = read("air", round(film, 1))
        re = speed * mm / 1000 / f.nu
        return {"re": re, "rise": flux * mm / 1000 / (law * re**0.5 * f.k)}

    isothermal = laminar_laws(0.705)
    for law in (uniform_flux(0.705), 0.453 * 0.705 ** (1 / 3), *(1.39 * c for c in isothermal)):
        film = air + solve(law, air)["rise"] / 2
        yield FAIR, "uniform flux", solve(law, film)
    yield WRONG, "isothermal", {"rise": solve(isothermal[0], film)["rise"]}
    for celsius in (air, 2 * film - air):
        yield WRONG, "reference", {"re": solve(law, celsius)["re"]}


def room_panel(read, length, width, place, surface, room):
    f, size = read("air", (surface + room) / 2), length * width / (2 * length + 2 * width)
    ra = rayleigh(f, surface - room, size)
    scale = f.k / size * length * width * abs(surface - room)
    free = (place, surface > room) in [("floor", True), ("ceiling", False)]
    yield FAIR, "film", {"ra": ra}
    yield free and ra > 1e7, f"{place} {free}", {"rate": 0.15 * ra ** (1 / 3) * scale}
    yield free and ra < 1e7, "laminar plume", {"rate": 0.54 * ra**0.25 * scale}
    yield not free, "trapped", {"rate": 0.27 * ra**0.25 * scale}
    for celsius in (room, surface):
        yield WRONG, "reference", {"ra": rayleigh(read("air", celsius), surface - room, size)}


def rinsing_tank(read, height, surface, water, speed):
    f, lift = read("water", (surface + water) / 2), 9.81 * (surface - water) * height / speed**2
    ra, re = rayleigh(f, surface - water, height), speed * height / f.nu
    ri, scale = ra / f.pr / re**2, f.k / height * (surface - water) / 1000
    free = (0.825 + 0.387 * ra ** (1 / 6) / (1 + (0.492 / f.pr) ** (9 / 16)) ** (8 / 27)) ** 2
    yield ri > 10, f"natural {ri > 10}", {"flux": free * scale}
    for law in laminar_laws(f.pr):
        forced = with_transition(re, f.pr, law)
        yield ri < 0.1, "forced", {"flux": forced * scale}
        yield FAIR, "cubes", {"ri": ri, "flux": math.cbrt(forced**3 + free**3) * scale}
    yield WRONG, "laminar and natural", {"flux": 0.6 * ra**0.25 * scale}
    yield WRONG, "laminar and forced", {"flux": 2 * law * re**0.5 * scale}
    for celsius in (water, surface):
        yield WRONG, "reference", {"ri": lift * read("water", celsius).expansion}


def oven_door(read, height, mm, hot, cold):
    f = read("air", (hot + cold) / 2)
    ra, still = rayleigh(f, hot - cold, mm / 1000), f.k * (hot - cold) / (mm / 1000)
    assert 10 <= height / mm <= 110
    layers = max(0.0605 * ra ** (1 / 3), 0.242 * (ra * mm / height) ** 0.272)
    rolls = math.cbrt(1 + (0.104 * ra**0.293 / (1 + (6310 / ra) ** 1.36)) ** 3)
    narrow = ra < 2000
    yield FAIR, "ElSherbiny", {"ra": ra, "flux": max(layers, rolls) * still}
    yield narrow, f"conduction {narrow}", {"flux": still}
    yield narrow, "estimate", {"flux": (1 + ra * mm / height / 720) * still}
    if narrow:
        yield WRONG, "layers", {"flux": layers * still}
    for celsius in (hot, cold):
        yield WRONG, "reference", {"ra": rayleigh(read("air", celsius), hot - cold, mm / 1000)}


# Each exercise's routes, and those of them that show that the draws fall in every regime.
ROUTES = {
    "flat-plate.roof-panel": (roof_panel, ["laminar"]),
    "flat-plate.waste-water": (waste_water, ["laminar"]),
    "flat-plate.foil-heater": (foil_heater, []),
    "natural.room-panel": (room_panel, ["floor", "ceiling"]),
    "natural.rinsing-tank": (rinsing_tank, ["natural"]),
    "natural.oven-door": (oven_door, ["conduction"]),
}


@pytest.mark.parametrize("read", [from_the_table, from_the_library])
@pytest.mark.parametrize("id", ROUTES)
def test_every_fair_route_is_marked_right_and_no_wrong_one_is(read, id):
    take_every_route(read, id, *ROUTES[id])
