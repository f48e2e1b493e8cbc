"""Exercises on the Stefan problem."""

import math

import sympy as sp
from scipy.optimize import brentq

import heatlib as hl
from heatcourse import exercises as ex
from heatcourse.exercises import Mistake, Option, Part, between


@ex.numeric(
    "stefan.wax-store",
    "A heat store of wax",
    mass=between(40, 160, 5),
    melt=between(48, 60, 1),
    hot=between(66, 90, 1),
    latent=between(170, 230, 5),
)
def wax_store(mass: float, melt: float, hot: float, latent: float) -> ex.Numeric:
    stefan = 2.2 * (hot - melt) / latent
    sensible = 2.0 * (melt - 20) + 2.2 * (hot - melt)
    heat = mass * (sensible + latent) / 1000
    return ex.Numeric(
        locals(),
        statement=r"""
        A solar heat store holds <<mass>> kg of a wax that melts at <<melt>> °C, with a latent heat
        of <<latent>> kJ/kg. The specific heat is 2.0 kJ/(kg K) in the solid and 2.2 kJ/(kg K) in
        the liquid. The wax starts at 20 °C, and is heated by plates at <<hot>> °C until all of it
        is at that temperature.
        """,
        parts=[
            Part(
                "stefan",
                r"The liquid's Stefan number, $c\,\Delta T/\mathcal{L}$",
                stefan,
                "",
                [
                    Mistake(
                        2.2 * (hot - 20) / latent,
                        "whole difference",
                        "Measure the difference from the melting point.",
                    )
                ],
            ),
            Part(
                "heat",
                "The heat stored",
                heat,
                "MJ",
                [Mistake(mass * latent / 1000, "latent only", "Both phases also warm up.")],
            ),
        ],
        hint="Follow one kilogram: the solid warms, then it melts, then the liquid warms.",
        solution=r"""
        The liquid spans <<hot - melt>> K, so St = 2.2 × <<hot - melt>>/<<latent>> = <<stefan>>.
        Each kilogram takes <<2.0 * (melt - 20)>> kJ to reach the melting point, <<latent>> kJ to
        melt, and <<2.2 * (hot - melt)>> kJ more as a liquid. That is <<sensible + latent>> kJ/kg,
        or <<heat>> MJ in all, of which <<100 * latent / (sensible + latent):2>> % is latent.
        """,
    )


@ex.numeric(
    "stefan.steel-shell",
    "The shell of a steel casting",
    gradient=between(25, 60, 1),
    supplied=between(150, 500, 10),
)
def steel_shell(gradient: float, supplied: float) -> ex.Numeric:
    drawn = 30 * gradient
    per_flux = 1e6 / (7400 * 270e3)
    speed = (drawn - supplied) * per_flux
    return ex.Numeric(
        locals(),
        statement=r"""
        Steel freezes on the wall of a mould. At one moment, the temperature gradient in the solid
        shell, just behind the front, is <<gradient>> K/mm, and the hot liquid brings
        <<supplied>> kW/m² to the front. The solid has $k$ = 30 W/(m K). Take $\rho$ = 7400 kg/m³,
        $\mathcal{L}$ = 270 kJ/kg, and a sharp melting point.
        """,
        parts=[
            Part(
                "speed",
                "The rate at which the shell thickens",
                speed,
                "mm/s",
                [
                    Mistake(
                        drawn * per_flux, "liquid left out", "The liquid's heat must leave too."
                    ),
                    Mistake(
                        (drawn + supplied) * per_flux,
                        "fluxes added",
                        "Heat from the liquid slows the freezing.",
                    ),
                ],
            ),
            Part(
                "stall",
                "The gradient in the shell at which it would stop growing",
                supplied / 30,
                "K/mm",
            ),
        ],
        hint="Only the difference between the two fluxes freezes steel.",
        solution=r"""
        The shell conducts $k\,\partial T/\partial x$ = <<drawn>> kW/m² away from the front. Of
        that, <<supplied>> kW/m² comes from the liquid, and the other <<drawn - supplied>> kW/m² is
        latent heat. Dividing by $\rho\mathcal{L}$ = 1998 MJ/m³ gives <<speed>> mm/s. Growth stops
        when the two fluxes are equal, at a gradient of <<supplied / 30>> K/mm.
        """,
    )


