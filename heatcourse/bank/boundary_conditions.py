"""Exercises on boundary conditions."""

import sympy as sp
from scipy.optimize import brentq

from heatcourse import exercises as ex
from heatcourse.exercises import Mistake, Option, Part, between


@ex.numeric(
    "boundary-conditions.sunlit-roof",
    "A roof in the sun",
    sun=between(450, 850, 10),
    surface=between(42, 60, 1),
    air=between(18, 32, 1),
    h=between(12, 22, 1),
)
def sunlit_roof(sun: float, surface: float, air: float, h: float) -> ex.Numeric:
    lost = h * (surface - air)
    conducted = sun - lost
    slope = -conducted / 1.4
    ex.require(80 < conducted < 400)
    return ex.Numeric(
        locals(),
        statement="""
        At one moment in the morning, a concrete roof ($k$ = 1.4 W/(m K)) absorbs <<sun>> W/m² of
        sunshine. Its top surface is at <<surface>> °C, and loses heat to air at <<air>> °C with
        $h$ = <<h>> W/(m² K), which includes radiation. The roof is still warming up. Let $x$ be the
        depth below the top surface.
        """,
        parts=[
            Part(
                "flux",
                "The flux conducted down into the roof, at its surface",
                conducted,
                "W/m²",
                [Mistake(sun + lost, "convection reversed", "The air takes heat from the roof.")],
            ),
            Part("slope", r"The gradient $\partial T/\partial x$ there", slope, "K/m"),
        ],
        hint="The roof is not steady, but its surface has no mass.",
        solution=r"""
        In equals out at the surface, even while the roof below is warming. The air takes
        $<<h>>\times(<<surface>> - <<air>>)$ = <<lost>> W/m², which leaves
        <<sun>> − <<lost>> = <<conducted>> W/m² to be conducted down. By Fourier's law,
        $\partial T/\partial x = -q''/k$ = <<slope>> K/m. It is negative because the temperature
        falls with depth.
        """,
    )


@ex.numeric(
    "boundary-conditions.soleplate",
    "An iron left switched on",
    power=between(150, 400, 10),
    cm2=between(160, 300, 10),
    mm=between(4, 9, 1),
    h=between(40, 80, 5),
)
def soleplate(power: float, cm2: float, mm: float, h: float) -> ex.Numeric:
    flux = power / (cm2 / 1e4)
    outer = 20 + flux / h
    drop = flux * mm / 1000 / 15
    ex.require(120 < outer < 260, "an iron must be at an ironing temperature")
    return ex.Numeric(
        locals(),
        statement="""
        The element of an iron delivers an average of <<power>> W, all of it into the inner face of
        a steel soleplate with an area of <<cm2>> cm², a thickness of <<mm>> mm and
        $k$ = 15 W/(m K). The outer face stands in a draught at 20 °C, with $h$ = <<h>> W/(m² K),
        which includes radiation. The plate is steady.
        """,
        parts=[
            Part(
                "outer",
                "The temperature of the outer face",
                outer,
                "°C",
                [Mistake(outer - 20, "rise for temperature", "That is the rise above the air.")],
            ),
            Part("drop", "How much hotter the inner face is", drop, "K", temperature=False),
        ],
        hint="Start from the face where you know both the flux and the fluid.",
        solution=r"""
        The flux is $q''$ = <<power>>/<<cm2 / 1e4>> = <<flux>> W/m², at every depth. The outer face
        must be hot enough to give it to the air: $T_s = T_\infty + q''/h$ = <<outer>> °C. The inner
        face must be hotter by $q''L/k$ = <<drop>> K to drive it through the steel. The second
        difference is much the smaller, as $\mathrm{Bi} = hL/k$ = <<h * mm / 1000 / 15:2>> foretells.
        """,
    )


