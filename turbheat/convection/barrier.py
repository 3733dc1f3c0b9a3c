"""What lies between a tube's fluid and whatever is outside: fouling, the wall and insulation, in series.

1/U = 1/α + R_f + ΣR + (P/P_o)(R_f,o + 1/α_o)          R = P ln(P_outer/P_inner)/(2π k) for a round layer

P, P_o    the innermost and the outermost perimeter    R_f, R_f,o    the fouling on each, m²·K/W
"""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from turbheat.base.arguments import Floats
from turbheat.base.messages import Guard
from turbheat.base.units import kelvin
from turbheat.convection.materials import INSULATIONS, WALL_MATERIALS, Material
from turbheat.convection.sections import Section

_MATERIALS = WALL_MATERIALS | INSULATIONS
_EXTRAPOLATED = 60  # K past the data of an insulant's curve, which changes its conductivity by a tenth or so


class Layer(NamedTuple):
    name: str
    thickness: Floats  # m
    k: Floats  # W/(m·K)
    material: str = ""  # its key, unless k was given


@dataclass(frozen=True)
class Barrier:
    fouling: Floats = 0.0  # m²·K/W, on the inner surface
    layers: tuple[Layer, ...] = ()  # from the inside out
    outer_fouling: Floats = 0.0  # m²·K/W, on the outermost surface

    def outer_perimeter(self, section: Section) -> Floats:
        return section.perimeter + section.growth * sum(layer.thickness for layer in self.layers)

    def resistances(self, section: Section) -> dict[str, Floats]:
        """Those of the fouling and the layers, from the inside out, in m²·K/W of the inner surface."""
        found, perimeter = {"fouling": self.fouling}, section.perimeter
        for layer in self.layers:
            widening = section.growth * layer.thickness
            found[layer.name] = section.perimeter * np.log1p(widening / perimeter) / (section.growth * layer.k)
            perimeter = perimeter + widening
        if np.any(self.outer_fouling):
            found["outer_fouling"] = self.outer_fouling * section.perimeter / perimeter
        return found

    def in_series(self, section: Section, alpha: Floats, alpha_outside: Floats) -> dict[str, Floats]:
        """The same with the two films, so that their sum is 1/U."""
        outside = section.perimeter / self.outer_perimeter(section) / alpha_outside
        return {"inside": 1 / alpha, **self.resistances(section), "outside": outside}

    def axial_conductance(self, section: Section) -> Floats:
        """λ_w A_w of the wall along the tube, in W·m/K."""
        walls = (layer for layer in self.layers if layer.name == "wall")
        return sum(
            wall.k * wall.thickness * (section.perimeter + section.growth * wall.thickness / 2) for wall in walls
        )

    def faces(self, section: Section, t_inner: Floats, t_outer: Floats) -> list[tuple[Floats, Floats]]:
        """The temperatures of each layer's two faces, from those of the wetted and the outermost surface, in K."""
        resistances = self.resistances(section)
        fall = (t_outer - t_inner) / np.maximum(sum(resistances.values()), 1e-30)  # per unit of resistance
        found, face = [], t_inner + fall * self.fouling
        for layer in self.layers:
            found.append((face, face + fall * resistances[layer.name]))
            face = found[-1][1]
        return found

    def at(self, section: Section, t_inner: Floats, t_outer: Floats) -> "Barrier":
        """The barrier with each insulant's conductivity at its own temperatures, between those two surfaces."""
        if not any(material.curve for _, material in self._listed()):
            return self
        barrier = self
        for _ in range(4):  # the insulation holds most of the resistance, so its faces hardly move
            layers, faces = list(barrier.layers), barrier.faces(section, t_inner, t_outer)
            for index, material in self._listed():
                layers[index] = layers[index]._replace(k=material.mean_k(*faces[index]))
            barrier = replace(barrier, layers=tuple(layers))
        return barrier

    def guards(self, section: Section, t_inner: Floats, t_outer: Floats) -> list[Guard]:
        """Warn where a layer is hotter or colder than it stands, or than its data go.

        The temperatures have a last axis along the tube, and the guards have not.
        """
        t_inner, t_outer = np.broadcast_arrays(np.atleast_1d(t_inner), t_outer)
        faces, found = self.at(section, t_inner, t_outer).faces(section, t_inner, t_outer), []
        for index, material in self._listed():
            layer = self.layers[index]
            inside, outside = (np.where(layer.thickness > 0, each, np.nan) for each in faces[index])
            found += _limits(material, layer.name, inside, outside)
        return found

    def _listed(self) -> list[tuple[int, Material]]:
        """The index and the material of each layer that has a listed material, and some thickness."""
        present = (each for each in enumerate(self.layers) if each[1].material and np.any(each[1].thickness))
        return [(index, _MATERIALS[layer.material]) for index, layer in present]


def _limits(material: Material, name: str, inside: Floats, outside: Floats) -> list[Guard]:
    (low, high), (first, last) = map(kelvin, material.service), map(kelvin, material.measured)
    hottest, coldest, means = np.max(np.maximum(inside, outside), -1), np.min(inside, -1), (inside + outside) / 2
    mean = np.where(np.max(means, -1) > last, np.max(means, -1), np.min(means, -1))
    too_hot, too_cold = hottest > high + 0.05, coldest < low - 0.05
    is_past_data = ((mean > last + _EXTRAPOLATED) | (mean < first - _EXTRAPOLATED)) & ~too_hot & ~too_cold
    service = "{material} serves {side} {limit:temperature}, and the " + name + " reaches {t:temperature.3}."
    data = "{material}'s conductivity is known from {known:temperature}, and here its mean is {t:temperature.3}."
    return [
        Guard(too_hot, service, material=material.title, side="up to", limit=high, t=hottest),
        Guard(too_cold, service, material=material.title, side="down to", limit=low, t=coldest),
        Guard(is_past_data, data, material=material.title, known=(first, last), t=mean),
    ]
