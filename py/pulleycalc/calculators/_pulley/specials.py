"""Sizes that are not stock, and the stock size that each is nearest. More are bad measurements than special orders."""

from pulleycalc.belt.loading import WIDTHS
from pulleycalc.calculators.pulley_fields import Own, Shared
from pulleycalc.methods import rim
from pulleycalc.pulley import measured
from pulleycalc.pulley.shell.rim import SMALLEST_RATED, usual_face
from pulleycalc.pulley.spec import DutyClass, PulleySpec, Style
from pulleycalc.quantities.notation import is_metric_stock, with_article
from pulleycalc.quantities.units import INCH, LENGTH, MM, Quantity, same, within
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.wording import Wording
from pulleycalc.worksheet.working import Scratch, Working

from .form import In

_NARROW_BELTS = {False: [12 * INCH], True: []}  # which a bulk conveyor is never given
_FACES = {
    metric: [usual_face(Quantity(width, LENGTH), metric, Scratch()) for width in _NARROW_BELTS[metric] + widths]
    for metric, widths in WIDTHS.items()
}
_EVERY_FACE = _FACES[False] + _FACES[True]
_MEASURE_AGAIN = "Measure it again before ordering."


def nearest_face(face: float, metric: bool) -> float:
    """The nearest of the faces that standard belts are given."""
    return min(_FACES[metric], key=lambda size: abs(size - face))


def is_usual_face(face: float, inputs: Inputs) -> bool:
    """Whether it is for a standard belt of either series. An elevator's, or an engineered pulley's, may be anything."""
    if inputs[In.STYLE] is Style.ELEVATOR or inputs.get(Own.DUTY) is DutyClass.ENGINEERED:
        return True
    return any(abs(size - face) <= MM / 2 for size in _EVERY_FACE)


def likely_stock(diameter: float, inputs: Inputs, metric: bool, s: Wording, outside: float | None = None) -> str:
    """A sentence on the stock pulley that this may be. `outside` is what was taped, if that was not the diameter."""
    taped = outside or diameter
    found = measured.under_lagging(taped, metric, inputs.get(In.LAGGING)) or measured.under_lagging(taped, metric)
    if found:
        pulley = with_article(s.size(found.diameter))
        return f"If you taped over lagging, it is {pulley} pulley with {s.size(found.thickness)} lagging."
    nearest = min(rim.all_diameters(metric), key=lambda size: abs(size - diameter))
    return f"The nearest stock diameter is {s.size(nearest)}."


def _is_metric(size: float, spec: PulleySpec, inputs: Inputs) -> bool:
    return is_metric_stock(inputs[Shared.STOCK], [Quantity(size, LENGTH)], "si" if spec.is_metric else "us")


def has_special_diameter(spec: PulleySpec, inputs: Inputs) -> bool:
    """Whether its diameter is of neither series, and no pipe. Small tubes and engineered pulleys have no series."""
    diameter = spec.shell.diameter
    if not within(SMALLEST_RATED, diameter) or inputs.get(Own.DUTY) is DutyClass.ENGINEERED:
        return False
    return not (measured.is_pipe(diameter) or any(measured.foreign_diameter(diameter, each) for each in (False, True)))


def warn_of_specials(spec: PulleySpec, inputs: Inputs, s: Working) -> None:
    """Name each size on the order that is not stock, and the stock size that it may have been meant for."""
    shell, shaft = spec.shell, spec.shaft.diameter
    is_lagged_pipe = measured.is_pipe(shell.diameter) and shell.lagging
    if is_lagged_pipe or has_special_diameter(spec, inputs):
        kind = "a pipe size" if is_lagged_pipe else "not a stock pulley diameter, so this is a special"
        was_taped_outside = any(each.key == In.DIAMETER.key for each in s.result.choices)
        outside = shell.finished_diameter if was_taped_outside and inputs.typed(In.LAGGING) else None
        metric = _is_metric(shell.diameter, spec, inputs)
        likely = likely_stock(shell.diameter, inputs, metric, s, outside)
        s.caution(f"{s.size(shell.diameter)} is {kind}. {likely} {_MEASURE_AGAIN}")
    if shell.duty is not DutyClass.TUBE and not is_usual_face(shell.face, inputs):
        nearest = s.size(nearest_face(shell.face, _is_metric(shell.face, spec, inputs)))
        s.caution(f"The {s.size(shell.face)} face may be a special. The nearest stock face is {nearest}.")
    if not any(same(shaft, measured.nearest_shaft(shaft, metric)) for metric in (False, True)):
        nearest = s.size(measured.nearest_shaft(shaft, _is_metric(shaft, spec, inputs)))
        s.caution(
            f"{s.size(shaft)} is not a stock shaft size, so it is a special. The nearest is {nearest}. "
            "Measure it again where it is not worn."
        )
