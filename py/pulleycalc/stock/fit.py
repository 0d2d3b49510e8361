"""Whether a stock pulley could go where a design's pulley goes, and the inputs that put it there.

What the user entered is kept. What we chose may give way. Whether the pulley then passes is for the check to say.
"""

from collections.abc import Collection
from typing import NamedTuple

from pulleycalc.calculators._pulley.form import In
from pulleycalc.calculators._pulley.sizes import as_length
from pulleycalc.calculators.pulley_fields import Crown, Own
from pulleycalc.methods import hubs
from pulleycalc.methods.drive import Surface
from pulleycalc.pulley.shell.surface import surface_of
from pulleycalc.pulley.spec import DutyClass, Groove, HubSystem, PulleySpec, Shell
from pulleycalc.quantities.units import INCH, MM, within
from pulleycalc.shop.order import Order
from pulleycalc.worksheet.fields import Field
from pulleycalc.worksheet.guesses import Cell
from pulleycalc.worksheet.result import PartKind

from .inventory import StockPulley

Changes = dict[str, Cell | None]

_WIDER_FACE = 4 * INCH  # than the usual one for the belt, where the user gave none
_LARGER_DIAMETER = 2  # times the one that we chose
_SMALLER_SHAFT = 0.7  # of the one that we chose. No other pulley saves so much, so a smaller hub is not tried
# What the user knows of their own pulley says nothing of another.
_OF_ANOTHER_PULLEY = (Own.HUB_CENTERS, Own.HUB_DIAMETER, *In.PULLEY_RATINGS)


def _alike(size: float | None, other: float | None) -> bool:
    return abs((size or 0) - (other or 0)) < MM / 20


def _surface(pulley: StockPulley) -> Surface:
    return Surface.CERAMIC if pulley.is_ceramic else Surface.LAGGED if pulley.is_lagged else Surface.BARE


def _thickness(shell: Shell) -> float:
    return shell.lagging.thickness if shell.lagging else 0.0


def _has_its_groove(shell: Shell, pulley: StockPulley) -> bool:
    return (shell.lagging.groove if shell.lagging else Groove.PLAIN) is (pulley.groove or Groove.PLAIN)


