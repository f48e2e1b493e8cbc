"""Exercises on welding."""

from math import ceil, log, pi, sqrt

import numpy as np
import sympy as sp

from heatcourse import exercises as ex
from heatcourse.exercises import Mistake, Option, Part, between

_ONE_SHEET = "That is the voltage across one sheet. There are two between the electrodes."


@ex.numeric(
    "welding.battery-tab",
    "Joining two battery tabs",
    mm=between(0.15, 0.4, 0.05),
    diameter=between(1, 2, 0.1),
    k=between(60, 90, 2),
    resistivity=between(200, 400, 10),
    cold=between(20, 60, 5),
)
def battery_tab(
    mm: float, diameter: float, k: float, resistivity: float, cold: float
) -> ex.Numeric:
    volts = sqrt(2 * k * (1455 - cold) * resistivity * 1e-9)
    density = volts / (resistivity * 1e-9 * mm / 1000)
    current = density * pi * (diameter / 2000) ** 2
    ex.require(diameter > 4 * mm and 0.42 < 2 * volts < 0.6)
    return ex.Numeric(
        locals(),
        statement="""
        Two nickel tabs, each <<mm>> mm thick, are pressed between electrodes <<diameter>> mm in diameter, which
        hold their outer faces at <<cold>> °C. Nickel melts at 1455 °C. Take constant mean values of <<k>> W/(m K)
        for its conductivity and <<resistivity>> nΩ m for its resistivity. Current and heat flow straight across
        the tabs, and the contacts have no resistance.
        """,
        parts=[
            Part(
                "voltage",
                "The least voltage between the electrodes that brings the joint to its melting point",
                2 * volts,
                "V",
                [
                    Mistake(volts, "one sheet for two", _ONE_SHEET),
                    Mistake(
                        sqrt(2) * volts, "threshold of 1", "The threshold is $q = 2$, and not 1."
                    ),
                ],
            ),
            Part("current", "The current at that voltage", current / 1000, "kA"),
        ],
        hint=r"The steady joint is $\sigma V^2/(2k)$ above the faces, where $V$ is the voltage across one tab.",
        solution=r"""
        Melting needs $q = \sigma V^2/(k\,\Delta T) = 2$, with $\Delta T$ = <<1455 - cold>> K. So one tab takes
        $V$ = <<volts>> V, and the pair <<2 * volts>> V. The current density is $\sigma V/L$ = <<density / 1e6>> A/mm².
        Over <<pi * diameter**2 / 4>> mm² that makes <<current / 1000>> kA.
        """,
    )


@ex.numeric(
    "welding.fuse",
    "A fuse in a short circuit",
    density=between(600, 1500, 50),
    start=between(20, 90, 5),
    percent=between(20, 80, 5),
)
def fuse(density: float, start: float, percent: float) -> ex.Numeric:
    power = (density * 1e6) ** 2 * 1e-7 / 7100
    warm = 1000 * 420 * (420 - start) / power
    melt = 1000 * 112e3 / power
    energy = round(0.42 * (420 - start) + 1.12 * percent)
    fraction = (energy - 0.42 * (420 - start)) / 112
    return ex.Numeric(
        locals(),
        statement=r"""
        A short circuit drives <<density>> A/mm² through a zinc fuse that starts at <<start>> °C. It heats too quickly
        to lose any heat, and keeps its shape until it is all liquid. Take $\rho$ = 7100 kg/m³, $c$ = 420 J/(kg K), a
        constant resistivity of 100 nΩ m, a melting point of 420 °C and a latent heat of 112 kJ/kg.
        """,
        parts=[
            Part("warm", "The time to reach the melting point", warm, "ms"),
            Part(
                "melt",
                "The further time for which the fuse is a mush",
                melt,
                "ms",
                [
                    Mistake(
                        warm + melt,
                        "total for further",
                        "That is the time from the start of the short circuit.",
                    )
                ],
            ),
            Part(
                "fraction",
                "The liquid fraction, from 0 to 1, once it has taken in <<energy>> kJ/kg",
                fraction,
                "",
                [
                    Mistake(
                        energy / 112,
                        "sensible heat left out",
                        "Some of that energy went into warming the solid.",
                    )
                ],
            ),
        ],
        hint="With no conduction, the enthalpy rises at a constant rate. The temperature does not.",
        solution=r"""
        Each kilogram receives $J^2/(\sigma\rho)$ = <<power / 1e6>> MW. Warming takes $c\,\Delta T$ =
        <<0.42 * (420 - start)>> kJ/kg, and so <<warm>> ms. Melting takes another 112 kJ/kg, and so <<melt>>
        ms. Of <<energy>> kJ/kg, there is <<112 * fraction>> kJ/kg left after the warming, which melts the
        fraction <<fraction>>.
        """,
    )


