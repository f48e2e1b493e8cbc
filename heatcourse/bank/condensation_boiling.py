"""Exercises on condensation and boiling."""

import inspect
from math import pi, sqrt

import numpy as np
import sympy as sp

from heatcourse import exercises as ex
from heatcourse.exercises import Mistake, Option, Part, between, one_of
from heatcourse.exercises.fluid_tables import (
    SATURATED_WATER,
    STEAM,
    Boiling,
    Fluid,
    boiling,
    look_up,
)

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


def _nusselt(sat: Boiling, film: Fluid, drop: float, length: float) -> float:
    """Return a smooth film's mean h, but for its constant."""
    drive = _G * film.rho * (film.rho - sat.rho_v) * film.k**3
    return (drive * (sat.latent + 0.68 * film.cp * drop) / (film.mu * drop * length)) ** 0.25


def _wavy(sat: Boiling, film: Fluid, drop: float, height: float) -> tuple[float, ...]:
    """Return a wavy film's length scale, the known side of its equation, its Re and its mean h."""
    scale = (film.mu**2 / (_G * film.rho * (film.rho - sat.rho_v))) ** (1 / 3)
    re_per_h = 4 * height * drop / (film.mu * (sat.latent + 0.68 * film.cp * drop))
    known = re_per_h * film.k / scale
    re = ((known + 5.2) / 1.08) ** (1 / 1.22)
    return scale, known, re, re / re_per_h


def _capillary(sat: Boiling) -> float:
    return sqrt(sat.sigma / (_G * (sat.rho_l - sat.rho_v)))


def _per_cube(sat: Boiling, liquid: Fluid) -> float:
    """Return Rohsenow's flux for water on polished metal, over the cube of the superheat."""
    per_kelvin = liquid.cp / (0.013 * sat.latent * liquid.pr)
    return liquid.mu * sat.latent / _capillary(sat) * per_kelvin**3


def _critical(sat: Boiling) -> float:
    """Return a rod's critical flux."""
    return 0.131 * sat.latent * (sat.rho_v**2 * sat.sigma * _G * (sat.rho_l - sat.rho_v)) ** 0.25


def _paragraphs(*texts: str) -> str:
    return "\n\n".join(map(inspect.cleandoc, texts))


_CONDENSATE = r"""
    At <<kpa>> kPa the table of boiling water gives $T_\mathrm{sat}$ = <<sat.t>> °C, $\rho_v$ = <<sat.rho_v>> kg/m³
    and $h_{fg}$ = <<sat.latent / 1000>> kJ/kg, so $\Delta T$ = <<drop>> K. At the film temperature,
    <<sat.t - drop / 2:3>> °C, the liquid has $k$ = <<film.k>> W/(m K), $\rho_l$ = <<film.rho>> kg/m³, $c_p$ =
    <<film.cp>> J/(kg K) and $\mu$ = <<1000 * film.mu>> mPa s. So $h'_{fg} = h_{fg} + 0.68\,c_p\,\Delta T$ =
    <<latent / 1000>> kJ/kg.
    """
_AT_SATURATION = (
    "saturation temperature",
    "That takes the liquid's properties at saturation. Take them at the film temperature.",
)


