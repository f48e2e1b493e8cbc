"""A computing exercise's cases must refuse the plausible wrong programs, and admit the fair ones."""

import ast
import copy
import functools
import inspect
import itertools
import warnings

import pytest

from heatcourse import bank
from heatcourse.classroom.model import selection
from heatcourse.common import book
from heatcourse.exercises import coded

PRIVATE = selection.load(book.ROOT / "docs/examples/private_bank.py")
EXERCISES = {e.id: e for e in [*bank.everything(), *PRIVATE] if e.kind == "computing"}

# Each is a piece of the solution's code, and what a student might write in its place.
WRONG = {
    "heat-equation.rate-from-samples": [("dx**2", "dx"), ("T[:-2] - 2 *", "T[2:] - 2 *")],
    "boundary-conditions.radiating-face": [
        ("T**4 - T_room**4", "T**4"),
        ("T**4 - T_room**4", "(T - T_room) ** 4"),
        ("T_room, T_back)", "273.15, T_back)"),
        ("T_room, T_back)", "T_room + 1, T_back)"),
    ],
    "wall-balance.budget-from-readings": [
        ("np.polyfit(x, T, 2)[0]", "abs(np.polyfit(x, T, 2)[0])"),
        ("(x, T, 2)", "(x[:-1], T[:-1], 2)"),
        ("(x, T, 2)", "(np.linspace(0, x[-1], len(x)), T, 2)"),
    ],
    "steady.safe-to-touch": [
        ("r_pipe + 1)", "1)"),
        ("r_pipe + 1)", "r_pipe + 0.95)"),
        ("in_minus_out, r_pipe,", "in_minus_out, r_pipe + 0.005,"),
        ("r * np.log(r / r_pipe)", "(r - r_pipe)"),
    ],
    "lumped.undo-the-lag": [
        ("np.diff(times)", "(times[1] - times[0])"),
        ("np.exp(-np.diff(times) / tau)", "1 - np.diff(times) / tau"),
        ("np.diff(times)", "np.array(times[1:])"),
    ],
    "transient.thermal-shock": [
        ("range(40)", "range(1)"),
        ("range(40)", "range(5)"),
        ("0.001, 1, 200", "0.02, 1, 200"),
        ("0.001, 1, 200", "0.001, 0.2, 200"),
    ],
    "numerical.heated-floor": [
        ("neighbours[-1, -2] = 2", "neighbours[-1, -2] = 1"),
        ("2 * Fo * Q", "Fo * Q"),
        ("n = len(T)", "n = 5"),
    ],
    "drying-plate.last-crossing": [
        ("> band", ">= band"),
        ("> band", "> 1.002 * band"),
        ("> band", "> 0.998 * band"),
        ("abs(gap)", "gap"),
        ("abs(gap)", "abs(gap[:-2])"),
        ("outside[-1]", "outside[0]"),
        ("return t[0]", "return 0"),
        ("T - final", "T - T[-1]"),
        ("np.sign(gap[n])", "np.sign(gap[n + 1])"),
        ("np.sign(gap[n])", "np.sign(gap[0])"),
        ("(t[n + 1] - t[n])", "(t[1] - t[0])"),
    ],
    "coefficient.mean-from-gauges": [
        ("L**-n", "x[-1] ** -n"),
        ("-slope", "0.5"),
        ("-slope", "min(-slope, 0.8)"),
    ],
    "equations.missing-velocity": [
        ("y, initial=0", "dx=y[1], initial=0"),
        ("(after - before)", "-abs(after - before)"),
        (", initial=0", ""),
    ],
    "boundary-layers.traverse": [
        ("theta >= 0.99", "theta >= 0.9898"),
        ("theta >= 0.99", "theta >= 0.9902"),
        ("theta >= 0.99", "abs(theta - 1) <= 0.01"),
        ("theta >= 0.99", "theta[:-1] >= 0.99"),
        ("np.argmax(theta >= 0.99)", "2 + np.argmax(theta[2:] >= 0.99)"),
        ("np.argmax(theta >= 0.99)", "np.flatnonzero(theta < 0.99)[-1] + 1"),
        ("(stream -", "(readings[-1] -"),
        ("(readings - readings[0]) / (stream - readings[0])", "readings / stream"),
    ],
    "flat-plate.drawn-sheet": [
        ("wall[1] - 1, far[1]", "wall[1], far[1] - 1"),
        ("eta = 30", "eta = 10"),
    ],
    "similarity.wilson-plot": [
        ("1 / slope, intercept", "intercept, 1 / slope"),
        ("-0.8, resistances,", "-0.8, sorted(resistances, reverse=True),"),
    ],
    "forced.ground-loop": [
        ("Re < 2300", "Re < 4000"),
        ("Re < 2300", "Re < 2310"),
        ("Re < 2300", "Re < 2290"),
        ("1 + 0.04 *", "1 + 0.042 *"),
        ("(T_in - T_s)", "abs(T_in - T_s)"),
    ],
    "natural.sealed-cabinet": [
        ("T_inf + 200", "200"),
        ("T_inf + 200", "T_inf + 190"),
        ("flux, T_inf,", "flux, T_inf + 1,"),
        ("2 / (hot + cold)", "1 / cold"),
    ],
    "condensation-boiling.condenser-tube": [
        ("0, difference)", "1, difference)"),
        ("film(drop)\n", "film(difference)\n"),
    ],
    "microchannel.capillary": [("/ m - j", "/ m"), ("m = a - 0.5", "m = 0.5")],
    "stefan.frozen-ground": [
        ("1e-6, 5", "0.011, 5"),
        ("1e-6, 5", "1e-6, 0.95"),
        ("erfcx(chi * lam)", "np.exp((chi * lam) ** 2) * (1 - erf(chi * lam))"),
        ("alpha_1 / alpha_2", "max(alpha_1 / alpha_2, alpha_2 / alpha_1)"),
    ],
    "density-jump.fast-boiling": [(" - 1 / rho_liq", ""), ("swell / 2", "swell")],
    "stability.rough-front": [(", len(xi))", ")"), ("(a * k", "(abs(a) * k"), ("2 * np.pi * ", "")],
    "welding.enthalpy-method": [
        ("enthalpy - enthalpy.clip(0, 1)", "enthalpy.clip(None, 0)"),
        ("enthalpy - enthalpy.clip(0, 1)", "enthalpy"),
        ("enthalpy.clip(0, 1).mean()", "enthalpy.clip(0, None).mean()"),
        ("enthalpy.clip(0, 1).mean()", "enthalpy.clip(None, 1).mean()"),
        ("(dX / 2)", "dX"),
    ],
    "electropainting.two-wires": [
        ("-end, end", "-9, 9"),
        ("j > delta", "j > max(delta, 0.021)"),
        ("np.count_nonzero(j > delta)", "(np.count_nonzero(j > delta) if delta < 0.6 else 0)"),
        ("np.count_nonzero(j > delta)", "np.ptp(np.flatnonzero(j > min(delta, j.max() - 1e-12)))"),
    ],
    "exam.u-value": [("2 / h", "1 / h"), ("in layers", "in layers[:2]")],
}

