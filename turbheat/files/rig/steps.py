"""One run of a table, worked in full from its readings."""

import math

from turbheat.base import units
from turbheat.files.rig.measurements import Measurements
from turbheat.report.steps.working import Step, Working

_DEGREES, _KELVINS, _HEAT = units.TEMPERATURE, units.TEMPERATURE_DIFFERENCE, units.HEAT_RATE
_QUANTITIES = {
    **dict.fromkeys(("t_in", "t_out", "t_wall", "t_bulk", "outer_t_in", "outer_t_out"), _DEGREES),
    **dict.fromkeys(("difference", "at_inlet", "at_outlet"), _KELVINS),
    **dict.fromkeys(("power", "heat_rate", "heat_fluid", "heat_outer"), _HEAT),
    **dict.fromkeys(("flow", "outer_flow"), units.MASS_FLOW),
    **dict.fromkeys(("diameter", "length"), units.LENGTH),
    **dict.fromkeys(("cp", "outer_cp"), units.SPECIFIC_HEAT),
    **dict.fromkeys(("alpha", "u_overall"), units.COEFFICIENT),
    **dict.fromkeys(("heat_flux", "flux"), units.HEAT_FLUX),
    "k": units.CONDUCTIVITY,
    "mu": units.VISCOSITY,
    "rho": units.DENSITY,
    "velocity": units.VELOCITY,
}


class _Run(Working):
    """A run's readings and results, by name."""

    def __init__(self, data: Measurements, index: int, system: str) -> None:
        super().__init__(system)
        self.given_names = data.runs.given.keys()
        self.numbers = {name: float(each[index]) for name, each in {**data.runs.values, **data.runs.given}.items()}
        self.spreads = {name: float(each[index]) for name, each in data.runs.spreads.items()}

    def __getitem__(self, name: str) -> str:
        return self.put(self.numbers[name], _QUANTITIES.get(name, units.NUMBER))

    def find(self, title: str, name: str, equation: str, remark: str = "") -> None:
        """In the equation, {name} stands for that number."""
        quantity = _QUANTITIES.get(name, units.NUMBER)
        self.step(title, equation.format_map(self), self.numbers[name], quantity, remark)


def worked_run(data: Measurements, index: int, system: str = "si") -> list[Step]:
    if data.plan.kind == "groups":
        return []
    run = _Run(data, index, system)
    _stream(run)
    if data.plan.kind == "tube":
        _heat(run, data.runs.rules["heat"])
        _coefficient(run, data)
    elif data.plan.kind == "double pipe":
        _double_pipe(run, data, str(data.runs.labels.get("arrangement", ["counter"] * (index + 1))[index]))
    if "re" not in run.given_names:
        run.find("Reynolds number", "re", "Re = 4 ṁ/(π d μ) = 4 × {flow}/(π × {diameter} × {mu})")
    run.find("Prandtl number", "pr", "Pr = μ c_p/λ = {mu} × {cp}/{k}")
    if math.isfinite(run.numbers["nu"]) and "nu" not in run.given_names:
        run.find("Nusselt number", "nu", "Nu = α d/λ = {alpha} × {diameter}/{k}")
        if run.spreads.get("nu", 0) > 0:
            share = f"which is {100 * run.spreads['nu'] / run.numbers['nu']:.1f} % of Nu"
            run.step(
                "Uncertainty",
                "u(Nu) = √(Σ (∂Nu/∂x × u(x))²)",
                run.spreads["nu"],
                remark=f"over the readings x, {share}",
            )
    return run.steps


def _stream(run: _Run) -> None:
    if "t_in" in run.given_names:
        iterated = "" if "t_out" in run.given_names else "iterated with the outlet"
        run.find("Bulk temperature", "t_bulk", "T_b = (T_in + T_out)/2 = ({t_in} + {t_out})/2", iterated)
    symbols = {"rho": "ρ", "cp": "c_p", "k": "λ", "mu": "μ"}
    run.say("Properties", ", ".join(f"{s} = {run.given(run.numbers[e], _QUANTITIES[e])}" for e, s in symbols.items()))
    _mass_flow(run, "", "Mass flow", "ṁ")


def _mass_flow(run: _Run, side: str, title: str, symbol: str) -> None:
    flow, hours = run.numbers[f"{side}flow"], " × 3600" if run.is_us else ""
    where = "with ρ at the inlet" if "t_in" in run.given_names else ""
    if f"{side}volume_flow" in run.given_names:
        volume = run.numbers[f"{side}volume_flow"]
        typed = run.put(volume / units.VOLUME_FLOW.units["ft³/s" if run.is_us else "m³/s"])
        equation = f"{symbol} = ρ V̇ = {run.put(flow / volume, units.DENSITY)} × {typed}{hours}"
        run.find(title, f"{side}flow", equation, where)
    elif not side and "velocity" in run.given_names:
        rho = flow / (run.numbers["velocity"] * math.pi * run.numbers["diameter"] ** 2 / 4)
        equation = f"ṁ = ρ ū π d²/4 = {run.put(rho, units.DENSITY)} × {{velocity}}{hours} × π × {{diameter}}²/4"
        run.find(title, "flow", equation, where)
    elif not side and "re" in run.given_names:
        run.find(title, "flow", "ṁ = Re π d μ/4 = {re} × π × {diameter} × {mu}/4")


