"""PPI's single disc elevator pulleys."""

from pulleycalc import catalog
from pulleycalc.quantities.units import INCH

from .tables import interpolate


def bushing_inset(hub: str, face: float) -> float | None:
    """Inset = the table's figure, from the rim's edge to the bushing. It grows by half of any more face.

    Units: m. Valid: a single disc pulley with a listed hub, and a face of 8 to 16 in; else None.
    Source: PPI, single disc elevator pulleys.
    """
    for row in catalog.rows("elevator-insets"):
        if row.text("hub") == hub:
            return interpolate([(width * INCH, row[f"face_{width}"]) for width in (8, 9, 11, 13, 15, 16)], face)
    return None
