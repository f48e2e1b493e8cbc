"""The heat that has crossed a face, and the flux there at the start."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.special import erf

import heatlib as hl
from tests.heatlib.solver_cases import ROUTES, SHAPES, SHUT, SIGMA, WALL


def material(route, k=1, cp=1):
    """Return a material of constant properties, in the form that calls for the route's method."""
    if route == "steps":
        return hl.Material(hl.OfTemperature(lambda T: k + 1e-12 * T), 1, cp)
    plain = hl.Material(k, 1, cp)
    return hl.MeltingMaterial(plain, plain, 5000, 1) if route == "melting" else plain


def level(route, value):
    return hl.Table([0, 1e6], [value, value + 1e-9]) if route == "linear" else value


def two_layers(route, m, contact, generation=0):
    first, second = material(route, 2, 1), material(route, 0.5, 3)
    layers = [hl.Layer(0.4, first, generation), hl.Layer(0.6, second, contact=contact)]
    return hl.Body(layers, SHAPES[m], 0.5 * (m > 0))


@pytest.mark.parametrize("m", range(3))
@pytest.mark.parametrize("route", ROUTES)
@pytest.mark.parametrize("bi", [2, np.inf])
def test_a_quench_draws_out_what_the_series_says(m, route, bi):
    air, times = level(route, 1), np.array([0, 0.02, 0.2, 20])
    face = hl.Convection(bi, air) if bi < np.inf else hl.Temperature(air)
    result = hl.solve(hl.Body([hl.Layer(2, material(route, 2))], SHAPES[m]), SHUT, face, 6, times)
    depth = 2 / (m + 1)  # volume over area: an error of tol in T is one of tol × depth in heat
    exact = -5 * depth * hl.transient.heat_fraction(times / 2, bi, SHAPES[m])
    assert result.heat("outer") == pytest.approx(exact, abs=1e-2 * depth)
    assert result.heat("outer")[0] == 0
    assert result.heat("inner") == pytest.approx(np.zeros(4), abs=1e-9)


@pytest.mark.parametrize(("m", "contact"), [(0, 0.2), (1, 0), (2, 0.2)])
@pytest.mark.parametrize("route", ROUTES)
def test_a_given_flux_adds_up_on_the_area_of_its_own_face(m, contact, route):
    times = np.array([0.1, 2])
    faces = hl.Flux(level(route, 7)), hl.Flux(-3)
    result = hl.solve(two_layers(route, m, contact, generation=5), *faces, 0, times)
    assert result.heat("inner") == pytest.approx(7 * times, abs=1e-2)
    assert result.heat("outer") == pytest.approx(-3 * times, abs=1e-2)


@pytest.mark.parametrize("route", ["constant", "steps", "melting"])
@pytest.mark.parametrize(
    ("flux", "expected"),
    [
        (hl.Table([0, 1, 3], [0, 4, 0]), [0.5, 5, 6]),
        (hl.Table([0, 1, 3], [2, -1, 9], "step"), [1, 1, 0]),
        (hl.Table([0, 0.25], [4, 0], "step", period=1), [1, 2, 3]),
        (lambda t: 3 * t**2, [0.125, 8, 27]),
    ],
    ids=["line", "step", "period", "function"],
)
def test_a_flux_that_varies_adds_up(route, flux, expected):
    result = hl.solve(two_layers(route, 1, 0.2), hl.Flux(flux), SHUT, 0, [0.5, 2, 3])
    capacity = (0.9**2 - 0.5**2) + 3 * (1.5**2 - 0.9**2)  # for each m² of the inner face
    assert result.heat("inner") == pytest.approx(expected, abs=1e-2 * capacity)


@pytest.mark.parametrize(("m", "contact"), [(0, 0), (1, 0.2), (2, 0)])
@pytest.mark.parametrize("route", ROUTES)
def test_heat_passes_through_at_the_steady_rate(m, contact, route):
    body = two_layers(route, m, contact)
    a, joint, b = body.edges

    def resistance(a, b):
        return b - a if m == 0 else np.log(b / a) if m == 1 else 1 / a - 1 / b

    total = resistance(a, joint) / 2 + contact / joint**m + resistance(joint, b) / 0.5 + b**-m / 4
    result = hl.solve(body, hl.Temperature(level(route, 10)), hl.Convection(4, 0), 0, [50, 150])
    assert np.diff(result.heat("inner")) == pytest.approx([1000 / total / a**m], rel=1e-3)
    assert np.diff(result.heat("outer")) == pytest.approx([-1000 / total / b**m], rel=1e-3)


@pytest.mark.parametrize("route", ROUTES)
def test_the_time_lag_of_a_wall_between_two_fixed_faces(route):
    faces = hl.Temperature(level(route, 6)), hl.Temperature(0)
    result = hl.solve(hl.Body([hl.Layer(1, material(route))]), *faces, 0, [3])
    assert result.heat("inner") == pytest.approx([6 * (3 + 1 / 3)], abs=1e-2)
    assert result.heat("outer") == pytest.approx([-6 * (3 - 1 / 6)], abs=1e-2)


@pytest.mark.parametrize("route", ["constant", "steps"])
def test_a_face_whose_temperature_ramps_and_jumps(route):
    body, times = hl.Body([hl.Layer(20, material(route))]), np.array([0.25, 1])
    ramp = hl.solve(body, hl.Temperature(lambda t: 30 * t), SHUT, 0, times, 1e-4)
    assert ramp.heat("inner") == pytest.approx(40 * times**1.5 / np.sqrt(np.pi), abs=2e-3)
    jump = hl.Temperature(hl.Table([0, 0.75, 1], [0, 30, 30], "step"))
    result = hl.solve(body, jump, SHUT, 0, times, 1e-3)
    assert result.heat("inner") == pytest.approx([0, 30 / np.sqrt(np.pi)], abs=2e-2)


