"""The results of the `wall` view."""

from dataclasses import replace

import numpy as np

from turbheat import wall
from turbheat.base.arguments import Floats
from turbheat.base.methods import AllOf, Condition
from turbheat.base.units import PRESSURE, THICKNESS, VELOCITY
from turbheat.developed import WallLayer
from turbheat.report.comparison import Comparison, with_companions
from turbheat.report.results import Result


def results_of(laws: Comparison, layer: WallLayer, y_plus: Floats) -> list[Result]:
    stream, darcy = laws.stream, layer.darcy
    velocity, temperature, eddies = layer.u_plus(y_plus), layer.t_plus(y_plus), layer.eddy_viscosity(y_plus)
    shear = Result("friction_velocity", "u*/ū", "Friction velocity", layer.friction_velocity, basis=darcy)
    viscous = Result("sublayer_thickness", "y/r₀", "Viscous sublayer", layer.sublayer_thickness, basis=darcy)
    branches = wall.temperature.estimate(y_plus, stream.pr).given(darcy)
    thermal = Result("conduction_thickness", "y/r₀", "Conduction sublayer", layer.conduction_thickness, basis=branches)
    in_pipe = AllOf((darcy, Condition(np.asarray(y_plus <= layer.re_tau), "")))  # a guard says why
    nu = layer.two_layer_nusselt
    results = [
        *laws.alpha(),
        Result("u_plus", "u⁺", "Velocity, in wall units", velocity.value, basis=velocity, place="headline"),
        Result("t_plus", "T⁺", "Temperature, in wall units", temperature.value, basis=temperature, place="headline"),
        shear,
        viscous if stream.fluid else replace(viscous, place="headline"),
        replace(thermal, place="table"),
        Result("re_tau", "Re_τ", "Radius in wall units", layer.re_tau, basis=darcy),
        Result("mixing_length", "ℓ⁺", "Mixing length", layer.mixing_length(y_plus), basis=in_pipe),
        Result("eddy_viscosity", "ε_M/ν", "Eddy diffusivity", eddies.value, basis=eddies),
        Result("nu_two_layer", "Nu", "Nu by Farakhov–Laptev, eq. 1", nu.value, basis=nu, place="table"),
    ]
    if (stress := layer.wall_shear) is not None:
        radius = stream.size / 2
        results += [
            *stream.scaled(shear, "shear_velocity", "u*", stream.velocity, VELOCITY),
            replace(stream.scaled(viscous, "sublayer_depth", "y", radius, THICKNESS)[0], place="headline"),
            replace(stream.scaled(thermal, "conduction_depth", "y", radius, THICKNESS)[0], place="table"),
            Result("wall_shear", "τ_w", "Wall shear stress", stress, PRESSURE, darcy),
        ]
    return with_companions(results + stream.results())
