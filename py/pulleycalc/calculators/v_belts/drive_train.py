"""A conveyor's drive from its motor to its pulley: the reducer, the V-belts or chain, and the backstop."""

from collections.abc import Mapping

from pulleycalc.calculators import drive_fields as fields
from pulleycalc.calculators.shared import V_BELTS
from pulleycalc.drive.belts.check import doubt_own_rating
from pulleycalc.drive.belts.parts import as_sold, belts_words
from pulleycalc.drive.belts.select import CENTERS_TOLERANCE, Wanted, belt_for
from pulleycalc.drive.belts.spec import VBelts
from pulleycalc.drive.belts.tension import deflection_on_a_tape, tension_of
from pulleycalc.drive.train.check import CheckedTrain, check_train, warn_of_chain
from pulleycalc.drive.train.parts import parts_of_train, ratio_words
from pulleycalc.drive.train.select import select_train
from pulleycalc.drive.train.spec import ChainDrive, DriveKind, Train
from pulleycalc.methods import reducers
from pulleycalc.quantities.notation import show
from pulleycalc.quantities.reading import Marks
from pulleycalc.quantities.units import FORCE, LENGTH, PERCENT, TORQUE, Quantity, System, within
from pulleycalc.worksheet.calculator import Calculator
from pulleycalc.worksheet.fields import Field
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.result import Part, PartKind, Result
from pulleycalc.worksheet.sheet import Sheet
from pulleycalc.worksheet.sources import USUAL
from pulleycalc.worksheet.wording import Wording
from pulleycalc.worksheet.working import unseen

from ._train.advice import Advisor
from ._train.backstop import backstop_parts, has_backstop
from ._train.form import In, Out
from ._train.new_speed import check_load
from ._train.onward import full_torque, send_belts, send_loads
from ._train.picture import PICTURE
from ._train.pulley_shaft import check_pulley_shaft
from ._train.ratios import (
    a_reducer,
    check_gearing,
    check_sheaves,
    give_ratios,
    note_nominal,
    point_the_way,
    solve_ratios,
)
from ._train.reading import Job, read_job, read_service


def _say_choices(job: Job, train: Train, s: Sheet) -> None:
    """Say what was selected for each blank."""
    fixed = job.fixed
    said: list[tuple[Field, float | None, str]] = [
        (In.REDUCER_RATIO, fixed.reducer_ratio, ratio_words(train.reducer_ratio))
    ]
    if belts := train.belts:
        said += [
            (In.DRIVER_SHEAVE, fixed.driver_sheave, as_sold(belts.section, belts.driver)),
            (In.DRIVEN_SHEAVE, fixed.driven_sheave, as_sold(belts.section, belts.driven)),
            (In.V_BELT, fixed.belt_number, belts.number),
            (In.BELTS, fixed.belts, str(belts.belts)),
        ]
    if chain := train.chain:
        said += [
            (In.CHAIN, fixed.chain, f"No. {chain.number}"),
            (In.DRIVER_TEETH, fixed.driver_teeth, str(chain.driver_teeth)),
            (In.DRIVEN_TEETH, fixed.driven_teeth, str(chain.driven_teeth)),
        ]
    for field, given, text in said:
        if not given:
            s.choose(field, field.label, text)
    s.decide(fields.sizes_of_train(train))


def _about_the_reducer(inputs: Inputs, checked: CheckedTrain, s: Sheet) -> None:
    """Its size by bore, and what we cannot check of it."""
    shaft, service = inputs.get(In.SHAFT), checked.service
    s.output({Out.CLASS: service.reducer_class})
    if shaft:
        check_pulley_shaft(shaft, checked, s)
    if shaft and checked.train.kind is DriveKind.SHAFT_MOUNT:
        size = reducers.size_for(shaft)
        s.output({Out.SIZE: None if service.is_metric else size})
        if size is None and not inputs[In.CONFIRMED]:
            text = f"The {s.size(shaft)} shaft is larger than the bore of any shaft-mount reducer that we list."
            s.ask(
                In.CONFIRMED, f"{text} Turn its end down, or use a coupled reducer. Or has a manufacturer offered one?"
            )
    if service.rated_torque:
        if not within(checked.torque, service.rated_torque):
            least = s.round_up(checked.torque, TORQUE)
            s.propose(f"Use a reducer rated for {s.show(least)}.", {In.RATED_TORQUE: least})
        s.note("The reducer’s thermal rating is not checked.")
    else:
        size = " The torque may call for a larger size than the bore does." if Out.SIZE.key in s.result.outputs else ""
        s.caution(f"We have not checked the reducer’s torque or thermal rating. Look them up in its catalog.{size}")


