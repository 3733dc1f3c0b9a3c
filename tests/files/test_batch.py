import json

import pytest

from turbheat.cases import compute, solve
from turbheat.files.batch import batch


def test_bad_rows_are_named_and_the_others_computed(table):
    rows, done = table("pipe", 'Cases\nid,Re,Pr\na,5e4,0.71\n\nb,abc,1\n"c\nc",1e5,7\nd,,1\ne,1e4,1,9\n')
    assert [float(row["nu_davletshin"] or 0) for row in rows] == pytest.approx([118.553, 0, 450.328, 0, 0], rel=1e-5)
    assert [row["id"] for row in rows] == ["a", "b", "c\nc", "d", "e"]
    assert [line.split(":")[0] for line in done.stderr.splitlines()] == ["Line 5", "Line 8", "Line 9"]
    assert "nu_davletshin" in rows[2]["out_of_range"].split()
    assert "nu_davletshin" not in rows[0]["out_of_range"].split()
    assert done.exit_code == 1


@pytest.mark.parametrize("view", ["pipe", "entrance", "metal", "wall", "plate"])
def test_rows_computed_together_agree_with_single_cases(table, view, monkeypatch):
    monkeypatch.setattr(batch, "CHUNK", 4)
    cases = [("water", 20, 2), ("water", 60, 0.01), ("water", -9, 1), ("air", 20, 9), ("water", 30, 3), ("Hg", 90, 1)]
    rows, done = table(view, "fluid,temperature,velocity\n" + "".join(f"{f},{t},{u}\n" for f, t, u in cases))
    assert "Line 4: Water freezes" in done.stderr
    for row in rows[:2] + rows[3:]:
        answer = compute(view, fluid=row["fluid"], temperature=row["temperature"], velocity=row["velocity"])
        expected = {name: result["value"] for name, result in answer["results"].items()}
        assert {name: float(row[name]) if row[name] else None for name in expected} == pytest.approx(expected)
        assert row["method"] == answer["method"]


def test_units_in_headers_and_rows_that_ask_for_different_things(table):
    header = "Diameter [mm];Flow (kg/h);T in, °F;t_wall;LENGTH;t_out;t_props;method;entrance\n"
    rest = ";40;Dittus-Boelter;none\n"
    rows, _ = table("tube", f"{header}40;7200;86;90;4,0;{rest}40;7200;86;90;;49,1{rest}", encoding="utf-16")
    assert float(rows[0]["t_out_result"]) == pytest.approx(49.10, abs=0.05)  # the lecture notes' exercise
    assert float(rows[1]["length_result"]) == pytest.approx(4, rel=3e-3)


def test_a_row_of_units(table):
    rows, _ = table("tube", "D,L,heat_flux\nmm,[ft],kW/m²\n50,10,2\n")
    assert [float(row["heat_rate"]) for row in rows] == pytest.approx([2000 * 3.14159265 * 0.05 * 3.048])


def test_a_missing_column_is_told(table):
    assert "no column pr, so 0.71 is used" in table("pipe", "re\n5e4\n")[1].stderr


def test_carried_text_stays_text(table):
    rows, _ = table("pipe", "re,pr,=A1,nu\n5e4,1,=cmd|' /C calc'!A0,Жук\n", "--encoding", "cp1251", encoding="cp1251")
    assert (rows[0]["'=A1"], rows[0]["nu"]) == ("'=cmd|' /C calc'!A0", "Жук")


def test_json(table):
    found = json.loads(table("pipe", "re,pr\n1e4,1\n0,1\n", "--format", "json")[1].stdout)
    assert [row["nu_davletshin"] for row in found] == [pytest.approx(40.9521, rel=1e-5), None]


def test_a_file_past_the_limit_is_refused_unread(tmp_path, run):
    with (path := tmp_path / "huge.csv").open("wb") as file:
        file.truncate(batch.MAX_BYTES + 1)
    done = run("batch pipe", path)
    assert (done.exit_code, done.stderr) == (
        2,
        "Error: The table is larger than 100 MB, which is the limit. Split it.\n",
    )


def test_the_output_follows_its_name_and_never_replaces_the_table(table, tmp_path):
    table("pipe", "re\n1e4\n", "--output", tmp_path / "out.json")
    assert json.loads((tmp_path / "out.json").read_text())[0]["re"] == "1e4"
    assert table("pipe", "re\n1e4\n", "--output", tmp_path / "cases.csv")[1].exit_code == 2
    assert (tmp_path / "cases.csv").read_text() == "re\n1e4\n"


