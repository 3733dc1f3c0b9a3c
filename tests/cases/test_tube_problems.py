"""Tubes and ducts as textbooks pose them. The books are known through the FOSSEE project's textbook companions."""

import math

import ht
import pytest
from CoolProp.CoolProp import PropsSI
from scipy import optimize

from turbheat import InputError
from turbheat.cases import compute, solve

PLAIN = {"entrance": "none"}
WATER = {"flow": 0.5, "diameter": 0.02, "length": 3, "t_in": 20}


def tube(**inputs):
    return {name: result["value"] for name, result in compute("tube", **inputs)["results"].items()}


def fluid(*properties):
    return dict(zip(("rho", "cp", "k", "mu"), properties, strict=True))


@pytest.mark.parametrize(
    ("inputs", "printed"),
    [
        pytest.param(
            {**fluid(1, 1010, 0.030, 20.82e-6), "flow": 0.05, "diameter": 0.15, "t_in": 103, "t_out": 77, **PLAIN}
            | {"t_outside": 0, "alpha_outside": 6, "method": "dittus_boelter"},
            {"alpha": 11.58, "heat_flux_out": -304.3, "t_wall_out": 50.7, "t_surface_out": 50.7},
            id="Incropera 8.6",
        ),
        pytest.param(
            {**fluid(810, 2366, 0.167, 0.00295), "velocity": 0.03, "width": 0.1, "height": 0.1, **PLAIN},
            {"re": 824, "friction": 0.0691, "alpha": 4.98},
            id="Kreith 6.3",
        ),
        pytest.param(
            {**fluid(992.1, 4179, 0.631, 6.528e-4), "flow": "10 L/min", "diameter": 0.03, "length": 5, **PLAIN}
            | {"t_in": 15, "t_out": 65, "wall": "flux", "method": "dittus_boelter"},
            {"heat_rate": 34.5e3, "heat_flux": 73.2e3, "t_wall_out": 115},
            id="Çengel 8.5",
        ),
        pytest.param(
            {**fluid(980, 4185, 0.662, 4.36e-4), "mu_wall": 3.52e-4, "velocity": 0.2, "diameter": "2.54 mm"}
            | {"length": 0.3, "t_in": "333 K", "t_wall": "353 K", "method": "sieder_tate_laminar"},
            {"nu": 5.72, "t_out": 344.4 - 273.15},
            id="Kreith 6.4, with the exponent 1/3",
        ),
    ],
)
def test_a_worked_example(inputs, printed):
    found = tube(**inputs)
    assert {name: found[name] for name in printed} == pytest.approx(printed, rel=0.01)


@pytest.mark.parametrize("method", ["petukhov", "gnielinski"])
def test_lienhard_7_3(method):
    """The book has the constant 1.07 where Petukhov, Kirillov and Popov's law has 1.047 here, which is worth 1.4 %."""
    inputs = {**fluid(977, 4106, 0.661, 3.976e-4), "mu_wall": 3.976e-4 / 1.735, "flow": 21.5, "diameter": 0.12}
    assert tube(**inputs, **PLAIN, method=method)["alpha"] == pytest.approx(
        8900, rel=0.02 if method[0] == "p" else 0.07
    )


@pytest.mark.parametrize("model", ["along", "hand"])
@pytest.mark.parametrize(
    ("wall", "unknown"),
    [({"t_wall": 70}, name) for name in ("length", "flow", "diameter", "t_wall")]
    + [({"wall": "flux", "heat_flux": -5e4}, name) for name in ("length", "flow", "diameter", "heat_flux")]
    + [({"power": 2e4}, "flow"), ({"t_outside": 90, "alpha_outside": 3000}, "diameter")],
    ids=str,
)
def test_leaving_one_out_asks_for_it(model, wall, unknown):
    given = WATER | wall | {"model": model}
    posed = {name: value for name, value in given.items() if name != unknown} | {"t_out": tube(**given)["t_out"]}
    answer = compute("tube", **posed)
    assert answer["inputs"]["find"] == next(iter(answer["results"])) == unknown
    assert answer["results"][unknown]["value"] == pytest.approx(given[unknown], rel=1e-4)


