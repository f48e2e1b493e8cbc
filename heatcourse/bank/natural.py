"""Exercises on natural convection."""

import math
from collections.abc import Callable

import sympy as sp

from heatcourse import exercises as ex
from heatcourse.exercises import Mistake, Option, Part, between, one_of
from heatcourse.exercises.fluid_tables import AIR, WATER, Table, look_up

GRAVITY = 9.81


@ex.numeric(
    "natural.cold-window",
    "The draught from a cold window",
    height=between(0.4, 0.8, 0.05),
    room=between(18, 24, 1),
    glass=between(4, 13, 1),
)
def cold_window(height: float, room: float, glass: float) -> ex.Numeric:
    film, difference = (room + glass) / 2, room - glass
    beta = 1 / (film + 273.15)
    drive = GRAVITY * beta * difference
    ra = drive * height**3 / (1.47e-5 * 2.07e-5)
    ex.require(ra < 1e9, "the layer must be laminar")
    speed = 0.556 * math.sqrt(drive * height)
    h = 0.515 * ra**0.25 * 0.0255 / height
    slip = 1 / (beta * film)
    celsius = ("°C in β", r"In $\beta = 1/T_f$, the temperature must be in kelvin.")
    return ex.Numeric(
        locals(),
        statement=r"""
        People who sit by a closed window complain of a draught. Its pane is <<height>> m tall and at
        <<glass>> °C, and the room's air is still and at <<room>> °C. The air is an ideal gas, with
        $\nu = 1.47\times10^{-5}$ m²/s, $\alpha = 2.07\times10^{-5}$ m²/s and $k$ = 0.0255 W/(m K). Take
        $\beta$ at the film temperature, and $g$ = 9.81 m/s². A laminar layer in air has
        $\overline{\mathrm{Nu}}_L = 0.515\,\mathrm{Ra}_L^{1/4}$, and its greatest speed, a distance $x$ from
        where it starts, is $0.556\sqrt{g\beta\,\Delta T\,x}$.
        """,
        parts=[
            Part(
                "ra",
                "The Rayleigh number of the pane",
                ra,
                mistakes=[
                    Mistake(ra * slip, *celsius),
                    Mistake(
                        ra * 2.07 / 1.47,
                        "Gr for Ra",
                        r"That is Gr. Ra has $\nu\alpha$ under the line.",
                    ),
                ],
            ),
            Part(
                "speed",
                "The greatest speed of the draught",
                speed,
                "m/s",
                [Mistake(speed * slip**0.5, *celsius)],
            ),
            Part(
                "flux",
                "The mean flux that convection brings to the pane",
                h * difference,
                "W/m²",
                [Mistake(h * difference * slip**0.25, *celsius)],
            ),
        ],
        hint="A cold plate is a hot one upside down. The layer starts at the top, and is fastest at the sill.",
        solution=r"""
        The film is at <<film + 273.15:5>> K, so $\beta$ = <<beta>> /K. With $\Delta T$ = <<difference>> K,
        $\mathrm{Ra} = g\beta\,\Delta T L^3/(\nu\alpha)$ = <<ra>>, which is below $10^9$ and so laminar. The
        chilled air falls, and reaches <<speed>> m/s at the sill, where $x = L$. The mean Nu is
        <<0.515 * ra**0.25>>, so $h$ = <<h>> W/(m² K) and the flux is <<h * difference>> W/m². The window need
        not leak to make a draught, and that is why radiators are put under windows.
        """,
    )


@ex.choice("natural.flat-roof", "An air gap in summer and winter")
def flat_roof() -> ex.Choice:
    return ex.Choice(
        statement=r"""
        A flat roof contains a wide, level, sealed layer of air, 50 mm deep. On a summer's day its top is 10 K
        warmer than its bottom, and on a winter's night it is 10 K colder. In both cases Ra, on the depth, is
        about $10^5$. Leave radiation aside. How does the heat that crosses the air compare in the two cases?
        """,
        options=[
            Option(
                "Several times more crosses in winter.",
                "Only in winter is the light air underneath, so only then does the layer overturn.",
                right=True,
            ),
            Option(
                "Several times more crosses in summer.",
                "In summer the warm, light air is already on top, and has no reason to move.",
            ),
            Option(
                "The same crosses in both, since Ra is the same.",
                "Ra measures the strength of buoyancy. It does not say whether that stirs the layer or steadies it.",
            ),
            Option(
                "The same crosses in both, since sealed air can only conduct.",
                "Sealed air can still circulate. Heated from below, it does so above Ra = 1708.",
            ),
        ],
        hint="In each season, where is the lighter air?",
        solution="""
        Heated from above, the layer is stable at any Ra, and only conducts: Nu = 1. Heated from below, it is far
        past the threshold of 1708, and rolls carry the heat upwards, with Nu near 4. The gap insulates worst in
        the season when you most want it. Filling it with fibres stops the rolls.
        """,
    )


