"""What laboratories call things. An input's own name needs no entry here, and its label in the page plays no part."""


def _words(text: str) -> set[str]:
    return set(text.split())


def _table(text: str) -> dict[str, str]:
    """`a b: x; c: y` gives x for a and for b, and y for c."""
    entries = (entry.split(":") for entry in text.split(";"))
    return {key: meaning.strip() for keys, meaning in entries for key in keys.split()}


def _phrases(text: str) -> dict[str, list[str]]:
    """`x: a b, c; y: d` gives the phrases `a b` and `c` for x, and `d` for y."""
    entries = (entry.split(":") for entry in text.split(";"))
    return {name.strip(): [phrase.strip() for phrase in phrases.split(",")] for name, phrases in entries}


# Each input in words. A header that is one of these is as good as the name, and its words may come in any order.
IN_WORDS = _phrases(
    "re: reynolds number; pr: prandtl number; nu: nusselt number; pe: péclet number; x: from the inlet;"
    "y: from the wall; y_plus: from the wall; temperature: bulk temperature, free stream; t_wall: wall temperature;"
    "t_wall_out: wall at the outlet; t_outside: temperature outside; outside_velocity: cross-flow;"
    "alpha: heat-transfer coefficient; alpha_outside: α outside; heat_flux: heat flux in;"
    "heat_rate: heat into the fluid;"
    "power: power in, heater power; voltage: heater voltage; current: heater current; length: heated length;"
    "diameter: inner diameter, bore of the inner pipe; outer_diameter: bore of the outer pipe; core: core diameter;"
    "velocity: mean velocity; t_in: inlet inside; t_out: outlet inside; outer_t_in: inlet outside;"
    "outer_t_out: outlet outside; u_nu: nusselt number uncertainty; u_nu_share: relative uncertainty of nu"
)
IN_WORDS |= {
    f"u_{name}": [f"{name} uncertainty"] for name in _words("temperature flow diameter length power voltage current")
}
# What either stream of a double pipe has.
for _name, (_text,) in _phrases(
    "t_in: inlet temperature; t_out: outlet temperature; flow: mass flow; volume_flow: volume flow;"
    "velocity: inlet velocity; pressure: absolute pressure; fraction: glycol by mass; rho: density; cp: specific heat;"
    "k: conductivity; mu: viscosity; kinematic_viscosity: kinematic viscosity"
).items():
    IN_WORDS.setdefault(_name, []).extend([_text, f"{_text} inside"])
    IN_WORDS.setdefault(f"outer_{_name}", []).extend([f"annulus {_text}", f"{_text} outside"])

# Whole headers, without case or punctuation, that are as good as an input's own name.
EXACT = _table(
    "d innerdiameter: diameter; l: length; tw walltemperature: t_wall; qw heatfluxin: heat_flux; mdot massflow: flow;"
    "fromtheinlet: x; fromthewall: y y_plus; abspressure: pressure; glycolbymass: fraction; density: rho;"
    "specificheat: cp; conductivity: k; viscosity: mu; bulktemperature freestream: temperature;"
    "meanvelocity inletvelocity: velocity; inlettemperature: t_in; outlettemperature: t_out;"
    "transitionat: re_transition; xd zd xdh: x_over_d x; surfacenusseltnumber nux nuz: nu; hx: alpha;"
    "cd: discharge_coefficient"
)
GROUPS = {"re": "reynolds", "pr": "prandtl", "nu": "nusselt", "pe": "peclet"}
EXACT |= {
    stem + tail: name
    for name, person in GROUPS.items()
    for stem in (name, person)
    for tail in ("", "d", "number", "exp", "measured")
}

# One word for each that means the same. A header is compared as the set of its words.
WORDS = _table(
    "temp temperature temperatures θ theta: t; inlet entry entering: in; outlet exit leaving: out; surface surf: wall;"
    "diameter dia diam bore dh: d; length len: l; flowrate: flow; mdot ṁ mfr massflow: mass flow;"
    "vdot vfr volumeflow: volume flow; volumetric vol: volume; speed vel: velocity; coeff coef: coefficient;"
    "reynolds: re; prandtl: pr; nusselt: nu; peclet péclet: pe; annulus annular shell jacket: outer;"
    "volts volt: voltage; amps amp amperes: current; ρ density: rho; μ viscosity visc: mu; λ lambda conductivity: k;"
    "α htc: alpha; coolant medium liquid: fluid; uncertainty: u; press: pressure; heatflux: heat flux"
)
# Subscripts of T, whether or not anything parts them from it, as in Tin and T_in.
SUBSCRIPTS = _table(
    "i in inlet: in; o out outlet: out; w s wall surf surface: wall; b m f bulk mean film inf: bulk; a air: air;"
    "h hot: hot; c cold: cold; hi hin: hot in; ho hout: hot out; ci cin: cold in; co cout: cold out"
)
# A double pipe's flows, where its other headers speak of a hot and a cold stream.
SIDED = {symbol + side[0]: f"{symbol} {side}" for symbol in "fmqv" for side in ("hot", "cold")}
SIDED |= {side[0] + end: f"{side} {end}" for end in ("in", "out") for side in ("hot", "cold")}  # H Inlet
FILLER = _words(
    "mean average avg ave av measured meas exp experimental experiment data value reading total number no rate of the "
    "at inner inside internal hydraulic tube pipe side heated working dynamic absolute abs thermal electric "
    "electrical heater heating supply convective"
)
GROUP_SUBSCRIPTS = _words("i d b m f h bulk fluid cfd dns les sim simulation")
DIFFERENCES = _words("drop d delta difference diff differential loss dynamic")
PLACES = _words("wall in out bulk")  # each names a temperature, if its unit is one
NO_THERMOCOUPLE = DIFFERENCES | _words("std sd dev deviation err error u max min outer")
ROOM = _words("ambient amb room atm atmosphere lab env environment")
WALL_PLACES = _words("in out mid middle top bottom left right thermocouple tc")
# In a remark on Re, Pr or Nu, these mean another quantity than the one measured.
OTHER_QUANTITY = _words(
    "theory theoretical theo th predicted pred prediction correlation corr fit fitted model literature dittus boelter "
    "db gnielinski petukhov sieder tate lyon colburn smooth ref reference empirical error err deviation dev std sd u "
    "ratio k log ln wall w turbulent t tau critical x max min outer"
)