def _heat(run: _Run, source: str) -> None:
    given, supplied = run.given_names, "power" if "power" in run.numbers else "heat_rate"
    if "voltage" in given:
        run.find("Heater power", supplied, "P = V I = {voltage} × {current}" + " × 3.4121" * run.is_us)
    elif "heat_flux" in given and "length" in given:
        run.find("Heater power", supplied, "P = q_w π d L = {heat_flux} × π × {diameter} × {length}")
    if "t_out" in given:
        name = "heat_fluid" if "heat_fluid" in run.numbers else "heat_rate"
        run.find("Heat into the fluid", name, "Q = ṁ c_p (T_out − T_in) = {flow} × {cp} × ({t_out} − {t_in})")
        if "imbalance" in run.numbers:
            remark = "and P is taken for Q below" if source == "power" else "the share of the power that is lost"
            run.find("Imbalance", "imbalance", "1 − Q/P = 1 − {heat_fluid}/{power}", remark)
    elif "t_in" in given:
        equation = "T_out = T_in + Q/(ṁ c_p) = {t_in} + {heat_rate}/({flow} × {cp})"
        run.find("Outlet", "t_out", equation, "as all the power is taken to enter the fluid")


def _coefficient(run: _Run, data: Measurements) -> None:
    if (count := len(data.columns.positions.get("t_wall", ()))) > 1:
        run.find("Wall temperature", "t_wall", "T_w", f"the mean of {count} thermocouples")
    if data.runs.rules["wall"] == "temperature" and "t_in" in run.given_names:
        equation = "ΔT = (T_out − T_in)/ln[(T_w − T_in)/(T_w − T_out)] = ({t_out} − {t_in})/"
        run.find("Log-mean difference", "difference", equation + "ln[({t_wall} − {t_in})/({t_wall} − {t_out})]")
    else:
        run.find("Mean difference", "difference", "ΔT = T_w − T_b = {t_wall} − {t_bulk}")
    if "length" in run.given_names:
        run.find("Coefficient", "alpha", "α = Q/(π d L ΔT) = {heat_rate}/(π × {diameter} × {length} × {difference})")
    else:
        run.find("Coefficient", "alpha", "α = q_w/ΔT = {flux}/{difference}")


def _double_pipe(run: _Run, data: Measurements, arrangement: str) -> None:
    _mass_flow(run, "outer_", "Flow in the annulus", "ṁ_o")
    run.find("Gained in the tube", "heat_fluid", "Q_i = ṁ c_p (T_out − T_in) = {flow} × {cp} × ({t_out} − {t_in})")
    equation = "Q_o = ṁ_o c_po (T_oin − T_oout) = {outer_flow} × {outer_cp} × ({outer_t_in} − {outer_t_out})"
    run.find("Given up in the annulus", "heat_outer", equation)
    run.find("Mean heat", "heat_rate", "Q = (Q_i + Q_o)/2 = ({heat_fluid} + {heat_outer})/2")
    run.find("Imbalance", "imbalance", "(Q_o − Q_i)/|Q| = ({heat_outer} − {heat_fluid})/|{heat_rate}|")
    ends = ("outer_t_out", "outer_t_in") if arrangement == "counter" else ("outer_t_in", "outer_t_out")
    run.find("At the tube's inlet", "at_inlet", f"ΔT_1 = {{{ends[0]}}} − {{t_in}}")
    run.find("At the tube's outlet", "at_outlet", f"ΔT_2 = {{{ends[1]}}} − {{t_out}}")
    equation = "ΔT = (ΔT_1 − ΔT_2)/ln(ΔT_1/ΔT_2) = ({at_inlet} − {at_outlet})/ln({at_inlet}/{at_outlet})"
    run.find("Log-mean difference", "difference", "ΔT = ΔT_1" if run["at_inlet"] == run["at_outlet"] else equation)
    equation = "U = Q/(π d L ΔT) = {heat_rate}/(π × {diameter} × {length} × {difference})"
    run.find("Overall coefficient", "u_overall", equation)
    if data.runs.wilson and math.isfinite(run.numbers["alpha"]):
        others = run.put(data.runs.wilson.intercept.value, units.RESISTANCE)
        run.find(
            "Coefficient", "alpha", f"α = 1/(1/U − A) = 1/(1/{{u_overall}} − {others})", "with the Wilson plot's A"
        )
