"""Exercises on the heat equation."""

import math

import numpy as np
import sympy as sp
from numpy.typing import NDArray

from heatcourse import exercises as ex
from heatcourse.exercises import Mistake, Option, Part, between


@ex.numeric(
    "heat-equation.cool-box",
    "A cool box",
    area=between(0.5, 1.2, 0.05),
    mm=between(20, 50, 2),
    outside=between(20, 34, 1),
    ice=between(2, 6, 0.5),
)
def cool_box(area: float, mm: float, outside: float, ice: float) -> ex.Numeric:
    flux = 0.033 * outside / (mm / 1000)
    rate = flux * area
    hours = ice * 334e3 / rate / 3600
    ex.require(abs(area - 1) > 0.06)
    return ex.Numeric(
        locals(),
        statement="""
        A cool box has <<area>> m² of foam wall, <<mm>> mm thick, with $k$ = 0.033 W/(m K). It holds
        <<ice>> kg of ice at 0 °C, which keeps the inner surface at 0 °C. The outer surface is at
        <<outside>> °C. Ice takes 334 kJ/kg to melt. Treat the foam as one steady, plane wall.
        """,
        parts=[
            Part(
                "rate",
                "The heat rate into the box",
                rate,
                "W",
                [Mistake(flux, "flux for rate", "That is the flux. Multiply it by the area.")],
            ),
            Part("time", "The time until the ice has melted", hours, "h"),
        ],
        hint="A steady profile is straight, so its slope is the difference over the thickness.",
        solution=r"""
        Fourier's law gives the flux, and the area turns it into a rate:

        $$q = A\,\frac{k\,\Delta T}{L}
        = <<area>>\times\frac{0.033\times<<outside>>}{<<mm / 1000>>} = <<rate>>\ \mathrm{W}.$$

        All of this goes into melting. The ice can absorb <<ice>> × 334 = <<ice * 334>> kJ, which
        lasts <<hours * 3600>> s, or <<hours:3>> h. A real box does better, because the air on
        each side adds a resistance of its own.
        """,
    )


@ex.numeric(
    "heat-equation.guarded-plate",
    "Measuring a conductivity",
    side=between(150, 300, 10),
    mm=between(10, 30, 1),
    power=between(10, 40, 1),
    drop=between(12, 30, 0.5),
    rho=between(600, 1100, 50),
)
def guarded_plate(side: float, mm: float, power: float, drop: float, rho: float) -> ex.Numeric:
    area = (side / 1000) ** 2
    k = power / 2 * (mm / 1000) / (area * drop)
    alpha = k / (rho * 1100)
    ex.require(0.1 < k < 0.4, "the board must conduct as a building board does")
    both = "The heater feeds two samples, so each carries half of its power."
    return ex.Numeric(
        locals(),
        statement="""
        A thin electric heater, <<side>> mm square, is clamped between two identical samples of a
        building board, each as wide as the heater and <<mm>> mm thick. The edges lose no heat. With
        the heater at <<power>> W, the steady temperature drop across each sample is <<drop>> K.
        The board has $\\rho$ = <<rho>> kg/m³ and $c$ = 1100 J/(kg K).
        """,
        parts=[
            Part("k", "The conductivity", k, "W/(m K)", [Mistake(2 * k, "one sample", both)]),
            Part(
                "alpha", "The diffusivity", alpha, "m²/s", [Mistake(2 * alpha, "one sample", both)]
            ),
        ],
        hint="How much of the heater's power passes through one sample?",
        solution=r"""
        By symmetry each sample carries $q$ = <<power / 2>> W, through $A$ = <<area>> m². From
        Fourier's law,

        $$k = \frac{qL}{A\,\Delta T}
        = \frac{<<power / 2>>\times<<mm / 1000>>}{<<area>>\times<<drop>>}
        = <<k>>\ \mathrm{W/(m\,K)}.$$

        Then $\alpha = k/(\rho c)$ = <<alpha>> m²/s. The steady test alone could not have given
        $\alpha$, since a steady body stores nothing.
        """,
    )


