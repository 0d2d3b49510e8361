"""Design a whole drive for `belt-length`, from a power and two speeds."""

from collections.abc import Collection, Iterator

from pulleycalc.calculators.v_belts import _belts, _sheaves
from pulleycalc.calculators.v_belts._belts import MOST_BELTS
from pulleycalc.calculators.v_belts._service import Hours
from pulleycalc.calculators.v_belts._stock_belts import Layout
from pulleycalc.drive.belts.parts import as_sold, belts_words
from pulleycalc.drive.belts.select import INCH_SECTIONS, METRIC_SECTIONS, Design, Wanted, best_design, short_list
from pulleycalc.drive.belts.spec import SPEED_TOLERANCE, BeltService, VBelts
from pulleycalc.methods import sheaves, v_belt, v_belt_rating
from pulleycalc.methods.belt_sections import Section, sections
from pulleycalc.quantities.notation import digits, is_metric_stock, percent, rounded, show
from pulleycalc.quantities.units import LENGTH, NUMBER, RPM, SPEED, Quantity, System, same
from pulleycalc.worksheet.fields import Named
from pulleycalc.worksheet.guesses import Cell, Remedy, keyed
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.result import Table
from pulleycalc.worksheet.sheet import Sheet

from .form import Driver, Find, In
from .laid_drive import Laid, Pulley
from .service import margin

# These describe the old drive, and would be read as the new one's.
_OF_THE_OLD_DRIVE = (In.BELT, In.TOP_WIDTH, In.BELT_RATING, In.BANDED, In.FLAT, In.FLAT_ADDITION)
# A two-pole motor's rim speed may rule out the sheave of a four-pole one. The check then gives a caution.
_MOTOR_SHARES = (1.0, 0.85, 0.7)
_OTHER_SPEEDS = (0.98, 1.02, 0.96, 1.04, 0.93, 1.07, 0.9, 1.1)  # times the wanted one


def _both_sheaves(belts: VBelts) -> str:
    """`6.5 and 19 in`, the motor's first."""
    driver, driven = (as_sold(belts.section, size) for size in (belts.driver, belts.driven))
    return f"{driver.rpartition(' ')[0]} and {driven}"


def described(belts: VBelts) -> str:
    """`two 3V800 belts on 6.5 and 19 in sheaves`."""
    counted = belts_words(belts)
    if same(belts.small, belts.large):
        return f"{counted} on two {as_sold(belts.section, belts.small)} sheaves"
    return f"{counted} on {_both_sheaves(belts)} sheaves"


def _centers_to_enter(belts: VBelts) -> Quantity:
    """Rounded as they are shown, which still leads to the same stock belt, but never to too little wrap."""
    sold_in: System = "si" if belts.section.family == "metric" else "us"
    figures = 3 if sold_in == "si" and belts.centers < 1 else 4
    down, up = (rounded(belts.centers, LENGTH, sold_in, up=each, figures=figures) for each in (False, True))
    is_nearer = belts.centers - down < up - belts.centers
    return down if is_nearer and v_belt.arc(belts.large, belts.small, down) >= v_belt.LEAST_ARC else up


def spec_of(belts: VBelts) -> dict[Named, Cell]:
    """The inputs that fix a stock drive."""
    return {
        In.FIND: Find.LENGTH,
        In.SMALL: belts.small,
        In.LARGE: belts.large,
        In.DIAMETERS: _sheaves.usual_diameters(belts.section),
        In.SECTION: belts.section.name.lower(),
        In.CENTERS: _centers_to_enter(belts),
        In.BELTS: Quantity(belts.belts, NUMBER),
        In.DRIVER: Driver.LARGE if belts.is_speed_up else Driver.SMALL,
    }


def in_place_of_the_old(belts: VBelts, typed: Collection[str] | None = None) -> dict[str, Cell | None]:
    """The changes that put a stock drive in the form. Without the keys that are `typed`, any may be out of sight."""
    old = [field for field in _OF_THE_OLD_DRIVE if typed is None or field.key in typed]
    return keyed({**dict.fromkeys(old), **spec_of(belts)})


def stock_sections(inputs: Inputs, s: Sheet, like: Section | None = None) -> tuple[str, ...]:
    """The inch sections or the metric ones. Unless `stock` says which, they go with the section that it is `like`."""
    sizes = [] if like else [inputs.get(In.POWER), inputs.get(In.CENTERS)]
    system = s.units if like is None else "si" if like.family == "metric" else "us"
    return METRIC_SECTIONS if is_metric_stock(inputs[In.STOCK], sizes, system) else INCH_SECTIONS


def stock_drives(service: BeltService, wanted: Wanted) -> list[VBelts]:
    """The drives to offer, the best first. Each has just the belts that it needs."""
    for share in _MOTOR_SHARES:
        allowed = wanted._replace(motor_share=share)
        # Only if no sheave has just enough grooves is one offered with a groove to spare.
        if found := short_list(service, allowed._replace(is_exact=True)) or short_list(service, allowed):
            return [_with_belts_needed(design) for design in found]
        if service.least_motor_sheave is not None or sheaves.is_listed_speed(service.rpm):
            break
    return []


def _with_belts_needed(design: Design) -> VBelts:
    return design.belts._replace(belts=v_belt_rating.whole_belts(design.use * design.belts.belts))


def _table(s: Sheet, drives: list[VBelts], rpm: float) -> Table:
    rows: list[tuple[Cell, ...]] = [
        (
            f"{belts.belts} × {belts.number}",
            _both_sheaves(belts),
            show(belts.centers, LENGTH, s.units, 3),
            digits(RPM.unit(s.units).from_si(rpm / belts.ratio), 3, s.units),
        )
        for belts in drives
    ]
    takes = [in_place_of_the_old(belts) for belts in drives]
    return Table("Stock drives, the best first", ("Belts", "Sheaves", "Centers", "rpm"), rows, 0, True, takes)


