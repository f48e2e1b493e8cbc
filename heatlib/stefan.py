"""A front between solid and liquid: how it moves, whether it stays flat, and what jumps across it.

In Neumann's problem a body fills x ≥ 0, and from t = 0 its wall is held on the other side of the
melting point. The *near* phase grows from the wall into the *far* phase, so the same formulae
serve for melting and for freezing.
"""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize.elementwise import find_root
from scipy.special import erf, erfcx

from heatlib import _checks as check
from heatlib import materials
from heatlib._checks import Array
from heatlib.errors import InputError
from heatlib.materials import Material


def neumann(
    st_near: ArrayLike, st_far: ArrayLike = 0, diffusivity_ratio: ArrayLike = 1
) -> check.Values:
    """Return λ in the front's position ``s = 2λ √(α_near t)``, to 1e-10 of itself or better.

    It solves ``St_near exp(−λ²) / erf λ − St_far exp(−χ²λ²) / (χ erfc χλ) = λ √π``. Each Stefan
    number is c ΔT / L, with that phase's specific heat and the size of its temperature
    difference from the melting point. ``diffusivity_ratio`` is χ² = α_near / α_far.

    >>> round(neumann(1), 10)
    0.6200626333
    """
    near, far, ratio = check.broadcast(
        st_near=check.array("st_near", st_near, 0),
        st_far=check.array("st_far", st_far, 0),
        diffusivity_ratio=check.positive("diffusivity_ratio", diffusivity_ratio),
    )

    def surplus(log_lam: Array, near: Array, far: Array, nu: Array) -> Array:
        # Heat arriving over heat needed, in logarithms so that nothing overflows.
        lam = np.exp(log_lam)
        onward = np.log(far) - np.log(nu * erfcx(nu * lam))
        needed = np.logaddexp(log_lam + np.log(np.pi) / 2, onward)
        return np.log(near) - lam**2 - np.log(erf(lam)) - needed

    with np.errstate(divide="ignore", invalid="ignore"):
        found = find_root(surplus, (-700.0, 4.0), args=(near, far, np.sqrt(ratio)))
    # With no root in the bracket, λ is under exp(−700): the front stays at the wall.
    return check.result(np.where(found.success, np.exp(found.x), 0))


@dataclass(frozen=True)
class NeumannSolution:
    """Neumann's solution in SI units, with its λ as ``lam`` and its two Stefan numbers."""

    lam: float
    st_near: float
    st_far: float
    _alphas: tuple[float, float] = field(repr=False)
    _temperatures: tuple[float, float, float] = field(repr=False)

    def front(self, t: ArrayLike) -> check.Values:
        """Return ``s = 2λ √(α_near t)`` in m, at the time ``t`` in s.

        >>> wax = Material(0.2, 800, 2000)
        >>> round(neumann_solution(wax, wax, 2e5, 80, 55, 55).front(3600), 3)
        0.014
        """
        return check.result(2 * self.lam * np.sqrt(self._alphas[0] * check.array("t", t, 0)))

    def temperature(self, x: ArrayLike, t: ArrayLike) -> check.Values:
        """Return T at ``x`` in m and ``t`` in s, which broadcast together.

        With η = x / (2√(α_near t)), it is ``Tw + (Tm − Tw) erf η / erf λ`` behind the front and
        ``Ti + (Tm − Ti) erfc χη / erfc χλ`` ahead of it. At t = 0 it is Ti.

        >>> wax = Material(0.2, 800, 2000)
        >>> round(neumann_solution(wax, wax, 2e5, 80, 55, 55).temperature(0.005, 3600), 1)
        71.0
        """
        x, t = check.broadcast(x=check.array("x", x, 0), t=check.array("t", t, 0))
        (near, far), (wall, melt, initial) = self._alphas, self._temperatures
        nu, lam = np.sqrt(near / far), self.lam
        with np.errstate(all="ignore"):  # each formula is also worked where it is not used
            eta = np.where(t > 0, x / (2 * np.sqrt(near * t)), np.inf)
            behind = wall + (melt - wall) * erf(eta) / erf(lam)
            fade = np.exp(nu**2 * (lam - eta) * (lam + eta)) * erfcx(nu * eta) / erfcx(nu * lam)
            return check.result(np.where(eta < lam, behind, initial + (melt - initial) * fade))


def neumann_solution(
    near: Material, far: Material, latent: float, t_wall: float, t_melt: float, t_initial: float
) -> NeumannSolution:
    """Return the front and temperatures for two phases of one density, with ``latent`` in J/kg.

    >>> ice, water = Material(2.2, 1000, 2050), Material(0.57, 1000, 4200)
    >>> lake = neumann_solution(ice, water, 334e3, t_wall=-10, t_melt=0, t_initial=4)
    >>> round(lake.front(86400), 3), round(lake.temperature(0.05, 86400), 1)
    (0.101, -5.0)
    """
    materials.constant("near", near)
    materials.constant("far", far)
    if not np.isclose(near.rho, far.rho, rtol=1e-9, atol=0):
        raise InputError(
            f"far.rho = {far.rho:.12g}: it must equal near.rho = {near.rho:.12g}, because a change "
            "of density drives a flow that Neumann's solution leaves out"
        )
    latent = check.number("latent", latent, 0, above=True)
    wall, melt = check.number("t_wall", t_wall), check.number("t_melt", t_melt)
    initial = check.number("t_initial", t_initial)
    if (wall - melt) * (initial - melt) > 0:
        raise InputError(
            f"t_melt = {melt:.12g}: it must lie from t_wall = {wall:.12g} to "
            f"t_initial = {initial:.12g}, or no front forms"
        )
    st_near, st_far = near.cp * abs(wall - melt) / latent, far.cp * abs(initial - melt) / latent
    lam = float(neumann(st_near, st_far, near.alpha / far.alpha))
    return NeumannSolution(lam, st_near, st_far, (near.alpha, far.alpha), (wall, melt, initial))


