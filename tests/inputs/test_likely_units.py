"""A number that looks as if it were meant in another unit is warned of."""

import pytest

from turbheat.cases.views import VIEWS, find_view
from turbheat.inputs.declared import temperature_names
from turbheat.inputs.likely_units import unit_guards


@pytest.mark.parametrize("view", VIEWS)
def test_every_temperature_of_a_view_is_watched_for_kelvin(view):
    for name in temperature_names(find_view(view).inputs):
        (guard,) = unit_guards({name: 293.15})
        assert "write 293.15 K" in guard.message, name
