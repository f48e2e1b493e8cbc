"""Exercises on steady conduction: resistances, generation, radiation and fins."""

import math

import sympy as sp
from scipy.optimize import brentq

from heatcourse import exercises as ex
from heatcourse.exercises import Mistake, Option, Part, between

SIGMA = 5.67e-8


@ex.numeric(
    "steady.transistor",
    "A transistor on its heat sink",
    power=between(12, 40, 1),
    cm2=between(1.2, 3, 0.1),
    joint=between(0.6, 2, 0.1),
    sink=between(0.8, 2.4, 0.1),
    air=between(20, 40, 1),
)
def transistor(power: float, cm2: float, joint: float, sink: float, air: float) -> ex.Numeric:
    contact = joint / cm2
    total = 0.9 + contact + sink
    chip = air + power * total
    ex.require(70 < chip < 140, "the chip must be warm, but within its rating")
    return ex.Numeric(
        locals(),
        statement="""
        The chip in a power transistor releases a steady <<power>> W. All of it passes through a
        resistance of 0.9 K/W to the transistor's metal tab, and then across a joint of <<cm2>> cm²
        with a contact resistance of <<joint>> × 10⁻⁴ m² K/W into a heat sink. The resistance from
        the sink to the air, which is at <<air>> °C, is <<sink>> K/W.
        """,
        parts=[
            Part(
                "jump",
                "The fall in temperature across the joint",
                power * contact,
                "K",
                [
                    Mistake(
                        power * joint * 1e-4,
                        "rate for flux",
                        "A contact resistance multiplies the flux, so divide the heat rate by the area.",
                    )
                ],
                temperature=False,
            ),
            Part(
                "chip",
                "The temperature of the chip",
                chip,
                "°C",
                [
                    Mistake(
                        chip - power * contact,
                        "joint left out",
                        "The joint is in series with the other two. Divide its $R''_c$ by its area.",
                    )
                ],
            ),
        ],
        hint="Turn the contact resistance into K/W before you add it to anything.",
        solution=r"""
        The joint's resistance is $R''_c/A$ = <<contact>> K/W, so the temperature falls by
        <<power * contact>> K across it. The three resistances are in series, and add up to
        <<total>> K/W. The chip is at <<air>> + <<power>> × <<total>> = <<chip>> °C.
        """,
    )


@ex.numeric(
    "steady.bare-pipe",
    "A bare pipe in a boiler room",
    mm=between(40, 160, 5),
    surface=between(90, 220, 5),
    room=between(15, 30, 1),
    emissivity=between(0.6, 0.95, 0.05),
    h=between(6, 9, 0.5),
)
def bare_pipe(mm: float, surface: float, room: float, emissivity: float, h: float) -> ex.Numeric:
    hot, cold = surface + 273.15, room + 273.15
    area = math.pi * mm / 1000
    radiated = emissivity * SIGMA * (hot**4 - cold**4) * area
    convected = h * (surface - room) * area
    in_celsius = emissivity * SIGMA * (surface**4 - room**4) * area
    kelvin = ("°C in a fourth power", "The Stefan–Boltzmann law needs temperatures in kelvin.")
    return ex.Numeric(
        locals(),
        statement=r"""
        A bare steam pipe, <<mm>> mm in outside diameter, has a grey surface at <<surface>> °C with an
        emissivity of <<emissivity>>. It crosses a large room whose air and walls are at <<room>> °C.
        Convection alone gives $h$ = <<h>> W/(m² K). Take $\sigma$ = 5.67 × 10⁻⁸ W/(m² K⁴).
        """,
        parts=[
            Part(
                "radiated",
                "The net loss by radiation from each metre",
                radiated,
                "W/m",
                [
                    Mistake(in_celsius, *kelvin),
                    Mistake(
                        emissivity * SIGMA * hot**4 * area,
                        "surroundings left out",
                        "That is what the pipe emits. It also absorbs radiation from the walls.",
                    ),
                ],
            ),
            Part(
                "total",
                "The whole loss from each metre",
                radiated + convected,
                "W/m",
                [Mistake(in_celsius + convected, *kelvin)],
            ),
        ],
        hint="Radiation and convection are parallel paths from the same surface.",
        solution=r"""
        Each metre has a surface of $\pi D$ = <<area>> m². With $T_s$ = <<hot:5>> K and
        $T_\mathrm{sur}$ = <<cold:5>> K, it radiates a net
        $\varepsilon\sigma\pi D\,(T_s^4 - T_\mathrm{sur}^4)$ = <<radiated>> W/m. Convection takes
        $h\pi D\,(T_s - T_\infty)$ = <<convected>> W/m, which makes <<radiated + convected>> W/m in all.
        Radiation is <<100 * radiated / (radiated + convected):2>> % of the loss.
        """,
    )


