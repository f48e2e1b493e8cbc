"""Exercises on forced convection."""

import inspect
import math

import sympy as sp

from heatcourse import exercises as ex
from heatcourse.exercises import Mistake, Option, Part, between, one_of
from heatcourse.exercises.fluid_tables import AIR, ENGINE_OIL, GLYCOL_30, SEAWATER, SODIUM, look_up


@ex.numeric(
    "forced.cold-plate",
    "Cooling a laser with a fine tube",
    mm=between(1.5, 3, 0.5),
    length=between(0.8, 1.6, 0.1),
    grams=between(0.6, 1.6, 0.1),
    power=between(60, 160, 5),
    inlet=between(12, 24, 1),
)
def cold_plate(mm: float, length: float, grams: float, power: float, inlet: float) -> ex.Numeric:
    diameter = mm / 1000
    re = 4 * grams / 1000 / (math.pi * diameter * 8e-4)
    entry = 0.05 * re * (8e-4 * 4180 / 0.61) * diameter
    outlet = inlet + power / (grams * 4.18)
    flux, h = power / (math.pi * diameter * length), 48 / 11 * 0.61 / diameter
    wall = outlet + flux / h
    ex.require(re < 2000 and entry < length, "the flow must be laminar and developed at the outlet")
    ex.require(
        outlet < 55 and flux / h > 7,
        "the properties must suit, and the wall stand clear of the bulk",
    )
    return ex.Numeric(
        locals(),
        statement=r"""
        A laser sheds <<power>> W, as a uniform flux, into a tube of <<mm>> mm bore and <<length>> m length.
        Water enters at <<inlet>> °C and <<grams>> g/s, with $c_p$ = 4180 J/(kg K), $k$ = 0.61 W/(m K) and
        $\mu = 8.0\times10^{-4}$ Pa s. The flow is fully developed by the time that it reaches the outlet.
        Developed laminar flow has Nu = 3.66 if the wall's temperature is uniform, and 48/11 if its flux is.
        """,
        parts=[
            Part(
                "re",
                "The Reynolds number",
                re,
                mistakes=[Mistake(re / 2, "radius for diameter", "Re uses the diameter.")],
            ),
            Part("outlet", "The bulk temperature at the outlet", outlet, "°C"),
            Part(
                "wall",
                "The highest temperature of the tube's wall",
                wall,
                "°C",
                [
                    Mistake(
                        outlet + flux / h * 48 / 11 / 3.657,
                        "the isothermal wall's Nu",
                        "Nu = 3.66 is for a uniform wall temperature. Here the flux is uniform.",
                    ),
                    Mistake(
                        (inlet + outlet) / 2 + flux / h,
                        "mean bulk temperature",
                        "The wall is hottest where the water is hottest, at the outlet.",
                    ),
                ],
            ),
        ],
        hint="The outlet's bulk temperature needs only an energy balance. The wall's needs $h$ as well.",
        solution=r"""
        $\mathrm{Re} = 4\dot m/(\pi D\mu)$ = <<re>>, so the flow is laminar, with a thermal entry <<entry:2>> m
        long. The water warms by $q/(\dot m c_p)$ = <<outlet - inlet>> K, to <<outlet>> °C. With Nu = 48/11,
        $h$ = <<h>> W/(m² K). The flux is $q/(\pi DL)$ = <<flux>> W/m², so the wall stands <<flux / h>> K above
        the water, and reaches <<wall>> °C at the outlet.
        """,
    )


@ex.choice("forced.faster-oil", "Turning up the pump")
def faster_oil() -> ex.Choice:
    return ex.Choice(
        statement="""
        Oil is warmed in a very long tube whose wall is at a uniform temperature. You double its flow, which
        takes Re from 40 to 80. What happens to the local coefficient far from the inlet, where the flow is fully
        developed in both cases? The properties are constant.
        """,
        options=[
            Option(
                "It stays the same.",
                "Developed laminar flow has Nu = 3.66, whatever Re is.",
                right=True,
            ),
            Option(
                "It rises 1.74 times.",
                r"That is $\mathrm{Re}^{0.8}$, which belongs to turbulent flow.",
            ),
            Option(
                "It rises 1.41 times.",
                r"That is $\mathrm{Re}^{1/2}$, for a layer that is free to grow. Here the layer fills the tube.",
            ),
            Option(
                "It halves.",
                "Each kilogram has half as long to warm, but that affects the bulk temperature, and not $h$.",
            ),
        ],
        hint="How does heat get from the wall to the axis when every particle moves parallel to the wall?",
        solution=r"""
        Heat crosses a developed laminar flow by conduction alone, over a distance that the bore sets. So
        $h = 3.66\,k/D$ at any speed. The tube as a whole does pass more heat, because the entry is longer and
        the oil stays cooler.
        """,
    )


