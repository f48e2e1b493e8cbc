"""Exercises on the stability of a flat front."""

import math

import numpy as np
import sympy as sp
from numpy.typing import NDArray

from heatcourse import exercises as ex
from heatcourse.exercises import Mistake, Option, Part, between


@ex.choice("stability.which-front", "Which front breaks up?")
def which_front() -> ex.Choice:
    return ex.Choice(
        statement="""
        Each of these fronts in a pure substance starts out flat, and heat travels by conduction
        alone. On which of them will a long, shallow ripple grow?
        """,
        options=[
            Option(
                "A crystal at its melting point grows slowly into a supercooled melt.",
                "The latent heat leaves through the melt, and most easily from the tip of a bump.",
                right=True,
            ),
            Option(
                "A metal freezes very fast on a cold mould, from a melt at its melting point.",
                "Speed is not the cause. The hollows are nearer to the mould, so they catch up.",
            ),
            Option(
                "A cold block of wax melts into a bath of hot liquid wax.",
                "A bump of solid reaches into hotter liquid, and is melted back first.",
            ),
            Option(
                "A crystal grows into a supercooled melt, which takes a quarter of the latent heat. "
                "The rest leaves through the crystal.",
                "The melt favours bumps, but the crystal carries more heat, and smooths them more.",
            ),
        ],
        hint="Ask which phase exchanges most of the latent heat with the front.",
        solution="""
        Count the flux from the liquid to the front, and the flux from the front into the solid. A
        long ripple grows if their sum is negative. At a freezing front, that means that more heat
        leaves through the liquid than through the solid.
        """,
    )


@ex.numeric(
    "stability.silicon-crystal",
    "Growing a crystal of silicon",
    solid=between(6, 12, 0.5),
    liquid=between(0.5, 1.5, 0.1),
    mm=between(2, 9, 0.5),
)
def silicon_crystal(solid: float, liquid: float, mm: float) -> ex.Numeric:
    arriving, leaving = 50 * liquid, 22 * solid
    per_flux = 1000 / (2330 * 1.8e6)
    speed = (leaving - arriving) * per_flux
    wavenumber = 2000 * math.pi / mm
    time = 1 / (wavenumber * (leaving + arriving) * per_flux)
    return ex.Numeric(
        locals(),
        statement=r"""
        A crystal of silicon grows from a hot melt. At the front, the temperature falls towards the
        crystal by <<liquid>> K/mm in the melt, and goes on falling by <<solid>> K/mm in the crystal.
        The conductivities are 50 W/(m K) in the melt and 22 W/(m K) in the crystal. Take
        $\rho$ = 2330 kg/m³ and $\mathcal{L}$ = 1800 kJ/kg. A jolt leaves a ripple of wavelength
        <<mm>> mm on the front. A ripple of wavenumber $k$ has the growth rate
        $\omega = -k(q''_\mathrm{liq} + q''_\mathrm{sol})/(\rho\mathcal{L})$, where $q''_\mathrm{liq}$
        is the flux from the melt and
        $q''_\mathrm{sol}$ is the flux into the crystal.
        """,
        parts=[
            Part(
                "speed",
                "The speed at which the crystal grows",
                6e4 * speed,
                "mm/min",
                [
                    Mistake(
                        6e4 * (leaving + arriving) * per_flux,
                        "sum for difference",
                        "The sum of the fluxes smooths the front. Their difference moves it.",
                    )
                ],
            ),
            Part(
                "time",
                "The time in which the ripple falls to $1/e$ of its height",
                time,
                "s",
                [
                    Mistake(
                        2 * math.pi * time,
                        "2π left out",
                        r"The wavenumber is $2\pi$ divided by the wavelength.",
                    ),
                    Mistake(
                        1 / (wavenumber * speed),
                        "difference for sum",
                        "Both fluxes help to smooth the front, so they add.",
                    ),
                ],
            ),
        ],
        hint="Find the two fluxes by Fourier's law. You need both their difference and their sum.",
        solution=r"""
        The melt brings $q''_\mathrm{liq}$ = <<arriving>> kW/m², and the crystal takes
        $q''_\mathrm{sol}$ = <<leaving>> kW/m².
        Their difference, divided by $\rho\mathcal{L}$ = 4194 MJ/m³, is the speed:
        <<1e6 * speed>> µm/s, or <<6e4 * speed>> mm/min. The ripple has $k$ = <<wavenumber>> per metre,
        so $\omega$ = <<-1 / time>> per second, and its time constant is <<time>> s. The crystal grows
        by only <<1000 * speed * time:2>> mm in that time.
        """,
    )


