"""Inputs that many tests share, in SI."""

import pytest

STEEL = {"e1": 210e9, "nu1": 0.3, "e2": 210e9, "nu2": 0.3}

# An ordinary case of each geometry.
DIMENSIONS = {
    "sphere-sphere": {"r1": 0.005, "r2": 0.012},
    "sphere-plane": {"r1": 0.005},
    "sphere-socket": {"r1": 0.005, "r2": 0.008},
    "sphere-cylinder": {"r1": 0.005, "r2": 0.008},
    "sphere-groove": {"r1": 0.005, "r2": 0.0055},
    "crossed-cylinders": {"r1": 0.005, "r2": 0.008, "angle": 50},
    "curved-plane": {"r1": 0.005, "r1p": 0.08},
    "general": {"r1": 0.005, "r1p": 0.02, "r2": 0.03, "r2p": -0.06, "angle": 25},
    "ball-raceway": {"r1": 0.005, "groove_radius": 0.0052, "pitch_diameter": 0.06, "contact_angle": 15},
    "cylinder-cylinder": {"r1": 0.005, "r2": 0.008, "length": 0.03},
    "cylinder-plane": {"r1": 0.005, "length": 0.03},
    "cylinder-socket": {"r1": 0.005, "r2": 0.008, "length": 0.03, "thickness": 0.01},
}

# Brezeanu's two cylinders as a page's address has them: 1212 MPa, b = 52.52 µm, approach 3.003 µm.
TWO_CYLINDERS = {
    "r1": "5", "r2": "5", "length": "30", "force": "3000", "e1": "210", "nu1": "0.3", "e2": "210", "nu2": "0.3",
}  # fmt: skip


def close(expected, rel=1e-9):
    """pytest.approx without its absolute margin, which would swallow SI lengths and areas."""
    return pytest.approx(expected, rel=rel, abs=0)
