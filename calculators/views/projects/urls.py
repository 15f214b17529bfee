from collections.abc import Callable

from django.urls import URLPattern, include, path

from calculators.views.projects import managing, reading, saving, updating
from calculators.views.projects.access import View, as_owner, by_link, signed_in

app_name = "projects"

_READING: dict[str, View] = {
    "": reading.project_page,
    "compare/": reading.compare,
    "report.pdf": reading.pdf,
    "<int:entry_id>/": reading.entry_page,
}
_MANAGING: dict[str, View] = {
    "export.json": managing.export_file,
    "rename/": managing.rename,
    "duplicate/": managing.duplicate,
    "delete/": managing.delete,
    "share/": managing.share,
    "revoke/": managing.revoke,
    "<int:entry_id>/move/": managing.move_entry,
    "<int:entry_id>/duplicate/": managing.duplicate_entry,
    "<int:entry_id>/delete/": managing.delete_entry,
    "<int:entry_id>/update/": updating.update,
}


def _behind(guard: Callable[[View], View], views: dict[str, View]) -> list[URLPattern]:
    return [path(route, guard(view)) for route, view in views.items()]


urlpatterns = [
    path("", signed_in(managing.project_list), name="list"),
    path("import/", signed_in(managing.import_file), name="import"),
    path("save/<slug:geometry>/", signed_in(saving.save), name="save"),
    path("shared/<slug:token>/", include(_behind(by_link, _READING))),
    path("<int:project_id>/", include(_behind(as_owner, _READING | _MANAGING))),
]
