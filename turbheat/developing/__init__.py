"""The entrance of a smooth round pipe: α, the friction and the pressure, on their way to those of developed flow.

>>> from turbheat import developed, developing
>>> air = developed.solve(fluid="air", temperature=293.15, diameter=0.1, velocity=15, wall="temperature")
>>> entrance = developing.solve(air, x=[1, 5, 50])
>>> entrance.mean_factor.round(1)
array([1.8, 1.2, 1. ])
"""

from turbheat.developing.curves import Entrance
from turbheat.developing.others import OtherModels
from turbheat.developing.solution import DevelopingSolution, solve

__all__ = ["DevelopingSolution", "Entrance", "OtherModels", "solve"]
