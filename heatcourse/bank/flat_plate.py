"""Exercises on the flat plate, and on the analogy between friction and heat transfer."""

import math
from typing import Any

import numpy as np
import sympy as sp
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

from heatcourse import exercises as ex
from heatcourse.exercises import Mistake, Option, Part, between, one_of
from heatcourse.exercises.fluid_tables import AIR, WATER, Table, look_up


@ex.numeric(
    "flat-plate.controller-lid",
    "The lid of a motor controller",
    speed=between(2, 9, 0.5),
    length=between(150, 400, 10),
    width=between(100, 250, 10),
    surface=between(55, 75, 1),
)
def controller_lid(speed: float, length: float, width: float, surface: float) -> ex.Numeric:
    reynolds = speed * length / 1000 / 1.75e-5
    nusselt = 0.332 * math.sqrt(reynolds) * 0.7 ** (1 / 3)
    local = nusselt * 0.0277 / (length / 1000)
    power = 2 * local * length * width / 1e6 * (surface - 25)
    return ex.Numeric(
        locals(),
        statement=r"""
        A fan blows air at 25 °C and <<speed>> m/s along the flat aluminium lid of a motor controller. The
        lid is <<length>> mm long in the direction of the flow and <<width>> mm wide, and is at <<surface>> °C
        all over. The air has $k$ = 0.0277 W/(m K), $\nu = 1.75\times10^{-5}$ m²/s and Pr = 0.70. The layer
        starts at the lid's edge and is laminar, with
        $\mathrm{Nu}_x = 0.332\,\mathrm{Re}_x^{1/2}\,\mathrm{Pr}^{1/3}$.
        """,
        parts=[
            Part(
                "local",
                "The local coefficient at the downstream edge",
                local,
                "W/(m² K)",
                [Mistake(2 * local, "mean for local", "That is the mean over the whole lid.")],
            ),
            Part(
                "power",
                "The heat rate from the lid by convection",
                power,
                "W",
                [
                    Mistake(
                        power / 2,
                        "local for mean",
                        "The downstream edge is the worst cooled place. Use the mean coefficient.",
                    )
                ],
            ),
        ],
        hint="The local coefficient falls as $x^{-1/2}$. What is its mean from 0 to $L$?",
        solution=r"""
        At the downstream edge $\mathrm{Re}_L$ = <<reynolds>>, which is below $5\times10^5$. There
        $\mathrm{Nu}_x$ = <<nusselt>>, and $h_x = k\,\mathrm{Nu}_x/L$ = <<local>> W/(m² K). The mean is twice
        that, so $q = \bar hA\,(T_s - T_\infty)$ = <<power>> W.
        """,
    )


@ex.choice("flat-plate.which-way-round", "Which way round?")
def which_way_round() -> ex.Choice:
    return ex.Choice(
        statement="""
        An isothermal plate measures 100 mm by 400 mm. Air flows along its 400 mm side, and the boundary
        layer is laminar. You turn the plate in its own plane, so that the air flows along the 100 mm side.
        The speed and the temperatures stay the same. What happens to the heat rate and the drag?
        """,
        options=[
            Option(
                "Both double.",
                "Both mean coefficients vary as the inverse square root of the length along the flow.",
                right=True,
            ),
            Option(
                "Both halve.",
                "The Nusselt number halves. But $h = k\\,\\mathrm{Nu}/L$, and $L$ is a quarter of what it was.",
            ),
            Option(
                "Neither changes.",
                "The area is the same, but more of it now lies near a leading edge, under a thin layer.",
            ),
            Option(
                "The heat rate doubles, and the drag halves.",
                "A thinner layer steepens both gradients at the wall. Heat and friction go together.",
            ),
        ],
        hint="How do the mean coefficient and the mean stress depend on the length along the flow?",
        solution=r"""
        Since $\overline{\mathrm{Nu}}_L \propto L^{1/2}$, we have $\bar h \propto L^{-1/2}$, and a quarter of the
        length doubles it. The area is unchanged, so the heat rate doubles. The mean friction coefficient is
        also proportional to $L^{-1/2}$, so the drag doubles too, as the Reynolds–Colburn analogy requires.
        """,
    )


