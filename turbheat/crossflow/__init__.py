"""A cylinder, a square bar, a sphere or a bank of tubes across a stream. In SI and kelvin.

    α = Nu(Re, Pr) λ/D                                  by a law of `outside`, `sphere` or `bank`
    Q = A [α (T_w − T_∞) + ε σ (T_w⁴ − T_o⁴)]           a single body, whose drag is C_D A_front ρ u_∞²/2
    Q = ṁ c_p (T_out − T_∞)                             a bank, with T_w − T_out = (T_w − T_∞) exp(−α A/(ṁ c_p))
    ρ_s c_s V dT_w/dt = −Q                              a small body that cools

| D, A, V  | diameter, surface and volume           | u_∞, T_∞ | the approaching stream's velocity and temperature |
| T_w, ε   | the wall's temperature and emissivity  | T_o      | the temperature of the surroundings               |
| ρ_s, c_s | the solid's density and specific heat  | ṁ, T_out | a bank's mass flow and outlet temperature         |

`bodies` has the shapes and their laws, `balance` the heat at a velocity and a wall's temperature, `inverse` the search
for either of those, `cooling` the time, and `guards` what is left out.
"""

from turbheat.crossflow.cooling import Cooling
from turbheat.crossflow.solution import Along, Around, CrossflowSolution
from turbheat.crossflow.solving import solve

__all__ = ["Along", "Around", "Cooling", "CrossflowSolution", "solve"]