@given(
    st.sampled_from(ROUTES[:3]),
    st.integers(0, 2),
    st.sampled_from([0, 0.3]),
    st.floats(-50, 50),
    st.floats(1, 100),
)
@settings(max_examples=12)
def test_the_heat_of_both_faces_and_the_source_is_what_is_stored(route, m, contact, source, h):
    # The source stops, and the body ends at the temperature of both fluids.
    body = two_layers(route, m, contact, hl.Table([0, 1, 200], [source, 0, 0], "step"))
    result = hl.solve(body, hl.Temperature(30), hl.Convection(h, 30), 10, [200], 1e-3)
    first, second = np.diff(np.power(body.edges, m + 1)) / (m + 1)
    taken = result.heat("inner") * body.edges[0] ** m + result.heat("outer") * body.edges[-1] ** m
    capacity = first + 3 * second
    assert taken + source * first == pytest.approx([20 * capacity], abs=1e-3 * capacity)


def test_a_sum_of_laws_gives_what_the_body_loses():
    face = hl.Convection(10, 300) + hl.Radiation(0.8, 300, scale="K")
    ball = hl.Body([hl.Layer(0.03, hl.Material(40, 8000, 500))], "sphere")
    result = hl.solve(ball, SHUT, face, 900, [1e6], 0.1)
    assert result.heat("outer") == pytest.approx([-600 * 4e4], abs=0.1 * 4e4)


def test_ice_gives_up_its_latent_heat():
    ice, water = hl.Material(2.2, 1000, 2050), hl.Material(0.57, 1000, 4200)
    root, times = hl.stefan.neumann_solution(ice, water, 334e3, -10, 0, 4).lam, np.array([1e3, 1e4])
    lake = hl.Body([hl.Layer(1, hl.MeltingMaterial(ice, water, 0, 334e3))])
    result = hl.solve(lake, hl.Temperature(-10), SHUT, 4, times, 0.1)
    exact = -2 * 2.2 * 10 * np.sqrt(times / (np.pi * ice.alpha)) / erf(root)
    assert result.heat("inner") == pytest.approx(exact, rel=5e-3)


@pytest.mark.parametrize("face", ["left", "Inner", 0, None])
def test_a_face_is_inner_or_outer(face):
    with pytest.raises(hl.InputError, match=r"inner.*outer"):
        hl.solve(WALL, SHUT, SHUT, 0, [1]).heat(face)


# Each face, with the flux that it sends into a surface at 30 °C at t = 0.
GLOW = 0.5 * SIGMA * (313.15**4 - 303.15**4)
LAWS = {
    "insulated": (SHUT, 0),
    "flux": (hl.Flux(45), 45),
    "function": (hl.Flux(lambda t: 45 - 100 * t), 45),
    "table": (hl.Flux(hl.Table([0, 1], [-45, 0])), -45),
    "convection": (hl.Convection(4, 20), -40),
    "h(T)": (hl.Convection(hl.OfTemperature(lambda T: T / 10), 20), -30),
    "radiation": (hl.Radiation(0.5, 40, scale="C"), GLOW),
    "sum": (hl.Flux(45) + hl.Convection(4, 20) + hl.Radiation(0.5, 40, scale="C"), 5 + GLOW),
    "hotter": (hl.Temperature(31), np.inf),
    "colder": (hl.Temperature(29), -np.inf),
    "the same": (hl.Temperature(30), 0),
}


@pytest.mark.parametrize("kind", LAWS)
@pytest.mark.parametrize(
    ("route", "m", "times"),
    [
        ("constant", 0, [0, 0.01]),
        ("constant", 1, [0]),
        ("steps", 2, [0, 0.01]),
        ("melting", 0, [0]),
    ],
)
def test_the_flux_at_the_start_is_the_law_of_the_face(kind, route, m, times):
    body, (face, inflow) = two_layers(route, m, 0.1), LAWS[kind]
    result = hl.solve(body, face, face, 30, times, 0.1)
    x = [body.edges[0], body.edges[0] + 0.5, body.edges[-1]]
    assert result.flux(x)[0] == pytest.approx([inflow, 0, -inflow], abs=1e-6)
    assert np.isfinite(result.flux(x)[1:]).all()


def test_the_flux_at_the_start_of_a_profile():
    # The faces follow their laws at their own temperatures, and the inside follows the slope.
    result = hl.solve(WALL, hl.Convection(2, 0), hl.Convection(3, 0), lambda x: 10 + 5 * x, [0, 1])
    assert result.flux([0, 0.5, 1])[0] == pytest.approx([-20, -5, 45])
    held = hl.solve(WALL, hl.Temperature(10), hl.Temperature(10), lambda x: 10 + 5 * x, [0, 1])
    assert held.flux([0, 0.5, 1])[0] == pytest.approx([-5, -5, np.inf])


@pytest.mark.parametrize("route", ROUTES)
def test_the_flux_at_a_restart_is_the_new_law_on_the_earlier_clock(route):
    body = hl.Body([hl.Layer(1, material(route))])
    first = hl.solve(body, hl.Temperature(level(route, 10)), hl.Temperature(0), 0, [5])
    second = hl.solve(body, hl.Flux(lambda t: 3 * t), hl.Convection(2, 4), first, [5, 5.1])
    assert second.flux([0, 1])[0] == pytest.approx([15, -8], abs=2e-2)
    held = hl.solve(body, hl.Temperature(10), hl.Temperature(3), first, [5, 5.1])
    assert held.flux([0, 1])[0] == pytest.approx([10, -np.inf], rel=1e-2)
