"""A pulley that has been checked, as it is handed to a shop. This is all that a quote, drawing or event may read."""

from typing import NamedTuple

from pulleycalc.pulley.spec import PulleySpec, Role
from pulleycalc.quantities.units import same
from pulleycalc.worksheet.checks import Verdict
from pulleycalc.worksheet.guesses import Assumption
from pulleycalc.worksheet.result import PartKind, Result

LOAD_NOT_CHECKED = "Load not checked"
ROLE_NAMES = {
    Role.DRIVE: "Drive",
    Role.HEAD: "Head",
    Role.SNUB: "Snub",
    Role.BEND: "Bend",
    Role.TAKEUP: "Take-up",
    Role.TAIL: "Tail",
}


class RatedDuty(NamedTuple):
    """The running loads that a pulley was checked for, in SI."""

    wrap: float
    t1: float
    t2: float
    resultant: float
    torque: float = 0.0
    rpm: float = 0.0  # in turns a second, like every speed
    overhung_load: float = 0.0  # zero for a coupled drive
    overhang: float = 0.0  # from the bearing's center to that load, and to the reducer's weight
    reducer_weight: float = 0.0


NO_LOAD = RatedDuty(0, 0, 0, 0)


class Order(NamedTuple):
    spec: PulleySpec
    role: Role | None  # None for a pulley that is ordered by its size alone
    title: str  # "Tail pulley" on its own, or its name in its conveyor
    duty: RatedDuty
    verdict: Verdict  # from its checks. No exporter works one out
    number: int = 0  # in its conveyor, from 1. Zero for a pulley on its own
    quantity: int = 1
    fault: str = ""  # why it fails
    assumptions: tuple[Assumption, ...] = ()  # what makes it provisional
    estimated: frozenset[str] = frozenset()  # the keys of the inputs that were neither given nor chosen
    unchecked: tuple[str, ...] = ()  # a sentence for each thing that could not be checked
    is_replacement: bool = False  # for one that was given, and fails
    substitution: str = ""  # what was wrong with that one, and what was changed
    is_clockwise: bool | None = None  # seen from the drive end. None if it is not known
    left_out: frozenset[PartKind] = frozenset()  # the parts that go with it, but are not ordered
    has_length: bool = False  # its shaft's overall length was given, so that rests on no estimate

    @property
    def is_load_checked(self) -> bool:
        return bool(self.duty.resultant)

    @property
    def has_equal_ends(self) -> bool:
        """Whether a given overall length was shared equally between the ends, which is only a guess."""
        shaft = self.spec.shaft
        return self.has_length and same(shaft.drive_end.extension, shaft.far_end.extension)

    @property
    def length_rests_on(self) -> tuple[str, ...]:
        """The keys of the inputs that the shaft's overall length is added up from."""
        return () if self.has_length else ("bearing_centers", "coupling_extension", "backstop_extension")

    @property
    def printed_verdict(self) -> Verdict:
        """The verdict for a customer or a shop. With no load, even an open question must not read as a pass."""
        return self.verdict if self.is_load_checked or self.verdict == "fail" else "answer"

    @property
    def label(self) -> str:
        """Its title, after its number if it has one."""
        return f"{self.number}. {self.title}" if self.number else self.title


class Unbuilt(NamedTuple):
    """A pulley for which no rim or no shaft was found, so that there is nothing to order."""

    role: Role
    title: str
    duty: RatedDuty
    number: int
    quantity: int
    fault: str

    @property
    def label(self) -> str:
        """Its title, after its number if it has one."""
        return f"{self.number}. {self.title}" if self.number else self.title


class OrderingResult(Result):
    """A result that has pulleys to order. A subclass gives `own_orders`."""

    @property
    def own_orders(self) -> list[Order]:
        """The pulleys that this calculation checked, whether they pass or fail."""
        raise NotImplementedError

    @property
    def orders(self) -> list[Order]:
        """What is to be ordered: its own pulleys if it passes, or else its replacement's."""
        chosen = self.to_order
        if not isinstance(chosen, OrderingResult):
            return []
        return [order._replace(is_replacement=chosen is not self) for order in chosen.own_orders]

    @property
    def drawn(self) -> list[Order]:
        """What is to be ordered or, when nothing passes, the pulleys that fail."""
        return self.orders or self.own_orders

    @property
    def unbuilt(self) -> list[Unbuilt]:
        """The pulleys that `drawn` has to leave out."""
        return []


def pulley_title(role: Role | None) -> str:
    """What a pulley on its own is called."""
    return f"{ROLE_NAMES[role]} pulley" if role else "Pulley"
