"""Fit the splines of `solvers/developing/factors.py` to the solver. Run it after changing the solver or a closure."""

import json
from collections.abc import Sequence
from typing import get_args

import numpy as np

from turbheat.base.arguments import Array, Floats, Wall
from turbheat.solvers.developing.factors import (
    LAMINAR_AXES,
    LAMINAR_FRICTION_AXES,
    SOLVED_INLETS,
    TABLE,
    TURBULENT_AXES,
    UNIT,
)
from turbheat.solvers.developing.pipe import developing_solution
from turbheat.solvers.developing.spline import Axis, weights


def samples(axis: Axis) -> Array:
    return np.geomspace(axis.low, axis.high, 3 * axis.intervals + 1)


def fitted(means: Array, axes: Sequence[Axis]) -> list[object]:
    """The least-squares coefficients, in the form in which they are stored."""
    coefficients = np.log(means)
    for axis in axes:  # each turn fits the first axis, and moves it to the end
        first, t = axis.locate(samples(axis))
        basis = np.zeros((len(t), axis.intervals + 3))
        np.put_along_axis(basis, first[:, None] + np.arange(4), weights(t), axis=1)
        coefficients = np.tensordot(coefficients, np.linalg.pinv(basis), axes=(0, 1))
    stored = np.rint(coefficients / UNIT).astype(int)
    for each in range(stored.ndim):
        stored = np.diff(stored, axis=each, prepend=0)
    return list(stored.tolist())


def heat(re: Floats, pr: Floats, x: Floats, wall: Wall, inlet: str) -> Array:
    found = developing_solution(re, pr, x, wall, inlet)
    return np.asarray(found.nu_mean / found.nu_developed)


def friction(re: Floats, x: Floats, mean: str) -> Array:
    uniform, developed = (developing_solution(re, 1, x, "flux", inlet) for inlet in ("uniform", "developed"))
    return np.asarray(getattr(uniform, mean) / developed.friction)


def main() -> None:
    laminar_pr, x_over_pe = np.ix_(*map(samples, LAMINAR_AXES))
    re, pr, x = np.ix_(*map(samples, TURBULENT_AXES))
    table = {}
    for kind, mean in (("pressure", "friction_apparent"), ("shear", "friction_mean")):
        table[f"laminar {kind}"] = fitted(friction(1, samples(*LAMINAR_FRICTION_AXES), mean), LAMINAR_FRICTION_AXES)
        table[f"turbulent {kind}"] = fitted(friction(re[:, 0], x[0], mean), TURBULENT_AXES[::2])
    for wall in get_args(Wall):
        uniform = heat(1, laminar_pr, x_over_pe * laminar_pr, wall, "uniform")
        table[f"laminar uniform {wall}"] = fitted(uniform, LAMINAR_AXES)
        table[f"laminar developed {wall}"] = fitted(heat(1, 1, x_over_pe[0], wall, "developed"), LAMINAR_AXES[1:])
        for inlet in SOLVED_INLETS:
            table[f"turbulent {inlet} {wall}"] = fitted(heat(re, pr, x, wall, inlet), TURBULENT_AXES)
    lines = (f'"{name}":{json.dumps(values, separators=(",", ":"))}' for name, values in table.items())
    TABLE.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")


if __name__ == "__main__":
    main()
