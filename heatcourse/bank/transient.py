"""Exercises on transient conduction: the series, its first term, the early limit and products."""

import math

import sympy as sp
from scipy.optimize import minimize_scalar
from scipy.special import j0

import heatlib as hl
from heatcourse import exercises as ex
from heatcourse.common.solids import SOLIDS
from heatcourse.exercises import Mistake, Option, Part, between, one_of


@ex.numeric(
    "transient.water-main",
    "A water main in a cold spell",
    depth=between(0.4, 1, 0.05),
    days=between(10, 40, 1),
    soil=between(6, 14, 1),
    frost=between(5, 18, 1),
    k=between(0.8, 1.6, 0.1),
)
def water_main(depth: float, days: float, soil: float, frost: float, k: float) -> ex.Numeric:
    alpha, seconds, change = k / 2.4e6, 86400 * days, soil + frost
    reach = math.sqrt(alpha * seconds)
    eta = depth / (2 * reach)
    pipe = change * math.erf(eta) - frost
    flux = k * change / (math.sqrt(math.pi) * reach)
    return ex.Numeric(
        locals(),
        statement=r"""
        Deep ground with $k$ = <<k>> W/(m K) and $\rho c$ = 2.4 MJ/(m³ K) is at a uniform
        <<soil>> °C. A cold spell then holds its surface at −<<frost>> °C for <<days>> days. A water
        main lies <<depth>> m down. Treat the ground as a semi-infinite solid, and neglect both the
        pipe's own effect and any freezing of the soil.
        """,
        parts=[
            Part(
                "pipe",
                "The temperature at the depth of the main when the spell ends, to 0.1 K",
                pipe,
                "°C",
                [
                    Mistake(
                        change * math.erfc(eta) - frost,
                        "erfc for erf",
                        "The error function is 0 at the surface and 1 far below. Test your formula at both.",
                    ),
                    Mistake(
                        change * math.erf(2 * eta) - frost,
                        "the 2 left out of η",
                        r"The argument is $x/(2\sqrt{\alpha t})$.",
                    ),
                ],
                within=0.15,
            ),
            Part(
                "flux",
                "The flux out of the ground at that time",
                flux,
                "W/m²",
                [
                    Mistake(
                        2 * flux,
                        "mean for final",
                        "That is the mean over the whole spell. The flux has been falling all along.",
                    )
                ],
            ),
        ],
        hint=r"""
        Find $\sqrt{\alpha t}$ first, with $t$ in seconds. The error function is in the appendix
        *Tables of functions*, and Python has `math.erf`.
        """,
        solution=r"""
        Here $\alpha$ = <<alpha>> m²/s, so $\sqrt{\alpha t}$ = <<reach>> m and
        $\eta = x/(2\sqrt{\alpha t})$ = <<eta>>. Then $(T - T_s)/(T_i - T_s) = \operatorname{erf}\eta$ =
        <<erf(eta)>>, and $T$ = <<pipe:3>> °C. The flux out is $k\,(T_i - T_s)/\sqrt{\pi\alpha t}$ =
        <<flux>> W/m². Real soil holds water, whose latent heat would slow the frost.
        """,
    )


@ex.choice("transient.twice-as-thick", "A steak twice as thick")
def twice_as_thick() -> ex.Choice:
    return ex.Choice(
        statement="""
        A wide steak is warmed from both sides in a water bath, with a Biot number of 2. Its centre is
        ready after 30 minutes. A second steak is twice as thick, and all else is the same, including
        $h$. How long does its centre take to reach the same temperature?
        """,
        options=[
            Option(
                "Between 60 and 120 minutes",
                "Each unit of Fo takes four times as long, but the larger Bi means that fewer are needed.",
                right=True,
            ),
            Option(
                "60 minutes",
                "That is the lumped limit, where only the surface resists. At Bi = 2 the inside does too.",
            ),
            Option(
                "120 minutes",
                "The same Fo gives the same temperature only at the same Bi, and Bi has doubled.",
            ),
            Option(
                "More than 120 minutes",
                "A larger Bi lowers the Fo that is needed, so the time grows by less than four.",
            ),
        ],
        hint="What does doubling $L$ do to Bi, and what does it do to the time for a given Fo?",
        solution=r"""
        The time is $\mathrm{Fo}\,L^2/\alpha$, where Fo depends on Bi. For a very small Bi, Fo is
        proportional to 1/Bi, and the time grows as $L$. For a very large Bi, Fo is fixed, and the time
        grows as $L^2$. Our steak lies between. Its $\beta_1$ rises from 1.077 at Bi = 2 to 1.265 at
        Bi = 4, so the time grows by about $4\,(1.077/1.265)^2$, or roughly three.
        """,
    )


