"""Many cases at once: the batch command beside the release's, and `tube.solve` beside a loop of other libraries."""

import math
import os
import subprocess
import sys
import tempfile
import time
import warnings
from functools import partial
from pathlib import Path
from typing import Any

import CoolProp
import fluids
import ht
import numpy as np
from scipy.integrate import solve_ivp

from benchmarks.measuring import between, seconds
from benchmarks.release import released_tree
from benchmarks.table import print_table
from turbheat import RangeWarning, tube

# Water from laminar to turbulent flow.
TUBES = {"flow": (0.01, 3.0), "diameter": (0.01, 0.05), "length": (0.5, 20.0), "t_wall": (40.0, 95.0)}
PIPES = {"re": (1e3, 1e7), "pr": (0.005, 500.0)}
# Through a small process, since a child's peak memory starts at its parent's.
_PEAK = """import resource, subprocess, sys
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, check=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"""
_WATER = CoolProp.AbstractState("HEOS", "Water")


def _batch(view: str, table: Path, tree: Path | None = None) -> tuple[float, float]:
    """Seconds, and the peak of memory in MB. `tree` is the release's."""
    command = [sys.executable, "-c", _PEAK, sys.executable, "-m", "turbheat", "batch", view, str(table)]
    environment, start = os.environ | ({"PYTHONPATH": str(tree)} if tree else {}), time.perf_counter()
    peak = subprocess.run(command, cwd=tree, env=environment, capture_output=True, check=True).stdout
    return time.perf_counter() - start, int(peak) / 1e3


def _written(folder: Path, size: int, ranges: dict[str, tuple[float, float]]) -> Path:
    table, cases = folder / f"{size}.csv", np.column_stack([between(*ends, size) for ends in ranges.values()])
    np.savetxt(table, cases, "%.5g", ",", header=",".join(ranges), comments="")
    return table


def _batch_row(view: str, size: int, ranges: dict[str, tuple[float, float]], folder: Path) -> list[str]:
    one, table, tenfold = (_written(folder, rows, ranges) for rows in (1, size, 10 * size))

    def run(tree: Path | None) -> tuple[float, float]:
        """The time of a row, without that of the command's start."""
        start = min(_batch(view, one, tree)[0] for _ in range(2))
        whole, memory = _batch(view, table, tree)
        return (whole - start) / (size - 1), memory

    (ours, memory), (release, _) = run(None), run(released_tree(folder))
    growth = _batch(view, tenfold)[1] / memory
    return [view, f"{size:,}", f"{1e3 * ours:.2g} ms", f"{ours / release:.2f}", f"{memory:.0f} MB", f"{growth:.2f} ×"]


def _water(kelvin: float) -> tuple[float, float, float, float]:
    _WATER.update(CoolProp.PT_INPUTS, 101325, kelvin)
    return _WATER.rhomass(), _WATER.cpmass(), _WATER.conductivity(), _WATER.viscosity()


def _one_tube(flow: float, diameter: float, length: float, t_in: float, t_wall: float) -> tuple[float, float]:
    """The rise in temperature and Δp, by Gnielinski's law with the handbooks' entrance factor and wall corrections."""
    _, cp_wall, k_wall, mu_wall = _water(t_wall)
    mass_flux = flow / (math.pi * diameter**2 / 4)

    def slopes(root: float, state: list[float]) -> list[float]:  # in the cube root of x, which is regular at the inlet
        rho, cp, k, mu = _water(state[0])
        re, pr = mass_flux * diameter / mu, mu * cp / k
        nu = ht.turbulent_Gnielinski(re, pr, (0.79 * math.log(re) - 1.64) ** -2)
        nu *= (pr * k_wall / (mu_wall * cp_wall)) ** 0.11
        darcy = fluids.Clamond(re, 0) * (mu_wall / mu) ** 0.25
        heating = nu * k * math.pi * (t_wall - state[0]) / (flow * cp) * (3 * root**2 + diameter ** (2 / 3))
        return [heating, 3 * root**2 * darcy / diameter * mass_flux**2 / (2 * rho)]

    t_out, drop = solve_ivp(slopes, (0, length ** (1 / 3)), [t_in, 0], rtol=1e-4, atol=1e-3).y[:, -1]
    return t_out - t_in, drop + mass_flux**2 * (1 / _water(t_out)[0] - 1 / _water(t_in)[0])


def _report_tubes(size: int = 1000) -> None:
    ranges = {"flow": (0.5, 2), "diameter": (0.02, 0.04), "length": (1, 10), "t_in": (285, 310), "t_wall": (325, 365)}
    cases: dict[str, Any] = {name: between(*ends, size) for name, ends in ranges.items()}
    start = time.perf_counter()
    expected = np.array([_one_tube(*case) for case in np.column_stack(list(cases.values())).tolist()])
    loop = time.perf_counter() - start

    def solve(**options: Any) -> np.ndarray:
        found = tube.solve(fluid="water", **(cases | options))
        return np.column_stack([found.t_out - cases["t_in"], found.pressure_drop])

    rows = []
    for name, call in {"`tube.solve`": partial(solve), "with `cells=12`": partial(solve, cells=12)}.items():
        with warnings.catch_warnings(action="ignore", category=RangeWarning):
            ours, differences = seconds(call), np.abs(call() / expected - 1).max(axis=0)
        rows.append([name, f"{1e3 * ours:.0f} ms", f"{loop / ours:.1f} ×", *(f"{100 * e:.2f} %" for e in differences)])
    header = [f"{size} turbulent tubes", "Time", "Speed against the loop", "Largest difference in the rise", "in Δp"]
    print_table(header, rows)


def report() -> None:
    with tempfile.TemporaryDirectory() as folder:
        rows = [_batch_row("tube", 600, TUBES, Path(folder)), _batch_row("pipe", 10_000, PIPES, Path(folder))]
    print_table(["`turbheat batch`", "Rows", "A row", "÷ the release", "Peak memory", "At 10 × the rows"], rows)
    _report_tubes()
