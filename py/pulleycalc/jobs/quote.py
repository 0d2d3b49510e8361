"""The request for quote: the fields of PPI's two ordering sheets."""

from typing import Any

from pulleycalc.conveyor.design import Design
from pulleycalc.conveyor.inputs import ROLES
from pulleycalc.conveyor.schedule import Entry, as_data, conveyor_entries, named_size, pulley_entries
from pulleycalc.conveyor.selection import Selection
from pulleycalc.methods import hubs
from pulleycalc.quantities.units import LENGTH, NUMBER, Quantity
from pulleycalc.worksheet.result import assumption_data, measure


def engineering_data(design: Design) -> list[Entry]:
    """The conveyor's part of PPI's "Engineering data for design"."""
    brief = design.brief
    plain = {
        "belt_width": "Belt width",
        "belt_speed": "Belt speed",
        "capacity": "Capacity",
        "length": "Length",
        "lift": "Lift",
        "shifts": "Shifts a day",
        "months": "Months a year",
        "years": "Pulley life, years",
        "life": "Bearing life, L10",
    }
    return [
        Entry("belt_type", "Belt", brief.word("belt_type")),
        Entry("takeup", "Take-up", "screw" if brief.takeup == "manual" else "gravity or hydraulic"),
        next(entry for entry in conveyor_entries(design) if entry.key == "motor"),
        *(Entry(key, label, brief.get(key)) for key, label in plain.items()),
        Entry("bearing", "Bearing type", brief.word("bearing")),
        Entry("material", "Material", brief.word("material")),
        Entry("also_quote", "Also quote", brief.word("also_quote")),
    ]


def _shaft_length(each: Selection) -> Quantity | None:
    """None for a drive until its extension is known. A plain end runs one diameter past its bearing's centre."""
    pulley = each.pulley
    stub, coupling = pulley.get("turndown") or (each.shaft and each.shaft.diameter), pulley.get("coupling_extension")
    if not stub or (pulley.is_drive and not coupling):
        return None
    return Quantity(each.bearing_centers + (coupling or stub) + (pulley.get("backstop_extension") or stub), LENGTH)


def ordering_entries(each: Selection, verdict: str) -> list[Entry]:
    """A pulley's part of the same sheet, and PPI's "Shaft ordering detail", with that sheet's letters."""
    pulley = each.pulley
    known = {entry.key: entry for entry in pulley_entries(each)}
    bearing = known["turndown"].value or known["shaft"].value
    ends = []
    for end, letters in (("coupling", "C"), ("backstop", "BS")):
        name, diameter = end.capitalize(), named_size(pulley.get(f"{end}_diameter"))
        if end == "coupling" and pulley.is_drive and not diameter and isinstance(bearing, Quantity):
            diameter = bearing
        ends += [
            Entry(f"{end}_diameter", f"{name} diameter ({letters}D)", diameter),
            Entry(f"{end}_extension", f"{name} extension ({letters}EXT)", pulley.get(f"{end}_extension")),
            Entry(f"{end}_key_length", f"{name} key length ({letters}KL)", pulley.get(f"{end}_key_length")),
            Entry(
                f"{end}_key_width",
                f"{name} key width ({letters}KW)",
                named_size(diameter and hubs.shaft_key_width(diameter)),
            ),
        ]
    keyways = 2 if known["key_width"].value else 0
    keyways += sum(1 for keyed_end in (pulley.is_drive, pulley.get("backstop_diameter")) if keyed_end)
    return [
        Entry("location", "Location", ROLES[pulley.role]),
        Entry("quantity", "Quantity", pulley.get("quantity")),
        Entry("verdict", "Our checks", verdict),
        known["style"]._replace(label="Type"),
        known["duty"],
        known["diameter"]._replace(label="Diameter without lagging (OD)"),
        known["face"],
        Entry("crown", "Crown or flat", "CF" if each.crown == "crown" else "FF"),
        *(known[key] for key in ("lagging", "groove", "hub", "part_number")),
        Entry("rough_diameter", "Rough diameter (RD)", None),
        known["shaft"]._replace(label="Shaft at the hub (SD)"),
        Entry("bearing_diameter", "Shaft at the bearing (BD)", bearing),
        known["bearing_centers"]._replace(label="Bearing centres (BC)"),
        Entry("shaft_length", "Shaft length (SL)", _shaft_length(each)),
        Entry("drive", "Drive", "yes" if pulley.is_drive else "no"),
        Entry("keyways", "Keyways", Quantity(keyways, NUMBER)),
        *ends,
        *(known[key] for key in ("wrap", "t1", "t2")),
    ]


def quote_data(design: Design) -> dict[str, Any]:
    system = design.units
    pulleys = [
        {
            "name": measure(each.pulley.name, system),
            **as_data(ordering_entries(each, "pass" if each.ok else "fail"), system),
        }
        for each in design.pulleys
    ]
    return {
        "units": system,
        "ok": design.ok,
        "verdict": design.verdict,
        "assumptions": assumption_data(design.assumptions),
        "conveyor": as_data(engineering_data(design), system),
        "pulleys": pulleys,
    }
