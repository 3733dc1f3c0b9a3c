"""The sentences of the `pipe` view."""

from turbheat.base.messages import Message
from turbheat.cases.pipe.flows import Flows
from turbheat.friction import RE_LAMINAR
from turbheat.report.comparison import Comparison
from turbheat.report.results import CaseLink, Note, deviation
from turbheat.report.svg.parts import share
from turbheat.solvers.closures import DEFAULT_PRANDTL, DEFAULT_VISCOSITY

_LAYER = (
    "The conduction layer reaches from the wall to where eddies first carry as much heat as conduction does "
    "(λ_t = λ), in Lyon's integral in full. In laminar flow, and in a slow liquid metal, it fills the pipe."
)
_REAL_TUBE = (
    "This α is for far from the inlet, and a wall near the bulk temperature. It is higher in a short tube, and far "
    "higher in most laminar flows, whose entrance is long. The Real tube view allows for inlet and wall."
)
_DARCY = "The friction factor f is Darcy's, which is four times Fanning's, for a smooth pipe."
_FOUR_FLUIDS = Note(
    "In turbulent flow, where the resistance lies depends on the fluid.",
    beside_answer=True,
    links=[CaseLink("Compare a metal, air, water and an oil", {"compare": "fluids"})],
)
_CHOSEN = (
    "The full solution, in the plots and the tables, takes the closures that you chose. The recommended Nu does not "
    "depend on them."
)


def meaning(flows: Flows) -> str:
    flow, layer = flows.case, flows.case.profiles.layer
    if flow.re < RE_LAMINAR:
        return "The flow is laminar: heat is conducted across the whole radius, and more speed does not raise Nu."
    if flows.compares_fluids:
        return (
            "At the same Re, a metal spreads its resistance over the pipe, and an oil keeps it in a film at the wall."
        )
    if layer.thickness == 1:
        return "This fluid conducts better than its eddies mix, so the resistance is spread over the whole radius."
    return (
        f"At the wall, heat moves mostly by conduction: {share(float(layer.thickness))} of the radius holds "
        f"{share(float(layer.share))} of the resistance."
    )


def notes_of(laws: Comparison) -> list[Note]:
    stream, flow, texts = laws.stream, laws.stream.solution, list[str]()
    if laws.closures != (DEFAULT_VISCOSITY, DEFAULT_PRANDTL) and laws.has_other_closures:
        texts.append(_CHOSEN)
    elif flow.method == "lyon_integral" and laws.has_other_closures:
        text = (
            "The recommended Nu takes closures that were fitted to Nu alone. The plots take those that were fitted to "
            "the profiles too, whose Nu differs by {difference}."
        )
        texts.append(Message(text, difference=deviation(flow.laws["lyon_integral"].value, flow.nu)))
    if flow.pr >= 5 and flow.re >= 1e5:
        ratio = flow.laws["davletshin"].value / flow.laws["gnielinski"].value
        texts.append(Message("At this Pr, Davletshin's model gives only {ratio:.2} of Gnielinski's Nu.", ratio=ratio))
    if stream.fluid:
        texts.append(_REAL_TUBE)
    offer = [_FOUR_FLUIDS] if stream.values["compare"] == "none" else []
    return [*laws.notes(), *map(Note, (*texts, _LAYER, _DARCY)), *stream.notes(), *offer]
