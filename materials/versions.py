"""A material's history: who changed what, and going back to an earlier version."""

import copy
from dataclasses import dataclass
from typing import Any

from materials.checks import Register
from materials.models import Material
from materials.properties import BY_NAME, Change, changes


@dataclass(frozen=True)
class Version:
    record: Any  # a HistoricalMaterial
    changes: list[Change]  # from the version before
    is_current: bool  # whether it has today's values


def records(material: Material) -> list[Any]:
    """Newest first, back to its creation: a moved database may give a deleted material's key out again."""
    found = []
    for record in material.history.select_related("history_user").order_by("-history_id"):
        found.append(record)
        if record.history_type == "+":
            break
    return found


def versions(material: Material, system: str) -> list[Version]:
    found = records(material)
    return [
        Version(record, changes(earlier, record, system), not changes(record, material, system))
        for record, earlier in zip(found, [*found[1:], *found[-1:]], strict=True)
    ]


def revert(material: Material, record: Any) -> list[str]:
    """Save the values of `record` as a new version. Returns what stands in the way, if anything does."""
    restored = copy.copy(material)
    for name in BY_NAME:
        setattr(restored, name, getattr(record, name))
    if clashes := Register.of_library().clashes(restored):
        return list(clashes.values())
    save_with_reason(restored, f"Reverted to the version of {record.history_date:%Y-%m-%d %H:%M} UTC")
    return []


def save_with_reason(material: Material, reason: str) -> None:
    material._change_reason = reason  # type: ignore[attr-defined]  # django-simple-history reads it
    material.save()
