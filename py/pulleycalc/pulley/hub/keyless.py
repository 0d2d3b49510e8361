"""A keyless locking assembly, rated by torque and bending."""

from collections.abc import Iterator
from typing import NamedTuple

from pulleycalc import catalog
from pulleycalc.catalog import Row
from pulleycalc.methods import hubs
from pulleycalc.quantities.notation import fraction, is_metric, percent, with_article
from pulleycalc.quantities.units import FINE, INCH, LENGTH, MM, PERCENT, SIZE, TORQUE, Quantity, within
from pulleycalc.worksheet import fields
from pulleycalc.worksheet.checks import Check
from pulleycalc.worksheet.guesses import Cell, Remedy, remedy
from pulleycalc.worksheet.result import Table
from pulleycalc.worksheet.sources import Source
from pulleycalc.worksheet.working import Scratch, Working

from .fit import Fit, check_fit, describe_fit, pulley_words

_PROXY = Source("Assumed", "", "No OD is published for keyless hubs, so it is our estimate.")
# In shaft diameters: the range of a hub around a locking assembly, and about the assembly itself.
_SLIM_HUB = 1.5
_LARGE_HUB = 2.5
ASSEMBLY = 1.35
_TORQUE_FAULT = "The locking assembly can slip. The torque is {demand}, and it is rated for {limit}."
_BENDING_FAULT = (
    "The bending load is too high for the locking assembly. The moment is {demand}, and the limit is {limit}."
)


class Key(fields.Key):
    SERIES = "series"
    SHAFT_DIAMETER = "shaft_diameter"
    HUB_DIAMETER = "hub_diameter"
    PULLEY_DIAMETER = "pulley_diameter"
    WALL = "wall"
    CONFIRMED = "confirmed"


class KeylessDuty(NamedTuple):
    shaft_diameter: Quantity
    torque: Quantity  # at its peak
    moment: Quantity
    series: str = ""  # in either case. `select_series` fills it in
    pulley_diameter: Quantity | None = None
    wall: Quantity | None = None
    hub_diameter: Quantity | None = None
    confirmed: bool = False  # by its maker, where the ratings cannot judge it
    is_selected: bool = False  # the series is our choice
    undersize: float = 0.0  # how much the shaft has worn from `shaft_diameter`


class Keyless(NamedTuple):
    series: str
    size: Quantity  # that the ratings are for
    torque_rating: float
    bending_rating: float
    equivalents: str
    carries: bool  # both the torque and the bending
    outside_diameter: Quantity
    fit: Fit
    bending: Check
    combined: float  # the torque and the bending together


def _bending_share(series: str) -> float:
    return catalog.row("keyless-series", "series", series.upper())["bending"]


def _usage(row: Row, torque: float, moment: float) -> dict[str, float]:
    """How much of each series that is made in this size would be used, from the lightest."""
    return {
        series: max(torque / row[series], moment / hubs.bending_allowed(_bending_share(series), row[series]))
        for series in hubs.SERIES
        if row.get(series)
    }


def lightest_series(bore: float, torque: float, moment: float) -> str:
    """The lightest series that carries the torque and the bending, in lower case. Empty if none does."""
    found = hubs.keyless_row(hubs.nominal_bore(bore))
    used = _usage(found[0], torque, moment) if found else {}
    return next((series for series, share in used.items() if within(share, 1)), "")


def select_series(duty: KeylessDuty) -> KeylessDuty:
    """The duty with the lightest series that carries it, or else the heaviest that is made, unless it names one."""
    if duty.series:
        return duty
    found = hubs.keyless_row(hubs.nominal_bore(duty.shaft_diameter))
    made = list(_usage(found[0], 0, 0)) if found else hubs.SERIES
    series = lightest_series(duty.shaft_diameter, duty.torque, duty.moment) or made[-1]
    return duty._replace(series=series, is_selected=True)


def estimated_hub(bore: float) -> float:
    """Estimate a hub's outside diameter: the XT hub's for this shaft, or past that table its last row's proportion."""
    proxy = hubs.usual_hub(bore)
    return proxy["outside_diameter"] if proxy else 1.75 * bore


