"""The results and tables of the `entrance` view."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from turbheat import entrance
from turbheat.base.methods import Estimate
from turbheat.base.text import brief
from turbheat.base.units import COEFFICIENT, LENGTH, NUMBER, PRESSURE
from turbheat.developing import DevelopingSolution
from turbheat.report.comparison import Comparison, status, with_companions
from turbheat.report.results import Cell, Result, Table, deviation
from turbheat.report.stream import Stream
from turbheat.solvers.developing.published import BOELTER_CAVEAT, BoelterRun, boelter_run


@dataclass(frozen=True)
class Solved:
    """The library's solution, with the flow that it is for and what the user asked to compare it with."""

    stream: Stream
    entrance: DevelopingSolution
    reference: str
    with_graetz: bool

    @property
    def laws(self) -> Comparison:
        return Comparison(self.stream)

    @property
    def measured(self) -> BoelterRun | None:
        """Boelter's run, if this is its case."""
        along = self.entrance.along
        is_his_rig = (along.inlet, along.wall) == ("uniform", "temperature")
        return boelter_run(float(along.re), float(along.pr)) if is_his_rig else None

    @property
    def ratio_symbol(self) -> str:
        return "α/α_∞" if self.reference == "developed" else "α/ᾱ"


def results(solved: Solved) -> list[Result]:
    flow, found, (ratio, length, *rest) = solved.stream, solved.entrance, _other_models(solved)
    basis = found.validity["factor"]
    anywhere = found.along.validity(np.inf)
    own = [
        Result("factor", "α/α_∞", "Local over developed", found.factor, basis=basis, place="headline"),
        Result("developed_at", "l/d", "α is within 5 % after", found.developed_at, basis=anywhere, place="headline"),
        Result("mean_factor", "α_m/α_∞", "Mean from the inlet", found.mean_factor, basis=basis, place="headline"),
    ]
    details = [
        Result(name, symbol, title, value, quantity, basis)
        for name, symbol, title, value, quantity in (
            ("alpha_mean", "α_m", "Mean α from the inlet", found.alpha_mean, COEFFICIENT),
            ("friction", "f", "Local friction factor, Darcy's", found.friction, NUMBER),
            ("friction_apparent", "f_app", "Apparent friction factor, Darcy's", found.friction_apparent, NUMBER),
            ("pressure_drop", "Δp", "Pressure drop from the inlet", found.pressure_drop, PRESSURE),
        )
        if value is not None
    ]
    if found.alpha is None:
        return [ratio, length, *rest, *own, *details]
    alpha = Result("alpha", "α (h)", "Local coefficient", found.alpha, COEFFICIENT, found.validity["nu"], "headline")
    developed = replace(
        solved.laws.alpha()[0], name="alpha_developed", symbol="α_∞", title="Developed α", place="detail"
    )
    distance = replace(flow.scaled(length, "entrance_distance", "l", flow.size, LENGTH)[0], place="table")
    own_distance = flow.scaled(own[1], "developed_distance", "l", flow.size, LENGTH)
    return with_companions(
        [alpha, ratio, length, *rest, developed, distance, *flow.results(), *own, *details, *own_distance]
    )


def _other_models(solved: Solved) -> list[Result]:
    """They stand in tables, so that their ranges put nothing in doubt. A local ratio that holds is a companion."""
    found, others, x = solved.entrance, solved.entrance.others, solved.entrance.x
    local, length, (mean, *handbooks) = others.farakhov_laptev(x, solved.reference), others.length, others.means(x)
    axis, shear = entrance.velocities(solved.stream.re, x)
    rows = [
        Result("ratio", solved.ratio_symbol, "Local α, by Farakhov and Laptev", local.value, basis=local),
        Result("entrance_length", "l/d", "Length at which the layers meet", length.value, basis=length),
        Result("mean_ratio", "α_m/α_∞", "Mean from the inlet", mean.value, basis=mean),
        Result("axis_velocity", "u_max/ū", "Velocity on the axis", axis, basis=local),
        Result("friction_velocity", "u*/ū", "Friction velocity", shear, basis=local),
        *(Result(f"mean_{each.method.name}", "", each.method.title, each.value, basis=each) for each in handbooks),
    ]
    rows = [replace(each, place="table") for each in rows]
    if found.along.inlet == "uniform" and np.all(local.in_range):
        rows[0] = replace(rows[0], symbol=f"Farakhov and Laptev's {solved.ratio_symbol}", place="companion")
        if solved.stream.fluid:  # then Re and Pr take the room beside the answer
            rows[0] = replace(rows[0], symbol=solved.ratio_symbol, place="detail")
    if solved.with_graetz:
        ratio, mean = others.graetz(x, solved.reference)
        symbol = f"Graetz's {solved.ratio_symbol}"
        rows.append(Result("ratio_graetz", symbol, "Local, by Graetz", ratio.value, basis=ratio, place="companion"))
        rows.append(Result("mean_graetz", "", "Graetz problem", mean.value, basis=mean, place="table"))
    return rows


def means_table(solved: Solved, results: Mapping[str, Result]) -> Table:
    answer = results["mean_factor"]
    rows: list[list[Cell]] = [["This case", answer, "", "In range" if answer.in_range else f"Outside: {answer.reason}"]]
    for name in ("mean_ratio", "mean_mikheev", "mean_length_factor", "mean_graetz"):
        if (row := results.get(name)) and isinstance(row.basis, Estimate):
            state = status(row.basis, solved.entrance.along.wall)
            rows.append([row.basis.method.title, row, deviation(row.value, answer.value), state])
    caption = "Each is the mean α from the inlet to this distance, over the developed α."
    return Table("means", "Mean against mean", ["Method", answer.symbol, "Deviation", "Range"], rows, caption, 0)


def measured_table(solved: Solved, run: BoelterRun) -> Table:
    nu = solved.entrance.along.heat(run.x).local * solved.stream.solution.nu
    rows: list[list[Cell]] = [
        [brief(x), f"{measured:.0f} ± {error:.0f}", f"{own:.0f}", deviation(own, measured)]
        for x, measured, error, own in zip(run.x, run.nu, run.error, nu, strict=True)
    ]
    header = ["x/d", f"Nu, measured at Re = {brief(run.re)}", "Nu, this case", "Deviation"]
    return Table("measured", "Beside Boelter's measurements", header, rows, BOELTER_CAVEAT)


def paper_table(solved: Solved, results: Mapping[str, Result]) -> Table:
    names = ("ratio", "entrance_length", "entrance_distance", "axis_velocity", "friction_velocity")
    shown = [results[name] for name in names if name in results]
    rows: list[list[Cell]] = [[each.title, each.symbol, each] for each in shown]
    rows[0][1] = solved.ratio_symbol
    caption = "Their model is for a smooth nozzle." if shown[0].in_range else "Their model is not meant for this case."
    return Table("paper", "By Farakhov and Laptev", ["Quantity", "Symbol", "Value"], rows, caption)
