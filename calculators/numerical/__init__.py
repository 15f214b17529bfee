"""Numerical solvers for what Hertz's formulas leave out: `roller.solve_roller` and `fem.solve_fem`."""
