"""Hertz contact between two elastic bodies, in SI, on numbers or arrays."""

from calculators.hertz.findings import InputError, Notice
from calculators.hertz.result import BodyResult, Check, Result
from calculators.hertz.solver import Outcomes, solve, solve_each

__all__ = ["BodyResult", "Check", "InputError", "Notice", "Outcomes", "Result", "solve", "solve_each"]
