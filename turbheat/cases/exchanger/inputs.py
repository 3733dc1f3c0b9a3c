"""The inputs of the `exchanger` view. Those of the annulus begin with outer_."""

from collections.abc import Mapping
from dataclasses import replace

from turbheat.base import units
from turbheat.base.errors import InputError
from turbheat.base.messages import Message, input_names
from turbheat.convection.materials import WALL_MATERIALS
from turbheat.inputs import passage, shared
from turbheat.inputs.declared import Choice, Input, Number, Values
from turbheat.report.sweep import sweep_inputs

_MORE = "Wall, pressures and what if"
_TASKS = {
    "length": "Rate it: the length is known",
    "t_out": "Size it for the inner outlet",
    "outer_t_out": "Size it for the outer outlet",
    "flow": "Size it for both, from the inner flow",
    "outer_flow": "Size it for both, from the outer flow",
}
_BOTH_OUTLETS = ("flow", "outer_flow")


def _task(given: Mapping[str, object], _: Values) -> str | None:
    named = [name for name in ("length", "t_out", "outer_t_out") if name in given]
    if "length" in named and named[1:]:
        text = "Give {input.length} or an outlet, not {names}: one follows from the other."
        raise InputError(Message(text, names=input_names(named, " and ")), "known")
    if not named[1:]:
        return next(iter(named), None)
    inner, outer = (any(side + name in given for name in shared.SPEEDS) for side in ("", "outer_"))
    if inner and outer:
        text = "With both outlets, give just one of {input.flow} and {input.outer_flow}: the other follows from it."
        raise InputError(Message(text), "known")
    return "outer_flow" if outer else "flow"


def _stream(side: str, where: str, flow: float, t_in: float) -> tuple[Input, ...]:
    is_known = {"known": tuple(task for task in _TASKS if task != ("flow" if side else "outer_flow"))}

    def speed(each: Number, default: float) -> Number:
        name, twin, label = side + each.name, each.twin and side + each.twin, f"{each.label} {where}"
        return replace(each, name=name, label=label, default=default, twin=twin, when={f"{side}given": (name,)})

    speeds = {side + name: shared.SPEEDS[name] for name in ("flow", "volume_flow", "velocity")}
    details = (replace(each, label=f"{each.label} {where}") for each in shared.fluid_details(side, _MORE))
    return (
        replace(shared.FLUID, name=f"{side}fluid", label=f"Fluid {where}"),
        *details,
        Choice(f"{side}given", f"Speed {where} given as", speeds, when=is_known, group=_MORE, assumption=False),
        speed(shared.FLOW, flow),
        speed(shared.VOLUME_FLOW, flow / 1000),
        speed(replace(shared.VELOCITY, label="Inlet velocity"), 1),
        replace(shared.temperature(f"{side}t_in", f"Inlet {where}", "T_in", t_in), noun=f"inlet temperature {where}"),
    )


def _outlet(name: str, where: str, default: float) -> Number:
    outlet = shared.temperature(name, f"Outlet {where}", "T_out", default)
    return replace(outlet, noun=f"outlet temperature {where}", when={"known": (name, *_BOTH_OUTLETS)})


_OUTER_METHODS = {"same": "As inside, where that suits it", **passage.METHOD.options}
_NUMBERS_AND_CHOICES: tuple[Input, ...] = (
    Choice("known", "Task", _TASKS, infer=_task, assumption=False),
    replace(shared.LENGTH, default=6, slider=(0.3, 100), when={"known": ("length",)}),
    _outlet("t_out", "inside", 50),
    _outlet("outer_t_out", "outside", 60),
    Choice("arrangement", "Arrangement", {"counter": "Counterflow", "parallel": "Parallel flow"}),
    *_stream("", "inside", flow=0.2, t_in=20),
    replace(shared.DIAMETER, label="Bore of the inner pipe", default=0.02),
    *_stream("outer_", "outside", flow=0.3, t_in=80),
    replace(shared.DIAMETER, name="outer_diameter", label="Bore of the outer pipe", symbol="D", default=0.035),
    *passage.layer("wall", "s_w", WALL_MATERIALS, {}, _MORE),
    replace(passage.FOULING, group=_MORE),
    replace(passage.FOULING, name="outer_fouling", label="Fouling outside", group=_MORE, assumption=False),
    Number(
        "u_overall",
        "Given overall coefficient",
        "U",
        None,
        1e-3,
        1e9,
        units.COEFFICIENT,
        help="On the inner area. From the films if empty",
        group=_MORE,
    ),
    replace(shared.UNITS, when={}),
    Choice("model", "Model", {"along": "Detailed", "hand": "Textbook"}, group=passage.OPTIONS, assumption=False),
    passage.METHOD,
    replace(passage.METHOD, name="outer_method", label="Method outside", options=_OUTER_METHODS),
    passage.ENTRANCE,
    replace(passage.CORRECTION, infer=lambda _, values: "none" if values["model"] == "hand" else None),
)
INPUTS = (*_NUMBERS_AND_CHOICES, *sweep_inputs(_NUMBERS_AND_CHOICES, _MORE))
