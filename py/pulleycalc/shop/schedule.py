"""A pulley as figures: for the page, the report, the CSV and saved jobs."""

from typing import Any, NamedTuple

from pulleycalc.pulley.check import CheckedPulley
from pulleycalc.pulley.hub.bushing import Bushing
from pulleycalc.pulley.report import Pulley
from pulleycalc.pulley.spec import Compound, PulleySpec
from pulleycalc.pulley.topics import Topic
from pulleycalc.quantities.notation import percent, show, show_cell, trade_size
from pulleycalc.quantities.units import FORCE, LENGTH, SIZE, Dimension, Quantity, System
from pulleycalc.worksheet.checks import Verdict
from pulleycalc.worksheet.guesses import Cell
from pulleycalc.worksheet.result import measure

from .parts import order_line

# These keys are in saved jobs, events and the CSV, in this order.
_LABELS = {
    "role": "Position",
    "verdict": "Verdict",
    "wrap": "Wrap",
    "t1": "T1",
    "t2": "T2",
    "resultant": "Resultant",
    "diameter": "Diameter",
    "face": "Face",
    "duty": "Duty",
    "style": "Style",
    "crown": "Crown",
    "lagging": "Lagging",
    "groove": "Grooves",
    "finished_diameter": "Finished diameter",
    "shaft": "Shaft",
    "governs": "Shaft governed by",
    "bearing_centers": "Bearing centers",
    "hub_centers": "Hub centers",
    "turndown": "Turndown",
    "turndown_diameter": "Turndown cut to",
    "hub": "Hub",
    "part_number": "Bushing part number",
    "key_width": "Key width",
    "key_height": "Key height",
    "keyway_depth": "Keyway depth",
    "bolt_torque": "Bolt torque",
    "rpm": "Speed",
    "torque": "Torque",
    "bearing_rating": "Bearing rating needed",
    "tube_stress": "Tube stress",
    "disc_stress": "Disc stress range",
    "spare_tension": "Extra tension allowed",
    "static_shaft": "Static shaft alternative",
    "fault": "Fault",
    "case": "Worst case",
    "peak_resultant": "While starting or stopping",
    "weight": "Weight",
    "min_diameter": "Minimum for the belt",
    "bearing": "Bearings",
    "order": "To order",
    "compound": "Lagging compound",
}
Figures = dict[str, Cell | None]


class Entry(NamedTuple):
    key: str
    label: str
    value: Cell | None

    def text(self, system: System) -> str:
        if isinstance(self.value, Quantity) and self.value.dimension is SIZE:
            return trade_size(self.value, system)
        if isinstance(self.value, Quantity) and self.value.dimension is LENGTH:
            return show(self.value, LENGTH, system, 6)  # parts are made to these, so 48.125 must not become 48.12
        return "" if self.value is None else show_cell(self.value, system)


def named_size(value: float | None) -> Quantity | None:
    """A size that is shown by the name it is sold under. None for none."""
    return Quantity(value, SIZE) if value else None


def _figure(value: float | None, dimension: Dimension) -> Quantity | None:
    return Quantity(value, dimension) if value else None


def _static(each: Pulley) -> str:
    if each.static is None:
        return "none fits" if each.spec and not each.spec.drives else ""
    wide = ", wide" if each.static.wide else ""
    return f"SSP {each.static.size:.0f} {each.static.duty}{wide}, {each.static.block} blocks"


def _of_service(each: Pulley) -> Figures:
    service, load = each.service, each.service.load
    return {
        "role": service.role,
        "wrap": service.wrap,
        "t1": load.t1,
        "t2": load.t2,
        "resultant": each.resultant,
        "case": load.case,
        "peak_resultant": Quantity(each.resultant * load.peak_factor, FORCE),
        "min_diameter": service.belt.min_diameter,
    }


def _of_spec(spec: PulleySpec) -> Figures:
    shell, shaft, lagging = spec.shell, spec.shaft, spec.shell.lagging
    return {
        "diameter": shell.diameter,
        "face": shell.face,
        "duty": shell.class_name,
        "style": shell.style,
        "crown": "crown" if shell.crowned else "flat",
        "lagging": named_size(lagging.thickness if lagging else None),
        "groove": lagging.groove if lagging else None,
        "compound": lagging.compound if lagging else None,
        "finished_diameter": Quantity(shell.finished_diameter, LENGTH),
        "shaft": shaft.diameter,
        "bearing_centers": spec.bearings.centers,
        "hub_centers": _figure(spec.hubs.centers, LENGTH),
        "turndown": named_size(shaft.turndown.diameter if shaft.turndown else None),
        "hub": spec.hubs.name,
        "bearing": spec.bearings.number,
    }


def _of_bushing(bushing: Bushing, is_keyed: bool) -> Figures:
    figures: Figures = {"part_number": bushing.part_number, "bolt_torque": bushing.bolt_torque}
    if is_keyed and (key := bushing.key):
        figures |= {"key_width": key.width, "key_height": key.height, "keyway_depth": key.shaft_depth}
    return figures


