"""What the report's templates are filled with.

A document extends reports/paged.html with `document_context`, and includes reports/body.html once for each
calculation, as in `{% include "reports/body.html" with report=entry %}`.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from django.conf import settings
from django.http import HttpRequest
from django.template.loader import render_to_string
from django.utils import timezone

from calculators.charts import contact_charts
from calculators.inputs.address import REPORT_OPTIONS
from calculators.inputs.calculation import Calculation, wording
from calculators.presentation import tables, words
from calculators.presentation.sketches import sketch
from calculators.presentation.verdict import SIGNS, explained_verdict
from calculators.reports.appendix import Appendix
from calculators.reports.details import PAPERS, Details, one_line
from calculators.reports.given import input_rows, material_rows
from calculators.reports.working import working_for
from hertzsite import __version__

# Characters in a line of notes. A few lines stand in the title block; more would crowd page one.
_LINE = 110


def site_url_of(request: HttpRequest) -> str:
    """Where the links in a report lead, with no slash at the end."""
    return (settings.PUBLIC_URL or request.build_absolute_uri("/")).rstrip("/")


def document_context(title: str, paper: str = "a4", author: str = "") -> dict[str, Any]:
    """For reports/paged.html."""
    return {
        "document_title": one_line(title),
        "document_author": one_line(author),
        "paper": paper if paper in PAPERS else "a4",
        "created": timezone.localtime().isoformat(timespec="seconds"),
        "version": __version__,
    }


def report_context(
    calculation: Calculation,
    appendices: Sequence[Appendix],
    site_url: str,
    *,
    details: Details | None = None,
    prefix: str = "report",
    level: int = 1,
) -> dict[str, Any]:
    """The `report` of reports/body.html.

    `details` stand in for those in the calculation's options. `prefix` is the body's id, and starts every id
    in it; `level` is that of its title's heading.
    """
    details = details or Details.of(calculation.options)
    result, geometry, values = calculation.result, calculation.geometry, calculation.reading.values
    return {
        "id": prefix,
        "h1": f"h{level}",
        "h2": f"h{level + 1}",
        "h3": f"h{level + 2}",
        "title": one_line(details.title) or geometry.title,
        "details": details,
        "short_notes": 0 < len(details.notes) + _LINE * details.notes.count("\n") <= 5 * _LINE,
        "date": timezone.localdate().isoformat(),
        "version": __version__,
        "link": site_url.rstrip("/") + _bare(calculation).url(),
        "geometry": geometry,
        "sketch": sketch(
            geometry.slug,
            diameters="d1" in values or "d2" in values,
            outer_race=values.get("race") == "outer",
        ),
        "verdict": explained_verdict(calculation.reading, result),
        "has_roller": any(appendix.key == "roller" for appendix in appendices),
        "headline": tables.headline(calculation),
        "warnings": [wording(warning, calculation.units) for warning in calculation.warnings],
        "inputs": input_rows(calculation),
        "materials": material_rows(calculation),
        "check_rows": tables.check_rows(calculation),
        "has_untrusted_force": tables.has_untrusted_force(result),
        "yield_replaced": any(not check.counts for check in result.checks),
        "stress_rows": tables.stress_rows(calculation),
        "orthogonal_rows": tables.orthogonal_rows(calculation),
        "result_columns": _result_columns(calculation),
        "film_words": words.film_words(result),
        "motion_words": words.motion_words(calculation),
        "approach_words": words.approach_words(calculation),
        "charts": contact_charts(result, calculation.units, calculation.options),
        "working": working_for(calculation),
        "assumptions": words.assumptions(calculation),
        "appendices": [
            {"letter": chr(ord("A") + place), "sign": SIGNS.get(appendix.verdict, ""), "content": appendix}
            for place, appendix in enumerate(appendices)
        ],
    }


def _result_columns(calculation: Calculation) -> list[list[tuple[str, list[tables.Row]]]]:
    """The groups of results in two columns, each group under the shorter one."""
    groups = tables.result_groups(calculation) | {"Lubricant film": tables.film_rows(calculation)}
    columns: list[list[tuple[str, list[tables.Row]]]] = [[], []]
    for caption, rows in groups.items():
        if rows:
            min(columns, key=lambda column: sum(1 + len(group[1]) for group in column)).append(
                (caption, rows)
            )
    return columns


def _bare(calculation: Calculation) -> Calculation:
    """Without the title block, which would make the printed link pages long, or the tie to a project."""
    options = calculation.options.items()
    kept = {name: text for name, text in options if not name.startswith((*REPORT_OPTIONS, "saved"))}
    return replace(calculation, options=kept)


def report_html(calculation: Calculation, appendices: Sequence[Appendix], site_url: str) -> str:
    """One calculation as a whole document, for `render_pdf`."""
    report = report_context(calculation, appendices, site_url)
    context = document_context(report["title"], report["details"].paper, report["details"].author)
    return render_to_string("reports/single.html", context | {"report": report})
