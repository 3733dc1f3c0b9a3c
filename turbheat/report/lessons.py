"""A view's examples and lessons. Every number in an answer is computed from the link beside it."""

from typing import NamedTuple


class Example(NamedTuple):
    title: str
    inputs: str  # as in a link


class Lesson(NamedTuple):
    """In the answer, {0.nu} is the result `nu` of the first of the `examples`."""

    question: str
    answer: str
    examples: tuple[Example, ...]
    plot: str = ""  # the name of the plot that it is about
