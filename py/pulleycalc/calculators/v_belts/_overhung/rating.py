"""An overhung load against the shaft's rating, and the smallest sprocket or sheave that keeps within it."""

from typing import NamedTuple

from pulleycalc.methods import overhung, v_belt
from pulleycalc.methods.chain_numbers import Chain
from pulleycalc.quantities.notation import rounded
from pulleycalc.quantities.units import FORCE, LENGTH, NUMBER, Quantity, same, within
from pulleycalc.worksheet.fields import Missing, Named
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.sheet import Sheet

from .form import Drive, In, Out
from .pull import Pull, highest_chain_factor

_LARGEST = 1.5  # m. No larger sheave or gear is suggested
_MOST_ROUNDS = 200


class Load(NamedTuple):
    actual: Quantity  # the pull and the weight
    position_factor: float
    overhung: Quantity  # what a rating is compared with


def wheel(inputs: Inputs) -> str:
    """What is on the shaft, in the trade's word."""
    drive = Drive.CHAIN if inputs.get(In.TEETH) else inputs.get(In.DRIVE)
    words = {Drive.CHAIN: "sprocket", Drive.V_BELT: "sheave", Drive.GEAR: "gear"}
    return words.get(drive, "pulley") if drive else "pulley"


def place_load(inputs: Inputs, s: Sheet, actual: Quantity) -> Load:
    """Allow for the load's place on the shaft's extension."""
    position, extension = inputs.get(In.POSITION), inputs.get(In.EXTENSION)
    if position is None:
        if inputs.get(In.RATED) or not inputs.get(In.SPAN):
            text = (
                f"We assumed that the {wheel(inputs)} is no farther out than the middle of the shaft extension. "
                "At the end of the shaft, its load counts double."
            )
            s.estimate(In.POSITION, text, Quantity(extension / 2, LENGTH) if extension else None, overhung.POSITION)
        return Load(actual, 1, actual)
    if extension is None:
        s.refuse(In.EXTENSION, Missing.VALUE)
    s.refuse_if_above(In.POSITION, position, extension, "the end of the shaft")
    factor = s.step(overhung.position_factor, position, extension)
    s.output({Out.POSITION_FACTOR: factor})
    return Load(actual, factor, s.step(overhung.at_the_middle, factor, actual))


def _minimum_sprocket(inputs: Inputs, s: Sheet, torque: float, chain: Chain, allowed: float) -> str:
    """The minimum passes with any manufacturer's factor, unless the user has given theirs."""
    own = inputs.get(In.LOAD_FACTOR)
    fewest = min(overhung.FEWEST_TEETH, round(inputs[In.TEETH]))
    teeth = overhung.minimum_teeth(
        chain.pitch, torque, allowed, lambda n: own or highest_chain_factor(chain, n), fewest
    )
    if teeth is None:
        return ""
    s.output({Out.MIN_TEETH: teeth})
    usual = overhung.minimum_teeth(chain.pitch, torque, allowed, lambda _: own or 1, fewest)
    fewer = f", or {usual} if your catalog’s load factor is 1" if usual != teeth else ""
    s.propose(
        f"Use a sprocket with at least {teeth} teeth{fewer}. Enlarge the other sprocket to keep the ratio.",
        {In.TEETH: Quantity(teeth, NUMBER)},
    )
    if teeth == fewest:
        return f"Even a sprocket with {teeth} teeth is within the rating."
    return f"The minimum sprocket has {teeth} teeth{fewer}."


def _needed_diameter(inputs: Inputs, pull: Pull, allowed: float) -> float | None:
    """The pitch diameter that pulls just what is allowed, at the same ratio and centers. None if it cannot fit."""
    large, small, centers = pull.pulleys
    is_by_wrap = inputs[In.DRIVE] is Drive.V_BELT and not inputs.typed(In.LOAD_FACTOR, In.TENSION_RATIO, In.ARC)
    diameter, factor = 0.0, float(pull.factor)
    # Larger sheaves have less wrap, and so a higher load factor. Grow them from nothing until that settles.
    for _ in range(_MOST_ROUNDS):
        if large and small and centers:
            scale = diameter / pull.diameter
            if scale * (large + small) >= 2 * centers:
                return None
            if is_by_wrap:
                arc = v_belt.arc(scale * max(large, small), scale * min(large, small), centers)
                factor = v_belt.pull_multiplier(v_belt.tension_ratio_at(inputs[In.TENSION_RATIO], arc))
        last, diameter = diameter, 2 * pull.torque * factor / allowed
        if same(last, diameter):
            return diameter if diameter <= _LARGEST else None
    return None


def _minimum_diameter(inputs: Inputs, s: Sheet, pull: Pull, allowed: float) -> str:
    needed = _needed_diameter(inputs, pull, allowed)
    if needed is None:
        return ""
    diameter, name = s.round_up(needed, LENGTH), wheel(inputs)
    s.output({Out.MIN_DIAMETER: needed})
    changes: dict[Named, Quantity | None] = {In.PITCH_DIAMETER: diameter}
    others = "Enlarge the other one to keep the ratio."
    if not inputs.get(In.PITCH_DIAMETER):
        large, small, centers = pull.pulleys
        changes = {In.BELT: None, In.CENTERS: Quantity(centers, LENGTH) if centers else None}
        for field, size in ((In.LARGE, large), (In.SMALL, small)):
            changes[field] = Quantity(diameter * (size / pull.diameter), LENGTH) if size else None
        if large and small:
            mate = diameter * large * small / pull.diameter**2
            others = f"Make the other one {s.show(mate, LENGTH)} to keep the ratio."
    s.propose(f"Use a {name} with a pitch diameter of at least {s.show(diameter)}. {others}", changes)
    return f"For this rating, the minimum {name} has a pitch diameter of {s.show(diameter)}."


def _propose_moving_in(inputs: Inputs, s: Sheet, load: Load, rated: float) -> None:
    if load.position_factor > 1 and within(load.actual, rated):
        position = s.on_a_tape(inputs[In.EXTENSION] / 2 * rated / load.actual)
        text = f"Move the {wheel(inputs)} in, so that its center is within {s.size(position)} of the shoulder."
        s.propose(text, {In.POSITION: position})


def check_rating(inputs: Inputs, s: Sheet, load: Load, pull: Pull | None, rated: Quantity) -> str:
    """Check the load and propose what would mend it, the cheapest first. Gives the words for a pass."""
    # Other sheaves take another tension, which only the belts' own calculation can give.
    is_tensioned = bool(inputs.get(In.INSTALLED))
    fix = "Try larger sheaves, which need less tension." if is_tensioned else ""
    fault = "The load is over the shaft’s {limit} rating."
    check = s.check("overhung-load", "Overhung load", load.overhung, rated, FORCE, fix, fault)
    _propose_moving_in(inputs, s, load, rated)
    allowed = rated / load.position_factor - (inputs.get(In.WEIGHT) or 0)
    minimum = ""
    if is_tensioned:
        s.note("The installed pull holds only for these sheaves, so we give no minimum sheave.")
    elif pull and allowed > 0:
        if pull.chain:
            minimum = _minimum_sprocket(inputs, s, pull.torque, pull.chain, allowed)
        else:
            minimum = _minimum_diameter(inputs, s, pull, allowed)
    enough = rounded(load.overhung, FORCE, s.units, up=True, figures=2)
    s.propose(f"This drive needs a reducer or motor rated for at least {s.show(enough)}.", {In.RATED: enough})
    s.note("Some catalogs also multiply the load by the service factor. If yours does, include it in the load factor.")
    return minimum if check.ok else ""