class Need(NamedTuple):
    """One pulley of a design that passes."""

    order: Order  # the one that would be made to order
    prefix: str  # of its inputs' keys
    entered: Collection[str]  # the keys of those that are the user's, without the prefix
    may_crown: bool
    held: Changes  # our choices that must not change when a size is entered
    old_diameter: float | None = None  # of the pulley that it replaces
    has_new_frame: bool = False  # its bearing centers are ours to choose

    def _has(self, *fields: Field) -> bool:
        return any(field.key in self.entered for field in fields)

    @property
    def faces(self) -> tuple[float, float]:
        """The narrowest and the widest that fit."""
        face = self.order.spec.shell.face
        return face - MM / 20, face + (MM / 20 if self._has(Own.FACE) else _WIDER_FACE + MM / 20)

    def _takes_diameter(self, diameter: float) -> bool:
        ordered = self.order.spec.shell.diameter
        if self._has(Own.DIAMETER, In.CIRCUMFERENCE, In.OVER_LAGGING):
            return _alike(diameter, ordered) or _alike(diameter, self.old_diameter)
        return within(diameter, _LARGER_DIAMETER * ordered)

    def _takes_crown(self, is_crowned: bool | None) -> bool:
        if self._has(Own.CROWN):
            return is_crowned is self.order.spec.shell.crowned
        return is_crowned is False or self.may_crown

    def _takes_lagging(self, pulley: StockPulley) -> bool:
        """A drive's tensions rest on its surface, so that stays."""
        spec = self.order.spec
        if pulley.is_ceramic and not spec.drives:
            return False
        if spec.drives and _surface(pulley) is not surface_of(spec.shell.lagging):
            return False
        has_thickness = pulley.lagging is not None and _alike(pulley.lagging, _thickness(spec.shell))
        if self._has(Own.LAGGING, In.CIRCUMFERENCE, In.OVER_LAGGING) and not has_thickness:
            return False
        is_lagged_alike = pulley.is_lagged == bool(spec.shell.lagging)
        return not self._has(Own.GROOVE) or (is_lagged_alike and _has_its_groove(spec.shell, pulley))

    def _takes_shell(self, pulley: StockPulley) -> bool:
        shell = self.order.spec.shell
        is_heavy_enough = shell.duty is DutyClass.STANDARD or pulley.duty is shell.duty
        return (
            pulley.style is shell.style
            and shell.guide is None
            and (is_heavy_enough or not self._has(Own.DUTY))
            and (_alike(pulley.wall, shell.wall) or not self._has(Own.WALL))
            and (_alike(pulley.disc, shell.disc) or not self._has(Own.DISC))
        )

    def _takes_hub(self, pulley: StockPulley) -> bool:
        spec = self.order.spec
        keeps_bushings = PartKind.BUSHING in self.order.left_out
        if (self._has(Own.HUB) or keeps_bushings) and pulley.hub != spec.hubs.name.lower():
            return False
        if self._has(Own.CONNECTION) and pulley.hub_system is not spec.hubs.system:
            return False
        if pulley.bore:
            return _alike(pulley.bore, spec.shaft.diameter) or not self._has(Own.SHAFT)
        hub = hubs.named(pulley.hub.upper())
        if self._has(Own.SHAFT):
            return hubs.bore_row(hub, spec.shaft.diameter) is not None
        return within(_SMALLER_SHAFT * spec.shaft.diameter, hub["max_bore"])

    def takes(self, pulley: StockPulley) -> bool:
        """Whether it agrees with all that the user entered."""
        narrowest, widest = self.faces
        return (
            narrowest <= pulley.face <= widest
            and self._takes_diameter(pulley.diameter)
            and self._takes_shell(pulley)
            and self._takes_crown(pulley.is_crowned)
            and self._takes_lagging(pulley)
            and self._takes_hub(pulley)
        )

    def _keyed(self, changes: dict[Field, Cell | None]) -> Changes:
        return {self.prefix + field.key: value for field, value in changes.items()}

    def with_shell(self, pulley: StockPulley) -> Changes:
        """The inputs for its size and class. A class that is not stated is checked as the lighter one."""
        changes: dict[Field, Cell | None] = {field: None for field in _OF_ANOTHER_PULLEY if self._has(field)}
        is_taped = self._has(In.CIRCUMFERENCE, In.OVER_LAGGING)
        if not (is_taped and _alike(pulley.diameter, self.order.spec.shell.diameter)):
            changes[Own.DIAMETER] = as_length(pulley.diameter)
        changes[Own.FACE] = as_length(pulley.face)
        changes[Own.DUTY] = pulley.duty or DutyClass.STANDARD
        changes[Own.WALL] = as_length(pulley.wall)
        changes[Own.DISC] = as_length(pulley.disc)
        return self.held | self._keyed(changes)

    def with_hubs(self, pulley: StockPulley) -> Changes:
        """The same, and those for its hubs."""
        is_keyless = pulley.hub_system is HubSystem.KEYLESS
        changes: dict[Field, Cell | None] = {
            Own.HUB: None if is_keyless else pulley.hub,
            Own.CONNECTION: pulley.hub if is_keyless else None,
        }
        if pulley.bore and not self._has(Own.SHAFT):
            changes[Own.SHAFT] = as_length(pulley.bore)
        return self.with_shell(pulley) | self._keyed(changes)

    def with_all(self, pulley: StockPulley) -> Changes:
        """The inputs for the whole pulley."""
        changes: dict[Field, Cell | None] = {}
        if pulley.is_crowned is not None:
            changes[Own.CROWN] = Crown.CROWNED if pulley.is_crowned else Crown.FLAT
        if not self._has(In.CIRCUMFERENCE, In.OVER_LAGGING):
            changes[Own.LAGGING] = as_length(pulley.lagging)
        changes[Own.GROOVE] = (pulley.groove or Groove.PLAIN) if pulley.is_lagged else None
        return self.with_hubs(pulley) | self._keyed(changes)


def is_this_pulley(spec: PulleySpec, pulley: StockPulley) -> bool:
    """Whether the pulley that was checked is the one on the shelf. A form may snap a size, or select a heavier rim."""
    shell = spec.shell
    sizes = [(shell.diameter, pulley.diameter), (shell.face, pulley.face)]
    return (
        all(_alike(*pair) for pair in [*sizes, (shell.wall, pulley.wall), (shell.disc, pulley.disc)])
        and shell.style is pulley.style
        and shell.duty in (pulley.duty or DutyClass.STANDARD, DutyClass.TUBE)
        and pulley.is_crowned in (shell.crowned, None)
        and surface_of(shell.lagging) is _surface(pulley)
        and (pulley.lagging is None or _alike(_thickness(shell), pulley.lagging))
        and _has_its_groove(shell, pulley)
        and spec.hubs.name.lower() == pulley.hub
        and (pulley.bore is None or _alike(spec.shaft.diameter, pulley.bore))
    )
