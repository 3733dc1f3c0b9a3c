"""A table whose flow is the reading of an orifice or a Venturi, as a pressure or as a manometer's column."""

from dataclasses import replace

import numpy as np

from turbheat import lab
from turbheat.base.arguments import Array
from turbheat.base.messages import Message
from turbheat.base.units import METER_PRESSURE, kelvin
from turbheat.convection.medium import Medium
from turbheat.files.match.columns import Columns
from turbheat.files.match.header_units import unit_of
from turbheat.files.read.grids import unit_after_number
from turbheat.files.rig.entries import Entries, fluid_arguments, setting
from turbheat.files.rig.plan import Fluids, Plan
from turbheat.files.rig.readings import has_gas
from turbheat.inputs.declared import Values
from turbheat.lab.meters import meter_faults

LIQUIDS = {"water": 998.2, "mercury": 13546.0}  # kg/m³, at 20 °C
_WATERY = 910  # kg/m³; above the oils, and below water at 150 °C
_MERCURY_UNITS = ("mmHg", "cmHg", "inHg")


def ask_about_mercury(columns: Columns, plan: Plan, fluids: Fluids) -> None:
    """A column of mercury under water stands for 7 % less than the unit of its name does."""
    is_unsaid = "orifice_dp" in plan.used and "manometer_liquid" not in plan.used
    if is_unsaid and _is_in_mercury(columns) and not has_gas(fluids.get("", ())):
        text = "Is {title} the height of a column of mercury under the flowing liquid, or a pressure in that unit?"
        title = columns.title(columns.positions["orifice_dp"][0])
        raise columns.asking(Message(text, title=title), ["manometer_liquid"], {})
    if "manometer" in plan.used and setting(columns, "manometer_liquid") == "none":
        raise columns.asking("A manometer's reading is a height, so it needs a liquid.", ["manometer_liquid"], {})


def metered(columns: Columns, entries: Entries) -> Entries:
    """With the `flow`, and with the `meter_rho` and the `meter_dp` that it is found from."""
    found = {name: np.full(len(entries.rows), np.nan) for name in ("flow", "meter_rho", "meter_dp")}
    faults = dict(entries.faults)
    for which, labels in entries.alike():
        given = entries.taken(which).given
        medium = Medium.of(*fluid_arguments(labels, given).values())
        upstream = kelvin(given.get("t_in", given.get("temperature", np.zeros(len(which)))))
        fluid = medium.near(upstream)
        rho = np.broadcast_to(fluid.rho, which.shape)
        meter: Values = {
            name: given[name] for name in ("orifice_diameter", "discharge_coefficient", "meter_bore") if name in given
        }
        meter |= {"rho": rho, "orifice_dp": _pressure_difference(columns, given, rho)}
        is_good = np.ones(len(which), bool)
        if "meter_bore" in given:
            if (pressure := medium.gas_pressure) is not None:
                kappa = lab.isentropic_exponent(
                    cp=fluid.cp, pressure=pressure, rho=rho, temperature=np.maximum(upstream, 1)
                )
                meter |= {
                    "upstream_pressure": np.broadcast_to(pressure, which.shape),
                    "kappa": np.clip(kappa, 1.05, 1.7),
                }
            ratio = 1 - meter["orifice_dp"] / meter.get("upstream_pressure", np.inf)
            for fault in meter_faults(given["orifice_diameter"] / given["meter_bore"], ratio):
                for at, text in fault.messages(which.shape):
                    faults.setdefault(int(entries.rows[which[at]]), text)
                    is_good[at] = False
        arguments = {name: each[is_good] for name, each in meter.items()}
        found["flow"][which[is_good]] = lab.meter_flow(**arguments, meter=setting(columns, "meter") or "orifice")  # type: ignore[arg-type]
        found["meter_rho"][which], found["meter_dp"][which] = rho, meter["orifice_dp"]
    for row in entries.rows[found["flow"] == 0].tolist():
        faults[row] = "The manometer's liquid is as dense as the fluid, so it shows no flow."
    return replace(entries, given=entries.given | found, faults=faults).taken(found["flow"] > 0)


def column_of(columns: Columns, given: dict[str, Array], rho: Array) -> dict[str, Array] | None:
    """The arguments of `lab.manometer_dp`, if the reading is a height."""
    liquid = setting(columns, "manometer_liquid")
    if "manometer" in given:
        height = given["manometer"]
    elif liquid == "mercury" and _is_in_mercury(columns):
        height = given["orifice_dp"] / METER_PRESSURE.units["mmHg"] / 1000
    else:
        return None
    gauge = given["manometer_density"] if "manometer_density" in given else np.full_like(rho, LIQUIDS[liquid])
    # Water stands under a gas or an oil, but not under a liquid like itself: then its two columns have air above them.
    is_open = (rho > _WATERY) & (liquid == "water")
    return {"height": height, "rho_gauge": gauge, "rho_above": np.where(is_open, 0, rho)}


def _pressure_difference(columns: Columns, given: dict[str, Array], rho: Array) -> Array:
    column = column_of(columns, given, rho)
    return np.asarray(lab.manometer_dp(**column)) if column else given["orifice_dp"]


def _is_in_mercury(columns: Columns) -> bool:
    units = (
        columns.meaning(at).unit or unit_after_number(columns.cells(at)[0])
        for at in columns.positions.get("orifice_dp", ())
    )
    return any(unit_of(METER_PRESSURE, unit) in _MERCURY_UNITS for unit in units)