@ex.numeric(
    "natural.warming-plate",
    "The two faces of a warming shelf",
    length=between(0.4, 0.9, 0.05),
    width=between(0.2, 0.4, 0.05),
    surface=between(60, 90, 2),
)
def warming_plate(length: float, width: float, surface: float) -> ex.Numeric:
    area, difference = length * width, surface - 20
    size = area / (2 * (length + width))
    ra = GRAVITY * 3.1e-3 * difference * size**3 / (1.8e-5 * 2.5e-5)
    ex.require(1e5 < ra < 1e7, "both correlations must be in range")
    h_top, h_bottom = (c * ra**0.25 * 0.028 / size for c in (0.54, 0.27))
    top = h_top * area * difference
    total = (h_top + h_bottom) * area * difference
    return ex.Numeric(
        locals(),
        statement=r"""
        An empty warming shelf in a kitchen is a thin level plate, <<length>> m by <<width>> m. Both faces are at
        <<surface>> °C, and open to still air at 20 °C. Take $g$ = 9.81 m/s², $\beta = 3.1\times10^{-3}$ /K,
        $\nu = 1.8\times10^{-5}$ m²/s, $\alpha = 2.5\times10^{-5}$ m²/s and $k$ = 0.028 W/(m K). With a face's area
        over its perimeter as the length, $\overline{\mathrm{Nu}} = 0.54\,\mathrm{Ra}^{1/4}$ for a hot face that looks
        up, and $0.27\,\mathrm{Ra}^{1/4}$ for one that looks down.
        """,
        parts=[
            Part(
                "ra",
                "The Rayleigh number",
                ra,
                mistakes=[
                    Mistake(
                        ra * (length / size) ** 3,
                        "side for length",
                        "The length is the area over the perimeter.",
                    ),
                    Mistake(8 * ra, "half the perimeter", "The perimeter has four sides."),
                ],
            ),
            Part(
                "total",
                "The heat that convection takes from both faces together",
                total,
                "W",
                [
                    Mistake(top, "one face", "That is the top alone."),
                    Mistake(
                        2 * top,
                        "both faces alike",
                        "Warm air is trapped under the shelf, so $h$ is lower there.",
                    ),
                ],
            ),
        ],
        hint="Use the same length in Ra and in Nu. The two faces share Ra, but not $h$.",
        solution=r"""
        Each face has an area of <<area>> m² and a perimeter of <<2 * (length + width)>> m, so $L$ = <<size>> m and
        Ra = <<ra>>. Then $h = \mathrm{Nu}\,k/L$ is <<h_top>> W/(m² K) on top, and <<h_bottom>> W/(m² K) underneath.
        Over <<difference>> K the top loses <<top>> W and the bottom half as much, which makes <<total>> W.
        """,
    )