def _outside_diameter(duty: KeylessDuty, work: Scratch) -> Quantity:
    if duty.hub_diameter:
        if within(duty.hub_diameter, duty.shaft_diameter):
            shaft = work.size(duty.shaft_diameter)
            work.refuse(Key.HUB_DIAMETER, f"The hub must be bigger than the {shaft} shaft. Measure the outside.")
        return duty.hub_diameter
    hub = Quantity(estimated_hub(duty.shaft_diameter), LENGTH, "D_h")
    if duty.pulley_diameter:
        work.look_up("D_h", "Hub OD, estimated from an XT hub", hub, LENGTH, _PROXY)
    return hub


def check_keyless(duty: KeylessDuty, work: Scratch) -> Keyless | None:
    """Check the series that the duty names, and its hub in the rim. None if it is not made for this shaft."""
    bore = hubs.nominal_bore(duty.shaft_diameter)
    found = hubs.keyless_row(bore)
    if found is None:
        work.no_answer(
            f"No locking assembly is listed for {with_article(work.size(bore))} shaft. "
            "Sizes run from 1 in to 23.6 in (25 to 600 mm). Change the shaft, or ask the manufacturer."
        )
        return None
    row, size = found
    name = duty.series.upper()
    listed = row.get(name.lower())
    if not listed:
        work.no_answer(f"The {name} locking assembly is not made for {with_article(work.size(bore))} shaft.")
        return None
    rating = work.look_up("T_lim", f"Torque rating of {name}", listed, TORQUE, hubs.KEYLESS)
    share = work.look_up("b", "Percent of that rating allowed in bending", _bending_share(name), PERCENT, hubs.KEYLESS)
    allowed = work.step(hubs.bending_allowed, share, rating)
    bending = Check("keyless-bending", "Locking assembly bending", duty.moment, allowed, TORQUE, fault=_BENDING_FAULT)
    if duty.torque:
        work.check("keyless-torque", "Locking assembly torque", duty.torque, rating, TORQUE, fault=_TORQUE_FAULT)
    if duty.moment:
        work.check(*bending)
    combined = work.step(hubs.combined, duty.torque, duty.moment)
    hub = _outside_diameter(duty, work)
    return Keyless(
        series=name,
        size=Quantity(size, SIZE),
        torque_rating=rating,
        bending_rating=bending.limit,
        equivalents=catalog.row("keyless-series", "series", name).text("equivalents"),
        carries=bending.ok and within(duty.torque, rating),
        outside_diameter=hub,
        fit=check_fit(hub, duty.pulley_diameter, duty.wall, work),
        bending=bending,
        combined=combined,
    )


def _smallest_that_carries(duty: KeylessDuty, bore: float) -> tuple[float, str] | None:
    """This shaft or the next listed one on which a series will do, with that series."""
    column = "metric_size" if is_metric(bore) else "inch_size"
    larger = [row[column] for row in catalog.rows("keyless-ratings") if not within(row.get(column) or 0, bore)]
    for size in (bore, *larger):
        if series := lightest_series(size, duty.torque, duty.moment):
            return size, series
    return None


def _catalog_bore(size: float, s: Working) -> str:
    """A bore by its name. The inch table lists the large metric bores as decimals: its 14.173 in is 360 mm."""
    metric = round(size / MM) * MM
    is_converted = not fraction(size / INCH) and abs(size - metric) < INCH / 1000
    return s.size(metric if is_converted else size)


def _remedies(duty: KeylessDuty, s: Working) -> Iterator[Remedy]:
    """The lightest series that will do, on a larger shaft if need be, and a pulley with room for it."""
    bore = hubs.nominal_bore(duty.shaft_diameter)
    found = _smallest_that_carries(duty, bore) if hubs.keyless_row(bore) else None
    if found is None:
        return
    size, series = found
    said = f"Use an {series.upper()} locking assembly"
    changes: dict[fields.Named, Cell | None] = {} if duty.is_selected else {Key.SERIES: series}
    hub = duty.hub_diameter
    if size != bore:
        said += f" on {with_article(_catalog_bore(size, s))} shaft"
        changes[Key.SHAFT_DIAMETER] = Quantity(size, SIZE)
        if hub:
            hub = s.round_up(hub * size / bore, LENGTH)
            changes[Key.HUB_DIAMETER] = hub
            said += f", with {with_article(s.show(hub))} hub"
    outside = hub or estimated_hub(size)
    pulley = Fit(outside, duty.pulley_diameter, duty.wall, False).roomy_pulley(outside)
    if duty.pulley_diameter and pulley != duty.pulley_diameter:
        if pulley is None:
            return
        said += f" in {pulley_words(pulley, s)}"
        changes[Key.PULLEY_DIAMETER] = pulley
    yield remedy(said + ".", changes)