@ex.numeric(
    "flat-plate.tunnel-walls",
    "A wind tunnel that narrows itself",
    side=between(150, 300, 10),
    speed=between(3, 8, 0.5),
    length=between(0.4, 0.9, 0.05),
)
def tunnel_walls(side: float, speed: float, length: float) -> ex.Numeric:
    def gain(thickness: float) -> float:
        return speed * ((side / (side - 2 * thickness)) ** 2 - 1)

    scale = 1000 * math.sqrt(1.5e-5 * length / speed)
    displacement = 1.721 * scale
    faster = gain(displacement)
    drop = 0.6 * ((speed + faster) ** 2 - speed**2)
    return ex.Numeric(
        locals(),
        statement=r"""
        Air enters the square test section of a wind tunnel, <<side>> mm on each side and <<length>> m long, at
        a uniform <<speed>> m/s. It has $\rho$ = 1.2 kg/m³ and $\nu = 1.5\times10^{-5}$ m²/s. A laminar layer starts
        at the entry on each of the four walls. Take its displacement thickness to be that on a flat plate at
        the entry speed, $\delta_1 = 1.721\sqrt{\nu x/U}$. Use the exact area of the square that is left for the
        stream, and do not linearise Bernoulli's equation.
        """,
        parts=[
            Part("displacement", "The displacement thickness at the exit", displacement, "mm"),
            Part(
                "faster",
                "The gain in the speed of the free stream, from entry to exit",
                faster,
                "m/s",
                [
                    Mistake(
                        gain(displacement / 2),
                        "two walls for four",
                        "Each side of the square loses a displacement thickness at both of its ends.",
                    ),
                    Mistake(
                        gain(4.91 * scale),
                        "99 % thickness for displacement",
                        "The air in the layer still moves. Only the displacement thickness is lost.",
                    ),
                ],
                rel=0.02,
            ),
            Part("drop", "The fall in pressure from entry to exit", drop, "Pa", rel=0.02),
        ],
        hint="The same flow must pass through a square whose every wall has moved in by $\\delta_1$.",
        solution=r"""
        At the exit $\delta_1$ = <<displacement>> mm, so the stream passes through a square of side
        <<side - 2 * displacement>> mm. Continuity raises its speed in the ratio of the areas, to
        <<speed + faster>> m/s, a gain of <<faster>> m/s. Outside the layers Bernoulli's equation holds, so the
        pressure falls by $\rho\,(U_2^2 - U_1^2)/2$ = <<drop>> Pa. This favourable gradient thins the layers a
        little, so our figures are slightly high. Good tunnels have walls that diverge by $\delta_1$.
        """,
    )


@ex.numeric(
    "flat-plate.sodium-plate",
    "A plate cooled by sodium",
    speed=between(0.3, 0.9, 0.05),
    mm=between(100, 250, 10),
    flux=between(300, 900, 20),
)
def sodium_plate(speed: float, mm: float, flux: float) -> ex.Numeric:
    reynolds = speed * mm / 1000 / 5e-7
    scale = 2 * math.sqrt(reynolds) * 0.0074 ** (1 / 3) * 82 / (mm / 1000)
    bracket = (1 + (0.0468 / 0.0074) ** (2 / 3)) ** 0.25
    h, hopeful = 0.3387 * scale / bracket, 0.332 * scale
    rise = 1000 * flux / h
    cube_root = "cube root for a liquid metal", "The plain cube root needs Pr of 0.6 or more."
    local = (
        "local for mean",
        "That uses the local coefficient at the far end. The mean is twice it.",
    )
    return ex.Numeric(
        locals(),
        statement=r"""
        Liquid sodium flows at <<speed>> m/s along an isothermal plate <<mm>> mm long, which must give out a mean
        flux of <<flux>> kW/m². The sodium has $k$ = 82 W/(m K), $\nu = 5.0\times10^{-7}$ m²/s and Pr = 0.0074. A
        handbook offers two formulas for a laminar layer. Choose the one that applies:

        $$\mathrm{Nu}_x = 0.332\,\mathrm{Re}_x^{1/2}\,\mathrm{Pr}^{1/3}, \qquad
        \mathrm{Nu}_x = \frac{0.3387\,\mathrm{Re}_x^{1/2}\,\mathrm{Pr}^{1/3}}{[1 + (0.0468/\mathrm{Pr})^{2/3}]^{1/4}}.$$
        """,
        parts=[
            Part(
                "h",
                "The mean heat transfer coefficient",
                h / 1000,
                "kW/(m² K)",
                [Mistake(hopeful / 1000, *cube_root), Mistake(h / 2000, *local)],
            ),
            Part(
                "rise",
                "The amount by which the plate is hotter than the stream",
                rise,
                "K",
                [Mistake(1000 * flux / hopeful, *cube_root), Mistake(2 * rise, *local)],
                temperature=False,
            ),
        ],
        hint="Which layer is the thicker in a liquid metal, and which did the cube root assume?",
        solution=r"""
        Here $\mathrm{Re}_L$ = <<reynolds>>, so the layer is laminar, and $\mathrm{Re}_L\mathrm{Pr}$ =
        <<reynolds * 0.0074>>, so the thermal layer is thin. With Pr far below 0.6 we need the second formula, whose
        denominator is <<bracket>>. It gives $\mathrm{Nu}_x$ = <<h * mm / 2000 / 82>> at the far end. The mean is twice
        that, so $\bar h$ = <<h / 1000>> kW/(m² K), and $T_s - T_\infty = q''/\bar h$ = <<rise>> K. The first formula
        would have promised <<1000 * flux / hopeful>> K.
        """,
    )


