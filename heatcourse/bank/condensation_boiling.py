"""Exercises on condensation and boiling."""

from math import pi, sqrt

import numpy as np
import sympy as sp

from heatcourse import exercises as ex
from heatcourse.exercises import Mistake, Option, Part, between, one_of

_G = 9.81


@ex.numeric(
    "condensation-boiling.weigh-the-drips",
    "Weighing the drips",
    height=between(0.3, 0.9, 0.05),
    width=between(0.2, 0.6, 0.05),
    drop=between(6, 14, 1),
    scatter=between(0.8, 1, 0.02),
)
def weigh_the_drips(height: float, width: float, drop: float, scatter: float) -> ex.Numeric:
    # The reading is near what a wavy film of steam would give.
    grams = round(scatter * 7650 * (10 / (height * drop)) ** 0.18 * height * width * drop / 38)
    rate = grams / 60e3
    heat = rate * 2257e3
    h = heat / (height * width * drop)
    re = 4 * rate / (width * 3e-4)
    return ex.Numeric(
        locals(),
        statement=r"""
        One face of a cooled vertical panel, <<height>> m high and <<width>> m wide, is exposed to
        saturated steam at 100 °C. The face is at <<100 - drop>> °C, and a gutter at its foot collects <<grams>> g
        of water a minute. Take $h_{fg}$ = 2257 kJ/kg and $\mu = 3.0\times10^{-4}$ Pa s, and neglect the cooling of
        the condensate.
        """,
        parts=[
            Part("heat", "The heat rate into the panel", heat / 1000, "kW"),
            Part("h", "The mean heat transfer coefficient", h, "W/(m² K)"),
            Part(
                "re",
                r"The film's Reynolds number at the foot, $4\dot m'/\mu$, where $\dot m'$ is the "
                "mass flow for each metre of width",
                re,
                "",
                [
                    Mistake(
                        re * width,
                        "flow not per width",
                        "That uses the whole flow. Divide it by the panel's width.",
                    )
                ],
            ),
        ],
        hint="Every kilogram in the gutter has left its latent heat in the panel.",
        solution=r"""
        The flow is <<1000 * rate>> g/s, so the panel takes in $\dot m\,h_{fg}$ = <<heat / 1000>> kW. Dividing by
        the area, <<height * width>> m², and by <<drop>> K gives $\bar h$ = <<h>> W/(m² K). Each metre of width
        carries <<rate / width>> kg/s, so $\mathrm{Re}_\delta$ = <<re>>. That is well above 30, and you would see
        ripples on the panel.
        """,
    )


@ex.numeric(
    "condensation-boiling.kettle",
    "The base of a kettle",
    kilowatts=between(1.8, 3, 0.1),
    mm=between(90, 140, 5),
    c_sf=between(0.008, 0.014, 0.001),
)
def kettle(kilowatts: float, mm: float, c_sf: float) -> ex.Numeric:
    area = pi * (mm / 2000) ** 2
    flux = 1000 * kilowatts / area
    length = sqrt(0.0589 / (_G * 957.4))
    re = flux * length / (2.82e-4 * 2257e3)
    superheat = c_sf * 1.75 * 2257e3 / 4216 * re ** (1 / 3)
    critical = 0.149 * 2257e3 * (0.6**2 * 0.0589 * _G * 957.4) ** 0.25
    return ex.Numeric(
        locals(),
        statement=r"""
        A kettle delivers <<kilowatts>> kW through a flat disc <<mm>> mm in diameter to water boiling at 100 °C.
        With $\ell = \sqrt{\sigma/(g\,\Delta\rho)}$ and $C_{sf}$ = <<c_sf>>, the superheat $\Delta T$ and the critical
        flux follow from

        $$\frac{q''\ell}{\mu h_{fg}} = \left(\frac{c_p\,\Delta T}{C_{sf}\,h_{fg}\,\mathrm{Pr}}\right)^3,
        \qquad q''_{\max} = 0.149\,h_{fg}\,(\rho_v^2\,\sigma g\,\Delta\rho)^{1/4}.$$

        The liquid has $\rho_l$ = 958 kg/m³, $\mu = 2.82\times10^{-4}$ Pa s, $c_p$ = 4216 J/(kg K), Pr = 1.75 and
        the surface tension $\sigma$ = 0.0589 N/m. Take $\rho_v$ = 0.60 kg/m³, $\Delta\rho = \rho_l - \rho_v$,
        $h_{fg}$ = 2257 kJ/kg and $g$ = 9.81 m/s².
        """,
        parts=[
            Part(
                "superheat",
                "The superheat of the disc",
                superheat,
                "K",
                [
                    Mistake(
                        superheat + 100,
                        "temperature for superheat",
                        "That is the disc's temperature in °C. The superheat is its excess over 100 °C.",
                    )
                ],
                temperature=False,
            ),
            Part(
                "power",
                "The power at which this disc would reach the critical flux",
                critical * area / 1000,
                "kW",
                [
                    Mistake(
                        4 * critical * area / 1000,
                        "diameter for radius",
                        r"The disc's area is $\pi D^2/4$.",
                    )
                ],
            ),
        ],
        hint="Find the flux first, and then take the cube root of the left side.",
        solution=r"""
        The disc's area is <<area>> m², so $q''$ = <<flux / 1000>> kW/m². With $\ell$ = <<1000 * length>> mm, the
        left side is <<re>>. Its cube root, times $C_{sf}h_{fg}\mathrm{Pr}/c_p$, is $\Delta T$ = <<superheat>> K.
        The critical flux is <<critical / 1e6>> MW/m², which would take <<critical * area / 1000>> kW. The kettle
        works at <<100 * flux / critical:2>> % of that, so it is safely in nucleate boiling.
        """,
    )


