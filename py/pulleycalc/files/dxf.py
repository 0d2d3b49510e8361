"""Shop drawings as DXF, at full size in model space. The version is AutoCAD 2007's, the first whose text is UTF-8."""

import math
import re
from typing import assert_never

from pulleycalc.drawings.drafting.lettering import CAPITAL, one_line, width
from pulleycalc.drawings.drafting.shapes import (
    HATCH_PITCH,
    SHEET_HEIGHT,
    SHEET_WIDTH,
    Arc,
    Circle,
    Dimension,
    Hatch,
    Layer,
    Line,
    Mark,
    Point,
    ShopDrawing,
    Text,
)

from . import dxf_tables
from .dxf_tables import MODEL_SPACE, PAPER_SPACE, TEXT_HEIGHT, Handles, Tag, point, section

_ALIGN = {"start": 0, "middle": 1, "end": 2}
# Stroke fonts lack these.
_IN_CAD_FONTS = str.maketrans({"−": "-", "–": "-", "‘": "'", "’": "'", "“": '"', "”": '"', "†": "#", "…": "..."})
_BETWEEN_SHEETS = 10  # millimeters on paper
_OWN_BLOCK, _TEXT_PLACED = 32, 128  # flags of a dimension


def _plain(text: str) -> str:
    """Text that no CAD program takes for a code, such as `%%d`, `\\U+00B0`, `\\P` or `^J`."""
    text = one_line(text).translate(_IN_CAD_FONTS).replace("\\", "\\U+005C").replace("^", "^ ")
    return re.sub("%{2,}", lambda run: "%%%" * len(run[0]), text)


class _Writer:
    def __init__(self, inches: bool) -> None:
        self.eighth = 0.125 if inches else 3.175  # of an inch
        self.handles = Handles()
        self.records: dict[str, str] = {}
        self.blocks: list[Tag] = []
        self.entities: list[Tag] = []
        self.left = 0.0  # of the sheet that is being written
        self._block("*Model_Space", MODEL_SPACE, [])
        self._block("*Paper_Space", PAPER_SPACE, [])

    def _moved(self, at: Point) -> Point:
        return at[0] + self.left, at[1]

    def _point(self, code: int, at: Point) -> list[Tag]:
        return point(code, self._moved(at))

    def _corners(self, points: tuple[Point, ...]) -> list[Tag]:
        return [tag for each in points for tag in self._point(10, each)[:2]]

    def _entity(self, name: str, owner: str, layer: str, kind: str) -> list[Tag]:
        return [(0, name), (5, self.handles.new()), (330, owner), (100, "AcDbEntity"), (8, layer), (100, kind)]

    def _block(self, name: str, record: str, content: list[Tag]) -> None:
        self.records[name] = record
        anonymous = int(name.startswith("*D"))
        self.blocks += [*self._entity("BLOCK", record, "0", "AcDbBlockBegin"), (2, name), (70, anonymous)]
        self.blocks += [*point(10, (0.0, 0.0)), (3, name), (1, ""), *content]
        self.blocks += self._entity("ENDBLK", record, "0", "AcDbBlockEnd")

    def _line(self, line: Line, owner: str) -> list[Tag]:
        if len(line.points) == 2:
            tags = self._entity("LINE", owner, line.layer, "AcDbLine")
            return [*tags, *self._point(10, line.points[0]), *self._point(11, line.points[1])]
        tags = self._entity("LWPOLYLINE", owner, line.layer, "AcDbPolyline")
        return [*tags, (90, len(line.points)), (70, int(line.closed)), *self._corners(line.points)]

    def _hatch(self, hatch: Hatch, owner: str, paper: float) -> list[Tag]:
        solid = hatch.angle is None
        if solid and len(hatch.points) == 3:
            tags = self._entity("SOLID", owner, hatch.layer, "AcDbTrace")
            for code, corner in enumerate((*hatch.points, hatch.points[2]), 10):
                tags += self._point(code, corner)
            return tags
        tags = self._entity("HATCH", owner, hatch.layer, "AcDbHatch")
        tags += [*point(10, (0.0, 0.0)), (210, 0.0), (220, 0.0), (230, 1.0)]
        tags += [(2, "SOLID" if solid else "ANSI31"), (70, int(solid)), (71, 0), (91, 1)]
        tags += [(92, 3), (72, 0), (73, 1), (93, len(hatch.points)), *self._corners(hatch.points), (97, 0)]
        tags += [(75, 1), (76, 1)]
        if hatch.angle is not None:
            # ANSI31 is lines at 45°, 1/8 in apart.
            pitch, angle = HATCH_PITCH * paper, math.radians(hatch.angle)
            tags += [(52, hatch.angle - 45.0), (41, pitch / self.eighth), (77, 0), (78, 1), (53, float(hatch.angle))]
            tags += [(43, 0.0), (44, 0.0), (45, -pitch * math.sin(angle)), (46, pitch * math.cos(angle)), (79, 0)]
        return [*tags, (98, 0)]

    def _text(self, text: Text, owner: str) -> list[Tag]:
        # The first point is the text's start, whatever its alignment. The second is the one that is aligned.
        back = width(text.text, text.size * TEXT_HEIGHT / CAPITAL, text.bold) * _ALIGN[text.align] / 2
        start = (text.at[0], text.at[1] - back) if text.upward else (text.at[0] - back, text.at[1])
        tags = [*self._entity("TEXT", owner, text.layer, "AcDbText"), *self._point(10, start)]
        tags += [(40, text.size * TEXT_HEIGHT), (1, _plain(text.text)), (50, 90.0 if text.upward else 0.0)]
        tags += [(7, "BOLD" if text.bold else "Standard"), (72, _ALIGN[text.align]), *self._point(11, text.at)]
        return [*tags, (100, "AcDbText")]

    def _mark(self, mark: Mark, owner: str, paper: float) -> list[Tag]:
        match mark:
            case Line():
                return self._line(mark, owner)
            case Circle() | Arc():
                tags = self._entity("ARC" if isinstance(mark, Arc) else "CIRCLE", owner, mark.layer, "AcDbCircle")
                tags += [*self._point(10, mark.center), (40, mark.radius)]
                if isinstance(mark, Arc):
                    tags += [(100, "AcDbArc"), (50, float(mark.start)), (51, float(mark.end))]
                return tags
            case Hatch():
                return self._hatch(mark, owner, paper)
            case Text():
                return self._text(mark, owner)
            case _:
                assert_never(mark)

    def _dimension(self, dimension: Dimension, drawing: ShopDrawing) -> list[Tag]:
        """The entity measures. Its block is how it looks."""
        name, record, label = f"*D{len(self.records)}", self.handles.new(), dimension.label
        # LibreCAD ignores the block, and would turn a text on a shelf to lie along its dimension. So that stands alone.
        shelved = dimension.vertical and not label.upward
        marks = dimension.marks if shelved else (*dimension.marks, label)
        self._block(name, record, [tag for mark in marks for tag in self._mark(mark, record, drawing.paper)])
        along, up = width(label.text, label.size) * (1 - _ALIGN[label.align]) / 2, label.size * TEXT_HEIGHT / 2
        x, y = label.at
        middle = (x - up, y + along) if label.upward else (x + along, y + up)
        tags = [*self._entity("DIMENSION", MODEL_SPACE, Layer.DIMENSIONS, "AcDbDimension"), (2, name)]
        tags += [*self._point(10, dimension.through), *self._point(11, middle), (70, _OWN_BLOCK | _TEXT_PLACED)]
        tags += [
            (71, 5),
            (42, dimension.value),
            (1, " " if shelved else _plain(label.text)),
            (3, dxf_tables.dimension_style(drawing)),
        ]
        tags += [(100, "AcDbAlignedDimension"), *self._point(13, dimension.start), *self._point(14, dimension.end)]
        tags += [(50, 90.0 if dimension.vertical else 0.0), (100, "AcDbRotatedDimension")]
        return tags + self._text(label, MODEL_SPACE) if shelved else tags

    def add(self, drawing: ShopDrawing) -> None:
        for shape in drawing.shapes:
            if isinstance(shape, Dimension):
                self.entities += self._dimension(shape, drawing)
            else:
                self.entities += self._mark(shape, MODEL_SPACE, drawing.paper)
        self.left += (SHEET_WIDTH + _BETWEEN_SHEETS) * drawing.paper


