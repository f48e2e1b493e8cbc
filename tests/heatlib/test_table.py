"""Measured data: hl.Table, and the same data given as a plain function."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import solve_ivp
from scipy.special import erf, ive, kve

import heatlib as hl
from tests.heatlib.solver_cases import SHAPES, SHUT, SIGMA, UNIT, WALL, assert_meets

HOUR, DAY = 3600.0, 86400.0
HOUSE = hl.Body(
    [
        hl.Layer(thickness, hl.Material(k, rho, 1000))
        for thickness, k, rho in [(0.013, 0.25, 900), (0.1, 0.04, 30), (0.1, 0.77, 1400)]
    ]
)
ROOM, OUTSIDE = hl.Convection(7.7, 20), HOUSE.edges[-1]
FILMS = [(1, 1 / 7.7), (1, 1 / 25)]
# Too faint to change a temperature, but the problem is not linear, so it needs time steps.
FAINT = hl.Radiation(1e-12, 0, scale="C")


def waves(body, i, s, r):
    """Return T and q″ at r, for the two solutions of the transformed equation in layer i."""
    material, (a, b) = body.layers[i].material, body.edges[i : i + 2]
    p = np.sqrt(s / material.alpha)
    up, down = np.exp(p * (r - b)), np.exp(p * (a - r))
    if body.shape == "wall":
        values, slopes = [up, down], [p * up, -p * down]
    elif body.shape == "sphere":
        values, slopes = [up / r, down / r], [(p - 1 / r) * up / r, -(p + 1 / r) * down / r]
    else:
        values = [ive(0, p * r) * abs(up), kve(0, p * r) * down]
        slopes = [p * ive(1, p * r) * abs(up), -p * kve(1, p * r) * down]
    return np.stack(values, -1), -material.k * np.stack(slopes, -1)


def response(body, laws, driven, x, t, power):
    """Return T(t, x) in a wall or a hollow body after a unit step (power 1) or ramp (power 2).

    Each face obeys a T + b q″ = its data, with (a, b) from ``laws`` and q″ inwards. ``driven`` is
    "inner", "outer", or "source" for the first layer's generation. Talbot's rule inverts it.
    """
    angle = np.pi * (np.arange(14) + 0.5) / 14
    s = 28 / t[:, None] * (0.5017 * angle / np.tan(0.6407 * angle) - 0.6122 + 0.2645j * angle)
    ds = 0.5017 * (1 / np.tan(0.6407 * angle) - 0.6407 * angle / np.sin(0.6407 * angle) ** 2)
    n, first = len(body.layers), body.layers[0].material
    uniform = (driven == "source") / (first.rho * first.cp * s)
    matrix, data = np.zeros((*s.shape, 2 * n, 2 * n), complex), np.zeros((*s.shape, 2 * n), complex)

    value, flux = waves(body, 0, s, body.edges[0])
    matrix[..., 0, :2] = laws[0][0] * value + laws[0][1] * flux
    value, flux = waves(body, n - 1, s, body.edges[-1])
    matrix[..., -1, -2:] = laws[1][0] * value - laws[1][1] * flux
    for i in range(1, n):
        (value, flux), after = (
            waves(body, i - 1, s, body.edges[i]),
            waves(body, i, s, body.edges[i]),
        )
        dropped = value - body.layers[i].contact * flux
        matrix[..., 2 * i - 1, 2 * i - 2 : 2 * i + 2] = np.concatenate([dropped, -after[0]], -1)
        matrix[..., 2 * i, 2 * i - 2 : 2 * i + 2] = np.concatenate([flux, -after[1]], -1)
    data[..., 0] = (driven == "inner") - laws[0][0] * uniform
    data[..., 1] -= uniform
    data[..., -1] += driven == "outer"
    weights = np.linalg.solve(matrix, data[..., None])[..., 0]

    columns = []
    for r in x:
        i = np.searchsorted(body.edges[1:-1], r)
        value = (waves(body, i, s, r)[0] * weights[..., 2 * i : 2 * i + 2]).sum(-1)
        value += uniform * (i == 0)
        columns.append(
            2 / t * (np.exp(s * t[:, None]) * value / s**power * (ds + 0.2645j)).imag.sum(1)
        )
    return np.transpose(columns)


def duhamel(body, laws, driven, x, times, rows, values, between="line"):
    """Add up the steps and the ramps of which data that start at t = 0 are made."""

    def total(starts, sizes, power):
        since = np.subtract.outer(times, starts)
        each = np.zeros((*since.shape, len(x)))
        each[since > 0] = response(body, laws, driven, x, since[since > 0], power)
        return np.einsum("tsx,s->tx", each, sizes)

    if between == "step":
        return total(rows, np.diff(values, prepend=0), 1)
    bends = np.diff(np.diff(values) / np.diff(rows), prepend=0)
    return total(rows[:1], values[:1], 1) + total(rows[:-1], bends, 2)


def house_by_the_hour(air, x):
    """Convolve hourly air, which starts at 20 °C, with the response to one hour's triangle."""
    ramp = response(HOUSE, FILMS, "outer", x, HOUR * np.arange(1, 400), 2) / HOUR
    triangle = np.diff(ramp, 2, axis=0, prepend=np.zeros((2, len(x))))
    return 20 + np.transpose([np.convolve(air - 20, each)[: len(air)] for each in triangle.T])