def results(view, **inputs):
    return {name: result["value"] for name, result in compute(view, **inputs)["results"].items()}


TUBE = {"flow": 0.1, "diameter": 0.012, "length": 1.5, "t_in": 20, "t_wall": 70}


@pytest.mark.parametrize(
    "text",
    [
        "fluid,flow,D_mm,L_mm,T_in_K,T_wall_K\nwater,0.1,12,1500,293.15,343.15",
        '"Flow\n(kg/s)",Diameter (mm),Length (m),T_in (°C),T_wall (°C)\n0.1,12,1.5,20,70',
        "Mass flow,Tube,Tube,Inlet,Wall\nrate (kg/h),bore (mm),length (m),temp (°C),temp (°C)\n360,12,1.5,20,70",
        ",,,Temperatures (K),\nflow,D,L,inlet,wall\n0.1,0.012,1.5,293.15,343.15",
        "Flow (g/s),D（mm）,L (m),T_in,T_wall\n-,,m,°C,°C\n100,12,1.5,20,70",
        "# mdot_kg_s d_i L Tin Tw\n0.1 0.012 1.5 20 70",
        "flow (g/s)   D (mm)   L (m)   T in   T wall\n100 12 1.5 20 70",
        "D = 12 mm, L = 1.5 m\nflow,t_in,Tw1,Tw2,Tw3\n0.1,20,68,71,71",
        "flow,kg/s,0.1\nD,mm,12\nL,m,1.5\nT_in,°C,20\nT_wall,°C,70",
        "| flow | D (mm) | L | t_in | t_wall |\n|---|---|---|---|---|\n| 0.1 | 12 | 1.5 | 20 | 70 |",
    ],
)
def test_headers_as_laboratories_write_them(table, text):
    (row,), done = table("tube", text)
    assert (float(row["heat_rate"]), done.exit_code) == (pytest.approx(results("tube", **TUBE)["heat_rate"]), 0)


@pytest.mark.parametrize(("header", "cell"), [("Flow rate (L/min)", "4"), ("flow", "4 L/min"), ("V [L/h]", "240")])
def test_a_volume_flow(table, header, cell):
    (row,), _ = table("tube", f"fluid,{header},D (mm),L (m),T_in (C),T_wall (C)\nwater,{cell},12,2,20,70")
    assert float(row.get("flow_result", row.get("flow"))) == pytest.approx(998.21 * 4e-3 / 60, rel=1e-4)  # IAPWS-95


@pytest.mark.parametrize(("header", "cells"), [("U (V),I (A)", "200,5"), ("Q (W)", "1000"), ("Power_kW", "1")])
def test_a_power(table, header, cells):
    (row,), _ = table("tube", f"flow,D,L,t_in,{header}\n0.1,0.012,1.5,20,{cells}")
    assert float(row["heat_rate"]) == pytest.approx(1000)


def test_the_output_says_what_was_read_assumed_and_unused(table):
    (first, second), _ = table("tube", "Velocity,Ts,Ta,h\n3,52,22,35\n5,45,22,48")
    assert {"fluid = water", "diameter = 0.04 m", "length = 4 m"} <= set(second["assumed"].split("; "))
    assert first["read_as"] == (
        "“Velocity”: velocity in m/s (assumed); “Ts”: t_wall in °C (assumed); “Ta”: t_in in °C (assumed); “h”: unused."
    )


def test_a_header_may_name_the_fluid(table):
    (row,), _ = table("tube", "Air flow (kg/s),D,L,t_in,t_wall\n0.01,0.03,1,20,80")
    assert float(row["pr"]) == pytest.approx(0.705, abs=0.005)
    assert "fluid = air: from the header “Air flow (kg/s)”" in row["read_as"]


