"""Solve a transient problem on ever finer grids, until two answers agree within the tolerance."""

import math
from contextlib import suppress
from functools import partial
from typing import Any

import numpy as np

from heatlib._checks import Array
from heatlib.data import value_at
from heatlib.errors import InputError
from heatlib.materials import MeltingMaterial
from heatlib.solver._balance import Balance
from heatlib.solver._edges import front_edges, graded_edges
from heatlib.solver._enthalpy import Enthalpy
from heatlib.solver._grid import Grid
from heatlib.solver._law import Law, MeltingLaw, VaryingLaw
from heatlib.solver._mesh import Mesh, references
from heatlib.solver._modes import Modes
from heatlib.solver._problem import Problem
from heatlib.solver._radau import Radau
from heatlib.solver._sampling import DEGREE, pieces, witnesses
from heatlib.solver._stepping import Budget, OutOfWork

MAX_NODES = 100_000
MAX_VALUES = 50_000_000  # nodes × output times
MAX_STEPS = 100_000  # the fewest that the data need, on up to 1000 nodes
LEAK = 1e-8  # the share of the heat that rounding may lose
# Work is counted, not timed, so that an answer does not depend on the machine. A unit is about 1 s.
QUICK_WORK = 3  # for all the passes, though the first two are always finished
MAX_WORK = 30  # for one pass more than that, if the error is falling steadily towards tol
PATIENCE = 3000  # the steps from one stop to the next, in the first two passes

# With no melting, each level has a degree, and splits each element into some parts. It also has its
# own order in time, so that no two passes in a row can share an error.
_DEGREES = (6, 9, 12, 12, 12, 12, 12, 12)
_PARTS = (1, 1, 1, 2, 4, 8, 16, 32)
_CELL_LEVELS = 10  # Each halves the cells.
_FIRST_DEGREE_REACHES = 3e-5  # of the range of temperature, at best


