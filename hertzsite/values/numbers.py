"""Numbers as people type them, with or without a unit. Nothing here evaluates text as code."""

import math
import re
import unicodedata

from hertzsite.values.units import KINDS, UnreadableError, bare_unit, unit_factor

MAX_LENGTH = 100

_INFINITE = {"inf", "infinity", "infinite", "∞"}
_INFINITE_BY_KIND = {"length": {"flat", "plane", "straight"}, "modulus": {"rigid"}}
_PLAIN = re.compile(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")
_FRACTION = re.compile(r"(?:([0-9]+)[ -]+)?([0-9]+) ?/ ?([0-9]+)(?![0-9.,])")
_DIGITS = re.compile(r"[.,]?[0-9]+(?:[.,'’ ][0-9]+)*(?:\.(?![0-9]))?")
_EXPONENT = re.compile(r" ?[eE]([+-]?[0-9]+)| ?[x×*·⋅] ?10 ?(?:\^|\*\*) ?([+-]?[0-9]+)")
_SUPERSCRIPTS = re.compile("[⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_VULGAR = re.compile("[¼-¾⅐-⅞]")
_INVISIBLE_AND_DASHES = str.maketrans("−–—‐‑⁄", "-----/", "\u200b\u200e\u200f\u2060\ufeff\u202a\u202c")


def read_value(
    value: object, kind: str, system: str = "si", *, unit: str | None = None, decimal: str | None = None
) -> float:
    """A number or typed text, in SI. The result may be infinite, but is never NaN.

    A bare number is in `unit` if that is given (a column's header), else in `system`. `decimal` is the
    decimal mark, "." or ",", where the context settles it; it only decides text that has two readings.

    >>> read_value('1/2"', "length"), read_value("1.000,5", "force", "metric")
    (0.0127, 1000.5)
    """
    number, own_unit = split_value(value, kind, decimal=decimal)
    scaled = number * unit_factor(own_unit or unit or bare_unit(kind, system), kind)
    if math.isinf(scaled) and not math.isinf(number):
        raise UnreadableError("This number is too large. Check its exponent.")
    return scaled


def split_value(value: object, kind: str, *, decimal: str | None = None) -> tuple[float, str]:
    """The number as written, and the unit after it ("" if there is none)."""
    if isinstance(value, str):
        return _split_text(value, kind, decimal)
    if isinstance(value, bool) or not isinstance(value, int | float):
        raise UnreadableError("Give a number, or text with a number and its unit.")
    if isinstance(value, int) and value.bit_length() > 1000:
        raise UnreadableError("This number is too large. Check its exponent.")
    if math.isnan(value):
        raise UnreadableError("NaN is not a number. Give a value.")
    return float(value), ""


def _split_text(typed: str, kind: str, decimal: str | None) -> tuple[float, str]:
    if len(typed) > MAX_LENGTH:
        raise UnreadableError(f"This text is too long for a number: at most {MAX_LENGTH} characters.")
    if decimal != "," and _PLAIN.fullmatch(typed):
        return _to_float(typed), ""
    text = _tidy(typed)
    sign = -1.0 if text.startswith("-") else 1.0
    text = text[1:].lstrip() if text.startswith(("+", "-")) else text

    word, _, rest = text.partition(" ")
    if word.lower() in _INFINITE | _INFINITE_BY_KIND.get(kind, set()):
        return sign * math.inf, rest
    if match := _FRACTION.match(text):
        whole, above, below = (int(part or 0) for part in match.groups())
        if below == 0 or (match[1] and above >= below):
            raise UnreadableError(f"“{match[0]}” is not a proper fraction. Write it like 1 1/2, or as 1.5.")
        return sign * (whole + above / below), _unit(text[match.end() :], typed, kind)
    if kind == "pressure_viscosity":
        text = text.replace(" 1/", " /")  # the 1 of "20 1/GPa" is no digit of the number
    if not (match := _DIGITS.match(text)):
        raise _not_a_number(typed, kind)
    digits, end = _plain_digits(match[0], decimal), match.end()
    if power := _EXPONENT.match(text, end):
        digits, end = f"{digits}e{power[1] or power[2]}", power.end()
    return sign * _to_float(digits), _unit(text[end:], typed, kind)


def _tidy(text: str) -> str:
    # Unicode folding alone would turn 10³ into 103, and 1½ into 11/2.
    text = _SUPERSCRIPTS.sub(lambda match: f"^{match[0]}", text.replace("º", "°"))
    text = _VULGAR.sub(lambda match: f" {match[0]}", text)
    return " ".join(unicodedata.normalize("NFKC", text).translate(_INVISIBLE_AND_DASHES).split())


def _unit(rest: str, typed: str, kind: str) -> str:
    unit = rest.strip()
    if re.match(r"[-+*^=.,;:(0-9]|/ ?[0-9]", unit) and not unit.startswith("1/"):
        raise _not_a_number(typed, kind)
    return unit


def _not_a_number(typed: str, kind: str) -> UnreadableError:
    example = f"12.5 {KINDS[kind].bare[0]}" if KINDS[kind].bare[0] else "0.3"
    return UnreadableError(f"“{typed.strip()}” is not a number. Type one value, such as {example}.")


def _to_float(digits: str) -> float:
    number = float(digits)
    if math.isinf(number):
        raise UnreadableError("This number is too large. Check its exponent.")
    if number == 0 and re.match(r"[^eE]*[1-9]", digits):
        raise UnreadableError("This number is too small. Check its exponent.")
    return number


def _plain_digits(digits: str, decimal: str | None) -> str:
    """Remove the thousands separators, and make the decimal mark a point."""
    marks = re.findall("[^0-9]", digits)
    if not marks:
        return digits
    if re.fullmatch(r"[1-9][0-9]{0,2}[.,][0-9]{3}", digits):
        if marks[0] == (decimal or "."):
            return digits.replace(",", ".")
        thousands = digits.replace(marks[0], "")
        if decimal is None:
            raise UnreadableError(
                f"“{digits}” can mean {thousands} or {float(digits.replace(',', '.')):g}. "
                "Type the one that you mean."
            )
        return thousands
    whole, fraction = digits, ""
    if marks[-1] in ".," and marks.count(marks[-1]) == 1:
        whole, _, fraction = digits.rpartition(marks[-1])
    if not re.fullmatch(r"[0-9]*|[1-9][0-9]{0,2}([^0-9])[0-9]{3}(?:\1[0-9]{3})*", whole):
        raise UnreadableError(
            f"“{digits}” is not one number. Use one decimal mark, and group digits in threes or not at all."
        )
    return f"{re.sub('[^0-9]', '', whole) or 0}.{fraction}"
