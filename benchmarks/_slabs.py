"""Two problems in a plain wall with exact answers, and how each peer solves them.

A solver returns its own nodes and the temperatures there at the end, so that no peer is charged
for interpolation. The wall starts at 0.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse
from scipy.integrate import odeint, solve_ivp

import heatlib as hl
from benchmarks._reference import Profile
from heatlib._checks import Array

Q, BI, AIR = 45, 1, -65
STEEL, DEPTH, SWING, OMEGA = hl.Material(35, 7200, 440.5), 0.1, 100, np.pi / 40


@dataclass(frozen=True)
class Slab:
    """The drying plate, in the paper's units; or, if ``held``, NAFEMS T3."""

    held: bool
    length: float
    material: hl.Material
    end: float
    exact: Callable[[Array], Any]

    def error(self, profile: Profile) -> float:
        """Return the largest error in K."""
        x, temperature = profile
        return float(abs(temperature - self.exact(x)).max())


def swing(t: Any) -> Any:
    return SWING * np.sin(OMEGA * t)


def t3_exact(x: Array, t: float = 32) -> Array:
    """Return the periodic solution, less the decaying sine series of its value at t = 0."""
    wave = np.sqrt(1j * OMEGA / STEEL.alpha)
    periodic = (np.exp(1j * OMEGA * t) * np.sinh(wave * x) / np.sinh(wave * DEPTH)).imag
    n = np.arange(1, 31)
    k = n * np.pi / DEPTH
    start = (-2 / DEPTH * (-1) ** n * k / (k**2 + wave**2)).imag
    return SWING * (periodic - np.sin(np.outer(x, k)) @ (start * np.exp(-STEEL.alpha * k**2 * t)))


DRYING = Slab(False, 1, hl.Material(1, 1, 1), 0.5, lambda x: hl.drying.theta(x, 0.5, BI, Q, AIR))
T3 = Slab(True, DEPTH, STEEL, 32, t3_exact)


def heatlib(slab: Slab, tol: float) -> Profile:
    body, x = hl.Body([hl.Layer(slab.length, slab.material)]), np.linspace(0, slab.length, 101)
    inner = hl.Temperature(0) if slab.held else hl.Flux(Q)
    outer = hl.Temperature(swing) if slab.held else hl.Convection(BI, AIR)
    return x, hl.solve(body, inner, outer, 0, [slab.end], tol).temperature(x)[0]


def _lines(slab: Slab, cells: int) -> tuple[Array, Array, Callable[[float, Array], Array]]:
    """Return the nodes, the Jacobian's three diagonals and dT/dt, with a node on each face."""
    x, dx = np.linspace(0, slab.length, cells + 1, retstep=True)
    x, rate = x[1:-1] if slab.held else x, slab.material.alpha / dx**2
    band = rate * np.array([[1.0], [-2], [1]]) * np.ones(len(x))
    if not slab.held:
        band[0, 1] = band[2, -2] = 2 * rate
        band[1, -1] -= 2 * BI / dx
    stencil = band[:, 2].copy()

    def slope(t: float, y: Array) -> Array:
        change = np.correlate(y, stencil, "same")
        if slab.held:
            change[-1] += rate * swing(t)
        else:
            change[0] += rate * y[1] + 2 * Q / dx
            change[-1] += rate * y[-2] + 2 * BI * (AIR - y[-1]) / dx
        return change

    return x, band, slope


def bdf(slab: Slab, cells: int, tol: float) -> Profile:
    x, band, slope = _lines(slab, cells)
    matrix = sparse.dia_array((band, [1, 0, -1]), shape=(len(x), len(x)))
    jacobian = matrix.toarray() if cells < 100 else matrix.tocsc()  # whichever factors faster
    found = solve_ivp(slope, (0, slab.end), 0 * x, "BDF", jac=jacobian, atol=tol, rtol=tol / 100)
    return x, found.y[:, -1]


def lsoda(slab: Slab, cells: int, tol: float) -> Profile:
    x, band, slope = _lines(slab, cells)
    options = {"ml": 1, "mu": 1, "atol": tol, "rtol": tol / 100, "mxstep": 10**5, "tfirst": True}
    return x, odeint(slope, 0 * x, [0, slab.end], Dfun=lambda t, y: band, **options)[-1]


def fipy(slab: Slab, cells: int, steps: int) -> Profile:
    """Crank–Nicolson, as an implicit half step and an extrapolation: one solve a step."""
    import fipy as fp

    dx, face = slab.length / cells, fp.Variable(0.0)
    mesh = fp.Grid1D(nx=cells, dx=dx)
    temperature = fp.CellVariable(mesh, value=0.0)
    terms = fp.DiffusionTerm(slab.material.alpha)
    if slab.held:
        temperature.constrain(0, mesh.facesLeft)
        temperature.constrain(face, mesh.facesRight)
    else:
        sink, source = np.zeros((2, cells))
        sink[-1] = 1 / (1 / BI + dx / 2) / dx  # the film and half a cell, in series
        source[[0, -1]] = Q / dx, sink[-1] * AIR
        terms -= fp.ImplicitSourceTerm(fp.CellVariable(mesh, value=sink))
        terms += fp.CellVariable(mesh, value=source)
    equation, solver = fp.TransientTerm() == terms, fp.LinearLUSolver(tolerance=1e-12)
    # A sudden start needs short first steps, or Crank–Nicolson rings.
    times = slab.end * np.linspace(0, 1, steps + 1) ** (1 if slab.held else 3)
    for t, dt in zip(times, np.diff(times), strict=False):
        face.value, old = (swing(t) + swing(t + dt)) / 2, temperature.value.copy()
        equation.solve(temperature, solver=solver, dt=dt / 2)
        temperature.value = 2 * temperature.value - old
    return mesh.x.value, temperature.value


def _pde_problem(slab: Slab, cells: int) -> tuple[Any, Any]:
    import pde

    faces = (
        {"x-": {"value": 0}, "x+": {"value_expression": f"{SWING} * sin({OMEGA} * t)"}}
        if slab.held
        else {"x-": {"derivative": Q}, "x+": {"type": "mixed", "value": BI, "const": BI * AIR}}
    )
    grid = pde.CartesianGrid([[0, slab.length]], cells)
    parsed = grid.get_boundary_conditions(faces)  # or they are parsed again at every step
    return pde.DiffusionPDE(slab.material.alpha, bc=parsed), pde.ScalarField(grid, 0.0)


def py_pde(slab: Slab, cells: int, tol: float) -> Profile:
    """Banded LSODA with SciPy's operators, since Numba's take longer to compile than this to run."""
    import pde

    equation, start = _pde_problem(slab, cells)
    options = {"method": "LSODA", "lband": 1, "uband": 1, "atol": tol, "rtol": tol / 100}
    with pde.config({"default_backend": "scipy"}):
        end = equation.solve(
            start, slab.end, solver="scipy", backend="numpy", tracker=None, **options
        )
    return end.grid.axes_coords[0], end.data


def py_pde_stepper(slab: Slab, cells: int) -> Callable[[], Profile]:
    """Return a run of explicit steps at the stability limit, which compiles on its first call."""
    import pde

    equation, state = _pde_problem(slab, cells)
    steps = np.ceil(slab.end * slab.material.alpha / (0.49 * (slab.length / cells) ** 2))
    stepper = pde.EulerSolver(equation, backend="numba").make_stepper(state, slab.end / steps)

    def run() -> Profile:
        state.data[:] = 0
        stepper(state, 0.0, float(slab.end))
        return state.grid.axes_coords[0], state.data

    return run
