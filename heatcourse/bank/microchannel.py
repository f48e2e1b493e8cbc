"""Exercises on slip flow and frictional heating in a narrow channel."""

import numpy as np
import sympy as sp

from heatcourse import exercises as ex
from heatcourse.exercises import Mistake, Option, Part, between


@ex.numeric(
    "microchannel.vacuum-gap",
    "A wafer on a cooled chuck",
    microns=between(60, 200, 10),
    pascals=between(700, 2500, 100),
    difference=between(10, 40, 1),
    beta=between(3, 6, 0.5),
)
def vacuum_gap(microns: float, pascals: float, difference: float, beta: float) -> ex.Numeric:
    path = 0.19 * 1e5 / pascals
    knudsen = path / (2 * microns)
    ex.require(0.02 < knudsen < 0.1, "the gas must be in the slip regime")
    extra = beta * path
    flux = 0.15 * difference / (microns + 2 * extra) * 1000
    return ex.Numeric(
        locals(),
        statement=r"""
        A silicon wafer is <<difference>> K warmer than the chuck below it. The gap of $L$ = <<microns>> µm
        holds still helium at <<pascals>> Pa, with $k$ = 0.15 W/(m K). Take its mean free path $\lambda$ as 0.19 µm
        at 100 kPa. At each surface the gas's temperature jumps by $\beta_t\lambda$ times its gradient, with
        $\beta_t$ = <<beta>>. Ignore radiation.
        """,
        parts=[
            Part(
                "knudsen",
                r"The Knudsen number $\lambda/2L$",
                knudsen,
                "",
                [Mistake(2 * knudsen, "gap for diameter", "Divide by twice the gap.")],
            ),
            Part(
                "flux",
                "The heat flux across the gap",
                flux,
                "kW/m²",
                [
                    Mistake(150 * difference / microns, "no jump", "The jumps add resistance."),
                    Mistake(150 * difference / (microns + extra), "one jump", "Each wall has one."),
                ],
            ),
        ],
        hint=r"Each jump resists as much as a further $\beta_t\lambda$ of gas would.",
        solution=r"""
        The mean free path is inversely proportional to the pressure, so $\lambda$ = <<path>> µm and
        Kn = <<knudsen>>, in the slip regime. Each jump adds <<extra>> µm to the gap, and
        $q'' = k\,\Delta T/(L + 2\beta_t\lambda)$ = <<flux>> kW/m². The pressure sets the cooling even
        though it does not change $k$.
        """,
    )


@ex.numeric(
    "microchannel.leak",
    "A leak under a seal",
    microns=between(0.5, 2, 0.1),
    mm=between(1, 4, 0.5),
    kilopascals=between(1, 5, 0.25),
)
def leak(microns: float, mm: float, kilopascals: float) -> ex.Numeric:
    slip = 0.07 / (2 * microns)
    sticking = 1000 * kilopascals * microns**2 * 1e-6 / (12 * 1.85e-5 * mm)
    mean = sticking * (1 + 12 * slip)
    at_wall = 12 * slip * sticking
    return ex.Numeric(
        locals(),
        statement=r"""
        A poor seal leaves a wide slot, <<microns>> µm high and <<mm>> mm long. A pressure difference of
        <<kilopascals>> kPa drives air through it, with $\mu = 1.85\times10^{-5}$ Pa s and a mean free
        path $\lambda$ of 70 nm. The air slips along each wall at $\beta_v\lambda$ times its velocity gradient
        there, with $\beta_v$ = 1. Treat the flow as fully developed and incompressible.
        """,
        parts=[
            Part(
                "mean",
                "The mean speed of the air",
                mean,
                "mm/s",
                [
                    Mistake(sticking, "no slip", "That is the speed without slip."),
                    Mistake(
                        sticking + 2 * at_wall, "Kn on the gap", r"In $1 + 12s$, $s = \lambda/2L$."
                    ),
                ],
            ),
            Part("wall", "Its speed at the walls", at_wall, "mm/s"),
        ],
        hint="Slip adds the same speed at every point of the usual parabola.",
        solution=r"""
        Without slip, the mean speed would be $L^2\,|dp/dx|/(12\mu)$ = <<sticking>> mm/s. Here
        $s = \beta_v\lambda/2L$ = <<slip>>, and slip multiplies that by $1 + 12s$, to give <<mean>> mm/s.
        The whole profile has been lifted by the difference, <<at_wall>> mm/s, which is therefore the
        speed at the walls.
        """,
    )


