"""A first pass over the rows: how many, how wide, and which decimal mark they show."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from hertzsite.values.sheets.parts import Dialect, Limits, Record

_BATCH = 2000


def _shows_decimal(mark: str, other: str) -> re.Pattern[str]:
    """Matches a line with a number that can be read only with `mark` as its decimal mark."""
    mark, other = re.escape(mark), re.escape(other)
    return re.compile(
        rf"\n[-+−]?(?:(?![1-9][0-9]{{0,2}}{mark}[0-9]{{3}}(?![0-9]))"
        rf"(?:[0-9]*|[0-9]{{1,3}}(?:[{other} \xa0\u202f'’][0-9]{{3}})+){mark}[0-9]+"
        rf"|[0-9]{{1,3}}(?:{other}[0-9]{{3}}){{2,}})(?![0-9.,])"
    )


_EVIDENCE = {".": _shows_decimal(".", ","), ",": _shows_decimal(",", ".")}


@dataclass(frozen=True)
class Survey:
    rows: int
    shortest: int  # the fewest cells in a row
    filled: int  # the most cells in a row, without the empty ones at its end
    marks: frozenset[str]  # the decimal marks that some number leaves no doubt about


def survey(records: Iterator[Record], number_columns: list[int], limits: Limits) -> Survey:
    rows, shortest, filled = 0, 0, 0
    marks: set[str] = set()
    while batch := [cells for _, cells in islice(records, _BATCH)]:
        shortest = min(shortest or len(batch[0]), *map(len, batch))
        rows += len(batch)
        if rows > limits.rows:
            raise limits.too_many_rows()
        for cells in batch:
            if len(cells) > filled and any(cell != "" for cell in cells[filled:]):
                filled = max(index for index, cell in enumerate(cells, 1) if cell != "")
        for index in number_columns:
            texts = {cells[index] for cells in batch if index < len(cells)}
            lines = "\n" + "\n".join([text for text in texts if type(text) is str])
            marks |= {mark for mark in _EVIDENCE.keys() - marks if _has_evidence(lines, mark)}
    return Survey(rows, shortest, filled, frozenset(marks))


def _has_evidence(lines: str, mark: str) -> bool:
    other = "," if mark == "." else "."
    if mark not in lines and not re.search(rf"\{other}[0-9]{{3}}\{other}", lines):
        return False
    return bool(_EVIDENCE[mark].search(lines))


@dataclass(frozen=True)
class Decimals:
    """How to take 1.000 and 1,000, each of which has two readings."""

    written: str  # the mark for output
    read: str | None  # for read_value; with None it refuses 1,000
    refuse_points: bool  # whether to refuse 1.000, which read_value never does


def settle_decimals(marks: frozenset[str], dialect: Dialect, named: str | None) -> Decimals:
    """The file's other numbers decide. Where they are silent or at odds with the delimiter, refuse."""
    if named:
        return Decimals(named, named, refuse_points=False)
    usual = {",": ".", ";": ","}.get(dialect.delimiter) if dialect.format == "csv" else None
    if marks == {"."}:
        return Decimals(".", None if usual == "," else ".", refuse_points=False)
    if marks == {","}:
        return Decimals(",", ",", refuse_points=usual == ".")
    return Decimals(usual or ".", None, refuse_points=bool(marks) or usual != ".")