@ex.numeric(
    "transient.boiled-egg",
    "A hard-boiled egg",
    mm=between(38, 50, 0.5),
    start=between(4, 22, 1),
    done=between(76, 86, 1),
)
def boiled_egg(mm: float, start: float, done: float) -> ex.Numeric:
    radius, alpha = mm / 2000, 0.55 / 3.5e6
    theta = (100 - done) / (100 - start)
    fo = math.log(2 / theta) / math.pi**2
    ex.require(fo > 0.2, "one term must be enough")
    minutes = fo * radius**2 / alpha / 60
    most = 3.5e6 * 4 / 3 * math.pi * radius**3 * (100 - start) / 1000
    share = 1 - 3 * theta / math.pi**2
    return ex.Numeric(
        locals(),
        statement=r"""
        An egg at <<start>> °C is put into boiling water, which holds its surface at 100 °C. Treat it as
        a sphere <<mm>> mm in diameter, with $k$ = 0.55 W/(m K) and $\rho c$ = 3.5 MJ/(m³ K). Use the
        one-term form, for which $\beta_1 = \pi$ and $C_1 = 2$. The mean of that mode over the volume is
        $3/\pi^2$ of its value at the centre.
        """,
        parts=[
            Part(
                "time",
                "The time for the centre to reach <<done>> °C",
                minutes,
                "min",
                [
                    Mistake(4 * minutes, "diameter for radius", "The length in Fo is the radius."),
                    Mistake(
                        minutes / 9,
                        "V/A for radius",
                        "The series uses the radius. Only the lumped model uses $V/A$.",
                    ),
                    Mistake(
                        minutes * math.log(theta) / math.log(theta / 2),
                        "coefficient left out",
                        "The first mode starts from $C_1$, and not from 1.",
                    ),
                ],
            ),
            Part(
                "heat",
                "The heat that the egg has taken in by then",
                share * most,
                "kJ",
                [
                    Mistake(
                        (1 - theta) * most,
                        "centre for mean",
                        "Most of the egg is hotter than its centre. Use the mean temperature.",
                    ),
                    Mistake(most, "Q0 for Q", "That would bring the whole egg to 100 °C."),
                ],
            ),
        ],
        hint=r"At the centre, $\theta = C_1 e^{-\beta_1^2\mathrm{Fo}}$. Solve that for Fo.",
        solution=r"""
        The centre must reach $\theta$ = <<100 - done>>/<<100 - start>> = <<theta>>, so
        $\mathrm{Fo} = \ln(2/\theta)/\pi^2$ = <<fo>>. That is above 0.2, and one term is enough. With
        $R$ = <<radius>> m and $\alpha$ = <<alpha>> m²/s, the time is $\mathrm{Fo}\,R^2/\alpha$, or
        <<minutes>> minutes. The mean $\theta$ is $3/\pi^2$ of the centre's, so $Q/Q_0$ = <<share>>.
        Since $Q_0 = \rho c V\,(T_s - T_i)$ = <<most>> kJ, the egg has taken in <<share * most>> kJ.
        """,
    )