def growth_rate(
    k: ArrayLike,
    lambda1: ArrayLike,
    lambda2: ArrayLike,
    conductivity_ratio: ArrayLike,
    surface_tension: ArrayLike = 0,
) -> check.Values:
    """Return ``ω = −k (G_liq + K G_sol) − Γ (1 + K) k³``, for a ripple exp(ωt + iky) on a flat front.

    All is dimensionless, and St → 0. The liquid lies to the left of the solid, their
    temperature gradients are −G_liq and −G_sol, and ``conductivity_ratio`` is K = k_sol / k_liq. The front
    moves right at ds/dt = G_liq − K G_sol. ``surface_tension`` is Γ: where the solid bulges with curvature
    κ, it melts at u = −Γκ. The ripple grows if ω is positive. ``lambda1`` is G_liq,
    and ``lambda2`` is G_sol.

    >>> growth_rate(2, lambda1=-1, lambda2=0, conductivity_ratio=4)  # a supercooled liquid
    2.0
    """
    k, drive, damping = _ripple(k, lambda1, lambda2, conductivity_ratio, surface_tension)
    return check.result(k * (drive - damping * k**2))


def fastest_wavenumber(
    lambda1: ArrayLike,
    lambda2: ArrayLike,
    conductivity_ratio: ArrayLike,
    surface_tension: ArrayLike,
) -> check.Values:
    """Return ``k = √(−(G_liq + K G_sol) / (3 Γ (1 + K)))``, where ``growth_rate`` is greatest.

    Ripples above √3 times this heal. It is 0 for a stable front, and ``inf`` for an unstable
    one with no surface tension.

    >>> round(fastest_wavenumber(-1, 0, conductivity_ratio=2, surface_tension=1e-4), 2)
    33.33
    """
    _, drive, damping = _ripple(0, lambda1, lambda2, conductivity_ratio, surface_tension)
    with np.errstate(divide="ignore", invalid="ignore"):
        return check.result(np.where(drive > 0, np.sqrt(drive / abs(3 * damping)), 0))


def _ripple(
    k: ArrayLike, lambda1: ArrayLike, lambda2: ArrayLike, ratio: ArrayLike, tension: ArrayLike
) -> tuple[Array, Array, Array]:
    k, lambda1, lambda2, ratio, tension = check.broadcast(
        k=check.array("k", k, 0),
        lambda1=check.array("lambda1", lambda1),
        lambda2=check.array("lambda2", lambda2),
        conductivity_ratio=check.array("conductivity_ratio", ratio, 0),
        surface_tension=check.array("surface_tension", tension, 0),
    )
    return k, -(lambda1 + ratio * lambda2), tension * (1 + ratio)


@dataclass(frozen=True)
class Jump:
    """What crosses a front. A jump [f] is the solid's value less the liquid's.

    ``mass_flux`` is the rate of melting in kg/(m² s), ``v_liquid`` is in m/s and
    ``pressure_jump`` in Pa. ``heat_flux_jump`` is [k ∂T/∂x] in W/m², the net heat conducted to
    the front. It is the sum of ``latent_flux`` and ``work_flux``.
    """

    mass_flux: check.Values
    v_liquid: check.Values
    pressure_jump: check.Values
    heat_flux_jump: check.Values
    latent_flux: check.Values
    work_flux: check.Values


def jump_conditions(
    speed: ArrayLike,
    rho_liquid: ArrayLike,
    rho_solid: ArrayLike,
    latent: ArrayLike,
    *,
    v_solid: ArrayLike = 0,
    p_solid: ArrayLike = 0,
) -> Jump:
    """Balance mass, momentum and energy across a front, with liquid on its left and solid beyond.

    ``speed`` is ds/dt in m/s, and the densities are in kg/m³. Mass makes ``ṁ = ρ (ds/dt − v)``
    the same on both sides, momentum gives ``[p] = ṁ [v]``, and energy gives
    ``[k ∂T/∂x] = ṁ L + p̄ [v]``, where p̄ is the mean of the two pressures.

    ``latent`` is L in J/kg: the jump in internal energy, if ``p_solid`` is absolute, in Pa. A
    tabulated latent heat already holds the work against the ambient pressure, so with it give
    the pressure above ambient.

    >>> freezing = jump_conditions(-1e-6, rho_liquid=1000, rho_solid=917, latent=334e3)
    >>> print(f"{freezing.v_liquid:.2e} m/s, {freezing.heat_flux_jump:.1f} W/m²")
    -8.30e-08 m/s, -306.3 W/m²
    """
    speed, rho_liquid, rho_solid, latent, v_solid, p_solid = check.broadcast(
        speed=check.array("speed", speed),
        rho_liquid=check.positive("rho_liquid", rho_liquid),
        rho_solid=check.positive("rho_solid", rho_solid),
        latent=check.positive("latent", latent),
        v_solid=check.array("v_solid", v_solid),
        p_solid=check.array("p_solid", p_solid),
    )
    mass = rho_solid * (speed - v_solid)
    slip = (speed - v_solid) * (rho_solid - rho_liquid) / rho_liquid
    work = (p_solid - mass * slip / 2) * slip
    values = mass, v_solid - slip, mass * slip, mass * latent + work, mass * latent, work
    return Jump(*map(check.result, values))
