from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from calculators.inputs.examples import EXAMPLES
from calculators.inputs.geometries import GEOMETRIES
from calculators.presentation.sketches import sketch
from hertzsite.preferences import chosen_units


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    context = {
        "geometries": [(geometry, sketch(slug)) for slug, geometry in GEOMETRIES.items()],
        "examples": [(example, example.url(chosen_units(request))) for example in EXAMPLES],
    }
    return render(request, "calculators/home.html", context)
