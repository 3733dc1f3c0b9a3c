"""The names that programs written for an earlier release count on in a batch. Later names give way to these."""

_FLUID = "fluid pressure fraction rho cp k mu wall units"
_PIPE = f"{_FLUID} re pr temperature diameter given velocity flow"
_LAWS = (
    "nu nu_davletshin nu_dittus_boelter nu_gnielinski nu_petukhov nu_sieder_tate nu_mikheev nu_laminar nu_transition "
    "nu_lyon nu_seban_shimazaki nu_skupinski nu_notter_sleicher nu_lubarsky_kaufman nu_cheng_tak nu_lyon_integral"
)
_STREAM = "re pr velocity flow t_props rho cp k mu"

INPUTS = {
    "pipe": f"{_PIPE} direction axis pin_re pin_pr eddy_viscosity pr_t",
    "entrance": f"{_PIPE} x reference graetz",
    "metal": f"{_PIPE} y family",
    "wall": f"{_PIPE} y_plus",
    "plate": f"{_FLUID} re pr temperature t_wall length velocity re_transition law",
    "tube": f"{_FLUID} given flow velocity diameter t_in t_wall heat_flux find length t_out method entrance t_props "
    "roughness",
    "exchanger": "known length t_out outer_t_out arrangement fluid pressure fraction rho cp k viscosity_given mu "
    "kinematic_viscosity given flow volume_flow velocity t_in diameter outer_fluid outer_pressure "
    "outer_fraction outer_rho outer_cp outer_k outer_viscosity_given outer_mu "
    "outer_kinematic_viscosity outer_given outer_flow outer_volume_flow outer_velocity outer_t_in "
    "outer_diameter wall_thickness wall_material wall_k fouling units method entrance wall_correction "
    "sweep",
    "validation": "eddy_viscosity pr_t",
}
RESULTS = {
    "pipe": f"alpha {_LAWS} sublayer_share core_share sublayer_thickness sublayer_depth conductivity_ratio friction "
    f"{_STREAM}",
    "entrance": "alpha ratio entrance_length mean_ratio axis_velocity friction_velocity mean_mikheev "
    f"mean_length_factor ratio_graetz mean_graetz alpha_developed entrance_distance {_STREAM}",
    "metal": f"alpha psi psi_mean {_LAWS} nu_lyon_psi nu_integral_psi nu_integral_unity prandtl_t prandtl_t_mean pe "
    f"wall_distance {_STREAM}",
    "wall": "alpha u_plus t_plus friction_velocity sublayer_thickness conduction_thickness re_tau mixing_length "
    f"eddy_viscosity nu_two_layer shear_velocity sublayer_depth conduction_depth wall_shear {_STREAM}",
    "plate": "alpha alpha_mean nu nu_mean friction thickness stanton transition delta transition_distance nu_power_law "
    "nu_power_law_refined nu_log_law nu_farakhov_laptev nu_handbook nu_zukauskas nu_colburn nu_reynolds nu_laminar "
    "nu_churchill nu_mixed_mean nu_churchill_mean nu_turbulent_mean nu_whitaker re pr t_props rho cp k mu",
    "tube": "t_out length heat_rate alpha pressure_drop re pr nu entrance_factor t_wall_out pumping_power friction "
    "velocity flow t_props rho cp k mu",
    "validation": "error_davletshin error_dittus_boelter error_gnielinski error_petukhov error_sieder_tate "
    "error_mikheev error_lyon_integral",
}
