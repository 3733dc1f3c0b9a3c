"""Worked solutions: each step's equation, with the numbers put in."""