@ex.choice("stefan.plate-freezer", "A thicker block of fish")
def plate_freezer() -> ex.Choice:
    return ex.Choice(
        statement="""
        A block of fish, already at its freezing point, which we take as 0 °C, freezes in 1 hour
        between two plates that hold its faces at −15 °C. If the sensible heat is negligible, how long
        does a block twice as thick take between plates at −30 °C?
        """,
        options=[
            Option(
                "2 hours",
                "The thickness multiplies the time by four, and the colder plates halve it.",
                right=True,
            ),
            Option(
                "1 hour",
                "There is twice as much to freeze, and its heat also has twice as far to go.",
            ),
            Option("4 hours", "That would be so with the same plates. These draw twice the flux."),
            Option(
                "2.8 hours",
                r"It is the thickness that goes as $\sqrt{\Delta T}$. The time goes as $1/\Delta T$.",
            ),
        ],
        hint="Write Stefan's estimate as a formula for the time.",
        solution=r"""
        The two fronts meet in the middle after $t = \rho\mathcal{L}s^2/(2k\,\Delta T)$, where $s$
        is half the thickness. Doubling both $s$ and $\Delta T$ multiplies this by $4/2 = 2$.
        """,
    )


@ex.numeric(
    "stefan.ice-road",
    "Clearing the snow from an ice road",
    first=between(15, 30, 1),
    last=between(40, 70, 2),
    cold=between(15, 32, 1),
    snow=between(5, 15, 1),
)
def ice_road(first: float, last: float, cold: float, snow: float) -> ex.Numeric:
    scale = 917 * 334e3 / cold / 86400
    gain = (last - first) / 100
    in_ice = (last**2 - first**2) / 1e4 / (2 * 2.2)
    resistance = 1 / 20 + snow / 100 / 0.25
    cleared = scale * (in_ice + gain / 20)
    covered = scale * (in_ice + gain * resistance)
    ex.require(covered < 75, "the winter must last long enough")
    return ex.Numeric(
        locals(),
        statement=r"""
        The ice on a lake is <<first>> cm thick, and a winter road needs <<last>> cm. The water is
        at 0 °C and the air at −<<cold>> °C, with $h$ = 20 W/(m² K), which includes radiation. Ice
        has $k$ = 2.2 W/(m K), $\rho$ = 917 kg/m³ and $\mathcal{L}$ = 334 kJ/kg. Use the
        quasi-steady model: neglect the sensible heat of the ice, and of any snow.
        """,
        parts=[
            Part(
                "cleared",
                "The wait if the ice is kept bare",
                cleared,
                "days",
                [
                    Mistake(
                        scale * (gain**2 / 4.4 + gain / 20),
                        "started from no ice",
                        "The heat must also cross the ice that is there already.",
                    ),
                    Mistake(scale * in_ice, "air left out", "The air adds a resistance $1/h$."),
                ],
            ),
            Part(
                "covered",
                "The wait under <<snow>> cm of snow with $k$ = 0.25 W/(m K)",
                covered,
                "days",
                [
                    Mistake(
                        covered - scale * gain / 20,
                        "air left out",
                        "The air's resistance $1/h$ is still there, above the snow.",
                    )
                ],
            ),
        ],
        hint="Write the flux through the resistances in series, and integrate between the thicknesses.",
        solution=r"""
        With a resistance $R''$ above the ice, $\rho\mathcal{L}\,ds/dt = \Delta T/(R'' + s/k)$.
        Integrating from $s_0$ to $s_1$,

        $$t = \frac{\rho\mathcal{L}}{\Delta T}\left(R''(s_1 - s_0) + \frac{s_1^2 - s_0^2}{2k}\right).$$

        Bare ice has $R'' = 1/h$ = 0.05 m² K/W, which gives <<cleared>> days. The snow raises $R''$
        to <<resistance>> m² K/W, and the wait to <<covered>> days. That is why the builders of ice
        roads plough them long before they open.
        """,
    )


