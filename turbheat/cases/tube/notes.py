"""What a tube's answer means, and what the reader should know of it."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np

from turbheat import entrance, pipe
from turbheat.base.arguments import Floats
from turbheat.base.messages import Message, worded
from turbheat.cases.tube.results import properties_at, result
from turbheat.convection.arguments import SPEEDS
from turbheat.convection.recommend import LAWS
from turbheat.friction import RE_LAMINAR, RE_TURBULENT
from turbheat.report import stream, trust
from turbheat.report.passage import deciding_defaults, entry_notes
from turbheat.report.results import CaseLink, Note
from turbheat.tube import comparison
from turbheat.tube.arguments import FLUXES, TARGETS
from turbheat.tube.guards import MATTERS

if TYPE_CHECKING:
    from turbheat.cases.tube.view import TubeCase

# A default for one of these makes it another problem.
_DECIDING = {*SPEEDS, *FLUXES, *TARGETS, "diameter", "core", "width", "height", "length", "t_in", "t_wall", "t_outside"}
_PARTS = {"inside": "the film inside", "outside": "the film outside"}


def largest_resistance(resistances: Mapping[str, Floats]) -> str:
    """A sentence on the part that resists most."""
    name = max(resistances, key=lambda name: float(resistances[name]))
    share = resistances[name] / sum(resistances.values())
    text = "{part} is {share:fraction.2} of the resistance, so that is what to change."
    return Message(text, part=_PARTS.get(name, f"the {name}").capitalize(), share=share)


def film_share(case: "TubeCase") -> float:
    """The share of the resistance that is in the film inside. Under a flux, no other has any effect on the fluid."""
    resistances = case.solution.resistances if case.values["wall"] != "flux" else {}
    return float(resistances["inside"] / sum(resistances.values())) if resistances else 1.0


def meaning(case: "TubeCase") -> str:
    return worded(_meaning(case), case.reader)


def _meaning(case: "TubeCase") -> str:
    solution, values = case.solution, case.values
    regime = "laminar" if solution.re <= RE_LAMINAR else "transitional" if solution.re < RE_TURBULENT else "turbulent"
    if values["wall"] == "none":
        growth = {"laminar": "in proportion to", "turbulent": "nearly as the square of"}.get(
            regime, "faster than the square of"
        )
        return f"The flow is {regime}, so the pressure drop grows {growth} the flow."
    if solution.heat_rate == 0:
        return "Nothing heats or cools the fluid, so it leaves as it came."
    if solution.alpha_ratio is not None:
        side = "above" if solution.alpha_ratio > 1 else "below"
        text = "The measured α is {share:fraction.2} {side} what the law gives for this {regime} flow."
        return Message(text, share=abs(solution.alpha_ratio - 1), side=side, regime=regime)
    if sum(np.any(each) for each in solution.resistances.values()) > 1 and values["wall"] != "flux":
        return largest_resistance(solution.resistances)
    rise, change = solution.t_out - solution.along.t_bulk[0], "warms" if solution.heat_rate > 0 else "cools"
    fields = {"regime": regime, "change": change, "rise": abs(rise)}
    text = "The {regime} flow {change} by {rise:temperature_difference.3}, "
    if solution.t_wall is not None:
        share = rise / (solution.t_wall - solution.along.t_bulk[0])
        return Message(
            text + "which is {share:fraction.2} of the way to the wall's temperature.", share=share, **fields
        )
    if 0 < solution.x_wall_peak < solution.length:
        text += "and the wall is {extreme} at {share:fraction.2} of the length, not at the outlet."
        extreme = "hottest" if solution.heat_rate > 0 else "coldest"
        return Message(text, extreme=extreme, share=solution.x_wall_peak / solution.length, **fields)
    text += "and at the outlet the wall is {gap:temperature_difference.3} {side} it."
    gap = solution.t_wall_out - solution.t_out
    return Message(text, gap=abs(gap), side="above" if gap > 0 else "below", **fields)


def tube_notes(case: "TubeCase") -> list[Note]:
    solution, balance, values = case.solution, case.solution.balance, case.values
    assert balance
    texts = [_how_solved(case)]
    if solution.detailed and comparison.widest_gap(solution.detailed, solution) <= comparison.FAR_APART:
        texts.append(comparison.describe(solution.detailed, solution))
    if solution.method:
        gain = float(np.mean(balance.averaged.film.turbulent.roughness))
        text = "The wall's roughness raises α {gain:.3}-fold, to within some 15 %."
        texts += [
            trust.metal_scatter(case.value("re"), case.value("pr")),
            Message(text, gain=gain) if gain > 1.005 else "",
        ]
    if values["wall"] == "temperature" and solution.resistances:
        texts.append("The given wall temperature is on the far side of the wall and the fouling.")
    properties = stream.property_notes(values, *properties_at(solution, values), values["model"] == "along")
    entry = entry_notes(balance.tube.passage, balance.averaged.film, case.value("length"), case.value("pressure_drop"))
    beside = [*default_notes(case), *_other_solutions(case), *entry]
    return [*beside, *(Note(text) for text in texts if text), *properties]


def _how_solved(case: "TubeCase") -> str:
    solution, values = case.solution, case.values
    if values["wall"] == "none":
        return "The tube is not heated, so its properties are those at the inlet."
    how = (
        "Solved along the tube with local properties"
        if values["model"] == "along"
        else "Solved with one set of properties"
    )
    if not solution.method:
        return f"{how}, and with the given α inside."
    law = next(each for each in case.methods if each.name == solution.method)
    if (share := film_share(case)) < MATTERS:
        text = "{how}. The film inside ({law}) has {share:fraction.1} of the resistance: its error hardly counts."
        return Message(text, how=how, law=law.title, share=share)
    return f"{how}. Law: {law.title}. {_error_of_the_law(case)}"


def _error_of_the_law(case: "TubeCase") -> str:
    values, method, re, pr = case.values, str(case.method), case.value("re"), case.value("pr")
    if method not in LAWS or values["shape"] != "round":
        return "There are no reference points for this case."
    if method != pipe.laminar.name or values["entrance"] == "none":
        return f"{trust.trust(method, pr)} {trust.beyond_the_points(re, pr)}".strip()
    balance = case.solution.balance
    if values["inlet"] != "handbook" or (balance and balance.averaged.film.laminar.friction is not None):
        return "The entrance, and what a liquid's varying viscosity does, are from a solution over the radius."
    if values["entrance"] == "standard" and values["wall"] != "flux":
        return f"The entrance is by Hausen's law. {entrance.hausen.limits}"
    return "The entrance is by the VDI Heat Atlas, within about 1 % of Graetz's where the velocity is developed."


def default_notes(case: "TubeCase") -> list[Note]:
    """Say beside the answer which numbers of the problem itself are defaults, and what an unasked heating does."""
    if not (text := deciding_defaults(case, _DECIDING)):
        return []
    links, is_unasked = [], any(each.name in ("t_wall", "heat_flux") for each in case.assumed)
    if is_unasked and case.values["find"] == "t_out":
        cleared = dict.fromkeys(("t_wall", "heat_flux", "flux_shape", "alpha_inside"))
        unheated = case.variant(**cleared, wall="none")
        if unheated and abs(float(unheated.pressure_drop) / case.value("pressure_drop") - 1) > MATTERS / 2:
            more = "{text} With no heating, the pressure drop is {drop:pressure.3}."
            text = Message(more, text=text, drop=unheated.pressure_drop)
            links = [CaseLink("No heating", {"wall": "none", "find": "pressure_drop"})]
    return [Note(text, beside_answer=True, links=links)]


def _other_solutions(case: "TubeCase") -> list[Note]:
    """Links to the tubes that give the same result. The warning has their numbers."""
    unknown, others = case.solution.unknown, case.solution.others
    forward = {"find": "t_out"} | ({"given": "flow"} if unknown == "flow" else {})
    forward |= {"heat_given": "heat_flux"} if unknown == "heat_flux" else {}
    found = [result(unknown, value) for value in others[np.isfinite(others)].tolist()]
    links = [CaseLink(each, {**forward, unknown: float(each.value)}) for each in found]
    text = "The answer shown is the one with the highest Reynolds number."
    return [Note(text, beside_answer=True, links=links)] if links else []