@ex.choice("steady.two-coats", "Which coat goes on first?")
def two_coats() -> ex.Choice:
    return ex.Choice(
        statement="""
        A hot pipe is to have two coats of lagging, each 25 mm thick: one of foam, and one of a felt
        that conducts twice as well as the foam. Both can stand the heat, and their outer surfaces
        have the same $h$. Which order loses less heat?
        """,
        options=[
            Option(
                "The foam next to the pipe",
                "The inner coat has the smaller area, so a poor conductor counts for most there.",
                right=True,
            ),
            Option(
                "The felt next to the pipe",
                "This spends the better insulator where the area is large and the flux is small.",
            ),
            Option(
                "Neither, because resistances in series add in any order",
                "They do, but on a pipe a coat's resistance changes when you move it to another radius.",
            ),
            Option(
                "It depends on whether the outer radius is above the critical radius",
                "The outer radius is the same in both orders, and so is the resistance of the surface.",
            ),
        ],
        hint=r"Compare $\ln(r_2/r_1)$ for the inner coat with $\ln(r_3/r_2)$ for the outer.",
        solution=r"""
        A metre of the two coats has the resistance
        $\ln(r_2/r_1)/(2\pi k_1) + \ln(r_3/r_2)/(2\pi k_2)$. For equal thicknesses the first logarithm
        is the larger, so the sum is greatest when it is divided by the smaller conductivity. On a
        flat wall the order would not matter.
        """,
    )


@ex.numeric(
    "steady.nitrogen-tank",
    "A tank of liquid nitrogen",
    radius=between(200, 500, 10),
    mm=between(60, 160, 10),
    k=between(0.02, 0.035, 0.001),
    h=between(4, 10, 1),
    air=between(15, 30, 1),
)
def nitrogen_tank(radius: float, mm: float, k: float, h: float, air: float) -> ex.Numeric:
    inner, outer = radius / 1000, (radius + mm) / 1000
    shell = (1 / inner - 1 / outer) / (4 * math.pi * k)
    film = 1 / (h * 4 * math.pi * outer**2)
    gain = (air + 196) / (shell + film)
    flat = (air + 196) / (mm / 1000 / (k * 4 * math.pi * inner**2) + film)
    daily = gain * 86400 / 199e3
    return ex.Numeric(
        locals(),
        statement="""
        A thin steel sphere of radius <<radius>> mm holds liquid nitrogen, which keeps it at −196 °C.
        It is covered by <<mm>> mm of foam with $k$ = <<k>> W/(m K). The room is at <<air>> °C, and
        $h$ = <<h>> W/(m² K), which includes radiation. Each kilogram of nitrogen that boils away
        takes 199 kJ. Neglect the resistance of the steel.
        """,
        parts=[
            Part(
                "gain",
                "The steady heat rate into the nitrogen",
                gain,
                "W",
                [Mistake(flat, "shell taken as flat", "The foam's area grows with the radius.")],
            ),
            Part("daily", "The mass that boils away in 24 hours", daily, "kg"),
            Part(
                "chill",
                "How far the foam's outer surface is below the room's temperature",
                gain * film,
                "K",
                [
                    Mistake(
                        gain * film * (outer / inner) ** 2,
                        "inner area for outer",
                        "The air touches the outside of the foam, so use the area there.",
                    )
                ],
                temperature=False,
            ),
        ],
        hint="A spherical shell and a convective surface are in series.",
        solution=r"""
        The foam runs from $r_1$ = <<inner>> m to $r_2$ = <<outer>> m, and has the resistance
        $(1/r_1 - 1/r_2)/(4\pi k)$ = <<shell>> K/W. Its surface adds $1/(4\pi r_2^2 h)$ = <<film>> K/W.
        So $q$ = <<air + 196>>/<<shell + film>> = <<gain>> W. In 86 400 s that boils <<daily>> kg.
        The surface's share of the difference is <<gain>> × <<film>> = <<gain * film>> K, which tells
        you whether the tank will drip with dew.
        """,
    )


