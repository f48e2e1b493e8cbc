"""A bank of your own, for --bank: two numeric exercises, and one of each other kind."""

import math

import sympy as sp

from heatcourse import exercises as ex
from heatcourse.exercises import Mistake, Option, Part, between


@ex.numeric(
    "exam.cold-store",
    "The wall of a cold store",
    mm=between(80, 200, 5),
    area=between(40, 160, 5),
    inside=between(-30, -12, 1),
    outside=between(14, 34, 1),
)
def cold_store(mm: float, area: float, inside: float, outside: float) -> ex.Numeric:
    foam, film = mm / 1000 / 0.025, 1 / 4
    flux = (outside - inside) / (foam + 2 * film)
    face = outside - flux * film
    return ex.Numeric(
        locals(),
        statement=r"""
        A cold store has <<area>> m² of wall, made of foam <<mm>> mm thick with
        $k$ = 0.025 W/(m K). The air is at <<inside>> °C inside and <<outside>> °C outside.
        On both faces, $h$ = 4 W/(m² K).
        """,
        parts=[
            Part(
                "load",
                "The heat rate into the store",
                flux * area,
                "W",
                [
                    Mistake(
                        (outside - inside) / foam * area,
                        "films left out",
                        "The air adds a resistance of $1/h$ on each face.",
                    )
                ],
            ),
            Part("face", "The temperature of the outer face", face, "°C", within=0.1),
        ],
        hint="The foam and the two films of air are resistances in series.",
        solution=r"""
        The same flux crosses both films and the foam, so

        $$q'' = \frac{\Delta T}{L/k + 2/h} = \frac{<<outside - inside>>}{<<foam>> + 0.5}
        = <<flux>>\ \mathrm{W/m^2}.$$

        Over the whole wall that is <<flux * area>> W. The outer face is $q''/h$ below the air
        outside, at <<face>> °C.
        """,
    )


@ex.numeric(
    "exam.bearing",
    "A ball bearing cools",
    mm=between(6, 20, 1),
    h=between(20, 80, 5),
    start=between(600, 900, 10),
)
def bearing(mm: float, h: float, start: float) -> ex.Numeric:
    length = mm / 6000
    tau = 7800 * 460 * length / h
    time = tau * math.log((start - 25) / (100 - 25))
    radius = "For a sphere, $V/A$ is a third of the radius."
    return ex.Numeric(
        locals(),
        statement=r"""
        A steel ball <<mm>> mm in diameter leaves a furnace at <<start>> °C. It cools in air at
        25 °C, with $h$ = <<h>> W/(m² K) for convection and radiation together. The steel has
        $k$ = 40 W/(m K), $\rho$ = 7800 kg/m³ and $c$ = 460 J/(kg K).
        """,
        parts=[
            Part(
                "tau",
                r"The time constant $\tau$",
                tau,
                "s",
                [Mistake(3 * tau, "R for V/A", radius)],
            ),
            Part("time", "The time to reach 100 °C", time, "s"),
        ],
        hint="Check the Biot number first.",
        solution=r"""
        With $V/A = D/6$, $\mathrm{Bi}$ = <<h * length / 40:2>>, so the ball has one temperature.
        Then $\tau = \rho c D/(6h)$ = <<tau>> s, and

        $$t = \tau \ln\frac{<<start>> - 25}{100 - 25} = <<time>>\ \mathrm{s}.$$
        """,
    )


@ex.choice("exam.bench", "A cold bench")
def bench() -> ex.Choice:
    return ex.Choice(
        statement="A steel bench and a wooden one stand in the shade. Why does the steel feel colder?",
        options=[
            Option(
                "It draws heat from your hand faster.",
                r"Its $\sqrt{k \rho c}$ is far larger, so your skin falls nearly to its temperature.",
                right=True,
            ),
            Option(
                "It is at a lower temperature.", "Both have come to the temperature of the air."
            ),
            Option("It radiates more.", "Radiation plays no part where two solids touch."),
        ],
        hint="Your skin senses its own temperature.",
        solution="Where two bodies touch, the one that conducts and stores heat better prevails.",
    )


@ex.derivation("exam.shell", "The resistance of a spherical shell")
def shell() -> ex.Derivation:
    k, a, b = sp.symbols("k a b")
    return ex.Derivation(
        statement="A spherical shell has radii $a < b$ and conductivity $k$. Find its resistance.",
        starter="""
        import sympy as sp

        k, a, b = sp.symbols("k a b", positive=True)
        answer = ...
        """,
        sought="R",
        expected=(1 / a - 1 / b) / (4 * sp.pi * k),
        hint="Add up the resistances of thin shells.",
        solution=r"""
        Thin shells are in series, so
        $$R = \int_a^b \frac{dr}{4\pi k r^2} = \frac{1}{4\pi k}\left(\frac1a - \frac1b\right).$$
        """,
        code="""
        import sympy as sp

        k, a, b, r = sp.symbols("k a b r", positive=True)
        answer = sp.integrate(1 / (4 * sp.pi * k * r**2), (r, a, b))
        """,
    )


@ex.computing("exam.u-value", "The U-value of any wall")
def u_value() -> ex.Computing:
    return ex.Computing(
        statement="""
        Write a function that returns a wall's overall coefficient $U$. Each of its `layers` is a
        pair of thickness and conductivity, and `h` applies on both faces. All is in SI units.
        Do not round the result.
        """,
        name="u_value",
        starter="""
        def u_value(layers, h):
            return ...
        """,
        reference=lambda layers, h: h / (2 + h * sum(size / k for size, k in layers)),
        cases=[([(0.1, 0.7)], 8.0), ([(0.1, 0.7), (0.05, 0.04), (0.012, 0.2)], 12.0)],
        hint="Resistances in series add.",
        solution=r"The resistances of a square metre add: $1/U = 2/h + \sum_i L_i/k_i$.",
        code="""
        def u_value(layers, h):
            return 1 / (2 / h + sum(thickness / k for thickness, k in layers))
        """,
    )
