"""A pulley on its shaft, from the side. Lengths in meters go in; the class keeps the scale."""

from pulleycalc.worksheet.figure import WIDTH, Figure


class Elevation:
    """`x` is measured from the left bearing."""

    def __init__(self, figure: Figure, axis: float, left: float, right: float, tall: float, room: float) -> None:
        self.figure, self.axis = figure, axis
        self.scale = min((WIDTH - 40) / (right - left), room / tall)
        self.origin = WIDTH / 2 - (left + right) / 2 * self.scale

    def x(self, along: float) -> float:
        return self.origin + along * self.scale

    def edge(self, diameter: float) -> float:
        """The height of the underside of something round."""
        return self.axis + diameter / 2 * self.scale

    def cylinder(self, start: float, end: float, diameter: float, style: str, field: str = "") -> None:
        half = max(diameter * self.scale / 2, 0.8)
        self.figure.box(self.x(start), self.axis - half, self.x(end), self.axis + half, style, field)

    def shaft(self, start: float, end: float, span: float, diameter: float, turned: float, shoulder: float) -> None:
        """The shaft with its bearings, turned down as far as `shoulder` inside each."""
        for at in (0, span):
            self.cylinder(at - turned * 0.45, at + turned * 0.45, turned * 2, "part", "bearing_centers block_centers")
        self.cylinder(start, end, turned, "steel", "turndown diameter shaft_diameter")
        if turned < diameter:
            self.cylinder(shoulder, span - shoulder, diameter, "steel", "diameter shoulder fillet")
        self.figure.line(((self.x(start) - 8, self.axis), (self.x(end) + 8, self.axis)), "axis")

    def dimension(self, start: float, end: float, y: float, text: str, field: str, diameter: float = 0) -> None:
        origin = self.edge(diameter) if y > self.axis else self.edge(-diameter)
        self.figure.dimension(self.x(start), self.x(end), y, text, field, origin)