@ex.numeric(
    "steady.pan-handle",
    "The handle of a frying pan",
    width=between(16, 30, 2),
    mm=between(3, 6, 0.5),
    length=between(160, 240, 10),
    pan=between(150, 230, 5),
    h=between(8, 16, 1),
)
def pan_handle(width: float, mm: float, length: float, pan: float, h: float) -> ex.Numeric:
    area, perimeter, span = width * mm / 1e6, 2 * (width + mm) / 1000, length / 1000
    m = math.sqrt(h * perimeter / (50 * area))
    ml = m * span
    endless = 50 * area * m * (pan - 22)
    rate = endless * math.tanh(ml)
    middle = 22 + (pan - 22) * math.cosh(ml / 2) / math.cosh(ml)
    ex.require(ml < 2.2, "the handle must differ clearly from an endless one")
    long = ("endless fin", "That is for an endless fin, and this one is too short to count as one.")
    return ex.Numeric(
        locals(),
        statement="""
        The handle of an iron pan is a flat bar <<length>> mm long, <<width>> mm wide and <<mm>> mm
        thick, with $k$ = 50 W/(m K). The pan holds one end at <<pan>> °C. All four sides lose heat to
        a kitchen at 22 °C, with $h$ = <<h>> W/(m² K), which includes radiation. Treat the handle as a
        steady fin with an insulated tip, and do not correct its length.
        """,
        parts=[
            Part(
                "rate",
                "The heat rate from the pan into the handle",
                rate,
                "W",
                [
                    Mistake(endless, *long),
                    Mistake(
                        h * perimeter * span * (pan - 22),
                        "efficiency left out",
                        "That takes the whole handle to be as hot as the pan.",
                    ),
                ],
            ),
            Part(
                "middle",
                "The temperature half-way along, where you would hold it",
                middle,
                "°C",
                [Mistake(22 + (pan - 22) * math.exp(-ml / 2), *long)],
            ),
        ],
        hint="Find the section's area and perimeter, and then $mL$.",
        solution=r"""
        The section has $A$ = <<width * mm>> mm² and $P$ = <<2 * (width + mm)>> mm, so
        $m = \sqrt{hP/(kA)}$ = <<m>> m⁻¹ and $mL$ = <<ml>>. The heat rate is
        $kAm\,(T_0 - T_\infty)\tanh mL$ = <<rate>> W. Half-way along,
        $\theta = \cosh(mL/2)/\cosh mL$ = <<(middle - 22) / (pan - 22)>>, which is <<middle>> °C.
        Use a cloth.
        """,
    )


