"""Exercises on electropainting."""

from math import atan, log, pi, sqrt

import sympy as sp

from heatcourse import exercises as ex
from heatcourse.exercises import Mistake, Option, Part, between

_HALF = "That is the half-width. The stripe extends to both sides."


@ex.numeric(
    "electropainting.test-panel",
    "Reading a paint's threshold from a panel",
    mm=between(80, 200, 10),
    current=between(2, 6, 0.2),
    width=between(150, 400, 10),
)
def panel(mm: float, current: float, width: float) -> ex.Numeric:
    height, edge = mm / 1000, width / 2 / mm
    peak = current / (pi * height)
    threshold = peak / (1 + edge**2)
    ex.require(0.5 < edge < 2 and 1 < threshold < 8)
    return ex.Numeric(
        locals(),
        statement="""
        A laboratory tests a new paint in a large bath. A long, thin wire runs <<mm>> mm above a wide
        earthed panel, and gives out <<current>> A from each metre. The power is cut while the coat is
        still too thin to disturb the current. The painted stripe is <<width>> mm wide from edge to edge.
        Use the method of images.
        """,
        parts=[
            Part(
                "peak",
                "The current density on the panel directly under the wire",
                peak,
                "A/m²",
                [
                    Mistake(
                        peak / 2,
                        "image left out",
                        "The wire's image doubles the current at the panel.",
                    )
                ],
            ),
            Part(
                "threshold",
                "The least current density $J_0$ at which this paint grows",
                threshold,
                "A/m²",
                [
                    Mistake(
                        peak / (1 + 4 * edge**2),
                        "width for half-width",
                        "Each edge is only half of the width from the middle.",
                    )
                ],
            ),
        ],
        hint="At the edge of a very thin coat, the bare panel's current density equals the threshold.",
        solution=r"""
        A wire at the height $L$ and its image give $J = I'L/[\pi(L^2 + X^2)]$ at a distance $X$ from
        the middle. Under the wire that is $I'/(\pi L)$ = <<peak>> A/m². The edge is at $X/L$ = <<edge>>,
        where the current density is smaller by the factor $1 + (X/L)^2$ = <<1 + edge**2>>. So $J_0$ =
        <<threshold>> A/m².
        """,
    )


@ex.numeric(
    "electropainting.cabinet-door",
    "A door at a fixed voltage",
    volts=between(120, 300, 10),
    mm=between(300, 600, 50),
    sigma=between(0.1, 0.18, 0.01),
    resistivity=between(1.5, 4, 0.1),
    threshold=between(2, 4, 0.5),
)
def cabinet_door(
    volts: float, mm: float, sigma: float, resistivity: float, threshold: float
) -> ex.Numeric:
    bath = mm / 1000 / sigma
    first = volts / bath
    microns = (volts / threshold - bath) / resistivity
    ex.require(12 < microns < 40 and threshold > 0.025 * first)
    return ex.Numeric(
        locals(),
        statement=r"""
        A flat cabinet door faces a flat electrode of the same size across <<mm>> mm of bath, with a
        conductivity of <<sigma>> S/m. The current is uniform, and the supply holds <<volts>> V between the
        two. The paint has a resistivity of $<<resistivity>>\times10^6$ Ω m, and grows wherever the current
        density exceeds <<threshold>> A/m². Only the bath and the paint resist the current.
        """,
        parts=[
            Part("first", "The current density when the door is bare", first, "A/m²"),
            Part(
                "thickness",
                "The final thickness of the coat",
                microns,
                "µm",
                [
                    Mistake(
                        volts / threshold / resistivity,
                        "bath left out",
                        "The bath still takes some of the voltage at the end.",
                    )
                ],
            ),
        ],
        hint="The bath and the coat are resistances in series. What is the current density when growth stops?",
        solution=r"""
        Let $L$ be the gap, and $V$ the supply's voltage.
        For one square metre, the bath's resistance is $L/\sigma$ = <<bath>> Ω m² and the coat's is $rB$.
        So $J = V/(L/\sigma + rB)$, which starts at <<first>> A/m². Growth stops when $J$ has fallen to $J_0$,
        and the total resistance is then $V/J_0$ = <<volts / threshold>> Ω m². Taking away the bath's share and
        dividing by $r$ gives $B$ = <<microns>> µm. The voltage sets the thickness, with no need for a timer.
        """,
    )


