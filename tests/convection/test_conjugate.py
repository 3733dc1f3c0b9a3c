"""A laminar film whose wall is held by nothing but a resistance or another stream."""

import math
import warnings

import numpy as np
import pytest
from scipy import sparse
from scipy.sparse.linalg import spsolve

from turbheat import RangeWarning, exchanger, tube
from turbheat.fluids import Properties

LIQUID = Properties(1000, 4180, 0.6, 1e-3)


@pytest.fixture(autouse=True)
def _without_warnings():
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", RangeWarning)
        yield


def effectiveness(flow, outer_flow, length, is_counter, rings=20, steps=300):
    """Of a tube of 1 mm radius in one of 2 mm, by finite volumes over both streams' radius and length."""
    faces = np.linspace(0, 2e-3, 2 * rings + 1)
    r = (faces[1:] + faces[:-1]) / 2
    is_inner, ratio = r < 1e-3, r / 1e-3
    shares = r * np.where(is_inner, 1 - ratio**2, 1 - ratio**2 + 3 * np.log(ratio) / math.log(2))
    flows = np.where(is_inner, flow / shares[is_inner].sum(), outer_flow / shares[~is_inner].sum()) * shares
    across = sparse.diags([-1, 1], [0, 1], (2 * rings - 1, 2 * rings), dtype=float)
    conduction = across.T @ sparse.diags(2 * math.pi * LIQUID.k * faces[1:-1] / np.diff(r)) @ across
    lengths = length * np.diff(1 - np.cos(np.linspace(0, math.pi, steps + 1))) / 2
    upwind = sparse.diags([1, -1], [0, -1], (steps, steps), dtype=float)
    matrix = sparse.kron(sparse.diags(lengths), conduction) + sparse.kron(
        upwind, sparse.diags(LIQUID.cp * flows * is_inner)
    )
    matrix += sparse.kron(upwind.T if is_counter else upwind, sparse.diags(LIQUID.cp * flows * ~is_inner))
    entering = np.zeros((steps, 2 * rings))
    entering[-1 if is_counter else 0] = LIQUID.cp * flows * ~is_inner  # the annulus at 1, and the tube at 0
    outlet = spsolve(matrix.tocsc(), entering.ravel())[-2 * rings :]
    return (flows * outlet)[is_inner].sum() / min(flow, outer_flow)


@pytest.mark.parametrize("arrangement", ["counter", "parallel"])
@pytest.mark.parametrize(("outer_flow", "length"), [(1e-3, 3), (1e-3, 0.3), (4e-3, 1), (3e-4, 0.3)])
def test_a_laminar_double_pipe_against_a_solution_over_both_radii(arrangement, outer_flow, length):
    streams = {"fluid": LIQUID, "flow": 1e-3, "t_in": 300, "outer_fluid": LIQUID, "outer_flow": outer_flow}
    sizes = {"diameter": 2e-3, "outer_diameter": 4e-3, "length": length}
    found = exchanger.solve(**streams, **sizes, outer_t_in=302, arrangement=arrangement).effectiveness
    assert found == pytest.approx(effectiveness(1e-3, outer_flow, length, arrangement == "counter"), rel=0.03)


def test_balanced_counterflow_has_a_nearly_uniform_flux():
    """An independent solution over both radii gives 0.787, and the laws for a uniform temperature 0.764."""
    case = {"fluid": "water", "outer_fluid": "water", "flow": 0.001, "outer_flow": 0.00101, "length": 3}
    case |= {"diameter": 0.002, "outer_diameter": 0.004, "t_in": 303.15, "outer_t_in": 305.15}
    assert exchanger.solve(**case).effectiveness == pytest.approx(0.787, abs=0.004)
    assert exchanger.solve(**case, model="hand").effectiveness == pytest.approx(0.764, abs=0.004)


@pytest.mark.parametrize(("biot", "exact"), [(1e5, 3.657), (4, 4.0), (1e-3, 48 / 11)])
def test_developed_flow_behind_a_resistance(biot, exact):
    """The limits are those of a uniform temperature and flux. At α_o d/λ = 4, the first eigenvalue gives Nu = 4."""
    pipe = {"fluid": LIQUID, "flow": 0.01, "diameter": 0.01, "length": 1, "t_in": 300, "entrance": "none"}
    assert tube.solve(**pipe, t_outside=310, alpha_outside=biot * 60).nu == pytest.approx(exact, rel=0.01)
