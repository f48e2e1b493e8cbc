"""The calls that a slider or a chart waits for, each at its slowest argument of those tried."""

from collections.abc import Callable, Iterable
from functools import partial
from itertools import product
from typing import Any

import numpy as np

import heatlib as hl
from benchmarks._measure import cpu, peak


def slowest(name: str, function: Callable[..., Any], cases: Iterable[Any]) -> None:
    """Print the slowest of ``function(*case)``."""
    seconds, case = max((cpu(partial(function, *case), 0, 2), case) for case in cases)
    memory, at = peak(partial(function, *case)), ", ".join(map(str, case))
    print(f"{name:<36}{at:<16}{1e3 * seconds:>9.1f}{memory:>10.1f}", flush=True)


def main() -> None:
    """Print the table."""
    print(f"{'':<36}{'slowest at':<16}{'CPU, ms':>9}{'peak, MB':>10}")
    x, fo = np.meshgrid(np.linspace(0, 1, 1000), np.geomspace(1e-3, 10, 1000))
    shapes = product([0.01, 1, np.inf], ["wall", "cylinder", "sphere"])
    slowest("transient.theta, 1000 × 1000", partial(hl.transient.theta, x, fo), shapes)
    plate = partial(hl.drying.theta, x, fo, q=45, theta_c=-65)
    slowest("drying.theta, 1000 × 1000", plate, product([0.01, 1, np.inf]))

    layer = hl.boundary_layer
    slowest("blasius, uncached", layer.blasius.__wrapped__, [()])
    slowest("falkner_skan(β)", layer.falkner_skan, product([-0.1988, -0.18, 0, 0.5, 1, 2]))
    slowest("pohlhausen(Pr)", layer.pohlhausen, product([1e-3, 0.7, 1000]))
    slowest("ostrach(Pr)", layer.ostrach, product([0.01, 0.72, 10, 1000]))

    def weld(q: float, st: float) -> None:
        # The solid takes about St to warm, and then the front about 1 to settle.
        hl.welding.simulate(q, st, np.linspace(0, 2 * (1 + st), 21))

    slowest("welding.simulate(q, St), 21 times", weld, product([2.5, 4, 20], [0.01, 1, 10]))
    paint = partial(hl.electropainting.simulate, times=np.geomspace(0.01, 1e4, 21))
    slowest("electropainting.simulate(δ)", paint, product([0.3, 0.2, 0.01, 1e-4]))
