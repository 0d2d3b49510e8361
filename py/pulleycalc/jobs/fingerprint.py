"""What a price is for: a pulley's figures, whatever words the order line has for them."""

import json
import zlib
from collections.abc import Mapping

from pulleycalc.pulley.spec import Compound, Housing, PulleySpec
from pulleycalc.quantities.notation import rounded
from pulleycalc.quantities.units import FORCE
from pulleycalc.shop.parts import own_units
from pulleycalc.worksheet.result import PartKind

Ordered = Mapping[str, float | str | None]
_SHELL = ("diameter", "face", "duty", "style", "crown", "lagging", "groove", "compound", "wall", "disc_thickness")
_ENDS = ("coupling_diameter", "coupling_extension", "backstop_diameter", "backstop_extension")
_OF_A_PART = {
    PartKind.PULLEY: (*_SHELL, "v_groove", "hub"),
    PartKind.BUSHING: ("hub", "shaft"),
    PartKind.SHAFT: ("shaft", "shaft_length", "steel", "turndown", *_ENDS),
    PartKind.BEARING: ("bearing", "housing", "rating", "seat"),
}


def ordered_figures(spec: PulleySpec) -> Ordered:
    """The figures that a pulley is bought by, in SI.

    Saved prices rest on these keys and values. A new key must be empty for every pulley that could be ordered before.
    """
    shell = spec.shell
    shaft = spec.shaft
    bearings = spec.bearings
    lagging = shell.lagging
    rating = rounded(bearings.rating or 0, FORCE, own_units(spec), up=True)
    has_backstop = shaft.far_end.key_length or shaft.far_end.step
    return {
        "diameter": shell.diameter,
        "face": shell.face,
        "duty": shell.duty,
        "style": shell.style,
        "crown": "crown" if shell.crowned else "flat",
        "lagging": lagging.thickness if lagging else None,
        "groove": lagging.groove if lagging else "",
        "compound": lagging.compound if lagging and lagging.compound is not Compound.RUBBER else "",
        "wall": shell.wall,
        "disc_thickness": shell.disc,
        "v_groove": "yes" if shell.guide else "",
        "hub": spec.hubs.name,
        "shaft": shaft.diameter,
        "shaft_length": spec.shaft_length,
        "steel": "special" if shaft.steel.tensile_strength else shaft.steel.grade,
        "turndown": shaft.turndown.diameter if shaft.turndown else None,
        "coupling_diameter": shaft.drive_end.diameter if spec.drives else None,
        "coupling_extension": shaft.drive_end.extension if spec.drives else None,
        "backstop_diameter": shaft.far_end.diameter if has_backstop else None,
        "backstop_extension": shaft.far_end.extension if has_backstop else None,
        "bearing": bearings.number or bearings.rolling,
        "housing": "" if bearings.housing is Housing.PILLOW_BLOCK else bearings.housing,
        "rating": None if bearings.number else rating,
        "bearing_centers": bearings.centers,
    }


def fingerprint(figures: Ordered) -> str:
    """A short checksum of the figures that are not empty: `f-1c291ca3`."""
    # Whole millionths, so that a size is the same whether it was reached in inches or in millimeters.
    kept = {key: each if isinstance(each, str) else round(each * 1e6 + 0.01) for key, each in figures.items() if each}
    return f"f-{zlib.crc32(json.dumps(kept, sort_keys=True).encode()):08x}"


def part_fingerprint(spec: PulleySpec, kind: PartKind) -> str:
    """The same for one of a pulley's four parts, so that a longer shaft does not question the price of its bearings."""
    figures = {**ordered_figures(spec), "seat": spec.shaft.seat}
    return fingerprint({key: figures[key] for key in _OF_A_PART[kind]})