def weather(hours):
    """Return made-up hourly times and air temperatures."""
    t = HOUR * np.arange(hours + 1)
    air = 10 - 9 * np.cos(2 * np.pi * t / (365 * DAY)) - 5 * np.cos(2 * np.pi * t / DAY)
    air += np.random.default_rng(1).normal(0, 1.5, t.size)
    air[0] = 20
    return t, air


def two_layers(shape, contact=0.0, generation=0, melts=False):
    outer = hl.Material(0.5, 2, 1.5)
    outer = hl.MeltingMaterial(outer, outer, 500, 1) if melts else outer  # It never gets to 500.
    layers = [hl.Layer(0.4, hl.Material(2, 1, 1), generation), hl.Layer(0.6, outer, 0, contact)]
    return hl.Body(layers, shape, 0.3 * (shape != "wall"))


def across(body):
    return body.edges[0] + np.array([0, 0.01, 0.2, 0.39, 0.41, 0.7, 0.99, 1])


def test_a_line_joins_the_rows():
    table = hl.Table([0, 10, 30], [1, 3, -1])
    assert table([0, 5, 10, 25, 30]) == pytest.approx([1, 2, 3, 0, -1])
    assert isinstance(table(5), float)
    assert table(np.full((2, 3), 5)) == pytest.approx(np.full((2, 3), 2))
    assert (list(table.times), list(table.values)) == ([0, 10, 30], [1, 3, -1])


def test_a_step_holds_a_value_from_its_time_on():
    table = hl.Table([0, 10, 30], [1, 3, -1], "step")
    assert table([0, 9.999, 10, 29.999, 30]).tolist() == [1, 1, 3, 3, -1]


@pytest.mark.parametrize(
    ("between", "expected"), [("line", [2, 3, 2.5, 1.5, 1]), ("step", [1, 3, 3, 3, 1])]
)
@pytest.mark.parametrize("cycle", [-2, 0, 1, 1000])
def test_the_last_row_joins_the_first_of_the_next_cycle(between, expected, cycle):
    table = hl.Table([6, 14], [1, 3], between, period=24)
    assert table(24 * cycle + np.array([10, 14, 18, 26, 30])) == pytest.approx(expected)


def test_rows_may_span_the_whole_period():
    assert hl.Table([0, 1, 4], [0, 3, 0], period=4)([3, 4, 4.5]) == pytest.approx([1, 0, 1.5])


def test_a_table_keeps_its_own_copy():
    times, values = np.array([0.0, 1]), np.array([0.0, 2])
    table = hl.Table(times, values)
    times[1], values[1] = 5, 7
    assert table(0.5) == 1


@given(st.integers(2, 60), st.integers(0, 2**32))
def test_a_table_passes_through_its_rows_and_their_midpoints(n, seed):
    rng = np.random.default_rng(seed)
    times, values = np.cumsum(10 ** rng.uniform(-2, 3, n)) - 50, rng.normal(0, 100, n)
    middles = (times[1:] + times[:-1]) / 2
    line, step = hl.Table(times, values), hl.Table(times, values, "step")
    assert line(times) == pytest.approx(values)
    assert line(middles) == pytest.approx((values[1:] + values[:-1]) / 2, abs=1e-6)
    assert step(times).tolist() == values.tolist()
    assert step(middles).tolist() == values[:-1].tolist()


