"""What a belt asks of a static shaft pulley, and how each size stands up to it."""

from enum import StrEnum
from typing import NamedTuple

from pulleycalc import catalog
from pulleycalc.catalog import Row
from pulleycalc.methods import drive, ssp
from pulleycalc.methods.tables import first_from
from pulleycalc.quantities.units import DEGREE, FORCE, LENGTH, NUMBER, PIW, Dimension, Quantity, within
from pulleycalc.worksheet.checks import Check, failures
from pulleycalc.worksheet.fields import Key
from pulleycalc.worksheet.sources import SSP
from pulleycalc.worksheet.working import Scratch


class StaticKey(Key):
    BELT_WIDTH = "belt_width"
    BLOCK_CENTERS = "block_centers"
    PULLEY_DIAMETER = "pulley_diameter"
    SIZE = "size"


class RimDuty(StrEnum):
    EXTRA_HEAVY = "XHD"
    MAX = "MD"


class CheckId(StrEnum):
    SHAFT = "shaft"
    REACH = "reach"
    BLOCK_ROOM = "block-room"
    RIM = "rim"
    BEARING = "bearing"
    DIAMETER = "diameter"
    BLOCK = "block"


class StaticDuty(NamedTuple):
    tension: Quantity
    wrap: Quantity
    belt_width: Quantity
    face: Quantity
    block_centers: Quantity
    pulley_diameter: Quantity
    belt_speed: Quantity
    life: Quantity
    size: str = ""  # to check; selected if empty
    product_load: Quantity | None = None


class Demand(NamedTuple):
    resultant: float
    overhang: float  # the block centers less the face
    life_factor: float
    bearing_rating: float
    piw: float | None  # None past the widest wrap that is rated


class Size(NamedTuple):
    """One size's rows in the maker's tables."""

    ratings: Row
    dimensions: Row

    @property
    def number(self) -> Quantity:
        return self.ratings["size"]

    @property
    def name(self) -> str:
        return f"{self.number:.0f}"

    @property
    def reach(self) -> float:
        """The greatest overhang that it is both made and rated for."""
        return min(self.dimensions["max_wide_overhang"], ssp.rated_overhang(self.number))


class Checked(NamedTuple):
    """A size, with the rim and the blocks that the load calls for."""

    size: Size
    duty: RimDuty
    wide: bool
    block: Row | None  # None for set-screw blocks
    shaft_rating: float | None  # None with the blocks farther out than the table goes
    checks: list[Check]

    @property
    def ok(self) -> bool:
        return bool(self.shaft_rating) and not failures(self.checks)


def rated_sizes() -> list[Size]:
    """The sizes that have ratings, from the smallest."""
    rows = zip(catalog.rows("ssp-sizes"), catalog.rows("ssp-shafts"), strict=True)
    return [Size(ratings, dimensions) for ratings, dimensions in rows if ratings.get("xhd")]


def sizes() -> list[str]:
    """The names of the sizes that have ratings."""
    return [size.name for size in rated_sizes()]


def find_demand(duty: StaticDuty, s: Scratch) -> Demand:
    """What the belt asks of the pulley, whatever its size."""
    resultant = s.step(drive.idler_resultant, duty.tension, duty.wrap)
    if duty.product_load:
        resultant = s.step(ssp.with_product, resultant, duty.product_load)
    overhang = s.step(ssp.overhang, duty.block_centers, duty.face)
    speed = s.step(drive.pulley_speed, duty.belt_speed, duty.pulley_diameter)
    life_factor = s.step(ssp.life_factor, duty.life, speed, ssp.REVOLUTIONS)
    rating = s.step(ssp.rating_needed, resultant, life_factor)
    piw = None
    if factor := ssp.bend_factor(duty.wrap):
        source = SSP.at("PIW") if within(duty.wrap, 210 * DEGREE) else ssp.WIDE_WRAP
        factor = s.look_up("BF", "Bend factor", factor, NUMBER, source)
        piw = s.step(ssp.rim_load, duty.tension, factor, duty.belt_width)
    return Demand(resultant, overhang, life_factor, rating, piw)


