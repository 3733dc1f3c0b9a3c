"""The notebook's layout and the file of plots, without a browser. The numbers are held to `cases.compute`."""

import subprocess
import sys

import panel as pn
import pytest

import turbheat
from turbheat.cases import compute
from turbheat.cases.views import VIEWS
from turbheat.dashboard.standalone import plots_page, write_plots
from turbheat.inputs.declared import Choice

WITHOUT_A_FILE = [name for name in VIEWS if name != "lab"]


def test_panel_is_imported_only_by_the_call():
    code = "import sys, turbheat; turbheat.explore; sys.exit('panel' in sys.modules or 'bokeh' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


@pytest.mark.parametrize("view", WITHOUT_A_FILE)
def test_each_view_has_its_inputs_and_plots_and_takes_each_choice(view):
    layout = turbheat.explore(view)
    assert layout.answer["results"] == compute(view)["results"]
    assert list(layout.widgets) == [each.name for each in VIEWS[view].inputs]
    assert set(layout.widgets.values()) <= set(layout.select(pn.widgets.Widget))
    assert {pane.object.name for pane in layout.select(pn.pane.Bokeh)} <= set(VIEWS[view].plot_names)
    assert layout.select(pn.pane.Bokeh)
    layout.get_root()
    for each in VIEWS[view].inputs:
        if isinstance(each, Choice) and each.applies(layout.answer["inputs"]) and len(each.options) > 1:
            menu = layout.widgets[each.name]
            before, menu.value = menu.value, list(each.options)[1]
            said = layout.faults.object
            assert "turbheat failed" not in said
            assert layout.answer["inputs"][each.name] == menu.value if layout.answer else 'class="error"' in said
            menu.value = before


def test_a_box_takes_a_number_or_a_unit_and_the_figures_stay():
    layout = turbheat.explore("tube", diameter="25 mm")
    figures = [pane.object for pane in layout.select(pn.pane.Bokeh)]
    assert layout.widgets["diameter"].value == "25 mm"
    layout.widgets["length"].value = 3
    layout.widgets["t_in"].value = "70 F"
    assert layout.answer["results"] == compute("tube", diameter=0.025, length=3, t_in="70 F")["results"]
    assert [pane.object for pane in layout.select(pn.pane.Bokeh)] == figures


def test_a_volume_flow_typed_as_the_flow_moves_to_its_own_box():
    layout = turbheat.explore("pipe", fluid="water", flow=1)
    layout.widgets["flow"].value = "10 L/min"
    assert (layout.widgets["flow"].value, layout.widgets["volume_flow"].value) == (1, "10 L/min")
    assert layout.answer["results"] == compute("pipe", fluid="water", volume_flow="10 L/min")["results"]


def test_a_slider_and_its_box_follow_each_other():
    layout = turbheat.explore("pipe")
    slider, box = layout.select(pn.widgets.FloatSlider)[0], layout.widgets["re"]
    _, high = next(each.slider for each in VIEWS["pipe"].inputs if each.name == "re")
    slider.value = slider.end
    assert box.value == layout.answer["inputs"]["re"] == high
    box.value = 123456
    assert (box.value, slider.value < slider.end) == (123456, True)


def test_a_bad_edit_is_named_kept_and_shown_as_text():
    layout = turbheat.explore("pipe")
    faults = layout.faults
    layout.widgets["re"].value = "<b>many"
    assert (layout.answer, faults.visible, layout.widgets["re"].value) == (None, True, "<b>many")
    assert "Reynolds number must be a number" in faults.object
    assert "<b>many" not in faults.object
    layout.widgets["re"].value = 1e5
    assert (layout.answer["inputs"]["re"], faults.visible) == (1e5, False)


@pytest.mark.parametrize(("view", "inputs"), [("pipe", {"re": -1}), ("pipe", {"rey": 1}), ("pie", {}), ("lab", {})])
def test_bad_arguments_raise(view, inputs):
    with pytest.raises(turbheat.InputError, match="|".join([*inputs, "view"])):
        turbheat.explore(view, **inputs)


@pytest.mark.parametrize("view", WITHOUT_A_FILE)
def test_a_file_of_plots_for_each_view(view):
    assert f'data-plot="{VIEWS[view].plot_names[0]}"' in plots_page(view, {})


@pytest.mark.parametrize(("name", "message"), [("plots.png", "must end in .html"), ("no/a.html", "cannot be written")])
def test_a_bad_name_for_the_file(tmp_path, name, message):
    with pytest.raises(turbheat.InputError, match=message):
        write_plots("pipe", {}, tmp_path / name)
