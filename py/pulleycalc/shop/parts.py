"""A pulley's parts list and its order line. They are in its stock's units, whichever the page is showing."""

import re
from collections.abc import Collection, Sequence

from pulleycalc.methods import hubs
from pulleycalc.pulley.spec import (
    Compound,
    DutyClass,
    Groove,
    Housing,
    HubSystem,
    Lagging,
    PulleySpec,
    Rolling,
    ShaftEnd,
    Shell,
    Steel,
    Style,
)
from pulleycalc.quantities.notation import (
    by,
    is_metric,
    listing,
    remember_words,
    rounded,
    show,
    trade_size,
    with_article,
)
from pulleycalc.quantities.units import FORCE, LENGTH, MM, SIZE, STRESS, TORQUE, Dimension, System, same
from pulleycalc.worksheet.checks import Verdict
from pulleycalc.worksheet.guesses import Assumption
from pulleycalc.worksheet.result import Part, PartKind

from .order import LOAD_NOT_CHECKED, Order

PULLEY_PARTS = (PartKind.PULLEY, PartKind.SHAFT, PartKind.BUSHING, PartKind.BEARING)
COUPLED = "coupled, with no reducer, chain or V-belts hanging on the shaft"
# The sizes on an order that could be estimates, by their inputs' keys.
ESTIMATED_SIZES = {
    "diameter": "the diameter",
    "face": "the face",
    "lagging": "the lagging",
    "wall": "the rim thickness",
    "disc_thickness": "the end discs",
    "shaft": "the shaft diameter",
    "hub_centers": "the hub centers",
    "bearing_centers": "the bearing centers",
    "turndown": "the turndown",
    "shoulder": "the shoulders",
    "fillet": "the fillets",
    "coupling_diameter": "the drive end diameter",
    "coupling_extension": "the shaft extension",
    "coupling_key_length": "the drive end keyseat",
    "backstop_diameter": "the backstop end diameter",
    "backstop_extension": "the backstop extension",
    "backstop_key_length": "the backstop keyseat",
}
_CLASSES = {"XPD": "standard", "SDE": "standard", "HDW": "heavy", "MDD": "mine", "MDW": "mine"}
_STYLES = {Style.DRUM: "drum", Style.WING: "wing", Style.ELEVATOR: "single disc elevator"}
_HOUSINGS = {Housing.PILLOW_BLOCK: "pillow blocks", Housing.TAKEUP: "take-up units", Housing.FLANGE: "flange units"}
_LEFT_OUT = {PartKind.BUSHING: "bushings", PartKind.SHAFT: "shaft", PartKind.BEARING: "bearings"}
_STAINLESS = re.compile(r"(30[34]|316|41[06])L?|17-4.*")
_VERDICTS = {
    "pass": "It passes every check.",
    "provisional": "Provisional: it passes only if what is assumed below is right.",
    "fail": "FAILS: do not order it.",
    "answer": f"{LOAD_NOT_CHECKED}: it is ordered by its size only.",
}


def own_units(spec: PulleySpec) -> System:
    """The units that its stock is sold in."""
    return "si" if spec.is_metric else "us"


def _length(length: float, system: System) -> str:
    """A shop length: `64 3/4 in`, as a tape reads."""
    return show(length, SIZE, system, 6)


def at_least(demand: float, dimension: Dimension, system: System) -> str:
    """A load or a rating that is needed, rounded up."""
    return show(rounded(demand, dimension, system, up=True), dimension, system)


def lagging_words(lagging: Lagging | None, system: System) -> str:
    """The lagging as it is ordered."""
    if lagging is None:
        return "no lagging"
    thickness = trade_size(lagging.thickness, system)
    if lagging.compound is Compound.RUBBER:
        return f"{thickness} {lagging.groove} lagging (SBR rubber, 60 durometer)"
    grooves = "" if lagging.groove is Groove.PLAIN else f" with {lagging.groove} grooves"
    return f"{thickness} ceramic lagging{grooves}"


