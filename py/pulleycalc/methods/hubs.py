"""Compression bushings, their keys and part numbers, and keyless locking assemblies."""

import re
from typing import NamedTuple

from pulleycalc import catalog
from pulleycalc.catalog import Row
from pulleycalc.quantities.notation import is_metric
from pulleycalc.quantities.reading import ReadError, read, tidy
from pulleycalc.quantities.units import INCH, LENGTH, TORQUE, Quantity, within
from pulleycalc.worksheet.expression import formula, larger
from pulleycalc.worksheet.sources import MECHANICS, PPI, Source

from .king import equivalent_torque
from .tables import first_from, last_up_to

KEYLESS = PPI.at("keyless locking assemblies", "The keyless ratings are printed with no unit; lbf·ft is inferred.")
DISC_ROOM = Source("Assumed", "", "The room left for an end disc between hub and rim is pulleycalc’s own rule.")
HALF_INCH = Quantity(INCH / 2, LENGTH, "r_0")
SERIES = ("rbl", "rbm", "rbh")
_XT_CODES = {"10": "100", "12": "120"}
_BUSHING = re.compile(r"(?:X([0-9]{2})|Q([A-Z]{1,3}))([0-9]{2})([0-9]{2})")
_NAMED = re.compile(
    r"(?:XT[BH]?[ -]?([0-9]{2,3})|(?:QD[ -]?)?([A-Z]{1,3}))(?: HUB| BUSHING)?(?:(?: ?[-X×,] ?| )([0-9].*))?"
)
_PULLEY = re.compile(r"(XPD|MDD)([0-9]{2})([0-9]{2})[A-Z]?(XT[0-9]{2,3})")


class Part(NamedTuple):
    """What a part number says. A bushing's gives a bore, and a pulley's a duty, diameter and face."""

    hub: str
    bore: float | None = None
    duty: str = ""
    diameter: float | None = None
    face: float | None = None


def system_of(hub: str) -> str:
    return "xt" if hub.startswith("XT") else "qd"


def hub_names() -> list[str]:
    return [row.text("hub") for system in ("xt", "qd") for row in catalog.rows(f"{system}-hubs")]


def named(hub: str) -> Row:
    return catalog.row(f"{system_of(hub)}-hubs", "hub", hub)


def usual_hub(diameter: float) -> Row | None:
    """The smallest XT hub that takes this shaft. None above 12 in."""
    return first_from(catalog.rows("xt-hubs"), "max_bore", diameter)


def bushing_length(diameter: float) -> float:
    """The usual bushing's length along this shaft. Past the table, in the last row's proportion."""
    hub = usual_hub(diameter)
    return hub["length"] if hub else 0.6 * diameter


def inset_with(hub: str, diameter: float, usual_inset: float) -> float:
    """How far inside the pulley's edge a hub carries, if it is larger than the shaft needs.

    The load moves in with the bushing's middle. PCI's XT35 on a 1 15/16 in shaft carries 13/32 in inside that.

    >>> 44 - 2 * round(inset_with("XT35", 1.9375 * INCH, 1.625 * INCH) / INCH, 5)
    39.5625
    """
    chosen, usual = named(hub), first_from(catalog.rows(f"{system_of(hub)}-hubs"), "max_bore", diameter)
    if usual is None or within(chosen["max_bore"], usual["max_bore"]):
        return usual_inset
    middle, usual_middle = (row["inset"] + row["length"] / 2 for row in (chosen, usual))
    return max(usual_inset + max(middle - usual_middle, 0), middle + 13 / 32 * INCH)


@formula("D_min", "Least inside diameter of the rim, with room for an end disc", LENGTH, DISC_ROOM)
def least_rim_bore(hub_diameter: float, half_inch: float) -> float:
    """The hub, and on each side a ring of disc a twelfth as wide, but half an inch at least.

    >>> round(least_rim_bore(15.625, 0.5), 2)
    18.23
    """
    return hub_diameter + 2 * larger(hub_diameter / 12, half_inch)


