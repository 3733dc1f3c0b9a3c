"""`turbheat.lab` on arrays. The reductions of whole files are in tests/files."""

import doctest
import math

import fluids as reference
import numpy as np
import pytest

from turbheat import InputError, RangeWarning, lab
from turbheat.fluids import FLUIDS, Properties

# In a tube whose area is 0.1 m², 0.1 kg/s of this warms by 10 K on 4 kW.
SIMPLE = {"fluid": Properties(1000, 4000, 0.5, 0.001), "diameter": 0.02, "length": 5 / math.pi, "flow": 0.1}
TUBE = SIMPLE | {"t_in": 300, "t_out": 310, "t_wall": 325, "wall": "flux"}


def test_the_example_in_the_docstring():
    assert doctest.testmod(lab) == (0, 4)


def test_one_run_gives_floats_and_arrays_broadcast():
    one = lab.reduce_tube(**TUBE)
    assert (type(one.nu), one.nu, one.heat_rate, one.power) == (float, pytest.approx(80), pytest.approx(4000), None)
    many = lab.reduce_tube(**TUBE | {"flow": [[0.1], [0.2]], "t_wall": [325, 345, 315]})
    assert many.nu == pytest.approx(np.array([[80, 40, 160], [160, 80, 320]]))
    assert len(repr(many).splitlines()) < 25


def test_each_reading_s_part_of_the_uncertainty():
    """α = ṁ c_p (T_out − T_in)/(A (T_w − T_b)), differentiated by hand."""
    runs = lab.reduce_tube(**TUBE, uncertainty={"flow": 0.002, "t_wall": 0.5, "t_in": 0.1})
    parts = {"flow": 0.02, "t_wall": -0.5 / 20, "t_in": -0.1 / 10 + 0.05 / 20}
    assert {name: each["nu"] / 80 for name, each in runs.contributions.items()} == pytest.approx(parts)
    assert runs.uncertainty["nu"] == pytest.approx(80 * math.hypot(*parts.values()))


def test_a_bad_run_is_refused_or_set_aside():
    readings = TUBE | {"t_wall": [325, 290]}
    with pytest.raises(InputError, match="Run 2: The heat would flow from the colder"):
        lab.reduce_tube(**readings)
    assert lab.reduce_tube(**readings, bad_runs="nan").nu == pytest.approx([80, math.nan], nan_ok=True)


@pytest.mark.parametrize(
    ("changes", "says"),
    [
        ({"flow": None}, "Give flow, volume_flow, velocity or re"),
        ({"velocity": 1}, "Give flow or velocity, not both"),
        ({"length": None}, "Give length"),
        ({"t_out": None}, "Give t_out, power or heat_flux"),
        ({"diameter": -1}, "diameter must be a number"),
        ({"t_wall": None}, "t_wall must be a number"),
        ({"wall": "hot"}, "wall must be one of"),
        ({"flow": [1, 2], "t_in": [1, 2, 3]}, "broadcast"),
        ({"uncertainty": {"power": 1}}, "uncertainty must be for readings that are given"),
        ({"fluid": "water", "t_in": 20, "t_out": 30, "t_wall": 45}, r"Water freezes .* t_in is -253.* \(20 K\)"),
    ],
)
def test_bad_input_is_named(changes, says):
    with pytest.raises(InputError, match=says):
        lab.reduce_tube(**TUBE | changes)


def test_an_outlet_past_boiling_is_warned_of():
    with pytest.warns(RangeWarning, match="above 100"):
        lab.reduce_tube(**TUBE | {"fluid": "water", "t_out": None, "power": 4e4, "t_wall": 372})


def test_uncertainties_broadcast_too():
    assert lab.reduce_tube(**TUBE, uncertainty={"t_wall": [0.5, 1]}).uncertainty["nu"] == pytest.approx([2, 4])


def test_a_second_fluid_and_radiation_in_a_liquid_are_refused_by_name():
    ends = {"t_in": 330, "t_out": 320, "outer_t_in": 290, "outer_t_out": 300, "arrangement": "counter"}
    with pytest.raises(InputError, match="outer_fluid must be"):
        lab.reduce_exchanger(fluid="water", outer_fluid="wtr", flow=1, outer_flow=1, **ends)
    rod = {"diameter": 0.01, "velocity": 1, "temperature": 300, "t_wall": 320, "heat_flux": 1e5}
    with pytest.raises(InputError, match="emissivity applies only in a gas"):
        lab.reduce_cylinder(fluid="water", emissivity=0.5, **rod)


def test_a_run_s_warning_is_its_own():
    with pytest.warns(RangeWarning, match="above 100"):
        runs = lab.reduce_tube(
            **TUBE | {"fluid": "water", "t_in": [300, 400], "t_out": [310, 410], "t_wall": [325, 425]}
        )
    assert [at for guard in runs.guards for at, _ in guard.messages((2,))] == [1]


