"""The same problem by each law that applies to it, and by both models."""

from typing import TYPE_CHECKING

from turbheat import entrance
from turbheat.base import units
from turbheat.base.errors import InputError
from turbheat.base.methods import Method
from turbheat.cases.tube.results import RESULTS, result
from turbheat.convection.recommend import LAWS, METAL_PR
from turbheat.friction import RE_LAMINAR
from turbheat.report.results import CaseLink, Cell, Result, Table, deviation
from turbheat.tube import comparison

if TYPE_CHECKING:
    from turbheat.cases.tube.view import TubeCase

_PLAIN = {"entrance": "none", "wall_correction": "none"}


def by_each_law(case: "TubeCase") -> list[Table]:
    """Where a book has another answer, this shows which law and which corrections it took."""
    if not case.solution.method:
        return []
    name, values = _compared(case), case.values
    corrected = {"entrance": values["entrance"].replace("none", "standard"), "wall_correction": "standard"}

    def cell(options: dict[str, str]) -> Cell:
        solution = case.solution if options.items() <= values.items() else case.variant(**options, **_props(options))
        if solution is None:
            return "—"
        return CaseLink(result(name, getattr(solution, name), solution.validity["alpha"]), options)

    ways = {"Detailed, by the recommended law": {"model": "along", "method": "recommended"}}
    ways["Textbook, by the recommended law"] = {"model": "hand", "method": "recommended"}
    ways |= {f"Textbook, by {law.title}": {"model": "hand", "method": law.name} for law in _applicable(case)}
    rows: list[list[Cell]] = [[title, cell(way | _PLAIN), cell(way | corrected)] for title, way in ways.items()]
    chosen = next((row for row, way in enumerate(ways.values()) if way.items() <= values.items()), None)
    caption = (
        "Most books take one law with no corrections. The corrections are for the entrance and for the wall's "
        "temperature. Choose a value to make it the case."
    )
    header = [RESULTS[name][1], "Without corrections", "With corrections"]
    return [Table("laws", "The same problem by each law", header, rows, caption, chosen)]


def _props(options: dict[str, str]) -> dict[str, None]:
    """Fixed properties belong to the textbook's method alone."""
    return {"t_props": None} if options["model"] == "along" else {}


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
    """The laws for the case's regime and kind of fluid, other than the one that is recommended for it."""
    solution, values = case.solution, case.values
    if solution.re <= RE_LAMINAR:
        has_own_law = values["shape"] == "round" and values["wall"] != "flux"
        return [entrance.sieder_tate_laminar] if has_own_law else []
    regime, wall = (
        "metal" if solution.pr <= METAL_PR else "turbulent",
        "flux" if values["wall"] == "flux" else "temperature",
    )
    return [law for law in LAWS.values() if law.regime == regime and (regime != "metal" or law.wall in (None, wall))]


def by_each_model(case: "TubeCase") -> list[Table]:
    hand, along = case.textbook, case.solution if case.values["model"] == "along" else case.solution.detailed
    if along is None or isinstance(hand, InputError) or case.values["wall"] == "none":
        return []
    rows: list[list[Cell]] = []
    for each in comparison.differences(along, hand):
        both = (Result("", "", "", value, getattr(units, each.kind.upper())) for value in (each.along, each.hand))
        difference = deviation(each.hand, each.along) if each.along else "—"
        rows.append([each.noun.removeprefix("the ").capitalize(), *both, difference])
    return [Table("models", "Detailed and textbook", ["Quantity", "Detailed", "Textbook", "Difference"], rows)]
