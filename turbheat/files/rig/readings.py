"""What a laboratory's table may hold, and which of it a reduction needs."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field, replace
from typing import Literal

from turbheat.base import units
from turbheat.base.text import plain
from turbheat.files.rig.uncertainty import instruments_of
from turbheat.fluids import FLUIDS
from turbheat.inputs import shared
from turbheat.inputs.declared import Choice, Input, Number

PER_RUN = ("re", "nu")  # where one of these is missing, a value for every row is no answer
BARS = ("u_nu", "u_nu_share")  # a run may lack them
# A table often gives these once, in its first row.
OF_THE_RIG = ("fluid", "outer_fluid", "diameter", "length", "arrangement", "pressure", "fraction")
Kind = Literal["groups", "coefficient", "tube", "double pipe"]


def _optional(each: Input) -> Input:
    """A view's input with no default: here, what is not given is asked for."""
    if isinstance(each, Number):
        return replace(each, default=None, required=False, when={}, help="")
    return each


def _temperature(name: str, label: str, symbol: str) -> Number:
    return shared.temperature(name, label, symbol, None)


def _uncertainty(name: str, label: str, high: float, quantity: units.Quantity) -> Number:
    usual = {units.FRACTION: "%", units.LENGTH: "mm"}.get(quantity, "")
    return Number(f"u_{name}", f"{label} uncertainty", "±", None, 0, high, quantity, help="Not stated", usual=usual)


def _arrangement(text: str) -> str:
    word = plain(text)
    return "counter" if word.startswith("counter") else "parallel" if word in ("cocurrent", "concurrent") else text


_STREAM: tuple[Input, ...] = (
    shared.FLUID,
    shared.FLOW,
    shared.VOLUME_FLOW,
    _temperature("t_in", "Inlet temperature", "T_in"),
    _temperature("t_out", "Outlet temperature", "T_out"),
)
_DETAILS: tuple[Input, ...] = tuple(
    each for each in shared.FLUID_DETAILS if isinstance(each, Number) and each.name != "pr"
)
# These hold for a whole table.
RULES = (
    Choice("wall", "Uniform at the wall", {"flux": "Heat flux", "temperature": "Temperature"}),
    Choice("direction", "The fluid is", {"heating": "Heated", "cooling": "Cooled"}),
    Choice("heat", "Heat taken from", {"fluid": "The fluid's temperatures", "power": "The heater's power"}),
)
INSTRUMENTS = (
    _uncertainty("temperature", "Temperature", 100, units.TEMPERATURE_DIFFERENCE),
    _uncertainty("flow", "Flow", 0.5, units.FRACTION),
    _uncertainty("diameter", "Diameter", 0.1, units.LENGTH),
    _uncertainty("length", "Length", 1, units.LENGTH),
    _uncertainty("power", "Power", 0.5, units.FRACTION),
    _uncertainty("voltage", "Voltage", 0.5, units.FRACTION),
    _uncertainty("current", "Current", 0.5, units.FRACTION),
)
_READINGS: tuple[Input, ...] = (
    shared.dimensionless("re", "Reynolds number", None),
    shared.dimensionless("pr", "Prandtl number", None),
    Number("nu", "Nusselt number", "Nu", None, 1e-3, 1e9),
    Number("pe", "Péclet number", "Pe", None, 1e-3, 1e10),
    *_STREAM,
    _temperature("t_wall", "Wall temperature", "T_w"),
    _temperature("temperature", "Bulk temperature", "T_b"),
    shared.VELOCITY,
    shared.DIAMETER,
    replace(shared.LENGTH, label="Heated length"),
    Number("power", "Heater power", "P", None, -1e10, 1e10, units.HEAT_RATE),
    Number("heat_flux", "Heat flux", "q_w", None, -1e9, 1e9, units.HEAT_FLUX),
    Number("heat_rate", "Heat into the fluid", "Q", None, -1e10, 1e10, units.HEAT_RATE),
    Number("alpha", "Heat-transfer coefficient", "α", None, 1e-3, 1e8, units.COEFFICIENT),
    *_DETAILS,
    *(replace(e, name=f"outer_{e.name}", label=f"Annulus {e.label.lower()}") for e in (*_STREAM, *_DETAILS)),
    Choice("arrangement", "Arrangement", {"counter": "Counterflow", "parallel": "Parallel flow"}, alias=_arrangement),
    Number("u_nu", "Nusselt number uncertainty", "±", None, 0, 1e9),
    Number("u_nu_share", "Relative uncertainty of Nu", "±", None, 0, 10, units.FRACTION, usual="%"),
)
INPUTS: tuple[Input, ...] = (*map(_optional, _READINGS), *RULES, *INSTRUMENTS)


@dataclass
class Plan:
    """The inputs that a table's reduction uses, and those that it lacks."""

    has: Collection[str]
    kind: Kind = "groups"
    used: list[str] = field(default_factory=list)
    missing: list[str] = field(default_factory=list)

    @property
    def instruments(self) -> list[str]:
        """The uncertainties that bear on the readings."""
        return [] if self.kind == "groups" else instruments_of(self.used)

    def take(self, *names: str) -> str:
        """The first of `names` that the table has, or nothing."""
        found = next((name for name in names if name in self.has), "")
        if found and found not in self.used:
            self.used.append(found)
        return found

    def need(self, *names: str) -> str:
        if not (found := self.take(*names)) and names[0] not in self.missing:
            self.missing.append(names[0])
        return found


