"""Write the synthetic tables of the `lab` view: a law, an energy balance and seeded noise. Run with no arguments."""

import math
from pathlib import Path

import numpy as np

from turbheat import fluids, outside, pipe
from turbheat.convection.inlets import entrance_factors
from turbheat.convection.recommend import developed
from turbheat.fluids import Properties

FOLDER = Path(__file__).parents[1] / "turbheat" / "cases" / "lab" / "examples"
NOISE = np.random.default_rng(7)


def at(fluid: str, celsius: float) -> Properties:
    return fluids.properties(fluid, celsius + 273.15)


def film(fluid: Properties, flow: float, diameter: float) -> float:
    return float(pipe.gnielinski(4 * flow / (math.pi * diameter * fluid.mu), fluid.pr) * fluid.k / diameter)


def read(value: float, error: float, places: int) -> str:
    return f"{value + NOISE.normal(0, error):.{places}f}"


def write(name: str, about: str, constants: list[str], header: str, rows: list[list[str]]) -> None:
    lines = [f"# SYNTHETIC data: {about}. No rig was run.", *constants, f"Run,{header}"]
    lines += [",".join([str(number), *row]) for number, row in enumerate(rows, 1)]
    (FOLDER / f"{name}.csv").write_text("\n".join(lines) + "\n", encoding="utf-8")


def hot_wall(diameter: float = 0.012, length: float = 1.2, t_in: float = 18, t_wall: float = 60) -> None:
    rows = []
    for litres in (5, 6.5, 8.5, 11, 14, 18, 23, 30):
        flow, t_out = litres / 6e4 * float(at("water", t_in).rho), t_in
        for _ in range(20):
            water = at("water", (t_in + t_out) / 2)
            units = film(water, flow, diameter) * math.pi * diameter * length / (flow * water.cp)
            t_out = t_wall - (t_wall - t_in) * math.exp(-units)
        rows.append([read(litres, 0.02 * litres, 2), *(read(t, 0.4, 1) for t in (t_in, t_out, t_wall, t_wall, t_wall))])
    constants = ["Fluid,water", "Diameter,12,mm", "Length,1.2,m", "Temperature uncertainty,0.5,K"]
    constants += ["Flow uncertainty,3,%", "Diameter uncertainty,0.1,mm", "Length uncertainty,5,mm"]
    header = "Flow (L/min),T in (°C),T out (°C),T wall 1 (°C),T wall 2 (°C),T wall 3 (°C)"
    write("wall", "water in a tube with a hot wall by Gnielinski's law with noise", constants, header, rows)


def heater(diameter: float = 0.03, length: float = 1.8, t_in: float = 22, ohms: float = 40) -> None:
    rows = []
    for hourly, volts in ((16, 80), (22, 90), (30, 102), (40, 114), (54, 128), (72, 144), (96, 160)):
        flow, heat = hourly / 3600, 0.96 * volts**2 / ohms  # the insulation loses the rest
        rise = heat / (flow * float(at("air", t_in + 12).cp))
        excess = heat / (math.pi * diameter * length * film(at("air", t_in + rise / 2), flow, diameter))
        walls = [t_in + rise * place + excess for place in (0.125, 0.375, 0.625, 0.875)]
        readings = [read(hourly, 0.015 * hourly, 1), read(volts, 0.005 * volts, 1), read(volts / ohms, 0.01, 2)]
        rows.append([*readings, *(read(t, 0.4, 1) for t in (t_in, t_in + rise, *walls))])
    constants = ["Fluid,air", "Diameter,30,mm", "Length,1.8,m", "Temperature uncertainty,0.5,K", "Flow uncertainty,2,%"]
    constants += ["Voltage uncertainty,0.5,%", "Current uncertainty,0.5,%", "Diameter uncertainty,0.1,mm"]
    header = "Flow (kg/h),U (V),I (A),T in (°C),T out (°C),Tw1 (°C),Tw2 (°C),Tw3 (°C),Tw4 (°C)"
    write("heater", "air in an electrically heated tube by Gnielinski's law with noise", constants, header, rows)


