"""A run that stops when a point first gets to a temperature."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq, minimize_scalar

import heatlib as hl
from tests.heatlib.solver_cases import ROUTES, SHAPES, SHUT, SIGMA, UNIT, WALL

X = np.linspace(0, 1, 21)
TWO_PHASES = hl.MeltingMaterial(UNIT, hl.Material(0.5, 1, 2), 0, 10)


def bath(route, shape="wall", air=0, bi=5, inner=SHUT):
    """Return one problem, a unit body in a fluid, posed so that each method must solve it."""
    material = hl.MeltingMaterial(UNIT, UNIT, 500, 1) if route == "melting" else UNIT
    face = hl.Convection(bi, hl.Table([0, 1e9], [air, air + 1e-9]) if route == "linear" else air)
    if route == "steps":
        face = hl.Convection(lambda t: bi + 1e-12 * t, air)
    return hl.Body([hl.Layer(1, material)], shape), inner, face


def assert_stops(result, x, target, exact, tol=1e-2):
    """The true temperature at the moment given is the target, as is the one given."""
    assert result.reached is True
    assert exact(result.times[-1]) == pytest.approx(target, abs=tol, rel=0)
    assert result.temperature(x)[-1] == pytest.approx(target, abs=tol, rel=0)
    assert result.energy_error <= 1e-8


@pytest.mark.parametrize(("shape", "x"), [("wall", 1), ("cylinder", 0.37), ("sphere", 0)])
@pytest.mark.parametrize("route", ROUTES)
def test_a_quench_stops_and_keeps_the_times_before(shape, x, route):
    result = hl.solve(*bath(route, shape), 10, [0, 0.01, 5, 9], until=(x, 3))
    assert_stops(result, x, 3, lambda t: 10 * hl.transient.theta(x, t, 5, shape))
    assert result.times[:-1].tolist() == [0, 0.01]
    exact = 10 * hl.transient.theta(X, result.times[:, None], 5, shape)
    assert abs(result.temperature(X) - exact).max() <= 1e-2
    lost = 10 * hl.transient.heat_fraction(result.times, 5, shape) / (SHAPES.index(shape) + 1)
    assert result.heat("outer") == pytest.approx(-lost, abs=1e-2)
    assert result.flux(x).shape == result.front.shape == result.liquid_fraction.shape == (3,)


@given(
    st.sampled_from(ROUTES[:3]),
    st.sampled_from(SHAPES),
    st.floats(0, 1),
    st.floats(1, 99),
    st.floats(-1, 3),
    st.floats(2, 8),
)
@settings(max_examples=20)
def test_any_point_is_heated_to_any_target_however_long_the_run(route, shape, x, goal, bi, end):
    problem = bath(route, shape, 100, 10**bi)
    result = hl.solve(*problem, 0, [10**end], 1e-3, until=(x, goal))
    assert result.times.size == 1
    assert_stops(
        result, x, goal, lambda t: 100 - 100 * hl.transient.theta(x, t, 10**bi, shape), 1e-3
    )


@pytest.mark.parametrize("route", ROUTES)
@pytest.mark.parametrize(
    ("times", "target"),
    [([0.01, 0.1], 3), ([0.1, 2], 11), ([0.1, 2], -1), ([0.1, 1e3], 0)],
    ids=["too soon", "the wrong way", "past the air", "only approached"],
)
def test_a_target_that_does_not_come(route, times, target):
    result = hl.solve(*bath(route), 10, times, until=(0, target))
    assert result.reached is False
    assert result.times.tolist() == times
    assert abs(result.temperature(0) - 10 * hl.transient.theta(0, times, 5)).max() <= 1e-2


@pytest.mark.parametrize("route", ROUTES)
def test_with_no_target_nothing_is_reached(route):
    assert hl.solve(*bath(route), 10, [0.1], 0.1).reached is False


@pytest.mark.parametrize("route", ROUTES)
def test_a_start_at_the_target_stops_at_once(route):
    result = hl.solve(*bath(route), 10, [1, 2], until=(0.5, 10))
    assert result.reached is True
    assert result.times.tolist() == [0]
    assert result.temperature(X) == pytest.approx(np.full((1, X.size), 10))


@pytest.mark.parametrize("route", ROUTES)
def test_a_peak_between_two_output_times(route):
    # The heated face warms, until the cold from behind gets to it.
    def exact(t):
        return hl.drying.theta(0, t, 10, 4.5, -6.5)

    peak = minimize_scalar(lambda t: -exact(t), bounds=(0, 1))
    problem = bath(route, air=-6.5, bi=10, inner=hl.Flux(4.5))
    result = hl.solve(*problem, 0, [100], until=(0, -peak.fun - 0.03))
    assert_stops(result, 0, -peak.fun - 0.03, exact)
    assert result.times[-1] < peak.x
    assert hl.solve(*problem, 0, [100], until=(0, -peak.fun + 0.03)).reached is False


@pytest.mark.parametrize("route", ROUTES[1:])
@pytest.mark.parametrize(
    "pulse",
    [hl.Table([0, 61, 61.01, 100], [0, 100, 0, 0], "step"), lambda t: 100 * (61 <= t < 61.01)],
    ids=["table", "function"],
)
def test_a_brief_pulse_late_in_the_run(route, pulse):
    result = hl.solve(*bath(route, inner=hl.Flux(pulse)), 0, [50, 100], 0.05, until=(0, 10))
    assert_stops(result, 0, 10, lambda t: 200 * np.sqrt((t - 61) / np.pi), 0.05)
    assert result.times[-1] < 61.01
    assert result.times[:-1].tolist() == [50]


def test_the_first_of_many_crossings():
    # T = t sin(10 t) everywhere, which swings ever wider. Its 11th crest is the first above 6.3.
    def exact(t):
        return t * np.sin(10 * t)

    body = hl.Body([hl.Layer(1, UNIT, lambda x, t: np.sin(10 * t) + 10 * t * np.cos(10 * t))])
    result = hl.solve(body, SHUT, SHUT, 0, [20], until=(0.5, 6.3))
    assert_stops(result, 0.5, 6.3, exact)
    assert result.times[-1] == pytest.approx(brentq(lambda t: exact(t) - 6.3, 6.3, 6.44), abs=0.01)


def test_one_frosty_hour_in_a_year():
    hours, air = 3600.0 * np.arange(8761), 10 + 5 * np.sin(np.arange(8761) * np.pi / 12)
    air[6000] = -10
    brick = hl.Body([hl.Layer(0.1, hl.Material(0.77, 1400, 1000))])
    face = hl.Temperature(hl.Table(hours, air))
    result = hl.solve(brick, SHUT, face, 10, hours[::1001], until=(0.1, -9))
    assert_stops(result, 0.1, -9, lambda t: np.interp(t, hours, air))
    assert hours[5999] < result.times[-1] < hours[6000]
    assert result.times[:-1].tolist() == hours[:6000:1001].tolist()


def test_a_face_that_jumps_past_the_target():
    face = hl.Temperature(hl.Table([0, 0.3, 1], [0, 50, 50], "step"))
    result = hl.solve(WALL, SHUT, face, 0, [1], until=(1, 20))
    assert result.reached is True
    assert result.times == pytest.approx([0.3], abs=1e-6)


@pytest.mark.parametrize("m", range(3))
@pytest.mark.parametrize(("x", "inside"), [(1, True), (1.5, False)])
def test_each_side_of_a_contact(m, x, inside):
    # Two lumps share their heat. At the joint, the temperature is the inner layer's.
    metal, shell = hl.Material(1e6, 1, 1), 2 ** (m + 1) - 1
    body = hl.Body([hl.Layer(1, metal), hl.Layer(1, metal, contact=2)], SHAPES[m])
    mean, rate = 80 / (1 + shell), (m + 1) * (1 + 1 / shell) / 2
    start, target = (80, 50) if inside else (0, 5)
    result = hl.solve(body, SHUT, SHUT, lambda r: 80.0 * (r <= 1), [20], until=(x, target))
    assert_stops(result, x, target, lambda t: mean + (start - mean) * np.exp(-rate * t))


def test_a_lump_radiates_to_empty_space():
    foil = hl.Body([hl.Layer(1e-4, hl.Material(1e4, 1000, 1000))])
    result = hl.solve(foil, SHUT, hl.Radiation(1, 0, scale="K"), 900, [1e4], until=(0, 400))
    assert_stops(result, 0, 400, lambda t: (900**-3 + 3 * SIGMA * t / 100) ** (-1 / 3))


@pytest.mark.parametrize("target", [2, 0, -3], ids=["in the water", "the front", "in the ice"])
def test_frost_gets_to_a_depth(target):
    ice, water = hl.Material(2.2, 1000, 2050), hl.Material(0.57, 1000, 4200)
    exact = hl.stefan.neumann_solution(ice, water, 334e3, -10, 0, 4)
    lake = hl.Body([hl.Layer(2, hl.MeltingMaterial(ice, water, 0, 334e3))])
    result = hl.solve(lake, hl.Temperature(-10), SHUT, 4, [2e5], 0.05, until=(0.05, target))
    assert_stops(result, 0.05, target, lambda t: exact.temperature(0.05, t), 0.05)
    assert result.front == pytest.approx(exact.front(result.times), rel=5e-3)


@pytest.mark.parametrize(("target", "moment", "liquid"), [(0, 2, 0), (1, 14, 1)])
def test_the_melting_point_is_reached_when_melting_starts(target, moment, liquid):
    body = hl.Body([hl.Layer(1, TWO_PHASES, generation=1)], "sphere")
    result = hl.solve(body, SHUT, SHUT, -2, [100], until=(0.5, target))
    assert result.reached is True
    assert result.times == pytest.approx([moment], abs=0.02)
    assert result.liquid_fraction == pytest.approx([liquid], abs=5e-3)


def test_what_would_come_after_the_moment_does_not_matter():
    def run(cp, generation):
        body = hl.Body([hl.Layer(1, hl.Material(1, 1, cp), generation)])
        return hl.solve(body, SHUT, SHUT, 0, [100], until=(0.5, 3))

    blows_up = run(1, hl.OfTemperature(np.exp))
    assert_stops(blows_up, 0.5, 3, lambda t: -np.log(1 - t))
    leaves_its_table = run(hl.OfTemperature([0, 3.1], [2, 2]), 1)
    assert_stops(leaves_its_table, 0.5, 3, lambda t: t / 2)
    turns_negative = run(hl.OfTemperature(lambda T: 4 - T), 1)
    assert_stops(turns_negative, 0.5, 3, lambda t: 4 - np.sqrt(16 - 2 * t))


@pytest.mark.parametrize("route", ROUTES)
def test_heat_to_one_temperature_and_then_cool_to_another(route):
    hot = hl.solve(*bath(route, "cylinder", air=10), 0, [50], until=(0, 8))
    cool = hl.solve(*bath(route, "cylinder"), hot, [50], until=(0, 3))

    def exact(t):
        since = hl.transient.theta(0, [t - hot.times[-1], t], 5, "cylinder")
        return 10 * (since[0] - since[1])

    assert_stops(cool, 0, 3, exact, 2e-2)
    assert cool.times[-1] == pytest.approx(brentq(lambda t: exact(t) - 3, 0.6, 5), abs=0.01)


def test_a_restart_at_the_target_stops_on_the_earlier_clock():
    first = hl.solve(WALL, SHUT, SHUT, 10, [7])
    result = hl.solve(*bath("constant"), first, [8], until=(0.5, first.temperature(0.5)[-1]))
    assert (result.reached, result.times.tolist()) == (True, [7])


@pytest.mark.parametrize(
    "until", [5, (0.5,), (0.5, 1, 2), (1.5, 3), (0.5, np.nan), ([0, 1], 3), "ab"]
)
def test_refusals(until):
    with pytest.raises(hl.InputError, match="until"):
        hl.solve(*bath("constant"), 10, [1], until=until)
