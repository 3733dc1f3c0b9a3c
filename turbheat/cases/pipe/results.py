"""The results of the `pipe` view."""

from dataclasses import replace

import numpy as np

from turbheat.base.units import FRACTION, THICKNESS
from turbheat.developed import TwoLayers
from turbheat.report.comparison import Comparison, with_companions
from turbheat.report.results import Result
from turbheat.report.stream import Stream


def results_of(laws: Comparison, two_layers: TwoLayers) -> list[Result]:
    stream, flow = laws.stream, laws.stream.solution
    darcy = flow.validity["friction"]
    return with_companions(
        [
            *laws.alpha(),
            *laws.results(),
            *_two_layer_results(stream, two_layers),
            Result("friction", "f", "Darcy friction factor", flow.friction, basis=darcy),
            Result("friction_fanning", "f/4", "Fanning friction factor", flow.friction / 4, basis=darcy),
            *stream.results(),
            *_layer_results(stream),
        ]
    )


def _layer_results(stream: Stream) -> list[Result]:
    """A layer that fills the pipe holds all of the resistance, which says nothing: then the half is the headline."""
    layer, basis = stream.solution.profiles.layer, stream.solution.profiles_validity
    share = Result("conduction_share", "", "Resistance in the conduction layer", layer.share, FRACTION, basis)
    half = Result("half_thickness", "y/r₀", "Half the resistance within", layer.half_thickness, FRACTION, basis)
    if np.all(layer.thickness == 1):
        half = replace(half, place="headline")
    else:
        share = replace(share, place="headline")
    thickness = Result("conduction_thickness", "y/r₀", "Conduction layer", layer.thickness, basis=basis)
    return [share, half, thickness, *stream.scaled(thickness, "conduction_depth", "y", stream.size / 2, THICKNESS)]


def _two_layer_results(stream: Stream, model: TwoLayers) -> list[Result]:
    basis, share = model.nusselt, model.share
    thickness = Result("sublayer_thickness", "Y₁", "Davletshin's sublayer", model.thickness, basis=basis)
    results = [
        Result("sublayer_share", "", "Resistance in Davletshin's sublayer", share, FRACTION, basis),
        Result("core_share", "", "Resistance in Davletshin's core", 1 - share, FRACTION, basis),
        thickness,
        *stream.scaled(thickness, "sublayer_depth", "y₁", stream.size / 2, THICKNESS),
        Result("conductivity_ratio", "λ_t/λ", "Davletshin's, on the axis", model.axis_conductivity, basis=basis),
    ]
    # Outside its range his model puts no answer in doubt, so it keeps to its table.
    return results if np.all(basis.in_range) else [replace(each, place="table") for each in results]
