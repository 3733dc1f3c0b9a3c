"""A worked solution: steps whose numbers a pocket calculator can follow, in the reader's system of units."""

import re
from collections.abc import Mapping
from typing import Any

from turbheat.base import units
from turbheat.base.arguments import NUMBERS, Floats, one
from turbheat.base.messages import Message
from turbheat.base.methods import Method
from turbheat.base.text import SUPERSCRIPTS, brief, figures
from turbheat.base.units import NUMBER, Quantity
from turbheat.report.steps.tracing import Term, traced, with_symbol, written

Step = tuple[str, str]  # its title and its text; `parts_of` takes them apart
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
        self.part = ""  # the heading of the steps that follow, such as "Annulus"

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
        self.steps.append((Message("{part}: {title}", part=self.part, title=title) if self.part else title, text))

    def step(self, title: str, equation: str, value: Floats, quantity: Quantity = NUMBER, remark: str = "") -> None:
        """`equation` is “symbol = formula = the formula with its numbers”, and the value follows it."""
        number, unit = self._expressed(value, quantity)
        stated = f"{figures(number)} {unit}".strip()
        if not self.is_us and (prefixed := quantity.fitting(number, self.system)) != unit:
            stated += f", or {figures(float(quantity.reading(number, prefixed)))} {prefixed}"
        template = "{equation} = {value}, {remark}" if remark else "{equation} = {value}"
        self.say(title, Message(template, equation=equation, value=stated, remark=remark))

    def law(
        self,
        law: Method[...],
        symbol: str,
        *,
        using: Mapping[str, Method[...]] | None = None,
        title: str = "",
        remark: str = "",
        **offered: Any,
    ) -> float:
        """Write a dimensionless law's step from its own formula, and return its value.

        It takes from `offered` what the law asks for. The laws that it calls may be named in `using`, by their symbols,
        and then get steps of their own before it. A law that is no closed form is given by its arguments and value.
        """
        value, term = one(law.bare(**offered)), traced(law.bare, _terms(law, offered))
        for name, part in (using or {}).items():
            self.law(part, name, **offered)
            if term and (inner := traced(part.bare, _terms(part, offered))):
                term = with_symbol(term, inner, name)
        if term is None:
            numbers = (each for each in _terms(law, offered).values() if isinstance(each, Term))
            remark = remark or f"at {', '.join(f'{each.symbol} = {self.given(each.value)}' for each in numbers)}"
        sides = [written(term), written(term, self.put)] if term and term.operation else []
        self.step(title or law.title, " = ".join(dict.fromkeys([symbol, *sides])), value, remark=remark)
        return value


def _terms(law: Method[...], offered: Mapping[str, Any]) -> dict[str, Any]:
    """The law's arguments, with each number as a term that has its symbol."""
    return {
        name: Term(one(value), NUMBERS[name].symbol) if name in NUMBERS and value is not None else value
        for name, value in offered.items()
        if name in law.signature.parameters
    }


def parts_of(step: Step) -> dict[str, str]:
    """A step's `part`, `title`, `equation`, `value` and `remark`. A step in words has its text as the remark."""
    title, text = step
    heading = title.fields if isinstance(title, Message) and "part" in title.fields else {"part": "", "title": title}
    is_equation = isinstance(text, Message) and "equation" in text.fields
    body = text.fields if isinstance(text, Message) and is_equation else {"equation": "", "value": "", "remark": text}
    return {**heading, **body}
