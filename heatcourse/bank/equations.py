"""Exercises on the equations of convection."""

import math

import numpy as np
import sympy as sp
from numpy.typing import NDArray

from heatcourse import exercises as ex
from heatcourse.exercises import Mistake, Option, Part, between


@ex.numeric(
    "equations.viscometer",
    "A viscometer that warms its sample",
    torque=between(0.1, 0.4, 0.01),
    rpm=between(400, 1000, 50),
    gap=between(0.2, 0.4, 0.05),
)
def viscometer(torque: float, rpm: float, gap: float) -> ex.Numeric:
    speed = rpm / 60 * 2 * math.pi * 0.025
    stress = torque / (2 * math.pi * 0.025**2 * 0.06)
    mu = stress * gap / 1000 / speed
    source = stress * speed / (gap / 1000)
    return ex.Numeric(
        locals(),
        statement="""
        The rotor of a viscometer is a cylinder of radius 25 mm and length 60 mm, which turns at
        <<rpm>> revolutions a minute inside a fixed cup. Oil fills the radial gap of <<gap>> mm, and
        the torque is <<torque>> N m. Treat the gap as plane Couette flow over the rotor's curved
        surface, and neglect the ends.
        """,
        parts=[
            Part(
                "viscosity",
                "The oil's viscosity",
                mu,
                "Pa s",
                [Mistake(mu * 2 * math.pi, "turns for radians", r"One turn is $2\pi$ radians.")],
            ),
            Part(
                "source",
                "The heat dissipated in unit volume of the oil",
                source / 1e6,
                "MW/m³",
                [
                    Mistake(
                        stress * speed / 1e6,
                        "area for volume",
                        "That is for a square metre. Divide by the gap.",
                    )
                ],
            ),
        ],
        hint="The torque is the stress times the area times the radius.",
        solution=r"""
        The surface moves at $U$ = <<speed>> m/s. The stress is the torque over $2\pi R^2$ times the
        length, or <<stress>> Pa. It equals $\mu U/L$, where $L$ is the gap, so $\mu$ = <<mu>> Pa s.
        The dissipation is $\mu(U/L)^2$ = <<source / 1e6>> MW/m³. The instrument must be cooled, or it
        will measure a warmer oil than you put in.
        """,
    )


@ex.numeric(
    "equations.river",
    "A river in the sun",
    speed=between(0.3, 0.9, 0.05),
    rise=between(0.1, 0.3, 0.02),
    rate=between(0.05, 0.25, 0.01),
    depth=between(0.5, 1.5, 0.1),
)
def river(speed: float, rise: float, rate: float, depth: float) -> ex.Numeric:
    advected = speed * 3.6 * rise
    following = rate + advected
    flux = 4.18e6 * depth * following / 3600
    ex.require(flux < 750 and abs(advected - rate) > 0.03, "the sun must be able to supply it")
    return ex.Numeric(
        locals(),
        statement=r"""
        A well-mixed river, <<depth>> m deep, flows at <<speed>> m/s on a sunny morning. A thermometer
        fixed to a bridge rises by <<rate>> K an hour. At any instant the water is warmer downstream,
        by <<rise>> K in each kilometre. Take $\rho c_p$ = 4.18 MJ/(m³ K), and neglect diffusion along
        the river and any exchange with its bed.
        """,
        parts=[
            Part(
                "drifting",
                "The rate of warming shown by a thermometer that drifts past the bridge",
                following,
                "K/h",
                [
                    Mistake(
                        rate - advected,
                        "advection reversed",
                        "The drifting thermometer moves towards warmer water, so the terms add.",
                    )
                ],
            ),
            Part(
                "flux",
                "The net heat flux into the river's surface",
                flux,
                "W/m²",
                [
                    Mistake(
                        flux * rate / following,
                        "advection left out",
                        "The heat must also warm the cooler water that keeps arriving.",
                    )
                ],
            ),
        ],
        hint=r"The drifting thermometer reads $\partial T/\partial t + u\,\partial T/\partial x$.",
        solution=r"""
        The water covers <<speed * 3.6>> km in an hour, so $u\,\partial T/\partial x$ =
        <<advected>> K/h, and $DT/Dt$ = <<rate>> + <<advected>> = <<following>> K/h. It is the moving
        water that the sun heats. A column of depth $d$ therefore takes in
        $q'' = \rho c_p d\,DT/Dt$ = <<flux>> W/m².
        """,
    )


