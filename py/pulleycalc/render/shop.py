"""A shop drawing as SVG, in millimeters on paper. It is black on white, and has no styles for a CSP to refuse."""

import math
from collections.abc import Iterable, Iterator
from typing import assert_never

from pulleycalc.drawings.drafting.shapes import (
    HATCH_PITCH,
    SHEET_HEIGHT,
    SHEET_WIDTH,
    Arc,
    Circle,
    Hatch,
    Layer,
    Line,
    Logo,
    Mark,
    Point,
    ShopDrawing,
    Text,
)

from .markup import NOTHING, Html, attribute, join, markup


def _hatching(corners: list[Point], degrees: float) -> Iterator[tuple[Point, Point]]:
    """The lines themselves. A pattern would need an id that is unique on the page, and prints blurred."""
    cos, sin = math.cos(math.radians(degrees)), -math.sin(math.radians(degrees))
    turned = [(x * cos + y * sin, y * cos - x * sin) for x, y in corners]
    edges = list(zip(turned, turned[1:] + turned[:1], strict=True))
    heights = [v for _, v in turned]
    for step in range(math.ceil(min(heights) / HATCH_PITCH), math.floor(max(heights) / HATCH_PITCH) + 1):
        v = step * HATCH_PITCH
        cuts = sorted(u1 + (u2 - u1) * (v - v1) / (v2 - v1) for (u1, v1), (u2, v2) in edges if (v1 > v) != (v2 > v))
        points = [(u * cos - v * sin, u * sin + v * cos) for u in cuts]
        yield from zip(points[::2], points[1::2], strict=True)


def _path(points: Iterable[Point], closed: bool = False) -> str:
    return "M" + " ".join(f"{x:.2f},{y:.2f}" for x, y in points) + ("Z" if closed else "")


def _mark(mark: Mark, paper: float) -> Html:
    def place(point: Point) -> Point:
        return point[0] / paper, SHEET_HEIGHT - point[1] / paper

    match mark:
        case Line():
            return markup('<path d="{}"/>', _path(map(place, mark.points), mark.closed))
        case Circle():
            x, y = place(mark.center)
            return markup('<circle cx="{:.2f}" cy="{:.2f}" r="{:.2f}"/>', x, y, mark.radius / paper)
        case Arc():
            (x, y), r = place(mark.center), mark.radius / paper
            start, end = ((x + r * math.cos(a), y - r * math.sin(a)) for a in map(math.radians, (mark.start, mark.end)))
            large = int((mark.end - mark.start) % 360 > 180)
            return markup('<path d="{}"/>', f"{_path([start])}A{r:.2f},{r:.2f} 0 {large} 0 {end[0]:.2f},{end[1]:.2f}")
        case Hatch():
            corners = list(map(place, mark.points))
            if mark.angle is None:
                return markup('<path d="{}" fill="#000" stroke="none"/>', _path(corners, closed=True))
            return markup('<path d="{}"/>', "".join(map(_path, _hatching(corners, mark.angle))))
        case Text():
            x, y = place(mark.at)
            return markup(
                '<text x="{:.2f}" y="{:.2f}" font-size="{:.2f}" text-anchor="{}" '
                'fill="#000" stroke="none"{}{}>{}</text>',
                x,
                y,
                mark.size / paper,
                mark.align,
                attribute("font-weight", "bold" if mark.bold else ""),
                attribute("transform", f"rotate(-90 {x:.2f} {y:.2f})" if mark.upward else ""),
                mark.text,
            )
        case _:
            assert_never(mark)


def _logo(logo: Logo) -> Html:
    address, left, bottom, width, height = logo
    top = SHEET_HEIGHT - bottom - height
    return markup('<image href="{}" x="{:g}" y="{:g}" width="{:g}" height="{:g}"/>', address, left, top, width, height)


def _svg(drawing: ShopDrawing) -> Html:
    marks, paper = drawing.marks, drawing.paper
    layers = (
        markup(
            '<g stroke-width="{}"{}>{}</g>',
            layer.weight,
            attribute("stroke-dasharray", " ".join(map(str, layer.dashes))),
            join(_mark(mark, paper) for mark in marks if mark.layer is layer),
        )
        for layer in Layer
    )
    return markup(
        '<svg xmlns="http://www.w3.org/2000/svg" width="{width:g}mm" height="{height:g}mm" '
        'viewBox="0 0 {width:g} {height:g}" role="img" aria-label="{description}" fill="none" stroke="#000" '
        'stroke-linejoin="round" font-family="Arial, Helvetica, Liberation Sans, Roboto, sans-serif" '
        'text-rendering="geometricPrecision"><title>{title}</title>'
        '<rect width="{width:g}" height="{height:g}" fill="#fff" stroke="none"/>{layers}{logo}</svg>',
        width=SHEET_WIDTH,
        height=SHEET_HEIGHT,
        description=drawing.description,
        title=drawing.title,
        layers=join(layers),
        logo=_logo(drawing.logo) if drawing.logo else NOTHING,
    )


def shop_html(drawing: ShopDrawing) -> Html:
    """It takes the focus, so that a keyboard can scroll it on a narrow screen."""
    return markup('<div class="shop" tabindex="0" role="group" aria-label="Shop drawing">{}</div>', _svg(drawing))


def shop_svg(drawing: ShopDrawing) -> str:
    """A file of its own, at the paper's true size."""
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{_svg(drawing)}\n'
