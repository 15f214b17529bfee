from django.urls import path

from materials import views

app_name = "materials"
urlpatterns = [
    path("", views.material_list, name="list"),
    path("<str:slug>/", views.material_detail, name="detail"),
]
