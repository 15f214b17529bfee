"""Contacts that strain the plots, as the geometry and the address of a calculator."""

_STEEL = {"e1": "210", "nu1": "0.3", "e2": "210", "nu2": "0.3"}
_HARD = _STEEL | {"yield_strength1": "2000", "yield_strength2": "1200"}
_NEEDLE = _HARD | {"r1": "5", "r1p": "2500", "force": "2000"}  # b/a = 0.02
_GLASS = {"r1": "1.5", "force": "2", "e1": "400", "nu1": "0.25", "e2": "73", "nu2": "0.17"}
_ROLLER = _HARD | {"r1": "8", "length": "12", "force": "4000"}

EXTREMES = {
    "ball": ("sphere-plane", _HARD | {"r1": "5", "force": "100"}),
    "needle": ("curved-plane", _NEEDLE | {"plot_field": "orthogonal", "yield_strength2": "700"}),
    "needle-lengthwise": ("curved-plane", _NEEDLE | {"motion": "major", "friction": "0.6"}),
    "glass": ("sphere-plane", _GLASS | {"fracture_strength2": "50", "yield_strength2": "1100"}),
    "glass-strip": ("cylinder-plane", _GLASS | {"length": "5", "plot_body": "2", "plot_field": "principal"}),
    "rubber": (
        "crossed-cylinders",
        {"r1": "20", "r2": "60", "force": "1", "e1": "inf", "e2": "5 MPa", "nu2": "0.5",
         "plot_field": "shear"},
    ),
    "dragged-roller": ("cylinder-plane", _ROLLER | {"friction": "0.6", "criterion": "tresca"}),
    "dragged-ball": ("sphere-plane", _HARD | {"r1": "5", "force": "20", "friction": "0.6"}),
    "nanometres": ("sphere-plane", _HARD | {"r1": "20 nm", "force": "5 nN", "friction": "0.1"}),
    "metres": (
        "sphere-plane",
        _STEEL | {"r1": "900 m", "force": "4000 MN", "yield_strength2": "235", "allowable_pressure": "300"},
    ),
    "us": (
        "cylinder-cylinder",
        {"units": "us", "r1": "0.5", "r2": "2", "length": "1", "force": "800", "e1": "30", "nu1": "0.29",
         "e2": "30", "nu2": "0.29", "yield_strength1": "84", "allowable_pressure": "150"},
    ),
    "us-nanometres": (
        "curved-plane",
        {"units": "us", "r1": "2 um", "r1p": "9 um", "force": "3 uN", "e1": "30", "nu1": "0.17", "e2": "10",
         "nu2": "0.5", "fracture_strength1": "7"},
    ),
    "si-light": (
        "sphere-plane",
        {"units": "si", "r1": "0.05", "force": "0.01", "e1": "210e9", "nu1": "0.3", "e2": "210e9",
         "nu2": "0.3", "yield_strength1": "2e9", "allowable_pressure": "4.2e9"},
    ),
    "crushed": ("cylinder-plane", _ROLLER | {"force": "40000", "yield_strength2": "250"}),
}  # fmt: skip
