"""During a drag, plots that are out of sight wait."""

import json

import pytest

from turbheat.cases.views import VIEWS
from turbheat.page.picture import show_request
from turbheat.page.session import Session
from turbheat.report.plots import made


def test_an_unseen_plot_is_kept_until_it_is_asked_for():
    session = Session()

    def ask(re, unseen):
        session.answer(json.dumps(json.loads(show_request("?view=pipe", {"re": re})) | {"unseen": unseen}))
        return list(session.plots)

    first, second, *_ = ask("1e4", [])
    during = ask("1e5", [second.name])
    assert (during[0] is first, during[1] is second) == (False, True)
    assert ask("1e5", [])[1] is not second


@pytest.mark.parametrize("view", VIEWS)
def test_a_plot_has_the_name_that_it_was_offered_by(view):
    session = Session()
    session.answer(show_request(f"?view={view}"))
    offered = [*session.case.first_plots(), *session.case.more_plots()]
    assert [made(each).name for each in offered] == [each.name for each in offered]
