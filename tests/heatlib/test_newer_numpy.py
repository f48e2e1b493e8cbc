import subprocess
import sys

import pytest

# The solver keeps its nodes once it has found them, so this needs a process of its own.
SCRIPT = """
import numpy as np
eigvals = np.linalg.eigvals
np.linalg.eigvals = lambda a: eigvals(a).astype(complex)
assert np.iscomplexobj(np.polynomial.legendre.legroots([0, 0, 1]))
import heatlib as hl
sheet = hl.Body([hl.Layer(0.005, hl.Material(k=45, rho=7800, cp=470))])
air = hl.Convection(hl.OfTemperature(lambda t: 1.31 * abs(t - 20) ** (1 / 3)), 20)
print(hl.solve(sheet, hl.Insulated(), air, initial=300, times=[3600]).temperature(0)[0])
"""


def test_real_roots_may_come_as_complex_numbers_as_from_numpy_2_5():
    done = subprocess.run([sys.executable, "-W", "error", "-c", SCRIPT], capture_output=True)
    assert done.returncode == 0, done.stderr.decode()
    assert float(done.stdout) == pytest.approx(93.62, abs=0.05)