@ex.numeric(
    "forced.loft-duct",
    "Warm air through a cold loft",
    mm=between(120, 200, 10),
    length=between(5, 12, 0.5),
    grams=between(40, 100, 5),
    inlet=between(45, 65, 1),
    wall=between(15, 28, 1),
)
def loft_duct(mm: float, length: float, grams: float, inlet: float, wall: float) -> ex.Numeric:
    diameter, flow = mm / 1000, grams / 1000
    re = 4 * flow / (math.pi * diameter * 1.9e-5)
    nu = 0.023 * re**0.8 * 0.71**0.3
    h = nu * 0.027 / diameter
    units = h * math.pi * diameter * length / (flow * 1007)
    outlet = wall + (inlet - wall) * math.exp(-units)
    loss = flow * 1007 * (inlet - outlet)
    ex.require(re > 1e4, "the flow must be fully turbulent")
    unchanged = (
        "inlet's difference throughout",
        "The air cools as it goes, so the difference that drives the loss shrinks.",
    )
    return ex.Numeric(
        locals(),
        statement=r"""
        Air enters a duct at <<inlet>> °C and <<grams>> g/s. The duct is <<mm>> mm in diameter and <<length>> m
        long, and its wall is at <<wall>> °C throughout. The air has $c_p$ = 1007 J/(kg K), $k$ = 0.027 W/(m K),
        $\mu = 1.9\times10^{-5}$ Pa s and Pr = 0.71. Use Dittus and Boelter's
        $\mathrm{Nu} = 0.023\,\mathrm{Re}^{0.8}\,\mathrm{Pr}^n$, where $n$ is 0.4 for a fluid that is being heated,
        and 0.3 for one that is being cooled.
        """,
        parts=[
            Part(
                "h",
                "The coefficient",
                h,
                "W/(m² K)",
                [
                    Mistake(
                        h * 0.71**0.1,
                        "exponent for heating",
                        "The air is being cooled, so $n$ = 0.3.",
                    )
                ],
            ),
            Part(
                "outlet",
                "The bulk temperature at the outlet",
                outlet,
                "°C",
                [Mistake(inlet - units * (inlet - wall), *unchanged)],
            ),
            Part(
                "loss",
                "The heat that the air loses",
                loss,
                "W",
                [Mistake(flow * 1007 * units * (inlet - wall), *unchanged)],
            ),
        ],
        hint="Find Re from the mass flow, then $h$, and then the number of transfer units.",
        solution=r"""
        $\mathrm{Re} = 4\dot m/(\pi D\mu)$ = <<re>>, which is turbulent. With $n$ = 0.3, Nu = <<nu>> and
        $h$ = <<h>> W/(m² K). The duct has $h\pi DL/(\dot m c_p)$ = <<units>> transfer units, so the air's excess over
        the wall falls from <<inlet - wall>> K by the factor $e^{-<<units>>}$, and it leaves at <<outlet>> °C. It has
        lost $\dot m c_p(T_\mathrm{in} - T_\mathrm{out})$ = <<loss>> W.
        """,
    )


@ex.numeric(
    "forced.tram-panel",
    "A cooling panel on a tram",
    length=between(1.2, 3, 0.1),
    speed=between(8, 20, 0.5),
    surface=between(45, 65, 1),
)
def tram_panel(length: float, speed: float, surface: float) -> ex.Numeric:
    re = speed * length / 1.7e-5
    ex.require(8e5 < re < 3e6, "both stretches of the layer must matter")
    transition = 5e5 * 1.7e-5 / speed
    per_nu = 0.71 ** (1 / 3) * 0.027 * 0.8 * (surface - 25)
    reduced = 0.664 * 5e5**0.5 + 0.037 * (re**0.8 - 5e5**0.8)
    nu = reduced * 0.71 ** (1 / 3)
    h, heat = nu * 0.027 / length, reduced * per_nu
    return ex.Numeric(
        locals(),
        statement=r"""
        A tram cools its electronics through one face of a smooth panel at <<surface>> °C, which is 0.8 m wide and
        <<length>> m long in the direction of travel. Air at 25 °C passes it at <<speed>> m/s, and the boundary layer
        starts at its front edge. Take $\nu = 1.7\times10^{-5}$ m²/s, $k$ = 0.027 W/(m K) and Pr = 0.71. The local
        Nusselt number is $0.332\,\mathrm{Re}_x^{1/2}\,\mathrm{Pr}^{1/3}$ up to $\mathrm{Re}_x = 5\times10^5$, and
        $0.0296\,\mathrm{Re}_x^{4/5}\,\mathrm{Pr}^{1/3}$ beyond.
        """,
        parts=[
            Part("transition", "The distance to transition", transition, "m"),
            Part(
                "heat",
                "The heat that the panel loses by convection",
                heat,
                "W",
                [
                    Mistake(
                        0.664 * re**0.5 * per_nu,
                        "all laminar",
                        "The layer turns turbulent before the end.",
                    ),
                    Mistake(
                        0.037 * re**0.8 * per_nu,
                        "all turbulent",
                        "The front of the panel is laminar.",
                    ),
                    Mistake(
                        0.0296 * re**0.8 * per_nu,
                        "local for mean",
                        "That uses the local $h$ at the rear edge.",
                    ),
                ],
            ),
        ],
        hint="Integrate the local $h$ over the laminar stretch and the turbulent one separately.",
        solution=r"""
        Transition is at $5\times10^5\,\nu/U$ = <<transition>> m, and the whole panel has $\mathrm{Re}_L$ = <<re>>.
        Since $h\,dx = k\,\mathrm{Nu}_x\,d\mathrm{Re}_x/\mathrm{Re}_x$, integrating divides each law by its own
        exponent. With $\mathrm{Re}_c = 5\times10^5$, the two stretches add up to

        $$\overline{\mathrm{Nu}}_L = \left[0.664\,\mathrm{Re}_c^{1/2}
        + 0.037\left(\mathrm{Re}_L^{4/5} - \mathrm{Re}_c^{4/5}\right)\right]\mathrm{Pr}^{1/3}.$$

        That is <<nu>>, so the mean $h$ is
        <<h>> W/(m² K). Over <<0.8 * length>> m² and <<surface - 25>> K, that takes <<heat>> W.
        """,
    )