@ex.numeric(
    "stefan.chill-casting",
    "Aluminium against a chill",
    wall=between(100, 500, 5),
    seconds=between(4, 30, 1),
)
def chill_casting(wall: float, seconds: float) -> ex.Numeric:
    stefan = 1050 * (660 - wall) / 397e3
    lam = brentq(lambda z: math.sqrt(math.pi) * z * math.exp(z**2) * math.erf(z) - stefan, 0, 2)
    alpha = 220 / (2600 * 1050)
    reach = 2 * math.sqrt(alpha * seconds)
    rough = math.sqrt(stefan / 2)
    flux = 220 * (660 - wall) / (math.erf(lam) * math.sqrt(math.pi * alpha * seconds)) / 1e6
    slip = "That is the estimate for a small Stefan number, and this one is <<stefan:2>>."
    return ex.Numeric(
        locals(),
        statement=r"""
        A deep pool of pure aluminium, at its melting point of 660 °C, is put against a cooled
        block that holds its face at <<wall>> °C. The solid has $k$ = 220 W/(m K) and
        $c$ = 1050 J/(kg K). Take $\rho$ = 2600 kg/m³ and $\mathcal{L}$ = 397 kJ/kg, and use
        Neumann's solution: $s = 2\lambda\sqrt{\alpha t}$, where
        $\sqrt{\pi}\,\lambda\,e^{\lambda^2}\operatorname{erf}\lambda = c\,\Delta T/\mathcal{L}$. The solid's
        temperature above the block's is proportional to $\operatorname{erf}(x/\sqrt{4\alpha t})$.
        """,
        parts=[
            Part("lam", r"The constant $\lambda$", lam, "", [Mistake(rough, "quasi-steady", slip)]),
            Part(
                "shell",
                "The thickness of the solid after <<seconds>> s",
                1000 * lam * reach,
                "mm",
                [Mistake(1000 * rough * reach, "quasi-steady", slip)],
            ),
            Part(
                "flux",
                "The flux into the block at that time",
                flux,
                "MW/m²",
                [
                    Mistake(
                        220 * (660 - wall) / (lam * reach) / 1e6,
                        "straight profile",
                        "The profile is curved, and is steeper at the block than on average.",
                    )
                ],
            ),
        ],
        hint=r"""
        Find $\lambda$ by trial, starting a little below $\sqrt{\mathrm{St}/2}$. The slope of
        $\operatorname{erf}\eta$ at zero is $2/\sqrt{\pi}$, and the appendix *Tables of functions* has its values.
        """,
        solution=r"""
        Here St = <<stefan>>, and the root of
        $\sqrt{\pi}\,\lambda\,e^{\lambda^2}\operatorname{erf}\lambda = \mathrm{St}$ is
        $\lambda$ = <<lam>>. With $\alpha$ = <<1e6 * alpha>> mm²/s, the shell is
        <<1000 * lam * reach>> mm thick. Stefan's estimate would be <<100 * (rough / lam - 1):2>> %
        too large. The slope of $\operatorname{erf}\eta/\operatorname{erf}\lambda$ at the face gives
        $q'' = k\,\Delta T/(\sqrt{\pi\alpha t}\,\operatorname{erf}\lambda)$ = <<flux>> MW/m². So
        large a flux needs a very good contact, and any gap would slow a real casting.
        """,
    )


@ex.derivation("stefan.ice-ball", "Freezing a ball")
def ice_ball() -> ex.Derivation:
    rho, latent, k, dT, R, s = sp.symbols("rho latent k dT R s")
    scale = rho * latent / (k * dT)
    return ex.Derivation(
        statement=r"""
        An ice store is packed with thin-skinned balls of radius $R$, full of water at 0 °C. From
        $t = 0$ the surface of each is held $\Delta T$ (`dT`) colder. The ice has the conductivity
        $k$, and both phases have the density $\rho$. Neglect the sensible heat, and find the time at
        which the liquid core has shrunk to the radius $s$. Write `latent` for $\mathcal{L}$.
        """,
        starter="""
        import sympy as sp

        rho, latent, k, dT, R, s = sp.symbols("rho latent k dT R s")
        answer = ...
        """,
        sought="t",
        notation={"latent": r"\mathcal{L}"},
        expected=scale * (R**2 / 6 - s**2 / 2 + s**3 / (3 * R)),
        mistakes=[
            (
                scale * (R - s) ** 2 / 2,
                "That is for a flat layer. In a ball the area changes with radius.",
            )
        ],
        hint=r"A steady spherical shell conducts $q = 4\pi k\,\Delta T/(1/s - 1/R)$.",
        solution=r"""
        The heat that the shell conducts is released at the front, whose area is $4\pi s^2$:

        $$-4\pi s^2\rho\mathcal{L}\,\frac{ds}{dt} = \frac{4\pi k\,\Delta T}{1/s - 1/R}.$$

        Separate the variables, and integrate from $s = R$:

        $$t = \frac{\rho\mathcal{L}}{k\,\Delta T}\left(\frac{R^2}{6} - \frac{s^2}{2} + \frac{s^3}{3R}\right).$$

        The ball is solid after a third of the time that a slab of half-thickness $R$ would need.
        """,
        code="""
        import sympy as sp

        rho, latent, k, dT, R, s, r = sp.symbols("rho latent k dT R s r")
        rate = 4 * sp.pi * k * dT / (1 / r - 1 / R)
        slowness = -4 * sp.pi * r**2 * rho * latent / rate
        answer = sp.integrate(sp.expand(slowness), (r, R, s))
        """,
    )


