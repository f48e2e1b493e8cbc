"""Properties, faces and sources that depend on temperature."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import odeint, quad, solve_ivp
from scipy.optimize import brentq
from scipy.special import j0

import heatlib as hl
from tests.heatlib.solver_cases import SHAPES, SIGMA, UNIT, WALL, assert_meets, resistance

SHUT, COLD = hl.Insulated(), hl.Temperature(0)
X = np.linspace(0, 1, 41)
STEEL = hl.Material(45, 7800, 470)


def solid(k=1, cp=1, generation=0, shape="wall"):
    return hl.Body([hl.Layer(1, hl.Material(k, 1, cp), generation)], shape)


def steel_cp(T):
    """Return the specific heat of carbon steel, which peaks at 5000 J/(kg K) at 735 °C."""
    if T < 600:
        return 425 + 0.773 * T - 1.69e-3 * T**2 + 2.22e-6 * T**3
    if T < 735:
        return 666 + 13002 / (738 - T)
    return 545 + 17820 / (T - 731) if T < 900 else 650


def integral(function, low, high, corners=(600, 735, 900)):
    return quad(function, low, high, points=[c for c in corners if low < c < high], limit=200)[0]


def finite_volumes(m, size, k, capacity, inflow, initial, times, cells):
    """Return T at eleven even points of a solid body, extrapolated from two grids."""

    def on_grid(n):
        x = np.linspace(0, size, n + 1)
        sides = np.r_[0, (x[1:] + x[:-1]) / 2, size]
        volumes, areas = np.diff(sides ** (m + 1)) / (m + 1), sides**m

        def rate(T, t):
            inwards = np.r_[0, k((T[1:] + T[:-1]) / 2) * np.diff(T) / x[1], inflow(T[-1], t)]
            return np.diff(areas * inwards) / (volumes * capacity(T))

        start = np.full(n + 1, float(initial))
        return odeint(rate, start, [0, *times], ml=1, mu=1, rtol=1e-7, mxstep=10**5)[1:, :: n // 10]

    return (4 * on_grid(2 * cells) - on_grid(cells)) / 3


@pytest.mark.parametrize(
    "function",
    [lambda T: 2 * np.sqrt(T), lambda T: 2 * math.sqrt(T), lambda T: 4 if T < 5 else 6],
    ids=["numpy", "math", "if"],
)
def test_a_function_may_be_written_for_scalars_or_arrays(function):
    law = hl.OfTemperature(function)
    assert law(4) == 4
    assert law(np.array([[4, 9], [9, 4]])) == pytest.approx(np.array([[4, 6], [6, 4]]))


def test_a_table_is_linear_between_its_rows():
    assert hl.OfTemperature([0, 100, 300], [1, 3, 2])([0, 50, 200, 300]) == pytest.approx(
        [1, 2, 2.5, 2]
    )


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (([0, 200, 100], [1, 2, 3]), r"row 2\b"),
        (([0, 0, 100], [1, 2, 3]), r"row 1\b"),
        (([0, 100, 200], [1, np.nan, 3]), r"row 1\b"),
        (([0, 100, 200], [1, 2]), "values"),
        ((5,), "function"),
        (([0, 100],), "values"),
    ],
)
def test_a_bad_table_is_refused(arguments, words):
    with pytest.raises(hl.InputError, match=words):
        hl.OfTemperature(*arguments)


LAW = hl.OfTemperature(lambda T: 1 + T / 100)


@pytest.mark.parametrize(
    ("make", "name"),
    [
        (lambda: hl.Material(1, LAW, 1), "rho"),
        (lambda: hl.Convection(1, LAW), "t_inf"),
        (lambda: hl.Radiation(1, LAW, scale="K"), "t_surr"),
        (lambda: hl.Temperature(LAW), "value"),
        (lambda: hl.solve(WALL, SHUT, SHUT, LAW, [1]), "initial"),
    ],
)
def test_where_it_has_no_meaning_it_is_refused(make, name):
    with pytest.raises(hl.InputError, match=name):
        make()


@pytest.mark.parametrize("varying", [(LAW, 1, 1), (1, 1, LAW)], ids=["k", "cp"])
@pytest.mark.parametrize(
    ("use", "name"),
    [
        (lambda it: it.alpha, r"\b(k|cp|alpha)\b"),
        (lambda it: hl.MeltingMaterial(it, UNIT, 0, 1), "solid"),
        (lambda it: hl.MeltingMaterial(UNIT, it, 0, 1), "liquid"),
        (lambda it: hl.lumped.time_constant(it, 0.01, 1), "material"),
        (lambda it: hl.lumped.temperature(1, it, 0.01, 1, 9, 0), "material"),
        (lambda it: hl.lumped.time_to_reach(5, it, 0.01, 1, 9, 0), "material"),
        (lambda it: hl.semi_infinite.fixed_temperature(0, 1, it, 9, 0), "material"),
        (lambda it: hl.semi_infinite.surface_flux(1, it, 9, 0), "material"),
        (lambda it: hl.semi_infinite.fixed_flux(0, 1, it, 9, 1), "material"),
        (lambda it: hl.semi_infinite.convection(0, 1, it, 9, 1, 0), "material"),
        (lambda it: hl.semi_infinite.contact_temperature(it, 9, UNIT, 0), "material_a"),
        (lambda it: hl.semi_infinite.contact_temperature(UNIT, 9, it, 0), "material_b"),
        (lambda it: hl.wall.balance([9, 1], 1, 1, it), "material"),
        (lambda it: hl.stefan.neumann_solution(it, UNIT, 1, 1, 0, -1), "near"),
        (lambda it: hl.stefan.neumann_solution(UNIT, it, 1, 1, 0, -1), "far"),
    ],
)
def test_a_formula_for_constant_properties_refuses_a_varying_material(varying, use, name):
    material = hl.Material(*varying)
    with pytest.raises(hl.InputError, match=name) as caught:
        use(material)
    assert "OfTemperature" in str(caught.value)


rows = st.tuples(st.floats(0.01, 0.2), st.floats(0.5, 50), st.floats(-2e-4, 5e-3), st.booleans())


@given(st.integers(0, 2), st.lists(rows, min_size=1, max_size=3), st.sampled_from("qTh"))
@settings(max_examples=15)
def test_steady_layers_follow_kirchhoff(m, rows, kind):
    # With k = k₀ (1 + β T), U = T + β T²/2 falls as T does when k is k₀. March in from outside.
    def layer(i, thickness, k, beta, touches):
        material = hl.Material(hl.OfTemperature(lambda T: k * (1 + beta * T)), 1, 1)
        return hl.Layer(thickness, material, contact=0.01 * (i > 0 and not touches))

    body = hl.Body([layer(i, *row) for i, row in enumerate(rows)], SHAPES[m], 0.1 * m)
    edges, flux = body.edges, 1000
    rate = flux * edges[0] ** m
    T, x, exact = 20 + rate / edges[-1] ** m / 30, [], []
    for i, (thickness, k, beta, _) in reversed(list(enumerate(rows))):
        r = edges[i] + thickness * np.array([0.9, 0.5, 0])
        u = T + beta * T**2 / 2 + rate * resistance(m, r, edges[i + 1]) / k
        inside = 2 * u / (1 + np.sqrt(1 + 2 * beta * u))
        x, exact = [*x, *r[:2]], [*exact, *inside[:2]]
        T = inside[2] + body.layers[i].contact * rate / edges[i] ** m
    inner = {"q": hl.Flux(flux), "T": hl.Temperature(T), "h": hl.Convection(50, T + 20)}[kind]
    state = hl.steady(body, inner, hl.Convection(30, 20))
    assert state.temperature(x) == pytest.approx(exact, abs=1e-5, rel=0)
    assert state.flux(x) == pytest.approx(rate / np.power(x, m), rel=1e-4)


@pytest.mark.parametrize("m", range(3))
@pytest.mark.parametrize(
    ("k", "inverse"),
    [
        ((lambda T: math.exp(T / 20),), lambda u: 20 * np.log1p(u / 20)),
        ((lambda T: 1 if T < 30 else 5,), lambda u: np.minimum(u, 24 + u / 5)),
        (
            ([0, 30, 130], [1, 1, 11]),
            lambda u: np.where(u < 30, u, 20 + np.sqrt(abs(20 * u - 500))),
        ),
    ],
    ids=["smooth", "jump", "corner"],
)
def test_steady_generation_follows_kirchhoff(m, k, inverse):
    state = hl.steady(solid(hl.OfTemperature(*k), 1, 400 * (m + 1), SHAPES[m]), SHUT, COLD)
    assert state.temperature(X) == pytest.approx(inverse(200 * (1 - X**2)), abs=1e-5, rel=0)


def natural(T):
    return 1.31 * abs(T - 20) ** (1 / 3)


GREY = ([0, 300, 1000], [0.2, 0.5, 0.9])
# Each face, with the heat that it takes from a surface at T.
LOSSES = {
    "h": (
        hl.Convection(hl.OfTemperature(natural), 20),
        lambda T: natural(T) * (T - 20),
    ),
    "emissivity": (
        hl.Radiation(hl.OfTemperature(*GREY), 20, scale="C"),
        lambda T: np.interp(T, *GREY) * SIGMA * ((T + 273.15) ** 4 - 293.15**4),
    ),
    "flux": (
        hl.Flux(hl.OfTemperature(lambda T: -5 * T - 0.02 * T * abs(T))),
        lambda T: 5 * T + 0.02 * T * abs(T),
    ),
    "sum": (
        hl.Convection(hl.OfTemperature(natural), 20) + hl.Flux(300) + hl.Convection(4, 50),
        lambda T: natural(T) * (T - 20) - 300 + 4 * (T - 50),
    ),
}


@pytest.mark.parametrize("kind", LOSSES)
@pytest.mark.parametrize(("m", "cooled"), [(0, "outer"), (1, "inner"), (2, "outer")])
def test_a_steady_face_loses_what_the_other_gains(m, kind, cooled):
    body, (face, loss) = hl.Body([hl.Layer(0.1, STEEL)], SHAPES[m], 0.2 * m), LOSSES[kind]
    order = 1 if cooled == "outer" else -1
    hot, cold = body.edges[::order]
    surface = brentq(lambda T: loss(T) * cold**m - 4000 * hot**m, 20, 1000)
    behind = surface + 4000 * hot**m * resistance(m, *body.edges) / 45
    state = hl.steady(body, *[hl.Flux(4000), face][::order])
    assert state.temperature([cold, hot]) == pytest.approx([surface, behind], abs=1e-5, rel=0)


MODES = (np.cos, j0, lambda z: np.sinc(z / np.pi))
FIRST_ROOTS = (np.pi / 2, 2.404825557695773, np.pi)


@pytest.mark.parametrize("m", range(3))
def test_linear_generation_has_a_steady_state_up_to_the_first_eigenvalue(m):
    def body(b):
        return solid(generation=hl.OfTemperature(lambda T: b**2 * (1 + T)), shape=SHAPES[m])

    b = 0.98 * FIRST_ROOTS[m]
    exact = MODES[m](b * X) / MODES[m](b) - 1
    assert hl.steady(body(b), SHUT, COLD).temperature(X) == pytest.approx(exact, abs=1e-5, rel=0)
    for past in (1.02, 2, 3.5):  # The formula still gives a solution, but it is not stable.
        with pytest.raises(hl.InputError, match="no steady state"):
            hl.steady(body(past * FIRST_ROOTS[m]), SHUT, COLD)


def reacting(delta, shape="wall", exp=np.exp):
    return solid(generation=hl.OfTemperature(lambda T: delta * exp(T)), shape=shape)


@pytest.mark.parametrize(("m", "critical"), [(0, 0.87846), (1, 2), (2, 3.32199)])
def test_frank_kamenetskii_on_each_side_of_critical(m, critical):
    # T = T₀ + u(x √(δ exp T₀)), where u'' + m u'/z = −exp u. The least T₀ is the stable one.
    u = solve_ivp(
        lambda z, y: [y[1], -np.exp(y[0]) - m * y[1] / z],
        (1e-8, 5),
        [0, 0],
        "DOP853",
        dense_output=True,
        rtol=1e-11,
        atol=1e-13,
    ).sol
    delta, fold = 0.99 * critical, brentq(lambda z: z * u(z)[1] + 2, 1, 5)
    assert fold**2 * np.exp(u(fold)[0]) == pytest.approx(critical, abs=1e-5)
    edge = brentq(lambda z: z**2 * np.exp(u(z)[0]) - delta, 0.1, fold)
    state = hl.steady(reacting(delta, SHAPES[m]), SHUT, COLD)
    assert state.temperature(X) == pytest.approx(u(edge * X)[0] - u(edge)[0], abs=1e-5, rel=0)
    with pytest.raises(hl.InputError, match="no steady state"):
        hl.steady(reacting(1.01 * critical, SHAPES[m]), SHUT, COLD)


def test_of_two_stable_states_steady_gives_the_cold_one_and_warns():
    def flame(T):
        return 60 + 50 * np.tanh((T - 60) / 5)

    with pytest.warns(hl.ValidityWarning):
        state = hl.steady(WALL, hl.Flux(hl.OfTemperature(flame)), COLD)
    cold = brentq(lambda T: flame(T) - T, 0, 30)
    assert state.temperature(X) == pytest.approx(cold * (1 - X), abs=1e-5, rel=0)


@pytest.mark.parametrize("exp", [np.exp, math.exp])
def test_a_blow_up_is_followed_until_it_is_refused(exp):
    times = np.array([0.5, 0.95])
    result = hl.solve(reacting(1, exp=exp), SHUT, SHUT, 0, times, 1e-3)
    assert_meets(result, 0.5, -np.log(1 - times), 1e-3)
    with pytest.raises(hl.InputError, match="runs away"):
        hl.solve(reacting(1, exp=exp), SHUT, SHUT, 0, [1.05])


@pytest.mark.parametrize(
    ("body", "outer"),
    [
        (reacting(4, "sphere"), COLD),
        (WALL, hl.Flux(hl.OfTemperature(lambda T: 1 + T**2))),
    ],
    ids=["at the centre", "at a face"],
)
def test_a_local_blow_up_is_refused(body, outer):
    with pytest.raises(hl.InputError, match="runs away"):
        hl.solve(body, SHUT, outer, 0, [100])


def test_growth_with_no_blow_up_is_solved():
    body = solid(generation=hl.OfTemperature(lambda T: 1 + T))
    assert_meets(hl.solve(body, SHUT, SHUT, 0, [1, 6]), 0.5, np.expm1([1, 6]), 1e-2)


def heated(where, law):
    """Return a wall that is heated at its inner face or within, and cooled at its outer face."""
    if where == "face":
        return WALL, hl.Flux(law), hl.Convection(1, 0)
    return solid(k=1e5, generation=law), SHUT, hl.Convection(1, 0)


@pytest.mark.parametrize("where", ["face", "within"])
def test_a_thermostat_that_chatters_is_right_or_refused(where):
    switch = hl.OfTemperature(lambda T: 100 if T < 20 else 0)
    try:
        result = hl.solve(*heated(where, switch), 0, [30])
    except hl.InputError as error:
        assert "thermostat" in str(error)
    else:
        assert_meets(result, X, 20 - 10 * X * (where == "face"), 1e-2)


@pytest.mark.parametrize(("where", "conductance"), [("face", 0.5), ("within", 1)])
def test_a_thermostat_with_a_band_is_solved(where, conductance):
    problem = heated(where, hl.OfTemperature([-50, 19.9, 20.1, 50], [100, 100, 0, 0]))
    held = 500 * 20.1 / (500 + conductance)
    assert_meets(hl.solve(*problem, 0, [30]), 0, held, 1e-2)
    assert hl.steady(*problem).temperature(0) == pytest.approx(held, abs=1e-4)


def test_a_switch_that_acts_once_is_solved():
    body = solid(generation=hl.OfTemperature(lambda T: 10 if T < 20 else 2))
    assert_meets(hl.solve(body, SHUT, SHUT, 0, [1, 5]), 0.5, [10, 26], 1e-2)


@given(st.sampled_from(SHAPES), st.floats(-0.008, 0.05), st.floats(-4, -1), st.booleans())
@settings(max_examples=8)
def test_a_quench_follows_kirchhoff(shape, beta, log_time, heating):
    # When k and cp vary in proportion, U = ∫ k dT obeys the linear equation.
    law, times = hl.OfTemperature(lambda T: 1 + beta * T), 10**log_time * np.array([1, 20])
    start, end = (0, 100) if heating else (100, 0)
    x = np.append(X, 1 - np.geomspace(1e-4, 0.1, 20))
    theta = hl.transient.theta(x, times[:, None], np.inf, shape)
    u = (100 + beta * 5000) * (1 - theta if heating else theta)
    result = hl.solve(solid(law, law, shape=shape), SHUT, hl.Temperature(end), start, times)
    assert_meets(result, x, 2 * u / (1 + np.sqrt(1 + 2 * beta * u)), 1e-2)


def test_a_quench_through_a_peak_follows_kirchhoff():
    table, times = ([0, 45, 50, 55, 100], [1, 1, 6, 1, 1]), np.array([0.02, 0.2])
    T = np.linspace(0, 100, 20001)
    k = np.interp(T, *table)
    u = np.append(0, np.cumsum(k[1:] + k[:-1]) * T[1] / 2)
    exact = np.interp(u[-1] * hl.transient.theta(X, times[:, None], np.inf, "cylinder"), u, T)
    law = hl.OfTemperature(*table)
    result = hl.solve(solid(law, law, shape="cylinder"), SHUT, COLD, 100, times, 0.05)
    assert_meets(result, X, exact, 0.05)


@pytest.mark.parametrize(("m", "contact"), [(0, 0.1), (1, 0), (2, 0.1)])
def test_two_varying_layers_on_a_manufactured_solution(m, contact):
    k = (lambda T: 1 + T / 100, lambda T: 2 * np.exp(-T / 150))
    cp = (lambda T: 2 + np.sin(T / 20), lambda T: 1 + (T / 80) ** 2)
    a = 0.5 * (m > 0)
    joint, tiny = a + 0.5, 1e-30  # A step of i times tiny gives a derivative to rounding.

    def field(i, x, t):
        """Return T, ∂T/∂x and ∂²T/∂x² in layer i. The second continues the first's flux."""
        swing, d = 40 * np.sin(3 * t), x - joint
        if i == 0:
            return (
                50 + swing * np.cos(2 * x),
                -2 * swing * np.sin(2 * x),
                -4 * swing * np.cos(2 * x),
            )
        before, slope, _ = field(0, joint, t)
        flux = -k[0](before) * slope
        after = before - contact * flux
        slope = -flux / k[1](after)
        return after + slope * d + swing * d**2, slope + 2 * swing * d, 2 * swing

    def layer(i):
        def source(x, t):
            T, slope, bend = field(i, x, t)
            stored = cp[i](T) * field(i, x, t + 1j * tiny)[0].imag / tiny
            spread = k[i](T) * (bend + (m * slope / x if m else 0))
            return stored - spread - k[i](T + 1j * tiny).imag / tiny * slope**2

        material = hl.Material(hl.OfTemperature(k[i]), 1, hl.OfTemperature(cp[i]))
        return hl.Layer(0.5, material, source, contact * i)

    def h(T):
        return 3 + T / 50

    def air(t):
        T, slope, _ = field(1, a + 1, t)
        return T + k[1](T) * slope / h(T)

    inner = hl.Temperature(lambda t: field(0, a, t)[0])
    body, times = hl.Body([layer(0), layer(1)], SHAPES[m], a), np.array([[0.4], [1.5]])
    result = hl.solve(body, inner, hl.Convection(hl.OfTemperature(h), air), 50, times[:, 0], 1e-3)
    x = a + X
    assert_meets(
        result, x, np.where(x <= joint, field(0, x, times)[0], field(1, x, times)[0]), 1e-3
    )


