"""What the `exchanger` view says in words: what the answer means, and how it was found."""

from turbheat.base.arguments import Floats, one
from turbheat.base.messages import Message, joined
from turbheat.base.methods import Method
from turbheat.convection import validity
from turbheat.exchanger import ExchangerSolution
from turbheat.exchanger.balances import Side
from turbheat.report.case import Case
from turbheat.report.passage import RESISTANCES, deciding_defaults, entry_notes
from turbheat.report.results import Note, deviation

_EACH_SIDE = ("flow", "volume_flow", "velocity", "t_in", "t_out", "diameter")
_DECIDING = {"length", *(side + name for side in ("", "outer_") for name in _EACH_SIDE)}


def law_of(solution: ExchangerSolution, side: Side) -> Method[...]:
    """The law for one stream's Nu, at its mean temperature."""
    re, pr = (getattr(solution, side.stream.prefix + name) for name in ("re", "pr"))
    return validity.law_at(side.stream.passage, re, pr, "temperature")


def meaning(solution: ExchangerSolution) -> str:
    if solution.heat_rate == 0:
        return "The two streams enter at the same temperature, so no heat flows."
    text = f"It passes {_share(solution.effectiveness)} of the most heat that these two streams could exchange."
    if solution.balance.exchanger.u_overall is not None:
        return text
    largest = max(solution.resistances, key=lambda name: one(solution.resistances[name]))
    part = _share(solution.resistances[largest] / sum(solution.resistances.values()))
    return f"{text} The {RESISTANCES[largest].lower()} holds {part} of the resistance."


def _share(share: Floats) -> str:
    return "practically all" if share > 0.995 else Message("{share:fraction.2}", share=share)


def notes(case: Case) -> list[Note]:
    solution, balance = case.solution, case.solution.balance
    how = "Solved along the pipes with local properties."
    if balance.exchanger.is_hand:
        how = "Solved as in a textbook, with each stream's properties at its mean temperature."
    if is_given := balance.exchanger.u_overall is not None:
        text = "{how} U is as given. With these pipes, the laws would give about {u:coefficient.2} when clean."
        texts: list[str] = [Message(text, how=how, u=1 / sum(solution.resistances.values()))]
    else:
        inner, outer = (law_of(solution, side).title for side in (balance.inner, balance.outer))
        texts = [f"{how} Laws: “{inner}” inside, and “{outer}” outside. An annulus has no reference points."]
        texts += _wall_correction(solution.wall_factor, "inside")
        texts += _wall_correction(solution.outer_wall_factor, "outside")
    texts.append("U is on the inner area, and the outer pipe loses no heat.")
    if abs(solution.bare_loss) > 0.1 * abs(solution.heat_rate):
        text = "That takes insulation: bare, the outer pipe would exchange about {loss:heat_rate.2} with a room."
        texts[-1] = joined([texts[-1], Message(text, loss=abs(solution.bare_loss))])
    defaults = deciding_defaults(case, _DECIDING - ({"outer_diameter"} if is_given else set()))
    found = [Note(defaults, beside_answer=True)] if defaults else []
    return [*found, *_entry(solution, balance.inner), *_entry(solution, balance.outer), *map(Note, texts)]


def _entry(solution: ExchangerSolution, side: Side) -> list[Note]:
    stream, drop = side.stream, getattr(solution, f"{side.stream.prefix}pressure_drop")
    found = entry_notes(stream.passage, side.cells.film, one(solution.length), drop)
    place = stream.place.capitalize()
    return [each._replace(text=Message("{place}: {text}", place=place, text=each.text)) for each in found]


def _wall_correction(factor: float, where: str) -> list[str]:
    text = f"The wall correction, which textbooks often leave out, changes α {where} by {deviation(factor, 1)}."
    return [text] if abs(factor - 1) > 0.05 else []
