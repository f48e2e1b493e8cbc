"""Exercises on similarity and experiment."""

import math
from collections.abc import Sequence

import numpy as np
import sympy as sp

from heatcourse import exercises as ex
from heatcourse.exercises import Mistake, Option, Part, between
from heatcourse.exercises.fluid_tables import GLYCOL_30, THERMINOL, look_up


@ex.numeric(
    "similarity.probe",
    "A probe in a stream of oil",
    mm=between(4, 12, 0.5),
    speed=between(0.4, 2, 0.1),
    viscosity=between(12, 40, 1),
    h=between(600, 1800, 20),
)
def probe(mm: float, speed: float, viscosity: float, h: float) -> ex.Numeric:
    diameter, mu = mm / 1000, viscosity / 1000
    re, pr, nu = 860 * speed * diameter / mu, mu * 2000 / 0.14, h * diameter / 0.14
    ex.require(0.7 < nu / (0.51 * re**0.5 * pr**0.36) < 1.4, "h must suit a cylinder in this flow")
    return ex.Numeric(
        locals(),
        statement=r"""
        A steel probe, <<mm>> mm in diameter with a conductivity of 15 W/(m K), stands across a stream of
        oil that moves at <<speed>> m/s. Its coefficient is measured as <<h>> W/(m² K). The oil has
        $\rho$ = 860 kg/m³, $\mu$ = <<viscosity>> mPa s, $c_p$ = 2000 J/(kg K) and $k$ = 0.14 W/(m K).
        Report the test as groups, with the diameter as the length.
        """,
        parts=[
            Part(
                "re",
                "The Reynolds number",
                re,
                mistakes=[
                    Mistake(re / 860, "density left out", r"That is $UD/\mu$, which has units.")
                ],
            ),
            Part("pr", "The Prandtl number", pr),
            Part(
                "nu",
                "The Nusselt number",
                nu,
                mistakes=[
                    Mistake(
                        h * diameter / 15,
                        "the solid's conductivity",
                        "That is a Biot number. Nu takes the fluid's conductivity.",
                    )
                ],
            ),
        ],
        hint="Put everything in SI first. One of the data is not needed.",
        solution=r"""
        With $D$ = <<diameter>> m and $\mu$ = <<mu>> Pa s, $\mathrm{Re} = \rho UD/\mu$ = <<re>>,
        $\mathrm{Pr} = \mu c_p/k$ = <<pr>> and $\mathrm{Nu} = hD/k$ = <<nu>>. All three describe the
        fluid and its flow, so the steel's conductivity has no part in them.
        """,
    )


@ex.choice("similarity.which-model", "Which model is similar?")
def which_model() -> ex.Choice:
    return ex.Choice(
        statement=r"""
        A heat sink will be cooled by air at 1 bar and 4 m/s. You build a model of it at a quarter of
        the size. Compressing air raises its density in proportion, and leaves $\mu$, $k$ and $c_p$
        almost unchanged. Water's $\nu$ is one fifteenth of air's, and its Pr is ten times air's.
        Which test has the same Nusselt number as the real heat sink?
        """,
        options=[
            Option(
                "Air at 4 bar and 4 m/s",
                r"Four times the density makes up for a quarter of the size in $\rho UL/\mu$, and Pr is the same.",
                right=True,
            ),
            Option(
                "Air at 1 bar and 1 m/s",
                "Scaling the speed down with the size makes Re 16 times too small.",
            ),
            Option(
                "Air at 4 bar and 16 m/s",
                "Either change would restore Re. Both make it four times too large.",
            ),
            Option(
                "Water at 1.07 m/s",
                "This matches Re, and so the flow, but Nu depends on Pr as well.",
            ),
        ],
        hint="Work out both Re and Pr for each test, as multiples of the real ones.",
        solution=r"""
        Both groups must match. $\mathrm{Pr} = \mu c_p/k$ does not contain the density, so air at any of
        these pressures will do, and water will not. Then $\rho UL$ must keep its value, so with a quarter
        of the length, $\rho U$ must be four times as large.
        """,
    )


