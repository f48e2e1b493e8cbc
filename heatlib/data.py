"""Values that vary: a table of measurements in time, and a property that follows temperature."""

import inspect
import math
import re
from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from heatlib import _checks as check
from heatlib._checks import Array
from heatlib.errors import InputError

MAX_ROWS = 5_000_000  # that one solution may pass, counting each repeat of a periodic table
_NUMERAL = re.compile(r"[-+]?[\d.]+(?:[eE][-+]?\d+)?")
_TEMPERATURE_NAME = re.compile(
    r"T(?!(?i:ime|au))[A-Za-z0-9_]*|_?(?:d|[dD]elta|Δ)_?T\w*|(?:\w+_)T"
    r"|(?i:\w*temp(?:erature)?(?:_\w+|[ck\d])?|theta\w*|θ\w*|surf(?:ace)?|celsius|kelvin)"
    r"|t_?(?:surf(?:ace)?|wall|face|w)"
)


@dataclass(frozen=True, eq=False, repr=False)
class Table:
    """Measured ``values`` at increasing ``times``, in s, for wherever a function of time goes.

    ``between`` is ``"line"`` to join the rows with straight lines, or ``"step"`` to hold each value
    until the next. A time outside the table is an error, unless the table repeats with a ``period``,
    in s. Then the last row leads to the first row of the next cycle.

    >>> air = Table([0, 21600, 54000], [8, 5, 17], period=86400)
    >>> air([10800, 86400 + 54000]).tolist()
    [6.5, 17.0]
    """

    times: Array
    values: Array
    between: str = "line"
    period: float | None = None

    def __post_init__(self) -> None:
        check.one_of("between", self.between, ("line", "step"))
        times, values = _columns("times", self.times, self.values)
        object.__setattr__(self, "times", times)
        object.__setattr__(self, "values", values)
        if self.period is not None:
            span = float(times[-1] - times[0]) * (1 - 1e-12)
            object.__setattr__(self, "period", check.number("period", self.period, span))

    def __repr__(self) -> str:
        return f"Table({len(self.times)} rows, from {self.times[0]:.12g} to {self.times[-1]:.12g})"

    def __call__(self, t: ArrayLike) -> check.Values:
        """Return the value at the times ``t``."""
        t, times = check.array("t", t), self.times
        if self.period:
            t = times[0] + (t - times[0]) % self.period
        elif t.size:
            slack = 1e-12 * max(abs(times[0]), abs(times[-1]))
            if (early := t.min() < times[0] - slack) or t.max() > times[-1] + slack:
                raise InputError(
                    f"t = {t.min() if early else t.max():.12g} is outside the {self}: add rows"
                    " that cover it, or give a period if the table repeats"
                )
        if self.between == "step":
            return check.result(self.values[np.maximum(times.searchsorted(t, "right") - 1, 0)])
        return check.result(np.interp(t, *self._lines))

    @cached_property
    def _lines(self) -> tuple[Array, Array]:
        """The rows to join. In a table that repeats, the first comes again at the end."""
        if not self.period:
            return self.times.copy(), self.values.copy()  # or np.interp copies them at each call
        again = max(self.times[0] + self.period, self.times[-1])
        return np.append(self.times, again), np.append(self.values, self.values[0])


@dataclass(frozen=True, eq=False, repr=False)
class OfTemperature:
    """A value that depends on the local temperature, in the problem's own scale.

    Give a function, as ``OfTemperature(function)``, or two columns, as ``OfTemperature(temperatures,
    values)``. A table is linear between its rows and level beyond its ends, and a solver warns if the
    body goes there. It serves for a Material's ``k`` and ``cp``, a Convection's ``h``, a Radiation's
    ``emissivity``, a Flux's ``value`` and a Layer's ``generation``.

    >>> OfTemperature([20, 800], [53.3, 27.3])(410)
    40.3
    >>> OfTemperature(lambda T: 1.31 * abs(T - 20) ** (1 / 3))(28)
    2.62
    """

    temperatures: Any = None
    values: Any = None
    _: KW_ONLY
    function: Callable[[Any], Any] | None = None

    def __post_init__(self) -> None:
        if callable(self.temperatures) and self.function is None:
            object.__setattr__(self, "function", self.temperatures)
            object.__setattr__(self, "temperatures", None)
        if self.function is None and self.values is not None:
            columns = _columns("temperatures", self.temperatures, self.values)
            object.__setattr__(self, "temperatures", columns[0])
            object.__setattr__(self, "values", columns[1])
        elif self.temperatures is not None or self.values is not None:
            raise InputError(
                "OfTemperature takes a function alone, or two columns: temperatures and values."
                " For a list of pairs, write OfTemperature(*zip(*pairs))"
            )
        elif not callable(self.function) or _parameters(self.function, 1) is None:
            raise InputError(f"function = {self.function!r}: it must take T, and nothing else")

    def __repr__(self) -> str:
        if self.function:
            return f"OfTemperature({getattr(self.function, '__name__', self.function)})"
        first, last = self.temperatures[[0, -1]]
        return f"OfTemperature({len(self.values)} rows, from {first:.12g} to {last:.12g})"

    def __call__(self, temperature: ArrayLike) -> check.Values:
        """Return the value at each ``temperature``."""
        return check.result(value_at("value", self, check.array("temperature", temperature)))


