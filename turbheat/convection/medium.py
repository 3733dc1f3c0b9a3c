"""The fluid of a problem: a named one at its pressure or fraction, or four typed properties. In SI and kelvin."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from turbheat.base.arguments import NUMBERS, Array, Floats
from turbheat.base.errors import InputError
from turbheat.base.messages import Message
from turbheat.base.quadrature import unit_rule
from turbheat.fluids import Fluid, Properties, Span, find
from turbheat.fluids.fluid import ATMOSPHERE

HOTTEST = 5273.15  # K


@dataclass(frozen=True)
class Medium:
    """The numbers may be arrays of cases, except for `span` and `limit`."""

    fluid: Fluid | Properties
    pressure: Floats | None = None
    fraction: Floats | None = None
    is_ambient: Array | bool = False  # in which cases water with no pressure given is taken to be at 1 atm

    @classmethod
    def of(cls, fluid: str | Fluid | Properties, pressure: Floats | None, fraction: Floats | None) -> "Medium":
        """From the library's arguments: a fluid's name or properties, and a pressure in Pa or a mass fraction."""
        if not isinstance(fluid, Properties):
            named = fluid if isinstance(fluid, Fluid) else find(fluid)
            if any(isinstance(each, list | tuple) for each in (pressure, fraction)):
                named.sampler(pressure, fraction)  # refuses what is no number
                pressure, fraction = (
                    None if each is None else np.asarray(each, float) for each in (pressure, fraction)
                )
            return cls(named, pressure, fraction)
        for name, value in (("pressure", pressure), ("fraction", fraction)):
            if value is not None:
                raise InputError(Message("{name:input} applies only to a named fluid.", name=name), name)
        return cls(fluid)

    @property
    def title(self) -> str:
        return self.fluid.title if isinstance(self.fluid, Fluid) else "The fluid"

    def at(self, temperature: Floats, name: str) -> Properties:
        """The properties at a temperature, which a refusal calls `name`."""
        if isinstance(self.fluid, Properties):
            return self.fluid
        if np.ndim(self.is_ambient):
            self._ambient.at(np.where(self.is_ambient, temperature, self._ambient.span.low), name)
        try:
            return self.fluid.properties(temperature, self.pressure, self.fraction)
        except InputError as error:
            if error.name != "temperature":
                raise
            raise error.renamed({"temperature": name}) from None

    def near(self, temperature: Floats) -> Properties:
        """The properties, held at the end of the fluid's range past it: for a wall, or a step of an iteration."""
        if isinstance(self.fluid, Properties):
            return self.fluid
        low, high = self.limits
        return self._sampler(np.minimum(np.maximum(temperature, low), high))

    @cached_property
    def _sampler(self) -> Callable[[Floats], Properties]:
        assert isinstance(self.fluid, Fluid)
        return self.fluid.sampler(self.pressure, self.fraction)

    def entering_at(self, temperature: Floats) -> "Medium":
        """Water with no pressure given is at 1 atm, unless it is too hot for that. Each case is judged alone."""
        if not self.is_pressurised:
            return self
        is_ambient = np.less(temperature, self._ambient.span.high)
        if is_ambient.all():
            return self._ambient
        return replace(self, is_ambient=is_ambient) if is_ambient.any() else self

    @cached_property
    def _ambient(self) -> "Medium":
        return Medium(self.fluid, ATMOSPHERE, is_ambient=True)

    @property
    def is_pressurised(self) -> bool:
        """Whether it is taken to be under as much pressure as keeps it liquid, in the cases that are not ambient."""
        return isinstance(self.fluid, Fluid) and bool(self.fluid.saturated) and self.pressure is None

    @property
    def is_gas(self) -> bool:
        return isinstance(self.fluid, Fluid) and self.fluid.gas

    @property
    def is_liquid(self) -> bool:
        """A custom fluid is not known to be either."""
        return isinstance(self.fluid, Fluid) and not self.fluid.gas

    @property
    def gas_pressure(self) -> Floats | None:
        if not self.is_gas:
            return None
        return ATMOSPHERE if self.pressure is None else self.pressure

    @property
    def stated_pressure(self) -> Floats | None:
        """The pressure, if the user gave it."""
        return None if np.any(self.is_ambient) else self.pressure

    def boiling_point(self, pressure: Floats) -> Floats:
        """The top of a named liquid's range at another pressure. It is held past the pressures that the data have."""
        assert isinstance(self.fluid, Fluid)
        return self.fluid.model.limits(pressure)[1]

    def mean_cp(self, start: Floats, end: Floats) -> Floats:
        """The change of enthalpy between two temperatures, over their difference."""
        if isinstance(self.fluid, Properties):
            return self.fluid.cp
        points, weights = unit_rule(16)
        rise = end - start + np.zeros(np.shape(self.setting))
        return (np.transpose(self.near(start + np.multiply.outer(points, rise)).cp) @ weights).T

    def expansion(self, temperature: Floats) -> Floats:
        """β in 1/K, from the density over 4 K. It is zero for a custom fluid, of which it is not known."""
        low, high = self.limits
        colder = np.clip(temperature - 2, low, high - 4)
        return np.log(self.near(colder).rho / self.near(colder + 4).rho) / 4

    @property
    def setting(self) -> Floats:
        """The pressure or the fraction, or NaN if neither is given."""
        return next((each for each in (self.pressure, self.fraction) if each is not None), np.nan)

    def with_setting(self, setting: float) -> "Medium":
        if self.pressure is not None:
            return replace(self, pressure=setting)
        return self if self.fraction is None else replace(self, fraction=setting)

    @cached_property
    def limits(self) -> tuple[Floats, Floats]:
        """The lowest and the highest temperature of each case."""
        return self._of_each_case(lambda medium: medium.span.low), self._of_each_case(lambda medium: medium.span.high)

    @cached_property
    def changes(self) -> tuple[str | Array, str | Array]:
        """What the fluid of each case does at its `limits`, such as "freezes" and "boils"."""
        return self._of_each_case(lambda one: one.limit(False)[1]), self._of_each_case(lambda one: one.limit(True)[1])

    def _of_each_case(self, value: Callable[["Medium"], Any]) -> Any:
        if np.ndim(self.is_ambient):
            return np.where(self.is_ambient, value(self._ambient), value(Medium(self.fluid)))
        if np.ndim(self.setting) == 0:
            return value(self)
        settings, which = np.unique(self.setting, return_inverse=True)
        values = np.array([value(self.with_setting(setting)) for setting in settings.tolist()])
        return values[which.reshape(np.shape(self.setting))]

    @cached_property
    def span(self) -> Span:
        if isinstance(self.fluid, Properties):
            return Span(0.0, HOTTEST, "", "")
        pressure, fraction = (None if each is None else float(each) for each in (self.pressure, self.fraction))
        return self.fluid.span(pressure, fraction)

    def limit(self, upper: bool) -> tuple[float, str]:
        """One end of the span, and what the fluid does there."""
        span = self.span
        limit, change = (span.high, span.above) if upper else (span.low, span.below)
        return limit, change or "comes to the end of its range"


def check_groups(re: Floats, pr: Floats, culprit: str) -> None:
    """Refuse dimensional inputs whose Re or Pr is past the limits, in their own terms."""
    for name, value in (("re", re), ("pr", pr)):
        symbol, _, low, high, _ = NUMBERS[name]
        least, most = float(np.min(value)), float(np.max(value))
        if least < low or most > high:
            found, cause = least if least < low else most, "size and flow" if name == "re" else "properties"
            text = "This fluid's {cause} give {symbol} = {found}, which must be from {limits}."
            message = Message(text, cause=cause, symbol=symbol, found=found, limits=(low, high))
            raise InputError(message, culprit if name == "re" else "fluid")
