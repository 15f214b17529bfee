"""The range with which a sweep opens, and rounding in a chosen direction."""

import math
from decimal import ROUND_CEILING, ROUND_FLOOR, Context

from calculators.hertz.quantities import LOADS, QUANTITIES, RADIUS_OF
from calculators.hertz.verdict import load_exponent
from calculators.inputs.calculation import Calculation
from calculators.inputs.fields import FIELDS, STRENGTHS
from hertzsite.values.units import bare_unit, unit_factor

_WHOLE = {"nu1": 0.5, "nu2": 0.5, "friction": 0.5, "angle": 90.0, "contact_angle": 90.0}
_FARTHEST = 20  # times the present value that the range goes to take in a change of verdict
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
    """Round ends on both sides of the present value, and of the likely change of verdict."""
    present, digits = present_value(calculation, name), 2
    if name in _WHOLE:
        low, high = _whole_range(name, present or 0.0, log)
    elif nested := _by_clearance(calculation, name):
        (low, high), digits = nested, 6
    else:
        middle, spread = present or _stand_in(calculation, name), 10 if log else 2
        change = _likely_change(calculation, name) if present else 1.0
        low, high = sorted(middle * f for f in (min(1 / spread, 0.8 * change), max(spread, 1.25 * change)))
        if low > 0:
            low, high = max(low, QUANTITIES[name].low), min(high, QUANTITIES[name].high)
    kind, units = QUANTITIES[name].kind, calculation.units
    return rounded(low, kind, units, digits, ROUND_FLOOR), rounded(high, kind, units, digits, ROUND_CEILING)


def _whole_range(name: str, present: float, log: bool) -> tuple[float, float]:
    top = _WHOLE[name]
    high = min(top * max(math.ceil(present / top), 1), QUANTITIES[name].high)
    if log:
        return min(high / 100, present if present > 0 else high), high
    return top * min(math.floor(present / top), 0), high


def _by_clearance(calculation: Calculation, name: str) -> tuple[float, float] | None:
    """Nested bodies answer to their clearance, which may be a small part of either radius."""
    hollow, result = calculation.geometry.shape.concave, calculation.result
    if hollow is None or RADIUS_OF.get(name, name) not in ("r1", hollow):
        return None
    inner, outer = result.given("r1"), -result.given(hollow)
    if outer > 3 * inner:
        return None
    near, far = (outer - inner) / _CLEARANCE_SPREAD, (outer - inner) * _CLEARANCE_SPREAD
    ends = (
        (inner + near, inner + far)
        if is_concave(calculation, name)
        else (max(outer - far, inner / 2), outer - near)
    )
    scale = 2 if name in RADIUS_OF else 1
    return scale * ends[0], scale * ends[1]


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


def _likely_change(calculation: Calculation, name: str) -> float:
    """The multiple of the present value at which Hertz's power laws put the change of verdict, roughly."""
    result = calculation.result
    if result.safety_factor is None:
        return 1.0
    powers = {"force": load_exponent(result.solution.case), "approach": 2, "p_max": 1, "required_safety": 1}
    powers |= dict.fromkeys(("safety_factor", "allowable_pressure", *STRENGTHS), -1)
    powers |= dict.fromkeys(("r1", "d1", "length") if result.is_line else ("r1", "d1"), -2)
    reserve = min(max(result.safety_factor / result.given("required_safety"), 1e-3), 1e3)
    return min(max(reserve ** powers.get(name, 0), 1 / _FARTHEST), _FARTHEST)
