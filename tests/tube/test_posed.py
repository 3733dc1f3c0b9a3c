"""Problems as they are posed. The books are known through the FOSSEE project's textbook companions."""

import math

import fluids
import ht
import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from fluids import friction_factor
from scipy import optimize

from tests.cases.calculator import arithmetic_checked
from turbheat import InputError, solvers, tube
from turbheat.cases import compute, solve
from turbheat.fluids import Properties
from turbheat.report.results import CaseLink
from turbheat.tube.steam import latent_heat

pytestmark = pytest.mark.filterwarnings("ignore::turbheat.RangeWarning")
both_models = pytest.mark.parametrize("model", ["along", "hand"])
LIQUID = {"fluid": Properties(1000, 4200, 0.6, 1e-3), "flow": 0.5, "diameter": 0.02, "length": 3, "t_in": 300}
LINE = {"fluid": "saturated steam", "pressure": "10 barg", "length": 100, "t_outside": 20, "emissivity": 0.9}


def numbers(**inputs):
    return {name: result["value"] for name, result in compute("tube", **inputs)["results"].items()}


def test_geankoplis_2_10_1_a_flow_from_its_pressure_drop():
    found = numbers(rho=875, mu=1.13e-3, pressure_drop=640, diameter="2.22 mm", length=0.317)
    assert found["volume_flow"] == pytest.approx(1.065e-6, rel=0.005)
    assert found.keys().isdisjoint({"t_out", "alpha", "pr"})


@pytest.mark.parametrize("law", [{"alpha_inside": 2513}, {"alpha_inside": 2513, "model": "hand"}], ids=str)
def test_geankoplis_4_5_3_a_wall_that_stays_above_the_bulk(law):
    metal = {"rho": 7400, "cp": 120, "k": 13, "mu": 7.1e-4, "flow": 4, "diameter": 0.05}
    found = numbers(**metal, t_in="500 K", t_out="505 K", wall_difference=30, **law)
    assert (found["length"], found["heat_flux"]) == pytest.approx((0.203, 2513 * 30), rel=0.005)
    assert found["t_wall_out"] - found["t_out"] == pytest.approx(30)


def test_lienhard_7_1_where_the_wall_reaches_a_temperature():
    posed = {"velocity": 0.2, "diameter": "1 mm", "t_in": 20, "heat_flux": 6000, "t_wall_out": 74}
    assert numbers(**posed, method="laminar", entrance="none")["length"] == pytest.approx(1.785, rel=0.015)
    assert numbers(**posed)["length"] == pytest.approx(1.785, rel=0.015)


def test_a_choice_s_title_poses_the_same_problem_as_its_key():
    posed = {"flow": 1, "diameter": 0.04, "length": 100, "t_out": 29.95}
    assert numbers(**posed, wall="Surroundings") == numbers(**posed, wall="outside")


def test_an_unheated_pipe_against_the_fluids_package():
    found = numbers(flow="5.5 L/s", pipe_size="2 in sch 40", length=60, t_in=15, roughness="0.045 mm", wall="none")
    rho, mu = PropsSI(["D", "V"], "T", 288.15, "P", 101325, "water")
    bore = fluids.nearest_pipe(NPS=2, schedule="40")[1]
    assert found["diameter"] == pytest.approx(bore)
    assert found["pressure_drop"] == pytest.approx(fluids.one_phase_dP(0.0055 * rho, rho, mu, bore, 45e-6, 60), 1e-3)


def seeded_tubes(wall, count=12):
    """Water, air and oil from laminar to turbulent flow, whose bulk and wall change by some tens of kelvin."""
    random = np.random.default_rng(list(wall.encode()))
    for name, mu, cp, k in (("water", 8e-4, 4180, 0.6), ("air", 1.9e-5, 1007, 0.027), ("oil", 0.012, 1700, 0.115)):
        re, d, slenderness = (
            np.exp(random.uniform(*np.log(ends), count)) for ends in ((200, 1e5), (0.005, 0.05), (30, 400))
        )
        flow, length = re * math.pi * d * mu / 4, slenderness * d
        given = {
            "fluid": name,
            "flow": flow,
            "diameter": d,
            "length": length,
            "t_in": 333.0 if name == "oil" else 300.0,
        }
        flux = np.minimum(20 * flow * cp / (math.pi * d * length), 100 * k / d)
        loads = {"none": {"wall": "none"}, "temperature": {"t_wall": 350}, "flux": {"heat_flux": flux}}
        loads |= {
            "difference": {"wall_difference": 10},
            "fouled": {"t_wall": 350, "fouling": 5e-4, "length": length / 10},
        }
        yield given | loads[wall]


