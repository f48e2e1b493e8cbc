"""The properties of fluids, most from CoolProp. Temperatures are in kelvin and pressures in Pa."""

from dataclasses import dataclass
from enum import Enum
from typing import Any, NoReturn, cast

import numpy as np
from numpy.typing import ArrayLike
from scipy.constants import g

from heatlib import _checks as check
from heatlib import _coolprop as coolprop
from heatlib import _liquid_names as liquid_names
from heatlib._checks import Values
from heatlib._liquids import Liquid
from heatlib.errors import InputError

ATMOSPHERE = 101325.0
_MARGIN = 0.05  # K: water at 0 °C and at 100 °C lies just outside its liquid range at 1 atm
_HOTTEST = 1200  # K: above this, air's k leaves the tables, and is 16 % below them at 2000 K
_DENSEST = {"Water": 277.13, "HeavyWater": 284.4}  # K, at 1 atm
_PHASES = ("liquid", "gas", "supercritical")


class _NoExpansion(Enum):
    """Stands for a β that was left out. Any arithmetic with it says so."""

    NOT_GIVEN = 0

    def _refuse(self, *_: object, **__: object) -> NoReturn:
        raise InputError(
            "this needs the expansion coefficient β, and the Properties has none. Give it"
            " expansion=, in 1/K. For an ideal gas that is 1/T"
        )

    __mul__ = __rmul__ = __truediv__ = __rtruediv__ = __pow__ = __neg__ = __abs__ = _refuse
    __add__ = __radd__ = __sub__ = __rsub__ = __lt__ = __le__ = __gt__ = __ge__ = _refuse
    __float__ = __round__ = __array__ = _refuse

    def __repr__(self) -> str:
        return "<not given>"

    __str__ = __repr__


_NOT_GIVEN = cast(Values, _NoExpansion.NOT_GIVEN)


@dataclass(frozen=True)
class Properties:
    """A fluid at one state, or at an array of states. You can also fill one in from a table.

    ``k`` is in W/(m K), ``rho`` in kg/m³, ``cp`` in J/(kg K) and ``mu`` in Pa s. ``expansion`` is
    β = −(∂ρ/∂T)/ρ at constant pressure, in 1/K. Forced convection does not need it, so you may leave
    it out. Any calculation with it then raises an ``InputError``.

    >>> round(Properties(k=0.145, rho=884, cp=1909, mu=0.486).pr)
    6398
    """

    k: Values
    rho: Values
    cp: Values
    mu: Values
    expansion: Values = _NOT_GIVEN

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            if name == "expansion" and (value is None or value is _NOT_GIVEN):
                object.__setattr__(self, name, _NOT_GIVEN)
                continue
            accept = check.array if name == "expansion" else check.positive
            object.__setattr__(self, name, check.result(accept(name, value)))

    @property
    def nu(self) -> Values:
        """The kinematic viscosity μ / ρ, in m²/s."""
        return self.mu / self.rho

    @property
    def alpha(self) -> Values:
        """The thermal diffusivity k / (ρ cp), in m²/s."""
        return self.k / (self.rho * self.cp)

    @property
    def pr(self) -> Values:
        """The Prandtl number ν / α."""
        return self.nu / self.alpha


class _NearDensest(Properties):
    """Cold water. Only natural convection is in doubt there, so only reading β gives a warning."""

    def __getattribute__(self, name: str) -> Any:
        if name == "expansion":
            check.warn(
                "expansion changes sign within 4 K of here, where water is densest (4 °C), so no"
                " one value of it describes natural convection. See fluids.rayleigh"
            )
        return super().__getattribute__(name)

    def __repr__(self) -> str:
        return repr(Properties(**vars(self)))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Properties) and vars(self) == vars(other)

    def __hash__(self) -> int:
        return hash(Properties(**vars(self)))


