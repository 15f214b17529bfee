"""A project as one document: cover, contents, summary, then each calculation."""

import time
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from django.template.loader import render_to_string
from django.utils import timezone

from calculators.hertz import InputError
from calculators.inputs.calculation import Calculation
from calculators.models import Project
from calculators.projects.differences import Difference, appendix_differences
from calculators.projects.overview import Overview
from calculators.projects.snapshot import Snapshot, StoredAppendix
from calculators.projects.tables import side_by_side
from calculators.reports.appendices import appendices_for
from calculators.reports.appendix import Appendix
from calculators.reports.details import Details, one_line, printable
from calculators.reports.document import document_context, report_context
from calculators.reports.pdf import TIME_LIMIT, render_pdf
from hertzsite.jobs import JobError

SECONDS_PER_ENTRY = 3
# Solvers are run again for their plots, but none is started once this many seconds have gone.
SOLVER_BUDGET = 15


@dataclass(frozen=True)
class Rerun:
    appendices: list[Appendix]
    note: str = ""  # why they are the stored ones, without plots
    differences: Sequence[Difference] = ()


def project_pdf(project: Project, overviews: list[Overview], site_url: str, paper: str) -> bytes:
    html = project_html(project, overviews, site_url, paper)
    return render_pdf(html, time_limit=TIME_LIMIT + SECONDS_PER_ENTRY * len(overviews))


def project_html(project: Project, overviews: list[Overview], site_url: str, paper: str) -> str:
    """What is printed is what was saved: today's working is added only where it gives the stored results."""
    deadline = time.monotonic() + SOLVER_BUDGET
    context = {
        "description": printable(project.description),
        "date": timezone.localdate().isoformat(),
        "total": project.entries.count(),
        "parts": [_part(project, overview, site_url, deadline) for overview in overviews],
    }
    return render_to_string("projects/pdf.html", document_context(project.name, paper) | context)


def _part(project: Project, overview: Overview, site_url: str, deadline: float) -> dict[str, Any]:
    entry, snapshot, standing = overview.entry, overview.entry.snapshot, overview.standing
    title, anchor = f"{overview.number}. {one_line(entry.name)}", f"calculation-{overview.number}"
    details = replace(Details.of(snapshot.options), title=title, project=one_line(project.name))
    as_saved = {"date": timezone.localdate(entry.saved_at).isoformat(), "version": snapshot.version}
    if standing.calculation and standing.reproduced:
        rerun = _rerun(snapshot, standing.calculation, deadline)
        report = report_context(
            standing.calculation, rerun.appendices, site_url, details=details, prefix=anchor
        )
    else:
        rerun = Rerun([one.appendix for one in snapshot.appendices])
        report = {
            "id": anchor,
            **{f"h{level}": f"h{level}" for level in (1, 2, 3)},
            "title": title,
            "details": details,
            "geometry": snapshot.kind,
            "link": site_url + snapshot.url(),
            "groups": side_by_side([snapshot], snapshot.units),
            "appendices": [
                {"letter": chr(ord("A") + n), "content": one} for n, one in enumerate(rerun.appendices)
            ],
        }
    return {"overview": overview, "report": report | as_saved, "rerun": rerun}


def _rerun(snapshot: Snapshot, calculation: Calculation, deadline: float) -> Rerun:
    stored = [one.appendix for one in snapshot.appendices]
    if not stored:
        return Rerun([])
    without = "Its appendices are printed as saved, without plots"
    if time.monotonic() > deadline:
        return Rerun(stored, f"{without}: there was no time to run them again. Print it alone to have them.")
    try:
        fresh = appendices_for(calculation)
    except (InputError, JobError):
        return Rerun(stored, f"{without}: they could not be run again.")
    if differences := appendix_differences(snapshot.appendices, [StoredAppendix.of(one) for one in fresh]):
        return Rerun(stored, f"{without}: running them again gives other results.", differences)
    return Rerun(fresh)
