"""A run that starts from the end of an earlier one."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import heatlib as hl
from tests.heatlib.solver_cases import ROUTES, SHAPES, SHUT, UNIT, WALL

X = np.append(np.linspace(0, 1, 41), 1 - np.geomspace(1e-4, 0.02, 12))
ICE, WATER = hl.Material(2.2, 1000, 2100), hl.Material(0.6, 1000, 4200)
H2O = hl.MeltingMaterial(ICE, WATER, 0, 334e3)
POND, FROST = hl.Body([hl.Layer(0.1, H2O)]), hl.Temperature(-10)
NEUMANN = hl.stefan.neumann_solution(ICE, WATER, 334e3, -10, 0, 0)
TWO_PHASES = hl.MeltingMaterial(UNIT, hl.Material(0.5, 1, 2), 0, 10)


def bath(route, shape="wall", air=0):
    """Return one problem, a unit body at Bi = 5, posed so that each method must solve it."""
    material = hl.MeltingMaterial(UNIT, UNIT, 500, 1) if route == "melting" else UNIT
    face = hl.Convection(5, hl.Table([0, 1e3], [air, air + 1e-9]) if route == "linear" else air)
    if route == "steps":
        face += hl.Radiation(1e-12, 0, scale="C")
    return hl.Body([hl.Layer(1, material)], shape), SHUT, face


def theta(times, shape="wall", bi=5):
    return hl.transient.theta(X, np.c_[times], bi, shape)


def assert_meets(result, x, exact, tol):
    """Each run may add its own tolerance to the error that it was handed."""
    assert abs(result.temperature(x) - exact).max() <= tol
    assert result.energy_error <= 1e-8


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("route", ROUTES)
def test_a_body_moves_to_a_second_bath(shape, route):
    first = hl.solve(*bath(route, shape), 10, [0.01, 0.05])
    times = np.array([0.05, 0.051, 0.3])
    second = hl.solve(*bath(route, shape, air=6), first, times)
    assert second.times.tolist() == times.tolist()
    assert_meets(second, X, 10 * theta(times, shape) + 6 - 6 * theta(times - 0.05, shape), 2e-2)


@given(
    st.sampled_from(SHAPES),
    st.lists(st.tuples(st.sampled_from(ROUTES[:3]), st.floats(-6, 0)), min_size=2, max_size=4),
)
@settings(max_examples=12)
def test_any_chain_of_runs_is_one_run(shape, legs):
    state, now = 100, 0
    for count, (route, log_span) in enumerate(legs, 1):
        now += 10**log_span
        state = hl.solve(*bath(route, shape), state, [now], 1e-3)
        assert_meets(state, X, 100 * theta([now], shape), count * 1e-3)


@pytest.mark.parametrize("shape", SHAPES)
def test_a_thin_skin_is_handed_on(shape):
    body, cold = hl.Body(WALL.layers, shape), hl.Temperature(0)
    first = hl.solve(body, SHUT, cold, 100, [1e-7], 1e-3)
    times = [1e-7, 1.1e-7, 1e-3, 1]
    second = hl.solve(body, SHUT, cold, first, times, 1e-3)
    assert_meets(second, X, 100 * theta(times, shape, np.inf), 2e-3)


@pytest.mark.parametrize("route", ROUTES)
def test_a_run_of_no_length_changes_nothing(route):
    start = hl.solve(*bath(route), 10, [0])
    first = hl.solve(*bath(route), start, [0.1])
    same = hl.solve(*bath(route), first, [0.1])
    assert_meets(same, X, 10 * theta([0.1]), 2e-2)
    assert same.heat("outer").tolist() == [0]
    assert_meets(hl.solve(*bath(route), same, [0.2]), X, 10 * theta([0.2]), 3e-2)


@pytest.mark.parametrize("route", ROUTES)
def test_one_run_may_be_carried_on_in_two_ways(route):
    first = hl.solve(*bath(route), 10, [0.1])
    before = first.temperature(X).copy()
    hl.solve(*bath(route, air=20), first, [0.2], 0.1)
    assert_meets(hl.solve(*bath(route), first, [0.2]), X, 10 * theta([0.2]), 2e-2)
    assert first.temperature(X).tolist() == before.tolist()


@pytest.mark.parametrize("route", ROUTES[1:])
@pytest.mark.parametrize("where", ["face", "source"])
@pytest.mark.parametrize(
    "power",
    [
        lambda t: 4 * (t > 11) * (t < 13) + 50 * (t < 9),
        hl.Table([10, 11, 13, 30], [0, 4, 0, 0], "step"),
        hl.Table([0, 1, 2, 12], [0, 8, 0, 0], period=15),
    ],
    ids=["function", "table", "period"],
)
def test_data_are_read_on_the_earlier_clock(route, where, power):
    # Each gives 8 J/m² between 10 s and 30 s, and something else in the first 20 s.
    (body, *_), back = bath(route), SHUT
    if route == "steps":
        back = hl.Radiation(1e-12, 0, scale="C")
    first = hl.solve(body, SHUT, SHUT, 2, [10])
    if where == "source":
        source = power if isinstance(power, hl.Table) else lambda x, t: power(t) + 0 * x
        body = hl.Body([hl.Layer(1, body.layers[0].material, source)])
    face = hl.Flux(power) if where == "face" else SHUT
    assert_meets(hl.solve(body, face, back, first, [30]), X, 10, 2e-2)


def test_breakpoints_are_on_that_clock_too():
    first = hl.solve(WALL, SHUT, SHUT, 0, [30])
    flash = hl.Flux(lambda t: 1e7 * ((t > 37.3) & (t < 37.300001)))
    result = hl.solve(WALL, flash, SHUT, first, [100], breakpoints=[37.3, 37.300001])
    assert_meets(result, X, 10, 1e-2)


def test_a_short_run_late_on_the_clock():
    year = 365 * 86400.0
    first, spans = hl.solve(WALL, SHUT, SHUT, 10, [year]), np.array([2.0**-10, 0.25])
    for route in ("constant", "steps"):
        assert_meets(hl.solve(*bath(route), first, year + spans), X, 10 * theta(spans), 2e-2)


@pytest.mark.parametrize("m", range(3))
def test_contact_generation_and_material_may_change(m):
    def body(source, contact, cp):
        layers = [hl.Layer(1, UNIT, source), hl.Layer(1, hl.Material(2, 1, cp), contact=contact)]
        return hl.Body(layers, SHAPES[m])

    apart = hl.solve(body(30, 1e9, 1), SHUT, SHUT, 10, [1])
    joined = hl.solve(body(0, 0, 3), SHUT, SHUT, apart, [1, 100])
    assert joined.temperature([0, 0.999, 1.001, 2])[0] == pytest.approx([40, 40, 10, 10], abs=2e-2)
    shell = 3 * (2 ** (m + 1) - 1)
    assert joined.temperature([0, 2])[1] == pytest.approx(10 + 30 / (1 + shell), abs=2e-2)


def test_varying_properties_carry_on():
    law = hl.OfTemperature(lambda T: 1 + T / 100)
    body, cold = hl.Body([hl.Layer(1, hl.Material(law, 1, law))], "sphere"), hl.Temperature(0)
    second = hl.solve(body, SHUT, cold, hl.solve(body, SHUT, cold, 100, [0.02]), [0.1])
    u = 150 * theta([0.1], "sphere", np.inf)  # Kirchhoff's U = T + T²/200
    assert_meets(second, X, 100 * (np.sqrt(1 + u / 50) - 1), 2e-2)


@pytest.mark.parametrize("route", ROUTES)
def test_heat_counts_from_the_start_of_each_run(route):
    second = hl.solve(*bath(route), hl.solve(*bath(route), 10, [0.1]), [0.1, 0.4])
    lost = 10 * hl.transient.heat_fraction([0.1, 0.4], 5)
    assert second.heat("outer") == pytest.approx(lost[0] - lost, abs=3e-2)


@pytest.fixture(scope="module")
def an_hour_of_frost():
    return hl.solve(POND, FROST, SHUT, 0, [3600], initial_liquid_fraction=1)


def test_ice_goes_on_growing(an_hour_of_frost):
    result = hl.solve(POND, FROST, SHUT, an_hour_of_frost, [3600, 7200])
    assert result.front == pytest.approx(NEUMANN.front([3600, 7200]), rel=5e-3)
    assert result.front[1] == pytest.approx(0.0305, abs=2e-4)
    assert_meets(result, 0.1 * X, NEUMANN.temperature(0.1 * X, np.c_[[3600, 7200]]), 2e-2)


def test_ice_that_is_wrapped_up_keeps_its_heat(an_hour_of_frost):
    # The cold in the ice freezes a little more water, until all is at the melting point.
    drawn = 2 * 3600 * 2.2 * (NEUMANN.temperature(1e-7, 3600) + 10) / 1e-7
    result = hl.solve(POND, SHUT, SHUT, an_hour_of_frost, [1e5])
    assert result.front == pytest.approx([drawn / 334e6], rel=5e-3)
    assert_meets(result, 0.1 * X, 0, 1e-2)


def test_temperatures_alone_cannot_say_what_is_liquid(an_hour_of_frost):
    def profile(x):
        return an_hour_of_frost.temperature(x)[-1]

    with pytest.warns(hl.ValidityWarning, match="initial_liquid_fraction") as caught:
        hl.solve(POND, FROST, SHUT, profile, [3600], 0.1)
    assert caught[0].filename == __file__
    told = hl.solve(POND, FROST, SHUT, profile, [3600], initial_liquid_fraction=1)
    assert told.front == pytest.approx([NEUMANN.front(7200)], rel=5e-3)


@pytest.mark.parametrize("shape", SHAPES)
def test_any_stretch_at_the_melting_point_warns(shape):
    body = hl.Body([hl.Layer(1, UNIT), hl.Layer(1, TWO_PHASES, contact=0.1)], shape)
    with pytest.warns(hl.ValidityWarning, match="initial_liquid_fraction"):
        hl.solve(body, SHUT, SHUT, lambda x: np.interp(x, [0, 1.4, 1.5, 2], [-1, 0, 0, 1]), [0])


@pytest.mark.parametrize(
    ("initial", "told", "liquid"),
    [
        (0, {}, 0),
        (lambda x: 0 * x, {"initial_liquid_fraction": 0}, 0),
        (lambda x: x - 1.5, {}, 0.5),
        (lambda x: np.maximum(x - 0.9, 0), {}, 1),
    ],
    ids=["a number", "told that it is solid", "one point", "in a layer that cannot melt"],
)
def test_a_start_that_leaves_no_doubt_does_not_warn(initial, told, liquid):
    body = hl.Body([hl.Layer(1, UNIT), hl.Layer(1, TWO_PHASES)])
    result = hl.solve(body, SHUT, SHUT, initial, [0], **told)
    assert result.liquid_fraction == pytest.approx([liquid], abs=5e-3)


@pytest.mark.parametrize("shape", SHAPES)
def test_a_mush_is_handed_on(shape):
    def heated(source):
        return hl.Body([hl.Layer(1, TWO_PHASES, source)], shape), SHUT, SHUT

    first = hl.solve(*heated(lambda x, t: 1 + x), 0, [2])
    second = hl.solve(*heated(1), first, [2, 5])
    x = np.array([0.2, 0.5, 0.8])
    expected = np.array([0.2 * (1 + x), 0.2 * (1 + x) + 0.3])
    assert second.local_liquid_fraction(x) == pytest.approx(expected, abs=0.01)
    gained = np.diff(np.append(first.liquid_fraction, second.liquid_fraction))
    assert gained == pytest.approx([0, 0.3], abs=1e-6)


@pytest.mark.parametrize("m", range(3))
def test_a_core_goes_on_freezing_inside_its_shell(m):
    # With next to no sensible heat, a flux out of the shell freezes a volume in proportion.
    melt = hl.MeltingMaterial(hl.Material(1, 1, 1e-4), hl.Material(3, 1, 1e-4), 0, 1)
    shell = hl.Layer(0.5, hl.Material(2, 1, 1e-4), contact=0.1)
    body, draw = hl.Body([hl.Layer(1, melt), shell], SHAPES[m]), hl.Flux(-1 / (m + 1) / 1.5**m)
    first = hl.solve(body, SHUT, draw, 0, [0.3], initial_liquid_fraction=1)
    second = hl.solve(body, SHUT, draw, first, [0.6])
    assert second.front == pytest.approx([0.4 ** (1 / (m + 1))], rel=5e-3)


def test_times_before_the_restart_are_refused():
    first = hl.solve(WALL, SHUT, SHUT, 0, [1, 10])
    with pytest.raises(hl.InputError, match=r"times.*10"):
        hl.solve(WALL, SHUT, SHUT, first, [5, 20])


@pytest.mark.parametrize(
    "other",
    [
        hl.Body([hl.Layer(1, TWO_PHASES), hl.Layer(1, UNIT)], "sphere", 1),
        hl.Body([hl.Layer(1, TWO_PHASES), hl.Layer(1, UNIT)], "cylinder", 2),
        hl.Body([hl.Layer(1, TWO_PHASES), hl.Layer(0.5, UNIT)], "cylinder", 1),
        hl.Body([hl.Layer(0.5, TWO_PHASES), hl.Layer(1.5, UNIT)], "cylinder", 1),
        hl.Body([hl.Layer(2, TWO_PHASES)], "cylinder", 1),
        hl.Body([hl.Layer(1, UNIT), hl.Layer(1, UNIT)], "cylinder", 1),
        hl.Body([hl.Layer(1, H2O), hl.Layer(1, UNIT)], "cylinder", 1),
        hl.Body([hl.Layer(1, TWO_PHASES), hl.Layer(1, TWO_PHASES)], "cylinder", 1),
    ],
    ids=["shape", "radius", "size", "joint", "layers", "no melt", "another melt", "a new melt"],
)
def test_another_body_is_refused(other):
    body = hl.Body([hl.Layer(1, TWO_PHASES), hl.Layer(1, UNIT)], "cylinder", 1)
    first = hl.solve(body, SHUT, SHUT, -1, [1])
    with pytest.raises(hl.InputError, match=r"initial|body"):
        hl.solve(other, SHUT, SHUT, first, [2])