@dataclass(frozen=True)
class Saturation:
    """A ``liquid`` and its ``vapour`` in equilibrium, at ``t`` in K and ``pressure`` in Pa.

    ``latent`` is the latent heat in J/kg, and ``surface_tension`` is in N/m.
    """

    name: str
    t: Values
    pressure: Values
    liquid: Properties
    vapour: Properties
    latent: Values
    surface_tension: Values

    def __post_init__(self) -> None:
        if not isinstance(self.name, str):
            raise InputError(f"name = {self.name!r}: it must be a string")
        check.instance("liquid", self.liquid, Properties)
        check.instance("vapour", self.vapour, Properties)
        for name in ("t", "pressure", "latent", "surface_tension"):
            object.__setattr__(self, name, check.result(check.array(name, getattr(self, name), 0)))


def properties(
    name: str, t: ArrayLike, pressure: ArrayLike = ATMOSPHERE, *, phase: str | None = None
) -> Properties:
    """Return the properties of the fluid ``name``, in any letter case, at ``t`` in K.

    ``phase`` is ``"liquid"`` or ``"gas"``. By default it is the fluid's phase in a room, and a
    state in the other phase is refused: water is never silently steam. Ask for ``"steam"``, or
    name the phase. Above the critical pressure, a fluid is liquid up to its critical temperature
    and gas beyond, and ``"supercritical"`` admits both. Below 200 K or 500 Pa, unless you name the
    phase, a warning asks whether °C, bar or kPa was meant.

    It also warns above 1200 K, beyond a fluid's data, and where CoolProp's viscosity is only an
    estimate, as for R22. For water below 8 °C, reading ``expansion`` gives a warning.

    Besides CoolProp's pure fluids there are ``"engine oil"``, ``"Therminol 66"`` (a heat transfer
    oil), ``"seawater"``, ``"sodium"``, and water with up to 60 % of a glycol, such as
    ``"30% ethylene glycol"`` or ``"propylene glycol 40%"``. The share is by mass, unless you add
    ``"by volume"``. These are liquids only: a state that is frozen, boiling or beyond the data is
    refused, and the pressure has no other effect.

    >>> air = properties("air", 300)
    >>> round(air.k, 4), round(air.pr, 3)
    (0.0264, 0.707)
    >>> round(properties("30% ethylene glycol", 293.15).pr, 1)
    17.3
    """
    ts, ps = check.broadcast(t=check.array("t", t), pressure=check.positive("pressure", pressure))
    if liquid := liquid_names.find(name):
        return _liquid_only(name, liquid, ts, ps, phase)
    cool, state = coolprop.load(), coolprop.state(name, liquid_names.EXAMPLES)
    named = phase is not None or coolprop.plain(name) == "steam"
    if phase is None:
        phase = "gas" if named or _turning_point(state, ATMOSPHERE, True) < 293.15 else "liquid"
    gas = check.one_of("phase", phase, _PHASES) == "gas"
    if phase == "supercritical":
        check.array("pressure", ps, state.p_critical())
    doubts = []

    def row(t: float, p: float) -> list[float]:
        state.unspecify_phase()
        turns, boils = _turning_point(state, p, gas), p < state.p_critical()
        low, high = (turns, np.inf) if gas else (0, np.inf if phase == "supercritical" else turns)
        _refuse_frozen(name, state, t, low, high)
        if not low - _MARGIN <= t <= high + _MARGIN:
            side, other = ("below", "liquid") if gas else ("above", "gas")
            point = "boiling point" if boils else "critical temperature"
            where = f"{side} its {point}, {turns:.2f} K" if turns else "never liquid"
            message = (
                f"t = {t:.12g} K: at {p:.12g} Pa, {name} is {where}. Pass phase={other!r} for the"
                f" {other}, or change the pressure.{_celsius(t, low, high)}"
            )
            if boils or named:
                raise InputError(message)
            doubts.append(message)  # nothing boils here, and no phase was asked for
        if boils and t < state.T_critical():
            state.specify_phase(cool.iphase_gas if gas else cool.iphase_liquid)
        state.update(cool.PT_INPUTS, p, t)
        return coolprop.read(state)

    columns = coolprop.table(name, row, 5, t=ts, pressure=ps)
    if doubts:
        check.warn(doubts[0])
    if not named and (ts < 200).any():
        check.warn(f"t = {ts.min():.12g} K is very cold.{_celsius(ts.min())} If not, pass phase.")
    if not named and (ps < 500).any():
        check.warn(
            f"pressure = {ps.min():.12g} Pa is a vacuum. If it is not in bar or kPa, pass phase."
        )
    _doubt_the_model(name, state, ts, ps)
    return Properties(*columns) if gas else _liquid(state, ts, columns)