@pytest.mark.parametrize(
    ("view", "text", "asked"),
    [
        ("tube", "Расход (л/мин),D,L,t_in,t_wall\n4,0.012,2,20,70", "“Расход (л/мин)”"),
        ("tube", "flow,D,L,T1,T2\n0.1,0.012,2,20,70", "“T1” and “T2”"),
        ("tube", "flow,D_in,L,t_in,t_wall\n0.1,1,2,20,70", "inches or inner"),
        ("tube", "flow (buckets),D,L,t_in,t_wall\n4,0.012,2,20,70", "“buckets”"),
        ("tube", "x,D,L,t_in,t_wall\n4 L/min,0.012,2,20,70", "“x”"),
        ("tube", "flow,D,L,t_in,Volts\n0.1,0.012,2,20,200", "“Volts”"),
        ("tube", "Stoff,flow,D,L,t_in,t_wall\nair,0.1,0.012,2,20,70", "“Stoff”"),
        ("tube", "fluid,Gauge pressure,flow,D,L,t_in,t_wall\nair,2e5,0.01,0.02,2,20,70", "“Gauge pressure”"),
        ("pipe", "Re (×10⁴),Pr\n5,0.7", "“×10⁴”"),
        ("pipe", "Re_x,Pr\n5e4,0.7", "“Re_x”"),
        ("pipe", "Zahl,Wert\n5e4,0.7", "No column is an input"),
        ("pipe", "5e4,0.7\n6e4,0.7", "No header"),
    ],
)
def test_no_default_stands_in_for_a_column_that_looks_like_it(table, view, text, asked):
    rows, done = table(view, text)
    assert (rows, done.exit_code) == ([], 2)
    assert asked in done.stderr
    assert "--column" in done.stderr


def test_the_user_says_what_a_column_is(table):
    text = "Расход (л/мин);Вход;Стенка 1;Стенка 2;T5\n6;20;69;71;300"
    flags = ["--column=Расход=flow", "--column=2=t_in", "--column=Стенка 1=t_wall [°C]", "--column=Стенка 2=t_wall"]
    flags += ["--column=T5=unused", "--set=diameter=12 mm", "--set=length=1.5", "--encoding=cp1251"]
    (row,), _ = table("tube", text, *flags, encoding="cp1251")
    expected = results("tube", volume_flow=1e-4, diameter=0.012, length=1.5, t_in=20, t_wall=70)
    assert float(row["heat_rate"]) == pytest.approx(expected["heat_rate"])
    assert "diameter = 12 mm: set" in row["read_as"]


@pytest.mark.parametrize(
    ("flag", "says"),
    [
        ("--set=re", "NAME=VALUE"),
        ("--set=speed=3", "“speed” is not an input"),
        ("--set=pr=abc", "pr must be a number"),
        ("--set=re=3e4", "re is set, and has the column “Re” too"),
        ("--column=Nope=pr", "no column “Nope”. Its columns are “Re”, “x”"),
        ("--column=x=speed", "“speed” is not an input"),
        ("--column=x=diameter [kg]", "diameter takes the units m, "),
        ("--column=x=pr [kg]", "pr has no unit"),
        ("--sheet=2", "this file is text"),
    ],
)
def test_a_bad_flag_gets_one_message(table, flag, says):
    _, done = table("pipe", "Re,x\n5e4,7", flag)
    assert (done.exit_code, done.stderr.count("\n")) == (2, 1)
    assert says in done.stderr


def test_re_and_pr_go_before_a_velocity(table):
    (row,), done = table("pipe", "Re,Pr,Nu,Velocity (m/s)\n10000,0.7,31,8")
    assert float(row["nu_dittus_boelter"]) == pytest.approx(0.023 * 1e4**0.8 * 0.7**0.4)
    assert (row["Velocity (m/s)"], done.exit_code) == ("8", 0)
    assert "velocity is not used" in row["assumed"]


def test_properties_by_their_long_names(table):
    header = "Density (kg/m3),Specific Heat Capacity (J/kgK),Thermal Conductivity (W/mK),Viscosity (Pa s),velocity,D"
    (row,), _ = table("pipe", f"{header}\n1050,3800,0.65,0.0012,2,0.02")
    assert float(row["alpha"]) == pytest.approx(7867, abs=1)  # Gnielinski at Re = 35 000 and Pr = 7.015, by hand


