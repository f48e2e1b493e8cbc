"""The exercises that send a student to the tables of fluids, by every fair route and some wrong ones.

A route takes a source of properties and a statement's numbers, and yields the answers of each way
to solve it. ``wrong`` marks those that must not be accepted.
"""

import functools
from math import exp, log, pi, sqrt
from types import SimpleNamespace

import numpy as np
import pytest
from scipy.optimize import brentq

import heatlib as hl
from heatcourse import bank
from heatcourse.exercises import fluid_tables
from heatcourse.marking import numbers
from tests.book.printed_tables import look_up, printed, rows

DRAWS, G = 200, 9.81
ORDER = [
    *("solids", "air", "water", "by pressure", "saturated", "steam", "engine oil", "Therminol 66"),
    *("30% ethylene glycol", "50% ethylene glycol", "40% propylene glycol", "seawater", "sodium"),
    "others",
]
GLYCOL = "30% ethylene glycol"


@functools.cache
def table(name):
    return np.array(rows(dict(zip(ORDER, printed("properties"), strict=True))[name]))


class Printed:
    @staticmethod
    @functools.cache
    def fluid(name, celsius):
        k, rho, cp, viscosity, pr = (look_up(table(name), n, celsius) for n in range(1, 6))
        mu = viscosity / 1e3 if name == "saturated" else rho * viscosity / 1e6
        return SimpleNamespace(k=k, rho=rho, cp=cp, mu=mu, nu=mu / rho, pr=pr)

    @staticmethod
    def boiling(kpa):
        t, rho_l, rho_v, latent, sigma = (
            look_up(table("by pressure"), n, kpa) for n in range(1, 6)
        )
        return t, rho_l, rho_v, 1000 * latent, sigma / 1000


class Library:
    @staticmethod
    @functools.cache
    def fluid(name, celsius):
        if name == "saturated":
            return hl.fluids.saturation("water", t=celsius + 273.15).liquid
        return hl.fluids.properties(name, celsius + 273.15)

    @staticmethod
    @functools.cache
    def boiling(kpa):
        s = hl.fluids.saturation("water", pressure=1000 * kpa)
        return s.t - 273.15, s.liquid.rho, s.vapour.rho, s.latent, s.surface_tension


def wrong(**answers):
    return {"wrong": True, **answers}


def turbulent_pipe(re, pr, viscosity_ratio):
    """Gnielinski's, Dittus and Boelter's for heating, Sieder and Tate's, and the analogy."""
    f = 1 / (0.79 * log(re) - 1.64) ** 2
    return [
        f * (re - 1000) * pr / (8 + 12.7 * sqrt(8 * f) * (pr ** (2 / 3) - 1)),
        0.023 * re**0.8 * pr**0.4,
        0.027 * re**0.8 * pr ** (1 / 3) * viscosity_ratio**0.14,
        0.023 * re**0.8 * pr ** (1 / 3),
    ]


def oil_cooler(source, mm, length, speed, inlet, wall):
    at, d = functools.partial(source.fluid, "engine oil"), mm / 1000
    flow = at(inlet).rho * speed * pi * d**2 / 4
    yield {"re": speed * d / at(inlet).nu}
    yield wrong(re=speed * d / at((inlet + wall) / 2).nu)
    for sieder_tate in (False, True):
        bulk = inlet
        for _ in range(2):  # with the inlet's properties, and then with the mean's
            oil = at(bulk)
            re = 4 * flow / (pi * d * oil.mu)
            gz = re * oil.pr * d / length
            nu = 3.66 + 0.0668 * gz / (1 + 0.04 * gz ** (2 / 3))
            if sieder_tate:
                nu = 1.86 * gz ** (1 / 3) * (oil.mu / at(wall).mu) ** 0.14
            fall = (inlet - wall) * (1 - exp(-pi * nu * oil.k * length / (flow * oil.cp)))
            yield {"h": nu * oil.k / d, "heat": flow * oil.cp * fall}
            bulk = round(inlet - fall / 2, 1)
    yield wrong(h=3.66 * oil.k / d)
    yield wrong(h=0.023 * re**0.8 * oil.pr**0.3 * oil.k / d)


def glycol_heater(source, mm, length, grams, inlet, rise):
    at, d = functools.partial(source.fluid, GLYCOL), mm / 1000
    mean, outlet = at(inlet + rise / 2), at(inlet + rise)
    flux = grams / 1000 * mean.cp * rise / (pi * d * length)
    yield {"re": 4 * grams / (pi * mm * mean.mu)}
    yield wrong(re=4 * grams / (pi * mm * at(inlet).mu))
    for mix, bulk in [(mean, inlet + rise / 2), (outlet, inlet + rise)]:
        re = 4 * grams / (pi * mm * mix.mu)
        assert not 2000 < re < 1e4
        if re < 2300:
            assert 0.05 * re * mix.pr * d < length
            fair, unfair = [4.36], 0.023 * re**0.8 * mix.pr**0.4
        else:
            wall = bulk + flux * d / (turbulent_pipe(re, mix.pr, 1)[0] * mix.k)
            fair, unfair = turbulent_pipe(re, mix.pr, mix.mu / at(round(wall)).mu), 4.36
        for nu in fair:
            yield {"h": nu * mix.k / d, "excess": flux * d / (nu * mix.k)}
        if mix is mean:
            yield wrong(h=unfair * mix.k / d, excess=flux * d / (unfair * mix.k))


