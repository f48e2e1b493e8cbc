"""What the solver's tests share."""

import numpy as np

import heatlib as hl

SHAPES = ("wall", "cylinder", "sphere")
ROUTES = ("constant", "linear", "steps", "melting")
SIGMA = 5.670374419e-8
UNIT = hl.Material(1, 1, 1)
WALL = hl.Body([hl.Layer(1, UNIT)])
SHUT = hl.Insulated()


def resistance(m, a, b):
    return b - a if m == 0 else np.log(b / a) if m == 1 else 1 / a - 1 / b


def assert_meets(result, x, exact, tol):
    assert abs(result.temperature(x) - exact).max() <= tol
    assert result.error_estimate <= tol
    assert result.energy_error <= 1e-8
