"""The sentences of the `validation` view."""

from functools import cache

import numpy as np

from turbheat.report.results import Note, percent
from turbheat.report.trust import error_size
from turbheat.solvers import reference, sources
from turbheat.solvers.lyon import CALIBRATION, lyon_nusselt
from turbheat.validation import Validation, validate
from turbheat.validation.nusselt import FRICTION, FRICTION_MEASURED, SOURCE

_NOT_BLIND = "Their form was chosen with the validation errors in view, so even those are not a blind test."
_COUNTED = (
    "Only the points in the method's range, and at a wall condition that it is meant for, are counted. The typical "
    "error is their root mean square."
)


def meaning(found: Validation) -> str:
    score = found.picked.score()
    assert score
    if found.name in found.fitted:
        return (
            f"This solver was fitted to {score.calibration} of these {score.count} published points, so only its error "
            f"at the other {score.count - score.calibration} is a test."
        )
    way = "too much" if score.mean > 0 else "too little"
    return f"At {score.count} published points, this method gives {error_size(score.mean)} {way} on average."


def notes_of(found: Validation) -> list[Note]:
    texts = [f"{CALIBRATION} {_NOT_BLIND}"] if found.name in found.fitted else []
    return [*map(Note, (*texts, _COUNTED, _where_ours_loses(), _where_the_papers_lose(), reference.PROVENANCE))]


@cache
def _where_ours_loses() -> str:
    ours, found = lyon_nusselt.name, validate()
    water = dict(found.ranking(sources.DIPPREY_SABERSKY_1963.short == SOURCE))
    best = next(name for name in water if name != ours)
    princeton = [(each.value / FRICTION - 1)[FRICTION_MEASURED] for each in found.frictions[:2]]
    own, colebrook = (errors[np.abs(errors).argmax()] for errors in princeton)
    return (
        f"Where our solver does worst: in measured water it errs by {error_size(water[ours].rms)} rms, against "
        f"{error_size(water[best].rms)} for {found.titles[best]}. In the Princeton pipe its f errs by up to "
        f"{percent(own)}, against {percent(colebrook)} for Colebrook's, though it was fitted to those points."
    )


@cache
def _where_the_papers_lose() -> str:
    scores = (validate().errors[name].score() for name in ("davletshin", "feingold_integral", "farakhov_laptev"))
    davletshin, feingold, farakhov = (percent(score.worst) for score in scores if score)
    return (
        f"Where the papers' models lose, at worst: Davletshin's by {davletshin}, at low Re; Feingold's ψ in Lyon's "
        f"integral by {feingold}; and Farakhov and Laptev's eq. 1 by {farakhov}, in liquids."
    )