# The same, for other routes that the statement allows.
FAIR = {
    "boundary-conditions.radiating-face": [
        ("brentq(in_minus_out, T_room, T_back)", "fsolve(in_minus_out, T_room)"),
        ("brentq(in_minus_out, T_room, T_back)", "newton(in_minus_out, T_back)"),
    ],
    "steady.safe-to-touch": [
        ("brentq(in_minus_out, r_pipe, r_pipe + 1)", "fsolve(in_minus_out, 2 * r_pipe)"),
        ("5.67e-8", "5.670374e-8"),
    ],
    "transient.thermal-shock": [("np.geomspace(0.001, 1, 200)", "np.linspace(0.001, 1, 1000)")],
    "coefficient.mean-from-gauges": [
        ("C * L**-n / (1 - n)", "quad(lambda x: C * x**-n, 0, L)[0] / L")
    ],
    "flat-plate.drawn-sheet": [("(0, 1, 100) ** 2", "(0, 1, 50)"), ("eta = 30", "eta = 40")],
    "similarity.wilson-plot": [
        (
            "1 / slope, intercept",
            "curve_fit(lambda U, C, R: R + 1 / (C * U**0.8), speeds, resistances)[0]",
        )
    ],
    # The statement promises no case between the two.
    "natural.sealed-cabinet": [
        ("9.81", "9.80665"),
        ("T_s + 273.15, T_inf + 273.15", "T_s + 273, T_inf + 273"),
        ("5.67e-8", "5.670374e-8"),
        (
            "brentq(lambda T_s: loss(T_s) - flux, T_inf, T_inf + 200)",
            "fsolve(lambda T_s: loss(T_s) - flux, T_inf + 20)",
        ),
    ],
    "condensation-boiling.condenser-tube": [
        (
            "brentq(lambda d: d + R * film(d) - difference, 0, difference)",
            "fsolve(lambda d: d + R * film(d) - difference, difference / 10)",
        )
    ],
    "stefan.frozen-ground": [
        ("1e-6, 5", "0.01, 1"),
        ("brentq(surplus, 1e-6, 5)", "fsolve(surplus, 0.01)"),
    ],
    "density-jump.fast-boiling": [
        ("brentq(surplus, 0, 2 * q / h_fg)", "fsolve(surplus, q / h_fg)"),
        (
            "brentq(surplus, 0, 2 * q / h_fg)",
            "(m for m in np.roots([swell**2 / 2, 0, h_fg, -q]) if m.real > 0)",
        ),
    ],
    "stability.rough-front": [
        (
            "np.fft.irfft(waves * np.exp((a * k - b * k**3) * t), len(xi))",
            "np.fft.ifft(np.fft.fft(xi) * np.exp((a * k - b * k**3) * t)"
            "[np.minimum(np.arange(len(xi)), len(xi) - np.arange(len(xi)))])",
        )
    ],
    "electropainting.two-wires": [("100_001", "10_001")],
}
IMPORTS = """
import numpy as np
from scipy.integrate import quad
from scipy.optimize import curve_fit, fsolve, newton
"""

