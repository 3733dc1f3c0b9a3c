"""The record that describes a method, and the catalogue of them.

A record drives the range checks, `help()`, `__all__`, the menus, colours and equations, and the reference docs.
"""

import functools
import inspect
import textwrap
import warnings
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from math import inf
from typing import Any, Generic, Literal, ParamSpec, Protocol

import numpy as np

from turbheat.base.arguments import NUMBERS, Array, Floats, Wall, checked, described
from turbheat.base.errors import RangeWarning
from turbheat.base.messages import Message
from turbheat.base.palette import HUES, ROLES, SPARE_HUES
from turbheat.base.sources import Source
from turbheat.base.text import brief

P = ParamSpec("P")
Regime = Literal["laminar", "transitional", "turbulent", "metal"]
CATALOGUE: dict[str, "Method[...]"] = {}
OUTSIDE_RANGE = "{title} holds for {ranges}; here {values}."


@dataclass(eq=False)
class Method(Generic[P]):
    """A formula with its record. Calling it checks the input, and warns outside the range."""

    formula: Callable[P, Floats]
    name: str
    title: str
    equation: tuple[str, ...]  # lines of TeX
    valid: Mapping[str, tuple[float, float]]  # by argument name, or "pe" for Re·Pr
    source: Source
    limits: str = ""
    corrections: str = ""
    regime: Regime | None = None  # set on laws for Nu in a developed pipe flow, which the views compare
    wall: Wall | None = None  # None: either
    signed: bool = False  # whether zero and below mean something
    colour: str = ""  # one of the palette's hues; if empty, one that the laws drawn with it do not use
    signature: inspect.Signature = field(init=False, repr=False)

    def __post_init__(self) -> None:
        functools.update_wrapper(self, self.formula)
        self.signature = inspect.signature(self.formula)
        self._optional = frozenset(name for name, p in self.signature.parameters.items() if p.default is None)
        self.colour = self.colour or self._free_colour()
        if self.formula.__doc__:  # the page's bytecode has none
            self.__doc__ = self._help()
            # For help() too: the annotations, written out, would bury the names.
            bare = [each.replace(annotation=each.empty) for each in self.signature.parameters.values()]
            self.__signature__ = inspect.Signature(bare)

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> Floats:
        arguments = self.admit(*args, **kwargs)
        value = self._evaluate(arguments)
        if value.size and np.isnan(value.min()):
            warnings.warn(f"{self.title} has no meaningful value here, and gives NaN.", RangeWarning, stacklevel=2)
        return value if value.ndim else float(value)

    def __repr__(self) -> str:
        return f"<method {self.key}: {self.title}>"

    def __reduce__(self) -> str:
        return self.formula.__qualname__

    def __get__(self, instance: object, owner: object = None) -> "Method[P]":
        """With this, `help()` takes a method for a function, and shows its signature."""
        return self

    @property
    def module(self) -> str:
        return self.formula.__module__.split(".")[1]

    @property
    def key(self) -> str:
        """The name under which the library has it, such as `pipe.gnielinski`."""
        return f"{self.module}.{self.name}"

    @property
    def summary(self) -> str:
        return " ".join((self.formula.__doc__ or "").split("\n\n")[0].split())

    @property
    def range(self) -> str:
        return ", ".join(_bounds(name, *bounds) for name, bounds in self.valid.items()) or "any input"

    def admit(self, *args: P.args, **kwargs: P.kwargs) -> dict[str, Any]:
        """The checked arguments by name, after a RangeWarning if any is outside the range."""
        arguments = self._bind(args, kwargs)
        if reason := self.objection(arguments):
            warnings.warn(reason, RangeWarning, stacklevel=3)
        return arguments

    def estimate(self, *args: P.args, **kwargs: P.kwargs) -> "Estimate":
        """The value with its range status, in place of a warning."""
        arguments = self._bind(args, kwargs)
        return Estimate(self, arguments, self._evaluate(arguments))

    def estimate_from(self, **offered: Any) -> "Estimate":
        """Like `estimate`, taking from `offered` only what this method asks for."""
        arguments = self._bind((), {name: offered[name] for name in self.signature.parameters if name in offered})
        return Estimate(self, arguments, self._evaluate(arguments))

    def holds(self, arguments: Mapping[str, Any]) -> Array:
        inside = np.array(True)
        for name, (low, high) in self.valid.items():
            value = _variable(name, arguments)
            inside = inside & (value >= low) & (value <= high)
        return np.asarray(inside)

    def objection(self, arguments: Mapping[str, Any]) -> str:
        """Why the arguments are outside the range, or nothing if they are inside."""
        ranges, values = [], []
        for name, (low, high) in self.valid.items():
            value = _variable(name, arguments)
            if value.size and (value.min() < low or value.max() > high):
                ranges.append(_bounds(name, low, high))
                worst = value.min() if value.min() < low else value.max()
                values.append(f"{_symbol(name)} = {brief(worst, 12 if low <= float(brief(worst, 4)) <= high else 4)}")
        if not ranges:
            return ""
        return Message(OUTSIDE_RANGE, title=self.title, ranges=" and ".join(ranges), values=" and ".join(values))

    def condition(self, **arguments: Any) -> "Condition":
        """The range status alone, for arguments that are known to be possible."""
        return Condition(self.holds(arguments), self.objection(arguments), (self,))

    def bare(self, **offered: Any) -> Floats:
        """The formula with no checks, for inner loops. It takes from `offered` only what it asks for."""
        formula: Callable[..., Floats] = self.formula
        return formula(**{name: offered[name] for name in self.signature.parameters if name in offered})

    def _free_colour(self) -> str:
        """Laws with a regime are drawn together, whatever their module; any other with those of its own module."""
        taken = [
            each.colour for each in CATALOGUE.values() if (each.regime if self.regime else each.module == self.module)
        ]
        return min(SPARE_HUES if self.regime else HUES | SPARE_HUES, key=taken.count)

    def _help(self) -> str:
        doi = f" doi:{self.source.doi}" if self.source.doi else ""
        sections = {
            "Arguments": [f"{name}: {described(name)}" for name in self.signature.parameters],
            "Range": [f"{self.range}. Outside it the value comes with a RangeWarning.", self.limits],
            "Corrections": [self.corrections],
            "Source": [self.source.citation + doi],
        }
        parts = [inspect.cleandoc(self.formula.__doc__ or "")]
        for heading, lines in sections.items():
            filled = [
                textwrap.fill(line, 96, initial_indent="    ", subsequent_indent="      ") for line in lines if line
            ]
            if filled:
                parts.append("\n".join([f"{heading}:", *filled]))
        return "\n\n".join(parts)

    def _bind(self, args: tuple[Any, ...], kwargs: dict[str, Any]) -> dict[str, Any]:
        bound = self.signature.bind(*args, **kwargs)
        bound.apply_defaults()
        return checked(bound.arguments, self._optional)

    def _evaluate(self, arguments: dict[str, Any]) -> Array:
        formula: Callable[..., Floats] = self.formula
        with np.errstate(all="ignore"):
            value = np.asarray(formula(**arguments), dtype=float)
        shape = np.broadcast_shapes(value.shape, *(a.shape for a in arguments.values() if isinstance(a, np.ndarray)))
        if value.shape != shape:
            value = np.broadcast_to(value, shape).copy()
        floor = -inf if self.signed else 0
        if value.size == 0 or (value.min() > floor and value.max() < inf):
            return value
        return np.where((value > floor) & (value < inf), value, np.nan)


