"""Tables that can be read in two ways. Each Nu and U is from an independent reduction with CoolProp's properties."""

import json

import pytest

from turbheat.cases import compute

AIR = ["--set", "fluid=air", "--set", "diameter=30 mm", "--set", "length=1"]
IN_KELVIN = "velocity,T_in,T_out,T_wall\n10,294.2,317.5,354\n16,294.4,315.9,354\n24,294.5,314.4,354\n"


def nusselt(answer):
    return [run["nu"] for run in answer["runs"]]


@pytest.mark.parametrize("command", ["fit", "batch tube"])
def test_bare_temperatures_that_look_like_kelvin_get_a_question(on_file, command):
    done = on_file(command, IN_KELVIN, *AIR[:4], *(AIR[4:] if command == "fit" else []))
    assert (done.exit_code, done.stdout) == (2, "")
    assert "looks like kelvin" in done.stderr
    assert "--temperatures K" in done.stderr


@pytest.mark.parametrize("text", [IN_KELVIN, IN_KELVIN.replace(",", ";").replace(".", ",")])
def test_one_switch_answers_it(fitted, text):
    assert nusselt(fitted(text, *AIR, "--temperatures", "K")) == pytest.approx([50.04, 72.66, 99.33], rel=2e-3)
    assert nusselt(fitted(text, *AIR, "--temperatures", "C"))[0] == pytest.approx(16.2, rel=5e-3)


def test_the_switch_reaches_values_that_are_set_and_spares_those_with_a_unit(table):
    (row,), _ = table("tube", "T in,T wall (°C)\n68,90", "--set", "t_out=122", "--temperatures", "F")
    expected = compute("tube", t_in=20, t_wall=90, t_out=50)["results"]["length"]["value"]
    assert float(row["length"]) == pytest.approx(expected)


def test_water_in_kelvin_is_asked_about_before_it_is_refused(on_file, fitted):
    text = "velocity,q_wall,T_wall,T_bulk\n0.8,15000,305.1,301.2\n1.4,15000,303.5,301.1\n2.0,15000,302.9,301.1"
    rig = ["--set", "fluid=water", "--set", "diameter=25 mm"]
    assert "looks like kelvin" in on_file("fit", text, *rig).stderr
    assert nusselt(fitted(text, *rig, "--temperatures", "kelvin")) == pytest.approx([157.3, 255.6, 340.8], rel=2e-3)


@pytest.mark.parametrize(
    ("text", "is_told"),
    [
        ("fluid,flow,t_in,t_wall\nair,0.02,300,360", True),  # a program's own names are in °C, as they always were
        ("fluid,flow,T in (°C),T wall (°C)\nair,0.02,300,360", False),
        ("fluid,flow,T in,T wall\nair,0.02,20,300", False),
        ("fluid,flow,T in,T wall\nsodium,2,300,360", False),  # which is solid at 300 K
    ],
)
def test_a_hot_case_needs_no_answer(table, text, is_told):
    _, done = table("tube", text)
    assert (done.exit_code, "looks like kelvin" in done.stderr) == (0, is_told)


def test_a_command_warns_of_kelvin_and_takes_the_switch(run):
    def answer(words):
        return json.loads(run(f"tube --fluid air --flow 0.02 --format json {words}").stdout)

    assert any("looks like kelvin" in text for text in answer("--t-in 300 --t-wall 360")["warnings"])
    for words in ("--t-in 300C --t-wall 360", "--t-in 300 --t-wall 360 --temperatures C", "--t-in 20 --t-wall 360"):
        assert not any("kelvin" in text for text in answer(words)["warnings"])
    inputs = answer("--t-in 300 --t-wall 90C --temperatures K")["inputs"]
    assert (inputs["t_in"], inputs["t_wall"]) == (26.85, 90)


@pytest.mark.parametrize(
    ("words", "is_told"),
    [
        ("tube --t-in 300 --t-wall 360", True),
        ("plate --fluid engine_oil --temperature 300 --t-wall 350", True),
        ("crossflow --fluid ethanol --temperature 293.15", True),
        ("plate --fluid engine_oil --temperature 300C --t-wall 350", False),
        ("tube --t-in 20 --t-wall 60 --t-out 300", False),
    ],
)
def test_a_refusal_says_if_the_temperatures_look_like_kelvin(run, words, is_told):
    done = run(words)
    assert (done.exit_code, "kelvin" in done.stderr) == (2, is_told)


