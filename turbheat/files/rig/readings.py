"""What a laboratory's table may hold."""

from collections.abc import Iterable
from dataclasses import replace

from turbheat.base import units
from turbheat.base.text import plain
from turbheat.files.match.positions import Positions
from turbheat.fluids import FLUIDS
from turbheat.inputs import shared
from turbheat.inputs.declared import Choice, Input, Number

PER_RUN = ("re", "nu")  # where one of these is missing, a value for every row is no answer
BARS = ("u_nu", "u_nu_share")  # a run may lack them
# A table often gives these once, in its first row.
OF_THE_RIG: tuple[str, ...] = (
    "fluid",
    "outer_fluid",
    "diameter",
    "length",
    "area",
    "arrangement",
    "pressure",
    "fraction",
    "emissivity",
)
OF_THE_RIG += ("orifice_diameter", "discharge_coefficient", "meter_bore", "manometer_density")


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
# So do these, which settle what kind of table it is.
RIG = Choice("rig", "The rig is", {"tube": "A tube, with the flow inside", "crossflow": "A cylinder in a cross-flow"})
_LIQUIDS = {"water": "Water", "mercury": "Mercury", "none": "None: the reading is a pressure"}
_INLETS = {"developed": "The velocity is developed", "uniform": "A smooth nozzle", "sharp": "A sharp edge"}
_INLETS |= {"bend_90": "A 90° bend", "bend_180": "A 180° bend", "elbow": "An elbow"}
SETUP = (
    RIG,
    Choice("rows", "The rows are", {"runs": "Steady runs", "samples": "A logger's samples"}),
    Choice("inlet", "Where the heating starts", _INLETS),
    Choice("meter", "The flow meter is", {"orifice": "An orifice", "venturi": "A Venturi"}),
    Choice("manometer_liquid", "Manometer liquid", _LIQUIDS),
    Positions("positions", "Thermocouple positions", {}),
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
    Number("area", "Heat-transfer area", "A", None, 1e-6, 1e6, units.AREA),
    Number("emissivity", "Emissivity", "ε", None, 0, 1),
    Number("x", "Distance along the tube", "x", None, 0, 1e6, units.LENGTH),
    Number("x_over_d", "Distance in diameters", "x/d", None, 0, 1e9),
    Number("orifice_dp", "Flow meter's pressure difference", "Δp", None, 1e-6, 1e8, units.METER_PRESSURE),
    Number("manometer", "Manometer reading", "z", None, 1e-6, 100, units.LENGTH, usual="mm"),
    Number("manometer_density", "Manometer liquid's density", "ρ_m", None, 0, 2e4, units.DENSITY),
    Number("orifice_diameter", "Orifice diameter", "d_o", None, 1e-5, 100, units.LENGTH, usual="mm"),
    Number("meter_bore", "Bore at the flow meter", "D", None, 1e-5, 100, units.LENGTH, usual="mm"),
    Number("discharge_coefficient", "Discharge coefficient", "C_d", None, 0.01, 2),
    *_DETAILS,
    *(replace(e, name=f"outer_{e.name}", label=f"Annulus {e.label.lower()}") for e in (*_STREAM, *_DETAILS)),
    Choice("arrangement", "Arrangement", {"counter": "Counterflow", "parallel": "Parallel flow"}, alias=_arrangement),
    Number("u_nu", "Nusselt number uncertainty", "±", None, 0, 1e9),
    Number("u_nu_share", "Relative uncertainty of Nu", "±", None, 0, 10, units.FRACTION, usual="%"),
)
INPUTS: tuple[Input, ...] = (*map(_optional, _READINGS), *RULES, *SETUP, *INSTRUMENTS)


def has_gas(keys: Iterable[str | None]) -> bool:
    """A gas's density follows its pressure, while a liquid's hardly does."""
    return any(FLUIDS[key].gas for key in keys if key in FLUIDS)
