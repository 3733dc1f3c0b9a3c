"""The publications that the methods come from."""

from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Source:
    """A publication. `via` names the secondary source through which it is known, if it was not read itself."""

    authors: str  # as BibTeX has them: "Family, G. and Family, G."
    year: int | None
    title: str
    venue: str
    doi: str = ""
    via: str = ""

    @property
    def families(self) -> list[str]:
        return [author.split(",")[0].strip("{}") for author in self.authors.split(" and ")]

    @property
    def short(self) -> str:
        names = " and ".join(self.families) if len(self.families) < 3 else f"{self.families[0]} et al."
        return f"{names} ({self.year})" if self.year else names

    @property
    def citation(self) -> str:
        """One line, without the DOI."""
        text = ". ".join(part for part in (self.short, self.title, self.venue) if part)
        return f"{text}. Known through {self.via}." if self.via else f"{text}."

    @property
    def bibtex(self) -> str:
        key = "".join(char for char in self.families[0].lower() if char.isascii() and char.isalpha())
        fields = {"author": self.authors, "title": self.title, "year": self.year, "howpublished": self.venue}
        lines = [f"  {name} = {{{value}}}," for name, value in {**fields, "doi": self.doi}.items() if value]
        return "\n".join([f"@misc{{{key}{self.year or ''},", *lines, "}"])


_HT = "the ht package"
_NOTES = "public code and notes"
_BOOK = "Thermal Hydraulics Aspects of Liquid Metal Cooled Nuclear Reactors, pp. 159–160"
_IJHMT = "International Journal of Heat and Mass Transfer"