def _highest_ratio(names: tuple[str, ...]) -> float:
    stocks = ((sections()[name], sheaves.stock(sections()[name].row.text("section"))) for name in names)
    return max(stock.diameters[-1] / section.usual_least_sheave for section, stock in stocks if stock)


def _other_speeds(s: Sheet, service: BeltService, wanted: Wanted) -> Iterator[Remedy]:
    assert service.driven_rpm
    for times in _OTHER_SPEEDS:
        speed = s.round_down(service.driven_rpm * times, RPM)
        if design := best_design(service._replace(driven_rpm=speed), wanted):
            real = s.round_down(service.rpm / design.belts.ratio, RPM)
            yield Remedy(f"Use a stock drive that runs at {s.show(real)}.", keyed({In.DRIVEN_RPM: real}), is_whole=True)


def _send_to_drive_train(inputs: Inputs, s: Sheet) -> None:
    hours = inputs.get(In.HOURS)
    s.send(
        "drive-train",
        "Find the reducer",
        motor_rpm=inputs[In.RPM],
        pulley_rpm=inputs[In.DRIVEN_RPM],
        hours=Hours.NORMAL if hours is Hours.INTERMITTENT else hours,  # a reducer's shortest day is under 3 hours
        **inputs.typed(In.POWER, In.CENTERS, In.MIN_MOTOR_SHEAVE, In.STOCK),
    )


def _why_none(inputs: Inputs, s: Sheet, service: BeltService, wanted: Wanted) -> str:
    """Why no stock drive will do, with the remedies. The user's own limits are lifted one at a time."""
    assert service.driven_rpm
    anywhere = wanted._replace(centers=None)
    if wanted.centers and (other := best_design(service, anywhere)):
        centers = s.round_up(other.belts.centers, LENGTH)
        s.propose(f"Use {s.show(centers)} centers.", {In.CENTERS: centers})
        return f"No stock drive fits centers near {s.show(inputs[In.CENTERS])}."
    free = anywhere._replace(sections=stock_sections(inputs, s))
    if inputs.typed(In.SECTION) and best_design(service, free):
        s.propose("Leave the section blank.", {In.SECTION: None})
        s.propose("Leave the section and the centers blank.", {In.SECTION: None, In.CENTERS: None})
        return f"No stock {wanted.sections[0]} drive carries this power at these speeds."
    ductile = Quantity(v_belt.DUCTILE_IRON_RIM_SPEED, SPEED)
    if service.rim_speed < ductile and best_design(service._replace(rim_speed=ductile), anywhere):
        s.propose("Use ductile iron sheaves.", {In.MAX_RIM_SPEED: ductile})
        return "The sheaves that this drive needs would run too fast for their rims."
    s.propose_later(lambda: _other_speeds(s, service, wanted))
    ratio = max(service.rpm / service.driven_rpm, service.driven_rpm / service.rpm)
    if ratio > _highest_ratio(free.sections) / 2:  # which leaves only the smallest sheaves, and they carry little
        if service.driven_rpm < service.rpm:
            _send_to_drive_train(inputs, s)
            s.point_the_way("Put a reducer after the belts: see Conveyor drive.")
        else:
            s.point_the_way("Use a faster motor, or two stages of belts.")
        return f"A ratio of {digits(ratio, 3, s.units)} to 1 is too much for stock sheaves at this power."
    s.point_the_way("Ask a manufacturer for made-to-order sheaves, or use a reducer: see Conveyor drive.")
    near = f"within {percent(SPEED_TOLERANCE)} of {s.show(service.driven_rpm)}"
    return f"No stock drive of up to {MOST_BELTS} belts carries {s.show(service.power)} {near}."


def design_drive(inputs: Inputs, s: Sheet, service: BeltService) -> VBelts | None:
    """List the stock drives, and choose the best. None, with the reason, if there is none."""
    section = _belts.section_named(inputs.get(In.SECTION))
    if section and v_belt_rating.fit(section.name) is None:
        s.refuse(In.SECTION, f"We have no ratings for {section.name} belts. Choose another section, or clear it.")
    names = (section.name,) if section else stock_sections(inputs, s)
    wanted = Wanted(names, centers=inputs.get(In.CENTERS), margin=margin(inputs))
    drives = stock_drives(service, wanted)
    if not drives:
        s.no_answer(_why_none(inputs, s, service, wanted))
        return None
    best = drives[0]
    s.result.tables.append(_table(s, drives, service.rpm))
    s.decide({**{field: "" for field in inputs.unused if field in _OF_THE_OLD_DRIVE}, **spec_of(best)})
    if section is None:
        s.choose(In.SECTION, In.SECTION.label, best.section.name)
    if not inputs.typed(In.CENTERS):
        s.choose(In.CENTERS, In.CENTERS.label, s.show(best.centers))
    return best


def laid_out(s: Sheet, belts: VBelts) -> Laid:
    """A stock drive, as if its sheaves and its belt's number had been typed."""
    belt = _belts.read_belt(s, belts.number)
    lines = _sheaves.grooved(s, belts.section, _sheaves.usual_diameters(belts.section))
    free = s.step(v_belt.free_length, belt.length, belts.large, belts.small)
    centers = s.step(v_belt.center_distance, free, belts.large, belts.small)
    layout = Layout(belts.large, belts.small, centers, belt.length, (belts.large + belts.small) / 2 + lines.outside)
    return Laid(layout, Pulley(lines, belts.large), Pulley(lines, belts.small), belts.section, belt)