@ex.computing("stefan.frozen-ground", "A wall of frozen ground")
def frozen_ground() -> ex.Computing:
    def reference(
        thickness: float, st_1: float, st_2: float, alpha_1: float, alpha_2: float
    ) -> float:
        lam = float(hl.stefan.neumann(st_1, st_2, alpha_1 / alpha_2))
        return thickness**2 / (4 * lam**2 * alpha_1)

    return ex.Computing(
        statement=r"""
        Tunnellers freeze wet ground to hold it up. From a cold plane, the frozen layer (sol) grows
        into the unfrozen ground (liq) as $s = 2\lambda\sqrt{\alpha_\mathrm{sol} t}$, where
        $\chi = \sqrt{\alpha_\mathrm{sol}/\alpha_\mathrm{liq}}$ and

        $$\frac{\mathrm{St}_\mathrm{sol}\,e^{-\lambda^2}}{\operatorname{erf}\lambda}
        - \frac{\mathrm{St}_\mathrm{liq}\,e^{-\chi^2\lambda^2}}{\chi\operatorname{erfc}(\chi\lambda)} =
        \sqrt{\pi}\,\lambda.$$

        Without `heatlib`, write a function that returns the time in seconds to freeze the thickness
        `s`, to one part in 10⁵. Its arguments `St_1` and `alpha_1` are the frozen layer's, and `St_2`
        and `alpha_2` the unfrozen ground's. All is in SI. It must work for $\lambda$ from 0.01 to 1,
        and for $\chi$ up to 100.
        """,
        name="freezing_time",
        starter="""
        import numpy as np
        from scipy.optimize import brentq
        from scipy.special import erf, erfcx


        def freezing_time(s, St_1, St_2, alpha_1, alpha_2):
            return ...
        """,
        reference=reference,
        cases=[
            (1.0, 0.45, 0.3, 1.2e-6, 5e-7),
            (0.5, 0.1, 0.0, 1e-6, 6e-7),
            (0.8, 3.0, 0.4, 1.4e-6, 4e-7),
            (0.05, 0.005, 0.4, 1.2e-6, 5e-7),
            (0.2, 2.0, 0.1, 1e-6, 1e-10),
            (0.03, 0.0033, 0.4, 1.2e-6, 5e-7),  # λ = 0.0104
            (0.6, 4.5, 0.1, 1e-6, 2e-6),  # λ = 0.989
        ],
        rel=1e-5,
        hint=r"""
        For large $z$, both $e^{-z^2}$ and $\operatorname{erfc} z$ round to zero. SciPy's `erfcx(z)`
        is $e^{z^2}\operatorname{erfc} z$.
        """,
        solution=r"""
        Move all three terms to the left. Their sum is large and positive for a small $\lambda$ and
        falls steadily, so there is one root, and a bracket finds it. Written as it stands, the
        second term becomes 0/0 once $\chi\lambda$ passes about 27, so use the scaled function
        `erfcx`. Then $t = s^2/(4\lambda^2\alpha_\mathrm{sol})$.
        """,
        code="""
        import numpy as np
        from scipy.optimize import brentq
        from scipy.special import erf, erfcx


        def freezing_time(s, St_1, St_2, alpha_1, alpha_2):
            chi = np.sqrt(alpha_1 / alpha_2)

            def surplus(lam):
                drawn = St_1 * np.exp(-(lam**2)) / erf(lam)
                return drawn - St_2 / (chi * erfcx(chi * lam)) - np.sqrt(np.pi) * lam

            return s**2 / (4 * brentq(surplus, 1e-6, 5) ** 2 * alpha_1)
        """,
    )
