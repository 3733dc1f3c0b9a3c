"""The table of units against Pint."""

import re

import pint
import pytest

from turbheat import InputError
from turbheat.base import units
from turbheat.cases import compute
from turbheat.report.results import Result

REGISTRY = pint.UnitRegistry()


def in_pint(unit, quantity):
    if quantity is units.TEMPERATURE_DIFFERENCE:
        return {"°C": "delta_degC", "°F": "delta_degF", "°R": "degR"}.get(unit, unit)
    if unit in ("gpm", "cfm"):
        return {"gpm": "gallon/minute", "cfm": "ft**3/minute"}[unit]
    if unit.startswith("°"):
        return f"deg{unit[1]}"
    if column := re.fullmatch("(mm|cm|m|in)(H₂O|Hg)", unit):
        return f"{column[1]} * {'mmHg / mm' if column[2] == 'Hg' else 'cmH2O / cm'}"
    if unit == "kn":
        return "knot"
    unit = unit.replace("kcal", "kilocal_it").replace("°C", "delta_degC")
    for ours, theirs in {"°F": "delta_degF", "Btu": "Btu_it", "·": "*", "²": "**2", "³": "**3", "%": "percent"}.items():
        unit = unit.replace(ours, theirs)
    return unit


@pytest.mark.parametrize("quantity", units.QUANTITIES, ids=lambda quantity: quantity.name)
def test_every_unit_agrees_with_pint(quantity):
    si = in_pint(quantity.si, quantity)
    for unit in quantity.units.keys() - {"barg", "kPag", "psig"}:
        assert quantity.convert(37.5, unit) == pytest.approx(
            REGISTRY.Quantity(37.5, in_pint(unit, quantity)).to(si).magnitude
        )
    expected = REGISTRY.Quantity(37.5, si).to(in_pint(quantity.unit("us"), quantity)).magnitude
    assert quantity.express(37.5, "us") == pytest.approx(expected)


@pytest.mark.parametrize(
    ("name", "text", "value"),
    [
        ("diameter", "40 mm", 0.04),
        ("diameter", "40mm", 0.04),
        ("diameter", '1.5"', 0.0381),
        ("diameter", "1,5 in", 0.0381),
        ("diameter", "3/4 in", 0.01905),
        ("diameter", '1 1/2"', 0.0381),
        ("diameter", "1-1/2 in", 0.0381),
        ("diameter", "1½ in", 0.0381),
        ("diameter", "¾ inch", 0.01905),
        ("t_wall", "363.15 K", 90),
        ("t_wall", "194 °F", 90),
        ("t_wall", "194 degF", 90),
        ("t_wall", "90 ℃", 90),
        ("flow", "7200 kg/h", 2),
        ("flow", "7200 KG/H", 2),
        ("pressure", "3 bar", 3e5),
        ("pressure", "0.3 MPa", 3e5),
        ("pressure", "2 barg", 301325),
        ("pressure", "2 bar(g)", 301325),
        ("pressure", "0 psig", 101325),
        ("velocity", "3.6 knots", 1.852),
        ("volume_flow", "60 cm3/min", 1e-6),
        ("heat_flux", "3600 kcal/m2 hr", 4186.8),
        ("heat_flux", "-5 kW/m^2", -5000),
    ],
)
def test_an_input_takes_a_unit(name, text, value):
    assert compute("tube", **{name: text})["inputs"][name] == value


@pytest.mark.parametrize(
    ("name", "text", "says"),
    [
        ("diameter", "40 kg", "“kg” is a unit of mass, and diameter takes m, cm, mm"),
        ("heat_flux", "3 W/mm2", "not a unit that turbheat knows"),
        ("length", "3 L/min", "unit of volume flow"),
        ("diameter", "3/0 in", "must be a number"),
        ("t_in", "3 bar", "unit of pressure"),
        ("length", "4 furlong", "not a unit that turbheat knows"),
        ("pressure", "3 mpa", "could be mPa or MPa"),
    ],
)
def test_a_unit_of_the_wrong_kind_is_named(name, text, says):
    with pytest.raises(InputError, match=says):
        compute("tube", **{name: text})


@pytest.mark.parametrize(
    ("value", "quantity", "system", "shown"),
    [
        (188_900, units.HEAT_RATE, "si", "188.9 kW"),
        (-2.5e6, units.HEAT_RATE, "si", "−2.500 MW"),
        (999.96, units.HEAT_RATE, "si", "1.000 kW"),
        (0, units.HEAT_RATE, "si", "0 W"),
        (2298, units.PRESSURE, "si", "2.298 kPa"),
        (0.04, units.LENGTH, "si", "40.00 mm"),
        (4e-5, units.THICKNESS, "si", "40.00 µm"),
        (0.0254, units.LENGTH, "us", "1.000 in"),
        (3.048, units.LENGTH, "us", "10.00 ft"),
        (1e-3 / 6, units.VOLUME_FLOW, "si", "10.00 L/min"),
        (7857, units.COEFFICIENT, "si", "7857 W/(m²·K)"),
        (100, units.TEMPERATURE, "us", "212.0 °F"),
    ],
)
def test_a_result_takes_a_fitting_prefix(value, quantity, system, shown):
    assert " ".join(Result("", "", "", value, quantity).shown(system)) == shown


def test_per_degree_celsius_is_per_kelvin_and_a_pressure_drop_has_no_gauge():
    assert units.COEFFICIENT.convert(5, "W/m2 °C") == units.CONDUCTIVITY.convert(5, "W/(K m)") == 5
    assert units.COEFFICIENT.convert(3600, "kcal/m2 h K") == pytest.approx(4186.8)
    assert not units.PRESSURE.knows("barg")