@ex.numeric(
    "condensation-boiling.jacketed-vat",
    "The steam jacket of a vat",
    kpa=one_of(70, 150, 200, 300),
    wall=between(50, 110, 1),
    height=between(0.3, 1.2, 0.05),
    across=between(0.6, 1.6, 0.1),
)
def jacketed_vat(kpa: float, wall: float, height: float, across: float) -> ex.Numeric:
    sat = boiling(kpa)
    drop = sat.t - wall
    ex.require(15 < drop < 50, "the wall must be well below the steam")
    film = look_up(SATURATED_WATER, sat.t - drop / 2)
    latent, area = sat.latent + 0.68 * film.cp * drop, pi * across * height
    scale, known, re, h = _wavy(sat, film, drop, height)
    ex.require(100 < re < 1300, "the film must be clearly wavy")
    smooth = 0.943 * _nusselt(sat, film, drop, height)
    *_, re_hot, h_hot = _wavy(sat, look_up(SATURATED_WATER, sat.t), drop, height)
    steam = 3600 * h * area * drop / latent
    return ex.Numeric(
        locals(),
        statement="""
        A brewery's vat is an upright cylinder, <<across>> m in outside diameter. A jacket surrounds <<height>> m of
        its height, and holds still, saturated steam at an absolute pressure of <<kpa>> kPa. The steam condenses as
        a film on the vat's wall, whose outside is at <<wall>> °C. Allow for the cooling of the condensate.
        Take the properties from the book's tables.
        """,
        parts=[
            Part(
                "re",
                "The film's Reynolds number at the foot of the jacket",
                re,
                mistakes=[
                    Mistake(
                        re * smooth / h,
                        "wrong regime",
                        "That is for a smooth film. So far above 30, the film is wavy.",
                    ),
                    Mistake(re_hot, *_AT_SATURATION),
                ],
                rel=0.03,
            ),
            Part(
                "h",
                "The mean coefficient",
                h,
                "W/(m² K)",
                [
                    Mistake(
                        smooth,
                        "wrong regime",
                        "That is for a smooth film. Check the film's Reynolds number.",
                    ),
                    Mistake(h_hot, *_AT_SATURATION),
                ],
                rel=0.015,
            ),
            Part("steam", "The steam that condenses on the vat", steam, "kg/h", rel=0.03),
        ],
        hint="The film is far thinner than the vat's radius. Assume a regime for it, and check that afterwards.",
        solution=_paragraphs(
            _CONDENSATE,
            r"""
            The vat acts as a flat wall. A smooth film would have $\bar h$ = <<smooth:3>> W/(m² K), and
            $\mathrm{Re}_\delta$ = <<re * smooth / h:2>>. That is far above 30, so the film is wavy. Its correlation
            uses the length $\ell_\nu = [\mu^2/(g\rho_l\,\Delta\rho)]^{1/3}$ = <<scale>> m. Put
            $\bar h = \mathrm{Re}_\delta\,\mu h'_{fg}/(4L\,\Delta T)$ into it:

            $$1.08\,\mathrm{Re}_\delta^{1.22} - 5.2 = \frac{4kL\,\Delta T}{\mu h'_{fg}\,\ell_\nu} = <<known>>.$$

            So $\mathrm{Re}_\delta$ = <<re>>, which is below 1600, as it must be. Then
            $\bar h = (k/\ell_\nu) \times <<re>>/<<known>>$ = <<h>> W/(m² K). The wall has $A = \pi DL$ =
            <<area>> m², and condenses $\bar hA\,\Delta T/h'_{fg}$ = <<steam / 3600>> kg/s, or <<steam>> kg/h.
            The derived 3/8, in the place of Rohsenow's 0.68, is marked right too.
            """,
        ),
    )


