"""The publications that only the solvers draw on."""

from turbheat.base.sources import Source

_FOEHNCRAFT = "the notes of chiefenne/Foehncraft on GitHub"
_COPY = "a secondary copy"

AOKI_1963 = Source("Aoki", 1963, "", "", via="Thermal Hydraulics Aspects of Liquid Metal Cooled Nuclear Reactors")
CESS_1958 = Source(
    "Cess, R. D.",
    1958,
    "A survey of the literature on heat transfer in turbulent tube flow",
    "Westinghouse report 8-0529-R24",
    via="the RANS_Channel code in burakbayramli/books on GitHub",
)
DIPPREY_SABERSKY_1963 = Source(
    "Dipprey and Sabersky", 1963, "", "Int. J. Heat Mass Transfer 6, 329", "10.1016/0017-9310(63)90097-8", _COPY
)
IRRENFRIED_2020 = Source(
    "Irrenfried",
    2020,
    "Convective turbulent near wall heat transfer at high Prandtl numbers",
    "Thesis, TU Graz, table 6.3, CC BY 4.0",
    doi="10.3217/978-3-85125-724-3",
    via=_COPY,
)
KAYS_1994 = Source("Kays", 1994, "", "J. Heat Transfer 116, 284", via=_FOEHNCRAFT)
MCKEON_2004 = Source(
    "McKeon and Swanson and Zagarola and Donnelly and Smits",
    2004,
    "",
    "J. Fluid Mech. 511",
    "10.1017/S0022112004009796",
    _COPY,
)
MUSKER_1979 = Source(
    "Musker",
    1979,
    "Explicit expression for the smooth wall velocity distribution in a turbulent boundary layer",
    "AIAA J. 17, 655",
    doi="10.2514/3.61193",
    via="its abstract and onera/Fast on GitHub",
)
PIROZZOLI_2022 = Source(
    "Pirozzoli, S. and Romero, J. and Fatica, M. and Verzicco, R. and Orlandi, P.",
    2022,
    "DNS of passive scalars in turbulent pipe flow",
    "J. Fluid Mech. 940, A45, CC BY 4.0",
    doi="10.1017/jfm.2022.265",
)
PIROZZOLI_WEI = Source("Pirozzoli and Wei", None, "", "Tables 3 to 5", via="a researcher's public plotting script")
REICHARDT_1951 = Source(
    "Reichardt", 1951, "", "ZAMM 31, 208", doi="10.1002/zamm.19510310704", via="public code and the CFD Online wiki"
)
STEINER_IRRENFRIED_2019 = Source(
    "Steiner and Irrenfried", 2019, "", "Int. J. Heat Fluid Flow 80, 108495", via=_FOEHNCRAFT
)
YAO = Source("Yao and Rezaeiravesh and Schlatter and Hussain", None, "", "arXiv 2207.06289", via=_COPY)
PIROZZOLI_2021 = Source(
    "Pirozzoli, S. and Romero, J. and Fatica, M. and Verzicco, R. and Orlandi, P.",
    2021,
    "One-point statistics for turbulent pipe flow up to Re_τ = 6000",
    "arXiv 2103.13383",
    via="the authors' files in yuenongling/WM_data_creation on GitHub",
)
_TRIO = "cea-trust-platform/TrioCFD-code on GitHub"
KAWAMURA_1998 = Source(
    "Kawamura and Ohsaka and Abe and Yamamoto", 1998, "", "Int. J. Heat Fluid Flow 19, 482", via=_TRIO
)
KAWAMURA_1999 = Source("Kawamura and Abe and Matsuo", 1999, "", "Int. J. Heat Fluid Flow", via=_TRIO)
