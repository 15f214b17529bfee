"""The crowned roller's own inputs, and the roller that stands for an ellipse without room."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from scipy.special import cosdg, sindg

from calculators.hertz import InputError, Notice
from calculators.hertz.curvature import Curvatures
from calculators.hertz.quantities import LOADS
from calculators.inputs.calculation import Calculation, calculate
from calculators.inputs.fields import ROLLER_FIELDS
from calculators.inputs.geometries import GEOMETRIES
from calculators.inputs.points import read_points
from calculators.inputs.reading import is_blank, plain_fault, read_field
from calculators.numerical.profiles import MAX_POINTS, PROFILE_INPUTS, Profile
from calculators.numerical.roller import check_roller
from hertzsite.values.display import typed
from hertzsite.values.units import UnreadableError

# More would make an address that proxies and redirects turn down.
MAX_POINTS_IN_ADDRESS = 401
_NO_ROLLER = "The roller solver cannot take this contact"


@dataclass(frozen=True)
class RollerInputs:
    profile: Profile
    tilt: float
    faults: list[Notice]  # of values that could not be read


def profile_of(given: Mapping[str, object]) -> str:
    """The profile that is named, else the one whose inputs are given."""
    if not is_blank(given.get("profile")):
        return str(given["profile"]).strip().lower()
    used = (kind for kind, names in PROFILE_INPUTS.items() if not all(is_blank(given.get(n)) for n in names))
    return next(used, "straight")


def read_roller(given: Mapping[str, object], units: str, most_points: int = MAX_POINTS) -> RollerInputs:
    """Other names than the roller's are passed over."""
    values: dict[str, Any] = {}
    faults = []
    given = {**given, "profile": profile_of(given)}
    for name, entry in ROLLER_FIELDS.items():
        if is_blank(value := given.get(name)):
            continue
        try:
            read = read_points(value, units, most_points) if name == "points" else None
            values[name] = read_field(entry, value, units) if read is None else read
        except UnreadableError as error:
            faults.append(plain_fault(name, str(error)))
    tilt = values.pop("tilt", 0.0)
    return RollerInputs(Profile(values.pop("profile", "straight"), **values), tilt, faults)


def check_roller_inputs(calculation: Calculation, inputs: RollerInputs) -> None:
    """Raises every fault, without the solver's complaints about values that could not be read."""
    faults, unreadable = inputs.faults, {fault.field for fault in inputs.faults}
    try:
        check_roller(calculation.result, inputs.profile, inputs.tilt)
    except InputError as error:
        faults = faults + [notice for notice in error.notices if notice.field not in unreadable]
    if faults:
        raise InputError(faults)


def equivalent_roller(calculation: Calculation) -> Calculation:
    """A line contact with an arc for its crown, which has the gap, length and force of this ellipse.

    `InputError` says why there is none.
    """
    result, units = calculation.result, calculation.units
    if result.given("length") is None:
        raise _no_roller("it needs a line contact, or an ellipse with the length that it has room for.")
    if result.given("friction") and result.given("motion") == "major":
        raise _no_roller("its surfaces slide across the roller, and these slide along the major axis.")
    gap = result.solution.case.curvatures
    first, second = _along_minor_axis(gap)
    if first <= 1e-9 * abs(second):  # body 1 is no roller, but only the sum shapes the gap
        first, second = first + second, 0.0
    slug = "cylinder-cylinder" if second > 0 else "cylinder-socket"
    sizes = {"r1": typed(1 / first, "length", units)}
    if abs(second) < 1e-9 * first:
        slug = "cylinder-plane"
    else:
        sizes["r2"] = typed(1 / abs(second), "length", units)
    dropped = {"r1", "r2", "d1", "d2", *LOADS}
    if result.given("motion") == "major":
        dropped |= set(calculation.geometry.sections["lubricant"])
    names = {"units", *GEOMETRIES[slug].fields} - dropped
    inputs = {name: text for name, text in calculation.inputs.items() if name in names}
    inputs |= sizes | {"geometry": slug, "force": typed(result.force, "force", units)}
    options = {"profile": "arc", "crown_radius": typed(float(0.5 / gap.shallow), "length", units)}
    records = {record.slug: record for record in calculation.materials.values()}
    try:
        roller = calculate(inputs, find=records.get, options=options)
        check_roller_inputs(roller, read_roller(options, units))
    except InputError:
        raise _no_roller("the length is too short beside the width of the contact.") from None
    return roller


def _along_minor_axis(gap: Curvatures) -> tuple[float, float]:
    """Each body's curvature, by Euler's formula. Their sum is 2B."""
    minor = gap.major_angle - 90
    first, second = (
        float(c * cosdg(turn) ** 2 + cp * sindg(turn) ** 2)
        for c, cp, turn in ((gap.c1, gap.c1p, minor), (gap.c2, gap.c2p, minor - gap.angle))
    )
    return first, second


def _no_roller(reason: str) -> InputError:
    return InputError([Notice("no-roller", f"{_NO_ROLLER}: {reason}")])