@ex.choice("electropainting.resistive-paint", "A paint that resists more")
def resistive_paint() -> ex.Choice:
    return ex.Choice(
        statement="""
        A wire that gives out a fixed current paints a stripe on a wide, flat sheet. The supplier changes the
        paint for one with twice the resistivity. The bath's conductivity, the volume deposited by each coulomb
        and the threshold current density stay the same. What happens to the final stripe?
        """,
        options=[
            Option(
                "It has the same width and half the thickness.",
                "The bath feels only the product of resistivity and thickness.",
                right=True,
            ),
            Option(
                "It is wider and has the same thickness.",
                "The same thickness would divert too much current, and the middle would dissolve.",
            ),
            Option(
                "It is narrower, since less current gets through.",
                "The total current is fixed, and the final coat takes the threshold current whatever it is made of.",
            ),
            Option(
                "It is unchanged, but takes twice as long to form.",
                "Paint arrives as fast as before, and less of it is needed to divert the current.",
            ),
        ],
        hint=r"Which of $\delta$, the unit of thickness and the unit of time contain the resistivity?",
        solution=r"""
        The scaled problem contains only $\delta = J_0L/I'$, which has not changed, so neither has the width.
        The unit of thickness is $L/(\sigma r)$, which halves. So does the unit of time: the thinner coat is
        finished twice as soon.
        """,
    )


@ex.numeric(
    "electropainting.snow-cable",
    "A heating cable under a path",
    mm=between(50, 120, 5),
    power=between(40, 90, 2),
    snow=between(0.8, 2, 0.1),
)
def snow_cable(mm: float, power: float, snow: float) -> ex.Numeric:
    needed = snow * 334e3 / 3600
    delta = needed * mm / 1000 / power
    ex.require(0.06 < delta < 0.25)
    edge = sqrt(1 / (pi * delta) - 1)
    share = 200 / pi * atan(edge)
    return ex.Numeric(
        locals(),
        statement="""
        A long, thin cable lies <<mm>> mm under the surface of a deep concrete path, and gives out <<power>> W/m.
        Conduction is steady, all of the heat goes to the surface, and slush keeps the whole surface at 0 °C.
        Snow at 0 °C begins to fall at <<snow>> kg/(m² h), and takes 334 kJ/kg to melt. It piles up wherever the
        flux from below cannot melt it as fast as it lands. Use the method of images.
        """,
        parts=[
            Part(
                "width",
                "The full width of the strip where snow does not pile up",
                2 * edge * mm,
                "mm",
                [Mistake(edge * mm, "half-width for width", _HALF)],
            ),
            Part(
                "share",
                "The percentage of the cable's heat that comes up through that strip",
                share,
                "%",
            ),
        ],
        hint="This is the wire above bare metal, upside down. What plays the part of the threshold current?",
        solution=r"""
        Melting the snow takes its rate of fall, in kg/(m² s), times its latent heat: $q''_0$ = <<needed>> W/m².
        The cable at the depth $L$ and an opposite image above
        the surface give $q'' = q'/[\pi L(1 + x^2)]$, where $x$ is the distance from the middle over $L$. So
        $\delta = q''_0L/q'$ = <<delta>>, and the flux is enough out to $s_0 = \sqrt{1/(\pi\delta) - 1}$ = <<edge>>.
        The strip is $2s_0L$ = <<2 * edge * mm>> mm wide. Integrating the flux across it gives the share
        $(2/\pi)\arctan s_0$ = <<share>> %.
        """,
    )


