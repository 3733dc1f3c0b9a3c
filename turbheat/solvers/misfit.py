"""The relative error of a pair of closures at each point of a published profile."""

import numpy as np

from turbheat.base.arguments import Array
from turbheat.solvers.closures import Formula
from turbheat.solvers.flow import Flow, friction_reynolds
from turbheat.solvers.lyon import PROFILE_NODES, heat_flow
from turbheat.solvers.published import PrandtlProfile, TemperatureProfile, VelocityProfile

CORE = 0.03  # in radii: the velocity is fitted and judged from here to the axis


def velocity(profile: VelocityProfile, viscosity: Formula) -> Array:
    """In u/ū, at the same share of the radius."""
    flow = Flow(np.array(profile.re), np.array(1.0), viscosity, lambda *_: 1.0, PROFILE_NODES)
    return np.asarray(np.interp(profile.y, flow.grid.y, flow.velocity) / profile.velocity - 1)


def temperature(profile: TemperatureProfile, viscosity: Formula, prandtl: Formula) -> Array:
    """In T⁺, with the simulation's uniform heat source."""
    re = np.array(profile.re)
    flow = Flow(re, np.array(profile.pr), viscosity, prandtl, PROFILE_NODES)
    t_plus = profile.pr * friction_reynolds(re, viscosity) * flow.grid.from_wall(heat_flow(flow, "source")[0])
    return np.asarray(np.interp(profile.y, flow.grid.y, t_plus) / profile.t_plus - 1)


def psi(profile: PrandtlProfile, viscosity: Formula, prandtl: Formula) -> Array:
    """In ψ = 1/Pr_t, for a pipe with the channel's Re_τ."""
    re, pr = np.array(profile.re), np.array(profile.pr)
    peclet = pr * viscosity(profile.y, np.array(profile.re_tau))
    return np.asarray(profile.prandtl_t / prandtl(re, pr, profile.y, peclet) - 1)
