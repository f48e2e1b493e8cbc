"""Check a problem's input, and find the times and places at which something happens."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from heatlib import _checks as check
from heatlib._checks import Array
from heatlib.body import Body, inside
from heatlib.data import OfTemperature, Table, rows_between
from heatlib.errors import InputError
from heatlib.faces import Face, Insulated, Setting, absolute_zero, check_above_zero, settings
from heatlib.materials import POSITIVE, MeltingMaterial
from heatlib.solver._sampling import ROUNDING, Function, merge, pieces_in_space, pieces_in_time

MAX_LAYERS = 1000
MAX_TIMES = 1_000_001
_FACE_BATCHES = 8  # of samples, to find a pulse of 1e-5 of the time. A generation gets one.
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


def dependents(body: Body, *faces: Face) -> Iterator[tuple[str, Any, Any, int | str]]:
    """Yield each OfTemperature's name, itself, its limits, and its layer's number or its face."""
    for i, layer in enumerate(body.layers):
        for name, owner in (("k", layer.material), ("cp", layer.material), ("generation", layer)):
            if isinstance(value := getattr(owner, name, None), OfTemperature):
                yield name, value, ANY if owner is layer else POSITIVE, i
    for place, face in zip(("inner", "outer"), faces, strict=True):
        for name, value, limits, _ in settings(face):
            if isinstance(value, OfTemperature):
                yield name, value, limits, place


class Problem:
    """A transient problem, and, after a ``survey``, what its data do.

    The data are smooth between the ``stops`` in time, and between the ``cuts`` in x. They are not
    smooth at the ``bends`` among the stops, nor at the ``corners`` among the cuts. At the ``jumps``
    among the bends, they may not be continuous.
    """

    stops = bends = jumps = cuts = corners = NOTHING
    briefest = np.inf  # the shortest piece of any function of time

    def __init__(
        self, body: Body, faces: tuple[Face, Face], start: Start, times: Any, hints: Any, until: Any
    ) -> None:
        self.zero = check_setup(body, *faces)
        self.body, self.faces, self.start = body, faces, start
        self.times, self.until = _times(times, start.time), _until(body, until)
        self._hints = hints
        if not isinstance(hints, tuple) or hints:
            check.array("breakpoints", hints, 0)
        materials = [layer.material for layer in body.layers]
        self.melts = MeltingMaterial in map(type, materials)
        self.radiates = self.zero > -np.inf
        values = [start.temperature, *(layer.generation for layer in body.layers)]
        for part in faces[0].parts + faces[1].parts:
            values += vars(part).values()
        # Whether the problem is linear, and all its data are numbers.
        self.constant = not (self.melts or self.radiates or any(map(callable, values)))
        self.constant &= not any(getattr(material, "varies", False) for material in materials)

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
        layers, edges = self.body.layers, self.body.edges
        given = [*settings(self.faces[0]), *settings(self.faces[1])]
        self.dependents = list(dependents(self.body, *self.faces))
        # Whether the heat given depends on T in a way that could switch, or feed on itself.
        self.feedback = any(name not in ("k", "cp") for name, *_ in self.dependents)
        # Whether the coefficients are constant, and each source is uniform in its layer.
        films = [s.value for s in given if s.name == "Convection's h"]
        sources = [a.generation for a in layers if not isinstance(a.generation, Table)]
        self.linear = not (self.melts or self.radiates or self.dependents)
        self.linear &= not any(map(callable, films + sources))
        # The temperatures at the start and round the body, among which are their extremes.
        self.outside = self.initial(np.array(edges)).tolist()
        for setting in {(id(s.value), *s[2:]): s for s in given}.values():  # each once
            self._survey_time(setting, _FACE_BATCHES)
        for layer, a, b in zip(layers, edges, edges[1:], strict=False):
            if callable(rate := layer.generation) and not isinstance(rate, Table | OfTemperature):
                self._survey_generation(partial(check.evaluate, "generation", rate), a, b)
            else:
                self._survey_time(Setting("generation", rate, ANY, False), 0)
            if callable(self.start.temperature) and not self.start.time:
                self._survey_space("initial", self.initial, a, b)
        self.cuts = self.cuts if len(self.cuts) else self.start.cuts

    def _survey_time(self, setting: Setting, batches: int) -> None:
        (name, value, limits, is_temperature), first = setting, self.start.time
        if not callable(value) or isinstance(value, OfTemperature) or first == self.times[-1]:
            self.outside += [value] * (is_temperature and not callable(value))
            return
        function, last = partial(check.evaluate, name, value, limits=limits), self.times[-1]
        if isinstance(value, Table):
            edges = bends = points = rows_between(name, value, first, last)
            jumps = bends if value.between == "step" else NOTHING
        else:
            hints = check.array("breakpoints", self._hints).ravel()
            edges, jumps, points = pieces_in_time(name, function, first, self.times, hints, batches)
            bends = jumps
        if is_temperature:
            values = function(points.clip(first, last))
            check_above_zero(name, values.min(), self.zero)
            self.outside += values.min(), values.max()
        lengths = np.diff(edges)
        if self.linear and not self.until:  # Then only what is left at an output needs a fine grid.
            due = self.times[self.times[:-1].searchsorted(edges[:-1], "right")]
            lengths = np.maximum(lengths, due - edges[:-1])
        self.briefest = min(self.briefest, lengths.min())
        self.stops, self.bends, self.jumps = (
            merge(old, new[(new > first) & (new < last)])
            for old, new in ((self.stops, edges), (self.bends, bends), (self.jumps, jumps))
        )

    def _survey_space(self, name: str, function: Function, a: float, b: float) -> None:
        edges, corners = pieces_in_space(name, function, a, b)
        self.cuts, self.corners = np.append(self.cuts, edges), np.append(self.corners, corners)

    def _survey_generation(self, source: Callable[..., Array], a: float, b: float) -> None:
        """Look for where a source is, then for when it changes there, and then for where again."""

        def strength(events: Array) -> Function:
            moments = [*_some_middles(events).tolist(), events[-1]]
            return lambda x: np.sum([abs(source(x, t)) for t in moments], axis=0)

        def total(t: Array) -> Array:
            # Uneven weights, so that a source which moves or changes sign still changes the sum.
            return source(*np.broadcast_arrays(x, t[:, None])) @ np.exp(np.linspace(0, 1, len(x)))

        first, last = self.start.time, self.times[-1]
        edges = pieces_in_space("generation", strength(np.linspace(first, last, 3)), a, b)[0]
        x = np.append(np.linspace(a + ROUNDING * b, b - ROUNDING * b, 33), _some_middles(edges))
        self._survey_time(Setting("generation", total, ANY, False), 1)
        self._survey_space("generation", strength(np.r_[first, self.stops, last]), a, b)


def _some_middles(edges: Array) -> Array:
    return ((edges[1:] + edges[:-1]) / 2)[:: len(edges) // 16 + 1]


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


def _until(body: Body, until: Any) -> tuple[Array, float] | None:
    if until is None:
        return None
    if not np.iterable(until) or len(pair := list(until)) != 2:
        raise InputError(f"until = {until!r}: it must be a pair, (x, temperature)")
    x = inside(body, [check.number("until's x", pair[0])], "until's x")
    return x, check.number("until's temperature", pair[1])
