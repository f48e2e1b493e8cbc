"""Exercises on the drying plate."""

import math

import numpy as np
import sympy as sp

import heatlib as hl
from heatcourse import exercises as ex
from heatcourse.exercises import Mistake, Option, Part, between


@ex.numeric(
    "drying-plate.printed-tin",
    "Curing the ink on a biscuit tin",
    mm=between(0.2, 0.5, 0.02),
    h=between(20, 45, 1),
    final=between(140, 200, 5),
    band=ex.one_of(2, 3, 5, 8),
)
def printed_tin(mm: float, h: float, final: float, band: float) -> ex.Numeric:
    flux = h * (final - 60)
    tau = 3.6e6 * mm / 1000 / h
    time = tau * math.log((final - 20) / band)
    return ex.Numeric(
        locals(),
        statement=r"""
        A printed steel sheet, <<mm>> mm thick with $\rho c$ = 3.6 MJ/(m³ K) and $k$ = 55 W/(m K),
        enters a dryer at 20 °C. Its base absorbs a fixed net flux. Its top loses heat to air at 60 °C,
        with $h$ = <<h>> W/(m² K), which includes radiation. The top must end at <<final>> °C.
        """,
        parts=[
            Part(
                "flux",
                "The flux that is needed",
                flux,
                "W/m²",
                [Mistake(h * (final - 20), "start for air", "The top loses heat to the air.")],
            ),
            Part(
                "time",
                "The time to come within <<band>> K of the final temperature",
                time,
                "s",
                [
                    Mistake(
                        time / 2, "half-thickness", "Only one face is cooled, so use all of $L$."
                    )
                ],
            ),
        ],
        hint="Find Bi first. What decays exponentially is the gap to the final temperature.",
        solution=r"""
        In the end the air takes the whole flux, so $q'' = <<h>>\times<<final - 60>>$ = <<flux>> W/m².
        With Bi = <<h * mm / 1000 / 55:2>> the sheet is thin, and its time constant is
        $\rho cL/h$ = <<tau>> s. The gap starts at <<final - 20>> K, and shrinks to <<band>> K in
        $\tau\ln(<<final - 20>>/<<band>>)$ = <<time>> s.
        """,
    )


@ex.choice("drying-plate.stronger-heater", "Turning up the heater")
def stronger_heater() -> ex.Choice:
    return ex.Choice(
        statement="""
        A dry board starts at the temperature of the air above it, and a fixed flux heats its base. Its
        top takes 10 minutes to make 90 % of its final rise. With twice the flux and the same $h$, how
        long does it take to make 90 % of its new final rise?
        """,
        options=[
            Option("10 minutes", "Every rise is doubled, at every moment.", right=True),
            Option("5 minutes", "It warms twice as fast, but it has twice as far to go."),
            Option("20 minutes", "It has twice as far to go, but it warms twice as fast."),
            Option(
                "It depends on whether the board is thin or massive.",
                "Bi sets the shape of the curve, but the flux does not change Bi.",
            ),
        ],
        hint="Where does the flux appear in the series, and where does it not?",
        solution=r"""
        With $\theta_c = 0$, the steady state and every coefficient are proportional to the flux, while
        the eigenvalues depend on Bi alone. The whole curve is stretched upwards and not sideways. A
        stronger heater reaches a given temperature sooner, but not a given fraction of its own rise.
        """,
    )