@ex.numeric(
    "stability.frozen-pores",
    "Water in the pores of concrete",
    nm=between(8, 40, 1),
    frost=between(3, 12, 0.5),
)
def frozen_pores(nm: float, frost: float) -> ex.Numeric:
    capillary = 1e9 * 0.03 * 273.15 / (917 * 334e3)
    depression, radius = 2 * capillary / nm, 2 * capillary / frost
    name, slip = (
        "rod for sphere",
        "A hemisphere curves in two directions, so its curvature is $2/r$.",
    )
    return ex.Numeric(
        locals(),
        statement=r"""
        Ice can enter a water-filled pore of radius $r$ in concrete only as a hemispherical cap, whose
        curvature is $\kappa = 2/r$. Curvature lowers the melting point by
        $\gamma T_m\kappa/(\rho\mathcal{L})$. Take the water as pure, with $\gamma$ = 0.03 J/m²,
        $T_m$ = 273.15 K, $\rho$ = 917 kg/m³ and $\mathcal{L}$ = 334 kJ/kg.
        """,
        parts=[
            Part(
                "depression",
                "How far below 0 °C ice enters a pore of radius <<nm>> nm",
                depression,
                "K",
                [Mistake(depression / 2, name, slip)],
                temperature=False,
            ),
            Part(
                "radius",
                "The radius of the widest pore that stays liquid at −<<frost>> °C",
                radius,
                "nm",
                [Mistake(radius / 2, name, slip)],
            ),
        ],
        hint=r"Work out $\gamma T_m/(\rho\mathcal{L})$ first. It is a temperature times a length.",
        solution=r"""
        Here $\gamma T_m/(\rho\mathcal{L})$ = <<capillary>> K nm. Multiplying by $2/r$ gives
        <<depression>> K for the first pore. Turned round, a frost of <<frost>> K lets ice into
        every pore of radius more than 2 × <<capillary>>/<<frost>> = <<radius>> nm. So damp concrete has
        no one freezing point: its pores freeze in turn, from the widest down.
        """,
    )


@ex.numeric(
    "stability.measuring-tension",
    "Measuring a surface tension with a microscope",
    pace=between(1.2, 3, 0.1),
    spacing=between(150, 250, 5),
)
def measuring_tension(pace: float, spacing: float) -> ex.Numeric:
    speed, wavenumber = pace / 1e6, 2e6 * math.pi / spacing
    damping = speed / (3 * wavenumber**2)
    tension = 1000 * damping * 46e6**2 / (331 * 0.44)
    doubling = math.log(2) / (2 / 3 * speed * wavenumber)
    ex.require(7 < tension < 11, "the surface tension must be near the true one")
    return ex.Numeric(
        locals(),
        statement=r"""
        Succinonitrile is a clear substance that freezes as metals do. Under a microscope, a flat front
        grows into its supercooled melt at $|\dot s|$ = <<pace>> µm/s, and all the latent heat leaves through
        the melt. Ripples appear <<spacing>> µm apart. Take them to be the fastest-growing ones, where
        a ripple of wavenumber $k$ has the growth rate

        $$\omega = |\dot s|\,k - \frac{\gamma\,T_m\,(k_\mathrm{liq} + k_\mathrm{sol})}{(\rho\mathcal{L})^2}\,k^3.$$

        The conductivities $k_\mathrm{liq}$ and $k_\mathrm{sol}$ are both 0.22 W/(m K), $T_m$ = 331 K and
        $\rho\mathcal{L}$ = 46 MJ/m³.
        """,
        parts=[
            Part(
                "tension",
                r"The surface tension $\gamma$",
                tension,
                "mJ/m²",
                [
                    Mistake(
                        3 * tension,
                        "cut-off for fastest",
                        r"That makes $\omega$ zero. The ripples that you see have the greatest $\omega$.",
                    ),
                    Mistake(2 * tension, "one conductivity", "Both phases conduct: add the two."),
                ],
            ),
            Part(
                "doubling",
                "The time in which the ripples double in height",
                doubling,
                "s",
                [
                    Mistake(
                        2 * doubling / 3,
                        "no surface tension",
                        "Surface tension slows even the fastest ripple.",
                    ),
                    Mistake(
                        doubling / math.log(2),
                        "e for 2",
                        "That is the time to grow by the factor $e$.",
                    ),
                ],
            ),
        ],
        hint=r"Set $d\omega/dk = 0$ at the wavenumber that is seen.",
        solution=r"""
        Write $\omega = |\dot s|\,k - bk^3$, which is greatest where $|\dot s| = 3bk^2$. The ripples have
        $k$ = <<wavenumber>> per metre, so $b$ = <<damping>> m³/s, and
        $\gamma = b\,(\rho\mathcal{L})^2/(T_m(k_\mathrm{liq} + k_\mathrm{sol}))$ = <<tension>> mJ/m². At that wavenumber
        $\omega = \tfrac23|\dot s|\,k$ = <<log(2) / doubling>> per second, so the height doubles in
        $\ln 2/\omega$ = <<doubling>> s. An error of 10 % in the spacing would make one of about 20 %
        in $\gamma$.
        """,
    )


