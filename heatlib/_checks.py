"""Argument checks, so that every module refuses bad input in the same words."""

import sys
import warnings
from collections.abc import Callable, Collection
from contextlib import suppress
from inspect import signature
from typing import Any, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

from heatlib.errors import InputError, ValidityWarning

Array: TypeAlias = NDArray[np.float64]
Values: TypeAlias = float | Array
_T = TypeVar("_T")


def array(
    name: str,
    value: object,
    low: float = -np.inf,
    high: float = np.inf,
    *,
    above: bool = False,
    infinite: bool = False,
) -> Array:
    """Return ``value`` as a float array, all from ``low`` to ``high``, or raise InputError.

    ``above`` excludes ``low`` itself, and ``infinite`` admits an infinite bound.
    """
    if type(value) is not np.ndarray or value.dtype == object:
        value = _without_units(name, value)
    try:
        raw = np.asarray(value)
        # float("3"), None as NaN, and five minutes as 5 would each hide the caller's mistake.
        if raw.dtype.kind in "UScmM" or value is None:
            raise TypeError
        values = raw.astype(float, copy=False)
    except (TypeError, ValueError):
        raise InputError(f"{name} = {value!r}: it must be a real number") from None
    good = ~np.isnan(values) if infinite else np.isfinite(values)
    if above or low > -np.inf:
        good &= (values > low) if above else (values >= low)
    if high < np.inf:
        good &= values <= high
    if np.count_nonzero(good) < good.size:
        limits = [] if infinite else ["finite"]
        if low > -np.inf:
            limits.append(f"{'greater than' if above else 'at least'} {low:.12g}")
        if high < np.inf:
            limits.append(f"at most {high:.12g}")
        allowed = " and ".join(limits) or "a number"
        raise InputError(f"{name} = {values[~good].flat[0]:.12g}: it must be {allowed}")
    return values


def _without_units(name: str, value: Any) -> Any:
    """Reduce a dimensionless quantity and refuse any other, for NumPy would just drop its unit."""
    if isinstance(value, np.ndarray) and value.dtype == object:
        value = value.tolist()
    if isinstance(value, list | tuple) and not set(map(type, value)) <= {float, int, np.float64}:
        return [_without_units(name, item) for item in value]
    unit = getattr(value, "units", getattr(value, "unit", None))
    if unit is None or isinstance(unit, str):  # a string is only a label
        return value
    if getattr(value, "dimensionless", False):
        return value.m_as("dimensionless")
    raise InputError(
        f"{name} = {value}: it must be a plain number in SI units, and not a quantity. Convert it"
        ' first, as in length.m_as("m"), and keep all temperatures in one scale'
    )


def number(
    name: str,
    value: object,
    low: float = -np.inf,
    high: float = np.inf,
    *,
    above: bool = False,
    infinite: bool = False,
) -> float:
    """Like :func:`array`, for an argument that must be one number."""
    if (  # The usual case needs no array.
        isinstance(value, (float, int))
        and abs(value) < 1e300
        and (low < value <= high if above else low <= value <= high)
    ):
        return float(value)
    values = array(name, value, low, high, above=above, infinite=infinite)
    if values.ndim:
        raise InputError(f"{name} has shape {values.shape}: it must be one number")
    return float(values)


def positive(name: str, value: object) -> Array:
    """Return ``value`` as an array of finite numbers greater than zero."""
    return array(name, value, 0, above=True)


def one_of(name: str, value: object, allowed: Collection[str]) -> str:
    """Return ``value`` if it is one of the ``allowed`` words."""
    if not isinstance(value, str) or value not in allowed:
        raise InputError(f"{name} = {value!r}: it must be one of {', '.join(map(repr, allowed))}")
    return value


def instance(name: str, value: object, kind: type[_T]) -> _T:
    """Return ``value`` if it is of the class ``kind``; the error shows how to make one."""
    if not isinstance(value, kind):
        arguments = ", ".join(signature(kind).parameters)
        raise InputError(f"{name} = {value!r}: it must be a {kind.__name__}({arguments})")
    return value


def broadcast(**arrays: Array) -> tuple[Array, ...]:
    """Broadcast the arguments together, naming them if their shapes do not fit."""
    try:
        return np.broadcast_arrays(*arrays.values())
    except ValueError:
        shapes = ", ".join(f"{name} {values.shape}" for name, values in arrays.items())
        raise InputError(f"the shapes {shapes} must broadcast together") from None


def evaluate(
    name: str, function: Callable[..., Any], *points: Any, limits: tuple[float, ...] = ()
) -> Array:
    """Return a user's ``function`` at the ``points``, whether it is for arrays or for numbers."""
    shape, values = np.broadcast(*points).shape, None
    # Whatever goes wrong with arrays, the calls with plain numbers below will show if it is real.
    with suppress(Exception), np.errstate(all="ignore"):
        values = function(*(p.copy() if isinstance(p, np.ndarray) else p for p in points))
    if getattr(values, "shape", None) == shape:
        return array(name, values, *limits)
    columns = [np.broadcast_to(p, shape).ravel().tolist() for p in points]
    with np.errstate(all="ignore"):
        if columns[0]:  # Refuse a wrong kind of value before making thousands of them.
            array(name, function(*(column[0] for column in columns)))
        values = array(name, list(map(function, *columns)), *limits)
    if values.ndim != 1:
        raise InputError(f"{name} gives shape {values.shape[1:]}: it must give one number")
    return values.reshape(shape)


def result(values: Any) -> Values:
    """Return a float for a scalar, and an array otherwise."""
    values = np.asarray(values, dtype=float)
    return values if values.ndim else float(values)


def warn(message: str) -> None:
    """Give a ValidityWarning at the user's line, which is the first that is not heatlib's."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith("heatlib."):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, ValidityWarning, stacklevel=level)