@ex.choice("condensation-boiling.steam-heated-coil", "Turning up a steam coil")
def steam_heated_coil() -> ex.Choice:
    return ex.Choice(
        statement="""
        A solvent is boiled by a copper coil. Steam condenses inside the coil, and holds its wall at the steam's own
        temperature. The solvent is boiling at its critical flux. Hoping for more output, the operator makes the
        steam 15 K hotter. What happens?
        """,
        options=[
            Option(
                "The wall gets 15 K hotter, and less solvent boils.",
                "The temperature is imposed, so the coil moves on to the falling part of the boiling curve.",
                right=True,
            ),
            Option(
                "The wall gets 15 K hotter, and much more solvent boils.",
                "The flux grows as the cube of the superheat only below the critical flux.",
            ),
            Option(
                "The wall jumps by hundreds of kelvin, and may melt.",
                "That happens when the power is imposed. This wall cannot get hotter than the steam.",
            ),
            Option(
                "The wall gets 15 K hotter, and just as much solvent boils.",
                "The critical flux is a peak, and not a plateau. Beyond it, dry patches spread.",
            ),
        ],
        hint="Which axis of the boiling curve does the operator control?",
        solution="""
        Steam fixes the superheat, and the boiling curve then gives the flux. Just beyond the peak lies transition
        boiling, where vapour covers more of the wall as it gets hotter, and the flux falls. The cure is to turn
        the steam down.
        """,
    )


@ex.numeric(
    "condensation-boiling.ammonia-condenser",
    "The condenser of an ice rink",
    kilowatts=between(150, 400, 10),
    mm=between(16, 32, 1),
    drop=between(2, 6, 0.5),
    rows=between(4, 12, 1),
)
def ammonia_condenser(kilowatts: float, mm: float, drop: float, rows: float) -> ex.Numeric:
    latent = 1123e3 + 0.68 * 4850 * drop
    single = 0.729 * (_G * 591 * 580.6 * 0.45**3 * latent / (1.18e-4 * drop * mm / 1000)) ** 0.25
    column = single / rows**0.25
    length = 1e6 * kilowatts / (column * drop * pi * mm)
    return ex.Numeric(
        locals(),
        statement=r"""
        The refrigerator of an ice rink rejects <<kilowatts>> kW by condensing saturated ammonia at 35 °C on level
        tubes <<mm>> mm in diameter, whose outsides are at <<35 - drop>> °C. For one tube,

        $$\bar h = 0.729\left[\frac{g\rho_l(\rho_l - \rho_v)k^3h'_{fg}}{\mu\,\Delta T\,D}\right]^{1/4},
        \qquad h'_{fg} = h_{fg} + 0.68\,c_p\,\Delta T.$$

        The tubes are stacked in columns of $N$ = <<rows>>, and the mean coefficient of a column is that of one tube of
        diameter $ND$. The liquid has $\rho_l$ = 591 kg/m³, $k$ = 0.45 W/(m K), $\mu = 1.18\times10^{-4}$ Pa s and
        $c_p$ = 4850 J/(kg K). Take $\rho_v$ = 10.4 kg/m³, $h_{fg}$ = 1123 kJ/kg and $g$ = 9.81 m/s².
        """,
        parts=[
            Part(
                "single",
                "The coefficient on a tube of the top row",
                single,
                "W/(m² K)",
                [
                    Mistake(
                        single / 1000**0.25,
                        "unit inside the root",
                        "Inside the bracket, the latent heat must be in J/kg and the diameter in m.",
                    )
                ],
            ),
            Part(
                "length",
                "The total length of tube needed",
                length,
                "m",
                [
                    Mistake(
                        length / rows**0.25,
                        "dripping left out",
                        "That treats every tube as a top one. The lower ones carry thicker films.",
                    )
                ],
            ),
        ],
        hint="The diameter $ND$ belongs in the coefficient only. The area is still that of the real tubes.",
        solution=r"""
        With $\Delta T$ = <<drop>> K, $h'_{fg}$ = <<latent / 1000>> kJ/kg, and a top tube has $\bar h$ = <<single>>
        W/(m² K). A column has $N^{-1/4}$ times that, <<column>> W/(m² K). Each metre of tube then takes
        $\bar h\,\pi D\,\Delta T$ = <<1000 * kilowatts / length>> W, so the condenser needs <<length>> m.
        """,
    )


