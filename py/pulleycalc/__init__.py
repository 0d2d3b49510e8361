"""Conveyor pulley and belt drive calculators that show their working."""

from pulleycalc.calculators import calculate, names
from pulleycalc.version import __version__
from pulleycalc.worksheet.fields import InputError
from pulleycalc.worksheet.result import Result

__all__ = ["InputError", "Result", "__version__", "calculate", "names"]
