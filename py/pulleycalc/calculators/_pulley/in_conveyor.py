"""A conveyor's pulleys: from their rows of inputs, and back to its estimates, its remedies and its specification."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial

from pulleycalc.calculators.conveyor_form import PULLEYS, In
from pulleycalc.calculators.pulley_fields import Own, Shared
from pulleycalc.calculators.shared import stock_of
from pulleycalc.conveyor.design import Design, Member
from pulleycalc.conveyor.duty import Position
from pulleycalc.drive.train.spec import DriveKind
from pulleycalc.methods import drive, rim
from pulleycalc.pulley.check import CheckedPulley
from pulleycalc.pulley.loads import adverse_weight
from pulleycalc.quantities.units import FORCE, Quantity
from pulleycalc.shop.parts import COUPLED
from pulleycalc.worksheet.fields import InputError, Named
from pulleycalc.worksheet.guesses import Cell, Remedy, remedy
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.working import Scratch, Working

from . import doubts
from .drive import AtPulley, can_wait, check_drive, read_drive, say_kind
from .reading import (
    NO_WING_DRIVE,
    is_wing_drive,
    read_fixed,
    read_makers_figures,
    read_rotation,
    read_standards,
    with_conveyor_s_parts,
)
from .sizes import refuse_impossible_ends, replacements, sizes_of


@contextmanager
def _in_row(index: int) -> Iterator[None]:
    """Put a refusal to that row's own input."""
    try:
        yield
    except InputError as error:
        raise InputError({PULLEYS.prefix(index) + key: problem for key, problem in error.problems.items()}) from None


def read_positions(inputs: Inputs, is_metric: bool, is_50_hz: bool, s: Working) -> tuple[Position, ...]:
    """Each pulley's place in the conveyor, and what is fixed about it."""
    standard = with_conveyor_s_parts(read_standards(inputs, is_metric, inputs[In.SURFACE], s), inputs)
    positions = []
    for index, own in enumerate(inputs[PULLEYS]):
        with _in_row(index):
            fixed = read_fixed(own, standard, s)
            overhung, drive = read_drive(own, fixed, True, is_50_hz, s)
            position = Position(
                role=own[Own.ROLE],
                fixed=fixed,
                name=own.get(Own.NAME) or "",
                wrap=own.get(Own.WRAP),
                place=own.get(Own.PLACE),
                side=own.get(Own.SIDE),
                tension=own.get(Own.TENSION),
                overhung=overhung,
                maker=read_makers_figures(own, inputs[Shared.CONFIRMED]),
                quantity=round(own[Own.QUANTITY]),
                is_clockwise=read_rotation(own),
                drive=drive,
            )
        if is_wing_drive(own):
            s.caution(f"{NO_WING_DRIVE} We used a drum for pulley {index + 1}.")
        positions.append(position)
    return tuple(positions)


def refuse_ends(inputs: Inputs, design: Design, work: Scratch) -> None:
    """Refuse any pulley's shaft end that cannot be built."""
    for index, (own, pulley) in enumerate(zip(inputs[PULLEYS], design.pulleys, strict=True)):
        if not pulley.ok:
            with _in_row(index):
                refuse_impossible_ends(pulley.spec, pulley.checks, own, work)


def check_drives(inputs: Inputs, design: Design, s: Working) -> dict[int, AtPulley]:
    """Check the drive of each pulley that passes and has one ordered with it. They are returned by its number."""
    found = {}
    for member, own in zip(design.members, inputs[PULLEYS], strict=True):
        checked = member.pulley.checked
        if not (checked and member.pulley.ok and checked.loads.drive) or can_wait(checked.loads.drive, s):
            continue
        whose = f"pulley {member.number}" if design.driven[1:] else ""
        with _in_row(member.number - 1):
            name = partial(PULLEYS.at, member.number - 1)
            if at := check_drive(checked, own, checked.service.maker.confirmed, s, name, whose):
                found[member.number] = at
    return found


def pulley_remedies(inputs: Inputs, failing: Sequence[Member], s: Working) -> Iterator[Remedy]:
    """A replacement for every pulley that fails, together: with the fewest inputs, and then with all their sizes."""
    each_pulley = [replacements(member.pulley, inputs[PULLEYS][member.number - 1], s) for member in failing]
    for found in zip(*each_pulley, strict=False):
        said = []
        changes: dict[Named, Cell | None] = {}
        for member, (text, sizes, new) in zip(failing, found, strict=True):
            said.append(text if len(failing) == 1 else f"{member.label}: {text}")
            if new.spec.bearings.centers != member.pulley.fixed.bearings.centers:
                sizes[Own.BEARING_CENTERS] = new.spec.bearings.centers
            changes |= {PULLEYS.at(member.number - 1, field): size for field, size in sizes.items()}
        yield remedy(" ".join(said), changes)


def _nearness(checked: CheckedPulley) -> float:
    """About how near its limit a shaft would come under the adverse weight. Zero if its weight cannot matter."""
    heavier = adverse_weight(checked.service, checked.loads)
    load = drive.vector_sum(checked.loads.resultant, heavier, checked.service.weight_angle) if heavier else 0.0
    return load / checked.shaft.checked.rating


