"""Exercises on the energy budget of a wall."""

import math

import numpy as np
import sympy as sp
from numpy.typing import NDArray

import heatlib as hl
from heatcourse import exercises as ex
from heatcourse.exercises import Mistake, Option, Part, between


@ex.numeric(
    "wall-balance.kiln-lining",
    "Is the kiln still warming up?",
    area=between(6, 20, 1),
    k=between(0.9, 1.5, 0.1),
    inner=between(2600, 4000, 100),
    outer=between(800, 2000, 100),
)
def kiln_lining(area: float, k: float, inner: float, outer: float) -> ex.Numeric:
    stored = k * area * (inner - outer)
    capacity = 2000 * 960 * area * 0.25
    rate = stored / capacity * 3600
    per_area = "That is for one square metre. Multiply it by the area."
    return ex.Numeric(
        locals(),
        statement=r"""
        A kiln's firebrick lining is 250 mm thick and has an area of <<area>> m², with
        $k$ = <<k>> W/(m K), $\rho$ = 2000 kg/m³ and $c$ = 960 J/(kg K). Pairs of thermocouples show
        that the temperature falls outwards by <<inner>> K/m at the hot face, and by <<outer>> K/m at
        the cold face. Treat the lining as a plane wall.
        """,
        parts=[
            Part(
                "stored",
                "The rate at which the lining stores energy",
                stored / 1000,
                "kW",
                [Mistake(stored / area / 1000, "flux for rate", per_area)],
            ),
            Part("rate", "The rate at which its mean temperature rises", rate, "K/h"),
        ],
        hint="The two slopes give what enters and what leaves. You do not need the profile between.",
        solution=r"""
        By Fourier's law, <<k * area * inner / 1000>> kW enters the hot face and
        <<k * area * outer / 1000>> kW leaves the cold one. Nothing is generated, so the difference,
        <<stored / 1000>> kW, is stored. The lining's heat capacity is $\rho c A L$ =
        <<capacity / 1e6>> MJ/K, so its mean temperature rises at <<rate / 3600>> K/s, or
        <<rate>> K/h. The kiln will be steady when the two slopes are equal.
        """,
    )


@ex.choice("wall-balance.read-a-profile", "Reading a profile")
def read_a_profile() -> ex.Choice:
    return ex.Choice(
        statement="""
        A wall has constant properties and no generation. At one instant its temperature falls all
        the way from left to right, steeply at first and then ever more gently. What is happening
        inside it?
        """,
        options=[
            Option(
                "Heat flows to the right, and the wall is warming.",
                "Each slice receives more through its steep side than it passes on.",
                right=True,
            ),
            Option(
                "Heat flows to the right, and the wall is cooling.",
                "That needs more to leave than enters, and so a steeper slope on the right.",
            ),
            Option(
                "Heat flows to the right, and the wall is steady.",
                "A steady wall with constant conductivity and no source has a straight profile.",
            ),
            Option(
                "Heat flows to the right, and one instant can tell us no more.",
                "The heat equation gives the present rate of change from the present curvature.",
            ),
        ],
        hint="Compare the flux on the two sides of any slice.",
        solution=r"""
        The slope is negative, so the flux is to the right. The slope becomes less negative with $x$,
        so $\partial^2 T/\partial x^2 > 0$, and therefore $\partial T/\partial t > 0$.
        """,
    )


@ex.numeric(
    "wall-balance.storage-heater",
    "The core of a storage heater",
    mm=between(100, 200, 10),
    centre=between(450, 650, 10),
    drop=between(20, 70, 2),
    area=between(0.2, 0.5, 0.05),
)
def storage_heater(mm: float, centre: float, drop: float, area: float) -> ex.Numeric:
    half = mm / 2000
    output = 2 * area * 4 * 2 * drop / half
    rate = -2 * 4 * drop / half**2 / 3.3e6 * 3600
    name, slip = "thickness for half-thickness", "The drop happens over half of the thickness."
    return ex.Numeric(
        locals(),
        statement=r"""
        The core of a night-storage heater is a slab <<mm>> mm thick, with $k$ = 4 W/(m K) and
        $\rho c$ = 3.3 MJ/(m³ K). Each of its two faces has an area of <<area>> m². The current is
        off. The profile is a symmetric parabola, with the mid-plane at <<centre>> °C and the faces
        at <<centre - drop>> °C.
        """,
        parts=[
            Part(
                "output",
                "The heat rate out of the two faces together",
                output,
                "W",
                [
                    Mistake(
                        output / 2,
                        "a factor of two",
                        "That is half of it. Count both faces, measure $L$ from the mid-plane, and "
                        "remember that a parabola ends at twice its mean slope.",
                    )
                ],
            ),
            Part(
                "rate",
                r"The rate of change $\partial T/\partial t$ at the mid-plane",
                rate,
                "K/h",
                [Mistake(rate / 4, name, slip)],
            ),
        ],
        hint=r"Measure $x$ from the mid-plane, and write $T = T_0 - \Delta T\,(x/L)^2$.",
        solution=r"""
        With the half-thickness $L$ = <<half>> m and $\Delta T$ = <<drop>> K, the profile is
        $T = T_0 - \Delta T\,(x/L)^2$. Each face gives out the flux $2k\,\Delta T/L$ =
        <<8 * drop / half>> W/m², and the two together give <<output>> W. The curvature is
        $-2\,\Delta T/L^2$ everywhere, so

        $$\frac{\partial T}{\partial t} = -\frac{2k\,\Delta T}{\rho c L^2}
        = <<rate / 3600>>\ \mathrm{K/s} = <<rate>>\ \mathrm{K/h}.$$

        No heat crosses the mid-plane, and yet it cools as fast as the faces do.
        """,
    )


