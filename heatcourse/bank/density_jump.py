"""Exercises on the jump conditions at a moving front."""

import sympy as sp
from scipy.optimize import brentq

from heatcourse import exercises as ex
from heatcourse.exercises import Mistake, Option, Part, between


@ex.numeric(
    "density-jump.feeder",
    "Feeding a casting",
    flux=between(200, 900, 10),
    cm2=between(150, 600, 10),
    neck=between(4, 12, 1),
)
def feeder(flux: float, cm2: float, neck: float) -> ex.Numeric:
    mass = flux / 397
    speed = 1000 * mass / 2550
    flow = speed * (2550 / 2380 - 1)
    return ex.Numeric(
        locals(),
        statement=r"""
        Aluminium at its melting point freezes on the floor of a mould. The flat front has an area
        of <<cm2>> cm², and <<flux>> kW/m² is conducted away from it. The solid is at rest, with a
        density of 2550 kg/m³, the liquid has 2380 kg/m³, and $\mathcal{L}$ = 397 kJ/kg. A reservoir
        keeps the mould full through a neck of <<neck>> cm².
        """,
        parts=[
            Part(
                "front",
                "The speed at which the front rises",
                speed,
                "mm/s",
                [
                    Mistake(
                        1000 * mass / 2380,
                        "liquid's density",
                        "Use the density of the phase at rest.",
                    )
                ],
            ),
            Part(
                "neck",
                "The mean speed of the liquid in the neck",
                flow * cm2 / neck,
                "mm/s",
                [
                    Mistake(
                        1000 * mass / 2380 * cm2 / neck,
                        "all that freezes",
                        "The neck supplies only the shrinkage. The rest was in the mould already.",
                    )
                ],
            ),
        ],
        hint="Find the mass that freezes, and compare its volumes before and after.",
        solution=r"""
        Each square metre freezes $q''/\mathcal{L}$ = <<mass>> kg/s. The solid is at rest, so the
        front rises at <<mass>>/2550 m/s, or <<speed>> mm/s. By the mass condition, the liquid moves
        towards the front at $(\rho_\mathrm{sol}/\rho_\mathrm{liq} - 1)$ times that, which is
        <<flow>> mm/s. The neck has 1/<<cm2 / neck>> of the front's area, so there the speed is
        <<flow * cm2 / neck>> mm/s.
        """,
    )


@ex.choice("density-jump.melting-wax", "Which way does the solid go?")
def melting_wax() -> ex.Choice:
    return ex.Choice(
        statement=r"""
        A plug of wax, free to slide in a tube, melts from the closed end at $x = 0$. The liquid
        fills $0 \le x < s(t)$, and has 0.9 times the density of the solid. What is the velocity of
        the solid?
        """,
        options=[
            Option(
                r"$+0.1\,ds/dt$",
                "The liquid needs more room than the solid that it came from.",
                right=True,
            ),
            Option(
                r"$-0.1\,ds/dt$",
                "That would suit a substance that shrinks as it melts, as ice does.",
            ),
            Option(
                r"$+ds/dt$", "If the solid kept pace with the front, none of it would be melting."
            ),
            Option(
                "Zero",
                "The closed end holds the liquid still, so it is the solid that must give way.",
            ),
        ],
        hint=r"$\rho\,(ds/dt - v)$ is the same on both sides. Which phase is at rest?",
        solution=r"""
        The liquid is at rest, so $\rho_\mathrm{liq}\,\dot s = \rho_\mathrm{sol}\,(\dot s - v)$, and
        $v = (1 - 0.9)\,\dot s$. The thermostat of a car's engine is opened by melting wax.
        """,
    )


