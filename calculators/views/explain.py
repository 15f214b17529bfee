"""The theory, and the evidence that it is implemented rightly."""

from urllib.parse import urlencode

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from calculators.charts import contact_charts
from calculators.hertz import solve
from calculators.inputs.editing import in_units
from calculators.inputs.presets import PRESETS
from calculators.presentation.sketches import sketch
from calculators.validation.misprints import misprints
from calculators.validation.published import PUBLISHED, Published
from hertzsite.preferences import chosen_units

_STEEL = {"e1": 210e9, "nu1": 0.3, "e2": 210e9, "nu2": 0.3, "yield_strength1": 1e9, "yield_strength2": 1e9}
_ROLLER = {"r1": 0.005, "length": 0.01, "force": 5000, **_STEEL}


@require_safe
def theory(request: HttpRequest) -> HttpResponse:
    units = chosen_units(request)
    still = solve("cylinder-plane", **_ROLLER)
    pressure, depth, field, _ = contact_charts(still, units)
    context = {
        "sketch": sketch("general"),
        "pressure": pressure,
        "depth": depth,
        "field": field,
        "sliding": contact_charts(solve("cylinder-plane", friction=0.3, **_ROLLER), units)[2],
        "roller": still,
        "presets": PRESETS.values(),
    }
    return render(request, "explain/theory.html", context)


def _link(example: Published, units: str) -> str:
    calculation = example.calculation
    return f"/calc/{calculation.geometry.slug}/?{urlencode(in_units(calculation.inputs, units))}"


@require_safe
def validation(request: HttpRequest) -> HttpResponse:
    units = chosen_units(request)
    examples = [
        (
            example,
            _link(example, units),
            [(c, abs(c.difference) <= example.tolerance) for c in example.comparisons()],
        )
        for example in PUBLISHED
    ]
    agreements = [agrees for _, _, rows in examples for _, agrees in rows]
    context = {
        "examples": examples,
        "agreeing": sum(agreements),
        "count": len(agreements),
        "misprints": misprints(),
    }
    return render(request, "explain/validation.html", context)