@pytest.mark.parametrize(
    ("extra", "cells"),
    [("model", "A-12"), ("Power (W)", "900"), ("T_out measured", "44"), ("Height (mm)", "80"), ("dp (Pa)", "1200")],
)
def test_a_column_that_the_first_release_carried_is_still_carried(table, extra, cells):
    (row,), done = table("tube", f"{','.join(TUBE)},{extra}\n{','.join(map(str, TUBE.values()))},{cells}")
    assert (float(row["heat_rate"]), done.exit_code) == (pytest.approx(results("tube", **TUBE)["heat_rate"]), 0)
    assert f"“{extra}”: unused" in row["read_as"]


def test_later_columns_come_after_those_of_the_first_release(table):
    released = "t_out length heat_rate alpha pressure_drop re pr nu entrance_factor t_wall_out pumping_power friction "
    released += "velocity flow_result t_props rho cp k mu method out_of_range warnings error"
    (row,), _ = table("tube", "flow\n0.5")
    assert list(row)[:26] == ["flow", *released.split(), "assumed", "read_as"]


@pytest.mark.parametrize("view", ["pipe", "entrance", "metal", "wall", "plate"])
def test_each_row_has_the_warnings_of_its_own_case(table, view):
    """Among rows that are computed together, a law's range is stated without the row's own numbers."""
    cases = [("water", 20, 2), ("water", 60, 0.01), ("water", 293.15, 1), ("air", 20, 300), ("air", 20, 9)]
    cases += [("sodium", 400, 0.05), ("sodium", 400, 3), ("water", 30, 80), ("oil", 20, 0.5)]
    rows, _ = table(view, "fluid,temperature,velocity\n" + "".join(f"{f},{t},{u}\n" for f, t, u in cases))
    assert sum(bool(row["warnings"]) for row in rows) >= 3
    for row in (row for row in rows if not row["error"]):
        case = solve(view, fluid=row["fluid"], temperature=row["temperature"], velocity=row["velocity"])
        warnings = [note.text for note in case.notes if note.warning]
        assert bool(row["warnings"]) == bool(warnings), row["warnings"]
        for text in warnings:
            assert text in row["warnings"] or "; here" in text


def test_a_double_pipe_s_inputs_are_columns_too(table):
    header = "Tube flow (L/min),Annulus flow (L/min),T hot in (°C),T cold in (°C),L (m)"
    (row,), _ = table("exchanger", f"{header}\n10,20,70,15,3")
    expected = results("exchanger", flow="10 L/min", outer_flow="20 L/min", t_in=70, outer_t_in=15, length=3)
    assert float(row["heat_rate"]) == pytest.approx(expected["heat_rate"])
    assert "the hot stream is in the tube" in row["read_as"]


def test_a_ratio_may_head_its_column(table):
    (row,), _ = table("entrance", "re,x/d\n5e4,3")
    assert float(row["ratio"]) == pytest.approx(results("entrance", re=5e4, x=3)["ratio"])


@pytest.mark.parametrize(
    ("view", "cases", "default"),
    [
        (
            "tube",
            [
                {"flow": 0.2, "diameter": 0.02, "length": 2, "t_wall": 80},
                {"flow": 0.2, "diameter": 0.02, "t_out": 40, "t_wall": 80},
                {"diameter": 0.02, "length": 2, "t_out": 45, "t_wall": 80},
                {"flow": 0.2, "diameter": 0.02, "length": 2, "t_out": 40},
                {"flow": 0.2, "diameter": 0.02, "length": 2, "heat_flux": 3e4},
                {"flow": 0.2, "length": 2, "t_out": 45, "t_wall": 80},
            ],
            "t_in = 30 °C",
        ),
        ("exchanger", [{"flow": 0.2, "length": 3}, {"flow": 0.3, "t_out": 60}], "fluid = water"),
        ("plate", [{"re": 1e6, "pr": 7}, {"fluid": "air", "velocity": 20, "length": 2}], "wall = temperature"),
    ],
)
def test_each_row_may_have_its_own_unknown_and_names_its_defaults(table, view, cases, default):
    names = list(dict.fromkeys(name for case in cases for name in case))
    lines = [names, *([str(case.get(name, "")) for name in names] for case in cases)]
    rows, done = table(view, "\n".join(map(",".join, lines)))
    assert done.exit_code == 0, done.stderr
    for row, case in zip(rows, cases, strict=True):
        expected = {name: value for name, value in results(view, **case).items() if value is not None}
        assert {name: float(row.get(f"{name}_result", row[name])) for name in expected} == pytest.approx(expected)
        assert default in row["assumed"].split("; ")