@ex.numeric(
    "density-jump.wax-actuator",
    "A wax actuator under load",
    power=between(2, 9, 0.5),
    cm2=between(0.4, 1.2, 0.1),
    load=between(600, 2000, 50),
)
def wax_actuator(power: float, cm2: float, load: float) -> ex.Numeric:
    pressure = load / cm2 * 1e4
    swell = 1 / 780 - 1 / 900
    work = pressure * swell
    ex.require(15e6 <= pressure <= 30e6, "the work must count, and the capsule must hold")
    mass = power / (180e3 + work)
    speed = 1000 * mass * swell / (cm2 / 1e4)
    return ex.Numeric(
        locals(),
        statement=r"""
        Melting wax in a capsule drives out a piston of area <<cm2>> cm² against a steady load of
        <<load>> N. A net <<power>> W is conducted to the front. The densities are 900 kg/m³ (solid)
        and 780 kg/m³ (liquid), and the latent heat at atmospheric pressure is 180 kJ/kg. Take the
        densities and the melting point as constant, and include the work done against the load.
        Give four figures.
        """,
        parts=[
            Part(
                "speed",
                "The speed of the piston",
                speed,
                "mm/s",
                [
                    Mistake(
                        speed * (1 + work / 180e3) * 900 / 120,
                        "whole volume",
                        "Only the gain in volume moves the piston.",
                    ),
                    Mistake(
                        speed * (1 + work / 180e3),
                        "work left out",
                        "Some of the heat lifts the load, so a little less wax melts.",
                    ),
                ],
                rel=0.005,
            ),
            Part(
                "share", "The share of the heat that becomes work", 100 * work / (180e3 + work), "%"
            ),
        ],
        hint=r"Each kilogram that melts needs $\mathcal{L} + p\,\Delta w$, where $\Delta w$ is its gain in volume.",
        solution=r"""
        The wax is <<pressure / 1e6>> MPa above atmospheric pressure, and gains
        $\Delta w = 1/780 - 1/900$ = <<swell>> m³/kg. So each kilogram does <<work / 1000>> kJ of
        work, and needs <<180 + work / 1000>> kJ in all. The wax melts at <<1e6 * mass>> mg/s, and
        dividing its gain in volume by the piston's area gives <<speed>> mm/s. The work is
        <<100 * work / (180e3 + work)>> % of the heat: a strong actuator, but a poor engine.
        """,
    )


@ex.numeric(
    "density-jump.recoil",
    "The recoil of a vapour",
    flux=between(120, 400, 10),
    vapour=between(0.18, 0.26, 0.01),
)
def recoil(flux: float, vapour: float) -> ex.Numeric:
    mass = flux / 6.1
    swell = 1 / vapour - 1 / 6000
    ex.require(mass * swell < 260, "the vapour must be far slower than sound")
    return ex.Numeric(
        locals(),
        statement=r"""
        A laser boils the surface of a pool of steel. After conduction has taken its share,
        <<flux>> MW/m² is left to evaporate the metal, whose latent heat of boiling is 6.1 MJ/kg.
        The liquid is at rest, with a density of 6000 kg/m³, and the vapour leaves with a density of
        <<vapour>> kg/m³. Take all of that flux to become latent heat, and use the jump conditions
        $[\rho]\,\dot s = [\rho v]$ and $[\rho v]\,\dot s = [\rho v^2 + p]$, where $\dot s$ is the
        velocity of the surface, and brackets mean the value on one side less that on the other.
        """,
        parts=[
            Part("speed", "The speed of the vapour", mass * swell, "m/s"),
            Part(
                "pressure",
                "How far the liquid's pressure exceeds the vapour's",
                mass**2 * swell / 1000,
                "kPa",
                [
                    Mistake(
                        mass**2 * swell / 2000,
                        "kinetic energy for momentum",
                        r"The flux of momentum is $\rho v^2$, with no half.",
                    )
                ],
            ),
        ],
        hint="Energy gives the mass flux, mass gives the velocity, and momentum gives the pressure.",
        solution=r"""
        The mass flux is $\dot m''$ = <<flux>>/6.1 = <<mass>> kg/(m² s). The first condition says
        that $\rho\,(v - \dot s)$ has this value on both sides, with $v$ measured towards the vapour. So
        $v_\mathrm{vap} = \dot m''(1/\rho_\mathrm{vap} - 1/\rho_\mathrm{liq})$ = <<mass * swell>> m/s.
        The second is $[p] = -[\rho\,(v - \dot s)\,v] = -\dot m''[v]$, so the liquid's pressure is the
        higher by $\dot m''v_\mathrm{vap}$ = <<mass**2 * swell / 1000>> kPa. That would hold up
        <<100 * mass**2 * swell / (6000 * 9.81):2>> cm of liquid steel. This recoil is how a
        laser digs a hole in the pool that it melts.
        """,
    )


