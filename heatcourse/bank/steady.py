"""Exercises on steady conduction: resistances, generation, radiation and fins."""

import math

import sympy as sp
from scipy.optimize import brentq

from heatcourse import exercises as ex
from heatcourse.common.solids import SOLIDS
from heatcourse.exercises import Mistake, Option, Part, between, one_of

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


@ex.numeric(
    "steady.wrapped-tube",
    "Does wrapping a tube help?",
    mm=between(6, 28, 2),
    water=between(50, 85, 1),
    wrap=one_of("paper", "glass wool"),
    coat=between(4, 10, 1),
    h=between(7, 12, 0.5),
)
def wrapped_tube(mm: float, water: float, wrap: str, coat: float, h: float) -> ex.Numeric:
    k, inner, outer = SOLIDS[wrap].k, mm / 2000, mm / 2000 + coat / 1000
    critical = k / h
    ex.require(not 0.55 < inner / critical < 1.6, "the tube must be far from the critical radius")

    def resistances(radius: float) -> tuple[float, float]:
        return math.log(radius / inner) / (2 * math.pi * k), 1 / (2 * math.pi * radius * h)

    def loss_at(radius: float) -> float:
        return (water - 20) / sum(resistances(radius))

    (shell, film), loss, bare = resistances(outer), loss_at(outer), loss_at(inner)
    most = loss_at(max(inner, critical))
    if inner < critical:
        slips = [
            Mistake(
                bare,
                "wrong regime",
                "That is the bare tube. It is below the critical radius, so a wrapping can raise the loss.",
            ),
            Mistake(
                loss_at(2 * critical), "sphere for cylinder", "That critical radius is a sphere's."
            ),
        ]
        working = r"""
        The tube is below that radius, so the loss rises until the wrapping reaches it. With
        $r_2$ = <<1000 * critical>> mm the two resistances are <<resistances(critical)[0]>> and
        <<resistances(critical)[1]>> m K/W, and the loss is <<water - 20>>/<<sum(resistances(critical))>> =
        <<most>> W/m. The bare tube loses only <<bare>> W/m.
        """
    else:
        slips = [
            Mistake(
                loss_at(critical),
                "wrong regime",
                "The critical radius is inside the tube, so no wrapping can end there.",
            )
        ]
        working = r"""
        The tube is past that radius already, so every wrapping lowers the loss. The greatest loss is
        the bare tube's: $2\pi r_1h\,\Delta T$ = 2π × <<inner>> × <<h>> × <<water - 20>> = <<most>> W/m.
        """
    return ex.Numeric(
        locals(),
        statement="""
        A long copper tube, <<mm>> mm in outside diameter, carries hot water to a coffee machine. The water
        keeps it at <<water>> °C, in a room at 20 °C. To save heat, the owner wraps it tightly in <<wrap>>,
        <<coat>> mm thick. Bare or wrapped, the outer surface has $h$ = <<h>> W/(m² K), which includes radiation.
        Take the properties from the book's tables.
        """,
        parts=[
            Part(
                "loss",
                "The steady loss from each metre of the wrapped tube",
                loss,
                "W/m",
                [
                    Mistake(
                        (water - 20) / (shell + film * outer / inner),
                        "inner area for outer",
                        "The air touches the outside of the wrapping, so use the area there.",
                    )
                ],
            ),
            Part(
                "most",
                "The greatest loss that any thickness of this wrapping could give, from none upwards",
                most,
                "W/m",
                slips,
            ),
        ],
        hint="A wrapping adds one resistance and lowers another. Which effect wins on a tube of this size?",
        solution=r"""
        The table of solids gives $k$ = <<k>> W/(m K) for <<wrap>>. The wrapping runs from $r_1$ = <<inner>> m to
        $r_2$ = <<outer>> m. A metre of it has the resistance $\ln(r_2/r_1)/(2\pi k)$ = <<shell>> m K/W, and its
        surface adds $1/(2\pi r_2h)$ = <<film>> m K/W. So the loss is <<water - 20>>/<<shell + film>> = <<loss>> W/m.

        The critical radius is $k/h$ = <<k>>/<<h>> m, or <<1000 * critical>> mm, and the tube's is <<mm / 2>> mm.
        """
        + working,
    )