@ex.numeric(
    "forced.power-line",
    "How much current can a power line carry?",
    mm=between(18, 32, 1),
    wind=between(1, 6, 0.5),
    air=between(10, 30, 1),
    micro_ohms=between(60, 200, 5),
)
def power_line(mm: float, wind: float, air: float, micro_ohms: float) -> ex.Numeric:
    diameter = mm / 1000
    ex.require(
        0.75 < micro_ohms * 1e-6 * math.pi * diameter**2 / 4 / 4.8e-8 < 1.25,
        "the resistance must suit the size",
    )
    re = wind * diameter / 1.8e-5
    core = 0.62 * re**0.5 * 0.7 ** (1 / 3) / (1 + (0.4 / 0.7) ** (2 / 3)) ** 0.25
    nu = 0.3 + core * (1 + (re / 282000) ** (5 / 8)) ** 0.8
    h = nu * 0.028 / diameter
    loss = h * math.pi * diameter * (75 - air)
    current = math.sqrt(loss / (micro_ohms * 1e-6))
    return ex.Numeric(
        locals(),
        statement=r"""
        An overhead line, <<mm>> mm in diameter, sags too far if it passes 75 °C. At that temperature each metre has a
        resistance of <<micro_ohms>> µΩ. A wind of <<wind>> m/s at <<air>> °C blows across it. Ignore sunshine and
        radiation, and take $\nu = 1.8\times10^{-5}$ m²/s, $k$ = 0.028 W/(m K) and Pr = 0.70. Use Churchill and
        Bernstein's correlation,

        $$\overline{\mathrm{Nu}} = 0.3 + \frac{0.62\,\mathrm{Re}^{1/2}\,\mathrm{Pr}^{1/3}}
        {[1 + (0.4/\mathrm{Pr})^{2/3}]^{1/4}}\left[1 + \left(\frac{\mathrm{Re}}{282\,000}\right)^{5/8}\right]^{4/5}.$$
        """,
        parts=[
            Part("h", "The mean coefficient", h, "W/(m² K)"),
            Part(
                "current",
                "The greatest steady current",
                current,
                "A",
                [
                    Mistake(
                        current / math.sqrt(math.pi),
                        "frontal area",
                        r"The mean $h$ acts on the whole surface, which is $\pi D$ for each metre.",
                    )
                ],
            ),
        ],
        hint="Each metre makes $I^2$ times its resistance in heat, and the wind must take all of it.",
        solution=r"""
        $\mathrm{Re} = UD/\nu$ = <<re>>, which gives Nu = <<nu>> and $h$ = <<h>> W/(m² K). At 75 °C the wind takes
        $h\pi D\,(T_s - T_\infty)$ = <<loss>> W/m. Setting this equal to $I^2R'$ gives $I$ = <<current>> A. The square
        root is kind: an error of 20 % in $h$ is only 10 % in the current.
        """,
    )


@ex.derivation("forced.flat-channel", "Laminar flow between two plates")
def flat_channel() -> ex.Derivation:
    q, b, k = sp.symbols("q b k")
    return ex.Derivation(
        statement=r"""
        Coolant flows between two wide battery cells, whose faces are at $y = \pm b$. Its velocity is
        $u = \tfrac32 U(1 - y^2/b^2)$, and its conductivity is $k$. Each face passes it the same uniform flux $q''$,
        typed as `q`. Find the fully developed difference $T_s - T_b$ between the faces and the bulk.
        """,
        starter="""
        import sympy as sp

        q, b, k, y = sp.symbols("q b k y")
        answer = ...
        """,
        sought="T_s - T_b",
        notation={"q": "q''"},
        expected=17 * q * b / (35 * k),
        mistakes=[
            (
                2 * q * b / (5 * k),
                "That is the plain mean. The bulk temperature is weighted by the velocity.",
            ),
            (5 * q * b / (8 * k), "That is the difference between a face and the mid-plane."),
            (
                17 * q * b / (70 * k),
                "Both faces heat the coolant, so each warms a layer of thickness $b$.",
            ),
        ],
        hint=r"An energy balance gives $\rho c_p U b\,\partial T/\partial x = q''$. Then integrate twice in $y$.",
        solution=r"""
        The energy equation becomes $k\,d^2T/dy^2 = (q''/b)(u/U)$. With $s = y/b$, and $T = T_s$ at $s = \pm1$,

        $$T_s - T = \frac{q''b}{8k}\,(5 - 6s^2 + s^4).$$

        The bulk temperature is the mean of this, weighted by $u/U$:

        $$T_s - T_b = \int_0^1 \tfrac32(1 - s^2)\,(T_s - T)\,ds = \frac{17\,q''b}{35\,k}.$$

        On the hydraulic diameter $4b$, that is
        Nu = 140/17 = 8.24, nearly twice the round pipe's.
        """,
        code="""
        import sympy as sp

        q, b, k, y = sp.symbols("q b k y")
        weight = 3 * (1 - y**2 / b**2) / 2
        T = sp.integrate(q * weight / (b * k), y, y)
        answer = sp.integrate(sp.expand(weight * (T.subs(y, b) - T)), (y, 0, b)) / b
        """,
    )


