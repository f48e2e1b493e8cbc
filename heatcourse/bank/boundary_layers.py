"""Exercises on velocity and thermal boundary layers."""

import math

import numpy as np
import sympy as sp
from numpy.typing import NDArray
from scipy.optimize import brentq

from heatcourse import exercises as ex
from heatcourse.exercises import Mistake, Option, Part, between


@ex.numeric(
    "boundary-layers.glider-wing",
    "The wing of a glider",
    speed=between(20, 40, 1),
    rho=between(0.9, 1.2, 0.02),
    mm=between(60, 170, 10),
)
def glider_wing(speed: float, rho: float, mm: float) -> ex.Numeric:
    nu = 1.75e-5 / rho
    transition = 5e5 * nu / speed
    reynolds = speed * mm / 1000 / nu
    delta = 4.91 * mm / math.sqrt(reynolds)
    return ex.Numeric(
        locals(),
        statement=r"""
        A glider flies at <<speed>> m/s through air with $\rho$ = <<rho>> kg/m³ and
        $\mu = 1.75\times10^{-5}$ Pa s. Treat its wing as a flat plate, on which transition comes at
        $\mathrm{Re}_x = 5\times10^5$. Before that, $\delta = 4.91\,x\,\mathrm{Re}_x^{-1/2}$.
        """,
        parts=[
            Part(
                "transition",
                "The distance from the leading edge to transition",
                1000 * transition,
                "mm",
            ),
            Part(
                "delta",
                "The thickness of the layer <<mm>> mm from the leading edge",
                delta,
                "mm",
                [
                    Mistake(
                        4.91 * mm / math.sqrt(5e5),
                        "critical for local Reynolds number",
                        "Use the Reynolds number at this place, not the one at transition.",
                    )
                ],
            ),
        ],
        hint=r"$\mathrm{Re}_x = Ux/\nu$, where $\nu = \mu/\rho$.",
        solution=r"""
        The kinematic viscosity is $\nu = \mu/\rho$ = <<nu>> m²/s, so transition is at
        $x_c = 5\times10^5\,\nu/U$ = <<1000 * transition>> mm. At <<mm>> mm the Reynolds number is
        <<reynolds>>, so the layer is still laminar, and $\delta$ = <<delta>> mm. A squashed insect is a
        large obstacle to so thin a layer, which is why glider pilots clean their wings.
        """,
    )


@ex.choice("boundary-layers.pressure-tap", "A hole in the wall")
def pressure_tap() -> ex.Choice:
    return ex.Choice(
        statement=r"""
        Air of density $\rho$ flows at the speed $U$ along the flat wall of a wind tunnel, with a thin
        boundary layer. A small, flush hole in the wall leads to a pressure gauge. How does its reading
        compare with the pressure in the free stream opposite the hole?
        """,
        options=[
            Option(
                "It is the same.",
                "The fluid hardly accelerates across the layer, so no pressure difference is needed.",
                right=True,
            ),
            Option(
                r"It is higher by $\rho U^2/2$, because the air at the wall has been stopped.",
                "Bernoulli's equation holds along a frictionless stream. The air at the wall was "
                "stopped by friction, and gained no pressure from it.",
            ),
            Option(
                r"It is lower by $\rho U^2/2$, because the stream sucks at the hole.",
                "The stream's pressure is lower than that of still air upstream. But the question "
                "compares the wall with the moving stream itself.",
            ),
            Option(
                r"It is lower by the shear stress $\tau_s$, because friction uses up pressure.",
                "The shear stress acts along the wall. It balances no force across the layer.",
            ),
        ],
        hint="Which terms are left in the momentum equation across the layer?",
        solution=r"""
        In the scaled momentum equation along $y$, every term but the pressure gradient is of order
        $1/\mathrm{Re}$ or smaller. So $\partial p/\partial y = 0$, and the wall has the pressure of the
        free stream. Bernoulli's equation links places *along* the stream, outside the layer.
        """,
    )


