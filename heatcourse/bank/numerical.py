"""Exercises on numerical methods."""

import math

import numpy as np
import sympy as sp

from heatcourse import exercises as ex
from heatcourse.exercises import Mistake, Option, Part, between


@ex.numeric(
    "numerical.longest-step",
    "A day in the life of a wall",
    mm=between(4, 25, 1),
    diffusivity=between(0.4, 0.9, 0.02),
    finer=ex.one_of(2, 3, 4, 5),
)
def longest_step(mm: float, diffusivity: float, finer: int) -> ex.Numeric:
    step = mm**2 / (2 * diffusivity)
    refined = step / finer**2
    return ex.Numeric(
        locals(),
        statement=r"""
        A building simulator follows a masonry wall, with $\alpha$ = <<diffusivity>> mm²/s, by the
        explicit method. Its nodes are <<mm>> mm apart, and the temperatures of both faces are given.
        """,
        parts=[
            Part(
                "step",
                "The longest stable time step",
                step,
                "s",
                [Mistake(2 * step, "Fo of 1", "A cell has two neighbours, so the limit is 1/2.")],
            ),
            Part(
                "refined",
                "The same, if the spacing is divided by <<finer>>",
                refined,
                "s",
                [Mistake(step / finer, "not squared", "The limit goes as the spacing squared.")],
            ),
        ],
        hint="The Fourier number of one cell may not pass a certain value.",
        solution=r"""
        Stability needs $\alpha\,\Delta t/\Delta x^2 \le 1/2$, so the longest step is
        $<<mm>>^2/(2\times<<diffusivity>>)$ = <<step>> s. On the finer grid it is <<finer**2>> times
        shorter, <<refined>> s. There are also <<finer>> times as many cells, so a day costs
        <<finer**3>> times the work.
        """,
    )


@ex.numeric(
    "numerical.fire-door",
    "One step through a fire door",
    hot=between(400, 800, 10),
    first=between(120, 260, 5),
    second=between(30, 70, 2),
    seconds=between(60, 180, 10),
)
def fire_door(hot: float, first: float, second: float, seconds: float) -> ex.Numeric:
    fo = 0.25 * seconds / 10**2
    explicit = first + fo * (hot - 2 * first + second)
    # The solution says that this node's warming slows, so it must outpace its cooler neighbour's.
    ex.require(hot - 2 * first + second > max(100, first - 2 * second + 20))
    own = 1 + 2 * fo
    known_1, known_2 = first + fo * hot, second + fo * 20
    implicit = (own * known_1 + fo * known_2) / (own**2 - fo**2)
    other = (known_2 + fo * implicit) / own
    return ex.Numeric(
        locals(),
        statement=r"""
        The core of a fire door is 30 mm thick, with $\alpha$ = 0.25 mm²/s. A model has four nodes,
        10 mm apart. At one moment they are at <<hot>> °C, <<first>> °C, <<second>> °C and 20 °C,
        and the two on the faces are held where they are. Take one step of <<seconds>> s, and find
        the new temperature of the node that is at <<first>> °C.
        """,
        parts=[
            Part("explicit", "By the explicit method", explicit, "°C"),
            Part(
                "implicit",
                "By the fully implicit method",
                implicit,
                "°C",
                [
                    Mistake(
                        (known_1 + fo * second) / own,
                        "old neighbour",
                        "The other inner node must take its new value too. Solve for both.",
                    )
                ],
            ),
        ],
        hint="The implicit step is two simultaneous equations, one for each inner node.",
        solution=r"""
        Here $\mathrm{Fo}_\Delta$ = <<fo>>. The explicit step adds
        $<<fo>>\times(<<hot>> - 2\times<<first>> + <<second>>)$, which gives <<explicit>> °C. The
        implicit step takes the differences at the new time. Each inner node's new temperature, times
        $1 + 2\,\mathrm{Fo}_\Delta$, less $\mathrm{Fo}_\Delta$ times its new neighbours, equals its old one.
        With the known faces moved to the right, the new $T_1$ and $T_2$ obey

        $$<<own>>\,T_1 - <<fo>>\,T_2 = <<known_1:5>>, \qquad <<own>>\,T_2 - <<fo>>\,T_1 = <<known_2>>.$$

        So $T_1$ = <<implicit>> °C and $T_2$ = <<other>> °C. The node warms ever more slowly, so the
        rate at the start overstates its rise, and the rate at the end understates it.
        """,
    )


