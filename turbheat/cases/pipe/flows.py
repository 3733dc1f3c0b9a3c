"""The flows that the `pipe` view draws together: the case, a second case, or four fluids at the case's Re."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from turbheat import pipe
from turbheat.base.text import brief
from turbheat.developed import DevelopedSolution, TwoLayers
from turbheat.friction import RE_LAMINAR
from turbheat.inputs.declared import Values
from turbheat.solvers import LyonResult
from turbheat.solvers.lyon import lyon_nusselt

# Each with a round Pr that it has near room temperature, and the role that gives its colour.
FLUIDS = (("Mercury", 0.025, "family3"), ("Air", 0.71, "family1"), ("Water", 7, "bulk"), ("Oil", 200, "family0"))


class Drawn(NamedTuple):
    """One flow's full solution."""

    label: str
    key: str  # which fixes its colour
    re: float
    pr: float
    profiles: LyonResult

    @property
    def holds(self) -> bool:
        return self.re < RE_LAMINAR or bool(lyon_nusselt.holds({"re": self.re, "pr": self.pr}))


class DrawnLayers(NamedTuple):
    """One flow by Davletshin's model."""

    label: str
    key: str
    model: TwoLayers


@dataclass(frozen=True)
class Flows:
    case: DevelopedSolution
    two_layers: TwoLayers
    values: Values

    @property
    def re(self) -> float:
        return float(self.case.re)

    @property
    def pr(self) -> float:
        return float(self.case.pr)

    @property
    def compares_fluids(self) -> bool:
        return bool(self.values["compare"] == "fluids")

    @property
    def second(self) -> tuple[float, float] | None:
        """Re and Pr of the second case, which takes from the first what it lacks."""
        re, pr = self.values["pin_re"], self.values["pin_pr"]
        return (re or self.re, pr or self.pr) if re or pr else None

    @cached_property
    def full(self) -> list[Drawn]:
        """In the order of the legend. Among four fluids, the case is left out if it would hide one of them."""
        own = Drawn(
            f"Full solution{self._naming(self.re, self.pr)}", lyon_nusselt.key, self.re, self.pr, self.case.profiles
        )
        if self.compares_fluids:
            drawn = [Drawn(name, key, self.re, pr, self.case.profiles_at(self.re, pr)) for name, pr, key in FLUIDS]
            is_new = all(abs(self.pr / each.pr - 1) > 0.05 for each in drawn)
            return [*drawn, own._replace(label="This case")] if is_new else drawn
        if self.second:
            label = f"Full solution{self._naming(*self.second)}"
            return [own, Drawn(label, "family1", *self.second, self.case.profiles_at(*self.second))]
        return [own]

    @cached_property
    def davletshin(self) -> list[DrawnLayers]:
        """The same flows, where his model means something."""
        if self.compares_fluids:
            return []
        models = [
            (self.two_layers, pipe.davletshin.key),
            *([(TwoLayers(*self.second), "pinned")] if self.second else []),
        ]
        return [
            DrawnLayers(f"Davletshin{self._naming(float(model.re), float(model.pr))}", key, model)
            for model, key in models
            if model.re >= RE_LAMINAR and np.isfinite(model.thickness)
        ]

    def _naming(self, re: float, pr: float) -> str:
        """What tells two cases apart in a legend."""
        if not self.second:
            return ""
        return f", Re = {brief(re, 4)}" + (f", Pr = {brief(pr, 4)}" if self.second[1] != self.pr else "")