@ex.numeric(
    "transient.lined-panel",
    "A plastic sheet on an insulating bed",
    mm=between(6, 14, 1),
    h=between(20, 60, 5),
    oven=between(160, 220, 5),
    minutes=between(5, 16, 1),
)
def lined_panel(mm: float, h: float, oven: float, minutes: float) -> ex.Numeric:
    length, change = mm / 1000, oven - 20
    bi, fo = h * length / 0.2, 0.2 / 1.75e6 * 60 * minutes / length**2
    ex.require(0.4 < fo < 1.5, "one term must be enough, and the sheet still warming")
    beta, halved = map(float, hl.transient.eigenvalues([bi, bi / 2], 1)[:, 0])

    def amount(root: float) -> float:
        return 2 * math.sin(root) / (root + math.sin(root) * math.cos(root))

    theta = amount(beta) * math.exp(-(beta**2) * fo)
    theta_halved = amount(halved) * math.exp(-(halved**2) * 4 * fo)
    back, top = oven - change * theta, oven - change * theta * math.cos(beta)
    ex.require(top < 175, "the sheet must not scorch")
    half = (
        "half the thickness for L",
        "The insulated face plays the part of the mid-plane, so $L$ is the whole thickness.",
    )
    return ex.Numeric(
        locals(),
        statement=r"""
        A wide acrylic sheet <<mm>> mm thick, with $k$ = 0.2 W/(m K) and $\rho c$ = 1.75 MJ/(m³ K), is
        warmed before it is moulded. It starts at 20 °C and lies on a perfectly insulating bed. Air at
        <<oven>> °C blows over its top for <<minutes>> minutes, with $h$ = <<h>> W/(m² K). Use the
        one-term form, with $\beta_1\tan\beta_1 = \mathrm{Bi}$ and
        $C_1 = 2\sin\beta_1/(\beta_1 + \sin\beta_1\cos\beta_1)$.
        """,
        parts=[
            Part("beta", r"The eigenvalue $\beta_1$", beta, "", [Mistake(halved, *half)]),
            Part(
                "back",
                "The temperature of the bottom face at the end",
                back,
                "°C",
                [Mistake(oven - change * theta_halved, *half)],
                within=1,
            ),
            Part(
                "top",
                "The temperature of the top face at the end",
                top,
                "°C",
                [
                    Mistake(
                        oven - change * theta * math.cos(math.radians(beta)),
                        "degrees for radians",
                        r"The angle in $\cos\beta_1$ is in radians.",
                    )
                ],
                within=1,
            ),
        ],
        hint=r"""
        The sheet is half of a symmetric wall. Interpolate $\beta_1$ in the appendix *Tables of functions*,
        or find it by trial, between 0 and $\pi/2$.
        """,
        solution=r"""
        No heat crosses the bottom, so it is $X = 0$, and $L$ = <<length>> m. Then Bi = <<bi>> and
        Fo = <<fo>>, which is late enough for one term. The root is $\beta_1$ = <<beta>>, with
        $C_1$ = <<amount(beta)>>. At the bottom, $\theta = C_1 e^{-\beta_1^2\mathrm{Fo}}$ = <<theta>>, so
        $T$ = <<oven>> − <<change>> × <<theta>> = <<back>> °C. At the top $\theta$ is smaller by the
        factor $\cos\beta_1$ = <<cos(beta)>>, which gives <<top>> °C.
        """,
    )


