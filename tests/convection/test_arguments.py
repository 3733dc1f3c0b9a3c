"""Arrays of cases broadcast, and those that cannot are refused by their own names."""

import pytest

from turbheat import InputError, crossflow, exchanger, flat_plate
from turbheat.fluids import Properties

STREAM = {"fluid": "air", "temperature": 300, "t_wall": 350}
PIPES = {"fluid": "water", "t_in": 290, "diameter": 0.02, "length": 3}
PIPES |= {"outer_fluid": "water", "outer_t_in": 350, "outer_diameter": 0.04, "outer_flow": 0.5}


@pytest.mark.parametrize(
    ("solve", "given"),
    [
        (flat_plate.solve, STREAM | {"length": 1}),
        (crossflow.solve, STREAM | {"body": "sphere", "diameter": 0.01}),
        (exchanger.solve, PIPES),
    ],
)
def test_an_empty_array_is_refused(solve, given):
    with pytest.raises(InputError, match="at least one case"):
        solve(**given, velocity=[])


def test_a_named_fluid_is_not_blamed_for_a_shape():
    with pytest.raises(InputError, match=r"not temperature \(2,\) and velocity \(3,\)\.$"):
        flat_plate.solve(**STREAM | {"temperature": [290, 300]}, velocity=[1, 2, 3], length=1)


@pytest.mark.parametrize(
    ("solve", "given"), [(flat_plate.solve, {"length": 0.1}), (crossflow.solve, {"body": "cylinder", "diameter": 0.01})]
)
def test_a_density_alone_may_be_an_array(solve, given):
    def heat(rho, velocity):
        fluid = Properties(rho=rho, cp=2000, k=0.2, mu=0.002)
        return solve(**STREAM | {"fluid": fluid}, velocity=velocity, **given).heat_rate

    # Nu depends on the density and the velocity only through their product.
    assert heat([500, 1000], 1) == pytest.approx(heat(1000, [0.5, 1]))