@ex.numeric(
    "electropainting.stripe-to-order",
    "A stripe over a seam",
    mm=between(60, 150, 10),
    width=between(200, 500, 20),
    threshold=between(2, 5, 0.5),
    resistivity=between(30, 90, 5),
)
def stripe_to_order(mm: float, width: float, threshold: float, resistivity: float) -> ex.Numeric:
    height, edge = mm / 1000, width / 2 / mm
    m = sqrt(1 + edge**2)
    current = pi * threshold * height * m
    peak = m / 2 * log((m + edge) / (m - edge)) - edge
    unit = 1e6 * height / (0.12 * resistivity * 1000)
    ex.require(1 < edge < 3 and 8 < peak * unit < 50)
    return ex.Numeric(
        locals(),
        statement=r"""
        A seam in a wide, flat steel panel is to be protected by a stripe of paint <<width>> mm wide. A long, thin
        wire is held at $L$ = <<mm>> mm above it in a large bath with $\sigma$ = 0.12 S/m, and its current $I'$ per
        metre is kept constant until the coat stops growing. The paint has $r$ = <<resistivity>> kΩ m and a threshold of
        $J_0$ = <<threshold>> A/m². Bare steel at a distance $X$ from the seam receives $I'L/[\pi(L^2 + X^2)]$ at first.
        The final edge lies at the distance $mL = I'/(\pi J_0)$ from the wire itself. The final thickness in the middle,
        in units of $L/(\sigma r)$, is $\tfrac12 m\ln[(m + s_\infty)/(m - s_\infty)] - s_\infty$, where
        $s_\infty L$ is the final half-width.
        """,
        parts=[
            Part(
                "current",
                "The current $I'$ that gives this final width",
                current,
                "A/m",
                [
                    Mistake(
                        current * m,
                        "first width for final",
                        "That current gives this width at the first instant. The coat then spreads.",
                    )
                ],
            ),
            Part(
                "first",
                "The full width of the stripe when it first appears",
                2 * mm * sqrt(m - 1),
                "mm",
                [Mistake(mm * sqrt(m - 1), "half-width for width", _HALF)],
            ),
            Part("thickness", "The final thickness in the middle", peak * unit, "µm"),
        ],
        hint="The wire, the seam and the final edge make a right-angled triangle.",
        solution=r"""
        The order fixes $s_\infty$ = <<edge>>, so $m = \sqrt{1 + s_\infty^2}$ = <<m>>. The final coat has
        $m = 1/(\pi\delta)$ with $\delta = J_0L/I'$, so $I' = \pi J_0Lm$ = <<current>> A/m. The first
        half-width is $s_0 = \sqrt{1/(\pi\delta) - 1} = \sqrt{m - 1}$ = <<sqrt(m - 1)>>, so the stripe
        starts <<2 * mm * sqrt(m - 1)>> mm wide. The scaled thickness is <<peak>> and its unit is <<unit>>
        µm, which makes <<peak * unit>> µm.
        """,
    )


