"""The two figures of Davletshin (2025), computed anew, with this case in them."""

from typing import TYPE_CHECKING

import numpy as np

from turbheat import pipe
from turbheat.base import two_layer
from turbheat.base.text import brief
from turbheat.cases.pipe.flows import Flows
from turbheat.cases.pipe.plots import COMPARED, distance_axis, from_the_edge
from turbheat.convection.recommend import LAWS
from turbheat.developed import TwoLayers
from turbheat.report.law_plots import steady
from turbheat.report.plots import Axis, Curve, Plot, current, curve, sweep

if TYPE_CHECKING:
    from turbheat.files.rig.measurements import Measurements

TITLES = {"davletshin": "Davletshin's figure 1: resistance", "nusselt": "Davletshin's figure 2: Nu"}
_HIS_FLOWS = {"family0": TwoLayers(5e3, 1), "family1": TwoLayers(1e7, 1)}


def figure_1(flows: Flows) -> Plot:
    """The integrand of his eq. 1."""
    curves = [
        Curve(f"Re √Pr = {brief(float(model.re))}", key, model.profiles.y, model.profiles.resistance)
        for key, model in _HIS_FLOWS.items()
    ]
    for _, key, model in flows.davletshin[:1]:
        profiles, holds = model.profiles, bool(model.nusselt.in_range)
        curves.append(Curve("This case, by his model", key, profiles.y, profiles.resistance, holds, "thin"))
    x = distance_axis(flows)
    curves = [from_the_edge(each, x) for each in curves]
    summary = "His two flows, at Pr = 1. The step is the edge of his sublayer."
    if x.log:
        summary += " This is resistance per unit distance, so on a logarithmic axis the area is not the share."
    return Plot("davletshin", TITLES["davletshin"], x, Axis("d(1/Nu)/dY", limits=(0, 0.6)), curves, summary)


def figure_2(flows: Flows, measurements: "Measurements | None") -> Plot:
    """His Nu beside Dittus and Boelter's, with his table, and with the recommended law added."""
    flow, re, pr, chosen = flows.case, flows.re, flows.pr, str(flows.case.method)
    sweep_re, curves = sweep(3e3, 1e7, re, 40), []
    for name in dict.fromkeys([*COMPARED, chosen]):
        law = curve(flow.law_at(name, sweep_re, pr), sweep_re * pr**0.5)
        curves.append(law if name == chosen else law._replace(style="thin"))
    summary = "His figure has his own curve and Dittus and Boelter's. The curves here are for this case's Pr."
    if pipe.davletshin.holds({"re": 1e4, "pr": pr}):
        x, _, nu = np.array(two_layer.PRINTED_TABLE).T
        curves.append(Curve("His printed table (Pr = 1)", pipe.davletshin.key, x, nu, style="points"))
    else:
        summary += " His table is for Pr near 1, so it is left out."
    if measurements:
        curves.append(measurements.points(measurements.re * measurements.pr**0.5))
    if flows.second:
        second_re, second_pr = flows.second
        mark = current(second_re * second_pr**0.5, flow.law_at("davletshin", second_re, second_pr).value, "pinned")
        curves.append(mark._replace(label="Second case, by Davletshin"))
    curves.append(current(re * pr**0.5, flow.nu, LAWS[chosen].key))
    x_axis = Axis("Re √Pr", True, limits=steady(1e2, 3e8, re * pr**0.5))
    y_axis = Axis("Nu", True, limits=steady(2, 3e5, float(flow.nu)))
    return Plot("nusselt", TITLES["nusselt"], x_axis, y_axis, curves, summary)
