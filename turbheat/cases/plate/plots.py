"""The plate's plots: along this plate, and against the Reynolds number."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from turbheat import plate
from turbheat.base import units
from turbheat.base.arguments import Array, Floats
from turbheat.base.methods import Method
from turbheat.base.palette import ROLES
from turbheat.base.text import brief
from turbheat.base.units import celsius
from turbheat.flat_plate import LayerSolution, PlateSolution
from turbheat.flat_plate.layer import RECOMMENDED, Factors, Layer, laminar_ahead_of
from turbheat.flat_plate.solution import local_values, stations
from turbheat.report.plots import Axis, Curve, Folded, Plot, Zone, current, curve, ratio_axis, sweep

NAMES = ("along", "local", "laws", "mean", "stanton", "friction", "thickness")
_RE = Axis("Reynolds number Re_x", True)
_JUST_AHEAD = 1 - 1e-9
_MOST_SHOWN = 5  # laws in the comparison; the legend turns on the rest


def offered(solution: LayerSolution) -> list[Folded]:
    """Every plot, the most useful first."""
    layer = solution.layer
    return [
        Folded("along", "Along the plate", lambda: _along(solution)),
        Folded("local", "Local Nusselt number", lambda: _local(layer)),
        Folded("thickness", "Boundary-layer thickness", lambda: _thickness(layer)),
        Folded("laws", "The laws compared", lambda: _laws(solution.textbook_layer)),
        Folded("mean", "Mean Nusselt number", lambda: _mean(layer)),
        Folded("stanton", "Stanton number", lambda: _stanton(layer)),
        Folded("friction", "Skin friction", lambda: _friction(layer)),
    ]


def _reynolds(layer: Layer) -> Array:
    """The whole range of the slider, so that the axis holds still, and both sides of the transition."""
    turn = float(layer.re_transition)
    return np.union1d(sweep(min(1e4, turn / 10), 1e9, float(layer.re), 76), [turn * _JUST_AHEAD, turn])


def _distinct(laws: Iterable[Method[...]]) -> list[Method[...]]:
    """There are more laws than colours. Of two that share one, the first is drawn."""
    by_colour: dict[str, Method[...]] = {}
    for law in laws:
        by_colour.setdefault(law.colour, law)
    return list(by_colour.values())


def _stretches(layer: Layer, x: Array, y: Array, ahead: Array, valid: Array) -> list[Curve]:
    """One curve for a gradual law, and a laminar and a turbulent one for the others."""
    law, valid = layer.main_law, np.broadcast_to(valid, x.shape)
    if layer.gradual:
        return [Curve(law.title, law.key, x, y, valid)]
    laminar = laminar_ahead_of(law)
    parts = ((laminar.title, laminar.key, ahead), (f"Turbulent: {law.title}", law.key, ~ahead))
    return [Curve(title, key, x[part], y[part], valid[part]) for title, key, part in parts if part.any()]


def _mark(layer: Layer, x: Floats, y: Floats) -> Curve:
    return current(x, y, layer.end_law.key)


def _transition(layer: Layer) -> list[Zone]:
    return [Zone("transition", float(layer.re_transition))]


def _along(solution: LayerSolution) -> Plot:
    layer = solution.layer
    x, unheated = np.unique(stations(layer)), float(layer.unheated)
    along, title = Axis("Along the plate, x/L", limits=(0, 1)), "The coefficient along the plate"
    length, y, mean, height = 1.0, layer.alpha(x) / layer.nu_mean, 1.0, Axis("Local α over the mean")
    says = "α falls as the layer thickens"
    says += "." if layer.ends_laminar or layer.pr < 0.1 else ", and rises again where eddies start to mix it."
    if isinstance(solution, PlateSolution):
        length = float(solution.balance.plate.length)
        along = Axis("From the leading edge", quantity=units.LENGTH, limits=(0, length))
        y, mean, height = y * solution.alpha_mean, float(solution.alpha_mean), Axis("α", quantity=units.COEFFICIENT)
        if layer.wall == "flux":
            title = "The wall's temperature along the plate"
            height = Axis("Wall temperature", quantity=units.TEMPERATURE)
            x = np.union1d(x, unheated + (1 - unheated) * np.geomspace(1e-8, 3e-3, 6))  # it rises from the stream's
            y = np.asarray(celsius(local_values(solution.balance, x)["t_wall"]))
            mean = float(celsius(solution.t_wall_mean))
            says = "The wall is furthest from the stream's temperature where α is lowest."
    valid = replace(layer, re=np.maximum(layer.re * x, 1e-3)).local_basis.in_range
    curves = _stretches(layer, x * length, y, x < layer.transition, valid)
    key = "wall" if layer.main_law.colour == ROLES["bulk"] else "bulk"  # a colour that the law does not have
    curves.append(Curve("Mean", key, np.array([unheated, 1]) * length, np.full(2, mean), style="thin"))
    zones = [Zone("unheated", 0, unheated * length)] if unheated else []
    if not layer.ends_laminar:
        zones.append(Zone("transition", float(layer.transition) * length))
    return Plot("along", title, along, height, curves, says, zones)


def _local_curves(layer: Layer) -> list[Curve]:
    """The case's law, and beside it those with a gradual transition."""
    re = _reynolds(layer)
    swept = replace(layer, re=re)
    curves = _stretches(swept, re, swept.nu(1.0), swept.ends_laminar, swept.local_basis.in_range)
    for law in _distinct([swept.main_law, plate.lienhard, plate.churchill])[1:]:
        other = swept.under(law.name)
        curves.append(Curve(law.title, law.key, re, other.nu(1.0), other.local_basis.in_range, "thin"))
    return curves


