"""The encoding of a text file: what it marks, else UTF-8, else Windows-1252. Others must be named."""

import codecs
import re
from collections.abc import Iterator
from typing import IO

from hertzsite.values.sheets.parts import SheetError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UTF8_PAIR = re.compile(rb"[\xc2\xc3\xce][\x80-\xbf]|\xe2[\x80-\xbf]{2}")
# Western text has its accents one or two at a time; other scripts fill whole words with high bytes.
_NOT_WESTERN = re.compile(rb"[\x81\x83\x8d\x8f\x90\x9d]|[\xc0-\xff]{3}|[\x80-\x9f\xa1-\xff]{4}")
_SAVE_AS = "Save the file as “CSV UTF-8” or XLSX."


def find_encoding(file: IO[bytes], named: str | None) -> str:
    """The name of a codec that reads all of `file`."""
    file.seek(0)
    start = file.read(1024)
    declared = next((name for mark, name in _MARKS if start.startswith(mark)), None)
    declared = declared or _unmarked_utf16(start) or named
    if len(re.findall(rb"[\x01-\x08\x0e-\x19]", start)) > 16 and not declared:
        raise SheetError(f"This is neither a CSV file nor an XLSX workbook. {_SAVE_AS}")
    line = _first_bad_line(file, declared or "utf-8")
    if line is None:
        return declared or "utf-8"
    if declared or _first_match(file, _UTF8_PAIR):
        encoding = (declared or "utf-8").removesuffix("-sig").upper()
        raise SheetError(
            f"Line {line} has a character that is not in the file's encoding, {encoding}. {_SAVE_AS}"
        )
    if line := _first_match(file, _NOT_WESTERN):
        raise SheetError(
            f"Line {line} is in an encoding other than UTF-8, UTF-16 and Windows-1252, and the file does not "
            f"say which. {_SAVE_AS}"
        )
    return "cp1252"


def _unmarked_utf16(start: bytes) -> str | None:
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 and min(even, odd) < len(start) / 20:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _chunks(file: IO[bytes]) -> Iterator[bytes]:
    file.seek(0)
    while chunk := file.read(1 << 20):
        yield chunk


def _first_bad_line(file: IO[bytes], encoding: str) -> int | None:
    try:
        "".encode(encoding)
    except (LookupError, ValueError) as error:
        raise SheetError(f"“{encoding}” is not a known encoding. Try one such as cp1250.") from error
    decoder, line = codecs.getincrementaldecoder(encoding)(), 1
    try:
        for chunk in _chunks(file):
            line += decoder.decode(chunk).count("\n")
        decoder.decode(b"", final=True)
    except UnicodeDecodeError as error:
        return line + error.object[: error.start].count(b"\n")
    except UnicodeError:  # UTF-16 was named, and the file has no byte-order mark
        return line
    return None


def _first_match(file: IO[bytes], pattern: re.Pattern[bytes]) -> int | None:
    line = 1
    for chunk in _chunks(file):
        if match := pattern.search(chunk):
            return line + chunk.count(b"\n", 0, match.start())
        line += chunk.count(b"\n")
    return None
