"""Writes out a law's own code as an equation, so that a worked step repeats none of its constants.

The formula is run on `Term`s, which compute as numbers do and remember how. A choice, such as `np.where` or
`np.minimum`, leaves only the branch that this case takes.
"""

import re
from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin

from turbheat.base.text import brief

LONGEST = 60  # numbers and operations; a longer formula is an iteration or a series, and no use on paper
SUM, QUOTIENT, PRODUCT, POWER, ATOM = range(5)  # how tightly each holds together
_FUNCTIONS = {"log": "ln", "log10": "log₁₀", "sqrt": "√", "exp": "exp", "tanh": "tanh"}
_WRITTEN = {"add", "subtract", "multiply", "divide", "power", "negative", "cbrt", *_FUNCTIONS}
_PICKING = {"minimum", "maximum", "fmin", "fmax"}


class Term(NDArrayOperatorsMixin):
    """A number, with the symbol that it has or the operation that gave it."""

    def __init__(self, value: float, symbol: str = "", operation: str = "", operands: tuple["Term", ...] = ()) -> None:
        self.value, self.symbol, self.operation, self.operands = float(value), symbol, operation, operands
        self.size: int = 1 + sum(each.size for each in operands)
        if self.size > LONGEST:
            raise TypeError("The formula is too long to write out.")
        self.form: tuple[Any, ...] = (symbol, operation, self.value, *(each.form for each in operands))

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *inputs: Any, **options: Any) -> Any:
        terms, name = tuple(map(_term, inputs)), ufunc.__name__
        value = ufunc(*(each.value for each in terms))
        if isinstance(value, np.bool_):
            return value
        if name in _PICKING:
            return next(each for each in terms if each.value == value)
        if name == "multiply" and terms[0].form == terms[1].form:
            return terms[0] ** 2
        return Term(value, "", name, terms) if name in _WRITTEN else NotImplemented

    def __array_function__(self, function: Any, types: Any, arguments: tuple[Any, ...], options: Any) -> Any:
        if function is np.where:
            return _term(arguments[1] if arguments[0] else arguments[2])
        if function is np.clip:
            return np.minimum(np.maximum(arguments[0], arguments[1]), arguments[2])
        return NotImplemented


def _term(value: Any) -> Term:
    return value if isinstance(value, Term) else Term(value)


def traced(formula: Callable[..., Any], arguments: Mapping[str, Any]) -> Term | None:
    """The formula's result for arguments that are `Term`s, or None if it is more than a closed form."""
    try:
        with np.errstate(all="ignore"):
            return _term(formula(**arguments))
    except (TypeError, AttributeError, ValueError, StopIteration):
        return None


def with_symbol(term: Term, part: Term, symbol: str) -> Term:
    """The same term, with a symbol wherever `part` stands in it."""
    if term.form == part.form:
        return Term(term.value, symbol)
    operands = tuple(with_symbol(each, part, symbol) for each in term.operands)
    return Term(term.value, term.symbol, term.operation, operands)


def written(term: Term, number: Callable[[float], str] | None = None) -> str:
    """The term in symbols, or with each symbol's value as `number` writes it."""
    return _write(term, number)[0]


def _write(term: Term, number: Callable[[float], str] | None) -> tuple[str, int]:
    """The text, and how tightly it holds together."""

    def operand(index: int, at_least: int) -> str:
        text, binding = _write(term.operands[index], number)
        if binding >= at_least:
            return text
        is_nested = re.search(r"(^|[ /])\(", text) and "[" not in text
        return f"[{text}]" if is_nested else f"({text})"

    match term.operation:
        case "" if term.symbol and number:
            return number(term.value), ATOM
        case "" if term.symbol:
            return term.symbol, SUM if "/" in term.symbol or " " in term.symbol else ATOM
        case "":
            return _constant(term.value)
        case "add":
            return f"{operand(0, SUM)} + {operand(1, QUOTIENT)}", SUM
        case "subtract":
            return f"{operand(0, SUM)} − {operand(1, QUOTIENT)}", SUM
        case "negative":
            return f"−{operand(0, QUOTIENT)}", SUM
        case "multiply":
            first, second = operand(0, PRODUCT), operand(1, PRODUCT)
            return f"{first}{' × ' if number or second[0].isdigit() else ' '}{second}", PRODUCT
        case "divide":
            return f"{operand(0, PRODUCT)}/{operand(1, POWER)}", QUOTIENT
        case "cbrt":
            return f"{operand(0, ATOM)}^(1/3)", POWER
        case "power":
            exponent, binding = _write(term.operands[1], number)
            raised = "²" if exponent == "2" else f"^{exponent}" if binding == ATOM else f"^({exponent})"
            return operand(0, ATOM) + raised, POWER
    return f"{_FUNCTIONS[term.operation]}({operand(0, SUM)})", POWER


def _constant(value: float) -> tuple[str, int]:
    """As the source prints it: 0.8, 1/3, 282000."""
    if not np.isfinite(value):
        return "—", ATOM
    ratio = Fraction(value).limit_denominator(30)
    if float(ratio) == value and float(f"{value:.5g}") != value:
        text, binding = f"{ratio.numerator}/{ratio.denominator}", QUOTIENT
    else:
        text, binding = np.format_float_positional(float(brief(value, 5)), trim="-"), ATOM
    return text.replace("-", "−"), SUM if value < 0 else binding
