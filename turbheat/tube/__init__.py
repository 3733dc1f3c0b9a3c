"""A heated or cooled tube or duct, solved for any one unknown. In SI and kelvin.

The modules, in the order in which to read them:

    boundaries       what heats the wall, and the energy balance that follows
    surroundings     the same for a tube in another fluid, through its insulation
    state            a tube, the fluid and the wall at one place in it, and a solved balance
    mean_properties  the textbook's solution, with one α and one set of properties (model="hand")
    marching         the solution with local ones (model="along")
    flux_shapes      a heat flux that varies along the tube
    arguments        which arguments go together, and what they leave to be found
    problem          from the arguments to a tube
    inverse          the search for an unknown other than the outlet
    feasibility      refusals, each with the nearest that is possible
    solution         the results
    guards           warnings of what the models leave out
    comparison       how far the textbook's solution is from the detailed one
    solving          `solve`, which puts these together; `arrays` splits and joins its cases
    steam            `steam_line`

Inside, a number of the whole tube is a float or a column with a row for each case, and a second axis runs along it.
"""

from turbheat.tube.solution import Along, TubeSolution
from turbheat.tube.solving import check, solve, what_if
from turbheat.tube.steam import SteamLineSolution, steam_line

__all__ = ["Along", "SteamLineSolution", "TubeSolution", "check", "solve", "steam_line", "what_if"]