def test_a_steel_sheet_cools_by_natural_convection():
    air = hl.Convection(hl.OfTemperature(natural), 20)
    result = hl.solve(hl.Body([hl.Layer(0.005, STEEL)]), SHUT, air, 300, [3600])
    assert_meets(result, [0, 0.005], 93.62, 0.05)


def test_a_steel_sheet_is_heated_by_a_current():
    sheet = hl.Layer(0.005, STEEL, hl.OfTemperature(lambda T: 1e5 * (1 + 0.004 * (T - 20))))
    result = hl.solve(hl.Body([sheet]), SHUT, hl.Convection(10, 20), 20, [3600])
    assert_meets(result, [0, 0.005], 69.5, 0.05)


@pytest.mark.parametrize(("kind", "m"), list(zip(LOSSES, [0, 1, 2, 1], strict=True)))
def test_a_lump_cools_through_the_peak_by_each_law(kind, m):
    (face, loss), stops = LOSSES[kind], [800, 736, 730, 300]
    times = [integral(lambda T: 7.8 / (m + 1) * steel_cp(T) / loss(T), T, 950) for T in stops]
    body = hl.Body([hl.Layer(1e-3, hl.Material(1e5, 7800, hl.OfTemperature(steel_cp)))], SHAPES[m])
    assert_meets(hl.solve(body, SHUT, face, 950, times), 7e-4, stops, 1e-2)