@ex.numeric(
    "transient.tinned-fish",
    "Sterilising a tin of fish",
    diameter=between(66, 86, 2),
    height=between(46, 64, 2),
    start=between(20, 60, 2),
    steam=between(115, 125, 1),
    minutes=between(35, 55, 1),
)
def tinned_fish(
    diameter: float, height: float, start: float, steam: float, minutes: float
) -> ex.Numeric:
    radius, half, change, alpha = diameter / 2000, height / 2000, steam - start, 1.6e-7
    side_fo, end_fo = (alpha * 60 * minutes / length**2 for length in (radius, half))
    ex.require(side_fo > 0.25, "one term must be enough")
    side = 1.602 * math.exp(-(2.405**2) * side_fo)
    end = 1.273 * math.exp(-(1.571**2) * end_fo)
    ex.require(change * side * end > 4, "the centre must still have some way to go")
    rate = alpha * ((2.405 / radius) ** 2 + (1.571 / half) ** 2)
    wait = math.log(1.602 * 1.273 * change / 2) / rate / 60
    ends = ("ends left out", "That is an endless cylinder. Heat also enters through the two ends.")
    return ex.Numeric(
        locals(),
        statement=r"""
        A tin <<diameter>> mm in diameter and <<height>> mm tall is packed with fish at <<start>> °C, with
        $\alpha$ = 1.6 × 10⁻⁷ m²/s. Steam then holds its whole surface at <<steam>> °C. Heat moves inside
        by conduction alone. Use one term in each direction: $\beta_1$ = 1.571 and $C_1$ = 1.273 for a
        wall, and $\beta_1$ = 2.405 and $C_1$ = 1.602 for a long cylinder.
        """,
        parts=[
            Part(
                "centre",
                "The temperature of the centre after <<minutes>> minutes",
                steam - change * side * end,
                "°C",
                [Mistake(steam - change * side, *ends)],
            ),
            Part(
                "time",
                "The time from the start until the centre is within 2 K of the steam",
                wait,
                "min",
                [Mistake(math.log(1.602 * change / 2) * (radius / 2.405) ** 2 / alpha / 60, *ends)],
            ),
        ],
        hint="The tin is a long cylinder times a wall, and each has its own Fourier number.",
        solution=r"""
        The cylinder has $R$ = <<radius>> m and Fo = <<side_fo>>, so $\theta$ = <<side>> on its axis. The
        wall has the half-thickness $L$ = <<half>> m and Fo = <<end_fo>>, so $\theta$ = <<end>> on its
        mid-plane. Their product is <<side * end>>, which puts the centre at
        <<steam - change * side * end>> °C.

        When two exponentials are multiplied, their rates add. So the one-term $\theta$ starts from
        1.602 × 1.273 and decays at the rate $\alpha\,(2.405^2/R^2 + 1.571^2/L^2)$ = <<rate>> s⁻¹. It
        reaches 2/<<change>> after <<wait>> minutes.
        """,
    )


@ex.derivation("transient.heater-off", "After the current is cut")
def heater_off() -> ex.Derivation:
    qdot, L, k, alpha, t = sp.symbols("qdot L k alpha t")
    peak, decay = qdot * L**2 / (2 * k), sp.exp(-(sp.pi**2) * alpha * t / (4 * L**2))
    return ex.Derivation(
        statement=r"""
        A plate of thickness $2L$, conductivity $k$ and diffusivity $\alpha$ has both faces held at $T_s$.
        A current has long been generating $\dot q$ in it, so that
        $T - T_s = \dot q\,(L^2 - x^2)/(2k)$, with $x$ measured from the mid-plane. At $t = 0$ the current
        is cut. Find the first term of the series for $T - T_s$ at the mid-plane, as a function of $t$.
        """,
        starter="""
        import sympy as sp

        qdot, L, k, alpha, t = sp.symbols("qdot L k alpha t")
        answer = ...
        """,
        sought="T - T_s",
        expected=32 / sp.pi**3 * peak * decay,
        mistakes=[
            (
                4 / sp.pi * peak * decay,
                "That coefficient belongs to a uniform start. This plate starts as a parabola.",
            ),
            (
                peak * decay,
                "The parabola is close to the first cosine, but not equal to it. Use orthogonality.",
            ),
            (
                16 / sp.pi**3 * peak * decay,
                "Divide by the integral of the mode's square, which is 1/2.",
            ),
        ],
        hint="The modes are those of a wall with infinite Bi. Only their coefficients are new.",
        solution=r"""
        With held faces, the first mode is $\cos(\pi X/2)$, where $X = x/L$. The start is
        $\dot q L^2/(2k)$ times $1 - X^2$, and orthogonality gives

        $$C_1 = \frac{\int_0^1 (1 - X^2)\cos(\pi X/2)\,dX}{\int_0^1 \cos^2(\pi X/2)\,dX} = \frac{32}{\pi^3}.$$

        So at the mid-plane

        $$T - T_s \approx \frac{16\,\dot q L^2}{\pi^3 k}\,e^{-\pi^2\alpha t/(4L^2)}.$$

        Since $32/\pi^3$ is 1.03, one term is within about 3 % from the very start. A parabola is much
        more like a cosine than a flat profile is.
        """,
        code="""
        import sympy as sp

        qdot, L, k, alpha, t, X = sp.symbols("qdot L k alpha t X")
        mode = sp.cos(sp.pi * X / 2)
        start = qdot * L**2 * (1 - X**2) / (2 * k)
        amount = sp.integrate(start * mode, (X, 0, 1)) / sp.integrate(mode**2, (X, 0, 1))
        answer = amount * sp.exp(-((sp.pi / 2) ** 2) * alpha * t / L**2)
        """,
    )