@ex.numeric(
    "boundary-layers.glycol-sensor",
    "Where to put a thermometer",
    speed=between(0.4, 1.5, 0.1),
    mm=between(150, 400, 10),
    millipascal=between(6, 16, 1),
)
def glycol_sensor(speed: float, mm: float, millipascal: float) -> ex.Numeric:
    mu = millipascal / 1000
    pr = mu * 2450 / 0.255
    reynolds = 1105 * speed * mm / 1000 / mu
    delta = 4.91 * mm / math.sqrt(reynolds)
    thermal = delta / pr ** (1 / 3)
    h = 1.6 * 0.255 / (thermal / 1000)
    return ex.Numeric(
        locals(),
        statement=r"""
        Glycol flows at <<speed>> m/s along a warm plate in a wide tank. It has $\rho$ = 1105 kg/m³,
        $c_p$ = 2450 J/(kg K), $k$ = 0.255 W/(m K) and $\mu$ = <<mu>> Pa s. A thermometer <<mm>> mm from the
        leading edge is to read the stream's temperature, so it must stand clear of the thermal layer.
        The flow is laminar, with $\delta = 4.91\,x\,\mathrm{Re}_x^{-1/2}$ and
        $\delta_t/\delta = \mathrm{Pr}^{-1/3}$. Take the temperature gradient at the wall to be 1.6 times
        $(T_\infty - T_s)/\delta_t$.
        """,
        parts=[
            Part(
                "thermal",
                "The least distance of the thermometer from the plate",
                thermal,
                "mm",
                [
                    Mistake(
                        delta,
                        "velocity layer for thermal layer",
                        "That is the velocity layer. In glycol, heat spreads less far than momentum.",
                    ),
                    Mistake(
                        delta * pr ** (1 / 3),
                        "ratio upside down",
                        "A large Prandtl number makes the thermal layer the thinner of the two.",
                    ),
                ],
            ),
            Part(
                "h",
                "The local heat transfer coefficient there",
                h,
                "W/(m² K)",
                [
                    Mistake(
                        h / 1.6,
                        "chord for tangent",
                        "That uses the mean slope across the layer. The profile is steeper at the wall.",
                    )
                ],
            ),
        ],
        hint=r"$\mathrm{Pr} = \mu c_p/k$. The flux at the wall is $k$ times the gradient there.",
        solution=r"""
        Here $\mathrm{Re}_x$ = <<reynolds>> and Pr = <<pr>>. The velocity layer is <<delta>> mm thick, and
        the thermal layer is thinner by the factor $\mathrm{Pr}^{1/3}$ = <<pr ** (1 / 3)>>, so
        $\delta_t$ = <<thermal>> mm. Then $h_x = 1.6\,k/\delta_t$ = <<h>> W/(m² K). The thermometer can
        sit well inside the slowed fluid and still read the temperature of the stream.
        """,
    )


@ex.numeric(
    "boundary-layers.tunnel-nozzle",
    "A speed from two holes in a wall",
    first=between(6, 14, 0.5),
    drop=between(60, 240, 10),
    length=between(0.6, 1.5, 0.1),
)
def tunnel_nozzle(first: float, drop: float, length: float) -> ex.Numeric:
    second = math.sqrt(first**2 + 2 * drop / 1.2)
    slope = (second - first) / length
    gradient = -1.2 * second * slope
    return ex.Numeric(
        locals(),
        statement=r"""
        Air with $\rho$ = 1.2 kg/m³ passes through the narrowing part of a wind tunnel, which has thin
        boundary layers. At a first hole in the wall, the free stream has a speed of <<first>> m/s. At a
        second hole, <<length>> m downstream, the pressure on the wall is <<drop>> Pa lower. The wall is
        shaped so that the speed of the free stream rises linearly with the distance $x$ along it.
        """,
        parts=[
            Part(
                "second",
                "The speed of the free stream at the second hole",
                second,
                "m/s",
                [
                    Mistake(
                        first + math.sqrt(2 * drop / 1.2),
                        "speeds added for squares",
                        "The fall in pressure adds to the square of the speed, not to the speed.",
                    )
                ],
            ),
            Part(
                "gradient",
                "The pressure gradient $dp/dx$ inside the boundary layer, at the second hole",
                gradient,
                "Pa/m",
                [
                    Mistake(
                        -drop / length,
                        "mean for local",
                        "That is the mean gradient between the holes. It is steeper where the "
                        "stream is faster.",
                    )
                ],
            ),
        ],
        hint=r"The wall has the pressure of the free stream, where $p + \rho U^2/2$ is constant.",
        solution=r"""
        The pressure is uniform across the layer, so the free stream has lost <<drop>> Pa too. Bernoulli's
        equation gives $U_2 = \sqrt{U_1^2 + 2\,\Delta p/\rho}$ = <<second>> m/s. The speed therefore rises by
        $dU/dx$ = <<slope>> m/s in each metre, and at the second hole $dp/dx = -\rho U_2\,dU/dx$ =
        <<gradient>> Pa/m, at every height in the layer.
        """,
    )


