"""What the `entrance` view says in words: what the answer means, and how far to trust it."""

from turbheat.cases.entrance.results import Solved
from turbheat.friction import RE_LAMINAR
from turbheat.report.case import Case
from turbheat.report.results import CaseLink, Note
from turbheat.solvers.developing.factors import SOLVED_INLETS
from turbheat.solvers.developing.published import BOELTER, BOELTER_CAVEAT, BOELTER_PR

_TO_BOELTER = CaseLink("See the points", {"re": BOELTER[-1].re, "pr": BOELTER_PR, "x": 2}, "entrance", "local")
_TEXTBOOK_LENGTH = 10  # diameters: the least that textbooks give for a turbulent entrance


def meaning(case: Case) -> str:
    """A student who has learnt “10 to 60 diameters” is told why the length here is shorter."""
    found = case.solution.entrance
    if found.along.re > RE_LAMINAR and found.developed_at < _TEXTBOOK_LENGTH:
        return f"{_state(case)} The textbooks' 10 to 60 diameters are for the profiles, which settle later than α."
    return _state(case)


def _state(case: Case) -> str:
    found, factor = case.solution.entrance, case.value("factor")
    if factor > 1.05:
        return "The thermal layer is still thin here, so heat crosses it more easily than it will downstream."
    if factor >= 0.95 and case.value("mean_factor") <= 1.02:
        return "The local α has settled here, and the entrance adds next to nothing to the mean."
    if factor >= 0.95:
        return "The local α has all but settled here. The mean still holds the high α near the inlet."
    if found.along.re_transition is not None:
        return "The layer is still laminar here, or only just turbulent, so α is below that of the developed flow."
    return "The core has few eddies as yet, so α dips below that of the developed flow before it settles."


def entrance_notes(solved: Solved) -> list[Note]:
    along = solved.entrance.along
    if along.re <= RE_LAMINAR:
        text = "The flow is laminar, so the boundary-layer equations are solved with no model of turbulence."
        ignored = "The layer never turns turbulent, since Re is below 2300." if along.re_transition is not None else ""
        return [Note(text), *([Note(ignored, beside_answer=True)] if ignored else [])]
    if along.inlet not in SOLVED_INLETS:
        text = "The mean α is a handbook's fit, and the local α follows from it. This flow is not solved."
        return [Note(text, beside_answer=True)]
    links = [] if solved.measured else [_TO_BOELTER]
    if along.inlet == "uniform":
        links.append(CaseLink("A sharp edge", {"inlet": "sharp", "x": max(float(solved.entrance.x), 3)}))
        links += [CaseLink("A laminar start", {"re_transition": 1e5})] if along.re_transition is None else []
    trust = "A model, checked against only one experiment, in air. The inlet matters more than the model does."
    notes = [Note(trust, beside_answer=True, links=links), Note(f"Boelter et al. (1948): {BOELTER_CAVEAT}")]
    if along.inlet == "uniform":
        dip = (
            "The solver's α dips a few per cent below the developed one, while the core's eddies are still growing. "
            "The measurements are too coarse to confirm that. The profiles take far longer to develop than α does."
        )
        notes.append(Note(dip))
    return notes
