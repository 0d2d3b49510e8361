"""The resistances at the feed, the pulleys and the cleaner, item by item. They dominate a short conveyor."""

from pulleycalc.quantities.units import MM
from pulleycalc.worksheet.sources import ISO

ITEMIZED = ISO.at(
    "secondary resistances",
    "The drag of the feed, pulleys and cleaner is our estimate, based on ISO 5048.",
)
_ON_BELT, _ON_SKIRTS, _ON_BLADE = 0.5, 0.7, 0.6  # friction

# What we assume of a conveyor that is not yet designed. The proportions are near those of the published example.
_SKIRT_SPACING = 0.625  # of the belt's width
_LIGHT_LOAD = 800.0  # kg/m³: a lighter load stands deeper on the skirts
_TENSION = 20e3  # N for each meter of width
_BELT_THICKNESS, _PULLEY, _BORE = 12.5 * MM, 500 * MM, 125 * MM
_BLADE, _BLADE_PRESSURE = 8 * MM, 100e3


def feed_inertia(capacity: float, belt_speed: float) -> float:
    """F = Q·v.

    Units: kg/s, m/s; gives N. Valid: a load fed with no speed along the belt. Source: ISO 5048, second-hand.
    """
    return capacity * belt_speed


def feed_skirts(capacity: float, density: float, spacing: float) -> float:
    """F = μ2·Iv²·ρ·g·lb/((v/2)²·b1²) with lb = v²/(2·g·μ1), which is 2·(μ2/μ1)·Q²/(ρ·b1²).

    Units: kg/s, kg/m³, m; gives N. Valid: a load fed from rest, while it speeds up. Source: ISO 5048, second-hand.
    """
    return 2 * _ON_SKIRTS / _ON_BELT * capacity**2 / (density * spacing**2)


def wrap_resistance(belt_width: float, tension: float, thickness: float, diameter: float) -> float:
    """F = 9·B·(140 + 0.01·T/B)·d/D, to bend the belt round one pulley.

    Units: m, N; gives N. Valid: a fabric belt, at its mean tension there. Source: ISO 5048, second-hand.
    """
    return 9 * belt_width * (140 + 0.01 * tension / belt_width) * thickness / diameter


def bearing_resistance(bore: float, diameter: float, resultant: float) -> float:
    """F = 0.005·(d0/D)·R.

    Units: m, N; gives N. Valid: one pulley on rolling bearings. Source: ISO 5048, second-hand.
    """
    return 0.005 * bore / diameter * resultant


def scraper(area: float, pressure: float) -> float:
    """F = A·p·μ3, with μ3 = 0.6.

    Units: m², Pa; gives N. Valid: a blade pressed on the belt. Source: ISO 5048, second-hand.
    """
    return area * pressure * _ON_BLADE


def feed_and_pulleys(capacity: float, belt_speed: float, belt_width: float, density: float | None) -> float:
    """F = speeding up the load + its skirts meanwhile + 2·(wrap + bearings).

    Units: kg/s, m/s, m, kg/m³; gives N. Valid: one feed, from rest, and two pulleys. No density is taken as 800.
    Source: ISO 5048, second-hand, with our own sizes for the skirts and the pulleys.
    """
    skirts = feed_skirts(capacity, density or _LIGHT_LOAD, _SKIRT_SPACING * belt_width)
    tension = _TENSION * belt_width
    wrap = wrap_resistance(belt_width, tension, _BELT_THICKNESS, _PULLEY)
    bearings = bearing_resistance(_BORE, _PULLEY, 2 * tension)
    return feed_inertia(capacity, belt_speed) + skirts + 2 * (wrap + bearings)


def cleaner(belt_width: float) -> float:
    """F = a scraper's, for an 8 mm blade across the belt at 100 kPa.

    Units: m; gives N. Valid: one cleaner. Source: ISO 5048, second-hand. The pressure is our own, and high.

    >>> round(cleaner(1.0))
    480
    """
    return scraper(belt_width * _BLADE, _BLADE_PRESSURE)
