"""The range with which a sweep opens, and rounding in a chosen direction."""

import math
from collections.abc import Callable
from decimal import ROUND_CEILING, ROUND_FLOOR, Context

import numpy as np

from calculators.hertz.quantities import LOADS, QUANTITIES, RADIUS_OF
from calculators.inputs.calculation import Calculation
from calculators.inputs.fields import FIELDS, STRENGTHS
from calculators.studies.varying import searches_field, solve_along
from hertzsite.values.units import bare_unit, unit_factor

_WHOLE = {"nu1": 0.5, "nu2": 0.5, "friction": 0.5, "angle": 90.0, "contact_angle": 90.0}
_OCTAVES = 6  # how far from the present value a range goes to take in a change of verdict
_CLEARANCE_SPREAD = 4


def rounded(value: float, kind: str, units: str, digits: int, rounding: str) -> float:
    """An SI value that has so many significant digits in the form's unit."""
    factor = unit_factor(bare_unit(kind, units), kind)
    return float(Context(digits, rounding).create_decimal(f"{value / factor:.13g}")) * factor


def present_value(calculation: Calculation, name: str) -> float | None:
    """None if the input is not given, or is infinite. A socket or groove counts as positive."""
    result = calculation.result
    value = (
        getattr(result, name) if name in LOADS else calculation.reading.values.get(name, result.given(name))
    )
    if value is None or math.isinf(value):
        return None
    return abs(value) if is_concave(calculation, name) else value


def is_concave(calculation: Calculation, name: str) -> bool:
    return RADIUS_OF.get(name, name) == calculation.geometry.shape.concave


def usual_range(calculation: Calculation, name: str, log: bool) -> tuple[float, float]:
    """Round ends on both sides of the present value, and of the nearest change of verdict."""
    present, pole = present_value(calculation, name), 0.0
    if name in _WHOLE:
        return _whole_range(name, present or 0.0, log)
    if nested := _by_clearance(calculation, name):
        scaled, pole = nested
        low, high = _around(calculation, name, scaled, _CLEARANCE_SPREAD)
    else:
        middle = present or _stand_in(calculation, name)
        low, high = _around(calculation, name, lambda factor: middle * factor, 10 if log else 2)
    if low > 0:
        low, high = max(low, QUANTITIES[name].low), min(high, QUANTITIES[name].high)

    def outward(end: float, rounding: str) -> float:
        digits = 2 + max(math.floor(math.log10(abs(end / (end - pole)))), 0)  # stops short of the pole
        return rounded(end, QUANTITIES[name].kind, calculation.units, digits, rounding)

    return outward(low, ROUND_FLOOR), outward(high, ROUND_CEILING)


def _around(
    calculation: Calculation, name: str, scaled: Callable[[float], float], spread: float
) -> list[float]:
    change = _nearest_change(calculation, name, scaled)
    return sorted(map(scaled, (min(1 / spread, 0.8 * change), max(spread, 1.25 * change))))


def _nearest_change(calculation: Calculation, name: str, scaled: Callable[[float], float]) -> float:
    """A factor just beyond the nearest at which the contact starts or stops failing, or else 1."""
    if FIELDS[name].kind == "modulus":  # it would lead far away from any solid
        return 1.0
    steps = _OCTAVES * (1 if searches_field(calculation, name) else 4)
    factors = sorted(np.logspace(-_OCTAVES, _OCTAVES, 2 * steps + 1, base=2), key=lambda f: abs(math.log(f)))
    outcomes = solve_along(calculation, name, np.array([scaled(factor) for factor in factors]))
    if outcomes.result is None:
        return 1.0
    fails = outcomes.result.verdict == "fail"
    return next((float(factors[place]) for place in outcomes.solved[fails != fails[0]]), 1.0)


def _whole_range(name: str, present: float, log: bool) -> tuple[float, float]:
    top = _WHOLE[name]
    high = min(top * max(math.ceil(present / top), 1), QUANTITIES[name].high)
    if log:
        return min(high / 100, present if present > 0 else high), high
    return top * min(math.floor(present / top), 0), high


def _by_clearance(calculation: Calculation, name: str) -> tuple[Callable[[float], float], float] | None:
    """Nested bodies answer to their clearance, which may be a small part of either radius.

    This gives the input for a multiple of the clearance, and the input at which there is none.
    """
    hollow, result = calculation.geometry.shape.concave, calculation.result
    if hollow is None or RADIUS_OF.get(name, name) not in ("r1", hollow):
        return None
    inner, outer = (
        size * (2 if name in RADIUS_OF else 1) for size in (result.given("r1"), -result.given(hollow))
    )
    if outer > 3 * inner:
        return None
    if is_concave(calculation, name):
        return lambda factor: inner + factor * (outer - inner), inner
    # In curvatures, so that no clearance is too large for the inner body.
    return lambda factor: 1 / (1 / outer + factor * (1 / inner - 1 / outer)), outer


def _stand_in(calculation: Calculation, name: str) -> float:
    """For an input with no present value: about where it begins to matter."""
    result = calculation.result
    if name in STRENGTHS:
        body = result.bodies[int(name[-1]) - 1]
        stress = body.von_mises_max if name.startswith("yield") else body.tensile_max
        return stress or result.p_max / 2
    if name == "length":
        return 2 * result.a
    if FIELDS[name].kind == "length" and name != "thickness":  # a flat: start from a gentle curve
        return 10 / float(result.solution.case.curvatures.total)
    return {"thickness": 20 * result.b, "allowable_pressure": result.p_max}.get(
        name, float(FIELDS[name].example)
    )