@both_models
@pytest.mark.parametrize(
    ("wall", "target", "unknown"),
    [
        *(("none", "pressure_drop", name) for name in ("flow", "diameter", "length")),
        ("temperature", "pressure_drop", "flow"),
        *(("flux", "t_wall_out", name) for name in ("length", "heat_flux", "flow")),
        ("difference", "t_out", "length"),
        ("fouled", "t_out", "t_wall"),
    ],
)
def test_a_result_gives_back_what_it_came_from(model, wall, target, unknown):
    for given in seeded_tubes(wall, 6):
        result = getattr(tube.solve(**given, model=model), target)
        back = tube.what_if(
            **given
            | {
                unknown: None,
                target: result,
                "model": model,
                "wall": given.get("wall") or ("flux" if unknown == "heat_flux" else None),
            }
        )
        again = getattr(tube.solve(**given | {unknown: getattr(back, unknown)}, model=model), target)
        zero = 0 if target == "pressure_drop" else given["t_in"]
        assert again - zero == pytest.approx(result - zero, rel=2e-3)
        # Through the transition another value may give the same result.
        is_plain = np.abs(np.log(back.re / 3000)) > 1
        assert is_plain.any()
        expected = np.broadcast_to(given[unknown], is_plain.shape)
        assert getattr(back, unknown)[is_plain & (wall == "none" or unknown != "flow")] == pytest.approx(
            expected[is_plain & (wall == "none" or unknown != "flow")], rel=5e-3
        )


@both_models
@pytest.mark.parametrize(
    ("fluid", "flow", "length"), [("oil", 0.0275, 0.2), ("engine_oil", 0.366, 0.6), ("oil", 0.005, 2)]
)
def test_a_laminar_outlet_does_not_settle_the_diameter(model, fluid, flow, length):
    given = {"fluid": fluid, "flow": flow, "length": length, "t_in": 318, "t_wall": 338, "model": model}
    t_out = tube.solve(**given, diameter=0.012).t_out
    try:
        said = " ".join(tube.solve(**given, t_out=t_out).warnings)
    except InputError as refusal:
        said = str(refusal)
    assert "hardly depends on the diameter" in said
    assert "hardly depends" not in " ".join(tube.solve(**given, t_out=318 + 1.5 * (t_out - 318)).warnings)


def test_more_pressure_drop_never_gives_less_flow_and_nothing_jumps():
    drops = np.geomspace(10, 1e4, 120)
    steps = np.diff(np.log(tube.solve(**LIQUID | {"flow": None}, pressure_drop=drops).flow)) / np.diff(np.log(drops))
    assert steps.max() == pytest.approx(1, abs=1e-4)  # Hagen–Poiseuille
    assert steps.min() > 0.3


@both_models
@pytest.mark.parametrize("core", [None, 0.01])
def test_a_wall_and_fouling_are_in_series_under_any_condition(model, core):
    layers = {
        "fouling": 2e-4,
        "wall_thickness": 0.002,
        "wall_k": 15,
        "alpha_inside": 5000,
        "model": model,
        "core": core,
    }
    d = core or 0.02
    resistance = 2e-4 + d / 30 * (math.log(d / (d - 0.004)) if core else math.log((d + 0.004) / d))
    held, u = tube.solve(**LIQUID, **layers, t_wall=350), 1 / (1 / 5000 + resistance)
    assert (held.u_overall, 350 - held.t_out) == pytest.approx((u, 50 * math.exp(-u * math.pi * d * 3 / 2100)))
    assert held.t_wall_out - held.t_out == pytest.approx((350 - held.t_out) * u / 5000, rel=1e-5)
    heated = tube.solve(**LIQUID, **layers, heat_flux=1e4)
    assert (heated.t_wall_out - heated.t_out, heated.t_surface_out - heated.t_wall_out) == pytest.approx(
        (2, 1e4 * resistance), rel=1e-5
    )


