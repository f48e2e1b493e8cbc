"""Exercises on lumped bodies."""

import math
from collections.abc import Sequence

import numpy as np
import sympy as sp
from numpy.typing import NDArray

from heatcourse import exercises as ex
from heatcourse.common.solids import SOLIDS
from heatcourse.exercises import Mistake, Option, Part, between, one_of


@ex.numeric(
    "lumped.food-probe",
    "A cook's thermometer",
    start=between(16, 26, 1),
    soup=between(72, 95, 1),
    seconds=between(2, 8, 0.5),
    shown=between(40, 66, 1),
)
def food_probe(start: float, soup: float, seconds: float, shown: float) -> ex.Numeric:
    theta = (soup - shown) / (soup - start)
    tau = -seconds / math.log(theta)
    folds = math.log((soup - start) / 0.5)
    ex.require(0.25 < theta < 0.7 and abs(theta - 0.5) > 0.03)
    return ex.Numeric(
        locals(),
        statement="""
        A probe at <<start>> °C is put into well-stirred soup at <<soup>> °C. After <<seconds>> s it
        reads <<shown>> °C. Treat it as a lumped body with a constant $h$.
        """,
        parts=[
            Part(
                "tau",
                "Its time constant",
                tau,
                "s",
                [
                    Mistake(
                        -seconds / math.log(1 - theta),
                        "change made for change left",
                        "What decays is the part of the change that is still to come.",
                    )
                ],
            ),
            Part(
                "wait",
                "The time from the start until it is within 0.5 K of the soup",
                tau * folds,
                "s",
                [
                    Mistake(
                        tau * folds - seconds,
                        "timed from the reading",
                        "That is the wait after the reading. Count from when the probe went in.",
                    )
                ],
            ),
        ],
        hint="You need no properties. What fraction of the change is still to come?",
        solution=r"""
        At the reading, $\theta$ = <<soup - shown>>/<<soup - start>> = <<theta>>, so
        $\tau = -t/\ln\theta$ = <<tau>> s. To come within 0.5 K takes
        $\ln(<<soup - start>>/0.5)$ = <<folds>> time constants, or <<tau * folds>> s.
        """,
    )


@ex.numeric(
    "lumped.annealed-rods",
    "Rods on a cooling bed",
    mm=between(12, 40, 1),
    start=between(300, 480, 10),
    end=between(50, 90, 5),
    h=between(50, 120, 5),
)
def annealed_rods(mm: float, start: float, end: float, h: float) -> ex.Numeric:
    length = mm / 4000
    bi = h * length / 50
    tau = 7850 * 480 * length / h
    minutes = tau * math.log((start - 25) / (end - 25)) / 60
    heat = 7850 * 480 * math.pi * (mm / 2000) ** 2 * (start - end) / 1000
    radius = ("radius for V/A", "For a long rod, $V/A$ is half of the radius.")
    return ex.Numeric(
        locals(),
        statement=r"""
        Long steel rods, <<mm>> mm in diameter, leave a furnace at <<start>> °C. Fans cool them with air
        at 25 °C and a constant $h$ = <<h>> W/(m² K), which includes radiation. The steel has
        $k$ = 50 W/(m K), $\rho$ = 7850 kg/m³ and $c$ = 480 J/(kg K). Use the lumped model.
        """,
        parts=[
            Part("bi", "The Biot number, based on $V/A$", bi, "", [Mistake(2 * bi, *radius)]),
            Part(
                "time",
                "The time to cool to <<end>> °C",
                minutes,
                "min",
                [
                    Mistake(2 * minutes, *radius),
                    Mistake(
                        tau * math.log(start / end) / 60,
                        "temperature for excess",
                        "It is the excess over the air's temperature that decays.",
                    ),
                ],
            ),
            Part("heat", "The heat that each metre has given up by then", heat, "kJ/m"),
        ],
        hint="Take one metre of rod, and neglect its ends.",
        solution=r"""
        The length is $V/A = D/4$ = <<mm / 4>> mm, so Bi = <<bi>> and lumping is safe. Then
        $\tau = \rho c L/h$ = <<tau>> s, and $t = \tau\ln(<<start - 25>>/<<end - 25>>)$, which is
        <<minutes>> minutes. The heat is what the store has lost:
        $\rho c\,(\pi D^2/4)(T_i - T)$ = <<heat>> kJ/m.
        """,
    )