@pytest.mark.parametrize("column", [list, np.array, pd.Series])
@pytest.mark.parametrize(
    ("times", "values", "row"),
    [
        ([0, 2, 1, 3], [5, 5, 5, 5], 2),
        ([0, 1, 2, 2], [5, 5, 5, 5], 3),
        ([0, np.nan, 2, 3], [5, 5, 5, 5], 1),
        ([0, 1, 2, np.inf], [5, 5, 5, 5], 3),
        ([0, 1, 2, 3], [np.nan, 5, 5, 5], 0),
        ([0, 1, 2, 3], [5, 5, -np.inf, np.nan], 2),
        ([0, 1, 2, 3], [5, None, 5, 5], 1),
    ],
)
def test_a_bad_row_is_named(column, times, values, row):
    with pytest.raises(hl.InputError, match=rf"row {row}\b"):
        hl.Table(column(times), column(values))


@pytest.mark.parametrize(
    "values",
    [
        [5, 5, "n/a", 5],
        pd.Series([5, 5, "n/a", 5]),
        pd.Series([5, 5, pd.NA, 5], dtype="Float64"),
        pd.Series([5, 5, pd.NA, 5], dtype="Int64"),
        pd.Series([5, 5, np.nan, 5], index=[9, 8, 7, 6]),
        np.ma.masked_equal([5, 5, -999, 5], -999),
    ],
    ids=["list", "objects", "Float64", "Int64", "labels", "masked"],
)
def test_a_gap_in_the_data_is_named(values):
    with pytest.raises(hl.InputError, match=r"row 2\b"):
        hl.Table([0, 1, 2, 3], values)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (([0], [1]), "two|2"),
        (([], []), "two|2"),
        (([0, 1, 2], [1, 2]), "values"),
        (([0, 1], [[1, 2], [3, 4]]), "values"),
        ((5, 7), "times"),
        (([0, 1], [1, 2], "cubic"), "between"),
        (([0, 1], [1, 2], "line", 0), "period"),
        (([0, 1], [1, 2], "line", np.nan), "period"),
        (([0, 25], [1, 2], "line", 24), "period"),
        ((pd.to_timedelta([0, None, 2], unit="h"), [1, 2, 3]), r"row 1\b"),
    ],
)
def test_refusals(arguments, words):
    with pytest.raises(hl.InputError, match=words):
        hl.Table(*arguments)


@pytest.mark.parametrize(
    "times",
    [
        pd.Series([0, 3600, 7200], index=[7, 3, 5]),
        pd.Series([0, 3600, 7200], dtype="Int64"),
        pd.Index([0.0, 3600, 7200]),
        pd.to_timedelta([0, 1, 2], unit="h"),
        pd.Series(pd.to_timedelta([0, 1, 2], unit="h")).astype("timedelta64[ns]"),
        np.array([0, 60, 120], "timedelta64[m]"),
    ],
    ids=["labels", "Int64", "index", "hours", "nanoseconds", "minutes"],
)
def test_pandas_columns_work_and_durations_are_seconds(times):
    table = hl.Table(times, pd.Series([4, 8, 2], index=[2, 1, 0]))
    assert list(table.times) == [0, 3600, 7200]
    assert table(1800) == 6


DATES = pd.date_range("2020-01-01", periods=3, freq="h")


@pytest.mark.parametrize(
    "dates",
    [DATES, pd.Series(DATES), pd.Series(DATES.tz_localize("UTC")), DATES.to_numpy(), list(DATES)],
    ids=["index", "column", "zoned", "numpy", "list"],
)
def test_dates_are_refused_with_a_recipe(dates):
    with pytest.raises(hl.InputError, match=r"(?i)date.*(subtract| - )"):
        hl.Table(dates, [1, 2, 3])


@pytest.mark.parametrize("between", ["line", "step"])
@pytest.mark.parametrize("t", [-0.5, 10.5, [1, 10.5], np.nan])
def test_a_time_outside_the_table_is_refused(between, t):
    with pytest.raises(hl.InputError):
        hl.Table([0, 10], [1, 2], between)(t)


@pytest.mark.parametrize("rows", [[0, 0.9], [0.1, 2]], ids=["ends early", "starts late"])
@pytest.mark.parametrize("where", ["flux", "h", "generation", "melting"])
def test_a_run_that_leaves_its_table_is_refused(rows, where):
    table = hl.Table(rows, [1, 2])
    body = two_layers("wall", 0, table if where == "generation" else 0, where == "melting")
    face = {"h": hl.Convection(table, 5), "generation": SHUT}.get(where, hl.Flux(table))
    with pytest.raises(hl.InputError, match=r"(?i)table"):
        hl.solve(body, face, SHUT, 0, [1])