@ex.numeric(
    "flat-plate.keel-cooler",
    "A keel cooler, from a towing test",
    speed=between(2, 5, 0.25),
    length=between(1, 2, 0.1),
    width=between(0.3, 0.6, 0.05),
    load=between(15, 40, 1),
)
def keel_cooler(speed: float, length: float, width: float, load: float) -> ex.Numeric:
    area = length * width
    # The reading is that of a smooth, turbulent plate, so that the data are believable.
    force = round(0.074 * (speed * length / 1e-6) ** -0.2 * 500 * speed**2 * area, 1)
    friction = force / (500 * speed**2 * area)
    stanton = friction / 2 / 7 ** (2 / 3)
    h = stanton * 1000 * 4180 * speed
    rise = 1000 * load / (h * area)
    return ex.Numeric(
        locals(),
        statement=r"""
        A boat's engine is to be cooled through a smooth, flat panel in its hull, <<length>> m long and <<width>> m
        wide. In a towing tank at <<speed>> m/s, with a turbulent boundary layer, the friction on the panel's one
        wetted face is <<force>> N. The water has $\rho$ = 1000 kg/m³, $c_p$ = 4180 J/(kg K) and Pr = 7.0. Use the
        Reynolds–Colburn analogy, $\mathrm{St}\,\mathrm{Pr}^{2/3} = C_f/2$,
        where $\mathrm{St} = h/(\rho c_p U)$ and $C_f$
        is the stress divided by $\rho U^2/2$. Take the panel to be isothermal, with both layers
        starting at its front edge.
        """,
        parts=[
            Part(
                "h",
                "The mean heat transfer coefficient at that speed",
                h,
                "W/(m² K)",
                [
                    Mistake(
                        h * 7 ** (2 / 3),
                        "Prandtl number left out",
                        "That is Reynolds' analogy, which holds only at Pr = 1.",
                    ),
                    Mistake(2 * h, "a factor of two", "The analogy has half of $C_f$."),
                ],
            ),
            Part(
                "rise",
                "The amount by which the panel must be warmer than the water, to give out <<load>> kW",
                rise,
                "K",
                temperature=False,
            ),
        ],
        hint="The force over the area is the mean stress. The analogy holds for means as for local values.",
        solution=r"""
        The area is <<area>> m², so the mean stress is <<force / area>> Pa and $\bar C_f$ = <<friction>>. Then
        $\mathrm{St} = \bar C_f/(2\,\mathrm{Pr}^{2/3})$ = <<stanton>>,
        and $\bar h = \mathrm{St}\,\rho c_p U$ = <<h>> W/(m² K).
        The panel must be $q/(\bar hA)$ = <<rise>> K warmer than the water. The hard case for such a cooler is a boat
        that works its engine while hardly moving, as a tug does.
        """,
    )


