"""The sheet's border, and the band along its foot: notes on the left, parts list and title block on the right."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from pulleycalc.drawings.drafting.lettering import one_line, shorten, wrap
from pulleycalc.drawings.drafting.pen import Pen
from pulleycalc.drawings.drafting.shapes import SHEET_HEIGHT, SHEET_WIDTH, Layer, Logo, ShopDrawing, per_paper_mm
from pulleycalc.quantities.units import System
from pulleycalc.shop.order import LOAD_NOT_CHECKED
from pulleycalc.worksheet.checks import Verdict
from pulleycalc.worksheet.guesses import Assumption
from pulleycalc.worksheet.result import Part

EDGE = 0.5
LEFT, RIGHT, TOP = EDGE, SHEET_WIDTH - EDGE, SHEET_HEIGHT - EDGE
_SPLIT = 146.0
_SMALL, _PITCH = 2.3, 2.9
_NOTES_ROOM = _SPLIT - LEFT - 9
_PARTS_ROOM = RIGHT - _SPLIT - 17
_PART_GAP = 1.1
_ROW = 8.625  # of the title block
_LOGO_ROOM = 24.0
_MOST_LINES = 26
_VERDICTS: dict[Verdict, str] = {
    "pass": "Passes",
    "provisional": "Provisional: passes as assumed",
    "fail": "FAILS: DO NOT BUILD",
    "answer": LOAD_NOT_CHECKED,
}

Note = tuple[str, str, bool]  # one line: its number, its text, and whether it is bold


class TitleBlock(NamedTuple):
    title: str
    customer: str = ""
    job: str = ""
    date: str = ""
    supplier: str = ""
    logo: str = ""  # the supplier's, as a data: URL

    @property
    def top(self) -> float:
        return EDGE + _ROW * (5 if self.supplier else 4)


def _lines(mark: str, text: str, most: int, bold: bool = False) -> list[Note]:
    lines = wrap(text, _NOTES_ROOM, _SMALL, most, bold)
    return [("" if index else mark, line, bold) for index, line in enumerate(lines)]


def set_notes(fault: str, legend: str, notes: Sequence[str], assumptions: Sequence[Assumption]) -> list[Note]:
    """The notes, line by line. Assumptions that there is no room for are counted, so that none goes unnoticed."""
    lines = _lines("!", f"FAILS. {fault}", 4, bold=True) if fault else []
    lines += _lines("", legend, 1, bold=True)
    for number, note in enumerate(notes, 1):
        lines += _lines(f"{number}.", note, 3)
    if assumptions:
        lines.append(("", "To be confirmed:", True))
    for index, assumption in enumerate(assumptions):
        more, left = _lines(f"A{index + 1}", assumption.text, 3), len(assumptions) - index
        if len(lines) + len(more) + (left > 1) > _MOST_LINES:
            return [*lines, ("", f"And {left} more: see the calculation.", True)]
        lines += more
    return lines


def _part_rows(parts: Sequence[Part]) -> list[tuple[str, str, list[str]]]:
    rows = [("ITEM", "QTY", ["DESCRIPTION"])]
    for number, part in enumerate(parts, 1):
        rows.append((str(number), str(part.quantity), wrap(part.description, _PARTS_ROOM, _SMALL, 5)))
    return rows


def _parts_top(parts: Sequence[Part], bottom: float) -> float:
    return bottom + sum(_PART_GAP + _PITCH * len(lines) for _, _, lines in _part_rows(parts))


def _draw_notes(pen: Pen, notes: Sequence[Note], top: float) -> None:
    pen.line(Layer.BORDER, (LEFT, top), (_SPLIT, top), (_SPLIT, EDGE))
    for index, (mark, text, bold) in enumerate(notes):
        y = top - 1 - _PITCH * (index + 1)
        pen.text((LEFT + 1.5, y), mark, _SMALL, bold=bold)
        pen.text((LEFT + 7, y), text, _SMALL, bold=bold)


def _draw_parts(pen: Pen, parts: Sequence[Part], bottom: float) -> None:
    top = _parts_top(parts, bottom)
    pen.line(Layer.BORDER, (_SPLIT, top), (RIGHT, top))
    for x in (_SPLIT + 8, _SPLIT + 15):
        pen.line(Layer.NOTES, (x, bottom), (x, top))
    for index, (item, count, lines) in enumerate(_part_rows(parts)):
        y = top - 2.8
        pen.text((_SPLIT + 4, y), item, _SMALL, "middle", index == 0)
        pen.text((_SPLIT + 11.5, y), count, _SMALL, "middle", index == 0)
        for row, line in enumerate(lines):
            pen.text((_SPLIT + 16, y - _PITCH * row), line, _SMALL, bold=index == 0)
        top -= _PART_GAP + _PITCH * len(lines)
        pen.line(Layer.NOTES, (_SPLIT, top), (RIGHT, top))


def _cell(pen: Pen, left: float, right: float, bottom: float, name: str, text: str, size: float, bold: bool) -> None:
    """A long text is set smaller and on two lines before it is cut short."""
    top, room, text = bottom + _ROW, right - left - 2, one_line(text)
    pen.box(Layer.BORDER, left, bottom, right, top)
    pen.text((left + 1, top - 2.1), name, 1.8)
    for tried in (size, 2.8):
        if shorten(text, room, tried, bold) == text:
            pen.text((left + 1, bottom + 2), text, tried, bold=bold)
            return
    for index, line in enumerate(wrap(text, room, _SMALL, 2, bold)):
        pen.text((left + 1, bottom + 3.7 - 2.7 * index), line, _SMALL, bold=bold)


def _draw_title_block(pen: Pen, cells: dict[str, str]) -> None:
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
            _cell(pen, left, left + room, EDGE + _ROW * index, name, cells.get(name, ""), size, bold)
            left += room


def _draw_supplier(pen: Pen, block: TitleBlock) -> Logo | None:
    """A row above the title, with the logo at its end."""
    bottom, right = block.top - _ROW, RIGHT - (_LOGO_ROOM if block.logo else 0)
    _cell(pen, _SPLIT, right, bottom, "PREPARED BY", block.supplier, 2.8, False)
    pen.line(Layer.BORDER, (_SPLIT, block.top), (RIGHT, block.top))
    return Logo(block.logo, right + 1, bottom + 0.8, _LOGO_ROOM - 2, _ROW - 1.6) if block.logo else None


class Frame(NamedTuple):
    """All of a sheet but its views."""

    block: TitleBlock
    verdict: Verdict
    notes: Sequence[Note]
    parts: Sequence[Part]
    system: System

    @property
    def height(self) -> float:
        """How much of the sheet's foot the notes and the parts list take."""
        return max(_parts_top(self.parts, self.block.top), len(self.notes) * _PITCH + 3.5)

    @property
    def unit(self) -> Literal["in", "mm"]:
        """The unit of every dimension."""
        return "in" if self.system == "us" else "mm"

    def pen(self, scale: float) -> Pen:
        """A pen for a sheet at this scale."""
        return Pen(per_paper_mm(self.unit, scale))

    def finish(self, pen: Pen, scale: float, order_line: str) -> ShopDrawing:
        """Draw the frame round what the pen has drawn, and give the finished sheet."""
        block = self.block
        verdict = _VERDICTS[self.verdict]
        pen.box(Layer.BORDER, LEFT, EDGE, RIGHT, TOP)
        _draw_notes(pen, self.notes, self.height)
        _draw_parts(pen, self.parts, block.top)
        cells = {"TITLE": block.title, "CUSTOMER": block.customer, "JOB": block.job, "DATE": block.date}
        cells |= {"STATUS": "FOR APPROVAL", "CALCULATION": verdict}
        cells |= {"SCALE": f"1:{scale:g}", "UNITS": self.unit, "PROJECTION": "Third angle"}
        _draw_title_block(pen, cells)
        logo = _draw_supplier(pen, block) if block.supplier else None
        description = one_line(f"Shop drawing, for approval: {order_line}. {verdict}")
        return ShopDrawing(one_line(block.title)[:200], description, self.unit, scale, tuple(pen.shapes), logo)
