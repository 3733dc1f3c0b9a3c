"""A smooth flat plate in a parallel stream: its heat, its drag and its wall's temperature. In SI and kelvin.

    Re_x = ρ u_∞ x/μ                                      laminar ahead of Re_tr, and turbulent past it
    α(x) = Nu_x(Re_x, Pr) λ/x                             by a law of `turbheat.plate`
    q(x) = α(x) (T_w − T_∞) + ε σ (T_w⁴ − T_∞⁴)           with T_w or q uniform over the heated part
    τ(x) = C_f(Re_x) ρ u_∞²/2

| x, L | distance from the leading edge; length | u_∞, T_∞ | the stream's velocity and temperature |
| q, τ | heat flux from the wall; shear stress  | T_w, ε   | the wall's temperature and emissivity |

`layer` has the laws along the plate and their means, `similarity` a liquid's varying properties, `balance` the heat
at a wall's temperature and the reverse, and `guards` what is left out.
"""

from turbheat.flat_plate.solution import Along, LayerSolution, PlateSolution
from turbheat.flat_plate.solving import solve, solve_layer

__all__ = ["Along", "LayerSolution", "PlateSolution", "solve", "solve_layer"]