@pytest.mark.parametrize(("m", "end"), [(0, 735), (1, 740), (2, 1000)])
def test_steel_stores_the_heat_of_its_peak(m, end):
    heat = 7800 * 0.01 / (m + 1) * integral(steel_cp, 20, end)
    body = hl.Body([hl.Layer(0.01, hl.Material(30, 7800, hl.OfTemperature(steel_cp)))], SHAPES[m])
    burner = hl.Flux(hl.Table([0, 100, 1e4], [heat / 100, 0, 0], "step"))
    result = hl.solve(body, SHUT, burner, 20, [1e4], 0.1)
    assert_meets(result, [0, 0.01], end, 0.1)
    assert result.heat("outer") == pytest.approx([heat], rel=1e-8)


@pytest.mark.parametrize(
    "cp",
    [
        ([0, 49.999, 50, 50.001, 200], [1, 1, 30001, 1, 1]),
        (lambda T: 1 + 30 / (0.2 * np.sqrt(np.pi)) * np.exp(-(((T - 50) / 0.2) ** 2)),),
        (lambda T: 61 if 50 < T < 50.5 else 1,),
    ],
    ids=["table", "bell", "box"],
)
def test_no_step_jumps_over_a_narrow_peak(cp):
    body = solid(cp=hl.OfTemperature(*cp), generation=1)  # Each peak holds 30 J/kg.
    assert_meets(hl.solve(body, SHUT, SHUT, 0, [10, 150]), 0.5, [10, 120], 1e-2)