@ex.numeric(
    "natural.immersion-heater",
    "How hot is an immersion heater?",
    mm=between(7, 12, 0.5),
    length=between(0.6, 1.4, 0.1),
    power=between(400, 1500, 50),
    water=between(15, 32, 1),
)
def immersion_heater(mm: float, length: float, power: float, water: float) -> ex.Numeric:
    diameter = mm / 1000
    per_kelvin = GRAVITY * 3.9e-4 * diameter**3 / (6.6e-7 * 1.5e-7)
    conductance = math.pi * length * 0.63 * 0.48 * per_kelvin**0.25
    rise = (power / conductance) ** 0.8
    ra, halved = per_kelvin * rise, rise * 0.5**0.8
    ex.require(2e4 < ra < 1e7, "the correlation must be in range")
    ex.require(35 < water + rise / 2 < 45 and rise > 20, "the properties must suit the film")
    return ex.Numeric(
        locals(),
        statement=r"""
        The element of an immersion heater is a level rod, <<mm>> mm in diameter and <<length>> m long. It gives
        <<power>> W to a large tank of still water at <<water>> °C. Take $g$ = 9.81 m/s², $\beta = 3.9\times10^{-4}$ /K,
        $\nu = 6.6\times10^{-7}$ m²/s, $\alpha = 1.5\times10^{-7}$ m²/s and $k$ = 0.63 W/(m K) throughout, and use
        $\overline{\mathrm{Nu}}_D = 0.48\,\mathrm{Ra}_D^{1/4}$.
        """,
        parts=[
            Part(
                "surface",
                "The temperature of the element's surface",
                water + rise,
                "°C",
                [
                    Mistake(
                        rise,
                        "difference for temperature",
                        "That is how far it stands above the water.",
                    )
                ],
            ),
            Part(
                "halved",
                "Its temperature at half the power",
                water + halved,
                "°C",
                [
                    Mistake(
                        water + rise / 2,
                        "constant h",
                        "A cooler element drives a weaker flow, so $h$ falls too.",
                    )
                ],
            ),
        ],
        hint=r"Keep $\Delta T$ as a symbol in Ra. The power is then a constant times $\Delta T^{5/4}$.",
        solution=r"""
        With $\Delta T$ in kelvin, $\mathrm{Ra} = <<per_kelvin>>\,\Delta T$. The power in watts is

        $$q = h\,\pi DL\,\Delta T = \pi Lk\,\overline{\mathrm{Nu}}\,\Delta T = <<conductance>>\,\Delta T^{5/4},$$

        so $\Delta T$ = <<rise>> K, and the surface is at <<water + rise>> °C. Then Ra = <<ra:2>>, which is laminar.
        Half the power multiplies $\Delta T$ by $0.5^{4/5} = 0.574$, and leaves the surface at <<water + halved>> °C.
        """,
    )


@ex.numeric(
    "natural.circuit-board",
    "A circuit board with a quiet fan",
    mm=between(120, 300, 10),
    speed=between(0.2, 0.6, 0.05),
    surface=between(50, 75, 1),
)
def circuit_board(mm: float, speed: float, surface: float) -> ex.Numeric:
    height, difference = mm / 1000, surface - 25
    re = speed * height / 1.75e-5
    gr = GRAVITY * 3.15e-3 * difference * height**3 / 1.75e-5**2
    ri = gr / re**2
    ex.require(0.6 < ri < 5, "both causes must matter")
    forced = 0.664 * re**0.5 * 0.71 ** (1 / 3) * 0.0277 / height
    natural = 0.515 * (0.71 * gr) ** 0.25 * 0.0277 / height
    h = (forced**3 + natural**3) ** (1 / 3)
    return ex.Numeric(
        locals(),
        statement=r"""
        A circuit board <<mm>> mm tall stands upright, with its surface at <<surface>> °C. A quiet fan blows air at
        25 °C upwards along it, at <<speed>> m/s. Take $g$ = 9.81 m/s², $\beta = 3.15\times10^{-3}$ /K,
        $\nu = 1.75\times10^{-5}$ m²/s, $k$ = 0.0277 W/(m K) and Pr = 0.71. The fan alone would give
        $\overline{\mathrm{Nu}} = 0.664\,\mathrm{Re}^{1/2}\,\mathrm{Pr}^{1/3}$, and buoyancy alone
        $0.515\,\mathrm{Ra}^{1/4}$. Together they give $h^3 = h_\mathrm{forced}^3 \pm h_\mathrm{natural}^3$, with the
        plus sign if buoyancy helps the stream.
        """,
        parts=[
            Part(
                "ri",
                r"The Richardson number, $\mathrm{Gr}/\mathrm{Re}^2$",
                ri,
                mistakes=[Mistake(0.71 * ri, "Ra for Gr", "That uses Ra, which is Gr times Pr.")],
            ),
            Part(
                "h",
                "The mean coefficient",
                h,
                "W/(m² K)",
                [
                    Mistake(
                        forced + natural,
                        "coefficients added",
                        "There is only one layer. Add the cubes.",
                    ),
                    Mistake(
                        forced, "buoyancy left out", "That is the fan alone, but Ri is not small."
                    ),
                ],
            ),
            Part(
                "lost",
                "The percentage of the convection that is lost if the fan stops, at the same temperatures",
                100 * (1 - natural / h),
                "%",
                [Mistake(100 * natural / h, "kept for lost", "That is the share that remains.")],
                within=0.5,
            ),
        ],
        hint="Find each coefficient as if the other cause were absent. Which way does the warmed air want to go?",
        solution=r"""
        Re = <<re>> and Gr = <<gr>>, so Ri = <<ri>>, and the convection is mixed. The fan alone gives
        <<forced>> W/(m² K). With Ra = <<0.71 * gr>>, buoyancy alone gives <<natural>> W/(m² K). Both drive the air
        upwards, so their cubes add, and $h$ = <<h>> W/(m² K). If the fan stops, buoyancy remains, and the board loses
        only <<100 * (1 - natural / h):3>> % of its convection. So slow a fan adds much less than it would give alone.
        """,
    )