@ex.numeric(
    "stability.tin-channel",
    "Two ways to keep a front flat",
    gradient=between(0.2, 3, 0.1),
)
def tin_channel(gradient: float) -> ex.Numeric:
    flux, per_volume = 30e3 * gradient, 7200 * 59e3
    speed = 1e6 * 2 * flux / per_volume
    cut_off = math.sqrt(flux * per_volume / (0.06 * 505 * 90))
    width = 1e6 * math.pi / cut_off
    return ex.Numeric(
        locals(),
        statement=r"""
        Tin freezes into a supercooled melt, whose temperature falls away from the front by
        <<gradient>> K/mm. A ripple of wavenumber $k$ has the growth rate

        $$\omega = \frac{|q''_\mathrm{liq}| - |q''_\mathrm{sol}|}{\rho\mathcal{L}}\,k
        - \frac{\gamma\,T_m\,(k_\mathrm{liq} + k_\mathrm{sol})}{(\rho\mathcal{L})^2}\,k^3,$$

        where each $|q''|$ is the flux *away* from the front through that phase. The melt has
        $k_\mathrm{liq}$ = 30 W/(m K) and the solid has $k_\mathrm{sol}$ = 60 W/(m K). Take $\rho$ = 7200 kg/m³,
        $\mathcal{L}$ = 59 kJ/kg, $T_m$ = 505 K and $\gamma$ = 0.06 J/m². You can keep the front flat by
        cooling the solid. Or you can confine it to a thin channel of width $W$, with insulated walls,
        where the longest ripple that fits has a crest on one wall and a trough on the other.
        """,
        parts=[
            Part(
                "solid",
                "The least gradient in the solid that makes a wide front stable",
                gradient / 2,
                "K/mm",
                [
                    Mistake(
                        2 * gradient,
                        "conductivities swapped",
                        "Each conductivity goes with the gradient in its own phase.",
                    ),
                    Mistake(gradient, "equal gradients", "It is the fluxes that must be equal."),
                ],
            ),
            Part(
                "speed",
                "The speed of freezing with that gradient",
                speed,
                "µm/s",
                [Mistake(speed / 2, "one flux", "Latent heat now leaves through both phases.")],
            ),
            Part(
                "width",
                "The widest channel that is stable with no gradient in the solid",
                width,
                "µm",
                [
                    Mistake(2 * width, "whole wave", "The channel holds only half a wavelength."),
                    Mistake(
                        math.sqrt(3) * width,
                        "fastest for cut-off",
                        "No ripple may grow at all, however slowly.",
                    ),
                ],
            ),
        ],
        hint=r"""
        On a wide front, surface tension cannot stop the longest ripples. In the channel, the smallest
        wavenumber is $\pi/W$.
        """,
        solution=r"""
        The melt takes <<flux / 1000>> kW/m². As $k \to 0$ only the first term of $\omega$ counts, so the
        solid must take at least as much, which needs <<gradient / 2>> K/mm. The two fluxes together
        freeze tin at <<2 * flux / 1000>> kW/m² divided by $\rho\mathcal{L}$, or <<speed>> µm/s. With no
        flux in the solid, $\omega$ is zero at

        $$k_\mathrm{cut} =
        \sqrt{\frac{|q''_\mathrm{liq}|\,\rho\mathcal{L}}{\gamma\,T_m\,(k_\mathrm{liq} + k_\mathrm{sol})}}
        = <<cut_off>>\ \mathrm{m^{-1}}.$$

        Every ripple that fits will heal if $\pi/W > k_\mathrm{cut}$, so the channel must be narrower than
        <<width>> µm. For anything thicker than a hair, you must cool the solid.
        """,
    )


