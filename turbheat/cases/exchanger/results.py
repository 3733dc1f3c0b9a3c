"""The results of the `exchanger` view, for one case or for an array of them."""

from dataclasses import replace

import numpy as np

from turbheat.base import units
from turbheat.exchanger import ExchangerSolution
from turbheat.inputs.declared import Values
from turbheat.report.results import Result
from turbheat.report.solved import taken_from

_USUAL_ALLOWANCE = 70e3  # Pa, or 10 psi: from here a liquid's pressure drop is a headline
_GAS_ALLOWANCE = 0.05  # of its pressure


def exchanger_results(solution: ExchangerSolution, values: Values) -> list[Result]:
    result = taken_from(solution)

    def of_stream(side: str, where: str) -> list[Result]:
        return [
            result(f"{side}alpha", "α_o" if side else "α", f"Coefficient {where}", units.COEFFICIENT),
            result(f"{side}pressure_drop", "Δp_o" if side else "Δp_i", f"Pressure drop {where}", units.PRESSURE),
            result(f"{side}re", "Re", f"Reynolds number {where}"),
            result(f"{side}pr", "Pr", f"Prandtl number {where}"),
            result(f"{side}flow", "ṁ_o" if side else "ṁ", f"Mass flow {where}", units.MASS_FLOW),
        ]

    results = [
        result("length", "L", "Length", units.LENGTH),
        result("t_out", "T_out", "Outlet inside", units.TEMPERATURE),
        result("outer_t_out", "T_out", "Outlet outside", units.TEMPERATURE),
        result("heat_rate", "Q", "Heat into the inner fluid", units.HEAT_RATE),
        result("u_overall", "U", "Overall coefficient", units.COEFFICIENT),
        result("effectiveness", "ε", "Effectiveness"),
        result("ntu", "NTU", "Number of transfer units"),
        result("lmtd", "ΔT_lm", "Log-mean difference", units.TEMPERATURE_DIFFERENCE),
        result("capacity_ratio", "r", "Smaller capacity rate over the larger"),
        result("area", "A", "Inner area", units.AREA),
        *of_stream("", "inside"),
        *of_stream("outer_", "outside"),
    ]
    headlines = _headlines(solution, values)
    companions = {"effectiveness", "ntu", "lmtd", "pressure_drop", "outer_pressure_drop"}
    companions |= {"u_overall"} if values["u_overall"] is None else {"area"}
    by_name = {each.name: each for each in results}
    return [
        *(replace(by_name.pop(name), place="headline") for name in headlines),
        *(replace(each, place="companion") if name in companions else each for name, each in by_name.items()),
    ]


def _headlines(solution: ExchangerSolution, values: Values) -> list[str]:
    """What was found, the heat rate, and then the larger pressure drop if it matters, or else U."""
    found = [name for name in ("length", "t_out", "outer_t_out") if name not in values]
    found += [f"{side}flow" for side in ("", "outer_") if f"{side}given" not in values]
    shares = {}
    for side in (solution.balance.inner, solution.balance.outer):
        name, pressure = f"{side.stream.prefix}pressure_drop", side.stream.passage.medium.gas_pressure
        allowance = _USUAL_ALLOWANCE if pressure is None else _GAS_ALLOWANCE * np.min(pressure)
        shares[name] = np.max(np.nan_to_num(getattr(solution, name))) / allowance
    worst = max(shares, key=shares.__getitem__)
    if shares[worst] > 1:
        return [*found, "heat_rate", worst]
    return [*found, "heat_rate", *(["u_overall"] if values["u_overall"] is None else [])]
