"""The tables of the `pipe` view."""

from collections.abc import Mapping
from dataclasses import replace

from turbheat.base.text import brief, figures
from turbheat.cases.pipe.flows import Flows
from turbheat.developed import DevelopedSolution, TwoLayers
from turbheat.report.comparison import status
from turbheat.report.results import Bar, CaseLink, Cell, Result, Table
from turbheat.report.svg.parts import share


def fluids_table(flows: Flows) -> Table:
    """The layer of each fluid that is compared."""
    rows: list[list[Cell]] = []
    for each in flows.full:
        thickness, held, half = map(float, each.profiles.layer)
        alone = CaseLink(each.label, {"fluid": "none", "re": each.re, "pr": each.pr, "compare": "none"})
        layer: list[Cell] = [share(thickness), share(held), Bar(held)] if thickness < 1 else ["The whole pipe", "—", ""]
        rows.append([alone, brief(each.pr, 3), figures(float(each.profiles.nu), 3), *layer, share(half)])
    header = ["Fluid", "Pr", "Nu", "Layer, of the radius", "Its share of the resistance", "", "Half lies within"]
    caption = (
        "The higher Pr is, the nearer to the wall the resistance lies. Nu is the full solution's here, and so differs "
        "a little from the recommended law's."
    )
    return Table("fluids", "Four fluids at the same Re", header, rows, caption, folded=False)


def two_layer_table(results: Mapping[str, Result], flow: DevelopedSolution, model: TwoLayers) -> Table:
    layer = results["conduction_share"]
    rows: list[list[Cell]] = [
        ["Resistance in the layer at the wall", results["sublayer_share"], layer],
        ["Resistance in the core", results["core_share"], replace(layer, value=1 - layer.value)],
        ["The layer's thickness, in radii", results["sublayer_thickness"], results["conduction_thickness"]],
        ["Largest λ_t/λ", results["conductivity_ratio"], float(flow.profiles.conductivity_ratio.max())],
    ]
    if flow.properties:
        rows.insert(3, ["The layer's thickness", results["sublayer_depth"], results["conduction_depth"]])
    # His column is marked in its heading: a marked cell would grey the full solution's row too.
    rows = [[name, replace(his, basis=None) if isinstance(his, Result) else his, ours] for name, his, ours in rows]
    his_title = "Davletshin" if model.nusselt.in_range else "Davletshin, outside his range"
    caption = f"His sublayer has no eddies at all, and ends where his formula says. {status(model.nusselt)}."
    return Table("two_layer", "Davletshin's two layers", ["Quantity", his_title, "Full solution"], rows, caption)
