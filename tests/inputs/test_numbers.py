import pytest
from hypothesis import given
from hypothesis import strategies as st

from turbheat.base.text import exact, figures
from turbheat.inputs.numbers import AmbiguousNumberError, split_number


@pytest.mark.parametrize(
    "text",
    [
        "5e4",
        "５００００",
        "5E+4",
        "5E 4",
        "50000",
        "50 000",
        "50\u202f000",
        "50'000",
        "5×10^4",
        "5·10⁴",
        "5,0e4",
        "50,000.0",
        " 50000. ",
    ],
)
def test_spellings_of_fifty_thousand(text):
    assert split_number(text) == (50000, "")


@pytest.mark.parametrize(
    ("text", "value"),
    [("0,71", 0.71), (",5", 0.5), ("0,005", 0.005), ("1.234.567", 1234567), ("1.234,5", 1234.5), ("−3", -3)],
)
def test_decimal_commas_and_groups(text, value):
    assert split_number(text) == (value, "")


def test_an_ambiguous_comma_offers_both_readings():
    with pytest.raises(AmbiguousNumberError, match=r"write 50000 or 50$"):
        split_number("50,000")


def test_a_file_s_decimal_mark_settles_it():
    assert [split_number("50,000", mark)[0] for mark in ".,"] == [50000, 50]
    assert [split_number("50.000", mark)[0] for mark in ".,"] == [50, 50000]
    with pytest.raises(AmbiguousNumberError):
        split_number("50.000", "either")


@pytest.mark.parametrize("text", ["", "abc", "nan", "inf", "1,2,3", "5 00", "1" * 200, "2^3"])
def test_what_is_not_a_number(text):
    with pytest.raises(ValueError):
        split_number(text)


@given(st.floats(-1e12, 1e12))
def test_a_written_number_reads_back_exactly(value):
    assert split_number(exact(value)) == (value, "")


@pytest.mark.parametrize(
    ("value", "text"),
    [(118.553, "118.6"), (0.54781, "0.5478"), (9999.6, "10\u202f000"), (-1234567, "−1.235×10⁶"), (4, "4.000")],
)
def test_four_significant_figures(value, text):
    assert figures(value) == text
