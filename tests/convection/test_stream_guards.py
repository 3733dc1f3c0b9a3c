"""What a stream's model leaves out is warned of, with its size, on one side of a threshold and not on the other."""

import warnings

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

from turbheat import RangeWarning, exchanger, tube
from turbheat.base.units import kelvin
from turbheat.fluids import Properties

OIL_LINE = {"fluid": "engine_oil", "diameter": 0.025, "length": 100, "t_in": kelvin(30), "t_outside": kelvin(20)}
OIL_LINE |= {"alpha_outside": 10, "velocity": 2}
GAS_LINE = {"fluid": "CO2", "pressure": 50e5, "flow": 1, "diameter": 0.025, "length": 50, "t_in": kelvin(40)}
GAS_LINE |= {"t_outside": kelvin(20), "emissivity": 0.9}
BOILER = {"fluid": "water", "pressure": 3e5, "flow": 0.2, "diameter": 0.01, "length": 25, "t_in": kelvin(60)}
BOILER |= {"heat_flux": 65000}
HEATER = {"fluid": "water", "flow": 0.01, "diameter": 0.01, "length": 6, "t_in": kelvin(20), "heat_flux": 4000}
SLOT = {"fluid": "engine_oil", "velocity": 1, "width": 0.02, "height": 0.005, "length": 1, "t_in": kelvin(60)}
SHORT = {"fluid": "water", "velocity": 1, "diameter": 0.001, "t_in": kelvin(10), "t_wall": kelvin(90)}


def warned(solve, says, **arguments):
    """The fields of the warning that says this, or None."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", RangeWarning)
        text = next((each for each in solve(**arguments).warnings if says in each), None)
    while text is not None and "text" in text.fields:
        text = text.fields["text"]
    return text and {name: np.ravel(each)[0] for name, each in text.fields.items()}


@pytest.mark.parametrize(
    ("says", "case", "name", "quiet", "loud"),
    [
        ("Viscous heating is left out", OIL_LINE, "velocity", 0.2, 0.3),
        ("The Joule–Thomson effect is left out", GAS_LINE, "flow", 0.18, 0.25),
        ("and the outlet reaches", BOILER, "heat_flux", 50000, 56000),
        ("at which the liquid boils", BOILER, "heat_flux", 48000, 53000),
        ("so this flow cannot pass", BOILER | {"heat_flux": 100}, "length", 40, 50),
        ("free convection would make α about", HEATER, "heat_flux", 100, 250),
        ("but this thermal layer is thin", SLOT, "t_wall", kelvin(50), kelvin(35)),
        ("The hot wall flattens the velocity profile", SHORT, "length", 0.04, 0.01),
        ("In so short a tube", SHORT | {"t_in": kelvin(50), "t_wall": kelvin(10)}, "length", 0.009, 0.006),
    ],
)
def test_both_sides_of_a_threshold(says, case, name, quiet, loud):
    assert warned(tube.solve, says, **case | {name: quiet}) is None
    assert warned(tube.solve, says, **case | {name: loud}) is not None


def test_the_estimate_of_viscous_heating():
    """Integrating the enthalpy with the pumping power gives 31.57 °C."""
    assert warned(tube.solve, "Viscous heating", **OIL_LINE)["t_out"] == pytest.approx(kelvin(31.57), abs=0.2)


def test_the_estimate_of_joule_thomson_cooling():
    """Integrating CoolProp's enthalpy at the local pressure gives 35.9 °C."""
    assert warned(tube.solve, "Joule–Thomson", **GAS_LINE)["t_out"] == pytest.approx(kelvin(35.9), abs=0.4)


@pytest.mark.parametrize("fluid", ["air", Properties(1.2, 1007, 0.026, 1.8e-5)])
def test_an_ideal_gas_keeps_its_temperature_as_it_loses_pressure(fluid):
    duct = {"velocity": 30, "diameter": 0.05, "length": 20, "t_in": 293, "wall": "none"}
    assert warned(tube.solve, "is left out. It is worth", fluid=fluid, **duct) is None


def test_the_boiling_point_at_the_outlet_against_coolprop():
    found = warned(tube.solve, "and the outlet reaches", **BOILER)
    assert found["boiling"] == pytest.approx(PropsSI("T", "P", found["pressure"], "Q", 0, "Water"), abs=0.1)
    assert found["boiling"] == pytest.approx(kelvin(109.9), abs=1)


def test_a_pressure_that_was_not_stated_is_not_held_against_the_drop():
    assert warned(tube.solve, "cannot pass", **BOILER | {"pressure": None, "heat_flux": 100}) is None


def test_the_estimate_of_buoyancy_against_ghajar_and_tam():
    """Their law gives Nu = 8.4 at this outlet, where forced flow alone has 4.6. Other laws give up to 11."""
    assert warned(tube.solve, "free convection", **HEATER)["gain"] == pytest.approx(8.4 / 4.6, rel=0.1)


def test_an_exchanger_s_streams_are_guarded_under_their_own_names():
    case = {"fluid": "water", "flow": 0.3, "t_in": 300, "diameter": 0.02, "length": 20}
    case |= {"outer_fluid": "water", "outer_flow": 0.5, "outer_t_in": 330, "outer_diameter": 0.025}
    says = "Annulus: The pressure drop"
    assert warned(exchanger.solve, says, **case, outer_pressure=10e5) is None
    assert warned(exchanger.solve, "is more than outer_pressure at the inlet", **case, outer_pressure=2e5) is not None