@ex.choice("numerical.finer-grid", "A finer grid, and a worse answer")
def finer_grid() -> ex.Choice:
    return ex.Choice(
        statement=r"""
        An explicit model of a furnace lining runs well at $\mathrm{Fo}_\Delta$ = 0.4. A colleague
        halves both $\Delta x$ and $\Delta t$, and now neighbouring nodes swing between huge positive
        and negative temperatures. Which change to the new model will cure it?
        """,
        options=[
            Option(
                r"Halve $\Delta t$ once more.",
                r"That brings $\mathrm{Fo}_\Delta$ back from 0.8 to 0.4.",
                right=True,
            ),
            Option(
                r"Halve both $\Delta x$ and $\Delta t$ once more.",
                r"That doubles $\mathrm{Fo}_\Delta$ again, to 1.6.",
            ),
            Option(
                "Compute with more decimal places.",
                "The zigzag would start smaller, but it would grow by the same factor at each step.",
            ),
            Option(
                "Start from a smoother profile.",
                "That only delays it. Rounding supplies a zigzag, and each step multiplies it.",
            ),
        ],
        hint="What has happened to the Fourier number of a cell?",
        solution=r"""
        Since $\mathrm{Fo}_\Delta = \alpha\,\Delta t/\Delta x^2$, halving both steps doubles it to
        0.8. Each step then multiplies a zigzag by $1 - 4\times0.8 = -2.2$. Half the spacing needs a
        quarter of the time step.
        """,
    )


@ex.numeric(
    "numerical.brake-disc",
    "A brake disc meets a puddle",
    mm=between(2, 5, 0.5),
    h=between(3000, 9000, 500),
    face=between(250, 400, 10),
    rise=between(20, 60, 5),
    ms=between(40, 200, 10),
)
def brake_disc(mm: float, h: float, face: float, rise: float, ms: float) -> ex.Numeric:
    bi = h * mm / 1000 / 50
    limit = mm**2 / (2 * 14 * (1 + bi))
    fo = 14 * ms / 1000 / mm**2
    fall = 2 * fo * (bi * (face - 15) - rise)
    ex.require(ms / 1000 < limit and fall > 4)
    return ex.Numeric(
        locals(),
        statement=r"""
        Water at 15 °C splashes a brake disc, with $h$ = <<h>> W/(m² K). The iron has
        $k$ = 50 W/(m K) and $\alpha$ = 14 mm²/s. An explicit model has nodes <<mm>> mm apart, one of
        them on the wet face, where it owns half a cell. That node is at <<face>> °C, and the next is
        at <<face + rise>> °C. Each new temperature is a weighted sum of old ones and the water's.
        """,
        parts=[
            Part(
                "limit",
                "The longest step for which no weight is negative",
                limit,
                "s",
                [Mistake(limit * (1 + bi), "inner limit", "The face has a stricter limit.")],
            ),
            Part(
                "fall",
                "How far the face's temperature falls in a step of <<ms / 1000>> s",
                fall,
                "K",
                [Mistake(fall / 2, "whole cell", "The face's cell has half the capacity.")],
                temperature=False,
            ),
        ],
        hint=r"Write in − out = stored for a slice of width $\Delta x/2$.",
        solution=r"""
        With $\mathrm{Bi}_\Delta = h\,\Delta x/k$ = <<bi>>, the face needs
        $\Delta t \le \Delta x^2/[2\alpha(1 + \mathrm{Bi}_\Delta)]$ = <<limit>> s. The given step has
        $\mathrm{Fo}_\Delta$ = <<fo>>. The half cell loses heat to the water and gains some from its
        neighbour:

        $$\rho c\,\frac{\Delta x}{2}\,\frac{T_s^\mathrm{new} - T_s}{\Delta t}
        = k\,\frac{T_\mathrm{next} - T_s}{\Delta x} - h\,(T_s - T_\infty).$$

        So it falls by
        $2\,\mathrm{Fo}_\Delta(\mathrm{Bi}_\Delta\times<<face - 15>> - <<rise>>)$ = <<fall>> K.
        """,
    )


