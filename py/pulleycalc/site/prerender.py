"""Pages rendered ahead of time, so that a form and its worked example show before Python has loaded."""

from pulleycalc.quantities.units import SYSTEMS
from pulleycalc.web.warming import page_names, whole_page

from .archives import Files


def stand_ins(settings: str) -> Files:
    """What goes inside <main>, for each page in each system of units."""
    return {
        f"{name}.{units}.html": whole_page(name, units, settings)
        .partition("<main")[2]
        .partition(">")[2]
        .rpartition("</main>")[0]
        .encode()
        for name in page_names()
        for units in SYSTEMS
    }
