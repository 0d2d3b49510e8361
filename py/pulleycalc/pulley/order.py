"""A pulley in one line, as it is ordered. It reads the same whichever units the page is showing."""

from pulleycalc.quantities.notation import by, is_metric, rounded, show, trade_size
from pulleycalc.quantities.units import FORCE, LENGTH, System

from .assembly import Pulley
from .bushing import Bushing
from .rim import ENGINEERED
from .shaft_plan import ShaftPlan, plan_shaft

_DUTIES = {"XPD": "standard duty (XPD)", "MDD": "mine duty (MDD)", ENGINEERED: "engineered"}


def own_units(pulley: Pulley) -> System:
    return "si" if pulley.duty.standards.metric else "us"


def steel_name(pulley: Pulley) -> str:
    standards = pulley.duty.standards
    return "special steel" if standards.tensile_strength else (standards.steel or "1045").upper()


def _shell(pulley: Pulley, system: System) -> str:
    rim, given = pulley.rim, pulley.choices
    assert rim
    words = [f"{by(rim.diameter, rim.face, system)} {_DUTIES[rim.duty]} {pulley.style} pulley"]
    words.append("crowned" if pulley.crown == "crown" else "flat face")
    words.append(f"{trade_size(pulley.lagging, system)} {pulley.groove} lagging" if pulley.lagging else "no lagging")
    for size, name in ((given.wall, "rim"), (given.disc_thickness, "end discs")):
        if size:
            words.append(f"{trade_size(size, system)} {name}")
    if given.v_groove == "yes":
        words.append("V-groove")
    return ", ".join(words)


def _hubs(pulley: Pulley, system: System) -> str:
    hub = pulley.hub
    if not isinstance(hub, Bushing):
        return f"{pulley.hub_name} keyless locking assemblies" if hub else "hubs by the maker"
    bore = f"{trade_size(hub.bore or 0, system)} bore"
    return (
        f"{hub.hub} hubs and bushings ({hub.part_number}, {bore})"
        if hub.part_number
        else f"{hub.hub} hubs and bushings ({bore})"
    )


def _shaft(pulley: Pulley, plan: ShaftPlan, system: System) -> str:
    words = [f"{trade_size(plan.diameter, system)} × {show(plan.length, LENGTH, system, 6)} {steel_name(pulley)} shaft"]
    if plan.turndown:
        words.append(f"turned to {trade_size(plan.turndown.diameter, system)}")
    for end, name in ((plan.drive_end, "drive"), (plan.far_end, "backstop")):
        if end.keyseat or end.assumed:
            size = f"{trade_size(end.diameter, system)} × {show(end.extension, LENGTH, system, 6)}"
            words.append(f"keyed {name} end {size}{' (to confirm)' if end.assumed else ''}")
    return ", ".join(words)


def _bearings(pulley: Pulley, system: System) -> str:
    mount = pulley.mount
    assert mount and pulley.seat
    centers = f"at {show(pulley.bearing_centers, LENGTH, system, 6)} centers"
    if mount.unit is None:
        rating = rounded(pulley.choices.rating or mount.rated.rating_needed or 0, FORCE, system, up=True)
        return f"two {mount.kind} bearings rated at least {show(rating, FORCE, system)}, {centers}"
    if mount.kind == "ball":
        return f"two {mount.unit.number} ball bearing pillow blocks {centers}"
    if is_metric(pulley.seat) and round(pulley.seat * 200, 6) == int(mount.unit.number[3:]):
        return f"two {mount.unit.number} roller bearings, mounted straight on the shaft, {centers}"
    housing = "SNL" if is_metric(pulley.seat) else "SAF"
    return (
        f"two {mount.unit.number} K roller bearings on adapter sleeves in {housing} housings (one floating) {centers}"
    )


def order_line(pulley: Pulley) -> str:
    """Empty if the pulley has no rim or no shaft."""
    plan, system = plan_shaft(pulley), own_units(pulley)
    if not (plan and pulley.rim):
        return ""
    parts = (_shell(pulley, system), _hubs(pulley, system), _shaft(pulley, plan, system), _bearings(pulley, system))
    return "; ".join(parts)


def static_line(pulley: Pulley) -> str:
    """The static shaft pulley that could be ordered instead. Empty if there is none."""
    static, rim, system = pulley.static, pulley.rim, own_units(pulley)
    if not (static and rim):
        return ""
    duty = f"{static.duty}{', wide' if static.wide else ''}"
    centers = show(pulley.bearing_centers, LENGTH, system, 6)
    return (
        f"{by(rim.diameter, rim.face, system)} static shaft pulley, size {static.size:.0f} {duty}, "
        f"with {static.block} blocks at {centers} centers"
    )