def has_gas(keys: Iterable[str | None]) -> bool:
    """A gas's density follows its pressure, while a liquid's hardly does."""
    return any(FLUIDS[key].gas for key in keys if key in FLUIDS)


def plan_for(has: Collection[str], fluids: dict[str, set[str]], looks_raw: bool = False) -> Plan:
    """Numbers that are given outright are used before readings. `fluids` are those named, for each side's prefix."""
    plan, names = Plan(has), set(has)
    raw = {"t_wall", "t_in", "t_out", "power", "voltage", "flow", "volume_flow"}
    if "nu" in names and names & {"re", "pe"}:
        _groups(plan, fluids)
    elif names & {"outer_t_in", "outer_t_out"}:
        _double_pipe(plan, fluids)
    elif "t_wall" in names and names & {"t_out", "power", "voltage", "heat_flux", "heat_rate"}:
        _tube(plan, fluids)
    elif names & {"nu", "alpha"}:
        _coefficient(plan, fluids)
    elif names & {"outer_flow", "outer_volume_flow"}:
        _double_pipe(plan, fluids)
    elif (looks_raw or names & raw) and not names & {"re", "pe"}:
        _tube(plan, fluids)
    else:
        plan.need("re", "pe")
        plan.take("pr")
        plan.need("nu")
    return plan


def _groups(plan: Plan, fluids: dict[str, set[str]]) -> None:
    plan.take("nu")
    plan.take(*BARS)
    plan.take("re", "pe")
    if plan.take("pr") or ("re" in plan.used and plan.take("pe")):
        return
    if "fluid" in plan.has and ("temperature" in plan.has or {"t_in", "t_out"} <= set(plan.has)):  # they give Pr
        _fluid(plan, fluids)
        _bulk(plan)


def _coefficient(plan: Plan, fluids: dict[str, set[str]]) -> None:
    if plan.take("nu", "alpha") == "nu" and not {"flow", "volume_flow", "velocity"} & set(plan.has):
        plan.take("pr")
        plan.need("re")
        return
    plan.kind = "coefficient"
    plan.need("flow", "volume_flow", "velocity", "re")
    plan.need("diameter")
    if _fluid(plan, fluids):
        _bulk(plan)


def _tube(plan: Plan, fluids: dict[str, set[str]]) -> None:
    plan.kind = "tube"
    _fluid(plan, fluids)
    plan.need("flow", "volume_flow", "velocity", "re")
    plan.need("diameter")
    plan.need("t_wall")
    has_ends = {"t_in", "t_out"} <= set(plan.has)
    supply = plan.take("power") or ("current" in plan.has and plan.take("voltage") and plan.take("current"))
    supply = supply or plan.take("heat_flux") or (not has_ends and plan.take("heat_rate"))
    if not supply and not has_ends and {"voltage", "current"} & set(plan.has):
        supply = plan.need("voltage") + plan.need("current")
    if has_ends or not supply:
        plan.need("t_in")
        plan.need("t_out")
    else:
        plan.need("t_in", "temperature")
    if supply != "heat_flux" or "t_in" in plan.used:
        plan.need("length")


def _double_pipe(plan: Plan, fluids: dict[str, set[str]]) -> None:
    plan.kind = "double pipe"
    for side in ("", "outer_"):
        _fluid(plan, fluids, side)
        plan.need(f"{side}flow", f"{side}volume_flow", *([] if side else ["velocity"]))
        plan.need(f"{side}t_in")
        plan.need(f"{side}t_out")
    plan.need("diameter")
    plan.need("length")
    plan.take("arrangement")
    plan.take("hot_side")


def _bulk(plan: Plan) -> None:
    if {"t_in", "t_out"} <= set(plan.has):
        plan.used += ["t_in", "t_out"]
    else:
        plan.need("temperature")


def _fluid(plan: Plan, fluids: dict[str, set[str]], side: str = "") -> bool:
    """Whether the properties depend on the temperature. With no fluid named, typed properties stand for one."""
    named = fluids.get(side, set()) if plan.take(f"{side}fluid") else set()
    is_typed = not named and {f"{side}{name}" for name in ("cp", "k")} <= set(plan.has)
    if "custom" in named or is_typed:
        for names in (["rho"], ["cp"], ["k"], ["mu", "kinematic_viscosity"]):
            plan.need(*(side + name for name in names))
    elif not (side and "fluid" in plan.has):  # the annulus may hold the same fluid, which is then told
        plan.need(f"{side}fluid")
    known = [FLUIDS[key] for key in named if key in FLUIDS]
    if any(fluid.pressures for fluid in known):
        plan.take(f"{side}pressure")
    if any(fluid.fractions for fluid in known):
        plan.take(f"{side}fraction")
    return not is_typed and named != {"custom"}
