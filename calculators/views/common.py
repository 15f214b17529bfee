"""What the pages below a calculator share."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import render
from django.views.decorators.http import require_safe

from calculators.hertz import InputError
from calculators.inputs.address import calculate_address
from calculators.inputs.calculation import wording
from calculators.inputs.editing import units_of
from calculators.inputs.geometries import GEOMETRIES, Geometry


def geometry_or_404(slug: str) -> Geometry:
    if slug not in GEOMETRIES:
        raise Http404
    return GEOMETRIES[slug]


def with_calculation(view: Callable[..., HttpResponseBase]) -> Callable[..., HttpResponseBase]:
    """Give a view the calculation in its address in place of the geometry, or answer 422 with the errors."""

    @require_safe
    @wraps(view)
    def solved(request: HttpRequest, geometry: str, **others: Any) -> HttpResponseBase:
        try:
            calculation = calculate_address(geometry_or_404(geometry).slug, request.GET.dict())
        except InputError as error:
            return unsolved(request, geometry, error)
        return view(request, calculation, **others)

    return solved


def unsolved(request: HttpRequest, geometry: str, error: InputError) -> HttpResponse:
    units = units_of(request.GET.dict())
    context = {
        "errors": [(notice.field, wording(notice, units)) for notice in error.notices],
        "calculator_url": f"/calc/{geometry}/?{request.GET.urlencode()}",
    }
    return render(request, "calculators/unsolved.html", context, status=422)


def render_panel(request: HttpRequest, title: str, template: str, context: dict[str, Any]) -> HttpResponse:
    """A panel's content for the calculator page, or as a page of its own. `context` has the `calculation`."""
    if request.headers.get("HX-Request"):
        response = render(request, template, context)
    else:
        response = render(
            request, "calculators/panel_page.html", {"title": title, "content": template, **context}
        )
    response["Vary"] = "HX-Request"
    return response
