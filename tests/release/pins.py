"""What each release gave, as scripts/pin_release.py recorded it, and the results that have been corrected since.

Release 0.1 is commit 1c42730, and 0.2 is 570498b. Every key begins with its release.

These expected values are the code's own output: they guard a promise to users, not the physics. A number changes only
through an entry in corrections/*.toml:

    [[correction]]
    reason = "Why the released number was wrong."
    [correction.values]
    "0.2 tube?flow=0.07" = { heat_rate = 1234.5 }

`python -m tests.release.pins [tube]` prints such lines for every number that differs today. nan stands for no value.
"""

import importlib
import json
import math
import sys
import tomllib
import warnings
from pathlib import Path
from urllib.parse import parse_qsl

import numpy as np
import pytest

from turbheat import RangeWarning, cases

HERE = Path(__file__).parent
LIBRARY, COMMANDS, CASES = (
    {
        f"{path.parent.name} {key}": entry
        for path in sorted(HERE.glob(f"data/*/{name}.json"))
        for key, entry in json.loads(path.read_text(encoding="utf-8")).items()
    }
    for name in ("library", "commands", "cases")
)
CORRECTIONS = [
    correction
    for path in sorted(HERE.glob("corrections/*.toml"))
    for correction in tomllib.loads(path.read_text(encoding="utf-8"))["correction"]
]
CALLS = {
    f"{name}({', '.join(f'{key}={value}' for key, value in call['option'].items())})": call
    for name, entry in LIBRARY.items()
    for call in entry.get("calls", [])
}
RELEASED = {key: case["values"] for key, case in CASES.items()} | {
    key: {str(index): value for index, value in enumerate(call["values"])} for key, call in CALLS.items()
}


def subject(key):
    """The key without its release."""
    return key.partition(" ")[2]


def public(key):
    module, _, member = subject(key).partition(".")
    found = importlib.import_module("turbheat" if module == "turbheat" else f"turbheat.{module}")
    return getattr(found, member) if member else found


def numbers(answer):
    return {"method": answer["method"]} | {name: result["value"] for name, result in answer["results"].items()}


def today(key):
    if key in CASES:
        inputs = dict(parse_qsl(CASES[key]["link"][1:]))
        return numbers(cases.compute(inputs.pop("view"), **inputs))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", RangeWarning)
        found = public(key.partition("(")[0])(**CALLS[key]["arguments"], **CALLS[key]["option"])
    return {str(index): value for index, value in enumerate(np.atleast_1d(getattr(found, "nu", found)).tolist())}


def same(one, other):
    one, other = (math.nan if each is None else each for each in (one, other))
    if isinstance(one, str) or isinstance(other, str):
        return one == other
    return one == pytest.approx(other, rel=1e-6, abs=1e-12, nan_ok=True)


def differences(key, found):
    """The promised values that `found` lacks or has changed."""
    promised = dict(RELEASED[key])
    for correction in CORRECTIONS:
        promised |= correction["values"].get(key, {})
    found = {name: found.get(name, "missing") for name in promised}
    return {name: value for name, value in found.items() if not same(value, promised[name])}


def _toml(value):
    return f'"{value}"' if isinstance(value, str) else "nan" if value is None else f"{value:.8g}"


if __name__ == "__main__":
    for key in RELEASED:
        if subject(key).startswith("".join(sys.argv[1:])) and (changed := differences(key, today(key))):
            print(f'"{key}" = {{ {", ".join(f"{name} = {_toml(value)}" for name, value in changed.items())} }}')
