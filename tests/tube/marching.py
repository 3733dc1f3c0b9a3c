"""A tube by SciPy's adaptive integration, with CoolProp's properties and ht's laws. It shares no code with turbheat."""

import math

import fluids
import ht
from CoolProp.CoolProp import PropsSI
from scipy import integrate, optimize

NAMES = {"water": "Water", "air": "Air", "helium": "Helium", "carbon_dioxide": "CO2", "hydrogen": "Hydrogen"}
NAMES |= {"nitrogen": "Nitrogen", "argon": "Argon", "steam": "Water", "ethanol": "Ethanol", "oil": "INCOMP::T66"}
NAMES |= {"ethylene_glycol": "INCOMP::MEG[0.3]", "propylene_glycol": "INCOMP::MPG[0.3]", "solar_salt": "INCOMP::NaK"}
NAMES |= {"seawater": "INCOMP::MITSW[0.035]"}


def marched(fluid, flow, diameter, length, t_in, span, is_gas, t_wall=None, heat_flux=None, entrance="standard"):
    """The outlet, the wall there, the mean α and Δp, with the handbooks' entrance factors and wall corrections."""

    def properties(celsius):
        kelvin = min(max(celsius, span[0] + 0.05), span[1] - 0.05) + 273.15
        return PropsSI(["D", "C", "L", "V"], "T", kelvin, "P", 101325, NAMES[fluid])

    def film(x, bulk, wall):
        (rho, cp, k, mu), (_, cp_w, k_w, mu_w) = properties(bulk), properties(wall)
        re, pr = 4 * flow / (math.pi * diameter * mu), mu * cp / k
        slow, fast, share = min(re, 2300), max(re, 4000), min(max((re - 2300) / 1700, 0), 1)

        def laminar_total(x):
            graetz = slow * pr * diameter / x
            if heat_flux is None:
                return x * ht.laminar_entry_thermal_Hausen(slow, pr, x, diameter)
            return x * ((48 / 11) ** 3 + 0.6**3 + (1.953 * graetz ** (1 / 3) - 0.6) ** 3) ** (1 / 3)

        laminar = (laminar_total(1.0001 * x) - laminar_total(0.9999 * x)) / (2e-4 * x)
        turbulent = ht.turbulent_Gnielinski(fast, pr, (0.79 * math.log(fast) - 1.64) ** -2)
        if entrance == "none":
            laminar = 3.66 if heat_flux is None else 48 / 11
        else:
            turbulent *= 1 + (diameter / x) ** (2 / 3) / 3
        darcy = (1 - share) * 64 / slow + share * fluids.Colebrook(fast, 0)
        if is_gas:
            turbulent *= min((bulk + 273.15) / (wall + 273.15), 1) ** 0.45
        else:
            laminar *= (mu / mu_w) ** 0.14
            turbulent *= (pr / (mu_w * cp_w / k_w)) ** 0.11
            darcy *= (mu_w / mu) ** ((1 - share) * (0.58 if mu > mu_w else 0.5) + share * 0.25)
        alpha = ((1 - share) * laminar + share * turbulent) * k / diameter
        return alpha, cp, darcy / diameter * mass_flux**2 / (2 * rho)

    def wall_at(x, bulk):
        if heat_flux is None:
            return t_wall
        return optimize.newton(lambda wall: bulk + heat_flux / film(x, bulk, wall)[0] - wall, bulk + 1, tol=1e-4)

    def slopes(root, state):  # in the cube root of x, which removes the singularity at the inlet
        x, bulk = root**3, state[0]
        wall = wall_at(x, bulk)
        alpha, cp, gradient = film(x, bulk, wall)
        return [
            3 * root**2 * each for each in (alpha * (wall - bulk) * math.pi * diameter / (flow * cp), alpha, gradient)
        ]

    mass_flux, end = flow / (math.pi * diameter**2 / 4), length ** (1 / 3)
    t_out, total, drop = integrate.solve_ivp(slopes, (1e-4 * end, end), [t_in, 0, 0], rtol=1e-5, atol=1e-5).y[:, -1]
    drop += mass_flux**2 * (1 / properties(t_out)[0] - 1 / properties(t_in)[0])
    return t_out, wall_at(length, t_out), total / length, drop