def test_a_concrete_slab_in_a_fire():
    def k(T):
        return 2 - 0.2451 * T / 100 + 0.0107 * (T / 100) ** 2

    def gas(t):
        return 20 + 345 * np.log10(8 * t / 60 + 1)

    def inflow(T, t):
        return 25 * (gas(t) - T) + 0.7 * SIGMA * ((gas(t) + 273.15) ** 4 - (T + 273.15) ** 4)

    times = [600, 1800, 5400]
    exact = finite_volumes(0, 0.1, k, lambda T: 2300 * 900, inflow, 20, times, 50)
    slab = hl.Body([hl.Layer(0.1, hl.Material(hl.OfTemperature(k), 2300, 900))])
    fire = hl.Convection(25, gas) + hl.Radiation(0.7, gas, scale="C")
    assert_meets(hl.solve(slab, SHUT, fire, 20, times, 0.1), np.linspace(0, 0.1, 11), exact, 0.1)


def test_a_steel_bar_is_quenched_through_its_peak():
    def k(T):
        return 54 - T / 30

    times, capacity = [10, 30, 60], np.vectorize(lambda T: 7800.0 * steel_cp(T))
    exact = finite_volumes(1, 0.02, k, capacity, lambda T, t: 500 * (20 - T), 850, times, 40)
    steel = hl.Material(hl.OfTemperature(k), 7800, hl.OfTemperature(steel_cp))
    bar = hl.Body([hl.Layer(0.02, steel)], "cylinder")
    result = hl.solve(bar, SHUT, hl.Convection(500, 20), 850, times, 0.1)
    assert_meets(result, np.linspace(0, 0.02, 11), exact, 0.1)