def _local(layer: Layer) -> Plot:
    says = "Nu_x grows faster with Re once the layer is turbulent."
    if not layer.gradual:
        ahead, behind = replace(layer, re=layer.re_transition * np.array([_JUST_AHEAD, 1])).nu(1.0)
        if behind > 1.1 * ahead:
            says += f" At a sudden transition it grows {brief(behind / ahead, 2)}-fold; a real one is gradual."
    curves = [*_local_curves(layer), _mark(layer, layer.re, layer.nu(1.0))]
    return Plot("local", "Local Nusselt number", _RE, Axis("Nu_x", True), curves, says, _transition(layer))


def _stanton(layer: Layer) -> Plot:
    curves = [each._replace(y=each.y / (each.x * layer.pr)) for each in _local_curves(layer)]
    curves.append(_mark(layer, layer.re, layer.nu(1.0) / (layer.re * layer.pr)))
    says = "St is proportional to α, which falls along each stretch."
    return Plot("stanton", "Stanton number", _RE, Axis("St", True), curves, says, _transition(layer))


def _mean(layer: Layer) -> Plot:
    re, law = _reynolds(layer), layer.main_law
    swept = replace(layer, re=re)
    curves = [Curve(f"Integral: {law.title}", law.key, re, swept.nu_mean, swept.mean_basis.in_range)]
    if not (layer.unheated or layer.factors):
        formulas = _distinct([law, *plate.MEAN_LAWS])[1:]
        curves += [curve(layer.estimate(each, re), re)._replace(style="thin") for each in formulas]
    curves.append(current(layer.re, layer.nu_mean, law.key))
    says = "The mean takes in the whole plate, so it has no jump at the transition."
    x = Axis("Reynolds number on the length", True)
    return Plot("mean", "Mean Nusselt number", x, Axis("Mean Nu", True), curves, says, _transition(layer))


def _laws(layer: Layer) -> Plot:
    swept = replace(layer, re=np.geomspace(layer.re_transition, max(1e9, float(layer.re)), 48))
    best, re = swept.under(RECOMMENDED), np.asarray(swept.re)
    reference = best.nu(1.0)
    curves: list[Curve] = []
    for law in _distinct([layer.main_law, best.main_law, *reversed(plate.LOCAL_LAWS)]):
        estimate = swept.estimate(law, re)
        if law is layer.main_law or estimate.in_range.any():
            drawn = curve(estimate, re, scale=swept.end_factor / reference)
            curves.append(drawn._replace(style="thin" if curves else "line", off=len(curves) >= _MOST_SHOWN))
    says = "This layer is laminar to the end, so the choice of a turbulent law does not matter."
    if not layer.ends_laminar:
        curves.append(_mark(layer, layer.re, layer.nu(1.0) / layer.under(RECOMMENDED).nu(1.0)))
    if layer.gradual or not layer.ends_laminar:
        says = "A curve at 1 agrees with the recommended law. Laws for other Pr are left out."
    return Plot("laws", "The laws compared", _RE, ratio_axis("Nu_x over the recommended", span=3), curves, says)


def _friction(layer: Layer) -> Plot:
    re = _reynolds(layer)
    ahead, behind = re[re < layer.re_transition], re[re >= layer.re_transition]
    factors = layer.factors or Factors()
    curves = [curve(layer.estimate(plate.friction_laminar, ahead), ahead, scale=factors.friction_laminar)]
    for law in plate.FRICTION_LAWS:
        drawn = curve(layer.estimate(law, behind), behind, scale=factors.friction_turbulent)
        curves.append(drawn if law is layer.friction_law else drawn._replace(style="thin"))
    law = plate.friction_laminar if layer.ends_laminar else layer.friction_law
    curves.append(current(layer.re, layer.friction(1.0), law.key))
    says = "Eddies bring fast fluid to the wall, so friction jumps at the transition, as α does."
    return Plot("friction", "Skin friction", _RE, Axis("Friction coefficient", True), curves, says, _transition(layer))


def _thickness(layer: Layer) -> Plot:
    x = np.union1d(stations(replace(layer, unheated=0.0)), [1e-4])
    ahead, curves = x < layer.transition, []
    for law, part in ((plate.thickness_laminar, x[ahead]), (plate.thickness, x[~ahead])):
        if part.size:
            valid = layer.estimate(law, np.maximum(part * layer.re, 1e-3)).in_range
            curves.append(Curve(law.title, law.key, part, layer.thickness(part), valid))
    mark = current(1.0, layer.thickness(1.0), curves[-1].key)
    curves += [Curve("Thermal layer", "wall", x, layer.thermal_thickness(x), style="thin"), mark]
    says = "In a laminar layer, heat reaches further than friction where Pr is below 1, and less far where it is above."
    if not layer.ends_laminar:
        says = "Eddies thicken the layer, and carry heat as far as friction. Only a metal's conduction reaches further."
        says += " The step is the formula's, which starts the turbulent layer at the edge; a real layer has none."
    zones = [] if layer.ends_laminar else [Zone("transition", float(layer.transition))]
    return Plot("thickness", "Boundary-layer thickness", Axis("Along the plate, x/L"), Axis("δ/L"), curves, says, zones)
