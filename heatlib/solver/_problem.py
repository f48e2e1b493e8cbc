"""Check a problem's input, and find the times and places at which something happens."""

from collections.abc import Callable, Iterator
from functools import cached_property, partial
from typing import Any, NamedTuple

import numpy as np

from heatlib import _checks as check
from heatlib._checks import Array
from heatlib.body import Body, inside
from heatlib.data import OfTemperature, Table, rows_between
from heatlib.errors import InputError
from heatlib.faces import Face, Insulated, Setting, absolute_zero, check_above_zero, settings
from heatlib.materials import Material, MeltingMaterial
from heatlib.solver._sampling import ROUNDING, Function, pieces, pieces_in_space, witnesses

MAX_LAYERS = 1000
MAX_TIMES = 1_000_001
NOTHING = np.empty(0)
ANY = (-np.inf, np.inf)


class Start(NamedTuple):
    """Where a problem starts. All but the first two are for carrying on from an earlier one."""

    temperature: Any  # a number, or a function of x
    liquid: Any  # the liquid fraction at the melting point; or the volume of liquid inside each x
    time: float = 0.0
    age: float = np.inf  # how long the sharpest feature of the temperature has had to spread
    cuts: Array = NOTHING
    fronts: Array = NOTHING


def check_setup(body: Body, inner: Face, outer: Face) -> float:
    """Check that the body and its faces fit together, and return absolute zero on their scale."""
    if not isinstance(body, Body):
        raise InputError(f"body = {body!r}: it must be a Body([Layer(…), …])")
    for name, face in (("inner", inner), ("outer", outer)):
        if not isinstance(face, Face):
            raise InputError(
                f"{name} = {face!r}: it must be a face, such as Temperature(20) or Insulated()"
            )
    if body.power and not body.inner_radius and not isinstance(inner, Insulated):
        raise InputError(
            f"inner = {inner!r}: it must be Insulated() at the centre of a solid {body.shape},"
            " which has no area; give inner_radius for a hollow one"
        )
    if len(body.layers) > MAX_LAYERS:
        raise InputError(f"layers has {len(body.layers)} entries: the limit is {MAX_LAYERS}")
    return absolute_zero(inner, outer)


def dependents(body: Body, *faces: Face) -> Iterator[tuple[str, OfTemperature, int | str]]:
    """Yield each OfTemperature, with its name and its place: a layer's number, or a face's name."""
    for i, layer in enumerate(body.layers):
        for name, owner in (("k", layer.material), ("cp", layer.material), ("generation", layer)):
            if isinstance(value := getattr(owner, name, None), OfTemperature):
                yield name, value, i
    for place, face in zip(("inner", "outer"), faces, strict=True):
        for name, value, *_ in settings(face):
            if isinstance(value, OfTemperature):
                yield name, value, place


