from django.urls import include, path

from calculators.api import api
from calculators.views import (
    batch,
    calculator,
    explain,
    home,
    plots,
    ranking,
    reopening,
    reports,
    solvers,
    sweep,
)

urlpatterns = [
    path("", home.home, name="home"),
    path("api/v1/", api.urls),
    path("batch/", batch.batch, name="batch"),
    path("batch/<slug:name>.<slug:format>", batch.sample, name="batch-sample"),
    path("calc/material-options/", calculator.material_options, name="material-options"),
    path("calc/<slug:geometry>/", calculator.calculator, name="calculator"),
    path("open/", reopening.open_report, name="open-report"),
    path("calc/<slug:geometry>/working/", reports.working, name="working"),
    path("calc/<slug:geometry>/report/", reports.report_page, name="report"),
    path("calc/<slug:geometry>/report.pdf", reports.report_pdf, name="report-pdf"),
    path("calc/<slug:geometry>/plots/<slug:name>.<slug:extension>", plots.download_plot, name="plot"),
    path("calc/<slug:geometry>/sweep/", sweep.sweep_panel, name="sweep"),
    path("calc/<slug:geometry>/sweep.<slug:extension>", sweep.sweep_file, name="sweep-file"),
    path("calc/<slug:geometry>/ranking/", ranking.ranking_panel, name="ranking"),
    path("calc/<slug:geometry>/", include(solvers.urls)),
    path("projects/", include("calculators.views.projects.urls")),
    path("theory/", explain.theory, name="theory"),
    path("validation/", explain.validation, name="validation"),
]
