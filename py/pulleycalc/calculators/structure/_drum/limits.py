"""The drums that the ring elements can be trusted for."""

from pulleycalc.methods.ring.load import BeltLoad
from pulleycalc.methods.ring.mesh import DrumShape
from pulleycalc.quantities.units import LENGTH, within
from pulleycalc.worksheet.fields import Key
from pulleycalc.worksheet.working import Working


class DrumKey(Key):
    WALL = "wall"
    DISC_THICKNESS = "disc_thickness"
    DISC_RIM_THICKNESS = "disc_rim_thickness"
    SHAFT_DIAMETER = "shaft_diameter"
    HUB_DIAMETER = "hub_diameter"
    HUB_CENTERS = "hub_centers"
    BEARING_CENTERS = "bearing_centers"
    BELT_WIDTH = "belt_width"


# Solid models agree over the inner range of each ratio. Past it there is a caution, and past the outer a refusal.
_SLENDERNESS = (30, 146)  # the diameter over the wall
_SLENDERNESS_AT_ALL = (20, 300)
_JOINT = (0.7, 4)  # the disc at the rim, over the wall
_JOINT_AT_ALL = (0.35, 7)
_STOCKINESS = 0.35  # the disc's thickness over its width, from hub to rim
_STOCKINESS_AT_ALL = 0.5
_THINNEST_DISC = 1 / 100  # of its width
_THINNEST_SHAFT = 1 / 10  # of the hub


def _disc_width(shape: DrumShape) -> float:
    return shape.bore_radius - shape.hub_diameter / 2


def _at_least(s: Working, key: DrumKey, value: float, least: float, why: str) -> None:
    if not within(least, value):
        s.refuse(key, f"{why} The minimum is {s.show(s.round_up(least, LENGTH))}.")


def _at_most(s: Working, key: DrumKey, value: float, most: float, why: str) -> None:
    if not within(value, most):
        s.refuse(key, f"{why} The maximum is {s.show(s.round_down(most, LENGTH))}.")


def _refuse_wall(shape: DrumShape, s: Working) -> None:
    stockiest, slimmest = _SLENDERNESS_AT_ALL
    why = "The rim is too thick for this calculator, which would understate the stress."
    _at_most(s, DrumKey.WALL, shape.wall, shape.pulley_diameter / stockiest, why)
    why = "A rim this thin could buckle, and this method does not check that."
    _at_least(s, DrumKey.WALL, shape.wall, shape.pulley_diameter / slimmest, why)


def _refuse_misfits(shape: DrumShape, s: Working) -> None:
    if within(shape.hub_diameter, shape.shaft_diameter):
        s.refuse(DrumKey.HUB_DIAMETER, f"The hub must be larger than the {s.size(shape.shaft_diameter)} shaft.")
    _at_most(
        s,
        DrumKey.HUB_DIAMETER,
        shape.hub_diameter,
        1.8 * shape.bore_radius,
        "A hub this large leaves no room for the end disc.",
    )
    why = "The shaft is too small for this hub, which the method treats as rigid."
    _at_least(s, DrumKey.SHAFT_DIAMETER, shape.shaft_diameter, _THINNEST_SHAFT * shape.hub_diameter, why)
    if not within(shape.belt_width, shape.face):
        belt, face = s.show(shape.belt_width, LENGTH), s.show(shape.face, LENGTH)
        s.refuse(DrumKey.BELT_WIDTH, f"The {belt} belt is wider than the {face} face.")
    _at_least(s, DrumKey.BEARING_CENTERS, shape.bearing_centers, shape.face, "The bearings must be outside the face.")


def _refuse_discs(shape: DrumShape, s: Working, rim_key: DrumKey) -> None:
    width = _disc_width(shape)
    at_rim = shape.disc_rim_thickness
    for key, thickness in ((DrumKey.DISC_THICKNESS, shape.disc_thickness), (rim_key, at_rim)):
        why = "The end disc is too thick for this method, which treats it as a plate."
        _at_most(s, key, thickness, _STOCKINESS_AT_ALL * width, why)
        _at_least(s, key, thickness, _THINNEST_DISC * width, "An end disc this thin could buckle.")
    thinnest, thickest = _JOINT_AT_ALL
    why = f"This method does not cover an end disc over {thickest} times as thick as the rim."
    _at_most(s, rim_key, at_rim, thickest * shape.wall, why)
    why = f"This method is untested for an end disc under {thinnest} times as thick as the rim."
    _at_least(s, rim_key, at_rim, thinnest * shape.wall, why)
    why = "The end discs must be inside the rim. Measure to the center of each disc."
    _at_most(s, DrumKey.HUB_CENTERS, shape.hub_centers, shape.face - at_rim, why)
    apart = 2 * max(shape.disc_thickness, at_rim, shape.wall)
    _at_least(s, DrumKey.HUB_CENTERS, shape.hub_centers, apart, "End discs this close together act as one.")


def refuse_outside(shape: DrumShape, s: Working, tapered: bool) -> None:
    """Refuse a drum that cannot be built, or that the method is wrong for."""
    _refuse_wall(shape, s)
    _refuse_misfits(shape, s)
    _refuse_discs(shape, s, DrumKey.DISC_RIM_THICKNESS if tapered else DrumKey.DISC_THICKNESS)


def caution_near(shape: DrumShape, load: BeltLoad, s: Working) -> None:
    """Warn of a drum near the edge of what the method was compared with."""
    slenderness = shape.pulley_diameter / shape.wall
    joint = shape.disc_rim_thickness / shape.wall
    untested = "This method is untested in that range"
    if not within(_SLENDERNESS[0], slenderness):
        s.caution("The rim is over 1/30 of the diameter, so the stresses at the rim weld may be 12 % too low.")
    if not within(slenderness, _SLENDERNESS[1]):
        s.caution(f"The rim is under 1/146 of the diameter. {untested}, and buckling is not checked.")
    if not within(joint, _JOINT[1]):
        s.caution("The end disc is over 4 times as thick as the rim, so rim weld stresses may be 11 % too low.")
    if not within(_JOINT[0], joint):
        s.caution(f"At the rim, the end disc is under 0.7 times the rim thickness. {untested}.")
    if not within(shape.disc_thickness, _STOCKINESS * _disc_width(shape)):
        s.caution(f"The end disc’s thickness is over 35 % of the distance from hub to rim. {untested}.")
    if not within(abs(load.friction), 1):
        s.caution("The belt would slip at these tensions and this wrap. Check both tensions.")
