"""How far the textbook's solution is from the one along the tube, and why."""

from typing import NamedTuple

import numpy as np

from turbheat.base.arguments import Floats
from turbheat.base.messages import Message, joined
from turbheat.friction import RE_TURBULENT, turbulent_weight
from turbheat.tube.feasibility import WORDS
from turbheat.tube.solution import TubeSolution

APART, FAR_APART = 0.05, 0.2  # from here the difference is told, and puts the textbook's answer in doubt
_NOTICED = 0.02  # the share from which a cause is named


class Difference(NamedTuple):
    """One quantity by both models."""

    noun: str
    kind: str  # of quantity, as a message names it
    along: Floats
    hand: Floats

    @property
    def gap(self) -> Floats:
        """The textbook's relative error. Less than 0.1 K, as at the end of a long tube, counts as none."""
        apart = np.abs(np.subtract(self.hand, self.along))
        counts = (self.along != 0) & ((self.kind != "temperature_difference") | (apart >= 0.1))
        return np.divide(apart, np.abs(self.along), out=np.zeros(np.shape(apart)), where=counts)


def differences(along: TubeSolution, hand: TubeSolution) -> list[Difference]:
    """The quantities in which the two models are compared, with the unknown first."""
    words: dict[str, tuple[str, str]] = {
        name: WORDS[name] for name in ("length", "flow", "diameter", "heat_flux") if name == along.unknown
    }
    words |= {"heat_rate": ("the heat rate", "heat_rate")} if along.alpha is not None else {}
    found = [Difference(*words[name], getattr(along, name), getattr(hand, name)) for name in words]
    if along.alpha is not None:
        noun, walls = "the wall less the bulk at the outlet", [each.t_wall_out - each.t_out for each in (along, hand)]
        if not np.any(np.nan_to_num(along.heat_flux_out)):  # as at the end of a half sine
            noun = "the wall's peak less the inlet"
            walls = [each.t_wall_peak - each.along.t_bulk[..., 0] for each in (along, hand)]
        found.append(Difference(noun, "temperature_difference", *walls))
    return [*found, Difference(*WORDS["pressure_drop"], along.pressure_drop, hand.pressure_drop)]


def widest_gap(along: TubeSolution, hand: TubeSolution) -> Floats:
    return np.asarray(np.max(np.array([each.gap for each in differences(along, hand)]), axis=0))


def describe(along: TubeSolution, hand: TubeSolution, case: int = 0) -> str:
    """Say what the solution along the tube gives, where the textbook's is apart from it. `case` is a flat index."""
    parts = []
    for each in differences(along, hand):
        if np.ravel(each.gap)[case] > APART:
            ours, theirs = (np.ravel(value)[case] for value in (each.hand, each.along))
            text = f"{each.noun} is {{value:{each.kind}.3}} ({{sign}}{{share:fraction.2}})"
            parts.append(
                Message(text, value=theirs, sign="+" if theirs / ours > 1 else "−", share=abs(theirs / ours - 1))
            )
    if not parts:
        return ""
    return Message(
        "Solved in detail along the tube, {parts}, because {why}.",
        parts=joined(parts, ", and "),
        why=reasons(along, hand, case),
    )


def reasons(along: TubeSolution, hand: TubeSolution, case: int = 0) -> str:
    """Why the two models differ in one case."""

    def of_case(value: Floats | None) -> float:
        return 1.0 if value is None else float(np.ravel(value)[case])

    re, rho = (np.reshape(each, (-1, each.shape[-1]))[case] for each in (along.along.re, along.along.rho))
    found, has_laminar = [], re.min() < RE_TURBULENT and along.entrance_factor is not None
    if abs(np.log(of_case(along.wall_factor) / of_case(hand.wall_factor))) > _NOTICED:
        lacks = "the textbook's method has no correction for the wall's temperature"
        found.append(lacks if of_case(hand.wall_factor) == 1 else "no single factor allows for the wall's temperature")
    if has_laminar and abs(np.log(of_case(along.entrance_factor) / of_case(hand.entrance_factor))) > _NOTICED:
        found.append("the textbook's law for a laminar entrance is a rough one")
    if has_laminar and along.u_overall is not None:
        found.append("the wall's temperature is not uniform behind a resistance")
    if np.ptp(turbulent_weight(re)) > 0.05:
        found.append("the regime changes along the tube")
    for name, values in (("viscosity", re), ("density", rho)):  # Re goes as 1/μ
        if (fold := values.max() / values.min()) > 1.1:
            found.append(Message("the {name} changes {fold:.2}-fold", name=name, fold=fold))
    speed = "the fluid speeds up" if of_case(along.acceleration_drop) > 0 else "the fluid slows down"
    for change, drop in ((speed, along.acceleration_drop), ("the velocity profile changes", along.profile_drop)):
        if (share := abs(of_case(drop) / of_case(along.friction_drop))) > _NOTICED:
            found.append(Message("{change} (worth {share:fraction.2} of the friction)", change=change, share=share))
    return joined(found, ", ", " and ") or "the wall's temperature and α vary from place to place"
