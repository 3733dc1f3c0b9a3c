"""Nominal sizes and schedules of steel pipe, from 1/8 to 24 inches, after ASME B36.10M through the fluids package."""

import re
from fractions import Fraction
from typing import NamedTuple

from turbheat.base.errors import InputError
from turbheat.base.messages import Message
from turbheat.base.text import quoted

SCHEDULES = ("10", "40", "80", "160", "STD", "XS")
_STAINLESS = {"10S": "10", "40S": "STD", "80S": "XS"}  # the same walls, up to 12 inches
# By the size in inches: DN, the outside diameter, and the wall of each schedule, in mm. 0: there is no such pipe.
_SIZES = {
    "1/8": (6, 10.3, 1.24, 1.73, 2.41, 0, 1.73, 2.41),
    "1/4": (8, 13.7, 1.65, 2.24, 3.02, 0, 2.24, 3.02),
    "3/8": (10, 17.1, 1.65, 2.31, 3.2, 0, 2.31, 3.2),
    "1/2": (15, 21.3, 2.11, 2.77, 3.73, 4.78, 2.77, 3.73),
    "3/4": (20, 26.7, 2.11, 2.87, 3.91, 5.56, 2.87, 3.91),
    "1": (25, 33.4, 2.77, 3.38, 4.55, 6.35, 3.38, 4.55),
    "1-1/4": (32, 42.2, 2.77, 3.56, 4.85, 6.35, 3.56, 4.85),
    "1-1/2": (40, 48.3, 2.77, 3.68, 5.08, 7.14, 3.68, 5.08),
    "2": (50, 60.3, 2.77, 3.91, 5.54, 8.74, 3.91, 5.54),
    "2-1/2": (65, 73, 3.05, 5.16, 7.01, 9.53, 5.16, 7.01),
    "3": (80, 88.9, 3.05, 5.49, 7.62, 11.13, 5.49, 7.62),
    "3-1/2": (90, 101.6, 3.05, 5.74, 8.08, 0, 5.74, 8.08),
    "4": (100, 114.3, 3.05, 6.02, 8.56, 13.49, 6.02, 8.56),
    "5": (125, 141.3, 3.4, 6.55, 9.53, 15.88, 6.55, 9.53),
    "6": (150, 168.3, 3.4, 7.11, 10.97, 18.26, 7.11, 10.97),
    "8": (200, 219.1, 3.76, 8.18, 12.7, 23.01, 8.18, 12.7),
    "10": (250, 273, 4.19, 9.27, 15.09, 28.58, 9.27, 12.7),
    "12": (300, 323.8, 4.57, 10.31, 17.48, 33.32, 9.53, 12.7),
    "14": (350, 355.6, 6.35, 11.13, 19.05, 35.71, 9.53, 12.7),
    "16": (400, 406.4, 6.35, 12.7, 21.44, 40.49, 9.53, 12.7),
    "18": (450, 457, 6.35, 14.27, 23.83, 45.24, 9.53, 12.7),
    "20": (500, 508, 6.35, 15.09, 26.19, 50.01, 9.53, 12.7),
    "24": (600, 610, 6.35, 17.48, 30.96, 59.54, 9.53, 12.7),
}
_NAME = re.compile(
    r"(?:DN ?(?P<dn>\d{1,4})|"
    r"(?:NPS ?)?(?P<inches>(?:\d{1,2}[ -])?\d/[1-9]|\d{0,2}\.?\d{1,3})[ -]?(?:INCH(?:ES)?|IN\.?|\"|″)?)"
    r"(?:[ ,-]*(?:SCH(?:EDULE|\.)?[ -]?(?P<number>\d{1,3}S?)|(?:SCH(?:EDULE|\.)? ?)?(?P<weight>STD|XS)))?"
)


class PipeSize(NamedTuple):
    name: str  # such as "2 in sch 40"
    diameter: float  # the bore, m
    wall_thickness: float  # m


_PIPES = (
    PipeSize(f"{size} in {'sch ' * schedule.isdigit()}{schedule}", round(outside - 2 * wall, 2) / 1000, wall / 1000)
    for size, (_, outside, *walls) in _SIZES.items()
    for schedule, wall in zip(SCHEDULES, walls, strict=True)
    if wall
)
PIPE_SIZES = {each.name: each for each in _PIPES}


def pipe_size(text: str) -> PipeSize:
    """The pipe of a name such as "2 in sch 40", '1 1/2" XS' or "DN50". With no schedule named it is schedule 40."""
    spelled = str(text)[:60].upper()
    for sign, plain in (("½", " 1/2"), ("¼", " 1/4"), ("¾", " 3/4"), ("⅛", " 1/8"), ("⅜", " 3/8")):
        spelled = spelled.replace(sign, plain)
    parts = _NAME.fullmatch(" ".join(spelled.split()))
    size = next((each for each, (dn, *_) in _SIZES.items() if parts and _is_size(parts, each, dn)), None)
    if parts is None or size is None:
        rule = "{input.pipe_size} must be a nominal size from 1/8 to 24 in, such as 2 in sch 40 or DN50, not {given}."
        raise InputError(Message(rule, given=quoted(text)), "pipe_size")
    schedule = parts["number"] or parts["weight"] or "40"
    if _inches(size) <= 12:
        schedule = _STAINLESS.get(schedule, schedule)
    if found := PIPE_SIZES.get(f"{size} in sch {schedule}") or PIPE_SIZES.get(f"{size} in {schedule}"):
        return found
    offered = ", ".join(each for each, wall in zip(SCHEDULES, _SIZES[size][2:], strict=True) if wall)
    rule = "The schedule of {input.pipe_size} must be one of {offered} for {size} in, not {schedule}."
    raise InputError(Message(rule, offered=offered, size=size, schedule=schedule), "pipe_size")


def _is_size(parts: re.Match[str], size: str, dn: float) -> bool:
    return int(parts["dn"]) == dn if parts["dn"] else _inches(parts["inches"]) == _inches(size)


def _inches(text: str) -> Fraction:
    return sum(map(Fraction, text.replace("-", " ").split()), Fraction())
