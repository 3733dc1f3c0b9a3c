"""What the `exchanger` view says in words: what the answer means, and how it was found."""

import numpy as np

from turbheat.base.arguments import one
from turbheat.base.messages import Message
from turbheat.base.methods import Method
from turbheat.convection import validity
from turbheat.exchanger import ExchangerSolution
from turbheat.exchanger.balances import Side
from turbheat.report.passage import RESISTANCES, entry_notes
from turbheat.report.results import Note, deviation


def law_of(solution: ExchangerSolution, side: Side) -> Method[...]:
    """The law for one stream's Nu, at its mean temperature."""
    re, pr = (getattr(solution, side.stream.side + name) for name in ("re", "pr"))
    return validity.law_at(side.stream.passage, re, pr, "temperature")


def meaning(solution: ExchangerSolution) -> str:
    if solution.heat_rate == 0:
        return "The two streams enter at the same temperature, so no heat flows."
    share = "practically all" if solution.effectiveness > 0.995 else f"{100 * solution.effectiveness:.2g}\u202f%"
    text = f"It passes {share} of the most heat that these two streams could exchange"
    if solution.balance.exchanger.u_overall is not None:
        return f"{text}."
    largest = max(solution.resistances, key=lambda name: one(solution.resistances[name]))
    part = one(solution.resistances[largest] / sum(solution.resistances.values()))
    return f"{text}. The {RESISTANCES[largest].lower()} holds {100 * part:.0f}\u202f% of the resistance."


def notes(solution: ExchangerSolution) -> list[Note]:
    balance = solution.balance
    inner, outer = (law_of(solution, side).title for side in (balance.inner, balance.outer))
    how = "Solved along the pipes with local properties"
    if balance.exchanger.is_hand:
        how = "Solved as in a textbook, with each stream's properties at its mean temperature"
    texts: list[str] = [f"{how}. Laws: “{inner}” inside, and “{outer}” outside."]
    if balance.exchanger.u_overall is None:
        texts += _wall_correction(balance.inner, "inside") + _wall_correction(balance.outer, "outside")
    else:
        text = "U is as given. With these pipes, the laws would give about {u:coefficient.2} when clean."
        texts.append(Message(text, u=1 / sum(solution.resistances.values())))
    texts.append("U is on the inner area, and the outer pipe loses no heat. An annulus has no reference points.")
    return [*_entry(solution, balance.inner), *_entry(solution, balance.outer), *map(Note, texts)]


def _entry(solution: ExchangerSolution, side: Side) -> list[Note]:
    stream, drop = side.stream, getattr(solution, f"{side.stream.side}pressure_drop")
    found = entry_notes(stream.passage, side.cells.film, one(solution.length), drop)
    return [Note(Message("{place}: {text}", place=stream.place.capitalize(), text=each.text)) for each in found]


def _wall_correction(side: Side, where: str) -> list[str]:
    film = side.cells.film
    factor = float(np.mean((1 - film.weight) * film.laminar.correction + film.weight * film.turbulent.correction))
    text = f"The wall correction, which textbooks often leave out, changes α {where} by {deviation(factor, 1)}."
    return [text] if abs(factor - 1) > 0.05 else []
