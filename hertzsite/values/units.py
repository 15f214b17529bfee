"""Kinds of quantity, the units each may be written in, and the three unit systems."""

import math
import re
import unicodedata
from dataclasses import dataclass, field
from functools import lru_cache

from scipy import constants

SYSTEM_LABELS = {"metric": "metric", "us": "US", "si": "SI"}

INCH, LBF, PSI, KGF = constants.inch, constants.lbf, constants.psi, constants.kgf


class UnreadableError(ValueError):
    """Typed text is no usable value. The message says why and what to do."""


@dataclass(frozen=True)
class Kind:
    """A kind of quantity. `factors` gives the SI value of each unit."""

    noun: str
    factors: dict[str, float]
    bare: tuple[str, str, str]  # what a number without a unit means, in the order of SYSTEM_LABELS
    spellings: dict[str, str] = field(default_factory=dict)  # unit -> other ways to write it, comma-separated


_LENGTHS = {
    "nm": 1e-9, "µm": 1e-6, "mm": 1e-3, "cm": 1e-2, "dm": 0.1, "m": 1.0, "km": 1e3,
    "µin": 1e-6 * INCH, "mil": 1e-3 * INCH, "in": INCH, "ft": constants.foot,
}  # fmt: skip
_LENGTH_SPELLINGS = {
    "nm": "nanometre,nanometer",
    "µm": "micron,micrometre,micrometer",
    "mm": "millimetre,millimeter",
    "cm": "centimetre,centimeter",
    "m": "metre,meter",
    "µin": "microinch,microinches,uinch",
    "mil": "thou",
    "in": "inch,inches,\",'',”,“",
    "ft": "foot,feet,',’",
}
_STRESSES = {
    "Pa": 1.0, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9, "TPa": 1e12, "bar": 1e5, "daN/mm²": 1e7, "N/cm²": 1e4,
    "kgf/mm²": KGF * 1e6, "kgf/cm²": KGF * 1e4, "psi": PSI, "ksi": 1e3 * PSI, "Msi": 1e6 * PSI,
}  # fmt: skip
_STRESS_SPELLINGS = {
    "Pa": "N/m2",
    "kPa": "kN/m2",
    "MPa": "N/mm2,MN/m2",
    "GPa": "kN/mm2,GN/m2",
    "kgf/mm²": "kg/mm2,kp/mm2",
    "kgf/cm²": "kg/cm2,kp/cm2",
    "psi": "lbf/in2,lb/in2",
    "ksi": "kpsi,kip/in2",
    "Msi": "Mpsi",
}
_FORCES = {
    "nN": 1e-9, "µN": 1e-6, "mN": 1e-3, "N": 1.0, "daN": 10.0, "kN": 1e3, "MN": 1e6,
    "gf": KGF / 1e3, "kgf": KGF, "tf": 1e3 * KGF, "ozf": LBF / 16, "lbf": LBF, "kip": 1e3 * LBF,
}  # fmt: skip
_FORCE_SPELLINGS = {
    "N": "newton",
    "kN": "kilonewton",
    "gf": "g,gram",
    "kgf": "kg,kp,kilogram",
    "tf": "t,tonne",
    "ozf": "oz,ounce",
    "lbf": "lb,pound",
    "kip": "klbf,klb",
}

