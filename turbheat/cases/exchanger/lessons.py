"""The examples and lessons of the `exchanger` view."""

from turbheat.report.lessons import Example, Lesson

_OIL_COOLER = "fluid=oil&flow=0.5&t_in=170&diameter=20 mm&outer_flow=0.6&outer_t_in=50&outer_diameter=32 mm"

EXAMPLES = (
    Example("Size it for 50 °C", "t_out=50"),
    Example("Parallel flow", "arrangement=parallel"),
    Example("An oil cooler", f"{_OIL_COOLER}&t_out=130"),
    Example("Four temperatures and one flow", "flow=0.2&t_in=20&t_out=50&outer_t_in=80&outer_t_out=55"),
    Example("What if it is longer?", "length=6&sweep=length"),
)

LESSONS = (
    Lesson(
        "Why is counterflow better?",
        "In parallel flow the two streams can at best meet. At 20 m the inner one leaves at {0.t_out}, and ε is "
        "{0.effectiveness}. In counterflow it meets ever hotter water, and leaves at {1.t_out}, with "
        "ε = {1.effectiveness}.",
        (Example("Parallel", "length=20&arrangement=parallel"), Example("Counter", "length=20")),
        "drawing",
    ),
    Lesson(
        "Which side should be improved?",
        "The one with the larger resistance. In this oil cooler α is {0.alpha} in the oil and {0.outer_alpha} in the "
        "water, so twice the water takes U only from {0.u_overall} to {1.u_overall}.",
        (
            Example("0.6 kg/s of water", f"{_OIL_COOLER}&length=6"),
            Example("1.2 kg/s", f"{_OIL_COOLER.replace('outer_flow=0.6', 'outer_flow=1.2')}&length=6"),
        ),
        "temperature",
    ),
)
