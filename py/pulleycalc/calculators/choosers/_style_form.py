"""What the style chooser asks and gives."""

from dataclasses import replace
from enum import StrEnum

from pulleycalc.calculators.shared import FACE, optional
from pulleycalc.quantities.units import LENGTH
from pulleycalc.worksheet.fields import Number, choice, yes_no
from pulleycalc.worksheet.result import Output


class Position(StrEnum):
    DRIVE = "drive"
    HEAD = "head"
    TAIL = "tail"
    TAKE_UP = "take-up"
    BEND = "bend"


class Duty(StrEnum):
    LIGHT = "light"
    MEDIUM = "medium"
    HEAVY = "heavy"
    SEVERE = "severe"


class Machine(StrEnum):
    BELT = "belt"
    GRAIN = "grain"
    ELEVATOR = "elevator"


class Surroundings(StrEnum):
    ORDINARY = "ordinary"
    CORROSIVE = "corrosive"
    SANITARY = "sanitary"
    LIGHTWEIGHT = "lightweight"
    NO_METAL = "no-metal"


class Style(StrEnum):
    DRUM = "drum"
    WING = "wing"
    ANGLED_WING = "angled wing"


class Connection(StrEnum):
    """How a pulley is fixed to its shaft, by its key in the tables of connections."""

    KEYED = "keyed"
    BUSHING = "bushing"
    KEYLESS = "keyless"
    INTERNAL = "internal"
    DEAD_SHAFT = "dead-shaft"
    FLAT_INTEGRAL = "flat-integral"
    CONTOURED_INTEGRAL = "contoured-integral"
    REMOVABLE_STUB = "removable-stub"
    FIXED_STUB = "fixed-stub"
    SHRINK = "shrink"
    PRESS = "press"
    WELDED = "welded"


_POSITIONS = {
    Position.DRIVE: "Drive",
    Position.HEAD: "Head, not driven",
    Position.TAIL: "Tail",
    Position.TAKE_UP: "Take-up",
    Position.BEND: "Bend or snub",
}
_DUTIES = {
    Duty.LIGHT: "Light: packages",
    Duty.MEDIUM: "Medium: bulk, part time",
    Duty.HEAVY: "Heavy: quarry or mine",
    Duty.SEVERE: "Severe: high tension",
}
_MACHINES = {
    Machine.BELT: "Belt conveyor",
    Machine.GRAIN: "Enclosed grain conveyor",
    Machine.ELEVATOR: "Bucket elevator",
}
_SURROUNDINGS = {
    Surroundings.ORDINARY: "Ordinary",
    Surroundings.CORROSIVE: "Corrosive",
    Surroundings.SANITARY: "Sanitary or food",
    Surroundings.LIGHTWEIGHT: "Must be lightweight",
    Surroundings.NO_METAL: "No metal allowed",
}
_FIXINGS = {
    Connection.KEYLESS: "Locking assembly",
    Connection.SHRINK: "Shrink fit",
    Connection.PRESS: "Press fit",
    Connection.WELDED: "Welded in",
}
_SERVICE = "Operating conditions"
_BUILD = "Construction"


class In:
    POSITION = choice("position", "Position", _POSITIONS, required=True)
    DUTY = choice("duty", "Duty", _DUTIES, required=True)
    DIAMETER = Number("diameter", "Diameter", LENGTH)
    FACE = optional(FACE, "Matters on a long, thin pulley")
    SPILLAGE = yes_no("spillage", "Material gets under the belt")
    SMOOTH = yes_no("smooth", "Belt must run smoothly", hint="Straight wings shake the belt")
    CRAMPED = yes_no("cramped", "No room for bearings")
    MACHINE = choice("machine", "Machine", _MACHINES, Machine.BELT, group=_SERVICE)
    STEEL_CORD = yes_no("steel_cord", "Steel cord belt", group=_SERVICE)
    LOADED_STARTS = yes_no("loaded_starts", "Often starts loaded", group=_SERVICE)
    ABRASIVE = yes_no("abrasive", "Abrasive material", group=_SERVICE)
    IMPACT = yes_no("impact", "Lumps strike the pulley", group=_SERVICE)
    SURROUNDINGS = choice("surroundings", "Surroundings", _SURROUNDINGS, Surroundings.ORDINARY, group=_SERVICE)
    FIXING = replace(choice("fixing", "Hub type", _FIXINGS, group=_BUILD), former_label="Connection wanted")
    LARGE_HUB = yes_no("large_hub", "Hub nearly fills the rim", group=_BUILD, engineering=True)
    CENTER_DISCS = yes_no(
        "center_discs", "Center discs", hint="Stiffeners inside the rim", group=_BUILD, engineering=True
    )


class Out:
    STYLE = Output("style", "Style", is_main=True)
    CONNECTION = Output("connection", "Hub type", is_main=True)
    PULLEY_CLASS = Output("pulley_class", "Pulley class")
    MATERIAL = Output("material", "Material")
    CONSTRUCTION = Output("construction", "End construction")
