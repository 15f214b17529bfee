"""The reference cases of the two numerical solvers, as an address holds them."""

STEEL = {"e1": "210", "nu1": "0.3", "e2": "210", "nu2": "0.3"}
ROLLER = STEEL | {
    "r1": "5",
    "length": "10",
    "force": "5000",
    "yield_strength1": "2500",
    "yield_strength2": "2500",
}
ARC = {"profile": "arc", "crown_radius": "300"}
BREZEANU = STEEL | {"r1": "5", "r2": "5", "length": "10", "force": "1000"}
