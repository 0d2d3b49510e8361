"""The fields of PPI's two ordering sheets."""

from pulleycalc.conveyor.result import ConveyorResult
from pulleycalc.pulley.spec import PulleySpec, Role, ShaftEnd
from pulleycalc.quantities.units import ANGLE, DISTANCE, FORCE, LENGTH, NUMBER, Quantity
from pulleycalc.shop.order import LOAD_NOT_CHECKED, ROLE_NAMES, Order, Unbuilt
from pulleycalc.shop.parts import bushing_number, own_units
from pulleycalc.shop.schedule import Entry, named_size
from pulleycalc.worksheet.guesses import Cell


def engineering_data(result: ConveyorResult) -> list[Entry]:
    """The conveyor's part of PPI's "Engineering data for design"."""
    design = result.design
    assert design
    known: dict[str, Cell] = {field.key: value for field, value in result.inputs if not isinstance(value, tuple)}
    known |= result.outputs
    known["takeup"] = "screw" if design.duty.grip.takeup == "manual" else "gravity or hydraulic"
    if design.belt.belt and design.belt.belt.steel_cord:
        known["belt_type"] = "steel"
    if sections := design.duty.belt.sections:
        known["length"], known["lift"] = (Quantity(sum(each), DISTANCE) for each in zip(*sections, strict=True))
    labels = {
        "belt_type": "Belt",
        "belt": "Belt rating",
        "takeup": "Take-up",
        "motor": "Motor",
        "belt_width": "Belt width",
        "belt_speed": "Belt speed",
        "capacity": "Capacity",
        "length": "Length",
        "lift": "Lift",
        "shifts": "Shifts a day",
        "months": "Months a year",
        "years": "Pulley life, years",
        "life": "Bearing life, L10",
        "bearing": "Bearing type",
        "material": "Material",
        "also_quote": "Also quote",
    }
    return [Entry(key, label, known.get(key)) for key, label in labels.items()]


def _length(length: float | None) -> Quantity | None:
    return Quantity(length, LENGTH) if length else None


def _place_entries(pulley: Order | Unbuilt) -> list[Entry]:
    place = "Head, not driven" if pulley.role is Role.HEAD else ROLE_NAMES[pulley.role] if pulley.role else None
    verdict = pulley.printed_verdict if isinstance(pulley, Order) else "fail"
    return [
        Entry("location", "Location", place),
        Entry("quantity", "Quantity", Quantity(pulley.quantity, NUMBER)),
        Entry("verdict", "Our checks", LOAD_NOT_CHECKED if verdict == "answer" else verdict),
    ]


def _shell_entries(spec: PulleySpec) -> list[Entry]:
    shell = spec.shell
    lagging = shell.lagging
    return [
        Entry("style", "Type", shell.style),
        Entry("duty", "Duty", shell.class_name),
        Entry("diameter", "Diameter without lagging (OD)", _length(shell.diameter)),
        Entry("face", "Face", _length(shell.face)),
        Entry("crown", "Crown or flat", "CF" if shell.crowned else "FF"),
        Entry("lagging", "Lagging", named_size(lagging.thickness) if lagging else None),
        Entry("compound", "Lagging compound", lagging.compound if lagging else None),
        Entry("groove", "Grooves", lagging.groove if lagging else None),
        Entry("hub", "Hub", spec.hubs.name),
        Entry("part_number", "Bushing part number", bushing_number(spec)),
    ]


def _end_entries(key: str, letters: str, end: ShaftEnd) -> list[Entry]:
    name = key.capitalize()
    entries = [
        Entry(f"{key}_diameter", f"{name} diameter ({letters}D)", named_size(end.diameter)),
        Entry(f"{key}_extension", f"{name} extension ({letters}EXT)", _length(end.extension)),
        Entry(f"{key}_key_length", f"{name} key length ({letters}KL)", _length(end.key_length)),
        Entry(
            f"{key}_key_width", f"{name} key width ({letters}KW)", named_size(end.keyseat.width if end.keyseat else 0)
        ),
    ]
    return entries if end.key_length or end.step else [entry._replace(value=None) for entry in entries]


def _shaft_entries(spec: PulleySpec) -> list[Entry]:
    shaft = spec.shaft
    turndown = shaft.turndown
    keyways = sum(1 for end in (shaft.drive_end, shaft.far_end) if end.key_length)
    keyways += spec.hub_count if shaft.hub_keyseat else 0
    return [
        Entry("rough_diameter", "Rough diameter (RD)", None),
        Entry("shaft", "Shaft at the hub (SD)", named_size(shaft.diameter)),
        Entry("bearing_diameter", "Shaft at the bearing (BD)", named_size(shaft.seat)),
        Entry("shoulder", "Bearing to shoulder", _length(turndown.shoulder) if turndown else None),
        Entry("fillet", "Fillet radius", named_size(turndown.fillet) if turndown else None),
        Entry("bearing_centers", "Bearing centers (BC)", _length(spec.bearings.centers)),
        Entry("shaft_length", "Shaft length (SL)", _length(spec.shaft_length)),
        Entry("drive", "Drive", "yes" if spec.drives else "no"),
        Entry("keyways", "Keyways", Quantity(keyways, NUMBER)),
        *_end_entries("coupling", "C", shaft.drive_end),
        *_end_entries("backstop", "BS", shaft.far_end),
    ]


def ordering_entries(pulley: Order | Unbuilt) -> list[Entry]:
    """A pulley's part of the same sheet, and PPI's "Shaft ordering detail", with that sheet's letters."""
    sizes = [*_shell_entries(pulley.spec), *_shaft_entries(pulley.spec)] if isinstance(pulley, Order) else []
    loads = [
        Entry("wrap", "Wrap", Quantity(pulley.duty.wrap, ANGLE)),
        Entry("t1", "T1", Quantity(pulley.duty.t1, FORCE)),
        Entry("t2", "T2", Quantity(pulley.duty.t2, FORCE)),
    ]
    if not pulley.duty.resultant:
        loads = [entry._replace(value=None) for entry in loads]
    return [*_place_entries(pulley), *sizes, *loads]


def marked_text(entry: Entry, pulley: Order) -> str:
    """An entry as the sheet shows it: in its stock's units, with a star if it rests on an estimate."""
    keys = pulley.length_rests_on if entry.key == "shaft_length" else ()
    text = entry.text(own_units(pulley.spec))
    return f"{text}*" if text and pulley.estimated & {entry.key, *keys} else text