@ex.choice("welding.thicker-sheets", "Sheets twice as thick")
def thicker_sheets() -> ex.Choice:
    return ex.Choice(
        statement="""
        A welder is set to a voltage that melts a nugget between two thin sheets, whose outer faces the electrodes keep
        cold. It is then used at the same voltage on sheets of the same metal that are twice as thick. Current and heat
        still flow straight across the sheets. What happens?
        """,
        options=[
            Option(
                "The same fraction of the thickness melts, and it takes four times as long.",
                "Neither $q$ nor St contains the thickness, but the unit of time goes as its square.",
                right=True,
            ),
            Option(
                "Nothing melts, because the current is halved.",
                "Each cubic metre gets a quarter of the heat, but it is also four times harder to cool.",
            ),
            Option(
                "A larger fraction melts, because the joint is further from the electrodes.",
                "That would be so at the same current. At the same voltage, the current halves.",
            ),
            Option(
                "The same fraction of the thickness melts, and it takes twice as long.",
                "There is twice the metal to heat, and only half of the power.",
            ),
        ],
        hint="Which of $q$, St and the unit of time depend on the thickness?",
        solution=r"""
        Both $q = \sigma V^2/(k\,\Delta T)$ and St are unchanged, so the scaled solution is the same. Its unit of length
        has doubled, and its unit of time, $\rho\mathcal{L}L^2/(k\,\Delta T)$, has grown four times.
        """,
    )


@ex.numeric(
    "welding.nugget-to-order",
    "A nugget to specification",
    mm=between(0.8, 2, 0.1),
    percent=between(30, 64, 2),
    k=between(20, 28, 1),
    resistivity=between(900, 1200, 20),
)
def nugget_to_order(mm: float, percent: float, k: float, resistivity: float) -> ex.Numeric:
    q = 2 / (1 - (percent / 100) ** 2)
    volts = sqrt(q * k * 1400 * resistivity * 1e-9)
    above = 1400 * (q / 2 - 1)
    flux = q * k * 1400 / mm / 1000
    return ex.Numeric(
        locals(),
        statement="""
        A drawing calls for a weld that melts <<percent>> % of the thickness of each of two stainless
        sheets, each <<mm>> mm thick. The current is left on until the nugget stops growing. The electrodes
        hold the outer faces at 20 °C, and the steel melts at 1420 °C. Solid and liquid both have $k$ =
        <<k>> W/(m K) and a resistivity of <<resistivity>> nΩ m. Heat and current flow straight across the
        sheets, the liquid is still, and the contacts have no resistance.
        """,
        parts=[
            Part(
                "voltage",
                "The voltage between the electrodes",
                2 * volts,
                "V",
                [
                    Mistake(volts, "one sheet for two", _ONE_SHEET),
                    Mistake(
                        2 * volts * sqrt(2 / q) / (1 - percent / 100),
                        "mush for last depth",
                        "That makes the mush this deep. The liquid goes on beyond it.",
                    ),
                ],
            ),
            Part(
                "above",
                "How far the joint ends above the melting point",
                above,
                "K",
                temperature=False,
            ),
            Part("flux", "The final heat flux into each electrode", flux, "MW/m²"),
        ],
        hint="The steady profile is one parabola through both phases. Where must it cross the melting point?",
        solution=r"""
        The scaled steady profile is $u = q(1 - X^2)/2 - 1$. It is zero at $X$ = <<percent / 100>> if
        $q = 2/(1 - X^2)$ = <<q>>. Then $V = \sqrt{qk\,\Delta T/\sigma}$ = <<volts>> V across each sheet,
        and <<2 * volts>> V across both. The joint is $(q/2 - 1)\,\Delta T$ = <<above>> K above the melting
        point. Each electrode takes all that one sheet generates, $qk\,\Delta T/L$ = <<flux>> MW/m², which
        is why it is cooled by water.
        """,
    )