@ex.choice("lumped.two-spheres", "A race between two balls")
def two_spheres() -> ex.Choice:
    return ex.Choice(
        statement=r"""
        Two small balls of one size, one of copper and one of stainless steel, cool from the same
        temperature in the same draught. Both have Bi below 0.01. The copper conducts 27 times as well
        as the steel, and its $\rho c$ is 9 % less. How do their cooling times compare?
        """,
        options=[
            Option(
                "The copper takes about 9 % less time",
                r"The time constant is $\rho c V/(hA)$, and only $\rho c$ differs.",
                right=True,
            ),
            Option(
                "The copper is about 30 times quicker",
                "That is the ratio of diffusivities. It sets how soon a ball evens out, not how soon it cools.",
            ),
            Option(
                "The steel is about 27 times quicker",
                "Its Biot number is 27 times larger, but its Fourier number grows more slowly to match.",
            ),
            Option(
                "They take exactly the same time",
                "They lose heat equally fast at first, but the steel has more to lose.",
            ),
        ],
        hint=r"Write out the product $\mathrm{Bi}\,\mathrm{Fo}$.",
        solution=r"""
        In $\mathrm{Bi}\,\mathrm{Fo} = ht/(\rho c L)$ the conductivity cancels. The air is the
        bottleneck for both balls, so the one that stores less heat finishes first.
        """,
    )


@ex.numeric(
    "lumped.greenhouse-sensor",
    "What the greenhouse really does",
    tau=between(60, 200, 5),
    period=between(6, 16, 1),
    swing=between(1.2, 4, 0.1),
)
def greenhouse_sensor(tau: float, period: float, swing: float) -> ex.Numeric:
    omega = 2 * math.pi / (60 * period)
    product = omega * tau
    true = swing * math.hypot(1, product)
    late = math.atan(product) / omega
    ex.require(0.6 < product < 2.5)
    return ex.Numeric(
        locals(),
        statement="""
        A greenhouse's heater switches on and off, so that the air's temperature is nearly a sine wave
        with a period of <<period>> minutes. A lumped sensor with a time constant of <<tau>> s records a
        swing of <<swing>> K from trough to crest.
        """,
        parts=[
            Part(
                "swing",
                "The air's true swing, from trough to crest",
                true,
                "K",
                [
                    Mistake(
                        swing**2 / true, "gain inverted", "The air swings more than the sensor."
                    ),
                    Mistake(
                        swing * math.hypot(1, product / (2 * math.pi)),
                        "frequency without 2π",
                        r"The angular frequency is $2\pi$ divided by the period.",
                    ),
                ],
                temperature=False,
            ),
            Part(
                "late",
                "How long after the air's crest the sensor's comes",
                late,
                "s",
                [Mistake(tau, "ramp's lag", r"The lag is $\tau$ only for a very slow swing.")],
            ),
        ],
        hint=r"Find $\omega\tau$, with $\omega$ in radians a second.",
        solution=r"""
        Here $\omega = 2\pi/<<60 * period>>$ = <<omega>> rad/s, so $\omega\tau$ = <<product>>. The air's
        swing is larger than the record by $\sqrt{1 + \omega^2\tau^2}$ = <<true / swing>>, which makes it
        <<true>> K. The phase lag is $\arctan\omega\tau$ = <<atan(product)>> rad, and dividing by
        $\omega$ gives <<late>> s.
        """,
    )


