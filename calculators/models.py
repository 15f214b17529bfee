"""Projects, and the calculations saved in them.

Neither is in the admin, and neither names itself there: only its owner reaches a project.
"""

from django.conf import settings
from django.db import models
from django.utils import timezone

MAX_NAME = 200
MAX_DESCRIPTION = 2000


class Project(models.Model):
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, on_delete=models.CASCADE, related_name="projects")
    name = models.CharField(max_length=MAX_NAME)
    description = models.TextField(max_length=MAX_DESCRIPTION, blank=True)
    revision = models.PositiveIntegerField(default=1)  # of the name and the description
    share_token = models.CharField(max_length=64, unique=True, null=True, editable=False)  # noqa: DJ001 (unique)
    created_at = models.DateTimeField(default=timezone.now)
    changed_at = models.DateTimeField(default=timezone.now)

    class Meta:
        default_permissions = ()
        ordering = ("-changed_at", "-id")

    def __str__(self) -> str:
        return f"Project {self.pk}"

    def get_absolute_url(self) -> str:
        return f"/projects/{self.pk}/"


class SavedCalculation(models.Model):
    project = models.ForeignKey(Project, on_delete=models.CASCADE, related_name="entries")
    position = models.PositiveIntegerField()
    name = models.CharField(max_length=MAX_NAME)
    revision = models.PositiveIntegerField(default=1)
    saved_at = models.DateTimeField(default=timezone.now)
    # A `calculators.projects.snapshot.Snapshot`. It has no key into the library, so no edit there reaches it.
    snapshot = models.JSONField()
    verdict = models.CharField(max_length=10, blank=True)  # the snapshot's, for counting without reading it

    class Meta:
        default_permissions = ()
        ordering = ("position", "id")

    def __str__(self) -> str:
        return f"Saved calculation {self.pk}"

    def get_absolute_url(self) -> str:
        return f"/projects/{self.project_id}/{self.pk}/"
