"""The examples and lessons of the `entrance` view."""

from turbheat.report.lessons import Example, Lesson

EXAMPLES = (
    Example("α in an air duct", "fluid=air&temperature=20&diameter=100 mm&velocity=15&x=5"),
    Example("Beside the exact solution", "re=5e4&x=5&graetz=on"),
    Example("A long laminar entrance", "re=1000&pr=7&x=20"),
    Example("A liquid metal's entrance", "re=1e5&pr=0.01&x=5"),
)

LESSONS = (
    Lesson(
        "Why is α highest at the inlet?",
        "The boundary layer starts from nothing, so the heat has little to cross. One diameter in, α is {0.ratio} "
        "times the developed value; at ten it is {1.ratio}, and the layers meet at {0.entrance_length} diameters.",
        (Example("x/d = 1", "re=5e4&x=1"), Example("x/d = 10", "re=5e4&x=10")),
        plot="local",
    ),
    Lesson(
        "Does the entrance matter more or less at high Re?",
        "The sources disagree. From Re = 1e4 to 1e6, the mean factor at five diameters goes from {0.mean_ratio} to "
        "{1.mean_ratio} by Farakhov and Laptev, but from {0.mean_mikheev} to {1.mean_mikheev} in Mikheev's table.",
        (Example("Re = 1e4", "re=1e4&x=5"), Example("Re = 1e6", "re=1e6&x=5")),
        plot="reynolds",
    ),
    Lesson(
        "How long is the entrance of a laminar flow?",
        "Far longer, since heat must reach the axis by conduction alone. Water at Re = 1000 takes about "
        "{0.developed_at} diameters to come within 5 % of its developed α, and over the first twenty its mean α is "
        "{0.mean_factor} times that.",
        (Example("Laminar water", "re=1000&pr=7&x=20"),),
        plot="mean",
    ),
)