@ex.computing("transient.thermal-shock", "Will the glass crack?")
def thermal_shock() -> ex.Computing:
    def reference(bi: float) -> float:
        def face_less_mean(log_fo: float) -> float:
            fo = math.exp(log_fo)
            return float(hl.transient.theta(1, fo, bi) + hl.transient.heat_fraction(fo, bi) - 1)

        return -float(minimize_scalar(face_less_mean, bounds=(math.log(1e-3), 0)).fun)

    return ex.Computing(
        statement=r"""
        When a uniformly hot glass plate is plunged into a cold fluid, the stress in its faces is
        proportional to the mean of $\theta$ less its value at the face, $X = 1$. This gap starts at
        zero, peaks, and dies away. Write a function that returns its peak, to 0.5 %, for any Biot number
        from 0.1 to 50. The peak comes between Fo = 0.001 and Fo = 1. Sum the series yourself:
        $\theta = \sum C_n\cos(\beta_n X)\,e^{-\beta_n^2\mathrm{Fo}}$ for $X$ from 0 to 1, where
        $\beta_n\tan\beta_n = \mathrm{Bi}$ and $C_n = 2\sin\beta_n/(\beta_n + \sin\beta_n\cos\beta_n)$.
        """,
        name="peak_gap",
        starter="""
        import numpy as np
        from scipy.optimize import brentq


        def peak_gap(bi):
            return ...
        """,
        reference=reference,
        cases=[(0.1,), (1.5,), (8.0,), (50.0,)],
        rel=5e-3,
        hint=r"The mean of $\cos\beta X$ is $\sin\beta/\beta$. The peak comes too early for one term.",
        solution=r"""
        The gap is $\sum C_n\,(\sin\beta_n/\beta_n - \cos\beta_n)\,e^{-\beta_n^2\mathrm{Fo}}$. At Fo = 0.001
        the exponential is below $10^{-6}$ once $\beta_n$ passes 120, so 40 terms are plenty. The peak is
        broad, and a logarithmic grid of times finds it well enough. It is near Bi/3 for a small Bi, and
        creeps towards 1 for a large one. That is why a thin glass survives a plunge that breaks a thick one.
        """,
        code="""
        import numpy as np
        from scipy.optimize import brentq


        def peak_gap(bi):
            def misfit(b):
                return b * np.sin(b) - bi * np.cos(b)

            b = np.array([brentq(misfit, n * np.pi, (n + 0.5) * np.pi) for n in range(40)])
            C = 2 * np.sin(b) / (b + np.sin(b) * np.cos(b))
            fo = np.geomspace(0.001, 1, 200)
            gap = np.exp(-np.outer(fo, b**2)) @ (C * (np.sin(b) / b - np.cos(b)))
            return gap.max()
        """,
    )


def _first_mode(bi: float, shape: str) -> tuple[float, float]:
    """Return β₁ and C₁."""
    return hl.transient.eigenvalues(bi, 1, shape)[0], hl.transient.coefficients(bi, 1, shape)[0]