@ex.derivation("flat-plate.sine-profile", "Blasius without a computer")
def sine_profile() -> ex.Derivation:
    nu, x, U = sp.symbols("nu x U", positive=True)
    delta = sp.pi * sp.sqrt(2 * nu * x / ((4 - sp.pi) * U))
    return ex.Derivation(
        statement=r"""
        On a flat plate the wall's stress accounts for all the momentum that the stream loses:

        $$\mu\left.\frac{\partial u}{\partial y}\right|_{y=0} = \rho U^2\,\frac{d\delta_2}{dx}, \qquad
        \delta_2 = \int_0^\delta \frac{u}{U}\left(1 - \frac{u}{U}\right) dy.$$

        Guess the profile $u = U\sin(\pi y/(2\delta))$, up to a sharp edge at $y = \delta(x)$. Find $\delta$ in terms of
        $x$, $U$ and $\nu = \mu/\rho$, given that it is zero at the leading edge. Keep the constants exact.
        """,
        starter="""
        import sympy as sp

        nu, x, U = sp.symbols("nu x U", positive=True)
        answer = ...
        """,
        sought=r"\delta",
        expected=delta,
        mistakes=[
            (delta / sp.sqrt(2), "A factor is missing: the integral of δ dδ is half of δ²."),
            (
                sp.pi * sp.sqrt(nu * x / ((sp.pi - 2) * U)),
                "That uses the displacement thickness. The momentum thickness has a further u/U.",
            ),
        ],
        hint=r"$\delta_2$ is a constant times $\delta$, so the balance gives $\delta\,d\delta/dx$.",
        solution=r"""
        The integral is $\delta_2 = \delta\,(4 - \pi)/(2\pi)$, and the stress is $\pi\mu U/(2\delta)$. So
        $\delta\,d\delta/dx = \pi^2\nu/((4 - \pi)U)$, and

        $$\delta = \pi\sqrt{\frac{2}{4 - \pi}}\,\sqrt{\frac{\nu x}{U}} = 4.80\,\sqrt{\frac{\nu x}{U}}.$$

        The friction coefficient that follows is $0.655\,\mathrm{Re}_x^{-1/2}$, within 1.4 % of Blasius'. An integral
        forgives a rough guess at the profile.
        """,
        code="""
        import sympy as sp

        nu, x, U, s = sp.symbols("nu x U s", positive=True)
        shape = sp.sin(sp.pi * s / 2)  # s = y / delta
        deficit = sp.integrate(shape - shape**2, (s, 0, 1))
        growth = nu * shape.diff(s).subs(s, 0) / (U * deficit)  # of delta**2 / 2
        answer = sp.sqrt(2 * growth * x)
        """,
    )


@ex.computing("flat-plate.drawn-sheet", "A sheet drawn through still fluid")
def drawn_sheet() -> ex.Computing:
    def reference(pr: float) -> float:
        def rates(_: float, state: Any) -> list[float]:
            f, speed, shear, swept, _rise = state
            return [speed, shear, -f * shear / 2, f, np.exp(-pr * swept / 2)]

        def far(shear: float) -> Any:
            start = [0, 1, shear, 0, 0]
            return solve_ivp(rates, (0, 30), start, "DOP853", rtol=1e-8, atol=1e-10).y[:, -1]

        return float(1 / far(brentq(lambda shear: far(shear)[1], -0.45, -0.43, xtol=1e-9))[4])

    return ex.Computing(
        statement=r"""
        A hot plastic sheet leaves a slot at the speed $U$ and is drawn through still fluid. Take it to be
        isothermal. With $\eta = y\sqrt{U/(\nu x)}$ and $u = Uf'$, its laminar layer obeys the flat plate's equations,

        $$f''' + \tfrac12 ff'' = 0, \qquad \theta'' + \tfrac12\mathrm{Pr}\,f\theta' = 0.$$

        As on the plate, $f(0) = 0$, $\theta(0) = 0$ and $\theta(\infty) = 1$. But now the
        wall moves and the distant fluid
        does not, so $f'(0) = 1$ and $f'(\infty) = 0$. Write a function that returns
        $\theta'(0) = \mathrm{Nu}_x/\mathrm{Re}_x^{1/2}$ to 0.1 %, for Pr from 0.7 to 50. You
        may take $\eta = 30$ as infinity. If you use `solve_bvp`, pass `tol=1e-5`, since its default can
        miss 0.1 %. Start it with about 100 points, since it stops refining at 1000.
        """,
        name="wall_gradient",
        starter="""
        import numpy as np
        from scipy.integrate import solve_bvp


        def wall_gradient(pr):
            return ...
        """,
        reference=reference,
        cases=[(0.7,), (7.0,), (50.0,)],
        rel=1e-3,
        hint=r"Write five first-order equations, for $f$, $f'$, $f''$, $\theta$ and $\theta'$. "
        r"A good first guess is $f = \theta = 1 - e^{-\eta}$.",
        solution=r"""
        The solution has $f''(0) = -0.444$, and $\theta'(0)$ is 0.349 at Pr = 0.7 and 1.387 at
        Pr = 7. A fixed plate in a
        stream has 0.293 and 0.646, so this is not the same problem seen by a moving observer: the slot stays with the
        still fluid. The heated fluid next to the sheet now moves at the full speed $U$, and so at a large Pr the
        gradient grows as $\mathrm{Pr}^{1/2}$, not as $\mathrm{Pr}^{1/3}$.
        """,
        code="""
        import numpy as np
        from scipy.integrate import solve_bvp


        def wall_gradient(pr):
            def rates(eta, state):
                f, speed, shear, theta, slope = state
                return [speed, shear, -f * shear / 2, slope, -pr * f * slope / 2]

            def conditions(wall, far):
                return [wall[0], wall[1] - 1, far[1], wall[3], far[3] - 1]

            eta = 30 * np.linspace(0, 1, 100) ** 2
            decay = np.exp(-eta)
            guess = [1 - decay, decay, -decay, 1 - decay, decay]
            return solve_bvp(rates, conditions, eta, guess, tol=1e-5).y[4, 0]
        """,
    )


