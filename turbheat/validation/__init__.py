"""Each method against published simulations and experiments: the numbers behind the `validation` view."""

from turbheat.validation.entrance import boelter_checks, laminar_entrance_checks
from turbheat.validation.nusselt import Validation, validate
from turbheat.validation.printed import Printed, printed_numbers
from turbheat.validation.profiles import Check, psi_checks, temperature_checks, velocity_checks

__all__ = [
    "Check",
    "Printed",
    "Validation",
    "boelter_checks",
    "laminar_entrance_checks",
    "printed_numbers",
    "psi_checks",
    "temperature_checks",
    "validate",
    "velocity_checks",
]
