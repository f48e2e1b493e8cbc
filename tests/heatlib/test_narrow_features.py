"""What is narrow in temperature or brief in time must not fall between two steps or two looks."""

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.optimize import brentq
from scipy.special import erfc

import heatlib as hl

SHUT = hl.Insulated()
BRICK = hl.Material(1, 2000, 1000)


def test_a_peak_in_h_is_not_stepped_over():
    h = hl.OfTemperature([0, 295, 300, 305, 700], [20, 20, 2000, 20, 20])
    plate = hl.Body([hl.Layer(0.002, hl.Material(2e5, 2700, 900))])

    def clock(end):
        return quad(lambda t: 4860 / (h(t) * (t - 20)), end, 600, points=[295, 300, 305])[0]

    result = hl.solve(plate, SHUT, hl.Convection(h, 20), 600, [clock(180)])
    assert result.temperature(0) == pytest.approx(180, abs=0.01)


def test_a_reaction_is_not_stepped_over():
    def made(t):
        return 1e5 + 1e6 * np.exp(-(((t - 150) / 2) ** 2))

    end = quad(lambda t: 2e6 / made(t), 20, 320, points=[140, 150, 160])[0]
    result = hl.solve(
        hl.Body([hl.Layer(0.02, BRICK, hl.OfTemperature(made))]), SHUT, SHUT, 20, [end]
    )
    assert result.temperature(0) == pytest.approx(320, abs=0.01)


def test_a_body_stalls_where_its_flux_dips_to_zero():
    flux = hl.Flux(hl.OfTemperature([0, 145, 150, 155, 2000], [1e3, 1e3, -500, 1e3, 1e3]))
    plate = hl.Body([hl.Layer(0.002, hl.Material(200, 2700, 900))])
    result = hl.solve(plate, SHUT, flux, 20, [3000])
    assert result.temperature(0) == pytest.approx(145 + 5 * 1000 / 1500, abs=0.01)


@pytest.mark.parametrize("end", [1e4, 1e6])
@pytest.mark.parametrize(
    "material", [BRICK, hl.MeltingMaterial(BRICK, BRICK, 1e4, 1)], ids=["modes", "cells"]
)
def test_until_finds_a_crossing_just_after_a_pulse(end, material):
    def rise(t):  # at 5 mm in a deep solid, under a constant flux
        reach = np.sqrt(BRICK.alpha * t)
        eta = 0.005 / (2 * reach)
        return 2e5 * reach * (np.exp(-(eta**2)) / np.sqrt(np.pi) - eta * erfc(eta))

    pulse = hl.Flux(hl.Table([0, 5000, 5010, end], [0, 1e5, 0, 0], "step"))
    body = hl.Body([hl.Layer(0.1, material)])
    result = hl.solve(body, pulse, SHUT, 20, [end], 0.1, until=(0.005, 55))
    moment = brentq(lambda t: rise(t) - rise(t - 10) - 35, 11, 25)
    assert result.reached
    assert result.times - 5000 == pytest.approx([moment], abs=0.1 / 2)  # T rises by over 2 K/s.


@pytest.mark.parametrize("tol", [0.3, 0.05])
def test_a_narrow_peak_in_cp_is_a_front(tol):
    solid = hl.Material(0.2, 800, 2000)
    cp = hl.OfTemperature(lambda t: 2000 + 2e7 * (abs(t - 28) < 0.005))
    body, times = hl.Body([hl.Layer(0.2, hl.Material(0.2, 800, cp))]), np.array([600, 3600])
    result = hl.solve(body, hl.Temperature(50), SHUT, 20, times, tol)
    exact, x = hl.stefan.neumann_solution(solid, solid, 2e5, 50, 28, 20), np.linspace(0, 0.05, 999)
    assert abs(result.temperature(x) - exact.temperature(x, times[:, None])).max() <= tol
    assert result.energy_error <= 1e-8


def test_a_wave_into_a_cold_insulator_stays_between_its_bounds():
    crystal = hl.Material(hl.OfTemperature(lambda t: 0.02 * t**3), 2500, 1)
    result = hl.solve(hl.Body([hl.Layer(0.05, crystal)]), hl.Temperature(20), SHUT, 1, [0.005], 1)
    found = result.temperature(np.linspace(0, 0.05, 2000))
    assert found.min() >= 1 - 1e-6
    assert found.max() <= 20 + 1e-6


@pytest.mark.parametrize(
    ("outer", "words"), [(-5, "no single steady state"), (0, "do not balance")]
)
def test_a_varying_k_does_not_tie_a_body_to_a_temperature(outer, words):
    body = hl.Body([hl.Layer(1, hl.Material(hl.OfTemperature(lambda t: 1 + t**2), 1, 1))])
    with pytest.raises(hl.InputError, match=words):
        hl.steady(body, hl.Flux(5), hl.Flux(outer))


def test_only_the_slow_modes_remember_a_long_irregular_table():
    times = np.cumsum(np.random.default_rng(0).exponential(30, 30_000))
    flux = hl.Table(times - times[0], 100 * np.cos(times))
    result = hl.solve(hl.Body([hl.Layer(0.02, BRICK)]), hl.Flux(flux), SHUT, 0, flux.times[-1:])
    given, x = np.trapezoid(flux.values, flux.times), np.linspace(0, 0.02, 2001)
    assert result.heat("inner") == pytest.approx(given, rel=1e-9)
    assert np.trapezoid(result.temperature(x)[0], x) / 0.02 == pytest.approx(given / 4e4, abs=0.01)


@pytest.mark.parametrize("width", [1, 0.1, 0.01])
@pytest.mark.parametrize("tol", [1, 0.01])
def test_a_peak_in_cp_holds_all_its_heat_whatever_tol_is(width, tol):
    cp = hl.OfTemperature(lambda t: 1 + 100 / width * (abs(t - 10) < width / 2))
    body = hl.Body([hl.Layer(1, hl.Material(1, 1, cp), generation=1)])
    assert hl.solve(body, SHUT, SHUT, 0, [120], tol).temperature(0) == pytest.approx(20, abs=tol)