@both_models
def test_the_hottest_point_of_a_sine_with_one_alpha_is_the_closed_form(model):
    """T_w − T_in = (ΔT/2)(1 − cos πξ) + (q_max/α) sin πξ."""
    r = tube.solve(**LIQUID, heat_flux=2e5, flux_shape="sine", alpha_inside=2e4, model=model)
    half_rise, film = 2e5 * math.pi * 0.06 / 2100 / 2, 2e5 * math.pi / 2 / 2e4
    assert (r.t_out - 300, r.heat_flux_out) == (pytest.approx(2 * half_rise), 0)
    assert r.t_wall_peak - 300 == pytest.approx(half_rise + math.hypot(half_rise, film), rel=2e-4)
    assert r.x_wall_peak == pytest.approx(3 * (1 - math.atan(film / half_rise) / math.pi), rel=1e-3)
    rising = tube.solve(**LIQUID, heat_flux=2e5, flux_shape="rising", alpha_inside=2e4, model=model)
    assert (rising.x_wall_peak, rising.t_wall_peak - rising.t_out, rising.heat_flux_out) == pytest.approx((3, 20, 4e5))


@pytest.mark.parametrize(("re", "pr"), [(1e5, 0.005), (1000, 7)])
@pytest.mark.parametrize("shape", ["sine", "rising"])
def test_the_wall_under_a_varying_flux_against_marching_over_the_radius(re, pr, shape):
    fluid, x = Properties(1000, 1e4 * pr, 10, 1e-3), np.linspace(0.25, 40, 160)
    flux = {"sine": lambda x: np.pi / 2 * np.sin(np.pi * x / 40), "rising": lambda x: x / 20}[shape]
    exact = solvers.developing_flow(re, pr, x, wall=flux, inlet="developed")
    given = {"fluid": fluid, "flow": re * math.pi * 0.02e-3 / 4, "diameter": 0.02, "length": 0.8, "t_in": 300}
    r = tube.solve(**given, heat_flux=500, flux_shape=shape)  # so that q d/λ is 1 K
    assert r.t_wall_peak - 300 == pytest.approx(exact.t_wall.max(), rel=0.03)
    assert r.x_wall_peak == pytest.approx(0.02 * x[exact.t_wall.argmax()], abs=0.02)
    assert r.t_wall_out - 300 == pytest.approx(exact.t_wall[-1], abs=0.03 * exact.t_wall.max())


def test_the_textbook_s_half_sine_is_judged_by_its_peak_and_not_by_its_cold_end():
    channel = {"fluid": "sodium", "flow": 0.4, "diameter": 0.012, "length": 1, "t_in": 673, "heat_flux": 1.5e6}
    assert tube.solve(**channel, flux_shape="sine", model="hand").warnings == ()


def test_entry_lengths_follow_the_textbook_s_rule():
    laminar, turbulent = (tube.solve(**LIQUID | {"flow": flow}, t_wall=350) for flow in (math.pi * 0.005, 1))
    assert (laminar.entry_length, laminar.thermal_entry_length) == pytest.approx((1, 7))  # Re = 1000, Pr = 7
    assert (turbulent.entry_length, turbulent.thermal_entry_length) == pytest.approx((0.2, 0.2))
    sodium = tube.solve(fluid="sodium", velocity=4, diameter=0.025, length=1, t_in=673, heat_flux=1e3)
    local = solvers.graetz(sodium.re, sodium.pr, sodium.thermal_entry_length / 0.025, "flux")
    assert local.nu / local.nu_developed == pytest.approx(1.05, abs=0.03)


def test_the_latent_heat_against_coolprop():
    t = np.linspace(281, 584, 30)
    exact = PropsSI("H", "T", t, "Q", 1, "water") - PropsSI("H", "T", t, "Q", 0, "water")
    assert latent_heat(t) == pytest.approx(exact, rel=6e-4)