# Each check's label, and what is wrong if it fails. The first sentence of that has no figures, so a table can list it.
_WORDS = {
    CheckId.SHAFT: ("Shaft load", "The shaft is overloaded. The load is {demand}, and it is rated for {limit}."),
    CheckId.REACH: (
        "Block centers minus face",
        "The block centers are too wide. They are {demand} more than the face, and the maximum is {limit}.",
    ),
    CheckId.BLOCK_ROOM: (
        "Block centers minus face",
        "The block centers are too narrow. They are {limit} more than the face, and the minimum is {demand}.",
    ),
    CheckId.RIM: ("Rim load", "The rim is overloaded. The belt puts {demand} on it, and it is rated for {limit}."),
    CheckId.BEARING: (
        "Bearing rating",
        "The bearings are too small for the required life. They are rated only {limit}.",
    ),
    CheckId.DIAMETER: (
        "Pulley diameter",
        "The pulley is too small to hold the bearings. It is {limit}, and the minimum is {demand}.",
    ),
    CheckId.BLOCK: ("Block load", "The blocks are overloaded. Each carries {demand}, and is rated for {limit}."),
}
_MINIMUMS = (CheckId.BLOCK_ROOM, CheckId.BEARING, CheckId.DIAMETER)


def _check(id: CheckId, demand: float, limit: float, dimension: Dimension) -> Check:
    label, fault = _WORDS[id]
    return Check(id, label, demand, limit, dimension, "", fault, id in _MINIMUMS)


def _check_fit(overhang: float, dimensions: Row) -> Check:
    if within(dimensions["min_overhang"], overhang):
        return _check(CheckId.REACH, overhang, dimensions["max_wide_overhang"], LENGTH)
    return _check(CheckId.BLOCK_ROOM, dimensions["min_overhang"], overhang, LENGTH)


def check_size(size: Size, duty: StaticDuty, need: Demand) -> Checked:
    """Check one size against the demand."""
    assert need.piw
    diameter = duty.pulley_diameter
    rating = ssp.shaft_rating(size.number, need.overhang, duty.face)
    is_light = within(need.piw, ssp.rim_rating(size.ratings, RimDuty.EXTRA_HEAVY, diameter))
    rim = RimDuty.EXTRA_HEAVY if is_light else RimDuty.MAX
    checks = [_check(CheckId.SHAFT, need.resultant, rating, FORCE)] if rating else []
    checks += [
        _check_fit(need.overhang, size.dimensions),
        _check(CheckId.RIM, need.piw, ssp.rim_rating(size.ratings, rim, diameter), PIW),
        _check(CheckId.BEARING, need.bearing_rating, size.ratings["dynamic_rating"], FORCE),
        _check(CheckId.DIAMETER, ssp.least_diameter(size.number), diameter, LENGTH),
    ]
    block = None
    if blocks := ssp.rated_blocks(size.dimensions):
        block = first_from(blocks, "rating", need.resultant / 2) or blocks[-1]
        checks.append(_check(CheckId.BLOCK, need.resultant / 2, block["rating"], FORCE))
    return Checked(size, rim, not within(need.overhang, size.dimensions["max_overhang"]), block, rating, checks)


def smallest_that_passes(duty: StaticDuty) -> Checked | None:
    """The smallest size for this duty. None if no size passes."""
    need = find_demand(duty, Scratch())
    return next((checked for size in rated_sizes() if (checked := check_size(size, duty, need)).ok), None)


def smallest_short_of_reach(duty: StaticDuty, need: Demand, smaller: list[Size]) -> Size | None:
    """The first of these sizes that cannot reach the blocks, and would pass with them as far out as it does reach."""
    for size in smaller:
        if not within(need.overhang, size.reach) and check_size(size, duty, need._replace(overhang=size.reach)).ok:
            return size
    return None
