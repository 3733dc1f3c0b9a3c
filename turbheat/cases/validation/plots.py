"""The plots of the `validation` view."""

from collections.abc import Sequence

import numpy as np

from turbheat.base.arguments import Array
from turbheat.base.text import brief
from turbheat.convection.evidence import CALIBRATION, PR, RE, WALL
from turbheat.convection.recommend import LAWS, METAL_PR
from turbheat.report.plots import Axis, Curve, Plot
from turbheat.report.results import percent
from turbheat.report.trust import error_size
from turbheat.validation.methods import RANKED
from turbheat.validation.nusselt import FRICTION, FRICTION_RE, Validation

TITLES = {
    "reynolds": "Error against Re",
    "prandtl": "Error against Pr",
    "unity": "All laws at Pr = 1",
    "high_pr": "All laws in liquids",
    "metals": "All laws in liquid metals",
    "friction": "Friction factors",
}
_AXES = {
    "Re": (RE, Axis("Re", True, limits=(4e3, 3e5))),
    "Pr": (PR, Axis("Pr", True, limits=(0.004, 80))),
    "Pe": (RE * PR, Axis("Pe", True, limits=(20, 1e4))),
}
WALLS = {"flux": "Heat flux", "temperature": "Wall temperature", "source": "Heat source"}
_WALL_KEYS = {"flux": "wall", "temperature": "bulk", "source": "family1"}
_TURBULENT = [name for name, law in LAWS.items() if law.regime == "turbulent"]
_METALS = (
    "lyon_integral",
    "feingold_integral",
    "lyon",
    "skupinski",
    "notter_sleicher",
    "lubarsky_kaufman",
    "cheng_tak",
)


def error_axis(label: str, curves: Sequence[Curve]) -> Axis:
    """Zero is in the middle, and the limits are round, so that two methods are easily compared."""
    largest = np.nanmax(np.abs(np.concatenate([each.y for each in curves])))
    reach = next((size for size in (1, 5, 10, 20, 30, 50, 100) if size > 1.05 * largest), 1.1 * largest)
    return Axis(f"Error in {label}, %", limits=(-reach, reach))


def picked_plot(validation: Validation, name: str, against: str) -> Plot:
    """The picked method at each point in its range."""
    errors, (x, x_axis) = validation.picked, _AXES[against]
    curves = []
    for wall, title in WALLS.items():
        here = errors.in_range & (wall == WALL)
        for among, use in ((here & ~CALIBRATION, "validation"), (here & CALIBRATION, "calibration")):
            if among.any():
                points = Curve(f"{title}, {use}", _WALL_KEYS[wall], x[among], 100 * errors.relative[among])
                points = points._replace(style="points" if use == "validation" else "crosses")
                curves.append(points._replace(valid=errors.right_wall[among]))
    worst = np.where(errors.applies, np.abs(errors.relative), -1).argmax()
    summary = (
        f"{validation.titles[validation.name]} errs most, by {percent(errors.relative[worst])}, at Re = "
        f"{brief(RE[worst])} and Pr = {brief(PR[worst])}. Above zero it gives too much."
    )
    if against == "Pr":
        summary = "Crosses are the points that our closures were fitted to; dots are those kept for validation."
    if against == "Pr" and not errors.right_wall[errors.in_range].all():
        summary += " It is not meant for every wall condition shown."
    return Plot(name, TITLES[name], x_axis, error_axis("Nu", curves), curves, summary)


def _all_laws(validation: Validation, name: str, against: str, among: Array, laws: Sequence[str]) -> Plot:
    x, x_axis = _AXES[against]
    rows = np.flatnonzero(among & (WALL == "flux"))
    rows = rows[np.argsort(x[rows])]
    curves = [
        Curve(
            validation.titles[law],
            RANKED[law].key,
            x[rows],
            100 * validation.errors[law].relative[rows],
            validation.errors[law].in_range[rows],
            "joined" if name == "unity" else "points",
        )
        for law in laws
    ]
    ranked = [entry for entry in validation.ranking(among & (WALL == "flux")) if entry[0] in laws]
    (best, least), (worst, most) = ranked[0], ranked[-1]
    summary = (
        f"At a uniform flux, {validation.titles[best]} errs least, by {error_size(least.rms)} rms, and "
        f"{validation.titles[worst]} most, by {error_size(most.rms)}. Hollow points are outside a law's range."
    )
    if best in validation.fitted:
        summary += f" The first was fitted to {least.calibration} of its {least.count} points."
    x_axis = x_axis._replace(limits=(x[rows[0]] / 1.3, x[rows[-1]] * 1.3))
    return Plot(name, TITLES[name], x_axis, error_axis("Nu", curves), curves, summary)


def unity_plot(validation: Validation) -> Plot:
    return _all_laws(validation, "unity", "Re", PR == 1, _TURBULENT)


def liquids_plot(validation: Validation) -> Plot:
    return _all_laws(validation, "high_pr", "Pr", PR > 1, _TURBULENT)


def metals_plot(validation: Validation) -> Plot:
    return _all_laws(validation, "metals", "Pe", PR <= METAL_PR, _METALS)


def friction_plot(validation: Validation) -> Plot:
    curves = [
        Curve(
            each.method.title, each.method.key, FRICTION_RE, 100 * (each.value / FRICTION - 1), each.in_range, "points"
        )
        for each in validation.frictions
    ]
    axis = error_axis("Darcy's f", [each._replace(y=np.asarray(each.y)[each.valid]) for each in curves])
    summary = "The simulations reach Re = 2.4e5. The Princeton pipe, from 3.1e4 on, lies a little above them."
    return Plot("friction", TITLES["friction"], Axis("Re", True, limits=(4e3, 1e7)), axis, curves, summary)