@ex.derivation("natural.uniform-flux", "A wall in the sun")
def uniform_flux() -> ex.Derivation:
    q, x, k, C, g, beta, nu, alpha = sp.symbols("q x k C g beta nu alpha")
    fifth = sp.Rational(1, 5)
    group = q**4 * nu * alpha * x / (C**4 * k**4 * g * beta)
    return ex.Derivation(
        statement=r"""
        Sunshine makes a vertical wall pass a uniform flux $q''$, typed as `q`, to still air. The wall's
        excess temperature $\Delta T$ now varies with the height $x$. The laminar layer still obeys
        $\mathrm{Nu}_x = C\,\mathrm{Ra}_x^{1/4}$, where $C$ is a constant, $\mathrm{Nu}_x = hx/k$, and
        $\mathrm{Ra}_x = g\beta\,\Delta T\,x^3/(\nu\alpha)$ uses the local $\Delta T$.
        Find $\Delta T$ as a function of $x$.
        """,
        starter="""
        import sympy as sp

        q, x, k, C, g, beta, nu, alpha = sp.symbols("q x k C g beta nu alpha", positive=True)
        answer = ...
        """,
        sought=r"\Delta T",
        notation={"q": "q''"},
        expected=group**fifth,
        mistakes=[
            (
                group ** sp.Rational(1, 4),
                "That leaves out the temperature difference in Ra, which makes the flux go as its 5/4 power.",
            )
        ],
        hint=r"Put $h = q''/\Delta T$ into Nu, raise both sides to the fourth power, and collect $\Delta T$.",
        solution=r"""
        With $h = q''/\Delta T$, the fourth power of the law is
        $(q''x/k\,\Delta T)^4 = C^4 g\beta\,\Delta T\,x^3/(\nu\alpha)$, so

        $$\Delta T = \left(\frac{q''}{Ck}\right)^{4/5}\left(\frac{\nu\alpha\,x}{g\beta}\right)^{1/5}.$$

        The wall is hottest at the top, but a fifth root is very flat. Half-way up, $\Delta T$ already has 87 % of
        its greatest value. That is why an isothermal plate's correlation serves well for a uniform flux too.
        """,
        code="""
        import sympy as sp

        q, x, k, C, g, beta, nu, alpha = sp.symbols("q x k C g beta nu alpha", positive=True)
        flux_at_one_kelvin = C * k / x * (g * beta * x**3 / (nu * alpha)) ** sp.Rational(1, 4)
        answer = (q / flux_at_one_kelvin) ** sp.Rational(4, 5)
        """,
    )


