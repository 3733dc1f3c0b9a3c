"""The warnings of many cases that were computed together, row by row."""

from collections.abc import Iterator

import numpy as np

from turbheat.base.arguments import Array
from turbheat.base.messages import joined, worded
from turbheat.base.methods import AllOf, Basis, Condition, Estimate, Piecewise
from turbheat.report.case import Case


def warnings_of(case: Case, count: int) -> Array:
    """A text for each row. Where rows are computed together, a range is stated without the row's own numbers."""
    if not case.broadcasts:
        return np.array([worded(joined(note.text for note in case.notes if note.warning), case.reader)], object)
    ranges: dict[str, Array] = {}
    own: list[tuple[int, str]] = []
    for result in case.results.values():
        if result.place == "table" or not result.basis:
            continue
        if hasattr(result.basis, "messages"):  # it can speak of each row with that row's numbers
            own += result.basis.messages((count,))
        else:
            for outside, text in _objections(result.basis):
                ranges[text] = ranges.get(text, np.zeros(count, bool)) | outside
    # Rows with the same ranges broken share one text.
    patterns, which = np.unique(np.array([*ranges.values(), np.zeros(count, bool)]).T, axis=0, return_inverse=True)
    texts = [" ".join(text for text, holds in zip(ranges, pattern, strict=False) if holds) for pattern in patterns]
    found = np.array(texts, object)[which.ravel()]
    own += [each for guard in case.guards() for each in guard.messages((count,))]
    for at, text in own:
        if (text := worded(text, case.reader)) not in found[at]:
            found[at] = worded(joined([found[at], text]), case.reader)
    return found


def _objections(basis: Basis) -> Iterator[tuple[Array, str]]:
    """Where a basis fails, and why."""
    if np.all(basis.in_range):
        return
    if isinstance(basis, Estimate):
        method, holds = basis.method, basis.method.holds(basis.arguments)
        yield ~holds, f"{method.title} holds for {method.range}."
        rests = basis.rests_on.in_range if basis.rests_on else True
        yield holds & rests & np.isnan(basis.value), f"{method.title} has no meaningful value here."
        if basis.rests_on:
            yield from ((holds & outside, text) for outside, text in _objections(basis.rests_on))
    elif isinstance(basis, Piecewise):
        for where, part in ((basis.first, basis.one), (~basis.first, basis.other)):
            yield from ((where & outside, text) for outside, text in _objections(part))
    elif isinstance(basis, AllOf):
        for each in basis.parts:
            yield from _objections(each)
    else:
        yield ~basis.in_range, basis.objection if isinstance(basis, Condition) else "A result is outside its range."
