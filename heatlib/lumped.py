"""A body that conducts so well that it has one temperature, in a fluid at ``t_inf``.

``length`` is its volume over its surface area, in m, and ``h`` is in W/(m² K). Every function
warns above Bi = h L / k = 0.1.
"""

import numpy as np
from numpy.typing import ArrayLike

from heatlib import _checks as check
from heatlib import materials
from heatlib._checks import Array
from heatlib.errors import InputError
from heatlib.materials import Material


def time_constant(material: Material, length: ArrayLike, h: ArrayLike) -> check.Values:
    """Return ``τ = ρ c L / h`` in s: the time for a lumped body to cover 63 % of its change.

    ``length`` is volume over surface area, in m. Warns above Bi = 0.1.

    >>> round(time_constant(Material(k=20, rho=8500, cp=400), 1.2e-4, h=400), 2)
    1.02
    """
    return check.result(_tau(material, length, h)[0])


def temperature(
    t: ArrayLike,
    material: Material,
    length: ArrayLike,
    h: ArrayLike,
    t_initial: ArrayLike,
    t_inf: ArrayLike,
) -> check.Values:
    """Return ``T = T∞ + (Ti − T∞) exp(−t / τ)``, at the time ``t`` in s.

    >>> round(temperature(1.02, Material(20, 8500, 400), 1.2e-4, 400, t_initial=25, t_inf=200), 1)
    135.6
    """
    t = check.array("t", t, 0)
    tau, t, initial, fluid = _tau(material, length, h, t=t, t_initial=t_initial, t_inf=t_inf)
    return check.result(fluid + (initial - fluid) * np.exp(-t / tau))


def time_to_reach(
    target: ArrayLike,
    material: Material,
    length: ArrayLike,
    h: ArrayLike,
    t_initial: ArrayLike,
    t_inf: ArrayLike,
) -> check.Values:
    """Return ``t = τ ln((Ti − T∞) / (T − T∞))`` in s, when the body is at ``target``.

    The target must lie from ``t_initial`` to ``t_inf``, which itself takes for ever (``inf``).

    >>> round(time_to_reach(199, Material(20, 8500, 400), 1.2e-4, 400, t_initial=25, t_inf=200), 2)
    5.27
    """
    tau, target, initial, fluid = _tau(
        material, length, h, target=target, t_initial=t_initial, t_inf=t_inf
    )
    if (bad := (target < np.minimum(initial, fluid)) | (target > np.maximum(initial, fluid))).any():
        raise InputError(
            f"target = {target[bad][0]:.12g}: it must lie from t_initial = {initial[bad][0]:.12g} "
            f"to t_inf = {fluid[bad][0]:.12g}"
        )
    with np.errstate(divide="ignore", invalid="ignore"):
        time = tau * np.log1p(abs(initial - target) / abs(target - fluid))
    return check.result(np.where(target == initial, 0, time))


def _tau(
    material: Material, length: ArrayLike, h: ArrayLike, **others: ArrayLike
) -> tuple[Array, ...]:
    """Check the arguments, and return τ and the ``others``, broadcast together."""
    materials.constant("material", material)
    length, h, *rest = check.broadcast(
        length=check.positive("length", length),
        h=check.positive("h", h),
        **{name: check.array(name, value) for name, value in others.items()},
    )
    if (bi := np.max(h * length / material.k, initial=0)) > 0.1 * (1 + 1e-12):
        check.warn(f"Bi = {bi:.4g}: a body may be lumped for Bi up to 0.1")
    return material.rho * material.cp * length / h, *rest
