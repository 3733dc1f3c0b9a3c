"""One run of a table, worked in full from its readings."""

import math

from turbheat.base import units
from turbheat.files.rig.measurements import Measurements
from turbheat.files.rig.steps.run import Run, flow_steps, properties_step, stream_steps
from turbheat.report.steps.working import Step


def worked_run(data: Measurements, index: int, system: str = "si") -> list[Step]:
    if data.plan.kind == "groups":
        return []
    run = Run(data, index, system)
    if data.plan.kind == "cylinder":
        _cylinder(run)
    elif data.plan.kind == "stations":
        _station(run)
    else:
        stream_steps(run)
    if data.plan.kind == "tube":
        _heat(run, data.runs.rules["heat"])
        _coefficient(run, data)
    elif data.plan.kind == "exchanger":
        _exchanger(run, data, str(data.runs.labels.get("arrangement", ["counter"] * (index + 1))[index]))
    if data.plan.kind == "cylinder":
        hours = " × 3600" * run.is_us
        run.find("Reynolds number", "re", f"Re = ρ u d/μ = {{rho}} × {{velocity}}{hours} × {{diameter}}/{{mu}}")
    elif data.has_re and ("re" not in run.given_names or data.plan.kind == "stations"):
        run.find("Reynolds number", "re", "Re = 4 ṁ/(π d μ) = 4 × {flow}/(π × {diameter} × {mu})")
    run.find("Prandtl number", "pr", "Pr = μ c_p/λ = {mu} × {cp}/{k}")
    if math.isfinite(run.numbers["nu"]) and "nu" not in run.given_names:
        run.find("Nusselt number", "nu", "Nu = α d/λ = {alpha} × {diameter}/{k}")
        if run.uncertainty.get("nu", 0) > 0:
            share = f"which is {100 * run.uncertainty['nu'] / run.numbers['nu']:.1f} % of Nu"
            run.step(
                "Uncertainty",
                "u(Nu) = √(Σ (∂Nu/∂x × u(x))²)",
                run.uncertainty["nu"],
                remark=f"over the readings x, {share}",
            )
    return run.steps


def _electric_power(run: Run, name: str) -> None:
    to_btu_per_hour = " × 3.4121" * run.is_us
    run.find("Heater power", name, "P = V I = {voltage} × {current}" + to_btu_per_hour)


def _heat(run: Run, source: str) -> None:
    given, supplied = run.given_names, "power" if "power" in run.numbers else "heat_rate"
    if "voltage" in given:
        _electric_power(run, supplied)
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


def _coefficient(run: Run, data: Measurements) -> None:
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
        run.find("Coefficient", "alpha", "α = q_w/ΔT = {heat_flux}/{difference}")


def _station(run: Run) -> None:
    given, numbers = run.given_names, run.numbers
    flow_steps(run, "", "Mass flow", "ṁ")
    if "voltage" in given:
        supplied = "power" if "power" in numbers else "heat_rate"
        _electric_power(run, supplied)
    if "t_out" in given:
        gained = "heat_fluid" if "heat_fluid" in numbers else "heat_rate"
        cp = run.put(
            numbers[gained] / (numbers["flow"] * (numbers["t_out"] - numbers["t_in"]) or math.nan), units.SPECIFIC_HEAT
        )
        run.find("Heat into the fluid", gained, f"Q = ṁ c_p (T_out − T_in) = {{flow}} × {cp} × ({{t_out}} − {{t_in}})")
    if "heat_rate" in numbers:
        numbers["heat_flux"] = float(
            run.data.runs.values["heat_flux"][run.index]
        )  # not the heater's, if both are known
        run.find("Heat flux", "heat_flux", "q_w = Q/(π d L) = {heat_rate}/(π × {diameter} × {length})")
    if "t_in" in given and numbers["x"]:
        gain = numbers["heat_flux"] * math.pi * numbers["diameter"] * numbers["x"]
        cp = run.put(gain / (numbers["flow"] * (numbers["t_bulk"] - numbers["t_in"])), units.SPECIFIC_HEAT)
        equation = (
            f"T_b = T_in + q_w π d x/(ṁ c_p) = {{t_in}} + {{heat_flux}} × π × {{diameter}} × {{x}}/({{flow}} × {cp})"
        )
        run.find("Bulk temperature", "t_bulk", equation, f"{run.given(numbers['x'], units.LENGTH)} from the start")
    properties_step(run)
    run.find("Local coefficient", "alpha", "α = q_w/(T_w − T_b) = {heat_flux}/({t_wall} − {t_bulk})")


def _cylinder(run: Run) -> None:
    numbers, given = run.numbers, run.given_names
    numbers["temperature"] = numbers["t_wall"] - numbers["difference"]
    run.find("Film temperature", "t_film", "T_f = (T_w + T)/2 = ({t_wall} + {temperature})/2")
    properties_step(run)
    if "voltage" in given:
        numbers["power"] = numbers["voltage"] * numbers["current"]
        _electric_power(run, "power")
    if "heat_flux" not in given:
        numbers.setdefault("power", numbers.get("heat_rate", math.nan))
        numbers["heat_flux"] += numbers.get("radiated_flux", 0)
        run.find("Heat flux", "heat_flux", "q_w = P/(π d L) = {power}/(π × {diameter} × {length})")
    if "radiated_flux" in numbers:
        run.find("Radiated", "radiated_flux", "q_r = ε σ (T_w⁴ − T⁴)", "with absolute temperatures")
        run.find(
            "Coefficient",
            "alpha",
            "α = (q_w − q_r)/(T_w − T) = ({heat_flux} − {radiated_flux})/({t_wall} − {temperature})",
        )
    else:
        run.find("Coefficient", "alpha", "α = q_w/(T_w − T) = {heat_flux}/({t_wall} − {temperature})")


def _exchanger(run: Run, data: Measurements, arrangement: str) -> None:
    flow_steps(run, "outer_", "Flow in the annulus", "ṁ_o")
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
    if "area" in run.given_names:
        run.find("Overall coefficient", "u_overall", "U = Q/(A ΔT) = {heat_rate}/({area} × {difference})")
    elif "length" in run.given_names:
        equation = "U = Q/(π d L ΔT) = {heat_rate}/(π × {diameter} × {length} × {difference})"
        run.find("Overall coefficient", "u_overall", equation)
    else:
        run.find("Conductance", "ua", "UA = Q/ΔT = {heat_rate}/{difference}")
    if data.runs.wilson and math.isfinite(run.numbers["alpha"]):
        others = run.put(data.runs.wilson.intercept.value, units.RESISTANCE)
        run.find(
            "Coefficient", "alpha", f"α = 1/(1/U − A) = 1/(1/{{u_overall}} − {others})", "with the Wilson plot's A"
        )
