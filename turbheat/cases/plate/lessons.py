"""The examples and lessons of the `plate` view."""

from turbheat.report.lessons import Example, Lesson

_HEATER = "fluid=air&temperature=20&length=1&velocity=15&heat_flux=1000"
_OIL = "fluid=engine_oil&temperature=20&t_wall=100&velocity=3&length=0.5"
_WATER = "fluid=water&temperature=20&t_wall=30&velocity=4&length=2"

EXAMPLES = (
    Example("Air cools a warm plate", "fluid=air&temperature=20&t_wall=60&length=1.5&velocity=20"),
    Example("A heater's hot spot", _HEATER),
    Example("Oil stays laminar", "fluid=engine_oil&temperature=60&t_wall=20&length=5&velocity=2"),
    Example("Heating that starts late", "fluid=air&temperature=20&t_wall=60&length=0.5&velocity=10&unheated=0.2"),
    Example("Two-layer model at Pr = 1", "re=1e6&pr=1&re_transition=1e5&law=farakhov_laptev"),
)

LESSONS = (
    Lesson(
        "Where is a uniformly heated plate hottest?",
        "Not at its end, but where the laminar layer is thickest. In air at 15 m/s, 1 kW/m² takes the wall to "
        "{0.t_wall_peak} just ahead of the transition, and only to {0.t_wall_end} at the end. Tripping the layer "
        "early lowers the peak to {1.t_wall_peak}.",
        (Example("Late transition", _HEATER), Example("Tripped", f"{_HEATER}&re_transition=1e5")),
        plot="along",
    ),
    Lesson(
        "Does the wall condition matter?",
        "In a laminar layer it does: Nu_x is {0.nu} at uniform temperature and {1.nu} at uniform flux. In a "
        "turbulent one the resistance lies so close to the wall that the same laws serve both.",
        (Example("Temperature", "re=1e5"), Example("Flux", "re=1e5&wall=flux")),
        plot="local",
    ),
    Lesson(
        "Can the textbook's law be trusted?",
        "For air, to about a tenth. For a liquid at high Re its Pr^(1/3) is too weak: in water at 4 m/s it gives a "
        "heat rate of {1.heat_rate}, where the two log laws give {0.heat_rate}.",
        (Example("Recommended", f"{_WATER}&model=hand"), Example("Textbook", f"{_WATER}&law=textbook")),
        plot="laws",
    ),
    Lesson(
        "When does the film temperature fail?",
        "When the viscosity varies greatly across the layer. A hot plate thins only a skin of oil, over which the "
        "cold oil slides. The heat rate is {0.heat_rate} and the drag {0.drag}; with every property at the film "
        "temperature they come out as {1.heat_rate} and {1.drag}.",
        (Example("Detailed", _OIL), Example("Textbook", f"{_OIL}&model=hand")),
        plot="thickness",
    ),
    Lesson(
        "What does tripping the layer gain?",
        "At Re = 1e6, moving the transition from 5e5 to 1e5 raises the mean Nu from {0.nu_mean} to {1.nu_mean}, and "
        "the mean friction from {0.friction_mean} to {1.friction_mean}. The local Nu at the end stays {0.nu}.",
        (Example("Late", "re=1e6&re_transition=5e5"), Example("Tripped", "re=1e6&re_transition=1e5")),
        plot="drawing",
    ),
)