def test_alpha_from_readings_is_on_the_log_mean_difference():
    found = tube(flow=0.1, diameter=0.012, length=1.5, t_in=20, t_out=44, t_wall=70)
    heat = 0.1 * (PropsSI("H", "T", 317.15, "P", 101325, "water") - PropsSI("H", "T", 293.15, "P", 101325, "water"))
    alpha = heat / (math.pi * 0.012 * 1.5 * ht.LMTD(70, 70, 20, 44))
    assert (found["alpha_measured"], found["heat_rate"]) == pytest.approx((alpha, heat), rel=1e-3)
    assert found["nu_measured"] == pytest.approx(alpha * 0.012 / PropsSI("L", "T", 305.15, "P", 101325, "water"), 2e-3)
    assert found["alpha_ratio"] == pytest.approx(alpha / found["alpha"], rel=1e-3)


@pytest.mark.parametrize(
    "wall", [{"heat_flux": 1e5}, {"t_outside": 90, "outside_fluid": "water", "wall_thickness": 0.002, "fouling": 1e-4}]
)
def test_readings_that_are_the_prediction_give_the_predicted_alpha(wall):
    forward = tube(**WATER, **wall, model="hand")
    readings = {"t_out": forward["t_out"]} | ({"t_wall_out": forward["t_wall_out"]} if "heat_flux" in wall else {})
    assert tube(**WATER, **wall, **readings, model="hand")["alpha_ratio"] == pytest.approx(1, rel=1e-4)


def test_every_flow_that_gives_the_outlet_is_told():
    tube_inputs = {**fluid(1000, 4200, 0.6, 0.001), "diameter": 0.02, "length": 6, "t_in": 20, "t_wall": 80}
    t_out = tube(**tube_inputs, flow=0.045)["t_out"]  # Re = 2900
    case = solve("tube", **tube_inputs, t_out=t_out)
    flows = [case.value("flow"), *case.solution.others]
    assert [tube(**tube_inputs, flow=flow)["t_out"] for flow in flows] == pytest.approx([t_out] * 3, abs=1e-4)
    assert flows[0] > flows[1] == pytest.approx(0.045, rel=1e-5)
    assert any(note.warning and "There are three solutions" in note.text for note in case.notes)


def test_an_insulated_pipe_s_resistances():
    """ASHRAE Handbook, Fundamentals, chapter 4: copper of 100 and 120 mm under 50 mm with λ = 0.2, and 15 outside."""
    layers = {"wall_thickness": 0.01, "wall_k": 400, "insulation_thickness": 0.05, "insulation_k": 0.2}
    case = solve("tube", diameter=0.1, t_in=90, t_outside=25, alpha_outside=15, model="hand", **layers)
    without_the_film = 0.58206 - 1 / (1000 * math.pi * 0.1)  # K·m/W; the book has α = 1000 inside
    expected = without_the_film * math.pi * 0.1 + 1 / case.value("alpha")
    assert 1 / case.value("u_overall") == pytest.approx(expected, rel=1e-4)
    table = case.tables()[0]
    assert sum(row[1] for row in table.rows) == pytest.approx(expected, rel=1e-4)
    assert table.rows[table.chosen][0] == "Insulation"


@pytest.mark.parametrize("model", ["along", "hand"])
@pytest.mark.parametrize(("velocity", "emissivity"), [(0, 0.9), (0, 0), (8, 0.5)])
def test_air_outside_against_ht_and_coolprop(model, velocity, emissivity):
    inputs = {"fluid": "oil", "flow": 3, "length": 0.5, "t_in": 300, "t_outside": 10, "insulation_thickness": 0.005}
    inputs["insulation_k"] = 0.04
    found = tube(**inputs, outside_velocity=velocity, emissivity=emissivity, model=model, **PLAIN)
    inner = 1 / (found["alpha"] * math.pi * 0.04) + math.log(0.05 / 0.04) / (2 * math.pi * 0.04)

    def lost(surface):
        film = (surface + 283.15) / 2
        rho, mu, k, pr = (PropsSI(name, "T", film, "P", 101325, "air") for name in ("D", "V", "L", "Prandtl"))
        nu = ht.Nu_horizontal_cylinder_Churchill_Chu(pr, 9.81 / film * (surface - 283.15) * 0.05**3 * (rho / mu) ** 2)
        if velocity:
            nu = ht.Nu_cylinder_Churchill_Bernstein(rho * velocity * 0.05 / mu, pr)
        return math.pi * 0.05 * (nu * k / 0.05 * (surface - 283.15) + ht.q_rad(emissivity, surface, 283.15))

    surface = optimize.brentq(lambda surface: (573.15 - surface) / inner - lost(surface), 284, 573)
    assert (found["t_surface_out"] - 10, -found["heat_rate"]) == pytest.approx(
        (surface - 283.15, lost(surface) / 2), 3e-3
    )


