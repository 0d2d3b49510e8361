"""The sheet's border, and the band along its foot: notes on the left, parts list and title block on the right."""

from collections.abc import Sequence

from pulleycalc.drawings.drafting.lettering import one_line, shorten, wrap
from pulleycalc.drawings.drafting.pen import Pen
from pulleycalc.drawings.drafting.shapes import SHEET_HEIGHT, SHEET_WIDTH, Layer

from .wording import LEGEND

EDGE = 0.5
LEFT, RIGHT, TOP = EDGE, SHEET_WIDTH - EDGE, SHEET_HEIGHT - EDGE
_SPLIT = 146.0
_SMALL, _PITCH = 2.3, 2.9
_NOTES_ROOM = _SPLIT - LEFT - 9
_PART_ROW, _BLOCK_TOP, _LEAST_BAND = 4.0, 35.0, 55.0
_MOST_LINES = 24

Note = tuple[str, str, bool]  # one line: its number, its text, and whether it is bold


def _lines(mark: str, text: str, most: int, bold: bool = False) -> list[Note]:
    lines = wrap(text, _NOTES_ROOM, _SMALL, most, bold)
    return [("" if index else mark, line, bold) for index, line in enumerate(lines)]


def set_notes(fault: str, notes: Sequence[str], assumptions: Sequence[str]) -> list[Note]:
    """Assumptions that there is no room for are counted, so that none goes unnoticed."""
    lines = _lines("!", f"FAILS. {fault}", 4, bold=True) if fault else []
    lines += _lines("", LEGEND, 1, bold=True)
    for number, note in enumerate(notes, 1):
        lines += _lines(f"{number}.", note, 3)
    if assumptions:
        lines.append(("", "The calculation assumes:", True))
    for index, assumption in enumerate(assumptions):
        more, left = _lines(f"A{index + 1}", assumption, 3), len(assumptions) - index
        if len(lines) + len(more) + (left > 1) > _MOST_LINES:
            return [*lines, ("", f"And {left} more: see the calculation.", True)]
        lines += more
    return lines


def band_height(notes: Sequence[Note]) -> float:
    return max(_LEAST_BAND, len(notes) * _PITCH + 3.5)


def draw_frame(pen: Pen, notes: Sequence[Note]) -> None:
    top = band_height(notes)
    pen.box(Layer.BORDER, LEFT, EDGE, RIGHT, TOP)
    pen.line(Layer.BORDER, (LEFT, top), (_SPLIT, top), (_SPLIT, EDGE))
    for index, (mark, text, bold) in enumerate(notes):
        y = top - 1 - _PITCH * (index + 1)
        pen.text((LEFT + 1.5, y), mark, _SMALL, bold=bold)
        pen.text((LEFT + 7, y), text, _SMALL, bold=bold)


def draw_parts(pen: Pen, parts: Sequence[tuple[int, str]]) -> None:
    rows = [("ITEM", "QTY", "DESCRIPTION")]
    rows += [(str(number), str(count), text) for number, (count, text) in enumerate(parts, 1)]
    top = _BLOCK_TOP + _PART_ROW * len(rows)
    pen.line(Layer.BORDER, (_SPLIT, top), (RIGHT, top))
    for x in (_SPLIT + 8, _SPLIT + 15):
        pen.line(Layer.NOTES, (x, _BLOCK_TOP), (x, top))
    for index, (item, count, text) in enumerate(rows):
        y, heading = top - _PART_ROW * (index + 1), index == 0
        pen.line(Layer.NOTES, (_SPLIT, y), (RIGHT, y))
        pen.text((_SPLIT + 4, y + 1.2), item, _SMALL, "middle", heading)
        pen.text((_SPLIT + 11.5, y + 1.2), count, _SMALL, "middle", heading)
        pen.text((_SPLIT + 16, y + 1.2), shorten(text, RIGHT - _SPLIT - 17, _SMALL), _SMALL, bold=heading)


def _cell(pen: Pen, left: float, right: float, bottom: float, name: str, text: str, size: float, bold: bool) -> None:
    """A long text is set smaller and on two lines before it is cut short."""
    top, room, text = bottom + 8.625, right - left - 2, one_line(text)
    pen.box(Layer.BORDER, left, bottom, right, top)
    pen.text((left + 1, top - 2.1), name, 1.8)
    for tried in (size, 2.8):
        if shorten(text, room, tried, bold) == text:
            pen.text((left + 1, bottom + 2), text, tried, bold=bold)
            return
    for index, line in enumerate(wrap(text, room, _SMALL, 2, bold)):
        pen.text((left + 1, bottom + 3.7 - 2.7 * index), line, _SMALL, bold=bold)


def draw_title_block(pen: Pen, cells: dict[str, str]) -> None:
    rows = (
        (("SCALE", 14), ("UNITS", 13), ("PROJECTION", 20), ("DATE", 22), ("APPROVED BY, DATE", 40.5)),
        (("CUSTOMER", 54.75), ("JOB", 54.75)),
        (("STATUS", 47), ("CALCULATION", 62.5)),
        (("TITLE", 109.5),),
    )
    for index, row in enumerate(rows):
        left = _SPLIT
        for name, room in row:
            bold = name in ("TITLE", "STATUS", "CALCULATION")
            size = 4 if bold else 2.8
            _cell(pen, left, left + room, EDGE + 8.625 * index, name, cells.get(name, ""), size, bold)
            left += room