@ex.numeric(
    "similarity.blade",
    "A large model of a small blade",
    chord=between(30, 60, 2),
    scale=between(3, 6, 0.5),
    speed=between(90, 170, 5),
    h_model=between(60, 190, 2),
)
def blade(chord: float, scale: float, speed: float, h_model: float) -> ex.Numeric:
    tunnel = speed / scale * 1.6e-5 / 2.0e-5
    h = h_model * scale * 0.075 / 0.026
    re, nu = speed * chord / 1000 / 2.0e-5, h * chord / 1000 / 0.075
    ex.require(0.7 < nu / (0.033 * re**0.8) < 1.3, "Nu must suit a blade at this Re")
    return ex.Numeric(
        locals(),
        statement=r"""
        A turbine blade with a chord of <<chord>> mm meets hot, compressed gas at <<speed>> m/s. The gas
        has $\nu = 2.0\times10^{-5}$ m²/s and $k$ = 0.075 W/(m K). To make room for instruments, you test
        a model <<scale>> times as large, in air with $\nu = 1.6\times10^{-5}$ m²/s and $k$ = 0.026 W/(m K).
        The two Prandtl numbers are equal, and compressibility may be ignored. In the similar flow, the
        model's mean coefficient is <<h_model>> W/(m² K).
        """,
        parts=[
            Part(
                "speed",
                "The speed of the air that makes the flows similar",
                tunnel,
                "m/s",
                [
                    Mistake(
                        speed / scale,
                        "viscosities taken as equal",
                        r"The two fluids differ in $\nu$.",
                    )
                ],
            ),
            Part(
                "h",
                "The mean coefficient of the real blade",
                h,
                "W/(m² K)",
                [
                    Mistake(h_model, "h taken as equal", "Similar flows share Nu, and not $h$."),
                    Mistake(
                        h_model * scale,
                        "conductivities taken as equal",
                        "The two fluids differ in $k$.",
                    ),
                ],
            ),
        ],
        hint="Equal Re gives the speed, and then equal Nu gives the coefficient.",
        solution=r"""
        The blade has $\mathrm{Re} = UL/\nu$ = <<re>>. The model's chord is <<chord * scale>> mm, so it
        reaches that Re at <<tunnel>> m/s. Its $\mathrm{Nu} = hL/k$ is <<nu>>, and the blade's is the same.
        With the blade's own chord and the gas's conductivity, $h = \mathrm{Nu}\,k/L$ = <<h>> W/(m² K).
        """,
    )


@ex.numeric(
    "similarity.two-runs",
    "A correlation from two runs",
    slow=between(2, 4, 0.5),
    fast=between(14, 24, 1),
    h_slow=between(28, 48, 1),
    h_fast=between(80, 170, 2),
    mm=between(50, 90, 5),
    wind=between(3, 6, 0.5),
)
def two_runs(
    slow: float, fast: float, h_slow: float, h_fast: float, mm: float, wind: float
) -> ex.Numeric:
    m = math.log(h_fast / h_slow) / math.log(fast / slow)
    alike = wind * mm / 30
    ex.require(
        0.5 < m < 0.8 and 1.3 * slow < alike < fast, "the larger bar must lie within the tests"
    )
    h_alike = h_slow * (alike / slow) ** m
    h = h_alike * 30 / mm
    return ex.Numeric(
        locals(),
        statement=r"""
        A ribbed bar 30 mm wide is tested across a stream of air. Its coefficient is <<h_slow>> W/(m² K) at
        <<slow>> m/s, and <<h_fast>> W/(m² K) at <<fast>> m/s. Assume that $\mathrm{Nu} = C\,\mathrm{Re}^m$
        between these runs, and that the air's properties never change.
        """,
        parts=[
            Part("m", "The exponent $m$", m),
            Part(
                "h",
                "The coefficient of a bar of the same shape, <<mm>> mm wide, at <<wind>> m/s",
                h,
                "W/(m² K)",
                [
                    Mistake(h_alike, "size left out of Nu", "The width is in Nu as well as in Re."),
                    Mistake(
                        h_slow * (wind / slow) ** m,
                        "size left out",
                        "A wider bar has a different $h$.",
                    ),
                ],
            ),
        ],
        hint="With fixed properties, $hL$ is proportional to $(UL)^m$.",
        solution=r"""
        Dividing one run by the other removes $C$, so
        $m = \ln(<<h_fast>>/<<h_slow>>)/\ln(<<fast>>/<<slow>>)$ = <<m>>. The wide bar has the Re that the
        tested one would have at <<alike>> m/s, which lies between the runs. There the tested bar would have
        $h = <<h_slow>>\times(<<alike>>/<<slow>>)^m$ = <<h_alike>> W/(m² K). Equal Nu multiplies this by
        30/<<mm>>, to give <<h>> W/(m² K).
        """,
    )


