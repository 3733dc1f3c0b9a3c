"""Solve a heated tube, and plot its bulk and wall temperatures. It writes tube_profile.html."""

from bokeh.plotting import figure, save

from turbheat import tube

# Water at 20 °C, in SI and kelvin.
result = tube.solve(fluid="water", flow=0.2, diameter=0.02, length=5, t_in=293.15, heat_flux=80e3)
print(f"The water leaves at {result.t_out - 273.15:.1f} °C, and loses {result.pressure_drop:.0f} Pa.")

plot = figure(x_axis_label="Distance from the inlet, m", y_axis_label="Temperature, °C", height=360)
plot.line(result.along.x, result.along.t_wall - 273.15, legend_label="Wall", color="orangered", line_width=2)
plot.line(result.along.x, result.along.t_bulk - 273.15, legend_label="Bulk", line_width=2)
plot.legend.location = "top_left"
save(plot, "tube_profile.html", resources="inline", title="A heated tube")
