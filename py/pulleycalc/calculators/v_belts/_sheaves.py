"""From a pulley's diameter as it was typed to the line on which the belt's length is measured, and back."""

from enum import StrEnum
from typing import NamedTuple

from pulleycalc.methods import belt_sections
from pulleycalc.methods.belt_sections import Section, sections
from pulleycalc.quantities.units import LENGTH, Quantity
from pulleycalc.worksheet.fields import Key
from pulleycalc.worksheet.working import Working


class SheaveKey(Key):
    DIAMETERS = "diameters"
    FLAT_ADDITION = "flat_addition"


class Diameters(StrEnum):
    """Which of a sheave's diameters was typed."""

    DATUM = "datum"
    OUTSIDE = "outside"
    OUTSIDE_AB = "outside-ab"
    OUTSIDE_DIN = "outside-din"


_OTHER_GROOVES = {Diameters.OUTSIDE_AB: "outside_ab", Diameters.OUTSIDE_DIN: "outside_din"}  # their tables' columns
_LIKE_BELTS = 0.2  # how far a light duty belt's thickness may be from that of the classical belt in its groove
_SAME_GROOVE = {"4L": "A", "5L": "B"}


class Lines(NamedTuple):
    """How far each of a pulley's diameters is above the one that goes with the belt's length."""

    name: str  # of the diameter as typed
    typed: float = 0.0
    pitch: float = 0.0
    outside: float = 0.0


def usual_diameters(section: Section | None) -> Diameters:
    """The diameter by which a section's sheaves are listed."""
    return Diameters.OUTSIDE if section and section.measured_outside else Diameters.DATUM


def grooved(s: Working, section: Section | None, meant: Diameters) -> Lines:
    """The lines of a sheave for this section."""
    if section is None:
        if meant is not Diameters.DATUM:
            problem = "To use outside diameters, choose the belt section or enter the belt’s top width."
            s.refuse(SheaveKey.DIAMETERS, problem)
        return Lines("pitch")
    if not section.groove_offset:
        if meant is not Diameters.OUTSIDE:
            problem = f"{section.name} belts go by outside diameters only. Choose Outside."
            s.refuse(SheaveKey.DIAMETERS, problem)
        return Lines("outside")
    offset = _groove_offset(s, section, meant)
    if section.measured_outside:
        return Lines("pitch", -offset, -offset) if meant is Diameters.DATUM else Lines("outside", pitch=-offset)
    return Lines("datum", outside=offset) if meant is Diameters.DATUM else Lines("outside", offset, outside=offset)


def _groove_offset(s: Working, section: Section, meant: Diameters) -> Quantity:
    standard = meant not in _OTHER_GROOVES or (meant is Diameters.OUTSIDE_DIN and section.family == "metric")
    offset = section.groove_offset if standard else section.row.get(_OTHER_GROOVES[meant])
    if offset is None:
        s.refuse(SheaveKey.DIAMETERS, f"That groove is not listed for {section.name} belts.")
    source = belt_sections.CATALOGS.at("grooves") if standard else belt_sections.OTHER_GROOVES
    return s.look_up("k", "Outside diameter minus datum diameter", offset, LENGTH, source)


def flat(s: Working, section: Section | None, sheave: Lines, addition: Quantity | None) -> Lines:
    """The lines of a flat pulley. The belt stands on it, and so runs as if on a larger sheave."""
    if addition is None:
        addition = _flat_addition(s, section)
    return sheave._replace(name="outside", typed=-addition)


def _flat_addition(s: Working, section: Section | None) -> Quantity:
    label = "Added to the flat pulley’s diameter for the belt’s thickness"
    if section and (listed := section.row.get("flat")):
        if section.family != "metric":
            return s.look_up("k_f", label, listed, LENGTH, belt_sections.FLAT)
        # The figure goes with the outside length, and a metric belt's number is its datum length.
        outside = s.look_up("k_o", f"{label}, at its outside length", listed, LENGTH, belt_sections.FLAT)
        groove = Quantity(section.groove_offset, LENGTH, "k")
        return s.step(belt_sections.inward, outside, groove, symbol="k_f", label=f"{label}, at its datum length")
    if section and (like := _SAME_GROOVE.get(section.name)):
        taken = s.look_up("k_f", label, sections()[like].row["flat"], LENGTH, belt_sections.FLAT)
        s.estimate(
            SheaveKey.FLAT_ADDITION,
            f"We assumed that the belt adds {s.show(taken)} to the flat pulley’s diameter, as {like} belts do.",
            taken,
            belt_sections.FLAT,
            adverse={"With a thicker belt": Quantity(taken * (1 + _LIKE_BELTS), LENGTH)},
            milder={"With a thinner belt": Quantity(taken * (1 - _LIKE_BELTS), LENGTH)},
        )
        return taken
    # No figure is listed to try, and without one the length is surely short.
    taken = Quantity(0, LENGTH)
    text = "How much does the belt add to the flat pulley’s diameter? Without that, the belt comes out short."
    s.ask(SheaveKey.FLAT_ADDITION, text, taken)
    return taken


def shifted(s: Working, diameter: Quantity, shift: float, symbol: str, label: str) -> Quantity:
    """A diameter on another line, with a step of working if that is a different one."""
    if not shift:
        return diameter
    formula = belt_sections.outward if shift > 0 else belt_sections.inward
    return s.step(formula, diameter, Quantity(abs(shift), LENGTH, "k"), symbol=symbol, label=label)
