"""A library material as a calculation remembers it: plain values that later edits do not touch."""

from collections.abc import Callable
from dataclasses import dataclass

from materials import library
from materials.models import Material


@dataclass(frozen=True)
class MaterialRecord:
    slug: str
    name: str
    category: str
    behaviour: str
    hardness: str
    condition: str
    source: str
    properties: dict[str, float | None]  # in SI, under the names of fields.PROPERTIES

    @classmethod
    def of(cls, material: Material) -> "MaterialRecord":
        return cls(
            material.slug,
            material.name,
            material.category,
            material.behaviour,
            material.hardness,
            material.condition,
            material.source,
            material.contact_properties(),
        )


FindMaterial = Callable[[str], MaterialRecord | None]


def find_in_library(text: str) -> MaterialRecord | None:
    material = library.find(text)
    return MaterialRecord.of(material) if material else None
