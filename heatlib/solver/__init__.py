"""Conduction in one dimension: ρ ∂H/∂t = x⁻ᵐ ∂/∂x (xᵐ k ∂T/∂x) + q̇.

``_problem`` checks the input, with ``_sampling`` to look through the user's functions. ``_steady``
integrates the steady equation, or lets a body ``_settle`` if its data depend on temperature.
``_wall`` solves a wall whose data are all numbers.

Any other transient needs a grid. ``_edges`` cuts the body into the elements of a ``_mesh``, and
``_balance`` writes each node's energy balance, with a ``_law`` for a material that melts or varies.
One of three methods then moves the balances on in time: ``_modes`` where they are linear, and
otherwise the steps of ``_radau`` or, with ``_fronts``, of ``_enthalpy``. ``_follow`` runs the method
to the end, or ``_until`` a temperature, which gives a ``_grid`` of answers. ``_refine`` repeats all
this until two of them agree.
"""

from heatlib.solver._solution import Solution
from heatlib.solver._solve import solve
from heatlib.solver._steady import SteadyState, steady

__all__ = ["Solution", "SteadyState", "solve", "steady"]
