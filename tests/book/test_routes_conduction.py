"""The conduction exercises that give no properties and no formula, by every route that is fair.

Each function yields a route's verdict, its name and its answers. It reads the printed tables, and
takes from the exercise only what the statement prints.
"""

import inspect
import math
from types import SimpleNamespace

import numpy as np
import pytest
from scipy.optimize import brentq
from scipy.special import j0, j1, jn_zeros

from heatcourse import bank
from heatcourse.marking import numbers
from tests.book.printed_tables import look_up, printed, rows

DRAWS = 200
FAIR, WRONG = True, False
J0_ZEROS, J1_ZEROS = jn_zeros(0, 4), [1e-6, *jn_zeros(1, 3)]


@pytest.fixture(scope="module")
def book():
    solids, _, water, *_ = map(rows, printed("properties"))
    wall, curved, erf, bessel = (np.array(rows(table)) for table in printed("functions"))
    named = {
        name.lower(): SimpleNamespace(k=k, rho_c=rho * c, alphas=(alpha / 1e6, k / (rho * c)))
        for name, k, rho, c, alpha in solids
    }
    return SimpleNamespace(
        solids=named, water=np.array(water), wall=wall, rod=curved, erf=erf, bessel=bessel
    )


def wall_series(bi, count):
    """Return θ(X, Fo) for a wall."""
    starts = math.pi * np.arange(count)
    b = np.array([brentq(lambda b: b * math.sin(b) - bi * math.cos(b), a, a + 1.6) for a in starts])
    c = 4 * np.sin(b) / (2 * b + np.sin(2 * b))
    return lambda x, fo: np.sum(c * np.cos(b * x) * np.exp(-(b**2) * fo))


def rod_series(bi):
    """Return the eigenvalues and coefficients of a long cylinder."""
    brackets = zip(J1_ZEROS, J0_ZEROS, strict=True)
    b = np.array([brentq(lambda b: b * j1(b) - bi * j0(b), *ends) for ends in brackets])
    return b, 2 / b * j1(b) / (j0(b) ** 2 + j1(b) ** 2)


def wrapped_tube(book, mm, water, wrap, coat, h):
    k, r = book.solids[wrap].k, mm / 2000

    def loss(outer):
        return 2 * math.pi * (water - 20) / (np.log(outer / r) / k + 1 / (h * outer))

    best, other = (k / h, r) if r < k / h else (r, k / h)
    yield FAIR, f"critical radius {r < k / h}", {"loss": loss(r + coat / 1000), "most": loss(best)}
    yield FAIR, "search", {"most": loss(r + np.linspace(0, 0.1, 500)).max()}
    yield WRONG, "other side of the critical radius", {"most": loss(other)}


def cable_post(book, metal, mm, length, wall, h):
    k, d, span = book.solids[metal].k, mm / 1000, length / 1000
    perimeter, area, x, excess = math.pi * d, math.pi * d**2 / 4, span / 4, wall - 25
    m, endless = math.sqrt(h * perimeter / (k * area)), math.sqrt(h * perimeter * k * area) * excess
    for name, end in [("insulated tip", span), ("corrected length", span + d / 4)]:
        clip = 25 + excess * math.cosh(m * (end - x)) / math.cosh(m * end)
        yield FAIR, name, {"rate": endless * math.tanh(m * end), "clip": clip}
    long = m * span > 2.5
    yield long, f"endless {long}", {"rate": endless, "clip": 25 + excess * math.exp(-m * x)}
    yield WRONG, "isothermal", {"rate": h * perimeter * span * excess, "clip": wall}


def curing_wall(book, mm, release, warm, cold):
    k, length = book.solids["concrete"].k, mm / 1000
    slope = (cold - warm) / length + release * length / (2 * k)
    x = np.linspace(0, length, 200)
    peak = np.max(warm + slope * x - release * x**2 / (2 * k))
    yield FAIR, "search", {"peak": peak, "flux": k * slope}
    yield slope > 0, f"summit {slope > 0}", {"peak": warm + k * slope**2 / (2 * release)}
    yield slope < 0, "warm face", {"peak": warm}


def even_cooling(book, solid, mm, start, end, still, fan, oil):
    s, half, theta = book.solids[solid], mm / 2000, (end - 25) / (start - 25)
    best = max(h for h in (still, fan, oil) if h * half / s.k < 0.1)
    for name, h in [("still air", still), ("fan", fan), ("oil", oil)]:
        answers = {"bi": h * half / s.k, "time": -s.rho_c * half / h * math.log(theta)}
        yield h == best, f"{name} {h == best}", answers
    exact = wall_series(best * half / s.k, 1)
    for x in (0, 1):
        fo = brentq(lambda fo, x=x: exact(x, fo) - theta, 0.2, 1e6)
        yield FAIR, "series", {"time": fo * half**2 / s.alphas[0]}


def loft_pipe(book, bore, mm, start, frost, h):
    r, outer, theta = bore / 2000, bore / 2000 + mm / 1000, (2 + frost) / (start + frost)
    resistance = (math.log(outer / r) / book.solids["glass wool"].k + 1 / (h * outer)) / math.tau
    for celsius in (start, (start + 2) / 2, 5, 10):
        k, rho, c = (look_up(book.water, column, celsius) for column in (1, 2, 3))
        per_resistance = -rho * c * math.pi * r**2 * math.log(theta) / 3600
        yield FAIR, "lumped", {"resistance": resistance, "time": per_resistance * resistance}
    b, amounts = rod_series(1 / (math.tau * resistance * k))
    fo = math.log(amounts[0] * 2 * j1(b[0]) / b[0] / theta) / b[0] ** 2
    yield FAIR, "series", {"time": fo * r**2 * rho * c / k / 3600}
    yield WRONG, "bare", {"time": per_resistance / (math.tau * r * h)}


