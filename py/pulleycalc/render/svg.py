"""A figure as SVG. The style sheet gives it its colors."""

from functools import lru_cache

from pulleycalc.worksheet.figure import WIDTH, Figure, Shape
from pulleycalc.worksheet.picture import LETTER_RADIUS, Sketch

from .markup import Html, attribute, join, markup


@lru_cache(maxsize=512)  # most keystrokes move few of a drawing's shapes
def _shape(shape: Shape) -> Html:
    style, field = shape.style, shape.field
    x, y = shape.points[0]
    if shape.kind == "text":
        return markup(
            '<text class="{}"{} x="{:.1f}" y="{:.1f}">{}</text>',
            style,
            attribute("data-field", field),
            x,
            y,
            shape.text,
        )
    if shape.kind == "letter":  # its first circle is unseen, and as wide as a gloved finger
        return markup(
            '<g class="letter" data-field="{0}" data-letter="{0}" transform="translate({1:.1f} {2:.1f})">'
            '<circle class="reach" r="31"/><circle r="{3}"/><text y="6">{4}</text></g>',
            field,
            x,
            y,
            LETTER_RADIUS,
            shape.text,
        )
    if shape.kind == "circle":
        radius = max(shape.size, 0.5)
        return markup(
            '<circle class="{}"{} cx="{:.1f}" cy="{:.1f}" r="{:.1f}"/>',
            style,
            attribute("data-field", field),
            x,
            y,
            radius,
        )
    points = " ".join([f"{x:.1f},{y:.1f}" for x, y in shape.points])
    if shape.kind == "area":
        return markup('<polygon class="{}"{} points="{}"/>', style, attribute("data-field", field), points)
    return markup('<polyline class="{}"{} points="{}"/>', style, attribute("data-field", field), points)


def figure_html(figure: Figure) -> Html:
    return markup(
        '<figure><svg class="drawing" viewBox="0 0 {width} {height:.0f}" role="img" '
        'aria-label="Drawing: {described}">{shapes}</svg><figcaption>{caption}</figcaption></figure>',
        width=WIDTH,
        height=figure.height,
        described=", ".join(shape.text for shape in figure.shapes if shape.text),
        shapes=join(map(_shape, figure.shapes)),
        caption=figure.caption,
    )


def picture_html(sketch: Sketch, shows: str) -> Html:
    """The letters are drawn last, so that nothing covers them."""
    shapes = sorted(sketch.shapes, key=lambda shape: (shape.kind == "letter", shape.kind == "text"))
    is_failing = any("failing" in shape.style for shape in shapes)
    described = f"{shows}, {'' if sketch.is_to_scale else 'not '}to scale."
    return markup(
        '<figure id="picture" class="picture">'
        '<svg class="drawing" viewBox="0 0 {} {}" role="img" aria-label="{}">{}</svg></figure>',
        WIDTH,
        sketch.height,
        described + (" The part that fails is marked." if is_failing else ""),
        join(map(_shape, shapes)),
    )


def bar(utilisation: float) -> Html:
    """A bar against its limit, which stands four fifths of the way along."""
    length = max(0.0, min(utilisation * 80, 100))
    return markup(
        '<svg class="bar" aria-hidden="true"><rect class="track" width="100%" y="4" height="8"/>'
        '<rect class="level" width="{:.1f}%" y="4" height="8"/>'
        '<rect class="limit" x="80%" width="2" height="16"/></svg>',
        length,
    )
