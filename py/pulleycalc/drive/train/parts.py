"""A drive train's parts list. Each line is in its stock's units, whichever the page is showing."""

from pulleycalc.drive.belts.parts import parts_of_belts
from pulleycalc.methods import reducers
from pulleycalc.quantities.notation import digits, rounded, with_article
from pulleycalc.quantities.units import GRAVITY, MASS, NUMBER, RPM, TORQUE
from pulleycalc.worksheet.result import Part, PartKind
from pulleycalc.worksheet.wording import Wording

from .check import CheckedTrain
from .select import nominal_ratios
from .spec import ChainDrive, DriveKind

_NAMES = {DriveKind.SHAFT_MOUNT: "Shaft-mount reducer", DriveKind.CHAIN: "Gearmotor", DriveKind.DIRECT: "Gear reducer"}


def ratio_words(ratio: float) -> str:
    """A reducer's ratio, as its nameplate has it: `25:1`."""
    return f"{digits(ratio, 5, 'si')}:1" if ratio >= 10 else f"{digits(ratio, 3)}:1"


def _on_the_shaft(checked: CheckedTrain, bore: float | None, has_arm: bool, own: Wording) -> list[str]:
    """How the reducer goes on the pulley's shaft."""
    kind = checked.train.kind
    shaft = f"{with_article(own.size(bore))} shaft" if bore else "the pulley shaft"
    if kind is DriveKind.CHAIN:
        return []
    if kind is DriveKind.DIRECT:
        return [f"mounted on {shaft}" if has_arm else f"coupled to {shaft}"]
    size = reducers.size_for(bore) if bore and not checked.service.is_metric else None
    return [*([f"size {size} or larger"] if size else []), f"bushed for {shaft}", "with motor mount and guard"]


def _or_near(checked: CheckedTrain) -> str:
    """No catalog need have a coupled reducer's very ratio, so the order says which others give the speed."""
    service = checked.service
    if checked.train.kind is not DriveKind.DIRECT or service.pulley_rpm is None:
        return ""
    total = service.motor_rpm / service.pulley_rpm
    low = rounded(total / (1 + service.tolerance), NUMBER, "si", up=True)
    high = rounded(total / (1 - service.tolerance), NUMBER, "si", up=False)
    return f" (or {digits(low, 3)} to {digits(high, 3)})"


def reducer_part(checked: CheckedTrain, bore: float | None = None, weight: float = 0.0, arm: float = 0.0) -> Part:
    """The reducer to ask for. `weight` and `arm` are those that the pulley's shaft was checked with."""
    train, service = checked.train, checked.service
    own = Wording("si" if service.is_metric else "us")
    torque = own.show(own.round_up(checked.torque, TORQUE))
    duty = f"service factor {digits(service.class_factor)}" if service.is_metric else f"class {service.reducer_class}"
    is_nominal = train.reducer_ratio in (
        nominal_ratios(service.is_metric) if train.kind is DriveKind.SHAFT_MOUNT else reducers.GEAR_UNIT_RATIOS
    )
    said = [
        _NAMES[train.kind],
        *([own.show(service.power)] if train.kind is DriveKind.CHAIN else []),
        ratio_words(train.reducer_ratio) + (" nominal" if is_nominal else _or_near(checked)),
        f"rated at least {torque} at {own.show(checked.output_rpm, RPM)} ({duty})",
        *_on_the_shaft(checked, bore, bool(arm), own),
    ]
    if arm:
        said.append(f"torque arm {own.size(arm)} or more from the shaft")
    if weight:
        said.append(f"up to {own.show(weight / GRAVITY, MASS)} with its motor")
    return Part(PartKind.REDUCER, ", ".join(said))


def _chain_parts(drive: ChainDrive, bore: float | None, own: Wording) -> list[Part]:
    bored = f", bored {own.size(bore)}" if bore else ""
    return [
        Part(PartKind.SPROCKET, f"Gearmotor sprocket, No. {drive.number}, {drive.driver_teeth} teeth"),
        Part(PartKind.SPROCKET, f"Pulley sprocket, No. {drive.number}, {drive.driven_teeth} teeth{bored}"),
        Part(PartKind.CHAIN, f"No. {drive.number} roller chain, {drive.links} links"),
    ]


def parts_of_train(
    checked: CheckedTrain, bore: float | None = None, weight: float = 0.0, arm: float = 0.0
) -> list[Part]:
    """The reducer, and its sheaves and belts or its sprockets and chain. `bore` is the pulley's shaft."""
    train = checked.train
    parts = [reducer_part(checked, bore, weight, arm)]
    if train.belts:
        parts += parts_of_belts(train.belts, "Reducer")
    if train.chain:
        parts += _chain_parts(train.chain, bore, Wording("si" if checked.service.is_metric else "us"))
    return parts
