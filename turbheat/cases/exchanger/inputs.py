"""The inputs of the `exchanger` view. Those of the annulus begin with outer_."""

from collections.abc import Mapping
from dataclasses import replace

from turbheat.base.errors import InputError
from turbheat.cases.tube import inputs as tube
from turbheat.convection.barrier import WALL_MATERIALS
from turbheat.inputs import shared
from turbheat.inputs.declared import Choice, Input, Number, Values
from turbheat.report.sweep import sweep_input

_MORE = "Wall, pressures and what if"


def _stream(side: str, where: str, flow: float, t_in: float) -> tuple[Input, ...]:
    def speed(each: Number, default: float) -> Number:
        name, twin = side + each.name, each.twin and side + each.twin
        label = f"{each.label} {where}"
        return replace(each, name=name, label=label, default=default, twin=twin, when={f"{side}given": (name,)})

    speeds = {side + name: shared.SPEEDS[name] for name in ("flow", "volume_flow", "velocity")}
    details = (replace(each, label=f"{each.label} {where}") for each in shared.fluid_details(side, _MORE))
    return (
        replace(shared.FLUID, name=f"{side}fluid", label=f"Fluid {where}"),
        *details,
        Choice(f"{side}given", f"Speed {where} given as", speeds, group=_MORE, assumption=False),
        speed(shared.FLOW, flow),
        speed(shared.VOLUME_FLOW, flow / 1000),
        speed(replace(shared.VELOCITY, label="Inlet velocity"), 1),
        shared.temperature(f"{side}t_in", f"Inlet {where}", "T_in", t_in),
    )


def _one_known(given: Mapping[str, object], _: Values) -> None:
    if len(named := [name for name in _TASKS if name in given]) > 1:
        raise InputError(
            f"Give one of length, t_out and outer_t_out, not {' and '.join(named)}: the others follow from it.",
            "known",
        )


def _known(each: Number) -> Number:
    return replace(each, when={"known": (each.name,)})


_TASKS = {"length": "Rate it: the length is known", "t_out": "Size it for the inner outlet"}
_TASKS["outer_t_out"] = "Size it for the outer outlet"
_NUMBERS_AND_CHOICES: tuple[Input, ...] = (
    Choice("known", "Task", _TASKS, infer=_one_known, assumption=False),
    _known(replace(shared.LENGTH, default=6, slider=(0.3, 100))),
    _known(shared.temperature("t_out", "Outlet inside", "T_out", 50)),
    _known(shared.temperature("outer_t_out", "Outlet outside", "T_out", 60)),
    Choice("arrangement", "Arrangement", {"counter": "Counterflow", "parallel": "Parallel flow"}),
    *_stream("", "inside", flow=0.2, t_in=20),
    replace(shared.DIAMETER, label="Bore of the inner pipe", default=0.02),
    *_stream("outer_", "outside", flow=0.3, t_in=80),
    replace(shared.DIAMETER, name="outer_diameter", label="Bore of the outer pipe", symbol="D", default=0.035),
    *tube.layer("wall", "s_w", WALL_MATERIALS, {}, _MORE),
    replace(tube.FOULING, group=_MORE),
    replace(shared.UNITS, when={}),
    tube.METHOD,
    tube.ENTRANCE,
    tube.CORRECTION,
)
INPUTS = (*_NUMBERS_AND_CHOICES, sweep_input(_NUMBERS_AND_CHOICES, _MORE))
