"""Crowned faces. A taper is on the diameter, and a rate is a taper over a length."""

from pulleycalc.quantities.units import INCH, LENGTH, TAPER
from pulleycalc.worksheet.expression import formula
from pulleycalc.worksheet.sources import GEOMETRY, PCI, PPI, Source

STANDARD = 1 / 8 / 12
HIGH = (3 / 16 / 12, 1 / 4 / 12)
NARROWEST = 8 * INCH  # our own limit: a narrower face is a flat belt pulley's, which is crowned far more steeply
# Our own figures for how finely a feeler gauge under a straightedge reads: a share of the gap, and at best.
GAP_LEEWAY = 0.1
FINEST_GAP = 0.005 * INCH
READING = Source("pulleycalc", caveat="The tolerance on the gap is our estimate for a feeler gauge.")
STYLES = PPI.at("crown face styles")
MEASURING = PCI.at("Appendix D")


@formula("L_c", "Crown length", LENGTH, MEASURING)
def single_crown_length(face: float) -> float:
    """L_c = F/2.

    Units: m. Valid: a single or radial crown. Source: PCI, Appendix D.
    """
    return face / 2


@formula("t", "Taper on diameter", LENGTH, MEASURING)
def taper_from_edge_gap(gap: float) -> float:
    """t = 2·g: a straightedge on the flat middle sees the fall of the radius only.

    Units: m. Valid: a trapezoidal, edge or radial crown. Source: PCI, Appendix D.
    """
    return 2 * gap


@formula("g", "Expected gap at the end", LENGTH, MEASURING)
def edge_gap(taper: float) -> float:
    """g = t/2, under a straightedge on the flat middle.

    Units: m. Valid: a trapezoidal, edge or radial crown. Source: PCI, Appendix D.
    """
    return taper / 2


@formula("c", "Taper per foot of crown length", TAPER, MEASURING)
def rate(taper: float, length: float) -> float:
    """c = t/L.

    Units: m; gives m/m, which is in/ft ÷ 12. Valid: a straight taper, L > 0. Source: PCI, Appendix D.

    >>> round(12 * rate(0.198, 19), 3)
    0.125
    """
    return taper / length


@formula("t", "Taper on diameter", LENGTH, MEASURING)
def taper(rate: float, length: float) -> float:
    """t = c·L.

    Units: m/m, m. Valid: a straight taper. Source: PCI, Appendix D.
    """
    return rate * length


def gap_tolerance(gap: float) -> float:
    """Δg = the greater of g/10 and 0.005 in: how far a measured gap may be from the gap g that was meant.

    Units: m. Valid: a feeler gauge under a straightedge. Source: pulleycalc's own rule.
    """
    return max(GAP_LEEWAY * gap, FINEST_GAP)


@formula("D_e", "End diameter", LENGTH, STYLES)
def edge_diameter(center_diameter: float, taper: float) -> float:
    """D_e = D − t.

    Units: m. Valid: t < D. Source: PPI, crown face styles.
    """
    return center_diameter - taper


@formula("R", "Crown radius", LENGTH, GEOMETRY)
def arc_radius(length: float, gap: float) -> float:
    """R = (L_c² + g²)/(2·g): the arc that falls by g over half the face.

    Units: m. Valid: a radial crown, g > 0. Source: geometry.

    >>> arc_radius(3, 1)  # a 3-4-5 triangle
    5.0
    """
    return (length**2 + gap**2) / (2 * gap)
