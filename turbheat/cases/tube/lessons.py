"""The examples and lessons of the `tube` view."""

from turbheat.report.lessons import Example, Lesson

_EXERCISE = "fluid=water&flow=2&diameter=40 mm&length=4&t_in=30&t_wall=90&t_props=40&entrance=none"
_OIL = "fluid=oil&flow=0.1&diameter=20 mm&length=25&t_in=90&t_wall=220"
_HOT_PIPE = "flow=0.2&diameter=25 mm&length=50&t_in=80&t_outside=10&emissivity=0.9&wall_thickness=2 mm"
_CHANNEL = "fluid=sodium&flow=0.4&diameter=12 mm&length=1&t_in=400&heat_flux=1.5 MW/m²"
_STEAM_LINE = "find=condensate&pressure=10 bar&pipe_size=2 in sch 40&length=100&t_outside=20&emissivity=0.9"
_SIZING = "flow=2&diameter=40 mm&t_in=25&t_out=75&t_wall=100"

EXAMPLES = (
    Example("A textbook exercise", f"{_EXERCISE}&method=dittus_boelter"),
    Example("Size an air heater", "fluid=air&velocity=15&diameter=50 mm&t_in=0&heat_flux=2 kW/m²&t_out=60"),
    Example("The flow from a pressure drop", "wall=none&pressure_drop=50 kPa&diameter=25 mm&length=30&t_in=15"),
    Example("The hottest point of a sodium channel", f"{_CHANNEL}&flux_shape=sine"),
    Example("An insulated hot pipe", f"{_HOT_PIPE}&insulation_thickness=30 mm"),
    Example("A steam line's loss", f"{_STEAM_LINE}&insulation_thickness=40 mm"),
    Example("What if the flow changes?", "flow=2&sweep=flow"),
)

LESSONS = (
    Lesson(
        "Does twice the length give twice the heat?",
        "No: the fluid nears the wall's temperature, so each metre adds less. From 4 m to 8 m the heat rate goes "
        "from {0.heat_rate} to {1.heat_rate}, and the pressure drop from {0.pressure_drop} to {1.pressure_drop}.",
        (Example("4 m", "length=4"), Example("8 m", "length=8")),
        "temperature",
    ),
    Lesson(
        "When does the textbook's method fail?",
        "When the properties change much on the way. This oil thins as it warms, and turns turbulent. Solved along "
        "the tube it leaves at {0.t_out}; with one set of properties, at {1.t_out}.",
        (Example("Detailed", _OIL), Example("Textbook", f"{_OIL}&model=hand&wall_correction=standard")),
        "temperature",
    ),
    Lesson(
        "What does insulation do?",
        "It takes over the resistance from the air outside. Bare, the pipe loses {0.heat_loss} and its "
        "surface is at {0.t_surface_out}; under 30 mm of mineral wool they are {1.heat_loss} and {1.t_surface_out}.",
        (Example("Bare", _HOT_PIPE), Example("Insulated", f"{_HOT_PIPE}&insulation_thickness=30 mm")),
        "drawing",
    ),
    Lesson(
        "When is a tube short?",
        "When the entrance raises the mean α by more than the correlations' own error. The factor is "
        "{0.entrance_factor} at 10 diameters, and {1.entrance_factor} at 100.",
        (Example("0.4 m", "length=0.4"), Example("4 m", "length=4")),
        "alpha",
    ),
    Lesson(
        "Why does my book have another answer?",
        "Most books take Dittus–Boelter with no corrections, which needs {0.length} here. Gnielinski's law, with the "
        "entrance and the hot wall allowed for, needs {1.length}. “More results” has the problem by every law.",
        (Example("As in the book", f"{_SIZING}&method=dittus_boelter&entrance=none"), Example("Detailed", _SIZING)),
        "alpha",
    ),
    Lesson(
        "Where is a reactor channel hottest?",
        "Not at the outlet, where the flux has died away, nor in the middle, where the coolant is still cool. Under "
        "a half sine the wall peaks at {0.t_wall_peak}, {0.x_wall_peak} from the inlet. The same heat, spread evenly, "
        "gives {1.t_wall_peak} at the outlet.",
        (Example("A half sine", f"{_CHANNEL}&flux_shape=sine"), Example("Uniform", _CHANNEL)),
        "temperature",
    ),
)