@ex.choice("equations.heated-pipe", "Steady, but changing")
def heated_pipe() -> ex.Choice:
    return ex.Choice(
        statement="""
        Water flows steadily through a heated pipe, and leaves warmer than it came. Consider a small
        control volume that stays in one place, part of the way along, while the water passes through
        it. Dissipation is negligible. Which terms of the energy equation balance there?
        """,
        options=[
            Option(
                "Advection and diffusion.",
                "Heat is conducted in, and the water carries it out by leaving a little warmer.",
                right=True,
            ),
            Option(
                "Storage and diffusion.",
                "Each drop of water warms, but the temperature at a fixed place does not change.",
            ),
            Option(
                "Storage and advection.",
                "That describes a warm patch drifting past, which is not a steady state.",
            ),
            Option(
                "None: in a steady state each term is zero.",
                r"Steady means only that $\partial T/\partial t = 0$. $DT/Dt$ need not vanish.",
            ),
        ],
        hint="What does a thermometer fixed in the pipe show? What does one that drifts show?",
        solution=r"""
        In a steady state the storage term $\rho c_p\,\partial T/\partial t$ is zero. The water warms
        as it goes, so the advection $\rho c_p u\,\partial T/\partial x$ is positive. It is matched by
        $k\nabla^2 T$, the net conduction into the volume from the side nearer the wall.
        """,
    )


@ex.numeric(
    "equations.extruder",
    "Melt in an extruder",
    mu=between(150, 500, 10),
    speed=between(0.15, 0.4, 0.01),
    mm=between(1.5, 4, 0.5),
    hotter=between(10, 30, 2),
)
def extruder(mu: float, speed: float, mm: float, hotter: float) -> ex.Numeric:
    brinkman = mu * speed**2 / (0.2 * hotter)
    ex.require(3.5 < brinkman < 10)
    place = 0.5 + 1 / brinkman
    peak = 180 + hotter * (place + brinkman / 2 * place * (1 - place))
    flux = 0.2 * hotter / (mm / 1000) * (brinkman / 2 - 1)
    return ex.Numeric(
        locals(),
        statement=r"""
        A polymer melt is sheared in a gap of <<mm>> mm between a screw at 180 °C and a barrel at
        <<180 + hotter>> °C. Their relative speed is <<speed>> m/s. Treat it as steady plane Couette
        flow of a Newtonian fluid, with constant $\mu$ = <<mu>> Pa s and $k$ = 0.2 W/(m K).
        """,
        parts=[
            Part("brinkman", "The Brinkman number, on the walls' temperature difference", brinkman),
            Part(
                "peak",
                "The highest temperature in the melt",
                peak,
                "°C",
                [
                    Mistake(
                        180 + hotter * (0.5 + brinkman / 8),
                        "middle for peak",
                        "That is the middle of the gap. The peak is nearer the hotter wall.",
                    )
                ],
            ),
            Part(
                "flux",
                "The heat flux at the barrel, positive from the melt into the barrel",
                flux,
                "W/m²",
                [
                    Mistake(
                        mu * speed**2 / (2 * mm / 1000),
                        "conduction left out",
                        "That is half of the dissipation. The hotter wall takes less than half.",
                    )
                ],
            ),
        ],
        hint="The profile is the straight line between the walls, plus the parabola of a uniform source.",
        solution=r"""
        $\mathrm{Br} = \mu U^2/(k\,\Delta T)$ = <<brinkman>>. Let $Y$ be the fraction of the way from
        the screw to the barrel, and $\theta$ the rise above the screw divided by $\Delta T$. The profile
        $\theta = Y + \mathrm{Br}\,Y(1 - Y)/2$ is level at $Y = 1/2 + 1/\mathrm{Br}$ = <<place>>, where
        $T$ = <<peak>> °C. The flux into the barrel is $-k\,dT/dy$ at $Y = 1$, where
        $d\theta/dY = 1 - \mathrm{Br}/2$. Across the gap $L$ that is $(k\,\Delta T/L)(\mathrm{Br}/2 - 1)$ =
        <<flux>> W/m². It is positive, so even the hotter wall has to be cooled.
        """,
    )


@ex.numeric(
    "equations.rod-into-bath",
    "Heat that runs against the motion",
    speed=between(4, 20, 1),
    bath=between(230, 300, 5),
    limit=between(60, 120, 5),
)
def rod_into_bath(speed: float, bath: float, limit: float) -> ex.Numeric:
    alpha = 401 / (8933 * 385)
    reach = alpha / (speed / 1000) * 1000
    distance = reach * math.log((bath - 20) / (limit - 20))
    flux = 8933 * 385 * speed / 1000 * (bath - 20)
    return ex.Numeric(
        locals(),
        statement=r"""
        A long copper rod, at 20 °C far upstream, is fed at <<speed>> mm/s into a bath of solder. Where
        it enters, it is at <<bath>> °C. It has $k$ = 401 W/(m K), $\rho$ = 8933 kg/m³ and
        $c$ = 385 J/(kg K). Treat it as a steady, one-dimensional flow, with no loss from its sides.
        """,
        parts=[
            Part(
                "distance",
                "How far ahead of the bath the rod reaches <<limit>> °C",
                distance,
                "mm",
                [
                    Mistake(
                        reach * math.log(bath / limit),
                        "temperature for excess",
                        "It is the excess over 20 °C that decays.",
                    )
                ],
            ),
            Part("flux", "The flux conducted back up the rod at the bath", flux / 1e6, "MW/m²"),
        ],
        hint=r"Only advection and diffusion remain: $u\,dT/dx = \alpha\,d^2T/dx^2$.",
        solution=r"""
        Let the rod enter the bath at $x = 0$ and the temperature $T_0$,
        arriving from negative $x$. The solution that stays finite
        is $T - T_\infty = (T_0 - T_\infty)\exp(ux/\alpha)$, with $\alpha/u$ = <<reach>> mm. The excess
        is <<limit - 20>> K at $<<reach>>\ln(<<bath - 20>>/<<limit - 20>>)$ = <<distance>> mm from the
        bath. The flux is $k\,dT/dx = \rho cu\,(T_0 - T_\infty)$ = <<flux / 1e6>> MW/m², which is just
        what it takes to warm the arriving copper.
        """,
    )


