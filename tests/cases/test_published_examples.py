"""Textbooks' worked examples, each solved with one command.

The copies that were opened, all on GitHub:

- Incropera, DeWitt, Bergman and Lavine, Fundamentals of Heat and Mass Transfer: the printed output of the notebooks in
  FOSSEE/Python-Textbook-Companions, folder Fundamentals_of_Heat_and_Mass_Transfer.
- Çengel and Ghajar, Heat and Mass Transfer: a public transcription, with its answers, of unknown edition.
- Holman, Heat Transfer; Kreith et al., Principles of Heat Transfer, 7th edition; Kern, Process Heat Transfer; and
  Çengel's 11.1: the scripts in FOSSEE/Scilab-TBC-Uploads. They store no output, so their arithmetic was redone.

A named fluid has turbheat's properties, and not the book's. The tolerance is then 3 %: the books' tables for air and
oil are up to 4 % from ours in λ or ν. With the book's own properties and law it is 0.5 %. Any other has its reason.

No example was found that asks for a flow or a diameter, so two are also posed backwards. These cannot be solved:

- Incropera 7.2's sixth strip heater, which is the difference of two plates.
- Çengel 7-2's wall behind the plate and 7-3's radiation: the plate has neither.
- Incropera 8.7, whose flow follows from a given pressure drop.
- Incropera 11.2's pressure drop of the oil. The book takes a round tube's 64/Re, and an annulus has 95/Re.
"""

import json
import shlex

import pytest

OUR_PROPERTIES, SAME_METHOD = 0.03, 0.005
BTU_PER_HOUR = 0.29307107  # W


def example(name, command, tolerance, start=0, **answers):
    """A temperature is compared by its change from `start`."""
    return pytest.param(command, tolerance, start, answers, id=name)


PLATES = [
    example(
        "Incropera 7.1: thin hot air",
        'plate --fluid air --pressure "6 kPa" --temperature 300 --t-wall 27 --velocity 10 --length 0.5',
        OUR_PROPERTIES,
        re=9600,
        heat_rate=-570,
    ),
    example(
        "Incropera 7.2: the first strip heater",
        'plate --fluid air --temperature 25 --t-wall 230 --velocity 60 --length "50 mm"',
        OUR_PROPERTIES,
        heat_rate=1370,
    ),
    example(
        "Cengel 7-1: hot oil",
        'plate --fluid "engine oil" --temperature 60 --t-wall 20 --velocity 2 --length 5 --model hand',
        OUR_PROPERTIES,
        drag=58.1,
        heat_rate=-11_050,
    ),
    example(
        "Cengel 7-2: an engine cover, laminar and then turbulent",
        "plate --rho 0.9 --cp 1008.1 --k 0.03235 --kinematic-viscosity 2.522e-5 --velocity 7.7 --length 2 "
        "--law textbook",
        SAME_METHOD,  # ρ and c_p are chosen to give the book's Pr of 0.7073
        nu_mean=625.77,
        alpha_mean=10.122,
    ),
    example(
        "Cengel 7-3: both sides of a plastic sheet",
        'plate --fluid air --temperature "80 F" --t-wall "200 F" --velocity "10 ft/s" --length "4 ft" --width "2 ft" '
        "--sides 2",
        OUR_PROPERTIES,
        heat_rate=2054 * BTU_PER_HOUR,
    ),
    example(
        "Holman 5.5: a heater of 1 kW",
        "plate --fluid air --temperature 27 --heat-flux 2777.8 --velocity 5 --length 0.6 --width 0.6",
        OUR_PROPERTIES,
        start=27,
        t_wall_mean=27 + 243.6,
        t_wall_end=27 + 365.4,
    ),
]

