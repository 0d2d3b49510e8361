"""An XT, QD or Taper-Lock hub and bushing, with its key."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from pulleycalc import catalog
from pulleycalc.catalog import Row
from pulleycalc.methods import hubs
from pulleycalc.methods.hubs import HubSystem
from pulleycalc.methods.tables import first_from
from pulleycalc.quantities.notation import is_metric, with_article
from pulleycalc.quantities.units import LENGTH, SIZE, TORQUE, Quantity, within
from pulleycalc.worksheet import fields
from pulleycalc.worksheet.guesses import Cell, Remedy, remedy
from pulleycalc.worksheet.sources import PPI, Source
from pulleycalc.worksheet.working import Scratch, Working

from .fit import Fit, check_fit, describe_fit, pulley_words

_METRIC_KEY = Source("DIN 6885", "", "Metric keys are from a secondary source for DIN 6885. Bores are made to order.")
_TAKE_AN = tuple("EFMNSX")  # the first letters of hubs that are said with a vowel: an XT25, an SF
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
    way_out = "Use a larger shaft." if within(bore, largest) else "Use a keyless locking assembly."
    if duty.system is not HubSystem.XT and not within(bore, largest) and hubs.usual_hub(bore):
        way_out = "Use an XT hub or a keyless locking assembly."
    bores = f"Bores run from 1/2 in to {work.size(largest)}."
    work.no_answer(f"No {duty.system.label} hub fits {with_article(work.size(bore))} shaft. {bores} {way_out}")
    return None


def _cannot_take(hub: Row, bore: float, keyed: bool, work: Scratch) -> str:
    """Why a bore that is not too large will still not do."""
    if not within(bore, hub["max_bore"]):
        return ""
    row = hubs.bore_row(hub, bore)
    if row is None:
        return f"The {hub.text('hub')} bushing is not made with a bore as small as {work.size(bore)}."
    if keyed and not row.get("key_width"):
        return f"The {hub.text('hub')} bushing has no keyway at {work.size(bore)}, so it cannot go in a drive pulley."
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


def _check_bore(name: str, bore: float, largest: float, work: Scratch) -> None:
    fault = f"The {{demand}} shaft is too big for the {name} hub. Its maximum bore is {{limit}}."
    work.check("hub-max-bore", "Shaft size in the hub", bore, largest, SIZE, fault=fault)


def check_bushing(duty: BushingDuty, work: Scratch) -> Bushing | None:
    """Check the hub that the duty names, on its shaft and in its rim. None if it is not made with that bore or key."""
    name = duty.hub.upper()
    hub = hubs.named(name)
    bore = duty.bore
    if bore and (reason := _cannot_take(hub, bore, duty.keyed, work)):
        work.no_answer(reason)
        return None
    hole = max(hub["max_bore"], bore or 0)
    if duty.hub_diameter and within(duty.hub_diameter, hole):
        work.refuse(Key.HUB_DIAMETER, f"The hub must be bigger than its {work.size(hole)} bore. Measure the outside.")
    source = _source(hubs.system_of(name))
    largest = work.look_up("d_max", f"Maximum bore of {name} in a two-hub pulley", hub["max_bore"], SIZE, source)
    widest = Quantity(_widest(hub, duty.hub_diameter), LENGTH, "D_h")
    if not duty.hub_diameter:
        work.look_up("D_h", "OD of the hub or flange", widest, SIZE, source)
    work.look_up("T_b", "Bolt tightening torque", hub["bolt_torque"], TORQUE, source)
    if bore and not duty.is_selected:
        _check_bore(name, bore, largest, work)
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


def _spoken(name: str) -> str:
    return f"Taper-Lock {name}" if hubs.system_of(name) is HubSystem.TAPER_LOCK else name


def _sentences(duty: BushingDuty, bushing: Bushing, opening: str, s: Working) -> str:
    """The bushing and its bore first, then its number, and its key."""
    name = _spoken(bushing.hub)
    name = f"{'an' if name.startswith(_TAKE_AN) else 'a'} {name} bushing"
    if bushing.bore:
        name += f" with {with_article(s.size(bushing.bore))} bore"
    said = [f"{opening} {name}." if opening else f"Use {name}." if duty.is_selected else f"A{name[1:]} fits."]
    if bushing.part_number:
        said.append(f"The part number is {bushing.part_number}.")
    if bushing.key and duty.keyed:
        said.append(f"It takes {with_article(s.size(bushing.key.width))} key.")
    return " ".join(said)


def bushing_remedies(duty: BushingDuty, s: Working) -> Iterator[Remedy]:
    """Propose the smallest hub of the same system that takes the shaft, and a pulley that takes the hub."""
    name = duty.hub.upper()
    hub = hubs.smallest_hub(hubs.system_of(name), duty.bore, duty.keyed) if duty.bore else hubs.named(name)
    if hub is None:
        return
    said: list[str] = []
    changes: dict[fields.Named, Cell | None] = {}
    if hub.text("hub") != name:
        said.append(f"{_spoken(hub.text('hub'))} hubs")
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
        "Taper-Lock bushings have the weakest grip, and their screws can back out. Retorque them after the first hour "
        "of running. PCI does not recommend them in a pulley with two hubs."
    )
    if bushing.key and duty.keyed:
        s.note("Near its maximum bore, a Taper-Lock has a shallow keyway. Ask the manufacturer for the key height.")
    if not duty.hub_diameter:
        usual = bushing.outside_diameter
        heavy = hubs.named(bushing.hub)["heavy_hub"]
        text = f"We assumed a hub OD of {s.show(usual)}, the same as an XT hub."
        s.estimate(Key.HUB_DIAMETER, text, usual, hubs.TAPER_LOCK, adverse={f"At {s.show(heavy, LENGTH)}": heavy})


def describe_bushing(duty: BushingDuty, bushing: Bushing | None, s: Working, opening: str = "") -> None:
    """Write what there is to say of a hub that was checked. `opening` begins the answer, in place of the usual word."""
    if bushing is None or bushing.fit.cramped or not bushing.takes_shaft:
        s.propose_later(lambda: bushing_remedies(duty, s))
    if bushing is None:
        return
    s.answer(_sentences(duty, bushing, opening, s), _spoken(bushing.hub))
    s.note("The bolt torque is for tightening. The hub has no published torque rating.")
    if bushing.bore and bushing.takes_shaft and not bushing.key and is_metric(bushing.bore) and duty.keyed:
        s.caution("No metric key is listed above 200 mm. Ask the bushing manufacturer.")
    if bushing.system is HubSystem.TAPER_LOCK:
        _describe_taper_lock(duty, bushing, s)
    describe_fit(bushing.fit, s)
    if not duty.pulley_diameter and (smallest := bushing.fit.roomy_pulley(bushing.fit.hub_diameter)):
        s.note(f"This hub needs {pulley_words(smallest, s)} or larger.")