KINDS = {
    "number": Kind("a plain number", {"": 1.0}, ("", "", ""), {"": "-"}),
    "length": Kind("a length", _LENGTHS, ("mm", "in", "m"), _LENGTH_SPELLINGS),
    "small_length": Kind("a length", _LENGTHS, ("µm", "µin", "m"), _LENGTH_SPELLINGS),
    "force": Kind("a force", _FORCES, ("N", "lbf", "N"), _FORCE_SPELLINGS),
    "stress": Kind("a stress", _STRESSES, ("MPa", "ksi", "Pa"), _STRESS_SPELLINGS),
    "modulus": Kind("a modulus", _STRESSES, ("GPa", "Msi", "Pa"), _STRESS_SPELLINGS),
    # Angles are degrees everywhere, so the degree stands where other kinds have their SI unit.
    "angle": Kind(
        "an angle",
        {"°": 1.0, "rad": 180 / math.pi, "mrad": 0.18 / math.pi, "µrad": 180e-6 / math.pi,
         "arcmin": 1 / 60, "arcsec": 1 / 3600},
        ("°", "°", "°"),
        {"°": "deg,degree,º", "rad": "radian", "arcmin": "',’,min", "arcsec": "\",'',”"},
    ),
    "viscosity": Kind(
        "a dynamic viscosity",
        {"mPa·s": 1e-3, "Pa·s": 1.0, "cP": 1e-3, "P": 0.1, "reyn": PSI, "µreyn": 1e-6 * PSI},
        ("mPa·s", "cP", "Pa·s"),
        {"Pa·s": "Ns/m2", "cP": "centipoise,cps", "P": "poise"},
    ),
    "pressure_viscosity": Kind(
        "an inverse pressure",
        {f"1/{unit}": 1 / _STRESSES[unit] for unit in ("Pa", "MPa", "GPa", "bar", "psi", "ksi")},
        ("1/GPa", "1/ksi", "1/Pa"),
        {"1/Pa": "/Pa,Pa-1,m2/N", "1/MPa": "/MPa,MPa-1,mm2/N", "1/GPa": "/GPa,GPa-1,m2/GN",
         "1/bar": "/bar,bar-1", "1/psi": "/psi,psi-1,in2/lbf", "1/ksi": "/ksi,ksi-1"},
    ),
    "speed": Kind(
        "a speed",
        {"mm/s": 1e-3, "cm/s": 1e-2, "m/s": 1.0, "m/min": 1 / 60, "km/h": constants.kmh, "in/s": INCH,
         "in/min": INCH / 60, "ft/s": constants.foot, "ft/min": constants.foot / 60, "mph": constants.mph},
        ("m/s", "ft/min", "m/s"),
        {"m/s": "m/sec", "km/h": "kph,kmh", "in/s": "ips", "ft/s": "fps", "ft/min": "fpm,sfm"},
    ),
    "density": Kind(
        "a density",
        {"kg/m³": 1.0, "g/cm³": 1e3, "lb/in³": constants.lb / INCH**3,
         "lb/ft³": constants.lb / constants.foot**3},
        ("kg/m³", "lb/in³", "kg/m³"),
        {"g/cm³": "g/cc,kg/dm3,kg/l,t/m3"},
    ),
    "area": Kind(
        "an area",
        {"nm²": 1e-18, "µm²": 1e-12, "mm²": 1e-6, "m²": 1.0, "mil²": 1e-6 * INCH**2, "in²": INCH**2},
        ("mm²", "in²", "m²"),
    ),
    "stiffness": Kind(
        "a stiffness",
        {"N/m": 1.0, "N/mm": 1e3, "N/µm": 1e6, "kN/µm": 1e9, "lbf/in": LBF / INCH,
         "lbf/mil": 1e3 * LBF / INCH, "lbf/µin": 1e6 * LBF / INCH},
        ("N/µm", "lbf/mil", "N/m"),
    ),
    "line_load": Kind(
        "a load per length", {"N/m": 1.0, "N/mm": 1e3, "kN/mm": 1e6, "lbf/in": LBF / INCH},
        ("N/mm", "lbf/in", "N/m"),
    ),
    "curvature": Kind("a curvature", {"1/mm": 1e3, "1/m": 1.0, "1/in": 1 / INCH}, ("1/mm", "1/in", "1/m")),
    "compliance": Kind(
        "an inverse modulus", {"1/GPa": 1e-9, "1/Msi": 1e-6 / PSI, "1/Pa": 1.0}, ("1/GPa", "1/Msi", "1/Pa")
    ),
}  # fmt: skip

# Units that look right to the person typing and need more than "unknown unit".
_KINEMATIC = (
    "“{unit}” is a kinematic viscosity, and the dynamic one is needed. Multiply cSt (mm²/s) by the density "
    "in g/cm³, about 0.87 for mineral oil: 46 cSt is about 40 mPa·s."
)
_TON = "“{unit}” may be a short, long or metric ton. Give the load in kN, kip or tonne."
_EXPLAINED = {
    **{("viscosity", unit): _KINEMATIC for unit in ("cst", "st", "mm2/s", "m2/s", "centistokes")},
    **{("force", unit): _TON for unit in ("ton", "tons")},
    ("force", "mn"): "“{unit}” may be mN (millinewton) or MN (meganewton). Write one of those.",
    **{
        ("force", unit): "“{unit}” is a load per length. Give the whole force: multiply by the length."
        for unit in ("n/mm", "n/m", "kn/m", "kn/mm", "lbf/in", "lb/in")
    },
    ("speed", "rpm"): "Give the surface speed, not the shaft's: π × diameter × rpm / 60 for each body.",
}


def bare_unit(kind: str, system: str) -> str:
    """The unit in which `system` reads a number that has none.

    >>> bare_unit("modulus", "us")
    'Msi'
    """
    return KINDS[kind].bare[list(SYSTEM_LABELS).index(system)]


def _key(unit: str) -> str:
    plain = unicodedata.normalize("NFKC", unit).lower().replace("μ", "u").replace("−", "-")
    return re.sub(r"[\s.·⋅*^]", "", plain.replace("′", "'"))


@lru_cache(maxsize=len(KINDS))
def _by_key(kind: str) -> dict[str, float]:
    entry = KINDS[kind]
    table = {_key(unit): factor for unit, factor in entry.factors.items()}
    for unit, others in entry.spellings.items():
        for other in others.split(","):
            table[_key(other)] = entry.factors[unit]
    plurals = {f"{key}s": factor for key, factor in table.items() if len(key) > 2 or key in ("lb", "kg")}
    return plurals | table


def unit_factor(unit: str, kind: str) -> float:
    """The SI value of one `unit`, however it is capitalised.

    >>> unit_factor("mpa", "stress")
    1000000.0
    """
    entry = KINDS[kind]
    if unit in entry.factors:
        return entry.factors[unit]
    key = _key(unit)
    if (kind, key) in _EXPLAINED:
        raise UnreadableError(_EXPLAINED[kind, key].format(unit=unit))
    if key in _by_key(kind):
        return _by_key(kind)[key]
    if kind == "number":
        raise UnreadableError(f"This is a plain number: remove “{unit}”.")
    other = next((KINDS[name].noun for name in KINDS if key in _by_key(name)), None)
    problem = f"is the unit of {other}" if other else "is not a known unit"
    usual = ", ".join(dict.fromkeys(entry.bare))
    raise UnreadableError(f"“{unit}” {problem}. This field takes {entry.noun}, in {usual} or the like.")
