"""The examples and lessons of the `metal` view."""

from turbheat.report.lessons import Example, Lesson

_SIMULATED = "re=5300&pr=0.025&y=0.5"

EXAMPLES = (
    Example("α for sodium at 400 °C", "fluid=sodium&temperature=400&diameter=20 mm&velocity=3"),
    Example("ψ beside the simulation", _SIMULATED),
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
        "It is well above the simulation's, because his eddy never loses more than a third of its heat. Halfway to "
        "the axis he has {0.psi}, and the fitted closure, which follows the points, has {0.psi_fitted}.",
        (Example("As simulated", _SIMULATED),),
        plot="psi",
    ),
    Lesson(
        "What does too high a ψ do to Nu?",
        "It makes Nu too high. At Re = 82 500 and Pr = 0.0125, a simulation that no constant was fitted to gives "
        "10.96. Lyon's integral gives {0.nu_integral_unity} with ψ = 1, {0.nu_integral_psi} with Feingold's ψ, and "
        "{0.nu} with the fitted closure.",
        (Example("That simulation", "re=82500&pr=0.0125"),),
        plot="nusselt",
    ),
    Lesson(
        "When does ψ approach 1?",
        "When eddies are too large and quick to leak much, that is at high Pe. At Pr = 0.03, Feingold's mean ψ̄ rises "
        "from {0.psi_mean} at Re = 1e5 to {1.psi_mean} at Re = 1e7.",
        (Example("Re = 1e5", "re=1e5&pr=0.03"), Example("Re = 1e7", "re=1e7&pr=0.03")),
        plot="mean",
    ),
)