@ex.numeric(
    "condensation-boiling.nitrogen-dip",
    "A dip in liquid nitrogen",
    mm=between(8, 30, 1),
    metal=one_of(("copper", 3.44), ("aluminium", 2.44), ("brass", 3.24), ("steel", 3.41)),
)
def nitrogen_dip(mm: float, metal: tuple[str, float]) -> ex.Numeric:
    name, capacity = metal
    latent = 199e3 + 0.8 * 1044 * 216
    h = 0.67 * (_G * 1.85 * 804.15 * 0.0171**3 * latent / (1.2e-5 * 216 * mm / 1000)) ** 0.25
    rate = 6 * h * 216 / (capacity * 1e3 * mm)
    return ex.Numeric(
        locals(),
        statement=r"""
        A ball of <<name>>, <<mm>> mm in diameter and at 293 K, is dropped into liquid nitrogen at 77 K to shrink it
        for a tight fit. It has $\rho c$ = <<capacity>> MJ/(m³ K), and its temperature stays uniform. A film of vapour
        covers it at once, with

        $$h = 0.67\left[\frac{g\rho_v(\rho_l - \rho_v)k_v^3\,(h_{fg} + 0.8\,c_{p,v}\,\Delta T)}
        {\mu_v\,\Delta T\,D}\right]^{1/4}.$$

        In the film, $\rho_v$ = 1.85 kg/m³, $k_v$ = 0.0171 W/(m K), $\mu_v = 1.2\times10^{-5}$ Pa s and $c_{p,v}$ =
        1044 J/(kg K). Take $\rho_l$ = 806 kg/m³, $h_{fg}$ = 199 kJ/kg and $g$ = 9.81 m/s², and neglect radiation.
        """,
        parts=[
            Part(
                "h",
                "The coefficient at the start",
                h,
                "W/(m² K)",
                [
                    Mistake(
                        h * (199e3 / latent) ** 0.25,
                        "sensible heat left out",
                        "Warming the vapour takes nearly as much heat here as making it does.",
                    )
                ],
            ),
            Part(
                "film",
                "The thickness of still vapour that would conduct the same flux",
                0.0171 / h * 1e6,
                "µm",
            ),
            Part(
                "rate",
                "How fast the ball's temperature falls at the start, as a positive number",
                rate,
                "K/s",
                [
                    Mistake(
                        rate / 2,
                        "diameter for radius",
                        "A sphere's volume over its area is $R/3$, which is $D/6$.",
                    )
                ],
            ),
        ],
        hint="Once you have $h$, the ball is a lumped body, with a volume over area of $D/6$.",
        solution=r"""
        The superheat is 216 K, so each kilogram of vapour takes <<latent / 1000>> kJ, and $h$ = <<h>> W/(m² K).
        That is the conductance of $k_v/h$ = <<0.0171 / h * 1e6>> µm of vapour. The ball cools at
        $6h\,\Delta T/(\rho cD)$ = <<rate>> K/s. This is slow, for so cold a bath. The cooling speeds up near the end,
        with a burst of bubbles, when the film collapses and the liquid touches the metal.
        """,
    )


