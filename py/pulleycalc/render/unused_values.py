"""The blanks whose usual value played no part in a result. A report leaves them out, or a checker would look for it."""

from collections.abc import Iterator

from pulleycalc.belt.duty import Method
from pulleycalc.calculators import belt_form, shared
from pulleycalc.calculators.conveyor_form import In
from pulleycalc.calculators.pulley_fields import Own, Shared
from pulleycalc.conveyor.design import Design
from pulleycalc.conveyor.result import ConveyorResult
from pulleycalc.pulley.report import Pulley
from pulleycalc.pulley.spec import PulleySpec
from pulleycalc.shop.pulley_result import PulleyResult
from pulleycalc.worksheet.fields import Field
from pulleycalc.worksheet.result import Result

_OF_A_DISC = (Own.RADIAL_STRESS, Own.PLATE_THEORY, Own.DISC_YIELD)
_OF_A_LOAD = (Shared.LIFE, Shared.LIMITS, Shared.START_ALLOWANCE, Shared.HARDNESS, belt_form.START_FACTOR)


def _of_a_pulley(spec: PulleySpec | None, pulley: Pulley | None) -> Iterator[Field]:
    """`pulley` is None if it is ordered by its size, with no load."""
    if not (pulley and pulley.checked and pulley.checked.disc):
        yield from _OF_A_DISC
    if not (spec and (spec.shaft.turndown or spec.shaft.drive_end.step or spec.shaft.far_end.step)):
        yield Own.FILLET
    if not (pulley and pulley.to_confirm):
        yield Own.CONFIRMED


def _of_a_pulley_alone(result: PulleyResult) -> Iterator[Field]:
    pulley = result.pulley
    yield from _of_a_pulley(result.built, pulley)
    if pulley is None:
        yield from _OF_A_LOAD
    elif pulley.service.belt.min_diameter is None:  # it was not checked
        yield shared.MIN_DIAMETER
    # The drive's grip sets the tensions only if they are worked out from the motor.
    if not any(field.key == In.POWER.key for field, _ in result.inputs):
        yield shared.SURFACE


def _of_a_conveyor(design: Design) -> Iterator[Field]:
    belt = design.belt.duty
    if sum(member.position.is_drive for member in design.members) < 2:
        yield In.PRIMARY_SHARE
    if not any(pulley.to_confirm for pulley in design.pulleys):
        yield Shared.CONFIRMED
    if not (design.has_profile and belt.on_idlers):
        yield from (belt_form.IDLER_LIFE, belt_form.FEED_SPEED, belt_form.FRICTION_FACTOR)
    elif belt.friction.method is Method.CEMA:
        yield belt_form.FRICTION_FACTOR


def unused_keys(result: Result) -> set[str]:
    if isinstance(result, PulleyResult):
        return {field.key for field in _of_a_pulley_alone(result)}
    if not (isinstance(result, ConveyorResult) and result.design):
        return set()
    keys = {field.key for field in _of_a_conveyor(result.design)}
    for member in result.members:
        keys |= {member.prefix + field.key for field in _of_a_pulley(member.pulley.spec, member.pulley)}
    return keys