@ex.computing("natural.sealed-cabinet", "The temperature of a sealed cabinet")
def sealed_cabinet() -> ex.Computing:
    def reference(flux: float, height: float, emissivity: float, room: float) -> float:
        from scipy.optimize import brentq

        cold = room + 273.15

        def surplus(rise: float) -> float:
            ra = GRAVITY * rise * height**3 * 0.71 / ((cold + rise / 2) * 1.7e-5**2)
            nu = (0.825 + 0.387 * ra ** (1 / 6) / (1 + (0.492 / 0.71) ** (9 / 16)) ** (8 / 27)) ** 2
            radiated = emissivity * 5.67e-8 * ((cold + rise) ** 4 - cold**4)
            return nu * 0.027 / height * rise + radiated - flux

        return room + float(brentq(surplus, 0, 200))

    return ex.Computing(
        statement=r"""
        The upright sides of a sealed electrical cabinet, of height `L`, must shed a mean `flux` in W/m². They lose it
        by natural convection, and by radiating $\varepsilon\sigma\,(T_s^4 - T_\infty^4)$ to a room whose air
        and walls are both at `T_inf`.
        Write a function that returns the sides' temperature, to 0.05 K. It lies less than 200 K above
        the room's. Both temperatures are in °C, and 0 °C is 273.15 K.
        Take $g$ = 9.81 m/s², $\sigma = 5.67\times10^{-8}$ W/(m² K⁴),
        $\nu = 1.7\times10^{-5}$ m²/s, $k$ = 0.027 W/(m K), Pr = 0.71 and $\beta = 1/T_f$, at the film temperature. Use
        Churchill and Chu's correlation, with $\mathrm{Ra} = g\beta\,\Delta T L^3\,\mathrm{Pr}/\nu^2$:

        $$\overline{\mathrm{Nu}} = \left\{0.825 + \frac{0.387\,\mathrm{Ra}^{1/6}}
        {[1 + (0.492/\mathrm{Pr})^{9/16}]^{8/27}}\right\}^2.$$
        """,
        name="surface",
        starter="""
        from scipy.optimize import brentq


        def surface(flux, L, emissivity, T_inf):
            return ...
        """,
        reference=reference,
        cases=[
            (300.0, 0.6, 0.9, 25.0),
            (300.0, 0.6, 0.05, 25.0),
            (120.0, 1.8, 0.8, 35.0),
            (450.0, 0.15, 0.0, 5.0),
            (1600.0, 0.6, 0.05, 40.0),
            (4.0, 1.2, 1.0, -15.0),
        ],
        within=0.05,
        hint="Write the loss as a function of the surface's temperature, and find where it equals the flux.",
        solution=r"""
        The loss is zero at the room's temperature and rises steadily, so there is one root, and `brentq` is sure to
        find it. Both $\beta$ and the radiation need kelvin. Try 300 W/m² on a cabinet 0.6 m tall, first with the
        emissivity of paint, 0.9, and then with that of bare aluminium, 0.05. The shiny one runs nearly twice as far
        above the room.
        """,
        code="""
        from scipy.optimize import brentq


        def surface(flux, L, emissivity, T_inf):
            def loss(T_s):
                hot, cold = T_s + 273.15, T_inf + 273.15
                beta = 2 / (hot + cold)
                Ra = 9.81 * beta * (hot - cold) * L**3 * 0.71 / 1.7e-5**2
                factor = (1 + (0.492 / 0.71) ** (9 / 16)) ** (8 / 27)
                h = (0.825 + 0.387 * Ra ** (1 / 6) / factor) ** 2 * 0.027 / L
                return h * (hot - cold) + emissivity * 5.67e-8 * (hot**4 - cold**4)

            return brentq(lambda T_s: loss(T_s) - flux, T_inf, T_inf + 200)
        """,
    )


def _rayleigh(table: Table, celsius: float, difference: float, length: float) -> float:
    *_, nu, pr, beta = look_up(table, celsius)
    return GRAVITY * beta * difference * length**3 * pr / nu**2


def _off_the_mean(group: Callable[[float], float], first: float, second: float) -> list[Mistake]:
    """Return a ``group`` with its properties at each of two temperatures, and not at their mean."""
    return [
        Mistake(
            group(t),
            "wrong reference temperature",
            f"That has the properties at {t:g} °C. Read them at the mean of the two temperatures.",
        )
        for t in (first, second)
    ]


