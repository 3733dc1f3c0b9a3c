"""`turbheat.explore` in a real JupyterLab and in a user's Panel app, and the file that `--plot` writes."""

import json
import os
import sys
import time

import pytest
from playwright.sync_api import expect

from tests.e2e.steps import native, plotted, shown
from tests.hosting import free_port, serving
from turbheat.cases.views import VIEWS
from turbheat.dashboard.standalone import write_plots

_CELL = 'import turbheat\nturbheat.explore("pipe", re=5e4)'
# JupyterLab would otherwise ask its project's hosts for news, updates and extensions.
_LAB_OPTIONS = (
    "--no-browser --allow-root --ip=127.0.0.1 --IdentityProvider.token=test --LabApp.news_url=None "
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate --LabApp.extension_manager=readonly "
    "--expose-app-in-browser"
)


def wait_for_nu(page, **inputs):
    nu = native("pipe", **inputs).expected["nu"]
    page.locator("[data-result=nu]").first.wait_for(timeout=90_000)
    expect(page.locator("[data-result=nu]").first).to_have_attribute("data-value", repr(nu), timeout=30_000)


def change_re_and_see_the_answer_and_the_plot_follow(page):
    wait_for_nu(page, re=5e4)
    before = plotted(page, "resistance")
    page.get_by_role("textbox", name="Reynolds number Re").fill("2e5")
    page.keyboard.press("Enter")
    wait_for_nu(page, re=2e5)
    deadline = time.monotonic() + 30  # the plot's data come in a message of their own
    while plotted(page, "resistance") == before and time.monotonic() < deadline:
        page.wait_for_timeout(100)
    assert plotted(page, "resistance") != before


def wait_for_the_kernel(page):
    page.wait_for_function(
        "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.status === 'idle'", timeout=90_000
    )


def run_the_cell(page):
    wait_for_the_kernel(page)
    page.evaluate("jupyterapp.commands.execute('notebook:run-all-cells')")
    wait_for_nu(page, re=5e4)


def test_in_jupyterlab_a_widget_changes_the_answer_and_a_cell_run_twice_outlasts_a_reload(tmp_path, fresh):
    cell = {"cell_type": "code", "id": "one", "metadata": {}, "source": _CELL, "outputs": [], "execution_count": None}
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
    notebook = {"cells": [cell], "metadata": kernel, "nbformat": 4, "nbformat_minor": 5}
    (tmp_path / "course.ipynb").write_text(json.dumps(notebook))
    folders = ("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR")
    environment = os.environ | {name: str(tmp_path / ".jupyter") for name in folders}
    command = sys.executable, "-m", "jupyterlab", f"--port={free_port()}", *_LAB_OPTIONS.split()
    with serving(*command, cwd=tmp_path, env=environment) as address:
        page = fresh(viewport={"width": 1500, "height": 1000})
        page.goto(f"{address}/tree/course.ipynb?token=test")
        run_the_cell(page)
        change_re_and_see_the_answer_and_the_plot_follow(page)
        run_the_cell(page)
        page.evaluate("jupyterapp.commands.execute('docmanager:save')")
        page.reload()
        wait_for_nu(page, re=5e4)
        assert plotted(page, "resistance")
        run_the_cell(page)
        change_re_and_see_the_answer_and_the_plot_follow(page)
        page.close()


def test_in_a_users_own_app(tmp_path, fresh):
    app = 'import panel as pn, turbheat\npn.Column("# Heat", turbheat.explore("pipe", re=5e4)).servable()'
    (tmp_path / "mine.py").write_text(app)
    port = free_port()
    options = "--address", "127.0.0.1", "--port", port, "--allow-websocket-origin", f"127.0.0.1:{port}"
    with serving(sys.executable, "-m", "panel", "serve", "mine.py", *options, cwd=tmp_path) as address:
        page = fresh()
        page.goto(address)
        change_re_and_see_the_answer_and_the_plot_follow(page)
        page.close()


@pytest.mark.parametrize(("view", "inputs"), [("tube", {"diameter": "25 mm"}), ("metal", {"pr": 0.01})])
def test_a_file_of_plots_needs_no_network(tmp_path, fresh, view, inputs):
    write_plots(view, inputs, tmp_path / "plots.html")
    page = fresh(offline=True)
    page.goto((tmp_path / "plots.html").as_uri())
    page.wait_for_function("window.Bokeh?.documents[0]?.is_idle")
    found = shown(page)
    assert found == pytest.approx({name: native(view, **inputs).expected[name] for name in found})
    assert len(found) > 3
    assert plotted(page, VIEWS[view].plot_names[0])
    assert page.locator("figure[data-plot] .bk-Plot").count() == page.locator("figure[data-plot]").count() > 1