def keel_cooler(source, speed, length, width, sea, excess):
    def answers(celsius):
        f = source.fluid("seawater", celsius)
        re, per_nu = speed * length / f.nu, f.pr ** (1 / 3) * f.k * width * excess / 1000
        laminar, turbulent = 0.664 * sqrt(re) * per_nu, 0.037 * re**0.8 * per_nu
        if re > 5e5:
            return re, [turbulent - 871 * per_nu], [laminar, turbulent]
        ozoe = 2 * 0.3387 * sqrt(re) * per_nu / (1 + (0.0468 / f.pr) ** (2 / 3)) ** 0.25
        return re, [laminar, ozoe], [turbulent]

    re, fair, unfair = answers(sea + excess / 2)
    yield from ({"re": re, "heat": heat} for heat in fair)
    yield from (wrong(heat=heat) for heat in unfair)
    yield wrong(re=answers(sea)[0])


def air_heater(source, wide, high, grams, inlet, rise, wall):
    at, bulk = functools.partial(source.fluid, "air"), inlet + rise / 2
    air, d, perimeter = at(bulk), 2e-3 * wide * high / (wide + high), (wide + high) / 500
    re = 4e-3 * grams / (perimeter * air.mu)
    log_mean = rise / log((wall - inlet) / (wall - inlet - rise))
    nu_length = grams / 1000 * air.cp * rise * d / (air.k * perimeter * log_mean)
    for nu in turbulent_pipe(re, air.pr, air.mu / at(wall).mu):
        yield {"re": re, "length": nu_length / nu}
    yield wrong(re=re * air.mu / at(inlet).mu, length=nu_length / 3.66)
    yield wrong(re=re * air.mu / at((bulk + wall) / 2).mu)


def sodium_heater(source, mm, speed, stream, excess):
    film, far = (source.fluid("sodium", t) for t in (stream + excess / 2, stream))
    re, re_far = (speed * mm / 1000 / f.nu for f in (film, far))
    nu = 0.62 * sqrt(re) * film.pr ** (1 / 3) * (1 + (re / 282e3) ** 0.625) ** 0.8
    nu = 0.3 + nu / (1 + (0.4 / film.pr) ** (2 / 3)) ** 0.25
    yield {"re": re, "h": nu * film.k / mm, "power": pi * nu * film.k * excess / 1000}
    yield wrong(re=re_far, h=0.26 * re_far**0.6 * far.pr**0.37 * far.k / mm)


def cold_model(source, scale, speed, stream, excess, measured, **_):
    def match(oil):
        return brentq(lambda t: source.fluid(GLYCOL, t).pr - oil.pr, 0, 50, xtol=0.01)

    oil = source.fluid("Therminol 66", stream + excess / 2)
    film = match(oil)
    mix = source.fluid(GLYCOL, film)
    h = measured * scale * oil.k / mix.k
    yield {"film": film, "speed": speed * mix.nu / (scale * oil.nu), "h": h}
    yield wrong(film=match(source.fluid("Therminol 66", stream)), speed=speed / scale)


def condensate(source, kpa, wall, share, cooling):
    """Return ΔT, the liquid at this share of the way to the wall, g ρ Δρ and h′fg."""
    t, _, rho_v, latent, _ = source.boiling(kpa)
    f = source.fluid("saturated", t - share * (t - wall))
    return t - wall, f, G * f.rho * (f.rho - rho_v), latent + cooling * f.cp * (t - wall)


def jacketed_vat(source, kpa, wall, height, across):
    for share, cooling, verdict in [(0.5, 0.68, dict), (0.5, 3 / 8, dict), (0, 0.68, wrong)]:
        drop, f, weight, latent = condensate(source, kpa, wall, share, cooling)
        re, per_h = 500, 4 * height * drop / (f.mu * latent)
        for _ in range(8):
            h = f.k * (weight / f.mu**2) ** (1 / 3) * re / (1.08 * re**1.22 - 5.2)
            re = h * per_h
        yield verdict(re=re, h=h)
        if share:
            assert 60 < re < 1400
            yield {"steam": 3600 * re * f.mu / 4 * pi * across}
            smooth = 0.943 * (weight * f.k**3 * latent / (f.mu * drop * height)) ** 0.25
            yield wrong(h=smooth, re=smooth * per_h)


def vacuum_still(source, kpa, wall, mm, output):
    cases = [(0.5, c, cooling, dict) for c in (0.729, 0.728) for cooling in (0.68, 3 / 8)]
    cases += [(0.5, 0.943, 0.68, wrong), (0, 0.729, 0.68, wrong)]
    for share, constant, cooling, verdict in cases:
        drop, f, weight, latent = condensate(source, kpa, wall, share, cooling)
        h = constant * (weight * f.k**3 * latent / (f.mu * drop * mm / 1000)) ** 0.25
        yield verdict(h=h, length=output / 3.6 * latent / (h * pi * mm * drop))


