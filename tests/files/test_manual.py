"""The commands of docs/laboratory.md, on its own example."""

import re
import shlex
from pathlib import Path

import pytest

MANUAL = (Path(__file__).parents[2] / "docs" / "laboratory.md").read_text(encoding="utf-8")
(TABLE,) = re.findall(r"```csv\n(.*?)```", MANUAL, re.DOTALL)


@pytest.mark.parametrize("line", re.findall(r"^turbheat (.*)", MANUAL, re.MULTILINE))
def test_a_command_runs(run, line, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("rig.csv").write_text(TABLE, encoding="utf-8")
    Path("dns.txt").write_text("y+ T+\n1 0.71\n100 13.5\n", encoding="utf-8")
    done = run("", *shlex.split(line))
    assert (done.exit_code, done.stderr if line.startswith("fit") else "") == (0, "")


def test_the_example_gives_the_numbers_beside_it(fitted):
    found = [run["nu"] for run in fitted(TABLE, "--set=length=1.5")["runs"]]
    assert "Nu = {:.1f}, {:.1f} and {:.1f}".format(*found) in MANUAL