@ex.numeric(
    "density-jump.trapped-water",
    "Water trapped in a valve",
    frost=between(0.6, 3, 0.1),
    bore=between(20, 60, 2),
    wall=between(2, 5, 0.5),
)
def trapped_water(frost: float, bore: float, wall: float) -> ex.Numeric:
    swell = 1 / 917 - 1 / 1000
    pressure = frost * 334e3 / (273.15 * swell) / 1e6
    frozen = pressure / 2200 / (1000 * swell)
    stress = pressure * bore / (2 * wall)
    ex.require(bore >= 10 * wall and stress < 250, "the wall must be thin, and must hold")
    return ex.Numeric(
        locals(),
        statement=r"""
        Water at 0 °C and atmospheric pressure fills a closed steel valve, which then cools to
        −<<frost>> °C. Ice forms until the melting point has fallen to that temperature, following
        $dT_m/dp = T_m(1/\rho_\mathrm{liq} - 1/\rho_\mathrm{sol})/\mathcal{L}$. Use $T_m$ = 273.15 K,
        densities of 1000 and 917 kg/m³, and $\mathcal{L}$ = 334 kJ/kg. Take the valve as rigid, and
        let a rise $p$ compress its whole contents by the fraction $p$/(2200 MPa). Work to first
        order in that fraction.
        """,
        parts=[
            Part(
                "pressure",
                "The rise in pressure",
                pressure,
                "MPa",
                [
                    Mistake(
                        pressure * swell * 917,
                        "volume for its change",
                        "The slope depends on the difference between the two volumes of a kilogram.",
                    )
                ],
            ),
            Part(
                "frozen",
                "The share of the water's mass that freezes",
                100 * frozen,
                "%",
                [
                    Mistake(
                        pressure / 22,
                        "compression",
                        "That is the compression. How much ice causes it?",
                    )
                ],
                rel=0.025,
            ),
            Part(
                "stress",
                "The hoop stress $pD/(2b)$, for a bore $D$ = <<bore>> mm and a wall $b$ = <<wall>> mm",
                stress,
                "MPa",
            ),
        ],
        hint="The temperature fixes the pressure. Then the swelling must equal the compression.",
        solution=r"""
        The melting point falls by 1 K for each <<pressure / frost>> MPa, so the pressure rises by
        <<pressure>> MPa. That compresses the contents by <<pressure / 22>> %. Freezing the share $f_\mathrm{sol}$
        would swell them by $(1000/917 - 1)f_\mathrm{sol}$, and the two must cancel, so
        $f_\mathrm{sol}$ = <<100 * frozen>> %.
        The wall carries <<stress>> MPa, although most of the water is still liquid.
        """,
    )


