"""Speed of the two numerical solvers: `python -m tests.benchmarks.bench_solvers`."""

from functools import partial
from timeit import repeat

from calculators.hertz import solve
from calculators.numerical.fem import solve_fem
from calculators.numerical.profiles import Profile
from calculators.numerical.roller import solve_roller

STEEL = {"r1": 5e-3, "length": 0.01, "e1": 210e9, "nu1": 0.3, "e2": 210e9, "nu2": 0.3}
PROFILES = {
    "arc 300 mm": Profile("arc", 0.3),
    "arc 1000 mm": Profile("arc", 1.0),
    "Lundberg": Profile("lundberg"),
    "straight": Profile("straight"),
}


def median_seconds(work):
    return sorted(repeat(work, number=1, repeat=5))[2]


def main():
    roller = solve("cylinder-plane", force=5000, **STEEL)
    for name, profile in PROFILES.items():
        work = partial(solve_roller, roller, profile)
        across, along = work().mesh_change.fine_cells
        print(
            f"Roller, {name}, {across} × {along} cells, with the coarser mesh and the suggested arc: "
            f"{median_seconds(work):.2f} s (target 0.3 s)"
        )
    work = partial(solve_fem, solve("cylinder-cylinder", r2=5e-3, force=1000, **STEEL))
    print(f"Finite elements, Brezeanu's cylinders, all meshes: {median_seconds(work):.2f} s (target 5 s)")


if __name__ == "__main__":
    main()