BY_THE_BOOK = "--method dittus_boelter --entrance none"
CONDENSER = f"--t-in 20 --t-out 35.95 --t-outside 50 --alpha-outside 11000 {BY_THE_BOOK}"
LAKE = "--fluid engine_oil --velocity 2 --diameter 0.3 --length 200 --t-in 20 --t-wall 0 --model hand"
ATTIC = "--fluid air --width 0.2 --height 0.2 --volume-flow 0.15 --length 8 --t-in 80 --t-wall 60"
# Where a book gives the temperature of a pipe's surface, fast water at that temperature stands for it.
HOT_PIPE = '--flow 20 --pressure "10 bar" --diameter 0.1 --length 1 --outside-fluid air'

TUBES = [
    example(
        "Incropera 8.2: alpha at the outlet of a rig",
        "tube --flow 0.1 --diameter 0.02 --length 17.73 --t-in 20 --t-out 60 --heat-flux 15000 --t-wall-out 70",
        SAME_METHOD,
        alpha_measured=1500,
    ),
    example(
        "Incropera 8.3: alpha from measured temperatures",
        "tube --flow 0.25 --diameter 0.05 --length 6 --t-in 15 --t-out 57 --t-wall 100",
        SAME_METHOD,  # only c_p enters
        alpha_measured=754,
    ),
    example(
        "Incropera 8.4: the length of a solar collector",
        "tube --flow 0.01 --diameter 0.06 --t-in 20 --t-out 80 --heat-flux 2000 --entrance none --wall-correction none",
        0.01,  # the book's λ of water is 0.5 % higher
        start=80,
        length=6.65,
        t_wall_out=121.04,
    ),
    example(
        "Incropera 9.4: a bare pipe in still air, with radiation",
        f"tube {HOT_PIPE} --t-in 165 --t-outside 23 --outside-velocity 0 --emissivity 0.85",
        OUR_PROPERTIES,
        heat_rate=-763,
    ),
    example(
        "Incropera 11.5: the length of a condenser's tube, in two passes",
        f"tube --flow 1 --diameter 0.025 {CONDENSER}",
        OUR_PROPERTIES,
        length=2 * 4.51,
    ),
    example(
        "Incropera 11.5 backwards: the flow",
        f"tube --length 9.02 --diameter 0.025 {CONDENSER}",
        OUR_PROPERTIES,
        flow=1,
    ),
    example(
        "Cengel 3-8: an insulated steam pipe",
        "tube --fluid steam --flow 0.016 --diameter 0.05 --length 1 --t-in 320 --t-outside 5 --alpha-outside 18 "
        '--wall-thickness "2.5 mm" --wall-k 80 --insulation-thickness "3 cm" --insulation-k 0.05',
        0.015,  # the flow is chosen to give the book's inner α of 60; over the metre the steam cools by 4 K
        heat_rate=-121,
    ),
    example(
        "Cengel 7-5: a bare pipe in the wind",
        f"tube {HOT_PIPE} --t-in 110 --t-outside 10 --outside-velocity 8 --emissivity 0",
        OUR_PROPERTIES,
        heat_rate=-1093,
    ),
    example(
        "Cengel 8-3: the heat lost by oil in a lake",
        f"tube {LAKE}",
        0.15,  # the book's entrance law has 0.065 for Hausen's 0.0668, and its Nu of 33.7 is 10 % below its own formula
        start=20,
        t_out=19.74,
        heat_rate=-61_100,
    ),
    example(
        "Cengel 8-3: the power to pump it",
        f"tube {LAKE}",
        0.045,  # the book's oil is 4 % more viscous
        pressure_drop=1.19e5,
        pumping_power=16_800,
    ),
    example(
        "Cengel 8-6: the wall temperature",
        "tube --rho 64.6 --cp 7900 --k 0.0836 --mu 2.084e-5 --flow 0.05 --diameter 0.05 --length 10 --t-in 350 "
        "--t-out 290 --entrance none",
        SAME_METHOD,  # ρ does not enter
        start=290,
        t_wall=271.52,
        alpha=363.58,
    ),
    example(
        "Cengel 8-6 backwards: the diameter",
        "tube --rho 64.6 --cp 7900 --k 0.0836 --mu 2.084e-5 --flow 0.05 --length 10 --t-in 350 --t-out 290 "
        "--t-wall 271.52 --entrance none",
        SAME_METHOD,
        diameter=0.05,
    ),
    example(
        "Cengel 8-7: a square duct and a volume flow",
        f"tube {ATTIC} {BY_THE_BOOK}",
        OUR_PROPERTIES,
        start=80,
        t_out=71.3,
        heat_rate=-1313,
    ),
    example(
        "Cengel 8-7 with the default model",
        f"tube {ATTIC}",
        0.05,  # Gnielinski's law with its entrance factor, against Dittus–Boelter without one
        heat_rate=-1313,
    ),
    example(
        "Kreith 6.2: the length of an oil heater",
        "tube --fluid engine_oil --flow 0.05 --diameter 0.01 --t-in 35 --t-out 45 --t-wall 100 --model hand "
        "--entrance none",
        SAME_METHOD,  # the book's oil is ours
        length=9.908,
    ),
    example(
        "Kreith 6.5: an annulus",
        'tube --diameter "1.5 in" --core "1 in" --velocity "10 ft/s" --t-in "180 F" --t-wall "100 F" --length 1 '
        '--rho "60.8 lb/ft3" --cp "1 Btu/(lb F)" --k "0.39 Btu/(h ft F)" --mu "0.75 lb/(ft h)" '
        f"{BY_THE_BOOK}",
        0.025,  # the book rounds Re = 121,600 up to 125,000
        nu=334.5,
    ),
]