def rayleigh(
    name: str,
    t_surface: ArrayLike,
    t_inf: ArrayLike,
    length: ArrayLike,
    pressure: ArrayLike = ATMOSPHERE,
) -> Values:
    """Return Ra = g |β ΔT| L³ / (ν α), with the properties at the film temperature.

    The temperatures are in K, and ``length`` is in m. Warns if the fluid is densest somewhere
    between the two, as water is at 4 °C: part of the layer then rises while the rest sinks.

    >>> round(rayleigh("air", t_surface=333, t_inf=293, length=0.5), -7)
    380000000.0
    """
    surface, far, length, pressure = check.broadcast(
        t_surface=check.array("t_surface", t_surface),
        t_inf=check.array("t_inf", t_inf),
        length=check.positive("length", length),
        pressure=check.positive("pressure", pressure),
    )
    fluid = vars(properties(name, [surface, far, (surface + far) / 2], pressure))
    at_surface, far_away, _ = fluid["expansion"]
    film = Properties(**{key: values[2] for key, values in fluid.items()})
    if (across := at_surface * far_away < 0).any():
        check.warn(
            f"t_surface = {surface[across][0]:.12g} K and t_inf = {far[across][0]:.12g} K: {name} is"
            " densest between them, so no correlation in Ra holds"
        )
    lift = g * abs(film.expansion * (surface - far))
    return check.result(lift * length**3 / (film.nu * film.alpha))


def saturation(
    name: str, *, pressure: ArrayLike | None = None, t: ArrayLike | None = None
) -> Saturation:
    """Return both phases of ``name`` at a ``pressure`` in Pa (1 atm by default) or at ``t`` in K.

    A blend, such as R407C, boils over a range of temperature, called its glide. Then ``t``
    is the bubble point, where boiling starts, and the vapour is at the dew point, where it ends.
    A warning gives any glide of more than 0.2 K.

    >>> water = saturation("water")
    >>> round(water.t, 2), round(water.latent / 1e3), round(water.surface_tension, 4)
    (373.12, 2256, 0.0589)
    """
    if liquid_names.find(name):
        raise InputError(
            f"name = {name!r}: its data are for the liquid alone, with no vapour, latent heat or"
            " surface tension, so it has no saturation state here. Use properties(name, t)"
        )
    cool, state = coolprop.load(), coolprop.state(name)
    if t is None:
        lowest, value = state.keyed_output(cool.iP_triple), pressure
        label, critical = "pressure", state.p_critical()
    elif pressure is None:
        label, value, lowest, critical = "t", t, 0, state.T_critical()
        _refuse_frozen(name, state, check.array("t", t).min(initial=np.inf), 0, critical)
    else:
        raise InputError("pressure and t are both given: at saturation one fixes the other")
    values = check.array(label, ATMOSPHERE if value is None else value)
    if (outside := (values < lowest) | (values >= critical)).any():
        raise InputError(
            f"{label} = {values[outside].flat[0]:.12g}: {name} boils only from its triple point"
            + (f", {lowest:.6g} Pa," if t is None else "")
            + f" to its critical point, {critical:.6g} {'Pa' if t is None else 'K'}"
        )
    blend = state.fluid_param_string("pure") == "false"

    def row(value: float) -> list[float]:
        state.update(*((cool.PQ_INPUTS, value, 0) if t is None else (cool.QT_INPUTS, 0, value)))
        bubble, p, enthalpy = state.T(), state.p(), state.hmass()
        liquid, tension = coolprop.read(state), state.surface_tension()
        state.update(*((cool.PQ_INPUTS, p, 1) if blend else (cool.QT_INPUTS, 1, bubble)))
        latent, glide = state.hmass() - enthalpy, state.T() - bubble
        return [bubble, p, latent, tension, glide, *liquid, *coolprop.read(state)]

    bubble, p, latent, tension, glide, *both = coolprop.table(name, row, 15, **{label: values})
    if (most := np.max(glide, initial=0)) > 0.2:
        check.warn(
            f"{name} is a blend: t is its bubble point, and its dew point is {most:.2g} K higher"
        )
    _doubt_the_model(name, state, np.asarray(bubble), np.asarray(p))
    liquid, vapour = _liquid(state, bubble, both[:5]), Properties(*both[5:])
    return Saturation(state.name(), bubble, p, liquid, vapour, latent, tension)


