import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

import heatlib as hl

SHAPES = ("wall", "cylinder", "sphere")
SHUT = hl.Insulated()
ICE, WATER = hl.Material(2.2, 1000, 2050), hl.Material(0.57, 1000, 4200)
H2O = hl.MeltingMaterial(ICE, WATER, 0, 334e3)
# Its sensible heat is next to nothing, so its temperatures are quasi-steady.
LATENT_ONLY = hl.MeltingMaterial(hl.Material(1, 1, 1e-4), hl.Material(3, 1, 1e-4), 0, 1)
TWO_PHASES = hl.MeltingMaterial(hl.Material(1, 1, 1), hl.Material(0.5, 1, 2), 0, 10)


@pytest.mark.parametrize(
    ("near", "far", "wall", "initial"),
    [(ICE, WATER, -10, 4), (WATER, ICE, 8, -3), (WATER, ICE, 5, 0), (ICE, WATER, -0.02, 0.01)],
    ids=["freezing", "melting", "one phase", "small St"],
)
def test_the_defaults_follow_neumann(near, far, wall, initial):
    exact, times = hl.stefan.neumann_solution(near, far, 334e3, wall, 0, initial), [3600, 86400]
    result = hl.solve(hl.Body([hl.Layer(3, H2O)]), hl.Temperature(wall), SHUT, initial, times)
    assert result.front == pytest.approx(exact.front(times), rel=5e-3)
    assert result.mush == pytest.approx(np.c_[result.front, result.front])
    x = np.geomspace(1e-5, 3, 2000)
    assert abs(result.temperature(x) - exact.temperature(x, np.c_[times])).max() <= 1e-2
    assert result.flux(0) == pytest.approx(
        near.k * (wall - exact.temperature(1e-6, times)) / 1e-6, rel=0.01
    )
    assert result.energy_error <= 1e-8


@given(st.floats(-3, 1.5), st.floats(0, 2), st.floats(-1, 1), st.floats(-0.5, 0.5))
@example(0, 1, 0, 0)
@example(0, 1.5, 0, 0.25)
@settings(max_examples=30)
def test_front_tol_holds_whatever_tol_is(log_st, far_drop, log_k, log_c):
    near, far = hl.Material(1, 1, 1), hl.Material(10**log_k, 1, 10**log_c)
    exact = hl.stefan.neumann_solution(near, far, 10**-log_st, 1, 0, -far_drop)
    body = hl.Body([hl.Layer(60, hl.MeltingMaterial(far, near, 0, 10**-log_st))])
    result = hl.solve(body, hl.Temperature(1), SHUT, -far_drop, [0.3, 1], tol=10)
    assert result.front == pytest.approx(exact.front([0.3, 1]), rel=5e-3)


@pytest.mark.parametrize("m", range(3))
def test_each_shape_freezes_through_a_shell_and_a_film(m):
    # A core of radius 1, a contact, a shell out to 1.5, and then the film: resistances in series.
    shell = hl.Layer(0.5, hl.Material(2, 1, 1e-4), contact=0.1)

    def resistance(a, b):
        return [b - a, np.log(b / a), 1 / a - 1 / b][m]

    outside = 0.1 + resistance(1, 1.5) / 2 + 1 / (4 * 1.5**m)
    radii = [0.8, 0.4]
    clock = solve_ivp(
        lambda r, t: -(r**m) * (resistance(r, 1) + outside), (1, 0.4), [0], t_eval=radii, rtol=1e-9
    )
    body = hl.Body([hl.Layer(1, LATENT_ONLY), shell], SHAPES[m])
    result = hl.solve(body, SHUT, hl.Convection(4, -1), 0, clock.y[0], initial_liquid_fraction=1)
    assert 1 - result.liquid_fraction == pytest.approx(1 - np.power(radii, m + 1), rel=5e-3)
    assert result.front == pytest.approx(radii, abs=5e-3)
    assert result.energy_error <= 1e-8