@ex.derivation("stability.thin-shell", "A ripple on a thin shell")
def thin_shell() -> ex.Derivation:
    v, k, s = sp.symbols("v k s")
    return ex.Derivation(
        statement=r"""
        A shell of solid fills $0 < x < s$, on a mould that holds $x = 0$ at a fixed temperature. It
        grows at the speed $\dot s$ into a melt that is at its melting point throughout. The front has a
        shallow ripple $\xi\cos ky$, of wavenumber $k$, whose wavelength is *not* small beside $s$. The
        solid's temperature
        obeys Laplace's equation, and there is no surface tension. Find the ripple's present growth
        rate, $\omega = (d\xi/dt)/\xi$, in terms of $\dot s$, $k$ and $s$. Write `v` for $\dot s$.
        """,
        starter="""
        import sympy as sp

        v, k, s = sp.symbols("v k s")
        answer = ...
        """,
        sought=r"\omega",
        notation={"v": r"\dot s"},
        expected=-v * k * sp.cosh(k * s) / sp.sinh(k * s),
        mistakes=[
            (-v * k, "That is for a thick shell. Here the disturbance must vanish at the mould."),
            (
                -v * k * sp.tanh(k * s),
                "That is for a mould that fixes the flux. This one fixes the temperature.",
            ),
            (
                v * k * sp.cosh(k * s) / sp.sinh(k * s),
                "Check the sign. Where the shell is thicker, does it grow faster or slower?",
            ),
        ],
        hint=r"""
        The disturbance that solves Laplace's equation and vanishes at the mould is
        $B\sinh kx\cos ky$. Choose $B$ to keep the displaced front at the melting point.
        """,
        solution=r"""
        Let the flat shell have the gradient $G$, so that $T - T_m = G(x - s) + B\sinh kx\cos ky$. On
        the displaced front, to first order, $G\xi + B\sinh ks = 0$. The front's speed is proportional to
        the gradient there, and is $\dot s$ when that is $G$. So $d\xi/dt = (\dot s/G)\,Bk\cosh ks$, and

        $$\omega = -\dot s\,k\coth ks.$$

        A thick shell gives $-\dot s\,k$. A very long ripple gives $-\dot s/s$, as it must: each part then grows as a
        flat shell of its own, at a speed proportional to $1/s$.
        """,
        code="""
        import sympy as sp

        v, k, s, x, G, B, xi = sp.symbols("v k s x G B xi")
        disturbance = B * sp.sinh(k * x)
        amplitude = -G * xi / disturbance.subs({x: s, B: 1})
        extra_gradient = disturbance.diff(x).subs({x: s, B: amplitude})
        answer = v / G * extra_gradient / xi
        """,
    )


@ex.computing("stability.rough-front", "The future of a rough front")
def rough_front() -> ex.Computing:
    def reference(
        heights: NDArray[np.float64], width: float, t: float, a: float, b: float
    ) -> NDArray[np.float64]:
        wavenumbers = 2 * np.pi * np.abs(np.fft.fftfreq(len(heights), width / len(heights)))
        gain = np.exp((a * wavenumbers - b * wavenumbers**3) * t)
        return np.fft.ifft(np.fft.fft(heights) * gain).real

    return ex.Computing(
        statement=r"""
        A microscope records the displacement `xi` of a front at $N$ equally spaced points,
        $y = 0, W/N, \ldots, (N - 1)W/N$. Take the shape to repeat with the period $W$ (`width`). Each wave
        in it, of wavenumber $k \ge 0$, is multiplied by $e^{\omega t}$, where $\omega = ak - bk^3$.
        Write a function that returns the displacements at the same points after the time `t`, as a
        NumPy array, without rounding. $N$ may be odd or even. Lengths are in µm, and times in seconds.
        """,
        name="evolve",
        starter="""
        import numpy as np


        def evolve(xi, width, t, a, b):
            return ...
        """,
        reference=reference,
        cases=[
            (np.array([0.1, 0.3, -0.2, 0.0, 0.4, -0.1, -0.3, 0.2]), 240.0, 20.0, 1.9, 240.0),
            (np.array([0.0, 0.0, 0.1, 0.6, 1.0, 0.5, 0.1, 0.0, 0.0]), 900.0, 30.0, -0.7, 240.0),
            (np.array([0.2, -0.1, 0.05, 0.3, -0.4]), 500.0, 10.0, 3.0, 0.0),
        ],
        within=1e-9,
        hint=r"""
        `np.fft.rfft(xi)` splits the shape into waves, of which number $n$ has $k = 2\pi n/W$.
        `np.fft.irfft` adds them up again, and needs to be told $N$.
        """,
        solution=r"""
        The problem is linear, so we split the shape into waves, multiply each by its own factor, and add
        them up. The mean has $k = 0$, and does not change. Try it on random numbers with $a$ = 1.9 µm/s
        and $b$ = 240 µm³/s: within a minute or two, waves near $2\pi\sqrt{3b/a}$ = 122 µm take over.
        """,
        code="""
        import numpy as np


        def evolve(xi, width, t, a, b):
            waves = np.fft.rfft(xi)
            k = 2 * np.pi * np.arange(len(waves)) / width
            return np.fft.irfft(waves * np.exp((a * k - b * k**3) * t), len(xi))
        """,
    )