def value_at(name: str, value: OfTemperature, temperature: Any, *limits: float) -> Array:
    """Return a ``value`` at each ``temperature``. An error says where it fails, or leaves its limits."""
    if value.function is None:
        return np.interp(temperature, value.temperatures, value.values)
    try:
        return check.evaluate(name, value.function, temperature, limits=limits)
    except (ValueError, ArithmeticError) as error:
        why = error if isinstance(error, InputError) else f"{name} raised {error!r}"
        where = f"from {np.min(temperature):.6g} to {np.max(temperature):.6g}"
        raise InputError(f"{why}, at a temperature {where}") from error


def value_and_slope(
    name: str, value: OfTemperature, temperature: Any, *limits: float
) -> tuple[Array, Array]:
    """Return a ``value`` at each ``temperature``, and its derivative there, by a difference."""
    nudge = 1e-8 * (abs(temperature) + 1)
    here, there = value_at(name, value, np.array([temperature, temperature + nudge]), *limits)
    return here, (there - here) / nudge


def rows_between(name: str, table: Table, start: float, end: float) -> Array:
    """Return the times of a table's rows from ``start`` to ``end``, with one more on each side."""
    try:
        table([start, end])
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
    times = table.times
    if table.period:
        first, last = (math.floor((t - times[0]) / table.period) for t in (start, end))
        if (count := (last - first) * len(times)) > MAX_ROWS:
            raise InputError(f"the {table} repeats to {count} rows: the limit is {MAX_ROWS}")
        once = times[times < times[0] + table.period * (1 - 1e-12)]
        times = (table.period * np.arange(first, last + 2)[:, None] + once).ravel()
    return times[max(times.searchsorted(start, "right") - 1, 0) : times.searchsorted(end) + 1]


def check_value(name: str, value: Any, parameters: str, low: float, high: float) -> Any:
    """Return a face's or a layer's ``value`` once checked. A function must take the ``parameters``."""
    if isinstance(value, float | int):
        return check.number(name, value, low, high)
    if isinstance(value, Table | OfTemperature):
        if value.values is not None and (bad := (value.values < low) | (value.values > high)).any():
            check.number(f"{name} in row {bad.argmax()}", value.values[bad.argmax()], low, high)
        return value
    if not callable(value):
        if isinstance(value, list | tuple) or getattr(value, "ndim", 0) > 0:
            raise InputError(
                f"{name} has {len(value)} entries: it must be one number. For data, give"
                " Table(times, values) or OfTemperature(temperatures, values)"
            )
        return check.number(name, value, low, high)
    advice = "If it depends on the local temperature, give OfTemperature(lambda T: …)"
    names = _parameters(value, len(parameters.split()))
    if names is None:
        raise InputError(f"{name} must be a function of ({parameters}), with t in s. {advice}")
    for given, meant in zip(names, parameters.split(", "), strict=False):
        if _TEMPERATURE_NAME.fullmatch(given):
            meaning = "the time, in s" if meant == "t" else "the position, in m"
            check.warn(f"{name} is a function of {given!r}, which will be {meaning}. {advice}")
    return value


def _parameters(function: Callable[..., Any], count: int) -> list[str] | None:
    """Return the names of a function's first ``count`` parameters, or None if it cannot take that many."""
    try:
        signature = inspect.signature(function, follow_wrapped=False)
    except (TypeError, ValueError):  # Some built-in functions and wrappers do not say.
        signature = inspect.signature(lambda *_: None)
    try:
        names = list(signature.bind(*range(count)).arguments)
    except TypeError:
        return None
    wrapped = getattr(function, "__wrapped__", None) or getattr(function, "pyfunc", None)
    return (wrapped and _parameters(wrapped, count)) or names


def _columns(name: str, first: Any, values: Any) -> tuple[Array, Array]:
    """Return a table's two columns as private copies. Errors count the rows from 0."""
    keys, values = _column(name, first), _column("values", values)
    if len(keys) != len(values) or len(keys) < 2:
        raise InputError(
            f"{name} has {len(keys)} rows and values has {len(values)}: they must have the same"
            " number, and at least two"
        )
    if (wrong := keys[1:] <= keys[:-1]).any():
        row = wrong.argmax() + 1
        fault = "repeats" if keys[row] == keys[row - 1] else f"is below the {keys[row - 1]:.12g} of"
        raise InputError(
            f"{name} in row {row} (counting from 0) = {keys[row]:.12g}, which {fault} the row"
            f" before: the {name} must increase"
        )
    return keys, values


def _column(name: str, column: Any) -> Array:
    if np.ma.isMaskedArray(column):
        column = np.ma.filled(column.astype(float), np.nan)
    if not hasattr(column, "units") and np.iterable(column):
        first = next(iter(column), None)
        if isinstance(first, np.datetime64) or hasattr(first, "year"):
            raise InputError(
                f"{name} holds dates: it must be seconds from the start of the problem, such as"
                " (dates - start).dt.total_seconds() in pandas"
            )
        if name == "times" and (isinstance(first, np.timedelta64) or hasattr(first, "days")):
            column = np.asarray(column, "timedelta64[ns]") / np.timedelta64(1, "s")
    try:
        values = np.array(check.array(name, column))
    except InputError:
        if np.iterable(column) and not hasattr(column, "units"):
            # One bad cell makes a reader keep its whole column as text, so look for that first.
            rows = sorted(enumerate(column), key=lambda row: bool(_NUMERAL.fullmatch(str(row[1]))))
            for row, entry in rows:
                check.number(f"{name} in row {row} (counting from 0)", entry)
        raise
    if values.ndim != 1:
        raise InputError(f"{name} has shape {values.shape}: it must be one column of numbers")
    values.flags.writeable = False
    return values
