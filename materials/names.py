"""Names folded for comparison. Folding in Python makes every database match alike."""

import re
import unicodedata
from collections.abc import Iterable

# A search in one spelling finds the other, in materials that curators add as well.
_SPELLINGS = (
    ("aluminium", "aluminum"),
    ("grey", "gray"),
    ("fibre", "fiber"),
    ("mould", "mold"),
    ("sulph", "sulf"),
    ("ised", "ized"),
)


def fold(text: str) -> str:
    """`text` without case, control characters or uneven spacing.

    >>> fold("  Weißmetall  Si₃N₄ ")
    'weissmetall si3n4'
    """
    spaced = " ".join(unicodedata.normalize("NFKC", text).casefold().split())
    return "".join(filter(str.isprintable, spaced)).strip()


def squeeze(text: str) -> str:
    """Only the letters and digits of `text`, without accents.

    >>> squeeze("Ti-6Al-4V, geglüht")
    'ti6al4vgegluht'
    """
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", fold(text))))


def split_aliases(text: str) -> list[str]:
    """The distinct names in a list separated by semicolons, bars or line breaks.

    >>> split_aliases("100Cr6; 1.3505 | 100CR6;")
    ['100Cr6', '1.3505']
    """
    distinct: dict[str, str] = {}
    for alias in re.split(r"[;|\r\n]", text):
        distinct.setdefault(fold(alias), " ".join(alias.split()))
    return [alias for key, alias in distinct.items() if key]


def fenced(keys: Iterable[str]) -> str:
    """Keys between line breaks, so that a substring search for `fenced([key])` matches whole keys."""
    return "".join(f"\n{key}" for key in keys) + "\n"


def searchable(names: Iterable[str]) -> str:
    """The text in which a search looks for its squeezed words."""
    keys = [squeeze(name) for name in names]
    for pair in _SPELLINGS:
        for one, other in (pair, pair[::-1]):
            keys += [key.replace(one, other) for key in keys if one in key]
    return fenced(dict.fromkeys(keys))
