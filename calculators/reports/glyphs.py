"""Characters for which the server has no font. A report says that it lacks them, as a reader cannot tell."""

import logging
from collections.abc import Callable

BOX = "□"
_NOTE = f"{BOX} stands for a character that the server has no font for. The report page shows it."
_FOOTER = f'<style>@page {{ @bottom-left {{ content: "{_NOTE}" }} }}</style>'
_has_glyph: dict[str, bool] = {}


def with_boxes(html: str, draw: Callable[[str], object]) -> str:
    """The document with a box for each such character, and a footer that explains it.

    `draw` renders HTML. The head keeps its characters, since a PDF reader shows the title in its own fonts.
    """
    head, tag, body = html.partition("<body")
    characters = {character for character in set(body) if not character.isascii()}
    if untried := characters - _has_glyph.keys():
        lacking = _lacking(untried, draw)
        _has_glyph.update({character: character not in lacking for character in untried})
    boxes = {ord(character): BOX for character in characters if not _has_glyph[character]}
    return head + _FOOTER + tag + body.translate(boxes) if boxes else html


def _lacking(characters: set[str], draw: Callable[[str], object]) -> set[str]:
    """WeasyPrint tells of a missing glyph only in its log."""
    lacking: set[str] = set()

    def note(record: logging.LogRecord) -> bool:
        if str(record.msg).startswith(".notdef") and isinstance(record.args, tuple):
            lacking.add(str(record.args[0]))
            return False
        return True

    logger = logging.getLogger("weasyprint")
    logger.addFilter(note)
    try:
        draw(f'<p style="font-family: sans-serif">{" ".join(characters)}')
    finally:
        logger.removeFilter(note)
    return lacking