def duty_words(shell: Shell) -> str:
    """The duty class as it is ordered."""
    if shell.duty is DutyClass.ENGINEERED:
        return "engineered"
    if shell.duty is DutyClass.TUBE:
        return "light duty (tube)" if shell.style is Style.DRUM else "light duty"
    return f"{_CLASSES[shell.class_name]} duty ({shell.class_name})"


def _hub_name(spec: PulleySpec) -> str:
    return f"{spec.hubs.name} Taper-Lock" if spec.hubs.system is HubSystem.TAPER_LOCK else spec.hubs.name


def _hubs(spec: PulleySpec, system: System) -> str:
    is_listed = spec.hubs.name and spec.hubs.system is not HubSystem.KEYLESS
    if spec.hub_count == 1:
        return f"one {_hub_name(spec)} hub in the middle" if is_listed else "one hub in the middle, by the manufacturer"
    kind = f"{_hub_name(spec)} hubs" if is_listed else "hubs by the manufacturer"
    return f"{kind} at {_length(spec.hubs.centers, system)} centers"


def _pulley(spec: PulleySpec, system: System) -> str:
    shell = spec.shell
    words = [f"{by(shell.diameter, shell.face, system)} {duty_words(shell)} {_STYLES[shell.style]} pulley"]
    words.append("crowned" if shell.crowned else "flat face")
    words.append(lagging_words(shell.lagging, system))
    if shell.wall:
        words.append(f"{trade_size(shell.wall, system)} rim")
    if shell.disc:
        words.append(f"{trade_size(shell.disc, system)} {'disc' if spec.hub_count == 1 else 'end discs'}")
    if shell.guide:
        words.append(f"V-groove for guide section {shell.guide.section}" if shell.guide.section else "V-groove")
    return ", ".join([*words, _hubs(spec, system)])


def bushing_number(spec: PulleySpec) -> str:
    """PPI's number for an XT or QD bushing of this bore. Empty if it has none."""
    if not spec.hubs.name or spec.hubs.system not in (HubSystem.XT, HubSystem.QD):
        return ""
    return hubs.part_number(spec.hubs.name, spec.shaft.diameter) or ""


def _bushings(spec: PulleySpec, system: System) -> str:
    is_one = spec.hub_count == 1
    details = ", ".join(filter(None, (bushing_number(spec), f"{trade_size(spec.shaft.diameter, system)} bore")))
    if spec.hubs.system is HubSystem.KEYLESS:
        kind = "keyless locking assembly" if is_one else "keyless locking assemblies"
    else:
        kind = "bushing" if is_one else "bushings"
    return (
        f"{_hub_name(spec)} {kind} ({details})" if spec.hubs.name else f"{kind} ({details}), chosen by the manufacturer"
    )


def is_stainless(steel: Steel) -> bool:
    """Whether it is one of the listed stainless grades."""
    return not steel.tensile_strength and bool(_STAINLESS.fullmatch(steel.grade.upper()))


def steel_words(steel: Steel) -> str:
    """Its grade, as it is ordered."""
    if steel.tensile_strength:
        return "special steel"
    return f"{steel.grade.upper()} stainless" if is_stainless(steel) else steel.grade.upper()


def shaft_bar(spec: PulleySpec) -> str:
    """The bar that the shaft is made from: its size, its length and its steel."""
    system = own_units(spec)
    steel = spec.shaft.steel
    words = [
        f"{trade_size(spec.shaft.diameter, system)} × {_length(spec.shaft_length, system)} {steel_words(steel)} shaft"
    ]
    if steel.tensile_strength and steel.yield_strength:
        tensile = show(steel.tensile_strength, STRESS, system)
        words.append(f"at least {tensile} tensile and {show(steel.yield_strength, STRESS, system)} yield")
    if steel.is_hard:
        words.append("over 200 BHN")
    return ", ".join(words)