@ex.numeric(
    "lumped.busbar",
    "An overloaded busbar",
    width=between(20, 50, 5),
    mm=between(3, 8, 1),
    power=between(80, 260, 10),
    h=between(9, 15, 1),
    air=between(20, 40, 1),
)
def busbar(width: float, mm: float, power: float, h: float, air: float) -> ex.Numeric:
    conductance = h * 2 * (width + mm) / 1000
    capacity = 3.44 * width * mm
    rise, allowed = power / conductance, 105 - air
    tau = capacity / conductance
    ex.require(1.3 * allowed < rise < 3 * allowed, "the bar must pass its limit, but not at once")
    minutes = -tau * math.log(1 - allowed / rise) / 60
    return ex.Numeric(
        locals(),
        statement=r"""
        A long copper bar, <<width>> mm by <<mm>> mm in section with $\rho c$ = 3.44 MJ/(m³ K), starts at
        the temperature of the air, <<air>> °C. An overload then releases a constant <<power>> W in each
        metre. All four sides have $h$ = <<h>> W/(m² K), which includes radiation. Lump the bar.
        """,
        parts=[
            Part(
                "rise",
                "How far above the air it would settle, if the overload went on",
                rise,
                "K",
                [
                    Mistake(
                        2 * rise,
                        "half the perimeter",
                        "Heat leaves by both wide sides and both narrow ones.",
                    )
                ],
                temperature=False,
            ),
            Part(
                "time",
                "The time for it to reach its limit of 105 °C",
                minutes,
                "min",
                [
                    Mistake(
                        capacity * allowed / power / 60,
                        "loss left out",
                        "That stores all of the heat. The air takes more and more as the bar warms.",
                    )
                ],
            ),
        ],
        hint="Add generation to the balance. Then measure the temperature from where it would settle.",
        solution=r"""
        One metre has the capacity $\rho c V$ = <<capacity>> J/K and the conductance
        $hA$ = <<conductance>> W/K. The balance is $\rho c V\,dT/dt = q - hA(T - T_\infty)$, so the bar
        would settle $q/(hA)$ = <<rise>> K above the air. Its distance from that level decays with the
        usual $\tau$ = <<tau>> s. A rise of <<allowed>> K therefore takes
        $-\tau\ln(1 - <<allowed>>/<<rise>>)$, or <<minutes>> minutes.
        """,
    )


@ex.derivation("lumped.droplet-radiator", "A droplet in space")
def droplet_radiator() -> ex.Derivation:
    rho, c, R, epsilon, sigma, T_i, T_e = sp.symbols("rho c R epsilon sigma T_i T_e")
    time = rho * c * R * (1 / T_e**3 - 1 / T_i**3) / (9 * epsilon * sigma)
    return ex.Derivation(
        statement=r"""
        A spacecraft could shed heat by throwing out hot droplets and catching them again. A droplet is
        a lumped sphere of radius $R$, density $\rho$ and specific heat $c$. It loses only
        $\varepsilon\sigma T^4$ from each square metre, and receives nothing. Find the time that it takes
        to cool from $T_i$ to $T_e$, both in kelvin.
        """,
        starter="""
        import sympy as sp

        rho, c, R, epsilon, sigma, T_i, T_e = sp.symbols("rho c R epsilon sigma T_i T_e")
        answer = ...
        """,
        sought="t",
        notation={"epsilon": r"\varepsilon"},
        expected=time,
        mistakes=[
            (
                3 * time,
                "A factor of 3 is missing. One comes from $V/A$, and one from the integral.",
            ),
            (-time, "That is negative for a droplet that cools. Check the order of the limits."),
        ],
        hint="Write the balance, and separate the variables to get $dt$ in terms of $dT$.",
        solution=r"""
        With $V/A = R/3$, the balance is $(\rho c R/3)\,dT/dt = -\varepsilon\sigma T^4$. Separating the
        variables and integrating from $T_i$ to $T_e$,

        $$t = \frac{\rho c R}{9\varepsilon\sigma}\left(\frac{1}{T_e^3} - \frac{1}{T_i^3}\right).$$

        There is no time constant. Each halving of the temperature takes eight times as long as the last.
        """,
        code="""
        import sympy as sp

        rho, c, R, epsilon, sigma, T_i, T_e, T = sp.symbols("rho c R epsilon sigma T_i T_e T")
        rate = -epsilon * sigma * T**4 / (rho * c * R / 3)
        answer = sp.integrate(1 / rate, (T, T_i, T_e))
        """,
    )


