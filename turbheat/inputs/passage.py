"""The inputs that a tube and an exchanger share: the wall's layers, the law for Nu and its options."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from turbheat.base import units
from turbheat.convection.arguments import METHODS
from turbheat.convection.materials import Material
from turbheat.inputs.declared import Choice, Input, Number, Values

OPTIONS = "Method and options"
When = Mapping[str, tuple[str, ...]]


def layer(name: str, symbol: str, materials: Mapping[str, Material], when: When, group: str) -> tuple[Input, ...]:
    """The inputs of one layer: its thickness, and its conductivity by material or by number."""
    choice, label, usual = f"{name}_material", name.capitalize(), next(iter(materials.values()))
    titles = {key: each.title for key, each in materials.items()} | {"custom": "Given conductivity"}
    thickest = 0.01 if name == "wall" else 0.2
    thickness = Number(f"{name}_thickness", f"{label} thickness", symbol, 0, 0, 10, units.LENGTH, (0, thickest))
    k = Number(f"{name}_k", f"{label} conductivity", "λ", usual.k, 1e-4, 1e4, units.CONDUCTIVITY)
    return (
        replace(thickness, usual="mm", when=when, group=group),
        Choice(choice, f"{label} material", titles, when=when, group=group),
        replace(k, when={**when, choice: ("custom",)}, group=group),
    )


FOULING = Number("fouling", "Fouling inside", "R_f", 0, 0, 10, units.RESISTANCE, (0, 1e-3))
METHOD = Choice(
    "method",
    "Method",
    {"recommended": "Recommended", **{name: law.title for name, law in METHODS.items()}},
    alias=lambda name: name.rpartition(".")[2],
    group=OPTIONS,
    assumption=False,
)
ENTRANCE = Choice(
    "entrance",
    "Entrance effect",
    {"standard": "Included", "combined": "With a developing velocity", "none": "Left out"},
    group=OPTIONS,
)
INLET_TITLES = {
    "uniform": "Smooth nozzle",
    "developed": "Long unheated pipe",
    "sharp": "Sharp edge",
    "bend_90": "90° bend",
    "bend_180": "180° bend",
    "elbow": "Sharp elbow",
}
INLET = Choice(
    "inlet",
    "Flow comes from",
    {"handbook": "Not known", **INLET_TITLES},
    noun="inlet",
    help="If not known, the entrance factor is the handbook's",
    when={"entrance": ("standard", "combined")},
    group=OPTIONS,
    assumption=False,
)
CORRECTION = Choice("wall_correction", "Wall correction", {"standard": "Included", "none": "Left out"}, group=OPTIONS)


def without_absent_layers(assumed: list[Input], values: Values) -> list[Input]:
    """Leave out of the assumed inputs the material of a layer that has no thickness, since no answer rests on it."""
    absent = [name for name in ("wall", "insulation") if not np.any(values.get(f"{name}_thickness"))]
    return [each for each in assumed if each.name not in {f"{n}_{part}" for n in absent for part in ("material", "k")}]
