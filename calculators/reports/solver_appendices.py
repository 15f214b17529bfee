"""A numerical solver's result as an appendix. Its own page shows the same."""

from calculators.charts.fem import fem_charts
from calculators.charts.roller import roller_charts
from calculators.inputs.calculation import Calculation
from calculators.inputs.solver_runs import asks_for, fem_run, roller_run
from calculators.numerical.fem_result import FemResult
from calculators.numerical.roller import RollerResult
from calculators.presentation import fem, roller
from calculators.reports.appendix import Appendix, Table

TITLES = {"roller": "Crowned roller", "fem": "Finite-element check"}


def roller_appendix(calculation: Calculation) -> Appendix | None:
    if not asks_for(calculation.options, "roller"):
        return None
    return describe_roller(calculation, roller_run(calculation).result())


def fem_appendix(calculation: Calculation) -> Appendix | None:
    if not asks_for(calculation.options, "fem"):
        return None
    return describe_fem(calculation, fem_run(calculation).result())


def describe_roller(calculation: Calculation, result: RollerResult) -> Appendix:
    verdict, numbers = roller.roller_verdict(calculation, result), roller.roller_json(calculation, result)
    notes = [*roller.roller_notes(calculation, result), roller.suggestion_words(calculation, result)]
    return Appendix(
        key="roller",
        title=TITLES["roller"],
        summary=f"{verdict.text} {verdict.caveat}".strip(),
        verdict=verdict.verdict,
        inputs=roller.roller_inputs(calculation, result),
        figures=roller.roller_figures(calculation, result),
        warnings=[warning["message"] for warning in numbers["warnings"]],
        tables=[Table(*parts) for parts in roller.roller_tables(calculation, result)],
        charts=roller_charts(calculation.result, result, calculation.units),
        method=[*notes, *roller.METHOD],
        results=numbers,
    )


def describe_fem(calculation: Calculation, result: FemResult) -> Appendix:
    numbers = fem.fem_json(calculation, result)
    tables = [*fem.fem_tables(calculation, result), fem.element_size_table(calculation, result)]
    return Appendix(
        key="fem",
        title=TITLES["fem"],
        summary=fem.fem_summary(calculation, result),
        figures=fem.fem_figures(calculation, result),
        warnings=[warning["message"] for warning in numbers["warnings"]],
        tables=[Table(*parts) for parts in tables],
        charts=fem_charts(result, calculation.units),
        method=[fem.element_size_words(calculation, result), *numbers["notes"], *fem.METHOD],
        results=numbers,
    )