@ex.numeric(
    "heat-equation.cellar",
    "How soon the cold reaches a cellar",
    mm=between(40, 120, 5),
    minutes=between(20, 200, 5),
    metres=between(0.8, 2.5, 0.1),
)
def cellar(mm: float, minutes: float, metres: float) -> ex.Numeric:
    ratio = metres * 1000 / mm
    days = minutes * ratio**2 / 1440
    week = mm / 1000 * math.sqrt(7 * 1440 / minutes)
    ex.require(3e-7 < (mm / 1000) ** 2 / (60 * minutes) < 3e-6, "the soil must be a real one")
    linear = "Heat has no fixed speed. The time grows as the square of the distance."
    return ex.Numeric(
        locals(),
        statement="""
        The surface of a deep, uniform bed of soil is suddenly cooled, and kept cold. A thermometer
        <<mm>> mm down has covered half of the surface's fall after <<minutes>> minutes.
        """,
        parts=[
            Part(
                "time",
                "The time for the same to happen at a cellar's roof, <<metres>> m down",
                days,
                "days",
                [Mistake(days / ratio, "time in proportion to depth", linear)],
            ),
            Part(
                "depth",
                "The depth at which it happens after 7 days",
                week,
                "m",
                [Mistake(mm / 1000 * 7 * 1440 / minutes, "time in proportion to depth", linear)],
            ),
        ],
        hint=r"You do not need $\alpha$. The same stage is reached at the same $\alpha t/x^2$.",
        solution=r"""
        The only length in the problem is the depth $x$, so the time to reach a given stage is a
        fixed multiple of $x^2/\alpha$. The multiple and $\alpha$ cancel in a ratio:

        $$t_2 = t_1\left(\frac{x_2}{x_1}\right)^2
        = <<minutes>>\times<<ratio>>^2\ \mathrm{min} = <<days>>\ \text{days}.$$

        Seven days are 10 080 minutes, so the depth is
        $<<mm / 1000>>\sqrt{10\,080/<<minutes>>}$ = <<week>> m.
        """,
    )


@ex.choice("heat-equation.conditions", "How many conditions?")
def conditions() -> ex.Choice:
    return ex.Choice(
        statement="""
        A long steel bar of rectangular section is taken from a furnace and cools in air. Its
        temperature varies across its width and its height, but not along its length. What does the
        heat equation need before it has one solution?
        """,
        options=[
            Option(
                "Four boundary conditions and one initial condition",
                "Two directions remain, with two conditions each, and time needs one.",
                right=True,
            ),
            Option(
                "Two boundary conditions and one initial condition",
                "That would do for a wall. Here there are second derivatives in two directions.",
            ),
            Option(
                "Four boundary conditions and two initial conditions",
                "The equation is of first order in time. Given the temperature at the start, "
                "it supplies the rate of change itself.",
            ),
            Option(
                "Four boundary conditions and no initial condition",
                "That would fix a steady state. A cooling bar depends on how hot it began.",
            ),
        ],
        hint="Cancel the terms that vanish, and count the order of each derivative that is left.",
        solution=r"""
        What remains is
        $\partial T/\partial t = \alpha\,(\partial^2 T/\partial x^2 + \partial^2 T/\partial y^2)$,
        of second order in $x$ and in $y$, and of first order in $t$.
        """,
    )


@ex.numeric(
    "heat-equation.steam-pipe",
    "Lagging on a steam pipe",
    inner=between(25, 60, 5),
    outer=between(80, 150, 5),
    hot=between(120, 220, 5),
    cold=between(25, 45, 1),
)
def steam_pipe(inner: float, outer: float, hot: float, cold: float) -> ex.Numeric:
    logarithm = math.log(outer / inner)
    middle = (inner + outer) / 2
    halfway = hot - (hot - cold) * math.log(middle / inner) / logarithm
    loss = 2 * math.pi * 0.05 * (hot - cold) / logarithm
    return ex.Numeric(
        locals(),
        statement="""
        The lagging on a long steam pipe has an inner radius of <<inner>> mm, an outer radius of
        <<outer>> mm, and $k$ = 0.05 W/(m K). Its inner surface is steady at <<hot>> °C and its outer
        surface at <<cold>> °C. Simplify the cylindrical heat equation, and solve it.
        """,
        parts=[
            Part(
                "temperature",
                "The temperature half-way through the lagging",
                halfway,
                "°C",
                [
                    Mistake(
                        (hot + cold) / 2,
                        "straight profile",
                        "The profile is straight only in a plane wall. Here the area grows with $r$.",
                    )
                ],
            ),
            Part("loss", "The heat lost by each metre of pipe", loss, "W/m"),
        ],
        hint=r"With no storage and no source, $r\,dT/dr$ is a constant.",
        solution=r"""
        The equation reduces to $d(r\,dT/dr)/dr = 0$, so $T = C_1\ln r + C_2$. With the two surface
        temperatures,

        $$T = T_1 - (T_1 - T_2)\,\frac{\ln(r/r_1)}{\ln(r_2/r_1)}.$$

        Here $\ln(r_2/r_1)$ = <<logarithm>>, and at $r$ = <<middle>> mm the temperature is
        <<halfway>> °C. That is below the mean of the two surfaces, because the profile is steepest
        where the area is smallest. The loss from each metre is the same at every radius:

        $$-2\pi r k\,\frac{dT}{dr} = \frac{2\pi k\,(T_1 - T_2)}{\ln(r_2/r_1)}
        = <<loss>>\ \mathrm{W/m}.$$
        """,
    )