@ex.derivation("electropainting.point-electrode", "Touching up with a point electrode")
def point_electrode() -> ex.Derivation:
    delta = sp.Symbol("delta", positive=True)
    return ex.Derivation(
        statement=r"""
        A repair tool has a small ball for its electrode, at a scaled height of 1 above a wide earthed sheet. On its
        own in an endless bath, the ball would give the voltage $\phi = 1/(4\pi R)$ at a distance $R$. Paint grows where
        the current density $\partial\phi/\partial y$ on the sheet, $y = 0$, exceeds $\delta$. Find the radius of the
        spot that first appears, supposing that $\delta$ is small enough for there to be one.
        """,
        starter="""
        import sympy as sp

        delta = sp.Symbol("delta", positive=True)
        answer = ...
        """,
        sought="s_0",
        expected=sp.sqrt((2 * sp.pi * delta) ** sp.Rational(-2, 3) - 1),
        mistakes=[
            (
                sp.sqrt((4 * sp.pi * delta) ** sp.Rational(-2, 3) - 1),
                "That is the ball alone. Its image doubles the current at the sheet.",
            ),
            (
                sp.sqrt(1 / (sp.pi * delta) - 1),
                "That is for a wire. A ball's current spreads in three dimensions.",
            ),
        ],
        ranges={"delta": (0.01, 0.07)},
        hint="Subtract the same voltage centred on the mirror point, and differentiate.",
        solution=r"""
        At a distance $x$ from the axis, the ball and its image give

        $$4\pi\phi = [x^2 + (y - 1)^2]^{-1/2} - [x^2 + (y + 1)^2]^{-1/2}.$$

        On the sheet, $\partial\phi/\partial y = (1 + x^2)^{-3/2}/(2\pi)$. This equals $\delta$ at the radius
        $s_0 = \sqrt{(2\pi\delta)^{-2/3} - 1}$, so there is a spot only if $\delta < 1/(2\pi)$.
        """,
        code="""
        import sympy as sp

        delta, m = sp.symbols("delta m", positive=True)
        x, y = sp.symbols("x y", real=True)
        ball = 1 / (4 * sp.pi * sp.sqrt(x**2 + (y - 1) ** 2))
        current = (ball - ball.subs(y, -y)).diff(y).subs(y, 0)
        [distance] = sp.solve(current.subs(x**2 + 1, m**2) - delta, m)
        answer = sp.sqrt(distance**2 - 1)
        """,
    )


@ex.computing("electropainting.two-wires", "One stripe or two?")
def two_wires() -> ex.Computing:
    def reference(delta: float, a: float) -> float:
        # The edges solve a quadratic in 1 + a² + x².
        m = 1 / (pi * delta)
        square = (m + 2 * a**2) ** 2 - 4 * a**2 * (1 + a**2)
        if square <= 0:
            return 0.0
        outer, inner = (sqrt(max(m + a**2 - 1 + sign * sqrt(square), 0)) for sign in (1, -1))
        return 2 * (outer - inner)

    return ex.Computing(
        statement=r"""
        To paint a wider band, a workshop hangs two long wires at $x = \pm a$, both at a scaled height of 1 above a
        bare earthed sheet. Each gives out a unit current. One such wire at $x = 0$ would give the sheet a current
        density $1/[\pi(1 + x^2)]$. Paint starts to grow wherever the total exceeds $\delta$. Write a function that
        returns the total width that is painted at first, to within 0.005. There may be one stripe, two or none. Take
        $0 \le a \le 5$ and $\delta \ge 0.02$.
        """,
        name="painted_width",
        starter="""
        import numpy as np


        def painted_width(delta, a):
            return ...
        """,
        reference=reference,
        cases=[
            (0.2, 0.0),
            (0.2, 1.0),
            (0.25, 3.0),
            (0.5, 2.0),
            (0.03, 5.0),
            (0.55, 0.3),
            (0.02, 5.0),
            # In pairs: one stripe or none, two or none, and one or two.
            (0.635, 0.0),
            (0.64, 0.0),
            (0.336, 2.0),
            (0.339, 2.0),
            (0.127, 2.0),
            (0.128, 2.0),
        ],
        within=0.005,
        hint="Laplace's equation is linear, so the two currents add. Test each point of a fine grid.",
        solution=r"""
        Each wire has its own image, and the current densities add:

        $$\pi j = \frac{1}{1 + (x - a)^2} + \frac{1}{1 + (x + a)^2}.$$

        Counting the points of a fine grid where $j > \delta$ copes with any number of stripes. No paint can lie beyond
        $a + \sqrt{2/(\pi\delta)}$, where even two wires at the nearer position would be too weak.
        """,
        code="""
        import numpy as np


        def painted_width(delta, a):
            end = a + np.sqrt(2 / (np.pi * delta))
            x, step = np.linspace(-end, end, 100_001, retstep=True)
            j = (1 / (1 + (x - a) ** 2) + 1 / (1 + (x + a) ** 2)) / np.pi
            return step * np.count_nonzero(j > delta)
        """,
    )
