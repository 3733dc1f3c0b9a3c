"""What the laws of developed flow leave out, sized for a fluid in a pipe, and the warnings that follow.

The wall's temperature is not known, so a term is sized by the difference T_w − T_b at which it moves α by a tenth.
"""

from dataclasses import dataclass

import numpy as np

from turbheat import criteria
from turbheat.base.arguments import Floats
from turbheat.base.messages import Guard
from turbheat.base.solutions import Record
from turbheat.convection import guards
from turbheat.developed.bulk import Bulk
from turbheat.friction import RE_LAMINAR, RE_TURBULENT

TRANSITIONAL = (
    "From Re = 2300 to 4000 the flow may be laminar, turbulent or each in turn, so Nu is uncertain: it is interpolated "
    "between the two."
)
# A term is warned of if it matters at every ordinary difference between the wall and the bulk, in K.
LEAST_DIFFERENCE, GREATEST_DIFFERENCE = 2, 20
KNUDSEN = 0.02  # at which the jump of temperature at the wall lowers a laminar Nu by about a tenth


@dataclass(frozen=True, repr=False, eq=False)
class Neglected(Record):
    """The size of each thing that the laws leave out."""

    buoyant_difference: Floats  # K: natural convection matters above it; infinite if the expansion is not known
    friction_heating: Floats  # K: about how far friction alone keeps an insulated wall above the bulk
    entry_length: Floats  # m: the handbooks' length after which the temperature profile is developed
    smooth_roughness: Floats  # m: the largest roughness that leaves a turbulent flow as it is; infinite if laminar
    knudsen: Floats  # the mean free path over the diameter; zero unless the fluid is a named gas


def neglected_terms(bulk: Bulk, alpha: Floats, wall_shear: Floats) -> Neglected:
    """Size each term, from α in W/(m²·K) and the wall's shear stress in Pa."""
    fluid, d, re, is_laminar = bulk.properties, bulk.diameter, bulk.re, bulk.re <= RE_LAMINAR
    expansion = 0.0 if bulk.temperature is None else bulk.medium.expansion(bulk.temperature)
    # Gr Pr = 3e4 adds a tenth in a laminar horizontal tube, by Ghajar and Tam's law. Else the rule is Gr/Re² = 0.1.
    grashof_limit = np.where(is_laminar, 3e4 / fluid.pr, 0.1 * re**2)
    with np.errstate(divide="ignore"):
        buoyant = grashof_limit / criteria.grashof(expansion, 1, d, fluid.mu / fluid.rho)
    pressure = bulk.medium.gas_pressure
    return Neglected(
        buoyant_difference=buoyant[()],
        # τ_w ū/(2α) is within a tenth of the laminar μ ū²/λ, and of a gas's recovery Pr^(1/3) ū²/(2 c_p).
        friction_heating=wall_shear * bulk.velocity / (2 * alpha),
        entry_length=(d * np.where(is_laminar, 0.05 * re * np.maximum(fluid.pr, 1), 10))[()],
        smooth_roughness=np.where(is_laminar, np.inf, 5 * fluid.mu / np.sqrt(fluid.rho * wall_shear))[()],
        knudsen=0.0 if pressure is None else criteria.knudsen(fluid.mu, pressure, fluid.rho, d),
    )


def regime_guards(re: Floats, pr: Floats) -> list[Guard]:
    """The warnings that Re and Pr alone decide."""
    return [Guard((re > RE_LAMINAR) & (re < RE_TURBULENT), TRANSITIONAL), *guards.axial_conduction(re, pr)]


def fluid_guards(bulk: Bulk, terms: Neglected) -> list[Guard]:
    """The warnings that need a fluid and a size."""
    return [
        *guards.implausible_speed(bulk.medium, bulk.velocity),
        *guards.compressibility(bulk.medium, bulk.properties.rho, bulk.velocity),
        Guard(
            terms.buoyant_difference < LEAST_DIFFERENCE,
            "Buoyancy is left out, but it changes α by a tenth or more once the wall is "
            "{difference:temperature_difference.2} from the bulk.",
            difference=terms.buoyant_difference,
        ),
        Guard(
            terms.friction_heating > 0.1 * GREATEST_DIFFERENCE,
            "Friction alone keeps the wall about {rise:temperature_difference.2} above the bulk. That is left out, so "
            "apply α to the difference from that temperature.",
            rise=terms.friction_heating,
        ),
        Guard(
            terms.knudsen > KNUDSEN,
            "The mean free path is {knudsen:fraction.2} of the diameter, so the gas slips at the wall, and α is lower.",
            knudsen=terms.knudsen,
        ),
    ]