def test_a_radiating_face_freezes_a_melt():
    def loss(depth):
        face = brentq(lambda t: (300 - t) / depth - 5.670374419e-8 * t**4, 0, 300)
        return (300 - face) / depth

    melt = hl.MeltingMaterial(LATENT_ONLY.solid, LATENT_ONLY.liquid, 300, 1e3)
    end = solve_ivp(lambda s, t: 1e3 / loss(s), (1e-9, 0.5), [0], rtol=1e-8).y[0, -1]
    space = hl.Radiation(1, 0, scale="K")
    body = hl.Body([hl.Layer(1, melt)])
    result = hl.solve(body, space, SHUT, 300, [end], 1, initial_liquid_fraction=1)
    assert result.front == pytest.approx(0.5, rel=5e-3)
    assert result.energy_error <= 1e-8


def test_a_face_that_varies_melts_by_its_degree_days():
    times = np.array([0.05, 0.3])
    result = hl.solve(
        hl.Body([hl.Layer(1, LATENT_ONLY)]), hl.Temperature(lambda t: 2 * t), SHUT, 0, times
    )
    assert result.front == pytest.approx(np.sqrt(2 * 3 * times**2), rel=5e-3)


@pytest.mark.parametrize("shape", SHAPES)
def test_uniform_heating_makes_a_mush(shape):
    body = hl.Body([hl.Layer(1, TWO_PHASES, generation=1)], shape)
    result = hl.solve(body, SHUT, SHUT, -2, [1, 6, 1e3])
    assert result.temperature(0.5) == pytest.approx([-1, 0, (1e3 - 12) / 2], abs=1e-6)
    assert result.local_liquid_fraction([0, 1]) == pytest.approx(np.c_[[0, 0.4, 1]] * [1, 1])
    assert result.mush[1] == pytest.approx([0, 1])


@pytest.mark.parametrize(("heat", "end", "liquid"), [(6, 0, 0.4), (20, 4, 1), (-3, -5, 0)])
def test_no_step_jumps_over_the_latent_heat(heat, end, liquid):
    pulse = hl.Flux(lambda t: heat * ((t > 30) & (t < 31)))
    result = hl.solve(hl.Body([hl.Layer(1, TWO_PHASES)]), pulse, SHUT, -2, [1e3], 0.1)
    assert result.temperature([0, 1])[0] == pytest.approx([end, end], abs=1e-6)
    assert result.liquid_fraction == pytest.approx(liquid, abs=1e-7)
    assert result.energy_error <= 1e-8


@pytest.mark.parametrize("given", [{}, {"initial_liquid_fraction": 0.3}])
def test_at_its_melting_point_a_body_is_solid_unless_told(given):
    result = hl.solve(hl.Body([hl.Layer(1, H2O)]), SHUT, SHUT, 0, [0, 10], **given)
    assert result.liquid_fraction == pytest.approx(given.get("initial_liquid_fraction", 0))


def test_two_materials_settle_to_the_steady_state():
    other = hl.MeltingMaterial(hl.Material(3, 2, 1), hl.Material(1, 2, 1), -4, 5)
    body = hl.Body([hl.Layer(1, TWO_PHASES), hl.Layer(2, other, contact=0.2)], "sphere", 0.5)
    faces, x = (hl.Temperature(9), hl.Convection(5, -5)), np.linspace(0.5, 3.5, 200)
    result = hl.solve(body, *faces, -5, [1e4], 0.05)
    assert result.temperature(x)[0] == pytest.approx(
        hl.steady(body, *faces).temperature(x), abs=0.05
    )
    assert result.energy_error <= 1e-8


def test_with_next_to_no_latent_heat_it_is_plain_conduction():
    unit, x = hl.Material(1, 1, 1), np.linspace(0, 1, 50)
    body = hl.Body([hl.Layer(1, hl.MeltingMaterial(unit, unit, 0, 1e-9), generation=8)])
    result = hl.solve(body, SHUT, hl.Temperature(-1), -1, [0.3])
    exact = hl.welding.before_melting(x, 0.3, 8)
    assert result.temperature(x)[0] == pytest.approx(exact, abs=1e-2)


def test_refusals():
    with pytest.raises(hl.InputError, match="one density, because a change of volume"):
        hl.MeltingMaterial(hl.Material(2.2, 917, 2050), WATER, 0, 334e3)
    for name, value in [("initial_liquid_fraction", 1.5), ("front_tol", 0)]:
        with pytest.raises(hl.InputError, match=f"^{name} = "):
            hl.solve(hl.Body([hl.Layer(1, H2O)]), SHUT, SHUT, 0, [1], **{name: value})
