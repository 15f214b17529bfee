"""Brändlein, Eschmann, Hasbargen and Weigand (1998): the table of Hertzian coefficients."""

import pytest

from calculators.hertz import solve
from tests.support.contacts import STEEL

# cos θ, then a, b and δ over those of the circle with the same force, E* and curvature sum.
TABLE = [
    (0, 1.00, 1.000, 1.000), (0.05, 1.03, 0.969, 0.999), (0.1, 1.07, 0.938, 0.997),
    (0.15, 1.11, 0.908, 0.994), (0.2, 1.15, 0.879, 0.991), (0.25, 1.19, 0.850, 0.986),
    (0.3, 1.24, 0.824, 0.979), (0.35, 1.29, 0.796, 0.971), (0.4, 1.35, 0.771, 0.962),
    (0.45, 1.41, 0.745, 0.951), (0.5, 1.48, 0.718, 0.938), (0.55, 1.57, 0.690, 0.922),
    (0.6, 1.66, 0.664, 0.904), (0.65, 1.77, 0.637, 0.884), (0.7, 1.91, 0.607, 0.859),
    (0.75, 2.07, 0.577, 0.829), (0.8, 2.30, 0.544, 0.792), (0.85, 2.60, 0.507, 0.745),
    (0.875, 2.82, 0.485, 0.715), (0.9, 3.09, 0.461, 0.680), (0.91, 3.23, 0.450, 0.664),
    (0.92, 3.40, 0.438, 0.646), (0.93, 3.59, 0.426, 0.626), (0.94, 3.83, 0.412, 0.603),
    (0.95, 4.12, 0.396, 0.577), (0.96, 4.51, 0.378, 0.546), (0.97, 5.05, 0.357, 0.509),
    (0.975, 5.44, 0.343, 0.486), (0.9775, 5.67, 0.336, 0.473), (0.98, 5.94, 0.328, 0.459),
    (0.9825, 6.26, 0.319, 0.444), (0.985, 6.64, 0.310, 0.427), (0.9875, 7.13, 0.299, 0.407),
    (0.99, 7.76, 0.287, 0.384), (0.9925, 8.68, 0.271, 0.356), (0.995, 10.15, 0.251, 0.320),
    (0.9975, 13.15, 0.220, 0.266), (0.999, 18.53, 0.185, 0.207),
]  # fmt: skip


@pytest.mark.parametrize(("cos_theta", "major", "minor", "approach"), TABLE)
def test_row(cos_theta, major, minor, approach):
    circle = solve("sphere-plane", r1=0.01, force=10, **STEEL)
    ellipse = solve("curved-plane", r1=0.01 / (1 + cos_theta), r1p=0.01 / (1 - cos_theta), force=10, **STEEL)
    assert ellipse.coefficients.cos_theta == pytest.approx(cos_theta)
    assert ellipse.a / circle.a == pytest.approx(major, rel=0.006)
    assert ellipse.b / circle.b == pytest.approx(minor, rel=0.006)
    assert ellipse.approach / circle.approach == pytest.approx(approach, rel=0.006)
    assert ellipse.coefficients.gamma == pytest.approx(approach, rel=0.006)
