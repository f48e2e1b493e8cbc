"""Functions that the user may mean in one way, and that the solver would read in another."""

import functools
import math

import numpy as np
import pytest
from scipy.interpolate import CubicSpline

import heatlib as hl
from tests.heatlib.solver_cases import SHUT, UNIT, WALL

PLACES = {
    "temperature": hl.Temperature,
    "flux": hl.Flux,
    "h": lambda f: hl.Convection(f, 20),
    "t_inf": lambda f: hl.Convection(5, f),
    "emissivity": lambda f: hl.Radiation(f, 300, scale="K"),
    "t_surr": lambda f: hl.Radiation(0.5, f, scale="K"),
}


def scaled(factor, T):
    return factor * T


def two(t):
    return 2 + 0 * t


class Fit:
    def __call__(self, temperature):
        return 0.5

    def at(self, T):
        return 0.5


@pytest.mark.parametrize("place", PLACES)
def test_every_value_of_a_face_warns_once_at_the_line_that_made_it(place):
    with pytest.warns(hl.ValidityWarning, match="OfTemperature") as caught:
        PLACES[place](lambda T: 0.5)
    assert [warning.filename for warning in caught] == [__file__]


@pytest.mark.parametrize(
    "function",
    [
        lambda Ts: 1,
        lambda T_s: 1,
        lambda Tw: 1,
        lambda T_wall: 1,
        lambda temp: 1,
        lambda Temp: 1,
        lambda temperature: 1,
        lambda surface_temperature: 1,
        lambda theta: 1,
        lambda t_surface: 1,
        lambda dT: 1,
        lambda delta_T: 1,
        lambda T, factor=2: 1,
        functools.partial(scaled, 2),
        functools.cache(lambda T: 1),
        Fit(),
        Fit().at,
    ],
)
def test_any_name_like_a_temperature_warns(function):
    with pytest.warns(hl.ValidityWarning, match="OfTemperature"):
        hl.Flux(function)


@pytest.mark.parametrize(
    "function",
    [
        two,
        lambda time: 2,
        lambda Time: 2,
        lambda tau: 2,
        lambda s: 2,
        lambda seconds: 2,
        lambda _: 2,
        lambda t, power=2: power,
        lambda t, T=2: T,
        lambda t, *, T=2: T,
        lambda *arguments: 2,
        functools.partial(lambda t, T: T, T=2),
        functools.partial(np.interp, xp=[0, 9], fp=[2, 2]),
        np.vectorize(two),
        np.polynomial.Polynomial([2]),
        np.poly1d([2]),
        CubicSpline([0, 9], [2, 2]),
    ],
)
def test_a_function_of_time_passes_in_silence(function):
    result = hl.solve(WALL, hl.Flux(function), SHUT, 0, [3])
    assert result.temperature(0) == pytest.approx([6 + 2 / 3], abs=1e-2)


@pytest.mark.parametrize("sine", [np.sin, math.sin])
def test_so_does_one_that_is_built_in(sine):
    result = hl.solve(WALL, hl.Flux(sine), SHUT, 0, [np.pi])
    assert result.heat("inner") == pytest.approx([2], abs=1e-2)


def test_a_misread_face_still_runs_as_a_function_of_time():
    def law(T):
        return 1.31 * abs(T - 20) ** (1 / 3)

    sheet = hl.Body([hl.Layer(0.005, hl.Material(45, 7800, 470))])
    with pytest.warns(hl.ValidityWarning, match="OfTemperature"):
        misread = hl.Convection(law, 20)
    exposure = 1.31 * 0.75 * (20 ** (4 / 3) + 3580 ** (4 / 3))  # ∫ h dt
    result = hl.solve(sheet, SHUT, misread + hl.Flux(0), 300, [3600])
    lump = 20 + 280 * np.exp(-exposure / (0.005 * 7800 * 470))
    assert result.temperature(0) == pytest.approx([lump], abs=0.05)
    meant = hl.solve(sheet, SHUT, hl.Convection(hl.OfTemperature(law), 20), 300, [3600])
    assert meant.temperature(0) == pytest.approx([93.62], abs=0.05)


@pytest.mark.parametrize(
    "source", [lambda x, T: 2 * T, lambda r, temp: 2 * temp, lambda x, theta, q=2: q * theta]
)
def test_a_misread_source_warns_and_still_runs_as_a_function_of_time(source):
    with pytest.warns(hl.ValidityWarning, match="OfTemperature") as caught:
        layer = hl.Layer(1, UNIT, source)
    assert [warning.filename for warning in caught] == [__file__]
    result = hl.solve(hl.Body([layer]), SHUT, SHUT, 0, [3])
    assert result.temperature(0.5) == pytest.approx([9], abs=1e-2)


@pytest.mark.parametrize(
    "source",
    [
        lambda x, t: 2 * t,
        lambda r, time: 2 * time,
        lambda x, t, T=2: T * t,
        lambda *place_and_time: 2 * place_and_time[1],
    ],
)
def test_a_source_of_place_and_time_passes_in_silence(source):
    result = hl.solve(hl.Body([hl.Layer(1, UNIT, source)]), SHUT, SHUT, 0, [3])
    assert result.temperature(0.5) == pytest.approx([9], abs=1e-2)


def test_inside_of_temperature_any_name_is_a_temperature():
    body = hl.Body([hl.Layer(1, UNIT, hl.OfTemperature(lambda t: -t))])
    result = hl.solve(body, SHUT, SHUT, 10, [1])
    assert result.temperature(0.5) == pytest.approx([10 / np.e], abs=1e-2)


@pytest.mark.parametrize("place", PLACES)
@pytest.mark.parametrize("function", [lambda t, T: 0.5, lambda T, t: 0.5, scaled])
def test_a_face_of_two_arguments_is_refused(place, function):
    with pytest.raises(hl.InputError, match="OfTemperature"):
        PLACES[place](function)


@pytest.mark.parametrize("source", [lambda T: 1, lambda x, t, T: 1, Fit(), Fit().at])
def test_a_source_of_one_argument_or_three_is_refused(source):
    with pytest.raises(hl.InputError, match="OfTemperature"):
        hl.Layer(1, UNIT, source)


@pytest.mark.parametrize("name", ["k", "cp"])
@pytest.mark.parametrize(
    "value",
    [
        lambda T: 50 - T / 30,
        hl.Table([20, 800], [54, 27]),
        [(20, 54), (800, 27)],
        ((20, 54), (400, 40), (800, 27)),
        np.array([[20, 54], [800, 27]]),
        [(-20, 54), (0, 53)],
        {20: 54, 800: 27},
    ],
    ids=["function", "table", "pairs", "tuples", "array", "below zero", "dict"],
)
def test_a_property_that_varies_points_to_of_temperature(name, value):
    with pytest.raises(hl.InputError, match=rf"\b{name}\b.*OfTemperature"):
        hl.Material(**{"k": 1, "rho": 1, "cp": 1} | {name: value})


@pytest.mark.parametrize("where", ["face", "source"])
def test_a_function_with_too_many_corners_points_to_a_table(where):
    rows = np.linspace(0, 1, 50_001)
    values = np.random.default_rng(2).normal(0, 100, rows.size)
    source = (lambda x, t: np.interp(t, rows, values) + 0 * x) if where == "source" else 0
    face = hl.Flux(lambda t: np.interp(t, rows, values)) if where == "face" else SHUT
    with pytest.raises(hl.InputError, match="Table"):
        hl.solve(hl.Body([hl.Layer(1, UNIT, source)]), face, SHUT, 0, [1])