@ex.numeric(
    "wall-balance.curing-slab",
    "Finding a hidden source",
    thickness=between(0.8, 1.6, 0.1),
    bottom=between(24, 34, 1),
    middle=between(44, 60, 1),
    top=between(18, 28, 1),
    warming=between(0.1, 0.5, 0.05),
)
def curing_slab(
    thickness: float, bottom: float, middle: float, top: float, warming: float
) -> ex.Numeric:
    curvature = 4 * (bottom - 2 * middle + top) / thickness**2
    storing = 2.1e6 * warming / 3600
    source = storing - 1.6 * curvature
    slope = (top - bottom) / thickness + curvature * thickness / 2
    return ex.Numeric(
        locals(),
        statement=r"""
        A concrete foundation <<thickness>> m thick is setting, with $k$ = 1.6 W/(m K) and
        $\rho c$ = 2.1 MJ/(m³ K). Sensors read <<bottom>> °C at the bottom, <<middle>> °C half-way up
        and <<top>> °C at the top. The middle one is rising by <<warming>> K an hour. Take the profile
        to be the parabola through the three readings.
        """,
        parts=[
            Part(
                "source",
                "The rate at which the cement releases heat, half-way up",
                source,
                "W/m³",
                [
                    Mistake(
                        -1.6 * curvature,
                        "storage left out",
                        "That would hold it steady. The source is warming the concrete as well.",
                    )
                ],
            ),
            Part(
                "flux",
                "The flux out of the top",
                -1.6 * slope,
                "W/m²",
                [
                    Mistake(
                        1.6 * (middle - top) / (thickness / 2),
                        "chord for tangent",
                        "That is the mean slope of the upper half. The parabola is steeper at the top.",
                    )
                ],
            ),
        ],
        hint=r"For three points a distance $d$ apart, a parabola's curvature is $(T_1 - 2T_2 + T_3)/d^2$.",
        solution=r"""
        The sensors are $d$ = <<thickness / 2>> m apart, so the curvature is
        $(<<bottom>> - 2\times<<middle>> + <<top>>)/d^2$ = <<curvature>> K/m². The source must pay for
        both the storage and the conduction:

        $$\dot q = \rho c\,\frac{\partial T}{\partial t} - k\,\frac{\partial^2 T}{\partial x^2}
        = <<storing>> + <<-1.6 * curvature>> = <<source>>\ \mathrm{W/m^3}.$$

        With $x$ upwards, the slope at the middle is $(<<top>> - <<bottom>>)/(2d)$. At the top it has
        changed by the curvature times $d$, to <<slope>> K/m. The flux out is $-k$ times that,
        <<-1.6 * slope>> W/m².
        """,
    )


@ex.numeric(
    "wall-balance.quenched-plate",
    "A plate in a quench tank",
    mm=between(40, 100, 5),
    excess=between(200, 500, 10),
    b=between(0.6, 1.3, 0.05),
)
def quenched_plate(mm: float, excess: float, b: float) -> ex.Numeric:
    half = mm / 2000
    h = 30 * b * math.tan(b) / half
    rate = -30 / 4.5e6 * excess * (b / half) ** 2
    name, slip = "thickness for half-thickness", "$L$ is half of the plate's thickness."
    return ex.Numeric(
        locals(),
        statement=r"""
        A steel plate <<mm>> mm thick, with $k$ = 30 W/(m K) and $\rho c$ = 4.5 MJ/(m³ K), is cooling
        in oil at 50 °C. At one instant its temperature in °C is
        $T = 50 + <<excess>>\cos(<<b>>\,x/L)$, where $x$ is measured from the mid-plane, $L$ is the
        half-thickness, and the angle is in radians.
        """,
        parts=[
            Part("h", "The heat transfer coefficient", h, "W/(m² K)", [Mistake(h / 2, name, slip)]),
            Part(
                "centre",
                r"$\partial T/\partial t$ at the mid-plane",
                rate,
                "K/s",
                [Mistake(rate / 4, name, slip)],
            ),
            Part(
                "face",
                r"$\partial T/\partial t$ at a face",
                rate * math.cos(b),
                "K/s",
                [Mistake(rate, "uniform rate", "Only a parabola has one curvature everywhere.")],
            ),
        ],
        hint="The slope at the face gives the flux, and the surface balance then gives $h$.",
        solution=r"""
        Write $T - T_\infty = \Delta T\cos(bx/L)$, with $L$ = <<half>> m. At the face, conduction
        brings $k\,\Delta T\,(b/L)\sin b$ and the oil takes $h\,\Delta T\cos b$. These are equal, so
        $h = (k/L)\,b\tan b$ = <<h>> W/(m² K). The heat equation gives

        $$\frac{\partial T}{\partial t} = -\frac{k}{\rho c}\,\frac{b^2}{L^2}\,\Delta T\cos\frac{bx}{L},$$

        which is <<rate>> K/s at the mid-plane and <<rate * cos(b)>> K/s at a face. The centre cools
        faster than the face that touches the oil, because the face has already done most of its
        cooling.
        """,
    )


