"""A message keeps its fields, so each reader gets it in their own words and units. Conversions are by hand."""

import copy
import json
import pickle
import warnings
from dataclasses import dataclass

import numpy as np
import pytest

from turbheat import InputError, RangeWarning, criteria, pipe
from turbheat.base.messages import Guard, Message, Reader, input_names, joined, renamed, worded
from turbheat.base.solutions import Solution, quietly, warned
from turbheat.base.units import LENGTH

TOO_HOT = Message(
    "{input.t_out} must be from {ends:temperature}, not {t:temperature}.", ends=(283.15, 373.15), t=393.15
)


def test_each_reader_has_their_own_words_and_units():
    assert TOO_HOT == "t_out must be from 10 to 100 °C (283.15 to 373.15 K), not 120 °C (393.15 K)."
    assert worded(TOO_HOT, Reader()) == "t_out must be from 10 to 100 °C, not 120 °C."
    visitor = Reader("us", labels={"t_out": "the outlet temperature"})
    assert worded(worded(TOO_HOT, Reader()), visitor) == "The outlet temperature must be from 50 to 212 °F, not 248 °F."


def test_a_range_is_rounded_inwards():
    message = Message("{ends:length.3}", ends=(1e-5, 100))
    assert worded(message, Reader(units={LENGTH: "in"})) == "3.94e-4 to 3930 in"


def test_a_user_s_text_is_never_a_template():
    inner = Message("not {found}", found="{input.flow} at 20 °C")
    assert worded(joined(["Bad", inner], ": "), Reader("us", labels={"flow": "x"})) == "Bad: not {input.flow} at 20 °C"


def test_renaming_reaches_nested_messages_and_the_error_s_name():
    error = InputError(Message("Give {names}.", names=input_names(["flow", "velocity", "length"])), "flow")
    error = error.renamed({"flow": "outer_flow"}).renamed({"outer_flow": "hot_flow"})
    assert (str(error), error.name) == ("Give hot_flow, velocity or length.", "hot_flow")
    assert renamed("plain flow", {"flow": "x"}) == "plain flow"


def test_a_message_travels_as_text():
    assert json.loads(json.dumps(TOO_HOT)) == pickle.loads(pickle.dumps(TOO_HOT)) == copy.deepcopy(TOO_HOT) == TOO_HOT


def test_a_guard_speaks_of_each_case_with_its_own_numbers():
    speed = np.array([1.0, 60, 80])
    guard = Guard(speed > 50, "{what} at {speed:velocity}", what=np.array(["a", "b", "c"]), speed=speed)
    assert list(guard.placed("Inside").messages()) == [(1, "Inside: b at 60 m/s"), (2, "Inside: c at 80 m/s")]
    assert (guard.message, Guard(False, "never").message) == ("b at 60 m/s", "")


@dataclass(frozen=True, repr=False, eq=False)
class Example(Solution):
    nu: float
    profile: np.ndarray
    absent: None = None


def test_a_solution_raises_its_warnings_unless_asked_not_to():
    solution = Example(
        30.0, np.ones(500), guards=[Guard(True, "Hot.")], validity={"nu": pipe.gnielinski.estimate(100, 1)}
    )
    with pytest.warns(RangeWarning) as raised:
        warned(solution)
    assert [str(each.message) for each in raised] == list(solution.warnings)
    assert solution.warnings[0].endswith("here Re = 100.")
    with quietly(), warnings.catch_warnings(action="error"):
        warned(solution)
    assert repr(solution) == "Example(\n    nu=30,\n    profile=<array of shape (500,)>,\n)"


def test_the_log_mean_and_its_limits():
    assert criteria.log_mean(np.array([np.e, 5, -np.e]), np.array([1, 5, -1])) == pytest.approx([np.e - 1, 5, 1 - np.e])
    assert np.isnan(criteria.log_mean(3.0, -1.0))
