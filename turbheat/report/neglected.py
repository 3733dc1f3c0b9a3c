"""The table of what the laws of developed flow leave out, and when each thing matters."""

import numpy as np

from turbheat.base.units import LENGTH, TEMPERATURE_DIFFERENCE, THICKNESS, Quantity
from turbheat.developed import DevelopedSolution
from turbheat.report.results import Cell, Result, Table


def neglected_table(flow: DevelopedSolution) -> Table:
    """Each term with the rule for when it matters, and with its size if there is a fluid."""
    terms = flow.neglected

    def size(name: str, quantity: Quantity) -> Cell:
        value = getattr(terms, name) if terms else np.nan
        return Result(name, "", "", value, quantity) if np.isfinite(value) else "—"

    rows: list[list[Cell]] = [
        ["The entrance", "α is higher up to this distance from the inlet", size("entry_length", LENGTH)],
        [
            "Buoyancy",
            "It changes α by a tenth once the wall is this far from the bulk",
            size("buoyant_difference", TEMPERATURE_DIFFERENCE),
        ],
        [
            "Heating by friction",
            "It keeps even an insulated wall about this far above the bulk",
            size("friction_heating", TEMPERATURE_DIFFERENCE),
        ],
        [
            "Roughness",
            "In turbulent flow it raises α and f above this height",
            size("smooth_roughness", THICKNESS),
        ],
        ["Properties at the wall", "They matter where the wall's viscosity is twice or half the bulk's", "—"],
        ["Conduction along the pipe", "It matters below Pe = 100, and is warned of", "—"],
        ["Compressibility and slip of a gas", "They matter in a fast or a thin gas, and are warned of", "—"],
    ]
    caption = "The Real tube view allows for the entrance, the roughness and the wall's temperature."
    if terms is None:
        caption = f"Choose a fluid to see the sizes. {caption}"
    return Table("neglected", "What is left out", ["Effect", "When it matters", "Here"], rows, caption)
