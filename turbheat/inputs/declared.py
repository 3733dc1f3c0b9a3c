"""A view declares each input once. Its box, its flag, its link parameter and its column all come from that."""

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import KW_ONLY, dataclass, field, replace
from functools import cached_property
from numbers import Real
from typing import Any, TypeAlias

from turbheat.base.arguments import must_be
from turbheat.base.errors import InputError
from turbheat.base.messages import Message, Reader, input_names, joined, worded
from turbheat.base.text import exact, plain, quoted
from turbheat.base.units import FRACTION, NUMBER, TEMPERATURE, Quantity, UnitError, kelvin
from turbheat.inputs.former_titles import FORMER_TITLES
from turbheat.inputs.numbers import AmbiguousNumberError, Decimal, split_number

Values: TypeAlias = dict[str, Any]
# Where values run to thousands, 50.000 may well mean 50 000. A link that turbheat writes has no such trailing zero.
_MISTYPED = re.compile(r"[\d+.,-]|\w*[.,]\d+$")  # no unit, but the rest of a number, as in 3o.5
_GROUPED = re.compile(r"\s*[1-9]\d{0,2}\.\d\d0\s*")


@dataclass(frozen=True, eq=False)
class Declared:
    name: str
    label: str
    _: KW_ONLY
    noun: str = ""  # what a sentence calls it, if not its label with a small first letter
    help: str = ""
    # The choices under which it applies. None among the options: where that choice does not apply itself.
    when: Mapping[str, Sequence[str | None]] = field(default_factory=dict)
    assumption: bool = True  # whether its default is one that the answer rests on, and so is named
    group: str = ""  # the heading under which the page folds it away

    @property
    def phrase(self) -> str:
        """The label inside a sentence."""
        return self.noun or self.label[0].lower() + self.label[1:]

    def applies(self, values: Mapping[str, Any]) -> bool:
        return not self.when or all(values.get(choice) in options for choice, options in self.when.items())


@dataclass(frozen=True, eq=False)
class Number(Declared):
    symbol: str
    default: float | None  # None: it may be left out
    low: float
    high: float
    quantity: Quantity = NUMBER
    slider: tuple[float, float] | None = None  # logarithmic where it starts above zero
    required: bool = False  # whether the default is only an example for the page
    if_empty: Callable[[Values], str] | None = None  # says what is assumed where it has no default and is left out
    usual: str = ""  # the unit that people give it in, if not the first of its quantity
    twin: str = ""  # the input that is meant where its unit is typed here: volume_flow, for a flow in L/min
    like: "Callable[[Values], Number | None] | None" = None  # finds the input whose quantity and limits it takes

    def under(self, values: Values) -> "Number":
        """Itself, with the quantity and the limits that it has in this case."""
        if not (self.like and (other := self.like(values))):
            return self
        return replace(self, low=other.low, high=other.high, quantity=other.quantity, usual=other.usual, like=None)

    @property
    def allowed(self) -> str:
        limits = (kelvin(self.low), kelvin(self.high)) if self.quantity is TEMPERATURE else (self.low, self.high)
        kind = "" if self.quantity is FRACTION else self.quantity.key
        digits = 5 if self.quantity is TEMPERATURE else 3
        return worded(Message(f"a number from {{limits:{kind}.{digits}}}", limits=limits), Reader())

    def parse(self, given: object, decimal: Decimal = None, unit: str = "") -> float:
        """`unit` is that of a bare number, as a table's header gives it."""
        why = ""
        try:
            if isinstance(given, Real) and not isinstance(given, bool):
                value = float(given)
            else:
                if decimal is None and (self.default or 0) >= 1e4 and _GROUPED.fullmatch(str(given)):
                    decimal = "either"
                value, typed = split_number(str(given), decimal)
                if _MISTYPED.match(typed):
                    raise ValueError
                if typed or unit:
                    value = self.quantity.convert(value, typed or unit)
            if self.low <= value <= self.high:
                return value + 0.0
        except AmbiguousNumberError as error:
            text = "{name:input} is ambiguous as {given}: {why}."
            raise InputError(Message(text, name=self.name, given=quoted(given), why=str(error)), self.name) from None
        except UnitError as error:
            units = ", ".join(filter(None, self.quantity.units))
            if units:
                why = Message(
                    ": {error}, and {name:input} takes {units}", error=str(error), name=self.name, units=units
                )
        except (ValueError, OverflowError):
            pass
        found = quoted(f"{given} {unit}".strip()) if str(given).strip() else "empty"
        raise InputError(must_be(self.name, self.allowed, joined([found, why], "")), self.name).worded(Reader())

    def text(self, value: float | None) -> str:
        return "" if value is None else exact(value)

    @cached_property
    def default_text(self) -> str:
        return self.text(self.default)


