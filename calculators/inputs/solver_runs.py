"""A checked case for a numerical solver, and its run in a worker process under a time limit."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from calculators.inputs.calculation import Calculation
from calculators.inputs.fields import ROLLER_FIELDS
from calculators.inputs.roller import MAX_POINTS_IN_ADDRESS, RollerInputs, check_roller_inputs, read_roller
from calculators.numerical.fem import check_fem, solve_fem
from calculators.numerical.fem_result import FemResult
from calculators.numerical.roller import RollerResult, solve_roller
from calculators.numerical.runs import answer
from hertzsite import jobs

TIME_LIMIT = 60  # seconds
# The options that ask for each solver's run in a report. The first is the one that decides.
SOLVER_OPTIONS = {"roller": tuple(ROLLER_FIELDS), "fem": ("fem",)}

T = TypeVar("T")


@dataclass(frozen=True)
class Run(Generic[T]):
    """Both ways to run raise `JobError`, and `InputError` for a run that did not converge too."""

    solver: Callable[..., T]
    arguments: tuple[Any, ...]

    def result(self) -> T:
        return jobs.SOLVERS.run(answer, self.solver, *self.arguments, time_limit=TIME_LIMIT)

    def events(self) -> jobs.Events:
        return jobs.SOLVERS.stream(answer, self.solver, *self.arguments, time_limit=TIME_LIMIT)


def asks_for(options: Mapping[str, str], solver: str) -> bool:
    return SOLVER_OPTIONS[solver][0] in options


def roller_run(calculation: Calculation, inputs: RollerInputs | None = None) -> Run[RollerResult]:
    """Refuses at once what the solver would. Without `inputs`, they come from the calculation's options."""
    inputs = inputs or read_roller(calculation.options, calculation.units, MAX_POINTS_IN_ADDRESS)
    check_roller_inputs(calculation, inputs)
    return Run(solve_roller, (calculation.result, inputs.profile, inputs.tilt))


def fem_run(calculation: Calculation) -> Run[FemResult]:
    """Refuses at once what the solver would."""
    check_fem(calculation.result)
    return Run(solve_fem, (calculation.result,))


def warm_up() -> None:
    """A worker that has imported this module has loaded both solvers."""
