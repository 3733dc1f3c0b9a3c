"""The solvers against published curves: the groups of checks, with their table and their plots."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from turbheat import validation
from turbheat.base.text import brief
from turbheat.cases.validation.plots import error_axis
from turbheat.report.plots import Axis, Curve, Plot
from turbheat.report.results import CaseLink, Cell, Table, percent
from turbheat.report.trust import error_size
from turbheat.solvers.developing.published import BOELTER_CAVEAT, LAMINAR_CAVEAT
from turbheat.validation import Check, Validation


class Group(NamedTuple):
    """Checks of one quantity against one kind of evidence."""

    plot: str  # the name of this view's plot that has its errors
    title: str
    caveat: str
    checks: Sequence[Check]
    link: Callable[[str, Check], CaseLink]  # to the live case, with these words


class Figure(NamedTuple):
    title: str
    quantity: str
    x: Axis
    summary: str


_KEYS = ("family0", "family1", "family3", "family2", "bulk")
_RADIUS = Axis("Distance from the wall, y/r₀", limits=(0, 1.02))
FIGURES = {
    "velocity": Figure(
        "Error in the velocity", "u/ū", _RADIUS, "Crosses are the profiles that the solver was fitted to."
    ),
    "temperature": Figure(
        "Error in the temperature",
        "T⁺",
        Axis("Distance from the wall, y/r₀", True, limits=(0.004, 1.1)),
        "Against the authors' fits to their simulations at Pr = 1, from y⁺ = 30 to the axis.",
    ),
    "psi": Figure(
        "Error in ψ", "ψ", _RADIUS, "The simulations are of a plane channel, which is like a pipe only near the wall."
    ),
}
FIGURES |= {
    "laminar_entrance": Figure(
        "Error in the laminar entrance",
        "each quantity",
        Axis("Distance from the inlet, x/(d Re)", True, limits=(7e-4, 0.15)),
        LAMINAR_CAVEAT,
    ),
    "boelter": Figure(
        "Error in the turbulent entrance",
        "the local Nu",
        Axis("Distance from the inlet, x/d", limits=(0, 18)),
        f"Boelter's measurements. {BOELTER_CAVEAT}",
    ),
}
_LAMINAR_START = 4e4  # the Re below which Boelter's curves dip, as if the layer began laminar


def _to_view(view: str, plot: str) -> Callable[[str, Check], CaseLink]:
    def link(words: str, check: Check) -> CaseLink:
        return CaseLink(words, {"re": check.re, "pr": 1 if math.isnan(check.pr) else check.pr}, view, plot)

    return link


def _profile_groups(found: Validation) -> list[Group]:
    velocity, psi = validation.velocity_checks(found.viscosity), validation.psi_checks(found.viscosity, found.prandtl)
    to_velocity, to_psi = _to_view("pipe", "velocity"), _to_view("metal", "psi")
    return [
        Group(
            "velocity",
            "u/ū, simulated",
            "Agreement here is no test",
            [e for e in velocity if e.calibration],
            to_velocity,
        ),
        Group(
            "velocity",
            "u/ū, other simulations",
            "Their friction factors were fitted, though not their profiles",
            [each for each in velocity if not each.calibration and not each.measured],
            to_velocity,
        ),
        Group(
            "velocity",
            "u/ū, measured",
            "Likewise, and known to three figures",
            [e for e in velocity if e.measured],
            to_velocity,
        ),
        Group(
            "temperature",
            "T⁺, simulated",
            "The authors' fits, at Pr = 1 alone; Nu was fitted at two of their Re",
            validation.temperature_checks(found.viscosity, found.prandtl),
            _to_view("wall", "temperature"),
        ),
        Group("psi", "ψ, a slow flow", "A channel, not a pipe", [e for e in psi if e.calibration], to_psi),
        Group(
            "psi",
            "ψ, a faster flow",
            "A channel, with another simulation's ν_t",
            [e for e in psi if not e.calibration],
            to_psi,
        ),
    ]


def _boelter_groups() -> list[Group]:
    def group(title: str, caveat: str, runs: list[Check]) -> Group:
        read = np.concatenate([each.reading_errors for each in runs if each.reading_errors is not None])
        reading = f"Read by eye from a figure, to between {100 * read.min():.0f} and {100 * read.max():.0f}\u202f%"
        return Group("boelter", title, f"{reading}; {caveat}", runs, _to_view("entrance", ""))

    runs = validation.boelter_checks()
    return [
        group("Entrance, Boelter's faster runs", "air alone", [each for each in runs if each.re > _LAMINAR_START]),
        group(
            "Entrance, Boelter's slower runs",
            "they dip as if laminar at first, and are solved as turbulent",
            [each for each in runs if each.re < _LAMINAR_START],
        ),
    ]


def groups(found: Validation) -> list[Group]:
    laminar = Group(
        "laminar_entrance",
        "Entrance, laminar",
        "Against a separate computation, so it tests only the numerics",
        list(validation.laminar_entrance_checks().values()),
        _to_view("entrance", ""),
    )
    return [*_profile_groups(found), laminar, *_boelter_groups()]


def _pooled(checks: Sequence[Check]) -> Check:
    """All their points as one check."""
    positions, errors = (np.concatenate(each) for each in zip(*((c.positions, c.errors) for c in checks), strict=True))
    return checks[0]._replace(positions=positions, errors=errors)


def summary_table(found: Validation) -> Table:
    rows: list[list[Cell]] = []
    for group in groups(found):
        pooled = _pooled(group.checks)
        title = CaseLink(group.title, plot=group.plot)
        use = "Calibration" if pooled.calibration else "Validation"
        rows.append([title, use, str(pooled.errors.size), error_size(pooled.rms), percent(pooled.worst), group.caveat])
    caption = "The velocity is judged from y/r₀ = 0.03 to the axis, and the temperature from y⁺ = 30."
    caption += " The entrance is always solved with the default closures."
    header = ["Quantity", "Use", "Points", "rms", "Largest", "Caveat"]
    return Table("profiles", "The solvers against profiles and entrances", header, rows, caption, folded=False)


def detail_table(found: Validation) -> Table:
    rows: list[list[Cell]] = [
        [group.title, each.source.short, group.link(brief(each.re, 4), each), error_size(each.rms), percent(each.worst)]
        for group in groups(found)
        for each in group.checks
        if each.source
    ]
    return Table("curves", "Every published curve", ["Quantity", "Source", "Re", "rms", "Largest"], rows)


def error_plot(found: Validation, name: str) -> Plot:
    figure, curves = FIGURES[name], []
    series = {group.title: _pooled(group.checks) for group in groups(found) if group.plot == name}
    if name == "laminar_entrance":
        series = validation.laminar_entrance_checks()
    for (title, pooled), key in zip(series.items(), _KEYS, strict=False):
        points = Curve(title, key, pooled.positions, 100 * pooled.errors, style="points")
        curves.append(points._replace(style="crosses") if pooled.calibration else points)
    return Plot(name, figure.title, figure.x, error_axis(figure.quantity, curves), curves, figure.summary)
