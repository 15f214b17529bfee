import contextlib
import datetime
import random
import re
from dataclasses import replace

import pytest

from hertzsite.values.sheets import SheetError, TooLargeError
from hertzsite.values.units import UnreadableError
from tests.support.sheets import LIMITS, rewritten, table, values, workbook

SHEET = "xl/worksheets/sheet1.xml"
HEADER = ["name", "r1 [in]", "force"]
SIMPLE = workbook([HEADER, ["Pin", 2, 30.5]])
PIN = [{"name": "Pin", "r1": 0.0508, "force": 30.5}]


def test_a_table_under_a_title_with_numbers_as_text():
    content = workbook(
        [["Rig 2"], [], [None, *HEADER], [None, 52100, "0,5", "1.200"], [], [None, " b ", 1.125]]
    )
    assert values(content) == [
        {"name": "52100", "r1": 0.0127, "force": 1200},
        {"name": "b", "r1": pytest.approx(0.028575), "force": None},
    ]
    assert [row.number for row in table(content)] == [4, 6]


def test_text_with_two_readings_is_refused():
    with pytest.raises(UnreadableError, match="can mean 1200"):
        values(workbook([HEADER, ["a", 0.5, "1.200"]]))


@pytest.mark.parametrize(
    ("cell", "message"),
    [
        ("=1+1", "no stored result"),
        (datetime.date(2024, 5, 1), "into a date"),
        ("#DIV/0!", "holds the error"),
    ],
)
def test_a_spoilt_cell_is_no_number_and_no_blank(cell, message):
    with pytest.raises(UnreadableError, match=message):
        values(workbook([HEADER, ["a", 1, cell]]))


def test_a_date_in_a_column_of_the_users_own_stays_a_date():
    (row,) = table(workbook([[*HEADER, "Tested"], ["a", 1, 1, datetime.date(2024, 5, 1)]]))
    assert row.cells[3] == "2024-05-01"


def test_a_formula_gives_its_stored_result_unless_that_is_a_placeholder():
    def stored(result):
        content = workbook([HEADER, ["Pin", 2, "=61/2"]])
        return rewritten(content, SHEET, lambda xml: re.sub("<v ?/>|<v></v>", f"<v>{result}</v>", xml))

    assert values(stored(30.5)) == PIN
    with pytest.raises(UnreadableError, match="no stored result"):
        values(stored(0))


def test_a_unit_shown_by_the_number_format_counts():
    def in_kilonewtons(sheet):
        sheet["C2"].number_format = '0.000" kN"'

    assert values(workbook([HEADER, ["a", 1, 1.125]], in_kilonewtons))[0]["force"] == 1125


def test_prefixed_tags_and_cells_without_addresses():
    def prefixed(xml):
        return re.sub(r"<(/?)(?=\w)", r"<\1x:", re.sub(r' r="\w+"', "", xml)).replace("xmlns=", "xmlns:x=")

    assert values(rewritten(SIMPLE, SHEET, prefixed)) == PIN


def test_the_one_sheet_with_a_table_is_read_and_several_need_a_name():
    def more_sheets(sheet, state):
        sheet.parent.create_sheet("Notes", 0).append(["Read me"])
        other = sheet.parent.create_sheet("Old")
        other.append(HEADER)
        other.append(["Old pin", 1, 1])
        other.sheet_state = state

    rows = [HEADER, ["Pin", 2, 30.5]]
    assert values(workbook(rows, lambda sheet: more_sheets(sheet, "hidden"))) == PIN
    both = workbook(rows, lambda sheet: more_sheets(sheet, "visible"))
    assert values(both, sheet="old")[0]["name"] == "Old pin"
    with pytest.raises(SheetError, match="Several sheets hold a table: “Sheet”, “Old”"):
        table(both)
    with pytest.raises(SheetError, match="no sheet “New”"):
        table(both, sheet="New")


def test_a_workbook_that_is_large_only_once_unpacked_is_refused():
    content = rewritten(SIMPLE, SHEET, lambda xml: xml + " " * LIMITS.unpacked)
    assert len(content) < 20_000
    with pytest.raises(TooLargeError, match="Unpacked"):
        table(content)


def test_the_row_limit_counts_only_rows_with_values():
    def formatted_blanks(sheet):
        for number in range(1300, 1400):
            sheet.cell(number, 1).number_format = "0.0"

    content = workbook([["Title"], HEADER, *[["a", 1, 1]] * 1200], formatted_blanks)
    assert table(content, replace(LIMITS, rows=1200)).row_count == 1200
    with pytest.raises(TooLargeError, match="1,199 rows"):
        table(content, replace(LIMITS, rows=1199))


@pytest.mark.parametrize(
    "content",
    [
        SIMPLE[:500],
        rewritten(SIMPLE, SHEET, lambda xml: xml[:-20]),
        rewritten(SIMPLE, SHEET, lambda xml: '<!DOCTYPE worksheet [<!ENTITY a "b">]>' + xml),
        rewritten(SIMPLE, "_rels/.rels", lambda xml: "<Relationships/>"),
    ],
    ids=["cut short", "broken XML", "entities", "no workbook"],
)
def test_a_damaged_workbook_says_so(content):
    with pytest.raises(SheetError, match="damaged"):
        values(content)


def test_a_flipped_byte_gives_the_same_values_or_a_message():
    chance = random.Random(5)
    for _ in range(300):
        content = bytearray(SIMPLE)
        content[chance.randrange(len(content))] ^= 1 << chance.randrange(8)
        with contextlib.suppress(SheetError):
            assert values(bytes(content)) == PIN
