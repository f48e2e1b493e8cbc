"""The conditions at a face of a body.

Every value is a number, a function of the time in s, or a ``Table``. An ``h``, an ``emissivity`` and
a flux may also be an ``OfTemperature``, which is read at the face's own temperature.
"""

from collections.abc import Callable, Iterator
from dataclasses import KW_ONLY, dataclass
from typing import Any, ClassVar, NamedTuple, TypeAlias

import numpy as np

from heatlib import _checks as check
from heatlib.data import OfTemperature, check_value, value_and_slope
from heatlib.errors import InputError

_Value: TypeAlias = float | Callable[[Any], Any]
_SIGMA = 5.670374419e-8  # W/(m² K⁴)
_ABSOLUTE_ZERO = {"K": 0.0, "C": -273.15}
_ANY = (-np.inf, np.inf)


class Face:
    """Any condition at a face. Those that set a flux add up: q″ = q″₁ + q″₂ + …

    >>> sunlit_roof = Flux(600) + Convection(15, 25) + Radiation(0.9, 5, scale="C")
    >>> isinstance(sunlit_roof, Face)
    True
    """

    # The flux is a coefficient, such as h, times a drive, such as T∞ − T. These name the field
    # that holds the coefficient, its limits, and the field that holds a temperature.
    _coefficient: ClassVar[str] = ""
    _limits: ClassVar[tuple[float, float]] = _ANY
    _temperature: ClassVar[str] = ""

    def __post_init__(self) -> None:
        for name, limits in ((self._coefficient, self._limits), (self._temperature, _ANY)):
            if name:
                object.__setattr__(self, name, check_value(name, getattr(self, name), "t", *limits))
        if isinstance(getattr(self, self._temperature, None), OfTemperature):
            raise InputError(
                f"{type(self).__name__}'s {self._temperature} cannot be an OfTemperature: it must"
                " be a number, a function of time or a Table"
            )

    def __add__(self, other: "Face") -> "Face":
        if not isinstance(other, Face):
            return NotImplemented
        if isinstance(self, Temperature) or isinstance(other, Temperature):
            raise InputError(
                f"{self!r} + {other!r}: a Temperature cannot be added to another condition,"
                " because it already decides the face's flux"
            )
        return _Sum((*self.parts, *other.parts))

    @property
    def parts(self) -> tuple["Face", ...]:
        """The conditions that were added to make this one, or itself alone."""
        return (self,)

    def _drive(self, surface: Any, far: Any) -> tuple[Any, Any]:
        """Return the flux for a coefficient of 1, and how fast it falls as ``surface`` rises."""
        return 1.0, 0.0


@dataclass(frozen=True)
class Temperature(Face):
    """A face held at a temperature: T = ``value``, a number, ``f(t)`` or a ``Table``.

    >>> Temperature(lambda t: 20 + 0.5 * t).value(60)
    50.0
    """

    value: _Value
    _temperature: ClassVar = "value"


@dataclass(frozen=True)
class Flux(Face):
    """A given flux: q″ = ``value`` in W/m², positive into the body.

    It is a number, ``f(t)``, a ``Table`` or an ``OfTemperature``.

    >>> Flux(2250)
    Flux(value=2250.0)
    """

    value: _Value
    _coefficient: ClassVar = "value"


@dataclass(frozen=True)
class Insulated(Face):
    """No heat crosses: q″ = 0. Also a plane of symmetry, or a solid cylinder's or sphere's centre.

    >>> Insulated()
    Insulated()
    """


@dataclass(frozen=True)
class Convection(Face):
    """A fluid at ``t_inf``: q″ = h (T∞ − T) into the body, with ``h`` in W/(m² K).

    Each is a number, ``f(t)`` or a ``Table``, and ``h`` may be an ``OfTemperature``.

    >>> Convection(h=25, t_inf=20)
    Convection(h=25.0, t_inf=20.0)
    """

    h: _Value
    t_inf: _Value
    _coefficient: ClassVar = "h"
    _limits: ClassVar = (0, np.inf)
    _temperature: ClassVar = "t_inf"

    def _drive(self, surface: Any, far: Any) -> tuple[Any, Any]:
        return far - surface, 1.0


