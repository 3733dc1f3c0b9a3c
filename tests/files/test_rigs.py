"""Stations along a tube, flow meters, exchangers of unknown size, cylinders and logs, from their files.

Where no formula is written out, the expected values are from a reduction by hand with CoolProp's properties.
"""

import csv
import io
import math

import numpy as np
import pytest

from tests.files.by_hand import SIMPLE, check_steps
from turbheat.files.match.overrides import Overrides
from turbheat.files.match.positions import position_in, positions_from
from turbheat.files.match.questions import Question
from turbheat.files.rig import records
from turbheat.files.rig.measurements import Measurements

PLACES, WALLS = (0.15, 0.45, 0.8, 1.2, 1.6), (49.5, 58.5, 65, 71, 76.5)
LOCAL_NU = [205.7, 167.6, 155.4, 149.7, 146.6]
HEATED = {"fluid": "air", "diameter": "32 mm", "length": "1.75", "flow": "0.03", "t_in": "24", "power": "700"}
ROWS_OF_X = "x (m),T wall (°C)\n" + "".join(f"{x},{t}\n" for x, t in zip(PLACES, WALLS, strict=True))
ORIFICE = {"fluid": "air", "diameter": "20 mm", "length": "1.1", "orifice_diameter": "17 mm"}
ORIFICE |= {"discharge_coefficient": "0.65"}
EXCHANGER = "Hot flow (L/h),Cold flow (L/h),T hot in,T hot out,T cold in,T cold out\n"
EXCHANGER += "120,120,62,50,16,27.7\n180,120,62,53,16,29.2\n240,120,62,54.8,16,30.1\n"
CYLINDER = (
    "Air velocity (m/s),Power (W),Surface temperature (°C),Air temperature (°C)\n2,12,128,20\n4,12,97,20\n7,12,78,20"
)
ROD = {"diameter": "10 mm", "length": "70 mm"}
IN_WATER = SIMPLE | {"orifice_diameter": "10 mm", "discharge_coefficient": "0.6", "t_in": "20", "t_out": "30"}


def read(text, columns=None, **values):
    return Measurements.read(text, Overrides(columns or {}, values))


def across(header, walls=WALLS):
    """One run, with a column for each thermocouple."""
    titles = (header.format(n=n, m=x, mm=round(1000 * x), d=x / 0.032) for n, x in enumerate(PLACES, 1))
    return "\t".join(titles) + "\n" + "\t".join(map(str, walls))


@pytest.mark.parametrize(
    ("text", "values"),
    [
        (ROWS_OF_X, {}),
        ("Rig 2, Tuesday\n\n" + ROWS_OF_X.replace(",", ";").replace(".", ",").replace("\n", "\n\n", 2), {}),
        ("z/D,Tw\n" + "".join(f"{x / 0.032},{t}\n" for x, t in zip(PLACES, WALLS, strict=True)), {}),
        (across("T wall at {mm} mm (°C)"), {}),
        (across("Tw{n} (x = {m} m)").replace(".", ","), {}),
        (across("Tw@{mm}mm"), {}),
        (across("TW AT {mm} MM"), {}),
        (across("Tw_{mm}mm"), {}),
        (across("T wall [°C] x/d={d}"), {}),
        (across("Tw{n}"), {"positions": "150, 450, 800, 1200, 1600 mm"}),
        (across("Tw{n}"), {"x": "0.15,0.45,0.8,1.2,1.6"}),
        ("Positions: 15 45 80 120 160 cm\n" + across("Tw{n}"), {}),
    ],
)
def test_stations_however_they_are_written(text, values):
    found = records.as_json(read(text, **HEATED, **values))
    assert [run["x"] for run in found["runs"]] == pytest.approx(PLACES)
    assert [run["nu"] for run in found["runs"]] == pytest.approx(LOCAL_NU, rel=1e-3)
    assert (found["c"], found["notices"]) == (None, [])  # along one tube, Re drifts only with the properties