def _check_centers(given: float, centers: float, what: str, s: Sheet) -> bool:
    """Check the centers that were entered against those that the parts give."""
    if within(abs(centers / given - 1), CENTERS_TOLERANCE):
        return True
    fault = f"The {what} will not go on {s.show(given, LENGTH)} centers. They would be {s.show(centers, LENGTH)}."
    s.check("centers", "Center distance error", abs(centers / given - 1), CENTERS_TOLERANCE, PERCENT, fault=fault)
    return False


def _propose_centers(centers: float, s: Sheet) -> None:
    near = s.on_a_tape(centers)
    s.propose(f"Set the centers to {s.size(near)}.", {In.CENTERS: near})


def _about_the_belts(job: Job, belts: VBelts, s: Sheet) -> None:
    s.output({Out.CENTERS: belts.centers})
    centers = job.fixed.centers
    if centers and not _check_centers(centers, belts.centers, f"{belts.number} belt", s):
        name = belts.section.name
        if number := belt_for(belts.section, belts.small, belts.large, Wanted((name,), centers=centers), 0.0):
            s.propose(f"Use {name}{number:g} belts.", {In.V_BELT: f"{name}{number:g}"})
        _propose_centers(belts.centers, s)
    if not (centers or job.fixed.belt_number):
        s.caution("The belt length must suit the motor mount. Check its shaft centers before you order the belts.")


def _gauge_words(checked: CheckedTrain, s: Sheet) -> str:
    """How tight to set new V-belts. `belt-length` shows the working."""
    belts, rated = checked.train.belts, checked.rated
    tension = tension_of(belts, checked.service.of_the_belts(), rated, unseen()) if belts and rated else None
    if tension is None:
        return ""
    low, high = (show(force, FORCE, s.units, 2) for force in tension.new.force)
    force = high if low == high else f"{low.rpartition(' ')[0]} to {high}"
    push = deflection_on_a_tape(tension.deflection, s.units)
    return f"A new V-belt should take {force} to deflect {push}."


def _about_the_chain(job: Job, chain: ChainDrive, checked: CheckedTrain, s: Sheet) -> Quantity:
    """Returns its pull."""
    if not job.fixed.centers:
        text = f"We assumed sprocket centers of {s.show(chain.centers, LENGTH)}, which set the chain’s length."
        s.estimate(In.CENTERS, text, None, USUAL)
    elif not _check_centers(job.fixed.centers, chain.centers, "sprockets", s):
        _propose_centers(chain.centers, s)
    torque = full_torque(checked.service.power, checked.output_rpm)
    pull = s.step(reducers.chain_pull, torque, Quantity(chain.driver_diameter, LENGTH, "d_m"))
    s.output({Out.CENTERS: chain.centers, Out.CHAIN_PULL: pull})
    warn_of_chain(chain, job.diameter, s)
    return pull


def _say_not_checked(job: Job, s: Sheet) -> None:
    if job.fixed.kind is DriveKind.CHAIN:
        s.result.unchecked = "Chain not checked"
        s.note("To check the chain, choose its number.")
    else:
        s.result.unchecked = "V-belts not checked"
        s.note("To check the V-belts, enter the number that is printed on them, and how many there are.")


def _bare_parts(job: Job, s: Sheet) -> list[Part]:
    """The sheaves or sprockets of a drive whose belts or chain are not known."""
    fixed = job.fixed
    if not job.is_bare:
        return []
    if fixed.kind is DriveKind.CHAIN:
        teeth = ("Gearmotor", fixed.driver_teeth), ("Pulley", fixed.driven_teeth)
        return [Part(PartKind.SPROCKET, f"{on} sprocket, {count} teeth, to suit the chain") for on, count in teeth]
    own = Wording(s.rounds_in)
    sizes = ("Motor", fixed.driver_sheave), ("Reducer", fixed.driven_sheave)
    belts = f"the {fixed.section} belts" if fixed.section else "the belts"
    return [
        Part(PartKind.SHEAVE, f"{on} sheave, {own.show(size, LENGTH)}, grooved to suit {belts}")
        for on, size in sizes
        if size
    ]


def _larger_motor(inputs: Inputs, job: Job, s: Sheet) -> list[Part]:
    """The motor is on the order only if it takes the place of a smaller one."""
    old, power = inputs.get(In.OLD_POWER), inputs[In.POWER]
    if old is None or within(power, old):
        return []
    own = Wording(s.rounds_in)
    return [Part(PartKind.MOTOR, f"{own.show(power)} motor, {own.show(job.motor_rpm)}")]


def _answer(job: Job, checked: CheckedTrain, s: Sheet) -> None:
    train = checked.train
    belts, gauge = train.belts, _gauge_words(checked, s)
    if job.exists:
        needs = f"It needs {belts.belts} belt{'s' if belts.belts > 1 else ''}." if belts and not job.fixed.belts else ""
        return s.answer(job.runs_at(checked.pulley_rpm, s), then=f"{needs} {gauge}".strip() if s.ok else "")
    between = f" and a No. {train.chain.number} chain" if train.chain else ""
    if belts:
        between = f" and {belts_words(belts)}"
    sentence = f"Use {a_reducer(train.kind, train.reducer_ratio)}{between}."
    return s.answer(sentence, "The drive", f"{job.runs_at(checked.pulley_rpm, s, will=True)} {gauge}".strip())