class Problem:
    """A transient problem, and what its data do.

    No time step may cross one of the ``stops``, and no element one of the ``cuts``. The data are not
    smooth at the ``bends`` among the stops, nor at the ``corners`` among the cuts. At the ``jumps``
    among the bends, they may not be continuous.
    """

    def __init__(
        self, body: Body, faces: tuple[Face, Face], start: Start, times: Any, hints: Any, until: Any
    ) -> None:
        self.zero = check_setup(body, *faces)
        self.body, self.faces, self.start = body, faces, start
        self.times = _times(times, start.time)
        self.until = None if until is None else _until(body, until)
        self.hints = check.array("breakpoints", hints, 0).ravel()
        self.settings = [*settings(faces[0]), *settings(faces[1])]
        self.melts = any(isinstance(a.material, MeltingMaterial) for a in body.layers)
        self.radiates = self.zero > -np.inf
        self.stops = self.bends = self.jumps = self.cuts = self.corners = NOTHING
        self.briefest = np.inf  # the shortest piece of any function of time
        self.outside: list[float] = []  # the extremes of the temperatures round the body

    @property
    def constant(self) -> bool:
        """Whether the problem is linear, and all its data are numbers."""
        values = [self.start.temperature, *(setting.value for setting in self.settings)]
        for layer in self.body.layers:
            values += (
                layer.generation,
                isinstance(layer.material, Material) and layer.material.varies,
            )
        return not (self.melts or self.radiates or any(v is True or callable(v) for v in values))

    @cached_property
    def dependents(self) -> list[tuple[str, OfTemperature, int | str]]:
        return list(dependents(self.body, *self.faces))

    @cached_property
    def linear(self) -> bool:
        """Whether the coefficients are constant, and all that varies is uniform in its layer."""
        sources = (layer.generation for layer in self.body.layers)
        return not (
            self.melts
            or self.radiates
            or self.dependents
            or any(callable(s.value) for s in self.settings if s.name == "Convection's h")
            or any(callable(source) and not isinstance(source, Table) for source in sources)
        )

    def initial(self, x: Array) -> Array:
        """Return the initial temperature at ``x``."""
        given = self.start.temperature
        values = check.evaluate("initial", given, x) if callable(given) else np.full(x.shape, given)
        if self.radiates and x.size and not self.start.time:
            check_above_zero("initial", values.min(), self.zero)
        return values

    def age(self, times: Array) -> float:
        """Return the least time that heat has had to spread, at any of the ``times``."""
        later, events = times[times > self.start.time], np.append(self.start.time, self.bends)
        since = later - events[events.searchsorted(later * (1 - 10 * ROUNDING)).clip(1) - 1]
        return float(min(since.min(initial=np.inf), self.briefest))

    def survey(self) -> None:
        """Look through every function and table, and note where a grid and its steps must break."""
        seen = set()
        for setting in self.settings:
            if setting.is_temperature and not callable(setting.value):
                self.outside.append(setting.value)
            key = (id(setting.value), setting.limits, setting.is_temperature)
            if callable(setting.value) and key not in seen:
                seen.add(key)
                self._survey_time(setting)
        edges = self.body.edges
        for layer, a, b in zip(self.body.layers, edges, edges[1:], strict=False):
            if isinstance(layer.generation, Table):
                self._survey_time(Setting("generation", layer.generation, ANY, False))
            elif callable(layer.generation) and not isinstance(layer.generation, OfTemperature):
                self._survey_generation(
                    partial(check.evaluate, "generation", layer.generation), a, b
                )
            if callable(self.start.temperature) and not self.start.time:
                self._survey_space("initial", self.initial, a, b)
        self.cuts = self.cuts if len(self.cuts) else self.start.cuts

    def _survey_time(self, setting: Setting, batches: int = 8) -> None:
        name, value, limits, is_temperature = setting
        first, last = self.start.time, float(self.times[-1])
        if isinstance(value, OfTemperature) or first == last:
            return
        function = partial(check.evaluate, name, value, limits=limits)
        if isinstance(value, Table):
            edges = bends = points = rows_between(name, value, first, last)
            jumps = bends if value.between == "step" else NOTHING
        else:
            edges, jumps, points = self._pieces(name, function, batches)
            bends = jumps
        if is_temperature:
            values = function(np.append(points.clip(first, last), last))
            check_above_zero(name, values.min(), self.zero)
            self.outside += values.min(), values.max()
        self.briefest = min(self.briefest, np.diff(edges).min())
        self.stops, self.bends, self.jumps = (
            np.union1d(old, new[(new > first) & (new < last)])
            for old, new in ((self.stops, edges), (self.bends, bends), (self.jumps, jumps))
        )

    def _pieces(self, name: str, function: Function, batches: int) -> tuple[Array, Array, Array]:
        """Return the edges of a function's smooth pieces, its corners, and some points on it."""
        first, top, found = self.start.time, float(self.times[-1]), []
        # Each output time is searched at its own scale, or a late one would hide an early pulse.
        while top > first:
            early = self.times[: self.times.searchsorted(first + (top - first) / 16)]
            bottom = first + 1.0137 * (early[-1] - first) if len(early) else first  # not round
            hints = self.hints[(self.hints > bottom) & (self.hints < top)]
            points = witnesses(function, bottom, top, 1 if found else batches)
            edges, corners = pieces(name, function, np.union1d(hints, [bottom, top]), points)
            found.append((edges, np.append(corners, hints), points))
            top = bottom
        edges, corners, points = (np.concatenate(column) for column in zip(*found, strict=True))
        return np.unique(edges), corners, points

    def _survey_space(self, name: str, function: Function, a: float, b: float) -> Array:
        edges, corners = pieces_in_space(name, function, a, b)
        self.cuts, self.corners = np.append(self.cuts, edges), np.append(self.corners, corners)
        return edges

    def _survey_generation(self, source: Callable[..., Array], a: float, b: float) -> None:
        def strength(moments: Array) -> Function:
            return lambda x: sum(abs(source(x, t)) for t in moments.tolist()) + 0 * x

        first, last = self.start.time, self.times[-1]
        edges = pieces_in_space("generation", strength(np.linspace(first, last, 4)[1:]), a, b)[0]
        middles = (edges[1:] + edges[:-1]) / 2
        x = np.linspace(a + ROUNDING * b, b - ROUNDING * b, 33)
        x = np.append(x, middles[:: len(middles) // 16 + 1])
        # Uneven weights, so that a source which moves or changes sign still changes the sum.
        weights = np.exp(np.linspace(0, 1, len(x)))
        self._survey_time(
            Setting("generation", lambda t: source(x, t[:, None]) @ weights, ANY, False), 1
        )
        events = np.array([first, *self.stops, last])
        middles = (events[1:] + events[:-1]) / 2
        self._survey_space(
            "generation", strength(np.append(middles[:: len(middles) // 16 + 1], last)), a, b
        )


def _times(times: object, start: float) -> Array:
    values = np.array(check.array("times", times, 0), ndmin=1)
    if values.ndim != 1 or not values.size:
        raise InputError(f"times has shape {values.shape}: it must be a list of one or more times")
    if len(values) > MAX_TIMES:
        raise InputError(f"times has {len(values)} entries: the limit is {MAX_TIMES}")
    if np.count_nonzero(wrong := values[1:] <= values[:-1]):
        i = wrong.argmax()
        raise InputError(
            f"times has {values[i + 1]:.12g} after {values[i]:.12g}: it must be in increasing order"
        )
    if values[0] < start * (1 - ROUNDING):
        raise InputError(
            f"times has {values[0]:.12g}: it must be on the earlier solution's clock, which has"
            f" reached {start:.12g} s"
        )
    if values[0] < start * (1 + 10 * ROUNDING):
        values[0] = start
    return values


def _until(body: Body, until: Any) -> tuple[Array, float]:
    if not np.iterable(until) or len(pair := list(until)) != 2:
        raise InputError(f"until = {until!r}: it must be a pair, (x, temperature)")
    x = inside(body, [check.number("until's x", pair[0])], "until's x")
    return x, check.number("until's temperature", pair[1])
