"""A V-belt's section, from its width across the top."""

from functools import cache
from typing import NamedTuple

from pulleycalc import catalog
from pulleycalc.quantities.units import INCH, within

TAPE_ERROR = 3 / 64 * INCH  # under half the 1/8 in step between sections, so that a width midway is not guessed


class BeltSize(NamedTuple):
    section: str
    width: float
    thickness: float | None


@cache
def belt_sizes() -> dict[str, BeltSize]:
    """Sizes = the table's rows by section: classical, narrow, light duty and then metric.

    Units: m. Valid: plain sections; a cogged belt has its plain section's size. Source: a distributor's table.
    """
    sizes = (
        BeltSize(
            row.text("section"),
            row.get("width") or row["metric_width"],
            row.get("thickness") or row.get("metric_thickness"),
        )
        for row in catalog.rows("v-belt-widths")
    )
    return {size.section: size for size in sizes}


def sizes_near(width: float, in_millimeters: bool) -> list[BeltSize]:
    """Sections = those within 3/64 in of the width, the likeliest first.

    An inch tape cannot tell 5/8 from 21/32, so they keep the table's order. In millimeters the nearest is first.
    Units: m. Valid: one belt, not a banded set. Source: our own rule.

    >>> [size.section for size in sizes_near(5 / 8 * INCH, False)]
    ['B', '5V', '5L', 'SPB']
    """
    near = [size for size in belt_sizes().values() if within(abs(size.width - width), TAPE_ERROR)]
    return sorted(near, key=lambda size: abs(size.width - width)) if in_millimeters else near
