import math

import pytest

from turbheat import InputError, fluids
from turbheat.cases import compute

CUSTOM = {"rho": 800, "cp": 2000, "k": 0.15}


def test_a_flow_in_a_unit_of_volume_is_a_volume_flow():
    answer = compute("pipe", fluid="water", temperature=20, flow="60 L/min")
    assert (answer["inputs"]["volume_flow"], answer["inputs"]["given"]) == (pytest.approx(1e-3), "volume_flow")
    assert answer["results"]["flow"]["value"] == pytest.approx(fluids.properties("water", 293.15).rho / 1e3)
    assert answer["results"]["velocity"]["value"] == pytest.approx(1e-3 / (math.pi * 0.02**2))
    assert "volume_flow" not in answer["assumed"]


@pytest.mark.parametrize("viscosity", [{"kinematic_viscosity": 4e-6}, {"mu": "4 cSt"}, {"mu": 0.0032}])
def test_a_kinematic_viscosity_stands_in_for_mu(viscosity):
    assert compute("pipe", **CUSTOM, **viscosity)["results"]["re"]["value"] == pytest.approx(2 * 0.04 / 4e-6)


def test_both_viscosities_are_one_too_many():
    with pytest.raises(InputError, match="Give mu or kinematic_viscosity, not both"):
        compute("pipe", **CUSTOM, mu=0.003, kinematic_viscosity=4e-6)


def test_defaults_are_named_and_what_was_given_or_follows_from_it_is_not():
    answer = compute("pipe", fluid="ethylene glycol", flow=1, temperature=20)
    assert {"fraction", "diameter", "wall"} <= set(answer["assumed"])
    assert not {"fluid", "flow", "given", "axis", "units"} & set(answer["assumed"])
    assert "glycol by mass 30 %; inner diameter 40 mm" in answer["notes"][-1]


@pytest.mark.parametrize(
    ("view", "inputs", "says"),
    [
        ("tube", {"diameter": 25}, "If you meant millimetres, write 25 mm"),
        ("pipe", {"fluid": "water", "temperature": 293.15}, "which is 20 °C, write 293.15 K"),
        ("pipe", {"fluid": "water", "temperature": 300}, "write 300 K"),
        ("wall", {"fluid": "sodium", "temperature": 673.15}, "write 673.15 K"),
        ("pipe", {**CUSTOM, "cp": 4.18, "mu": 1e-3}, "write 4.18 kJ/(kg·K)"),
        ("pipe", {"fluid": "water", "flow": 7200}, "in the units that you meant"),
    ],
)
def test_a_likely_slip_of_units_gets_its_answer_and_a_question(view, inputs, says):
    assert any(says in note for note in compute(view, **inputs)["notes"])


@pytest.mark.parametrize("inputs", [{"fluid": "air", "temperature": 300}, {"fluid": "water", "temperature": 20.15}])
def test_ordinary_inputs_are_not_questioned(inputs):
    assert not any("meant" in note for note in compute("pipe", **inputs)["notes"])


OIL = {"rho": 864, "cp": 2000, "k": 0.14, "mu": 0.07}  # Pr = 0.07 × 2000/0.14 = 1000


@pytest.mark.parametrize("left_out", ["cp", "k", "mu"])
@pytest.mark.parametrize("view", ["pipe", "plate", "tube", "exchanger"])
def test_a_custom_fluid_may_give_pr_in_place_of_one_property(view, left_out):
    given = {name: value for name, value in OIL.items() if name != left_out}
    found, expected = (compute(view, **each)["results"] for each in (given | {"pr": 1000}, OIL))
    assert found["alpha"]["value"] == pytest.approx(expected["alpha"]["value"], rel=1e-9)


def test_pr_beside_a_kinematic_viscosity_and_pr_beside_all_four():
    found = compute("pipe", rho=864, k=0.14, kinematic_viscosity=0.07 / 864, pr=1000)["results"]["alpha"]["value"]
    assert found == pytest.approx(compute("pipe", **OIL)["results"]["alpha"]["value"])
    with pytest.raises(InputError, match="or pr, not both"):
        compute("tube", **OIL, pr=1000)
    with pytest.raises(InputError, match="pr gives cp = "):
        compute("tube", rho=864, k=0.14, mu=1e-6, pr=1000)


def test_a_mistyped_number_is_not_taken_for_an_unknown_unit():
    with pytest.raises(InputError, match=r"not “3o.5”\.$"):
        compute("tube", t_in="3o.5")
