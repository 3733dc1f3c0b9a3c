"""A worked solution: steps whose numbers a pocket calculator can follow, in the reader's system of units."""

import re

from turbheat.base import units
from turbheat.base.arguments import Floats, one
from turbheat.base.text import SUPERSCRIPTS, brief, figures
from turbheat.base.units import NUMBER, Quantity

Step = tuple[str, str]
# With these, the US units are coherent: pounds, feet, hours, Btu and °F.
_COHERENT = {
    units.MASS_FLOW: "lb/h",
    units.THICKNESS: "ft",
    units.KINEMATIC_VISCOSITY: "ft²/h",
}


class Working:
    def __init__(self, system: str) -> None:
        self.system = system
        self.steps: list[Step] = []

    @property
    def is_us(self) -> bool:
        """Then a velocity, in ft/s, needs 3600 s/h beside a viscosity, and 32.174 lb·ft/(lbf·s²) to give a force."""
        return self.system == "us"

    def _expressed(self, value: Floats, quantity: Quantity) -> tuple[float, str]:
        if self.is_us and (unit := _COHERENT.get(quantity)):
            return one(value) / quantity.units[unit], unit
        return one(quantity.express(value, self.system)), quantity.unit(self.system)

    def put(self, value: Floats, quantity: Quantity = NUMBER) -> str:
        """A number inside an equation, with enough digits for a calculator to agree."""
        number, _ = self._expressed(value, quantity)
        text = re.sub(r"e(.+)", lambda power: "×10" + power[1].translate(SUPERSCRIPTS), brief(number, 5))
        text = text.replace("-", "−")
        return f"({text})" if number < 0 or "×" in text else text

    def given(self, value: Floats, quantity: Quantity = NUMBER) -> str:
        """The same number, standing alone with its unit."""
        return f"{self.put(value, quantity).strip('()')} {self._expressed(value, quantity)[1]}".strip()

    def say(self, title: str, text: str) -> None:
        self.steps.append((title, text))

    def step(self, title: str, equation: str, value: Floats, quantity: Quantity = NUMBER, remark: str = "") -> None:
        """`equation` is “symbol = formula = the formula with its numbers”, and the value follows it."""
        number, unit = self._expressed(value, quantity)
        stated = f"{figures(number)} {unit}".strip()
        if not self.is_us and (prefixed := quantity.fitting(number, self.system)) != unit:
            stated += f", or {figures(float(quantity.reading(number, prefixed)))} {prefixed}"
        self.say(title, f"{equation} = {stated}" + (f", {remark}" if remark else ""))
