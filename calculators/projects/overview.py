"""A project's entries as its page and its summary table list them."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

from calculators.inputs.records import find_in_library
from calculators.projects import tables
from calculators.projects.differences import Standing, standing_of
from calculators.projects.store import Entry


@dataclass(frozen=True)
class Overview:
    number: int
    entry: Entry
    standing: Standing
    figures: dict[str, str]
    materials: list[str]


def overviews_of(numbered: Iterable[tuple[int, Entry]], units: str | None = None) -> list[Overview]:
    """Without `units`, each entry is in its own."""
    find = cache(find_in_library)
    return [
        Overview(
            number,
            entry,
            standing_of(entry.snapshot, find),
            tables.headline(entry.snapshot, units or entry.snapshot.units),
            tables.material_names(entry.snapshot),
        )
        for number, entry in numbered
    ]