@pytest.mark.parametrize(
    ("face", "values", "words"),
    [
        (lambda table: hl.Convection(table, 300), [5, -1, 5], r"\bh\b"),
        (lambda table: hl.Radiation(table, 300, scale="K"), [0.5, 1.2, 0.5], "emissivity"),
        (lambda table: hl.Radiation(1, table, scale="K"), [300, -1, 300], "absolute zero"),
        (lambda table: hl.Convection(1, table) + FAINT, [20, -274, 20], "absolute zero"),
    ],
)
def test_one_brief_row_out_of_range_is_refused(face, values, words):
    table = hl.Table([0, 0.4, 0.4 + 1e-8, 0.4 + 2e-8, 1], [values[0], *values, values[0]])
    with pytest.raises(hl.InputError, match=words):
        hl.solve(WALL, SHUT, face(table), 300, [1])


def test_steady_refuses_a_table():
    table = hl.Table([0, 1e9, 2e9], [1, 1, 2])
    with pytest.raises(hl.InputError, match="time"):
        hl.steady(WALL, SHUT, hl.Temperature(table))
    with pytest.raises(hl.InputError, match="time"):
        hl.steady(hl.Body([hl.Layer(1, UNIT, table)]), SHUT, hl.Temperature(0))


ROWS, VALUES = np.array([0, 0.13, 0.2, 0.55, 0.56, 1.2]), np.array([4.0, 10, -6, -2, 9, 3])
TIMES = np.array([0.01, 0.21, 0.555, 0.9, 1.19])


@pytest.mark.parametrize("between", ["line", "step"])
@pytest.mark.parametrize(("shape", "contact"), [("wall", 0.2), ("cylinder", 0), ("sphere", 0.2)])
@pytest.mark.parametrize("kind", ["temperature", "flux", "convection", "generation"])
def test_a_table_in_each_place(between, shape, contact, kind):
    table = hl.Table(ROWS, VALUES, between)
    face, law = {
        "temperature": (hl.Temperature(table), (1, 0)),
        "flux": (hl.Flux(table), (0, 1)),
        "convection": (hl.Convection(8, table), (1, 1 / 8)),
        "generation": (hl.Temperature(0), (1, 0)),
    }[kind]
    body = two_layers(shape, contact, table if kind == "generation" else 0)
    driven, x = "source" if kind == "generation" else "inner", across(body)
    exact = duhamel(body, [law, (1, 1 / 3)], driven, x, TIMES, ROWS, VALUES, between)
    assert_meets(hl.solve(body, face, hl.Convection(3, 0), 0, TIMES, 1e-5), x, exact, 1e-5)


@pytest.mark.parametrize(
    ("shape", "contact", "between"),
    [("wall", 0, "step"), ("cylinder", 0.2, "line"), ("sphere", 0, "step")],
)
@pytest.mark.parametrize("route", ["linear", "steps", "melting"])
def test_three_tables_with_rows_of_their_own(shape, contact, between, route):
    plain, laws = two_layers(shape, contact), [(0, 1), (1, 1 / 3)]
    x, rows = across(plain), {"inner": ROWS, "outer": 1.1 * ROWS, "source": 1.7 * ROWS}
    tables = {name: hl.Table(each, VALUES, between) for name, each in rows.items()}
    exact = sum(duhamel(plain, laws, name, x, TIMES, rows[name], VALUES, between) for name in rows)
    body = two_layers(shape, contact, tables["source"], route == "melting")
    outer = hl.Convection(3, tables["outer"])
    outer = outer + FAINT if route == "steps" else outer
    assert_meets(hl.solve(body, hl.Flux(tables["inner"]), outer, 0, TIMES), x, exact, 1e-2)


@pytest.mark.parametrize("shape", SHAPES)
def test_a_solid_body_just_after_each_step(shape):
    times, x = np.array([1e-6, 0.13 + 1e-6, 0.5601, 1.1]), 1 - np.geomspace(1e-4, 1, 30)
    since = np.maximum(np.subtract.outer(times, ROWS), 0)[:, None]
    exact = (1 - hl.transient.theta(x[:, None], since, np.inf, shape)) @ np.diff(VALUES, prepend=0)
    face = hl.Temperature(hl.Table(ROWS, VALUES, "step"))
    assert_meets(hl.solve(hl.Body(WALL.layers, shape), SHUT, face, 0, times, 1e-4), x, exact, 1e-4)