@ex.numeric(
    "natural.room-panel",
    "In the floor, or in the ceiling?",
    length=between(1.8, 3.6, 0.2),
    width=between(1.2, 1.8, 0.1),
    place=one_of("floor", "ceiling"),
    room=between(21, 27, 1),
    offset=one_of(*between(-12, -7, 1), *between(8, 13, 1)),
)
def room_panel(length: float, width: float, place: str, room: float, offset: float) -> ex.Numeric:
    surface, film, difference = room + offset, room + offset / 2, abs(offset)
    area = length * width
    size = area / (2 * (length + width))
    k, _, _, nu, pr, beta = look_up(AIR, film)
    ra = _rayleigh(AIR, film, difference, size)
    ex.require(ra > 3e7, "a plume must be clearly turbulent")
    moved = "warmed air tries to rise" if offset > 0 else "chilled air tries to sink"
    plume, trapped = 0.15 * ra ** (1 / 3), 0.27 * ra**0.25
    if (offset > 0) == (place == "floor"):
        nusselt = plume
        wrong = [
            (trapped, "That is for trapped air. Here the <<moved>>, and is free to do so."),
            (0.54 * ra**0.25, "That is the laminar law, but Ra is above $10^7$."),
        ]
        working = r"""
        The <<moved>>, and nothing is in its way, so it leaves in plumes. Above Ra = $10^7$ they are turbulent, and
        $\overline{\mathrm{Nu}} = 0.15\,\mathrm{Ra}^{1/3}$ = <<nusselt>>.
        """
    else:
        nusselt = trapped
        blocked = "That is for air that leaves freely. Here the <<moved>>, and the panel stops it."
        wrong = [(plume, blocked), (0.54 * ra**0.25, blocked)]
        working = r"""
        The <<moved>>, but the panel is in its way, so it must creep out to the edges. For such a face,
        $\overline{\mathrm{Nu}} = 0.27\,\mathrm{Ra}^{1/4}$ = <<nusselt>>.
        """
    h = nusselt * k / size
    rate = h * area * difference
    return ex.Numeric(
        locals(),
        statement="""
        A level panel, <<length>> m by <<width>> m, is set into the <<place>> of a large hall. Water in pipes behind
        it keeps its face at <<surface>> °C. The hall's air is dry and still, and is at <<room>> °C.
        Take the properties from the book's tables.
        """,
        parts=[
            Part(
                "ra",
                "The Rayleigh number, on the length that the book's correlation uses",
                ra,
                mistakes=[
                    *_off_the_mean(lambda t: _rayleigh(AIR, t, difference, size), room, surface),
                    Mistake(
                        ra * (length / size) ** 3,
                        "side for length",
                        "The length is the area over the perimeter.",
                    ),
                ],
            ),
            Part(
                "rate",
                "The heat rate by convection between the panel and the air, as a positive number",
                rate,
                "W",
                [Mistake(rate * value / nusselt, "wrong regime", why) for value, why in wrong],
            ),
        ],
        hint="Which way does the air at the panel try to move, and is it free to go that way?",
        solution=r"""
        The film temperature is (<<surface>> + <<room>>)/2 = <<film>> °C. There the table for air gives
        $k$ = <<k>> W/(m K), $\nu$ = <<1e6 * nu>> mm²/s and Pr = <<pr>>, and $\beta = 1/T_f$ = <<beta>> /K. The
        length is the area over the perimeter, $L$ = <<area>>/<<2 * (length + width)>> = <<size>> m. With
        $\Delta T$ = <<difference>> K, $\mathrm{Ra} = g\beta\,\Delta T\,L^3\,\mathrm{Pr}/\nu^2$ = <<ra>>.
        """
        + working
        + r"""
        Then $h = k\,\overline{\mathrm{Nu}}/L$ = <<k>> × <<nusselt>>/<<size>> = <<h>> W/(m² K), and the heat rate is
        <<h>> × <<area>> × <<difference>> = <<rate>> W. Radiation would add to it. The properties in `hl.fluids`
        give the same to 0.5 %.
        """,
    )


