import pytest
from fluids.piping import nearest_pipe

from turbheat import InputError
from turbheat.convection.pipe_sizes import PIPE_SIZES, pipe_size


def test_every_pipe_against_the_fluids_package():
    assert len(PIPE_SIZES) > 130
    for name, pipe in PIPE_SIZES.items():
        size, *_, schedule = name.split()
        _, bore, _, wall = nearest_pipe(NPS=eval(size.replace("-", "+")), schedule=schedule)
        assert (pipe.diameter, pipe.wall_thickness) == pytest.approx((bore, wall), abs=2e-5), name
        assert pipe_size(name) is pipe


@pytest.mark.parametrize("schedule", ["10S", "40S", "80S"])
@pytest.mark.parametrize("inches", [0.5, 2, 8, 12])
def test_stainless_schedules(inches, schedule):
    _, bore, _, wall = nearest_pipe(NPS=inches, schedule=schedule)
    assert pipe_size(f"{inches} in sch {schedule}")[1:] == pytest.approx((bore, wall), rel=5e-4)


@pytest.mark.parametrize(
    ("name", "spellings"),
    [
        ("2 in sch 40", ["DN50", "dn 50 Sch40", '2"', "NPS 2", "2-inch schedule 40", "2in, sch. 40"]),
        ("1-1/2 in XS", ["1 1/2 in XS", "1½″ xs", "1.5 inch sch XS", "DN40 sch 80S"]),
        ("3/4 in sch 80", ["¾ in sch 80", ".75 in sch 80", "DN20-SCH-80"]),
        ("24 in sch 40", ["DN600"]),
    ],
)
def test_spellings(name, spellings):
    assert {pipe_size(each).name for each in spellings} == {name}


@pytest.mark.parametrize("text", ["", "7 in", "DN55", "50 mm", "1/0 in", "<b>", "2 in sch", None])
def test_an_unknown_size_is_refused(text):
    with pytest.raises(InputError, match="pipe_size must be a nominal size from 1/8 to 24 in"):
        pipe_size(text)


def test_an_unknown_schedule_is_refused_with_those_of_that_size():
    with pytest.raises(InputError, match="one of 10, 40, 80, STD, XS for 1/4 in, not 160"):
        pipe_size("1/4 in sch 160")
