"""Record what a release gives, as the data of tests/release.

Run it with that release first on the path, and not with today's code. It writes the folder of that release's version.

    mkdir /tmp/released && git archive 570498b | tar -x -C /tmp/released
    PYTHONPATH=/tmp/released python scripts/pin_release.py
"""

import csv
import importlib
import inspect
import json
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from click.testing import CliRunner

import turbheat
from turbheat.cases import compute
from turbheat.cases.views import VIEWS
from turbheat.cli import main
from turbheat.page.session import Session

DATA = Path(__file__).parents[1] / "tests" / "release" / "data" / turbheat.__version__.rpartition(".")[0]
MODULES = sorted({"cases", "cli", *(name for name in turbheat.__all__ if inspect.ismodule(getattr(turbheat, name)))})
SAMPLES = {
    "re": [1500, 3000, 5e4, 2e6],
    "pr": [7, 7, 0.71, 0.02],
    "x": [2, 50, 5, 20],
    "y": [0.05, 0.2, 0.5, 1],
    "y_plus": [1, 12, 100, 3000],
    "re_transition": 5e5,
    "re_turbulent": 5e5,
    "rho": 1000,
    "cp": 4200,
    "friction_velocity": 0.1,
    "thickness_plus": 2000,
    "aspect": [1, 0.5, 0.25, 0.1],
    "core_ratio": [0.2, 0.4, 0.6, 0.9],
    "viscosity_ratio": [0.5, 1, 2, 8],
    "prandtl_ratio": [0.5, 1, 2, 8],
    "temperature_ratio": [0.5, 0.8, 1, 1.5],
    "heated_share": [0.1, 0.5, 0.9, 1],
    "roughness": 0.01,
    "ra": [1e2, 1e5, 1e8, 1e11],
    "emissivity": 0.9,
    "t_surface": 400,
    "t_surroundings": 300,
}
OPTIONS: dict[str, list[Any]] = {
    "wall": ["temperature", "flux"],
    "heating": [False],
    "heated": ["outer"],
    "reference": ["mean"],
    "friction": [0.02],
    "roughness": [0.01],
    "psi": [0.8],
    "viscosity_ratio": [2],
    "prandtl_ratio": [2],
}
CUSTOM = "rho=1050&cp=3800&k=0.65&mu=0.0012"
# A temperature that suits each fluid that is not liquid, or not a gas, at 40 °C.
HOT = {"sodium": 400, "lead": 450, "lead_bismuth": 300, "steam": 200, "solar_salt": 400, "potassium": 400}
# Links beside those that try each option of each choice.
EXTRA = {
    "pipe": "re=1000&pr=7 re=3000&pr=7 re=1e5&pr=0.005 re=8e6&pr=100 re=5e3&pr=1&pin_re=1e7&pin_pr=1 "
    "fluid=water&temperature=150&pressure=1e6 fluid=ethylene_glycol&fraction=0.5",
    "entrance": "re=1e4&x=5 re=1e6&x=60 re=1000&pr=7&graetz=on",
    "metal": "re=1e6&pr=0.005&y=0.5 re=8e3&pr=0.02",
    "wall": "re=1e6&pr=200&y_plus=5",
    "plate": "re=1e5 re=1e5&wall=flux re=1e6&pr=7&re_transition=1e5 fluid=air&velocity=20&length=1.5",
    "tube": "flow=0.02 flow=0.02&heat_flux=2000 flow=0.07 t_in=80&t_wall=10 heat_flux=-2e4&t_out=25 roughness=2e-4 "
    "t_props=40&method=dittus_boelter&entrance=none fluid=air&flow=0.01&diameter=0.025&length=1&t_wall=400 "
    "fluid=air&velocity=15&t_in=0&heat_flux=2000&t_out=60&pressure=5e5 "
    "fluid=oil&flow=0.03&diameter=0.012&t_in=120&t_wall=40&length=6 model=hand&fluid=engine_oil&t_in=60&t_wall=25 "
    "fluid=air&flow=0.02&width=0.1&height=0.05 core=0.02&flow=0.5 flow=0.3&length=5&t_out=60&t_wall=90 "
    "flow=0.3&t_out=70 units=us&t_in=70+degF "
    "length=50&t_in=80&t_outside=10&emissivity=0.9&insulation_thickness=0.03&wall_thickness=0.003",
    "exchanger": "t_out=30 flow=0.01&outer_flow=0.02 fluid=oil&t_in=120&outer_t_in=20",
}


def rounded(value: Any) -> Any:
    if isinstance(value, list | np.ndarray):
        return [rounded(each) for each in value]
    return float(f"{value:.9g}") if value is not None and np.isfinite(value) else None


def calls(function: Any) -> Iterator[dict[str, Any]]:
    """A formula's values with its defaults, and with each option in turn."""
    parameters = inspect.signature(function).parameters
    required = {name: SAMPLES[name] for name, each in parameters.items() if each.default is each.empty}
    options = [{name: value} for name in parameters if name not in required for value in OPTIONS.get(name, [])]
    for option in [{}, *options]:
        found = function(**required, **option)
        yield {"arguments": required, "option": option, "values": rounded(np.atleast_1d(getattr(found, "nu", found)))}


