"""An XT, QD or Taper-Lock hub and bushing, with its key."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from pulleycalc import catalog
from pulleycalc.catalog import Row
from pulleycalc.drawings.hub import EndView, Ring
from pulleycalc.methods import hubs
from pulleycalc.methods.hubs import HubSystem
from pulleycalc.methods.tables import first_from
from pulleycalc.quantities.notation import is_metric, with_article
from pulleycalc.quantities.units import LENGTH, SIZE, TORQUE, Quantity, within
from pulleycalc.worksheet import fields
from pulleycalc.worksheet.figure import Figure
from pulleycalc.worksheet.guesses import Cell, Remedy, remedy
from pulleycalc.worksheet.sources import PPI, Source
from pulleycalc.worksheet.working import Scratch, Working

from .fit import Fit, check_fit, describe_fit, pulley_words, rim_rings

_METRIC_KEY = Source("DIN 6885", "", "A metric key is DIN 6885’s, second-hand. The bushing is bored to order.")
_KEYWAYS = PPI.at("keyways")
_QD_NUMBER = PPI.at("part numbers", "QD part numbers are inferred from one printed example.")


class Key(fields.Key):
    HUB = "hub"
    HUB_DIAMETER = "hub_diameter"
    PULLEY_DIAMETER = "pulley_diameter"
    WALL = "wall"


class BushingDuty(NamedTuple):
    shaft_diameter: Quantity | None  # None to describe a hub with no bore in mind
    system: HubSystem = HubSystem.XT
    keyed: bool = True
    hub: str = ""  # its name, in either case. `select_hub` fills it in
    pulley_diameter: Quantity | None = None
    wall: Quantity | None = None
    hub_diameter: Quantity | None = None  # in place of the listed one
    is_selected: bool = False  # the hub was picked for this shaft, so its bore needs no check

    @property
    def bore(self) -> Quantity | None:
        return Quantity(hubs.nominal_bore(self.shaft_diameter), SIZE, "d") if self.shaft_diameter else None


class BushingKey(NamedTuple):
    width: Quantity
    height: Quantity
    shaft_depth: Quantity
    bushing_depth: Quantity | None


class Bushing(NamedTuple):
    hub: str
    bore: Quantity | None
    part_number: str  # empty if it is ordered by its name and bore
    key: BushingKey | None
    bolts: Quantity
    bolt_diameter: Quantity
    bolt_torque: Quantity
    outside_diameter: Quantity
    fit: Fit
    takes_shaft: bool

    @property
    def system(self) -> HubSystem:
        return hubs.system_of(self.hub)


@cache
def _source(system: HubSystem) -> Source:
    return hubs.TAPER_LOCK if system is HubSystem.TAPER_LOCK else PPI.at(f"{system.label} hubs")


def _widest(hub: Row, given: float | None = None) -> float:
    """On some sizes the bushing's flange stands out past the hub."""
    return max(given or hub["outside_diameter"], hub["flange_diameter"])


def select_hub(duty: BushingDuty, work: Scratch) -> BushingDuty | None:
    """The duty with the smallest hub of its system, unless it names one. None if no hub takes the shaft."""
    if duty.hub:
        return duty
    bore = duty.bore
    assert bore
    if found := hubs.smallest_hub(duty.system, bore, duty.keyed):
        return duty._replace(hub=found.text("hub"), is_selected=True)
    largest = catalog.rows(f"{duty.system}-hubs")[-1]["max_bore"]
    way_out = "It needs a larger shaft." if within(bore, largest) else "It needs a keyless assembly."
    if duty.system is not HubSystem.XT and not within(bore, largest) and hubs.usual_hub(bore):
        way_out = "It needs an XT hub or a keyless assembly."
    work.no_answer(f"No {duty.system.label} hub fits: their bores run from 1/2 in to {work.size(largest)}. {way_out}")
    return None


