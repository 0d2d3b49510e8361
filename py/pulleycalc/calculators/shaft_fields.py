"""What is asked of a live shaft. The shaft, the pulley and the conveyor all ask these, each in its own group."""

from enum import StrEnum

from pulleycalc.methods import steels
from pulleycalc.pulley.shaft.duty import Limits, LimitsTable, Overhung
from pulleycalc.pulley.spec import Steel
from pulleycalc.quantities.units import FORCE, LENGTH, MM, STRESS
from pulleycalc.worksheet.fields import Number, choice
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.working import Scratch


class Hardness(StrEnum):
    SOFT = "soft"
    HARD = "hard"


_HARDNESSES = {Hardness.SOFT: "Under 200 BHN", Hardness.HARD: "Over 200 BHN"}
_TABLES = {LimitsTable.STANDARD: "Standard (Table 5)", LimitsTable.CONSERVATIVE: "Conservative (Table 6)"}

BEARING_CENTERS = Number("bearing_centers", "Bearing centers", LENGTH, "B", fractions=True)
PULLEY_WEIGHT = Number("pulley_weight", "Pulley weight", FORCE, "W", zero=True)
STEEL = choice("steel", "Steel", {name.lower(): name for name in steels.names()}, "1045")
HARDNESS = choice("hardness", "Hardness", _HARDNESSES, Hardness.SOFT)
TENSILE = Number("tensile_strength", "Own steel: tensile", STRESS, low=150e6, high=2500e6, hint="Of this bar")
YIELD = Number("yield_strength", "Own steel: yield", STRESS, low=100e6, high=2500e6)
TURNDOWN = Number("turndown", "Turned down to", LENGTH, "d_t", low=5 * MM, fractions=True, hint="Bearing bore")
SHOULDER = Number("shoulder", "Bearing to shoulder", LENGTH, "s", hint="From the bearing’s center")
FILLET = Number("fillet", "Fillet radius", LENGTH, "r", default="1/8", low=0.1 * MM, fractions=True)
OVERHUNG_LOAD = Number("overhung_load", "Drive load", FORCE, "F_d", zero=True, hint="Chain pull or torque arm")
REDUCER_WEIGHT = Number("reducer_weight", "Reducer’s weight", FORCE, "W_r", zero=True, hint="If shaft-mounted")
OVERHANG = Number("overhang", "Beyond the bearing", LENGTH, "c")
LIMITS = choice("limits", "Limits", _TABLES, LimitsTable.STANDARD)
START_LOAD_FACTOR = Number(
    "start_load_factor",
    "Start factor of the belt’s load",
    symbol="f_L",
    low=1,
    high=5,
    hint="If the load rises less than the torque",
)
START_ALLOWANCE = Number("start_allowance", "Starting overload allowed", symbol="k_s", default="1.5", low=1, high=3)


def read_steel(inputs: Inputs, work: Scratch) -> Steel:
    """The steel: a listed grade, or both strengths of the user's own."""
    tensile, yielding = inputs.get(TENSILE), inputs.get(YIELD)
    if tensile and yielding:
        work.refuse_if_above(YIELD, yielding, tensile, "the tensile strength")
        if inputs.given(STEEL):
            work.refuse(STEEL, "Choose a steel or give your own strengths, not both.")
    elif tensile or yielding:
        work.refuse(YIELD if tensile else TENSILE, "Enter this too, for your steel.")
    return Steel(inputs[STEEL], inputs[HARDNESS] is Hardness.HARD, tensile, yielding)


def read_limits(inputs: Inputs) -> Limits:
    """The table of limits, and the overload that a start is allowed."""
    return Limits(inputs[LIMITS], inputs[START_ALLOWANCE])


def read_overhung(inputs: Inputs, work: Scratch) -> Overhung | None:
    """What hangs beyond the drive-side bearing, if anything does."""
    pull, weight, distance = inputs.get(OVERHUNG_LOAD), inputs.get(REDUCER_WEIGHT), inputs.get(OVERHANG)
    if (pull or weight) and not distance:
        what = "the drive load" if pull else "the reducer’s weight"
        work.refuse(OVERHANG, f"Enter how far beyond the bearing {what} acts.")
    if distance and pull is None and weight is None:
        work.refuse(OVERHUNG_LOAD, "Enter the drive load or the reducer’s weight, or clear the distance.")
    return Overhung(distance, pull, weight) if distance else None