class Basis(Protocol):
    """What a result rests on: where that holds, and why it does not."""

    @property
    def in_range(self) -> Array: ...

    @property
    def reason(self) -> str: ...

    @property
    def methods(self) -> tuple[Method[...], ...]:
        """Those to credit for the result."""


@dataclass(frozen=True)
class AllOf:
    parts: tuple[Basis, ...]

    @functools.cached_property
    def in_range(self) -> Array:
        return functools.reduce(np.logical_and, (part.in_range for part in self.parts), np.array(True))

    @property
    def reason(self) -> str:
        return next((part.reason for part in self.parts if not np.all(part.in_range)), "")

    @property
    def methods(self) -> tuple[Method[...], ...]:
        return tuple(each for part in self.parts for each in part.methods)


@dataclass(frozen=True)
class Condition:
    """A limit without a value: one that no record can state, or else the range of the `methods`."""

    in_range: Array
    objection: str
    methods: tuple[Method[...], ...] = ()

    @property
    def reason(self) -> str:
        return "" if np.all(self.in_range) else self.objection


@dataclass(frozen=True)
class Estimate:
    """What a method gives for some arguments; NaN where that means nothing."""

    method: Method[...]
    arguments: Mapping[str, Any]
    value: Array
    rests_on: Basis | None = None  # what must be in range too

    def given(self, other: Basis) -> "Estimate":
        return replace(self, rests_on=other)

    @property
    def in_range(self) -> Array:
        inside = self.method.holds(self.arguments) & np.isfinite(self.value)
        return inside & self.rests_on.in_range if self.rests_on else inside

    @property
    def reason(self) -> str:
        missing = f"{self.method.title} has no meaningful value here." if np.isnan(self.value).any() else ""
        return self.method.objection(self.arguments) or (self.rests_on.reason if self.rests_on else "") or missing

    @property
    def methods(self) -> tuple[Method[...], ...]:
        return (self.method, *(self.rests_on.methods if self.rests_on else ()))


