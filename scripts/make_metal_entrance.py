"""Write the table behind `entrance.metal_factor`, from `solvers.graetz`. Run it after a change of the closures."""

import json

import numpy as np
from scipy.optimize import least_squares

from turbheat import solvers
from turbheat.base.arguments import Wall
from turbheat.entrance import METAL_TABLE
from turbheat.solvers.closures import NUSSELT_PRANDTL, NUSSELT_VISCOSITY

RE = np.geomspace(4e3, 1e7, 12)
PR = np.geomspace(0.004, 0.1, 6)
X = np.geomspace(0.7, 1000, 20)


def fitted(re: float, pr: float, wall: Wall) -> list[float]:
    """ln(z/Pe) and n of the mean factor (1 + z/x)^n."""
    exact = solvers.graetz(re, pr, X, wall, NUSSELT_VISCOSITY, NUSSELT_PRANDTL)
    target = np.log(exact.nu_mean / exact.nu_developed)
    found = least_squares(lambda p: p[1] * np.log1p(np.exp(p[0]) * re * pr / X) - target, [-4, 0.4])
    return [round(float(each), 3) for each in found.x]


if __name__ == "__main__":
    walls: tuple[Wall, ...] = ("temperature", "flux")
    table: dict[str, object] = {wall: [[fitted(re, pr, wall) for pr in PR] for re in RE] for wall in walls}
    data = {"made_by": "scripts/make_metal_entrance.py", "re": [RE[0], RE[-1]], "pr": [PR[0], PR[-1]], **table}
    METAL_TABLE.write_text(json.dumps(data).replace("]], ", "]],\n") + "\n", encoding="utf-8")
