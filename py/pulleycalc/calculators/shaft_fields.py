"""What is asked of a live shaft. The shaft, the pulley and the conveyor all ask these, each in its own group."""

from dataclasses import replace
from enum import StrEnum

from pulleycalc.methods import steels
from pulleycalc.pulley.shaft.duty import Limits, LimitsTable, Overhung
from pulleycalc.pulley.spec import Steel
from pulleycalc.quantities.units import FORCE, LENGTH, MM, STRESS, within
from pulleycalc.worksheet.fields import Number, choice
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.working import Scratch


class Hardness(StrEnum):
    SOFT = "soft"
    HARD = "hard"


_HARDNESSES = {Hardness.SOFT: "Under 200 BHN", Hardness.HARD: "Over 200 BHN"}
_TABLES = {LimitsTable.STANDARD: "Standard", LimitsTable.CONSERVATIVE: "Conservative"}
_OWN_STEEL = Number("", "", STRESS, high=2500e6, hint="For a steel that is not listed", engineering=True)

BEARING_CENTERS = Number("bearing_centers", "Bearing centers", LENGTH, "B", fractions=True)
PULLEY_WEIGHT = Number("pulley_weight", "Pulley weight", FORCE, "W", zero=True)
STEEL = replace(
    choice("steel", "Shaft steel", {name.lower(): name for name in steels.names()}, "1045"), former_label="Steel"
)
HARDNESS = replace(
    choice("hardness", "Shaft hardness", _HARDNESSES, Hardness.SOFT, engineering=True), former_label="Hardness"
)
TENSILE = replace(
    _OWN_STEEL, key="tensile_strength", label="Tensile strength", low=150e6, former_label="Own steel: tensile"
)
YIELD = replace(_OWN_STEEL, key="yield_strength", label="Yield strength", low=100e6, former_label="Own steel: yield")
TURNDOWN = Number(
    "turndown", "Turned down to", LENGTH, "d_t", low=5 * MM, fractions=True, hint="Shaft size in the bearings"
)
SHOULDER = Number("shoulder", "Bearing to shoulder", LENGTH, "s", fractions=True, hint="From the bearing center")
FILLET = Number(
    "fillet", "Fillet radius", LENGTH, "r", default="1/8", low=0.1 * MM, fractions=True, hint="At the shoulder"
)
OVERHUNG_LOAD = Number(
    "overhung_load",
    "Overhung load",
    FORCE,
    "F_d",
    zero=True,
    hint="Chain, V-belt or torque arm pull",
    former_label="Drive load",
)
REDUCER_WEIGHT = Number(
    "reducer_weight",
    "Reducer weight",
    FORCE,
    "W_r",
    zero=True,
    hint="If shaft-mounted",
    former_label="Reducer’s weight",
)
OVERHANG = Number(
    "overhang",
    "Overhang",
    LENGTH,
    "c",
    fractions=True,
    hint="Bearing center to sprocket or reducer",
    former_label="Beyond the bearing",
)
LIMITS = replace(
    choice("limits", "Shaft limits", _TABLES, LimitsTable.STANDARD, hint="PPI Table 5 or Table 6", engineering=True),
    former_label="Limits",
)
START_LOAD_FACTOR = Number(
    "start_load_factor",
    "Belt load start factor",
    symbol="f_L",
    low=1,
    high=5,
    hint="Starting ÷ running belt load",
    former_label="Start factor of the belt’s load",
    engineering=True,
)
START_ALLOWANCE = Number(
    "start_allowance",
    "Starting overload",
    symbol="k_s",
    default="1.5",
    low=1,
    high=3,
    hint="1.5 allows 50 % over the running limits",
    former_label="Starting overload allowed",
    engineering=True,
)


def read_steel(inputs: Inputs, work: Scratch) -> Steel:
    """The steel: a listed grade, or both strengths of the user's own."""
    tensile, yielding = inputs.get(TENSILE), inputs.get(YIELD)
    if tensile and yielding:
        if not within(yielding, tensile):
            work.refuse(YIELD, f"The yield strength cannot be more than the {work.show(tensile)} tensile strength.")
        if inputs.given(STEEL):
            work.refuse(STEEL, "Choose a steel or enter your own strengths, not both.")
    elif tensile or yielding:
        work.refuse(YIELD if tensile else TENSILE, "Enter both the tensile and the yield strength.")
    return Steel(inputs[STEEL], inputs[HARDNESS] is Hardness.HARD, tensile, yielding)


def read_limits(inputs: Inputs) -> Limits:
    """The table of limits, and the overload that a start is allowed."""
    return Limits(inputs[LIMITS], inputs[START_ALLOWANCE])


def read_overhung(inputs: Inputs, work: Scratch) -> Overhung | None:
    """What hangs beyond the drive-side bearing, if anything does."""
    pull, weight, distance = inputs.get(OVERHUNG_LOAD), inputs.get(REDUCER_WEIGHT), inputs.get(OVERHANG)
    if (pull or weight) and not distance:
        what = "the overhung load" if pull else "the reducer"
        work.refuse(OVERHANG, f"Enter the distance from the bearing center to {what}.")
    if distance and pull is None and weight is None:
        work.refuse(OVERHUNG_LOAD, "Enter the overhung load or the reducer weight, or clear the overhang.")
    return Overhung(distance, pull, weight) if distance else None
