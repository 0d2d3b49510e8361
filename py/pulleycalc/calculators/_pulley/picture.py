"""The pulley's picture: the one that was given, even where another is to be ordered."""

from pulleycalc.calculators.pulley_fields import Crown, Own
from pulleycalc.drawings.pulley_side import Fields, Grooves, Look, Marks, Sizes, draw_pulley_side
from pulleycalc.pulley.spec import Groove, PulleySpec, Style
from pulleycalc.pulley.topics import Topic
from pulleycalc.shop.pulley_result import PulleyResult
from pulleycalc.worksheet.picture import Picture, Sketch

from .form import In

_USUAL = Sizes(diameter=16, face=30, shaft=2.4, centers=39, seat=2.4, housing=3, far_end=3, drive_end=3)
_PATTERNS = {
    Groove.HERRINGBONE: Grooves.VEES,
    Groove.CHEVRON: Grooves.VEES,
    Groove.DIAMOND: Grooves.DIAMONDS,
    Groove.CIRCUMFERENTIAL: Grooves.RINGS,
}
_FIELDS = Fields(
    In.DIAMETER,
    In.FACE,
    In.SHAFT,
    In.BEARING_CENTERS,
    shell=" ".join(field.key for field in (In.DIAMETER, In.FACE, In.STYLE, In.CROWN, In.CIRCUMFERENCE)),
    lagging=" ".join(field.key for field in (In.LAGGING, Own.GROOVE, In.OVER_LAGGING)),
    hubs=" ".join(field.key for field in (In.HUB, Own.CONNECTION)),
)
_TOPICS = (
    (Topic.RIM, Topic.TUBE, Topic.DISC),
    (Topic.HUB, Topic.KEYLESS),
    (Topic.SHAFT,),
    (Topic.BEARING,),
)  # in the order of `Marks`


def _sizes(spec: PulleySpec) -> Sizes:
    shell, shaft, bearings = spec.shell, spec.shaft, spec.bearings
    ends = shaft.far_end.extension, shaft.drive_end.extension
    return Sizes(shell.diameter, shell.face, shaft.diameter, bearings.centers, shaft.seat, bearings.width, *ends)


def _look(style: Style | None, crowned: bool, lagged: bool, groove: Groove | None, keyed: bool = False) -> Look:
    pattern = _PATTERNS.get(groove) if groove else None
    return Look(style is Style.WING, style is Style.ELEVATOR, crowned, lagged or bool(pattern), pattern, keyed)


def _draw(sketch: Sketch) -> None:
    result = sketch.result
    if not (isinstance(result, PulleyResult) and result.built):
        sketch.is_to_scale = False
        crowned, lagged = sketch.chosen(In.CROWN) is not Crown.FLAT, bool(sketch.size(In.LAGGING))
        look = _look(sketch.chosen(In.STYLE), crowned, lagged, sketch.chosen(Own.GROOVE))
        return draw_pulley_side(sketch, _USUAL, look, Marks(), _FIELDS)
    spec, lagging = result.built, result.built.shell.lagging
    look = _look(spec.shell.style, spec.shell.crowned, bool(lagging), lagging.groove if lagging else None, spec.drives)
    fails = (any(topic in result.failing for topic in topics) for topics in _TOPICS)
    marks = Marks(*(f"{usual} failing" if failed else usual for usual, failed in zip(Marks(), fails, strict=True)))
    draw_pulley_side(sketch, _sizes(spec), look, marks, _FIELDS)


PICTURE = Picture(
    _draw,
    lettered=(In.DIAMETER, In.FACE, In.SHAFT, In.BEARING_CENTERS),
    shows="A pulley on its shaft and bearings, from the side",
)
