"""Identities that every solution obeys."""

import math
import subprocess
import sys

import mpmath
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad

from calculators.hertz import solve, solve_each
from calculators.hertz.ellipse import ellipse_for
from tests.support.contacts import DIMENSIONS, STEEL, close

geometries = st.sampled_from(sorted(DIMENSIONS))
radii = st.floats(0.004, 0.5)
materials = st.fixed_dictionaries(
    {
        "e1": st.floats(5e10, 6e11),
        "nu1": st.floats(0, 0.5),
        "e2": st.floats(5e10, 6e11),
        "nu2": st.floats(0, 0.5),
    }
)
forces = st.floats(0.1, 200)


@given(radii, radii, radii, radii, st.floats(-400, 400), materials)
def test_swapping_the_bodies_changes_nothing(r1, r1p, r2, r2p, angle, m):
    one = solve("general", r1=r1, r1p=r1p, r2=r2, r2p=r2p, angle=angle, force=50, **m)
    swapped = {"e1": m["e2"], "nu1": m["nu2"], "e2": m["e1"], "nu2": m["nu1"]}
    other = solve("general", r1=r2, r1p=r2p, r2=r1, r2p=r1p, angle=-angle, force=50, **swapped)
    for name in ("a", "b", "p_max", "approach", "size_ratio"):
        assert getattr(one, name) == close(getattr(other, name))
    assert one.bodies[0].von_mises_max == close(other.bodies[1].von_mises_max)
    assert one.bodies[0].approach == close(other.bodies[1].approach)


@given(geometries, materials, forces, st.floats(0.01, 5))
def test_pressure_scales_with_load(geometry, m, force, times):
    one, other = (solve(geometry, force=f, **DIMENSIONS[geometry], **m) for f in (force, force * times))
    growth = times ** (1 / 2 if one.contact == "line" else 1 / 3)
    assert other.p_max == close(one.p_max * growth)
    assert other.b == close(one.b * growth)


@given(geometries, materials, forces, st.floats(1e-4, 1e3))
def test_a_scale_model_has_the_same_stresses(geometry, m, force, scale):
    model = {name: value * (1 if "angle" in name else scale) for name, value in DIMENSIONS[geometry].items()}
    one = solve(geometry, force=force, **DIMENSIONS[geometry], **m)
    other = solve(geometry, force=force * scale**2, **model, **m)
    assert other.bodies[1].shear_max == close(one.bodies[1].shear_max)
    assert other.approach == close(one.approach * scale)


@given(geometries, materials, forces)
def test_pressure_integrates_to_the_force(geometry, m, force):
    result = solve(geometry, force=force, **DIMENSIONS[geometry], **m)
    if result.contact == "line":
        volume = quad(lambda x: math.sqrt(1 - x * x), -1, 1)[0] * result.b * DIMENSIONS[geometry]["length"]
    else:
        volume = quad(lambda r: 2 * math.pi * r * math.sqrt(1 - r * r), 0, 1)[0] * result.a * result.b
    assert result.p_max * volume == close(force, 1e-8)


@given(geometries, materials, forces)
def test_stiffness_is_the_slope_of_force_over_approach(geometry, m, force):
    result = solve(geometry, force=force * np.array([1 - 1e-5, 1, 1 + 1e-5]), **DIMENSIONS[geometry], **m)
    assert result.stiffness[1] == close(2e-5 * force / (result.approach[2] - result.approach[0]), 1e-7)
    assert result.bodies[0].approach + result.bodies[1].approach == close(result.approach)


@pytest.mark.parametrize("excess", [1e-13, 1e-11, 1e-8, 1e-5])
def test_an_ellipse_becomes_the_circle(excess):
    circle = solve("sphere-plane", r1=0.01, force=50, **STEEL)
    ellipse = solve("curved-plane", r1=0.01, r1p=0.01 * (1 + excess), force=50, **STEEL)
    for name in ("a", "b", "p_max", "approach", "orthogonal_shear"):
        assert getattr(ellipse, name) == close(getattr(circle, name), excess + 1e-14)
    assert ellipse.bodies[0].tensile_major == close(0.4 / 3 * circle.p_max, excess + 1e-14)


