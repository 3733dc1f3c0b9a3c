"""The examples and lessons of the `crossflow` view."""

from turbheat.report.lessons import Example, Lesson

_WIRE = "fluid=air&temperature=20&diameter=0.00002&length=0.005&t_wall=200"
_BALL = "body=sphere&fluid=air&temperature=20&velocity=10&t_wall=80&t_end=30&solid=copper"
_BANK = "body=bank&fluid=air&temperature=20&velocity=4&t_wall=100&diameter=0.025&rows=10&columns=8"
_PROBE = "body=sphere&fluid=air&temperature=400&diameter=0.002&power=0&emissivity=0.6&t_surroundings=150"
_TUNNEL = "fluid=air&temperature=20&t_wall=45&diameter=0.066&velocity=43.7"

EXAMPLES = (
    Example("A hot pipe in the wind", "fluid=air&temperature=5&velocity=8&diameter=0.1&t_wall=90&emissivity=0.9"),
    Example("How hot is a live wire?", "fluid=air&temperature=27&velocity=10&diameter=0.000724&power=180.8"),
    Example("A hot wire finds the velocity", f"{_WIRE}&power=0.15"),
    Example("A copper ball cools", f"{_BALL}&diameter=0.01"),
    Example("An air heater", f"{_BANK}&layout=staggered"),
)

LESSONS = (
    Lesson(
        "Why does a thin wire shed heat so well?",
        "Its layer is as thin as it is. In the same wind, α is {0.alpha} on a 50 mm pipe and {1.alpha} on a 0.5 mm "
        "wire, though Nu falls from {0.nu} to {1.nu}.",
        (Example("Pipe", "diameter=0.05"), Example("Wire", "diameter=0.0005")),
        plot="nusselt",
    ),
    Lesson(
        "Can a faster stream pull less?",
        "Yes. Once the layer turns turbulent it clings further round, and the wake narrows. On a mast of 200 mm the "
        "drag is {0.drag} at 22 m/s, and only {1.drag} at 36 m/s.",
        (Example("Slower", "diameter=0.2&velocity=22"), Example("Faster", "diameter=0.2&velocity=36")),
        plot="drag",
    ),
    Lesson(
        "Where does a cylinder lose its heat?",
        "On its front, α is highest where the stream strikes, and falls as the layer thickens. Measurements at this "
        "Re of {0.re} show that too, though a little lower than the law.",
        (Example("In a wind tunnel", _TUNNEL),),
        plot="around",
    ),
    Lesson(
        "Does a thermocouple read the gas's temperature?",
        "Not if it sees colder walls. In air at 400 °C, with the walls at 150 °C, a bead reads {0.t_wall} at 2 m/s. "
        "A faster stream ties it closer to the gas: {1.t_wall} at 20 m/s.",
        (Example("Slow", f"{_PROBE}&velocity=2"), Example("Fast", f"{_PROBE}&velocity=20")),
        plot="drawing",
    ),
    Lesson(
        "Which cools first, a small ball or a large one?",
        "The small one, twice over: it has more surface for its mass, and a higher α. A copper ball of 10 mm takes "
        "{0.time}, and one of 40 mm {1.time}.",
        (Example("Small", f"{_BALL}&diameter=0.01"), Example("Large", f"{_BALL}&diameter=0.04")),
        plot="cooling",
    ),
    Lesson(
        "What do closer tubes cost?",
        "Narrower gaps speed the stream up. Closing the pitch across from 50 to 35 mm raises α from {0.alpha} to "
        "{1.alpha}, but the pressure drop from {0.pressure_drop} to {1.pressure_drop}.",
        (Example("Open", f"{_BANK}&pitch_across=0.05"), Example("Close", f"{_BANK}&pitch_across=0.035")),
        plot="drawing",
    ),
)
