"""The examples and lessons of the `metal` view."""

from turbheat.report.lessons import Example, Lesson

_SLOWER = Example("Simulated: Re = 5300", "re=5300&pr=0.025&y=0.5")
_FASTER = Example("Simulated: Re = 13 000", "re=13000&pr=0.025&y=0.5")

EXAMPLES = (
    Example("α for sodium at 400 °C", "fluid=sodium&temperature=400&diameter=20 mm&velocity=3"),
    _SLOWER,
    _FASTER,
    Example("How ψ changes with Re", "re=1e5&pr=0.02&family=re"),
    Example("How ψ changes with Pr", "re=1e5&pr=0.02&family=pr"),
)

LESSONS = (
    Lesson(
        "Why is ψ below 1 in sodium?",
        "ψ says how well an eddy carries heat, compared with momentum. An eddy of metal conducts so well that it leaks "
        "heat in flight. In sodium at Re = 1e5, halfway to the axis, ψ is {0.psi} by Feingold's model of that leak, "
        "and {0.psi_fitted} by the closure fitted to simulations.",
        (Example("Sodium", "re=1e5&pr=0.005&y=0.5"),),
        plot="drawing",
    ),
    Lesson(
        "Is Feingold's ψ right?",
        "Not in slow flows, since his eddy never loses more than a third of its heat. Halfway to the axis at Re = 5300 "
        "he has {0.psi}, and the fitted ψ, which follows the points, is {0.psi_fitted}. At Re = 13 000 they are "
        "{1.psi} and {1.psi_fitted}. No faster flow was at hand to judge by.",
        (_SLOWER, _FASTER),
        plot="psi",
    ),
    Lesson(
        "What does too high a ψ do to Nu?",
        "It makes Nu too high. At Re = 82 500 and Pr = 0.0125, a simulation that no constant was fitted to gives "
        "10.96. Lyon's integral gives {0.nu_integral_unity} with ψ = 1, {0.nu_integral_psi} with Feingold's ψ, and "
        "{0.nu_integral_fitted} with the fitted ψ.",
        (Example("That simulation", "re=82500&pr=0.0125"),),
        plot="integral",
    ),
    Lesson(
        "When does ψ approach 1?",
        "When eddies are too large and quick to leak much, that is at high Pe. At Pr = 0.03, Feingold's mean ψ̄ rises "
        "from {0.psi_mean} at Re = 1e5 to {1.psi_mean} at Re = 1e7.",
        (Example("Re = 1e5", "re=1e5&pr=0.03"), Example("Re = 1e7", "re=1e7&pr=0.03")),
        plot="mean",
    ),
)
