"""Velocity and temperature that develop together from the inlet of a smooth, round pipe."""

from collections.abc import Callable
from dataclasses import dataclass, field, fields
from functools import cached_property, partial
from math import inf
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from turbheat.base.arguments import Array, Floats, Wall, as_result, checked, number_array, one_of
from turbheat.base.errors import InputError
from turbheat.base.messages import Message
from turbheat.base.methods import method
from turbheat.base.solutions import Record
from turbheat.base.sources import KAYS_CRAWFORD_1993
from turbheat.solvers.developing.cells import CELLS
from turbheat.solvers.developing.factors import SOLVED_INLETS, SolvedInlet
from turbheat.solvers.developing.heated_pipe import Flux, HeatedPipe, Profiles
from turbheat.solvers.entry import warn_if_transitional

RE_TRANSITION = 1e3, 5e6  # the least and the most


@dataclass(frozen=True, repr=False, eq=False)
class DevelopingResult(Record):
    """What `developing_flow` gives. A temperature is T − T_in: over T_w − T_in, or under a flux over q d/λ."""

    nu: Floats  # local
    nu_mean: Floats  # the local Nu averaged over the length; under a flux that varies, `nu_mean_difference`
    nu_mean_difference: Floats  # on the mean flux and the mean T_w − T_b, which at a wall temperature is `nu_mean`
    nu_developed: Floats  # has the shape of `re` and `pr` together
    friction: Floats  # Darcy's, from the local shear stress
    friction_mean: Floats  # that, averaged over the length
    friction_apparent: Floats  # Darcy's, from the whole drop in pressure since the inlet
    axis_velocity: Floats  # over the mean velocity
    core_velocity: Floats | None  # of a core without friction, by Bernoulli's equation; None after a developed inlet
    friction_velocity: Floats  # u* over the mean velocity
    t_bulk: Floats  # the mixed mean
    t_wall: Floats  # 1 at a wall temperature
    _profiles: Callable[[], Profiles] = field(repr=False)

    @cached_property
    def _fields(self) -> Profiles:
        return self._profiles()

    @property
    def y(self) -> Array:
        """The distances from the wall, in radii, along a last axis. They follow stream lines, and so move with x."""
        return self._fields.y

    @property
    def velocity(self) -> Array:
        """u/ū at each `y`."""
        return self._fields.velocity

    @property
    def temperature(self) -> Array:
        """The temperature at each `y`."""
        return self._fields.temperature


def developing_solution(
    re: ArrayLike,
    pr: ArrayLike,
    x: ArrayLike,
    wall: Wall | Flux,
    inlet: str,
    re_transition: ArrayLike | None = None,
    fineness: float = 1,
) -> DevelopingResult:
    """`developing_flow` without its checks and warnings."""
    flows = np.stack(np.broadcast_arrays(re, pr, 0.0 if re_transition is None else re_transition), axis=-1, dtype=float)
    distinct: dict[tuple[float, ...], int] = {}
    which = np.array([distinct.setdefault(tuple(each), len(distinct)) for each in flows.reshape(-1, 3).tolist()], int)
    which = which.reshape(flows.shape[:-1])
    x, everywhere = np.broadcast_arrays(np.asarray(x, float), which)
    numbers = {each.name: np.empty(x.shape) for each in fields(DevelopingResult) if each.repr}
    developed, pipes = np.empty(len(distinct)), []
    for index, (one_re, one_pr, one_transition) in enumerate(distinct):
        here = everywhere == index
        pipes.append(
            partial(HeatedPipe, one_re, one_pr, wall, inlet, one_transition, fineness, x[here].max(initial=1e-6))
        )
        pipe = pipes[-1]()
        developed[index] = pipe.nu_developed
        for name, values in pipe.along(x[here]).items():
            numbers[name][here] = values

    def profiles() -> Profiles:
        found = np.empty((3, *x.shape, round(CELLS * fineness) + 2))
        for index, solved in enumerate(pipes):  # again, since to keep every flow's field would fill the memory
            found[:, everywhere == index] = solved().profiles(x[everywhere == index])
        return Profiles(*found)

    numbers["nu_developed"] = np.asarray(developed[which])
    found: dict[str, Any] = {name: as_result(values) for name, values in numbers.items()}
    if inlet == "developed":
        found["core_velocity"] = None
    return DevelopingResult(**found, _profiles=profiles)