@pytest.mark.parametrize(("m", "contact"), [(0, 0), (1, 0.1), (2, 0.1)])
def test_a_melt_freezes_through_a_varying_shell(m, contact):
    # With next to no sensible heat, one rate of heat crosses the crust, the contact and the shell.
    def rate(front):
        def gap(q):
            T = -q * (resistance(m, front, 1) + contact)
            return 2 * (T + 1) + 0.75 * (T**2 - 1) - q * resistance(m, 1, 1.5)

        return brentq(gap, 0, 1 / (resistance(m, front, 1) + contact))

    times = [quad(lambda r: r**m / rate(r), front, 1)[0] for front in (0.8, 0.4)]
    melt = hl.MeltingMaterial(hl.Material(1, 1, 1e-4), hl.Material(3, 1, 1e-4), 0, 1)
    shell = hl.Material(hl.OfTemperature(lambda T: 2 + 1.5 * T), 1, 1e-4)
    body = hl.Body([hl.Layer(1, melt), hl.Layer(0.5, shell, contact=contact)], SHAPES[m])
    result = hl.solve(body, SHUT, hl.Temperature(-1), 0, times, 0.1, initial_liquid_fraction=1)
    assert 1 - result.liquid_fraction == pytest.approx(1 - np.power([0.8, 0.4], m + 1), rel=5e-3)
    assert result.energy_error <= 1e-8