@dataclass(frozen=True)
class Radiation(Face):
    """A grey face in large surroundings: q″ = ε σ (T_surr⁴ − T⁴) into the body, in W/m².

    ``emissivity`` and ``t_surr`` are each a number, ``f(t)`` or a ``Table``, and ``emissivity`` may
    be an ``OfTemperature``. The law needs absolute temperatures, so ``scale`` says whether all those
    of the problem are in kelvin, ``"K"``, or Celsius, ``"C"``.

    >>> Radiation(0.9, 20, scale="C")
    Radiation(emissivity=0.9, t_surr=20.0, scale='C')
    """

    emissivity: _Value
    t_surr: _Value
    _: KW_ONLY
    scale: str
    _coefficient: ClassVar = "emissivity"
    _limits: ClassVar = (0, 1)
    _temperature: ClassVar = "t_surr"

    def __post_init__(self) -> None:
        super().__post_init__()
        absolute_zero(self)

    def _drive(self, surface: Any, far: Any) -> tuple[Any, Any]:
        zero = _ABSOLUTE_ZERO[self.scale]
        # T |T|³ keeps rising below zero, so that an iteration cannot settle on the mirror root.
        own = surface - zero
        cube = _SIGMA * abs(own) ** 3
        return _SIGMA * (far - zero) ** 4 - own * cube, 4 * cube


@dataclass(frozen=True, repr=False)
class _Sum(Face):
    terms: tuple[Face, ...]

    def __post_init__(self) -> None:
        absolute_zero(self)

    def __repr__(self) -> str:
        return " + ".join(map(repr, self.terms))

    @property
    def parts(self) -> tuple[Face, ...]:
        return self.terms


class Setting(NamedTuple):
    """One value of a face, with its name for messages and its limits."""

    name: str
    value: Any
    limits: tuple[float, float]
    is_temperature: bool


def settings(face: Face) -> Iterator[Setting]:
    """Yield every value that a face holds."""
    for part in face.parts:
        kind = type(part).__name__
        if name := part._coefficient:
            yield Setting(f"{kind}'s {name}", getattr(part, name), part._limits, False)
        if name := part._temperature:
            yield Setting(f"{kind}'s {name}", getattr(part, name), _ANY, True)


def at_time(value: Any, t: Any) -> Any:
    """Return a function of time at ``t``, and any other value as it is."""
    if not callable(value) or isinstance(value, OfTemperature):
        return value
    return float(value(t)) if isinstance(t, float) else check.evaluate("value", value, t)


def inflow(face: Face, t: Any) -> Callable[[Any], tuple[Any, Any]]:
    """Return a face's law at the time ``t``. From its temperature, that gives q″ and −∂q″/∂T."""
    terms = [
        (
            part,
            at_time(getattr(part, part._coefficient), t),
            at_time(getattr(part, part._temperature, None), t),
        )
        for part in face.parts
        if part._coefficient
    ]

    def law(surface: Any) -> tuple[Any, Any]:
        flux, slope = 0.0, 0.0
        for part, value, far in terms:
            drive, fall = part._drive(surface, far)
            if isinstance(value, OfTemperature):
                name = f"{type(part).__name__}'s {part._coefficient}"
                value, rise = value_and_slope(name, value, surface, *part._limits)
                slope = slope - rise * drive
            flux, slope = flux + value * drive, slope + value * fall
        return flux, slope

    return law


def absolute_zero(*faces: Face) -> float:
    """Return absolute zero on the faces' scale (−inf if none radiates), and check them by it."""
    scales = {
        check.one_of("scale", part.scale, _ABSOLUTE_ZERO)
        for face in faces
        for part in face.parts
        if isinstance(part, Radiation)
    }
    if len(scales) > 1:
        raise InputError("scale = 'K' and scale = 'C': one problem must use one scale")
    if not scales:
        return -np.inf
    zero = _ABSOLUTE_ZERO[scales.pop()]
    for face in faces:
        for name, value, _, is_temperature in settings(face):
            if is_temperature and not callable(value):
                check_above_zero(name, value, zero)
    return zero


def check_above_zero(name: str, lowest: float, zero: float) -> None:
    """Refuse a temperature below absolute ``zero``."""
    if lowest < zero:
        raise InputError(
            f"{name} = {lowest:.6g}: with radiation it must be at least absolute zero, {zero:g}"
        )
