"""The same problem by each law that applies to it, and by both models."""

from typing import TYPE_CHECKING

from turbheat import entrance
from turbheat.base import units
from turbheat.base.errors import InputError
from turbheat.base.methods import Method
from turbheat.cases.tube import notes
from turbheat.cases.tube.results import RESULTS, result
from turbheat.convection.recommend import LAWS, METAL_PR, recommend
from turbheat.friction import RE_LAMINAR
from turbheat.report.results import CaseLink, Cell, Result, Table, deviation
from turbheat.tube import comparison
from turbheat.tube.guards import MATTERS

if TYPE_CHECKING:
    from turbheat.cases.tube.view import TubeCase

_PLAIN = {"entrance": "none", "wall_correction": "none"}


def by_each_law(case: "TubeCase") -> list[Table]:
    """Where a book has another answer, this shows which law and which corrections it took."""
    solution, name, values = case.solution, _compared(case), case.values
    if not case.method or notes.film_share(case) < MATTERS:
        return []
    corrected = {"entrance": values["entrance"].replace("none", "standard"), "wall_correction": "standard"}

    def cell(options: dict[str, str]) -> Cell:
        idle = {"t_props": options["model"] == "along", "inlet": options["entrance"] == "none"}
        fixed = {name: None for name, is_idle in idle.items() if is_idle}
        other = solution if options.items() <= values.items() else case.variant(**options, **fixed)
        return CaseLink(result(name, getattr(other, name), other.validity["alpha"]), options) if other else "—"

    laws, ways = _applicable(case), {"Detailed": {"model": "along", "method": "recommended"}}
    if values["shape"] != "round" or str(recommend(solution.re, solution.pr, "")) not in (law.name for law in laws):
        ways["Textbook: the recommended law"] = {"model": "hand", "method": "recommended"}
    ways |= {f"Textbook: {law.title}": {"model": "hand", "method": law.name} for law in laws}
    rows: list[list[Cell]] = [[title, cell(way | _PLAIN), cell(way | corrected)] for title, way in ways.items()]
    is_the_case = [
        way["model"] == values["model"] and way["method"] in (values["method"], case.method) for way in ways.values()
    ]
    chosen = is_the_case.index(True) if any(is_the_case) else None
    caption = (
        "Most books take one law with no corrections. The corrections are for the entrance and for the wall's "
        "temperature. Choose a value to make it the case."
    )
    header = [RESULTS[name][1], "Without corrections", "With corrections"]
    return [Table("laws", "The same problem by each law", header, rows, caption, chosen)]


def _compared(case: "TubeCase") -> str:
    """The answer, unless the law has no effect on it."""
    values, answer = case.values, next(iter(case.results))
    if values["find"] == "alpha":
        return "alpha"
    if values["wall"] == "flux" and "wall_difference" not in values and values.get("known") != "t_wall_out":
        return "t_wall_peak"
    is_hydraulic = answer == "pressure_drop" or values.get("known") == "pressure_drop"
    return "heat_rate" if is_hydraulic or answer == "heat_loss" else answer


def _applicable(case: "TubeCase") -> list[Method[...]]:
    """The laws for the case's regime and kind of fluid, with those that are out of range last."""
    solution, values = case.solution, case.values
    if solution.re <= RE_LAMINAR:
        has_own_law = values["shape"] == "round" and values["wall"] != "flux"
        return [entrance.sieder_tate_laminar] if has_own_law else []
    regime, wall = (
        "metal" if solution.pr <= METAL_PR else "turbulent",
        "flux" if values["wall"] == "flux" else "temperature",
    )
    laws = [law for law in LAWS.values() if law.regime == regime and (regime != "metal" or law.wall in (None, wall))]
    groups = {"re": solution.re, "pr": solution.pr, "viscosity_ratio": 1}
    return sorted(laws, key=lambda law: not law.holds(groups))


def by_each_model(case: "TubeCase") -> list[Table]:
    hand, along = case.textbook, case.solution if case.values["model"] == "along" else case.solution.detailed
    if along is None or isinstance(hand, InputError) or case.values["wall"] == "none":
        return []
    rows: list[list[Cell]] = []
    for each in comparison.differences(along, hand):
        both = (Result("", "", "", value, getattr(units, each.kind.upper())) for value in (each.along, each.hand))
        difference = deviation(each.hand, each.along) if each.along else "—"
        rows.append([each.noun.capitalize(), *both, difference])
    return [Table("models", "Detailed and textbook", ["Quantity", "Detailed", "Textbook", "Difference"], rows)]
