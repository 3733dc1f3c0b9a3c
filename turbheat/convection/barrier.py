"""What lies between a tube's fluid and whatever is outside: fouling, the wall and insulation."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from turbheat.base.arguments import Floats
from turbheat.convection.sections import Section


class Material(NamedTuple):
    title: str
    k: float  # W/(m·K), near 300 K


# EN 12524, and ASHRAE for the insulation, both through the ht package; PEX through the Modelica Buildings library.
WALL_MATERIALS = {
    "steel": Material("Carbon steel", 50),
    "stainless": Material("Stainless steel", 17),
    "copper": Material("Copper", 380),
    "aluminium": Material("Aluminium alloy", 160),
    "glass": Material("Glass", 1.0),
    "pvc": Material("PVC", 0.17),
    "polyethylene": Material("HD polyethylene", 0.50),
    "pex": Material("PEX", 0.35),
    "polypropylene": Material("Polypropylene", 0.22),
    "ptfe": Material("PTFE", 0.25),
}
INSULATIONS = {"mineral_wool": Material("Mineral wool", 0.040), "foam": Material("Polyurethane foam", 0.026)}


class Layer(NamedTuple):
    name: str
    thickness: Floats
    k: Floats


@dataclass(frozen=True)
class Barrier:
    fouling: Floats = 0.0  # m²·K/W, on the inner surface
    layers: tuple[Layer, ...] = ()  # from the inside out
    outer_fouling: Floats = 0.0  # m²·K/W, on the outermost surface

    def outer_perimeter(self, section: Section) -> Floats:
        return section.perimeter + section.growth * sum(layer.thickness for layer in self.layers)

    def resistances(self, section: Section) -> dict[str, Floats]:
        """In m²·K/W of the inner surface. For a round tube a layer's is (d/2k) ln(d_outer/d_inner)."""
        found, perimeter = {"fouling": self.fouling}, section.perimeter
        for name, thickness, k in self.layers:
            widening = section.growth * thickness
            found[name] = section.perimeter * np.log1p(widening / perimeter) / (section.growth * k)
            perimeter = perimeter + widening
        if np.any(self.outer_fouling):
            found["outer_fouling"] = self.outer_fouling * section.perimeter / perimeter
        return found

    def in_series(self, section: Section, alpha: Floats, alpha_outside: Floats) -> dict[str, Floats]:
        """Every resistance from the fluid inside to the one outside, in m²·K/W of the inner surface. Their sum is 1/U.

        1/U = 1/α + R_f + ΣR_layers + (P/P_outer)(R_f,outer + 1/α_outside)
        """
        outside = section.perimeter / self.outer_perimeter(section) / alpha_outside
        return {"inside": 1 / alpha, **self.resistances(section), "outside": outside}
