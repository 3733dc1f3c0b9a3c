"""The textbook's solution: one set of properties, at the mean of inlet and outlet, and one mean α for the whole tube.

With U and c_p uniform, the coordinate s of `boundaries` grows in proportion to the length:

    s_out = U P L/(ṁ c_p)

U and c_p depend on the mean temperature, and so on s_out, which is therefore found as the root of

    residual(s_out) = ln[U P L/(ṁ c_p s_out)]

Where the viscosity varies much there may be several roots. The one nearest to the inlet is taken.
"""

from collections.abc import Iterator
from functools import partial

import numpy as np

from turbheat.base.arguments import Array, Floats
from turbheat.base.roots import roots_near
from turbheat.convection.cells import middles
from turbheat.convection.film import Film
from turbheat.fluids import Properties
from turbheat.tube import flux_shapes
from turbheat.tube.boundaries import WallFlux
from turbheat.tube.state import Balance, Effort, State, Tube, converge, next_state, shares

CELLS = 128  # for the profiles alone
# Where to look for the outlet: in ln s, around what the inlet's properties give.
_OFFSETS = 9 * np.sinh(np.linspace(-3, 3, 61)) / np.sinh(3)


def residual(tube: Tube, s_out: Floats, effort: Effort) -> Array:
    _, fluid, cp = _properties(tube, s_out)
    u = None  # under a flux the energy balance alone decides
    if not isinstance(tube.wall, WallFlux):
        u = _mean_state(tube, s_out, fluid, 1e-2 if effort == "draft" else 1e-8).wall.u
    return np.broadcast_arrays(np.log(tube.ds_dx(u, cp) * tube.length / s_out), tube.t_in)[0]


def balances(tube: Tube, s_out: Array | None, effort: Effort) -> Iterator[tuple[Array, Balance]]:
    converged = np.ones(tube.t_in.shape, bool)
    if s_out is None:
        log_s = _first_root(tube, effort)
        s_out, converged = np.exp(np.nan_to_num(log_s)), np.isfinite(log_s)
    t_props, fluid, cp = _properties(tube, s_out)
    mean = _mean_state(tube, s_out, fluid, 1e-8)
    edges = np.broadcast_arrays(tube.length * shares(CELLS), s_out)[0]
    cells = _local_states(tube, s_out, mean, edges)
    yield np.arange(len(s_out)), Balance(tube, s_out, cp, t_props, fluid, edges, cells, mean, 0.0, converged)


def outlets(tube: Tube) -> Array:
    """Roughly, every outlet temperature that satisfies the balance: a row for each case, with NaN between them."""
    log_s, residuals = _scan(tube)
    before, after = residuals[:, :-1], residuals[:, 1:]
    t_out = tube.bulk(np.exp(log_s[:, :-1] + np.diff(log_s) * before / (before - after)))
    return np.where(before * after < 0, t_out, np.nan)


def _properties(tube: Tube, s_out: Floats) -> tuple[Floats, Properties, Floats]:
    """The temperature at which the properties are taken, the properties, and the c_p of the energy balance."""
    medium, t_out = tube.passage.medium, tube.bulk(s_out)
    if tube.t_props is not None:
        fluid = medium.near(tube.t_props)
        return tube.t_props, fluid, fluid.cp
    t_mean = (tube.t_in + t_out) / 2
    return t_mean, medium.near(t_mean), medium.mean_cp(tube.t_in, t_out)


def _mean_state(tube: Tube, s_out: Floats, fluid: Properties, tolerance: float) -> State:
    t_mean = (tube.t_in + tube.bulk(s_out)) / 2

    def mean_nu(film: Film) -> Floats:
        return film.mean(tube.length / tube.diameter)

    guess = tube.wall.first_guess(t_mean)
    return converge(lambda before: next_state(tube, t_mean, fluid, mean_nu, before), guess, tolerance)


def _scan(tube: Tube) -> tuple[Array, Array]:
    """A wide range of ln s_out, and a draft of the residual at each."""
    tiny = 1e-30  # an s_out that leaves the properties at the inlet's
    log_s = residual(tube, tiny, "draft") + np.log(tiny) + _OFFSETS
    return log_s, residual(tube, np.exp(log_s), "draft")


def _first_root(tube: Tube, effort: Effort) -> Array:
    """ln s_out, refined from the first change of sign in the scan."""
    log_s, residuals = _scan(tube)
    first = np.maximum(np.argmax(residuals < 0, axis=-1, keepdims=True), 1)
    before, after, above, below = (
        np.take_along_axis(each, index, axis=-1) for each in (log_s, residuals) for index in (first - 1, first)
    )
    after = before + (after - before) * np.clip(np.nan_to_num(above / (above - below)), 0.01, 1)
    if effort == "draft":
        return np.asarray(after)
    return roots_near(lambda log_s: residual(tube, np.exp(log_s), effort), before, after, 1e-9)


def _local_states(tube: Tube, s_out: Floats, mean: State, edges: Array) -> State:
    """The local α and temperatures, with the properties and the wall correction of the mean."""
    section, film, x = tube.passage.section, mean.film, edges / tube.diameter
    wall, share = tube.wall, flux_shapes.places(edges)  # of s_out, in each cell
    if isinstance(wall, WallFlux):
        shape = flux_shapes.SHAPES[wall.shape]
        wall, share = WallFlux(wall.flux * shape.local(share), wall.barrier), shape.so_far(share)
    else:  # s = U P x/(ṁ c_p), with the mean U from the inlet to x
        so_far = wall.state(mean.t_bulk, tube.alpha(film.mean(middles(x)), film.fluid), section, mean.wall)
        share = share * tube.ds_dx(so_far.u, 1) / tube.ds_dx(mean.wall.u, 1)
    t_bulk, alpha = tube.bulk(s_out * share), tube.alpha(film.between(x[..., :-1], x[..., 1:]), film.fluid)
    return State(t_bulk, film, alpha, converge(partial(wall.state, t_bulk, alpha, section), mean.wall, 1e-7))
