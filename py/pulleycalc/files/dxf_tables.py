"""A DXF file's tags, and the tables and objects without which AutoCAD will not open it."""

from collections.abc import Sequence

from pulleycalc.drawings.drafting.lettering import CAPITAL
from pulleycalc.drawings.drafting.pen import LETTERING
from pulleycalc.drawings.drafting.shapes import ARROW, Layer, Point, ShopDrawing

Tag = tuple[int, str | float]

# Of the font's size. It is under the paper's, because a CAD program with no Arial uses a wider font.
TEXT_HEIGHT = 0.85 * CAPITAL

# Handles that are referred to before their owners are written. All others are counted up from `_FIRST_FREE`.
_ROOT, _GROUPS, _PLOT_STYLES, _PLOT_STYLE, _FONT, MODEL_SPACE, PAPER_SPACE = "A", "B", "C", "D", "E", "F", "10"
_FIRST_FREE = 0x20
_SIZE_CODES = {"DIMSCALE": 40, "DIMASZ": 41, "DIMEXO": 42, "DIMEXE": 44, "DIMTXT": 140, "DIMGAP": 147}
_COLORS = {Layer.CENTERS: 1, Layer.DIMENSIONS: 3, Layer.KEYSEATS: 4, Layer.BEARINGS: 5, Layer.HATCH: 8}


class Handles:
    def __init__(self) -> None:
        self.count = _FIRST_FREE

    def new(self) -> str:
        self.count += 1
        return f"{self.count:X}"


def point(code: int, at: Point) -> list[Tag]:
    return [(code, at[0]), (code + 10, at[1]), (code + 20, 0.0)]


def section(name: str, tags: Sequence[Tag]) -> list[Tag]:
    return [(0, "SECTION"), (2, name), *tags, (0, "ENDSEC")]


def dimension_style(drawing: ShopDrawing) -> str:
    return f"SCALE_{drawing.scale:g}".replace(".", "_")


def _table(handles: Handles, name: str, kind: str, records: dict[str, list[Tag]], known: dict[str, str]) -> list[Tag]:
    """`known` has the handles that records already have."""
    owner, is_styles = handles.new(), name == "DIMSTYLE"
    tags: list[Tag] = [(0, "TABLE"), (2, name), (5, owner), (330, "0"), (100, "AcDbSymbolTable"), (70, len(records))]
    if is_styles:
        tags.append((100, "AcDbDimStyleTable"))
    for key, rest in records.items():
        tags += [(0, name), (105 if is_styles else 5, known.get(key) or handles.new()), (330, owner)]
        tags += [(100, "AcDbSymbolTableRecord"), (100, f"AcDb{kind}TableRecord"), (2, key), (70, 0), *rest]
    return [*tags, (0, "ENDTAB")]


def _line_type(dashes: Sequence[float]) -> list[Tag]:
    tags: list[Tag] = [(3, ""), (72, 65), (73, len(dashes)), (40, float(sum(dashes)))]
    for index, length in enumerate(dashes):
        tags += [(49, -length if index % 2 else length), (74, 0)]
    return tags


def _layer(layer: Layer) -> list[Tag]:
    line = "CENTER" if layer.dashes else "Continuous"
    return [(62, _COLORS.get(layer, 7)), (6, line), (370, round(layer.weight * 100)), (390, _PLOT_STYLE)]


def _font(file: str) -> list[Tag]:
    return [(40, 0.0), (41, 1.0), (50, 0.0), (71, 0), (42, 2.5), (3, file), (4, "")]


def dimension_sizes(drawing: ShopDrawing) -> dict[str, float]:
    """So that a dimension which the CAD program draws again looks as it did."""
    sizes = {"DIMASZ": ARROW, "DIMEXO": 0.8, "DIMEXE": 1.0, "DIMTXT": LETTERING * TEXT_HEIGHT, "DIMGAP": 0.6}
    return {"DIMSCALE": 1.0} | {name: size * drawing.paper for name, size in sizes.items()}


def _dimensioning(drawing: ShopDrawing) -> list[Tag]:
    tags: list[Tag] = [(_SIZE_CODES[name], size) for name, size in dimension_sizes(drawing).items()]
    return [*tags, (73, 0), (74, 0), (77, 1), (271, 4 if drawing.unit == "in" else 2), (340, _FONT)]


def tables(handles: Handles, drawings: Sequence[ShopDrawing], blocks: dict[str, str], extent: Point) -> list[Tag]:
    width, height = extent
    window: list[Tag] = [(10, 0.0), (20, 0.0), (11, 1.0), (21, 1.0), (12, width / 2), (22, height / 2)]
    window += [(16, 0.0), (26, 0.0), (36, 1.0), (40, 1.05 * max(height, width / 1.5)), (41, 1.5)]
    line_types = {name: _line_type(()) for name in ("ByBlock", "ByLayer", "Continuous")}
    line_types["CENTER"] = _line_type([length * drawings[0].paper for length in Layer.CENTERS.dashes])
    layers: dict[str, list[Tag]] = {"0": [(62, 7), (6, "Continuous"), (370, -3), (390, _PLOT_STYLE)]}
    layers |= {layer.value: _layer(layer) for layer in Layer}
    fonts = {"Standard": _font("arial.ttf"), "BOLD": _font("arialbd.ttf")}
    styles = {"Standard": _dimensioning(drawings[0])} | {
        dimension_style(each): _dimensioning(each) for each in drawings
    }
    return [
        *_table(handles, "VPORT", "Viewport", {"*Active": window}, {}),
        *_table(handles, "LTYPE", "Linetype", line_types, {}),
        *_table(handles, "LAYER", "Layer", layers, {}),
        *_table(handles, "STYLE", "TextStyle", fonts, {"Standard": _FONT}),
        *_table(handles, "VIEW", "View", {}, {}),
        *_table(handles, "UCS", "UCS", {}, {}),
        *_table(handles, "APPID", "RegApp", {"ACAD": []}, {}),
        *_table(handles, "DIMSTYLE", "DimStyle", styles, {}),
        *_table(handles, "BLOCK_RECORD", "Block", {name: [] for name in blocks}, blocks),
    ]


def objects() -> list[Tag]:
    """The root dictionary, and the plot style that every layer must point to."""

    def dictionary(kind: str, handle: str, owner: str, entries: dict[str, str]) -> list[Tag]:
        tags: list[Tag] = [(0, kind), (5, handle), (330, owner), (100, "AcDbDictionary"), (281, 1)]
        for name, entry in entries.items():
            tags += [(3, name), (350, entry)]
        return tags

    return [
        *dictionary("DICTIONARY", _ROOT, "0", {"ACAD_GROUP": _GROUPS, "ACAD_PLOTSTYLENAME": _PLOT_STYLES}),
        *dictionary("DICTIONARY", _GROUPS, _ROOT, {}),
        *dictionary("ACDBDICTIONARYWDFLT", _PLOT_STYLES, _ROOT, {"Normal": _PLOT_STYLE}),
        *((100, "AcDbDictionaryWithDefault"), (340, _PLOT_STYLE)),
        *((0, "ACDBPLACEHOLDER"), (5, _PLOT_STYLE), (330, _PLOT_STYLES)),
    ]


def classes() -> list[Tag]:
    tags: list[Tag] = []
    for name, kind in (("ACDBDICTIONARYWDFLT", "AcDbDictionaryWithDefault"), ("ACDBPLACEHOLDER", "AcDbPlaceHolder")):
        tags += [(0, "CLASS"), (1, name), (2, kind), (3, "ObjectDBX Classes"), (90, 0), (91, 1), (280, 0), (281, 0)]
    return tags
