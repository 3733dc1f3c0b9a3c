"""A run's numbers by name, and the steps that every rig shares: its flow and its properties."""

import math

from turbheat import lab
from turbheat.base import units
from turbheat.files.rig.measurements import Measurements
from turbheat.files.rig.meters import column_of
from turbheat.report.steps.working import Working

_DEGREES, _KELVINS, _HEAT = units.TEMPERATURE, units.TEMPERATURE_DIFFERENCE, units.HEAT_RATE
QUANTITIES = {
    **dict.fromkeys(
        ("t_in", "t_out", "t_wall", "t_bulk", "t_film", "temperature", "outer_t_in", "outer_t_out"), _DEGREES
    ),
    **dict.fromkeys(("difference", "at_inlet", "at_outlet"), _KELVINS),
    **dict.fromkeys(("power", "heat_rate", "heat_fluid", "heat_outer"), _HEAT),
    **dict.fromkeys(("flow", "outer_flow"), units.MASS_FLOW),
    **dict.fromkeys(("diameter", "length", "x", "orifice_diameter", "meter_bore"), units.LENGTH),
    **dict.fromkeys(("cp", "outer_cp"), units.SPECIFIC_HEAT),
    **dict.fromkeys(("alpha", "u_overall"), units.COEFFICIENT),
    **dict.fromkeys(("heat_flux", "radiated_flux"), units.HEAT_FLUX),
    "k": units.CONDUCTIVITY,
    "mu": units.VISCOSITY,
    **dict.fromkeys(("rho", "meter_rho"), units.DENSITY),
    "area": units.AREA,
    "ua": units.CAPACITY_RATE,
    "velocity": units.VELOCITY,
}


class Run(Working):
    """A run's readings and results, by name."""

    def __init__(self, data: Measurements, index: int, system: str) -> None:
        super().__init__(system)
        self.given_names = data.runs.given.keys()
        self.numbers = {name: float(each[index]) for name, each in {**data.runs.values, **data.runs.given}.items()}
        self.data, self.index = data, index
        self.uncertainty = {name: float(each[index]) for name, each in data.runs.uncertainty.items()}

    def __getitem__(self, name: str) -> str:
        return self.put(self.numbers[name], QUANTITIES.get(name, units.NUMBER))

    def find(self, title: str, name: str, equation: str, remark: str = "") -> None:
        """In the equation, {name} stands for that number."""
        quantity = QUANTITIES.get(name, units.NUMBER)
        self.step(title, equation.format_map(self), self.numbers[name], quantity, remark)


def stream_steps(run: Run) -> None:
    if "t_in" in run.given_names:
        iterated = "" if "t_out" in run.given_names else "iterated with the outlet"
        run.find("Bulk temperature", "t_bulk", "T_b = (T_in + T_out)/2 = ({t_in} + {t_out})/2", iterated)
    properties_step(run)
    flow_steps(run, "", "Mass flow", "ṁ")


def properties_step(run: Run) -> None:
    symbols = {"rho": "ρ", "cp": "c_p", "k": "λ", "mu": "μ"}
    run.say("Properties", ", ".join(f"{s} = {run.given(run.numbers[e], QUANTITIES[e])}" for e, s in symbols.items()))


def flow_steps(run: Run, side: str, title: str, symbol: str) -> None:
    flow, hours = run.numbers[f"{side}flow"], " × 3600" if run.is_us else ""
    where = "with ρ at the inlet" if "t_in" in run.given_names else ""
    if not side and "meter_dp" in run.given_names:
        _metered_flow(run)
    elif f"{side}volume_flow" in run.given_names:
        volume = run.numbers[f"{side}volume_flow"]
        typed = run.put(volume / units.VOLUME_FLOW.units["ft³/s" if run.is_us else "m³/s"])
        equation = f"{symbol} = ρ V̇ = {run.put(flow / volume, units.DENSITY)} × {typed}{hours}"
        run.find(title, f"{side}flow", equation, where)
    elif not side and "velocity" in run.given_names:
        rho = flow / (run.numbers["velocity"] * math.pi * run.numbers["diameter"] ** 2 / 4)
        equation = f"ṁ = ρ ū π d²/4 = {run.put(rho, units.DENSITY)} × {{velocity}}{hours} × π × {{diameter}}²/4"
        run.find(title, "flow", equation, where)
    elif not side and "re" in run.given_names:
        mu = run.put(4 * flow / (math.pi * run.numbers["diameter"] * run.numbers["re"]), units.VISCOSITY)
        run.find(title, "flow", f"ṁ = Re π d μ/4 = {{re}} × π × {{diameter}} × {mu}/4")
        run.numbers["re"] = float(run.data.runs.values["re"][run.index])  # a station's own


def _metered_flow(run: Run) -> None:
    """A coherent pressure in US units is in lb/(ft·s²), so the root needs no further factor but the hour."""
    numbers, given = run.numbers, run.data.runs.given
    if column := column_of(run.data.columns, given, given["meter_rho"]):
        gauge, above = (run.put(column[name][run.index], units.DENSITY) for name in ("rho_gauge", "rho_above"))
        height = run.put(column["height"][run.index], units.LENGTH)
        sum_ = f"|{gauge} − {above}| × {height}/144" if run.is_us else f"|{gauge} − {above}| × 9.80665 × {height}"
        run.step("Manometer", f"Δp = |ρ_m − ρ| g z = {sum_}", numbers["meter_dp"], units.PRESSURE)
    symbols = factor = ""
    if "meter_bore" in given:
        meter = {name: numbers[name] for name in ("orifice_diameter", "discharge_coefficient")}
        plain = lab.meter_flow(orifice_dp=numbers["meter_dp"], rho=numbers["meter_rho"], **meter)  # type: ignore[arg-type]
        approach = (1 - (numbers["orifice_diameter"] / numbers["meter_bore"]) ** 4) ** -0.5
        run.step(
            "Approach factor", "E = 1/√(1 − β⁴) = 1/√(1 − ({orifice_diameter}/{meter_bore})⁴)".format_map(run), approach
        )
        symbols, factor = " E ε", f" × {run.put(approach)} × {run.put(numbers['flow'] / plain / approach)}"
    dp = run.put(numbers["meter_dp"], units.PRESSURE) + " × 144 × 32.174" * run.is_us
    equation = (
        f"ṁ = C_d{symbols} (π d_o²/4) √(2 ρ Δp) = {{discharge_coefficient}}{factor} × π × {{orifice_diameter}}²/4"
    )
    remark = "from the means of the samples" if run.data.plan.is_log else "with ρ at the inlet"
    run.find("Mass flow", "flow", f"{equation} × √(2 × {{meter_rho}} × {dp}){' × 3600' * run.is_us}", remark)