@ex.derivation("equations.pumped-slit", "Oil pumped through a slit")
def pumped_slit() -> ex.Derivation:
    mu, U, k = sp.symbols("mu U k", positive=True)
    return ex.Derivation(
        statement=r"""
        Oil is pumped between two fixed walls at $y = \pm L$, both at $T_s$. Far from the inlet the
        velocity is $u = U(1 - y^2/L^2)$, with $v = 0$, and the temperature depends on $y$ alone. The
        viscosity $\mu$ and conductivity $k$ are constant. Find how far dissipation raises the
        temperature of the mid-plane above $T_s$.
        """,
        starter="""
        import sympy as sp

        mu, U, k, L, y = sp.symbols("mu U k L y", positive=True)
        answer = ...
        """,
        sought="T_0 - T_s",
        expected=mu * U**2 / (3 * k),
        mistakes=[
            (
                2 * mu * U**2 / (3 * k),
                "That spreads the dissipation evenly. It is greatest at the walls.",
            ),
            (
                mu * U**2 / (2 * k),
                "That takes the shear to be $U/L$ everywhere, as in Couette flow.",
            ),
        ],
        hint=r"The energy equation reduces to $k\,d^2T/dy^2 + \mu\,(du/dy)^2 = 0$.",
        solution=r"""
        The dissipation is $4\mu U^2y^2/L^4$. Integrating twice, with no slope at $y = 0$ and
        $T = T_s$ at $y = L$,

        $$T - T_s = \frac{\mu U^2}{3k}\left(1 - \frac{y^4}{L^4}\right).$$

        The mid-plane is the hottest place, by $\mu U^2/(3k)$, although no heat is released there.
        """,
        code="""
        import sympy as sp

        mu, U, k, L, y = sp.symbols("mu U k L y", positive=True)
        source = mu * sp.diff(U * (1 - y**2 / L**2), y) ** 2
        slope = -sp.integrate(source, y) / k
        answer = -sp.integrate(slope, (y, 0, L))
        """,
    )


@ex.computing("equations.missing-velocity", "The velocity that was not measured")
def missing_velocity() -> ex.Computing:
    Array = NDArray[np.float64]

    def reference(y: Array, before: Array, after: Array, dx: float) -> Array:
        slowing = (before - after) / dx
        return np.append(0, np.cumsum(np.diff(y) * (slowing[1:] + slowing[:-1]) / 2))

    even, uneven = np.linspace(0, 0.006, 7), np.array([0, 0.5, 1, 2, 4, 8]) / 1000
    return ex.Computing(
        statement=r"""
        A probe measures only the component $u$ of a two-dimensional, incompressible flow along a solid
        wall. The arrays `before` and `after` hold $u$ at two stations, the second a distance `dx`
        downstream. Both are taken at the heights `y`, which start at the wall and may be unevenly
        spaced. Write a function that returns $v$, positive away from the wall, at those heights and
        midway between the stations. Use the trapezium rule, and do not round. All values are in SI.
        """,
        name="normal_velocity",
        starter="""
        import numpy as np


        def normal_velocity(y, before, after, dx):
            return ...
        """,
        reference=reference,
        cases=[
            (even, 3 * np.tanh(even / 0.002), 3 * np.tanh(even / 0.0022), 0.02),
            (uneven, 400 * uneven, 450 * uneven, 0.05),
        ],
        within=1e-12,
        hint=r"Continuity gives $\partial v/\partial y$, and the wall gives $v$ at $y = 0$.",
        solution=r"""
        By continuity $v = -\int_0^y (\partial u/\partial x)\,dy$, since no fluid crosses the wall. The
        difference between the stations gives $\partial u/\partial x$ at each height. Where the flow
        slows along the wall, $v$ is positive: the fluid that is held up has to move outwards.
        """,
        code="""
        from scipy.integrate import cumulative_trapezoid


        def normal_velocity(y, before, after, dx):
            return -cumulative_trapezoid((after - before) / dx, y, initial=0)
        """,
    )
