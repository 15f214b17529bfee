"""Time and error of Hertzsite, tribology and slippy on the same ellipses. `make bench` installs the peers.

The error is against 30-digit arithmetic that shares no code with any of the three.
"""

import runpy
import sys
import warnings
from functools import partial
from importlib import metadata
from unittest import mock

import mpmath
import numpy as np

from calculators.hertz import solve
from tests.support.usage import median_seconds

RADIUS, FORCE, MODULUS, POISSON = 0.005, 100.0, 210e9, 0.3
# A curved body on a plane, with its second radius from just over the first to a thousand times it.
SECOND_RADII = RADIUS * np.geomspace(1.01, 1000, 200)


def exact(second):
    """Semi-axes, peak pressure and approach (Johnson, Contact Mechanics, section 4.2)."""

    def integrals(log_k):
        m = 1 - mpmath.exp(2 * log_k)
        return mpmath.ellipk(m), mpmath.ellipe(m), mpmath.exp(log_k)

    def misfit(log_k):
        first_kind, second_kind, k = integrals(log_k)
        return mpmath.log((second_kind / k**2 - first_kind) / (first_kind - second_kind) / ratio)

    with mpmath.workdps(30):
        ratio = mpmath.mpf(second) / RADIUS
        bracket = (-0.7 * mpmath.log(ratio), -0.5 * mpmath.log(ratio))
        first_kind, second_kind, k = integrals(mpmath.findroot(misfit, bracket, solver="anderson"))
        e_star, total = MODULUS / (2 - 2 * mpmath.mpf(POISSON) ** 2), (1 + 1 / ratio) / RADIUS
        a = mpmath.cbrt(3 * FORCE * second_kind / (mpmath.pi * k**2 * e_star * total))
        p_max = 1.5 * FORCE / (mpmath.pi * k * a**2)
        return [float(value) for value in (a, k * a, p_max, p_max * k * a * first_kind / e_star)]


def ours(second):
    steel = {"e1": MODULUS, "nu1": POISSON, "e2": MODULUS, "nu2": POISSON}
    result = solve("curved-plane", r1=RADIUS, r1p=second, force=FORCE, **steel)
    return result.a, result.b, result.p_max, result.approach


def hertz_module(package, path):
    """The module alone: neither package as a whole imports beside today's NumPy and SciPy."""
    return runpy.run_path(str(metadata.distribution(package).locate_file(path)))


def tribology():
    # The module imports two of its siblings, for functions that are not timed here.
    siblings = ("tribology", "tribology.boundary_element", "tribology.tribology")
    with mock.patch.dict(sys.modules, dict.fromkeys(siblings, mock.Mock())):
        hertz = hertz_module("tribology", "tribology/hertz.py")

    def one(second):
        modulus = hertz["eeff"](MODULUS, POISSON, MODULUS, POISSON)
        b, a, area = hertz["ahertz"](*hertz["reff"](RADIUS, second, np.inf, np.inf), modulus, FORCE)
        # This function alone takes E*, which is half of what `eeff` gives.
        return a, b, 1.5 * FORCE / area, hertz["dhertz"](modulus / 2, RADIUS, second, np.inf, np.inf, FORCE)

    return one


def slippy():
    hertz_full = hertz_module("slippy", "slippy/contact/hertz.py")["hertz_full"]
    vars(np)["float"] = float  # slippy still uses this alias, which NumPy has removed

    def one(second):
        result = hertz_full([RADIUS, second], np.inf, MODULUS, POISSON, FORCE)
        return *sorted(result["contact_radii"])[::-1], result["max_pressure"], result["total_deflection"]

    return one


def one_by_one(solver):
    return [solver(second) for second in SECOND_RADII.tolist()]


def report(name, seconds, values, reference):
    errors = np.abs(np.asarray(values) / reference - 1)
    print(
        f"{name}: {seconds * 1e6:,.2f} µs an ellipse; largest relative error {errors[:, :3].max():.1e} "
        f"in size and pressure, {errors[:, 3].max():.1e} in approach"
    )


def main():
    reference, count = np.array(one_by_one(exact)), len(SECOND_RADII)
    many = np.tile(SECOND_RADII, 1_000_000 // count)
    seconds, _ = median_seconds(partial(ours, many))
    report(
        "Hertzsite, a million in one call", seconds / len(many), np.transpose(ours(many))[:count], reference
    )
    seconds, _ = median_seconds(partial(one_by_one, ours))
    report("Hertzsite, one a call", seconds / count, one_by_one(ours), reference)

    warnings.simplefilter("ignore")
    for load in (tribology, slippy):
        try:
            solver, name = load(), f"{load.__name__} {metadata.version(load.__name__)}, one a call"
        except ImportError as error:
            print(f"{load.__name__}: not measured ({error}). `make bench` installs it.")
            continue
        seconds, _ = median_seconds(partial(one_by_one, solver), repeat=3)
        report(name, seconds / count, one_by_one(solver), reference)


if __name__ == "__main__":
    main()