@ex.numeric(
    "similarity.error-budget",
    "How hot must the test plate be?",
    power=between(1, 2.5, 0.1),
    area=between(0.5, 1.5, 0.1),
    sensor=between(0.2, 0.6, 0.05),
    rise=between(5, 12, 0.5),
)
def error_budget(power: float, area: float, sensor: float, rise: float) -> ex.Numeric:
    difference = math.sqrt(2) * sensor
    share = 100 * difference / rise
    total = math.hypot(power, area, share)
    ex.require(total > 4.5, "the test must miss its target")
    allowed = math.sqrt(3.5**2 - power**2 - area**2)
    needed = 100 * difference / allowed
    one = ("one thermometer", "Both thermometers add to the uncertainty of the difference.")
    return ex.Numeric(
        locals(),
        statement=r"""
        A heated plate gives $h = P/[A\,(T_s - T_\infty)]$. The standard uncertainty of the power is
        <<power>> %, and that of the area is <<area>> %. Each of the two temperatures is read by a
        thermometer of its own, with a standard uncertainty of <<sensor>> K. All four errors are
        independent. The plate runs <<rise>> K above the air.
        """,
        parts=[
            Part(
                "total",
                "The relative standard uncertainty of $h$",
                total,
                "%",
                [
                    Mistake(
                        power + area + share, "errors added", "Independent errors add as squares."
                    ),
                    Mistake(math.hypot(power, area, 100 * sensor / rise), *one),
                ],
            ),
            Part(
                "rise",
                "The temperature difference that would bring it down to 3.5 %",
                needed,
                "K",
                [Mistake(needed / math.sqrt(2), *one)],
                temperature=False,
            ),
        ],
        hint="Find the uncertainty of the difference in kelvin first, and then turn it into a percentage.",
        solution=r"""
        The difference is uncertain by $\sqrt{2}\times<<sensor>>$ = <<difference>> K, which is <<share>> % of
        it. The total is $\sqrt{<<power>>^2 + <<area>>^2 + <<share>>^2}$ = <<total>> %. A total of 3.5 %
        leaves $\sqrt{3.5^2 - <<power>>^2 - <<area>>^2}$ = <<allowed>> % for the difference, which must
        therefore be <<needed>> K.
        """,
    )