# The answer is truly the same with these two arguments swapped.
SYMMETRIC = {
    "wall-balance.budget-from-readings": {("k", "area")},
    "drying-plate.last-crossing": {("T", "final")},
    "density-jump.fast-boiling": {("rho_liq", "rho_vap")},
}
CLAMPS = {"abs", "min", "max", "np.abs", "np.clip", "np.minimum", "np.maximum"}

each = pytest.mark.parametrize("id", EXERCISES)


def edits(table):
    rows = [(id, *edit) for id, found in table.items() for edit in found]
    return pytest.mark.parametrize(("id", "old", "new"), rows)


@functools.cache
def problem(id):
    """Return the problem, with a reference that works out each case only once."""
    drawn = copy.copy(EXERCISES[id].draw())
    answers = {repr(case): drawn.reference(*copy.deepcopy(case)) for case in drawn.cases}
    assert len(answers) == len(drawn.cases)
    drawn.reference = lambda *case: answers[repr(case)]
    return drawn


def defined(id, code):
    namespace = {}
    exec(IMPORTS + code, namespace)
    return namespace[problem(id).name]


def verdict(id, function):
    with warnings.catch_warnings(action="ignore"):
        return coded.mark(problem(id), function)


def edited(id, old, new):
    code = problem(id).code + "\n"
    assert code.count(old) == 1
    return verdict(id, defined(id, code.replace(old, new)))