def _end(name: str, end: ShaftEnd, system: System) -> list[str]:
    """Nothing for an end that only clears its bearing."""
    if not (end.key_length or end.step):
        return []
    said = f"{name} end {trade_size(end.diameter, system)} × {_length(end.extension, system)}"
    if end.key_length:
        said = f"keyed {said} with {with_article(_length(end.key_length, system))} keyseat"
    if end.step is None:
        return [said]
    fillet = with_article(trade_size(end.step.fillet, system))
    return [said, f"stepped {_length(end.step.shoulder, system)} outside the bearing center with {fillet} fillet"]


def _shaft(spec: PulleySpec, system: System) -> str:
    words = [shaft_bar(spec)]
    if turndown := spec.shaft.turndown:
        words.append(
            f"turned to {trade_size(turndown.diameter, system)} with {trade_size(turndown.fillet, system)} fillets "
            f"and shoulders {_length(turndown.shoulder, system)} inside the bearing centers"
        )
    words += _end("drive", spec.shaft.drive_end, system)
    words += _end("backstop", spec.shaft.far_end, system)
    return ", ".join(words)


def _is_spherical(spec: PulleySpec) -> bool:
    return spec.bearings.number.startswith("222")


def sits_on_shaft(spec: PulleySpec) -> bool:
    """Whether the bearings are spherical rollers with no sleeves. Their number ends in a fifth of their bore."""
    return _is_spherical(spec) and same(spec.shaft.seat, int(spec.bearings.number[3:5]) * 5 * MM)


def _bearing_kind(spec: PulleySpec, system: System) -> str:
    bearings = spec.bearings
    housings = _HOUSINGS[bearings.housing]
    rated = f" rated at least {at_least(bearings.rating, FORCE, system)}" if bearings.rating else ""
    if not bearings.number:
        widest = show(round(bearings.width, 7), LENGTH, system)  # or noise would round 146.05 either way
        return f"{bearings.rolling} bearings{rated}, in {housings} no wider than {widest} along the shaft"
    if not _is_spherical(spec):
        # A Type E's name does not fix its rating, as a ball bearing's number does.
        rated = rated if bearings.rolling is Rolling.ROLLER else ""
        return f"{bearings.number} {bearings.rolling} bearing {housings}{rated}"
    if sits_on_shaft(spec):
        return f"{bearings.number} roller bearings, mounted straight on the shaft, in {housings}"
    if bearings.housing is Housing.PILLOW_BLOCK:
        housings = "SNL housings" if is_metric(spec.shaft.seat) else "SAF housings"
    return f"{bearings.number} K roller bearings on adapter sleeves in {housings}, one floating"


def _bearings(spec: PulleySpec, system: System) -> str:
    details = ", ".join(filter(None, (spec.bearings.order_number, f"{trade_size(spec.shaft.seat, system)} bore")))
    return f"{_bearing_kind(spec, system)} ({details}) at {_length(spec.bearings.centers, system)} centers"


def _bearing_number(spec: PulleySpec) -> str:
    """The whole unit's number, or else that of a bearing which is bought apart from its housing."""
    bearings = spec.bearings
    if bearings.order_number or not _is_spherical(spec):
        return bearings.order_number
    return bearings.number if sits_on_shaft(spec) else f"{bearings.number} K"


@remember_words  # most keystrokes change no size
def _parts(spec: PulleySpec, quantity: int) -> tuple[Part, ...]:
    system = own_units(spec)
    return (
        Part(PartKind.PULLEY, _pulley(spec, system), "", quantity),
        Part(PartKind.BUSHING, _bushings(spec, system), bushing_number(spec), spec.hub_count * quantity),
        Part(PartKind.SHAFT, _shaft(spec, system), "", quantity),
        Part(PartKind.BEARING, _bearings(spec, system), _bearing_number(spec), 2 * quantity),
    )


def parts_of(spec: PulleySpec, quantity: int = 1) -> list[Part]:
    """What to buy for so many of this pulley."""
    return list(_parts(spec, quantity))


