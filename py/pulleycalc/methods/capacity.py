"""The cross-section of a load on a troughed belt, and the limits that its material sets."""

import math

from pulleycalc import catalog
from pulleycalc.quantities.units import AREA, DEGREE, FLOW, INCH, LENGTH, MM, PERCENT, within
from pulleycalc.worksheet.expression import cos, formula, sin
from pulleycalc.worksheet.sources import CEMA, DTII, GEOMETRY, IS, ISO, MECHANICS, Source

from .tables import interpolate, last_up_to

ROLLS = Source("Assumed", "", "The center roll length assumes three equal rolls, and is from secondary sources.")
INCLINES = IS.at("Table 9")
SLUMP = Source("Assumed", "", "How much the pile flattens on an incline is our estimate.")
SLOPES = DTII.at("inclines", "The lower maximum incline on a fast belt is from a Chinese conveyor handbook, DTII(A).")
LUMPS = Source("KPI-JCI", "lump size", "The belt width for a lump size is a rule of thumb.")

NARROWEST = 300 * MM  # below this the edges, which carry nothing, are much of the belt
STEEPEST = 30 * DEGREE  # the last row of the incline factors
FASTEST = 7.5  # m/s


def edge_distance(belt_width: float, cema: bool) -> float:
    """e = 0.05·B + 25 mm, up to 125 mm, in ISO and DIN; 0.055·B + 0.9 in, in CEMA.

    Units: m. Valid: each edge of a belt from 300 mm wide. Source: ISO 5048 and CEMA, second-hand.
    """
    return 0.055 * belt_width + 0.9 * INCH if cema else min(0.05 * belt_width + 25 * MM, 125 * MM)


def center_roll(belt_width: float, cema: bool) -> float:
    """l3 = the table's, linear between its rows and in proportion beyond; 0.371·B + 0.25 in, in CEMA.

    Units: m. Valid: three equal rolls. Source: idler tables and CEMA, second-hand.

    >>> round(center_roll(0.8, False), 3)
    0.315
    """
    if cema:
        return 0.371 * belt_width + 0.25 * INCH
    points = [(row["width"], row["length"]) for row in catalog.rows("center-rolls")]
    width, length = points[0] if belt_width < points[0][0] else points[-1]
    return interpolate(points, belt_width) or length * belt_width / width


@formula("b", "Loaded width", LENGTH, GEOMETRY)
def loaded_width(belt_width: float, edge: float) -> float:
    """b = B − 2·e.

    Units: m. Valid: measured along the belt's surface. Source: geometry.
    """
    return belt_width - 2 * edge


@formula("x", "Width across the load", LENGTH, GEOMETRY)
def top_width(loaded: float, roll: float, trough_angle: float) -> float:
    """x = l3 + (b − l3)·cos λ.

    Units: m, rad. Valid: l3 ≤ b; l3 is 0 for two rolls, and λ is 0 for a flat belt. Source: geometry.
    """
    return roll + (loaded - roll) * cos(trough_angle)


@formula("A_2", "Area in the trough", AREA, GEOMETRY)
def trough_area(loaded: float, roll: float, top: float, trough_angle: float) -> float:
    """A2 = (l3 + x)·(b − l3)·sin λ/4.

    Units: m, rad; gives m². Valid: l3 ≤ b. Source: geometry.
    """
    return (roll + top) * (loaded - roll) * sin(trough_angle) / 4


@formula("A_1", "Surcharge area, as a parabola", AREA, ISO)
def parabolic_heap(top: float, surcharge_angle: float) -> float:
    """A1 = x²·tan θ/6.

    Units: m, rad; gives m². Valid: θ < 90°. Source: ISO 5048, second-hand.
    """
    return top**2 * sin(surcharge_angle) / (6 * cos(surcharge_angle))


@formula("A_1", "Surcharge area, as a triangle", AREA, ISO)
def triangular_heap(top: float, surcharge_angle: float) -> float:
    """A1 = x²·tan β/4, where β = 2·θ/3.

    Units: m, rad; gives m². Valid: θ is the surcharge angle, not DIN's β. Source: DIN 22101, second-hand.
    """
    return top**2 * sin(2 * surcharge_angle / 3) / (4 * cos(2 * surcharge_angle / 3))


@formula("A_1", "Surcharge area, as an arc", AREA, CEMA)
def circular_heap(top: float, surcharge_angle: float) -> float:
    """A1 = (x/2)²·(θ − sin θ·cos θ)/sin²θ.

    Units: m, rad; gives m². Valid: θ > 0. Source: CEMA, equations 4.11 to 4.15, second-hand.
    """
    angle = surcharge_angle
    return (top / (2 * sin(angle))) ** 2 * (angle - sin(angle) * cos(angle))


HEAPS = {"iso": parabolic_heap, "din": triangular_heap, "cema": circular_heap}


