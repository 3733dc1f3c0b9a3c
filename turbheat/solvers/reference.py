"""Published simulations and experiments of developed flow in a smooth pipe. Nu is on the mixed-mean temperature."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from turbheat.base.sources import Source
from turbheat.solvers import sources
from turbheat.solvers.lyon import Heating

PROVENANCE = (
    "Apart from those of Pirozzoli et al. (2022), the published figures are known through secondary copies and "
    "were not checked against the papers. The wall conditions of Pirozzoli and Wei are read from that copy's labels; "
    "those of Irrenfried and of Dipprey and Sabersky are unconfirmed, and taken as a uniform flux."
)


class HeatPoint(NamedTuple):
    re: float
    pr: float
    wall: Heating
    nu: float
    source: Source
    calibration: bool = False  # whether the default closures were fitted to it


class FrictionPoint(NamedTuple):
    """The default closures were fitted to all of these."""

    re: float
    friction: float  # Darcy's
    source: Source


# Re, Pr, and Nu at a uniform flux, a uniform wall temperature and a uniform source
_Row = tuple[float, float, float, float | None, float | None]
_WALLS: tuple[Heating, ...] = ("flux", "temperature", "source")
_FOR_CALIBRATION = (
    (5300, 0.00625, 6.11, 4.822, 7.015),
    (5300, 0.0125, 6.147, 4.92, 7.101),
    (5300, 0.025, 6.466, 5.223, 7.39),
    (5300, 0.0625, 7.607, 6.469, 8.604),
    (5300, 0.125, 9.434, 8.406, 10.56),
    (5300, 0.25, 12.26, 11.37, 13.56),
    (5300, 0.5, 16.12, 15.38, 17.63),
    (5300, 1, 21.19, 20.59, 22.9),
    (5300, 4, 36.11, 36.05, 38.91),
    (5300, 16, 60.85, 60.86, 63.71),
    (44_000, 0.00625, 7.349, 5.731, 8.023),
    (44_000, 0.0125, 8.677, 7.012, 9.414),
    (44_000, 0.025, 11.64, 9.944, 12.57),
    (44_000, 0.0625, 20.16, 18.14, 21.51),
    (44_000, 0.125, 32.52, 30.09, 34.27),
    (44_000, 0.25, 51.44, 48.89, 53.82),
    (44_000, 0.5, 78.95, 76.49, 81.77),
    (44_000, 1, 116.6, 114.8, 119.9),
    (44_000, 2, 165.0, 163.9, 168.0),
    (44_000, 4, 229.7, 228.3, 233.3),
    (44_000, 16, 419.3, 419.2, 421.2),
    (133_000, 0.00625, 9.836, 8.107, None),
    (133_000, 0.0125, 13.69, None, None),
    (133_000, 1, 283.9, 281.8, 290.4),
)
_FOR_VALIDATION = (
    (82_500, 0.00625, 8.395, None, None),
    (82_500, 0.0125, 10.96, None, None),
    (82_500, 0.025, 16.01, None, None),
    (82_500, 0.0625, 29.83, None, None),
    (82_500, 0.125, 49.6, None, None),
    (82_500, 0.25, 81.08, None, None),
    (82_500, 0.5, 127.2, None, None),
    (82_500, 1, 192.5, 190.0, 197.8),
)
# Re, Pr and Nu. The second are measurements in water, with Nu derived from the Stanton number.
_IRRENFRIED = ((5275, 10, 51.4), (5275, 50, 89.69), (7680, 20, 96.03))
_DIPPREY_SABERSKY = (
    *((24_400, 5.94, 165), (41_800, 5.94, 261), (69_400, 5.94, 405), (121_000, 5.94, 641)),
    *((48_600, 2.79, 206), (83_000, 2.79, 331), (138_000, 2.79, 497), (239_000, 2.79, 800)),
)
# Re and f. The first are derived from the friction Reynolds number, and the second from the mean velocity profiles.
_PIROZZOLI = ((5300, 0.03703), (44_000, 0.02135), (133_000, 0.01659))
_YAO = ((19_000, 0.02672), (37_700, 0.02240), (83_000, 0.01861), (240_000, 0.01498))
_PRINCETON = (
    *((3.131e4, 0.02364), (7.397e4, 0.01929), (1.848e5, 0.01594), (5.378e5, 0.01324)),
    *((1.342e6, 0.01131), (3.109e6, 0.00989), (7.757e6, 0.00862)),
)


def _simulated(rows: Sequence[_Row], calibration: bool) -> Iterator[HeatPoint]:
    for re, pr, *values in rows:
        for wall, nu in zip(_WALLS, values, strict=True):
            if nu is not None:
                yield HeatPoint(re, pr, wall, nu, sources.PIROZZOLI_WEI, calibration)


HEAT = (
    *_simulated(_FOR_CALIBRATION, calibration=True),
    *_simulated(_FOR_VALIDATION, calibration=False),
    *(HeatPoint(re, pr, "flux", nu, sources.IRRENFRIED_2020) for re, pr, nu in _IRRENFRIED),
    *(HeatPoint(re, pr, "flux", nu, sources.DIPPREY_SABERSKY_1963) for re, pr, nu in _DIPPREY_SABERSKY),
)
FRICTION = (
    *(FrictionPoint(re, friction, sources.PIROZZOLI_2022) for re, friction in _PIROZZOLI),
    *(FrictionPoint(re, friction, sources.YAO) for re, friction in _YAO),
    *(FrictionPoint(re, friction, sources.MCKEON_2004) for re, friction in _PRINCETON),
)