@ex.numeric(
    "boundary-layers.van-roof",
    "An air scoop on a van",
    kmh=between(60, 120, 5),
    distance=between(1.5, 4, 0.1),
)
def van_roof(kmh: float, distance: float) -> ex.Numeric:
    speed = kmh / 3.6
    reynolds = speed * distance / 1.5e-5
    delta = 370 * distance * reynolds**-0.2
    stress = 0.059 * reynolds**-0.2 * 1.2 * speed**2 / 2
    sublayer = 5e3 * 1.5e-5 / math.sqrt(stress / 1.2)
    return ex.Numeric(
        locals(),
        statement=r"""
        A refrigerated van drives at <<kmh>> km/h through still air, with $\rho$ = 1.2 kg/m³ and
        $\nu = 1.5\times10^{-5}$ m²/s. A scoop for its cooling air is to stand on the flat roof,
        <<distance>> m behind the front edge, which trips the boundary layer. For a turbulent layer,
        $\delta = 0.37\,x\,\mathrm{Re}_x^{-1/5}$ and $\tau_s = 0.059\,\mathrm{Re}_x^{-1/5}\,\rho U^2/2$. The
        roof counts as smooth if its bumps are buried in the viscous sublayer, whose thickness is
        $5\nu/\sqrt{\tau_s/\rho}$.
        """,
        parts=[
            Part(
                "delta",
                "The height at which the scoop meets the full speed of the air",
                delta,
                "mm",
                [
                    Mistake(
                        4910 * distance / math.sqrt(reynolds),
                        "laminar for turbulent",
                        "That is the laminar thickness. This layer is turbulent from the front edge.",
                    ),
                    Mistake(delta * 3.6**-0.2, "km/h for m/s", "Convert the speed to m/s first."),
                ],
            ),
            Part(
                "stress",
                "The shear stress on the roof there",
                stress,
                "Pa",
                [Mistake(2 * stress, "a factor of two", r"The formula has $\rho U^2/2$.")],
            ),
            Part("sublayer", "The tallest bump that leaves the roof smooth there", sublayer, "mm"),
        ],
        hint="Find the speed in m/s and the Reynolds number. The stress then gives the sublayer.",
        solution=r"""
        The speed is <<speed>> m/s, so $\mathrm{Re}_x$ = <<reynolds>> and $\mathrm{Re}_x^{-1/5}$ =
        <<reynolds ** -0.2>>. That gives $\delta$ = <<delta>> mm and $\tau_s$ = <<stress>> Pa. Then
        $\sqrt{\tau_s/\rho}$ = <<sqrt(stress / 1.2)>> m/s, and the sublayer is <<sublayer>> mm thick, which is
        one part in <<delta / sublayer:2>> of the layer. Paint is smooth, but a rivet is not.
        """,
    )


