"""One calculation, and the library."""

from typing import Any

from django.http import HttpRequest, JsonResponse
from ninja import Router

from calculators.api.bodies import json_object, refused
from calculators.hertz import InputError
from calculators.inputs.calculation import calculate
from calculators.presentation.outputs import result_json
from materials import library

router = Router()

_TEXTS = ("slug", "name", "category", "behaviour", "hardness", "condition", "source")
_NUMBERS = (
    "youngs_modulus",
    "poisson_ratio",
    "yield_strength",
    "tensile_strength",
    "compressive_strength",
    "density",
)


@router.post("/solve", summary="Solve one contact")
def solve(request: HttpRequest) -> JsonResponse:
    body: dict[str, Any] = {}
    try:
        body = json_object(request)
        calculation = calculate(body, "si")
    except InputError as error:
        return refused(error, body)
    return JsonResponse(result_json(calculation.reading, calculation.result, calculation.warnings))


@router.get("/materials", summary="List the material library")
def materials(request: HttpRequest) -> JsonResponse:
    listed = [
        {name: getattr(material, name) for name in (*_TEXTS, *_NUMBERS)}
        | {"aliases": material.alias_list, "inputs": material.contact_properties()}
        for material in library.active()
    ]
    return JsonResponse(listed, safe=False)
