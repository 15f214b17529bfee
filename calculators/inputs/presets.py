"""Published allowable pressures, each with the contacts that it is meant for."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from calculators.hertz import Notice
from calculators.hertz.shapes import SHAPES
from calculators.inputs.reading import Reading
from calculators.inputs.records import MaterialRecord

BEARING_STEEL, GEAR_STEEL = "hardened bearing steel", "case-hardened gear steel"
_DENT = "It is a static rating, which leaves a dent of about 0.0001 of the element's diameter."


@dataclass(frozen=True)
class Preset:
    slug: str
    label: str
    pressure: float
    material: str
    line: bool
    scope: str


_PRESETS = [
    Preset("iso76-ball", "ISO 76, ball bearings", 4200e6, BEARING_STEEL, False,
           f"For ball bearings of {BEARING_STEEL}. {_DENT}"),
    Preset("iso76-self-aligning", "ISO 76, self-aligning ball", 4600e6, BEARING_STEEL, False,
           f"For self-aligning ball bearings of {BEARING_STEEL}. {_DENT}"),
    Preset("iso76-roller", "ISO 76, roller bearings", 4000e6, BEARING_STEEL, True,
           f"For roller bearings of {BEARING_STEEL}. {_DENT}"),
    Preset("gear-pitting", "ISO 6336-5, gear pitting", 1500e6, GEAR_STEEL, True,
           f"A pitting fatigue limit for {GEAR_STEEL} of normal quality, quoted at second hand. "
           "It includes none of the standard's load and life factors."),
]  # fmt: skip
PRESETS = {preset.slug: preset for preset in _PRESETS}


def preset_for(pressure: float | None) -> Preset | None:
    """A preset is known by its value, so that one that was typed in is questioned too."""
    return next((p for p in _PRESETS if pressure and math.isclose(p.pressure, pressure, rel_tol=1e-6)), None)


def scope_warnings(reading: Reading) -> list[Notice]:
    preset = preset_for(reading.values.get("allowable_pressure"))
    if preset is None:
        return []
    outside = [
        f"body {n} ({record.name})" if record else f"body {n}"
        for n, record in ((n, reading.materials.get(n)) for n in (1, 2))
        if not suits(preset, n, reading.values, record)
    ]
    problems = []
    if outside:
        problems.append(f"is for {preset.material}, which {' and '.join(outside)} may not be")
    # A crowned roller or gear tooth has an ellipse, but no ball has a strip.
    if preset.material == BEARING_STEEL and not preset.line and SHAPES[reading.geometry].line:
        problems.append("is for balls, and this is a line contact")
    template = "The limit of {pressure:stress} ({label}) {problem}. Choose one that suits, or clear it."
    values = {"pressure": preset.pressure, "label": preset.label}
    return [Notice("preset-scope", template, values | {"problem": p}, "allowable_pressure") for p in problems]


def suits(preset: Preset, n: int, values: Mapping[str, Any], record: MaterialRecord | None) -> bool:
    """Whether nothing that is known of the body speaks against the preset."""
    modulus, strength = values[f"e{n}"], values.get(f"yield_strength{n}")
    if math.isinf(modulus):
        return True
    if not 190e9 <= modulus <= 220e9 or (strength is not None and strength < 1300e6):
        return False
    if record is None:
        return True
    if "steel" not in record.category.lower():
        return False
    if preset.material == GEAR_STEEL:
        return bool(re.search("carburi|case.hard", f"{record.name} {record.condition}", re.IGNORECASE))
    if rockwell := re.match(r"([0-9]{2})\b.*HRC", record.hardness):
        return int(rockwell[1]) >= 58
    return strength is not None and strength >= 1800e6