@dataclass(frozen=True, eq=False)
class Choice(Declared):
    options: Mapping[str, str]  # titles by key; the first is the default
    alias: Callable[[str], str] | None = None  # finds the key for another name, or raises InputError
    # The option that follows from the inputs given, and from the values read so far. It may refuse.
    infer: Callable[[Mapping[str, object], Values], str | None] | None = None
    # Where it does not apply because another choice leaves it one option: {that choice: {its option: ours}}.
    settled: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    retired: Collection[str] = ()  # options that stored cases may name, and that are offered to no one else
    # Where another choice narrows its menu in the page: {that choice: {its option: those of ours that suit it}}.
    offered: Mapping[str, Mapping[str, Sequence[str]]] = field(default_factory=dict)

    @property
    def default(self) -> str:
        return next(iter(self.options))

    @property
    def allowed(self) -> str:
        return f"one of {', '.join(key for key in self.options if key not in self.retired)}"

    def parse(self, given: object, decimal: Decimal = None, unit: str = "") -> str:
        text = str(given)[:100]
        if text in self.options:
            return text
        for key, title in self.options.items():
            if plain(text) in (plain(key), plain(title)) or FORMER_TITLES.get(plain(text)) == key:
                return key
        with suppress(InputError):
            if self.alias and (key := self.alias(text)) in self.options:
                return key
        found = quoted(given) if text.strip() else "empty"
        raise InputError(must_be(self.name, self.allowed, found), self.name)

    def text(self, value: str) -> str:
        return value

    @property
    def default_text(self) -> str:
        return self.default


Input: TypeAlias = Number | Choice


def temperature_names(inputs: Sequence[Input]) -> set[str]:
    return {each.name for each in inputs if isinstance(each, Number) and each.quantity is TEMPERATURE}


def in_kelvin(inputs: Sequence[Input], values: Values) -> Values:
    """The values as the library takes them: temperatures in kelvin, and nothing for what was left out."""
    temperatures = temperature_names(inputs)
    return {
        name: kelvin(value) if name in temperatures else value for name, value in values.items() if value is not None
    }


def is_blank(given: object) -> bool:
    return given is None or (isinstance(given, str) and not given.strip())


def read(inputs: Sequence[Input], given: Mapping[str, object], form: bool = False) -> tuple[Values, list[InputError]]:
    """The value of each input that applies, and what was wrong. A default stands in for each bad value.

    A choice that is left out follows from the inputs that are given. A `form` also holds inputs that do not apply.
    """
    names = [each.name for each in inputs]
    problems = [
        InputError(f"{quoted(name)} is not an input of this view, which takes {', '.join(names)}.")
        for name in given
        if name not in names
    ]
    given = _redirected(inputs, given)
    supplied = [each for each in inputs if not is_blank(given.get(each.name))]
    values: Values = {}
    for each in inputs:
        try:
            if each.applies(values):
                values[each.name] = _implied(each, supplied) if isinstance(each, Choice) else each.default
                values[each.name] = _value(each, given, supplied, values)
            elif isinstance(each, Choice) and (settled := _settled(each, values)):
                values[each.name], cause = settled
                if each in supplied and not form and each.parse(given[each.name]) != values[each.name]:
                    text = "{name:input} must be {option} where {cause}."
                    raise InputError(Message(text, name=each.name, option=values[each.name], cause=cause), each.name)
            elif each in supplied and not form:
                raise _misplaced(each, values, supplied)
        except InputError as error:
            problems.append(error)
    return values, problems


