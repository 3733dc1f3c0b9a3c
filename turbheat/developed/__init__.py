"""Developed flow in a smooth round pipe: Nu and α, where the thermal resistance lies, the wall's layers, and ψ.

>>> from turbheat import developed
>>> water = developed.solve(fluid="water", temperature=313.15, diameter=0.04, flow=2)
>>> round(water.nu), round(water.alpha)
(473, 7431)
"""

from turbheat.developed.eddies import eddy_delivery, nusselt_with_psi, psi
from turbheat.developed.neglected import Neglected
from turbheat.developed.solution import DevelopedSolution, solve
from turbheat.developed.two_layers import TwoLayers
from turbheat.developed.wall_layer import WallLayer

__all__ = [
    "DevelopedSolution",
    "Neglected",
    "TwoLayers",
    "WallLayer",
    "eddy_delivery",
    "nusselt_with_psi",
    "psi",
    "solve",
]