def _solve_with_power(inputs: Inputs, job: Job, power: Quantity, s: Sheet) -> None:
    service = read_service(inputs, job, power, s)
    fixed = job.fixed
    train: Train | None
    if job.is_bare:
        assert fixed.reducer_ratio and fixed.belt_ratio
        train = Train(fixed.kind, fixed.reducer_ratio, bare_ratio=fixed.belt_ratio)
    else:
        train = select_train(service, fixed, s)
    rpm = job.motor_rpm / train.total_ratio if train else None
    advisor = Advisor(inputs, job, rpm, s, train.belts if train else None)
    s.propose_later(advisor.of_one_part)
    if train:
        _say_choices(job, train, s)
        _check(inputs, job, check_train(train, service, s), s)
        point_the_way(advisor, s)
    if not job.is_bare:
        s.propose_later(lambda: advisor.of_the_train(train, service))
    s.propose_later(advisor.of_the_kind)


def _check(inputs: Inputs, job: Job, checked: CheckedTrain, s: Sheet) -> None:
    """The checks that are this form's own, and all that is written from the drive that was checked."""
    train, service = checked.train, checked.service
    rpm = give_ratios(job, train.reducer_ratio, checked.pulley_rpm, s)
    wanted_torque = reducers.required_torque(service.class_factor, service.power, rpm)
    s.output({Out.REDUCER_TORQUE: checked.torque if train.kind is DriveKind.CHAIN else wanted_torque})
    check_gearing(inputs, job, train.belt_ratio, s)
    check_load(inputs, job, checked.pulley_rpm, s)
    backstop = backstop_parts(inputs, checked, s)
    if job.is_bare:
        check_sheaves(inputs, job, s)
        _say_not_checked(job, s)
    if train.belts:
        _about_the_belts(job, train.belts, s)
    if train.belts and checked.rated and not inputs[In.CONFIRMED]:
        doubt_own_rating(train.belts, service.of_the_belts(), checked.rated, s, In.CONFIRMED)
    pull = _about_the_chain(job, train.chain, checked, s) if train.chain else None
    _about_the_reducer(inputs, checked, s)
    note_nominal(job, train.reducer_ratio, s)
    parts = parts_of_train(checked, inputs.get(In.SHAFT))
    s.result.own_parts = _larger_motor(inputs, job, s) + parts + _bare_parts(job, s) + backstop
    send_belts(inputs, job, checked, s)
    send_loads(inputs, checked, pull, s)
    _answer(job, checked, s)


def solve(inputs: Inputs, s: Sheet) -> None:
    """Select what is blank and check the whole. With no power, give only the ratios and the speed."""
    job = read_job(inputs, s)
    if power := inputs.get(In.POWER):
        return _solve_with_power(inputs, job, power, s)
    if has_backstop(inputs) or inputs.typed(In.RATED_TORQUE):
        s.refuse(In.POWER, f"Enter the motor power, to check the {'backstop' if has_backstop(inputs) else 'reducer'}.")
    return solve_ratios(inputs, job, s)


class _TrainCalculator(Calculator):
    """A change of speed takes one or two parts, so the rest of its list is marked as unchanged."""

    def run(self, raw: Mapping[str, object], system: System, marks: Marks = "point", settle: bool = True) -> Result:
        result = super().run(raw, system, marks, settle)
        if result.advice and result.replacement and In.OLD_RPM.key in result.advice.inputs:
            kept = all(
                result.decided.get(each.key) == result.replacement.decided.get(each.key)
                for each in (In.DRIVE, In.REDUCER_RATIO)
            )
            keeps_reducer = kept and In.RATED_TORQUE.key not in result.advice.inputs
            result.unchanged = [
                part
                for part in result.parts
                if part in result.own_parts or (keeps_reducer and part.kind is PartKind.REDUCER)
            ]
        return result


CALCULATOR = _TrainCalculator(
    "drive-train",
    "Conveyor drive",
    purpose="The reducer, sheaves and belts for a belt speed, or the speed of a drive that you have.",
    task=V_BELTS,
    keywords="drive train gearbox ratio shaft mount gearmotor chain sprocket backstop class change speed",
    fields=In,
    outputs=Out,
    example={"power": "15", "motor_rpm": "1750", "pulley_diameter": "16", "belt_speed": "250"},
    example_si={"power": "15", "motor_rpm": "1450", "pulley_diameter": "500", "belt_speed": "1.6"},
    solve=solve,
    picture=PICTURE,
    orders=True,
)
