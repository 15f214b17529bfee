"""Stresses on the load axis without friction, and their peaks. Stresses are over p0, depths over b."""

from dataclasses import dataclass

import numpy as np
from scipy.special import elliprd

from calculators.hertz.arrays import Floats

# Every peak lies above 0.8 b. The grid brackets it, and parabolas through ever closer points find it.
_GRID = np.linspace(0, 0.9, 10)
_SPACINGS = (2e-2, 2e-3, 1e-4)
_CHUNK = 2048


@dataclass(frozen=True)
class AxisPeaks:
    shear: Floats
    shear_depth: Floats
    von_mises: Floats
    von_mises_depth: Floats


def axis_stress(z: Floats, k: Floats, nu: Floats) -> tuple[Floats, Floats, Floats]:
    """σ along the major axis, along the minor one and in depth, under an ellipse with k = b/a (0: a strip).

    These are the formulas of Thomas and Hoersch in Carlson's form, multiplied through by a so that they
    reach the strip.

    >>> [f"{s:.4f}" for s in axis_stress(np.asarray(0.5), np.asarray(1.0), np.asarray(0.3))]
    ['-0.1804', '-0.1804', '-0.8000']
    """
    k = np.maximum(k, 1e-20)  # R_D needs k > 0, and this differs from the strip by less than rounding
    z2, k2 = z * z, k * k
    long2, short2 = 1 + k2 * z2, 1 + z2
    long, short = np.sqrt(long2), np.sqrt(short2)
    u, v = k / (long * (long + k * short)), 1 / (short * (long + k * short))
    p = k2 * z * elliprd(k2 * z2, k2 * short2, long2) / 3 - u
    q = k2 * z * elliprd(k2 * z2, long2, k2 * short2) / 3 - v
    return 2 * p + u + 2 * nu * q, 2 * q + v + 2 * nu * p, -1 / (long * short)


def _measures(z: Floats, k: Floats, nu: Floats) -> Floats:
    """The two shears that can be the largest, and von Mises. Unlike the largest shear, each is smooth."""
    major, minor, normal = axis_stress(z, k, nu)
    first, second = major - normal, minor - normal
    return np.stack([first / 2, second / 2, np.sqrt(first * first - first * second + second * second)])


def _own_measure(z: Floats, k: Floats, nu: Floats) -> Floats:
    """Each measure at its own depths: the first axis of z runs over the measures."""
    return np.einsum("ii...->i...", _measures(z, k, nu))


def _peaks(k: Floats, nu: Floats) -> Floats:
    k, nu = k[:, None], nu[:, None]
    on_grid = _measures(_GRID, k, nu)
    # Follow the best crest below the surface, which may be lower than the surface on the grid and higher
    # between its points. With no crest, the peak is at the surface or within the first step.
    inner = on_grid[..., 1:]
    crest = np.where(inner >= on_grid[..., :-1], inner, -np.inf)
    start = np.where(np.isfinite(crest).any(axis=-1), _GRID[1:][crest.argmax(axis=-1)], 0.0)
    z, reach = start, _GRID[1]
    for spacing in (_SPACINGS[0], *_SPACINGS):
        centre = np.maximum(z, spacing)
        near = _own_measure(centre[..., None] + spacing * np.array([-1, 0, 1]), k, nu)
        rise, bend = near[..., 2] - near[..., 0], near[..., 0] - 2 * near[..., 1] + near[..., 2]
        step = spacing * rise / (2 * np.maximum(-bend, 1e-300))
        z = np.clip(centre + step, np.maximum(start - reach, 0), start + reach)
    value = _own_measure(z[..., None], k, nu)[..., 0]
    at_surface = on_grid[..., 0] >= value
    value, z = np.where(at_surface, on_grid[..., 0], value), np.where(at_surface, 0.0, z)
    first_wins = value[0] > value[1]
    return np.stack([np.maximum(value[0], value[1]), np.where(first_wins, z[0], z[1]), value[2], z[2]])


def axis_peaks(k: Floats, nu: Floats) -> AxisPeaks:
    """The global maxima over depth. For low ν there are two local ones, and the surface may win.

    >>> peaks = axis_peaks(np.asarray(0.0), np.asarray(0.3))
    >>> print(f"{peaks.shear:.4f} at {peaks.shear_depth:.3f}")
    0.3003 at 0.786
    """
    pairs = np.asarray(k + 1j * nu)
    # Load cases and sweeps repeat a few shapes and materials many times.
    distinct, back = np.unique(pairs, return_inverse=True)
    peaks = np.empty((4, distinct.size))
    for start in range(0, distinct.size, _CHUNK):
        part = distinct[start : start + _CHUNK]
        peaks[:, start : start + _CHUNK] = _peaks(part.real, part.imag)
    return AxisPeaks(*peaks[:, back.reshape(pairs.shape)])