@ex.computing("forced.ground-loop", "The pipe of a ground-source heat pump")
def ground_loop() -> ex.Computing:
    def reference(flow: float, diameter: float, length: float, inlet: float, wall: float) -> float:
        re, pr = 4 * flow / (math.pi * diameter * 0.004), 0.004 * 3800 / 0.47
        if re < 2300:
            graetz = re * pr * diameter / length
            nu = 3.66 + 0.0668 * graetz / (1 + 0.04 * graetz ** (2 / 3))
        else:
            eighth = (0.790 * math.log(re) - 1.64) ** -2 / 8
            nu = eighth * (re - 1000) * pr / (1 + 12.7 * eighth**0.5 * (pr ** (2 / 3) - 1))
        return wall + (inlet - wall) * math.exp(-math.pi * nu * 0.47 * length / (flow * 3800))

    return ex.Computing(
        statement=r"""
        Antifreeze with $\mu$ = 0.004 Pa s, $c_p$ = 3800 J/(kg K) and $k$ = 0.47 W/(m K) flows through a buried pipe,
        whose wall is at `T_s`. Write a function that returns its outlet temperature, to 0.01 K. Temperatures are in °C,
        and all else is in SI. Below Re = 2300, use Hausen's mean, with $\mathrm{Gz} = \mathrm{Re}\,\mathrm{Pr}\,D/L$:

        $$\overline{\mathrm{Nu}} = 3.66 + \frac{0.0668\,\mathrm{Gz}}{1 + 0.04\,\mathrm{Gz}^{2/3}}.$$

        Otherwise use Gnielinski's, though it is rough below Re = 3000. With $f = (0.790\ln\mathrm{Re} - 1.64)^{-2}$,

        $$\mathrm{Nu} = \frac{(f/8)(\mathrm{Re} - 1000)\,\mathrm{Pr}}{1 + 12.7\,(f/8)^{1/2}(\mathrm{Pr}^{2/3} - 1)}.$$
        """,
        name="outlet",
        starter="""
        import numpy as np


        def outlet(mdot, D, L, T_in, T_s):
            return ...
        """,
        reference=reference,
        cases=[
            (0.15, 0.026, 60.0, 0.0, 8.0),
            (0.4, 0.026, 20.0, 0.0, 8.0),
            (0.05, 0.032, 40.0, 25.0, 12.0),
            (0.9, 0.032, 30.0, 22.0, 11.0),
            (0.1877, 0.026, 80.0, 35.0, 9.0),  # Re = 2298
            (0.1881, 0.026, 25.0, -4.0, 10.0),  # Re = 2303
        ],
        within=0.01,
        hint="Re picks the correlation, Nu gives the transfer units, and they give the outlet.",
        solution=r"""
        Since $h = \mathrm{Nu}\,k/D$, the number of transfer units is $\pi\,\mathrm{Nu}\,kL/(\dot m c_p)$, and the
        difference from the wall decays by the exponential of that. The same line serves for heating and for cooling.
        Cold antifreeze is viscous enough to make such a loop laminar, which is why designers check its Re.
        """,
        code="""
        import numpy as np


        def outlet(mdot, D, L, T_in, T_s):
            mu, cp, k = 0.004, 3800, 0.47
            Re, Pr = 4 * mdot / (np.pi * D * mu), mu * cp / k
            if Re < 2300:
                Gz = Re * Pr * D / L
                Nu = 3.66 + 0.0668 * Gz / (1 + 0.04 * Gz ** (2 / 3))
            else:
                f = (0.790 * np.log(Re) - 1.64) ** -2
                Nu = f / 8 * (Re - 1000) * Pr
                Nu /= 1 + 12.7 * np.sqrt(f / 8) * (Pr ** (2 / 3) - 1)
            return T_s + (T_in - T_s) * np.exp(-np.pi * Nu * k * L / (mdot * cp))
        """,
    )


def _paragraphs(*texts: str) -> str:
    return "\n\n".join(map(inspect.cleandoc, texts))


def _gnielinski(re: float, pr: float) -> float:
    """Return Nu, with Petukhov's friction factor."""
    f = (0.790 * math.log(re) - 1.64) ** -2
    return f / 8 * (re - 1000) * pr / (1 + 12.7 * (f / 8) ** 0.5 * (pr ** (2 / 3) - 1))


