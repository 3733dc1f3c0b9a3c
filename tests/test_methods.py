"""What holds for every method in the catalogue."""

import pydoc
import subprocess
import sys
import warnings

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import turbheat
from turbheat import InputError, RangeWarning, pipe
from turbheat.base import methods
from turbheat.base.arguments import NUMBERS
from turbheat.base.methods import CATALOGUE
from turbheat.cases.views import VIEWS

USUAL = {"re": (100, 1e8), "pr": (1e-3, 1e4), "x": (0.1, 1e4), "y": (1e-4, 1), "y_plus": (0.1, 1e5)}
USUAL |= {"re_transition": (1e5, 3e6), "re_turbulent": (1e5, 3e6), "thickness_plus": (12, 1e5)}
USUAL |= {"roughness": (1e-6, 0.05), "aspect": (1e-3, 1), "ra": (1e-3, 1e14), "emissivity": (0.01, 1)}
USUAL |= {"angle": (1, 75), "across": (1.25, 3), "along": (1.25, 3)}
USUAL |= {"t_surface": (100, 2000), "t_surroundings": (100, 2000)}
for name in turbheat.__all__:  # the modules that load late enter their laws too
    getattr(turbheat, name)
every = pytest.mark.parametrize("method", CATALOGUE.values(), ids=CATALOGUE)


def required(method):
    return [name for name, each in method.signature.parameters.items() if each.default is each.empty]


def logarithmic(low, high):
    return st.floats(0, 1).map(lambda share: min(low * (high / low) ** share, high))


def inside(method, data):
    found = {}
    for name in required(method):
        (low, high), (least, most) = USUAL.get(name, NUMBERS[name][2:4]), method.valid.get(name, (0, np.inf))
        if name == "pr" and "pe" in method.valid:
            least, most = (
                max(least, method.valid["pe"][0] / found["re"]),
                min(most, method.valid["pe"][1] / found["re"]),
            )
        assume(max(low, least) <= min(high, most))
        found[name] = data.draw(logarithmic(max(low, least), min(high, most)))
    assume(method.estimate(**found).method.holds(method.estimate(**found).arguments))
    return found


@every
@settings(max_examples=15)
@given(data=st.data())
def test_inside_its_range_a_result_is_finite_positive_and_the_same_in_an_array(method, data):
    cases = [inside(method, data), inside(method, data)]
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        scalars = [method(**case) for case in cases]
        array = method(**{name: [case[name] for case in cases] for name in cases[0]})
    assert all(isinstance(value, float) and 0 < value < np.inf for value in scalars)
    assert array == pytest.approx(scalars, rel=1e-10)


NUSSELT = [
    m for m in CATALOGUE.values() if m.regime or (m.module == "plate" and "pr" in m.valid and "thick" not in m.name)
]


@pytest.mark.parametrize("method", [m for m in NUSSELT if m is not pipe.laminar], ids=lambda method: method.key)
@given(data=st.data())
def test_nu_rises_with_re(method, data):
    case = inside(method, data)
    faster = method.estimate(**case | {"re": case["re"] * 1.05})
    assume(faster.in_range)
    assert faster.value > method(**case)


@every
@pytest.mark.parametrize("bad", ["text", "", None, np.nan, np.inf, -1, 1e308, "<b>", [1, np.nan], True, 1j])
def test_impossible_input_is_named(method, bad):
    names = required(method)
    for name in names:
        with pytest.raises(InputError, match=f"^{name} must be a number from"):
            method(**dict.fromkeys(names, 1.0) | {name: bad})


def test_zero_is_impossible_for_re():
    with pytest.raises(InputError, match=r"re must be a number from 0.001 to 1e10, not 0"):
        pipe.davletshin(0, 1)


def test_outside_its_range_a_method_warns_with_the_reason():
    with pytest.warns(RangeWarning, match=r"0.6 ≤ Pr ≤ 160; here Pr = 0.005"):
        assert pipe.dittus_boelter(1e5, 0.005) == pytest.approx(27.6, abs=0.05)


# A session imports these only when they are needed.
_LATE = ", ".join(["turbheat.page.files", *(view.__module__ for view in VIEWS.values())])


@pytest.mark.parametrize("module", ["turbheat", "turbheat.page.session", pytest.param(_LATE, id="late")])
def test_an_import_loads_numpy_alone(module):
    code = f"import sys; before = set(sys.modules); import {module}; print(*set(sys.modules) - before)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    packages = {name.split(".")[0] for name in loaded if not name.startswith("_")}
    assert packages - set(sys.stdlib_module_names) == {"numpy", "turbheat"}


@every
def test_help_gives_the_arguments_with_their_units_the_range_and_the_source(method):
    text = " ".join(pydoc.plain(pydoc.render_doc(method)).split())
    assert f"{method.formula.__name__}({next(iter(method.signature.parameters))}" in text
    assert all(f"{name}: {NUMBERS[name].symbol}, " in text for name in required(method))
    assert method.range in text
    assert method.source.families[0] in text
    assert "[kg/m³]" in text if "rho" in required(method) else "[dimensionless]" in text


def test_a_new_law_needs_only_its_record(monkeypatch):
    monkeypatch.setattr(methods, "CATALOGUE", dict(CATALOGUE))

    def mine(re):
        """A law."""
        return re

    mine.__module__ = "turbheat.friction"
    law = methods.method("Mine", equation="f", valid={}, source=pipe.laminar.source)(mine)
    others = {methods.colour(key) for key in CATALOGUE if key.startswith("friction.")}
    assert methods.colour(law.key) not in others
    assert "mine" in methods.names_in("turbheat.friction")