def _header(inches: bool, extent: Point, seed: str) -> list[Tag]:
    variables: dict[str, list[Tag]] = {
        "ACADVER": [(1, "AC1021")],
        "DWGCODEPAGE": [(3, "ANSI_1252")],
        "HANDSEED": [(5, seed)],
        "INSUNITS": [(70, 1 if inches else 4)],
        "MEASUREMENT": [(70, 0 if inches else 1)],
        "EXTMIN": point(10, (0.0, 0.0)),
        "EXTMAX": point(10, extent),
    }
    return [tag for name, tags in variables.items() for tag in ((9, f"${name}"), *tags)]


def dxf_text(drawing: ShopDrawing, *others: ShopDrawing) -> str:
    """Other drawings, which must be in the same unit, go to the right of the first. Save it as UTF-8."""
    drawings, inches = (drawing, *others), drawing.unit == "in"
    if any(other.unit != drawing.unit for other in others):
        raise ValueError("A DXF file has one unit.")
    writer = _Writer(inches)
    for each in drawings:
        writer.add(each)
    extent = (writer.left, SHEET_HEIGHT * max(each.paper for each in drawings))
    tables = dxf_tables.tables(writer.handles, drawings, writer.records, extent)
    header = _header(inches, extent, writer.handles.new())
    # LibreCAD draws dimensions afresh, with the sizes in the header.
    for name, size in dxf_tables.dimension_sizes(drawing).items():
        header += [(9, f"${name}"), (40, size)]
    tags = [
        *section("HEADER", header),
        *section("CLASSES", dxf_tables.classes()),
        *section("TABLES", tables),
        *section("BLOCKS", writer.blocks),
        *section("ENTITIES", writer.entities),
        *section("OBJECTS", dxf_tables.objects()),
        (0, "EOF"),
    ]
    return "".join(f"{code:>3}\n{round(value, 9) if isinstance(value, float) else value}\n" for code, value in tags)