@ex.numeric(
    "condensation-boiling.vacuum-still",
    "Fresh water for a ship",
    kpa=one_of(20, 30, 50),
    wall=between(28, 58, 1),
    mm=between(12, 32, 1),
    output=between(40, 160, 5),
)
def vacuum_still(kpa: float, wall: float, mm: float, output: float) -> ex.Numeric:
    sat, diameter = boiling(kpa), mm / 1000
    drop = sat.t - wall
    ex.require(12 < drop < 42, "the wall must be well below the steam")
    film = look_up(SATURATED_WATER, sat.t - drop / 2)
    latent = sat.latent + 0.68 * film.cp * drop
    root = _nusselt(sat, film, drop, diameter)
    h, heat = 0.729 * root, output / 3600 * latent
    length = heat / (h * pi * diameter * drop)
    return ex.Numeric(
        locals(),
        statement="""
        A ship makes <<output>> kg of fresh water an hour by boiling seawater under a vacuum. The pure, saturated
        vapour is at an absolute pressure of <<kpa>> kPa. It condenses as a film on level tubes, <<mm>> mm in
        outside diameter, whose outsides are at <<wall>> °C. The tubes lie side by side, so that none drips on
        another. Allow for the cooling of the condensate. Take the properties from the book's tables.
        """,
        parts=[
            Part(
                "h",
                "The mean coefficient",
                h,
                "W/(m² K)",
                [
                    Mistake(
                        0.729 * _nusselt(sat, look_up(SATURATED_WATER, sat.t), drop, diameter),
                        *_AT_SATURATION,
                    ),
                    Mistake(
                        0.943 * root,
                        "the wall's constant",
                        "That constant is for a vertical wall. These tubes are level.",
                    ),
                ],
            ),
            Part(
                "length",
                "The total length of tube needed",
                length,
                "m",
                [
                    Mistake(
                        length * pi,
                        "frontal area",
                        r"The mean $h$ acts on the whole surface, which is $\pi D$ for each metre.",
                    )
                ],
                rel=0.02,
            ),
        ],
        hint="The pressure fixes the vapour's temperature. The liquid's properties belong to another temperature.",
        solution=_paragraphs(
            _CONDENSATE,
            r"""
            For a level tube, with $D$ = <<diameter>> m and $\Delta\rho$ = <<film.rho - sat.rho_v>> kg/m³,

            $$\bar h = 0.729\left[\frac{g\,\rho_l\,\Delta\rho\,k^3\,h'_{fg}}{\mu\,\Delta T\,D}\right]^{1/4}.$$

            The bracket is <<root**4>> in SI units, so $\bar h$ = <<h>> W/(m² K). The tubes must take
            $q = \dot m h'_{fg} = <<output / 3600>> \times <<latent / 1000>>$ = <<heat / 1000>> kW. Each metre takes
            $\bar h\,\pi D\,\Delta T$ = <<heat / length / 1000>> kW, so they must be <<length>> m long in all.
            The derived constants, 0.728 for 0.729 and 3/8 for 0.68, are marked right too.
            """,
        ),
    )


