"""What the library's `solve` functions return: named results, with the warnings that go with them."""

import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field, fields
from functools import cached_property
from typing import Any, TypeVar

import numpy as np

from turbheat.base.errors import RangeWarning
from turbheat.base.messages import Guard, Message, joined
from turbheat.base.methods import OUTSIDE_RANGE, Basis
from turbheat.base.text import brief

_is_quiet = ContextVar("is_quiet", default=False)


@dataclass(frozen=True, repr=False, eq=False)
class Record:
    """Named results, whose repr fits a screen. Declare a subclass with the same three options."""

    def __repr__(self) -> str:
        values = {each.name: getattr(self, each.name) for each in fields(self) if each.repr}
        lines = [f"    {name}={_summary(value)},\n" for name, value in values.items() if value is not None]
        return f"{type(self).__name__}(\n{''.join(lines)})"


@dataclass(frozen=True, repr=False, eq=False, kw_only=True)
class Solution(Record):
    """Results that may be in doubt. `warnings` says why; `guards` and `validity` say in which cases of an array."""

    guards: Sequence[Guard] = field(default=(), repr=False)
    validity: Mapping[str, Basis] = field(default_factory=dict, repr=False)  # what each result rests on, by its name

    @cached_property
    def warnings(self) -> tuple[str, ...]:
        """Each reason for doubt, with the numbers of the first case in which it applies."""
        return tuple(warnings_from(self.validity.values(), self.guards))


Solved = TypeVar("Solved", bound=Solution)


def warned(solution: Solved) -> Solved:
    """Raise each of a solution's warnings as a RangeWarning, and return the solution."""
    if not _is_quiet.get():
        for text in solution.warnings:
            warnings.warn(text, RangeWarning, stacklevel=3)
    return solution


@contextmanager
def quietly() -> Iterator[None]:
    """Keep `warned` from raising, for a caller that shows a solution's warnings itself."""
    token = _is_quiet.set(True)
    try:
        yield
    finally:
        _is_quiet.reset(token)


def warnings_from(bases: Iterable[Basis], guards: Iterable[Guard]) -> list[str]:
    """The ranges that are left, and then the guards that apply. Laws that share a range share a sentence."""
    alike: dict[object, list[Any]] = {}
    for reason in dict.fromkeys(filter(None, (basis.reason for basis in bases if not np.all(basis.in_range)))):
        is_range = isinstance(reason, Message) and reason.template == OUTSIDE_RANGE
        key = (reason.fields["ranges"], reason.fields["values"]) if isinstance(reason, Message) and is_range else reason
        alike.setdefault(key, []).append(reason)
    ranges = [_together(reasons) if reasons[1:] else reasons[0] for reasons in alike.values()]
    return list(dict.fromkeys(filter(None, [*ranges, *(guard.message for guard in guards)])))


def _together(reasons: list[Message]) -> Message:
    titles = joined((each.fields["title"] for each in reasons), " and ")
    return Message("{titles} hold for {ranges}; here {values}.", titles=titles, **reasons[0].fields)


def _summary(value: Any) -> str:
    if isinstance(value, Record):
        return f"{type(value).__name__}({', '.join(each.name for each in fields(value) if each.repr)})"
    if isinstance(value, np.ndarray) and value.ndim:
        is_short = value.ndim == 1 and value.size <= 6
        return f"[{', '.join(map(_summary, value.tolist()))}]" if is_short else f"<array of shape {value.shape}>"
    return brief(float(value)) if isinstance(value, float) else repr(value)
