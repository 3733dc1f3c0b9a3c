"""A program written against a release keeps working."""

import csv
import inspect
import json

import pytest

from tests.release.pins import (
    CALLS,
    COMMANDS,
    CORRECTIONS,
    LIBRARY,
    RELEASED,
    differences,
    public,
    same,
    subject,
    today,
)
from turbheat.cases.views import VIEWS
from turbheat.cli import main

# Defaults that were replaced, because they gave wrong results. The released ones can still be named.
NEW_DEFAULTS = {"viscosity", "prandtl"}


def having(part, pins=LIBRARY):
    return pytest.mark.parametrize("name", [name for name, entry in pins.items() if part in entry])


@having("attributes")
def test_public_names(name):
    owner = public(name)
    assert set(LIBRARY[name]["attributes"]) <= set(getattr(owner, "__all__", dir(owner))) <= set(dir(owner))


@having("parameters")
def test_arguments_keep_their_names_order_and_defaults(name):
    released = LIBRARY[name]["parameters"]
    parameters = [each for each in inspect.signature(public(name)).parameters.values() if each.name[0] != "_"]
    assert [[each.name, each.kind.name] for each in parameters[: len(released)]] == [each[:2] for each in released]
    for each, (_, _, *default) in zip(parameters, released, strict=False):
        if default and each.name not in NEW_DEFAULTS:
            assert each.default == default[0]
        assert each.default is not each.empty or not default
    assert all(each.default is not each.empty for each in parameters[len(released) :])


@pytest.mark.parametrize("call", CALLS)
def test_a_call_keeps_its_numbers(call):
    assert differences(call, today(call)) == {}


@pytest.mark.parametrize("name", COMMANDS)
def test_flags(name):
    flags = {flag for each in main.commands[subject(name)].params for flag in (*each.opts, *each.secondary_opts)}
    assert set(COMMANDS[name]["flags"]) <= flags


@having("inputs", COMMANDS)
def test_inputs_and_their_options(name):
    """A command or a table's cell may give an option by its key or by its title."""
    inputs = {each.name: each for each in VIEWS[subject(name)].inputs}
    assert COMMANDS[name]["inputs"].keys() <= inputs.keys()
    for released, options in COMMANDS[name]["inputs"].items():
        for key, title in options.items():
            assert inputs[released].parse(key) == key
            assert inputs[released].parse(title) == key or list(options.values()).count(title) > 1


@having("json", COMMANDS)
def test_json_keys_and_csv_columns(run, name):
    assert set(COMMANDS[name]["json"]) <= set(json.loads(run(f"{subject(name)} --format json").stdout))
    assert next(csv.reader(run(f"{subject(name)} --format csv").stdout.splitlines())) == COMMANDS[name]["csv"]


@having("batch", COMMANDS)
def test_a_batch_keeps_its_columns(run, name, tmp_path):
    released = COMMANDS[name]["batch"]
    (path := tmp_path / "cases.csv").write_text(released["table"])
    done = run(f"batch {subject(name)}", path)
    columns = next(csv.reader(done.stdout.splitlines()))
    assert ([each for each in columns if each in released["columns"]], done.exit_code) == (released["columns"], 0)


@having("names", COMMANDS)
def test_methods(run, name):
    header, *rows = csv.reader(run("methods --format csv").stdout.splitlines())
    assert header == COMMANDS[name]["csv"]
    records = json.loads(run("methods --format json").stdout)
    assert set(COMMANDS[name]["names"]) <= {row[0] for row in rows} == {each["name"] for each in records}
    assert set(header) <= set(records[0])


@having("answer", COMMANDS)
def test_fit(run, name, tmp_path):
    (path := tmp_path / "rig.csv").write_text(COMMANDS[name]["table"])
    found = json.loads(run("fit --format json", path).stdout)
    released = COMMANDS[name]["answer"]
    assert released.keys() <= found.keys()
    assert all(same(found[key], released[key]) for key in ("points", "n_held", "scatter"))
    assert all(same(found[key][part], value) for key in "cmn" for part, value in released[key].items())
    columns = next(csv.reader(run("fit --format csv", path).stdout.splitlines()))
    assert set(COMMANDS[name].get("csv", [])) <= set(columns)


def test_each_correction_has_a_reason_and_corrects_a_released_number():
    for correction in CORRECTIONS:
        assert correction["reason"].endswith(".")
        for key, values in correction["values"].items():
            assert values.keys() <= RELEASED[key].keys()
