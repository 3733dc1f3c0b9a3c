"""The materials of a pipe's wall and of its insulation: their conductivity, and the temperatures that they stand."""

from math import inf
from typing import NamedTuple

import numpy as np

from turbheat.base.arguments import Floats
from turbheat.base.units import celsius


class Material(NamedTuple):
    title: str
    k: float  # W/(m·K), near 300 K
    service: tuple[float, float] = (-inf, inf)  # the lowest and the highest temperature of its use, °C
    curve: tuple[float, float, float] | None = None  # k₀, k₁, k₂ of k = k₀ + k₁ t + k₂ t², in mW/(m·K) and °C
    measured: tuple[float, float] = (-inf, inf)  # the mean temperatures of the curve's data, °C
    least: float = 0.0  # W/(m·K): k is not taken below this

    def mean_k(self, one_face: Floats, other_face: Floats) -> Floats:
        """The conductivity of a layer whose faces have these temperatures in K.

        It is the curve's at their mean, since the data are those of whole layers, by their mean temperature.
        """
        if self.curve is None:
            return self.k
        k0, k1, k2 = self.curve
        t = celsius((one_face + other_face) / 2)
        return np.maximum((k0 + k1 * t + k2 * t**2) / 1000, self.least)


# Conductivities are EN 12524's, through the ht package, and for PEX the Modelica Buildings library's. The plastics'
# limits are the usual ratings of makers' guides.
WALL_MATERIALS = {
    "steel": Material("Carbon steel", 50),
    "stainless": Material("Stainless steel", 17),
    "copper": Material("Copper", 380),
    "aluminium": Material("Aluminium alloy", 160),
    "glass": Material("Glass", 1.0),
    "pvc": Material("PVC", 0.17, (-inf, 60)),
    "polyethylene": Material("HD polyethylene", 0.50, (-inf, 60)),
    "pex": Material("PEX", 0.35, (-inf, 93)),
    "polypropylene": Material("Polypropylene", 0.22, (-inf, 100)),
    "ptfe": Material("PTFE", 0.25, (-inf, 260)),
}
# The curves are turbheat's fits to the ASTM specifications' maxima, as the ASHRAE Handbook lists them with the service
# limits; glass wool's is to a maker's data (Manson, Alley-K). Mineral wool is held at the 0.040 of a light grade
# (ASHRAE, through ht) where the curve is lower. Polyisocyanurate's curve and limits serve for polyurethane too.
INSULATIONS = {
    "mineral_wool": Material("Mineral wool", 0.040, (-18, 649), (34.0, 0.0513, 4.07e-4), (-4, 316), least=0.040),
    "foam": Material("Polyurethane foam", 0.026, (-183, 150), (22.87, 0.1304, 0), (-18, 93), least=0.026),
    "glass_wool": Material("Glass wool", 0.033, (-inf, 538), (31.5, 0.0622, 3.84e-4), (24, 316)),
    "calcium_silicate": Material("Calcium silicate", 0.056, (60, 649), (52.2, 0.135, 0), (93, 316), least=0.05),
    "cellular_glass": Material("Cellular glass", 0.046, (-268, 427), (41.5, 0.149, 2.92e-4), (-18, 204)),
    "elastomer": Material("Elastomeric foam", 0.040, (-57, 104), (38.9, 0.0476, 0), (-18, 24)),
}
