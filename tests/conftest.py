import os

import pytest
from hypothesis import settings

os.environ.setdefault("TURBHEAT_RUNTIME", "index")  # the tests never try the CDN
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")
LECTURERS_LINK = "?view=tube&diameter=32+mm&length=7"


@pytest.hookimpl(tryfirst=True)  # before -m reads the marks
def pytest_collection_modifyitems(items):
    for item in items:
        if {"site", "browser", "pyodide"} & set(item.fixturenames):
            item.add_marker(pytest.mark.slow)


@pytest.fixture(scope="session")
def pyodide():
    """The folder of the runtime, which is fetched if the cache lacks it."""
    from turbheat.bundle.runtime import runtime_folder

    return runtime_folder()


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The built site, in a subfolder of a host's root. One test has the builder check that it starts."""
    from turbheat.bundle import build_site

    folder = tmp_path_factory.mktemp("host") / "courses" / "heat transfer"
    return build_site(folder, [LECTURERS_LINK], check=False)


@pytest.fixture
def run():
    """The command line, as `run("pipe --re 5e4", *more)`."""
    from click.testing import CliRunner

    from turbheat.cli import main

    def invoke(words, *more):
        return CliRunner().invoke(main, [*words.split(), *map(str, more)], catch_exceptions=False)

    return invoke
