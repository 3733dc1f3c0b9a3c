"""The layout keeps its promises: see docs/architecture.md."""

import ast
import json
import subprocess
import sys
import textwrap
from pathlib import Path
from urllib.parse import parse_qsl

import pytest

import turbheat
from turbheat.base.units import TEMPERATURE, kelvin
from turbheat.cases import compute, solve
from turbheat.cases.views import VIEWS

PACKAGE = Path(turbheat.__file__).parent


def printed(code):
    done = subprocess.run([sys.executable, "-c", textwrap.dedent(code)], capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


WATER = {"fluid": "water", "flow": 2, "diameter": 0.04, "length": 4}
PIPES = {"fluid": "water", "outer_fluid": "water", "flow": 0.2, "outer_flow": 0.3, "length": 6, "diameter": 0.02}
PIPES |= {"outer_diameter": 0.035, "wall_thickness": 0.002, "wall_material": "steel", "arrangement": "counter"}


@pytest.mark.parametrize(
    ("view", "package", "inputs", "temperatures"),
    [
        ("tube", "tube", WATER, {"t_in": 30, "t_wall": 90}),
        ("exchanger", "exchanger", PIPES, {"t_in": 80, "outer_t_in": 15}),
        (
            "plate",
            "flat_plate",
            {"fluid": "air", "velocity": 20, "length": 1, "width": 1},
            {"temperature": 20, "t_wall": 60},
        ),
        (
            "crossflow",
            "crossflow",
            {"body": "sphere", "fluid": "air", "velocity": 10, "diameter": 0.01, "solid": "copper"},
            {"temperature": 20, "t_wall": 60, "t_end": 30},
        ),
    ],
)
def test_a_script_gets_each_result_that_the_page_shows(view, package, inputs, temperatures):
    solution = getattr(turbheat, package).solve(**inputs, **{name: kelvin(t) for name, t in temperatures.items()})
    for name, result in solve(view, **inputs, **temperatures).results.items():
        if result.place != "table":
            expected = kelvin(result.value) if result.quantity is TEMPERATURE else result.value
            owner = solution if hasattr(solution, name) else solution.properties
            assert getattr(owner, name) == pytest.approx(expected, rel=1e-9), name
    assert len(repr(solution).splitlines()) < 40


def test_a_new_law_is_one_function_with_its_record():
    """The recipe of docs/architecture.md, followed in a fresh Python."""
    found = printed("""
        import json
        from turbheat import pipe
        from turbheat.base.methods import colour, method

        def mine(re, pr):
            "Nu of turbulent flow."
            return 0.0234 * re**0.8 * pr**0.37

        mine.__module__ = "turbheat.pipe"
        method("Mine", equation="Nu", valid={"re": (1e4, 1e7)}, source=pipe.laminar.source, regime="turbulent")(mine)

        from turbheat.cases import solve
        lines = [
            [colour(key) for key in {curve.key for curve in plot.curves if curve.style in ("line", "thin")}]
            for view in ("pipe", "validation") for plot in solve(view).every_plot()
            if any(curve.key == "pipe.mine" for curve in plot.curves)
        ]
        steps = dict(solve("tube", method="mine").steps())
        print(json.dumps([solve("pipe", re=1e5, pr=1).value("nu_mine"), lines, steps["Mine"]]))
    """)
    nu, plots, step = found
    assert nu == pytest.approx(234)
    assert plots
    assert all(len(set(colours)) == len(colours) for colours in plots)
    assert "0.0234 Re^0.8 Pr^0.37" in step


def test_rewording_labels_and_titles_changes_no_behaviour():
    cases = [(name, dict(parse_qsl(each.inputs))) for name, view in VIEWS.items() for each in view.examples]
    table = "Fluid,Mass flow (kg/h),Inner diameter (mm),Inlet temperature,Wall temperature\\nwater,900,20,15,60"
    found = printed(f"""
        import json
        from turbheat.base.methods import CATALOGUE
        from turbheat.cases import compute
        from turbheat.cases.views import VIEWS
        from turbheat.files.batch import batch
        from turbheat.files.match.overrides import Overrides
        from turbheat.files.read.sheets import Upload

        for number, each in enumerate(each for view in VIEWS.values() for each in view.inputs):
            object.__setattr__(each, "label", f"Label {{number}}")
        for number, law in enumerate(CATALOGUE.values()):
            law.title = f"Law {{number}}"
        columns = batch.read_columns(VIEWS["tube"], Upload("{table}"), Overrides())
        print(json.dumps([[compute(name, **inputs) for name, inputs in {cases!r}], sorted(columns.positions)]))
    """)

    def behaviour(answer):
        results = {name: (each["value"], each["in_range"]) for name, each in answer["results"].items()}
        return results, answer["link"], answer["assumed"], len(answer["notes"]), len(answer["warnings"])

    assert list(map(behaviour, found[0])) == [behaviour(compute(name, **inputs)) for name, inputs in cases]
    assert found[1] == ["diameter", "flow", "fluid", "t_in", "t_wall"]


@pytest.mark.parametrize("view", VIEWS)
def test_no_view_imports_another(view):
    trees = (ast.parse(path.read_text(encoding="utf-8")) for path in (PACKAGE / "cases" / view).glob("*.py"))
    imports = (node for tree in trees for node in ast.walk(tree) if isinstance(node, ast.ImportFrom))
    names = [f"{node.module}.{each.name}".split(".") for node in imports for each in node.names]
    assert {parts[2] for parts in names if parts[:2] == ["turbheat", "cases"]} <= {view}


def test_the_public_packages_come_with_a_plain_import():
    code = "import json, turbheat; print(json.dumps([callable(turbheat.cases.compute), callable(turbheat.tube.solve)]))"
    assert printed(code) == [True, True]


def test_the_example_script(tmp_path):
    """The outlet follows from the energy balance, with c_p = 4180 J/(kg·K)."""
    script = PACKAGE.parent / "examples" / "tube_profile.py"
    done = subprocess.run(
        [sys.executable, "-W", "error::UserWarning", script], cwd=tmp_path, capture_output=True, check=True
    )
    assert f"leaves at {20 + 80e3 * 3.14159 * 0.02 * 5 / (0.2 * 4180):.1f}".encode() in done.stdout
    assert '"Wall"' in (tmp_path / "tube_profile.html").read_text(encoding="utf-8")
