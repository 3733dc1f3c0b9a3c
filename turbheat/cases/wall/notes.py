"""The sentences of the `wall` view."""

from turbheat import wall
from turbheat.developed import WallLayer
from turbheat.friction import RE_LAMINAR
from turbheat.report.comparison import Comparison
from turbheat.report.results import Note

_WALL_UNITS = (
    "In wall units, u⁺ is the velocity over the friction velocity u* = √(τ_w/ρ), y⁺ the distance over ν/u*, and T⁺ is "
    "(T_w − T) ρ c_p u*/q_w. So scaled, the flow near any smooth wall is the same. u⁺ is by Spalding's law, and T⁺ by "
    "Kader's."
)


def meaning(layer: WallLayer, y_plus: float) -> str:
    if layer.flow.re < RE_LAMINAR:
        return "The flow is laminar: it has no eddies, and so none of these layers."
    places = (
        (y_plus > layer.re_tau, "lies past the pipe's axis"),
        (y_plus <= wall.VISCOUS_EDGE, "is in the viscous sublayer, where eddies are weak and u⁺ is close to y⁺"),
        (y_plus < wall.BUFFER_EDGE, "is in the buffer layer, where viscosity and eddies share the stress"),
        (
            y_plus <= wall.OUTER_LAYER * layer.re_tau,
            "is in the log layer, where eddies carry the stress and u⁺ rises as ln y⁺",
        ),
        (True, "is in the outer layer, where the pipe's size matters and the velocity rises above the log law"),
    )
    return f"This point {next(words for is_there, words in places if is_there)}."


def notes_of(laws: Comparison) -> list[Note]:
    if not laws.stream.fluid:
        return [Note(_WALL_UNITS)]
    return [Note("α is for a uniform flux."), *laws.notes(), Note(_WALL_UNITS), *laws.stream.notes()]