@ex.numeric(
    "steady.cable-post",
    "A post on a hot vessel",
    metal=one_of("copper", "aluminium", "titanium", "stainless steel"),
    mm=between(5, 10, 0.5),
    length=between(200, 320, 20),
    wall=between(110, 180, 5),
    h=between(8, 15, 1),
)
def cable_post(metal: str, mm: float, length: float, wall: float, h: float) -> ex.Numeric:
    k, diameter, span, excess = SOLIDS[metal].k, mm / 1000, length / 1000, wall - 25
    area = math.pi * diameter**2 / 4
    m = math.sqrt(4 * h / (k * diameter))
    ml = m * span
    ex.require(ml < 1.4 or ml > 3.5, "the post must be clearly short or clearly long")
    endless = k * area * m * excess
    rate, theta = endless * math.tanh(ml), math.cosh(0.75 * ml) / math.cosh(ml)
    clip, far_clip = 25 + excess * theta, 25 + excess * math.exp(-ml / 4)
    rate_slips = [
        Mistake(
            endless * ml,
            "wrong regime",
            "That takes the whole post to be as hot as the wall. It cools along its length.",
        )
    ]
    clip_slips = []
    if ml < 1.4:
        short = "wrong regime", "That is for an endless fin. Find $mL$: this post is a short one."
        rate_slips.append(Mistake(endless, *short))
        clip_slips.append(Mistake(far_clip, *short))
        remark = """
        This fin is short: the formula for an endless one would give <<endless>> W, which is too much.
        """
    else:
        remark = """
        This fin is so long that you may also treat it as endless, which gives <<endless>> W and <<far_clip>> °C.
        """
    return ex.Numeric(
        locals(),
        statement="""
        A round post of <<metal>>, <<mm>> mm in diameter and <<length>> mm long, stands out from the wall of a
        vessel. The wall keeps its base at <<wall>> °C. The room is at 25 °C, and $h$ = <<h>> W/(m² K), which
        includes radiation. A small plastic clip, <<length / 4>> mm from the wall, holds a cable to the post.
        Neglect the heat that the clip takes.
        Take the properties from the book's tables.
        """,
        parts=[
            Part(
                "rate",
                "The steady heat rate from the wall into the post",
                rate,
                "W",
                rate_slips,
                rel=0.015,
            ),
            Part("clip", "The temperature of the post at the clip", clip, "°C", clip_slips),
        ],
        hint="How far does heat get along the post before it has leaked away? Compare that with its length.",
        solution=r"""
        The post is a fin, and the table of solids gives $k$ = <<k>> W/(m K) for <<metal>>. Its section is
        $A = \pi D^2/4$ = <<1e6 * area>> mm², and
        $m = \sqrt{4h/(kD)}$ = $\sqrt{4\times<<h>>/(<<k>>\times<<diameter>>)}$ = <<m>> m⁻¹. So $mL$ = <<ml>>.
        With an insulated tip, $q = kAm\,(T_0 - T_\infty)\tanh mL$ = <<endless>> × <<tanh(ml)>> = <<rate>> W.
        The clip is at $x = L/4$, where $\theta = \cosh m(L - x)/\cosh mL$ = <<cosh(0.75 * ml)>>/<<cosh(ml)>> =
        <<theta>>. So it is at 25 + <<excess>> × <<theta>> = <<clip>> °C. Allowing for the heat that leaves by the
        tip adds no more than 1 % to the heat rate, and is also right.
        """
        + remark,
    )


@ex.numeric(
    "steady.curing-wall",
    "A wall of hardening concrete",
    mm=between(300, 700, 50),
    release=between(60, 300, 10),
    warm=between(22, 38, 1),
    cold=between(4, 16, 1),
)
def curing_wall(mm: float, release: float, warm: float, cold: float) -> ex.Numeric:
    k, length, drop = SOLIDS["concrete"].k, mm / 1000, warm - cold
    level = length / 2 - k * drop / (release * length)
    ex.require(not -0.25 < level / length < 0.2, "the summit must be far from the warm face")

    def temperature(x: float) -> float:
        return warm - drop * x / length + release * x * (length - x) / (2 * k)

    peak, flux = temperature(max(level, 0)), release * level
    if level > 0:
        slip = Mistake(
            warm, "wrong regime", "That is the warm face. This wall is hotter still inside."
        )
        working = r"""
        That is inside the wall, so it is the hottest plane. Putting $x_0$ into the profile gives
        <<warm>> − <<drop * level / length>> + <<peak - warm + drop * level / length>> = <<peak>> °C. All the heat
        that is made between there and the warm face leaves by that face.
        """
    else:
        slip = Mistake(
            temperature(level),
            "wrong regime",
            "That is the top of the parabola, which lies outside the wall.",
        )
        working = r"""
        That is outside the wall, so the temperature falls all the way across it. The hottest place is the warm
        face itself, at <<warm>> °C, and heat comes *in* there.
        """
    return ex.Numeric(
        locals(),
        statement="""
        Concrete gives out heat as it hardens. A wide new wall, <<mm>> mm thick, releases a uniform
        <<release>> W/m³. It is winter, and a heated tent keeps one face at <<warm>> °C. The other face is at
        <<cold>> °C. Treat the wall as steady.
        Take the properties from the book's tables.
        """,
        parts=[
            Part(
                "peak",
                "The highest temperature anywhere in the wall, to 0.1 K",
                peak,
                "°C",
                [
                    slip,
                    Mistake(
                        temperature(length / 2),
                        "mid-plane",
                        "That is the mid-plane. It is the hottest place only if the faces are at one temperature.",
                    ),
                ],
                within=0.15,
            ),
            Part(
                "flux",
                "The flux out of the wall through its warm face, which is negative if heat goes in",
                flux,
                "W/m²",
                [
                    Mistake(
                        release * length / 2,
                        "half each way",
                        "The faces share the heat equally only if they are at one temperature.",
                    )
                ],
            ),
        ],
        hint="Find where the profile would be level. Is that place in the wall?",
        solution=r"""
        The table of solids gives $k$ = <<k>> W/(m K) for concrete. With $x$ measured from the warm face, the profile is

        $$T = T_1 - (T_1 - T_2)\frac{x}{L} + \frac{\dot q\,x\,(L - x)}{2k}.$$

        It is level at $x_0 = L/2 - k\,(T_1 - T_2)/(\dot qL)$ = <<length / 2>> − <<k>> × <<drop>>/(<<release>> ×
        <<length>>) = <<level>> m.
        """
        + working
        + r"""
        The flux out through the warm face is $k\,dT/dx$ at $x = 0$, which is $\dot qx_0$ = <<flux>> W/m².
        """,
    )