@ex.numeric(
    "welding.weak-supply",
    "Setting the timer on a weak supply",
    mm=between(0.8, 2, 0.1),
    volts=between(0.55, 0.68, 0.01),
    k=between(22, 27, 1),
)
def weak_supply(mm: float, volts: float, k: float) -> ex.Numeric:
    q = (volts / 2) ** 2 / (1e-6 * k * 1400)
    ex.require(2.2 < q < 3.2, "one term must do, and the answer must not hang on rounding")
    fo = 4 / pi**2 * log(32 * q / (pi**3 * (q - 2)))
    diffusion = 7900 * 600 * mm**2 / k / 1000
    mush = 7900 * 270e3 * mm**2 / (k * 1400 * q) / 1000
    return ex.Numeric(
        locals(),
        statement=r"""
        A portable welder holds <<volts>> V across a pair of steel sheets, each <<mm>> mm thick. They start
        at 20 °C, and the electrodes keep their outer faces at 20 °C. The steel melts at 1420 °C, and has
        $k$ = <<k>> W/(m K), $\rho$ = 7900 kg/m³, $c$ = 600 J/(kg K), a resistivity of 1000 nΩ m and a
        latent heat of 270 kJ/kg. Treat the problem as one-dimensional, with no contact resistance. Until it
        melts, the joint is above the electrodes by

        $$\frac{\sigma V^2}{k}\left[\frac12 - \frac{16}{\pi^3}\exp\left(-\frac{\pi^2\alpha t}{4L^2}\right)\right],$$

        once the faster modes have died away. Here $L$ is the thickness of one sheet, and $V$ the voltage across it.
        """,
        parts=[
            Part(
                "q",
                r"The heating number $\sigma V^2/(k\,\Delta T)$, where $\Delta T$ is the rise to the melting point",
                q,
                "",
                [Mistake(4 * q, "two sheets for one", "Each sheet has half of the voltage.")],
            ),
            Part(
                "onset",
                "The time at which the joint starts to melt",
                fo * diffusion,
                "ms",
                [
                    Mistake(
                        diffusion / q,
                        "conduction left out",
                        "That is the limit of strong heating. Here the electrodes take much of the heat.",
                    )
                ],
            ),
            Part(
                "liquid",
                "The time, from switching on, at which the joint is wholly liquid",
                fo * diffusion + mush,
                "ms",
                [
                    Mistake(
                        mush,
                        "onset left out",
                        "That is how long the mush lasts. Add the time before it.",
                    )
                ],
            ),
        ],
        hint="Set the rise equal to 1400 K. After that the joint is in a mush, which conducts nothing.",
        solution=r"""
        With $V$ = <<volts / 2>> V, $q$ = <<q>>. One mode gives
        $\mathrm{Fo}_m = (4/\pi^2)\ln\{32q/[\pi^3(q - 2)]\}$ = <<fo>>. Since $L^2/\alpha$ = <<diffusion>>
        ms, melting starts at <<fo * diffusion>> ms. The joint then keeps all of its own heat, and needs
        $\rho\mathcal{L}/\dot q$ = <<mush>> ms more, where $\dot q = \sigma V^2/L^2$. It is liquid at
        <<fo * diffusion + mush>> ms.
        """,
    )


