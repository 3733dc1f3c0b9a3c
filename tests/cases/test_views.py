import pytest

from turbheat import InputError, fluids
from turbheat.cases import as_json, compute, solve


@pytest.mark.parametrize("view", ["pipe", "entrance", "metal", "wall", "plate"])
def test_every_view_gives_alpha_and_says_where_the_properties_are_taken(view):
    answer = compute(view, fluid="H2O", temperature=20)
    assert answer["results"]["alpha"]["unit"] == "W/(m²·K)"
    said = f"{'stream' if view == 'plate' else 'bulk'} temperature, 20 °C"
    assert any(said in note for note in answer["notes"])
    assert answer["results"]["pr"]["value"] == pytest.approx(fluids.properties("water", 293.15).pr)


def test_us_units_change_what_is_shown_and_not_the_case():
    si, us = solve("tube", t_out=50), solve("tube", t_out=50, units="us")
    assert as_json(si)["results"] == as_json(us)["results"]
    assert us.text("t_out") == "122.0 °F"


@pytest.mark.parametrize(
    ("view", "inputs", "says"),
    [
        ("tube", {"t_wall": 50, "heat_flux": 50}, "Give t_wall or heat_flux, not both"),
        ("pipe", {"re": 1e4, "fluid": "air"}, "re applies only where fluid is none"),
        ("pipe", {"velocity": 3}, "velocity applies only where fluid is one of water"),
        ("pipe", {"rho": 1000}, "cp is missing"),
        ("pipe", {"fluid": "sodium", "temperature": 20}, "Sodium freezes below 97.85 °C: temperature must be"),
        ("pipe", {"fluid": "air", "velocity": 1e-6, "diameter": 1e-5}, "size and flow give Re"),
        ("plate", {"fluid": "water", "t_wall": 900}, "the film temperature"),
        ("nope", {}, "view must be one of"),
    ],
)
def test_inputs_that_do_not_fit_together(view, inputs, says):
    with pytest.raises(InputError, match=says):
        compute(view, **inputs)


@pytest.mark.parametrize(
    ("view", "inputs", "says"),
    [
        ("plate", {"fluid": "water", "t_wall": 150}, "Water boils at 99.97 °C"),
        ("pipe", {"fluid": "air", "temperature": 20, "velocity": 343}, "about Mach 1,"),
        ("pipe", {"re": 2000, "pr": 0.005}, "At Pe = 10, conduction along the pipe"),
        ("tube", {"fluid": "oil", "flow": 0.1, "diameter": 0.02, "t_wall": 300, "length": 60}, "the regime changes"),
        ("tube", {"t_out": 30.01}, "Length factor holds for x/d ≥ 1"),
    ],
)
def test_what_the_models_leave_out_is_a_warning(view, inputs, says):
    assert any(note.warning and says in note.text for note in solve(view, **inputs).notes)