def _estimate_weights(design: Design, s: Working) -> None:
    """One estimate for them all, under the input of the pulley that is nearest its limit."""
    guessed = {
        PULLEYS.at(member.number - 1, Own.WEIGHT): checked
        for member in design.members
        if (checked := member.pulley.checked) and checked.service.maker.weight is None
    }
    if not guessed:
        return
    key = max(guessed, key=lambda field: _nearness(guessed[field]))
    heavier: dict[Named, Quantity] = {
        field: weight
        for field, checked in guessed.items()
        if (weight := adverse_weight(checked.service, checked.loads))
    }
    text = "We estimated each pulley’s weight from its size."
    s.estimate(
        key, text, guessed[key].loads.weight, rim.WEIGHT, {"If they are 50 % heavier": heavier} if heavier else None
    )


def _frame(inputs: Inputs, design: Design, s: Working) -> None:
    """A new frame's centers are ours to choose. If a pulley in it is given, the frame exists."""
    in_frame = [member.pulley for member in design.members if member.position.fixed.bearings.centers is None]
    if inputs.get(In.BEARING_CENTERS) or not in_frame:
        return
    centers = design.bearing_centers
    s.decide({In.BEARING_CENTERS: centers})
    if any(each.fixed.shaft.exists for each in in_frame):
        face = max((each.spec.shell.face for each in in_frame if each.spec), default=0.0)
        doubts.estimate_old_centers(In.BEARING_CENTERS, centers, face, design.duty.belt.metric, s)
    else:
        s.choose(In.BEARING_CENTERS, "Bearing centers", s.size(centers))


def declare_doubts(inputs: Inputs, design: Design, s: Working) -> None:
    """Declare what is estimated about the frame and each pulley."""
    _frame(inputs, design, s)
    if s.is_draft:
        return
    _estimate_weights(design, s)
    for member, own in zip(design.members, inputs[PULLEYS], strict=True):
        before = len(s.result.estimated)
        doubts.declare_estimates(member.pulley, own, inputs, s, partial(PULLEYS.at, member.number - 1))
        if len(s.result.estimated) == before:
            continue
        known = {each.key for each in s.result.estimated[:before]}
        s.result.estimated[before:] = [
            each._replace(text=f"{member.label}: {each.text}") if each.key.startswith(member.prefix) else each
            for each in s.result.estimated[before:]
            if each.key not in known
        ]


def _say_where_it_is_held(design: Design, s: Working) -> None:
    """With no second end on the drive shaft, a backstop or a brake must hold the belt through the drive."""
    drives = (each.checked.loads.drive for each in design.pulleys if each.checked)
    kinds = {drive.fixed.kind for drive in drives if drive}
    motion = design.belt.motion
    on_the_shaft = "To put it on the drive shaft, enter the backstop end diameter."
    if motion.needs_backstop and DriveKind.CHAIN in kinds:
        s.caution(f"A backstop in the gearmotor will not hold the belt if the chain breaks. {on_the_shaft}")
    elif motion.needs_backstop:
        s.note(f"The backstop goes in the reducer, so order one that can hold the backstop’s torque. {on_the_shaft}")
    if motion.brake_force and kinds - {DriveKind.DIRECT}:
        s.caution(
            "Do not brake through the V-belts or chain. The brake needs its own end on the drive shaft, "
            "which we have not sized. Or use a direct-coupled reducer that is rated for the brake’s torque."
        )
    elif motion.brake_force and kinds:
        s.note("A brake on the motor holds through the reducer, so the reducer must take the brake’s torque too.")


def decide_pulleys(inputs: Inputs, design: Design, s: Working) -> None:
    """Record the inputs that fix the pulleys."""
    for member, own in zip(design.members, inputs[PULLEYS], strict=True):
        if (spec := member.pulley.spec) is None:
            continue
        sizes = {} if s.is_draft else sizes_of(spec, own)
        sizes.pop(Own.BEARING_CENTERS, None)  # they are the frame's, or are given
        if member.pulley.checked and (drive := member.pulley.checked.loads.drive):
            label = member.label if design.driven[1:] else ""
            say_kind(drive, own, s, partial(PULLEYS.at, member.number - 1), label)
        elif spec.drives and not (member.pulley.fixed.shaft.exists or member.position.overhung):
            sizes[Own.OVERHUNG_LOAD] = Quantity(0, FORCE)
            if not own.typed(Own.OVERHUNG_LOAD):
                s.choose(PULLEYS.at(member.number - 1, Own.OVERHUNG_LOAD), member.label, COUPLED)
        s.decide({PULLEYS.at(member.number - 1, field): size for field, size in sizes.items() if size is not None})
    if not any(each.spec and each.spec.shaft.far_end.key_length for each in design.pulleys):
        _say_where_it_is_held(design, s)
    if not (inputs.get(Shared.TENSILE) or any(each.fixed.shaft.exists for each in design.pulleys)):
        s.decide({Shared.STEEL: inputs[Shared.STEEL], Shared.HARDNESS: inputs[Shared.HARDNESS]})
    s.decide({Shared.STOCK: stock_of(design.duty.belt.metric)})