def double_pipe(diameter: float = 0.01, length: float = 1, hot: float = 50, cold: float = 15) -> None:
    rows, others, outer_litres = [], 1.5e-4, 12  # m²·K/W: the wall and the annulus's film
    for litres in (4, 4.8, 5.8, 7, 8.5, 10.5, 13, 16):
        flow, outer = litres / 6e4 * float(at("water", hot).rho), outer_litres / 6e4 * float(at("water", cold).rho)
        hot_out, cold_out = hot, cold
        for _ in range(20):
            water = at("water", (hot + hot_out) / 2)
            inner_rate, outer_rate = flow * float(water.cp), outer * float(at("water", (cold + cold_out) / 2).cp)
            conductance = math.pi * diameter * length / (others + 1 / film(water, flow, diameter))
            decay = math.exp(-conductance * (1 / inner_rate - 1 / outer_rate))
            heat = (hot - cold) * (1 - decay) / (1 / inner_rate - decay / outer_rate)
            hot_out, cold_out = hot - heat / inner_rate, cold + heat / outer_rate
        inside = [read(litres, 0.008 * litres, 2), read(hot, 0.04, 2), read(hot_out, 0.04, 2)]
        rows.append([*inside, read(outer_litres, 0.1, 2), read(cold, 0.04, 2), read(cold_out, 0.04, 2)])
    constants = ["Fluid,water", "Annulus fluid,water", "Arrangement,counter", "Diameter,10,mm", "Length,1,m"]
    constants += ["Temperature uncertainty,0.05,K", "Flow uncertainty,1,%", "Diameter uncertainty,0.05,mm"]
    header = "Tube flow (L/min),Tube in (°C),Tube out (°C),Annulus flow (L/min),Annulus in (°C),Annulus out (°C)"
    write(
        "double_pipe",
        "a double pipe by Gnielinski's law and a fixed outer resistance with noise",
        constants,
        header,
        rows,
    )


def metal() -> None:
    points = [
        (pe, float(pipe.skupinski(pe / 0.02, 0.02))) for pe in (120, 200, 320, 500, 800, 1300, 2000, 3200, 5000, 8000)
    ]
    rows = [[str(pe), read(nu, 0.03 * nu, 2), f"{0.04 * nu:.2f}"] for pe, nu in points]
    write("metal", "a liquid metal by Skupinski's law with noise", [], "Pe,Nu,Nu uncertainty", rows)


def stations(diameter: float = 0.03, length: float = 1.8, t_in: float = 22) -> None:
    rows, places = [], (30, 75, 150, 300, 500, 800, 1200, 1700)  # mm
    for hourly, watts in ((20, 180), (70, 500)):
        flow, flux, walls = hourly / 3600, watts / (math.pi * diameter * length), []
        for x in np.array(places) / 1000:
            t_bulk = t_in + watts * x / length / (flow * float(at("air", t_in + 10).cp))
            air = at("air", t_bulk)
            re = 4 * flow / (math.pi * diameter * air.mu)
            nu = developed(re, air.pr, "flux") * entrance_factors(re, air.pr, x / diameter, "flux", "developed").local
            walls.append(t_bulk + flux * diameter / float(nu * air.k))
        readings = [read(hourly, 0.01 * hourly, 1), read(watts, 0.005 * watts, 0)]
        rows.append([*readings, *(read(t, 0.3, 1) for t in (t_in, *walls))])
    constants = ["Fluid,air", "Diameter,30,mm", "Length,1.8,m", "Temperature uncertainty,0.5,K", "Flow uncertainty,2,%"]
    header = ",".join(["Flow (kg/h),Power (W),T in (°C)", *(f"Tw at {x} mm (°C)" for x in places)])
    about = "air in a uniformly heated tube by the solver's entrance with noise"
    write("stations", about, [*constants, "Power uncertainty,1,%"], header, rows)


def cylinder(diameter: float = 0.016, length: float = 0.05, t_air: float = 22, emissivity: float = 0.2) -> None:
    rows = []
    for speed, t_wall in ((3, 95), (4.5, 90), (7, 92), (10, 88), (15, 91), (22, 89), (30, 90)):
        air = at("air", (t_wall + t_air) / 2)
        alpha = outside.churchill_bernstein(air.rho * speed * diameter / air.mu, air.pr) * air.k / diameter
        alpha += outside.radiation(emissivity, t_wall + 273.15, t_air + 273.15)
        watts = float(alpha) * math.pi * diameter * length * (t_wall - t_air)
        rows.append(
            [read(speed, 0.02 * speed, 2), read(watts, 0.01 * watts, 2), read(t_wall, 0.4, 1), read(t_air, 0.4, 1)]
        )
    constants = ["Rig,crossflow", "Fluid,air", "Diameter,16,mm", "Length,50,mm", "Emissivity,0.2"]
    constants += ["Temperature uncertainty,0.5,K", "Flow uncertainty,3,%", "Power uncertainty,2,%"]
    header = "Velocity (m/s),Power (W),Surface temperature (°C),Air temperature (°C)"
    write("cylinder", "a heated cylinder in air by Churchill and Bernstein's law with noise", constants, header, rows)


if __name__ == "__main__":
    for make in (hot_wall, heater, double_pipe, metal, stations, cylinder):
        make()