@ex.computing("lumped.undo-the-lag", "Undoing a sensor's lag")
def undo_the_lag() -> ex.Computing:
    def reference(
        times: Sequence[float], readings: Sequence[float], tau: float
    ) -> NDArray[np.float64]:
        left = np.exp(-np.diff(times) / tau)
        shown = np.asarray(readings, dtype=float)
        return (shown[1:] - left * shown[:-1]) / (1 - left)

    return ex.Computing(
        statement="""
        A lumped sensor with the time constant `tau` gives the `readings` at the `times`, which are not
        evenly spaced and may be further apart than `tau`. Suppose that the fluid's temperature is constant
        from each reading to the next. Write a function that returns those temperatures, to 0.01 K: one for
        each interval, and so one fewer than there are readings. Both `times` and `readings`
        are lists, and times are in seconds.
        """,
        name="fluid_temperatures",
        starter="""
        import numpy as np


        def fluid_temperatures(times, readings, tau):
            return ...
        """,
        reference=reference,
        cases=[
            ([0.0, 1.0, 2.0, 4.0], [20.0, 51.5, 70.6, 89.2], 2.0),
            ([0.0, 10.0, 15.0, 45.0, 50.0], [37.0, 31.2, 30.4, 35.9, 35.9], 12.0),
            ([3.0, 3.1, 3.9], [400.0, 431.0, 388.0], 0.3),
        ],
        within=0.01,
        hint="Each interval is a step response that starts from the last reading. Solve it for the fluid.",
        solution=r"""
        Over an interval $\Delta t$, the sensor's distance from the fluid shrinks by the factor
        $f = e^{-\Delta t/\tau}$, so $T_{n+1} - T_\infty = f\,(T_n - T_\infty)$. Hence
        $T_\infty = (T_{n+1} - fT_n)/(1 - f)$. When readings are close together, $1 - f$ is small, and any
        noise in them is magnified by about $\tau/\Delta t$. Arithmetic can speed up a sensor only as far as
        its noise allows.
        """,
        code="""
        import numpy as np


        def fluid_temperatures(times, readings, tau):
            f = np.exp(-np.diff(times) / tau)
            T = np.array(readings)
            return (T[1:] - f * T[:-1]) / (1 - f)
        """,
    )


@ex.numeric(
    "lumped.even-cooling",
    "Cooling a plate without warping it",
    solid=one_of("aluminium", "carbon steel", "titanium", "stainless steel", "glass"),
    mm=between(4, 16, 1),
    start=between(160, 260, 10),
    end=between(40, 60, 5),
    still=between(10, 16, 1),
    fan=between(90, 140, 10),
    oil=between(900, 1400, 100),
)
def even_cooling(
    solid: str, mm: float, start: float, end: float, still: float, fan: float, oil: float
) -> ex.Numeric:
    material, length = SOLIDS[solid], mm / 2000
    ways = {still: "still air", fan: "the fan", oil: "the oil"}
    biots = {h: h * length / material.k for h in ways}
    ex.require(biots[still] < 0.1, "one way must be gentle enough")
    ex.require(not any(0.045 < bi < 0.15 for bi in biots.values()), "no way may be near the limit")
    h = max(h for h in ways if biots[h] < 0.1)
    tau = material.rho * material.cp * length / h
    folds = math.log((start - 25) / (end - 25))
    bi, seconds = biots[h], tau * folds
    feedback = {
        True: "That is for a way of cooling whose Biot number is too large.",
        False: "That way is gentle enough, but so is a quicker one.",
    }
    others = [(other / h, feedback[other > h]) for other in ways if other != h]
    whole = "thickness for V/A", "Both faces are cooled, so $V/A$ is half of the thickness."
    return ex.Numeric(
        locals(),
        statement="""
        A wide plate of <<solid>>, <<mm>> mm thick, leaves an oven at <<start>> °C. It must cool to <<end>> °C, from
        both faces. The workshop has still air with $h$ = <<still>> W/(m² K), a fan with $h$ = <<fan>> W/(m² K), and
        stirred oil with $h$ = <<oil>> W/(m² K). All are at 25 °C, and each $h$ includes any radiation. So that it does
        not warp, the plate must stay at nearly one temperature throughout, by the usual rule. Choose the quickest
        of the three ways that does this.
        Take the properties from the book's tables.
        """,
        parts=[
            Part(
                "bi",
                "The plate's Biot number, with the way that you choose",
                bi,
                "",
                [
                    *(Mistake(bi * ratio, "wrong regime", why) for ratio, why in others),
                    Mistake(2 * bi, *whole),
                ],
            ),
            Part(
                "time",
                "The time that it then takes to cool",
                seconds,
                "s",
                [
                    *(Mistake(seconds / ratio, "wrong regime", why) for ratio, why in others),
                    Mistake(2 * seconds, *whole),
                ],
                rel=0.025,
            ),
        ],
        hint="For each way, compare the resistance inside the plate with the resistance at its surface.",
        solution=r"""
        For <<solid>>, the table of solids gives $k$ = <<material.k>> W/(m K), $\rho$ = <<material.rho>> kg/m³ and
        $c$ = <<material.cp>> J/(kg K). The length $V/A$ is half of the thickness, $L$ = <<length>> m. So
        $\mathrm{Bi} = hL/k$ is <<biots[still]>> in still air, <<biots[fan]>> with the fan and <<biots[oil]>> in the
        oil. The quickest way with Bi below 0.1 is <<ways[h]>>.

        The plate may then be lumped, with $\tau = \rho cL/h$ = <<material.rho>> × <<material.cp>> × <<length>>/<<h>> =
        <<tau>> s. It takes $t = \tau\ln(<<start - 25>>/<<end - 25>>)$ = <<tau>> × <<folds>> = <<seconds>> s. The exact
        solution of the next chapter gives at most about 2 % more, and is also right.
        """,
    )