@ex.numeric(
    "forced.oil-cooler",
    "A tube of an engine's oil cooler",
    mm=between(5, 14, 1),
    length=between(0.8, 4, 0.2),
    speed=between(0.8, 3, 0.1),
    inlet=between(90, 120, 2),
    wall=between(60, 85, 1),
)
def oil_cooler(mm: float, length: float, speed: float, inlet: float, wall: float) -> ex.Numeric:
    diameter, area = mm / 1000, math.pi * mm / 1000 * length
    entering, at_wall = look_up(ENGINE_OIL, inlet), look_up(ENGINE_OIL, wall)
    flow, re_in = entering.rho * speed * math.pi * diameter**2 / 4, speed * diameter / entering.nu
    ex.require(re_in < 1800 and inlet - wall >= 20, "the flow must be clearly laminar, and cooled")
    outlet = inlet
    for _ in range(2):
        bulk = round((inlet + outlet) / 2)
        oil = look_up(ENGINE_OIL, bulk)
        graetz = 4 * flow * oil.cp / (math.pi * oil.k * length)
        nu = 3.66 + 0.0668 * graetz / (1 + 0.04 * graetz ** (2 / 3))
        h = nu * oil.k / diameter
        units = h * area / (flow * oil.cp)
        outlet = wall + (inlet - wall) * math.exp(-units)
    heat = flow * oil.cp * (inlet - outlet)
    other = 1.86 * graetz ** (1 / 3) * (oil.mu / at_wall.mu) ** 0.14
    ex.require(abs(other / nu - 1) < 0.05, "the two laminar correlations must agree")
    turbulent = 0.023 * (4 * flow / (math.pi * diameter * oil.mu)) ** 0.8 * oil.pr**0.3
    return ex.Numeric(
        locals(),
        statement="""
        Engine oil enters a straight tube of a cooler at <<inlet>> °C, with a mean speed of <<speed>> m/s. The tube
        has a bore of <<mm>> mm and is <<length>> m long, and the engine's coolant holds its wall at <<wall>> °C.
        Use one of the book's correlations exactly as it is printed, with no factor added or left out.
        Take the properties from the book's tables.
        """,
        parts=[
            Part(
                "re",
                "The Reynolds number at the inlet",
                re_in,
                mistakes=[
                    Mistake(
                        speed * diameter / look_up(ENGINE_OIL, (inlet + wall) / 2).nu,
                        "film temperature",
                        "In a pipe, take the properties at the bulk temperature, and not at the film's.",
                    ),
                    Mistake(
                        speed * diameter / at_wall.nu,
                        "wall temperature",
                        "That uses the viscosity at the wall. Take it at the bulk temperature.",
                    ),
                ],
                rel=0.025,
            ),
            Part(
                "h",
                "The mean coefficient of the tube",
                h,
                "W/(m² K)",
                [
                    Mistake(
                        h * turbulent / nu,
                        "wrong regime",
                        "That is a formula for turbulent flow. Look at your Reynolds number.",
                    ),
                    Mistake(
                        h * 3.66 / nu,
                        "entry left out",
                        "Nu = 3.66 is for developed flow. Compare the thermal entry length with the tube's.",
                    ),
                ],
                rel=0.07,
            ),
            Part("heat", "The heat that the oil loses", heat, "W", rel=0.07),
        ],
        hint="Find the regime, and then ask whether the temperature profile has room to develop.",
        solution=r"""
        **The regime.** At <<inlet>> °C the table of engine oil gives $\rho$ = <<entering.rho>> kg/m³,
        $\nu$ = <<1e6 * entering.nu>> mm²/s and Pr = <<entering.pr:3>>. So
        $\mathrm{Re} = UD/\nu$ = $<<speed>> \times <<diameter>>/(<<entering.nu>>)$ = <<re_in>>, and the flow is laminar.
        The thermal entry is $0.05\,\mathrm{Re}\,\mathrm{Pr}\,D$ = <<0.05 * re_in * entering.pr * diameter:2>> m, far
        longer than the tube. So we use Hausen's mean.

        **The coefficient.** The flow is $\dot m = \rho U\pi D^2/4$ = <<flow>> kg/s. A first pass with the inlet's
        properties puts the mean bulk temperature near <<bulk>> °C, where $k$ = <<oil.k>> W/(m K) and
        $c_p$ = <<oil.cp>> J/(kg K). The viscosity cancels from the group
        $\mathrm{Gz} = \mathrm{Re}\,\mathrm{Pr}\,D/L = 4\dot m c_p/(\pi kL)$ = <<graetz>>, and

        $$\overline{\mathrm{Nu}} = 3.66 + \frac{0.0668\,\mathrm{Gz}}{1 + 0.04\,\mathrm{Gz}^{2/3}}.$$

        That is <<nu>>, so $h = \overline{\mathrm{Nu}}\,k/D$ = $<<nu>> \times <<oil.k>>/<<diameter>>$ = <<h>> W/(m² K).

        **The heat.** The tube has $h\pi DL/(\dot m c_p)$ = <<units>> transfer units. The oil therefore cools by
        $<<inlet - wall>>\,(1 - e^{-<<units>>})$ = <<inlet - outlet>> K, and loses $\dot m c_p$ times that, <<heat>> W.

        Sieder and Tate's laminar formula, with $\mu/\mu_s$ = <<oil.mu / at_wall.mu:2>>, gives
        $h$ = <<h * other / nu:3>> W/(m² K). That is marked right too. Some books also multiply Hausen's Nu by
        $(\mu/\mu_s)^{0.14}$ = <<(oil.mu / at_wall.mu) ** 0.14:2>>. The question leaves that correction out.
        """,
    )