@ex.numeric(
    "drying-plate.veneer",
    "Drying without scorching",
    mm=between(4, 14, 1),
    h=between(14, 40, 2),
    air=between(16, 30, 1),
    limit=between(70, 110, 5),
)
def veneer(mm: float, h: float, air: float, limit: float) -> ex.Numeric:
    wood = mm / 1000 / 0.15
    flux = (limit - air) / (1 / h + wood)
    top = air + flux / h
    bi = h * wood
    root = float(hl.transient.eigenvalues(bi, 1)[0])
    tau = mm**2 / (0.12 * root**2)
    return ex.Numeric(
        locals(),
        statement=r"""
        A varnished wooden panel, <<mm>> mm thick with $k$ = 0.15 W/(m K) and $\alpha$ = 0.12 mm²/s, lies
        on a heating mat, all of whose heat goes into it. The air above is at <<air>> °C, with
        $h$ = <<h>> W/(m² K). No part of the wood may pass <<limit>> °C in the steady state. Late in the
        warming, the gap to that state shrinks as $e^{-t/\tau}$. Ignore evaporation.
        """,
        parts=[
            Part(
                "flux",
                "The greatest flux that is allowed",
                flux,
                "W/m²",
                [
                    Mistake(
                        h * (limit - air), "limit at the top", "The base is hotter than the top."
                    )
                ],
            ),
            Part("top", "The steady temperature of the top at that flux", top, "°C"),
            Part(
                "tau",
                r"The time constant $\tau$",
                tau,
                "s",
                [
                    Mistake(
                        tau * root**2 / bi,
                        "lumped",
                        "The panel is too thick to lump. Find the first eigenvalue.",
                    )
                ],
            ),
        ],
        hint=r"""
        Which face is the hotter, and what lies between it and the air? For the time constant, the slowest
        mode decays as $e^{-\mu_1^2\mathrm{Fo}}$, where $\mu_1\tan\mu_1 = \mathrm{Bi}$. That root is the
        wall's $\beta_1$ in the appendix *Tables of functions*.
        """,
        solution=r"""
        The base is the hottest place, at $q''(1/h + L/k)$ above the air. The two resistances are
        <<1 / h>> and <<wood>> m² K/W, so a difference of <<limit - air>> K allows <<flux>> W/m². The
        top is then $q''/h$ above the air, at <<top>> °C. The heated base acts on the modes as an insulated
        one, so Bi takes the whole thickness and is <<bi>>. The first root of $\mu\tan\mu = \mathrm{Bi}$ is
        <<root>>, and $\tau = L^2/(\alpha\mu_1^2)$ = <<tau>> s, whatever the flux.
        """,
    )


@ex.numeric(
    "drying-plate.scale-model",
    "A stand-in for a stack of paper",
    mm=between(20, 60, 2),
    model=between(8, 18, 1),
    h=between(6, 14, 1),
    minutes=between(4, 15, 0.5),
)
def scale_model(mm: float, model: float, h: float, minutes: float) -> ex.Numeric:
    bi = h * mm / 1000 / 0.18
    needed = bi * 1.1 / (model / 1000)
    ratio = (mm / model) ** 2 * 0.55 / 0.14
    hours = minutes * ratio / 60
    # The measured time must be one in which such a model really could settle.
    fo = 0.55 * 60 * minutes / model**2
    ex.require(2 < fo / (1 / bi + 0.4) < 5 and needed < 400)
    return ex.Numeric(
        locals(),
        statement=r"""
        A stack of paper, <<mm>> mm thick with $k$ = 0.18 W/(m K) and $\alpha$ = 0.14 mm²/s, is to be
        warmed by a flux from below, under air with $h$ = <<h>> W/(m² K). To save time you test a glass
        plate <<model>> mm thick, with $k$ = 1.1 W/(m K) and $\alpha$ = 0.55 mm²/s. Both start at the
        temperature of the air. You choose the model's cooling jets and its heater so that it passes through
        the same profiles as the stack, and it settles in <<minutes>> minutes.
        """,
        parts=[
            Part(
                "h",
                "The coefficient $h$ that the model needs",
                needed,
                "W/(m² K)",
                [Mistake(h * mm / model, "k left out", "The conductivity is in Bi too.")],
            ),
            Part(
                "time",
                "The time in which the stack will settle",
                hours,
                "h",
                [Mistake(hours * model / mm, "not squared", "Fo contains the thickness squared.")],
            ),
        ],
        hint="Similar plates have the same Bi, and settle at the same Fo.",
        solution=r"""
        The stack has Bi = <<bi>>, so the model needs $h = \mathrm{Bi}\,k/L$ = <<needed>> W/(m² K). Its
        flux must be larger in the same ratio, to keep $Q$. It settles at Fo = <<fo>>. The stack's
        $L^2/\alpha$ is <<ratio>> times the model's, so it takes <<hours>> hours.
        """,
    )


