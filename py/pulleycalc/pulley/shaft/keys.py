"""A drive shaft's keys: at the hubs, the coupling and the backstop."""

from typing import NamedTuple

from pulleycalc.methods import keys
from pulleycalc.pulley.spec import EndName, HubSystem, Style
from pulleycalc.quantities.units import LENGTH, NUMBER, SIZE, STRESS, Quantity
from pulleycalc.worksheet.checks import Check
from pulleycalc.worksheet.sources import PPI
from pulleycalc.worksheet.working import Scratch

from .duty import KeyedEnd, Keyway, ShaftDuty, ShaftKey

RUNNING = Quantity(1, NUMBER, "f_s")
# The drive end may carry a sprocket or a reducer, though its keys and ids say coupling.
END_WORDS = {EndName.COUPLING: "drive", EndName.BACKSTOP: "backstop"}


class NamedEnd(NamedTuple):
    """A keyed end with its size settled, and the names that it goes by."""

    name: EndName
    diameter_key: ShaftKey
    length_key: ShaftKey
    diameter: Quantity
    end: KeyedEnd

    @property
    def word(self) -> str:
        """As in `drive end` and `drive key`."""
        return END_WORDS[self.name]


def coupling_of(duty: ShaftDuty, diameter: float) -> NamedEnd:
    """The drive end of a shaft of this size."""
    size = Quantity(duty.coupling.diameter or duty.seat_on(diameter), LENGTH, "d_e")
    return NamedEnd(EndName.COUPLING, ShaftKey.COUPLING_DIAMETER, ShaftKey.COUPLING_KEY_LENGTH, size, duty.coupling)


def backstop_of(duty: ShaftDuty, diameter: float) -> NamedEnd:
    """The far end of a shaft of this size, as it would be with a backstop."""
    end = duty.backstop or KeyedEnd()
    size = Quantity(end.diameter or duty.seat_on(diameter), LENGTH, "d_e")
    return NamedEnd(EndName.BACKSTOP, ShaftKey.BACKSTOP_DIAMETER, ShaftKey.BACKSTOP_KEY_LENGTH, size, end)


def keyed_ends(duty: ShaftDuty, diameter: float) -> list[NamedEnd]:
    """The ends that carry the torque."""
    return [coupling_of(duty, diameter), *([backstop_of(duty, diameter)] if duty.backstop else [])]


def has_hub_keys(duty: ShaftDuty) -> bool:
    """Whether the hubs of a drive are keyed."""
    return duty.seats.system is not HubSystem.KEYLESS and duty.keys.keyway is not Keyway.NONE


def hub_key(duty: ShaftDuty, diameter: float) -> tuple[keys.Section, float] | None:
    """The bushing's key and length. None if no key is listed for it."""
    return keys.in_bushing(duty.seats.system, duty.seats.hub, diameter)


class Keys:
    """The torque and the limits that all of one shaft's keys share."""

    def __init__(self, duty: ShaftDuty, torque: float, shaft_yield: float, work: Scratch) -> None:
        self.duty = duty
        self.work = work
        self.torque = work.step(keys.starting_torque, duty.load.start_factor or RUNNING, torque)
        label = "Yield strength of a cold-drawn 1018 key"
        key = duty.keys.key_yield or work.look_up("Sy_k", label, keys.USUAL_YIELD, STRESS, keys.RULE)
        # No hub's strength is published, and a guess must not fail a catalog pulley.
        yields = [key, shaft_yield, *([duty.keys.hub_yield] if duty.keys.hub_yield else [])]
        self.shear_limit = work.step(keys.shear_allowed, key, keys.SAFETY_FACTOR)
        self.crushing_limit = work.step(keys.crushing_allowed, keys.SAFETY_FACTOR, *yields)

    def _look_up(self, word: str, section: keys.Section) -> tuple[float, float]:
        width = self.work.look_up("w", f"Width of the {word} key", section.width, SIZE, section.source)
        return width, self.work.look_up("h", f"Height of the {word} key", section.height, SIZE, section.source)

    def _check(self, id: str, word: str, torque: float, d: float, section: keys.Section, length: float) -> list[Check]:
        work = self.work
        width, height = self._look_up(word, section)
        shear = work.step(keys.shear, torque, d, width, length)
        crushing = work.step(keys.crushing, torque, d, height, length)
        key = f"{word.capitalize()} key"
        figures = "The stress in it is {demand}, and the limit is {limit}."
        shears, crushes = f"The {word} key can shear. {figures}", f"The {word} key can crush. {figures}"
        return [
            work.check(f"{id}-key-shear", f"{key} shear", shear, self.shear_limit, STRESS, fault=shears),
            work.check(f"{id}-key-crushing", f"{key} crushing", crushing, self.crushing_limit, STRESS, fault=crushes),
        ]

    def check_hubs(self, diameter: float) -> list[Check]:
        """Check the key in each hub, if there is one."""
        found = hub_key(self.duty, diameter) if has_hub_keys(self.duty) else None
        if found is None:
            return []
        section, bushing = found
        label = "Length of the hub key, same as the bushing"
        length = self.duty.keys.hub_key_length or self.work.look_up("l", label, bushing, LENGTH, PPI.at("hubs"))
        one_hub = self.duty.seats.style is Style.ELEVATOR
        torque = self.torque if one_hub else self.work.step(keys.on_each_hub, self.torque)
        return self._check("hub", "hub", torque, diameter, section, length)

    def check_end(self, named: NamedEnd) -> list[Check]:
        """Check an end's key, if its length is known and its section is listed."""
        section = keys.on_end(named.diameter)
        if not (named.end.key_length and section):
            return []
        length = Quantity(named.end.key_length, LENGTH, "l")
        return self._check(named.name, named.word, self.torque, named.diameter, section, length)

    def least_length(self, named: NamedEnd) -> float | None:
        """The shortest key that carries the torque at an end. None if no key is listed for so large an end."""
        section = keys.on_end(named.diameter)
        if section is None:
            return None
        width, height = self._look_up(named.word, section)
        terms = (self.torque, named.diameter, width, self.shear_limit, height, self.crushing_limit)
        return self.work.step(keys.least_length, *terms, label=f"Minimum length of the {named.word} key")
