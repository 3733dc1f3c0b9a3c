"""Seeded random cases of the views that have a drawing, and a way to read one."""

import random
from contextlib import suppress
from xml.etree import ElementTree

from turbheat import InputError
from turbheat.cases import solve
from turbheat.cases.views import VIEWS
from turbheat.inputs.declared import Choice

DRAWN = [name for name in VIEWS if name not in ("validation", "lab")]


def _pick(each, rng, boldness):
    if rng.random() > boldness or each.name in ("sweep", "graetz"):  # these two only add curves, slowly
        return each.default
    if isinstance(each, Choice):
        return rng.choice(list(each.options))
    scaled = min(max((each.default or rng.choice([1e-3, 1])) * 10 ** rng.uniform(-2.5, 2.5), each.low), each.high)
    return rng.choice([each.low, each.high, *[scaled] * 5])


def random_cases(view, count, seed=1):
    """`count` cases that the view accepts, from the usual to the ends of the inputs' ranges."""
    rng, found = random.Random(seed), []
    for _ in range(40 * count):
        inputs, boldness = {}, rng.choice([0.2, 0.4, 0.8])
        for each in VIEWS[view].inputs:
            if each.applies(inputs):
                inputs[each.name] = _pick(each, rng, boldness)
        with suppress(InputError):
            found.append(solve(view, **inputs))
        if len(found) == count:
            return found
    raise AssertionError(f"{view} accepted only {len(found)} cases")


class Picture:
    def __init__(self, view, **inputs):
        self.case = solve(view, **inputs)
        self.root = ElementTree.fromstring(self.case.drawing())

    def marked(self, kind):
        """The elements drawn with a pen, or written in a voice."""
        return self.root.findall(f".//*[@class='{kind}']")

    def words(self, voice=""):
        texts = self.marked(f"say-{voice}") if voice else self.root.findall("{*}text")
        return ["".join(each.itertext()) for each in texts]

    def points(self, pen, index=0):
        """The corners of a path of straight lines, as its x and its y."""
        numbers = [float(each) for each in self.marked(f"pen-{pen}")[index].get("d").replace("M", " ").split()]
        return numbers[::2], numbers[1::2]