def test_a_melting_layer_shares_its_heat_with_a_varying_one():
    melt = hl.MeltingMaterial(UNIT, hl.Material(0.5, 1, 2), 10, 7)
    body = hl.Body([hl.Layer(1, melt), hl.Layer(1, hl.Material(LAW, 1, LAW), contact=0.2)])
    heat = (10 + 7 + 2 * 30) + (40 + 40**2 / 200)
    result = hl.solve(body, SHUT, hl.Flux(lambda t: heat / 5 * (t < 5)), 0, [200], 0.1)
    assert_meets(result, [0, 2], 40, 0.1)


def test_a_steady_melting_layer_beside_a_varying_one():
    # 120 W/m² cross: U = 120 in the second layer, and 2 × 50 + 0.5 × 40 in the first.
    joint = 100 * (np.sqrt(1 + 2 * 1.2) - 1)
    melt = hl.MeltingMaterial(hl.Material(2, 1, 1), hl.Material(0.5, 1, 1), joint + 50, 7)
    body = hl.Body([hl.Layer(1, melt), hl.Layer(1, hl.Material(LAW, 1, 1))])
    state = hl.steady(body, hl.Temperature(joint + 90), COLD)
    assert state.temperature([1 / 6, 1]) == pytest.approx([joint + 50, joint], abs=1e-5, rel=0)