def test_a_steam_line_against_ht_and_coolprop():
    found = numbers(**LINE, pipe_size="DN50", insulation_thickness=0.04, insulation_k=0.05)
    _, bore, pipe, _ = fluids.nearest_pipe(NPS=2, schedule="40")
    t_steam, outer = PropsSI("T", "P", 1101325, "Q", 1, "water"), pipe + 0.08
    inner = ht.R_cylinder(bore, pipe, 50, 1) + ht.R_cylinder(pipe, outer, 0.05, 1)

    def lost(surface):
        film = (surface + 293.15) / 2
        rho, mu, k, pr = PropsSI(["D", "V", "L", "Prandtl"], "T", film, "P", 101325, "air")
        nu = ht.Nu_horizontal_cylinder_Churchill_Chu(pr, 9.81 / film * (surface - 293.15) * outer**3 * (rho / mu) ** 2)
        return math.pi * (nu * k * (surface - 293.15) + outer * ht.q_rad(0.9, surface, 293.15))

    loss = 100 * lost(optimize.brentq(lambda surface: (t_steam - surface) / inner - lost(surface), 294, t_steam))
    latent = PropsSI("H", "P", 1101325, "Q", 1, "water") - PropsSI("H", "P", 1101325, "Q", 0, "water")
    assert (found["heat_loss"], found["condensate"]) == pytest.approx((loss, loss / latent), rel=2e-3)
    assert any("film of condensate inside is left out" in note for note in compute("tube", **LINE)["notes"])


@pytest.mark.parametrize(
    ("inputs", "says"),
    [
        ({"pressure_drop": 1e9, "length": 1e-5, "flow": 1e-9}, "With the diameter anywhere from.*the pressure drop is"),
        ({"heat_flux": 1e5, "t_wall_out": 31, "entrance": "none"}, r"the wall at the outlet is from 4\d"),
        ({"heat_flux": 1e5, "t_wall_out": 20}, "the wall heats the fluid, so the wall at the outlet must be above"),
        ({"flow": 1, "diameter": 0.02, "length": 1, "pressure_drop": 1e3}, "Too much is given"),
        ({"wall_difference": -5, "t_out": 50}, "the wall cools the fluid"),
        ({"find": "length", "known": "t_wall_out"}, "only with heat_flux or power"),
        ({"find": "alpha", "wall": "none"}, "not heated has no α"),
        ({"width": 0.1, "height": 0.1, "heated": "outer"}, "heated applies only where shape is annulus"),
        (LINE | {"t_outside": 200}, "must be below the steam's 184.1 °C"),
        (LINE | {"flow": 1}, "flow applies only where"),
        (  # Incropera 8.6, with its measured outlet
            {"fluid": "air", "flow": 0.05, "diameter": 0.15, "length": 5, "t_in": 103, "t_out": 77}
            | {"t_outside": 0, "alpha_outside": 6},
            "the limit is 77.9 °C",
        ),
    ],
)
def test_what_is_impossible_is_refused_with_the_nearest_that_is_not(inputs, says):
    with pytest.raises(InputError, match=says):
        compute("tube", **inputs)


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize(
    "inputs",
    [
        {"pressure_drop": 500, "diameter": 0.02, "length": 2},
        {"wall_difference": 20, "t_out": 40},
        {"heat_flux": 1e5, "t_wall_out": 70},
        {"t_wall": 90, "fouling": 2e-4, "wall_thickness": 0.002, "alpha_inside": 3000},
        {"heat_flux": 5e5, "flux_shape": "sine"},
        LINE | {"insulation_thickness": 0.03},
    ],
    ids=lambda inputs: " ".join(inputs),
)
def test_the_working_of_each_way_of_posing_adds_up_and_ends_at_the_headline(inputs, units):
    case = solve("tube", **inputs, units=units)
    assert arithmetic_checked(case.steps()) >= 3
    assert case.steps()[-1][1].endswith(case.text(next(iter(case.results))))
    assert case.drawing() and case.meaning() and all(plot.curves for plot in case.every_plot())


def links_in(table):
    return {
        (row[0], column): cell for row in table.rows for column, cell in enumerate(row) if isinstance(cell, CaseLink)
    }


