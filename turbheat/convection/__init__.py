"""What tubes, exchangers, plates and bodies share: the fluid, its film, the wall, the choice of a law and its limits.

It is private. Numbers are in SI and kelvin.
"""