def test_a_long_ellipse_becomes_the_strip():
    ellipse = solve("curved-plane", r1=0.01, r1p=1e8, force=1e5, **STEEL)
    load_per_length = 0.75 * ellipse.force / ellipse.a  # at the middle of a parabolic distribution
    strip = solve("cylinder-plane", r1=0.01, length=1, force=load_per_length, **STEEL)
    for name in ("b", "p_max", "orthogonal_shear", "orthogonal_depth"):
        assert getattr(ellipse, name) == close(getattr(strip, name), 1e-8)
    assert ellipse.bodies[0].von_mises_max == close(strip.bodies[0].von_mises_max, 1e-5)


@pytest.mark.parametrize(
    "k", ["0.99999999", "0.9999", "0.9967", "0.9966", "0.99", "0.5", "0.01", "1e-4", "2e-7"]
)
def test_the_ellipse_against_forty_digits(k):
    with mpmath.workdps(40):
        k = mpmath.mpf(k)
        first, second = mpmath.ellipk(1 - k * k), mpmath.ellipe(1 - k * k)
        log_ratio = mpmath.log((second / k**2 - first) / (first - second))
        eccentricity = mpmath.sqrt(1 - k * k)
    ellipse = ellipse_for(np.asarray(float(log_ratio)))
    assert ellipse.k == close(float(k), 1e-12)
    assert ellipse.first_kind == close(float(first), 1e-12)
    assert ellipse.second_kind == close(float(second), 1e-12)
    assert ellipse.eccentricity == close(float(eccentricity), 1e-10)


def test_nearly_parallel_cylinders_keep_their_digits():
    angle = 0.01
    crossed = solve("crossed-cylinders", r1=0.01, r2=0.01, angle=angle, force=100, **STEEL)
    half = math.radians(angle / 2)
    radii = {"r1": 0.005 / math.cos(half) ** 2, "r1p": 0.005 / math.sin(half) ** 2}
    assert crossed.a == close(solve("curved-plane", force=100, **radii, **STEEL).a, 1e-12)


@given(radii, radii, radii, radii, st.floats(0, 180))
def test_the_axes_are_the_eigenvectors_of_the_gap(r1, r1p, r2, r2p, angle):
    result = solve("general", r1=r1, r1p=r1p, r2=r2, r2p=r2p, angle=angle, force=50, **STEEL)
    c, s = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    turn = np.array([[c, -s], [s, c]])
    bodies = np.diag([1 / r1, 1 / r1p]), turn @ np.diag([1 / r2, 1 / r2p]) @ turn.T
    if result.eccentricity < 1e-2:
        return
    major, minor = np.linalg.eigh(sum(bodies))[1].T
    expected = max(
        size * v @ body @ v for body in bodies for size, v in ((result.a, major), (result.b, minor))
    )
    assert result.size_ratio == close(expected, 1e-8)
    direction = math.radians(result.solution.case.curvatures.major_angle)
    assert abs(major @ [math.cos(direction), math.sin(direction)]) == close(1)


def test_handbook_coefficients():
    ball = solve("sphere-socket", d1=0.01, d2=0.02, force=10, **STEEL).coefficients
    assert (ball.kd, ball.ce) == close((0.01 * 0.02 / (0.02 - 0.01), 2 * 0.91 / 210e9))
    assert (ball.alpha, getattr(ball, "lambda")) == close((0.721, 1.040), 5e-4)
    assert solve("cylinder-plane", r1=0.01, length=1, force=10, **STEEL).coefficients.beta == close(
        0.798, 5e-4
    )
    # Brändlein's row for cos θ = 0.5, times the coefficients of the circle that has Kd = 2/S.
    crossed = solve("crossed-cylinders", r1=0.03, r2=0.01, force=10, **STEEL).coefficients
    size, squeeze = 0.75 ** (1 / 3), (9 / 16) ** (1 / 3)
    assert (crossed.alpha, crossed.beta, crossed.lambda_) == close(
        (1.48 * size, 0.718 * size, 0.938 * squeeze), 0.006
    )