@ex.derivation("wall-balance.rod-storage", "The budget of a rod")
def rod_storage() -> ex.Derivation:
    k, b, R, qdot = sp.symbols("k b R qdot")
    return ex.Derivation(
        statement=r"""
        A long fuel rod of radius $R$ and conductivity $k$ generates $\dot q$ uniformly. Just after a
        change of power, its profile is $T = a - b r^2$. Find the rate at which each metre of the rod
        stores energy.
        """,
        starter="""
        import sympy as sp

        k, b, R, qdot = sp.symbols("k b R qdot")
        answer = ...
        """,
        sought=r"\dot E",
        expected=sp.pi * R**2 * (qdot - 4 * k * b),
        mistakes=[
            (
                sp.pi * R**2 * (qdot - 2 * k * b),
                "That uses a plane wall's equation. A cylinder's has a term in 1/r as well.",
            )
        ],
        hint=r"Each metre has the volume $\pi R^2$ and the surface $2\pi R$. Nothing enters at the axis.",
        solution=r"""
        The flux at the surface is $-k\,dT/dr = 2kbR$, so each metre loses $4\pi k b R^2$. It generates
        $\dot q\,\pi R^2$, and stores the difference, $\pi R^2(\dot q - 4kb)$. The cylindrical heat
        equation agrees: it gives $\rho c\,\partial T/\partial t = \dot q - 4kb$ at every radius.
        """,
        code="""
        import sympy as sp

        k, b, R, qdot, a, r = sp.symbols("k b R qdot a r")
        flux = -k * sp.diff(a - b * r**2, r)
        answer = qdot * sp.pi * R**2 - 2 * sp.pi * R * flux.subs(r, R)
        """,
    )


@ex.computing("wall-balance.budget-from-readings", "A budget from noisy readings")
def budget_from_readings() -> ex.Computing:
    def reference(x: NDArray[np.float64], T: NDArray[np.float64], k: float, area: float) -> float:
        fit = np.polynomial.polynomial.polyfit(x, T, 2)
        return hl.wall.balance(fit, x[-1], area, hl.Material(k, 1, 1)).stored

    return ex.Computing(
        statement="""
        Thermocouples at the positions `x` read the temperatures `T`. The first is at one face of a
        wall, where $x = 0$, and the last is at the other. The wall has no generation. Write a function
        that fits a parabola to all the readings by least squares, and returns the rate at which the
        wall stores energy, in W, to one part in 10⁶. Both `x` and `T` are NumPy arrays, and all else is
        in SI units.
        """,
        name="stored",
        starter="""
        import numpy as np


        def stored(x, T, k, area):
            return ...
        """,
        reference=reference,
        cases=[
            (np.linspace(0, 0.3, 5), np.array([410.0, 288.0, 197.0, 121.0, 83.0]), 1.1, 8.0),
            (
                np.array([0, 0.02, 0.05, 0.09, 0.1]),
                np.array([61.0, 66.5, 68.0, 57.5, 54.0]),
                15.0,
                0.4,
            ),
        ],
        hint="`np.polyfit(x, T, 2)` returns the coefficient of $x^2$ first.",
        solution=r"""
        For $T = a_0 + a_1 x + a_2 x^2$, the heat rate in is $-kAa_1$ and the rate out is
        $-kA(a_1 + 2a_2 L)$, so the wall stores $2 k A L\,a_2$. A fit to all the readings
        averages their errors, where slopes taken from the last two readings at each face would magnify
        them.
        """,
        code="""
        import numpy as np


        def stored(x, T, k, area):
            a_2 = np.polyfit(x, T, 2)[0]
            return 2 * k * area * x[-1] * a_2
        """,
    )