@ex.derivation("similarity.weld-pool", "The group that stirs a weld pool")
def weld_pool() -> ex.Derivation:
    gamma, dT, L, mu, alpha = sp.symbols("gamma dT L mu alpha")
    return ex.Derivation(
        statement=r"""
        The surface tension of molten metal changes with temperature at the rate $\gamma$, in N/(m K), so
        a temperature difference $\Delta T$ across a weld pool drags its surface along. The pool has the
        width $L$, the viscosity $\mu$, in Pa s, and the thermal diffusivity $\alpha$. Find the group
        without units that these five quantities form, with $\gamma$ to the first power and no numerical factor.
        """,
        starter="""
        import sympy as sp

        gamma, dT, L, mu, alpha = sp.symbols("gamma dT L mu alpha")
        answer = ...
        """,
        sought=r"\Pi",
        expected=gamma * dT * L / (mu * alpha),
        mistakes=[
            (
                mu * alpha / (gamma * dT * L),
                r"That has no units, but $\gamma$ is to the power −1. Invert it.",
            ),
            (gamma * dT / (mu * alpha), "That has the unit 1/m. A newton per metre is a kg/s²."),
        ],
        hint=r"In base units, $\gamma$ is in kg/(s² K) and $\mu$ is in kg/(m s).",
        solution=r"""
        Five quantities of rank four give one group. The kelvin calls for $\gamma\,\Delta T$, and the
        kilogram for dividing that by $\mu$, which leaves a speed. Multiplying by $L/\alpha$ clears the rest:

        $$\Pi = \frac{\gamma\,\Delta T\,L}{\mu\,\alpha}.$$

        This is the Marangoni number. It is a Péclet number, built on the speed that the surface tension drives.
        """,
        code="""
        import sympy as sp

        gamma, dT, L, mu, alpha = quantities = sp.symbols("gamma dT L mu alpha")
        powers = [(1, 0, -2, -1), (0, 0, 0, 1), (0, 1, 0, 0), (1, -1, -1, 0), (0, 2, -1, 0)]
        [exponents] = sp.Matrix(powers).T.nullspace()
        answer = sp.prod(q ** (a / exponents[0]) for q, a in zip(quantities, exponents))
        """,
    )


@ex.computing("similarity.wilson-plot", "Finding h without a thermometer on the wall")
def wilson_plot() -> ex.Computing:
    def reference(speeds: Sequence[float], resistances: Sequence[float]) -> tuple[float, float]:
        x, y = np.asarray(speeds) ** -0.8, np.asarray(resistances)
        slope = np.sum((x - x.mean()) * y) / np.sum((x - x.mean()) ** 2)
        return float(1 / slope), float(y.mean() - slope * x.mean())

    return ex.Computing(
        statement=r"""
        In a condenser you cannot reach the tube's wall, but you can measure the whole resistance $R''$ from
        steam to cooling water, in m² K/W, at several speeds $U$ of the water. Only the water's coefficient
        changes, as $h = C\,U^{0.8}$, so $R'' = R''_0 + 1/(C\,U^{0.8})$. Write a function that takes a list
        of speeds and a list of resistances, and returns the pair $(C, R''_0)$ with the least sum of squared
        residuals in $R''$, each to one part in 10⁴.
        """,
        name="wilson",
        starter="""
        import numpy as np


        def wilson(speeds, resistances):
            return ...
        """,
        reference=reference,
        cases=[
            ([0.5, 1.0, 1.5, 2.0, 3.0], [5.9e-4, 4.0e-4, 3.3e-4, 2.95e-4, 2.5e-4]),
            ([0.8, 2.4], [6.4e-4, 4.5e-4]),
            ([2.2, 0.6, 1.1, 1.7], [2.1e-4, 4.1e-4, 2.8e-4, 2.35e-4]),
        ],
        rel=1e-4,
        hint="Logarithms will not straighten a sum. What must you plot $R''$ against to get a line?",
        solution=r"""
        Against $U^{-0.8}$, the resistance is a straight line with the slope $1/C$ and the intercept $R''_0$.
        The intercept is what would be left at an infinite speed: the wall, its dirt and the steam's side.
        This is known as a Wilson plot.
        """,
        code="""
        import numpy as np


        def wilson(speeds, resistances):
            slope, intercept = np.polyfit(np.asarray(speeds) ** -0.8, resistances, 1)
            return 1 / slope, intercept
        """,
    )