@pytest.mark.parametrize("between", ["line", "step"])
@pytest.mark.parametrize("route", ["linear", "steps"])
def test_a_period_is_the_table_written_out(between, route):
    face = hl.Convection(3, hl.Table([0.1, 0.25], [10, -4], between, period=0.4))
    rows = [0, 0.1, 0.25, 0.5, 0.65, 0.9, 1.05, 1.3]
    values = [4.4 if between == "line" else -4, 10, -4, 10, -4, 10, -4, 10]
    body = two_layers("cylinder", 0.2)
    exact = duhamel(body, [(0, 1), (1, 1 / 3)], "outer", across(body), TIMES, rows, values, between)
    result = hl.solve(body, FAINT if route == "steps" else SHUT, face, 0, TIMES, 1e-3)
    assert_meets(result, across(body), exact, 1e-3)


def test_rows_before_the_start_do_not_count():
    result = hl.solve(WALL, hl.Flux(hl.Table([-3, -1, 1, 99], [50, 4, 0, 0])), SHUT, 0, [30])
    assert_meets(result, [0, 1], 1, 1e-2)


@pytest.mark.parametrize("route", ["linear", "steps", "melting"])
@pytest.mark.parametrize("between", ["line", "step"])
def test_no_row_is_too_brief_to_count(route, between):
    flash = hl.Table([0, 37.5, 37.5 + 2**-20, 37.5 + 2**-19, 100], [0, 0, 2**20, 0, 0], between)
    body = two_layers("wall", melts=route == "melting")
    result = hl.solve(body, hl.Flux(flash), FAINT if route == "steps" else SHUT, 0, [100])
    assert_meets(result, [0, 1], 1 / (0.4 + 0.6 * 3), 1e-2)


def test_h_and_radiation_from_tables_on_a_lump():
    rows = [0, 4, 5, 20]
    h, air = [5, 40, 10, 25], [300, 320, 280, 300]
    grey, far = [0.2, 0.9, 0.5, 0.6], [900, 300, 700, 650]

    def rate(t, y):
        now = [np.interp(t, rows, each) for each in (h, air, grey, far)]
        return (now[0] * (now[1] - y) + now[2] * SIGMA * (now[3] ** 4 - y**4)) / 100

    lump = solve_ivp(rate, (0, 20), [400], t_eval=[3, 6, 20], rtol=1e-10).y[0]
    face = hl.Convection(hl.Table(rows, h), hl.Table(rows, air))
    face += hl.Radiation(hl.Table(rows, grey), hl.Table(rows, far), scale="K")
    foil = hl.Body([hl.Layer(5e-5, hl.Material(400, 2000, 1000))])
    assert_meets(hl.solve(foil, SHUT, face, 400, [3, 6, 20]), 2e-5, lump, 1e-2)


def test_a_table_melts_by_its_degree_days():
    # With next to no sensible heat, the depth is √(2 k ∫ T dt / ρ L).
    melt = hl.MeltingMaterial(hl.Material(1, 1, 1e-4), hl.Material(3, 1, 1e-4), 0, 1)
    face = hl.Temperature(hl.Table([0, 0.1, 0.2, 0.3], [0.2, 0.6, 0.1, 0.3]))
    result = hl.solve(hl.Body([hl.Layer(1, melt)]), face, SHUT, 0, [0.1, 0.3])
    assert result.front == pytest.approx(np.sqrt(6 * np.array([0.04, 0.095])), rel=5e-3)


def interpolated(times, values):
    return lambda t: np.interp(t, times, values)


@pytest.mark.parametrize("form", [hl.Table, interpolated])
@pytest.mark.parametrize("room", [ROOM, ROOM + FAINT], ids=["linear", "steps"])
def test_the_house_wall_after_three_hours(form, room):
    air = form(HOUR * np.arange(5), [20, 17.5, 16.8, 18.9, 20.7])
    result = hl.solve(HOUSE, room, hl.Convection(25, air), 20, [3 * HOUR])
    assert_meets(result, OUTSIDE, 18.6489, 1e-2)


