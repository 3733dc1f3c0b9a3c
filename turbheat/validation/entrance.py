"""The solver of developing flow against a table of the laminar entrance, and against Boelter's measurements."""

from functools import cache

import numpy as np

from turbheat.solvers.developing import published
from turbheat.validation.profiles import Check


@cache
def laminar_entrance_checks() -> dict[str, Check]:
    """Return the errors of each tabulated quantity, by its title. The positions are x/(d Re)."""
    checks = {}
    for quantity, title in published.QUANTITIES.items():
        points = [each for each in published.LAMINAR if each.quantity == quantity]
        errors = np.array([each.solved() / each.value - 1 for each in points])
        checks[title] = Check(None, np.nan, np.nan, np.array([each.z for each in points]), errors)
    return checks


@cache
def boelter_checks() -> tuple[Check, ...]:
    """Return the errors in the local Nu of each of Boelter's runs. The positions are x/d."""
    source, pr = published.BOELTER_1948, published.BOELTER_PR
    return tuple(
        Check(source, run.re, pr, run.x, run.solved() / run.nu - 1, measured=True, reading_errors=run.error / run.nu)
        for run in published.BOELTER
    )
