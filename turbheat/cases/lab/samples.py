"""The view's synthetic tables, which scripts/make_lab_examples.py writes."""

from functools import cache
from pathlib import Path

from turbheat.files.read.sheets import Upload
from turbheat.files.rig.measurements import Measurements

SAMPLES = {
    "wall": "Water, a hot wall",
    "heater": "Air, an electric heater",
    "double_pipe": "A double pipe",
    "metal": "A liquid metal, Pe and Nu",
    "stations": "Air, thermocouples along a tube",
    "cylinder": "A cylinder in a cross-flow",
}


def sample_text(name: str) -> str:
    return (Path(__file__).with_name("examples") / f"{name}.csv").read_text(encoding="utf-8")


@cache
def sample(name: str) -> Measurements:
    return Measurements.read(Upload(sample_text(name)))