def heat_store(book, solid, mm, start, air, h, minutes):
    s, half = book.solids[solid], mm / 2000
    bi = h * half / s.k

    def answers(face, middle):
        return {"face": air + (start - air) * face, "middle": air + (start - air) * middle}

    exact = wall_series(bi, 8)
    for alpha in s.alphas:
        fo = alpha * 60 * minutes / half**2
        late = fo > 0.2
        yield FAIR, "series", answers(exact(1, fo), exact(0, fo))
        beta = look_up(book.wall, 1, bi)
        core = look_up(book.wall, 2, bi) * math.exp(-(beta**2) * fo)
        yield late, f"one term {late}", answers(core * math.cos(beta), core)
        b, eta = bi * math.sqrt(fo), 1 / (2 * math.sqrt(fo))
        deep = math.erf(eta) + math.exp(bi + b**2) * math.erfc(eta + b)
        yield not late, "semi-infinite", answers(math.exp(b**2) * math.erfc(b), deep)
        if not late:
            yield FAIR, "table of erfc", answers(look_up(book.erf, 3, b), 1)
        yield WRONG, "lumped", answers(math.exp(-bi * fo), math.exp(-bi * fo))


def shrink_fit(book, metal, mm, start, h, goal):
    s, r, left = book.solids[metal], mm / 2000, 75 - goal
    bi, theta = h * r / s.k, left / (75 + start)
    beta, amount = look_up(book.rod, 1, bi), look_up(book.rod, 2, bi)
    surface = left * look_up(book.bessel, 1, beta) - 75
    for alpha in s.alphas:
        time = math.log(amount / theta) / beta**2 * r**2 / alpha
        yield FAIR, "one term", {"time": time, "surface": surface}
    b, c = rod_series(bi)
    fo = brentq(lambda fo: c @ np.exp(-(b**2) * fo) - theta, 0.05, 1e3)
    surface = (75 + start) * (c * j0(b)) @ np.exp(-(b**2) * fo) - 75
    yield FAIR, "series", {"time": fo * r**2 / s.alphas[1], "surface": surface}
    small, time = bi / 2 < 0.1, -s.rho_c * r / (2 * h) * math.log(theta)
    yield small, f"lumped {small}", {"time": time, "surface": -goal}


def paint_lamp(book, solid, mm, kilowatts, seconds, limit):
    s, length, flux, n = book.solids[solid], mm / 1000, 1000 * kilowatts, np.arange(1, 200)

    def exact(t):
        fo = s.alphas[1] * t / length**2
        modes = np.sum(np.exp(-((n * math.pi) ** 2) * fo) / n**2)
        return flux * length / s.k * (fo + 1 / 3 - 2 / math.pi**2 * modes)

    time = brentq(lambda t: exact(t) - limit, 1, 1e4)
    yield FAIR, "series", {"rise": exact(seconds), "time": time}
    for alpha in s.alphas:
        early = alpha * seconds / length**2 < 0.2
        rise = 2 * flux / s.k * math.sqrt(alpha * seconds / math.pi)
        time = math.pi / alpha * (limit * s.k / (2 * flux)) ** 2
        yield early, f"semi-infinite {early}", {"rise": rise, "time": time}
    pace = flux / (s.rho_c * length)
    yield not early, "lumped", {"rise": pace * seconds, "time": limit / pace}


# Each exercise's routes, and those of them that show that the draws fall in every regime.
ROUTES = {
    "steady.wrapped-tube": (wrapped_tube, ["critical radius"]),
    "steady.cable-post": (cable_post, ["endless"]),
    "steady.curing-wall": (curing_wall, ["summit"]),
    "lumped.even-cooling": (even_cooling, ["still air", "fan", "oil"]),
    "lumped.loft-pipe": (loft_pipe, []),
    "transient.heat-store": (heat_store, ["one term"]),
    "transient.shrink-fit": (shrink_fit, ["lumped"]),
    "transient.paint-lamp": (paint_lamp, ["semi-infinite"]),
}


def take_every_route(book, id, routes, regimes):
    exercise, seen = bank.find(id), set()
    data = list(inspect.signature(routes).parameters)[1:]
    for n in range(DRAWS):
        problem = exercise.draw(f"routes {n}")
        keys = {part.name: part.key() for part in problem.parts}
        for fair, route, answers in routes(book, *(problem.values[name] for name in data)):
            seen.add(route)
            for name, answer in answers.items():
                verdict = numbers.mark(f"{answer:.4g}", keys[name])
                assert verdict.right == fair, (route, name, n, answer, keys[name]["value"])
    assert {f"{regime} {holds}" for regime in regimes for holds in (True, False)} <= seen


@pytest.mark.parametrize("id", ROUTES)
def test_every_fair_route_is_marked_right_and_no_wrong_one_is(book, id):
    take_every_route(book, id, *ROUTES[id])
