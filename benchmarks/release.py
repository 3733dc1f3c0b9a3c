"""Release 0.2, taken from the repository's history, as a baseline in the same run."""

import io
import os
import subprocess
import sys
import zipfile
from pathlib import Path

from turbheat.bundle.runtime import PINS, cache_folder, runtime_folder

RELEASE = "570498b"


def released_tree(folder: Path) -> Path:
    """Unpacks the release below `folder`. With the result as its working folder, `python -m turbheat` runs it."""
    tree = folder / f"turbheat-{RELEASE}"
    if not tree.exists():
        command = ["git", "archive", "--format=zip", RELEASE]
        done = subprocess.run(command, cwd=Path(__file__).parents[1], capture_output=True, check=False)
        if done.returncode:
            raise SystemExit(f"The benchmark needs a clone with the commit {RELEASE}: {done.stderr.decode().strip()}")
        zipfile.ZipFile(io.BytesIO(done.stdout)).extractall(tree)
    return tree


def build_released_site(out: Path, link: str) -> None:
    """With the link prerendered."""
    tree = released_tree(out.parent)
    (tree / "links.txt").write_text(link, encoding="utf-8")
    command = [sys.executable, "-m", "turbheat", "build", str(out), "--links", "links.txt"]
    # A cache of its own, since it deletes all but the newest archives.
    settings = {"PYTHONPATH": tree, "TURBHEAT_CACHE": cache_folder() / RELEASE}
    settings["TURBHEAT_RUNTIME"] = runtime_folder(PINS["files"] | PINS["stock"])
    environment = os.environ | {name: str(path) for name, path in settings.items()}
    subprocess.run(command, cwd=tree, env=environment, stdout=subprocess.DEVNULL, check=True)