@method(
    "Developing flow, solved",
    name="developing_flow",
    equation=(
        r"u \frac{\partial u}{\partial x} + v \frac{\partial u}{\partial r} = -\frac{1}{\rho} \frac{dp}{dx}"
        r" + \frac{1}{r} \frac{\partial}{\partial r} \left[r\,(\nu + \nu_t) \frac{\partial u}{\partial r}\right]",
        r"u \frac{\partial T}{\partial x} + v \frac{\partial T}{\partial r} = \frac{1}{r} \frac{\partial}{\partial r}"
        r"\left[r \left(\frac{\nu}{\mathrm{Pr}} + \frac{\nu_t}{\mathrm{Pr}_t}\right) \frac{\partial T}{\partial r}"
        r"\right]",
    ),
    valid={"re": (0, 1e7), "pr": (0.004, inf), "x": (0.5, inf)},
    source=KAYS_CRAWFORD_1993,
    colour="vermillion",
    limits="A smooth pipe and constant properties; laminar below Re = 2300. Conduction along the pipe is left out, "
    "which matters below a Pe of about 100, and a layer is thin only past an Re_x of about 100. "
    "In turbulent flow it is a model: the growing layer has the eddy viscosity "
    "of developed flow, scaled to its thickness by one constant that is fitted to a flat plate's friction. It has been "
    "checked against one experiment, in air, whose points were read by eye from a figure.",
)
def developing_nusselt(
    re: ArrayLike, pr: ArrayLike, x: ArrayLike, wall: Wall = "temperature", inlet: SolvedInlet = "uniform"
) -> Floats:
    """Local Nusselt number in the entrance of a pipe, where the velocity develops with the temperature."""
    return developing_solution(re, pr, x, wall, one_of("inlet", inlet, SOLVED_INLETS)).nu


def developing_flow(
    re: ArrayLike,
    pr: ArrayLike,
    x: ArrayLike,
    wall: Wall | Flux = "temperature",
    inlet: SolvedInlet = "uniform",
    re_transition: ArrayLike | None = None,
    *,
    fineness: float = 1,
) -> DevelopingResult:
    """March the velocity and the temperature from a pipe's inlet. The flow is laminar below Re = 2300.

    Arguments, of which the numbers broadcast:
        re, pr: Reynolds number on the diameter, and Prandtl number
        x: distance from the inlet, in diameters
        wall: a uniform "temperature" or "flux"; or a function that gives the flux, in any unit q, for an array of x
        inlet: "uniform" for a flat velocity profile, as after a smooth nozzle, or "developed"
        re_transition: the Re_x up to which the layer stays laminar, after a uniform inlet; a laminar flow has no use
            for it
        fineness: how many times the usual number of cells and of steps

    Returns the local and mean Nu, the friction, and the fields of velocity and temperature at each x.

    >>> round(developing_flow(1000, 0.7, 10).nu_mean, 1)
    7.6
    """
    arguments = developing_nusselt.admit(re, pr, x, "flux" if callable(wall) else wall)
    one_of("inlet", inlet, SOLVED_INLETS)
    re, pr, x = arguments["re"], arguments["pr"], arguments["x"]
    if re_transition is not None:
        re_transition = checked_transition(re_transition, inlet, re=re, pr=pr, x=x)
    warn_if_transitional(re)
    return developing_solution(re, pr, x, wall, inlet, re_transition, float(number_array("fineness", fineness, 0.5, 8)))


def checked_transition(re_transition: ArrayLike, inlet: str, **others: Array) -> Array:
    """`re_transition` as an array that broadcasts with the `others`."""
    if inlet != "uniform":
        text = "{input.re_transition} needs {input.inlet} to be uniform: only there does a layer start at the inlet."
        raise InputError(Message(text), "re_transition")
    numbers = number_array("re_transition", re_transition, *RE_TRANSITION)
    checked(others | {"re_transition": numbers})
    return numbers
