"""The sentences that say how far to trust a law for Nu, and why it was chosen."""

from functools import lru_cache

from turbheat import pipe
from turbheat.base.messages import Message
from turbheat.base.methods import Method
from turbheat.convection import evidence
from turbheat.convection.evidence import KIND, KINDS, Errors, kind_of
from turbheat.convection.recommend import LAWS, METAL_PR
from turbheat.solvers.lyon import lyon_nusselt

_REASONS: dict[Method[...], str] = {
    pipe.laminar: "Below Re = 2300 the flow is laminar, and Nu depends on the wall condition alone.",
    lyon_nusselt: "Below Pr = 0.5, no correlation comes as close to the simulations as Lyon's integral in full.",
    pipe.gnielinski: "Gnielinski's law is the usual choice for turbulent gases and liquids, at either wall condition.",
    pipe.gnielinski_petukhov: "Past Pr = 2000, Gnielinski's laws are joined to Petukhov's, so that Nu does not jump.",
    pipe.petukhov: "Petukhov's law is recommended, as Pr is past Gnielinski's range.",
}


def reason(name: str) -> str:
    """Why this law is recommended. It is empty for a transition rule, whose warning says so."""
    return _REASONS.get(LAWS[name], "")


def error_size(fraction: float) -> str:
    """An error in per cent, without its sign: 1.2 %, 23 %."""
    size = 100 * abs(fraction)
    return f"{size:.{1 if size < 9.95 else 0}f}\u202f%"


def in_brief(errors: Errors, pr: float) -> str:
    """The error for this kind of fluid, in a table's few words."""
    score = errors.score(kind_of(pr) == KIND)
    if score is None:
        return "No reference points"
    return f"{error_size(score.rms)} rms, {error_size(score.worst)} at worst ({score.count} points)"


@lru_cache(maxsize=256)
def _accuracy(name: str, kind: str, **closures: str) -> str:
    return "Exact" if LAWS[name] is pipe.laminar else in_brief(evidence.errors(name, **closures), KINDS[kind])


def accuracy(name: str, pr: float, **closures: str) -> str:
    """A law's error for this kind of fluid, in a table's few words."""
    return _accuracy(name, kind_of(pr), **closures)


def trust(name: str, pr: float) -> str:
    """A sentence on the law's error against the reference points for this kind of fluid."""
    return _trust(LAWS[name], kind_of(pr))


@lru_cache(maxsize=64)
def _trust(law: Method[...], kind: str) -> str:
    if law is pipe.laminar:
        return "The laminar Nu is exact for developed flow with constant properties and no buoyancy."
    score = evidence.errors(law.name).score(kind == KIND)
    if score is None:
        where = f"above Pr = {KINDS['liquids']}" if kind == "viscous liquids" else "in its range"
        return f"{law.title} is unchecked here: there are no reference points for {kind} {where}."
    fluids = "gases and other fluids of Pr near 1" if kind == "gases" else kind  # such as hot water
    fitted = f"; it was fitted to {score.calibration}" if law is lyon_nusselt else ""
    return (
        f"Against {score.count} published points for {fluids}, {law.title} errs by {error_size(score.rms)} rms and "
        f"{error_size(score.worst)} at worst{fitted}."
    )


def beyond_the_points(re: float, pr: float) -> str:
    """Says so if a turbulent flow is faster than every reference point for its kind of fluid."""
    if re <= (last := evidence.highest_re(pr)):
        return ""
    return Message("The published points end at Re = {last}, so the error here may be larger.", last=last)


def metal_scatter(re: float, pr: float) -> str:
    """What to expect of a real liquid-metal rig; nothing for other fluids, or unless the flow is turbulent."""
    if pr > METAL_PR or re < pipe.skupinski.valid["re"][0]:
        return ""
    measured = pipe.skupinski.estimate(re, pr)
    return Message(
        "Real liquid-metal rigs scatter by about {scatter:fraction.2}, mostly lower: Skupinski's fit to one, at a "
        "uniform flux, gives Nu = {nu:.3} here{outside}.",
        scatter=evidence.RIG_SCATTER,
        nu=measured.value,
        outside="" if measured.in_range else ", though this case is outside its range",
    )