@ex.numeric(
    "condensation-boiling.rod-in-a-bath",
    "A hot rod in boiling water",
    mm=between(6, 20, 1),
    surface=one_of(*between(109, 117, 1), *between(340, 580, 30)),
    emissivity=between(0.1, 0.3, 0.05),
)
def rod_in_a_bath(mm: float, surface: float, emissivity: float) -> ex.Numeric:
    sat, diameter = boiling(101.3), mm / 1000
    rise, middle = surface - sat.t, (surface + sat.t) / 2
    liquid, capillary, critical = look_up(SATURATED_WATER, sat.t), _capillary(sat), _critical(sat)
    nucleate = _per_cube(sat, liquid) * rise**3
    h_r = emissivity * 5.67e-8 * ((surface + 273.15) ** 4 - (sat.t + 273.15) ** 4) / rise

    def blanketed(vapour: Fluid) -> tuple[float, float]:
        drive = _G * vapour.rho * (sat.rho_l - vapour.rho) * vapour.k**3
        drive *= sat.latent + 0.8 * vapour.cp * rise
        total = conduction = 0.62 * (drive / (vapour.mu * rise * diameter)) ** 0.25
        for _ in range(8):
            total = h_r + conduction * (conduction / total) ** (1 / 3)
        return conduction, total

    steam = look_up(STEAM, middle)
    h_c, h = blanketed(steam)
    if nucleate < critical:
        regime = h, "That is film boiling, which needs a superheat of more than 100 K."
        reference = (
            _per_cube(sat, look_up(SATURATED_WATER, middle)) * rise**2,
            "Nucleate boiling takes the liquid's properties at saturation, and not at the film temperature.",
        )
        h, margin = nucleate / rise, 0.02
        group = liquid.cp * rise / (0.013 * sat.latent * liquid.pr)
        method = r"""
        That suggests nucleate boiling. The saturated liquid has $c_p$ = <<liquid.cp>> J/(kg K), $\mu$ =
        <<1000 * liquid.mu>> mPa s, Pr = <<liquid.pr>> and $\sigma$ = <<1000 * sat.sigma>> mN/m, so
        $\ell = \sqrt{\sigma/(g\,\Delta\rho)}$ = <<1000 * capillary>> mm. Water on polished metal has $C_{sf}$ =
        0.013 and $n$ = 1, and Rohsenow's formula is

        $$q'' = \frac{\mu h_{fg}}{\ell}\left(\frac{c_p\,\Delta T}{C_{sf}\,h_{fg}\,\mathrm{Pr}}\right)^3.$$

        That is
        $<<liquid.mu * sat.latent / capillary / 1000>> \times <<group>>^3$ =
        <<nucleate / 1000>> kW/m². It is below the critical flux, <<critical / 1000:3>> kW/m², so the regime is
        right. Radiation is negligible, and $h = q''/\Delta T$ = <<h>> W/(m² K). A real surface may differ from this
        by a factor of two.
        """
    else:
        regime = nucleate / rise, "That is nucleate boiling, far beyond the critical flux."
        reference = (
            blanketed(look_up(STEAM, 100))[1],
            "That takes the vapour's properties at saturation. Take them at the film temperature.",
        )
        margin = 0.03
        method = r"""
        That is well past the Leidenfrost point, so this is film boiling. At the film temperature, <<middle:3>> °C,
        the table of steam gives $k_v$ = <<steam.k>> W/(m K), $\rho_v$ = <<steam.rho>> kg/m³, $c_{p,v}$ =
        <<steam.cp>> J/(kg K) and $\mu_v = \rho_v\nu$ = <<steam.mu>> Pa s. With
        $h'_{fg} = h_{fg} + 0.8\,c_{p,v}\,\Delta T$ = <<(sat.latent + 0.8 * steam.cp * rise) / 1000>> kJ/kg,
        Bromley's formula is

        $$h_c = 0.62\left[\frac{g\,\rho_v\,\Delta\rho\,k_v^3\,h'_{fg}}{\mu_v\,\Delta T\,D}\right]^{1/4}.$$

        The bracket is <<(h_c / 0.62) ** 4>> in SI units, so $h_c$ = <<h_c>> W/(m² K). In kelvin, radiation has
        $h_r = 5.67\times10^{-8}\,\varepsilon\,(T_s^4 - T_\mathrm{sat}^4)/\Delta T$ = <<h_r:3>> W/(m² K). Solving
        $h^{4/3} = h_c^{4/3} + h_r h^{1/3}$ by trial gives $h$ = <<h>> W/(m² K). Radiation is so weak here that the
        plain sum $h_c + h_r$ is marked right too.
        """
    loss = h * pi * diameter * rise / 1000
    return ex.Numeric(
        locals(),
        statement="""
        A long rod of polished stainless steel, <<mm>> mm in diameter, lies level in a large, still bath of water
        that is boiling at one atmosphere. At one moment its surface is at <<surface>> °C. Its emissivity is
        <<emissivity>>. Take the properties from the book's tables.
        """,
        parts=[
            Part(
                "h",
                "The coefficient at that moment, including any radiation",
                h,
                "W/(m² K)",
                [
                    Mistake(regime[0], "wrong regime", regime[1]),
                    Mistake(reference[0], "wrong reference temperature", reference[1]),
                ],
                rel=margin,
            ),
            Part("loss", "The heat that each metre loses", loss, "kW/m", rel=margin),
        ],
        hint="Find the superheat, and place it on the boiling curve before you choose a formula.",
        solution=_paragraphs(
            r"""
            At one atmosphere the table of boiling water gives $T_\mathrm{sat}$ = <<sat.t>> °C, $\rho_l$ =
            <<sat.rho_l>> kg/m³ and $h_{fg}$ = <<sat.latent / 1000>> kJ/kg. The superheat is $\Delta T$ = <<rise>>
            K.
            """,
            method,
            r"""
            Each metre loses $h\pi D\,\Delta T$ = <<h>> × π × <<diameter>> × <<rise>> W, or
            <<loss>> kW.
            """,
        ),
    )


