"""Exercises on forced convection."""

import math

import sympy as sp

from heatcourse import exercises as ex
from heatcourse.exercises import Mistake, Option, Part, between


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
