"""The appendix's tables of functions, used as a student with only a calculator would use them."""

import math
import re

import mpmath
import numpy as np
import pytest
from scipy.optimize import brentq

from heatcourse import bank
from heatcourse.marking import numbers
from tests.book import test_routes_conduction as conduction
from tests.book import test_routes_convection as convection
from tests.book import test_routes_fluids as fluids
from tests.book.printed_tables import look_up, printed, rows

DRAWS = 200


@pytest.fixture(scope="module")
def tables():
    wall, curved, erf, bessel = (np.array(rows(table)) for table in printed("functions"))
    assert list(wall[:, 0]) == list(curved[:, 0])
    return {"modes": np.c_[wall, curved[:, 1:]], "erf": erf, "bessel": bessel}


def water_main(tables, depth, days, soil, frost, k, **_):
    eta = depth / (2 * math.sqrt(k / 2.4e6 * 86400 * days))
    return {"pipe": (soil + frost) * look_up(tables["erf"], 1, eta) - frost}


def lined_panel(tables, mm, h, oven, minutes, **_):
    bi, fo = h * mm / 200, 0.2 / 1.75 * 60 * minutes / mm**2
    beta = look_up(tables["modes"], 1, bi)
    gap = (oven - 20) * look_up(tables["modes"], 2, bi) * math.exp(-(beta**2) * fo)
    return {"beta": beta, "back": oven - gap, "top": oven - gap * math.cos(beta)}


def lined_panel_with_the_formula_for_c(tables, mm, h, oven, minutes, **_):
    beta = look_up(tables["modes"], 1, h * mm / 200)
    amount = 2 * math.sin(beta) / (beta + math.sin(beta) * math.cos(beta))
    gap = (oven - 20) * amount * math.exp(-(beta**2) * 0.2 / 1.75 * 60 * minutes / mm**2)
    return {"back": oven - gap, "top": oven - gap * math.cos(beta)}


def veneer(tables, mm, h, **_):
    return {"tau": mm**2 / (0.12 * look_up(tables["modes"], 1, h * mm / 150) ** 2)}


def chill_casting(tables, wall, seconds, **_):
    def erf(z):
        return look_up(tables["erf"], 1, z)

    stefan, alpha = 1050 * (660 - wall) / 397e3, 220 / (2600 * 1050)
    lam = brentq(lambda z: math.sqrt(math.pi) * z * math.exp(z**2) * erf(z) - stefan, 0, 2)
    return {
        "lam": lam,
        "shell": 2000 * lam * math.sqrt(alpha * seconds),
        "flux": 220e-6 * (660 - wall) / (erf(lam) * math.sqrt(math.pi * alpha * seconds)),
    }


ROUTES = [
    ("transient.water-main", water_main),
    ("transient.lined-panel", lined_panel),
    ("transient.lined-panel", lined_panel_with_the_formula_for_c),
    ("drying-plate.veneer", veneer),
    ("stefan.chill-casting", chill_casting),
]


@pytest.mark.parametrize(("id", "route"), ROUTES, ids=[route.__name__ for _, route in ROUTES])
def test_interpolating_in_the_printed_tables_is_marked_right(tables, id, route):
    for n in range(DRAWS):
        problem = bank.find(id).draw(f"tables {n}")
        parts = {part.name: part for part in problem.parts}
        for name, answer in route(tables, **problem.values).items():
            assert numbers.mark(f"{answer:.4g}", parts[name].key()).right, (name, n)


def test_every_numeric_exercise_that_needs_a_table_has_a_route():
    needs_one = re.compile(r"\berfc?\b|Bessel|[JIK]_[01]\(|\\tan\\(beta|mu)")
    drawn = {e.id: e.draw() for e in bank.everything() if e.kind == "numeric"}
    found = {id for id, p in drawn.items() if needs_one.search(p.statement + p.hint + p.solution)}
    # Those that also need the tables of properties have their routes in test_routes_*.py.
    elsewhere = {*conduction.ROUTES, *convection.ROUTES, *fluids.ROUTES}
    assert elsewhere == {id for id, p in drawn.items() if "from the book's tables." in p.statement}
    found -= elsewhere
    assert found == {id for id, _ in ROUTES}


def first_mode(bi, m):
    """Return β and C for a wall, a cylinder or a sphere, from the textbooks' formulas."""
    sin, cos, j = math.sin, math.cos, mpmath.fp.besselj
    if m == 0:
        b = brentq(lambda b: b * sin(b) / bi - cos(b), 1e-3, 1.6)
        return b, 4 * sin(b) / (2 * b + sin(2 * b))
    if m == 1:
        b = brentq(lambda b: b * j(1, b) / bi - j(0, b), 1e-3, 2.5)
        return b, 2 / b * j(1, b) / (j(0, b) ** 2 + j(1, b) ** 2)
    b = brentq(lambda b: (sin(b) - b * cos(b)) / bi - sin(b), 1e-3, 3.2)
    return b, 4 * (sin(b) - b * cos(b)) / (2 * b - sin(2 * b))


TRUE = {
    "modes": lambda bi: [value for m in range(3) for value in first_mode(bi, m)],
    "erf": lambda z: [math.erf(z), math.erfc(z), math.exp(z**2) * math.erfc(z)],
    "bessel": lambda z: [mpmath.fp.besselj(0, z), mpmath.fp.besselj(1, z)],
}


@pytest.mark.parametrize("name", TRUE)
def test_every_entry_is_correctly_rounded(tables, name):
    for x, *row in tables[name]:
        assert row == pytest.approx(TRUE[name](x), abs=0.5001e-4), x


@pytest.mark.parametrize(
    ("name", "allowed"),
    [("modes", {"rel": 0.002}), ("erf", {"abs": 0.001}), ("bessel", {"abs": 0.001})],
)
def test_interpolation_is_as_good_as_the_page_says(tables, name, allowed):
    table = tables[name][np.isfinite(tables[name][:, 0])]
    for x, *row in (table[:-1] + table[1:]) / 2:
        assert row == pytest.approx(TRUE[name](x), **allowed), x


def test_the_rules_for_going_beyond_the_tables(tables):
    assert tables["modes"][-2:].mean(axis=0)[1:] == pytest.approx(TRUE["modes"](200), rel=0.002)
    small = [value for m in (1, 2, 3) for value in (math.sqrt(m * 0.005), 1)]
    assert small == pytest.approx(TRUE["modes"](0.005), rel=0.002)
    for z in (3, 5, 20):
        rule = 2 / (math.sqrt(math.pi) * (z + math.sqrt(z**2 + 2)))
        assert rule == pytest.approx(TRUE["erf"](z)[2], rel=0.003)
