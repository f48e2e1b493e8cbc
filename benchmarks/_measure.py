"""Time a call, weigh it, and find the cheapest setting of a method that is accurate enough."""

import time
import tracemalloc
from bisect import bisect_left
from collections.abc import Callable, Sequence
from functools import cache, partial
from typing import Any, NamedTuple


class Run(NamedTuple):
    """A method's ``setting`` in words, with the ``error`` and the CPU ``seconds`` it gave."""

    setting: str
    error: float
    seconds: float


def cpu(call: Callable[[], Any], budget: float = 0.5, fewest: int = 3) -> float:
    """Return the least CPU time in s of ``fewest`` calls, or as many as fit the ``budget``."""
    times: list[float] = []
    while len(times) < fewest or sum(times) < budget:
        start = time.process_time()
        call()
        times.append(time.process_time() - start)
    return min(times)


def peak(call: Callable[[], Any]) -> float:
    """Return the most memory that Python and NumPy hold for a call, in MB."""
    tracemalloc.start()
    try:
        call()
        return tracemalloc.get_traced_memory()[1] / 1e6
    finally:
        tracemalloc.stop()


def ladder(first: int, last: int, ratio: float = 2**0.25) -> list[int]:
    """Return whole numbers from ``first`` up to ``last``, each ``ratio`` times the one before."""
    rungs = [float(first)]
    while rungs[-1] * ratio <= last * 1.001:
        rungs.append(rungs[-1] * ratio)
    return sorted(set(map(round, rungs)))


def tune(
    solve: Callable[[int, Any], Any],
    error: Callable[[Any], float],
    target: float,
    grids: Sequence[int],
    efforts: Sequence[Any],
    words: str,
) -> Run:
    """Return the fastest ``solve(cells, effort)`` found whose ``error`` is within ``target``.

    ``efforts`` are the settings for the time steps, cheapest first. The coarsest grid that is
    accurate enough leaves the steps almost no error to make, so three finer ones are tried too.
    """
    found = cache(lambda cells, effort: error(solve(cells, effort)))
    coarsest = bisect_left(grids, True, key=lambda cells: found(cells, efforts[-1]) <= target)
    runs = []
    for cells in (grids[i] for i in (coarsest + more for more in (0, 1, 3, 6)) if i < len(grids)):
        i = bisect_left(efforts, True, key=lambda effort: found(cells, effort) <= target)
        if i < len(efforts):
            call = partial(solve, cells, efforts[i])
            runs.append((cpu(call, 0.03, 1), cells, efforts[i]))
    if not runs:
        raise RuntimeError(f"no setting of {solve} has an error within {target:g}")
    seconds, cells, effort = min(runs)
    seconds = min(seconds, cpu(partial(solve, cells, effort)))
    return Run(f"{cells} cells, {words.format(effort)}", found(cells, effort), seconds)


def compare(runs: dict[str, Run]) -> None:
    """Print a table, with each time also as a multiple of the first."""
    print(f"{'':<32}{'setting':<34}{'error':>9}{'CPU, ms':>10}{'ratio':>9}")
    ours = next(iter(runs.values())).seconds
    for name, (setting, error, seconds) in runs.items():
        print(f"{name:<32}{setting:<34}{error:>9.1e}{1e3 * seconds:>10.2f}{seconds / ours:>9.2f}")
    print(flush=True)
