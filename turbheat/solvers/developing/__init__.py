"""Flow and heat transfer that develop together along a wall, by marching the boundary-layer equations.

    ρ (u ∂u/∂x + v ∂u/∂r) = −dp/dx + (1/r) ∂/∂r [r (μ + μ_t) ∂u/∂r]
    ρ c_p (u ∂T/∂x + v ∂T/∂r) = (1/r) ∂/∂r [r (λ + λ_t) ∂T/∂r]

The section is cut into stream tubes, here called cells, each of which carries a fixed share of the mass flow (von
Mises's transformation). Nothing flows from one to the next, so v drops out, mass and heat are conserved, and each step
along the wall is a tridiagonal system. Cell 0 is at the wall.

    symbol   meaning                        in a pipe       on a plate
    z        distance along the wall        x/(d Re)        Re_x
    y        distance from the wall         in radii        in ν/U
    u        velocity                       over the mean   over the free stream's
    m        a cell's mass flow             they sum to 1   in μ
    A        a cell's area, m/(ρ u)         they sum to 1   in ν/U
    P        pressure drop from the inlet   over ρ ū²       0

    cells.py        the cells and their eddy viscosity    pipe.py      `developing_flow`
    stations.py     the steps along the wall              varying.py   laminar flow with varying properties
    momentum.py     the velocity                          plate.py     a flat plate
    energy.py       the temperature                       factors.py   `developing_flow`, tabulated for inner loops
    heated_pipe.py  Nu, f and the profiles from those     published.py what it is checked against
"""
