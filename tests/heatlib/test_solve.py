import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import simpson, solve_ivp
from scipy.optimize import brentq
from scipy.special import erf

import heatlib as hl
from tests.heatlib.solver_cases import SHAPES, SHUT, SIGMA, UNIT, WALL, assert_meets

X = np.linspace(0, 1, 101)
FOIL, BOARD = hl.Material(237, 2700, 900), hl.Material(0.1, 700, 1400)


def powers(low, high):
    return st.floats(low, high).map(lambda exponent: 10.0**exponent)


@given(st.sampled_from(SHAPES), powers(-3, 4) | st.just(np.inf), powers(-7, 1), powers(-7, 0))
def test_a_quench_meets_its_tolerance(shape, bi, fo, tol):
    face = hl.Convection(bi, 0) if bi < np.inf else hl.Temperature(0)
    times, x = fo * np.array([1, 7, 300]), np.append(X, 1 - np.geomspace(1e-5, 0.1, 30))
    result = hl.solve(hl.Body(WALL.layers, shape), SHUT, face, 100, times, tol)
    assert_meets(result, x, 100 * hl.transient.theta(x, times[:, None], bi, shape), tol)


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("tol", [1e-1, 1e-4])
def test_time_steps_meet_the_tolerance_early_and_late(shape, tol):
    times = np.array([1e-6, 1e-2, 1, 1e5])
    face = hl.Convection(lambda t: 20 + 0 * t, 0)  # A function forces time steps.
    result = hl.solve(hl.Body(WALL.layers, shape), SHUT, face, 100, times, tol)
    assert_meets(result, X, 100 * hl.transient.theta(X, times[:, None], 20, shape), tol)


def test_the_drying_plate():
    times = np.array([1e-8, 0.1, 0.5, 1e6])
    result = hl.solve(WALL, hl.Flux(45), hl.Convection(1, -65), 0, times, 1e-6)
    assert_meets(result, X, hl.drying.theta(X, times[:, None], 1, 45, -65), 1e-6)
    assert result.temperature(0)[1] == pytest.approx(15.6092071848, abs=1e-6)
    assert result.flux(0)[1:] == pytest.approx(45, rel=1e-5)


@pytest.mark.parametrize("sine", [np.sin, math.sin])
def test_nafems_t3(sine):
    wall = hl.Body([hl.Layer(0.1, hl.Material(35, 7200, 440.5))])
    swing = hl.Temperature(lambda t: 100 * sine(np.pi * t / 40))
    assert_meets(hl.solve(wall, hl.Temperature(0), swing, 0, [32], 1e-3), 0.08, 36.6031, 1e-3)


def test_a_hollow_sphere():
    # r T obeys the wall's equation, with the same fixed faces.
    shell, times = hl.Body([hl.Layer(2, UNIT)], "sphere", 0.01), np.array([1e-3, 0.1, 1])
    r = np.geomspace(0.01, 2.01, 60)
    result = hl.solve(shell, hl.Temperature(0), hl.Temperature(0), lambda r: 1 / r, times, 1e-5)
    depth = abs(r - 1.01).clip(0, 1)
    assert_meets(result, r, hl.transient.theta(depth, times[:, None], np.inf) / r, 1e-5)


@pytest.mark.parametrize("m", range(3))
@pytest.mark.parametrize("kind", ["temperature", "flux", "convection", "radiation"])
def test_every_varying_face_on_a_manufactured_solution(m, kind):
    def exact(x, t):
        return 400 + 50 * np.cos(2 * x) * np.sin(3 * t)

    def source(x, t):
        spread = (4 * np.cos(2 * x) + (2 * m * np.sin(2 * x) / x if m else 0)) * np.sin(3 * t)
        return 50 * (3 * np.cos(2 * x) * np.cos(3 * t) + spread)

    def face(x, sign):
        def inflow(t):
            return sign * 100 * np.sin(2 * x) * np.sin(3 * t)

        def surroundings(t):
            return (exact(x, t) ** 4 + inflow(t) / (0.7 * SIGMA)) ** 0.25

        return {
            "temperature": hl.Temperature(lambda t: exact(x, t)),
            "flux": hl.Flux(inflow),
            "convection": hl.Convection(
                lambda t: 2 + t, lambda t: exact(x, t) + inflow(t) / (2 + t)
            ),
            "radiation": hl.Radiation(0.7, surroundings, scale="K"),
        }[kind]

    a, times = 0.3 if m else 0, np.array([0.4, 2])
    body = hl.Body([hl.Layer(1, UNIT, source)], SHAPES[m], a)
    result = hl.solve(body, face(a, 1), face(a + 1, -1), 400, times, 1e-3)
    assert_meets(result, a + X, exact(a + X, times[:, None]), 1e-3)


