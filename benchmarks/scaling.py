"""How ``hl.solve``'s time and memory grow, at ten times the layers and the output times."""

from functools import partial

import numpy as np

import heatlib as hl
from benchmarks import _slabs as slabs
from benchmarks._measure import cpu, peak
from heatlib._checks import Array

TOL = 1e-3  # K
X = np.linspace(0, 1, 101)
SIZES = ((10, 10), (100, 10), (1000, 10), (10, 100), (10, 1000), (10, 10_000))
HEATER, FILM = hl.Flux(slabs.Q), hl.Convection(slabs.BI, slabs.AIR)
# The functions return constants, so that all three cases have the same known answer.
CASES = (
    ("Constant data: no steps", HEATER, FILM, SIZES),
    ("A flux that is a function: modes", hl.Flux(lambda t: slabs.Q + 0 * t), FILM, SIZES),
    (
        "h that is a function: time steps",
        HEATER,
        hl.Convection(lambda t: slabs.BI + 0 * t, slabs.AIR),
        SIZES[:-1],
    ),
)


def plate(layers: int, times: int, heater: hl.Flux, film: hl.Convection) -> tuple[Array, Array]:
    """Solve the drying plate, cut into layers of one material so that its answer is known."""
    body = hl.Body([hl.Layer(1 / layers, slabs.DRYING.material)] * layers)
    fo = np.linspace(0.05, 0.5, times)
    result = hl.solve(body, heater, film, 0, fo, TOL)
    return fo, result.temperature(X)


def main() -> None:
    """Print a table for each way of giving the faces."""
    for title, heater, film, sizes in CASES:
        print(title)
        print(f"{'layers':>8}{'times':>8}{'error, K':>10}{'CPU, ms':>10}{'peak, MB':>10}")
        for layers, times in sizes:
            run = partial(plate, layers, times, heater, film)
            fo, found = run()
            error = abs(found - hl.drying.theta(X, fo[:, None], slabs.BI, slabs.Q, slabs.AIR)).max()
            if error > TOL:
                raise RuntimeError(f"hl.solve is wrong by {error:.2g} K")
            print(
                f"{layers:>8}{times:>8}{error:>10.1e}{1e3 * cpu(run, 0.2):>10.1f}{peak(run):>10.2f}"
            )
        print(flush=True)