@ex.numeric(
    "forced.glycol-heater",
    "Warming a battery's coolant",
    mm=between(4, 9, 0.5),
    length=between(3, 7, 0.5),
    grams=one_of(*between(2, 6, 0.5), *between(80, 150, 10)),
    inlet=between(24, 44, 1),
    rise=between(8, 14, 1),
)
def glycol_heater(mm: float, length: float, grams: float, inlet: float, rise: float) -> ex.Numeric:
    diameter, flow, bulk = mm / 1000, grams / 1000, inlet + rise / 2
    mix, entering = look_up(GLYCOL_30, bulk), look_up(GLYCOL_30, inlet)
    re = 4 * flow / (math.pi * diameter * mix.mu)
    entry, power = 0.05 * re * mix.pr * diameter, flow * mix.cp * rise
    flux, dittus = power / (math.pi * diameter * length), 0.023 * re**0.8 * mix.pr**0.4
    if laminar := re < 2300:
        ex.require(re < 1600 and entry < 0.8 * length, "the flow must be laminar and developed")
        nu, margin = 48 / 11, 0.03
        slips = [
            (dittus, "wrong regime", "That is a formula for turbulent flow. Look at your Re."),
            (
                3.66,
                "the isothermal wall's Nu",
                "The flux is uniform here, and not the temperature.",
            ),
        ]
        method = r"""
        That is laminar. The thermal entry is $0.05\,\mathrm{Re}\,\mathrm{Pr}\,D$ = <<entry:2>> m, so the flow is
        fully developed at the outlet. With a uniform flux, Nu = 48/11 = 4.364.
        """
        others = "Properties at the outlet's temperature change $h$ by about 1 %, and are marked right too."
    else:
        ex.require(12e3 < re < 2e4 and flux < 5e4, "the flow must be turbulent, and the flux mild")
        # Of the four correlations that hold, this lies in the middle, and so needs the least margin.
        nu, margin, gnielinski = dittus, 0.17, _gnielinski(re, mix.pr)
        slips = [(48 / 11, "wrong regime", "That is for laminar flow. Look at your Re.")]
        method = r"""
        That is turbulent, and the entry is short. For a fluid that is being heated, Dittus and Boelter give

        $$\mathrm{Nu} = 0.023\,\mathrm{Re}^{0.8}\,\mathrm{Pr}^{0.4} = <<nu>>.$$
        """
        others = """
        Gnielinski's formula, the most accurate, gives $h$ = <<gnielinski * mix.k / diameter:3>> W/(m² K). That is
        marked right too, as are Sieder and Tate's formula, the Reynolds–Colburn analogy, and properties taken at the
        outlet's temperature.
        """
    h = nu * mix.k / diameter
    return ex.Numeric(
        locals(),
        statement="""
        A test rig warms a battery's coolant, which is water with 30 % of ethylene glycol by mass. It flows at
        <<grams>> g/s through a straight, smooth tube of <<mm>> mm bore and <<length>> m length, and goes from
        <<inlet>> °C to <<inlet + rise>> °C. An electric heater is wound evenly along the whole tube. Neglect
        buoyancy. Take the properties from the book's tables.
        """,
        parts=[
            Part(
                "re",
                "The Reynolds number of the tube as a whole",
                re,
                mistakes=[
                    Mistake(
                        re * mix.mu / entering.mu,
                        "inlet temperature",
                        "For the whole tube, take the properties at the mean of the inlet's and"
                        " the outlet's temperatures.",
                    )
                ],
                rel=0.02,
            ),
            Part(
                "h",
                "The local coefficient at the outlet",
                h,
                "W/(m² K)",
                [Mistake(h * wrong / nu, name, why) for wrong, name, why in slips],
                rel=margin,
            ),
            Part(
                "excess",
                "How much hotter than the coolant the wall is at the outlet",
                flux / h,
                "K",
                rel=margin / (1 - margin),
                temperature=False,
            ),
        ],
        hint="An energy balance gives the heater's flux. The regime decides whether the kind of heating matters to Nu.",
        solution=_paragraphs(
            r"""
            The mean bulk temperature is <<bulk>> °C. There the table for 30 % ethylene glycol gives $k$ = <<mix.k>>
            W/(m K), $\rho$ = <<mix.rho>> kg/m³, $c_p$ = <<mix.cp>> J/(kg K), $\nu$ = <<1e6 * mix.nu>> mm²/s and
            Pr = <<mix.pr>>. So $\mu = \rho\nu$ = <<mix.mu>> Pa s, and $\mathrm{Re} = 4\dot m/(\pi D\mu)$ =
            4 × <<flow>>/(π × <<diameter>> × <<mix.mu>>) = <<re>>.
            """,
            method,
            r"""
            So $h = \mathrm{Nu}\,k/D$ = $<<nu>> \times <<mix.k>>/<<diameter>>$ = <<h>> W/(m² K). The heater gives
            $q = \dot m c_p\,\Delta T_b = <<flow>> \times <<mix.cp>> \times <<rise>>$ = <<power>> W, which is
            $q'' = q/(\pi DL)$ = <<flux>> W/m². The wall is $q''/h$ = <<flux / h>> K hotter than the coolant.
            """,
            others,
        ),
    )


