"""The bodies: their shapes, their laws, and the temperature at which each law takes its properties."""

from collections.abc import Mapping
from math import pi
from typing import Literal, NamedTuple, TypeAlias

from turbheat import bank, outside, sphere
from turbheat.base.methods import Method

BodyName: TypeAlias = Literal["cylinder", "square", "sphere", "bank"]
RECOMMENDED = "recommended"


class Law(NamedTuple):
    method: Method[...]
    at_film: bool  # or else at the stream's temperature, which in a bank is the mean of its inlet's and its outlet's


class Body(NamedTuple):
    """For a sphere, the length L in these is its diameter."""

    title: str
    laws: Mapping[str, Law]  # the first is the recommended one
    drag_law: Method[...]  # its drag coefficient, or what one row of a bank loses
    surface: float  # A/(D L), of one tube in a bank
    front: float  # the area that faces the stream, over D L
    depth: float  # V/(A D)


BODIES: dict[str, Body] = {
    "cylinder": Body(
        "cylinder",
        {
            "churchill_bernstein": Law(outside.churchill_bernstein, at_film=True),
            "hilpert": Law(outside.hilpert, at_film=True),
            "zukauskas": Law(outside.zukauskas, at_film=False),
            "whitaker": Law(outside.whitaker, at_film=False),
        },
        outside.drag,
        surface=pi,
        front=1,
        depth=1 / 4,
    ),
    "square": Body(
        "square bar",
        # The textbooks list the bar in Hilpert's table, with his form of the law.
        {"hilpert": Law(outside.square, at_film=True), "cengel": Law(outside.square_cengel, at_film=True)},
        outside.square_drag,
        surface=4,
        front=1,
        depth=1 / 4,
    ),
    "sphere": Body(
        "sphere",
        {
            "whitaker": Law(sphere.whitaker, at_film=False),
            "ranz_marshall": Law(sphere.ranz_marshall, at_film=False),
            "mcadams": Law(sphere.mcadams, at_film=True),
        },
        sphere.drag,
        surface=pi,
        front=pi / 4,
        depth=1 / 6,
    ),
    "bank": Body(
        "bank of tubes",
        {
            "gnielinski": Law(bank.gnielinski, at_film=False),
            "zukauskas": Law(bank.zukauskas, at_film=False),
            "grimison": Law(bank.grimison, at_film=True),
        },
        bank.friction,
        surface=pi,
        front=1,
        depth=1 / 4,
    ),
}