@ex.numeric(
    "natural.rinsing-tank",
    "A heater in a rinsing tank",
    film=one_of(30, 40, 50),
    difference=between(10, 20, 2),
    height=between(0.5, 0.9, 0.05),
    speed=one_of(0.004, 0.006, 0.008, 0.01, 1.6, 1.8, 2.0, 2.2),
)
def rinsing_tank(film: float, difference: float, height: float, speed: float) -> ex.Numeric:
    surface, water = film + difference / 2, film - difference / 2
    k, _, _, nu, pr, beta = look_up(WATER, film)
    ra, re = _rayleigh(WATER, film, difference, height), speed * height / nu
    ex.require(2e10 < ra < 8e11, "a buoyant layer must be turbulent, and in range")

    def richardson(celsius: float) -> float:
        return GRAVITY * look_up(WATER, celsius).expansion * difference * height / speed**2

    ri, factor = richardson(film), (1 + (0.492 / pr) ** (9 / 16)) ** (8 / 27)
    natural = (0.825 + 0.387 * ra ** (1 / 6) / factor) ** 2
    laminar = 0.664 * re**0.5 * pr ** (1 / 3)
    if ri > 1:
        nusselt = natural
        wrong = [(laminar, "That is the stream alone, but Ri is large, so buoyancy matters most.")]
        working = r"""
        That is far above 10, so we may ignore the stream. Here
        $\mathrm{Ra} = g\beta\,\Delta T\,L^3\,\mathrm{Pr}/\nu^2$ = <<ra>>, which is above $10^9$. So the layer is
        turbulent, Ostrach's solution does not hold, and we need Churchill and Chu's correlation. Its factor
        $[1 + (0.492/\mathrm{Pr})^{9/16}]^{8/27}$ is <<factor>>, and
        $\overline{\mathrm{Nu}} = (0.825 + 0.387\,\mathrm{Ra}^{1/6}/<<factor>>)^2$ = <<nusselt>>.
        """
    else:
        nusselt = (0.037 * re**0.8 - 871) * pr ** (1 / 3)
        wrong = [
            (natural, "That is buoyancy alone, but Ri is small, so the stream matters most."),
            (laminar, "That is for a laminar layer, but this one turns turbulent."),
            (0.037 * re**0.8 * pr ** (1 / 3), "That is for a layer that starts turbulent."),
        ]
        working = r"""
        That is below 0.1, so we may ignore buoyancy. Here $\mathrm{Re} = UL/\nu$ = <<re>>, which is above
        $\mathrm{Re}_c = 5\times10^5$. So the layer starts laminar and turns turbulent, and

        $$\overline{\mathrm{Nu}} = (0.037\,\mathrm{Re}^{4/5} - 871)\,\mathrm{Pr}^{1/3}.$$

        That is <<nusselt / pr ** (1 / 3)>> × <<pr ** (1 / 3)>> = <<nusselt>>.
        """
    h = nusselt * k / height
    flux = h * difference / 1000
    return ex.Numeric(
        locals(),
        statement="""
        A smooth, flat heating panel, <<height>> m tall, hangs upright in a large rinsing tank. Hot oil inside it
        keeps its surface at <<surface>> °C. The water is at <<water>> °C, and a pump moves it smoothly upwards past
        the panel at <<speed>> m/s. The panel's lower edge is sharp, and nothing trips the layer.
        Take the properties from the book's tables.
        """,
        parts=[
            Part(
                "ri",
                "The Richardson number",
                ri,
                mistakes=[
                    *_off_the_mean(richardson, water, surface),
                    Mistake(
                        ri / (beta * (film + 273.15)),
                        "gas's β for a liquid",
                        r"Only a gas has $\beta = 1/T$. For water, look it up.",
                    ),
                ],
            ),
            Part(
                "flux",
                "The mean flux from the panel",
                flux,
                "kW/m²",
                [Mistake(flux * value / nusselt, "wrong regime", why) for value, why in wrong],
                rel=0.015,
            ),
        ],
        hint="Decide first whether the pump or buoyancy matters more. Then ask whether that layer is laminar.",
        solution=r"""
        The film temperature is (<<surface>> + <<water>>)/2 = <<film>> °C. There the table for water gives
        $k$ = <<k>> W/(m K), $\nu$ = <<1e6 * nu>> mm²/s, Pr = <<pr>> and $\beta$ = <<beta>> /K. So
        $\mathrm{Ri} = g\beta\,\Delta T\,L/U^2$ = 9.81 × <<beta>> × <<difference>> × <<height>>/<<speed>>² = <<ri>>.
        """
        + working
        + r"""
        Then $h = k\,\overline{\mathrm{Nu}}/L$ = <<k>> × <<nusselt>>/<<height>> = <<h>> W/(m² K), and the flux is
        <<h>> × <<difference>> W/m², or <<flux>> kW/m². Combining the cubes of the forced and the natural
        coefficient adds less than 1 %, and is also right.
        """,
    )