@edits(WRONG)
def test_a_plausible_wrong_program_is_refused(id, old, new):
    marked = edited(id, old, new)
    assert marked.status == "wrong"
    assert "NameError" not in marked.message


@edits(FAIR)
def test_another_fair_route_is_right(id, old, new):
    marked = edited(id, old, new)
    assert marked.right, marked.message


def test_every_exercise_has_wrong_programs():
    assert set(WRONG) == set(EXERCISES)


def changes(node, condition):
    """Yield what may stand for a node, if it is a branch, a comparison or a clamp."""
    if condition:
        yield from (ast.Constant(True), ast.Constant(False))
    if isinstance(node, ast.Compare):
        for n, part in enumerate(ast.walk(node)):
            if isinstance(part, ast.Constant) and type(part.value) in (int, float):
                # A small whole number counts something, and any other measures something.
                counts = type(part.value) is int and part.value < 100
                step = 1 if counts else 0.01 * part.value or 0.01
                for value in (part.value - step, part.value + step):
                    moved = copy.deepcopy(node)
                    list(ast.walk(moved))[n].value = value if step % 1 else int(value)
                    yield moved
    if isinstance(node, ast.Call):
        name = ast.unparse(node.func)
        if name in CLAMPS and len(node.args) > name.endswith(("min", "max")):
            yield node.args[0]
        elif name.endswith(".clip"):
            yield node.func.value


def mutants(code):
    """Yield a label and the code, for each way to force a branch, move a threshold or drop a clamp."""
    tree = ast.parse(code)
    for parent in list(ast.walk(tree)):
        for field, held in ast.iter_fields(parent):
            for node in held if isinstance(held, list) else [held]:
                condition = field in ("test", "ifs") or isinstance(node, ast.Compare)
                # A loop whose condition is forced would never end.
                for new in changes(node, condition and not isinstance(parent, ast.While)):
                    swapped = [new if n is node else n for n in held] if held is not node else new
                    setattr(parent, field, swapped)
                    source = ast.unparse(tree)
                    setattr(parent, field, held)
                    yield ast.unparse(new), source


@each
def test_every_branch_threshold_and_clamp_of_the_solution_matters(id):
    unnoticed = {
        label for label, code in mutants(problem(id).code) if verdict(id, defined(id, code)).right
    }
    assert not unnoticed


def test_the_mutants_are_those_of_each_branch_threshold_and_clamp():
    assert {code for _, code in mutants("y = max(x, 0) if x < 500 else x.clip(1) if n else 2")} == {
        "y = max(x, 0) if True else x.clip(1) if n else 2",
        "y = max(x, 0) if False else x.clip(1) if n else 2",
        "y = max(x, 0) if x < 495 else x.clip(1) if n else 2",
        "y = max(x, 0) if x < 505 else x.clip(1) if n else 2",
        "y = max(x, 0) if x < 500 else x.clip(1) if True else 2",
        "y = max(x, 0) if x < 500 else x.clip(1) if False else 2",
        "y = x if x < 500 else x.clip(1) if n else 2",
        "y = max(x, 0) if x < 500 else x if n else 2",
    }


@each
def test_no_argument_can_be_ignored_or_swapped(id):
    solution = defined(id, problem(id).code)
    names = list(inspect.signature(solution).parameters)

    def passes(change):
        def altered(*case):
            given = dict(zip(names, case, strict=True))
            return solution(**given | change(given))

        return verdict(id, altered).right

    for name, value in zip(names, problem(id).cases[0], strict=True):
        assert not passes(lambda _, n=name, v=value: {n: copy.deepcopy(v)}), f"{name} is idle"
    swappable = {
        (a, b)
        for a, b in itertools.combinations(names, 2)
        if passes(lambda given, a=a, b=b: {a: given[b], b: given[a]})
    }
    assert swappable == SYMMETRIC.get(id, set())
