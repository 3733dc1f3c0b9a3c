"""The examples and lessons of the `lab` view."""

from turbheat.report.lessons import Example, Lesson

EXAMPLES = (
    Example("An electric heater", "example=heater"),
    Example("A double pipe's Wilson plot", "example=double_pipe"),
    Example("A liquid metal", "example=metal"),
    Example("Stations along a tube", "example=stations"),
    Example("A cylinder in a cross-flow", "example=cylinder"),
)

LESSONS = (
    Lesson(
        "Which instrument is worth improving?",
        "The thermometers. The fluid warms by only a few degrees, and Q rests on that difference. In the last run Nu "
        "is uncertain by {0.uncertainty}. A flow meter five times better leaves {1.uncertainty}; thermometers five "
        "times better leave {2.uncertainty}.",
        (
            Example("As it is", "run=8"),
            Example("A better flow meter", "run=8&u_flow=0.6 %"),
            Example("Better thermometers", "run=8&u_temperature=0.1"),
        ),
        "nusselt",
    ),
    Lesson(
        "Why is the fitted exponent not 0.8?",
        "0.8 is itself a fit, over a wide range of Re. These runs are made from Gnielinski's law, which is steeper "
        "at low Re, and give m = {0.fit_m}. The fit's table shows how loosely eight runs hold C and m.",
        (Example("The hot wall", "run=2"),),
        "ratio",
    ),
    Lesson(
        "Should Q come from the heater or from the fluid?",
        "From the fluid, unless the losses are known: in the first run {0.imbalance} of the power does not reach the "
        "air. Taking the power for Q raises Nu from {0.nu} to {1.nu}.",
        (Example("From the fluid", "example=heater"), Example("From the heater", "example=heater&heat=power")),
        "ratio",
    ),
    Lesson(
        "How does a Wilson plot find α with no wall temperature?",
        "Only the tube's flow changes, so only its film changes 1/U. The line's intercept, {0.wilson_a}, is what "
        "would be left at an endless speed: the wall and the annulus. The rest of 1/U is 1/α. The method "
        "presumes α ∝ ū⁰·⁸; these runs are made from a steeper law, which so lies {0.deviation} above what it finds.",
        (Example("The double pipe", "example=double_pipe"),),
        "wilson",
    ),
)