_METERS = ("orifice", "venturi")
# Further sets of words for an input. The first name that a table can have is the one meant.
PHRASES = {
    "mass flow": "flow",
    "in flow": "flow",
    "flow velocity": "velocity",
    "bulk velocity": "velocity",
    "free stream velocity": "velocity",
    "t bulk": "temperature",
    "t free stream": "temperature",
    "specific heat": "cp",
    "specific heat capacity": "cp",
    "heat capacity": "cp",
    "kinematic mu": "kinematic_viscosity",
    "flux": "heat_flux",
    "wall heat flux": "heat_flux",
    "q wall": "heat_flux",
    "heat transfer coefficient": "alpha",
    "heat transfer coefficient h": "alpha",
    "heat input": "power",
    "power input": "power",
    "heat": "heat_rate power",
    "heat transfer": "heat_rate power",
    "heat flow": "heat_rate power",
    "in pressure": "pressure",
    "system pressure": "pressure",
    "operating pressure": "pressure",
    "d i": "diameter",
    "d h": "diameter",
    "di": "diameter",
    "outer mass flow": "outer_flow",
    "test section l": "length",
    **dict.fromkeys(("position", "distance", "axial position", "axial distance", "x position", "x distance"), "x"),
    **dict.fromkeys(("local nu", "local nu x"), "nu"),
    **dict.fromkeys(("local alpha", "local h", "local heat transfer coefficient"), "alpha"),
    "local t wall": "t_wall",
    "local t bulk": "temperature",
    **dict.fromkeys(("heat transfer area", "wall area", "exchange area", "exchanger area"), "area"),
    **{f"{meter} {dp}": "orifice_dp" for meter in _METERS for dp in ("dp", "delta p", "pressure drop")},
    **{f"{meter} d": "orifice_diameter" for meter in (*_METERS, "throat")},
    **{f"{meter} {word}": "manometer" for meter in (*_METERS, "manometer") for word in ("manometer", "head", "h")},
    **{f"manometer {word}": "manometer" for word in ("height", "difference", "delta h")},
}
# Less sure: any of the sets above beats them. Where there are several names, the unit must decide.
SYMBOLS = {
    "t": "temperature",
    "t air": "temperature t_in",
    "h": "alpha",
    "velocity in": "velocity",
    "v": "velocity volume_flow voltage",
    "u": "velocity voltage",
    "w": "velocity flow power",
    "q": "volume_flow heat_flux heat_rate power",
    "p": "power pressure",
    "p in": "power pressure",
    "i": "current",
    "m": "flow",
    "g": "flow",
    "f": "flow volume_flow",
    "outer m": "outer_flow",
    "outer f": "outer_flow outer_volume_flow",
    "outer q": "outer_volume_flow",
    "outer v": "outer_volume_flow",
    "id": "diameter",
    "z": "x",
    "a": "area",
    "nu": "kinematic_viscosity",
    "ν": "kinematic_viscosity",
}
PLAIN_SYMBOLS = {"t", "t air", "h", "velocity in"}  # these need no unit
# An input that takes another's place when the header's unit is of its kind.
BY_UNIT = {
    "flow": "volume_flow",
    "volume_flow": "flow",
    "outer_flow": "outer_volume_flow",
    "mu": "kinematic_viscosity",
    "u_nu": "u_nu_share",
    "manometer": "orifice_dp",
    "orifice_dp": "manometer",
    "outer_mu": "outer_kinematic_viscosity",
}
# Inputs that say the same thing in other ways: while one takes its default, a column for any of them matters.
FAMILIES = (
    ("flow", "volume_flow", "velocity", "re"),
    ("t_wall", "heat_flux", "power", "voltage", "current"),
    ("length", "t_out"),
    ("outer_flow", "outer_volume_flow"),
)