def library() -> dict[str, Any]:
    found: dict[str, Any] = {"turbheat": {"attributes": turbheat.__all__}}
    for module_name in MODULES:
        module = importlib.import_module(f"turbheat.{module_name}")
        found[module_name] = {"attributes": module.__all__}
        for name in module.__all__:
            member = getattr(module, name)
            if module_name == "cli":
                continue
            parameters = inspect.signature(member).parameters.values()
            entry = found[f"{module_name}.{name}"] = {
                "parameters": [
                    [each.name, each.kind.name, *([] if each.default is each.empty else [each.default])]
                    for each in parameters
                    if not each.name.startswith("_")
                ]
            }
            if inspect.isclass(member):
                entry["attributes"] = [each for each in dir(member) if not each.startswith("_")]
            elif module_name not in ("cases", "fluids"):
                entry["calls"] = list(calls(member))
    return found


def commands() -> dict[str, Any]:
    def output(*words: str, text: str | None = None) -> str:
        return CliRunner().invoke(main, words, input=text).stdout

    def header(*words: str, text: str | None = None) -> list[str]:
        return next(csv.reader(output(*words, text=text).splitlines()), [])

    found: dict[str, Any] = {
        name: {"flags": [flag for each in command.params for flag in (*each.opts, *each.secondary_opts)]}
        for name, command in main.commands.items()
    }
    for name, view in VIEWS.items():
        table = f"{view.inputs[0].name}\n{view.inputs[0].default}\n"
        if columns := header("batch", name, "-", text=table):
            found[name]["batch"] = {"table": table, "columns": columns}
        found[name] |= {
            "json": list(json.loads(output(name, "--format", "json"))),
            "csv": header(name, "--format", "csv"),
            "inputs": {each.name: dict(getattr(each, "options", ())) for each in view.inputs},
            "plots": view.plot_names,
        }
    found["methods"]["csv"] = header("methods", "--format", "csv")
    found["methods"]["names"] = [each["name"] for each in json.loads(output("methods", "--format", "json"))]
    table = "Re,Pr,Nu\n1e4,0.7,31\n2e4,0.7,54\n4e4,0.7,93\n8e4,0.7,163\n"
    found["fit"] |= {"table": table, "answer": json.loads(output("fit", "-", "--format", "json", text=table))}
    found["fit"]["csv"] = header("fit", "-", "--format", "csv", text=table)
    return found


def with_fluid(view: str, fluid: str) -> str:
    if fluid == "custom":
        return CUSTOM
    query, hot = f"fluid={fluid}", HOT.get(fluid)
    if view in ("tube", "exchanger") and turbheat.fluids.FLUIDS[fluid].gas and not hot:
        return f"{query}&flow=0.02"
    if view == "exchanger":
        return query
    if view == "tube":
        return f"{query}&t_in={hot}&t_wall={hot + 50}" if hot else query
    return f"{query}&temperature={hot or 40}" + (f"&t_wall={hot + 50}" if hot and view == "plate" else "")


def queries(view: Any) -> Iterator[str]:
    yield from ("", *EXTRA.get(view.name, "").split())
    yield from (each.inputs for each in view.examples)
    for choice in (each for each in view.inputs if hasattr(each, "options")):
        # A sweep changes no number of the case, so one is enough.
        for option in list(choice.options)[1 : 2 if choice.name == "sweep" else None]:
            if choice.name == "fluid":
                yield with_fluid(view.name, option)
            elif "fluid" in choice.when:
                yield f"{with_fluid(view.name, 'water')}&{choice.name}={option}"
            else:
                yield f"{choice.name}={option}"


def stored(view: Any, query: str) -> dict[str, Any] | None:
    """What Share gives for a case, and the numbers. None if the release refuses the case."""
    session = Session()

    def ask(**message: Any) -> Any:
        return json.loads(session.answer(json.dumps({"id": 1, **message})))

    shown = ask(call="show", link=f"?view={view.name}&{query}", form={}, tables=[])
    if shown["errors"] or shown["notices"]:
        print(f"Left out: {view.name}?{query}")
        return None
    names = list(shown["inputs"])
    options = {"inputs": names[:2], "lock": names[1:2], "plots": list(view.plot_names[:2])}
    shared = ask(call="share", base="index.html", options=options)
    answer = compute(view.name, **session.case.values)
    return {
        "link": shared["link"].removeprefix("index.html"),
        "frame": shared["frame"].partition("\n")[0],
        "python": shared["python"],
        "units": {name: each["unit"] for name, each in answer["results"].items() if each["unit"] != "1"},
        "values": {"method": answer["method"]} | {name: rounded(e["value"]) for name, e in answer["results"].items()},
    }


def write(name: str, entries: dict[str, Any]) -> None:
    lines = (f"{json.dumps(key)}: {json.dumps(entry, ensure_ascii=False)}" for key, entry in entries.items())
    (DATA / f"{name}.json").write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")


if __name__ == "__main__":
    warnings.simplefilter("ignore", turbheat.RangeWarning)
    DATA.mkdir(exist_ok=True)
    write("library", library())
    write("commands", commands())
    cases = {f"{name}?{query}": stored(view, query) for name, view in VIEWS.items() for query in queries(view)}
    write("cases", {key: case for key, case in cases.items() if case})
