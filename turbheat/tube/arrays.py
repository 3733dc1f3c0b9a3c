"""Many cases at once: take some of them out of any record, and join the solutions of groups into one."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields, is_dataclass, replace
from functools import cached_property
from typing import Any, TypeVar

import numpy as np

from turbheat.base.arguments import Array
from turbheat.base.messages import Guard
from turbheat.base.methods import Basis, Condition, Method
from turbheat.fluids import Fluid, Properties

Taken = TypeVar("Taken")
Shape = tuple[int, ...]


def take(record: Taken, rows: Array | list[int]) -> Taken:
    """The same record for some of its cases: each array in it that has a row for each case is cut to `rows`."""
    cut: Any = record
    if isinstance(record, np.ndarray):
        cut = record[rows] if record.ndim == 2 else record
    elif isinstance(record, Condition):  # it has no axis along the tube
        cut = replace(record, in_range=record.in_range[rows]) if record.in_range.ndim else record
    elif isinstance(record, dict):
        cut = {name: take(each, rows) for name, each in record.items()}
    elif isinstance(record, tuple):
        cut = getattr(record, "_make", tuple)(take(each, rows) for each in record)
    elif is_dataclass(record) and not isinstance(record, type | Fluid | Method):
        parts = {each.name: take(getattr(record, each.name), rows) for each in fields(record)}
        # A record with no such array is kept, and with it whatever it has cached.
        if any(part is not getattr(record, name) for name, part in parts.items()):
            cut = Properties.unchecked(**parts) if isinstance(record, Properties) else replace(record, **parts)
    return cut


def joined_values(parts: Sequence[tuple[Array, Any]], shape: Shape, missing: Any = np.nan) -> Any:
    """One value for each case, from the column of each group with its rows. A single case gives no array."""
    kind = float if isinstance(missing, float) else object
    if not shape:
        return np.asarray(parts[0][1], kind).item()
    whole = np.full(math.prod(shape), missing, kind)
    for rows, values in parts:
        whole[rows] = np.ravel(values)
    return whole.reshape(shape)


def joined_profiles(parts: Sequence[tuple[Array, Array]], shape: Shape) -> Array:
    """Likewise for values along the tube. Groups with more points are thinned to as many as the others have."""
    if not shape:
        return np.asarray(parts[0][1][0])
    points = min(values.shape[-1] for _, values in parts)
    whole = np.full((math.prod(shape), points), np.nan)
    for rows, values in parts:
        whole[rows] = values[:, np.linspace(0, values.shape[-1] - 1, points).round().astype(int)]
    return whole.reshape(*shape, points)


def joined_guards(parts: Sequence[tuple[Array, Sequence[Guard]]], shape: Shape) -> list[Guard]:
    """One guard over all the cases for each kind of warning that applies in any group."""
    texts: dict[str, Array] = {}
    for rows, guards in parts:
        for guard in guards:
            if guard.applies.any() or guard.template not in texts:
                said = texts.setdefault(guard.template, np.full(math.prod(shape), "", object))
                for row, text in guard.messages((len(rows),)):
                    said[rows[row]] = text
    return [guard_of(said.reshape(shape)) for said in texts.values() if said.any()]


def guard_of(texts: Array) -> Guard:
    """The guard that has these messages, in an array of objects. It does not apply where one is empty."""
    return Guard(texts != "", "{text}", text=texts)


@dataclass(frozen=True)
class JoinedBasis:
    """What a result rests on, from the basis of each group with its rows."""

    parts: Sequence[tuple[Array, Basis]]
    shape: Shape

    @cached_property
    def in_range(self) -> Array:
        inside = np.ones(math.prod(self.shape), bool)
        for rows, basis in self.parts:
            inside[rows] = np.ravel(basis.in_range)
        return inside.reshape(self.shape)

    @property
    def reason(self) -> str:
        return next((text for _, text in self.messages()), "")

    @property
    def methods(self) -> tuple[Method[...], ...]:
        return tuple(each for _, basis in self.parts for each in basis.methods)

    def messages(self, shape: Shape | None = None) -> Iterator[tuple[int, str]]:
        """The flat index of each case that is out of range, and why, with that case's own numbers."""
        for rows, basis in self.parts:
            for row in np.flatnonzero(~self.in_range.flat[rows]).tolist():
                yield int(rows[row]), (take(basis, [row]) if len(rows) > 1 else basis).reason