@ex.choice("microchannel.infinite-nusselt", "An infinite Nusselt number")
def infinite_nusselt() -> ex.Choice:
    return ex.Choice(
        statement="""
        A simulation of oil in a slot with unequal wall temperatures shows that, at one speed, the Nusselt
        number of the hotter wall goes to infinity. A colleague wants to run a cooler at that speed. What
        really happens there?
        """,
        options=[
            Option(
                "The bulk temperature equals that wall's, and the flux is nothing special.",
                "Nu divides the flux by a difference that is passing through zero.",
                right=True,
            ),
            Option(
                "The flux into that wall has a sharp peak.",
                "The flux varies smoothly with the speed. It is the denominator that vanishes.",
            ),
            Option(
                "No heat crosses that wall.", "That makes Nu zero, and happens at a lower speed."
            ),
            Option(
                "The flow becomes unstable.",
                "With constant properties, the velocity does not depend on the temperature at all.",
            ),
        ],
        hint="Write Nu as a fraction. Which part of it can make it infinite?",
        solution=r"""
        Nu is proportional to $q''/(T_\mathrm{wall} - T_b)$. Friction warms the oil as it speeds up, until
        its bulk temperature passes that of the hotter wall. The flux is finite there, and the cooler is no
        better than at a slightly different speed.
        """,
    )


@ex.numeric(
    "microchannel.slot-die",
    "Syrup in a slot",
    mu=between(2, 8, 0.5),
    speed=between(0.3, 0.8, 0.05),
    mm=between(0.4, 1, 0.1),
    difference=between(2, 8, 0.5),
)
def slot_die(mu: float, speed: float, mm: float, difference: float) -> ex.Numeric:
    heating = mu * speed**2
    shared = 6 * heating / mm
    across = 0.35 * difference / mm
    rise = 24 / 35 * heating / 0.35
    ex.require(shared > 1.5 * across and rise < 7)
    still = (0.35 * difference / (6 * mu)) ** 0.5
    return ex.Numeric(
        locals(),
        statement=r"""
        A syrup with $\mu$ = <<mu>> Pa s and $k$ = 0.35 W/(m K) is pumped at a mean speed of <<speed>> m/s
        through a wide slot <<mm>> mm high. One wall is held <<difference>> K warmer than the other. The
        velocity and the temperature are fully developed, the properties are constant, and there is no slip.
        """,
        parts=[
            Part(
                "flux",
                "The flux from the syrup into the warmer wall",
                shared - across,
                "kW/m²",
                [
                    Mistake(shared + across, "cooler wall", "That is the cooler wall's flux."),
                    Mistake(
                        2 * shared - across, "all to one wall", "The walls share the friction."
                    ),
                ],
            ),
            Part("speed", "The mean speed at which no heat would cross that wall", still, "m/s"),
        ],
        hint="Add two fluxes: half of the pump's work, and plain conduction from wall to wall.",
        solution=r"""
        At the mean speed $U$ in a gap $L$, the pressure gradient is $12\mu U/L^2$ and the flow is $UL$ for
        each metre of width. So the pump supplies $12\mu U^2/L$ for each square metre of slot, and friction
        turns it all into heat. That heat is made symmetrically, so each wall takes half,
        or <<shared>> kW/m². Conduction carries
        $k\,\Delta T/L$ = <<across>> kW/m² away from the warmer wall, which leaves <<shared - across>> kW/m²
        going into it. The two cancel when $U = \sqrt{k\,\Delta T/(6\mu)}$ = <<still>> m/s, whatever the gap.
        """,
    )


@ex.numeric(
    "microchannel.accommodation",
    "Measuring the jump",
    microns=between(100, 250, 10),
    path=between(5, 12, 0.5),
    percent=between(60, 85, 1),
    difference=between(10, 30, 1),
)
def accommodation(microns: float, path: float, percent: float, difference: float) -> ex.Numeric:
    share = percent / 100
    beta = microns * (1 / share - 1) / (2 * path)
    jump = difference * (1 - share) / 2
    knudsen = path / (2 * microns)
    ex.require(1.7 < beta < 8 and 2 * knudsen <= 0.1, "the gas must stay in the slip regime")
    equal = 1 / (1 / 4 + 2 * beta * knudsen)
    return ex.Numeric(
        locals(),
        statement=r"""
        Two plates with the same coating are <<microns>> µm apart, and differ by <<difference>> K. You pump
        out the still air between them until its mean free path $\lambda$ is <<path>> µm. The conducted flux falls to
        <<percent>> % of its value for a continuum, although $k$ has not changed. At each plate the air's
        temperature jumps by $\beta_t\lambda$ times its gradient.
        """,
        parts=[
            Part("jump", "The temperature jump at each plate", jump, "K", temperature=False),
            Part(
                "beta",
                r"The coefficient $\beta_t$",
                beta,
                "",
                [Mistake(2 * beta, "one jump", "The extra resistance is shared by two plates.")],
            ),
            Part(
                "nusselt",
                r"$\mathrm{Nu} = 2hL/k$, with $L$ the gap and $h$ based on the wall's and the bulk temperatures,"
                " if you halve the pressure and let the air flow, fully developed, with the plates at the same two"
                " temperatures and no heating by friction",
                equal,
                "",
                [
                    Mistake(
                        4, "gas for wall", "That is Nu on the temperature of the gas at the wall."
                    )
                ],
            ),
        ],
        hint="The gas itself still obeys Fourier's law. What share of the difference lies across it?",
        solution=r"""
        The gas takes <<percent>> % of the difference, and the two jumps share the rest: <<jump>> K each.
        From $L/(L + 2\beta_t\lambda)$ = <<share>>, we get $\beta_t$ = <<beta>>. Half the pressure doubles
        the mean free path, so Kn = $\lambda/2L$ becomes <<2 * knudsen>>. With no friction the profile is
        still straight, so the bulk is midway between the walls and $h = q''/(\Delta T/2)$. The flux is
        $k\,\Delta T/(L + 2\beta_t\lambda)$, which makes $\mathrm{Nu} = 4/(1 + 4\beta_t\mathrm{Kn})$ = <<equal>>.
        """,
    )