@pytest.mark.parametrize("title", ["Tw1", "T wall 2 (K)", "Tw 3 inlet", "Flow 5 m/s", "T2 in"])
def test_a_number_in_a_header_is_not_always_a_position(title):
    assert position_in(title) == (title, None)


def test_a_list_of_positions():
    assert positions_from("0,5; 1,5 m") == [(0.5, False), (1.5, False)]
    assert (positions_from("10 mm 5 d"), positions_from("top, bottom")) == ([(0.01, False), (5, True)], [])


def test_a_bad_station_spoils_only_itself():
    data = read(across("Tw at {mm} mm", (49.5, 5.85, 65, 71, 76.5)), **HEATED, u_temperature="0.5")
    assert data.runs.values["nu"] == pytest.approx(np.delete(LOCAL_NU, 1), rel=1e-3)
    assert data.notices[0].startswith("Line 2 (run 1): The station at 450 mm is left out.")
    # One thermocouple and the inlet's thermometer, each 0.5 K, on T_w − T_b.
    share = data.runs.uncertainty["alpha"] / data.runs.values["alpha"]
    assert share == pytest.approx(0.5 * math.sqrt(2) / data.runs.values["difference"], rel=1e-3)


def test_local_nu_is_not_held_against_a_law_for_developed_flow(fitted):
    """The points are Shah and London's, for a uniform flux."""
    found = fitted("x/D,Nu\n1,17.17\n3,11.75\n10,8.02\n30,5.87\n100,4.62", "--set=re=500", "--set=pr=5")
    assert list(found["deviations"]) == ["developing_flow"]
    assert abs(found["deviations"]["developing_flow"]["largest"]) < 0.015


def test_fluent_s_xy_file():
    text = (
        '(title "Nu")\n(labels "Position" "Surface Nusselt Number")\n\n((xy/key/label "wall")\n0.02\t152\n1\t104.4\n)\n'
    )
    data = read(text, re="2e4", pr="3", diameter="20 mm")
    assert [(run["line"], run["x_over_d"], run["nu"]) for run in records.as_json(data)["runs"]] == [
        (5, 1, 152),
        (6, 50, 104.4),
    ]
    assert "reference length and temperature" in data.notices[0]


@pytest.mark.parametrize(
    ("header", "pascals"),
    [
        ("Orifice dp (kPa)", 1000),
        ("Venturi Δp [mm H2O]", 9.80665),
        ("Manometer (inWC)", 249.089),
        ("orifice_dp [mmHg]", 133.322),
    ],
)
def test_an_orifice_in_air(header, pascals):
    rows = [(600, "30,62"), (1400, "31,60.5"), (2600, "33,60")]
    data = read(
        f"{header},T in,T out,T wall\n" + "".join(f"{dp / pascals},{ends},99\n" for dp, ends in rows), **ORIFICE
    )
    assert data.re == pytest.approx([18056, 27551, 37355], rel=1e-3)
    assert data.nu == pytest.approx([36.05, 50.21, 62.96], rel=1e-3)


@pytest.mark.parametrize(
    ("header", "values", "dp", "approach"),
    [
        ("Manometer (mm)", {"manometer_liquid": "mercury"}, 12546 * 0.980665, 1),
        ("Orifice dp (mmHg)", {"manometer_liquid": "mercury"}, 12546 * 0.980665, 1),
        ("Orifice dp (mmHg)", {"manometer_liquid": "none"}, 13332.2, 1),
        ("Manometer (mm)", {"manometer_liquid": "water"}, 998.2 * 0.980665, 1),
        ("Manometer (mm)", {"manometer_density": "1600", "meter_bore": "20 mm"}, 600 * 0.980665, 4 / math.sqrt(15)),
    ],
)
def test_a_manometer_under_a_liquid(header, values, dp, approach):
    flow = read(f"{header},T wall\n100,60", **IN_WATER, **values).runs.values["flow"]
    assert flow == pytest.approx([0.6 * approach * math.pi * 0.01**2 / 4 * math.sqrt(2000 * dp)], rel=1e-5)