@ex.numeric(
    "forced.keel-cooler",
    "A cooling plate under a boat",
    speed=one_of(0.4, 0.45, 0.5, 0.55, 0.6, 2, 2.5, 3, 3.5, 4),
    length=between(0.2, 0.7, 0.05),
    width=between(0.2, 0.6, 0.05),
    sea=between(6, 20, 1),
    excess=between(12, 26, 1),
)
def keel_cooler(speed: float, length: float, width: float, sea: float, excess: float) -> ex.Numeric:
    film = sea + excess / 2
    water, stream = look_up(SEAWATER, film), look_up(SEAWATER, sea)
    re = speed * length / water.nu
    ex.require(re < 3e5 or re > 9e5, "the plate must be well clear of transition")
    ex.require(9.81 * 3e-4 * excess * length / speed**2 < 0.1, "buoyancy must not matter")
    smooth, tripped = 0.664 * re**0.5, 0.037 * re**0.8
    if laminar := re < 5e5:
        reduced, wrong = smooth, "That is for a turbulent layer. This one never reaches transition."
        method = r"""
        That is below $5\times10^5$, so the layer is laminar all along, and

        $$\overline{\mathrm{Nu}} = 0.664\,\mathrm{Re}^{1/2}\,\mathrm{Pr}^{1/3} = <<nu>>.$$

        Churchill and Ozoe's formula gives 1 % more, and is marked right too.
        """
    else:
        reduced, wrong = tripped - 871, "The layer is laminar at the front, and turbulent behind."
        method = r"""
        That is past $5\times10^5$, so the layer turns turbulent <<5e5 * length / re:2>> m from the front, and

        $$\overline{\mathrm{Nu}} = (0.037\,\mathrm{Re}^{4/5} - 871)\,\mathrm{Pr}^{1/3},$$

        which is <<nu>>.
        """
    nu = reduced * water.pr ** (1 / 3)
    h = nu * water.k / length
    heat = h * length * width * excess / 1000
    slips = [Mistake(heat * tripped / reduced, "all turbulent", wrong)]
    if not laminar:
        slips.append(Mistake(heat * smooth / reduced, "all laminar", wrong))
    return ex.Numeric(
        locals(),
        statement="""
        A boat cools its engine through a thin, smooth fin that stands out from the keel. The fin is <<length>> m
        long in the direction of travel and <<width>> m wide, and its surface is at <<sea + excess>> °C. It moves at
        <<speed>> m/s through calm seawater at <<sea>> °C. Its front edge is sharp, and nothing trips the boundary
        layer. Take the properties from the book's tables.
        """,
        parts=[
            Part(
                "re",
                "The Reynolds number at the rear edge, as you would use it to find the coefficient",
                re,
                mistakes=[
                    Mistake(
                        speed * length / stream.nu,
                        "free-stream temperature",
                        "That takes the viscosity at the sea's temperature. A plate needs the film temperature.",
                    )
                ],
                rel=0.015,
            ),
            Part("heat", "The heat that one face of the fin loses", heat, "kW", slips, rel=0.025),
        ],
        hint="Decide at what temperature to read the table. Then see whether the layer reaches transition.",
        solution=_paragraphs(
            r"""
            The film temperature is <<film>> °C. There the table of seawater gives $k$ = <<water.k>> W/(m K),
            $\nu$ = <<1e6 * water.nu>> mm²/s and Pr = <<water.pr>>. So
            $\mathrm{Re} = UL/\nu$ = $<<speed>> \times <<length>>/(<<water.nu>>)$ = <<re>>.
            """,
            method,
            r"""
            Then $h = \overline{\mathrm{Nu}}\,k/L = <<nu>> \times <<water.k>>/<<length>>$ = <<h>> W/(m² K), and one
            face loses $hA\,\Delta T = <<h>> \times <<length * width>> \times <<excess>>$ W, or <<heat>> kW.
            """,
        ),
    )


@ex.numeric(
    "forced.air-heater",
    "A flat duct that warms air",
    wide=between(60, 160, 10),
    high=between(15, 50, 5),
    grams=between(20, 70, 2),
    inlet=between(4, 20, 2),
    rise=between(26, 64, 2),
    wall=between(100, 140, 5),
)
def air_heater(
    wide: float, high: float, grams: float, inlet: float, rise: float, wall: float
) -> ex.Numeric:
    flow, bulk = grams / 1000, inlet + rise / 2
    section, perimeter = wide * high / 1e6, 2 * (wide + high) / 1000
    diameter, air = 4 * section / perimeter, look_up(AIR, bulk)
    re = flow * diameter / (section * air.mu)
    ex.require(re > 13e3 and flow / (air.rho * section) < 25, "turbulent, at a usual speed")
    nu = 0.023 * re**0.8 * air.pr**0.4
    h, units = nu * air.k / diameter, math.log((wall - inlet) / (wall - inlet - rise))
    length = units * flow * air.cp / (h * perimeter)
    ex.require(length > 15 * diameter, "the entry must be a small part of the duct")
    gnielinski = _gnielinski(re, air.pr)
    sieder = 0.027 * re**0.8 * air.pr ** (1 / 3) * (air.mu / look_up(AIR, wall).mu) ** 0.14
    return ex.Numeric(
        locals(),
        statement="""
        A dryer needs <<grams>> g/s of air, warmed from <<inlet>> °C to <<inlet + rise>> °C at one atmosphere. The
        air passes along a smooth rectangular duct, <<wide>> mm by <<high>> mm inside. Steam holds all four walls at
        <<wall>> °C. Take the properties from the book's tables.
        """,
        parts=[
            Part(
                "re",
                "The Reynolds number of the duct as a whole",
                re,
                mistakes=[
                    Mistake(
                        re * air.mu / look_up(AIR, t).mu,
                        name,
                        "Take the properties at the mean of the inlet's and the outlet's temperatures.",
                    )
                    for t, name in [
                        (inlet, "inlet temperature"),
                        ((bulk + wall) / 2, "film temperature"),
                    ]
                ],
                rel=0.015,
            ),
            Part(
                "length",
                "The length of duct needed",
                length,
                "m",
                [
                    Mistake(
                        length * nu / 3.66,
                        "wrong regime",
                        "Nu = 3.66 is for laminar flow in a round pipe. Look at your Re.",
                    )
                ],
                rel=0.165,
            ),
        ],
        hint="Which length stands for the diameter when a duct is not round? The heated area is still the real one.",
        solution=r"""
        The mean bulk temperature is <<bulk>> °C. There the table of air gives $k$ = <<air.k>> W/(m K), $\rho$ =
        <<air.rho>> kg/m³, $c_p$ = <<air.cp>> J/(kg K), $\nu$ = <<1e6 * air.nu>> mm²/s and Pr = <<air.pr>>. The
        section has the area $A_c$ = <<section>> m² and the perimeter $P$ = <<perimeter>> m, so its hydraulic
        diameter is $D_h = 4A_c/P$ = <<diameter>> m. The mean speed is $U = \dot m/(\rho A_c)$ =
        <<flow / (air.rho * section)>> m/s, and $\mathrm{Re} = UD_h/\nu$ = <<re>>.

        That is turbulent, so the duct can borrow a round pipe's correlation. For a fluid that is being heated,
        Dittus and Boelter give

        $$\mathrm{Nu} = 0.023\,\mathrm{Re}^{0.8}\,\mathrm{Pr}^{0.4} = <<nu>>,$$

        and $h = \mathrm{Nu}\,k/D_h$ = <<h>> W/(m² K). The difference between wall and air must shrink from
        <<wall - inlet>> K to <<wall - inlet - rise>> K, which takes
        $N = \ln(<<wall - inlet>>/<<wall - inlet - rise>>)$ = <<units>> transfer units. So
        $L = N\dot m c_p/(hP)$ = <<units>> × <<flow>> × <<air.cp>>/(<<h>> × <<perimeter>>) = <<length>> m.

        Gnielinski's formula asks for <<length * nu / gnielinski:3>> m, and Sieder and Tate's
        for <<length * nu / sieder:3>> m. All three are marked right. Build the longest.
        """,
    )


