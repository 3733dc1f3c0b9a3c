"""The plots of the `pipe` view."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from turbheat import pipe
from turbheat.base import two_layer
from turbheat.base.arguments import Array
from turbheat.base.text import brief, figures
from turbheat.cases.pipe.solution import PipeSolution
from turbheat.convection.recommend import LAWS
from turbheat.inputs.declared import Values
from turbheat.report.law_plots import steady
from turbheat.report.plots import Axis, Curve, Plot, Zone, current, curve, sweep
from turbheat.solvers.lyon import LyonResult, lyon_nusselt

if TYPE_CHECKING:
    from turbheat.files.rig.measurements import Measurements

COMPARED = ("davletshin", "dittus_boelter", "gnielinski", "lyon_integral")
# The title and the vertical axis of each profile over the radius
PROFILES = {
    "resistance": ("Thermal resistance over the radius", Axis("Resistance, d(1/Nu)/dY", limits=(0, 0.62))),
    "cumulative": ("Resistance summed from the wall", Axis("Share of the resistance, %", limits=(0, 112))),
    "conductivity": ("Eddy over molecular conductivity", Axis("λ_t/λ", True, limits=(1e-2, 1e7))),
    "velocity": ("Velocity", Axis("u/ū", limits=(0, 2.2))),
    "temperature": ("Temperature", Axis("(T_wall − T)/(T_wall − T_bulk)", limits=(0, 2))),
}
NUSSELT_TITLE = "Nusselt number"


def _full_profile(name: str, full: LyonResult, start: float) -> tuple[Array, Array]:
    if name == "cumulative":
        return full.y, 100 * full.summed_resistance
    y, values = full.y, np.asarray(getattr(full, "conductivity_ratio" if name == "conductivity" else name))
    if name == "resistance" and start < y[0]:  # it is level at the wall, and would otherwise begin in mid-air
        return np.append(start, y), np.append(values[0], values)
    return y, values


def _two_layer_profile(name: str, re: float, pr: float, start: float) -> tuple[Array, Array]:
    """Two of the distances lie astride the sublayer's edge, where the curves jump."""
    edge = float(two_layer.sublayer_thickness(re, pr))
    y = np.concatenate([np.geomspace(min(start, edge / 30), edge, 30), np.geomspace(edge * (1 + 1e-9), 1, 80)])
    if name == "cumulative":
        summed = two_layer.cumulative_resistance(re, pr, y)
        return y, 100 * summed / summed[-1]
    if name == "velocity":
        return y, np.asarray(two_layer.velocity(y))
    profiles = {
        "resistance": two_layer.resistance,
        "conductivity": two_layer.conductivity_ratio,
        "temperature": two_layer.temperature,
    }
    return y, profiles[name](re, pr, y)


