"""What a designer leaves in hand when selecting a conveyor's pulleys. The figures are pulleycalc's own."""

import math

from pulleycalc.belt.estimates import OVERTIGHT
from pulleycalc.belt.model import BeltModel
from pulleycalc.pulley.belt_needs import under_belt
from pulleycalc.pulley.service import BeltNeeds, Load, Margin, Service
from pulleycalc.quantities.units import FORCE, HP, INCH, Quantity

MORE_EFFICIENT = 0.95 / 0.90
_SHAFT_USE = 0.9
_WIDTHS_A_DIAMETER = 3.5  # a more slender pulley bends, and has no room for its hubs
_FASTEST = 200 / 60  # rev/s, above which it would need balancing
_ONE_HORSEPOWER_DRIVE = 5 * INCH
_LARGEST_FLOOR = 1.0  # m. Past this the belt's own least diameter governs
_LARGEST_USUAL = 30 * INCH


def heavier(load: Load, factor: float, more: float = 0.0) -> Load:
    """The load times a factor, or with every strand tighter by so much, whichever is the greater."""
    t1, t2, tension = (Quantity(max(factor * each, each + more), FORCE) for each in (load.t1, load.t2, load.tension))
    return load._replace(t1=t1, t2=t2, tension=tension, te=Quantity(factor * load.te, FORCE) if load.te else None)


def _least_diameter(service: Service, model: BeltModel) -> float:
    """By the belt's width and speed and, for a drive, by its motor: 16 in for 30 hp, and 24 in for 100."""
    floor = max(service.belt.width / _WIDTHS_A_DIAMETER, service.belt.speed / (math.pi * _FASTEST))
    if service.is_drive and model.motors:
        floor = max(floor, _ONE_HORSEPOWER_DRIVE * math.cbrt(max(model.motors) / HP))
    return min(floor, _LARGEST_FLOOR)


def _for_the_belt(service: Service, adverse: Load, model: BeltModel) -> float:
    """The least diameter that the belt bends around under the adverse load. Its maker's figure does not change."""
    if service.belt.listed_diameter:
        return 0.0
    tighter = service._replace(load=adverse, belt=BeltNeeds(service.belt.width, service.belt.speed))
    greatest = model.tensions.greatest + adverse.tension - service.load.tension
    return under_belt(tighter, model.belt, greatest).belt.min_diameter or 0.0


def margin_for(service: Service, model: BeltModel) -> Margin:
    """Of the belt's estimates, a more efficient drive or an overtight screw loads a pulley the most."""
    if model.selection is None:  # from the motor alone, the sizes are PPI's
        return Margin()
    drives = model.duty.drives
    factor = 1.0 if drives.efficiency else MORE_EFFICIENT
    overtight = (OVERTIGHT - 1) * model.tensions.at_takeup(drives.takeup) if drives.orders_screw else 0.0
    adverse = heavier(service.load, factor, overtight) if overtight or factor > 1 else None
    return Margin(
        load=adverse,
        diameter=_for_the_belt(service, adverse, model) if adverse else 0.0,
        floor=_least_diameter(service, model),
        ceiling=_LARGEST_USUAL,
        shaft_sizes=2 if overtight else 1,
        shaft_use=_SHAFT_USE,
    )