@ex.choice("boundary-conditions.left-face", "Signs at the left face")
def left_face() -> ex.Choice:
    return ex.Choice(
        statement=r"""
        A windscreen fills $0 \le x \le L$. A transparent film on its face at $x = 0$ releases a flux
        $q''_s$, and that same face is exposed to air at $T_\infty$. Which condition holds at $x = 0$?
        """,
        options=[
            Option(
                r"$-k\,\partial T/\partial x = q''_s - h(T - T_\infty)$",
                "What the film releases, less what the air takes, is conducted into the glass.",
                right=True,
            ),
            Option(
                r"$k\,\partial T/\partial x = q''_s - h(T - T_\infty)$",
                "This is the condition for the face at $x = L$, where inwards means smaller $x$.",
            ),
            Option(
                r"$-k\,\partial T/\partial x = q''_s + h(T - T_\infty)$",
                "This has a face that is hotter than the air gaining heat from the air.",
            ),
            Option(
                r"$-k\,\partial T/\partial x = q''_s$",
                "This sends all of the film's heat into the glass, as if the air took none.",
            ),
        ],
        hint="Draw three arrows at the surface, and write in = out.",
        solution=r"""
        The film puts $q''_s$ into the control surface. Convection takes $h(T - T_\infty)$ out to the
        left, and conduction takes $-k\,\partial T/\partial x$ out to the right.
        """,
    )


@ex.numeric(
    "boundary-conditions.fuel-plate",
    "A reactor's fuel plate",
    mm=between(2, 6, 0.5),
    source=between(200, 600, 20),
    h=between(12, 30, 1),
    water=between(35, 60, 1),
)
def fuel_plate(mm: float, source: float, h: float, water: float) -> ex.Numeric:
    half = mm / 2000
    film = source * 1e6 * half / (h * 1000)
    inside = source * 1e6 * half**2 / (2 * 25)
    ex.require(water + film < 98 and inside > 5, "the water must not boil")
    slip = "Each face drains half of the plate, so $L$ is the half-thickness."
    name = "thickness for half-thickness"
    return ex.Numeric(
        locals(),
        statement="""
        A fuel plate in a research reactor is <<mm>> mm thick, has $k$ = 25 W/(m K), and generates
        <<source>> MW/m³ uniformly. Water at <<water>> °C cools both faces, with
        $h$ = <<h>> kW/(m² K). The plate is steady.
        """,
        parts=[
            Part(
                "face",
                "The temperature of the faces",
                water + film,
                "°C",
                [Mistake(water + 2 * film, name, slip)],
            ),
            Part(
                "peak",
                "The highest temperature in the plate",
                water + film + inside,
                "°C",
                [Mistake(water + 2 * film + 4 * inside, name, slip)],
            ),
        ],
        hint="Where is there a plane that no heat crosses?",
        solution=r"""
        The mid-plane is adiabatic, so take half the plate, with $L$ = <<mm / 2>> mm. All that it
        generates leaves by one face, so $\dot q L = h(T_s - T_\infty)$. The face is <<film>> K above
        the water, at <<water + film>> °C. Inside, $T = T_s + \dot q\,(L^2 - x^2)/(2k)$, which is
        greatest at the mid-plane: a further <<inside>> K, making <<water + film + inside>> °C.
        """,
    )


@ex.numeric(
    "boundary-conditions.battery",
    "A battery cell that cannot settle",
    mm=between(10, 24, 1),
    source=between(30, 90, 2),
    drawn=between(60, 240, 10),
    start=between(18, 30, 1),
)
def battery(mm: float, source: float, drawn: float, start: float) -> ex.Numeric:
    made = source * mm
    net = made - drawn
    capacity = 2.2e6 * mm / 1000
    ex.require(net > 0.3 * made)
    minutes = (55 - start) * capacity / net / 60
    return ex.Numeric(
        locals(),
        statement=r"""
        A flat battery cell, <<mm>> mm thick with $\rho c$ = 2.2 MJ/(m³ K), generates <<source>> kW/m³
        as it charges. One face is insulated. A cooler draws a fixed <<drawn>> W/m² from the other.
        The cell starts at <<start>> °C.
        """,
        parts=[
            Part("needed", "The flux that the cooler must draw for a steady state", made, "W/m²"),
            Part(
                "time",
                "With the cooler as it is, the time for the mean temperature to reach 55 °C",
                minutes,
                "min",
                [
                    Mistake(
                        minutes * net / made, "cooler left out", "The cooler still draws its flux."
                    )
                ],
            ),
        ],
        hint="Both faces have a given flux. Write the energy balance of the whole cell.",
        solution=r"""
        Each square metre of cell generates $\dot q L$ = <<made>> W, and a steady state needs the
        cooler to draw exactly that. It draws less, so <<net>> W/m² is stored, however hot the cell
        becomes. Whatever the shape of the profile, the mean temperature rises at
        $<<net>>/(\rho c L)$ = <<net / capacity>> K/s, and covers <<55 - start>> K in
        <<minutes>> minutes.
        """,
    )


