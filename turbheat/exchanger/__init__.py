"""A double-pipe heat exchanger in counter or parallel flow: rate it, or size it. In SI and kelvin."""

from turbheat.exchanger.solution import Along, ExchangerSolution
from turbheat.exchanger.solving import solve

__all__ = ["Along", "ExchangerSolution", "solve"]
