"""A logger's samples, averaged into the runs in which the rig was steady.

The samples are averaged in blocks of five. From the end of the log backwards, since a rig is most settled just before
it is changed, a stretch grows for as long as every reading's next block is within a band about the stretch's mean. The
band is the tolerance, or five times the blocks' noise if that is more. A stretch is a run if it is long enough, no
reading drifts across it by more than its band, and it is not merely the approach to the next run.
Time and memory are linear in the samples.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from turbheat.base.arguments import Array, number_array, one
from turbheat.base.errors import InputError
from turbheat.base.solutions import Record
from turbheat.lab.readings import broadcast

BLOCK = 5  # samples
LEAST_BLOCKS = 3  # of a run
_MOST_RUNS = 200  # a run is at least this share of the log, so that a turning point is not taken for one
_APPROACH = 5  # bands
_NOISE_BAND = 5  # standard deviations


@dataclass(frozen=True, repr=False, eq=False)
class SteadyRuns(Record):
    """Arrays with an element for each run. The first run is the samples `start[0]:stop[0]`."""

    start: Array  # the index of each run's first sample
    stop: Array  # the index after its last
    mean: Mapping[str, Array]  # by the reading's name
    scatter: Mapping[str, Array]  # the standard deviation of its samples


def steady_runs(
    temperatures: Mapping[str, ArrayLike],
    others: Mapping[str, ArrayLike],
    *,
    tolerance: float = 0.2,
    relative_tolerance: float = 0.01,
) -> SteadyRuns:
    """Find the steady stretches of a log, and average each.

    Arguments:
        temperatures: each thermometer's samples, in the order of time, by any name. They are steady to `tolerance`, K
        others: the same for flows, powers and the like, which are steady to `relative_tolerance` of their value

    Returns `SteadyRuns`, which may hold none. Its `mean` and `scatter` suit a reduction's readings and `uncertainty`.
    """
    samples = {name: number_array(name, each, -1e15, 1e15) for name, each in {**temperatures, **others}.items()}
    samples = dict(zip(samples, broadcast(samples), strict=True))
    if not samples or next(iter(samples.values())).ndim != 1:
        raise InputError("Each reading must be a list of samples.", "temperatures")
    kelvins = one(number_array("tolerance", tolerance, 1e-6, 100))
    share = one(number_array("relative_tolerance", relative_tolerance, 1e-6, 1))
    scaled = [each / kelvins if name in temperatures else _logarithm(each) / share for name, each in samples.items()]
    spans = _steady_spans(np.column_stack(scaled))
    start, stop = np.array(spans, int).reshape(-1, 2).T
    parts = {name: [each[first:last] for first, last in spans] for name, each in samples.items()}
    # Measured from the first sample, so that a constant reading keeps its value and has no scatter.
    mean = {name: np.array([e[0] + (e - e[0]).mean() for e in each]) for name, each in parts.items()}
    scatter = {name: np.array([(e - e[0]).std(ddof=1) for e in each]) for name, each in parts.items()}
    return SteadyRuns(start, stop, mean, scatter)


def _logarithm(values: Array) -> Array:
    """One that bears the zero of a heater that is off."""
    return np.arcsinh(values / (0.01 * np.abs(values).max(initial=0) or 1))


def _steady_spans(samples: Array) -> list[tuple[int, int]]:
    """`samples` has a column for each reading, in units of its tolerance."""
    count = len(samples) // BLOCK
    if count < LEAST_BLOCKS:
        return []
    blocks = samples[: count * BLOCK].reshape(count, BLOCK, -1).mean(axis=1)
    # The median second difference is blind to steps and ramps. For normal noise it is 0.6745 √6 σ.
    noise = np.median(np.abs(np.diff(blocks, 2, axis=0)), axis=0) / (0.6745 * np.sqrt(6))
    blocks = blocks / np.maximum(1, _NOISE_BAND * noise)
    stretches = _stretches(blocks)
    usual = np.median([last - first for first, last in stretches])
    runs: list[tuple[int, int]] = []
    for first, last in stretches:
        start, stop = first + (first > 0), last - (last < count)  # a block at a change may straddle it
        if stop - start < max(LEAST_BLOCKS, count // _MOST_RUNS):
            continue
        slope = np.polyfit(np.arange(last - first), blocks[first:last], 1)[0]
        # Over the usual length at least, or the short end of a long ramp would pass.
        drifts = np.abs(slope).max() * np.clip(usual, last - first, 3 * (last - first)) > 1
        if not (drifts or (runs and _is_settling(blocks[start:stop], blocks[slice(*runs[-1])]))):
            runs.append((start, stop))
    return [(start * BLOCK, len(samples) if stop == count else stop * BLOCK) for start, stop in reversed(runs)]


def _stretches(blocks: Array) -> list[tuple[int, int]]:
    """The last one first. `blocks` are in units of their bands."""
    edges, total = [len(blocks)], blocks[-1].copy()
    for at in range(len(blocks) - 2, -1, -1):
        if np.abs(blocks[at] - total / (edges[-1] - at - 1)).max() > 1:
            edges.append(at + 1)
            total[:] = 0
        total += blocks[at]
    return [(first, last) for last, first in pairwise([*edges, 0])]


def _is_settling(stretch: Array, next_run: Array) -> bool:
    """Whether a stretch is only the approach to a run: much shorter than that, and not far from it."""
    return 3 * len(stretch) < len(next_run) and np.abs(stretch.mean(axis=0) - next_run.mean(axis=0)).max() < _APPROACH
