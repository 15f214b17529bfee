"""Calculations that need no library, with which a worker warms up."""

from collections.abc import Mapping

from calculators.inputs.calculation import Calculation, calculate
from calculators.inputs.geometries import GEOMETRIES
from calculators.reports.document import report_html
from calculators.reports.working import working_for

_STEEL = {"e1": 210, "nu1": 0.3, "yield_strength1": 2000, "e2": 210, "nu2": 0.3, "yield_strength2": 2000}
_RUNNING = {
    "nu2": 0.25, "friction": 0.1, "allowable_pressure": 4000, "viscosity": 40, "pressure_viscosity": 20,
    "speed": 5, "roughness1": 0.1, "roughness2": 0.1,
}  # fmt: skip


def _sample(slug: str, others: Mapping[str, float]) -> Calculation:
    return calculate({"geometry": slug, **GEOMETRIES[slug].example, **_STEEL, **others})


def typeset_usual_formulas() -> set[str]:
    """Those of every geometry at rest, and of each kind of contact when it runs."""
    at_rest = [_sample(slug, {}) for slug in GEOMETRIES]
    running = [_sample(slug, _RUNNING) for slug in ("sphere-plane", "ball-raceway", "cylinder-plane")]
    return {step.formula for sample in at_rest + running for step in working_for(sample).steps}


def sample_report() -> str:
    return report_html(_sample("sphere-plane", {}), [], "https://static.invalid")
