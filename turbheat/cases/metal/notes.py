"""The sentences of the `metal` view."""

from collections.abc import Mapping
from functools import cache

from turbheat.base.messages import Message
from turbheat.cases.metal.results import FEINGOLD, FITTED, UNITY
from turbheat.developed import DevelopedSolution
from turbheat.friction import RE_LAMINAR
from turbheat.report.results import Result
from turbheat.report.svg.parts import share
from turbheat.validation import profiles
from turbheat.validation.methods import RANKED


def meaning(flow: DevelopedSolution, results: Mapping[str, Result]) -> str:
    if flow.re < RE_LAMINAR:
        return "The flow is laminar, so no eddies carry heat, and ψ has no bearing on Nu."
    loss = 1 - float(results[FITTED.nu].value / results[UNITY.nu].value)
    if loss < 0.005:
        return "ψ compares how well eddies carry heat and momentum. Here they lose next to no heat on the way."
    return (
        "ψ compares how well eddies carry heat and momentum. A metal's eddies leak heat on the way, which here lowers "
        f"Nu by {share(loss)}."
    )


@cache
def feingold_against_simulations() -> str:
    slow, fast = profiles.psi_checks(prandtl=FEINGOLD.prandtl)
    score = RANKED[FEINGOLD.ranked].errors().score()
    assert score
    return Message(
        "In the two simulated flows, which are in a plane channel at Pr = {pr}, Feingold's ψ is on average {slow:.2} "
        "times the simulation's at Re = {slow_re}, and {fast:.2} times at Re = {fast_re}. In Lyon's integral it makes "
        "Nu {mean:fraction.2} too high on average, and {worst:fraction.2} at worst.",
        pr=slow.pr,
        slow=1 + slow.errors.mean(),
        slow_re=slow.re,
        fast=1 + fast.errors.mean(),
        fast_re=fast.re,
        mean=score.mean,
        worst=score.worst,
    )
