"""The rows of an XLSX workbook, unpacked a piece at a time.

openpyxl would show a formula without a stored result as an empty cell, and it is several times slower.
"""

import posixpath
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import datetime
from itertools import islice
from typing import IO
from xml.parsers import expat

from hertzsite.values.sheets.headers import HEADER_WITHIN, MIN_KNOWN, Vocabulary
from hertzsite.values.sheets.parts import Dialect, Limits, Record, SheetError, TooLargeError, megabytes
from hertzsite.values.sheets.xlsx_cells import Lookups, RowCollector, TextCollector, format_meaning

MAX_SHEETS = 100
_MAX_LISTED = 200_000  # sheets, styles or relations in one part; Excel allows 65,490 styles
_CHUNK = 1 << 16
_DAMAGE = (
    zipfile.BadZipFile, zlib.error, expat.ExpatError,
    EOFError, LookupError, ValueError, OSError, RuntimeError,
)  # fmt: skip
_ROW_END = re.compile(rb"</(?:\w+:)?row>")
_VALUE_END = re.compile(rb"[^>]</(?:\w+:)?[vt]>")

Attributes = dict[str, str]


@contextmanager
def _naming_damage() -> Iterator[None]:
    try:
        yield
    except SheetError:
        raise
    except _DAMAGE as error:
        raise SheetError(
            "This file is damaged, or is not an XLSX workbook. Open it in a spreadsheet program and save it "
            "as XLSX or CSV."
        ) from error


