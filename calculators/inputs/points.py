"""A roller's profile as people paste it: two columns, the distance from the middle and the drop."""

import json
import math
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

from hertzsite.values.display import typed
from hertzsite.values.numbers import read_value, split_value
from hertzsite.values.units import UnreadableError, bare_unit, unit_factor

# A bare drop is in the unit of an approach, since it is of that size.
COLUMN_KINDS = ("length", "small_length")

_SEPARATORS = (r"\t", ";", r",\s+", r"(?<![-−+])\s+(?=[-−+.,]?\d)", ",")
_NUMBER_START = re.compile(r"\s*[-−–+]?\s*[.,]?\d")
_BRACKETED = re.compile(r"[\[(]\s*([^\])]+?)\s*[\])]")
_TWO_READINGS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}[.,]\d{3}(?![\d.,])")
_LAST_MARK = re.compile(r"([.,])\d+(?![\d.,])")


@dataclass(frozen=True)
class _Table:
    rows: list[Sequence[object]]
    heading: Sequence[object] = ()

    @property
    def decimal(self) -> str | None:
        """The decimal mark, if the cells that have one reading agree on it."""
        cells = [cell for row in self.rows for cell in row if isinstance(cell, str)]
        marks = {m for cell in cells if not _TWO_READINGS.search(cell) for m in _LAST_MARK.findall(cell)}
        return marks.pop() if len(marks) == 1 else None

    @property
    def units(self) -> list[str | None]:
        """What the heading says about each column."""
        if len(self.heading) not in (0, 2):
            raise UnreadableError("The first line is neither a point nor a heading of two columns.")
        return [_unit_in(str(cell)) for cell in self.heading] or [None, None]


def _unit_in(heading: str) -> str | None:
    """What stands in brackets, else any word that is a unit of length.

    >>> _unit_in("drop in mils"), _unit_in("y_in"), _unit_in("drop in the crown")
    ('mils', 'in', None)
    """
    if bracketed := _BRACKETED.search(heading):
        unit_factor(bracketed[1], "length")
        return bracketed[1]
    words = re.findall(r"[^\W\d_]+", heading)
    for place, word in reversed(list(enumerate(words, 1))):
        if word.lower() != "in" or place == len(words):
            with suppress(UnreadableError):
                unit_factor(word, "length")
                return word
    return None


def read_points(value: object, units: str, most: int) -> tuple[tuple[float, float], ...]:
    """Pasted text or a list of pairs, in SI. A cell or a heading may carry its own unit.

    >>> read_points("y [mm];drop [mm]\\n0;0\\n2,5;0,5", "us", 10)
    ((0.0, 0.0), (0.0025, 0.0005))
    """
    table = _table(value)
    if len(table.rows) > most:
        raise UnreadableError(
            f"These are {len(table.rows)} points, and at most {most} are taken here. Thin them out where the "
            "profile is nearly straight, or give one half of a symmetric profile."
        )
    columns, decimal, points = list(zip(COLUMN_KINDS, table.units, strict=True)), table.decimal, []
    for number, row in enumerate(table.rows, 1):
        try:
            if len(row) != 2:
                raise UnreadableError("Give two numbers: the distance from the middle, and the drop.")
            y, drop = (
                read_value(cell, kind, units, unit=unit, decimal=decimal)
                for cell, (kind, unit) in zip(row, columns, strict=True)
            )
        except UnreadableError as error:
            shown = " ".join(map(str, row))[:40]
            raise UnreadableError(f"Point {number}, “{shown}”: {error}") from None
        points.append((y, drop))
    return tuple(points)


def points_in_units(text: str, source: str, target: str) -> str:
    """The same profile for a form in other units, to ten digits. What cannot be read stays as typed."""
    try:
        table = _table(text)
        columns, decimal = list(zip(COLUMN_KINDS, table.units, strict=True)), table.decimal
    except UnreadableError:
        return text

    def converted(cell: object, kind: str, unit: str | None) -> str:
        with suppress(UnreadableError):
            number, own = split_value(cell, kind, decimal=decimal)
            value = number * unit_factor(bare_unit(kind, source), kind)
            if own or unit:
                return f"{number:.10g} {own}".strip()
            if math.isfinite(value) and abs(number) < 1e200:
                return typed(value, kind, target)
        return str(cell)

    lines = ["\t".join(map(str, table.heading))] if table.heading else []
    for row in table.rows:
        cells = [converted(cell, *column) for cell, column in zip(row, columns, strict=False)]
        lines.append("\t".join([*cells, *map(str, row[2:])]))
    return "\n".join(lines)


def _table(value: object) -> _Table:
    if isinstance(value, str) and re.match(r"\s*\[\s*\[", value):
        try:
            value = json.loads(value)
        except (ValueError, RecursionError):
            raise UnreadableError(
                "This is not a complete list of pairs, such as [[0, 0], [5, 12]]."
            ) from None
    if isinstance(value, list) and all(isinstance(row, list) for row in value):
        return _Table(value)
    if not isinstance(value, str):
        raise UnreadableError("Give a list of pairs of distance and drop, or text with one pair a line.")
    lines = [line for line in value.splitlines() if line.strip(" \t;,")]
    if len(lines) == 1:
        lines = [part for part in lines[0].split(";") if part.strip()]
    rows: list[Sequence[object]] = [_cells(line) for line in lines]
    if len(rows) == 2 and len(rows[0]) == len(rows[1]) > 2:  # two rows of a sheet, in place of two columns
        rows = list(zip(*rows, strict=True))
    if rows and not any(_NUMBER_START.match(str(cell)) for cell in rows[0]):
        heading = rows[0] if len(rows[0]) > 1 else re.findall(r"\S+(?:\s*[\[(].*?[\])])?", str(rows[0][0]))
        return _Table(rows[1:], heading)
    return _Table(rows)


def _cells(line: str) -> list[str]:
    """By the first separator that the line has. A bare comma comes last, since it may be a decimal mark."""
    for separator in _SEPARATORS:
        cells = [cell.strip() for cell in re.split(separator, line.strip().rstrip(";,")) if cell.strip()]
        if len(cells) > 1:
            break
    return cells