@ex.numeric(
    "lumped.loft-pipe",
    "A water pipe on a frosty night",
    bore=between(15, 40, 1),
    mm=between(15, 35, 5),
    start=between(10, 18, 1),
    frost=between(4, 15, 1),
    h=between(8, 16, 1),
)
def loft_pipe(bore: float, mm: float, start: float, frost: float, h: float) -> ex.Numeric:
    k, inner, outer = SOLIDS["glass wool"].k, bore / 2000, bore / 2000 + mm / 1000
    ex.require(outer > 2.3 * inner, "the lagging must keep the water at nearly one temperature")
    shell, film = math.log(outer / inner) / (2 * math.pi * k), 1 / (2 * math.pi * outer * h)
    total = shell + film
    felt = 1 / (2 * math.pi * inner * total)
    capacity = 999.7 * 4195 * math.pi * inner**2
    folds = math.log((start + frost) / (2 + frost))
    hours = capacity * total * folds / 3600
    flat = mm / 1000 / (2 * math.pi * inner * k) + film
    slab = "shell taken as flat", "The lagging's area grows with the radius."
    return ex.Numeric(
        locals(),
        statement="""
        A long, thin-walled pipe in a loft is <<bore>> mm in diameter, and is lagged with <<mm>> mm of glass wool.
        When the last tap is closed, the water in it is at <<start>> °C. The loft stays at −<<frost>> °C all night,
        and the outside of the lagging has $h$ = <<h>> W/(m² K), which includes radiation. Neglect the pipe's wall,
        and the heat that the lagging stores.
        Take the properties from the book's tables.
        """,
        parts=[
            Part(
                "resistance",
                "The thermal resistance of one metre, from the pipe to the air",
                total,
                "m K/W",
                [
                    Mistake(flat, *slab),
                    Mistake(shell, "surface left out", "The surface is in series with the wool."),
                ],
            ),
            Part(
                "time",
                "The time for the water's mean temperature to fall to 2 °C",
                hours,
                "h",
                [
                    Mistake(
                        hours / total / (2 * math.pi * inner * h),
                        "wrong regime",
                        "That is for a bare pipe. The lagging cannot be lumped with the water: it is a resistance.",
                    ),
                    Mistake(hours * flat / total, *slab),
                    Mistake(
                        capacity * (start - 2) * total / (start + frost) / 3600,
                        "constant loss",
                        "The loss falls as the water cools.",
                    ),
                ],
                rel=0.025,
            ),
        ],
        hint="Which part stores the heat, and which parts resist its flow? Can the store have one temperature?",
        solution=r"""
        The tables give $k$ = <<k>> W/(m K) for glass wool. Water at 10 °C has $\rho$ = 999.7 kg/m³,
        $c$ = 4195 J/(kg K) and $k$ = 0.5788 W/(m K). With $r_1$ = <<inner>> m and $r_2$ = <<outer>> m, one metre has

        $$R_\mathrm{th} = \frac{\ln(r_2/r_1)}{2\pi k} + \frac{1}{2\pi r_2h},$$

        which is <<shell>> + <<film>> = <<total>> m K/W. To the water, that is a coefficient of
        $1/(2\pi r_1R_\mathrm{th})$ = <<felt>> W/(m² K). On $V/A = r_1/2$, its Biot number is <<felt>> ×
        <<inner / 2>>/0.5788 = <<felt * inner / 2 / 0.5788:2>>, so we may lump the water even if it is quite still.

        One metre stores $\rho c\,\pi r_1^2$ = <<capacity>> J/K. The time constant is that capacity times the
        resistance, <<capacity * total>> s. So $t = \tau\ln(<<start + frost>>/<<2 + frost>>)$ = <<3600 * hours>> s, or
        <<hours>> hours. Counting the resistance inside the water adds up to 2 %, and is also right.
        """,
    )