EXCHANGERS = [
    example(
        "Incropera 11.1 and 11.2: the length of an oil cooler",
        "exchanger --flow 0.2 --t-in 30 --diameter 0.025 --outer-fluid engine_oil --outer-flow 0.1 --outer-t-in 100 "
        "--outer-t-out 60 --outer-diameter 0.045 --entrance none --wall-correction none",
        OUR_PROPERTIES,
        length=65.71,
        pressure_drop=6331,
    ),
    example(
        "Cengel 11.1: the overall coefficient",
        "exchanger --flow 0.5 --t-in 45 --diameter 0.02 --outer-fluid engine_oil --outer-flow 0.8 --outer-t-in 80 "
        "--outer-diameter 0.03 --length 1 --entrance none --wall-correction none",
        0.03,  # the book's Nu of 5.45 in the annulus is a straight line between a table's 5.74 and 4.86, so 3 % high
        u_overall=74.48,
    ),
    example(
        "Kern 6.1: benzene heated by toluene",
        'exchanger --rho "55 lb/ft3" --cp "0.425 Btu/(lb F)" --k "0.091 Btu/(h ft F)" --mu "0.5 cP" --flow "9820 lb/h" '
        '--outer-rho "54.4 lb/ft3" --outer-cp "0.44 Btu/(lb F)" --outer-k "0.085 Btu/(h ft F)" --outer-mu "0.41 cP" '
        '--outer-flow "6323 lb/h" --t-in "80 F" --t-out "120 F" --outer-t-in "160 F" --diameter "1.38 in" '
        '--outer-diameter "2.067 in" --wall-thickness "0.14 in" --wall-k 1000 --fouling 0.000293 --entrance none',
        # The book leaves out the wall, and its fouling is moved here to the inner area. Gnielinski's laws are 18 %
        # above its chart of j inside and 9 % outside, and the films are three quarters of the resistance.
        0.1,
        length=116.7 * 0.3048,
    ),
]


@pytest.mark.parametrize(("command", "tolerance", "start", "answers"), [*PLATES, *TUBES, *EXCHANGERS])
def test_a_published_example(run, command, tolerance, start, answers):
    done = run("", *shlex.split(command), "--format", "json")
    assert done.exit_code == 0, done.output
    results = json.loads(done.stdout)["results"]
    for name, published in answers.items():
        zero = start if name.startswith(("t_", "outer_t_")) else 0
        assert results[name]["value"] - zero == pytest.approx(published - zero, rel=tolerance), name