@ex.derivation("heat-equation.variable-k", "A conductivity that varies")
def variable_k() -> ex.Derivation:
    k_0, b, L, T_1, T_2 = sp.symbols("k_0 b L T_1 T_2")
    return ex.Derivation(
        statement="""
        The conductivity of a furnace lining is $k = k_0(1 + bT)$. The lining is a steady plane wall
        with no generation, at $T_1$ where $x = 0$ and at $T_2$ where $x = L$. Find the heat flux
        towards larger $x$.
        """,
        starter="""
        import sympy as sp

        k_0, b, L, T_1, T_2 = sp.symbols("k_0 b L T_1 T_2")
        answer = ...
        """,
        sought="q''",
        expected=k_0 * (1 + b * (T_1 + T_2) / 2) * (T_1 - T_2) / L,
        mistakes=[
            (
                k_0 * (1 + b * T_1) * (T_1 - T_2) / L,
                "That takes the conductivity at one face. It varies all the way across.",
            )
        ],
        hint="The slope is no longer uniform, but the flux is. Separate the variables in Fourier's law.",
        solution=r"""
        Nothing is stored or generated, so $q''$ is the same at every $x$. Fourier's law gives
        $q''\,dx = -k\,dT$, and integrating across the wall,

        $$q'' = \frac{1}{L}\int_{T_2}^{T_1} k_0(1 + bT)\,dT
        = k_0\left(1 + b\,\frac{T_1 + T_2}{2}\right)\frac{T_1 - T_2}{L}.$$

        So for a linear law, using $k$ at the mean temperature is exact.
        """,
        code="""
        import sympy as sp

        k_0, b, L, T_1, T_2, T = sp.symbols("k_0 b L T_1 T_2 T")
        answer = sp.integrate(k_0 * (1 + b * T), (T, T_2, T_1)) / L
        """,
    )


@ex.computing("heat-equation.rate-from-samples", "The heat equation on a row of thermometers")
def rate_from_samples() -> ex.Computing:
    def reference(readings: NDArray[np.float64], dx: float, alpha: float) -> NDArray[np.float64]:
        return alpha * np.diff(readings, 2) / dx**2

    return ex.Computing(
        statement=r"""
        Thermometers are set a distance `dx` apart through a wall of diffusivity `alpha`, with no
        generation. Write a function that takes their readings `T`, as a NumPy array, and returns
        $\partial T/\partial t$ at every thermometer but the first and the last. Use the balance on
        a slice of thickness `dx` around each one, taking the profile between neighbours as straight.
        All quantities are in SI units. Do not round the results.
        """,
        name="warming",
        starter="""
        def warming(T, dx, alpha):
            return ...
        """,
        reference=reference,
        cases=[
            (np.array([20.0, 26.0, 23.0]), 0.01, 1e-6),
            (np.array([90.0, 70.0, 55.0, 45.0, 41.0]), 0.05, 1.2e-5),
            (np.array([5.0, 9.0, 4.0, 12.0]), 0.002, 4e-7),
        ],
        hint="Write the flux between each pair of neighbours, and then take in minus out.",
        solution=r"""
        The flux from thermometer $i$ to the next is $k(T_i - T_{i+1})/\Delta x$. In minus out for
        the slice around $i$ is therefore $k(T_{i-1} - 2T_i + T_{i+1})/\Delta x$, and it equals
        $\rho c\,\Delta x\,\partial T_i/\partial t$. So a point warms when it is cooler than the mean
        of its neighbours. Repeat this step in time, and you have a numerical method.
        """,
        code="""
        def warming(T, dx, alpha):
            return alpha * (T[:-2] - 2 * T[1:-1] + T[2:]) / dx**2
        """,
    )
