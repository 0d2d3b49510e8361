"""The room that a pillow block takes between a pulley's edge and its own center."""

from functools import lru_cache

from pulleycalc import catalog
from pulleycalc.quantities.notation import is_metric
from pulleycalc.quantities.units import INCH, LENGTH, Quantity
from pulleycalc.worksheet.expression import formula
from pulleycalc.worksheet.sources import GEOMETRY

from .bearing_units import BASE_BEYOND_INSERT, Rolling
from .tables import first_from

CLEARANCE = Quantity(INCH / 4, LENGTH, "c")  # each side; our own allowance


@lru_cache(maxsize=64)
def width(shaft: float) -> float | None:
    """w = the narrowest listed housing: a ball insert's length + 10 mm where one is made, else a split roller housing.

    Units: m. Valid: shafts in the bearing tables; None above. Source: FYH, FBJ and SKF catalogs.
    """
    if ball := first_from(catalog.rows("ball-bearings"), "bore", shaft):
        return ball["length"] + BASE_BEYOND_INSERT
    rollers = (row for row in catalog.rows("roller-bearings") if row.get("inch_shaft"))
    roller = first_from(rollers, "inch_shaft", shaft)
    return roller["inch_housing"] if roller else None


@lru_cache(maxsize=512)
def usual_width(shaft: float, kind: str) -> float:
    """w = the housing that this kind of bearing has: a ball unit's, an SNL's on a metric shaft, or else an SAF's.

    Units: m. Valid: any shaft; past the tables it is 1.5·d, as in their last row. Source: FYH, FBJ and SKF catalogs.
    """
    rollers = catalog.rows("roller-bearings")
    metric = first_from((row for row in rollers if row.get("metric_housing")), "metric_shaft", shaft)
    inch = first_from((row for row in rollers if row.get("inch_shaft")), "inch_shaft", shaft)
    if kind == Rolling.BALL and first_from(catalog.rows("ball-bearings"), "bore", shaft):
        return width(shaft) or 0.0
    if metric and is_metric(shaft):
        return metric["metric_housing"]
    return inch["inch_housing"] if inch else 1.5 * shaft


@lru_cache(maxsize=512)
def least_room(shaft: float) -> float:
    """Bearing centers − face ≥ min(housing + 2·clearance, Table 5's first row for this shaft).

    Units: m. Valid: any shaft; past both tables it is 1.6·d, as in Table 5's last row.
    Source: PPI, Table 5; the clearance is our own.

    >>> least_room(4.4375 * INCH) / INCH
    8.0
    """
    rated = first_from(catalog.rows("bearing-room"), "diameter", shaft)
    room = rated["room"] if rated else 1.6 * shaft
    housing = width(shaft)
    return min(room, housing + 2 * CLEARANCE) if housing else room


@formula("B_min", "Minimum bearing centers", LENGTH, GEOMETRY)
def least_centers(face: float, housing: float, clearance: float) -> float:
    """B = F + w + 2·c: half a housing and a clearance at each end of the face.

    Units: m. Valid: a centered pulley. Source: geometry.
    """
    return face + housing + 2 * clearance