@ex.derivation("welding.warm-electrodes", "Electrodes that cool imperfectly")
def warm_electrodes() -> ex.Derivation:
    q, Bi = sp.symbols("q Bi", positive=True)
    return ex.Derivation(
        statement=r"""
        A worn electrode touches the sheet badly, and cools it through a coefficient $h$. In scaled form,
        the steady temperature obeys $d^2u/dX^2 + q = 0$ in both phases, with $du/dX = 0$ at the joint,
        $X = 0$, and $-du/dX = \mathrm{Bi}\,(u + 1)$ at the face, $X = 1$. The metal melts at $u = 0$. Find
        the position of the steady front, supposing that it lies inside the sheet.
        """,
        starter="""
        import sympy as sp

        q, Bi = sp.symbols("q Bi", positive=True)
        answer = ...
        """,
        sought="s",
        expected=sp.sqrt(1 + 2 / Bi - 2 / q),
        mistakes=[
            (
                sp.sqrt(1 - 2 / q),
                "That holds the face at $u = -1$. It is now warmer than the electrode.",
            ),
            (
                sp.sqrt(1 - 2 / Bi - 2 / q),
                "Check the sign at the face. Poor cooling must melt more, and not less.",
            ),
        ],
        ranges={"q": (3, 5), "Bi": (8, 20)},
        hint="A front at rest has the same slope on both sides, so one parabola serves for the whole sheet.",
        solution=r"""
        All the heat leaves by the face, so $q = \mathrm{Bi}\,(u + 1)$ there, and

        $$u = \frac{q}{2}(1 - X^2) + \frac{q}{\mathrm{Bi}} - 1.$$

        This is zero at $s = \sqrt{1 + 2/\mathrm{Bi} - 2/q}$. The front reaches the face when
        $q = \mathrm{Bi}$, and the sheet then welds itself to the electrode.
        """,
        code="""
        import sympy as sp

        q, Bi, X = sp.symbols("q Bi X", positive=True)
        C = sp.Symbol("C")
        u = C - q * X**2 / 2
        [joint] = sp.solve((u.diff(X) + Bi * (u + 1)).subs(X, 1), C)
        answer = sp.sqrt(sp.solve(u.subs(C, joint), X**2)[0])
        """,
    )


@ex.computing("welding.enthalpy-method", "The enthalpy method in a dozen lines")
def enthalpy_method() -> ex.Computing:
    def reference(q: float, st: float, t: float) -> float:
        cells = 50
        steps = ceil(t * cells**2 / (0.45 * st))
        enthalpy = np.full(cells, -st, dtype=float)
        for _ in range(steps):
            u = (enthalpy - enthalpy.clip(0, 1)) / st
            around = np.concatenate([u[:1], u, -2 - u[-1:]])
            enthalpy += t / steps * (cells**2 * (around[2:] - 2 * u + around[:-2]) + q)
        return float(enthalpy.clip(0, 1).mean())

    return ex.Computing(
        statement=r"""
        In scaled form, a sheet in a welder has the temperature $u$ and the enthalpy $H^*$, and obeys
        $\partial H^*/\partial t = \partial^2u/\partial X^2 + q$ on $0 < X < 1$, where
        $H^* = \mathrm{St}\,u + f_\mathrm{liq}$. The liquid fraction $f_\mathrm{liq}$ is 0 where $H^* < 0$, 1 where
        $H^* > 1$, and $H^*$ between. No heat crosses $X = 0$, and $u = -1$ at $X = 1$ and at the start. Without
        using `heatlib`, write a function that returns the mean of $f_\mathrm{liq}$ at the time $t$, to within
        0.015. Forty cells are enough, provided that $u = -1$ is held at the outer face of the last cell, half
        a cell from its centre. Explicit steps are stable if
        $\Delta t \le 0.4\,\mathrm{St}\,\Delta X^2$.
        """,
        name="melted",
        starter="""
        import numpy as np


        def melted(q, St, t):
            return ...
        """,
        reference=reference,
        cases=[
            (4.0, 1.0, 0.5),
            (4.0, 1.0, 1.0),
            (12.0, 0.5, 0.1),
            (1.5, 1.0, 0.4),
            (6.0, 2.5, 1.2),
        ],
        within=0.015,
        hint="Store only $H^*$. At each step get $u$ from it, then the fluxes from $u$, and then the new $H^*$.",
        solution=r"""
        Clipping $H^*$ to the range from 0 to 1 gives $f_\mathrm{liq}$, and then
        $u = (H^* - f_\mathrm{liq})/\mathrm{St}$ in all three
        regions. Each cell gains the difference of the slopes at its two faces. The slope is zero at
        the joint, and the last cell's centre is half a cell from the electrode. Nothing in the program
        mentions a front or a mush, yet both appear.
        """,
        code="""
        import numpy as np


        def melted(q, St, t):
            dX = 1 / 40
            steps = int(t / (0.4 * St * dX**2)) + 1
            enthalpy = np.full(40, -float(St))
            slope = np.zeros(41)
            for _ in range(steps):
                u = (enthalpy - enthalpy.clip(0, 1)) / St
                slope[1:-1] = np.diff(u) / dX
                slope[-1] = (-1 - u[-1]) / (dX / 2)
                enthalpy += t / steps * (np.diff(slope) / dX + q)
            return enthalpy.clip(0, 1).mean()
        """,
    )