@ex.numeric(
    "drying-plate.curling-panel",
    "A plastic sign under the lamps",
    mm=between(3, 8, 1),
    flux=between(400, 1200, 50),
    width=between(300, 700, 50),
    share=between(20, 60, 5),
)
def curling_panel(mm: float, flux: float, width: float, share: float) -> ex.Numeric:
    curvature = 7e-5 * flux / 0.19
    lift = 1000 * curvature * (width / 1000) ** 2 / 8
    lost = flux * share / 100
    bow = (flux - lost) * mm / 1000 / (8 * 0.19)
    stress = 5e9 * 7e-5 * 2 * bow / 3 / 1000
    ex.require(flux * mm / 1000 / 0.19 < 35, "the plastic must not soften")
    return ex.Numeric(
        locals(),
        statement=r"""
        A narrow plastic strip, <<width>> mm long and <<mm>> mm thick, is free to stretch and to bend,
        and its weight is negligible. It has $k$ = 0.19 W/(m K), a linear expansion coefficient of
        $7\times10^{-5}$ per kelvin, and an effective modulus $E'$ = 5 GPa. Its base absorbs <<flux>>
        W/m². At one moment while it warms, its top is losing <<share>> % of that, and the profile is a
        parabola. Later it becomes steady. The strain is always linear through the thickness, and the stress
        is $E'$ times the excess of the strain over the free thermal expansion.
        """,
        parts=[
            Part(
                "lift",
                "How far the ends stand above the middle in the steady state, for a shallow arc",
                lift,
                "mm",
                [Mistake(4 * lift, "whole length", "Each end is half the length from the middle.")],
            ),
            Part(
                "stress",
                "The stress in the faces at the earlier moment, with tension positive",
                -stress,
                "kPa",
                [
                    Mistake(
                        -1.5 * stress,
                        "chord for best line",
                        "The strain follows the line that leaves no net force, not the chord.",
                    )
                ],
            ),
        ],
        hint="The two fluxes give the slopes at the faces, and so the bow of the parabola.",
        solution=r"""
        In the steady state the base is $q''L/k$ hotter than the top, and so longer by $\beta$ times
        that. Dividing by $L$ gives the curvature, $\kappa = \beta q''/k$ = <<curvature>> per metre. Over
        the length $W$, the ends lift by $\kappa W^2/8$ = <<lift>> mm.

        Earlier, the fluxes at the faces differ by $\Delta q''$ = <<flux - lost>> W/m², so by Fourier's
        law the parabola's second derivative is $\Delta q''/(kL)$. Its middle sags below its chord by
        $L^2/8$ times that, or <<bow>> K. With no net force or moment, the strain follows the straight
        line that has the chord's slope and the parabola's mean. The mean sag is two thirds of the
        greatest, so both faces are <<2 * bow / 3>> K warmer than that line.
        They are held back, and $\sigma = -E'\beta\times<<2 * bow / 3>>$ K, which is
        <<-stress>> kPa.
        """,
    )


