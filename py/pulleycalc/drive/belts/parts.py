"""The sheaves and belts to order. Each is written in the units that it is sold in."""

from pulleycalc.methods.belt_sections import Section
from pulleycalc.quantities.notation import show
from pulleycalc.quantities.units import LENGTH
from pulleycalc.worksheet.result import Part, PartKind

from .spec import VBelts, outside_diameter

_COUNTS = ("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")


def as_sold(section: Section, diameter: float) -> str:
    """A sheave's diameter, as its catalog has it."""
    return show(diameter, LENGTH, "si" if section.family == "metric" else "us", 4)


def sheave_words(section: Section, diameter: float, grooves: int) -> str:
    """A stock sheave, by its grooves and the diameter that it is sold by. Its shaft's size is not known here."""
    return f"{_size_words(section, diameter, grooves)}, bushed to fit its shaft"


def _size_words(section: Section, diameter: float, grooves: int) -> str:
    size = as_sold(section, diameter)
    groove = section.row.text("section")
    if section.measured_outside:
        return f"{grooves}-groove {groove}, {size} outside diameter"
    if groove == "A":  # a catalog lists these by their B datum diameter, so the outside one leaves no doubt
        outside = as_sold(section, outside_diameter(section, diameter))
        return f"{grooves}-groove A/B, {size} datum diameter for A belts, {outside} outside"
    return f"{grooves}-groove {groove}, {size} datum diameter"


def belts_words(belts: VBelts) -> str:
    """Their count is spelled out, so that it does not run into their number: `three 5VX600 belts`."""
    count = _COUNTS[belts.belts - 1] if belts.belts <= len(_COUNTS) else belts.belts
    return f"{count} {belts.number or belts.section.name} belt{'s' if belts.belts > 1 else ''}"


def belt_part(belts: VBelts) -> Part:
    """The belts. Several must be a matched set, or the shortest carries the load."""
    words = f"{belts.number} V-belt" if belts.belts == 1 else f"{belts.number} V-belts, a matched set"
    return Part(PartKind.V_BELT, words, belts.number, belts.belts)


def parts_of_belts(belts: VBelts, driven: str = "Driven") -> list[Part]:
    """Both sheaves, with their bushings, and the belts. `driven` says what the second sheave is on."""
    sheaves = [
        Part(PartKind.SHEAVE, f"{on} sheave, {sheave_words(belts.section, diameter, belts.belts)}")
        for on, diameter in (("Motor", belts.driver), (driven, belts.driven))
    ]
    return [*sheaves, belt_part(belts)]