def two_layers(x, t, first, second, contact, flux):
    """Invert by Talbot's rule the exact transform of two layers, heated in front, shut behind."""
    angle = np.pi * (np.arange(24) + 0.5) / 24
    s = 48 / t * (0.5017 * angle / np.tan(0.6407 * angle) - 0.6122 + 0.2645j * angle)
    ds = 0.5017 * (1 / np.tan(0.6407 * angle) - 0.6407 * angle / np.sin(0.6407 * angle) ** 2)
    (a, one), (b, two) = first, second
    p, q = np.sqrt(s / one.alpha), np.sqrt(s / two.alpha)
    behind = contact + 1 / (two.k * q * np.tanh(q * b))  # temperature over flux, at the joint
    passed = flux / s / (np.cosh(p * a) + one.k * p * behind * np.sinh(p * a))
    if x <= a:
        value = passed * (behind * np.cosh(p * (a - x)) + np.sinh(p * (a - x)) / (one.k * p))
    else:
        fade = (np.exp(-q * (x - a)) + np.exp(-q * (2 * b + a - x))) / (1 + np.exp(-2 * q * b))
        value = passed * (behind - contact) * fade
    return (np.exp(s * t) * value * 48 / t * (ds + 0.2645j)).imag.sum() / 24


@pytest.mark.parametrize("contact", [0, 1e-3])
@pytest.mark.parametrize(
    ("flux", "initial"),
    [(2e3, 0), (2e3, lambda x: 0 * x), (lambda t: 2e3, 0)],
    ids=["no grid", "grid", "grid and steps"],
)
def test_a_foil_on_a_board(contact, flux, initial):
    cover = hl.Body([hl.Layer(20e-6, FOIL), hl.Layer(3e-3, BOARD, contact=contact)])
    times, x = [1e-4, 0.1, 10, 1000], [0, 20e-6, 21e-6, 1e-4, 1e-3, 3.02e-3]
    exact = [
        [two_layers(p, t, (20e-6, FOIL), (3e-3, BOARD), contact, 2e3) for p in x] for t in times
    ]
    assert_meets(hl.solve(cover, hl.Flux(flux), SHUT, initial, times, 1e-3), x, exact, 1e-3)


layers = st.lists(
    st.tuples(powers(-5, -1), powers(-1.5, 2.6), powers(2, 4), powers(-5, -2), st.floats(-1, 1)),
    min_size=1,
    max_size=4,
).map(
    lambda rows: [
        hl.Layer(d, hl.Material(k, rho, 900), 1e3 * heat / d, contact * (i % 2))
        for i, (d, k, rho, contact, heat) in enumerate(rows)
    ]
)


@given(layers, st.sampled_from(SHAPES), powers(-2, 4))
def test_the_heat_stored_is_the_heat_given(layers, shape, t):
    m = SHAPES.index(shape)
    body = hl.Body(layers, shape, 0.01 * m)
    result = hl.solve(body, hl.Flux(700), hl.Flux(-300), 0, [t], 1e-5)
    parts = [700 * body.edges[0] ** m * t, -300 * body.edges[-1] ** m * t]
    stored, crowded = 0, (1 - np.cos(np.linspace(1e-4, np.pi, 2001))) / 2
    for layer, a, b in zip(layers, body.edges, body.edges[1:], strict=False):
        x = a + (b - a) * crowded
        stored += layer.material.rho * 900 * simpson(result.temperature(x)[0] * x**m, x=x)
        parts.append(layer.generation * t * (b ** (m + 1) - a ** (m + 1)) / (m + 1))
    assert stored == pytest.approx(sum(parts), abs=1e-5 * max(map(abs, parts)))
    assert result.energy_error <= 1e-8


@given(layers, st.sampled_from(SHAPES), st.booleans())
@settings(max_examples=20)
def test_a_body_settles_to_its_steady_state(layers, shape, radiates):
    body = hl.Body(layers, shape, 0.01 * SHAPES.index(shape))
    inner, outer = hl.Temperature(6000), hl.Convection(30, 5000)
    if radiates:
        outer += hl.Radiation(1e-3, 5500, scale="C")
    x = np.linspace(body.edges[0], body.edges[-1], 50)
    result = hl.solve(body, inner, outer, 5900, [1e9], 0.1)
    assert_meets(result, x, hl.steady(body, inner, outer).temperature(x), 0.1)