@pytest.mark.parametrize("room", [ROOM, ROOM + FAINT], ids=["linear", "steps"])
@given(st.integers(0, 2**32), st.integers(3, 12), st.booleans())
@settings(max_examples=15)
def test_interp_meets_the_tolerance_on_any_table(room, seed, n, hourly):
    rng, x = np.random.default_rng(seed), [0, 0.1, OUTSIDE - 0.005, OUTSIDE]
    rows = HOUR * (np.arange(n) if hourly else np.append(0, rng.uniform(0.05, 2, n - 1).cumsum()))
    air = np.append(0, rng.normal(0, 2, n - 1).cumsum())
    times = np.unique(rng.choice(np.append(rows[1:], rng.uniform(0, rows[-1])), 2))
    result = hl.solve(HOUSE, room, hl.Convection(25, interpolated(rows, 20 + air)), 20, times)
    assert_meets(result, x, 20 + duhamel(HOUSE, FILMS, "outer", x, times, rows, air), 1e-2)


def test_a_year_of_hourly_weather():
    (t, air), x = weather(8760), [0, 0.06, 0.15, OUTSIDE]
    data = pd.DataFrame({"seconds": t, "air": air})
    outside = hl.Convection(25, hl.Table(data.seconds, data.air))
    result = hl.solve(HOUSE, ROOM, outside, 20, data.seconds)
    assert_meets(result, x, house_by_the_hour(air, x), 1e-2)


def test_more_than_ten_years_of_output_times():
    t, air = weather(100_000)
    result = hl.solve(HOUSE, ROOM, hl.Convection(25, hl.Table(t, air)), 20, t)
    assert_meets(result, [0, OUTSIDE], house_by_the_hour(air, [0, OUTSIDE]), 1e-2)


def test_a_million_rows():
    t, air = weather(999_999)
    result = hl.solve(HOUSE, ROOM, hl.Convection(25, hl.Table(t, air)), 20, t[-1:])
    # The wall forgets within days, so the last weeks decide.
    assert_meets(result, [OUTSIDE], house_by_the_hour(air[-1000:], [OUTSIDE])[-1], 1e-2)
    air[876_543] = np.nan
    with pytest.raises(hl.InputError, match=r"row 876,?543\b"):
        hl.Table(t, air)


def test_a_year_by_interp_is_right_or_asks_for_a_table():
    t, air = weather(8760)
    try:
        result = hl.solve(HOUSE, ROOM, hl.Convection(25, interpolated(t, air)), 20, t)
    except hl.InputError as error:
        assert "Table" in str(error)
    else:
        assert_meets(result, [OUTSIDE], house_by_the_hour(air, [OUTSIDE]), 1e-2)


def test_a_daily_sine_for_a_year():
    soil, omega = hl.Material(1.5, 1800, 1200), 2 * np.pi / DAY
    face = hl.Temperature(lambda t: 10 + 8 * np.sin(omega * t))
    t, x = HOUR * np.arange(1, 8761), np.linspace(0, 0.3, 7)
    result = hl.solve(hl.Body([hl.Layer(0.3, soil)]), SHUT, face, 10, t)
    p = np.sqrt(1j * omega / soil.alpha)
    periodic = 10 + 8 * (np.exp(1j * omega * t[:, None]) * np.cosh(p * x) / np.cosh(0.3 * p)).imag
    assert abs(result.temperature(x) - periodic)[t > 10 * DAY].max() <= 1e-2


@pytest.mark.parametrize(
    ("form", "inner"),
    [(hl.Table, SHUT), (interpolated, SHUT), (hl.Table, FAINT)],
    ids=["table", "function", "steps"],
)
def test_a_tolerance_that_cannot_be_met_warns_and_gives_the_best_answer(form, inner):
    body = two_layers("sphere", 0.2)
    with pytest.warns(hl.ValidityWarning, match="was not met"):
        result = hl.solve(body, inner, hl.Convection(3, form(ROWS, VALUES)), 0, TIMES, 1e-16)
    exact = duhamel(body, [(0, 1), (1, 1 / 3)], "outer", across(body), TIMES, ROWS, VALUES)
    assert abs(result.temperature(across(body)) - exact).max() <= 1e-5
    assert result.error_estimate > 1e-16


def test_so_does_one_with_melting():
    body = hl.Body([hl.Layer(3, hl.MeltingMaterial(UNIT, UNIT, 0, 1))])
    with pytest.warns(hl.ValidityWarning, match="was not met"):
        result = hl.solve(body, hl.Temperature(1), SHUT, 0, [1], 1e-12)
    root, x = hl.stefan.neumann_solution(UNIT, UNIT, 1, 1, 0, 0).lam, np.linspace(0, 1.2, 50)
    error = abs(result.temperature(x) - 1 + erf(x / 2) / erf(root)).max()
    assert error <= result.error_estimate <= 1e-2