@ex.numeric(
    "transient.heat-store",
    "Charging a heat store",
    solid=one_of("granite", "concrete", "brick"),
    mm=between(80, 160, 10),
    start=between(15, 40, 1),
    air=between(140, 220, 5),
    h=between(25, 60, 5),
    aim=one_of(0.02, 0.03, 0.04, 0.6, 0.8, 1.0),
)
def heat_store(solid: str, mm: float, start: float, air: float, h: float, aim: float) -> ex.Numeric:
    material, length, change = SOLIDS[solid], mm / 2000, air - start
    minutes = float(f"{aim * length**2 / material.alpha / 60:.2g}")
    bi, fo = h * length / material.k, material.alpha * 60 * minutes / length**2
    b, eta = bi * math.sqrt(fo), 0.5 / math.sqrt(fo)
    beta, amount = _first_mode(bi, "wall")
    core = amount * math.exp(-(beta**2) * fo)
    one_term = core * math.cos(beta), core
    deep = math.erf(eta) + math.exp(2 * eta * b + b**2) * math.erfc(eta + b)
    semi_infinite = math.exp(b**2) * math.erfc(b), deep
    if fo < 0.2:
        right, wrong = semi_infinite, one_term
        why = "That is one term of the series, but Fo is far too small for one term."
        working = r"""
        That is too early for one term. The heat has gone only about $\sqrt{\alpha t}$ =
        <<1000 * length * sqrt(fo):3>> mm deep, so each half is a semi-infinite solid, with
        $b = h\sqrt{\alpha t}/k$ = <<b>>. At the face $\eta = 0$, and the table of the error function gives
        $\theta = e^{b^2}\operatorname{erfc} b$ = <<right[0]>>. At the mid-plane $\eta = L/(2\sqrt{\alpha t})$ =
        <<eta:3>>, where hardly any heat has arrived, and $\theta$ = <<right[1]:3>>.
        """
    else:
        right, wrong = one_term, semi_infinite
        why = "That is for a semi-infinite solid, but the heat reached the mid-plane long ago."
        working = r"""
        That is late enough for one term. At this Bi, the table for a wall gives $\beta_1$ = <<beta>> and
        $C_1$ = <<amount>>. At the mid-plane, $\theta = C_1e^{-\beta_1^2\mathrm{Fo}}$ = <<right[1]>>. At the face it is
        smaller by the factor $\cos\beta_1$ = <<cos(beta)>>, so $\theta$ = <<right[0]>>.
        """
    face, middle = (air - change * theta for theta in right)
    slips = [
        [
            Mistake(air - change * theta, "wrong regime", why),
            Mistake(
                air - change * math.exp(-bi * fo),
                "lumped",
                "That gives the slab one temperature, but its Biot number is far above 0.1.",
            ),
        ]
        for theta in wrong
    ]
    return ex.Numeric(
        locals(),
        statement="""
        A store for waste heat is a stack of wide slabs of <<solid>>, each <<mm>> mm thick, with gaps between them.
        It is at <<start>> °C when air at <<air>> °C starts to blow through the gaps. Both faces of each slab have
        $h$ = <<h>> W/(m² K). Consider a slab near the inlet, <<minutes>> minutes later.
        Take the properties from the book's tables.
        """,
        parts=[
            Part("face", "The temperature of its faces", face, "°C", slips[0]),
            Part("middle", "The temperature of its mid-plane", middle, "°C", slips[1]),
        ],
        hint="Two numbers decide the method. Can the slab be lumped, and has the heat reached its middle?",
        solution=r"""
        For <<solid>>, the table of solids gives $k$ = <<material.k>> W/(m K), $\rho$ = <<material.rho>> kg/m³ and
        $c$ = <<material.cp>> J/(kg K), so $\alpha = k/(\rho c)$ = <<1e6 * material.alpha>> mm²/s.
        With the half-thickness $L$ = <<length>> m,
        $\mathrm{Bi} = hL/k$ = <<bi>>, so the slab cannot be lumped. After <<60 * minutes>> s,
        $\mathrm{Fo} = \alpha t/L^2$ = <<fo>>.
        """
        + working
        + r"""
        In each place $T = <<air>> - <<change>>\,\theta$, so the faces are at <<face>> °C and the mid-plane is at
        <<middle>> °C. The whole series gives the same, to 0.1 K.
        """,
    )


