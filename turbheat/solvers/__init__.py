"""Heat transfer in a smooth pipe from an eddy viscosity and a turbulent Prandtl number, without a correlation."""

from turbheat.solvers.developing.pipe import DevelopingResult, developing_flow
from turbheat.solvers.entry import GraetzResult, graetz
from turbheat.solvers.lyon import LyonResult, lyon_integral

__all__ = ["DevelopingResult", "GraetzResult", "LyonResult", "developing_flow", "graetz", "lyon_integral"]