def test_a_water_manometer_under_an_oil():
    data = read("Manometer (mm),T wall\n100,60", **IN_WATER | {"rho": "870"}, manometer_liquid="water")
    assert data.runs.given["meter_dp"] == pytest.approx([(998.2 - 870) * 0.980665])


def test_an_exchanger_by_its_area_or_by_nothing(fitted):
    sized, bare = (fitted(EXCHANGER, "--set=fluid=water", *flags) for flags in (["--set=area=400 cm2"], []))
    assert [run["u_overall"] for run in sized["runs"]] == pytest.approx([1198, 1322, 1396], rel=5e-4)
    assert [run["ua"] / 0.04 for run in bare["runs"]] == pytest.approx([1198, 1322, 1396], rel=5e-4)
    assert (sized["wilson"]["points"], bare["wilson"], "re" in sized["runs"][0]) == (3, None, False)


@pytest.mark.parametrize(
    ("text", "title", "flags"),
    [
        ("Re,Pr,Nu\n1e4,0.7,31.6\n2e4,0.7,55\n4e4,0.7,95.8", "Position", []),
        ("flow,t_in,t_out,t_wall\n0.006,30,63,99\n0.009,31,62,99\n0.013,33,61.5,99", "x (m)", ["--set=fluid=air"]),
        (EXCHANGER, "Area (m²)", ["--set=fluid=water"]),
    ],
)
def test_a_stray_column_of_places_or_areas_changes_no_run(on_file, fitted, text, title, flags):
    flags = flags and [*flags, "--set=diameter=0.02", "--set=length=1.2"]
    wider = "\n".join(f"{row},{cell}" for row, cell in zip(text.splitlines(), (title, 0.1, 0.2, 0.3), strict=True))
    assert fitted(wider, *flags)["runs"] == fitted(text, *flags)["runs"]
    assert f"looks like physics: “{title}”" in on_file("fit", wider, *flags, "--format=json").stderr


def test_a_cylinder_is_asked_about_and_reduced_at_the_film_temperature(on_file, fitted):
    flags = [f"--set={name}={value}" for name, value in ROD.items()]
    assert "Which rig is it? Add --set rig=tube, or --set rig=crossflow." in on_file("fit", CYLINDER, *flags).stderr
    found = fitted(CYLINDER, *flags, "--set=rig=crossflow")
    assert [run["re"] for run in found["runs"]] == pytest.approx([980.6, 2126, 3916], rel=1e-3)
    assert [run["nu"] for run in found["runs"]] == pytest.approx([16.95, 24.7, 33.59], rel=1e-3)
    assert ("churchill_bernstein" in found["deviations"], "dittus_boelter" in found["deviations"]) == (True, False)


def test_named_columns_outrank_the_file_s_own_results():
    text = "G,t1,t2,tw,Re,Pr,Nu\n0.006,30,63,99,19620,0.7,41.2\n0.009,31,62,99,29430,0.7,56.8"
    data = read(text, {"G": "flow [kg/s]", "t1": "t_in", "t2": "t_out"}, fluid="air", diameter="20 mm", length="1.2")
    assert (data.nu, data.runs.values["file_nu"].tolist()) == (pytest.approx([37.48, 52.59], rel=1e-3), [41.2, 56.8])


def test_a_bare_air_temperature_beside_a_heater_is_asked_about():
    text, rig = (
        "Velocity (m/s),Power (W),Ts,Ta\n10,60,58,24\n15,60,49,24",
        {"fluid": "air", "diameter": "28 mm", "length": "0.5"},
    )
    with pytest.raises(Question, match="Is “Ta” the fluid's temperature at the inlet"):
        read(text, **rig, rig="tube")
    assert read(text, {"Ta": "t_in"}, **rig).nu == pytest.approx([48.21, 64.99], rel=1e-3)


