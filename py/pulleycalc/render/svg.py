"""A figure as SVG. The style sheet gives it its colours."""

from pulleycalc.worksheet.figure import WIDTH, Figure, Shape

from .markup import esc


def _shape(shape: Shape) -> str:
    marks = f'class="{shape.style}" data-field="{shape.field}"' if shape.field else f'class="{shape.style}"'
    x, y = shape.points[0]
    if shape.kind == "text":
        return f'<text {marks} x="{x:.1f}" y="{y:.1f}">{esc(shape.text)}</text>'
    if shape.kind == "circle":
        return f'<circle {marks} cx="{x:.1f}" cy="{y:.1f}" r="{max(shape.size, 0.5):.1f}"/>'
    points = " ".join([f"{x:.1f},{y:.1f}" for x, y in shape.points])
    return f'<{"polygon" if shape.kind == "area" else "polyline"} {marks} points="{points}"/>'


def figure_html(figure: Figure) -> str:
    described = ", ".join(shape.text for shape in figure.shapes if shape.text)
    return (
        f'<figure><svg class="drawing" viewBox="0 0 {WIDTH} {figure.height:.0f}" role="img" '
        f'aria-label="Drawing: {esc(described)}">{"".join(map(_shape, figure.shapes))}</svg>'
        f"<figcaption>{esc(figure.caption)}</figcaption></figure>"
    )


def bar(utilisation: float) -> str:
    """A bar against its limit, which stands four fifths of the way along."""
    length = max(0.0, min(utilisation * 80, 100))
    return (
        '<svg class="bar" aria-hidden="true"><rect class="track" width="100%" y="4" height="8"/>'
        f'<rect class="level" width="{length:.1f}%" y="4" height="8"/>'
        '<rect class="limit" x="80%" width="2" height="16"/></svg>'
    )
