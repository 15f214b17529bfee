"""The peak stresses in the plane of motion, in the frame and units of `field`."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from calculators.hertz.arrays import Floats
from calculators.hertz.field import Stress, plane_stress

# Every peak lies under the contact and within one minor semi-axis of the surface. The search runs over
# that depth and over the angle with x = sin(angle), in which the pressure is smooth up to the edges.
_ANGLES = np.linspace(-np.pi / 2, np.pi / 2, 33)
_DEPTHS = np.linspace(0, 1, 17)
_STENCIL = np.array([0, -1, 1, -2, 2, -3, 3]) / 3  # the middle first, so that a tie stays put
_RIVAL = 0.03  # a crest this far under the best on the grid cannot overtake it between the points
_FINEST = 2e-4  # of the grid's step
_MOST_STEPS = 40
# A strip's surface shear is the same all over the contact. This puts such a peak in the middle.
_TIE_BREAK = 1e-11

# What each of `_measures` is a candidate for: von Mises, shear, shear, tension.
_KIND = np.array([0, 1, 1, 2])


@dataclass(frozen=True)
class Peak:
    value: float
    x: float
    z: float


@dataclass(frozen=True)
class SlidingPeaks:
    """`tension` is the largest principal stress.

    It is the `trailing_tension` at x = −1, except where high friction drags a slender ellipse along its
    length: there the surface is in more tension within the contact.
    """

    von_mises: Peak
    shear: Peak
    tension: Peak
    trailing_tension: float


def _measures(stress: Stress) -> Floats:
    """The largest shear is split into the one in the plane and the one out of it, each with own crests."""
    centre, radius = stress.mohr_circle
    out_of_plane = (radius + np.abs(centre - stress.syy)) / 2
    return np.stack([stress.von_mises, radius, out_of_plane, np.maximum(centre + radius, stress.syy)])


def _crests(on_grid: Floats) -> tuple[Floats, ...]:
    """Measure, row and column of the grid's local maxima that may lead to a global one."""
    walled = np.pad(on_grid, ((0, 0), (1, 1), (1, 1)), constant_values=-np.inf)
    sideways = np.maximum(np.maximum(walled[..., :-2], walled[..., 2:]), walled[..., 1:-1])
    around = np.maximum(np.maximum(sideways[:, :-2], sideways[:, 2:]), sideways[:, 1:-1])
    crest = on_grid >= around
    # A peak at the surface can hide from the grid behind a deeper ridge.
    crest[np.arange(len(_KIND)), 0, on_grid[:, 0].argmax(axis=-1)] = True
    tops = on_grid.max(axis=(1, 2))
    best = np.array([tops[kind == _KIND].max() for kind in _KIND])[:, None, None]
    return np.nonzero(crest & (on_grid >= best - _RIVAL * np.abs(best)))


def _climb(
    measures_at: Callable[[Floats, Floats], Floats], measure: Floats, angle: Floats, depth: Floats
) -> tuple[Floats, Floats, Floats]:
    """Pattern search from all the crests at once: move to the best point around, and close in on it."""
    each, reach = np.arange(len(measure)), np.ones(len(measure))
    for _ in range(_MOST_STEPS):
        offsets = reach[:, None] * _STENCIL
        angles = np.clip(angle[:, None] + offsets * (_ANGLES[1] - _ANGLES[0]), _ANGLES[0], _ANGLES[-1])
        depths = np.maximum(depth[:, None] + offsets * _DEPTHS[1], 0)
        near = measures_at(angles[:, None, :], depths[:, :, None])[measure, each].reshape(len(each), -1)
        value = near.max(axis=1)
        # Rounding alone must not move the search.
        row, column = np.divmod((near >= value[:, None] - 1e-14).argmax(axis=1), len(_STENCIL))
        angle, depth = angles[each, column], depths[each, row]
        on_rim = np.maximum(np.abs(_STENCIL[row]), np.abs(_STENCIL[column])) == 1
        reach = np.where(on_rim, reach, reach / 4)
        if reach.max() < _FINEST:
            break
    return value, angle, depth


@lru_cache(maxsize=4096)
def sliding_peaks(across: float, nu: float, friction: float) -> SlidingPeaks:
    """The global maxima over the plane y = 0, surface included.

    >>> peak = sliding_peaks(1.0, 0.3, 0.2).von_mises
    >>> print(f"{peak.value:.4f} at x = {peak.x:.2f}, z = {peak.z:.2f}")
    0.6377 at x = 0.22, z = 0.46
    """
    minor = min(1.0, across)

    def measures_at(angle: Floats, depth: Floats) -> Floats:
        stress = plane_stress(np.sin(angle), depth * minor, across, nu, friction)
        return _measures(stress) - _TIE_BREAK * angle * angle

    on_grid = measures_at(_ANGLES, _DEPTHS[:, None])
    measure, row, column = _crests(on_grid)
    value, angle, depth = _climb(measures_at, measure, _ANGLES[column], _DEPTHS[row])
    winners = (np.where(_KIND[measure] == kind, value, -np.inf).argmax() for kind in range(3))
    von_mises, shear, tension = (
        Peak(float(value[i] + _TIE_BREAK * angle[i] ** 2), float(np.sin(angle[i])), float(depth[i] * minor))
        for i in winners
    )
    return SlidingPeaks(von_mises, shear, tension, float(plane_stress(-1.0, 0.0, across, nu, friction).sxx))
