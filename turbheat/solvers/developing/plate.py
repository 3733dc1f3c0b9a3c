"""The boundary layer of a flat plate in a uniform stream, with the turbulence model of the pipe."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike

from turbheat.base.arguments import Array, Floats, Wall, as_result, checked, must_be, one_of
from turbheat.base.errors import InputError
from turbheat.base.solutions import Record
from turbheat.solvers.closures import DEFAULT_PRANDTL, PRANDTLS
from turbheat.solvers.developing import energy
from turbheat.solvers.developing.cells import plate_cells
from turbheat.solvers.developing.momentum import Velocity, march, through_transition, wall_shear
from turbheat.solvers.developing.stations import Stations, spaced

FIRST, LAST = 1.0, 1e10  # the Re_x between which it is marched


@dataclass(frozen=True, repr=False, eq=False)
class PlateLayer(Record):
    """What `plate_layer` gives. Each Nu is on the distance from the leading edge."""

    nu: Floats  # local
    nu_mean: Floats  # on the mean flux and the mean T_w − T_∞
    friction: Floats  # c_f, the local shear stress over ρU²/2
    friction_mean: Floats


def plate_layer(
    re: ArrayLike,
    pr: ArrayLike,
    wall: Wall = "temperature",
    re_transition: float | None = None,
    prandtl: str = DEFAULT_PRANDTL,
) -> PlateLayer:
    """March the velocity and the temperature from a plate's leading edge, with constant properties.

    Arguments, of which the first two broadcast:
        re, pr: Reynolds number on the distance from the leading edge, and Prandtl number
        wall: a uniform "temperature" or "flux"
        re_transition: the Re_x up to which the layer is laminar; without it, it is turbulent from the start
        prandtl: the name of a turbulent Prandtl number. It must be one that does not depend on a pipe's Re.

    Returns the local and mean Nu and c_f. The velocity is solved once for each `re_transition`, and the temperature
    once for each distinct Pr.
    """
    given = checked({"re": re, "pr": pr, "wall": wall, "re_transition": re_transition}, frozenset({"re_transition"}))
    one_of("prandtl", prandtl, tuple(name for name in PRANDTLS if name not in ("aoki", "cheng_tak", "feingold")))
    if re_transition is not None and given["re_transition"].ndim:
        raise InputError(must_be("re_transition", "one number", "an array"), "re_transition")
    flow = _velocity(0.0 if re_transition is None else float(given["re_transition"]))
    z, prs = np.broadcast_arrays(given["re"], given["pr"])
    stations, nu, nu_mean = flow.stations, np.empty(z.shape), np.empty(z.shape)
    for each in np.unique(prs).tolist():
        here, (local, mean) = prs == each, _nusselt(flow, each, wall, prandtl)
        nu[here], nu_mean[here] = stations.local_at(local, z[here]), stations.local_at(mean, z[here])
    friction = 2 * np.asarray(wall_shear(flow.cells, flow.u))
    drag = stations.integral(friction) / stations.z
    found = nu, nu_mean, stations.local_at(friction, z), stations.local_at(drag, z)
    return PlateLayer(*map(as_result, found))


@lru_cache(maxsize=8)
def _velocity(re_transition: float) -> Velocity:
    cells = plate_cells(re_transition)
    return march(cells, Stations(spaced(FIRST, LAST, 1, through_transition(cells))))


@lru_cache(maxsize=64)
def _nusselt(flow: Velocity, pr: float, wall: Wall, prandtl: str) -> tuple[Array, Array]:
    """The local and the mean Nu at each station. The cells hold so much fluid that their bulk is the free stream."""
    stations, total = flow.stations, flow.cells.mass.sum()
    heat = np.full(len(stations), 1 / total) if wall == "flux" else None
    solved = energy.march(flow, stations, pr, PRANDTLS[prandtl].formula, heat)
    peclet = pr * stations.z
    if wall == "flux":
        return peclet / solved.wall, peclet / stations.mean(solved.wall)
    stanton = solved.wall * total
    return peclet * stanton, pr * stations.integral(stanton)
