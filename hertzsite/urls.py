from django.contrib import admin
from django.urls import include, path

from hertzsite import preferences

urlpatterns = [
    path("admin/", admin.site.urls),
    path("units/<slug:system>/", preferences.choose_units, name="choose-units"),
    path("materials/", include("materials.urls")),
    path("", include("calculators.urls")),
]
