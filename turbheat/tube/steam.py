"""A line of saturated steam, which stays at one temperature and condenses as it loses heat:

    Q = U P L (T_∞ − T_sat)          ṁ_condensate = −Q/h_fg

U is that of `surroundings` without the film inside. Condensing steam has an α of several thousand W/(m²·K), so next to
air or insulation its resistance is negligible.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from turbheat.base.arguments import Floats
from turbheat.base.errors import refuse
from turbheat.base.messages import Guard
from turbheat.base.solutions import Solution, warned
from turbheat.convection.medium import Medium
from turbheat.convection.sections import Round
from turbheat.convection.stream_guards import for_each_case
from turbheat.fluids import FLUIDS, Fluid
from turbheat.tube.arguments import completed, flattened
from turbheat.tube.arrays import JoinedBasis, joined_guards, joined_values
from turbheat.tube.boundaries import WallState
from turbheat.tube.guards import MATTERS, outside_basis, outside_guards
from turbheat.tube.problem import outside_medium_of, surroundings_of
from turbheat.tube.state import converge
from turbheat.tube.surroundings import Surroundings

CRITICAL = 647.096  # K
NO_FILM = 1e12  # W/(m²·K): the α that stands for no resistance inside
CONDENSING = 5000.0  # W/(m²·K): a low value for condensing steam, with which that resistance is estimated


@dataclass(frozen=True, repr=False, eq=False, kw_only=True)
class SteamLineSolution(Solution):
    """A solved steam line, in SI and kelvin. Each number has the shape of the cases."""

    heat_rate: Floats  # W into the steam, so that a loss is negative
    heat_per_length: Floats  # W/m, likewise
    condensate: Floats  # kg/s
    t_saturation: Floats  # K
    latent_heat: Floats  # J/kg
    t_surface: Floats  # K, of the outermost surface
    u_overall: Floats  # W/(m²·K) of the inner surface
    alpha_outside: Floats  # W/(m²·K), with radiation
    diameter: Floats  # m, the bore
    resistances: Mapping[str, Floats] = field(repr=False)  # in series, m²·K/W of the inner surface
    wall: tuple[Surroundings, WallState] | None = field(repr=False)  # of a single case, for its worked solution


def latent_heat(t_saturation: Floats) -> Floats:
    """Water's h_fg in J/kg: a fit to IAPWS-95, through CoolProp, that is within 0.06 % from 0.01 to 100 bar."""
    tau = 1 - t_saturation / CRITICAL
    return 3.306285e6 * tau ** (0.403727 - 0.143797 * tau + 0.566500 * tau**2)


def steam_line(
    *,
    pressure: ArrayLike,
    length: ArrayLike,
    t_outside: ArrayLike,
    diameter: ArrayLike | None = None,
    pipe_size: str | None = None,
    alpha_outside: ArrayLike | None = None,
    outside_fluid: str | Fluid | None = None,
    outside_velocity: ArrayLike | None = None,
    emissivity: ArrayLike | None = None,
    fouling: ArrayLike | None = None,
    wall_thickness: ArrayLike | None = None,
    wall_material: str | None = None,
    wall_k: ArrayLike | None = None,
    insulation_thickness: ArrayLike | None = None,
    insulation_material: str | None = None,
    insulation_k: ArrayLike | None = None,
) -> SteamLineSolution:
    """Find the heat that a round pipe of saturated steam loses, and the condensate that forms. Numbers broadcast.

    The film inside and the loss of pressure are left out, so the flow of steam is not needed.

    Arguments:
        pressure: of the steam, absolute, in Pa.
        length: in m.
        t_outside: of the surroundings, in K.
        diameter, pipe_size, alpha_outside, outside_fluid, outside_velocity, emissivity, fouling, wall_thickness,
            wall_material, wall_k, insulation_thickness, insulation_material, insulation_k: as in `solve`.

    Returns:
        A `SteamLineSolution`. Each of its `warnings` is also raised as a RangeWarning.
    """
    given, shape = flattened(locals(), needed=("pressure", "length", "t_outside"))
    given = completed(given)
    refuse("diameter" not in given, "diameter", "Give {input.diameter} or {input.pipe_size}.")
    rows, steam = np.arange(math.prod(shape)), Medium(FLUIDS["steam"], given["pressure"])
    t_steam = np.broadcast_to(steam.limits[0], (len(rows), 1))  # dry steam's range starts at its dew point
    text = "{input.t_outside} must be below the steam's {t_steam:temperature}, or nothing condenses."
    refuse(given["t_outside"] >= t_steam, "t_outside", text, t_steam=t_steam)

    wall, section = surroundings_of(given, outside_medium_of(given)), Round(given["diameter"])
    state = converge(partial(wall.state, t_steam, NO_FILM, section), wall.first_guess(t_steam), 1e-9)
    resistances, per_length = wall.resistances(section, state), state.flux * section.perimeter
    total = sum(resistances.values())
    results = {
        "heat_rate": per_length * given["length"],
        "heat_per_length": per_length,
        "condensate": -per_length * given["length"] / latent_heat(t_steam),
        "t_saturation": t_steam,
        "latent_heat": latent_heat(t_steam),
        "t_surface": state.t_surface,
        "u_overall": state.u,
        "alpha_outside": state.alpha_outside,
        "diameter": section.diameter,
    }
    inside = 1 / (1 + CONDENSING * total)
    text = "The film of condensate inside is left out, but may lower the loss by {inside:fraction.2}."
    guards = [Guard(inside > MATTERS, text, inside=inside)]
    guards += outside_guards(wall, section, state.t_surface, resistances["outside"] / total)
    layers = wall.barrier.guards(section, state.t_wall, state.t_surface)
    return warned(
        SteamLineSolution(
            **{name: joined_values([(rows, value)], shape) for name, value in results.items()},
            resistances={name: joined_values([(rows, value)], shape) for name, value in resistances.items()},
            wall=None if shape else (wall, state),
            guards=joined_guards([(rows, [*map(for_each_case, guards), *layers])], shape),
            validity={"alpha_outside": JoinedBasis([(rows, outside_basis(wall, section, state))], shape)},
        )
    )