@ex.derivation("boundary-layers.suction", "A layer that stops growing")
def suction() -> ex.Derivation:
    nu, V = sp.symbols("nu V", positive=True)
    return ex.Derivation(
        statement=r"""
        To keep a wing's boundary layer laminar, air is sucked through its porous skin at the uniform
        speed $V$, so that $v = -V$ at the wall. The free stream has the constant speed $U$, and the
        kinematic viscosity is $\nu$. Far enough along, the velocity no longer depends on $x$. Solve the
        boundary-layer equations there, and find the thickness $\delta$ at which $u = 0.99\,U$.
        """,
        starter="""
        import sympy as sp

        nu, V, U, y = sp.symbols("nu V U y", positive=True)
        answer = ...
        """,
        sought=r"\delta",
        expected=nu * sp.log(100) / V,
        mistakes=[
            (nu / V, "That is the scale of the layer. At that height u is only 63 % of U."),
            (
                nu * sp.log(sp.Rational(100, 99)) / V,
                "That is where u is 1 % of U. At the edge, 1 % is what is still missing.",
            ),
        ],
        hint=r"Continuity gives $v$ at every height. Two terms are left in "
        r"$u\,\partial u/\partial x + v\,\partial u/\partial y = \nu\,\partial^2 u/\partial y^2$.",
        solution=r"""
        With $\partial u/\partial x = 0$, continuity makes $v = -V$ everywhere. The momentum equation is then
        $-V\,du/dy = \nu\,d^2u/dy^2$. With $u = 0$ at the wall and $u \to U$ far from it,
        $u = U(1 - e^{-Vy/\nu})$, and so $\delta = (\nu/V)\ln 100$. Suction carries the slowed air back to the
        wall as fast as viscosity spreads it, and the speed of flight does not enter.
        """,
        code="""
        import sympy as sp

        nu, V, U, y = sp.symbols("nu V U y", positive=True)
        u = sp.Function("u")
        start = {u(0): 0, u(y).diff(y).subs(y, 0): 1}
        shape = sp.dsolve(V * u(y).diff(y) + nu * u(y).diff(y, 2), ics=start).rhs
        [answer] = sp.solve(shape / sp.limit(shape, y, sp.oo) - sp.Rational(99, 100), y)
        """,
    )


@ex.computing("boundary-layers.traverse", "A thickness from a traverse")
def traverse() -> ex.Computing:
    def reference(y: NDArray[np.float64], readings: NDArray[np.float64], stream: float) -> float:
        short = (readings - readings[0]) / (stream - readings[0]) - 0.99
        beyond = y[np.flatnonzero(short >= 0)[0]]
        return float(brentq(lambda at: np.interp(at, y, short), 0, beyond))

    return ex.Computing(
        statement="""
        A probe is moved out through a boundary layer, and takes the `readings` at the rising heights `y`,
        both NumPy arrays. The first is at the wall. They may be speeds or temperatures, the wall may be
        hot or cold, and the free stream has the value `stream`. Write a function that returns the height,
        in the unit of `y`, at which the reading *first* completes 99 % of its change from wall to stream.
        Interpolate linearly between readings, and give the height to one part in 10⁶. Noise may make a
        reading pass `stream`, or later readings fall short of the 99 % again.
        """,
        name="thickness",
        starter="""
        import numpy as np


        def thickness(y, readings, stream):
            return ...
        """,
        reference=reference,
        cases=[
            (np.arange(7.0), np.array([0, 5.4, 10.3, 13.7, 15.4, 15.9, 16.0]), 16.0),
            (
                np.array([0, 0.5, 1, 2, 3, 4, 5, 7]),
                np.array([60, 52.3, 44.7, 31.5, 23.6, 20.7, 20.1, 20.0]),
                20.0,
            ),
            (
                np.arange(9) * 0.2,
                np.array([5, 12.9, 19.6, 23.5, 24.9, 24.7, 24.6, 25.1, 25.0]),
                25.0,
            ),
            # 98.99 %, a dip, 99.01 % and another dip.
            (np.arange(7.0), np.array([70, 38, 20.505, 20.9, 20.495, 20.8, 20.2]), 20.0),
            # The level is crossed in the first interval, by overshooting, and then in the last.
            (np.array([0, 2.5, 4.0]), np.array([0, 8.2, 7.98]), 8.0),
            (np.array([0, 1.5, 4.0]), np.array([-12, -3.5, -2.04]), -2.0),
        ],
        hint="Scale the readings to run from 0 at the wall to 1 in the stream. `np.argmax` finds the "
        "first `True` in an array.",
        solution="""
        Scaling turns a hot wall, a cold wall and a velocity into one case. It is 99 % of the *change* that
        counts: 99 % of a temperature in °C would depend on where the scale has its zero. We interpolate only
        between the two readings on either side of the first crossing, since `np.interp` gives nonsense if
        its abscissae do not rise. The profile is nearly flat there, so a little noise moves the answer far.
        """,
        code="""
        import numpy as np


        def thickness(y, readings, stream):
            theta = (readings - readings[0]) / (stream - readings[0])
            n = np.argmax(theta >= 0.99)
            return np.interp(0.99, theta[n - 1 : n + 1], y[n - 1 : n + 1])
        """,
    )
