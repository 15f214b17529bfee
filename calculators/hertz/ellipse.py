"""The shape of the contact ellipse, from complete elliptic integrals."""

from dataclasses import dataclass

import numpy as np
from scipy.special import ellipe, ellipkm1

from calculators.hertz.arrays import Floats

# Below this ln(B/A) the series is exact to rounding, and K − E would cancel.
_NEAR_CIRCLE = 5e-3
# Newton's error after a step of this size is below rounding.
_LAST_STEP = 1e-7
_MAX_STEPS = 12
# Arrays of this many numbers stay in the processor's cache.
_CHUNK = 16_384


@dataclass(frozen=True)
class Ellipse:
    log_k: Floats  # ln(b/a), which keeps its digits near the circle
    k: Floats
    first_kind: Floats  # K(m), m = 1 − k²
    second_kind: Floats  # E(m)

    @property
    def eccentricity(self) -> Floats:
        return np.sqrt(np.abs(np.expm1(2 * self.log_k)))


def ellipse_for(log_ratio: Floats) -> Ellipse:
    """Solve B/A = (E/k² − K)/(K − E) for k = b/a, given ln(B/A) (Johnson, Contact Mechanics, section 4.2).

    >>> print(f"{ellipse_for(np.log(np.asarray(3.0))).k:.4f}")
    0.4826
    """
    flat = np.ravel(log_ratio)
    solved = np.empty((3, flat.size))
    for start in range(0, flat.size, _CHUNK):
        part = slice(start, start + _CHUNK)
        solved[0, part], solved[1, part], solved[2, part] = _solve(flat[part])
    log_k, first_kind, second_kind = solved.reshape(3, *np.shape(log_ratio))
    return Ellipse(log_k, np.exp(log_k), first_kind, second_kind)


def _solve(log_ratio: Floats) -> tuple[Floats, Floats, Floats]:
    near = log_ratio < _NEAR_CIRCLE
    if near.all():
        return _series(log_ratio)
    solved = _newton(np.maximum(log_ratio, _NEAR_CIRCLE))
    if near.any():
        for whole, part in zip(solved, _series(log_ratio[near]), strict=True):
            whole[near] = part
    return solved


def _series(log_ratio: Floats) -> tuple[Floats, Floats, Floats]:
    """The inverse of the Taylor series ln(B/A) = −(3/2) ln k − (ln k)³/64 − …"""
    log_k = log_ratio * (log_ratio * log_ratio / 324 - 2 / 3)
    k2 = np.exp(2 * log_k)
    return log_k, ellipkm1(k2), ellipe(1 - k2)


def _newton(log_ratio: Floats) -> tuple[Floats, Floats, Floats]:
    log_k = -2 / np.pi * log_ratio
    for _ in range(_MAX_STEPS):
        k2 = np.exp(2 * log_k)
        first, second = ellipkm1(k2), ellipe(1 - k2)
        above, below = second - k2 * first, first - second
        slope = second / below - k2 * first / above - 2
        step = (log_ratio - np.log(above / (below * k2))) / slope
        log_k = log_k + step
        if np.abs(step).max() < _LAST_STEP:
            # K and E follow the last step by their derivatives, which saves evaluating them again.
            share = step / (1 - k2)
            return log_k, first - above * share, second + k2 * below * share
    raise ArithmeticError("The shape of the contact ellipse did not converge.")