@ex.numeric(
    "natural.oven-door",
    "The door of an oven",
    height=between(420, 540, 20),
    mm=one_of(5, 5.5, 6, 30, 35, 40),
    hot=between(100, 140, 2),
    cold=between(40, 60, 2),
)
def oven_door(height: float, mm: float, hot: float, cold: float) -> ex.Numeric:
    gap, aspect, mean, difference = mm / 1000, height / mm, (hot + cold) / 2, hot - cold
    k, _, _, nu, pr, beta = look_up(AIR, mean)
    ra = _rayleigh(AIR, mean, difference, gap)
    rolls = 0.104 * ra**0.293 / (1 + (6310 / ra) ** 1.36)
    three = (
        0.0605 * ra ** (1 / 3),
        0.242 * (ra / aspect) ** 0.272,
        (1 + rolls**3) ** (1 / 3),
    )
    nusselt, estimate, still = max(three), 1 + ra / (720 * aspect), k * difference / gap
    flux = nusselt * still
    if ra < 1e4:
        margin = 0.02
        wrong = [
            (value, "That is less than still air would conduct. The gap is too narrow for layers.")
            for value in three[:2]
        ]
        remark = r"""
        So narrow a gap only conducts, and Nu = 1 is also right. So is the chapter's estimate,
        $1 + \mathrm{Ra}\,L/(720H)$ = <<estimate>>.
        """
    else:
        margin = 0.01
        wrong = [
            (1, "That is conduction alone. At this Ra the air circulates."),
            (estimate, "That estimate is for a narrow gap. This one needs the correlation."),
        ]
        remark = r"""
        In so wide a gap the air circulates strongly. The chapter's estimate for a narrow gap would give Nu =
        <<estimate:3>>, and does not hold.
        """
    return ex.Numeric(
        locals(),
        statement="""
        The upright door of an oven has two wide panes of glass, <<height>> mm tall. The gap between them is
        <<mm>> mm wide, is closed at its edges, and holds air at one atmosphere. The inner pane is at <<hot>> °C,
        and the outer at <<cold>> °C.
        Take the properties from the book's tables.
        """,
        parts=[
            Part(
                "ra",
                "The Rayleigh number of the gap",
                ra,
                mistakes=[
                    *_off_the_mean(lambda t: _rayleigh(AIR, t, difference, gap), hot, cold),
                    Mistake(ra * aspect**3, "height for width", "A gap's length is its width."),
                ],
            ),
            Part(
                "flux",
                "The mean flux that the air carries across the gap, without radiation",
                flux,
                "W/m²",
                [Mistake(value * still, "wrong regime", why) for value, why in wrong],
                rel=margin,
            ),
        ],
        hint="Does the air only conduct, or does it circulate enough to matter? The Rayleigh number will tell you.",
        solution=r"""
        The mean of the two panes is <<mean>> °C. There the table for air gives $k$ = <<k>> W/(m K),
        $\nu$ = <<1e6 * nu>> mm²/s and Pr = <<pr>>, and $\beta = 1/T$ = <<beta>> /K. With the width $L$ = <<gap>> m and
        $\Delta T$ = <<difference>> K, $\mathrm{Ra} = g\beta\,\Delta T\,L^3\,\mathrm{Pr}/\nu^2$ = <<ra>>. The gap has
        $H/L$ = <<aspect:3>>, so the correlation of ElSherbiny, Raithby and Hollands holds. It takes the greatest of
        three values. The first is $\mathrm{Nu}_1 = 0.0605\,\mathrm{Ra}^{1/3}$ = <<three[0]>>, and the second is
        $\mathrm{Nu}_2 = 0.242\,(\mathrm{Ra}\,L/H)^{0.272}$ = <<three[1]>>. The third needs

        $$a = \frac{0.104\,\mathrm{Ra}^{0.293}}{1 + (6310/\mathrm{Ra})^{1.36}},$$

        which is <<rolls>>, and gives $\mathrm{Nu}_3 = (1 + a^3)^{1/3}$ = <<three[2]>>.
        The flux is $\mathrm{Nu}\,k\,\Delta T/L$ = <<nusselt>> × <<k>> ×
        <<difference>>/<<gap>> = <<flux>> W/m².
        """
        + remark,
    )
