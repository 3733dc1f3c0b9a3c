"""Asks a session as the page's script does."""

import json
from urllib.parse import parse_qsl

from turbheat.page.session import Session


def ask(session, call, **request):
    return json.loads(session.answer(json.dumps({"id": 1, "call": call} | request)))


def show(link, session=None, **request):
    return ask(session or Session(), "show", **{"link": link, "form": {}, "tables": []} | request)


def parameters(reply):
    return dict(parse_qsl(reply["link"][1:]))
