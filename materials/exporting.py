"""The library as a spreadsheet that imports again without a change."""

from collections.abc import Iterable, Iterator

from hertzsite.values.display import typed
from hertzsite.values.sheets import Cell, Dialect, write_sheet
from materials.models import Material
from materials.properties import PROPERTIES, Property

FORMATS = {
    "xlsx": Dialect("xlsx"),
    "csv": Dialect(),
    "csv-semicolon": Dialect(delimiter=";", decimal=","),
}


def export(materials: Iterable[Material], dialect: Dialect, system: str) -> Iterator[bytes]:
    """The file's pieces. Without materials it is the template for an import."""
    header = [
        f"{entry.label} [{unit}]" if (unit := entry.unit(system)) else entry.label for entry in PROPERTIES
    ]
    rows = ([_cell(entry, material, system) for entry in PROPERTIES] for material in materials)
    return write_sheet(header, rows, dialect, title="Materials")


def _cell(entry: Property, material: Material, system: str) -> Cell:
    value = getattr(material, entry.name)
    if entry.kind and value is not None:
        return float(typed(value, entry.kind, system))
    return entry.exact(value, system)