class XlsxSource:
    """Finds the one visible sheet that has a header row, or takes the sheet named."""

    dialect = Dialect("xlsx")

    def __init__(self, file: IO[bytes], vocabulary: Vocabulary, limits: Limits, sheet: str | None) -> None:
        with _naming_damage():
            self._archive = zipfile.ZipFile(file)
            if sum(part.file_size for part in self._archive.infolist()) > limits.unpacked:
                raise TooLargeError(
                    f"Unpacked, the workbook is larger than {megabytes(limits.unpacked)}, which is the "
                    "limit. Split it, or save the one sheet as CSV."
                )
            paths, self._lookups = self._read_workbook(sheet)
        self.sheet_names = tuple(paths)
        headers = {
            name: vocabulary.best_header(islice(self._records(path), HEADER_WITHIN))
            for name, path in _chosen(paths, sheet).items()
        }
        tables = [name for name, (score, _) in headers.items() if score >= MIN_KNOWN]
        if not tables:
            raise vocabulary.no_header()
        if len(tables) > 1:
            raise SheetError(
                f"Several sheets hold a table: {_quoted(tables)}. Name the one to read, or keep only one."
            )
        self.sheet_name = tables[0]
        self._path, self.header = paths[tables[0]], headers[tables[0]][1]

    def records(self) -> Iterator[Record]:
        """The rows below the header, from the start each time."""
        return (record for record in self._records(self._path) if record[0] > self.header[0])

    def count_records(self, enough: int) -> int:
        """The rows below the header that hold a value, counted in the bytes: far quicker than parsing."""
        opening = islice(self._records(self._path), HEADER_WITHIN)
        count, rest = -sum(number <= self.header[0] for number, _ in opening), b""
        with _naming_damage(), self._archive.open(self._path) as part:
            while count <= enough and (chunk := part.read(_CHUNK)):
                *rows, rest = _ROW_END.split(rest[-_CHUNK:] + chunk)
                count += sum(1 for row in rows if _VALUE_END.search(row))
        return max(count, 0)

    def _records(self, path: str) -> Iterator[Record]:
        rows = RowCollector(self._lookups)
        with _naming_damage():
            for _ in self._parse(path, rows.start, rows.end, rows.characters):
                ready, rows.records = rows.records, []
                yield from ready

    def _read_workbook(self, wanted: str | None) -> tuple[dict[str, str], Lookups]:
        book = next((path for _, kind, path in self._relations("") if kind == "officeDocument"), "")
        relations = list(self._relations(book))
        by_kind = {kind: path for _, kind, path in relations}
        worksheets = {key: path for key, kind, path in relations if kind == "worksheet"}
        elements = self._elements(book, "sheet", "workbookPr", "calcPr")
        paths = {
            found["name"]: worksheets[key]
            for tag, found in elements
            if tag == "sheet" and (found.get("state", "visible") == "visible" or found["name"] == wanted)
            if (key := next((found[name] for name in found if name.endswith(":id")), "")) in worksheets
        }
        if len(paths) > MAX_SHEETS:
            raise TooLargeError(f"The workbook has more than {MAX_SHEETS} sheets, which is the limit.")
        flags = {name for _, found in elements for name, value in found.items() if value in ("1", "true")}
        shared = TextCollector()
        if "sharedStrings" in by_kind:
            for _ in self._parse(by_kind["sharedStrings"], shared.start, shared.end, shared.characters):
                pass
        return paths, Lookups(
            strings=shared.strings,
            meanings=self._meanings(by_kind["styles"]) if "styles" in by_kind else {},
            epoch=datetime(1904, 1, 1) if "date1904" in flags else datetime(1899, 12, 30),
            uncalculated="fullCalcOnLoad" in flags,
        )

    def _relations(self, owner: str) -> Iterator[tuple[str, str, str]]:
        """The key, kind and path of each part that the part `owner` refers to."""
        folder, name = posixpath.split(owner)
        for _, found in self._elements(posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship"):
            path = posixpath.normpath(posixpath.join(folder, found["Target"])).lstrip("/")
            yield found["Id"], posixpath.basename(found["Type"]), path

    def _meanings(self, path: str) -> dict[str, str]:
        codes: dict[int, str] = {}
        formats: list[int] = []
        section = ""
        for tag, found in self._elements(path, "numFmts", "numFmt", "cellStyleXfs", "cellXfs", "xf", "dxfs"):
            if tag == "numFmt" and section == "numFmts":
                codes[int(found["numFmtId"])] = found["formatCode"][:255]
            elif tag == "xf" and section == "cellXfs":
                formats.append(int(found.get("numFmtId", 0)))
            elif tag not in ("numFmt", "xf"):
                section = tag
        return {str(style): format_meaning(key, codes.get(key, "")) for style, key in enumerate(formats)}

    def _elements(self, path: str, *tags: str) -> list[tuple[str, Attributes]]:
        elements: list[tuple[str, Attributes]] = []

        def start(tag: str, attributes: Attributes) -> None:
            if tag in tags:
                elements.append((tag, attributes))

        for _ in self._parse(path, start, lambda tag: None, None):
            if len(elements) > _MAX_LISTED:
                raise TooLargeError("The workbook has too many styles or parts. Save the one sheet as CSV.")
        return elements

    def _parse(
        self,
        path: str,
        start: Callable[[str, Attributes], None],
        end: Callable[[str], None],
        characters: Callable[[str], None] | None,
    ) -> Iterator[None]:
        """Send a part's events to the handlers, pausing after each piece. Tags come without a prefix."""
        parser = expat.ParserCreate()
        parser.buffer_text = True

        def root(tag: str, attributes: Attributes) -> None:
            if ":" in tag:
                parser.StartElementHandler = lambda name, found: start(name.rpartition(":")[2], found)
                parser.EndElementHandler = lambda name: end(name.rpartition(":")[2])
            else:
                parser.StartElementHandler, parser.EndElementHandler = start, end

        parser.StartElementHandler, parser.CharacterDataHandler = root, characters
        parser.StartDoctypeDeclHandler = _refuse_doctype
        with self._archive.open(path) as part:
            while chunk := part.read(_CHUNK):
                parser.Parse(chunk, False)
                yield
        parser.Parse(b"", True)
        yield


def _refuse_doctype(*_: object) -> None:
    raise ValueError("a document type could define entities that expand without end")


def _chosen(paths: dict[str, str], sheet: str | None) -> dict[str, str]:
    if not sheet:
        return paths
    if named := {name: path for name, path in paths.items() if name.casefold() == sheet.casefold()}:
        return named
    raise SheetError(f"The workbook has no sheet “{sheet}”. It has {_quoted(list(paths))}.")


def _quoted(names: list[str]) -> str:
    return ", ".join(f"“{name}”" for name in names)