def test_the_book_s_own_answer_is_in_the_table_of_laws():
    posed = {"flow": 2, "diameter": 0.04, "t_in": 25, "t_out": 75, "t_wall": 100}
    links = links_in(solve("tube", **posed).slow_tables()[0])
    cp, k, mu = PropsSI(["C", "L", "V"], "T", 323.15, "P", 101325, "water")
    alpha = ht.turbulent_Dittus_Boelter(8 / (math.pi * 0.04 * mu), mu * cp / k) * k / 0.04
    book = links["Textbook: Dittus–Boelter", 1]
    assert book.content.value == pytest.approx(2 * cp * math.log(3) / (alpha * math.pi * 0.04), rel=2e-3)
    assert ("Textbook: Colburn", 2) in links
    for link in (book, links["Textbook: Mikheev", 2], links["Detailed", 1]):
        assert numbers(**posed, **link.changes)["length"] == pytest.approx(link.content.value)


def test_the_table_of_laws_has_the_case_s_own_kind_and_a_result_that_they_change():
    sodium = links_in(solve("tube", fluid="sodium", t_in=400, heat_flux=1e5).slow_tables()[0])
    assert {cell.content.name for cell in sodium.values()} == {"t_wall_peak"}
    assert ("Textbook: Skupinski", 1) in sodium and ("Textbook: Dittus–Boelter", 1) not in sodium
    assert ("Textbook: Sieder–Tate, laminar", 1) in links_in(solve("tube", flow=0.02).slow_tables()[0])


def test_each_other_flow_is_one_link_away():
    posed = {"rho": 1000, "cp": 4200, "k": 0.6, "mu": 0.001, "diameter": 0.02, "length": 6, "t_in": 20, "t_wall": 80}
    links = [link for note in solve("tube", **posed, t_out=48).notes for link in note.links]
    assert [numbers(**posed, **link.changes)["t_out"] for link in links] == pytest.approx([48, 48], abs=1e-3)
    assert numbers(**posed, **links[-1].changes)["re"] < 2300


def test_an_insulated_line_leads_with_its_loss_and_its_resistances():
    case = solve("tube", flow=0.2, length=50, t_in=80, t_outside=10, emissivity=0.9, insulation_thickness=0.03)
    assert next(iter(case.results)) == "heat_loss"
    assert case.value("heat_loss") == -case.value("heat_rate") == pytest.approx(50 * case.value("loss_per_length"))
    assert (case.tables()[0].name, case.tables()[0].folded) == ("resistances", False)
    assert case.meaning().startswith("The insulation is")
    assert not any("rms" in note.text for note in case.notes)
    assert any("rms" in note.text for note in solve("tube", t_outside=10, alpha_outside=5000).notes)


def test_a_default_that_decides_the_answer_stands_beside_it():
    posed = {"flow": "5.5 L/s", "diameter": 0.05, "length": 60, "t_in": 15, "roughness": "0.002 mm"}
    (note,) = [note for note in solve("tube", **posed).notes if note.beside_answer]
    assert "t_wall = 90 °C" in note.text and "82.2 kPa" in note.text
    # Darcy and Weisbach's law with the fluids package's f, for water at 15 °C.
    rho, mu, velocity = 999.1, 1.1376e-3, 5.5e-3 / (np.pi * 0.05**2 / 4)
    unheated = friction_factor(rho * velocity * 0.05 / mu, 2e-6 / 0.05) * 60 / 0.05 * rho * velocity**2 / 2
    assert numbers(**posed, **note.links[0].changes)["pressure_drop"] == pytest.approx(unheated, rel=2e-3)
    assert not any(
        note.beside_answer for given in (posed | {"t_wall": 90}, {}) for note in solve("tube", **given).notes
    )


@both_models
@pytest.mark.parametrize("inlet", ["uniform", "developed", "sharp", "elbow"])
@pytest.mark.parametrize(("re", "pr"), [(1000, 7), (3000, 7), (5e4, 0.7)])
def test_an_inlet_gives_the_entrance_view_s_factor(model, inlet, re, pr):
    fluid = {"rho": 1000, "cp": 600 * pr, "k": 0.6, "mu": 0.001, "diameter": 0.02, "flow": re * math.pi * 0.02 / 4e3}
    factor = compute("entrance", re=re, pr=pr, x=20, inlet=inlet, wall="temperature")["results"]["mean_factor"]["value"]
    assert numbers(**fluid, length=0.4, inlet=inlet, model=model)["entrance_factor"] == pytest.approx(factor, rel=5e-3)