def rohsenow(source, kpa, rise, warmer=0):
    t, rho_l, rho_v, latent, sigma = source.boiling(kpa)
    f = source.fluid("saturated", t + warmer)
    jakob = f.cp * rise / latent
    return f.mu * latent * sqrt(G * (rho_l - rho_v) / sigma) * (jakob / (0.013 * f.pr)) ** 3


def rod_in_a_bath(source, mm, surface, emissivity):
    exact, rho_l, _, latent, _ = source.boiling(101.325)
    for t in (exact, 100):
        rise = surface - t
        h_r = emissivity * 5.67e-8 * ((surface + 273) ** 4 - (t + 273) ** 4) / rise
        film, saturated = (
            0.62
            * (G * v.rho * (rho_l - v.rho) * v.k**3 * (latent + 0.8 * v.cp * rise)) ** 0.25
            / (v.mu * rise * mm / 1000) ** 0.25
            for v in (source.fluid("steam", t + rise / 2), source.fluid("steam", 100))
        )
        nucleate = rohsenow(source, 101.325, rise) / rise
        if rise < 20:
            fair, unfair = [nucleate], [film, rohsenow(source, 101.325, rise, rise / 2) / rise]
        else:
            assert rise > 200
            total = film
            for _ in range(30):
                total = (film ** (4 / 3) + h_r * total ** (1 / 3)) ** 0.75
            fair, unfair = [total, film + h_r, film + 0.75 * h_r], [nucleate, saturated + h_r]
        yield from ({"h": h, "loss": h * pi * mm * rise / 1e6} for h in fair)
        yield from (wrong(h=h, loss=h * pi * mm * rise / 1e6) for h in unfair)


def electric_boiler(source, kpa, mm, length, kilowatts):
    area = pi * mm / 1000 * length
    for pressure, verdict in [(kpa, dict), (101.325, wrong)]:
        t, rho_l, rho_v, latent, sigma = source.boiling(pressure)
        rise = (1000 * kilowatts / area / rohsenow(source, pressure, 1)) ** (1 / 3)
        for constant in (pi / 24, 0.149):
            peak = constant * latent * sqrt(rho_v) * (sigma * G * (rho_l - rho_v)) ** 0.25
            yield verdict(superheat=rise, surface=t + rise, power=peak * area / 1000)


ROUTES = {
    f"{chapter}.{route.__name__.replace('_', '-')}": route
    for chapter, routes in {
        "similarity": [cold_model],
        "forced": [oil_cooler, glycol_heater, keel_cooler, air_heater, sodium_heater],
        "condensation-boiling": [jacketed_vat, vacuum_still, rod_in_a_bath, electric_boiler],
    }.items()
    for route in routes
}


@pytest.mark.parametrize("id", ROUTES)
def test_every_fair_route_is_marked_right_and_no_wrong_one(id):
    exercise = bank.find(id)
    for n in range(DRAWS):
        problem = exercise.draw(f"routes {n}")
        given = {k: v for k, v in problem.values.items() if k in [*exercise.draws, "measured"]}
        keys = {part.name: part.key() for part in problem.parts}
        answers = {
            (name, f"{value:.4g}", "wrong" not in way)
            for source in (Printed, Library)
            for way in ROUTES[id](source, **given)
            for name, value in way.items()
            if name != "wrong"
        }
        assert {name for name, _, fair in answers if fair} == set(keys)
        for name, typed, fair in answers:
            assert numbers.mark(typed, keys[name]).right == fair, (name, typed, keys[name], given)


@pytest.mark.parametrize("name", ORDER[4:-1])
def test_a_straight_line_between_two_rows_is_good_to_two_and_a_half_per_cent(name):
    ts = table(name)[:, 0]
    for t in (ts[1:] + ts[:-1]) / 2:
        read, true = (
            [getattr(source.fluid(name, t), x) for x in ("k", "rho", "cp", "nu", "pr")]
            for source in (Printed, Library)
        )
        assert read == pytest.approx(true, rel=0.025), t


@pytest.mark.parametrize(
    ("name", "quoted"),
    [
        ("air", "AIR"),
        ("water", "WATER"),
        ("saturated", "SATURATED_WATER"),
        ("steam", "STEAM"),
        ("engine oil", "ENGINE_OIL"),
        ("Therminol 66", "THERMINOL"),
        ("30% ethylene glycol", "GLYCOL_30"),
        ("seawater", "SEAWATER"),
        ("sodium", "SODIUM"),
        ("by pressure", "BOILING"),
    ],
)
def test_the_rows_that_the_solutions_quote_are_the_printed_ones(name, quoted):
    quoted = np.array(getattr(fluid_tables, quoted))
    among = (quoted[0, 0] <= table(name)[:, 0]) & (table(name)[:, 0] <= quoted[-1, 0])
    assert quoted.tolist() == table(name)[among, : quoted.shape[1]].tolist()
