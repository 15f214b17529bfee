import csv
import io
import itertools
import math

import openpyxl
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from hertzsite.values.sheets import Dialect, write_sheet
from tests.support.sheets import table

DIALECTS = [
    Dialect(),
    Dialect("csv", ";", ",", "utf-16", sep_line=True),
    Dialect("csv", "\t"),
    Dialect("xlsx"),
]
FORMULAS = ["=1+1", "+A1", "-2+3", "@SUM(A1)", "\t=1", "\r=1", " =1", "＝1"]


def written(rows, dialect, header=("name", "force")):
    return b"".join(write_sheet(header, rows, dialect))


def test_csv_guards_formulas_in_cells_and_headers_but_not_numbers():
    content = written([[text, -1.5] for text in [*FORMULAS, "-5"]], Dialect(), header=("=name", "force"))
    rows = list(csv.reader(io.StringIO(content.decode("utf-8-sig"), newline="")))
    assert rows == [["'=name", "force"], *([f"'{text}", "-1.5"] for text in FORMULAS), ["-5", "-1.5"]]


def test_another_program_reads_text_as_text_and_numbers_as_numbers():
    rows = [["=1+1", 2.5], ["<a> & b", None], ["1.3505", math.nan], ["", math.inf]]
    sheet = openpyxl.load_workbook(io.BytesIO(written(rows, Dialect("xlsx")))).active
    assert list(sheet.values) == [
        ("name", "force"),
        ("=1+1", 2.5),
        ("<a> & b", None),
        ("1.3505", None),
        (None, "inf"),
    ]
    assert (sheet["A2"].data_type, sheet["A2"].quotePrefix, sheet.freeze_panes) == ("s", True, "A2")


@pytest.mark.parametrize("dialect", DIALECTS)
@given(st.text(st.sampled_from("'=+-@\"\n\r\t ,;_x0A\x01") | st.characters(codec="utf-8")).map(str.strip))
@example("'=1")
@example("'-5")
@example("_x000A_")
def test_reading_what_was_written_gives_it_back(dialect, text):
    sheet = table(written([[text, -0.125]], dialect))
    (row,) = sheet
    assert (row.cells[0], sheet.number(row.cells[1], sheet.columns[1])) == (text, -0.125)
    assert sheet.dialect == dialect


def test_a_code_page_gets_near_spellings():
    content = written([["ν ≥ 1e−5 µm", 1]], Dialect(encoding="cp1252"))
    assert content.decode("cp1252").splitlines()[1] == "nu >= 1e-5 µm,1"


@pytest.mark.parametrize("dialect", DIALECTS)
def test_pieces_come_before_the_rows_end(dialect):
    numbers = itertools.count()
    pieces = write_sheet(["name", "force"], (["a", number] for number in numbers), dialect)
    assert any(list(itertools.islice(pieces, 3)))
    assert next(numbers) < 5000