@dataclass(frozen=True)
class Piecewise:
    """One estimate where `first` is true, and another elsewhere."""

    first: Array
    one: Estimate
    other: "Estimate | Piecewise"

    @property
    def value(self) -> Array:
        return np.where(self.first, self.one.value, self.other.value)

    @property
    def in_range(self) -> Array:
        return np.where(self.first, self.one.in_range, self.other.in_range)

    @property
    def reason(self) -> str:
        return (self.one if self.first.all() else self.other).reason

    @property
    def methods(self) -> tuple[Method[...], ...]:
        return (self.one if self.first.all() else self.other).methods


def method(
    title: str, *, equation: str | tuple[str, ...], name: str = "", **record: Any
) -> Callable[[Callable[P, Floats]], Method[P]]:
    """Give a formula its record, whose fields are those of `Method`, and enter it in the catalogue."""

    def register(formula: Callable[P, Floats]) -> Method[P]:
        lines = (equation,) if isinstance(equation, str) else equation
        entry = Method(formula, name or formula.__name__, title, lines, **record)
        CATALOGUE[entry.key] = entry
        return entry

    return register


def names_in(module: str) -> list[str]:
    """A formula module's `__all__`: its methods."""
    return sorted(each.formula.__name__ for each in CATALOGUE.values() if each.formula.__module__ == module)


def colour(key: str) -> str:
    """The one colour of a method or a role, wherever it is drawn."""
    return (HUES | SPARE_HUES)[CATALOGUE[key].colour if key in CATALOGUE else ROLES.get(key, "grey")]


def _variable(name: str, arguments: Mapping[str, Any]) -> Array:
    return np.asarray(arguments["re"] * arguments["pr"] if name == "pe" else arguments[name])


def _symbol(name: str) -> str:
    return "Pe" if name == "pe" else NUMBERS[name].symbol


def _bounds(name: str, low: float, high: float) -> str:
    if high == inf:
        return f"{_symbol(name)} ≥ {brief(low)}"
    return f"{brief(low)} ≤ {_symbol(name)} ≤ {brief(high)}" if low else f"{_symbol(name)} ≤ {brief(high)}"
