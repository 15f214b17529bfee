"""Calculating again from a snapshot: as it was, as edited, or with today's library."""

from collections.abc import Mapping

from calculators.inputs.address import calculate_address
from calculators.inputs.calculation import Calculation
from calculators.inputs.fields import PROPERTIES
from calculators.inputs.records import FindMaterial, MaterialRecord, find_in_library
from calculators.projects.snapshot import Snapshot


def _with_records(
    geometry: str, parameters: Mapping[str, str], records: Mapping[int, MaterialRecord]
) -> Calculation:
    """Records go by body and not by slug: the two bodies may hold two states of one material."""
    by_key = {f"record of body {n}": record for n, record in records.items()}
    keys = {f"material{n}": key for n, key in zip(records, by_key, strict=True)}
    return calculate_address(geometry, {**parameters, **keys}, find=by_key.get)


def recalculated(snapshot: Snapshot) -> Calculation:
    """Today's program on the stored inputs and materials. It may raise `InputError`."""
    return _with_records(snapshot.geometry, snapshot.inputs | snapshot.options, snapshot.records)


def with_todays_library(snapshot: Snapshot, find: FindMaterial = find_in_library) -> Calculation:
    """Values that the user overwrote stay, and so does a material that has left the library."""
    inputs, records = dict(snapshot.inputs), snapshot.records
    for n, stored in enumerate(snapshot.materials, start=1):
        if stored and (today := find(stored.slug)):
            records[n] = today
            for name in PROPERTIES:
                if name not in stored.overwritten and today.properties[name] != stored.properties[name]:
                    inputs.pop(f"{name}{n}", None)
    return _with_records(snapshot.geometry, inputs | snapshot.options, records)


def with_materials_kept(edited: Calculation, earlier: Snapshot) -> Calculation:
    """An edit of `earlier`, in which the materials that the user left alone have their stored records."""
    records = dict(edited.materials)
    for n, stored in earlier.records.items():
        today = find_in_library(stored.slug) or stored
        same = edited.inputs.get(f"material{n}") in (stored.slug, today.slug)
        retyped = any(edited.inputs.get(f"{p}{n}") != earlier.inputs.get(f"{p}{n}") for p in PROPERTIES)
        took_todays = retyped and today.properties != stored.properties and not edited.overwritten(n)
        if same and not took_todays:
            records[n] = stored
    return _with_records(edited.geometry.slug, edited.inputs | edited.options, records)
