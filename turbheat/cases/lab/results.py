"""The results of the `lab` view: the fit, the deviation from a law, and one run."""

from contextlib import suppress
from dataclasses import replace

import numpy as np

from turbheat import lab
from turbheat.base import units
from turbheat.base.errors import InputError
from turbheat.base.text import brief
from turbheat.files.rig import summary
from turbheat.files.rig.laws import Deviation
from turbheat.files.rig.measurements import Measurements
from turbheat.report.results import Result

_CONSTANTS = {"C": "factor", "m": "exponent of Re", "n": "exponent of Pr"}
_CONSTANTS |= {"a": "offset", "b": "factor", "c": "exponent of Pe"}


def report(data: Measurements, run: int, law: str) -> list[Result]:
    """`run` is the index of the one that is shown, and `law` the name of the recommended one."""
    found = [*_wilson(data), *_fit(data)]
    if "imbalance" in data.runs.values:
        mean = float(data.runs.values["imbalance"].mean())
        found.append(
            Result("imbalance_mean", "", "Mean imbalance of the heats", mean, units.FRACTION, None, "headline")
        )
    if deviation := _deviation(data, law):
        title = "Deviation of the solver" if data.plan.is_local else "Deviation of the law"
        found.append(Result("deviation", "", title, deviation.mean, units.FRACTION, None, "headline"))
    shown = _run(data, run)
    if sum(each.place == "headline" for each in found) < 2:  # too few runs for a fit
        shown = [replace(e, place="headline") if e.name in ("ua", "u_overall", "alpha", "nu") else e for e in shown]
    return [*found, *shown]


def meaning(data: Measurements, law: str) -> str:
    form = "a + b Peᶜ" if data.is_metal else "C Reᵐ Prⁿ" if data.has_pr else "C Reᵐ"
    constants = _fit(data)
    is_fitted = any(each.place == "headline" for each in constants)
    if n := next((each for each in constants if each.name == "fit_n" and each.place != "headline"), None):
        form += f", with n = {brief(float(n.value), 3)}"
    return f"{f'The fit is Nu = {form}.' * is_fitted} {_comparison(data, law)}".strip()


def _comparison(data: Measurements, law: str) -> str:
    if deviation := _deviation(data, law):
        subject = "The solver" if data.plan.is_local else f"The recommended law, {deviation.method.title},"
        points = "local Nu of these stations" if data.plan.is_local else "Nu of these runs"
        gap = f"lies {brief(100 * abs(deviation.mean), 2)} % {'above' if deviation.mean > 0 else 'below'}"
        return f"{subject} {gap if abs(deviation.mean) >= 1e-3 else 'matches'} the {points}, on average."
    if data.plan.kind != "exchanger":
        return ""
    found = "U" if "u_overall" in data.runs.values else "UA"
    return f"These runs give the exchanger's {found}, but no Nu to compare with a law."


def _deviation(data: Measurements, law: str) -> Deviation | None:
    return data.from_solver or next(
        (each for each in data.deviations(data.conditions) if each.method.name == law), None
    )


def _wilson(data: Measurements) -> list[Result]:
    if not (line := data.runs.wilson):
        return []
    return [
        Result("wilson_a", "A", "Wilson intercept", line.intercept.value, units.RESISTANCE, None, "headline"),
        Result("wilson_b", "B", "Wilson slope, in SI", line.slope.value, place="headline"),
    ]


def _fit(data: Measurements) -> list[Result]:
    constants = {}
    with suppress(InputError):  # too few runs, as the fit's table says
        if data.can_be_fitted and data.is_metal:
            metal = lab.fit_peclet_law(data.pe, data.nu)
            constants = {"peclet_a": ("a", metal.a), "peclet_b": ("b", metal.b), "peclet_c": ("c", metal.c)}
        elif data.can_be_fitted:
            power = data.fitted(data.conditions)
            constants = {"fit_c": ("C", power.c), "fit_m": ("m", power.m)}
            constants |= {"fit_n": ("n", power.n)} if data.has_pr else {}
    found = []
    for name, (symbol, (value, low, _)) in constants.items():
        is_held = np.isnan(low)
        is_minor = (
            data.runs.wilson or data.plan.is_local or (name == "fit_n" and (is_held or "imbalance" in data.runs.values))
        )
        title = f"{'Held' if is_held else 'Fitted'} {_CONSTANTS[symbol]}"
        found.append(Result(name, symbol, title, value, place="detail" if is_minor else "headline"))
    return found


def _run(data: Measurements, at: int) -> list[Result]:
    runs, found = data.runs, []
    label = f"run {data.run_numbers[int(runs.rows[at])]}"
    if "positions" in data.plan.used:
        label += f", x/d = {brief(float(runs.values['x_over_d'][at]), 3)}"
    for name in summary.reduced_names(data):
        symbol, title, quantity = summary.REDUCED[name]
        if np.isfinite(value := float(runs.values[name][at])):
            has_symbol = name != "imbalance" and " " not in symbol
            found.append(Result(name, symbol * has_symbol, f"{title}, {label}", value, quantity))
    if "nu" in runs.uncertainty and np.isfinite(share := float(runs.uncertainty["nu"][at] / runs.values["nu"][at])):
        found.append(Result("uncertainty", "", f"Uncertainty of Nu, {label}", share, units.FRACTION))
    return found