@ex.numeric(
    "similarity.cold-model",
    "A cold model of a hot part",
    mm=between(10, 24, 1),
    scale=between(2, 5, 0.5),
    speed=between(0.5, 2, 0.1),
    stream=between(120, 170, 5),
    excess=between(30, 60, 10),
    scatter=between(0.9, 1.3, 0.05),
)
def cold_model(
    mm: float, scale: float, speed: float, stream: float, excess: float, scatter: float
) -> ex.Numeric:
    film = stream + excess / 2
    oil, far = look_up(THERMINOL, film), look_up(THERMINOL, stream)

    def matching(pr: float) -> float:
        rows = GLYCOL_30[::-1]
        ex.require(rows[0][5] < pr < rows[-1][5], "the mixture must be able to match the oil")
        return float(np.interp(pr, [row[5] for row in rows], [row[0] for row in rows]))

    celsius = matching(oil.pr)
    mix = look_up(GLYCOL_30, celsius)
    model_speed, re = speed * mix.nu / (oil.nu * scale), speed * mm / 1000 / oil.nu
    # The reading is near what a cylinder would give.
    measured = round(scatter * 260 * re**0.6 * oil.pr**0.36 * mix.k / (scale * mm), -1)
    h = measured * scale * oil.k / mix.k
    return ex.Numeric(
        locals(),
        statement="""
        A ribbed heater, <<mm>> mm across, will run at <<stream + excess>> °C in the heat transfer oil Therminol 66,
        which passes it at <<speed>> m/s and <<stream>> °C. No correlation covers its shape. So you test a model
        <<scale>> times as large, in water with 30 % of ethylene glycol by mass. When the two flows are similar, the
        model has a mean coefficient of <<measured>> W/(m² K). Describe each flow by its properties at its own film
        temperature, and neglect buoyancy. Take the properties from the book's tables.
        """,
        parts=[
            Part(
                "film",
                "The film temperature at which to run the model",
                celsius,
                "°C",
                [
                    Mistake(
                        matching(far.pr),
                        "free-stream temperature",
                        "That matches the oil in the stream. Take the oil at its film temperature.",
                    )
                ],
                within=0.5,
            ),
            Part(
                "speed",
                "The speed of the stream past the model",
                model_speed,
                "m/s",
                [
                    Mistake(
                        speed / scale,
                        "viscosities left out",
                        "Equal Re needs the two kinematic viscosities as well as the two sizes.",
                    )
                ],
                rel=0.02,
            ),
            Part(
                "h",
                "The mean coefficient of the real heater",
                h,
                "W/(m² K)",
                [
                    Mistake(
                        measured * scale,
                        "conductivities left out",
                        "The two share Nu, and that holds the fluid's conductivity as well as the size.",
                    )
                ],
            ),
        ],
        hint="Two groups must be the same in both flows. One of them depends on the fluid alone, so match it first.",
        solution=r"""
        The oil's film temperature is <<film>> °C. There its table gives $k$ = <<oil.k>> W/(m K), $\nu$ =
        <<1e6 * oil.nu>> mm²/s and Pr = <<oil.pr>>.

        **Equal Pr.** Go down the column of Pr in the table for 30 % ethylene glycol, and interpolate. It is
        <<oil.pr>> at <<celsius:3>> °C, where $k_m$ = <<mix.k>> W/(m K) and $\nu_m$ = <<1e6 * mix.nu>> mm²/s. The
        subscript $m$ marks the model.

        **Equal Re** then fixes the speed:

        $$U_m = U\,\frac{L}{L_m}\,\frac{\nu_m}{\nu}
        = \frac{<<speed>>}{<<scale>>} \times \frac{<<1e6 * mix.nu>>}{<<1e6 * oil.nu>>},$$

        which is <<model_speed>> m/s. **Equal Nu** follows, and so

        $$h = h_m\,\frac{L_m}{L}\,\frac{k}{k_m} = <<measured>> \times <<scale>> \times \frac{<<oil.k>>}{<<mix.k>>},$$

        which is <<h>> W/(m² K). Properties from `hl.fluids` differ a little from interpolated ones, and are marked
        right too.
        """,
    )