@ex.numeric(
    "transient.shrink-fit",
    "Chilling a shaft for a shrink fit",
    metal=one_of("copper", "aluminium", "titanium", "stainless steel"),
    mm=between(24, 80, 2),
    start=between(15, 30, 1),
    h=between(250, 800, 50),
    goal=between(35, 55, 1),
)
def shrink_fit(metal: str, mm: float, start: float, h: float, goal: float) -> ex.Numeric:
    material, radius = SOLIDS[metal], mm / 2000
    bi, pace = h * radius / material.k, radius**2 / material.alpha
    ex.require(0.01 < bi < 0.04 or bi > 0.5, "the shaft must clearly be lumped, or clearly not")
    theta = (75 - goal) / (75 + start)
    beta, amount = _first_mode(bi, "cylinder")
    fo = math.log(amount / theta) / beta**2
    seconds, shape = fo * pace, float(j0(beta))
    surface = -75 + (75 - goal) * shape
    tau = pace / (2 * bi)
    lumped = -tau * math.log(theta)
    time_slips, surface_slips = [], []
    if bi > 0.5:
        uneven = "wrong regime", "That gives the shaft one temperature, but Bi is too large."
        time_slips.append(Mistake(lumped, *uneven))
        surface_slips.append(Mistake(-goal, *uneven))
        remark = """
        The lumped model would give only <<lumped>> s. It does not hold at so large a Biot number.
        """
    else:
        time_slips.append(Mistake(2 * lumped, "radius for V/A", "A long rod has $V/A = R/2$."))
        remark = r"""
        At so small a Biot number the lumped model is also right, and is quicker. It has $\tau = \rho cR/(2h)$ =
        <<tau>> s, so $t = \tau\ln(1/\theta)$ = <<lumped>> s, with the surface as cold as the axis.
        """
    return ex.Numeric(
        locals(),
        statement="""
        A long shaft of <<metal>>, <<mm>> mm in diameter, is chilled so that it will slide into a tight hole. It
        starts at <<start>> °C, and is lowered into a stirred bath at −75 °C, with $h$ = <<h>> W/(m² K). It is ready
        when its axis has reached −<<goal>> °C. Neglect its ends, and any change of its properties with temperature.
        Take the properties from the book's tables.
        """,
        parts=[
            Part(
                "time",
                "The time until it is ready",
                seconds,
                "s",
                time_slips,
                rel=0.01 if bi > 0.5 else 0.025,
            ),
            Part(
                "surface",
                "The temperature of its surface then",
                surface,
                "°C",
                surface_slips,
                within=0.5 if bi > 0.5 else 1,
            ),
        ],
        hint="Find out first whether one temperature is enough. Take care over which length each method uses.",
        solution=r"""
        For <<metal>>, the table of solids gives $k$ = <<material.k>> W/(m K), $\rho$ = <<material.rho>> kg/m³ and
        $c$ = <<material.cp>> J/(kg K), so $\alpha = k/(\rho c)$ = <<1e6 * material.alpha>> mm²/s.
        With $R$ = <<radius>> m, $\mathrm{Bi} = hR/k$ = <<bi>>, for
        which the table for a rod gives $\beta_1$ = <<beta>> and $C_1$ = <<amount>>. The axis must reach $\theta$ =
        <<75 - goal>>/<<75 + start>> = <<theta>>, so $\mathrm{Fo} = \ln(C_1/\theta)/\beta_1^2$ = <<fo>>. That is
        above 0.2, and one term is enough. The time is $\mathrm{Fo}\,R^2/\alpha$ = <<fo>> × <<pace>> = <<seconds>>
        s. The table of Bessel functions gives $J_0(\beta_1)$ = <<shape>>, so the surface is at −75 +
        <<75 - goal>> × <<shape>> = <<surface>> °C.
        """
        + remark,
    )