def order_line(spec: PulleySpec, kinds: Collection[PartKind] = frozenset(PartKind)) -> str:
    """The pulley in one line, as it is ordered. `kinds` are the parts that are wanted."""
    parts = (part for part in parts_of(spec) if part.kind in kinds)
    return "; ".join(f"two {part.description}" if part.quantity == 2 else part.description for part in parts)


def ordered_parts(order: Order) -> list[Part]:
    """What is to be bought for one pulley of an order."""
    return [part for part in parts_of(order.spec) if part.kind not in order.left_out]


def ordered_line(order: Order) -> str:
    """The order line, without the parts that are left out."""
    return order_line(order.spec, frozenset(PartKind) - order.left_out)


def not_supplied(order: Order) -> list[str]:
    """A sentence for the parts that are left out, if any are, with the bore that the pulley must still take."""
    names = [name for kind, name in _LEFT_OUT.items() if kind in order.left_out]
    if PartKind.BUSHING in order.left_out and PartKind.SHAFT in order.left_out:
        bore = with_article(trade_size(order.spec.shaft.diameter, own_units(order.spec)))
        return [f"Not supplied: {listing(names)}. The pulley is for {bore} shaft."]
    return [f"Not supplied: {listing(names)}."] if names else []


def centered_shaft(order: Order) -> list[str]:
    """An overall length does not say how it is shared between the two ends, so say how we shared it."""
    if not order.has_equal_ends or PartKind.SHAFT in order.left_out:
        return []
    return ["We assumed that the pulley is centered on its shaft. Measure both ends before ordering."]


def duty_text(order: Order, system: System) -> str:
    """The loads that it was checked for, in sentences."""
    duty = order.duty
    if not order.is_load_checked:
        return _VERDICTS["answer"]
    said = f"Resultant load {at_least(duty.resultant, FORCE, system)}"
    if duty.torque:
        said += f", torque {at_least(duty.torque, TORQUE, system)}"
    if duty.rpm:
        said += f", at {duty.rpm * 60:.0f} rpm"
    loads = {"an overhung load": duty.overhung_load, "a reducer weight": duty.reducer_weight}
    allowed = [f"{name} of {show(load, FORCE, system)}" for name, load in loads.items() if load]
    if allowed:
        place = _length(duty.overhang, system)
        return f"{said}. It allows for {' and '.join(allowed)}, {place} outside the bearing center."
    if order.spec.drives:
        return f"{said}. The drive is {COUPLED}."
    return f"{said}."


def as_assumed(text: str) -> str:
    """An open point as a line of an order. One that says what it is needs no heading."""
    return text if text.startswith(("We assumed", "We estimated", "Also specified")) else f"Assumed: {text}"


def verdict_lines(verdict: Verdict, fault: str, assumptions: Sequence[Assumption]) -> list[str]:
    """A verdict in words, and a line for each thing that it assumes."""
    return [f"{_VERDICTS[verdict]} {fault}".strip(), *(as_assumed(each.text) for each in assumptions)]


def left_open(order: Order) -> list[str]:
    """Sentences for what was changed or left out, the sizes that are only estimates, and what was not checked."""
    sizes = [name for key, name in ESTIMATED_SIZES.items() if key in order.estimated]
    to_confirm = [f"We estimated {listing(sizes)}. Confirm before ordering."] if sizes else []
    changed = [order.substitution] if order.substitution else []
    return [*changed, *not_supplied(order), *to_confirm, *centered_shaft(order), *order.unchecked]


def copied_text(order: Order) -> str:
    """The order line with all that must travel with it: its loads, its verdict, and what was assumed."""
    spec = order.spec
    count = f", {order.quantity} needed, each with these parts" if order.quantity > 1 else ""
    lines = [f"{order.label}{count}: {ordered_line(order)}."]
    if order.printed_verdict != "answer":  # whose own words say that there is no load
        lines.append(duty_text(order, own_units(spec)))
    lines += verdict_lines(order.printed_verdict, order.fault, order.assumptions)
    return "\n".join([*lines, *left_open(order)])
