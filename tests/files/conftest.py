import csv
import io
import json

import pytest


@pytest.fixture
def on_file(tmp_path, run):
    """Runs a command on a table that is given as text or bytes."""

    def invoke(command, data, *options, encoding="utf-8"):
        (path := tmp_path / "cases.csv").write_bytes(data if isinstance(data, bytes) else data.encode(encoding))
        return run(command, path, *options)

    return invoke


@pytest.fixture
def table(on_file):
    """A batch's rows, and how the command ended."""

    def compute(view, data, *options, encoding="utf-8"):
        done = on_file(f"batch {view}", data, *options, encoding=encoding)
        return list(csv.DictReader(io.StringIO(done.stdout))), done

    return compute


@pytest.fixture
def fitted(on_file):
    """What `fit` prints as JSON."""

    def fit(data, *options, encoding="utf-8"):
        done = on_file("fit --format json", data, *options, encoding=encoding)
        assert done.exit_code == 0, done.stderr
        return json.loads(done.stdout)

    return fit
