"""Tables as students keep them: in blocks, with constants given once, and with a faulty instrument."""

import math

import pytest

from turbheat import InputError
from turbheat.cases.lab.samples import sample, sample_text
from turbheat.files.match.overrides import Overrides
from turbheat.files.rig.assumptions import assumptions
from turbheat.files.rig.measurements import Measurements

RIG = {"fluid": "water", "diameter": "0.012", "length": "1.5"}
HEADER, RUN = "flow,t_in,t_out,t_wall\n", "0.1,20,44,70\n"
ALPHA = pytest.approx(0.1 * 4179.5 * math.log(50 / 26) / (math.pi * 0.012 * 1.5), rel=1e-4)  # c_p by IAPWS-95


def read(text, columns=None, **values):
    return Measurements.read(text, Overrides(columns or {}, values))


@pytest.mark.parametrize("units", ["", "kg/s,°C,°C,°C\n"])
def test_blocks_under_the_same_header_are_one_table(units):
    data = read(f"Day 1\n{HEADER}{units}{RUN}\n{HEADER}{units}{RUN}{RUN}", **RIG)
    assert (list(data.runs.values["alpha"]), data.notices) == ([ALPHA] * 3, [])


@pytest.mark.parametrize(
    "second",
    [
        "flow,t_out,t_in,t_wall\n0.1,44,20,70",
        "flow (kg/h),t_in,t_out,t_wall\n360,20,44,70",
        HEADER + "kg/h,°C,°C,°C\n360,20,44,70",
    ],
)
def test_a_block_under_another_header_is_not_read_by_the_first(second):
    data = read(f"{HEADER}{RUN}\n{second}", **RIG)
    assert list(data.runs.values["alpha"]) == [ALPHA]
    assert "A table with other columns begins on line" in data.notices[-1]


def test_a_header_in_a_comment_may_begin_another_table():
    data = read("# Re Pr Nu\n1e4 0.7 31\n# Re and Nu\n2e4 0.7 54\n# Re Pr Nu\n4e4 0.7 93\n# Re Nu Pr\n1e4 80 7")
    assert (data.nu.tolist(), data.notices[0][:26]) == ([31, 54, 93], "Line 8 (run 4) is left out")


@pytest.mark.parametrize(
    "text",
    [
        "# Pr = 0.7\n# Re Nu\n1e4 31\n2e4 54\n\n# Pr = 7\n# Re Nu\n1e4 80",
        "Pr;0,7\nRe;Nu\n1e4;31\n2e4;54\nPrandtl number;7\n1e4;80",
        "Pr: 0.7\nRe,Nu\n1e4,31\n2e4,54\n" + "\n" * 80 + "Pr: 7\n1e4,80",
    ],
)
def test_a_value_may_change_between_blocks(text):
    data = read(text)
    assert (data.pr.tolist(), data.nu.tolist()) == ([0.7, 0.7, 7], [31, 54, 80])
    assert data.notices == ["“Pr” changes between the rows, so it is given a column."]


def test_a_run_s_note_changes_no_value():
    data = read("Pr = 0.7\nRun,Re,Nu,note\na,1e4,31,Pr = 7\nb,2e4,54,")
    assert (data.pr.tolist(), data.notices) == ([0.7, 0.7], [])


def test_a_batch_follows_the_fluid_of_each_block(table):
    rows, done = table("pipe", "# fluid = water\ntemperature,velocity\n20,2\n# fluid = air\n20,2")
    assert ([float(row["pr"]) for row in rows], done.exit_code) == (pytest.approx([7.0, 0.708], rel=0.005), 0)


def test_two_values_above_the_header_are_asked_about(table):
    text = f"Total length: 2 m\nHeated length: 1.5 m\nD: 12 mm\n{HEADER}{RUN}"
    with pytest.raises(InputError, match=r"length is given as 2 m and as 1\.5 m"):
        read(text, fluid="water")
    assert read(text, fluid="water", length="1.5").runs.values["alpha"][0] == ALPHA
    assert "Say which" in table("tube", "L = 2 m\nLength = 1.5 m\nflow\n0.1")[1].stderr


def test_numbers_above_the_header_are_not_dropped_in_silence():
    assert read(f"a,b,c,d\n{RUN}{RUN}{HEADER}{RUN}", **RIG).notices == [
        "The numbers above the header, from line 2 on, are not read."
    ]


@pytest.mark.parametrize(
    "text",
    [
        f"Fluid,D (mm),L (m)\nwater,12,1.5\n\n{HEADER}{RUN}{RUN}",
        f"Fluid,D (mm),L (m),{HEADER}water,12,1.5,{RUN},,,{RUN}",
    ],
)
def test_the_rig_s_constants_may_be_given_once(text):
    data = read(text)
    assert (list(data.runs.values["alpha"]), data.notices) == ([ALPHA] * 2, [])


def test_a_reading_is_never_filled_in_from_the_row_above():
    assert "Line 3 (run 2) is left out. t_in must be" in read(f"{HEADER}{RUN}0.1,,44,70", **RIG).notices[0]


def test_quoted_values_above_the_header():
    title, *lines = sample_text("heater").splitlines()
    text = "\n".join([title, *('"' + line.replace(",", '","') + '"' for line in lines)])
    assert read(text).nu == pytest.approx(sample("heater").nu)


