"""What may mend a drive that fails in `belt-length`, the cheapest first."""

from collections.abc import Iterator, Sequence

from pulleycalc.calculators.v_belts import _belts
from pulleycalc.calculators.v_belts._sheaves import usual_diameters
from pulleycalc.drive.belts.select import Wanted
from pulleycalc.drive.belts.spec import BeltService
from pulleycalc.methods import sheaves, v_belt_rating
from pulleycalc.methods.belt_sections import Section
from pulleycalc.quantities.notation import rounded, show
from pulleycalc.quantities.units import LENGTH, NUMBER, RPM, Quantity, System, within
from pulleycalc.worksheet.fields import Named
from pulleycalc.worksheet.guesses import Cell, Remedy, keyed, remedy
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.sheet import Sheet

from .form import In, Out
from .geometry import check_made
from .laid_drive import Laid, Pulley
from .new_drive import described, in_place_of_the_old, stock_drives, stock_sections
from .service import is_speed_up, margin

_MOST_LARGER = 8  # stock sizes to try


def _stock_sizes(section: Section | None) -> tuple[float, ...]:
    stock = sheaves.stock(section.row.text("section")) if section else None
    return stock.diameters if stock else ()


def _sized(s: Sheet, laid: Laid, pulley: Pulley, diameter: float) -> tuple[str, Quantity]:
    """Another size for a sheave, in words and as it would be typed. `diameter` is on the belt's line."""
    section = laid.section
    sold_in: System = s.units if section is None else "si" if section.family == "metric" else "us"
    size = rounded(diameter + pulley.lines.typed, LENGTH, sold_in, up=True, figures=4)
    # A metric size has no exact figure in inches, and the one that goes in the field must pass too.
    entered = rounded(size, LENGTH, s.units, up=True, figures=5)
    return f"{show(size, LENGTH, sold_in)} {pulley.lines.name} diameter", entered


def _can_be_resized(inputs: Inputs, laid: Laid, pulley: Pulley) -> bool:
    """A diameter in place of a sheave's number would be read as `diameters` says, which may be another line."""
    is_same_line = inputs.get(In.DIAMETERS) in (None, usual_diameters(laid.section))
    return pulley.typed is not None and (pulley.number is None or is_same_line)


def _for_the_speed(inputs: Inputs, s: Sheet, laid: Laid) -> Iterator[Remedy]:
    """Get the wanted speed with one other stock sheave, or else with two, or else with one that is not stock."""
    large, small = laid.pitch_diameters
    ratio = inputs[In.DRIVEN_RPM] / inputs[In.RPM] if is_speed_up(inputs) else inputs[In.RPM] / inputs[In.DRIVEN_RPM]
    stock = _stock_sizes(laid.section)
    large_stock = () if inputs[In.FLAT] else stock

    def resized(pulley: Pulley, pitch: float, sizes: Sequence[float]) -> tuple[str, dict[Named, Cell]] | None:
        exact = pitch - pulley.lines.pitch
        if exact + pulley.lines.typed <= 0 or not _can_be_resized(inputs, laid, pulley):
            return None
        words, size = _sized(s, laid, pulley, min(sizes, key=lambda each: abs(each - exact), default=exact))
        field = In.SMALL if pulley is laid.small else In.LARGE
        name = "flat pulley" if field is In.LARGE and inputs[In.FLAT] else field.label.lower()
        return f"a {name} of {words}", {field: size}

    options = [[resized(laid.large, small * ratio, large_stock)], [resized(laid.small, large / ratio, stock)]]
    if small * ratio < large:
        options.reverse()  # a larger sheave comes first, since it only adds to the rating
    for size in [each for each in large_stock if within(laid.layout.small, each)][:_MOST_LARGER]:
        pitch = size + laid.small.lines.pitch
        options.append([resized(laid.small, pitch, stock), resized(laid.large, pitch * ratio, stock)])
    if stock and not inputs.typed(In.POWER):  # with a power, a whole stock drive is proposed next
        options.append([resized(laid.large, small * ratio, ())])
    outdated = dict.fromkeys(inputs.typed(In.BELT_RATING))  # the manufacturer's rating was for the old sheaves
    for option in options:
        if len(found := [each for each in option if each]) == len(option):
            changes = {field: size for _, change in found for field, size in change.items()}
            text = f"Use {' and '.join(words for words, _ in found)}."
            yield Remedy(text, keyed(changes) | outdated, is_whole=True)


