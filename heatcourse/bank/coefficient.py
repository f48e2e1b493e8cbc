"""Exercises on the heat transfer coefficient."""

import math
from collections.abc import Sequence

import numpy as np
import sympy as sp

from heatcourse import exercises as ex
from heatcourse.exercises import Mistake, Option, Part, between


@ex.numeric(
    "coefficient.heated-foil",
    "A heated foil in a wind tunnel",
    watts=between(14, 40, 1),
    mm=between(120, 240, 10),
    surface=between(45, 75, 1),
    lost=between(8, 18, 1),
)
def heated_foil(watts: float, mm: float, surface: float, lost: float) -> ex.Numeric:
    area = 0.1 * mm / 1000
    convected = watts * (1 - lost / 100)
    h = convected / area / (surface - 20)
    nusselt = h * mm / 1000 / 0.027
    ex.require(15 < h < 60)
    return ex.Numeric(
        locals(),
        statement=r"""
        One face of a model in a wind tunnel is a heated foil, <<mm>> mm long in the direction of
        flow and 100 mm wide. It takes <<watts>> W to hold the foil at a uniform <<surface>> °C in
        air at 20 °C. Of that power, <<lost>> % is lost by radiation and through the backing. The
        air has $k$ = 0.027 W/(m K).
        """,
        parts=[
            Part(
                "h",
                "The mean convective coefficient",
                h,
                "W/(m² K)",
                [Mistake(h * watts / convected, "losses kept", "Not all the power is convected.")],
            ),
            Part(
                "nusselt",
                "The mean Nusselt number, on the foil's length",
                nusselt,
                "",
                [Mistake(h * 0.1 / 0.027, "width for length", "Use the length along the flow.")],
            ),
        ],
        hint="Newton's law counts only the heat that the air carries away.",
        solution=r"""
        The air takes <<convected>> W from <<area>> m², across a difference of <<surface - 20>> K. So
        $\bar h = q/[A(T_s - T_\infty)]$ = <<h>> W/(m² K), and
        $\overline{\mathrm{Nu}}_L = \bar hL/k$ = <<nusselt>>. The experiment is only as good as its
        estimate of the losses.
        """,
    )


@ex.numeric(
    "coefficient.mould-wall",
    "Two thermocouples in a mould",
    deep=between(70, 110, 1),
    drop=between(12, 26, 1),
    water=between(15, 30, 1),
)
def mould_wall(deep: float, drop: float, water: float) -> ex.Numeric:
    shallow = deep - drop
    flux = 30 * drop / 0.004
    face = shallow - drop / 2
    h = flux / (face - water)
    slope = -flux / 0.62 / 1000
    ex.require(face - water > 15)
    return ex.Numeric(
        locals(),
        statement="""
        Water at <<water>> °C, with $k$ = 0.62 W/(m K), cools the flat back of a steel mould with
        $k_s$ = 30 W/(m K). Thermocouples in the steel, 6 mm and 2 mm from the wetted face, read a
        steady <<deep>> °C and <<shallow>> °C. Let $y$ point from the face into the water.
        """,
        parts=[
            Part(
                "h",
                "The local coefficient",
                h,
                "W/(m² K)",
                [
                    Mistake(
                        flux / (shallow - water),
                        "reading for face",
                        "The nearer thermocouple is 2 mm inside. Extend the line to the face.",
                    ),
                    Mistake(
                        h * 0.62 / 30,
                        "fluid's k with solid's gradient",
                        "A gradient in the steel goes with the steel's conductivity.",
                    ),
                ],
            ),
            Part(
                "slope",
                r"The gradient $\partial T/\partial y$ in the water, at the face",
                slope,
                "K/mm",
                [Mistake(-drop / 4, "solid's gradient", "That is the gradient in the steel.")],
            ),
        ],
        hint="The flux is the same on both sides of the face. The gradient is not.",
        solution=r"""
        The steel's temperature falls by <<drop / 4>> K/mm, so the flux is <<flux / 1000>> kW/m² and
        the face is at <<face>> °C. Then $h = q''/(T_s - T_\infty)$ = <<h>> W/(m² K). The water that
        touches the face is at rest, and conducts the same flux, so its gradient is
        $-q''/k$ = <<slope>> K/mm. That is <<30 / 0.62:2>> times as steep as in the steel.
        """,
    )