@ex.numeric(
    "condensation-boiling.electric-boiler",
    "The element of an electric boiler",
    kpa=one_of(500, 700, 1000, 1500),
    mm=between(8, 16, 1),
    length=between(0.2, 1, 0.05),
    kilowatts=between(3, 18, 0.5),
)
def electric_boiler(kpa: float, mm: float, length: float, kilowatts: float) -> ex.Numeric:
    sat, open_pan, area = boiling(kpa), boiling(101.3), pi * mm / 1000 * length
    liquid, flux = look_up(SATURATED_WATER, sat.t), 1000 * kilowatts / area
    ex.require(1.5e5 < flux < 1e6, "the boiling must be clearly nucleate")
    capillary, critical = _capillary(sat), _critical(sat)
    rise = (flux / _per_cube(sat, liquid)) ** (1 / 3)
    at_one_atmosphere = (
        "properties at 100 °C",
        "That uses the properties at one atmosphere. Take them at saturation at the boiler's pressure.",
    )
    return ex.Numeric(
        locals(),
        statement="""
        A laundry has a steam boiler that works at an absolute pressure of <<kpa>> kPa. Its element is a
        level rod of polished stainless steel, <<mm>> mm in diameter and <<length>> m long, which gives
        <<kilowatts>> kW to a large pool of saturated water. The element was under water when it was switched on.
        Take the properties from the book's tables.
        """,
        parts=[
            Part(
                "superheat",
                "How much hotter than the water the element's surface is",
                rise,
                "K",
                [
                    Mistake(
                        (flux / _per_cube(open_pan, look_up(SATURATED_WATER, 100))) ** (1 / 3),
                        *at_one_atmosphere,
                    )
                ],
                rel=0.015,
                temperature=False,
            ),
            Part("surface", "The temperature of that surface", sat.t + rise, "°C"),
            Part(
                "power",
                "The power at which the element would burn out",
                critical * area / 1000,
                "kW",
                [Mistake(_critical(open_pan) * area / 1000, *at_one_atmosphere)],
                rel=0.145,
            ),
        ],
        hint="Compare the element's flux with the greatest that this pool can take. That tells you the regime.",
        solution=r"""
        At <<kpa>> kPa the table of boiling water gives $T_\mathrm{sat}$ = <<sat.t>> °C, $\rho_l$ = <<sat.rho_l>>
        kg/m³, $\rho_v$ = <<sat.rho_v>> kg/m³, $h_{fg}$ = <<sat.latent / 1000>> kJ/kg and $\sigma$ = <<sat.sigma>>
        N/m. At that temperature the liquid has $c_p$ = <<liquid.cp>> J/(kg K), $\mu$ = <<1000 * liquid.mu>> mPa s
        and Pr = <<liquid.pr>>.

        **The regime.** The area is $\pi DL$ = <<area>> m², so $q''$ = <<flux / 1000>> kW/m². A rod's critical flux
        is

        $$q''_{\max} = 0.131\,h_{fg}\,(\rho_v^2\,\sigma g\,\Delta\rho)^{1/4},$$

        which is <<critical / 1000>> kW/m², and would take <<critical * area / 1000>> kW. The element is well below
        that and started wet, so the boiling is nucleate. A flat heater's constant, 0.149, gives
        <<0.149 / 0.131 * critical * area / 1000:3>> kW, and is marked right too.

        **The superheat.** With $\ell = \sqrt{\sigma/(g\,\Delta\rho)}$ = <<1000 * capillary>> mm, and $C_{sf}$ =
        0.013 for water on polished metal, Rohsenow's formula gives

        $$\Delta T = \frac{C_{sf}\,h_{fg}\,\mathrm{Pr}}{c_p}\left(\frac{q''\ell}{\mu h_{fg}}\right)^{1/3}.$$

        That is
        $<<0.013 * sat.latent * liquid.pr / liquid.cp>> \times <<flux * capillary / (liquid.mu * sat.latent)>>^{1/3}$ =
        <<rise>> K, so the surface is at <<sat.t + rise>> °C.
        """,
    )