def test_a_duct_has_its_true_area_and_an_annulus_one_heated_wall():
    liquid = {**fluid(1000, 4200, 0.6, 0.001), "velocity": 0.01, "length": 2, "heat_flux": 100, **PLAIN}
    duct = tube(**liquid, width=0.08, height=0.02)
    assert (duct["flow"], duct["re"], duct["heat_rate"]) == pytest.approx((0.016, 320, 40))
    assert (duct["nu"], duct["friction"] * 320) == pytest.approx((5.331, 72.93), rel=3e-3)  # Shah and London
    for heated, nu, bore in (("inner", 6.181, 0.02), ("outer", 5.037, 0.04)):
        gap = tube(**liquid, diameter=0.04, core=0.02, heated=heated)
        assert (gap["flow"], gap["re"]) == pytest.approx((10 * math.pi * 3e-4, 200))
        assert (gap["nu"], gap["heat_rate"]) == pytest.approx((nu, 200 * math.pi * bore))


def test_a_total_power_is_the_heat_rate():
    found = tube(**WATER, power="12 kW")
    assert (found["heat_rate"], found["heat_flux"]) == pytest.approx((12e3, 12e3 / (math.pi * 0.06)), rel=1e-5)


@pytest.mark.parametrize(
    ("inputs", "says"),
    [
        ({"length": 1, "t_out": 50}, "Too little is given.*one of flow, diameter, t_wall"),
        (WATER | {"t_out": 50, "heat_flux": 1e4}, "Too much is given: flow, diameter, length, t_out and heat_flux"),
        ({"find": "length", "length": 1}, "length applies only where find is"),
        ({"find": "t_wall", "wall": "flux"}, "wall must be temperature where find is t_wall"),
        ({"flow": 1, "volume_flow": 1}, "Give flow or volume_flow, not both"),
        ({"heat_flux": 1, "power": 1}, "Give heat_flux or power, not both"),
        ({"power": 1e4, "t_out": 50}, "does not depend on the length"),
        ({"diameter": 0.02, "core": 0.02}, "core must be less than the diameter"),
        ({"width": 0.1, "find": "diameter"}, "A rectangle has no diameter"),
        ({"core": 0.02, "t_outside": 5, "heated": "inner"}, "heated must be outer where wall is outside"),
        ({"t_outside": 40, "t_out": 45}, "only approaches the surroundings' 40 °C"),
        (
            {"t_outside": 20, "alpha_outside": 5, "outside_fluid": "air"},
            "Give outside_fluid or alpha_outside, not both",
        ),
        ({"t_outside": 20, "outside_fluid": "sodium"}, "Sodium freezes.*t_outside must be"),
        ({"find": "diameter", "flow": 100, "length": 0.01, "roughness": 0.001}, "the outlet is from 30"),
        ({"find": "diameter", "core": 0.02, "heat_flux": 1e4}, "whatever the diameter is"),
        ({"find": "t_wall", "flow": 50, "length": 0.01, "t_out": 10}, "With the wall temperature anywhere from"),
        ({"find": "alpha", "wall": "flux", "t_wall_out": 40}, "t_wall_out must be above t_out"),
        ({"find": "alpha", "t_outside": 90, "alpha_outside": 5}, "resist more than that"),
    ],
)
def test_a_problem_that_is_ill_posed_gets_one_message(inputs, says):
    with pytest.raises(InputError, match=says):
        tube(**inputs)
