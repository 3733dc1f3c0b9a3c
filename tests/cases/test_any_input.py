"""Whatever a view is given, it answers with a whole page or with a message that names an input."""

import json
import random

import numpy as np
import pytest

from turbheat import InputError
from turbheat.base.methods import CATALOGUE, colour
from turbheat.base.palette import ROLES
from turbheat.base.units import TEMPERATURE
from turbheat.cases import as_json, solve
from turbheat.cases.views import VIEWS, read_link
from turbheat.inputs.declared import Choice
from turbheat.page.columns import columns
from turbheat.page.content import content

DRAWS = 40
LEAST_SOLVED = 0.6


def near_an_example(view, rng):
    """The default case or an example, with about two choices changed and half of the numbers moved."""
    start = read_link(f"view={view.name}&{rng.choice(['', *(example.inputs for example in view.examples)])}").values
    chance = min(0.5, 2 / sum(isinstance(each, Choice) and each.name in start for each in view.inputs))
    inputs = {}
    for each in view.inputs:
        if not each.applies(inputs):
            continue
        value = start.get(each.name, each.default)
        if isinstance(each, Choice):
            value = rng.choice(list(each.options)) if rng.random() < chance else value
        elif value is not None and rng.random() < 0.5:
            moved = value + rng.uniform(-15, 15) if each.quantity is TEMPERATURE else value * 3 ** rng.uniform(-1, 1)
            value = min(max(moved, each.low), each.high)
        inputs[each.name] = value
    return inputs


def anywhere(view, rng):
    """Any option, and numbers up to their limits. Few such inputs fit together."""
    inputs = {}
    for each in view.inputs:
        if not each.applies(inputs):
            continue
        if isinstance(each, Choice):
            inputs[each.name] = rng.choice([each.default, *each.options])
        else:
            far = min(max((each.default or 1) * 10 ** rng.uniform(-2, 2), each.low), each.high)
            inputs[each.name] = rng.choice([each.default, each.default, each.low, each.high, far, far])
    return inputs


def gives_a_whole_page(view, inputs):
    """False if the inputs are refused."""
    print(view.name, inputs)  # shown if this draw fails
    try:
        case = solve(view.name, **inputs)
    except InputError as error:
        assert error.name in {each.name for each in view.inputs}, error
        return False
    plots = case.every_plot()
    json.dumps([as_json(case), content(case, plots, list(view.plot_names))], allow_nan=False)
    for plot in plots:
        assert {curve.key for curve in plot.curves} <= {*CATALOGUE, *ROLES}
        lines = {curve.label: colour(curve.key) for curve in plot.curves if curve.style in ("line", "thin", "joined")}
        assert len(set(lines.values())) == len(lines), lines
        assert np.isfinite(list(columns(plot, case.units)["frame"].values())).all()
    assert not any(result.value < 0 for name, result in case.results.items() if name.startswith(("nu", "alpha")))
    return True


@pytest.mark.parametrize("view", VIEWS.values(), ids=VIEWS)
def test_plausible_inputs_mostly_give_a_whole_page(view):
    rng = random.Random(1)
    solved = sum(gives_a_whole_page(view, near_an_example(view, rng)) for _ in range(DRAWS))
    assert solved >= LEAST_SOLVED * DRAWS, f"only {solved} of {DRAWS} draws were solved"


@pytest.mark.parametrize("view", VIEWS.values(), ids=VIEWS)
def test_extreme_inputs_give_a_whole_page_or_a_message(view):
    rng = random.Random(2)
    for _ in range(2 * DRAWS):
        gives_a_whole_page(view, anywhere(view, rng))