@dataclass(frozen=True)
class PipePlots:
    solution: PipeSolution
    values: Values
    measurements: "Measurements | None"

    @property
    def _case(self) -> tuple[float, float]:
        return float(self.solution.stream.re), float(self.solution.stream.pr)

    @property
    def _pinned(self) -> tuple[float, float] | None:
        """Re and Pr of the second case, which takes from the first what it lacks."""
        re, pr = self.values["pin_re"], self.values["pin_pr"]
        return (re or self._case[0], pr or self._case[1]) if re or pr else None

    @cached_property
    def _pinned_full(self) -> LyonResult | None:
        return self._pinned and self.solution.profiles(*self._pinned)

    def _naming(self, re: float, pr: float) -> str:
        """What tells the two cases apart in a legend."""
        if not self._pinned:
            return ""
        return f", Re = {brief(re, 4)}" + (f", Pr = {brief(pr, 4)}" if self._pinned[1] != self._case[1] else "")

    def profile(self, name: str) -> Plot:
        solution, log = self.solution, self.values["axis"] == "log"
        start = steady(1e-5, 1, float(solution.conduction_thickness) / 2)[0]
        flows = [(self._case, solution.full, lyon_nusselt.key, pipe.davletshin.key)]
        if self._pinned and self._pinned_full:
            flows.append((self._pinned, self._pinned_full, "family1", "pinned"))
        curves = []
        for (re, pr), full, full_key, two_layer_key in flows:
            naming = self._naming(re, pr)
            is_laminar = re < pipe.laminar.valid["re"][1]
            holds = is_laminar or lyon_nusselt.holds({"re": re, "pr": pr})
            curves.append(Curve(f"Full solution{naming}", full_key, *_full_profile(name, full, start), holds))
            if not is_laminar and np.isfinite(two_layer.sublayer_thickness(re, pr)):
                holds = pipe.davletshin.holds({"re": re, "pr": pr})
                curves.append(
                    Curve(f"Davletshin{naming}", two_layer_key, *_two_layer_profile(name, re, pr, start), holds)
                )
        x = Axis("Distance from the wall, Y = y/r₀", log, limits=(start if log else 0, 1))
        zones = [Zone("conduction layer", start if log else 0, float(solution.conduction_thickness))]
        title, y = PROFILES[name]
        return Plot(name, title, x, y, curves, self._summary(name), zones)

    def _summary(self, name: str) -> str:
        full = self.solution.full
        if name == "velocity":
            return (
                f"On the axis u/ū is {figures(full.velocity[-1])} in the full solution, and 1.22 by the 1/7-power law."
            )
        if name == "temperature":
            ratio = figures(full.temperature[-1])
            return f"In the full solution the axis is {ratio} times as far from the wall's temperature as the bulk is."
        if name == "conductivity":
            peak, his = figures(full.conductivity_ratio.max()), figures(float(self.solution.axis_conductivity))
            return self._both(
                f"In the full solution, eddies conduct at most {peak} times as well as the fluid.",
                f"Davletshin's model never levels off, and reaches {his}.",
            )
        if self.solution.conduction_thickness == 1:
            return "Nowhere do eddies conduct as well as the fluid, so the resistance is spread over the whole radius."
        if name == "resistance":
            edge = figures(float(self.solution.conduction_thickness))
            return f"The resistance is greatest at the wall, and falls away where eddies take over, at Y = {edge}."
        share, his = (figures(100 * float(e)) for e in (self.solution.conduction_share, self.solution.sublayer_share))
        return self._both(
            f"In the full solution the conduction layer holds {share} % of it.",
            f"Davletshin's sublayer, which has no eddies at all, holds {his} %.",
        )

    def _both(self, full: str, two_layer: str) -> str:
        return f"{full} {two_layer}" if self.solution.two_layer.in_range else full

    def nusselt(self) -> Plot:
        """After Davletshin's figure 2."""
        laws, (re, pr) = self.solution.laws, self._case
        sweep_re, chosen = sweep(3e3, 1e7, re, 40), str(laws.method)
        curves = []
        for name in dict.fromkeys([*COMPARED, chosen]):
            law = curve(laws.at(name, sweep_re, pr), sweep_re * pr**0.5)
            curves.append(law if name == chosen else law._replace(style="thin"))
        x, _, nu = np.array(two_layer.PRINTED_TABLE).T
        curves.append(Curve("Davletshin's table (Pr = 1)", pipe.davletshin.key, x, nu, style="points"))
        if self.measurements:
            curves.append(self.measurements.points(self.measurements.re * self.measurements.pr**0.5))
        if self._pinned:
            pin_re, pin_pr = self._pinned
            mark = current(pin_re * pin_pr**0.5, laws.at("davletshin", pin_re, pin_pr).value, "pinned")
            curves.append(mark._replace(label="Second case, by Davletshin"))
        curves.append(current(re * pr**0.5, laws.nu, LAWS[chosen].key))
        summary = f"The curves are for Pr = {brief(pr, 4)}. Here the recommended Nu is {figures(float(laws.nu))}."
        x_axis = Axis("Re √Pr", True, limits=steady(1e2, 3e8, re * pr**0.5))
        return Plot(
            "nusselt", NUSSELT_TITLE, x_axis, Axis("Nu", True, limits=steady(2, 3e5, float(laws.nu))), curves, summary
        )
