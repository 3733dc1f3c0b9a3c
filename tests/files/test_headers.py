"""What a header is taken for, and what it must never be taken for."""

import pytest

from turbheat.files.match.overrides import Overrides
from turbheat.files.read.sheets import Upload
from turbheat.files.rig.measurements import read_columns

VOCABULARY = read_columns(Upload("Re,Nu\n1,2"), Overrides()).vocabulary
READ = {
    ("re", ""): "Re|Re_D|Re_i|Reynolds No.|Reynolds number (Re)|Reynolds number, Re|Re [-]",
    ("nu", ""): "Nu (experimental)|Nu (rig 2)|Nu_avg|Nuᵢ|$Nu_D$|Nu_{exp}",
    ("t_in", "K"): "T_in_K|Inlet (K)|Tin [K]|T_i / K|Water inlet temperature in K",
    ("t_out", "°F"): "Outlet temp. (deg F)|T_out_F|Exit temperature, °F",
    ("t_wall", "°C"): "Tw1 (°C)|Wall 3 (°C)|T_s [ºC]|Twall_avg_degC|T wall in (°С)",
    ("diameter", "mm"): "D_mm|d_i (mm)|ID (mm)|Dh (mm)|Inner diameter, мм|Tube bore [mm]",
    ("flow", "kg/s"): "mdot_kgs|flow_kg_per_s|m_dot [kg s^-1]|ṁ (kg·s⁻¹)|m (kg/s)|Mass flow rate (kg/s)",
    ("volume_flow", "L/min"): "Flow rate (L/min)|Flow (LPM)|flow_lpm|Q (l/min)|V (л/мин)",
    ("heat_rate", "W"): "Q (W)|Q_W|q [W]",
    ("heat_flux", "W/m²"): "q'' (W/m²)|q_w (W/m2)|Heat flux (W m-2)",
    ("alpha", "W/(m²·K)"): "h (W/m²K)|h_exp (W m-2 K-1)|α, Вт/(м²·К)",
    ("k", "W/(m·K)"): "k_W_mK|Thermal Conductivity (W/mK)",
    ("kinematic_viscosity", "m²/s"): "nu (m2/s)|ν (m²/s)|Viscosity (m^2/s)",
    ("pressure", "psig"): "Pressure (psig)",
    ("voltage", "V"): "U (V)|V (volts)|Heater voltage [V]",
    ("outer_t_in", "°C"): "Shell inlet (°C)|Annulus T in (°C)|outer_t_in_C",
}
NOT_READ = (
    "Re_tau|Re (x10^4)|Re x 10^-3|Re/1000|log Re|ln(Re)|1/Re|√Re|Re^0.8|Nu/Pr^0.4|Nu/Nu0|Nu_DB|Nu (Gnielinski)|"
    "Nu theory|Nu [%]|Nu error|Pr_t|Pr (wall)|t (s)|T1 (°C)|T_c|Tw_in|T_amb|ΔT (K)|Outer wall temperature|T_in_std|"
    "Tube temperature|D_in|D_o (mm)|L/D|ID|m (kg)|V|V (L)|U (W/m2K)|Pressure drop (Pa)|h (mm)|"
    "Pump power (W)|Heat loss (W)|Flow %|Flow (furlongs)|Velocity (max)"
)


@pytest.mark.parametrize(("meaning", "title"), [(key, each) for key, text in READ.items() for each in text.split("|")])
def test_is_read(meaning, title):
    guess = VOCABULARY.guess(title)
    assert (guess.name, guess.unit, guess.doubt) == (*meaning, "")


@pytest.mark.parametrize("title", NOT_READ.split("|"))
def test_is_another_quantity_or_in_doubt(title):
    guess = VOCABULARY.guess(title)
    assert guess is None or guess.doubt
