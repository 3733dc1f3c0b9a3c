"""The textbooks' tables of constants, in which each row holds over one band of Re."""

from collections.abc import Sequence
from typing import TypeAlias

import numpy as np

from turbheat.base.arguments import Floats

Bands: TypeAlias = Sequence[tuple[Floats, ...]]  # rising rows: the Re at which a band starts, and then its constants


def constants_at(re: Floats, bands: Bands) -> list[Floats]:
    """Return the constants of the band that holds Re. The first band also serves below its start."""
    found = list(bands[0][1:])
    for start, *constants in bands[1:]:
        found = [np.where(re >= start, new, old) for new, old in zip(constants, found, strict=True)]
    return found