@ex.derivation("boundary-conditions.two-fluids", "A window between two fluids")
def two_fluids() -> ex.Derivation:
    h_1, h_2, k, L, T_a, T_b = sp.symbols("h_1 h_2 k L T_a T_b")
    return ex.Derivation(
        statement="""
        A pane of thickness $L$ and conductivity $k$ has room air at $T_a$ on its left, with the
        coefficient $h_1$, and outside air at $T_b$ on its right, with $h_2$. Find the steady
        temperature of the left face, which decides whether the window mists up.
        """,
        starter="""
        import sympy as sp

        h_1, h_2, k, L, T_a, T_b = sp.symbols("h_1 h_2 k L T_a T_b")
        answer = ...
        """,
        sought="T_s",
        expected=T_a - (T_a - T_b) / (1 + h_1 * L / k + h_1 / h_2),
        mistakes=[
            (
                T_a - (T_a - T_b) / (1 + h_1 * L / k),
                "That holds the right face at the outside air's temperature. It is convective too.",
            )
        ],
        hint="The profile is $C_1 + C_2 x$. The two convective conditions have opposite signs.",
        solution=r"""
        With $T = C_1 + C_2 x$, the conditions are $h_1(T_a - C_1) = -kC_2$ on the left and
        $-kC_2 = h_2(C_1 + C_2 L - T_b)$ on the right. Eliminating $C_2$,

        $$T(0) = C_1 = T_a - \frac{T_a - T_b}{1 + h_1 L/k + h_1/h_2}.$$

        A wind outside raises $h_2$, and so chills the inner face.
        """,
        code="""
        import sympy as sp

        h_1, h_2, k, L, T_a, T_b, C1, C2 = sp.symbols("h_1 h_2 k L T_a T_b C1 C2")
        left = sp.Eq(h_1 * (T_a - C1), -k * C2)
        right = sp.Eq(-k * C2, h_2 * (C1 + C2 * L - T_b))
        answer = sp.solve([left, right], [C1, C2])[C1]
        """,
    )


@ex.computing("boundary-conditions.radiating-face", "A face that also radiates")
def radiating_face() -> ex.Computing:
    def reference(
        back: float, room: float, conductance: float, h: float, emissivity: float
    ) -> float:
        def surplus(face: float) -> float:
            radiated = emissivity * 5.67e-8 * (face**4 - room**4)
            return conductance * (back - face) - h * (face - room) - radiated

        return float(brentq(surplus, room, back))

    return ex.Computing(
        statement=r"""
        The back of a steady kiln wall is at `T_back`, and its conductance $k/L$ is `U`. Its front,
        at $T_s$, loses $h(T_s - T_\infty)$ by convection and $\varepsilon\sigma(T_s^4 - T_\infty^4)$
        by radiation, where $\varepsilon$ is its `emissivity` and $\sigma = 5.67\times10^{-8}$ W/(m² K⁴).
        The room is cooler than the back, and its $T_\infty$ is `T_room`. Write a function that returns
        $T_s$, to 0.01 K. Temperatures are in kelvin, and all else is in SI.
        """,
        name="face_temperature",
        starter="""
        from scipy.optimize import brentq


        def face_temperature(T_back, T_room, U, h, emissivity):
            return ...
        """,
        reference=reference,
        cases=[
            (1200.0, 295.0, 4.0, 8.0, 0.9),
            (373.0, 298.0, 28.0, 5.0, 0.0),
            (900.0, 280.0, 60.0, 15.0, 0.4),
            (256.0, 255.0, 2.0, 3.0, 1.0),
        ],
        within=0.01,
        hint="Write in − out at the face as a function of $T_s$. It changes sign between room and back.",
        solution=r"""
        The surface balance is
        $U(T_\mathrm{back} - T_s) = h(T_s - T_\infty) + \varepsilon\sigma(T_s^4 - T_\infty^4)$. Its left
        side falls with $T_s$ and its right side rises, so there is exactly one root, and it lies
        between the two given temperatures. A bracketing method cannot miss it.
        """,
        code="""
        from scipy.optimize import brentq


        def face_temperature(T_back, T_room, U, h, emissivity):
            def in_minus_out(T):
                lost = h * (T - T_room) + emissivity * 5.67e-8 * (T**4 - T_room**4)
                return U * (T_back - T) - lost

            return brentq(in_minus_out, T_room, T_back)
        """,
    )