@ex.numeric(
    "transient.paint-lamp",
    "A panel under a heat lamp",
    stock=one_of(("copper", 1), ("aluminium", 1), ("oak", 6), ("brick", 20)),
    size=between(1.5, 3.5, 0.5),
    kilowatts=between(4, 9, 0.5),
    seconds=between(10, 30, 1),
    limit=between(40, 70, 5),
)
def paint_lamp(
    stock: tuple[str, float], size: float, kilowatts: float, seconds: float, limit: float
) -> ex.Numeric:
    solid, mm = stock[0], stock[1] * size
    material, length, flux = SOLIDS[solid], mm / 1000, 1000 * kilowatts
    pace, capacity = length**2 / material.alpha, material.rho * material.cp * length
    skin = 2 * flux / material.k * math.sqrt(material.alpha * seconds / math.pi)
    semi_infinite = skin, seconds * (limit / skin) ** 2
    lumped = flux * seconds / capacity, capacity * limit / flux
    if seconds < pace:
        (rise, wait), wrong = semi_infinite, lumped
        why = "That spreads the heat through the whole panel, but it has reached only a thin skin."
        working = r"""
        That is small, so the heat is still in a thin skin. The panel is a semi-infinite solid under a fixed flux, and
        its face rises by

        $$\frac{2q''_s}{k}\sqrt{\frac{\alpha t}{\pi}} = \frac{2\times<<flux>>}{<<material.k>>}\times
        <<sqrt(material.alpha * seconds / pi)>>,$$

        which is <<rise>> K. The rise grows as $\sqrt t$, so <<limit>> K takes <<seconds>> × (<<limit>>/<<rise>>)² =
        <<wait>> s. Then Fo = <<wait / pace:2>>, which is still small.
        """
    else:
        (rise, wait), wrong = lumped, semi_infinite
        why = "That is for a semi-infinite solid, but the heat reached the back long ago."
        working = r"""
        That is large, so the panel evens itself out much faster than it warms, and we may lump it. A square metre
        stores $\rho cL$ = <<material.rho>> × <<material.cp>> × <<length>> = <<capacity>> J/K, and keeps all that it is
        given. So it rises by $q''_st/(\rho cL)$ = <<flux>> × <<seconds>>/<<capacity>> = <<rise>> K. The rise grows in
        proportion to $t$, so <<limit>> K takes <<capacity>> × <<limit>>/<<flux>> = <<wait>> s.
        """
    times = seconds, wait
    ex.require(max(times) < 0.1 * pace or min(times) > 140 * pace, "Fo must be far from 1")
    ex.require(rise < 0.85 * limit, "the limit must be still to come")
    return ex.Numeric(
        locals(),
        statement="""
        A heat lamp dries a thin coat of paint on a wide panel of <<solid>>, <<mm>> mm thick. The painted face absorbs
        a constant <<kilowatts>> kW/m², and the back is insulated. The panel starts at a uniform temperature.
        Neglect the paint itself, and all loss of heat from the face.
        Take the properties from the book's tables.
        """,
        parts=[
            Part(
                "rise",
                "The rise in the temperature of the face after <<seconds>> s",
                rise,
                "K",
                [Mistake(wrong[0], "wrong regime", why)],
                temperature=False,
            ),
            Part(
                "time",
                "The time from the start until the face has risen by <<limit>> K",
                wait,
                "s",
                [Mistake(wrong[1], "wrong regime", why)],
            ),
        ],
        hint="How deep does the heat get in this time? Compare that with the thickness.",
        solution=r"""
        For <<solid>>, the table of solids gives $k$ = <<material.k>> W/(m K), $\rho$ = <<material.rho>> kg/m³ and
        $c$ = <<material.cp>> J/(kg K), so $\alpha = k/(\rho c)$ = <<1e6 * material.alpha>> mm²/s.
        The back is insulated, so
        $L$ is the whole thickness, and after <<seconds>> s, $\mathrm{Fo} = \alpha t/L^2$ = <<seconds / pace:2>>.
        """
        + working
        + """
        A full solution for the panel differs from these by less than 0.3 %.
        """,
    )