def test_a_thin_foil_radiates_as_a_lump():
    times = [0.1, 1, 30]
    lump = solve_ivp(
        lambda t, y: -0.5 * SIGMA * (y**4 - 300**4) / (2700 * 900 * 20e-6),
        (0, 30),
        [900],
        t_eval=times,
        rtol=1e-10,
    )
    glow = hl.Radiation(0.5, 300 - 273.15, scale="C")
    result = hl.solve(hl.Body([hl.Layer(20e-6, FOIL)]), SHUT, glow, 900 - 273.15, times)
    assert_meets(result, 1e-5, lump.y[0] - 273.15, 1e-2)


@pytest.mark.parametrize(
    "pulse",
    [
        lambda t: 500 if 37.3 < t < 37.32 else 0,
        lambda t: 500 * ((t > 37.3) & (t < 37.32)),
        lambda t: 1000 / np.sqrt(np.pi) * np.exp(-(((t - 61.7) / 0.01) ** 2)),
        lambda t: np.interp(t, [20, 20.01, 20.02], [0, 1000, 0]),
    ],
    ids=["if", "mask", "bell", "triangle"],
)
@pytest.mark.parametrize("where", ["face", "source"])
def test_a_pulse_between_two_output_times(pulse, where):
    if where == "face":
        result = hl.solve(WALL, hl.Flux(pulse), SHUT, 0, [1, 100])
    else:
        body = hl.Body([hl.Layer(1, UNIT, lambda x, t: pulse(t) + 0 * x)])
        result = hl.solve(body, SHUT, SHUT, 0, [1, 100])
    assert_meets(result, X, [[0], [10]], 1e-2)


def test_breakpoints_reveal_a_pulse_too_short_to_find():
    flash = hl.Flux(lambda t: 1e7 * ((t > 37.3) & (t < 37.300001)))
    result = hl.solve(WALL, flash, SHUT, 0, [100], breakpoints=[37.3, 37.300001])
    assert_meets(result, X, 10, 1e-2)


def test_a_face_that_jumps_just_before_an_output():
    times = np.array([0.5, 0.5001, 0.6])
    result = hl.solve(WALL, SHUT, hl.Temperature(lambda t: 50 * (t <= 0.5)), 50, times)
    assert_meets(result, X, 50 * hl.transient.theta(X, times[:, None] - 0.5, np.inf), 1e-2)


def test_a_narrow_hot_stripe_spreads():
    times = np.array([[1e-7], [1e-4]])
    result = hl.solve(WALL, SHUT, SHUT, lambda x: 80 * (abs(x - 0.43) < 1e-3), times[:, 0], 1e-4)
    x, width = np.linspace(0.4, 0.46, 301), 2 * np.sqrt(times)
    assert_meets(result, x, 40 * (erf((x - 0.429) / width) - erf((x - 0.431) / width)), 1e-4)


def test_two_bodies_touch():
    body = hl.Body([hl.Layer(0.1, FOIL), hl.Layer(0.1, BOARD)])
    result = hl.solve(body, SHUT, SHUT, lambda x: np.where(x < 0.1, 80, 20), [1e-3, 1], 1e-4)
    assert_meets(result, 0.1, hl.semi_infinite.contact_temperature(FOIL, 80, BOARD, 20), 1e-4)


@pytest.mark.parametrize("times", [0, [0], [0, 1]])
def test_time_zero_is_the_initial_state(times):
    result = hl.solve(WALL, hl.Temperature(9), SHUT, lambda x: x**2, times)
    assert result.temperature(X)[0] == pytest.approx(X**2)
    assert result.temperature(np.zeros((2, 3))).shape == (np.size(times), 2, 3)
    assert not result.liquid_fraction.any()
    assert np.isnan(result.front).all()


def test_an_impossible_tolerance_warns_and_still_answers():
    with pytest.warns(hl.ValidityWarning, match="tol = 1e-16 K was not met") as caught:
        result = hl.solve(WALL, SHUT, hl.Temperature(0), 100, [0.1], 1e-16)
    assert caught[0].filename == __file__
    assert result.error_estimate > 1e-16
    assert result.temperature(0)[0] == pytest.approx(100 * hl.transient.theta(0, 0.1, np.inf))


@pytest.fixture
def little_work(monkeypatch):
    monkeypatch.setattr("heatlib.solver._refine.QUICK_WORK", 0.1)
    monkeypatch.setattr("heatlib.solver._refine.MAX_WORK", 0.1)


@pytest.mark.parametrize("tol", [1e-12, 1e-16])
def test_running_out_of_work_gives_a_coarser_answer_and_no_late_refusal(little_work, tol):
    film = hl.Convection(lambda t: 1e9 + 0 * t, lambda t: 100 * np.sin(t))  # h forces time steps.
    with pytest.warns(hl.ValidityWarning, match="not met.*within the solver's limits"):
        result = hl.solve(WALL, SHUT, film, 0, [30], tol)
    root = 1j**0.5
    periodic = 100 * np.exp(30j) * np.cosh(root * X) / (np.cosh(root) + root * np.sinh(root) / 1e9)
    assert abs(result.temperature(X) - periodic.imag).max() <= result.error_estimate < 0.1
    assert result.energy_error <= 1e-8


