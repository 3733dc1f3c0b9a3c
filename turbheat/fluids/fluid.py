"""A fluid: it checks a state against its data, and says why it refuses one."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from turbheat.base.arguments import Floats, checked, must_be, number_array
from turbheat.base.errors import InputError
from turbheat.base.messages import Message, joined
from turbheat.base.sources import Source
from turbheat.base.text import brief, quoted
from turbheat.fluids.metals import Formulas
from turbheat.fluids.records import Properties, Span
from turbheat.fluids.tables import Table

ATMOSPHERE = 101325.0
DEFAULT_FRACTION = 0.3
ROUNDING = 1e-9  # relative: lets in a limit that has been through a change of unit


@dataclass(frozen=True)
class Fluid:
    key: str
    title: str
    source: Source
    note: str
    model: Table | Formulas = field(repr=False)
    gas: bool = False
    pressures: tuple[float, float] | None = None  # Pa
    fractions: tuple[float, float] | None = None  # by mass
    saturated: Table | None = field(default=None, repr=False)  # stands in for `model` when no pressure is given

    def properties(
        self, temperature: ArrayLike, pressure: ArrayLike | None = None, fraction: ArrayLike | None = None
    ) -> Properties:
        """The properties at `temperature` in K, `pressure` in Pa and mass `fraction`, which broadcast together."""
        model, setting = self._select(pressure, fraction)
        kelvin = _numbers(temperature)
        if not isinstance(setting, float):
            checked({"temperature": kelvin, "pressure" if self.pressures else "fraction": setting})
        if outlier := _first_outside(kelvin, *model.limits(setting), setting):
            raise InputError(self._refusal(model, temperature, *outlier), "temperature")
        return Properties(*model.values(kelvin, setting))

    def sampler(self, pressure: Floats | None, fraction: Floats | None) -> Callable[[Floats], Properties]:
        """`properties` for inner loops, whose caller keeps the temperature inside the span."""
        model, setting = self._select(pressure, fraction)
        if isinstance(model, Table) and isinstance(setting, float):
            values = model.at_setting(setting)
            return lambda kelvin: Properties.unchecked(*values(kelvin))
        return lambda kelvin: Properties.unchecked(*model.values(kelvin, setting))

    def span(self, pressure: float | None = None, fraction: float | None = None) -> Span:
        """The temperatures that `properties` accepts at one pressure or fraction."""
        model, setting = self._select(pressure, fraction)
        if not isinstance(setting, float):
            name = "pressure" if self.pressures else "fraction"
            raise InputError(f"{self.title} has a span for one {name} at a time, not for an array.", name)
        return model.span(setting)

    def _select(self, pressure: object, fraction: object) -> tuple[Table | Formulas, Floats]:
        """The data to use, and the checked pressure or fraction to use them at."""
        setting: Floats = DEFAULT_FRACTION if self.fractions else ATMOSPHERE
        for name, given, limits in (("pressure", pressure, self.pressures), ("fraction", fraction, self.fractions)):
            if given is None:
                continue
            if limits is None:
                raise InputError(
                    Message("{fluid} takes no {name:input}: leave it out.", fluid=self.title, name=name), name
                )
            setting = _numbers(given)
            if outlier := _first_outside(setting, *limits):
                (low, high), (value,) = limits, outlier
                allowed, unit = f"{brief(low)} to {brief(high)}", ""
                if name == "pressure":
                    allowed, unit = f"{allowed} Pa ({brief(low / 1e5)} to {brief(high / 1e5)} bar)", " Pa"
                else:
                    allowed += " (glycol's share of the mass)"
                found = f"{brief(value, 10)}{unit}" if math.isfinite(value) else _not_finite(value, given)
                raise InputError(joined([self.title, must_be(name, f"a number from {allowed}", found)], ": "), name)
        return self.saturated if self.saturated and pressure is None else self.model, setting

    def _refusal(self, model: Table | Formulas, given: object, kelvin: float, setting: float) -> Message:
        span, subject = model.span(setting), self.title
        if self.fractions:
            subject += f" at a mass fraction of {brief(setting)}"
        elif self.pressures and model is self.model:
            subject += f" at {brief(setting / 1e5)} bar"
        # Rounded inwards, so that a limit copied from the message is accepted.
        low, high = math.ceil(span.low * 100 - 1e-6) / 100, math.floor(span.high * 100 + 1e-6) / 100
        found = _not_finite(kelvin, given)
        if math.isfinite(kelvin):
            change, side, end = (span.below, "below", low) if kelvin < low else (span.above, "above", high)
            subject = Message(
                "{state} {end:temperature.6}", state=f"{subject} {change or 'has no data'} {side}", end=end
            )
            found = Message("{kelvin:temperature.10}", kelvin=kelvin)
        allowed = Message("a number from {limits:temperature.6}", limits=(low, high))
        return Message("{subject}: {rule}", subject=subject, rule=must_be("temperature", allowed, found))


def _numbers(value: object) -> Floats:
    """A float or an array. What is not a number becomes NaN, to be refused with the fluid's own range."""
    if isinstance(value, float):
        return float(value)
    try:
        array = number_array("", value, -math.inf, math.inf)
    except InputError:
        return math.nan
    return array if array.ndim else float(array)


def _first_outside(value: Floats, low: Floats, high: Floats, *others: Floats) -> list[float]:
    """The first value outside its limits and the `others` that go with it, or nothing."""
    inside = (value >= low * (1 - ROUNDING)) & (value <= high * (1 + ROUNDING))
    if inside.all() if isinstance(inside, np.ndarray) else inside:
        return []
    return [float(np.broadcast_to(each, np.shape(inside)).flat[np.argmin(inside)]) for each in (value, *others)]


def _not_finite(value: float, given: object) -> str:
    if isinstance(given, str | bool | complex | None):
        return quoted(given)
    return brief(value) if isinstance(given, float) or math.isinf(value) else f"this {type(given).__name__}"
