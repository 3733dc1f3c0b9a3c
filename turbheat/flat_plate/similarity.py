"""The laminar layer on an isothermal plate, with properties that follow the temperature.

With η = √(u_∞/(ν_∞ x)) ∫ (ρ/ρ_∞) dy, u/u_∞ = f′(η) and θ = (T − T_w)/(T_∞ − T_w), the layer is self-similar:

    (C f″)′ + f f″/2 = 0                f = f′ = 0 at the wall, and f′ = 1 in the stream
    (K θ′)′ + Pr_∞ c f θ′/2 = 0         θ = 0 at the wall, and θ = 1 in the stream

C, K and c are ρμ, ρλ and c_p over their values in the stream. With f and θ known, each equation is two integrals:

    C f″ ∝ exp(−∫ f/(2C) dη)            K θ′ ∝ exp(−∫ Pr_∞ c f/(2K) dη)

These are repeated until the shear and the heat flux at the wall stop changing. The first axis runs across the layer.
"""

from typing import NamedTuple

import numpy as np

from turbheat.base.arguments import Array, Floats
from turbheat.convection.medium import Medium

_ETA = 0.004 * np.expm1(np.linspace(0, np.log(30 / 0.004), 96))  # fine at the wall, for the thermal layer of an oil
_RELAXATION = 0.7  # the share of each change that is taken
_TOLERANCE, _MOST_ITERATIONS = 1e-6, 100


class Similarity(NamedTuple):
    """With the stream's properties in Re_x, Nu_x and C_f. The thicknesses are to 99 %."""

    nu: Floats  # Nu_x/√Re_x
    friction: Floats  # C_f √Re_x
    thickness: Floats  # (δ/x) √Re_x
    thermal_thickness: Floats


def similarity(medium: Medium, t_free: Floats, t_wall: Floats) -> Similarity:
    """Solve the layer of a fluid whose Pr is not far below 1, for temperatures in K."""
    stream = medium.near(t_free)
    shape = np.broadcast_shapes(np.shape(stream.pr), np.shape(t_wall))
    eta = _ETA.reshape(-1, *[1] * len(shape)) + np.zeros(shape)
    half_steps = np.diff(eta, axis=0) / 2

    def integral(values: Floats) -> Array:
        total = np.zeros_like(eta)
        np.cumsum(half_steps * (np.asarray(values)[1:] + np.asarray(values)[:-1]), axis=0, out=total[1:])
        return total

    def profile(diffusion: Floats, convection: Floats) -> tuple[Array, Array]:
        """The solution from 0 to 1 of (diffusion y′)′ + convection y′/2 = 0, and its flux at the wall."""
        rise = integral(np.exp(-integral(convection / diffusion) / 2) / diffusion)
        return rise / rise[-1], 1 / rise[-1]

    velocity, theta = np.tanh(0.36 * eta), np.tanh(0.36 * np.cbrt(stream.pr) * eta)
    fluxes = np.ones((2, *shape))
    for _ in range(_MOST_ITERATIONS):
        local = medium.near(t_wall + theta * (t_free - t_wall))
        density = local.rho / stream.rho + np.zeros_like(eta)
        new_velocity, shear = profile(density * local.mu / stream.mu, integral(velocity))
        velocity += _RELAXATION * (new_velocity - velocity)
        new_theta, heat = profile(density * local.k / stream.k, stream.pr * local.cp / stream.cp * integral(velocity))
        theta += _RELAXATION * (new_theta - theta)
        before, fluxes = fluxes, np.stack([shear, heat])
        if np.all(np.abs(fluxes / before - 1) < _TOLERANCE):
            break
    y = integral(1 / density)
    return Similarity(heat, 2 * shear, _edge(y, velocity), _edge(y, theta))


def _edge(y: Array, profile: Array) -> Array:
    """Where a profile reaches 0.99. Its defect falls about exponentially, so that is interpolated."""
    past = np.argmax(profile >= 0.99, axis=0)
    cell = np.stack([past - 1, past])
    inner, outer = np.take_along_axis(y, cell, 0)
    ahead, behind = np.log(np.maximum(1 - np.take_along_axis(profile, cell, 0), 1e-12) / 0.01)
    return np.asarray(inner + (outer - inner) * ahead / (ahead - behind))