@formula("A", "Load area when full", AREA, GEOMETRY)
def full_area(heap: float, trough: float) -> float:
    """A = A1 + A2.

    Units: m². Valid: a level belt. Source: geometry.
    """
    return heap + trough


def incline_factor(incline: float) -> float | None:
    """k = the table's, linear between its rows.

    Units: rad. Valid: up or down, to 30°; None beyond. Source: IS 11592, Table 9, second-hand.

    >>> round(incline_factor(-15 * DEGREE), 2)
    0.9
    """
    return interpolate([(row["incline"], row["factor"]) for row in catalog.rows("incline-factors")], abs(incline))


def heap_left(incline: float, surcharge_angle: float) -> float:
    """k1 = √((cos²δ − cos²θ)/sin²θ): the share of the heap that stands on a slope. It is 0 from δ = θ.

    Units: rad. Valid: θ > 0, and only where it gives less than the table's k. Source: our own assumption.

    >>> heap_left(0, 0.3), heap_left(0.3, 0.3)
    (1.0, 0.0)
    """
    return math.sqrt(max(1 - (math.sin(incline) / math.sin(surcharge_angle)) ** 2, 0))


@formula("Q_max", "Capacity when full", FLOW, MECHANICS)
def full_capacity(area: float, belt_speed: float, factor: float, density: float) -> float:
    """Q = A·v·k·ρ.

    Units: m², m/s, kg/m³; gives kg/s. Valid: an even feed. Source: mechanics.
    """
    return area * belt_speed * factor * density


@formula("φ", "Belt fill", PERCENT, MECHANICS)
def fill(capacity: float, full: float) -> float:
    """φ = Q/Qmax.

    Units: kg/s. Valid: Qmax > 0. Source: mechanics.
    """
    return capacity / full


def design_fill(belt_width: float) -> float:
    """φ ≤ 90 %, or 75 % on a belt up to 600 mm wide, to leave room for an uneven feed.

    Units: m. Valid: a 24 in belt counts as 600 mm. Source: IS 11592, 8.4.5, second-hand.
    """
    return 0.75 if within(belt_width, 24 * INCH) else 0.9


def highest_speed(belt_width: float, score: int) -> float:
    """v ≤ the table's, for the material's abrasion score plus its size score.

    Units: m; gives m/s. Valid: scores to 8; between rows, the narrower belt's. Source: IS 11592, second-hand.

    >>> float(highest_speed(0.8, 6))
    2.35
    """
    rows = catalog.rows("belt-speeds")
    column = next(top for top in (1, 2, 4, 6, 8) if score <= top)
    return (last_up_to(rows, "width", belt_width) or rows[0])[f"score_{column}"]


def speed_for_duty(listed: float, belt_width: float, length: float, size_score: int) -> float:
    """v ≤ listed × up to 1.5 for a wide belt × up to 1.7 for a long one, and at most 7.5 m/s.

    The first grows from 1,250 to 1,800 mm, and the second with the logarithm of the length, from 200 m to 3 km.
    Fines would blow off, so they keep the listed speed, and grain stays under 5 m/s.
    Units: m/s, m. Valid: a well-made loading chute. Source: our own, fitted to published heavy and overland belts.

    >>> round(speed_for_duty(2.62, 1.8, 879, 3), 1)
    5.4
    """
    wide = min(max((belt_width - 1.25) / 0.55, 0), 1)
    long = min(math.log(max(length / 200, 1)) / math.log(15), 1)
    most = {0: listed, 1: 5.0}.get(size_score, FASTEST)
    return min(listed * (1 + 0.5 * wide) * (1 + 0.7 * long), most)


def steepest_slope(listed: float, belt_speed: float, downhill: bool) -> float:
    """δ ≤ the material's listed incline, less up to 4° from 3 to 5 m/s and 4° downhill, but no less than half of it.

    Units: rad, m/s. Valid: a smooth belt. Source: DTII(A), second-hand, takes 2° to 4° off above 2.5 m/s, and again
    downhill. Spreading the first over a range of speeds, and the half, are our own.

    >>> [round(steepest_slope(18 * DEGREE, speed, False) / DEGREE) for speed in (3, 4, 6)]
    [18, 16, 14]
    """
    for_speed = min(max((belt_speed - 3) / 2, 0), 1)
    return max(listed - (for_speed + downhill) * 4 * DEGREE, listed / 2)


def lump_ratio(surcharge_angle: float, lump_share: float) -> float:
    """B/lump ≥ 3 with a tenth of lumps and 5 with all lumps, at θ = 20°; twice that at 30°, and linear between.

    Units: rad. Valid: under 20° or a tenth, the figure for that; over 30°, the same line. Source: KPI-JCI.

    >>> round(lump_ratio(25 * DEGREE, 0.1), 1)
    4.5
    """
    return (3 + 2 * max(lump_share - 0.1, 0) / 0.9) * max(surcharge_angle / (10 * DEGREE) - 1, 1)
