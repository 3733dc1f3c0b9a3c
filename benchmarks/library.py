"""The library against `ht` and against loops of SciPy's adaptive routines."""

import time
import tracemalloc
from collections.abc import Callable
from functools import partial

import ht.vectorized
import numpy as np

from benchmarks.measuring import between, seconds
from benchmarks.table import print_table
from tests import reference
from turbheat import eddy, pipe
from turbheat.base.arguments import Array

SAMPLE = 2000  # of the points, for SciPy's loop; its time is scaled up


def _peak(call: Callable[[], object]) -> int:
    tracemalloc.start()
    call()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def _row(name: str, ours: float, theirs: float, *rest: str) -> list[str]:
    return [name, f"{1e3 * ours:.1f} ms", f"{1e3 * theirs:.0f} ms", f"{theirs / ours:.0f} ×", *rest]


def _closed_forms() -> None:
    re, pr = between(1e4, 1e6, 200_000), between(0.7, 100, 200_000)
    darcy = (0.79 * np.log(re) - 1.64) ** -2
    pairs = {
        "pipe.dittus_boelter": (
            partial(pipe.dittus_boelter, re, pr),
            partial(ht.vectorized.turbulent_Dittus_Boelter, re, pr),
        ),
        "pipe.gnielinski": (
            partial(pipe.gnielinski, re, pr, darcy),
            partial(ht.vectorized.turbulent_Gnielinski, re, pr, darcy),
        ),
    }
    rows = [_row(name, seconds(ours, 20), seconds(theirs)) for name, (ours, theirs) in pairs.items()]
    print_table(["200,000 points", "Ours", "ht.vectorized", "Speed"], rows)


def _integrals() -> None:
    size, rows = 100_000, []
    re = between(4e3, 1e7, size)
    cases: dict[str, tuple[Callable[..., object], Callable[..., float], list[Array]]] = {
        "pipe.davletshin": (pipe.davletshin, reference.davletshin, [re, between(0.5, 2, size)]),
        "eddy.feingold": (eddy.feingold, reference.feingold, [re, between(0.004, 0.1, size), between(1e-3, 1, size)]),
    }
    for name, (ours, adaptive, arguments) in cases.items():
        points, start = np.column_stack(arguments)[:SAMPLE].tolist(), time.perf_counter()
        expected = [adaptive(*point) for point in points]
        loop = (time.perf_counter() - start) * size / SAMPLE
        error = np.abs(np.asarray(ours(*arguments))[:SAMPLE] / expected - 1).max()
        growth = _peak(partial(ours, *(np.tile(a, 10) for a in arguments))) / _peak(partial(ours, *arguments))
        rows.append(_row(name, seconds(partial(ours, *arguments)), loop, f"{error:.0e}", f"{growth:.1f} ×"))
    header = ["100,000 points", "Ours", "SciPy's loop", "Speed", "Largest difference", "Memory at 10 × the points"]
    print_table(header, rows)


def report() -> None:
    _closed_forms()
    _integrals()
