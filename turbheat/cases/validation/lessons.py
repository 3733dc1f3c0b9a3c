"""The examples and lessons of the `validation` view."""

from turbheat.report.lessons import Example, Lesson

EXAMPLES = (
    Example("The usual law: Gnielinski", "method=gnielinski"),
    Example("Where Davletshin loses", "method=davletshin"),
    Example("Where Feingold's ψ loses", "method=feingold_integral"),
    Example("The solver, nothing fitted", "eddy_viscosity=reichardt&pr_t=kays_crawford"),
)

LESSONS = (
    Lesson(
        "Is the solver better than the correlations?",
        "Only points that it was not fitted to can say. There its largest error is {0.largest_unseen}, from liquid "
        "metals to Pr = 50, and Gnielinski's is {1.largest_unseen} over his narrower range. With published closures, "
        "Reichardt's and Kays and Crawford's, the same integral errs by {2.largest_unseen}.",
        (
            Example("The solver", "method=lyon_integral"),
            Example("Gnielinski", "method=gnielinski"),
            Example("Published closures", "eddy_viscosity=reichardt&pr_t=kays_crawford"),
        ),
        plot="prandtl",
    ),
    Lesson(
        "Where does Davletshin's model lose?",
        "At low Re, where it errs by up to {0.largest}. It is built on the 1/7-power law and a sharp sublayer, which "
        "fit worst there.",
        (Example("His errors", "method=davletshin"),),
        plot="reynolds",
    ),
)
