"""Which reduction some inputs allow, and which of them it uses or lacks."""

from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Literal

from turbheat.files.rig.instruments import instruments_of
from turbheat.files.rig.readings import BARS
from turbheat.fluids import FLUIDS

Kind = Literal["groups", "coefficient", "tube", "stations", "exchanger", "cylinder"]
Fluids = dict[str, set[str]]  # those that the table names, for each side's prefix
HEATERS = {"power", "voltage", "heat_flux"}
METER = {"orifice_dp", "manometer"}
FLOWS = {"flow", "volume_flow", "velocity"}
PLACES = {"x", "x_over_d", "positions"}


@dataclass
class Plan:
    """The inputs that a table's reduction uses, and those that it lacks."""

    has: Collection[str]
    kind: Kind = "groups"
    used: list[str] = field(default_factory=list)
    missing: list[str] = field(default_factory=list)
    beside: list[str] = field(default_factory=list)  # the table's own results, which are only shown beside ours
    is_local: bool = False  # whether its results are those of stations along a tube
    is_log: bool = False  # whether its rows are a logger's samples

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


def plan_for(has: Collection[str], fluids: Fluids, looks_raw: bool = False, is_crossflow: bool = False) -> Plan:
    """Numbers that are given outright are used before readings."""
    plan, names = Plan(has), set(has)
    raw = {"t_wall", "t_in", "t_out", "power", "voltage", "flow", "volume_flow", *METER}
    if "nu" in names and names & {"re", "pe"}:
        _groups(plan, fluids)
    elif is_crossflow:
        _cylinder(plan, fluids)
    elif names & {"outer_t_in", "outer_t_out"}:
        _exchanger(plan, fluids)
    elif "t_wall" in names and names & {"t_out", "heat_rate", *HEATERS}:
        _tube(plan, fluids)
    elif names & {"nu", "alpha"}:
        _coefficient(plan, fluids)
    elif names & {"outer_flow", "outer_volume_flow"}:
        _exchanger(plan, fluids)
    elif (looks_raw or names & raw) and not names & {"re", "pe"}:
        _tube(plan, fluids)
    else:
        plan.need("re", "pe")
        plan.take("pr")
        plan.need("nu")
    if plan.kind in ("groups", "coefficient") and names & {"x", "x_over_d"} and not is_crossflow:
        _local(plan)
    if is_crossflow and plan.kind == "groups" and "pr" not in plan.used:  # a cylinder has no law in Pe alone
        plan.need("re")
    return plan


def _groups(plan: Plan, fluids: Fluids) -> None:
    plan.take("nu")
    plan.take(*BARS)
    plan.take("re", "pe")
    if plan.take("pr") or ("re" in plan.used and plan.take("pe")):
        return
    if "fluid" in plan.has and ("temperature" in plan.has or {"t_in", "t_out"} <= set(plan.has)):  # they give Pr
        _fluid(plan, fluids)
        _bulk(plan)


def _local(plan: Plan) -> None:
    """The solver's entrance needs x/d, Re and Pr."""
    plan.is_local = True
    if plan.take("x_over_d", "x") == "x":
        plan.need("diameter")
    if plan.kind == "groups" and "fluid" not in plan.used and not {"re", "pe"} <= set(plan.used):
        plan.need("pr")


def _coefficient(plan: Plan, fluids: Fluids) -> None:
    if plan.take("nu", "alpha") == "nu" and not (FLOWS | METER) & set(plan.has):
        plan.take("pr")
        plan.need("re")
        return
    plan.kind = "coefficient"
    _flow(plan, "re")
    plan.need("diameter")
    if _fluid(plan, fluids):
        _bulk(plan)


def _tube(plan: Plan, fluids: Fluids) -> None:
    plan.is_local = bool(plan.take("x", "x_over_d", "positions"))
    plan.kind = "stations" if plan.is_local else "tube"
    _fluid(plan, fluids)
    _flow(plan, "re")
    plan.need("diameter")
    plan.need("t_wall")
    has_ends = {"t_in", "t_out"} <= set(plan.has)
    supply = _supply(plan, has_ends)
    if has_ends or not supply:
        plan.need("t_in")
        plan.need("t_out")
    else:
        plan.need("t_in", "temperature")
    if supply != "heat_flux" or ("t_out" if plan.is_local else "t_in") in plan.used:
        plan.need("length")


def _supply(plan: Plan, is_optional: bool) -> str:
    """The input that gives the heater's power, if any."""
    supply = plan.take("power") or ("current" in plan.has and plan.take("voltage") and plan.take("current"))
    supply = supply or plan.take("heat_flux") or (not is_optional and plan.take("heat_rate"))
    if not supply and not is_optional and {"voltage", "current"} & set(plan.has):
        supply = plan.need("voltage") + plan.need("current")
    return supply or ""


def _cylinder(plan: Plan, fluids: Fluids) -> None:
    plan.kind = "cylinder"
    _fluid(plan, fluids)
    for names in (["velocity"], ["diameter"], ["t_wall"], ["temperature", "t_in"]):
        plan.need(*names)
    if (_supply(plan, False) or plan.need("power")) != "heat_flux":
        plan.need("length")
    plan.take("emissivity")


def _exchanger(plan: Plan, fluids: Fluids) -> None:
    plan.kind = "exchanger"
    for side in ("", "outer_"):
        _fluid(plan, fluids, side)
        if side:
            plan.need("outer_flow", "outer_volume_flow")
        else:
            _flow(plan)
        plan.need(f"{side}t_in")
        plan.need(f"{side}t_out")
    if not plan.take("area") and {"diameter", "length"} & set(plan.has):  # with no size at all, the result is UA
        plan.need("diameter")
        plan.need("length")
    if "velocity" in plan.used or "diameter" in plan.has:
        plan.need("diameter")
    plan.take("arrangement")
    plan.take("hot_side")


def _flow(plan: Plan, *others: str) -> None:
    """A flow that is given outright, or else a meter's reading."""
    if FLOWS & set(plan.has) or not {"orifice_diameter", "discharge_coefficient", *METER} & set(plan.has):
        plan.need("flow", "volume_flow", "velocity", *others)
        return
    if plan.need("orifice_dp", "manometer") == "manometer":
        plan.need("manometer_liquid", "manometer_density")
    else:
        plan.take("manometer_liquid")
    plan.need("orifice_diameter")
    plan.need("discharge_coefficient")
    plan.take("meter_bore")
    plan.take("meter")


def _bulk(plan: Plan) -> None:
    if {"t_in", "t_out"} <= set(plan.has):
        plan.used += ["t_in", "t_out"]
    else:
        plan.need("temperature")


def _fluid(plan: Plan, fluids: Fluids, side: str = "") -> bool:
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