@ex.derivation("steady.heated-floor", "Which way does a heated floor's heat go?")
def heated_floor() -> ex.Derivation:
    h_1, h_2, k, L = sp.symbols("h_1 h_2 k L")
    return ex.Derivation(
        statement=r"""
        A floor slab of thickness $L$ and conductivity $k$ is heated uniformly throughout by buried
        cables. The rooms above and below it are at the same temperature. The top face, at $x = 0$, has
        the coefficient $h_1$, and the bottom face, at $x = L$, has $h_2$. Find the depth $x_0$ of the
        hottest plane in the steady state. The fraction $x_0/L$ of the heat goes upwards.
        """,
        starter="""
        import sympy as sp

        h_1, h_2, k, L = sp.symbols("h_1 h_2 k L")
        answer = ...
        """,
        sought="x_0",
        expected=L * (1 / h_2 + L / (2 * k)) / (1 / h_1 + L / k + 1 / h_2),
        mistakes=[
            (
                L * h_1 / (h_1 + h_2),
                "That gives both faces the same temperature, as if the slab had no resistance.",
            ),
            (
                L * (1 / h_1 + L / (2 * k)) / (1 / h_1 + L / k + 1 / h_2),
                "That is the distance from the bottom face.",
            ),
        ],
        hint="Cut the slab at $x_0$. Each piece is insulated there, and both have the same peak temperature.",
        solution=r"""
        A piece of thickness $d$, insulated on one side, has its peak $\dot q d/h + \dot q d^2/(2k)$
        above the room. Set this equal for $d = x_0$ with $h_1$ and for $d = L - x_0$ with $h_2$. Both
        $\dot q$ and $x_0^2$ cancel, which leaves

        $$x_0 = L\,\frac{1/h_2 + L/(2k)}{1/h_1 + L/k + 1/h_2}.$$

        The share that goes up is the resistance from the mid-plane *downwards*, over the whole.
        """,
        code="""
        import sympy as sp

        h_1, h_2, k, L, qdot, x_0 = sp.symbols("h_1 h_2 k L qdot x_0")


        def peak(d, h):
            return qdot * d / h + qdot * d**2 / (2 * k)


        [answer] = sp.solve(peak(x_0, h_1) - peak(L - x_0, h_2), x_0)
        """,
    )


@ex.computing("steady.safe-to-touch", "Lagging that is safe to touch")
def safe_to_touch() -> ex.Computing:
    def reference(radius: float, pipe: float, k: float, h: float, emissivity: float) -> float:
        flux = h * (323 - 293) + emissivity * SIGMA * (323**4 - 293**4)

        def surplus(outer: float) -> float:
            return k * (pipe - 323) - flux * outer * math.log(outer / radius)

        return float(brentq(surplus, radius, radius + 1)) - radius

    return ex.Computing(
        statement=r"""
        A pipe of outer radius `r_pipe`, whose surface is at `T_pipe`, is to be lagged with a material of
        conductivity `k` so that the outside of the lagging is at a steady 323 K. That surface is grey, and loses
        heat by convection (`h`) and radiation (`emissivity`) to a large room at 293 K, with
        $\sigma = 5.67\times10^{-8}$ W/(m² K⁴). Write a function that returns the thickness needed, in
        metres, to 0.1 %. It is less than 1 m. Temperatures are in kelvin, and all else is in SI.
        """,
        name="thickness",
        starter="""
        import numpy as np
        from scipy.optimize import brentq


        def thickness(r_pipe, T_pipe, k, h, emissivity):
            return ...
        """,
        reference=reference,
        cases=[
            (0.05, 573.0, 0.06, 5.0, 0.9),
            (0.05, 573.0, 0.06, 5.0, 0.05),
            (0.012, 423.0, 0.04, 8.0, 0.6),
            (0.2, 813.0, 0.09, 4.0, 0.2),
            (0.03, 335.0, 0.04, 6.0, 1.0),
            (1.5, 1150.0, 0.5, 5.0, 0.9),  # A kiln in firebrick, 0.986 m thick.
        ],
        rel=1e-3,
        hint="You know the surface's temperature, and so its flux. The unknown is the outer radius.",
        solution=r"""
        The surface sheds a known flux $q''$, so each metre must lose $2\pi r_2 q''$. The lagging conducts
        $2\pi k\,(T_\mathrm{pipe} - T_s)/\ln(r_2/r_1)$. The first rises with $r_2$ and the second falls, so
        they are equal just once. Multiply through by the logarithm, so that the search can start at
        $r_2 = r_1$. A shiny jacket needs much *thicker* lagging to be as cool to the touch.
        """,
        code="""
        import numpy as np
        from scipy.optimize import brentq


        def thickness(r_pipe, T_pipe, k, h, emissivity):
            flux = h * (323 - 293) + emissivity * 5.67e-8 * (323**4 - 293**4)

            def in_minus_out(r):
                return k * (T_pipe - 323) - flux * r * np.log(r / r_pipe)

            return brentq(in_minus_out, r_pipe, r_pipe + 1) - r_pipe
        """,
    )