def _reynolds(label: str, table: Table, run: float, stream: float, wall: float) -> Part:
    """Ask for Re, where ``run`` is the speed times the length."""
    film, *others = (run / look_up(table, t).nu for t in ((stream + wall) / 2, stream, wall))
    slips = [
        Mistake(
            value,
            "wrong reference temperature",
            f"That has the properties at the {place}'s temperature. Use the film temperature.",
        )
        for value, place in zip(others, ("stream", "surface"), strict=True)
    ]
    return Part("re", label, film, mistakes=slips)


@ex.numeric(
    "flat-plate.roof-panel",
    "A solar panel on a van",
    speed=one_of(4, 5, 6, 7, 8, 18, 20, 22, 25, 28),
    air=between(8, 28, 1),
    surface=between(45, 65, 1),
    x=between(0.3, 1.5, 0.05),
)
def roof_panel(speed: float, air: float, surface: float, x: float) -> ex.Numeric:
    film, excess = (air + surface) / 2, surface - air
    k, _, _, nu, pr, _ = look_up(AIR, film)
    reynolds = speed * x / nu
    ex.require(not 3.5e5 < reynolds < 8e5, "the cell must be far from the transition")
    laminar, turbulent = (c * reynolds**n * pr ** (1 / 3) for c, n in ((0.332, 0.5), (0.0296, 0.8)))
    if reynolds < 5e5:
        nusselt, wrong, mean, margin, regime = laminar, turbulent, 2.0, 0.025, "laminar"
        working = r"""
        That is below $5\times10^5$, so the layer is laminar there, and
        $\mathrm{Nu}_x = 0.332\,\mathrm{Re}_x^{1/2}\,\mathrm{Pr}^{1/3}$ = <<nusselt>>. The exact solution gives 0.7
        % less, and Churchill and Ozoe's formula 1.8 % less. All three are right.
        """
    else:
        nusselt, wrong, mean, margin, regime = turbulent, laminar, 1.25, 0.01, "turbulent"
        working = r"""
        That is above $5\times10^5$, so the layer is turbulent there, and
        $\mathrm{Nu}_x = 0.0296\,\mathrm{Re}_x^{4/5}\,\mathrm{Pr}^{1/3}$ = <<nusselt>>. The Reynolds–Colburn
        analogy, with the turbulent law of friction, gives the same to 0.5 %.
        """
    h = nusselt * k / x
    flux = h * excess
    return ex.Numeric(
        locals(),
        statement="""
        A smooth, flat solar panel stands clear of a van's roof, and lies along the flow. The van drives at
        <<speed>> m/s through still air at <<air>> °C. Take the panel to be at <<surface>> °C all over. One small
        cell is <<x>> m behind its sharp front edge. Count distance from that edge, whether the layer is laminar or
        turbulent.
        Take the properties from the book's tables.
        """,
        parts=[
            _reynolds("The Reynolds number at the cell", AIR, speed * x, air, surface),
            Part(
                "flux",
                "The flux that convection takes from the top of the cell",
                flux,
                "W/m²",
                [
                    Mistake(
                        flux * wrong / nusselt,
                        "wrong regime",
                        "Look at the Reynolds number again: the layer is <<regime>> at the cell.",
                    ),
                    Mistake(mean * flux, "mean for local", "The cell has the local coefficient."),
                ],
                rel=margin,
            ),
        ],
        hint="Choose the temperature at which to read the table. Then let the Reynolds number choose the formula.",
        solution=r"""
        The film temperature is (<<air>> + <<surface>>)/2 = <<film>> °C. There the table for air gives
        $k$ = <<k>> W/(m K), $\nu$ = <<1e6 * nu>> mm²/s and Pr = <<pr>>. So
        $\mathrm{Re}_x = Ux/\nu$ = $<<speed>>\times<<x>>/(<<nu>>)$ = <<reynolds>>.
        """
        + working
        + r"""
        Then $h_x = k\,\mathrm{Nu}_x/x$ = <<k>> × <<nusselt>>/<<x>> = <<h>> W/(m² K), and the flux is
        <<h>> × <<excess>> = <<flux>> W/m².
        """,
    )