def _of_check(checked: CheckedPulley) -> Figures:
    return (_of_bushing(checked.hub, checked.spec.drives) if isinstance(checked.hub, Bushing) else {}) | {
        "governs": checked.shaft.checked.governing[0],
        "rpm": checked.loads.rpm,
        "torque": checked.loads.torque or None,
        "weight": checked.loads.weight,
        "bearing_rating": checked.mount.life.rating_needed,
        "tube_stress": checked.tube.stress if checked.tube else None,
        "disc_stress": checked.disc.stress_range if checked.disc else None,
    }


def part_entries(each: Pulley, verdict: Verdict | None = None) -> list[Entry]:
    """Everything that is selected for a pulley. Its verdict is its result's to give."""
    figures = _of_service(each) | {"verdict": verdict, "fault": each.fault, "static_shaft": _static(each)}
    if each.checked:
        figures |= _of_spec(each.checked.spec) | _of_check(each.checked)
        figures["turndown_diameter"] = each.tolerance.turndown_diameter
        figures["spare_tension"] = each.spare.tension if each.spare else None
        figures["order"] = order_line(each.checked.spec) if each.ok else ""
    return [Entry(key, label, figures.get(key)) for key, label in _LABELS.items()]


def _lagging_text(spec: PulleySpec | None, text: dict[str, str]) -> str:
    lagging = spec.shell.lagging if spec else None
    if lagging is None:
        return "bare"
    kind = lagging.compound if lagging.compound is Compound.CERAMIC else lagging.groove
    return f"{text['lagging']} {kind} lagging, {text['finished_diameter']} outside"


def _tolerance_line(each: Pulley, turned: str, system: System) -> tuple[str, str, str]:
    smallest, largest = (show_cell(end or "", system) for end in (each.tolerance.smallest, each.tolerance.largest))
    if turned:
        return "Shaft should measure", f"turndown {turned}", f"stock {smallest} to {largest}" if smallest else ""
    return "Shaft should measure", smallest, f"to {largest}" if smallest else ""


def headlines(each: Pulley, entries: list[Entry], system: System) -> dict[Topic, tuple[str, str, str]]:
    """For each topic that has a result: its label, its chief figure, and a line of detail."""
    text, results = {entry.key: entry.text(system) for entry in entries}, each.all_results()
    usage = {topic: percent(result.severity) for topic, result in results.items() if result.checks and not result.unmet}
    tensions = f"T1 {text['t1']}, T2 {text['t2']}" if each.service.is_drive else f"T {text['t1']}"
    key = f"key {text['key_width']} × {text['key_height']}" if text["key_width"] else ""
    bolts = f"bolts {text['bolt_torque']}" if text["bolt_torque"] else ""
    governs = "deflection" if text["governs"] == "slope" else text["governs"]
    life = show_cell(each.service.life, system)
    shell = f"{text['duty']} {text['style']}, {text['crown']}, {_lagging_text(each.spec, text)}"
    static, _, blocks = text["static_shaft"].partition(", ")
    lines = {
        Topic.LOAD: ("Resultant load", text["resultant"], f"{text['case']}; {tensions}, {text['wrap']}"),
        Topic.RIM: ("Pulley", f"{text['diameter']} × {text['face']}", shell),
        Topic.SHAFT: (
            "Shaft",
            text["shaft"],
            f"{governs} {usage.get(Topic.SHAFT)}; bearings {text['bearing_centers']}",
        ),
        Topic.HUB: ("Hub", text["hub"], ", ".join(filter(None, (text["part_number"], key, bolts)))),
        Topic.KEYLESS: ("Hub", text["hub"], "keyless"),
        Topic.BEARING: (
            "Bearings",
            text["bearing"] or "By load rating",
            f"{text['bearing_rating']} needed for {life} at {text['rpm']}",
        ),
        Topic.DISC: ("End disc", text["disc_stress"], f"range, {usage.get(Topic.DISC)}"),
        Topic.TUBE: ("Tube", text["tube_stress"], usage.get(Topic.TUBE, "")),
        Topic.TOLERANCE: _tolerance_line(each, text["turndown_diameter"], system),
        Topic.STATIC: ("Or a static shaft", static, blocks),
        Topic.SPARE: ("Extra tension allowed", text["spare_tension"], ""),
    }
    shown = {topic: line for topic, line in lines.items() if topic in results}
    return {topic: (line[0], "No fit", "") if results[topic].unmet else line for topic, line in shown.items()}


def as_data(entries: list[Entry], system: System) -> dict[str, Any]:
    """The entries that have a value, as JSON has them."""
    return {
        entry.key: measure(entry.value, system) for entry in entries if entry.value is not None and entry.value != ""
    }