class Passes:
    """The passes of one problem. After ``refine``, they say how good its answer is."""

    def __init__(self, problem: Problem, tol: float, front_tol: float) -> None:
        problem.survey()
        self.problem, self.tol, self.front_tol = problem, tol, front_tol
        self.error, self.front_error, self.spent = np.inf, 0.0, 0.0
        self.cells = problem.melts  # whether to use finite volumes, and not spectral elements
        self._seen: dict[int | str, list[float]] = {}
        self.age = min(problem.age(problem.times), problem.start.age)
        layers, edges = problem.body.layers, np.array(problem.body.edges)
        starts = problem.initial((edges[1:] + edges[:-1]) / 2).tolist()
        self.datum, self.range = starts[0], np.array(problem.outside) - starts[0]
        firsts = {layer.material: start for layer, start in zip(layers, starts, strict=True)}
        laws = {material: self._law(material, start) for material, start in firsts.items()}
        self.laws = [laws[layer.material] for layer in layers]
        # However loose tol is, the steps must place a front to front_tol, which this factor of 8
        # does against Neumann's solution. Heating from within makes a mush, of which a long step
        # sees little, so there they must be shorter still.
        self.mushy, self.step_tol = problem.melts and any(a.generation for a in layers), tol
        for law in (law for law in laws.values() if isinstance(law, MeltingLaw)):
            heat = law.plateau + np.ptp([*self.range, law.melt]) / 4  # in K, to turn a cell
            self.step_tol = min(self.step_tol, 8 * front_tol * heat)
            if self.mushy:  # The floor is for a latent heat near 0.
                self.step_tol = min(self.step_tol, max(front_tol * law.plateau, tol / 100))

    def _law(self, material: Any, start: float) -> Law | None:
        if isinstance(material, MeltingMaterial):
            return MeltingLaw(material, self.datum)
        if not material.varies:
            return None
        law = VaryingLaw(material, self.datum, start - self.datum, self.tol / 200)
        margin = np.ptp(self.range) / 16 or 1
        if not law.cover(self.range.min() - margin, self.range.max() + margin):
            raise law.faults[-1]
        return law

    def refine(self) -> Grid:
        """Return the finest answer that is needed, or that the limits allow."""
        levels, fastest = (_CELL_LEVELS, 4) if self.cells else (len(_DEGREES), 100)
        first = int(self.problem.linear and self.tol < _FIRST_DEGREE_REACHES * np.ptp(self.range))
        best = self._solve(first, None, np.inf)
        gap, misses, allowance = 0.0, [np.inf] * 2, np.inf
        self.spent += best.work
        for level in range(first + 1, levels):
            try:
                finer = self._solve(level, best, allowance)
            except OutOfWork:
                if allowance == np.inf:
                    raise
                break
            # Two answers can agree by luck. With cells, claim no faster fall than second order.
            last_gap, (gap, self.front_error) = gap, finer.gaps(best)
            self.error = float(max(gap, last_gap / 4 if self.cells else 0))
            miss = max(self.error / self.tol, self.front_error / self.front_tol)
            growth, best = max(finer.work / (best.work or 1), 1.5), finer
            self.spent += best.work
            # A sudden change in k or cp is like a front. Unless the elements show that they can fit
            # it, with a gap that falls fast or is far below tol, start again with cells.
            rough = not self.cells and level <= 2 and best.rough() and miss > 0.01
            if rough and level == 2 and not gap < last_gap / 5:
                self.cells = True
                return self.refine()
            # The first two passes may also share an error in a mush, or in such a change.
            doubtful = self.mushy or rough or (self.cells and not self.problem.melts)
            if miss <= 1 and (level >= 2 or not doubtful):
                break
            # Go on at length only if the error is falling fast enough to meet tol within the limit.
            misses.append(max(miss, 2))
            fall = min((misses[-3] / misses[-1]) ** 0.5, fastest)
            more = math.ceil(math.log(misses[-1], fall)) if fall > 1.1 else levels
            needed = best.work * growth**more
            hopeful = level + more < levels and self.tol > 100 * best.rounding
            hopeful &= needed < (MAX_WORK if fall > 3 else QUICK_WORK)
            allowance = max(QUICK_WORK - self.spent, 2 * needed if hopeful else 0)
            if best.work * growth > allowance:
                break
        return best

    def _solve(self, level: int, coarser: Grid | None, allowance: float) -> Grid:
        """Solve once, at a ``level`` of refinement, for no more than an ``allowance`` of work."""
        problem, patience = self.problem, PATIENCE if allowance == np.inf else np.inf
        if coarser and coarser.reached:
            self.age = min(self.age, problem.age(coarser.times))
        balance = Balance(problem, self._mesh(level, coarser, allowance), self.datum)
        n, stops = balance.mesh.size, len(problem.stops)
        # The modes of n nodes cost n³ to find, which only many stops can repay.
        if problem.linear and n < min(250 + 30 * stops**0.5, 1500):
            # Between outputs that are far closer than the stops, a low degree is enough.
            close = len(problem.times) > 10 * (stops + 1)
            degree = min(4 + 3 * level, DEGREE) if close else DEGREE - level % 2
            grid = Grid(Modes(balance, degree, _PARTS[level]))
            if grid.leak <= LEAK:
                return grid
        steps = stops + 4 * len(problem.jumps) + self.cells * len(problem.times)
        if steps * (1 if coarser else 1.5) > (most := MAX_STEPS // max(n / 1000, 1)):
            _refuse(f"{steps} time steps or more, where it allows {most:.0f}", allowance)
        marks = self._marks(coarser, balance.mesh) if coarser and problem.feedback else []
        if self.cells:  # Steps 8 times as exact are half as long, like the cells.
            budget = Budget(
                5 * self.step_tol / 8**level, 3e-3 / 8**level, allowance, patience, marks
            )
            return Grid(Enthalpy(balance, budget, self.age))
        # Radau's estimate is that of a lower order. So it is cautious, unless something can switch.
        tol = self.tol / 4 if problem.feedback else self.tol * 4
        budget = Budget(tol / 4**level, 1e-4 / 20**level, allowance, patience, marks)
        return Grid(Radau(balance, budget, self.age, 5 + level % 2))

    def _marks(self, coarser: Grid, mesh: Mesh) -> list[tuple[slice, Array]]:
        """Cut each face's and source's OfTemperature into smooth pieces, as far as T has gone."""
        found = []
        for name, value, _, place in self.problem.dependents:
            nodes = coarser.mesh.at(place)
            seen = self._seen[place] = [
                *self._seen.get(place, ()),
                *coarser.lows[nodes],
                *coarser.highs[nodes],
            ]
            low, high = min(seen), max(seen)
            if name not in ("k", "cp") and (least := (high - low) / 1000) > self.tol / 100:
                with suppress(InputError):  # It may fail where a coarse grid has overshot.
                    function = partial(value_at, name, value)
                    x = witnesses(function, low + least, high - least, 1)
                    edges = pieces(name, function, x[[0, -1]], x)[0] - self.datum
                    found.append((mesh.at(place), np.unique((edges / least).round()) * least))
        return found

    def _mesh(self, level: int, coarser: Grid | None, allowance: float) -> Mesh:
        problem, body = self.problem, self.problem.body
        depths = [(solid.alpha * self.age) ** 0.5 for solid in references(body, self.laws)]
        if problem.until:  # A coarse element overshoots at first, which could pass for the target.
            gaps = abs(problem.until[0] - body.edges)
            depths = np.minimum(depths, gaps[gaps > 1e-9 * gaps.max()].min() / 20).tolist()
        if self.cells:
            fronts = np.append(problem.start.fronts, coarser.fronts() if coarser else [])
            edges, degree = front_edges(problem, depths, 0.25 / 2**level, fronts), 1
        else:
            edges, degree = graded_edges(problem, depths, _PARTS[level]), _DEGREES[level]
        nodes, most = sum(len(e) - 1 for e in edges) * degree, MAX_VALUES // len(problem.times)
        # The first pass is worth making only if there is room for a second to check it.
        if nodes * (1 if coarser else 1.5) > (most := min(most, MAX_NODES)):
            _refuse(f"{nodes} nodes or more, where it allows {most} for these times", allowance)
        return Mesh(body, self.laws, edges, degree)


def _refuse(reason: str, allowance: float) -> None:
    """Refuse the problem or, if there are already two answers, only this pass."""
    if allowance < np.inf:
        raise OutOfWork(reason)
    raise InputError(
        f"the problem is past the solver's limit: {reason}. Solve a shorter span, and carry on"
    )