def _cannot_take(hub: Row, bore: float, keyed: bool, work: Scratch) -> str:
    """Why a bore that is not too large will still not do."""
    if not within(bore, hub["max_bore"]):
        return ""
    row = hubs.bore_row(hub, bore)
    if row is None:
        return f"{hub.text('hub')} is not made with a bore as small as {work.size(bore)}."
    if keyed and not row.get("key_width"):
        return f"{hub.text('hub')} has no keyway at {work.size(bore)}, so it cannot drive."
    return ""


def _key(hub: Row, bore: float, work: Scratch) -> BushingKey | None:
    row = hubs.bore_row(hub, bore)
    source = hubs.TAPER_LOCK_KEY if hubs.system_of(hub.text("hub")) is HubSystem.TAPER_LOCK else _KEYWAYS
    if row and row.get("key_width") and is_metric(bore):
        row = first_from(catalog.rows("metric-keys"), "max_bore", bore)
        source = _METRIC_KEY
    if row is None or not row.get("key_width"):
        return None
    work.look_up("w", "Key width", row["key_width"], SIZE, source)
    return BushingKey(row["key_width"], row["key_height"], row["shaft_depth"], row.get("bushing_depth"))


def _part_number(hub: Row, bore: float, work: Scratch) -> str:
    name = hub.text("hub")
    number = hubs.part_number(name, bore) if hubs.bore_row(hub, bore) else None
    if number and hubs.system_of(name) is HubSystem.QD:
        work.look_up("d", f"Bore of {number}", bore, SIZE, _QD_NUMBER)
    return number or ""


def check_bushing(duty: BushingDuty, work: Scratch) -> Bushing | None:
    """Check the hub that the duty names, on its shaft and in its rim. None if it is not made with that bore or key."""
    name = duty.hub.upper()
    hub = hubs.named(name)
    bore = duty.bore
    if bore and (reason := _cannot_take(hub, bore, duty.keyed, work)):
        work.no_answer(reason)
        return None
    if duty.hub_diameter:
        work.refuse_unless_above(Key.HUB_DIAMETER, duty.hub_diameter, max(hub["max_bore"], bore or 0), "its bore")
    source = _source(hubs.system_of(name))
    largest = work.look_up("d_max", f"Largest bore of {name}, with two hubs", hub["max_bore"], SIZE, source)
    widest = Quantity(_widest(hub, duty.hub_diameter), LENGTH, "D_h")
    if not duty.hub_diameter:
        work.look_up("D_h", "Hub or flange, outside diameter", widest, SIZE, source)
    work.look_up("T_b", "Bolt tightening torque", hub["bolt_torque"], TORQUE, source)
    if bore and not duty.is_selected:
        work.check("hub-max-bore", "Bore", bore, largest, SIZE, "The shaft is too big for that hub.")
    return Bushing(
        hub=name,
        bore=bore,
        key=_key(hub, bore, work) if bore else None,
        part_number=_part_number(hub, bore, work) if bore else "",
        bolts=hub["bolts"],
        bolt_diameter=hub["bolt_diameter"],
        bolt_torque=hub["bolt_torque"],
        outside_diameter=duty.hub_diameter or hub["outside_diameter"],
        fit=check_fit(widest, duty.pulley_diameter, duty.wall, work),
        takes_shaft=within(bore or 0, largest),
    )


def _draw(bushing: Bushing, s: Working) -> Figure:
    hub = hubs.named(bushing.hub)
    bore = bushing.bore
    rings = [
        Ring(bushing.outside_diameter, f"hub Ø {s.show(bushing.outside_diameter)}", "body", "hub system"),
        Ring(hub["flange_diameter"], f"{bushing.hub} bushing", "part", "hub system part_number"),
        Ring(bore or hub["max_bore"], f"bore {s.size(bore)}" if bore else "largest bore", "steel", "shaft_diameter"),
    ]
    view = EndView([*rim_rings(bushing.fit, s), *rings])
    view.bolts(round(hub["bolts"]), hub["bolt_circle"], hub["bolt_diameter"])
    if bore and bushing.key:
        view.key(bore, bushing.key.width, bushing.key.height, bushing.key.shaft_depth)
    return view.figure


