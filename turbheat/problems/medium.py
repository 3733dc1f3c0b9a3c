"""The fluid of a problem: a named one at its pressure or fraction, or four typed properties. In SI and °C."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from turbheat.base.arguments import NUMBERS, Floats
from turbheat.base.errors import InputError
from turbheat.base.quadrature import unit_rule
from turbheat.base.text import brief
from turbheat.base.units import ZERO_CELSIUS
from turbheat.fluids import Fluid, Properties, Span
from turbheat.fluids.fluid import ATMOSPHERE

HOTTEST = 5000.0  # °C


@dataclass(frozen=True)
class Medium:
    """The numbers may be arrays of cases, except for `span` and `limit`."""

    fluid: Fluid | Properties
    pressure: Floats | None = None
    fraction: Floats | None = None

    @property
    def title(self) -> str:
        return self.fluid.title if isinstance(self.fluid, Fluid) else "The fluid"

    def at(self, celsius: Floats, name: str) -> Properties:
        """The properties at a temperature, which a refusal calls `name`."""
        if isinstance(self.fluid, Properties):
            return self.fluid
        try:
            return self.fluid.properties(celsius + ZERO_CELSIUS, self.pressure, self.fraction)
        except InputError as error:
            if error.name != "temperature":
                raise
            raise error.renamed({"temperature": name}) from None

    def near(self, celsius: Floats) -> Properties:
        """The properties, held at the end of the fluid's range past it: for a wall, or a step of an iteration."""
        if isinstance(self.fluid, Properties):
            return self.fluid
        low, high = self.limits
        return self._sampler(np.minimum(np.maximum(celsius, low), high) + ZERO_CELSIUS)

    @cached_property
    def _sampler(self) -> Callable[[Floats], Properties]:
        assert isinstance(self.fluid, Fluid)
        return self.fluid.sampler(self.pressure, self.fraction)

    def entering_at(self, celsius: Floats) -> "Medium":
        """Water with no pressure given is at 1 atm, unless it is too hot for that."""
        if self.is_pressurised and np.all(celsius < (ambient := replace(self, pressure=ATMOSPHERE)).span.high):
            return ambient
        return self

    @property
    def is_pressurised(self) -> bool:
        """Whether it is taken to be under as much pressure as keeps it liquid."""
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

    def mean_cp(self, start: Floats, end: Floats) -> Floats:
        """The change of enthalpy between two temperatures, over their difference."""
        if isinstance(self.fluid, Properties):
            return self.fluid.cp
        points, weights = unit_rule(16)
        rise = end - start + np.zeros(np.shape(self.setting))
        return (np.transpose(self.near(start + np.multiply.outer(points, rise)).cp) @ weights).T

    def expansion(self, celsius: Floats) -> Floats:
        """β in 1/K, from the density over 4 K. It is zero for a custom fluid, of which it is not known."""
        low, high = self.limits
        colder = np.clip(celsius - 2, low, high - 4)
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
        if np.ndim(self.setting) == 0:
            return self.span[:2]
        settings, which = np.unique(self.setting, return_inverse=True)
        low, high = np.array([self.with_setting(setting).span[:2] for setting in settings.tolist()]).T
        which = which.reshape(np.shape(self.setting))
        return low[which], high[which]

    @cached_property
    def span(self) -> Span:
        if isinstance(self.fluid, Properties):
            return Span(-ZERO_CELSIUS, HOTTEST, "", "")
        pressure, fraction = (None if each is None else float(each) for each in (self.pressure, self.fraction))
        low, high, below, above = self.fluid.span(pressure, fraction)
        return Span(round(low - ZERO_CELSIUS, 9), round(high - ZERO_CELSIUS, 9), below, above)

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
            message = f"This fluid's {cause} give {symbol} = {brief(found, 4)}, which must be from "
            raise InputError(f"{message}{brief(low)} to {brief(high)}.", culprit if name == "re" else "mu")