def test_a_subscript_is_not_a_unit(fitted):
    text = "velocity,heat_flux,T_f,T wall (°C)\n10,1500,28,65\n15,1500,27,54\n20,1500,26,47.5"
    for header in ("T_f", "T_r", "T_s", "Tube_s"):
        answer = fitted(text.replace("T_f", header), *AIR[:4], "--column", f"{header}=temperature")
        assert nusselt(answer) == pytest.approx([45.95, 63.14, 79.52], rel=2e-3)
    text = "m_c;T_ein;T_aus;T_W\n0,09;18;41;66\n0,14;18;39,5;66\n0,21;18;38,4;66"
    named = [word for each in ("m_c=flow", "T_ein=t_in", "T_aus=t_out", "T_W=t_wall") for word in ("--column", each)]
    answer = fitted(text, "--set", "fluid=water", "--set", "diameter=12 mm", "--set", "length=1.5", *named)
    assert nusselt(answer) == pytest.approx([84.86, 120.5, 168.5], rel=2e-3)


@pytest.mark.parametrize(
    ("labels", "kept"),
    [
        ("a b Total", "a b"),
        ("a Subtotal b SUM:", "a b"),
        ("a b Mean SD", "a b"),
        ("Min Average Max", "Min Average Max"),
    ],
)
def test_a_row_that_sums_up_is_no_case(table, labels, kept):
    rows, done = table("pipe", "Case,re,pr\n" + "".join(f"{label},1e4,1\n" for label in labels.split()))
    assert [row["Case"] for row in rows] == kept.split()
    assert done.stderr.count("sums up other rows") == len(labels.split()) - len(rows)


def test_a_column_that_is_passed_over_and_looks_like_physics_is_named(on_file):
    text = (
        "Run,Time (s),Re,Pr,Nu,Δp (kPa),T7,Note\n1,5,1e4,0.7,31,2,20,ok\n2,9,2e4,0.7,54,6,21,\n3,14,4e4,0.7,93,20,21,"
    )
    assert "look like physics: “Δp (kPa)” and “T7”." in on_file("fit", text).stderr
    assert "physics" not in on_file("fit", text, "--column", "T7=unused", "--column", "6=unused").stderr


def test_the_levels_of_a_setting_are_not_the_names_of_variables(fitted):
    text = (
        "Hot setting,Cold setting,Hot Flow (L/hr),Cold Flow (L/hr),H Inlet,H Outlet,C Inlet,C Outlet\n"
        "H,H,600,750,60,41.5,14,28.7\nH,L,600,200,60,50.5,14,42\nM,H,400,750,60,36.5,14,26.4\n"
        "M,L,400,200,60,47,14,39.6\nL,H,200,750,60,27.5,14,22.6\nL,L,200,200,60,38.5,14,35.2"
    )
    runs = fitted(text, "--set", "fluid=water", "--set", "diameter=20 mm", "--set", "length=4")["runs"]
    assert [run["u_overall"] for run in runs] == pytest.approx([1726, 989, 1548, 902.3, 1265, 793.5], rel=2e-3)


def test_typed_properties_beside_their_temperature(table):
    """Gnielinski's law by hand, at Re = 34 667 and Pr = 5.318."""
    header = (
        "Temperature (°C),Velocity (m/s),Density (kg/m³),Specific heat (J/kgK),Conductivity (W/mK),Viscosity (Pa·s)"
    )
    (row,), _ = table("pipe", f"{header}\n35,1.5,1040,3900,0.66,0.0009", "--set", "diameter=0.02")
    assert float(row["alpha"]) == pytest.approx(213.9 * 0.66 / 0.02, rel=1e-3)


def test_a_note_may_hold_commas_and_line_ends(fitted):
    assert nusselt(fitted('Re,Pr,Nu,Note\n1e4,0.7,31.6,"a, b\nc\n"\n2e4,0.7,55,\n4e4,0.7,95.8,\n')) == [31.6, 55, 95.8]
