"""What a belt asks of one of its pulleys: a least diameter, and perhaps a flat face."""

from pulleycalc.methods import belting
from pulleycalc.methods.belting import Belt, PulleyGroup
from pulleycalc.quantities.units import DEGREE, LENGTH, Quantity, within

from .service import BeltNeeds, Service
from .spec import Role

_LIGHTLY_LOADED = 0.4  # of a belt's rating


def _group(service: Service, is_tight: bool) -> PulleyGroup:
    """The pulley's column in a belt's table of least diameters."""
    if service.role in (Role.DRIVE, Role.HEAD) or is_tight:
        return "A"
    return "C" if within(service.wrap, 30 * DEGREE) else "B"


def _usual_diameter(belt: Belt, width: float, tension: float, greatest: float, group: PulleyGroup) -> float:
    """Designers read a metric belt's table at its greatest tension, and leave the slack pulleys to its groups."""
    return belting.least_diameter(belt, width, tension if belt.kind == "PIW" else greatest, group)


def _of_any_belt(service: Service, belt: Belt, greatest: float) -> BeltNeeds:
    spare = max(belt.rated_tension * service.belt.width - greatest, 0.0)
    return service.belt._replace(steel_cord=belt.steel_cord, spare_tension=spare)


def under_belt(service: Service, belt: Belt | None, greatest: float) -> Service:
    """The service under a belt that is known, whose tension reaches `greatest`. Its maker's own minimum is kept."""
    if belt is None:
        return service
    needs = _of_any_belt(service, belt, greatest)
    tension = service.load.tension
    group = _group(service, tension > 0.6 * greatest)
    least = Quantity(belting.least_diameter(belt, needs.width, tension, group), LENGTH, "D_min")
    if needs.min_diameter:
        return service._replace(belt=needs._replace(listed_diameter=least))
    usual = _usual_diameter(belt, needs.width, tension, greatest, group)
    return service._replace(belt=needs._replace(min_diameter=least, usual_diameter=usual))


def diameter_for_guess(service: Service, belts: list[Belt], greatest: float) -> float:
    """The diameter that suits every one of these belts, each at no more than its own rating.

    A stronger belt can need a smaller pulley, being less loaded. Taking them all keeps more load from picking less.
    """
    width, group = service.belt.width, _group(service, is_tight=False)

    def needed(belt: Belt) -> float:
        rated = belt.rated_tension * width
        return _usual_diameter(belt, width, min(service.load.tension, rated), min(greatest, rated), group)

    # With a small motor, every pulley is on the tight side of the lightest belt.
    slack = min(service.load.tension, _LIGHTLY_LOADED * belts[0].rated_tension * width)
    return max(belting.least_diameter(belts[0], width, slack, "A"), *map(needed, belts))


def heavier_guess(service: Service, belts: list[Belt], greatest: float) -> tuple[Belt, float] | None:
    """Of these stronger belts, the one that is kindest to this pulley, and the diameter that it needs."""
    width, group = service.belt.width, _group(service, is_tight=False)
    needs = [(belt, _usual_diameter(belt, width, service.load.tension, greatest, group)) for belt in belts]
    return min(needs, key=lambda each: each[1], default=None)


def under_guessed_belt(service: Service, belts: list[Belt], greatest: float) -> Service:
    """The service under the last of these stock belts. It sets what is selected, but a guess fails nothing."""
    if not belts:
        return service
    needs = _of_any_belt(service, belts[-1], greatest)
    if needs.min_diameter is None:
        needs = needs._replace(usual_diameter=diameter_for_guess(service, belts, greatest))
    return service._replace(belt=needs)
