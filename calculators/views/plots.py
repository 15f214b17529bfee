"""The plots of a calculation: on its page, and as files."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.utils.http import content_disposition_header

from calculators.charts import Chart, contact_charts
from calculators.charts.contact import BODY_OPTION, FIELD_OPTION, stressed_bodies
from calculators.charts.section import MEASURES
from calculators.inputs.calculation import Calculation
from calculators.views.common import with_calculation
from hertzsite.values.sheets import Dialect


def _charts(calculation: Calculation) -> list[Chart]:
    return contact_charts(calculation.result, calculation.units, calculation.options)


def plots_context(calculation: Calculation) -> dict[str, Any]:
    """For calculators/plots.html. A choice that cannot be met shows as the automatic one."""
    options, bodies = calculation.options, stressed_bodies(calculation.result)
    return {
        "plots": {
            "charts": _charts(calculation),
            "folder": f"/calc/{calculation.geometry.slug}/plots/",
            "query": calculation.query,
            "bodies": list(bodies),
            "body": body if (body := options.get(BODY_OPTION)) in bodies else "",
            "fields": {key: measure.name for key, measure in MEASURES.items()},
            "field": field if (field := options.get(FIELD_OPTION)) in MEASURES else "",
        }
    }


def chart_file(chart: Chart, extension: str, stem: str) -> HttpResponse:
    """The chart as a download: its picture for "svg", else its data."""
    if extension == "svg":
        response = HttpResponse(chart.svg, content_type="image/svg+xml; charset=utf-8")
    else:
        response = HttpResponse(chart.csv, content_type=Dialect().content_type)
    response["Content-Disposition"] = str(
        content_disposition_header(True, f"{stem}-{chart.name}.{extension}")
    )
    return response


@with_calculation
def download_plot(request: HttpRequest, calculation: Calculation, name: str, extension: str) -> HttpResponse:
    charts = {chart.name: chart for chart in _charts(calculation)}
    if name not in charts or extension not in ("svg", "csv"):
        raise Http404
    return chart_file(charts[name], extension, calculation.geometry.slug)