@ex.derivation("drying-plate.hot-platen", "A hot platen in place of the heater")
def hot_platen() -> ex.Derivation:
    gamma, Bi, theta_p, theta_c = sp.symbols("gamma Bi theta_p theta_c")
    return ex.Derivation(
        statement=r"""
        Let $\gamma = z/L$ be the height in a board of thickness $L$, and $\theta$ the rise above its starting
        temperature. A platen holds its base, at $\gamma = 0$, at the rise $\theta_p$. Its top loses heat to
        air at the rise $\theta_c$, with $\mathrm{Bi} = hL/k$. Find the steady profile $\theta(\gamma)$ that you
        would subtract before separating variables.
        """,
        starter="""
        import sympy as sp

        gamma, Bi, theta_p, theta_c = sp.symbols("gamma Bi theta_p theta_c")
        answer = ...
        """,
        sought=r"\theta",
        expected=theta_p - (theta_p - theta_c) * Bi * gamma / (1 + Bi),
        mistakes=[
            (
                theta_p - (theta_p - theta_c) * gamma,
                "That holds the top at the air's temperature, which needs an infinite Bi.",
            )
        ],
        hint=r"At the top, $-d\theta/d\gamma = \mathrm{Bi}\,(\theta - \theta_c)$.",
        solution=r"""
        The line $\theta = \theta_p + C\gamma$ meets the platen's condition. The top needs
        $-C = \mathrm{Bi}\,(\theta_p + C - \theta_c)$, so

        $$\theta = \theta_p - \frac{\mathrm{Bi}}{1 + \mathrm{Bi}}\,(\theta_p - \theta_c)\,\gamma.$$

        However thick the board, no part of it ends hotter than a hot platen. What remains after the
        subtraction is zero at the base, so its modes are sines.
        """,
        code="""
        import sympy as sp

        gamma, Bi, theta_p, theta_c, C = sp.symbols("gamma Bi theta_p theta_c C")
        line = theta_p + C * gamma
        top = (-line.diff(gamma) - Bi * (line - theta_c)).subs(gamma, 1)
        answer = line.subs(C, sp.solve(top, C)[0])
        """,
    )


@ex.computing("drying-plate.last-crossing", "A settling time from a logger")
def last_crossing() -> ex.Computing:
    def reference(times: np.ndarray, readings: np.ndarray, final: float, band: float) -> float:
        for n in range(len(times) - 2, -1, -1):
            if abs(readings[n] - final) > band:
                edge = final + math.copysign(band, readings[n] - final)
                share = (edge - readings[n]) / (readings[n + 1] - readings[n])
                return float(times[n] + share * (times[n + 1] - times[n]))
        return float(times[0])

    times, uneven = np.linspace(0, 600, 61), np.array([10.0, 25, 60, 80, 130, 200])
    return ex.Computing(
        statement="""
        A logger in a dryer gives arrays of times `t` and temperatures `T`. Write a function that returns
        the time after which the temperature stays within `band` of `final`, to one part in 10⁶. Join the
        readings with straight lines. A reading on the edge of the band is inside it, and the last reading
        is always inside. If none is outside, return the first time. The records that test your function
        are synthetic. Some of them overshoot, and some are unevenly spaced.
        """,
        name="settling_time",
        starter="""
        import numpy as np


        def settling_time(t, T, final, band):
            return ...
        """,
        reference=reference,
        cases=[
            (times, 50 - 30 * np.exp(-times / 80), 50.0, 1.0),
            (times, 5 + 26 * np.exp(-times / 20) - 6 * np.exp(-times / 120), 5.0, 0.2),
            (times, 60 - 40 * np.exp(-times / 90) * np.cos(times / 30), 60.0, 2.0),
            (times + 30, 20 + 0.1 * np.exp(-times / 50), 20.0, 0.5),
            # Just outside the band and then just inside it, on its edge, and late and early crossings.
            (uneven, np.array([30, 41, 42.002, 40.5, 41.998, 40.2]), 40.0, 2.0),
            (uneven, np.array([30, 41, 42, 39, 38, 39.5]), 40.0, 2.0),
            (uneven, np.array([20, 31, 36, 39, 37.998, 41]), 40.0, 2.0),
        ],
        hint="Find the last reading that is outside the band, and note which side it is on.",
        solution="""
        A record may enter the band and leave it again, so search from the end. The crossing lies between
        the last reading outside the band and the one after it, on the edge that is on the same side as
        the outside reading.
        """,
        code="""
        import numpy as np


        def settling_time(t, T, final, band):
            gap = T - final
            outside = np.flatnonzero(abs(gap) > band)
            if len(outside) == 0:
                return t[0]
            n = outside[-1]
            share = (np.sign(gap[n]) * band - gap[n]) / (gap[n + 1] - gap[n])
            return t[n] + share * (t[n + 1] - t[n])
        """,
    )