def _ask_the_maker(duty: KeylessDuty, keyless: Keyless, s: Working) -> None:
    """The cases that the ratings cannot judge."""
    doubts = []
    if not within(bore := hubs.nominal_bore(duty.shaft_diameter), keyless.size):
        doubts.append(f"{s.size(bore)} is not a catalog bore, so we used the {_catalog_bore(keyless.size, s)} ratings.")
    if duty.undersize:
        doubts.append(f"The shaft is {s.show(duty.undersize, FINE)} undersize, so the locking assembly may not grip.")
    if keyless.carries and not within(keyless.combined, keyless.torque_rating):
        doubts.append("Torque and bending each pass, but together they exceed the torque rating.")
    if duty.hub_diameter and duty.hub_diameter < ASSEMBLY * duty.shaft_diameter:
        doubts.append("The hub looks too small to hold the locking assembly.")
    if doubts and not duty.confirmed:
        s.ask(Key.CONFIRMED, f"{' '.join(doubts)} Has the manufacturer approved this?", "yes")


def _estimate_hub(duty: KeylessDuty, usual: Quantity, s: Working) -> None:
    """Declare the hub's diameter as an estimate, to be tried slimmer and larger."""
    slim = Quantity(min(usual, _SLIM_HUB * duty.shaft_diameter), LENGTH)
    large = Quantity(max(usual, _LARGE_HUB * duty.shaft_diameter), LENGTH)
    # A large hub crowds the rim, and a slim one raises the stress in the end disc.
    others = {f"At {s.show(each)}": each for each in (large, slim) if each != usual}
    s.estimate(Key.HUB_DIAMETER, f"We assumed a hub OD of {s.show(usual)}.", usual, _PROXY, others, others)


def _compare_series(duty: KeylessDuty, keyless: Keyless, bore: float, s: Working) -> None:
    """Tabulate each series of this size."""
    found = hubs.keyless_row(bore)
    assert found
    row = found[0]
    used = _usage(row, duty.torque, duty.moment)
    rows: list[tuple[Cell, ...]] = [(name.upper(), row[name], percent(share)) for name, share in used.items()]
    chosen = list(used).index(keyless.series.lower())
    s.result.tables.append(Table("Series compared", ("Series", "Torque rating", "Percent of limit"), rows, chosen))


def describe_keyless(duty: KeylessDuty, keyless: Keyless | None, s: Working) -> None:
    """Write what there is to say of an assembly that was checked."""
    if keyless is None or keyless.fit.cramped or not keyless.carries:
        s.propose_later(lambda: _remedies(duty, s))
    if keyless is None:
        return
    bore = hubs.nominal_bore(duty.shaft_diameter)
    name = f"{keyless.series} locking assembly"
    shaft = f"{with_article(_catalog_bore(bore, s))} shaft"
    _compare_series(duty, keyless, bore, s)
    if duty.is_selected and not keyless.carries:
        s.answer(f"Even {keyless.series}, the heaviest series for {shaft}, is overloaded.")
    else:
        opening = f"Use an {name} on {shaft}." if duty.is_selected else f"The {name} passes on {shaft}."
        s.answer(opening, f"The {name}")
    _ask_the_maker(duty, keyless, s)
    if duty.pulley_diameter and not duty.hub_diameter:
        _estimate_hub(duty, keyless.outside_diameter, s)
    describe_fit(keyless.fit, s)
    s.note("Each locking assembly is sized to carry the full torque alone.")
    if not keyless.bending.ok:
        s.note("A more flexible end disc puts less bending on the locking assembly.")