def test_a_source_that_depends_on_temperature_melts_its_layer():
    melt = hl.MeltingMaterial(UNIT, UNIT, 1, 4)
    body = hl.Body([hl.Layer(1, melt, hl.OfTemperature(lambda T: 1 + T))])
    result = hl.solve(body, SHUT, SHUT, 0, np.log(2) + np.array([1, 3]))
    assert_meets(result, 0.5, [1, 2 * np.e - 1], 1e-2)
    assert result.liquid_fraction == pytest.approx([0.5, 1], rel=5e-3)


def only_from_0_to_100(beyond):
    return hl.OfTemperature(lambda T: 1 + T / 100 if 0 <= T <= 100 else beyond())


@pytest.mark.parametrize(
    "law",
    [
        hl.OfTemperature([0, 100], [1, 2]),
        only_from_0_to_100(lambda: math.sqrt(-1)),
        only_from_0_to_100(lambda: math.nan),
        only_from_0_to_100(lambda: -1),
    ],
    ids=["table", "error", "nan", "negative"],
)
def test_a_law_need_only_hold_where_the_body_goes(law):
    times = np.array([1e-3, 0.1])
    u = 150 * hl.transient.theta(X, times[:, None], np.inf)
    result = hl.solve(solid(law, law), SHUT, COLD, 100, times, 0.1)
    assert_meets(result, X, 100 * (np.sqrt(1 + u / 50) - 1), 0.1)
    state = hl.steady(solid(law), COLD, hl.Temperature(100))
    assert state.temperature(X) == pytest.approx(100 * (np.sqrt(1 + 3 * X) - 1), abs=1e-5, rel=0)


