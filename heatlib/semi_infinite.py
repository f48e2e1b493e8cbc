"""A solid that fills x ≥ 0, starts at ``t_initial``, and has its surface disturbed at t = 0.

``x`` is the depth in m, ``t`` the time in s, and η = x / (2√(αt)). A real body behaves so until
the change reaches its far side. At t = 0 each function gives the initial temperature.
"""

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import erfc, erfcx

from heatlib import _checks as check
from heatlib import materials
from heatlib._checks import Array
from heatlib.materials import Material


def fixed_temperature(
    x: ArrayLike, t: ArrayLike, material: Material, t_initial: ArrayLike, t_surface: ArrayLike
) -> check.Values:
    """Return ``T = Ti + (Ts − Ti) erfc η``, under a surface held at ``t_surface``.

    >>> round(fixed_temperature(0.68, 60 * 86400, Material(0.52, 2050, 1840), 20, -15), 2)
    0.07
    """
    eta, _, initial, surface = _scaled(
        x, t, material, t_initial, t_surface=check.array("t_surface", t_surface)
    )
    return check.result(initial + (surface - initial) * erfc(eta))


def surface_flux(
    t: ArrayLike, material: Material, t_initial: ArrayLike, t_surface: ArrayLike
) -> check.Values:
    """Return ``q″ = k (Ts − Ti) / √(π α t)`` in W/m², into a surface held at ``t_surface``.

    >>> round(surface_flux(3600, Material(0.52, 2050, 1840), 20, -15), 1)
    -460.9
    """
    _, reach, initial, surface = _scaled(
        0,
        check.positive("t", t),
        material,
        t_initial,
        t_surface=check.array("t_surface", t_surface),
    )
    return check.result(material.k * (surface - initial) / (np.sqrt(np.pi) * reach))


def fixed_flux(
    x: ArrayLike, t: ArrayLike, material: Material, t_initial: ArrayLike, flux: ArrayLike
) -> check.Values:
    """Return ``T = Ti + (2 q″ √(αt) / k) (exp(−η²) / √π − η erfc η)``.

    ``flux`` is q″ in W/m², positive into the solid.

    >>> round(fixed_flux(0, 120, Material(401, 8933, 385), 20, flux=3e5), 1)
    119.9
    """
    eta, reach, initial, flux = _scaled(x, t, material, t_initial, flux=check.array("flux", flux))
    profile = np.exp(-(eta**2)) * (1 / np.sqrt(np.pi) - eta * erfcx(eta))
    return check.result(initial + 2 * flux * reach / material.k * profile)


def convection(
    x: ArrayLike,
    t: ArrayLike,
    material: Material,
    t_initial: ArrayLike,
    h: ArrayLike,
    t_inf: ArrayLike,
) -> check.Values:
    """Return ``T = Ti + (T∞ − Ti) (erfc η − exp(2ηb + b²) erfc(η + b))``, with b = h √(αt) / k.

    ``h`` is in W/(m² K), and may be 0 or ``inf``.

    >>> round(convection(0, 600, Material(1.4, 2300, 880), 20, h=25, t_inf=100), 1)
    44.6
    """
    h, t_inf = check.array("h", h, 0, infinite=True), check.array("t_inf", t_inf)
    eta, reach, initial, h, t_inf = _scaled(x, t, material, t_initial, h=h, t_inf=t_inf)
    b = np.where(reach > 0, h, 0) * reach / material.k
    # erfcx(z) = exp(z²) erfc(z) stays finite where the textbook's exponential overflows.
    share = np.exp(-(eta**2)) * (erfcx(eta) - erfcx(eta + b))
    return check.result(initial + (t_inf - initial) * share)


def contact_temperature(
    material_a: Material, t_a: ArrayLike, material_b: Material, t_b: ArrayLike
) -> check.Values:
    """Return ``(ea Ta + eb Tb) / (ea + eb)``, where two solids touch, with e = √(k ρ c).

    >>> skin, steel = Material(0.37, 1000, 3600), Material(50, 7800, 470)
    >>> round(contact_temperature(skin, 33, steel, 10), 1)
    11.8
    """
    a = materials.constant("material_a", material_a)
    b = materials.constant("material_b", material_b)
    t_a, t_b = check.broadcast(t_a=check.array("t_a", t_a), t_b=check.array("t_b", t_b))
    e_a, e_b = a.k / np.sqrt(a.alpha), b.k / np.sqrt(b.alpha)
    return check.result((e_a * t_a + e_b * t_b) / (e_a + e_b))


def _scaled(
    x: ArrayLike, t: ArrayLike, material: Material, t_initial: ArrayLike, **surface: Array
) -> tuple[Array, ...]:
    """Check the arguments, and return η, √(αt), the initial temperature and the ``surface``."""
    x, t = check.array("x", x, 0), check.array("t", t, 0)
    initial = check.array("t_initial", t_initial)
    check.broadcast(x=x, t=t, t_initial=initial, **surface)
    reach = np.sqrt(materials.constant("material", material).alpha) * np.sqrt(t)
    with np.errstate(all="ignore"):
        eta = np.fmin(x / (2 * reach), 30)  # erfc(30) is 0, and fmin also takes 0/0 there
    return eta, reach, initial, *surface.values()