@ex.numeric(
    "numerical.three-grids",
    "How fine is fine enough?",
    coarse=between(140, 220, 1),
    change=between(3, 9, 0.2),
    next_change=between(0.8, 3, 0.05),
)
def three_grids(coarse: float, change: float, next_change: float) -> ex.Numeric:
    ratio = change / next_change
    ex.require(2 < ratio < 4.4)
    order = math.log2(ratio)
    error = next_change / (ratio - 1)
    needed = 1000 * (0.05 / error) ** (1 / order)
    return ex.Numeric(
        locals(),
        statement="""
        A program predicts the hottest temperature in a mould. With nodes 4 mm, 2 mm and 1 mm apart it
        gives <<coarse>> °C, <<coarse + change>> °C and <<coarse + change + next_change>> °C. The error
        of the time steps is negligible. Take the error to be proportional to a power $p$ of the
        spacing, and use the measured $p$, unrounded, throughout.
        """,
        parts=[
            Part(
                "order",
                "The order $p$",
                order,
                "",
                [Mistake(ratio, "ratio for order", "That is $2^p$.")],
            ),
            Part(
                "error",
                "How far the finest result is below the converged one",
                error,
                "K",
                [Mistake(next_change, "last change", "Add up all the changes still to come.")],
                temperature=False,
            ),
            Part("needed", "The spacing at which the error would be 0.05 K", needed, "µm"),
        ],
        hint="Compare the two changes. Each halving shrinks the change by the same factor.",
        solution=r"""
        The changes are <<change>> K and <<next_change>> K, so $2^p$ = <<ratio>> and $p$ = <<order>>.
        Those still to come add up to $<<next_change>>/(2^p - 1)$ = <<error>> K. To cut that to 0.05 K,
        multiply the spacing of 1 mm by $(0.05/<<error>>)^{1/p}$, which gives <<needed>> µm. If the
        method is meant to be of second order and $p$ is well below 2, look for the reason first.
        """,
    )


@ex.derivation("numerical.wire-centre", "The node on the axis of a wire")
def wire_centre() -> ex.Derivation:
    T_0, T_1, Fo, qdot, dr, k = sp.symbols("T_0 T_1 Fo qdot dr k")
    source = Fo * qdot * dr**2 / k
    return ex.Derivation(
        statement=r"""
        A wire of conductivity $k$ generates $\dot q$ in each cubic metre. Its nodes are $\Delta r$
        apart. The one on the axis, at $T_0$, owns a cylinder of radius $\Delta r/2$, and the next is
        at $T_1$. Find the temperature on the axis after one explicit step, in terms of
        $\mathrm{Fo} = \alpha\,\Delta t/\Delta r^2$.
        """,
        starter="""
        import sympy as sp

        T_0, T_1, Fo, qdot, dr, k = sp.symbols("T_0 T_1 Fo qdot dr k")
        answer = ...
        """,
        sought=r"T_0^{\mathrm{new}}",
        expected=T_0 + 4 * Fo * (T_1 - T_0) + source,
        mistakes=[
            (
                T_0 + 2 * Fo * (T_1 - T_0) + source,
                "That is the mid-plane of a wall. Use the area and the volume of a cylinder.",
            ),
            (T_0 + 4 * Fo * (T_1 - T_0), "The generation is missing."),
        ],
        hint="For a metre of wire, find the cell's volume and the area of its one boundary.",
        solution=r"""
        A metre of the cell has the volume $\pi\,\Delta r^2/4$, and takes in the flux
        $k(T_1 - T_0)/\Delta r$ over the area $\pi\,\Delta r$. Its balance gives

        $$T_0^\mathrm{new} = T_0 + 4\,\mathrm{Fo}\,(T_1 - T_0) + \mathrm{Fo}\,\frac{\dot q\,\Delta r^2}{k}.$$

        The node's weight on itself is $1 - 4\,\mathrm{Fo}$, which turns negative above Fo = 1/4.
        """,
        code="""
        import sympy as sp

        T_0, T_1, Fo, qdot, dr, k = sp.symbols("T_0 T_1 Fo qdot dr k")
        volume, area = sp.pi * (dr / 2) ** 2, sp.pi * dr
        gain = area * k * (T_1 - T_0) / dr + qdot * volume
        dt_over_rho_c = Fo * dr**2 / k
        answer = sp.expand(T_0 + dt_over_rho_c * gain / volume)
        """,
    )