def test_the_deformed_interface():
    assert solve("cylinder-cylinder", r1=0.01, r2=0.01, length=1, force=10, **STEEL).deformed_radius is None
    rigid = solve("cylinder-cylinder", r1=0.01, r2=0.03, length=1, force=10, **STEEL | {"e2": math.inf})
    assert rigid.deformed_radius == close(0.03)
    w = 70 / 210
    mixed = solve("cylinder-plane", r1=0.01, length=1, force=10, **STEEL | {"e2": 70e9})
    assert mixed.deformed_radius == close((1 + w) / -100)


def test_other_conventions_for_a_strip():
    strip = solve("cylinder-cylinder", r1=0.005, r2=0.005, length=0.03, force=3000, **STEEL)
    others = strip.other_approaches
    assert others.linear == close(1.11e-6, 0.01)  # Brezeanu, table 2
    assert others.palmgren == close(3.84e-5 * 3000**0.9 / 30**0.8 / 1000)
    assert others.lundberg == close(4e5 * 0.91 / (math.pi * 210e9) * (math.log(0.06 / 5.252319183e-5) + 0.5))
    soft = solve("cylinder-plane", r1=0.005, length=0.03, force=3000, **STEEL | {"e2": 70e9})
    assert soft.other_approaches.palmgren is None


def test_arrays_broadcast_and_agree_with_single_cases():
    r1, force = np.array([[0.004], [0.008], [0.02]]), np.array([10.0, 400.0])
    rest = {"r2": 0.008, "yield_strength1": 1.5e9, "yield_strength2": 2e9, **STEEL}
    many = solve("crossed-cylinders", r1=r1, force=force, **rest)
    assert many.p_max.shape == many.e_star.shape == many.bodies[0].shear_depth.shape == (3, 2)
    for i, j in np.ndindex(3, 2):
        one = solve("crossed-cylinders", r1=r1[i, 0], force=force[j], **rest)
        assert (many.contact[i, j], many.verdict[i, j]) == (one.contact, one.verdict)
        assert many.bodies[1].von_mises_max[i, j] == close(one.bodies[1].von_mises_max)
        assert [w.message for w in many[i, j].warnings] == [w.message for w in one.warnings]


def test_a_result_does_not_follow_later_changes_to_the_callers_array():
    nu = np.array([0.3])
    result = solve("sphere-plane", r1=0.005, force=100, **STEEL | {"nu1": nu})
    nu[0] = 0.1
    assert result.bodies[0].shear_max / result.p_max == close(0.3100, 2e-4)


def test_a_bad_case_costs_only_itself():
    cases = solve_each(
        "sphere-socket", 4, r1=0.005, r2=[0.004, 0.008, 0.008, 0.008], force=[1, -1, 100, 1e9], **STEEL
    )
    assert {row: [n.code for n in notices] for row, notices in cases.faults.items()} == {
        0: ["no-clearance"],
        1: ["not-positive"],
        3: ["large-contact"],
    }
    assert cases.solved.tolist() == [2]
    assert cases.result[0].p_max == close(
        solve("sphere-socket", r1=0.005, r2=0.008, force=100, **STEEL).p_max
    )


def test_stresses_wait_until_they_are_asked_for():
    result = solve("sphere-plane", r1=0.005, force=100, yield_strength1=1e9, **STEEL)
    assert result.p_max > 0
    assert "factors" not in vars(result.solution)


def test_the_physics_imports_no_django():
    code = "import sys, calculators.hertz; sys.exit('django' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
