"""From the curvatures of two bodies to the shape of the gap between them."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.special import cosdg, sindg

from calculators.hertz.arrays import Floats

# Curvatures that differ by less than this share of their size count as equal.
NEGLIGIBLE = 1e-12


@dataclass(frozen=True)
class Curvatures:
    """Principal curvatures of body 1 and body 2, and the angle in degrees between the planes of c1 and c2.

    The gap is A x² + B y² with A ≤ B; x lies along the major axis of the contact.
    """

    c1: Floats
    c1p: Floats
    c2: Floats
    c2p: Floats
    angle: Floats

    @cached_property
    def total(self) -> Floats:
        """The curvature sum S = 2(A + B)."""
        return (self.c1 + self.c2) + (self.c1p + self.c2p)

    @cached_property
    def _sine(self) -> Floats:
        """Of the angle modulo 180°. It is slow to compute, so the double angle is derived from it."""
        return sindg(np.mod(self.angle, 180.0))

    @property
    def _anisotropy(self) -> tuple[Floats, Floats]:
        """A vector of length 2(B − A), at twice the angle from the plane of c1 to the minor axis."""
        second = self.c2 - self.c2p
        double_sine = 2 * self._sine * cosdg(np.mod(self.angle, 180.0))
        return self.c1 - self.c1p + second * self._double_cosine, second * double_sine

    @property
    def _double_cosine(self) -> Floats:
        return 1 - 2 * self._sine**2

    @cached_property
    def difference(self) -> Floats:
        """B − A; exactly zero for a circle."""
        along, across = self._anisotropy
        half = np.sqrt(along * along + across * across) / 2
        return np.where(half > NEGLIGIBLE * np.abs(self.total), half, 0.0)

    @cached_property
    def steep(self) -> Floats:
        """B."""
        return self.total / 4 + self.difference / 2

    @cached_property
    def shallow(self) -> Floats:
        """A, from the product 4AB: the difference would lose its digits for nearly parallel cylinders."""
        product = (self.c1 + self.c2) * (self.c1p + self.c2p)
        product = product + (self.c1 - self.c1p) * (self.c2 - self.c2p) * self._sine**2
        with np.errstate(divide="ignore", invalid="ignore"):
            return np.where(self.difference == 0, self.steep, product / (4 * self.steep))

    @property
    def major_angle(self) -> Floats:
        """Degrees from the plane of c1 to the major axis, 0 to 180, counted in the sense of `angle`."""
        along, across = self._anisotropy
        return np.mod(np.degrees(np.arctan2(across, along)) / 2 + 90, 180.0)

    def largest_along_axes(self) -> tuple[Floats, Floats]:
        """The larger size of the two bodies' curvatures along the major axis, and along the minor one."""
        swing1, swing2 = self._swings()
        sum1, sum2 = self.c1 + self.c1p, self.c2 + self.c2p
        major = np.maximum(np.abs(sum1 - swing1), np.abs(sum2 - swing2)) / 2
        minor = np.maximum(np.abs(sum1 + swing1), np.abs(sum2 + swing2)) / 2
        return major, minor

    def _swings(self) -> tuple[Floats, Floats]:
        """For each body, its curvature along the minor axis less that along the major one."""
        first, second = self.c1 - self.c1p, self.c2 - self.c2p
        skew = self._double_cosine
        circle = self.difference == 0
        length = np.where(circle, 1.0, 2 * self.difference)
        return (
            first * np.where(circle, 1.0, (first + second * skew) / length),
            second * np.where(circle, 1.0, (second + first * skew) / length),
        )