def _spoken(name: str) -> str:
    return f"Taper-Lock {name}" if hubs.system_of(name) is HubSystem.TAPER_LOCK else name


def _words(duty: BushingDuty, bushing: Bushing, s: Working) -> str:
    words = _spoken(bushing.hub)
    if bushing.bore and bushing.part_number:
        words += f", bushing {bushing.part_number} ({s.size(bushing.bore)} bore)"
    elif bushing.bore:
        words += f", bored to {s.size(bushing.bore)}"
    if bushing.key and duty.keyed:
        words += f", with {with_article(s.size(bushing.key.width))} key"
    return words


def bushing_remedies(duty: BushingDuty, s: Working) -> Iterator[Remedy]:
    """Propose the smallest hub of the same system that takes the shaft, and a pulley that takes the hub."""
    name = duty.hub.upper()
    hub = hubs.smallest_hub(hubs.system_of(name), duty.bore, duty.keyed) if duty.bore else hubs.named(name)
    if hub is None:
        return
    said: list[str] = []
    changes: dict[fields.Named, Cell | None] = {}
    if hub.text("hub") != name:
        said.append(_spoken(hub.text("hub")))
        changes[Key.HUB] = hub.text("hub").lower()
    widest = _widest(hub, duty.hub_diameter)
    pulley = Fit(widest, duty.pulley_diameter, duty.wall, False).roomy_pulley(widest)
    if duty.pulley_diameter and pulley != duty.pulley_diameter:
        if pulley is None:
            return
        said.append(pulley_words(pulley, s))
        changes[Key.PULLEY_DIAMETER] = pulley
    if changes:
        yield remedy(f"Use {' in '.join(said)}.", changes)


def _describe_taper_lock(duty: BushingDuty, bushing: Bushing, s: Working) -> None:
    s.caution(
        "Taper-Lock has the weakest grip, and its screws can back out. Torque them again after the first hour of "
        "running. PCI does not advise it in a pulley with two hubs."
    )
    if bushing.key and duty.keyed:
        s.note("Near its largest bore a Taper-Lock has a shallow keyway. Ask its maker for the key’s height.")
    if not duty.hub_diameter:
        usual = bushing.outside_diameter
        heavy = hubs.named(bushing.hub)["heavy_hub"]
        text = f"The weld-on hub is taken as {s.show(usual)} across, like an XT hub."
        s.estimate(Key.HUB_DIAMETER, text, usual, hubs.TAPER_LOCK, adverse={f"At {s.show(heavy, LENGTH)}": heavy})


def describe_bushing(duty: BushingDuty, bushing: Bushing | None, s: Working, opening: str = "") -> None:
    """Write what there is to say of a hub that was checked. `opening` begins the answer, in place of the usual word."""
    if bushing is None or bushing.fit.cramped or not bushing.takes_shaft:
        s.propose_later(lambda: bushing_remedies(duty, s))
    if bushing is None:
        return
    opening = opening or ("Use" if duty.is_selected else "Checked:")
    s.answer(f"{opening} {_words(duty, bushing, s)}.", _spoken(bushing.hub))
    s.note("The torque is for tightening the bolts. No torque rating is published for the hub itself.")
    if bushing.bore and bushing.takes_shaft and not bushing.key and is_metric(bushing.bore) and duty.keyed:
        s.caution("No metric key is listed above 200 mm: ask the bushing’s maker.")
    if bushing.system is HubSystem.TAPER_LOCK:
        _describe_taper_lock(duty, bushing, s)
    describe_fit(bushing.fit, s)
    if not duty.pulley_diameter and (smallest := bushing.fit.roomy_pulley(bushing.fit.hub_diameter)):
        s.note(f"{pulley_words(smallest, s).capitalize()} is the smallest listed that has room for it.")
    s.draw(lambda: _draw(bushing, s))
