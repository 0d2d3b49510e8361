"""Crowned faces. A taper is on the diameter, and a rate is a taper over a length."""

from pulleycalc.quantities.units import INCH, LENGTH, TAPER
from pulleycalc.worksheet.expression import formula
from pulleycalc.worksheet.sources import PCI, PPI

STANDARD = 1 / 8 / 12
HIGH = (3 / 16 / 12, 1 / 4 / 12)
NARROWEST = 8 * INCH  # our own limit: a narrower face is a flat belt pulley's, which is crowned far more steeply
STYLES = PPI.at("crown face styles")
MEASURING = PCI.at("Appendix D")


@formula("L_c", "Crown length", LENGTH, MEASURING)
def single_crown_length(face: float) -> float:
    return face / 2


@formula("t", "Taper on diameter", LENGTH, MEASURING)
def taper_from_edge_gap(gap: float) -> float:
    """A straight edge on the flat middle sees the fall of the radius only."""
    return 2 * gap


@formula("g", "Gap to expect at the end", LENGTH, MEASURING)
def edge_gap(taper: float) -> float:
    return taper / 2


@formula("c", "Taper per foot of crown length", TAPER, MEASURING)
def rate(taper: float, length: float) -> float:
    """
    >>> round(12 * rate(0.198, 19), 3)
    0.125
    """
    return taper / length


@formula("t", "Taper on diameter", LENGTH, MEASURING)
def taper(rate: float, length: float) -> float:
    return rate * length


@formula("D_e", "Diameter at the edges", LENGTH, STYLES)
def edge_diameter(center_diameter: float, taper: float) -> float:
    return center_diameter - taper
