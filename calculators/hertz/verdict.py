"""Will it hold? Each known limit against its stress, and the check that governs."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, reduce

import numpy as np

from calculators.hertz.arrays import Floats, Mask
from calculators.hertz.case import Case
from calculators.hertz.patch import Patch
from calculators.hertz.stresses import StressFactors

# The plastic zone stays contained until the mean pressure is about this many times the yield strength.
CONTAINMENT = 3.0
# A load that was solved for a safety factor must meet that factor, whatever the last digit.
ROUNDING = 1 - 1e-9
# A stress under this share of its limit counts as none, since the cube of its safety factor could overflow.
_VANISHING = 1e-50


@dataclass(frozen=True)
class Comparison:
    name: str
    body: int | None
    stress: Floats
    limit: Floats
    counts: bool = True  # false for a yield check whose place the pressure check takes

    @cached_property
    def factor(self) -> Floats:
        """limit/stress; infinite where there is no stress, and so no check."""
        with np.errstate(divide="ignore", over="ignore"):
            return np.where(self.stress > _VANISHING * self.limit, self.limit / self.stress, np.inf)

    @property
    def exists(self) -> Mask:
        return np.isfinite(self.factor)


@dataclass(frozen=True)
class Judgement:
    safety_factor: Floats  # NaN with no check
    verdict: Floats  # "pass", "fail", "incomplete" or None
    unchecked: list[Mask]  # for each body: it is not rigid, and no limit covers it


def load_exponent(case: Case) -> int:
    """The force grows as stress to this power."""
    return 2 if case.shape.line else 3


def has_strength(case: Case) -> bool:
    return any(body.yield_strength is not None or body.fracture_strength is not None for body in case.bodies)


def compare(case: Case, patch: Patch, factors: Sequence[StressFactors]) -> list[Comparison]:
    """`factors` has an entry for each body, or none if no strength is known."""
    allowable = case.given.get("allowable_pressure")
    checks = []
    for body, peaks in zip(case.bodies, factors, strict=False):
        if (strength := body.yield_strength) is not None:
            equivalent = np.where(case.given["criterion"] == "tresca", 2 * peaks.shear, peaks.von_mises)
            checks += [
                Comparison("yield", body.number, equivalent * patch.p_max, strength, allowable is None),
                Comparison("plasticity", body.number, patch.p_mean, CONTAINMENT * strength),
            ]
        if body.fracture_strength is not None:
            tension = peaks.tensile_max * patch.p_max
            checks.append(Comparison("fracture", body.number, tension, body.fracture_strength))
    if allowable is not None:
        checks.append(Comparison("pressure", None, patch.p_max, allowable))
    return checks


def judge(case: Case, checks: Sequence[Comparison], overrun: Mask | bool = False) -> Judgement:
    """An ellipse that overruns its part cannot pass, since its real pressure is higher than the checks assume."""
    lowest = reduce(np.minimum, (check.factor for check in checks if check.counts), np.asarray(np.inf))
    unchecked = [
        ~reduce(np.logical_or, (c.exists for c in checks if c.body in (body.number, None)), body.rigid)
        for body in case.bodies
    ]
    fails = lowest < case.given["required_safety"] * ROUNDING
    outcome = np.where(
        np.isinf(lowest), 0, np.where(fails, 1, np.where(unchecked[0] | unchecked[1] | overrun, 2, 3))
    )
    verdict = np.array([None, "fail", "incomplete", "pass"], dtype=object)[outcome]
    return Judgement(np.where(np.isinf(lowest), np.nan, lowest), np.asarray(verdict), unchecked)


def allowable_force(case: Case, force: Floats, factor: Floats) -> Floats:
    return force * (factor / case.given["required_safety"]) ** load_exponent(case)