@ex.numeric(
    "flat-plate.waste-water",
    "Heat from a laundry's drain",
    film=one_of(20, 30, 40),
    excess=between(10, 20, 2),
    speed=between(0.6, 1.5, 0.1),
    length=one_of(0.15, 0.2, 0.25, 0.3, 0.8, 1.0, 1.2, 1.5),
    width=between(0.2, 0.5, 0.05),
)
def waste_water(
    film: float, excess: float, speed: float, length: float, width: float
) -> ex.Numeric:
    water, surface = film + excess / 2, film - excess / 2
    k, _, _, nu, pr, _ = look_up(WATER, film)
    reynolds = speed * length / nu
    ex.require(not 3.5e5 < reynolds < 8e5, "the plate's end must be far from the transition")
    laminar, turbulent = (c * reynolds**n * pr ** (1 / 3) for c, n in ((0.664, 0.5), (0.037, 0.8)))
    wrong = [(turbulent, "That is for a layer that is turbulent from the front edge.")]
    if reynolds < 5e5:
        nusselt, margin = laminar, 0.025
        working = r"""
        That is below $5\times10^5$, so the whole layer is laminar, and
        $\overline{\mathrm{Nu}}_L = 0.664\,\mathrm{Re}_L^{1/2}\,\mathrm{Pr}^{1/3}$ = <<nusselt>>. The exact
        solution, and Churchill and Ozoe's formula, give up to 2 % more. All three are right.
        """
    else:
        front, back = 0.664 * 5e5**0.5, 0.037 * (reynolds**0.8 - 5e5**0.8)
        nusselt, margin = (front + back) * pr ** (1 / 3), 0.015
        wrong.append((laminar, "That is for a laminar layer, but this one turns turbulent."))
        working = r"""
        That is above $\mathrm{Re}_c = 5\times10^5$, so the layer turns turbulent <<5e5 * nu / speed:3>> m from the
        front edge. We integrate the laminar $h_x$ up to there, and the turbulent one, from
        $\mathrm{Nu}_x = 0.0296\,\mathrm{Re}_x^{4/5}\,\mathrm{Pr}^{1/3}$, over the rest. The laminar part gives
        $0.664\,\mathrm{Re}_c^{1/2}$ = <<front>>, and the turbulent part gives
        $0.037\,(\mathrm{Re}_L^{4/5} - \mathrm{Re}_c^{4/5})$ = <<back>>. The mean Nu is their sum times
        $\mathrm{Pr}^{1/3}$, or <<front + back>> × <<pr ** (1 / 3)>> = <<nusselt>>. The exact solution for the
        laminar part adds less than 1 %, and is also right.
        """
    h, area = nusselt * k / length, 2 * length * width
    rate = h * area * excess / 1000
    return ex.Numeric(
        locals(),
        statement="""
        Waste water at <<water>> °C runs down a laundry's drain at <<speed>> m/s. A thin, smooth, hollow plate hangs
        in it, along the flow, and a heat pump keeps both of its faces at <<surface>> °C. The plate is <<length>> m
        long in the direction of the flow, and <<width>> m wide. Take the water to be clean and the stream to be
        calm, so that any transition comes suddenly at the usual Reynolds number. Count distance from the front
        edge, and neglect buoyancy.
        Take the properties from the book's tables.
        """,
        parts=[
            _reynolds("The Reynolds number at the far end", WATER, speed * length, water, surface),
            Part(
                "rate",
                "The heat rate that the plate recovers",
                rate,
                "kW",
                [
                    *(Mistake(rate * value / nusselt, "wrong regime", why) for value, why in wrong),
                    Mistake(
                        rate / 2, "one face", "That is half. Use both faces, and the mean $h$."
                    ),
                ],
                rel=margin,
            ),
        ],
        hint="Is the layer laminar all the way? If it is not, add up the local coefficient over each stretch in turn.",
        solution=r"""
        The film temperature is (<<water>> + <<surface>>)/2 = <<film>> °C. There the table for water gives
        $k$ = <<k>> W/(m K), $\nu$ = <<1e6 * nu>> mm²/s and Pr = <<pr>>. So
        $\mathrm{Re}_L = UL/\nu$ = $<<speed>>\times<<length>>/(<<nu>>)$ = <<reynolds>>.
        """
        + working
        + r"""
        Then $\bar h = k\,\overline{\mathrm{Nu}}_L/L$ = <<k>> × <<nusselt>>/<<length>> = <<h>> W/(m² K). The two
        faces have <<area>> m², so $q = \bar hA\,\Delta T$ = <<h>> × <<area>> × <<excess>> W, or <<rate>> kW.
        """,
    )