def _liquid_only(
    name: str, liquid: Liquid, ts: check.Array, ps: check.Array, phase: str | None
) -> Properties:
    if phase is not None and check.one_of("phase", phase, _PHASES) != "liquid":
        raise InputError(f"phase = {phase!r}: the data for {name} are for the liquid alone")
    low, high = liquid.lowest, liquid.highest

    def row(t: float, p: float) -> list[float]:
        if not low - _MARGIN <= t <= high + _MARGIN:
            why = "is frozen or has no data" if t < low else "has no data"
            raise InputError(
                f"t = {t:.12g} K: {name} {why} there. It must be from {low:.5g} to {high:.5g} K"
                f" ({low - 273.15:.1f} to {high - 273.15:.1f} °C).{_celsius(t, low, high)}"
            )
        inside = min(max(t, low), high)
        if p < (least := liquid.vapour_pressure(inside - _MARGIN)):
            raise InputError(
                f"t = {t:.12g} K: {name} boils there at {p:.12g} Pa. To keep it liquid, pass a"
                f" pressure above {least:.4g} Pa"
            )
        return liquid.read(inside)

    return Properties(*coolprop.table(name, row, 5, t=ts, pressure=ps))


def _liquid(state: Any, t: Values, columns: list[Values]) -> Properties:
    cold = np.any(t < _DENSEST.get(state.name(), -np.inf) + 4)
    return (_NearDensest if cold else Properties)(*columns)


def _doubt_the_model(name: str, state: Any, ts: check.Array, ps: check.Array) -> None:
    if (ts > state.Tmax()).any() or (ps > state.pmax()).any():
        check.warn(f"the data for {name} end at {state.Tmax():g} K and {state.pmax():g} Pa")
    elif (ts > _HOTTEST).any():
        check.warn(
            f"t = {ts.max():.12g} K: above {_HOTTEST} K, k and μ are extrapolated, and the breaking"
            " up of molecules is left out. Air's k is 16 % below the tables' at 2000 K"
        )
    if coolprop.viscosity_is_rough(state.name()):
        check.warn(
            f"CoolProp's viscosity of {name} is an estimate, which may be out by a quarter or"
            " more, and so may ν and Pr. Fill in a Properties from a table if it matters"
        )


def _celsius(t: float, low: float = 0, high: float = np.inf) -> str:
    """Ask whether ``t`` is in °C, if that would fit the range and ``t`` is no near miss."""
    fits = low - _MARGIN <= t + 273.15 <= high + _MARGIN and not max(low - 20, 200) < t < low
    return f" Did you mean {t:.12g} °C, which is {t + 273.15:.12g} K?" if fits else ""


def _refuse_frozen(name: str, state: Any, t: float, low: float, high: float) -> None:
    if t < (lowest := state.Tmin()) - _MARGIN:
        raise InputError(
            f"t = {t:.12g} K: it must be at least {lowest:g} K ({lowest - 273.15:.2f} °C), below"
            f" which {name} freezes or has no data.{_celsius(t, max(low, lowest), high)}"
        )


def _turning_point(state: Any, pressure: float, gas: bool) -> float:
    """Return the temperature that parts liquid from gas; 0 below the triple point's pressure."""
    cool = coolprop.load()
    if pressure >= state.p_critical():
        return state.T_critical()
    if pressure < state.keyed_output(cool.iP_triple):
        return 0
    state.update(cool.PQ_INPUTS, pressure, int(gas))  # a blend's dew and bubble points differ
    return state.T()