@ex.derivation("condensation-boiling.uniform-flux", "A film under a uniform flux")
def uniform_flux() -> ex.Derivation:
    q, x, k, mu, rho, g, h_fg = sp.symbols("q x k mu rho g h_fg", positive=True)
    cube = mu * q * x / (rho**2 * g * h_fg)
    return ex.Derivation(
        statement=r"""
        Thermoelectric coolers draw a uniform flux $q''$ (typed as `q`) from a vertical plate in a pure,
        saturated vapour. The condensate forms a smooth laminar film, which at a thickness $\delta$ carries
        $\rho^2 g\,\delta^3/(3\mu)$ for each metre of width. Heat crosses it by conduction, with the
        conductivity $k$, and each kilogram gives up $h_{fg}$. Find $T_\mathrm{sat} - T_s$ at a distance $x$
        below the top.
        """,
        starter="""
        import sympy as sp

        q, x, k, mu, rho, g, h_fg = sp.symbols("q x k mu rho g h_fg", positive=True)
        answer = ...
        """,
        sought=r"T_\mathrm{sat} - T_s",
        notation={"q": "q''", "h_fg": "h_{fg}"},
        expected=q / k * sp.cbrt(3 * cube),
        mistakes=[
            (sp.cbrt(3 * cube), "That is the film's thickness. Now conduct the flux across it."),
            (
                q / k * sp.cbrt(4 * cube),
                "That uses the thickness for a uniform wall temperature. Here the flow grows in proportion to x.",
            ),
        ],
        hint="You know how much has condensed above $x$ without solving any differential equation.",
        solution=r"""
        The flow at $x$ is all that has condensed above it, $q''x/h_{fg}$. Equating that to the flow that the film
        carries gives $\delta$, and conduction across it needs

        $$T_\mathrm{sat} - T_s = \frac{q''\delta}{k}
        = \frac{q''}{k}\left(\frac{3\mu q''x}{\rho^2 g\,h_{fg}}\right)^{1/3}.$$

        The film grows as $x^{1/3}$ and not as $x^{1/4}$, because condensation no longer slackens as it thickens.
        """,
        code="""
        import sympy as sp

        q, x, k, mu, rho, g, h_fg = sp.symbols("q x k mu rho g h_fg", positive=True)
        delta = sp.Symbol("delta", positive=True)
        [cube] = sp.solve(rho**2 * g * delta**3 / (3 * mu) - q * x / h_fg, delta**3)
        answer = q * sp.cbrt(cube) / k
        """,
    )


@ex.computing("condensation-boiling.condenser-tube", "When the wall's temperature is unknown")
def condenser_tube() -> ex.Computing:
    def reference(difference: float, diameter: float, resistance: float) -> float:
        # With z⁴ the drop across the film, the balance is z⁴ + R b z³ = difference.
        b = pi * diameter * 7000 / diameter**0.25
        z = np.roots([1, resistance * b, 0, 0, -difference]).real.max()
        return float(b * z**3)

    return ex.Computing(
        statement=r"""
        In a power station's condenser, steam condenses on a level tube of diameter `D` with
        $\bar h = 7000\,(D\,\Delta T)^{-1/4}$ in SI units, where $\Delta T$ is the drop across the film alone. From the
        outside of the tube to the cooling water within, one metre of tube has the thermal resistance `R`, in m K/W.
        The steam is `difference` kelvin hotter than the water. Write a function that returns the heat rate for each
        metre of tube, in W/m, to 0.1 %.
        """,
        name="heat_per_metre",
        starter="""
        import numpy as np
        from scipy.optimize import brentq


        def heat_per_metre(difference, D, R):
            return ...
        """,
        reference=reference,
        cases=[
            (12.0, 0.025, 0.003),
            (8.0, 0.019, 0.0008),
            (20.0, 0.032, 0.01),
            (3.0, 0.025, 0.0002),
            (2.0, 0.025, 0.002),
        ],
        rel=1e-3,
        hint=r"The same heat crosses the film and the rest. Look for the $\Delta T$ that makes it so.",
        solution=r"""
        The film passes $q' = \bar h\,\pi D\,\Delta T$, and the rest of the path then needs a drop of $q'R$. The two
        drops must add up to the whole difference. Their sum rises steadily with $\Delta T$, so there is one root,
        between zero and the whole difference. Writing $q'$ with $\Delta T^{3/4}$ avoids dividing by zero at the
        lower end.
        """,
        code="""
        import numpy as np
        from scipy.optimize import brentq


        def heat_per_metre(difference, D, R):
            def film(drop):
                return 7000 * np.pi * (D * drop) ** 0.75

            drop = brentq(lambda d: d + R * film(d) - difference, 0, difference)
            return film(drop)
        """,
    )