def test_a_front_that_runs_out_of_work_is_still_found(little_work):
    body = hl.Body([hl.Layer(3, hl.MeltingMaterial(UNIT, UNIT, 0, 1))])
    with pytest.warns(hl.ValidityWarning, match="not met.*within the solver's limits"):
        result = hl.solve(body, hl.Temperature(1), SHUT, 0, [1], 1e-9)
    root = brentq(lambda s: np.sqrt(np.pi) * s * np.exp(s**2) * erf(s) - 1, 0, 1)
    assert result.front[0] == pytest.approx(2 * root, rel=5e-3)
    x = 1.2 * X
    assert abs(result.temperature(x) - 1 + erf(x / 2) / erf(root)).max() <= result.error_estimate


@pytest.mark.parametrize("melts", [False, True])
def test_a_tolerance_out_of_reach_costs_no_more_than_the_quick_work(monkeypatch, melts):
    calls = []

    def film(t):
        calls.append(np.size(t))
        return 5 + 0 * t

    monkeypatch.setattr("heatlib.solver._refine.QUICK_WORK", 0.05)
    body = hl.Body([hl.Layer(1, hl.MeltingMaterial(UNIT, UNIT, 0.2, 1) if melts else UNIT)])
    with pytest.warns(hl.ValidityWarning, match="not met"):
        hl.solve(body, hl.Convection(film, 1), SHUT, 0, [1], 1e-14)
    assert (
        len(calls) < 2 * 0.05 / 3e-4
    )  # A step costs 3e-4 or more, and reads the face twice at most.


@pytest.mark.parametrize(
    "face",
    [hl.Flux(lambda t: 1e308 + 0 * t), hl.Flux(1e40) + hl.Radiation(1, 300, scale="K")],
    ids=["overflow", "no convergence"],
)
def test_a_solution_that_runs_away_is_refused(face):
    with pytest.raises(hl.InputError, match="runs away"):
        hl.solve(WALL, SHUT, face, 300, [10])


def test_even_the_first_steps_are_counted(monkeypatch):
    monkeypatch.setattr("heatlib.solver._refine.PATIENCE", 2)
    with pytest.raises(hl.InputError, match="too fast: its time steps reach only"):
        hl.solve(WALL, SHUT, hl.Convection(lambda t: 100 + 0 * t, 1), 0, [1e-3, 1e4], 1e-9)


GLOW = hl.Radiation(1, 300, scale="K")


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"times": [2, 1]}, "increasing"),
        ({"times": [1, 1]}, "increasing"),
        ({"times": [-1]}, "times = -1"),
        ({"times": []}, "one or more"),
        ({"times": [np.inf]}, "times = inf"),
        ({"tol": 0}, "tol = 0"),
        ({"initial": np.nan}, "initial = nan"),
        ({"initial": lambda x: x * np.nan}, "initial = nan"),
        ({"initial": -5, "outer": GLOW}, "absolute zero"),
        ({"inner": hl.Temperature(lambda t: 300 - 400 * t), "outer": GLOW}, "absolute zero"),
        ({"inner": hl.Flux(-1e4), "outer": GLOW}, "absolute zero"),
        ({"outer": hl.Convection(lambda t: 1 - 2 * t, 0)}, "h = -"),
        ({"body": hl.Body(WALL.layers, "cylinder"), "inner": hl.Flux(1)}, "centre"),
        ({"times": np.arange(2e6)}, "limit is 1000001"),
        ({"body": hl.Body([hl.Layer(1, UNIT)] * 1001)}, "limit is 1000"),
        ({"body": hl.Body(WALL.layers * 1000, "sphere"), "times": np.arange(2e4)}, "limit"),
        ({"outer": hl.Flux(lambda t: np.sin(1e6 * t))}, "swings or jumps"),
        ({"outer": hl.Flux(lambda t: np.floor(4e4 * t))}, "swings or jumps"),
        (
            {"body": hl.Body(WALL.layers * 600), "outer": hl.Flux(lambda t: np.floor(900 * t) % 2)},
            "time steps or more",
        ),
    ],
)
def test_refusals(change, words):
    problem = {"body": WALL, "inner": SHUT, "outer": SHUT, "initial": 300, "times": [1]}
    with pytest.raises(hl.InputError, match=words):
        hl.solve(**problem | change)
