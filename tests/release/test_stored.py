"""Links, frames and Python snippets that were stored with a release open whole, and keep their numbers."""

import html
import json
import re
from urllib.parse import parse_qsl

import pytest

from tests.release.pins import CASES, COMMANDS, differences, numbers
from turbheat.page.session import Session

every = pytest.mark.parametrize("key", CASES)

# These are drawn only with a sweep, or with a file of the right kind. A link that names them opens with no notice.
NEED_MORE = {"measured", "wilson", "balance", "sweep", "sweep_2", "sweep_3", "sweep_4"}


def opened(query):
    """The page's reply to a link, and the case behind it."""
    session = Session()
    reply = json.loads(session.answer(json.dumps({"id": 1, "call": "show", "link": query, "form": {}, "tables": []})))
    assert (reply["errors"], reply["notices"]) == ([], [])
    return reply, session.case


@every
def test_a_frame_and_its_link(key):
    query = html.unescape(re.search(r'src="index.html(.*?)"', CASES[key]["frame"])[1])
    assert query.startswith(CASES[key]["link"] + "&embed=1")
    parameters, (reply, case) = dict(parse_qsl(query[1:])), opened(query)
    for option in ("embed", "inputs", "lock", "plots"):
        assert set(reply["options"][option]) == set(parameters[option].split(","))
    assert {plot["name"] for plot in reply["plots"]} == set(parameters["plots"].split(","))
    found = {name: float(result.value) for name, result in case.results.items()}
    assert differences(key, found | {"method": str(case.method) or None}) == {}


@every
def test_a_python_snippet(key):
    names = {}
    exec(CASES[key]["python"], names)
    results = names["answer"]["results"]
    assert differences(key, numbers(names["answer"])) == {}
    assert {name: results[name]["unit"] for name in CASES[key]["units"]} == CASES[key]["units"]
    assert all(isinstance(result["in_range"], bool) for result in results.values())


@pytest.mark.parametrize("view", [name for name, entry in COMMANDS.items() if "plots" in entry])
def test_a_link_may_name_every_released_plot(view):
    names = COMMANDS[view]["plots"]
    reply, _ = opened(f"{CASES[f'{view}?']['link']}&plots={','.join(names)}")
    assert {plot["name"] for plot in reply["plots"]} == set(names) - NEED_MORE
