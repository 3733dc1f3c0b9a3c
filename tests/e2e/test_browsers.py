"""A plain start, and a frame's start from the snapshot, in Firefox and WebKit.

Playwright cannot drive these, so probe.js reports.
"""

import json
import os
import shutil
import signal
import subprocess
import time
from contextlib import contextmanager, suppress
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import parse_qsl

import pytest

from tests.hosting import Host, free_port
from turbheat.cases import compute

PATIENCE = 240  # s


@contextmanager
def running(*command):
    with subprocess.Popen(command, start_new_session=True) as process:
        try:
            yield
        finally:
            os.killpg(process.pid, signal.SIGTERM)


@contextmanager
def firefox(address, folder):
    # These keep it on loopback.
    (folder / "user.js").write_text('user_pref("network.dns.disabled", true); user_pref("network.proxy.type", 0);')
    with running(shutil.which("firefox-esr") or "firefox", "--headless", "--profile", folder, address):
        yield


@contextmanager
def webkit(address, _):
    port, binary = free_port(), next(Path("/usr/lib").glob("*/webkit2gtk-*/MiniBrowser"))

    def post(path, body):
        connection = HTTPConnection("127.0.0.1", int(port), timeout=PATIENCE)
        connection.request("POST", path, json.dumps(body))
        return json.load(connection.getresponse())["value"]

    with running("xvfb-run", "--auto-servernum", "WebKitWebDriver", f"--port={port}"):
        options = {"webkitgtk:browserOptions": {"binary": str(binary), "args": ["--automation"]}}
        for _ in range(100):
            time.sleep(0.3)
            with suppress(ConnectionRefusedError):
                session = post("/session", {"capabilities": {"alwaysMatch": options}})
                break
        post(f"/session/{session['sessionId']}/url", {"url": address})
        yield


@pytest.mark.browsers
@pytest.mark.parametrize("visit", [firefox, webkit])
def test_start_up_an_edit_and_a_frame(site, tmp_path, visit):
    shutil.copytree(site, tmp_path / "site")
    probe = f'<script type="module">{Path(__file__).with_name("probe.js").read_text()}</script>'
    for name in ("index.html", "course.html"):
        with (tmp_path / "site" / name).open("a") as page:
            page.write(probe)
    seen, deadline = {}, time.monotonic() + PATIENCE
    with Host(tmp_path / "site") as host, visit(f"{host.address}?view=pipe", tmp_path):
        while not {"framed", "error"} & set(seen) and time.monotonic() < deadline:
            time.sleep(0.5)
            seen = {name: text for path, _ in host.requests for name, text in parse_qsl(path.partition("report?")[2])}

    def result(name, view, **inputs):
        return pytest.approx(compute(view, **inputs)["results"][name]["value"], rel=1e-7)

    assert (seen.get("error"), seen.get("state"), "framed" in seen) == (None, "loading", True), seen
    assert int(seen["plots"]) >= int(seen["sketches"]) >= 1
    assert float(seen["drawn"]) == result("nu", "pipe")
    assert float(seen["edited"]) == result("nu", "pipe", re=2e5)
    assert float(seen["graetz"]) == result("ratio_graetz", "entrance", x=3, graetz="on")
    assert (seen["first"], seen["offline"], seen["later"]) == ("plain", "Stored for use offline.", "snapshot")
    assert seen["restored"] == seen["graetz"]
    assert float(seen["framed"]) == result("nu", "pipe", re=5e4, pr=7)
