"""The appendices that a calculation's options ask for."""

from collections.abc import Callable

from calculators.inputs.calculation import Calculation
from calculators.reports.appendix import Appendix
from calculators.reports.solver_appendices import fem_appendix, roller_appendix
from calculators.reports.sweep_appendix import sweep_appendix

# Each gives None unless its options are in the address.
_PROVIDERS: list[Callable[[Calculation], Appendix | None]] = [sweep_appendix, roller_appendix, fem_appendix]


def appendices_for(calculation: Calculation) -> list[Appendix]:
    """May wait for a solver. Raises `InputError` for bad options, and `JobError` if a solver gives no answer."""
    return [appendix for provide in _PROVIDERS if (appendix := provide(calculation))]
