"""How the views name a published profile, and say where there is none."""

from collections.abc import Iterable

from turbheat.base.text import brief, figures
from turbheat.solvers.published import PrandtlProfile, TemperatureProfile, VelocityProfile

AnyProfile = VelocityProfile | TemperatureProfile | PrandtlProfile


def reynolds(profile: AnyProfile) -> str:
    """Its Re as one would say it: 5300, 44 000, 1.03e6."""
    return figures(profile.re, 3) if profile.re < 1e6 else brief(profile.re, 3)


def label(profile: AnyProfile) -> str:
    """For a legend."""
    is_measured = isinstance(profile, VelocityProfile) and profile.measured
    return f"{'Measured' if is_measured else 'Simulated'}, Re = {reynolds(profile)}"


def credit(profile: AnyProfile) -> str:
    """Whose the points are, and whether they test the curve."""
    source, use = profile.source.short, f"our constants were {'' if profile.calibration else 'not '}fitted to them."
    if isinstance(profile, TemperatureProfile):
        return f"The points follow the fits of {source} for a pipe with a heat source; {use}"
    return (
        f"The points are from {source}{', for a plane channel' if isinstance(profile, PrandtlProfile) else ''}; {use}"
    )


def none_here(profiles: Iterable[AnyProfile]) -> str:
    """Says that this flow has no points, and which flows have."""
    first, *others = profiles
    *most, last = (reynolds(each) for each in (first, *others))
    fluid = "" if isinstance(first, VelocityProfile) else f"Pr = {brief(first.pr)} with "
    return f"This flow has no published points; try {fluid}Re = {', '.join(most)} or {last}."