@ex.numeric(
    "forced.sodium-heater",
    "A heater in liquid sodium",
    mm=between(8, 20, 1),
    speed=between(0.4, 1.6, 0.1),
    stream=between(120, 190, 5),
    excess=between(20, 44, 2),
)
def sodium_heater(mm: float, speed: float, stream: float, excess: float) -> ex.Numeric:
    diameter, film = mm / 1000, stream + excess / 2
    metal, far, near = (look_up(SODIUM, t) for t in (film, stream, stream + excess))
    re, re_far = speed * diameter / metal.nu, speed * diameter / far.nu
    core = 0.62 * re**0.5 * metal.pr ** (1 / 3) / (1 + (0.4 / metal.pr) ** (2 / 3)) ** 0.25
    wake = (1 + (re / 282000) ** (5 / 8)) ** 0.8
    nu = 0.3 + core * wake
    h = nu * metal.k / diameter
    power = h * math.pi * diameter * excess / 1000
    zukauskas = 0.26 * re_far**0.6 * far.pr**0.37 * (far.pr / near.pr) ** 0.25 * far.k / diameter
    return ex.Numeric(
        locals(),
        statement="""
        In a loop that tests parts for a solar power station, liquid sodium at <<stream>> °C flows at <<speed>> m/s
        along a wide channel. A long electric heater, <<mm>> mm in diameter, stands across the stream. Its surface
        is at a uniform <<stream + excess>> °C. Take the properties from the book's tables.
        """,
        parts=[
            Part(
                "re",
                "The Reynolds number, as you would use it to find the coefficient",
                re,
                mistakes=[
                    Mistake(
                        re_far,
                        "free-stream temperature",
                        "The correlation that holds for this Pr takes its properties at the film temperature.",
                    )
                ],
                rel=0.01,
            ),
            Part(
                "h",
                "The mean coefficient",
                h / 1000,
                "kW/(m² K)",
                [
                    Mistake(
                        zukauskas / 1000,
                        "outside the range",
                        "Žukauskas' formula does not hold at so small a Prandtl number.",
                    )
                ],
                rel=0.015,
            ),
            Part("power", "The power of each metre of the heater", power, "kW/m", rel=0.015),
        ],
        hint="Look at the Prandtl number first, and then at the range of each correlation for this shape.",
        solution=r"""
        Sodium's Pr is near 0.01, far below Žukauskas' range. Churchill and Bernstein ask only that Re Pr exceeds
        0.2, so we use their formula, at the film temperature of <<film>> °C. There the table of sodium gives $k$ =
        <<metal.k>> W/(m K), $\nu$ = <<1e6 * metal.nu>> mm²/s and Pr = <<metal.pr>>. So
        $\mathrm{Re} = UD/\nu$ = $<<speed>> \times <<diameter>>/(<<metal.nu>>)$ = <<re>>, and Re Pr =
        <<re * metal.pr:3>>. The formula's two factors are

        $$\frac{0.62\,\mathrm{Re}^{1/2}\,\mathrm{Pr}^{1/3}}{[1 + (0.4/\mathrm{Pr})^{2/3}]^{1/4}} = <<core>>,$$

        $$\left[1 + \left(\frac{\mathrm{Re}}{282\,000}\right)^{5/8}\right]^{4/5} = <<wake>>.$$

        So $\overline{\mathrm{Nu}} = 0.3 + <<core>> \times <<wake>>$ = <<nu>>, and
        $h = \overline{\mathrm{Nu}}\,k/D$ = <<h / 1000>> kW/(m² K). Each metre gives out $h\pi D\,\Delta T$ =
        <<power>> kW. Nu is small, but $h$ is very large, because the metal conducts so well.
        """,
    )
