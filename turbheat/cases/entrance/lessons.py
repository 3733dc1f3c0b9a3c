"""The examples and lessons of the `entrance` view."""

from turbheat.report.lessons import Example, Lesson

EXAMPLES = (
    Example("α in an air duct", "fluid=air&temperature=20&diameter=100 mm&velocity=15&x=2"),
    Example("Beside measurements", "re=55570&pr=0.71&x=2"),
    Example("A laminar start", "re=1e5&x=1&re_transition=1e5"),
    Example("A sharp edge", "re=5e4&x=5&inlet=sharp"),
    Example("Laminar flow", "re=1000&pr=0.71&x=5"),
    Example("A liquid metal", "re=1e5&pr=0.01&x=2"),
)

LESSONS = (
    Lesson(
        "Why is α highest at the inlet?",
        "The thermal layer starts from nothing, so the heat has little to cross. In air, one diameter in, α is "
        "{0.factor} times the developed value. In an oil it is only {1.factor} times, since nearly all of an oil's "
        "resistance lies in a film that is complete almost at once.",
        (Example("Air", "re=5e4&x=1"), Example("An oil", "re=5e4&pr=100&x=1")),
        plot="local",
    ),
    Lesson(
        "How well is the turbulent entrance known?",
        "Poorly. The one experiment at hand is Boelter's, read by eye from a figure. Three diameters in, the solver "
        "gives {0.factor} at his lowest Re and {1.factor} at his highest. His slow run dips well below 1 there, as if "
        "its layer had started laminar.",
        (Example("Re = 26400", "re=26400&x=3"), Example("Re = 55570", "re=55570&x=3")),
    ),
    Lesson(
        "How long is the entrance of a laminar flow?",
        "Far longer, since heat must reach the axis by conduction alone. Water at Re = 1000 takes about "
        "{0.developed_at} diameters to come within 5 % of its developed α, and over the first twenty its mean α is "
        "{0.mean_factor} times that.",
        (Example("Laminar water", "re=1000&pr=7&x=20"),),
        plot="mean",
    ),
    Lesson(
        "Can a short tube lose more pressure than 64/Re says?",
        "Much more. At Re = 2000, twenty diameters in, the local friction factor is {0.friction}, where developed flow "
        "has {1.friction}. The apparent one, which gives Δp, is {0.friction_apparent}.",
        (Example("From a nozzle", "re=2000&x=20"), Example("Developed", "re=2000&x=20&inlet=developed")),
        plot="friction",
    ),
    Lesson(
        "Does the entrance matter more or less at high Re?",
        "The sources disagree. From Re = 1e4 to 1e6, the mean factor at five diameters goes from {0.mean_factor} to "
        "{1.mean_factor} by the solver, and from {0.mean_mikheev} to {1.mean_mikheev} in Mikheev's table, but from "
        "{0.mean_ratio} to {1.mean_ratio} by Farakhov and Laptev.",
        (Example("Re = 1e4", "re=1e4&x=5"), Example("Re = 1e6", "re=1e6&x=5")),
        plot="reynolds",
    ),
)