def _larger_sheaves(inputs: Inputs, s: Sheet, section: Section, laid: Laid) -> Iterator[Remedy]:
    """The small sheave that any catalog allows. With a power, the stock sizes from there up."""
    lines, now = laid.small.lines, laid.layout.small
    least = section.usual_least_sheave - (lines.outside if section.least_is_outside else lines.pitch)
    stock = _stock_sizes(section) if inputs.typed(In.POWER) else ()
    larger = [size for size in stock or (least,) if within(least, size) and not within(size, now)]
    for size in larger[:_MOST_LARGER] if _can_be_resized(inputs, laid, laid.small) else ():
        words, entered = _sized(s, laid, laid.small, size)
        text = f"Use a small sheave of {words}, which changes the ratio and the belt."
        if rpm := inputs.get(In.RPM):
            ratio = (size + lines.pitch) / laid.pitch_diameters[0]
            text += (
                f" The driven shaft will turn at {s.show(rpm / ratio if is_speed_up(inputs) else rpm * ratio, RPM)}."
            )
        yield remedy(text, {In.SMALL: entered})


def _new_drives(inputs: Inputs, s: Sheet, laid: Laid, service: BeltService, speed: Quantity) -> Iterator[Remedy]:
    """A stock drive for the same speed: in the same section if it can be, and near the same centers."""
    assert laid.section
    service = service._replace(driven_rpm=service.driven_rpm or speed, own_rating=None)
    own = (laid.section.name,) if v_belt_rating.fit(laid.section.name) else ()
    every = stock_sections(inputs, s, laid.section)
    for names, centers in ((own, laid.layout.centers), (every, laid.layout.centers), (every, None)):
        for belts in stock_drives(service, Wanted(names, centers=centers, margin=margin(inputs)))[:1]:
            text = f"Use {described(belts)}, at {s.show(belts.centers)} centers."
            yield Remedy(text, in_place_of_the_old(belts, inputs.entered), is_whole=True)


def propose(inputs: Inputs, s: Sheet, laid: Laid, service: BeltService | None) -> None:
    """Propose more belts, a sheave for the speed, cogged belts, and then a new drive or a larger sheave."""
    section, needed, given = laid.section, s.result.outputs.get(Out.BELTS.key), inputs.get(In.BELTS)
    if given and isinstance(needed, Quantity) and given != needed and needed <= _belts.MOST_BELTS:
        belts = (
            f"{needed:.0f} belts, on sheaves with that many grooves" if needed > given else f"only {needed:.0f} of them"
        )
        s.propose(f"Use {belts}.", {In.BELTS: Quantity(needed, NUMBER)})
    if (on_speed := check_made(s, "driven-speed")) and not on_speed.ok:
        s.propose_later(lambda: _for_the_speed(inputs, s, laid))
    if section is None:
        return
    _belts.propose_cogged(s, section, laid.belt.number if laid.belt else None, inputs.given(In.SECTION) is not None)
    speed = s.result.number(Out.DRIVEN_RPM.key) if service else None
    # A larger sheave alone speeds the machine up, so it comes after a drive that keeps the speed.
    # A flat pulley is usually part of the machine, and there it is the other way around.
    if inputs[In.FLAT]:
        s.propose_later(lambda: _larger_sheaves(inputs, s, section, laid))
    if service and speed:
        s.propose_later(lambda: _new_drives(inputs, s, laid, service, speed))
    if not inputs[In.FLAT]:
        s.propose_later(lambda: _larger_sheaves(inputs, s, section, laid))
