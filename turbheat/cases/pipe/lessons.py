"""The examples and lessons of the `pipe` view."""

from turbheat.report.lessons import Example, Lesson

EXAMPLES = (
    Example("α for water in a tube", "fluid=water&temperature=40&diameter=40 mm&flow=2"),
    Example("α for air in a duct", "fluid=air&temperature=20&diameter=100 mm&velocity=15"),
    Example("Metal, air, water and oil", "re=5e4&pr=0.71&compare=fluids"),
    Example("Beside a simulation", "re=82500&pr=1&compare=published"),
    Example("Laminar flow", "re=1000&pr=7"),
)

LESSONS = (
    Lesson(
        "Why does so thin a layer hold so much of the resistance?",
        "Heat crosses it mostly by conduction, and further out eddies carry it far better. At Re = 5e4, half of the "
        "resistance lies within {0.half_thickness} of the radius in air, and within {1.half_thickness} in an oil.",
        (Example("Air", "re=5e4&pr=0.71"), Example("An oil", "re=5e4&pr=200")),
        plot="resistance",
    ),
    Lesson(
        "What happens if you use Dittus–Boelter for sodium?",
        "It gives Nu = {0.nu_dittus_boelter}, where the full solution gives {0.nu}. It was fitted to fluids whose core "
        "conducts next to nothing, unlike a metal's, so a metal has laws of its own.",
        (Example("Sodium", "re=1e5&pr=0.005"),),
        plot="ratio",
    ),
    Lesson(
        "Does a faster flow change where the resistance lies?",
        "Yes. The layer at the wall thins faster than the core's resistance falls. From Re = 5e3 to 1e7 its share goes "
        "from {0.conduction_share} to {1.conduction_share} in the full solution, and from {0.sublayer_share} to "
        "{1.sublayer_share} in Davletshin's two-layer model.",
        (Example("Re = 5e3", "re=5e3&pr=1"), Example("Re = 1e7", "re=1e7&pr=1")),
        plot="cumulative",
    ),
    Lesson(
        "How much better than the fluid do eddies conduct?",
        "In air at Re = 5e4, about a hundred times, by the full solution. Davletshin's model reaches "
        "{0.conductivity_ratio} on the axis, since his mixing length never levels off. That hardly changes his Nu, as "
        "so little of the resistance lies there.",
        (Example("Air", "re=5e4&pr=0.71"),),
        plot="conductivity",
    ),
    Lesson(
        "Is the computed velocity right?",
        "Published points appear where Re is that of a simulation or an experiment. The solver's constants were "
        "fitted to the first of these flows, and not to the profiles of the other two.",
        (
            Example("Simulated, Re = 44 000", "re=44000&pr=1&compare=published"),
            Example("Simulated, Re = 240 000", "re=240000&pr=1&compare=published"),
            Example("Measured, Re = 1.03e6", "re=1.03e6&pr=0.71&compare=published"),
        ),
        plot="velocity",
    ),
)
