"""A plant's row for a conveyor, in the form's own keys."""

from pulleycalc.calculators.conveyor_form import PULLEYS
from pulleycalc.calculators.pulley_fields import PULLEY_FIELDS
from pulleycalc.quantities.units import System
from pulleycalc.worksheet.fields import InputError
from pulleycalc.worksheet.result import Result
from pulleycalc.worksheet.trade_words import choice_named
from pulleycalc.worksheet.values import input_text

from .words import POSITIONS

_ROLES = next(field.choices for field in PULLEY_FIELDS if field.key == "role")


def _numbers_by_role(inputs: dict[str, str], pulleys: list[dict[str, str]]) -> dict[str, list[int]]:
    own = sorted({found[0] for key in inputs if (found := PULLEYS.locate(key))})
    numbers = own if any(key.endswith(".role") for key in inputs) else range(1, len(pulleys) + 1)
    roles: dict[str, list[int]] = {}
    for number, pulley in zip(numbers, pulleys, strict=False):
        roles.setdefault(choice_named(pulley.get("role", ""), _ROLES) or "", []).append(number)
    roles.setdefault("head", roles.get("drive", [])[:1])  # with no idle head, the head is the drive
    return roles


def guessed_layout(row: dict[str, str], result: Result) -> list[str]:
    """The caution for a row that says nothing of its take-up. A form shows the layout, but a row does not."""
    is_told = any(key in ("layout", "takeup") or key.endswith(".role") for key in row)
    is_asked = any(each.key in ("layout", "takeup") for each in result.assumptions)
    layouts = [input_text(field, value, result.units) for field, value in result.inputs if field.key == "layout"]
    if is_told or is_asked:
        return []
    return [f"This row gives no take-up or layout, so “{layout}” was assumed." for layout in layouts]


def conveyor_inputs(row: dict[str, str], system: System) -> tuple[dict[str, str], dict[str, str]]:
    """The inputs, and the row's own key for each that was renamed: `tail.shaft` for `p6.shaft`."""
    inputs = {key: text for key, text in row.items() if key.partition(".")[0] not in POSITIONS}
    by_position = {key: text for key, text in row.items() if key not in inputs}
    origins = {}
    has_load = "capacity" in inputs and ("length" in inputs or "s1.length" in inputs)
    if "motor" in inputs and not has_load and not inputs.keys() & {"power", "known"}:
        inputs["power"], origins["power"] = inputs.pop("motor"), "motor"  # there is only the motor to start from
    if not by_position:
        return inputs, origins
    shared, pulleys = PULLEYS.split(inputs, system)
    roles = _numbers_by_role(inputs, pulleys)
    inputs["layout"] = shared.get("layout", "screw")  # the numbers below are this layout's
    for key, text in by_position.items():
        position, _, part = key.partition(".")
        if not roles.get(position):
            raise InputError({key: f"This row’s layout has no {position} pulley. Give the layout or the take-up."})
        for name in (f"p{number}.{part}" for number in roles[position]):
            if inputs.setdefault(name, text) != text:
                raise InputError({key: f"This is the same pulley as {origins.get(name, name)}, but the values differ."})
            origins[name] = key
    return inputs, origins
