"""Small spreadsheets for the reader's and writer's tests."""

import io
import zipfile

import openpyxl

from hertzsite.values.sheets import Known, Limits, open_sheet

KNOWN = {
    "name": Known(),
    "r1": Known("length", ("radius",)),
    "r1p": Known("length"),
    "force": Known("force", ("load", "F")),
    "nu": Known("number", ("Poisson's ratio", "ν")),
}
LIMITS = Limits(size=1_000_000, unpacked=5_000_000, rows=5000)


def table(content, limits=LIMITS, **options):
    return open_sheet(
        io.BytesIO(content.encode() if isinstance(content, str) else content), KNOWN, limits, **options
    )


def values(content, **options):
    """Each row's known cells by name, with numbers in SI."""
    sheet = table(content, **options)
    return [
        {
            column.name: sheet.number(cell, column) if column.kind else sheet.text(cell)
            for cell, column in zip(row.cells, sheet.columns, strict=True)
            if column.name
        }
        for row in sheet
    ]


def workbook(rows, prepare=None):
    """An XLSX file written by openpyxl, after `prepare` has had its way with the sheet."""
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    if prepare:
        prepare(book.active)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def rewritten(content, part, change):
    """The workbook with `change` applied to the text of one part."""
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name).decode()) if name == part else old.read(name))
    return file.getvalue()
