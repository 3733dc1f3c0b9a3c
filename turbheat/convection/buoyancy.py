"""Warnings of free convection inside a tube, which the laws for forced flow leave out. In SI and kelvin."""

import numpy as np

from turbheat import criteria
from turbheat.base.arguments import Floats
from turbheat.base.messages import Guard
from turbheat.convection import guards
from turbheat.convection.passage import Passage
from turbheat.convection.profile import Profile
from turbheat.convection.recommend import METAL_PR
from turbheat.friction import RE_LAMINAR, turbulent_weight


def buoyancy_guards(passage: Passage, profile: Profile) -> list[Guard]:
    """Warn of free convection: by its estimate in a horizontal laminar tube, and else by the usual criteria.

    Those are taken where the bulk has made half of its change.
    """
    _, *cells = profile.cells
    change = np.abs(cells[0] - cells[0][..., :1])
    halfway = np.argmax(change >= change[..., -1:] / 2, axis=-1, keepdims=True)
    t_bulk, t_wall, alpha = (np.take_along_axis(each, halfway, -1) for each in cells)
    fluid, d = passage.medium.near(t_bulk), passage.section.hydraulic_diameter
    expansion, re = passage.medium.expansion((t_bulk + t_wall) / 2), passage.reynolds(fluid)
    richardson = criteria.richardson(expansion, t_wall - t_bulk, d, passage.velocity(fluid))
    is_laminar, gain = np.less_equal(re, RE_LAMINAR), _secondary_flow(passage, profile)
    is_stirred = gain > 1.1
    # Jackson, Cotton and Axcell's (1989) number sets in before Gr/Re² does; it is not for liquid metals.
    jackson = richardson * alpha * d / fluid.k / (re**1.425 * fluid.pr**0.8)
    is_sensitive = np.where(
        is_laminar, richardson * re > 100, (richardson <= 0.1) & (jackson > 6e-7) & (fluid.pr > METAL_PR)
    )
    stirred = "Buoyancy is left out. In a horizontal tube, free convection would make α about {gain:.2} times as large."
    upright = "If the tube is vertical, buoyancy may change α by a tenth or more, either way. It is left out."
    return [
        Guard(is_stirred, stirred, gain=gain),
        *guards.buoyancy(np.where(is_laminar | is_stirred, 0, richardson)),
        Guard(is_sensitive & ~is_stirred, upright),
    ]


def _secondary_flow(passage: Passage, profile: Profile) -> Floats:
    """Estimate the factor on α by which free convection stirs laminar flow in a horizontal tube:

        Nu³ = Nu_forced³ + 1.24³ × 0.025 (Gr Pr)^(3/4)

    The second term is that of Ghajar and Tam (1994, known through Çengel and Ghajar's textbook). It is for a round tube
    under a flux, and turbheat carries it to other walls and shapes, with the film's properties in place of their
    viscosity factor. The mean is weighted by the heat.
    """
    (lengths, t_bulk, t_wall, alpha), d = profile.cells, passage.section.hydraulic_diameter
    fluid = passage.medium.near(t_bulk)
    laminar_share = 1 - turbulent_weight(passage.reynolds(fluid))
    if not np.any(laminar_share):
        return 1.0
    expansion, film = passage.medium.expansion((t_bulk + t_wall) / 2), passage.medium.near((t_bulk + t_wall) / 2)
    ra = criteria.grashof(expansion, t_wall - t_bulk, d, film.mu / film.rho) * film.pr
    gain: Floats = 1.0
    for _ in range(4 if profile.wall == "flux" else 1):  # under a flux, a larger α makes the wall's excess smaller
        gain = 1 + laminar_share * (np.cbrt(1 + 1.24**3 * 0.025 * (ra / gain) ** 0.75 / (alpha * d / fluid.k) ** 3) - 1)
    heat = np.maximum(alpha * np.abs(t_wall - t_bulk) * lengths, 1e-300)
    mean = np.sum(gain * heat, -1, keepdims=True) / np.sum(heat, -1, keepdims=True)
    return np.maximum(mean, np.asarray(gain)[..., -1:]) if profile.wall == "flux" else mean
