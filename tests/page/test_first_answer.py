"""The page's first answer imports its own view alone, and must not depend on the others."""

import json
import subprocess
import sys

import pytest

from turbheat.cases.views import VIEWS
from turbheat.dashboard import SLOTS
from turbheat.page.picture import picture, show_request

_ALONE = """import json, sys
from turbheat.page.picture import picture
print(json.dumps([picture(sys.argv[1]), list(sys.modules)]))"""


@pytest.mark.parametrize("view", VIEWS)
def test_a_view_gives_the_same_picture_without_the_others(view):
    assert [each.name for each in VIEWS.values()] == list(VIEWS)
    request = show_request(f"?view={view}")
    done = subprocess.run([sys.executable, "-c", _ALONE, request], capture_output=True, check=True)
    alone, modules = json.loads(done.stdout)
    assert json.loads(alone)["reply"]["errors"] == []
    assert alone == picture(request)
    assert ("turbheat.files" in modules) == (view == "lab")


def test_the_dashboard_has_a_slot_for_each_plot_of_a_view():
    assert max(len(view.plot_names) for view in VIEWS.values()) == SLOTS