def test_h_need_not_be_real_below_the_air():
    air = hl.Convection(hl.OfTemperature(lambda T: (T - 20) ** 0.25), 20)
    times = np.array([1, 30, 1e4])
    result = hl.solve(solid(k=1e6), SHUT, air, 101, times)
    assert_meets(result, 0.5, 20 + (1 / 3 + times / 4) ** -4, 1e-2)
    assert hl.steady(WALL, hl.Flux(32), air).temperature(1) == pytest.approx(36, abs=1e-5)


FADING = hl.OfTemperature(lambda T: 1 - T / 50)


@pytest.mark.parametrize(
    ("run", "name"),
    [
        (lambda: hl.solve(solid(k=FADING), SHUT, COLD, 60, [1]), "k"),
        (lambda: hl.solve(solid(cp=FADING), SHUT, COLD, 60, [1]), "cp"),
        (lambda: hl.solve(solid(k=FADING), SHUT, hl.Temperature(60), 0, [1]), "k"),
        (lambda: hl.solve(solid(k=FADING, generation=60), SHUT, SHUT, 0, [1]), "k"),
        (lambda: hl.solve(solid(cp=FADING, generation=60), SHUT, SHUT, 0, [1]), "cp"),
        (lambda: hl.steady(solid(k=FADING), COLD, hl.Temperature(60)), "k"),
        (lambda: hl.steady(solid(k=FADING), COLD, hl.Flux(30)), "k"),
        (lambda: hl.solve(WALL, SHUT, hl.Convection(FADING, 0), 60, [1]), "h"),
        (lambda: hl.solve(WALL, SHUT, hl.Radiation(LAW, 0, scale="C"), 60, [1]), "emissivity"),
    ],
)
def test_an_impossible_value_where_the_body_goes_is_named(run, name):
    with pytest.raises(hl.InputError, match=rf"\b{name}\b"):
        run()


def test_beyond_its_ends_a_table_is_level_and_warns():
    k = hl.OfTemperature([20, 60], [1, 3])
    with pytest.warns(hl.ValidityWarning, match="beyond") as caught:
        state = hl.steady(solid(k), COLD, hl.Temperature(100))
    assert caught[0].filename == __file__
    # U is 20 at the table's first row, 100 at its last, and 220 at the hot face.
    x = np.array([10, 20, 100, 160]) / 220
    assert state.temperature(x) == pytest.approx([10, 20, 60, 80], abs=1e-5, rel=0)
    with pytest.warns(hl.ValidityWarning, match="beyond"):
        result = hl.solve(solid(cp=k, generation=1), SHUT, SHUT, 0, [10, 160])
    assert_meets(result, 0.5, [10, 80], 1e-2)


@pytest.mark.parametrize("where", ["k", "cp", "generation", "h", "emissivity", "flux"])
def test_going_beyond_between_two_output_times_warns(where):
    law = hl.OfTemperature([-10, 30], [0.5, 0.6])
    body = solid(**{where: law}) if where in ("k", "cp", "generation") else WALL
    inner = {
        "h": hl.Convection(law, 0),
        "emissivity": hl.Radiation(law, 0, scale="C"),
        "flux": hl.Flux(law),
    }.get(where, SHUT)
    outer = hl.Temperature(hl.Table([0, 5, 10, 30], [0, 200, 0, 0]))
    with pytest.warns(hl.ValidityWarning, match="beyond"):
        result = hl.solve(body, inner, outer, 0, [30], 0.5)
    assert abs(result.temperature(X)).max() < 2


def test_a_table_need_only_cover_its_own_layer_or_face():
    cool = hl.OfTemperature([0, 15], [10, 10])
    body = hl.Body([hl.Layer(0.8, UNIT), hl.Layer(1, hl.Material(cool, 1, cool))])
    faces = hl.Temperature(50), hl.Convection(cool, 0)
    assert hl.steady(body, *faces).temperature([0.8, 1.8]) == pytest.approx([10, 5], abs=1e-5)
    assert_meets(hl.solve(body, *faces, 0, [200]), [0.8, 1.8], [10, 5], 1e-2)
