"""What the `crossflow` view says in words."""

import numpy as np

from turbheat.base.messages import Message
from turbheat.base.units import celsius
from turbheat.cases.crossflow.results import property_place
from turbheat.cases.crossflow.wakes import wake_of
from turbheat.convection.surface import black_share
from turbheat.crossflow import CrossflowSolution
from turbheat.crossflow.bodies import RECOMMENDED
from turbheat.report import stream
from turbheat.report.case import Case
from turbheat.report.results import CaseLink, Note
from turbheat.report.solved import radiation_notes

_CRISIS = (2e5, 6e5)  # the Re between which a round body's drag is most uncertain


def meaning(case: Case) -> str:
    solution: CrossflowSolution = case.solution
    balance, find = solution.balance, case.values["find"]
    if balance.problem.tubes:
        if (share := -np.expm1(-balance.ntu)) > 0.99:
            return "The stream leaves at the tubes' temperature, so more rows would add only to the pressure drop."
        text = "The stream goes {share:fraction.2} of the way to the tubes' temperature, and each row adds less."
        return Message(text, share=share)
    if find == "time" and solution.biot is not None and solution.biot <= 0.1:
        return "The Biot number is small, so the body is at one temperature throughout."
    if find == "velocity":
        return "A faster stream carries more heat from the same wall, so the heat tells the velocity, as in a hot wire."
    return wake_of(case.values["body"], float(balance.drag_groups["re"])).meaning


def notes(case: Case) -> list[Note]:
    solution: CrossflowSolution = case.solution
    balance, problem, body = solution.balance, solution.balance.problem, case.values["body"]
    law = problem.law.method
    why = (
        ", which is recommended since it has no jumps" if case.values["law"] == RECOMMENDED and body != "square" else ""
    )
    found = [Note(f"By the law of {law.source.short}{why}.")]
    if solution.t_props is not None:
        found += stream.property_notes(case.values, celsius(solution.t_props), property_place(solution))
    if body == "square":
        other = "hilpert" if solution.law == "cengel" else "cengel"
        link = CaseLink(problem.body.laws[other].method.title, {"law": other})
        found.append(Note("Two textbooks differ by over 40 % for a square bar.", beside_answer=True, links=[link]))
    if body == "bank":
        return [
            *found,
            Note("The stream meets the bank evenly, and none of it slips past the tubes at the duct's walls."),
        ]
    found.append(Note("The stream is quiet and unbounded. Turbulence in it, or a duct's walls close by, raise α."))
    if body != "square" and _CRISIS[0] < balance.drag_groups["re"] < _CRISIS[1]:
        text = "Near this Re the drag falls some threefold, at a point that roughness or a gusty stream will move."
        found.append(Note(text, beside_answer=True))
    return found + radiation_notes(
        case.values, black_share(problem.medium, solution.t_wall, problem.t_free, solution.alpha)
    )
