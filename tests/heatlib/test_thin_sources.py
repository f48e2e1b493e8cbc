"""Heat that is generated in a skin far thinner than its layer, as when light is absorbed."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import quad
from scipy.special import erfcx

import heatlib as hl
from tests.heatlib.solver_cases import SHAPES, assert_meets, resistance

UNIT, SILICON = hl.Material(1, 1, 1), hl.Material(150, 2330, 700)
SHUT, COLD, SINK = hl.Insulated(), hl.Temperature(0), hl.Temperature(20)
# Too faint to change a temperature, but the problem is not linear, so it needs time steps.
FAINT = hl.Radiation(1e-12, 20, scale="C")


def wafer(material=SILICON, exp=np.exp):
    """Return 1 mm of silicon, which absorbs 1e7 W/m² in its first 10 nm."""
    return hl.Body([hl.Layer(1e-3, material, lambda x, t: 1e15 * exp(-x / 1e-8))])


def skin(at, depth):
    """Return a source that gives 100 W/m² on each side of ``at``."""
    return lambda x, t: 100 / depth * np.exp(-abs(x - at) / depth)


def surface_rise(t, flux=1e7, depth=1e-8):
    """Return the exact rise at the shut face of thick silicon that absorbs the flux."""
    reach = np.sqrt(SILICON.alpha * np.maximum(t, 0))
    return flux / 150 * (2 * reach / np.sqrt(np.pi) - depth + depth * erfcx(reach / depth))


@pytest.mark.parametrize("exp", [np.exp, math.exp])
def test_a_steady_wafer(exp):
    state, x = hl.steady(wafer(exp=exp), SHUT, SINK), np.array([0, 1e-8, 1e-7, 5e-4])
    assert state.temperature(0) == pytest.approx(86.666, abs=1e-6)
    exact = 20 + 1e7 / 150 * (1e-3 - x - 1e-8 * np.exp(-x / 1e-8))
    assert state.temperature(x) == pytest.approx(exact, abs=1e-6)
    assert state.flux(x) == pytest.approx(-1e7 * np.expm1(-x / 1e-8), abs=1)


@pytest.mark.parametrize("front", [SHUT, FAINT], ids=["linear", "steps"])
def test_a_wafer_warms_and_settles(front):
    result = hl.solve(wafer(), front, SINK, 20, [1e-4, 1])
    assert_meets(result, 0, [20 + surface_rise(1e-4), 86.666], 1e-2)


def test_the_skin_itself_is_resolved_before_the_heat_leaves_it():
    times = np.array([1e-13, 1e-12, 1e-10, 1e-6])
    result = hl.solve(wafer(), SHUT, SINK, 20, times, 1e-6)
    assert_meets(result, 0, 20 + surface_rise(times), 1e-6)


@pytest.mark.parametrize("front", [SHUT, FAINT], ids=["linear", "steps"])
def test_a_pulse_of_light(front):
    def light(x, t):
        return 1e17 * np.exp(-x / 1e-8) * ((t > 1e-6) & (t < 2e-6))

    times = np.array([1.5e-6, 1e-5])
    result = hl.solve(hl.Body([hl.Layer(1e-3, SILICON, light)]), front, SINK, 20, times)
    exact = 20 + surface_rise(times - 1e-6, 1e9) - surface_rise(times - 2e-6, 1e9)
    assert_meets(result, 0, exact, 1e-2)


def test_a_wafer_whose_conductivity_varies():
    # With k = 150 exp(−(T − 20)/300), Kirchhoff's U is the rise that a constant k gives.
    k = hl.OfTemperature(lambda T: 150 * np.exp(-(T - 20) / 300))
    body, exact = wafer(hl.Material(k, 2330, 700)), 20 - 300 * np.log(1 - 66.666 / 300)
    assert hl.steady(body, SHUT, SINK).temperature(0) == pytest.approx(exact, abs=1e-5)
    assert_meets(hl.solve(body, SHUT, SINK, 20, [1]), 0, exact, 1e-2)


def lit(m, layer, side, depth, contact):
    """Return two layers with a skin at one edge of one, and T on the shut inner face."""
    edges = 1.0 * (m > 0) + np.array([0, 1, 2])
    at, inwards, k = edges[layer + side], 1 - 2 * side, (2, 0.5)

    def to_the_sink(r):
        if layer == 1:
            return resistance(m, r, edges[2]) / k[1]
        beyond = contact / edges[1] ** m + resistance(m, edges[1], edges[2]) / k[1]
        return resistance(m, r, edges[1]) / k[0] + beyond

    def share(z):
        r = at + inwards * depth * z
        return 100 * np.exp(-z) * r**m * to_the_sink(r)

    layers = [
        hl.Layer(1, hl.Material(k[i], 1, 1), skin(at, depth) if i == layer else 0, contact * i)
        for i in range(2)
    ]
    return hl.Body(layers, SHAPES[m], edges[0]), quad(share, 0, 40)[0]


skins = st.tuples(
    st.integers(0, 2),
    st.integers(0, 1),
    st.integers(0, 1),
    st.floats(-7, -2).map(lambda exponent: 10.0**exponent),
    st.sampled_from([0, 0.3]),
)


@given(skins)
@settings(max_examples=20)
def test_a_steady_skin_at_any_face_or_joint(case):
    body, exact = lit(*case)
    assert hl.steady(body, SHUT, COLD).temperature(body.edges[0]) == pytest.approx(exact, abs=1e-5)


@pytest.mark.parametrize("case", [(0, 1, 0, 1e-7, 0.3), (1, 0, 0, 1e-6, 0), (2, 0, 1, 1e-6, 0.3)])
def test_a_body_settles_under_a_skin_at_a_face_or_a_joint(case):
    body, exact = lit(*case)
    assert_meets(hl.solve(body, SHUT, COLD, 0, [500], 1e-3), body.edges[0], exact, 1e-3)


def test_a_skin_on_a_solid_ball_gives_all_its_heat():
    body = hl.Body([hl.Layer(1, UNIT, skin(1, 1e-6))], "sphere")
    flux, air = 100 * (1 - 2e-6), hl.Convection(5, 0)
    assert hl.steady(body, SHUT, air).temperature(1) == pytest.approx(flux / 5, rel=1e-8)
    times = np.array([0.01, 0.3])
    exact = flux / 5 * (1 - hl.transient.theta(0.5, times, 5, "sphere"))
    assert_meets(hl.solve(body, SHUT, air, 0, times, 1e-3), 0.5, exact, 1e-3)


@pytest.mark.parametrize(
    "source",
    [
        lambda x, t: 1e8 if x < 1e-6 else 0,
        lambda x, t: 1e8 * x / 1e-6 * np.exp(-x / 1e-6),
        lambda x, t: 5e7 * np.exp(-x / 1e-6) + 100,
        lambda x, t: 1e6 / 0.6283 / np.sqrt(np.pi) * np.exp(-(((x - 0.3717) / 1e-4) ** 2)),
    ],
    ids=["box", "zero at the face", "on a background", "in the middle"],
)
def test_a_thin_source_of_any_form(source):
    # Each has ∫ q̇ (1 − x) dx = 100, which is T at the shut face.
    body = hl.Body([hl.Layer(1, UNIT, source)])
    assert hl.steady(body, SHUT, COLD).temperature(0) == pytest.approx(100, abs=1e-3)
    assert_meets(hl.solve(body, SHUT, COLD, 0, [50]), 0, 100, 1e-2)


def test_a_skin_melts_what_its_heat_can():
    melt = hl.MeltingMaterial(hl.Material(1e3, 1, 1e-3), hl.Material(3e3, 1, 1e-3), 0, 1)
    result = hl.solve(hl.Body([hl.Layer(1, melt, skin(0, 1e-6))]), SHUT, SHUT, 0, [4e-3], 0.5)
    assert result.front == pytest.approx([0.4], rel=5e-3)


@pytest.mark.parametrize("back", [SHUT, FAINT], ids=["linear", "steps"])
def test_a_thin_hot_skin_at_the_start_keeps_its_heat(back):
    times, body = np.array([1e-10, 1e-6]), hl.Body([hl.Layer(1, UNIT)])
    result = hl.solve(body, SHUT, back, lambda x: 1e3 * np.exp(-x / 1e-6), times)
    assert_meets(result, 0, 1e3 * erfcx(np.sqrt(times) / 1e-6), 1e-2)