def test_a_title_is_not_joined_to_a_header_in_another_language():
    with pytest.raises(InputError, match=r"what “Durchfluss \(L/min\)”, “T1"):
        read("Versuch 2\nDurchfluss (L/min),T1 (°C),T2 (°C),T3 (°C)\n6,20,44,70")


def test_an_uncertainty_may_have_its_sign():
    data = read(f"Flow uncertainty: ±2 %\n{HEADER}{RUN}", **RIG, u_length="+/- 0 mm")
    assert data.runs.uncertainty["nu"] == pytest.approx(0.02 * data.nu)


@pytest.mark.parametrize("line", ["Fluid: R134a", "Diameter: about 12 mm"])
def test_a_value_above_the_header_that_cannot_be_read_is_named(table, line):
    (row,), _ = table("tube", f"{line}\nflow,t_in\n0.1,20")
    assert f"“{line.partition(':')[0]}”, above the header, is not used" in row["read_as"]


@pytest.mark.parametrize(
    ("header", "cells", "expected", "notices"),
    [
        ("u_nu", ["2", "", "n/a"], [2, math.nan, math.nan], 1),
        ("Nu uncertainty (%)", ["10", "10", "5"], [3, 5, 4], 0),
        ("Nu uncertainty", ["10 %", "10 %", "5 %"], [3, 5, 4], 0),
    ],
)
def test_the_uncertainty_of_nu_spoils_no_run(header, cells, expected, notices):
    data = read("Re,Pr,Nu,{}\n1e4,1,30,{}\n2e4,1,50,{}\n4e4,1,80,{}".format(header, *cells))
    assert (data.runs.uncertainty["nu"], len(data.notices)) == (pytest.approx(expected, nan_ok=True), notices)


def test_runs_may_be_named_as_summaries_are():
    assert read("Load,Re,Pr,Nu\nmin,1e4,1,30\nmean,2e4,1,50\nmax,4e4,1,80").nu.tolist() == [30, 50, 80]


def test_fortran_s_exponents():
    assert read("Re Pr Nu\n1.0D+04 7.0d-01 .31D+02").pe == pytest.approx([7000])


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("flow,t_in,t_out,T wall,T wall 2\n0.1,20,44,69,71", "Should “T wall 2” be averaged"),
        ("flow,t_in,t_out,Tw1,Tw2 (x=0.5 m)\n0.1,20,44,69,71", "show their position, but not “Tw1”"),
        ("flow,t_in,Austritt (°C),power,t_wall\n0.1,20,44,9000,70", "outlet temperature. Is it “Austritt"),
        ("flow,t_in,t_out,U (V),Strom (A),t_wall\n0.1,20,44,200,50,70", "heater current. Is it “Strom"),
        ("Hot flow,Cold flow,T1,T2,T3,T4\n0.1,0.1,60,50,15,25", "annulus inlet temperature"),
    ],
)
def test_a_column_that_would_change_the_answer_is_asked_about(text, says):
    with pytest.raises(InputError, match=says):
        read(text, **RIG)


@pytest.mark.parametrize(
    ("header", "columns"),
    [
        ("T wall,T wall 2,x", {"T wall": "t_wall", "T wall 2": "t_wall"}),
        ("Tw1,Tw2,T wall mean", {}),
        ("Tw1,Tw2,T ambient", {}),
        ("Tw1,Tw2,T wall std", {}),
    ],
)
def test_the_wall_s_thermocouples(header, columns):
    assert read(f"flow,t_in,t_out,{header}\n0.1,20,44,69,71,70", columns, **RIG).runs.values["alpha"][0] == ALPHA


def test_the_room_is_no_outlet_and_a_power_s_loss_is_an_assumption():
    data = read("flow,t_in,T room,power,t_wall\n0.1,20,22,9000,70", **RIG)
    assert "all of the power is taken to enter the fluid" in " ".join(assumptions(data))


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("flow,t_in,t_out,Tw1,Tw2,Tw3\n0.1,20,44,70,70,0", "thermocouples read from 0 to 70 °C"),
        ("flow,T in (°F),t_out,t_wall\n0.1,68,80,95", "is in °F, but °C is assumed for “t_out” and “t_wall”"),
        ("Air flow,P (kPa),t_in,t_out,t_wall\n0.001,2.1,20,44,70", "2.1 kPa, is taken as absolute"),
    ],
)
def test_a_reading_that_looks_wrong_is_warned_of(text, says):
    fluid = "air" if "Air" in text else "water"
    assert says in " ".join(read(text, **RIG | {"fluid": fluid}).notices)


@pytest.mark.parametrize("example", ["wall", "heater", "double_pipe", "metal"])
def test_a_sound_table_gets_no_warning(example):
    assert sample(example).notices == []


@pytest.mark.parametrize(
    "header",
    ["m_h (kg/s),m_c (kg/s),Thi,Tho,Tci,Tco", "Hot flow,Cold flow,Hot in,Hot out,Cold in,Cold out"],
)
def test_a_double_pipe_s_short_headers(header):
    given = read(f"{header}\n0.1,0.2,60,50,15,20", **RIG).runs.given
    names = "flow", "outer_flow", "t_in", "t_out", "outer_t_in", "outer_t_out"
    assert [given[name][0] for name in names] == [0.1, 0.2, 60, 50, 15, 20]
