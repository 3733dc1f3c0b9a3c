import os

import pytest
from hypothesis import settings

os.environ.setdefault("TURBHEAT_RUNTIME", "index")  # the tests never try the CDN
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")
LECTURERS_LINK = "?view=tube&diameter=32+mm&length=7"


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The built site, in a subfolder of a host's root."""
    from turbheat.bundle import build_site

    folder = tmp_path_factory.mktemp("host") / "courses" / "heat transfer"
    return build_site(folder, [LECTURERS_LINK])


@pytest.fixture
def run():
    """The command line, as `run("pipe --re 5e4", *more)`."""
    from click.testing import CliRunner

    from turbheat.cli import main

    def invoke(words, *more):
        return CliRunner().invoke(main, [*words.split(), *map(str, more)], catch_exceptions=False)

    return invoke