@ex.computing("numerical.heated-floor", "An implicit step for a heated floor")
def heated_floor() -> ex.Computing:
    def reference(old: np.ndarray, fo: float, bi: float, heating: float, air: float) -> np.ndarray:
        differences = np.diff(np.eye(len(old)), axis=0)
        losses = differences.T @ differences
        losses[-1, -1] += bi
        width, supply = np.ones(len(old)), np.zeros(len(old))
        width[[0, -1]] = 0.5
        supply[[0, -1]] = heating, bi * air
        return np.linalg.solve(np.diag(width) + fo * losses, width * old + fo * supply)

    return ex.Computing(
        statement=r"""
        A floor slab has equally spaced nodes, with half cells on both faces. A heating mat puts a flux
        $q''$ into the first node, and the last gives heat to air at `T_air`. Write a function that
        takes the array of temperatures `T` and returns it one fully implicit step later, to one part in 10⁶.
        It is given `Fo` $= \alpha\,\Delta t/\Delta x^2$, `Bi` $= h\,\Delta x/k$ and `Q` $= q''\Delta x/k$.
        """,
        name="implicit_step",
        starter="""
        import numpy as np


        def implicit_step(T, Fo, Bi, Q, T_air):
            return ...
        """,
        reference=reference,
        cases=[
            (np.full(5, 12.0), 2.0, 0.15, 1.5, 18.0),
            (np.array([30.0, 26.0, 21.0]), 0.4, 0.0, 0.0, 20.0),
            (np.linspace(28, 22, 9), 500.0, 0.08, 0.9, 20.0),
        ],
        hint="Write each cell's balance with the new temperatures, as one row of a matrix.",
        solution=r"""
        With primes for new values, an inner row is
        $(1 + 2\,\mathrm{Fo})T_j' - \mathrm{Fo}\,(T_{j-1}' + T_{j+1}') = T_j$. A half cell has one
        neighbour, which counts twice. So the first row, and the last, for the node $n$, are

        $$(1 + 2\,\mathrm{Fo})\,T_0' - 2\,\mathrm{Fo}\,T_1' = T_0 + 2\,\mathrm{Fo}\,Q,$$

        $$(1 + 2\,\mathrm{Fo} + 2\,\mathrm{Fo}\,\mathrm{Bi})\,T_n' - 2\,\mathrm{Fo}\,T_{n-1}'
        = T_n + 2\,\mathrm{Fo}\,\mathrm{Bi}\,T_\mathrm{air}.$$

        As a test, one enormous step should land on the steady straight line.
        """,
        code="""
        import numpy as np


        def implicit_step(T, Fo, Bi, Q, T_air):
            n = len(T)
            neighbours = np.eye(n, k=1) + np.eye(n, k=-1)
            neighbours[0, 1] = neighbours[-1, -2] = 2
            matrix = (1 + 2 * Fo) * np.eye(n) - Fo * neighbours
            matrix[-1, -1] += 2 * Fo * Bi
            known = np.array(T, dtype=float)
            known[0] += 2 * Fo * Q
            known[-1] += 2 * Fo * Bi * T_air
            return np.linalg.solve(matrix, known)
        """,
    )