@pytest.mark.parametrize("heat", [{"power": 4000}, {"t_out": 310}, {"heat_flux": 4e4, "length": None}])
def test_stations_follow_the_heat_balance(heat):
    x = np.array([0.25, 0.5, 1]) * SIMPLE["length"]
    found = lab.reduce_stations(**SIMPLE | heat, t_in=300, x=x, t_wall=[312.5, 325, 330])
    assert (found.t_bulk, found.alpha) == (pytest.approx([302.5, 305, 310]), pytest.approx([4000, 2000, 2000]))


def test_the_solver_is_beside_shah_and_london_s_laminar_entrance():
    """Their fit for a uniform flux, 4.364 + 8.68 (1000 x*)^−0.506 exp(−41 x*), is good to about 1 %."""
    x = np.array([10, 30, 100, 400])
    nu = 4.364 + 8.68 * (x / 2.5) ** -0.506 * np.exp(-41 * x / 2500)
    found = lab.compare_entrance(x_over_d=x, nu=nu, re=500, pr=5, wall="flux", inlet="developed")
    assert (found.deviation, found.factor) == (pytest.approx(0, abs=0.015), pytest.approx(nu * 11 / 48, rel=2e-3))
    assert (found.is_developed.tolist(), len(found.curves)) == ([False, False, False, True], 1)


def test_a_cylinder_s_radiation_is_taken_off():
    rig = {"fluid": SIMPLE["fluid"], "diameter": 0.02, "velocity": 1, "temperature": 300, "t_wall": 400}
    found = lab.reduce_cylinder(**rig, heat_flux=5000, emissivity=[0, 0.5])
    assert found.alpha == pytest.approx([50, 50 - 0.5 * 5.670374e-8 * (400**4 - 300**4) / 100])


@pytest.mark.parametrize("meter", ["orifice", "venturi"])
@pytest.mark.parametrize("dp", [10, 1000, 20_000])
def test_a_meter_agrees_with_the_fluids_library(meter, dp):
    ends = {"D": 0.05, "Do": 0.03, "P1": 1e5, "P2": 1e5 - dp}
    expansion = (reference.orifice_expansibility if meter == "orifice" else reference.nozzle_expansibility)(
        **ends, k=1.4
    )
    meter = {"orifice_diameter": 0.03, "discharge_coefficient": 0.7, "meter_bore": 0.05, "meter": meter}
    found = lab.meter_flow(**meter, orifice_dp=dp, rho=1.2, upstream_pressure=1e5)
    assert found == pytest.approx(reference.flow_meter_discharge(**ends, rho=1.2, C=0.7, expansibility=expansion))


def test_the_wilson_plot_returns_the_line_that_made_its_points():
    speed = np.array([0.5, 1, 2, 3])
    found = lab.wilson_plot(speed, 1 / (2e-4 + 3e-4 * speed**-0.8))
    assert (found.intercept.value, found.slope.value) == pytest.approx((2e-4, 3e-4))
    assert found.alpha == pytest.approx(speed**0.8 / 3e-4)
    with pytest.warns(RangeWarning, match="gives no α"):
        assert np.isnan(lab.wilson_plot(speed, 1000 / speed).alpha).all()


def settling(levels, length, lag):
    """A reading that moves to each level in turn, with a time constant of `lag` samples."""
    decay = np.exp(-np.arange(length) / lag)
    return np.concatenate([new + (old - new) * decay for old, new in zip([20, *levels], levels, strict=False)])


@pytest.mark.parametrize("seed", range(20))
def test_a_log_gives_one_run_for_each_setting(seed):
    random = np.random.default_rng(seed)
    length, noise = int(random.integers(300, 3000)), random.uniform(0.02, 0.3)
    levels, flows = [60, 50, 44, 40], np.array([0.05, 0.1, 0.2, 0.4])
    wall = settling(levels, length, length / random.uniform(12, 40)) + random.normal(0, noise, 4 * length)
    flow = np.repeat(flows, length) * random.normal(1, 0.02, 4 * length)
    runs = lab.steady_runs({"t_wall": wall}, {"flow": flow})
    assert runs.mean["t_wall"] == pytest.approx(levels, abs=0.12)
    assert runs.mean["flow"] == pytest.approx(flows, rel=0.005)
    assert runs.scatter["flow"] == pytest.approx(0.02 * flows, rel=0.15)


@pytest.mark.parametrize("seed", range(10))
def test_a_rig_that_only_warms_up_has_no_run(seed):
    random = np.random.default_rng(seed)
    wall = np.linspace(20, random.uniform(25, 80), 3000) + random.normal(0, 0.05, 3000)
    assert lab.steady_runs({"t_wall": wall}, {}).start.size == 0


@pytest.mark.parametrize(("gas", "kappa"), [("argon", 5 / 3), ("nitrogen", 7 / 5)])
def test_the_isentropic_exponent_is_that_of_kinetic_theory(gas, kappa):
    fluid = FLUIDS[gas].properties(300, 1e5)
    found = lab.isentropic_exponent(cp=fluid.cp, pressure=1e5, rho=fluid.rho, temperature=300)
    assert found == pytest.approx(kappa, rel=0.005)