def log(count, clock="Time (s)"):
    """Three settings, each with α = 2000 and a wall that scatters by 0.2 K."""
    walls, each = np.random.default_rng(0).normal(45, 0.2, count), count // 3
    rises = np.repeat([10, 5, 4], each)
    rows = (f"{at},{1 / rise},20,{20 + rise},{walls[at] - 5 + rise / 2:.2f}\n" for at, rise in enumerate(rises))
    return f"{clock},flow,t_in,t_out,t_wall\n" + "".join(rows)


def test_a_log_is_averaged_with_its_scatter_as_the_uncertainty(on_file):
    data = read(log(9000), **SIMPLE, wall="flux")
    assert data.runs.values["alpha"] == pytest.approx([2000] * 3, rel=1e-3)
    assert data.runs.uncertainty["alpha"] == pytest.approx([2000 * 0.2 / 20] * 3, rel=0.05)
    flags = [f"--set={name}={value}" for name, value in SIMPLE.items()]
    saved = list(csv.DictReader(io.StringIO(on_file("fit --format csv", log(300), *flags).stdout)))
    assert [(row["run"], float(row["flow [kg/s]"])) for row in saved] == [("1", 0.1), ("2", 0.2), ("3", 0.25)]


def test_only_a_clock_or_the_user_makes_a_log():
    counts = [
        len(read(log(300, clock), **SIMPLE, **said).nu)
        for clock, said in (("No.", {}), ("No.", {"rows": "samples"}), ("Time", {"rows": "runs"}))
    ]
    assert counts == [300, 3, 300]


@pytest.mark.parametrize(
    ("text", "values", "says"),
    [
        (across("Tw{n}"), HEATED | {"positions": "1, 2 m"}, "has 2 values, and the table 5 columns"),
        (ROWS_OF_X, SIMPLE | {"flow": "1", "t_in": "20", "t_out": "30"}, "needs the heat flux along the tube"),
        ("x,heat_flux,t_wall\n0.1,4e4,45\n0.2,3e4,45", SIMPLE | {"flow": "1", "t_in": "20"}, "flux varies"),
        ("Re,Pr,Nu,x\n1e4,1,30,0.1\n2e4,1,50,0.3", {"diameter": "0.01"}, "Is “x” the distance along the tube"),
        ("Orifice dp (mmHg),T wall\n100,60", IN_WATER, "a column of mercury under the flowing liquid"),
        ("Manometer (mm),T wall\n100,60", IN_WATER, "manometer liquid"),
        ("Pe,Nu\n100,6", {"rig": "crossflow"}, "no column Re"),
        (
            "Time,flow,t_in,t_out,t_wall\n" + "".join(f"{n},1,20,21,{40 + n}\n" for n in range(100)),
            SIMPLE,
            "never steady",
        ),
    ],
)
def test_what_cannot_be_known_is_asked(text, values, says):
    with pytest.raises(Question, match=says):
        read(text, **values)


@pytest.mark.parametrize("system", ["si", "us"])
@pytest.mark.parametrize(
    ("text", "values"),
    [
        (ROWS_OF_X, HEATED),
        (ROWS_OF_X, HEATED | {"t_out": "46"}),
        ("x,re,t_in,heat_flux,t_wall\n1,2e4,20,4e3,80", {"fluid": "air", "diameter": "0.03"}),
        (
            "Manometer (mm),t_in,t_out,t_wall\n90,30,60,99",
            ORIFICE | {"manometer_liquid": "water", "meter_bore": "3 cm"},
        ),
        (CYLINDER, ROD | {"rig": "crossflow", "emissivity": "0.8"}),
        (EXCHANGER, {"fluid": "water", "area": "0.04"}),
        (EXCHANGER, {"fluid": "water"}),
    ],
)
def test_a_calculator_agrees_with_each_worked_step(text, values, system):
    assert check_steps(read(text, **values), system) >= 6
