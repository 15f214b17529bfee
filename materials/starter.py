"""The starter library and the curators' group: given to a database once, by its first `migrate`."""

import csv
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from django.apps import AppConfig
from django.contrib.auth.management import create_permissions
from django.contrib.auth.models import Group, Permission
from django.db import connections, transaction
from django.db.migrations.executor import MigrationExecutor
from django.utils import timezone

from materials.models import Material, StarterLoad

STARTER_FILE = Path(__file__).parent / "data" / "starter.csv"
CURATORS = "Material curators"
REASON = "Starter library"

_NUMBER_COLUMNS = {
    "youngs_modulus": ("youngs_modulus_gpa", "e9"),
    "poisson_ratio": ("poisson_ratio", ""),
    "yield_strength": ("yield_strength_mpa", "e6"),
    "tensile_strength": ("tensile_strength_mpa", "e6"),
    "compressive_strength": ("compressive_strength_mpa", "e6"),
    "density": ("density_kg_m3", ""),
}


def load_once(app_config: AppConfig, using: str, **_: Any) -> None:
    """Receives `post_migrate`. It waits for the newest schema, so it may use today's model."""
    executor = MigrationExecutor(connections[using])
    newest = [node for node in executor.loader.graph.leaf_nodes() if node[0] in ("materials", "auth")]
    if executor.migration_plan(newest) or StarterLoad.objects.using(using).exists():
        return
    now = timezone.now()
    now = now.replace(microsecond=now.microsecond // 1000 * 1000)  # a JSON dump keeps milliseconds
    with transaction.atomic(using):
        StarterLoad.objects.using(using).create(pk=1, loaded_at=now)
        _create_curators(app_config, using)
        if not Material.objects.using(using).exists():
            materials = list(starter_materials())
            for material in materials:
                material.derive()
                material.updated_at = now
            Material.objects.using(using).bulk_create(materials)
            Material.history.bulk_history_create(materials, default_change_reason=REASON)


def yield_to_dump(instance: StarterLoad, raw: bool, using: str, **_: Any) -> None:
    """Receives `pre_save`. Another database's dump replaces the untouched starter rows of this one.

    Otherwise a row that was removed there would be back after the move.
    """
    own = StarterLoad.objects.using(using).first() if raw else None
    if own is None or own.loaded_at == instance.loaded_at:
        return
    untouched = Material.objects.using(using).filter(updated_at=own.loaded_at)
    keys = list(untouched.values_list("pk", flat=True))
    untouched.delete()
    Material.history.using(using).filter(id__in=keys).delete()


def starter_materials() -> Iterator[Material]:
    with STARTER_FILE.open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            numbers = {
                field: float(text + exponent) if (text := row.pop(column)) else None
                for field, (column, exponent) in _NUMBER_COLUMNS.items()
            }
            yield Material(**row, **numbers)


def _create_curators(app_config: AppConfig, using: str) -> None:
    create_permissions(app_config, verbosity=0, using=using)  # Django's own receiver may run after this one
    group, created = Group.objects.using(using).get_or_create(name=CURATORS)
    if created:
        permissions = Permission.objects.using(using)
        group.permissions.set(
            permissions.filter(content_type__app_label="materials", content_type__model="material")
        )
