"""Estimates of what a belt and its idlers weigh, for a designer who has not yet chosen them."""

from pulleycalc import catalog
from pulleycalc.quantities.units import DISTANCE, FOOT, MM, POUND, Quantity, within
from pulleycalc.worksheet.sources import Source

from .belting import Belt
from .tables import interpolate

ESTIMATE = Source(
    "Estimated",
    "from the belt width",
    "Belt and idler weights and spacings are our estimates. A real belt can differ by a third.",
)
BUILT_UP = Source("Estimated", "from its carcass and covers", "The belt weight follows one manufacturer’s rule.")
RETURN_SPACING = Quantity(3, DISTANCE, "a_U")
_PACKAGE_BELTING = 1.32 * POUND / FOOT**2  # two-ply rough top, the heavier of the two that are listed
# Both covers together, where the belt's name does not give them. These are our own figures.
_FABRIC_COVERS, _STEEL_COVERS = 6 * MM, 12 * MM


def _by_width(table: str, column: str, width: float) -> float:
    """Linear between the rows, and in proportion to the width beyond them."""
    points = [(row["width"], row[column]) for row in catalog.rows(table)]
    end_width, end_mass = points[0] if width < points[0][0] else points[-1]
    return interpolate(points, width) or end_mass * width / end_width


def built_up(width: float, belt: Belt) -> float:
    """qB = B·(carcass + 1.15·covers in mm). A fabric carcass is 1 kg/m² for each mm, and steel 4 + 0.0052·ST.

    Units: m; gives kg/m. Valid: rubber belts; with no covers named, 6 mm together, or 12 mm on steel cord.
    Source: Fenner Dunlop, second-hand. The steel carcass is our own fit to five belts.

    >>> from pulleycalc.methods.belting import read_belt
    >>> round(built_up(1.2, read_belt("ST1250 6+2")), 2)
    23.64
    """
    if belt.steel_cord:
        carcass, covers = 4 + 0.0052 * belt.strength * MM, _STEEL_COVERS
    else:
        carcass, covers = belt.thickness / MM, _FABRIC_COVERS
    return width * (carcass + 1.15 * (belt.covers.total if belt.covers else covers) / MM)


def belt_mass(width: float, density: float | None, belt: Belt | None) -> float:
    """qB = the table's for the width and the material (× 1.5 for steel cord), or B·(carcass + 1.15·covers) if more.

    Units: m, kg/m³; gives kg/m. Valid: bulk belts, to about a third; with no density, the middle band.
    Source: CEMA Table 6-1 and Fenner Dunlop, second-hand. The steel carcass is our own fit to five belts.

    >>> round(belt_mass(0.9144, None, None), 1)
    14.9
    """
    if density is None or (within(1200, density) and within(density, 2000)):
        band = "medium"
    else:
        band = "light" if density < 1200 else "heavy"
    listed = _by_width("belt-weights", band, width)
    if belt is None:
        return listed
    return max(1.5 * listed if belt.steel_cord else listed, built_up(width, belt))


def unit_belt_mass(width: float) -> float:
    """qB = 1.32 lb/ft² × B.

    Units: m; gives kg/m. Valid: light belting for packages. Source: Pacific Conveyors' two-ply rough top.

    >>> round(unit_belt_mass(0.6), 1)
    3.9
    """
    return _PACKAGE_BELTING * width


def idler_masses(width: float) -> tuple[float, float]:
    """Masses = the turning parts of one carrying set and of one return set, from the table.

    Units: m; gives kg. Valid: 400 to 2,000 mm, and in proportion beyond. Source: one design guide, second-hand.

    >>> [round(mass, 1) for mass in idler_masses(0.8)]
    [13.9, 12.2]
    """
    return _by_width("idler-masses", "carrying", width), _by_width("idler-masses", "return", width)


def carrying_spacing(density: float | None, metric: bool = True) -> float:
    """a = 1.2 m for material up to 1,600 kg/m³, and 1.0 m above. An inch belt gets 4 ft and 3 1/2 ft.

    Units: kg/m³; gives m. Valid: straight runs; with no density, the wider spacing. Source: DTII(A), second-hand.
    """
    wide, close = (1.2, 1.0) if metric else (4 * FOOT, 3.5 * FOOT)
    return wide if density is None or within(density, 1600) else close