@ex.derivation("microchannel.sliding-wall", "Drag on a sliding plate")
def sliding_wall() -> ex.Derivation:
    mu, V, L, b = sp.symbols("mu V L b")
    return ex.Derivation(
        statement=r"""
        A plate in a micro-machine slides at the speed $V$, a distance $L$ above a fixed one. The gas between
        them has the viscosity $\mu$ and no pressure gradient. At each plate, its velocity relative to that
        plate is $b\,\partial u/\partial n$, where $b = \beta_v\lambda$ and $n$ points into the gas. Find
        the shear stress $\mu\,du/dy$, with $y$ measured up from the fixed plate.
        """,
        starter="""
        import sympy as sp

        mu, V, L, b = sp.symbols("mu V L b")
        answer = ...
        """,
        sought=r"\mu\,du/dy",
        expected=mu * V / (L + 2 * b),
        mistakes=[
            (mu * V / (L + b), "The gas slips on both plates."),
            (mu * V / L, "The two slips have cancelled. At the upper plate, $n$ points down."),
        ],
        hint="The profile is a straight line. The gas lags behind the moving plate.",
        solution=r"""
        With $u = C_1 + C_2 y$, the conditions are $C_1 = bC_2$ and $C_1 + C_2 L - V = -bC_2$. So

        $$\mu\,\frac{du}{dy} = \frac{\mu V}{L + 2b}.$$

        Slip acts as if each plate had been moved back by $b$, just as the jump does for heat.
        """,
        code="""
        import sympy as sp

        mu, V, L, b, C1, C2 = sp.symbols("mu V L b C1 C2")
        lower = sp.Eq(C1, b * C2)
        upper = sp.Eq(C1 + C2 * L - V, -b * C2)
        answer = mu * sp.solve([lower, upper], [C1, C2])[C2]
        """,
    )


@ex.computing("microchannel.capillary", "Slip in a heated capillary")
def capillary() -> ex.Computing:
    def reference(slip: float, jump: float) -> float:
        # The resistance is the integral of (the share of the flow inside r)² / 2r, plus the jump's.
        r = np.polynomial.Polynomial([0, 1])
        inside = (r * (1 - r**2 + 4 * slip)).integ()
        resistance = ((inside / inside(1)) ** 2 // r).integ()(1) / 2
        return float(1 / (resistance + jump))

    return ex.Computing(
        statement=r"""
        A gas flows through a round capillary with a uniform wall flux and no heating by friction. With $r$ as
        a fraction of the radius, $s = \beta_v\lambda/D$ and $j = \beta_t\lambda/D$, its velocity is
        proportional to $1 - r^2 + 4s$. Let $u^*$ be that profile scaled to a mean of 1 over the area. Then
        $\theta = k(T - T_\mathrm{wall})/(q''D)$ obeys $(r\theta')'/r = u^*$, with $\theta'(0) = 0$ and
        $\theta(1) = -j$. Write a function that returns $\mathrm{Nu} = -1/\theta_b$ to 0.1 %, where
        $\theta_b$ is the bulk value: the mean of $u^*\theta$ over the area.
        """,
        name="nusselt",
        starter="""
        import numpy as np
        from scipy.integrate import quad


        def nusselt(s, j):
            return ...
        """,
        reference=reference,
        cases=[(0.0, 0.0), (0.05, 0.0), (0.05, 0.082), (0.1, 0.5)],
        rel=1e-3,
        hint="Integrate twice by hand. In a round tube, every mean has the weight $2r$.",
        solution=r"""
        With $a = 1 + 4s$, the mean of $a - r^2$ is $m = a - 1/2$. Integrating twice gives
        $\theta = [a(r^2 - 1)/4 - (r^4 - 1)/16]/m - j$, and $\theta_b = \int_0^1 2r\,u^*\theta\,dr$. With no slip
        or jump, Nu is the familiar 48/11. Slip alone raises it, by bringing more of the flow near the wall,
        but for air the jump lowers it by more.
        """,
        code="""
        import numpy as np
        from scipy.integrate import quad


        def nusselt(s, j):
            a = 1 + 4 * s
            m = a - 0.5

            def weighted(r):
                theta = (a * (r**2 - 1) / 4 - (r**4 - 1) / 16) / m - j
                return 2 * r * (a - r**2) / m * theta

            return -1 / quad(weighted, 0, 1)[0]
        """,
    )