DAVLETSHIN_2025 = Source(
    "Davletshin, I. A.",
    2025,
    "Lyon's integral: turbulent thermal conductivity and thickness of the thermal sublayer",
    "Technical Physics Letters",
    "10.61011/TPL.2025.01.60146.20010",
)
FEINGOLD_1974 = Source(
    "Feingold, A. and Gupta, A. C. and Gupta, K. G.",
    1974,
    "The ratios of eddy diffusivities of heat and momentum for liquid metals",
    "Fifth Australasian Conference on Hydraulics and Fluid Mechanics, Christchurch",
)
FARAKHOV_LAPTEV_2019 = Source(
    "Farakhov, T. M. and Laptev, A. G.",
    2019,
    "Determination of local heat transfer coefficients at the entrance region of streamlined bodies",
    "Proceedings of the higher educational institutions. Energy Sector Problems 21(3-4), 22–26",
    "10.30724/1998-9903-2019-21-3-4-22-26",
)
LIENHARD = Source(
    "Lienhard, J. H. and Lienhard, J. H.",
    None,
    "A Heat Transfer Textbook",
    "Chapter 6",
    via="lecture notes that follow its sections 6.6 to 6.8",
)
LIENHARD_2020 = Source(
    "Lienhard, J. H.",
    2020,
    "Heat transfer in flat-plate boundary layers: a correlation for laminar, transitional, and turbulent flow",
    "Journal of Heat Transfer 142, 061805",
    "10.1115/1.4046795",
    f"its abstract, and {_NOTES}",
)
INCROPERA = Source(
    "Incropera, F. P. and DeWitt, D. P. and Bergman, T. L. and Lavine, A. S.",
    None,
    "Fundamentals of Heat and Mass Transfer",
    "Wiley",
    via="FOSSEE's textbook companion",
)
NELLIS_KLEIN_2021 = Source(
    "Nellis, G. F. and Klein, S. A.",
    2021,
    "Introduction to Engineering Heat Transfer",
    "Cambridge University Press",
    via="the python-hvac package",
)
DITTUS_BOELTER_1930 = Source(
    "Dittus, F. W. and Boelter, L. M. K.",
    1930,
    "Heat transfer in automobile radiators of the tubular type",
    "University of California Publications in Engineering 2, 443–461; reprinted 1985",
    "10.1016/0735-1933(85)90003-X",
    _HT,
)
COLBURN_1933 = Source(
    "Colburn, A. P.",
    1933,
    "A method of correlating forced convection heat-transfer data and a comparison with fluid friction",
    "reprinted in Int. J. Heat Mass Transfer 7 (1964), 1359–1384",
    "10.1016/0017-9310(64)90125-5",
    _HT,
)
SIEDER_TATE_1936 = Source(
    "Sieder, E. N. and Tate, G. E.",
    1936,
    "Heat transfer and pressure drop of liquids in tubes",
    "Industrial and Engineering Chemistry 28, 1429–1435",
    "10.1021/ie50324a027",
    _HT,
)
MIKHEEV_1977 = Source(
    "Mikheev, M. A. and Mikheeva, I. M.", 1977, "Osnovy teploperedachi", "Energiya, Moscow", via=_NOTES
)
PETUKHOV_1963 = Source(
    "Petukhov, B. S. and Popov, V. N.",
    1963,
    "Theoretical calculation of heat exchange in turbulent flow in tubes of an incompressible fluid with variable "
    "physical properties",
    "High Temperature, 69–83",
    via=_HT,
)
GNIELINSKI_1976 = Source(
    "Gnielinski, V.",
    1976,
    "New equation for heat and mass transfer in turbulent pipe and channel flow",
    "International Chemical Engineering 16, 359–368",
    via=_HT,
)
GNIELINSKI_2013 = Source(
    "Gnielinski, V.", 2013, "", f"{_IJHMT} 63, 134", "10.1016/j.ijheatmasstransfer.2013.04.015", "pygfunction"
)
VDI_2010 = Source("{VDI}", 2010, "VDI Heat Atlas", "Springer, 2nd edition", "10.1007/978-3-540-77877-6_34", _NOTES)
HAUSEN_1943 = Source(
    "Hausen, H.",
    1943,
    "Darstellung des Wärmeüberganges in Rohren durch verallgemeinerte Potenzbeziehungen",
    "Zeitschrift des VDI, Beiheft Verfahrenstechnik 4, 91–98",
    via=_HT,
)
BERGMAN_2011 = Source(
    "Bergman, T. L. and Lavine, A. S. and Incropera, F. P. and DeWitt, D. P.",
    2011,
    "Introduction to Heat Transfer",
    "Wiley, 6th edition",
    via=_HT,
)
BLASIUS_1913 = Source(
    "Blasius, H.",
    1913,
    "Das Aehnlichkeitsgesetz bei Reibungsvorgängen in Flüssigkeiten",
    "Mitteilungen über Forschungsarbeiten auf dem Gebiete des Ingenieurwesens, 1–41",
    via="the fluids package",
)
FILONENKO_1954 = Source("Filonenko", 1954, "", "Teploenergetika 1(4), 40", via=_NOTES)
COLEBROOK_1939 = Source(
    "Colebrook, C. F.",
    1939,
    "Turbulent flow in pipes, with particular reference to the transition region between the smooth and rough pipe "
    "laws",
    "Journal of the ICE 11, 133–156",
    "10.1680/ijoti.1939.13150",
    "the fluids package",
)
LYON_1951 = Source(
    "Lyon, R. N.",
    1951,
    "Liquid metal heat transfer coefficient",
    "Chemical Engineering Progress 47, 75",
    via="Feingold et al. (1974)",
)
SEBAN_SHIMAZAKI_1951 = Source("Seban and Shimazaki", 1951, "", "Transactions of the ASME 73, 803", via=_BOOK)
SKUPINSKI_1965 = Source("Skupinski and Tortel and Vautrey", 1965, "", f"{_IJHMT} 8, 937", via=_NOTES)
NOTTER_SLEICHER_1972 = Source("Notter and Sleicher", 1972, "", "Chemical Engineering Science 27", via=_NOTES)
LUBARSKY_KAUFMAN_1955 = Source(
    "Lubarsky, B. and Kaufman, S. J.",
    1955,
    "Review of experimental investigations of liquid metal heat transfer",
    "NACA Technical Note 3336",
    via="its abstract",
)
CHENG_TAK_2005 = Source("Cheng and Tak", 2005, "", "", via=f"{_NOTES}, and {_BOOK}")
SPALDING_1961 = Source(
    "Spalding, D. B.",
    1961,
    "A single formula for the law of the wall",
    "Journal of Applied Mechanics 28, 455–458",
    "10.1115/1.3641728",
    _NOTES,
)
KADER_1981 = Source(
    "Kader, B. A.",
    1981,
    "Temperature and concentration profiles in fully turbulent boundary layers",
    f"{_IJHMT} 24, 1541–1544",
    "10.1016/0017-9310(81)90220-9",
    _NOTES,
)
SHAH_LONDON_1978 = Source(
    "Shah and London", 1978, "Laminar Flow Forced Convection in Ducts", "", via="the ht and python-hvac packages"
)
GNIELINSKI_2009 = Source(
    "Gnielinski, V.",
    2009,
    "",
    "Heat Transfer Engineering 30, 431",
    "10.1080/01457630802528661",
    "the MOOSE and pychemqt programs",
)
BHATTI_SHAH_1987 = Source(
    "Bhatti and Shah", 1987, "Handbook of Single-Phase Convective Heat Transfer", "Chapter 4", via=_HT
)
CHURCHILL_BERNSTEIN_1977 = Source(
    "Churchill and Bernstein", 1977, "", "Journal of Heat Transfer 99, 300", "10.1115/1.3450685", _HT
)
CHURCHILL_CHU_1975 = Source("Churchill and Chu", 1975, "", f"{_IJHMT} 18, 1049", "10.1016/0017-9310(75)90222-7", _HT)
TURBHEAT = Source("{turbheat}", None, "A fit to its own solver", "")
HILPERT_1933 = Source("Hilpert", 1933, "", "Forschung auf dem Gebiete des Ingenieurwesens 4, 215", via="NASA's TSAT")
ZUKAUSKAS_1972 = Source("Žukauskas", 1972, "", "Advances in Heat Transfer 8, 93", via=f"{_HT} and NASA's TSAT")
WHITAKER_1972 = Source(
    "Whitaker, S.", 1972, "", "AIChE Journal 18, 361", "10.1002/aic.690180219", f"{_HT} and NASA's TSAT"
)
RANZ_MARSHALL_1952 = Source("Ranz and Marshall", 1952, "", "Chemical Engineering Progress 48, 141", via="polykin")
MCADAMS_1954 = Source("McAdams", 1954, "", "", via="worked examples in public code")
MORRISON_2013 = Source("Morrison", 2013, "", "", via="the fluids package")
SHARPE = Source("Sharpe, P.", None, "AeroSandbox", "studies/CylinderDragFits, on GitHub")
NPTEL_SQUARE = Source("{NPTEL}", None, "Flow past a square cylinder", "Course 112104039, lecture 16")
KREITH = Source("Kreith", None, "Principles of Heat Transfer", "7th edition, eq. 7.2", via=INCROPERA.via)
INCROPERA_TABLES = replace(INCROPERA, via="NASA's TSAT and the python-hvac package")
CENGEL_GHAJAR = Source("Çengel and Ghajar", None, "Heat and Mass Transfer", "Chapter 7", via="a public transcription")
GRIMISON_1937 = Source("Grimison", 1937, "", "Transactions of the ASME 59, 583", via=f"{_HT} and the TRANSFORM library")
GNIELINSKI_BANKS = Source("Gnielinski, V.", 2002, "", "VDI-Wärmeatlas, Gg 1", via=f"{_HT} and FluidDissipation")
GADDIS_GNIELINSKI_1985 = Source(
    "Gaddis and Gnielinski", 1985, "", "International Chemical Engineering 25, 1", via="the TORCHE program"
)
ASHRAE = Source("{ASHRAE}", None, "ASHRAE Handbook: Fundamentals", "Chapter 4", via="a public transcription")
GRAETZ_1885 = Source(
    "Graetz, L.",
    1885,
    "Über die Wärmeleitungsfähigkeit von Flüssigkeiten",
    "Ann. Phys. Chem. 25, 337",
    via="the reference lists of later papers",
)
KAYS_CRAWFORD_1993 = Source(
    "Kays and Crawford",
    1993,
    "Convective Heat and Mass Transfer",
    "3rd edition",
    via="DelNov/T-Flows on GitHub, and the ht package",
)