@ex.derivation("density-jump.water-hammer", "Water hammer")
def water_hammer() -> ex.Derivation:
    rho_1, rho_2, U = sp.symbols("rho_1 rho_2 U")
    return ex.Derivation(
        statement=r"""
        Water of density $\rho_1$ flows along a rigid pipe at the velocity $U$, towards a valve that
        suddenly shuts. A front runs back up the pipe, and between it and the valve the water is at
        rest, squeezed to the density $\rho_2$. Find the rise in pressure across the front, from the
        jump conditions $[\rho]\,\dot s = [\rho v]$ and $[\rho v]\,\dot s = [\rho v^2 + p]$. Here $\dot s$
        is the front's velocity, and brackets mean the value on one side less that on the other.
        """,
        starter="""
        import sympy as sp

        rho_1, rho_2, U = sp.symbols("rho_1 rho_2 U")
        answer = ...
        """,
        sought="p_2 - p_1",
        expected=rho_1 * rho_2 * U**2 / (rho_2 - rho_1),
        mistakes=[
            (
                rho_1 * U**2,
                "That holds the front still. It moves, and sweeps up momentum as it goes.",
            ),
            (
                rho_1**2 * U**2 / (rho_2 - rho_1),
                r"The flux of momentum has a carried part, $\rho v^2$.",
            ),
        ],
        ranges={"rho_1": (0.5, 1), "rho_2": (1.2, 2)},
        hint=r"One side has $v = U$ and the other $v = 0$. Find $\dot s$ from the condition for mass.",
        solution=r"""
        Put the valve on the right. Mass gives $\dot s = -\rho_1 U/(\rho_2 - \rho_1)$, and momentum
        gives $-\rho_1 U\dot s = [p] - \rho_1 U^2$. So

        $$[p] = \frac{\rho_1\rho_2\,U^2}{\rho_2 - \rho_1} = \rho_2\,|\dot s|\,U.$$

        The front moves at about the speed of sound, 1500 m/s, so stopping a flow of 1 m/s raises
        1.5 MPa. The law is the one for a freezing front, and only the speed is different.
        """,
        code="""
        import sympy as sp

        rho_1, rho_2, U, speed, rise = sp.symbols("rho_1 rho_2 U speed rise")
        mass = sp.Eq((rho_2 - rho_1) * speed, -rho_1 * U)
        momentum = sp.Eq(-rho_1 * U * speed, rise - rho_1 * U**2)
        answer = sp.solve([mass, momentum], [speed, rise], dict=True)[0][rise]
        """,
    )


@ex.computing("density-jump.fast-boiling", "Boiling with every term")
def fast_boiling() -> ex.Computing:
    def reference(heat: float, latent: float, liquid: float, vapour: float) -> float:
        swell = 1 / vapour - 1 / liquid
        most = heat / latent
        return float(brentq(lambda m: m * latent + m**3 * swell**2 / 2 - heat, 0, 2 * most))

    return ex.Computing(
        statement=r"""
        A liquid evaporates into its vapour, which is at the ambient pressure, $p = 0$. The net flux
        $q''$ (`q`) reaches the surface. With $\Delta w = 1/\rho_\mathrm{vap} - 1/\rho_\mathrm{liq}$, the
        liquid's pressure is $(\dot m'')^2\Delta w$, and the energy condition is
        $q'' = \dot m''(h_{fg} + \bar p\,\Delta w)$, where $h_{fg}$ is the latent heat and $\bar p$ the
        mean of the two pressures. Write a function that returns the mass flux $\dot m''$, to one part in
        10⁶. All is in SI.
        """,
        name="mass_flux",
        starter="""
        from scipy.optimize import brentq


        def mass_flux(q, h_fg, rho_liq, rho_vap):
            return ...
        """,
        reference=reference,
        cases=[
            (1e6, 2.257e6, 958.0, 0.598),
            (3e8, 2.257e6, 958.0, 0.598),
            (5e8, 6.1e6, 6000.0, 0.22),
        ],
        hint=r"You will get a cubic in $\dot m''$. Its root lies between 0 and $q''/h_{fg}$.",
        solution=r"""
        The mean pressure is half the liquid's, so $q'' = \dot m''h_{fg} + (\dot m'')^3(\Delta w)^2/2$. The
        second term is $\dot m''v^2/2$, the kinetic energy that the vapour carries off. The right side
        rises steadily, so there is one root. For water it is 1 % below $q''/h_{fg}$ when the steam
        leaves at about 210 m/s.
        """,
        code="""
        from scipy.optimize import brentq


        def mass_flux(q, h_fg, rho_liq, rho_vap):
            swell = 1 / rho_vap - 1 / rho_liq

            def surplus(m):
                mean_pressure = m**2 * swell / 2
                return q - m * (h_fg + mean_pressure * swell)

            return brentq(surplus, 0, 2 * q / h_fg)
        """,
    )
