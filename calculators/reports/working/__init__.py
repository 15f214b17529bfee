"""A calculation step by step, so that it can be checked by hand. The report and the calculator both show it.

The results are the solver's own. The formulas stand here a second time, as handbooks print them.
"""

from dataclasses import dataclass

from calculators.inputs.calculation import Calculation
from calculators.reports.working import checks, contact, gap, stresses
from calculators.reports.working.sheet import Part, Sheet, Step

__all__ = ["Part", "Step", "Working", "working_for"]

_FUNCTIONS = {
    "atan": "Inverse functions give radians.",
    "K(": "K(m) and E(m) are the complete elliptic integrals of parameter m.",
    "RD(": "RD is Carlson’s integral (elliprd in SciPy).",
}


@dataclass(frozen=True)
class Working:
    preface: str
    parts: list[Part]
    references: list[str]

    @property
    def steps(self) -> list[Step]:
        return [step for part in self.parts for step in part.steps]


def working_for(calculation: Calculation) -> Working:
    result, sheet = calculation.result, Sheet(calculation.units)
    signed = calculation.geometry.shape.signed
    sheet.begin("Modulus and curvature", "Concave radii are negative; flat ones drop out." * signed)
    gap.modulus_steps(sheet, result)
    gap.shape_steps(sheet, calculation, *gap.radius_steps(sheet, calculation))
    contact.force_steps(sheet, calculation)
    contact.patch_steps(sheet, result)
    contact.handbook_steps(sheet, calculation)
    stresses.stress_steps(sheet, result)
    stresses.orthogonal_steps(sheet, result)
    checks.check_steps(sheet, calculation)
    checks.film_steps(sheet, result)
    return Working(_preface(sheet), sheet.parts, sheet.references)


def _preface(sheet: Sheet) -> str:
    numbers = " ".join(step.substitution for part in sheet.parts for step in part.steps)
    sentences = [
        f"Numbers are in {sheet.unit('force')}, {sheet.unit('length')} and {sheet.unit('stress')}, and carry "
        "as many digits as it takes to give the printed result. A step with no source is a definition or a "
        "rearrangement.",
        *(sentence for function, sentence in _FUNCTIONS.items() if function in numbers),
    ]
    return " ".join(sentences)