@ex.choice("coefficient.steel-for-copper", "Steel in place of copper")
def steel_for_copper() -> ex.Choice:
    return ex.Choice(
        statement="""
        A copper plate in a stream of air is replaced by a steel one of the same shape and finish.
        The stream is unchanged, and the heaters are adjusted so that the surface has the same
        uniform temperature as before. What happens to the Nusselt and Biot numbers?
        """,
        options=[
            Option(
                "Nu is unchanged, and Bi rises.",
                "The air meets the same surface, so $h$ is the same. Only Bi holds the solid's $k$.",
                right=True,
            ),
            Option(
                "Both rise.",
                "Both have the form $hL/k$, but the $k$ in Nu is the air's, which has not changed.",
            ),
            Option(
                "Nu falls, and Bi is unchanged.",
                "This has $h$ falling with the solid's conductivity. The air cannot sense that.",
            ),
            Option(
                "Neither changes.",
                "It is true that $h$ is unchanged, but Bi divides it by the solid's conductivity.",
            ),
        ],
        hint="What can the air know about the plate?",
        solution=r"""
        The air's temperature field depends on the flow and on the shape and temperature of the
        surface. So its gradient at the wall is unchanged, and so are $h$ and $\mathrm{Nu} = hL/k$.
        Steel conducts less well than copper, so $\mathrm{Bi} = hL/k_s$ rises: it takes a steeper
        gradient inside the plate to deliver the same flux.
        """,
    )


@ex.numeric(
    "coefficient.cooling-ball",
    "A coefficient from a stopwatch",
    mm=between(10, 25, 1),
    start=between(70, 95, 1),
    end=between(35, 55, 1),
    seconds=between(60, 180, 5),
)
def cooling_ball(mm: float, start: float, end: float, seconds: float) -> ex.Numeric:
    tau = seconds / math.log((start - 22) / (end - 22))
    h = 8933 * 385 * mm / 6000 / tau
    nusselt = h * mm / 1000 / 0.027
    ex.require(40 < h < 150)
    return ex.Numeric(
        locals(),
        statement=r"""
        A polished copper ball, <<mm>> mm in diameter, hangs in a jet of air at 22 °C. It cools from
        <<start>> °C to <<end>> °C in <<seconds>> s. Copper has $\rho$ = 8933 kg/m³, $c$ = 385 J/(kg K)
        and $k_s$ = 401 W/(m K), and the air has $k$ = 0.027 W/(m K). Treat the ball as lumped, with a
        constant coefficient, and neglect radiation.
        """,
        parts=[
            Part(
                "h",
                "The mean coefficient",
                h,
                "W/(m² K)",
                [Mistake(3 * h, "radius for V/A", "For a ball, $V/A$ is a sixth of the diameter.")],
            ),
            Part(
                "nusselt",
                "The mean Nusselt number, on the diameter",
                nusselt,
                "",
                [Mistake(h * mm / 1000 / 401, "solid's k", "Nu takes the fluid's conductivity.")],
            ),
        ],
        hint=r"The excess over the air's temperature decays with $\tau = \rho cV/(\bar hA)$.",
        solution=r"""
        The excess falls from <<start - 22>> K to <<end - 22>> K, so
        $\tau = <<seconds>>/\ln(<<start - 22>>/<<end - 22>>)$ = <<tau>> s. With $V/A = D/6$,
        $\bar h = \rho cD/(6\tau)$ = <<h>> W/(m² K), and $\overline{\mathrm{Nu}}_D = \bar hD/k$ =
        <<nusselt>>. The Biot number on $V/A$ is only <<h * mm / 6000 / 401:2>>, so the ball is indeed
        uniform, although $h$ varies greatly around it.
        """,
    )


@ex.numeric(
    "coefficient.strip-heaters",
    "A row of strip heaters",
    constant=between(3, 8, 0.1),
    mm=between(20, 50, 5),
    strip=between(3, 8, 1),
    excess=between(40, 120, 5),
)
def strip_heaters(constant: float, mm: float, strip: float, excess: float) -> ex.Numeric:
    length = mm / 1000
    first = 2 * constant * math.sqrt(length) * 0.5 * excess
    share = math.sqrt(strip) - math.sqrt(strip - 1)
    return ex.Numeric(
        locals(),
        statement=r"""
        The hot plate of a dryer is made of strip heaters laid edge to edge, each <<mm>> mm long in
        the direction of flow and 0.5 m wide. Each is controlled to stay <<excess>> K above the air
        that blows along its one exposed face. The local coefficient is
        $h_x = <<constant>>\,x^{-1/2}$ in W/(m² K), where $x$ is the distance in metres from the
        leading edge of the first strip. Neglect other losses.
        """,
        parts=[
            Part(
                "first",
                "The power of the first strip",
                first,
                "W",
                [Mistake(first / 2, "local for mean", "That uses $h_x$ at the strip's far edge.")],
            ),
            Part(
                "later",
                "The power of strip number <<strip>>",
                first * share,
                "W",
                [
                    Mistake(
                        first / math.sqrt(strip),
                        "mean from the leading edge",
                        "That mean includes the strips upstream. Integrate over this strip alone.",
                    )
                ],
            ),
        ],
        hint="Integrate the local flux between the two edges of a strip.",
        solution=r"""
        With $h_x = Cx^{-1/2}$ and a width $W$, the strip from $x_1$ to $x_2$ gives out
        $q = 2CW(T_s - T_\infty)(\sqrt{x_2} - \sqrt{x_1})$. For the first that is <<first>> W. Strip
        <<strip>> runs from <<(strip - 1) * length>> m to <<strip * length>> m, and needs only
        <<first * share>> W, because the air that reaches it has been warmed already.
        """,
    )


