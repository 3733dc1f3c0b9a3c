"""The entrance's values at one distance: the solver's factors, applied to the recommended laws of developed flow.

    α = φ α_∞        Δp = f_app (x/d) ρ ū²/2

φ        the local α over the developed one; its mean from the inlet gives the mean α
f_app    the apparent friction factor, Darcy's, which includes the pressure that speeds up the core
"""

from dataclasses import dataclass, field
from typing import Any

from numpy.typing import ArrayLike

from turbheat.base.arguments import Floats, as_result, checked, must_be, one_of
from turbheat.base.errors import InputError
from turbheat.base.messages import Guard
from turbheat.base.methods import AllOf
from turbheat.base.solutions import Solution, warned
from turbheat.base.text import quoted
from turbheat.developed import DevelopedSolution
from turbheat.developing.curves import Entrance
from turbheat.developing.others import OtherModels
from turbheat.solvers.developing.factors import INLETS, SOLVED_INLETS, Inlet
from turbheat.solvers.developing.pipe import checked_transition

THIN_LAYER = 100  # the Re_x past which a layer is thin enough for the boundary-layer equations


@dataclass(frozen=True, repr=False, eq=False, kw_only=True)
class DevelopingSolution(Solution):
    """What `developing.solve` gives, in SI. After an edge or a bend, the friction and the pressure are None."""

    x: Floats  # diameters from the inlet
    factor: Floats  # the local α over the developed α
    mean_factor: Floats  # the mean α from the inlet over the developed α
    developed_at: Floats  # the x at which α has come within 5 % of the developed α
    nu: Floats  # local
    nu_mean: Floats  # from the inlet
    friction: Floats | None  # Darcy's, from the local shear stress
    friction_apparent: Floats | None  # Darcy's, from the whole drop in pressure since the inlet
    alpha: Floats | None  # W/(m²·K), local; None without a fluid, as are the next two
    alpha_mean: Floats | None  # W/(m²·K), from the inlet
    pressure_drop: Floats | None  # Pa, from the inlet, without the ρ ū²/2 that brings the fluid from rest
    along: Entrance = field(repr=False)  # the factors and the fields at any distance
    others: OtherModels = field(repr=False)  # Farakhov and Laptev's model, the handbooks' factors and Graetz's problem


def solve(
    flow: DevelopedSolution, *, x: ArrayLike, inlet: Inlet = "uniform", re_transition: ArrayLike | None = None
) -> DevelopingSolution:
    """Solve the entrance of a pipe that is heated from its inlet, with constant properties.

    Arguments:
        flow: what `developed.solve` gives for the pipe, with its wall condition.
        x: the distance from the inlet, in diameters. It broadcasts with the flow's numbers.
        inlet: "uniform", for a smooth nozzle, or "developed", which are solved; or "sharp", "bend_90", "bend_180" or
            "elbow", which are fits for the turbulent flow of a gas.
        re_transition: the Re_x up to which a turbulent flow's layer stays laminar, after a uniform inlet.

    Returns a `DevelopingSolution`. Each of its `warnings` is also raised, as a RangeWarning.
    """
    if not isinstance(flow, DevelopedSolution):
        raise InputError(must_be("flow", "what developed.solve gives", quoted(flow)), "flow")
    numbers = checked({"re": flow.re, "pr": flow.pr, "x": x})
    one_of("inlet", inlet, INLETS)
    transition = None if re_transition is None else checked_transition(re_transition, inlet, **numbers)
    along = Entrance(flow.re, flow.pr, flow.wall, inlet, None if transition is None else as_result(transition))
    here = numbers["x"]

    (local, mean), length = along.heat(here), along.length()
    found: dict[str, Any] = {"x": here, "factor": local, "mean_factor": mean, "developed_at": length}
    found |= {"nu": local * flow.nu, "nu_mean": mean * flow.nu}
    found |= dict.fromkeys(("friction", "friction_apparent", "alpha", "alpha_mean", "pressure_drop"))
    if flow.alpha is not None:
        found |= {"alpha": local * flow.alpha, "alpha_mean": mean * flow.alpha}
    if inlet in SOLVED_INLETS:
        shear, apparent = along.friction(here)
        found |= {"friction": shear * flow.friction, "friction_apparent": apparent * flow.friction}
        if flow.wall_shear is not None:
            found["pressure_drop"] = 4 * here * apparent * flow.wall_shear

    basis = along.validity(here)
    thick_layer = Guard(
        (inlet != "developed") & (flow.re * here < THIN_LAYER),
        "At Re_x = {re_x:.2} the boundary layer is not thin, as the solver takes it to be, so α and f are uncertain.",
        re_x=flow.re * here,
    )
    found |= {name: as_result(value, local.shape) for name, value in found.items() if value is not None}
    solution = DevelopingSolution(
        **found,
        along=along,
        others=OtherModels(flow.re, flow.pr, flow.wall),
        guards=[*flow.guards, thick_layer],
        validity={"factor": basis, "nu": AllOf((flow.validity["nu"], basis))},
    )
    return warned(solution)