@ex.numeric(
    "flat-plate.foil-heater",
    "The hot spot of a foil heater",
    air=between(10, 30, 1),
    speed=between(3, 9, 0.5),
    mm=between(150, 450, 10),
    flux=between(300, 800, 20),
)
def foil_heater(air: float, speed: float, mm: float, flux: float) -> ex.Numeric:
    length, rise = mm / 1000, 0.0
    for _ in range(4):
        film = air + rise / 2
        k, _, _, nu, pr, _ = look_up(AIR, film)
        reynolds = speed * length / nu
        h = 0.407 * math.sqrt(reynolds) * k / length
        rise = flux / h
    ex.require(25 < rise < 70, "the foil must be warm, but not hot")
    isothermal = rise * 0.407 / (0.332 * pr ** (1 / 3))
    return ex.Numeric(
        locals(),
        statement="""
        The heater of a seed dryer is a thin electric foil on a flat, insulating board. Air at <<air>> °C flows
        along it at <<speed>> m/s. The foil begins at the board's sharp front edge, and is <<mm>> mm long in the
        direction of the flow. Every part of it gives <<flux>> W/m² to the air. Neglect radiation, and conduction
        along the foil.
        Take the properties from the book's tables.
        """,
        parts=[
            Part(
                "rise",
                "How far the hottest place on the foil is above the air's temperature",
                rise,
                "K",
                [
                    Mistake(
                        isothermal,
                        "wrong regime",
                        "That has the coefficient of an isothermal wall. This wall has a uniform flux.",
                    ),
                    Mistake(
                        isothermal / 2,
                        "mean for local",
                        "That has an isothermal plate's mean coefficient. The hottest place has the lowest local one.",
                    ),
                ],
                rel=0.02,
                temperature=False,
            ),
            _reynolds(
                "The Reynolds number at that place, with the properties that suit the layer there",
                AIR,
                speed * length,
                air,
                air + rise,
            ),
        ],
        hint="""
        Is this wall at one temperature? *Where the solution stops being true* says what changes if it is not.
        Guess a temperature at which to read the table, and then improve your guess.
        """,
        solution=r"""
        The flux is uniform, so the foil is hottest where $h_x$ is lowest. In a laminar layer that is at the far
        end. For air over a uniform flux, the chapter found $\mathrm{Nu}_x = 0.407\,\mathrm{Re}_x^{1/2}$.

        The film temperature depends on the answer. Start with the properties at <<air>> °C, find the rise, and
        repeat. The film settles at <<film:3>> °C, where the table for air gives $k$ = <<k>> W/(m K) and $\nu$ =
        <<1e6 * nu>> mm²/s. So $\mathrm{Re}_x = Ux/\nu$ = $<<speed>>\times<<length>>/(<<nu>>)$ = <<reynolds>>, which
        is indeed laminar. Then $\mathrm{Nu}_x$ = <<h * length / k>>, $h_x = k\,\mathrm{Nu}_x/x$ = <<h>> W/(m² K),
        and the rise is $q''/h_x$ = <<flux>>/<<h>> = <<rise>> K.

        Adding 39 % to an isothermal wall's coefficient gives the same to about 1 %, and is also right. Without the
        39 %, you would expect <<isothermal:3>> K.
        """,
    )
