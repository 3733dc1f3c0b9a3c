"""The examples and lessons of the `wall` view."""

from turbheat.report.lessons import Example, Lesson

EXAMPLES = (
    Example("Beside a simulation", "re=133000&pr=1&y_plus=100"),
    Example("Beside measurements", "re=1.03e6&pr=0.71&y_plus=100"),
    Example("An oil heats at the wall", "re=1e5&pr=200&y_plus=5"),
    Example("The sublayer in water", "fluid=water&temperature=20&diameter=40 mm&velocity=2&y_plus=7"),
)

LESSONS = (
    Lesson(
        "How thick is the viscous sublayer in a water pipe?",
        "About as thick as a hair: {0.sublayer_depth} at 2 m/s in a 40 mm tube, where the friction velocity is "
        "{0.shear_velocity}.",
        (Example("Water", "fluid=water&temperature=20&diameter=40 mm&velocity=2&y_plus=7"),),
        plot="velocity",
    ),
    Lesson(
        "Where does the temperature change in an oil?",
        "Almost wholly inside the viscous sublayer. At Pr = 200, T⁺ is already {0.t_plus} at y⁺ = 5, and only "
        "{1.t_plus} at y⁺ = 300, while u⁺ goes from {0.u_plus} to {1.u_plus}.",
        (Example("y⁺ = 5", "re=1e5&pr=200&y_plus=5"), Example("y⁺ = 300", "re=1e5&pr=200&y_plus=300")),
        plot="temperature",
    ),
)