def nominal_bore(diameter: float) -> float:
    """A shaft measured a little under its size, or typed to three places, is still that size."""
    sixteenths = round(diameter / INCH * 16) / 16 * INCH
    near = sixteenths > 0 and abs(diameter - sixteenths) <= 0.003 * INCH
    return sixteenths if near and not is_metric(diameter) else diameter


def bore_row(hub: Row, bore: float) -> Row | None:
    """The hub's keyway row for this bore, or None if a pulley with two such hubs cannot take it."""
    name = hub.text("hub")
    rows = [row for row in catalog.rows(f"{system_of(name)}-keyways") if row.text("hub") == name]
    fits = within(rows[0]["min_bore"], bore) and within(bore, hub["max_bore"])
    return first_from(rows, "max_bore", bore) if fits else None


def smallest_hub(system: str, bore: float, keyed: bool) -> Row | None:
    for hub in catalog.rows(f"{system}-hubs"):
        if within(bore, hub["max_bore"]) and (row := bore_row(hub, bore)) and (row.get("key_width") or not keyed):
            return hub
    return None


def shaft_key_width(diameter: float) -> float | None:
    """The usual key for a shaft, whatever is fitted to it."""
    row = first_from(catalog.rows("metric-keys" if is_metric(diameter) else "xt-keyways"), "max_bore", diameter)
    return row["key_width"] if row else None


def part_number(hub: str, bore: float) -> str | None:
    """None unless the bore is in whole sixteenths of an inch.

    >>> part_number("XT25", 2.4375 * INCH), part_number("XT100", 9 * INCH)
    ('X250207', 'X100900')
    """
    sixteenths = bore / INCH * 16
    if abs(sixteenths - round(sixteenths)) > 1e-6:
        return None
    whole, rest = divmod(round(sixteenths), 16)
    return (f"X{hub[2:4]}" if system_of(hub) == "xt" else f"Q{hub}") + f"{whole:02}{rest:02}"


def _by_name(text: str) -> Part | None:
    """A hub or bushing as the trade orders it, with or without its bore: XTB25, XT25 x 2 7/16, QD SF 60 mm."""
    found = _NAMED.fullmatch(text)
    if not found:
        return None
    hub = f"XT{found[1]}" if found[1] else found[2]
    try:
        bore = read(found[3], LENGTH, "us").value if found[3] else None
    except ReadError:
        return None
    return Part(hub, bore) if hub in hub_names() and (bore is None or bore > 0) else None


def decode(text: str) -> Part | None:
    if part := _by_name(tidy(text).upper()):
        return part
    number = re.sub(r"[\s-]", "", text.upper())
    if (found := _BUSHING.fullmatch(number)) and int(found[4]) < 16:
        hub = found[2] or "XT" + _XT_CODES.get(found[1], found[1])
        part = Part(hub, (int(found[3]) + int(found[4]) / 16) * INCH)
    elif found := _PULLEY.fullmatch(number):
        part = Part(found[4], None, found[1], int(found[2]) * INCH, int(found[3]) * INCH)
    else:
        return None
    return part if part.hub in hub_names() and 0 not in (part.bore, part.diameter, part.face) else None


def keyless_row(diameter: float) -> tuple[Row, float] | None:
    """The row for a shaft, and that row's size. Between rows it is the smaller one."""
    rows, column = catalog.rows("keyless-ratings"), "metric_size" if is_metric(diameter) else "inch_size"
    row = last_up_to(rows, column, diameter)
    return (row, row[column]) if row and within(diameter, rows[-1][column]) else None


@formula("M_lim", "Bending allowed", TORQUE, KEYLESS)
def bending_allowed(share: float, rating: float) -> float:
    return share * rating


@formula("T_e", "Torque and bending together", TORQUE, MECHANICS)
def combined(torque: float, moment: float) -> float:
    return equivalent_torque(torque, moment)
