"""Laboratory reductions: a rig's readings in, and α and Nu with their uncertainties out. In SI and kelvin.

>>> from turbheat import lab
>>> runs = lab.reduce_tube(
...     fluid="water", flow=[0.1, 0.15, 0.2], diameter=0.012, length=1.5, wall="temperature",
...     t_in=293.15, t_out=[317.15, 315.65, 314.65], t_wall=343.15, uncertainty={"t_out": 0.2},
... )
>>> runs.nu.round(1), runs.uncertainty["nu"].round(1)
(array([ 93.9, 129.1, 162. ]), array([1.1, 1.5, 2. ]))
>>> round(lab.fit_power_law(runs.re, runs.pr, runs.nu).m.value, 2)
0.8

Every reduction takes these arguments. Its numbers broadcast, with an element for each run.

    fluid         a name, with its `pressure` in Pa or mass `fraction` if it has one, or a `fluids.Properties`
    uncertainty   that of each reading, by the reading's name and in its unit
    bad_runs      "raise" refuses a run that means nothing; "nan" gives it NaN, and the reason in `faults`
"""

from turbheat.lab.cylinder import CylinderRuns, reduce_cylinder
from turbheat.lab.entrance import EntranceComparison, EntranceCurve, compare_entrance
from turbheat.lab.exchanger import ExchangerRuns, reduce_exchanger
from turbheat.lab.fit import Interval, PecletFit, PowerLawFit, fit_peclet_law, fit_power_law
from turbheat.lab.groups import Groups, reduce_groups
from turbheat.lab.meters import isentropic_exponent, manometer_dp, meter_flow
from turbheat.lab.reduction import Runs
from turbheat.lab.stations import Stations, reduce_stations
from turbheat.lab.steady import SteadyRuns, steady_runs
from turbheat.lab.tube import TubeRuns, reduce_coefficient, reduce_tube
from turbheat.lab.wilson import SeparatedFilms, WilsonPlot, separate_films, wilson_plot

__all__ = [
    "CylinderRuns",
    "EntranceComparison",
    "EntranceCurve",
    "ExchangerRuns",
    "Groups",
    "Interval",
    "PecletFit",
    "PowerLawFit",
    "Runs",
    "SeparatedFilms",
    "Stations",
    "SteadyRuns",
    "TubeRuns",
    "WilsonPlot",
    "compare_entrance",
    "fit_peclet_law",
    "fit_power_law",
    "isentropic_exponent",
    "manometer_dp",
    "meter_flow",
    "reduce_coefficient",
    "reduce_cylinder",
    "reduce_exchanger",
    "reduce_groups",
    "reduce_stations",
    "reduce_tube",
    "separate_films",
    "steady_runs",
    "wilson_plot",
]