@ex.derivation("coefficient.jet-on-a-wafer", "A jet on a wafer")
def jet_on_a_wafer() -> ex.Derivation:
    h_0, a, R = sp.symbols("h_0 a R", positive=True)
    return ex.Derivation(
        statement=r"""
        A jet of gas strikes the centre of a wafer of radius $R$, whose temperature is uniform. The
        local coefficient at the radius $r$ is modelled as $h_0\exp(-r^2/a^2)$. Find the mean
        coefficient over that face of the wafer.
        """,
        starter="""
        import sympy as sp

        h_0, a, R, r = sp.symbols("h_0 a R r", positive=True)
        answer = ...
        """,
        sought=r"\bar h",
        expected=h_0 * a**2 / R**2 * (1 - sp.exp(-(R**2) / a**2)),
        mistakes=[
            (
                h_0 * a * sp.sqrt(sp.pi) * sp.erf(R / a) / (2 * R),
                "That is the mean along a radius. The outer rings have more area than the inner.",
            )
        ],
        hint=r"A ring has the area $2\pi r\,dr$.",
        solution=r"""
        The temperature difference is uniform, so the mean is taken over the area:

        $$\bar h = \frac{1}{\pi R^2}\int_0^R h_0 e^{-r^2/a^2}\,2\pi r\,dr
        = h_0\frac{a^2}{R^2}\left(1 - e^{-R^2/a^2}\right).$$

        It tends to $h_0$ for a small wafer. For a large one it falls as $1/R^2$, since the extra
        area adds no cooling.
        """,
        code="""
        import sympy as sp

        h_0, a, R, r = sp.symbols("h_0 a R r", positive=True)
        local = h_0 * sp.exp(-(r**2) / a**2)
        answer = sp.integrate(local * 2 * sp.pi * r, (r, 0, R)) / (sp.pi * R**2)
        """,
    )


@ex.computing("coefficient.mean-from-gauges", "A mean from a few gauges")
def mean_from_gauges() -> ex.Computing:
    def reference(x: Sequence[float], h: Sequence[float], length: float) -> float:
        power, log_constant = np.polyfit(np.log(x), np.log(h), 1)
        return float(np.exp(log_constant) * length**power / (1 + power))

    return ex.Computing(
        statement=r"""
        Gauges at the distances `x` from the leading edge of an isothermal plate report the local
        coefficients `h`. No gauge fits at the edge itself, where $h_x$ is greatest, so a plain
        average of the readings is too low. Write a function that fits $h_x = Cx^{-n}$, by a
        least-squares straight line through $\ln h$ against $\ln x$, and returns the mean of that law
        from 0 to `L`, to one part in 10⁶. All values are in SI, and $n < 1$.
        """,
        name="mean_coefficient",
        starter="""
        import numpy as np


        def mean_coefficient(x, h, L):
            return ...
        """,
        reference=reference,
        cases=[
            (np.array([0.05, 0.1, 0.2, 0.3]), np.array([15.3, 10.5, 7.6, 6.1]), 0.3),
            (np.array([0.2, 0.5, 0.9, 1.4, 1.8]), np.array([88.0, 72.0, 65.5, 59.0, 57.0]), 2.0),
            (np.array([0.01, 0.04]), np.array([2400.0, 1500.0]), 0.05),
            (np.array([0.02, 0.05, 0.1, 0.25]), np.array([410.0, 178.0, 94.0, 41.0]), 0.4),
        ],
        hint="`np.polyfit(np.log(x), np.log(h), 1)` returns the slope and then the intercept.",
        solution=r"""
        The line has the slope $-n$ and the intercept $\ln C$. The integral of $Cx^{-n}$ is finite
        although the integrand is not, and gives $\bar h = CL^{-n}/(1 - n)$. The fit does what no
        rule of quadrature could: it supplies the part of the plate ahead of the first gauge.
        """,
        code="""
        import numpy as np


        def mean_coefficient(x, h, L):
            slope, intercept = np.polyfit(np.log(x), np.log(h), 1)
            C, n = np.exp(intercept), -slope
            return C * L**-n / (1 - n)
        """,
    )
