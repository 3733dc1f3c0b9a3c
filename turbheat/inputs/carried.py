"""What goes with a reader from view to view. A view declares one of these as `carries`: its input for each thing."""

_FLUID = ("fluid", "pressure", "fraction", "pr_replaces", "pr", "rho", "cp", "k", "viscosity_given", "mu")
SPEEDS = ("velocity", "flow", "volume_flow")

FLUID = {name: name for name in (*_FLUID, "kinematic_viscosity", "temperature", "units")}
# A body's Re and size are its own, and no pipe's.
OUTER_STREAM = FLUID | {"velocity": "velocity"}
_BORE = {name: name for name in ("given", *SPEEDS, "diameter")}
DEVELOPED_FLOW = FLUID | _BORE | {"re": "re"}
TUBE = FLUID | _BORE | {"temperature": "t_in"}