def assumed(inputs: Sequence[Input], values: Values, given: Collection[str]) -> list[Input]:
    """The inputs whose defaults the answer rests on. A choice that follows from the `given` names is none."""
    given = {*given, *(each.twin for each in inputs if isinstance(each, Number) and each.name in given)}
    supplied = [each for each in inputs if each.name in given and values.get(each.name) is not None]
    found = []
    for each in inputs:
        if each in supplied or not each.assumption or not each.applies(values):
            continue
        if isinstance(each, Number):
            is_named = values[each.name] is not None or each.if_empty is not None
        else:
            is_named = values[each.name] == each.default != "none" and len(_fitting(each, supplied)) != 1
        if is_named:
            found.append(each)
    return found


def _value(each: Input, given: Mapping[str, object], supplied: list[Input], values: Values) -> Any:
    if each in supplied:
        return (each.under(values) if isinstance(each, Number) else each).parse(given[each.name])
    if isinstance(each, Choice):
        inferred = each.infer({one.name: given[one.name] for one in supplied}, values) if each.infer else None
        return inferred or values[each.name]
    if each.name in given and each.default is not None:
        return each.parse(given[each.name])  # which refuses the empty text
    if each.required:
        text = (
            "{name:input} is missing: a custom fluid needs rho, cp, k and mu, or pr in place of one of the last three."
        )
        raise InputError(Message(text, name=each.name), each.name)
    return each.default


def _redirected(inputs: Sequence[Input], given: Mapping[str, object]) -> Mapping[str, object]:
    """Hands a text to the twin input whose unit it has, and makes the choice that this takes."""
    by_name = {each.name: each for each in inputs}
    for each in inputs:
        twin, text = by_name.get(each.twin) if isinstance(each, Number) else None, given.get(each.name)
        if not (isinstance(twin, Number) and isinstance(text, str) and twin.quantity.knows(_unit_of(text))):
            continue
        choice = next(name for name, options in twin.when.items() if options == (twin.name,))
        is_chosen = given.get(choice) == each.name
        if is_chosen or (is_blank(given.get(choice)) and is_blank(given.get(twin.name))):
            given = {name: value for name, value in given.items() if name != each.name}
            given = {**given, twin.name: text, **({choice: twin.name} if is_chosen else {})}
    return given


def _unit_of(text: str) -> str:
    try:
        return split_number(text, ".")[1]
    except ValueError:
        return ""


def _settled(choice: Choice, values: Values) -> tuple[str, str] | None:
    """The one option that is left, and why."""
    for name, options in choice.settled.items():
        if values.get(name) in options:
            return options[values[name]], Message("{name:input} is {option}", name=name, option=values[name])
    return None


def _fitting(choice: Choice, supplied: list[Input]) -> list[str]:
    """The options under which all the given inputs apply."""
    demands = [each.when[choice.name] for each in supplied if choice.name in each.when]
    if not demands:
        return list(choice.options)
    return [option for option in choice.options if all(option in demand for demand in demands)]


def _implied(choice: Choice, supplied: list[Input]) -> str:
    """The one option under which the given inputs apply, or else the default."""
    fitting = [] if choice in supplied else _fitting(choice, supplied)
    return fitting[0] if len(fitting) == 1 else choice.default


def _misplaced(stray: Input, values: Values, supplied: list[Input]) -> InputError:
    choice, options = next((name, options) for name, options in stray.when.items() if values.get(name) not in options)
    named = [option for option in options if option]
    # The inputs that fit the choice as it stands, by how few of the stray one's options they allow.
    fitting = (each for each in supplied if values.get(choice) in each.when.get(choice, ()))
    allowed = {each.name: len(set(named) & set(each.when[choice])) for each in fitting}
    conflicting = sorted((name for name in allowed if allowed[name] < len(named)), key=allowed.__getitem__)
    if conflicting and all(each.name != choice for each in supplied):
        return InputError(
            Message("Give {names}, not both.", names=input_names([conflicting[0], stray.name])), stray.name
        )
    wanted = named[0] if len(named) == 1 else f"one of {', '.join(named)}"
    text = "{name:input} applies only where {choice:input} is {wanted}."
    return InputError(Message(text, name=stray.name, choice=choice, wanted=wanted), stray.name)
