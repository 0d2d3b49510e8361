"""How much room a text takes, so that a sheet can be laid out with no font at hand."""

CAPITAL, DESCENDER = 0.72, 0.21  # of the font's size

# Arial's and Helvetica's widths, in ems. Other letters are taken as wide as a Chinese one, or wider.
_GROUPS = {
    0.23: "'ijl’‘",
    0.28: " !,./:;I[\\]ft|·",
    0.34: '()-`r{}“”"',
    0.40: "*°",
    0.50: "Jcksvxyz^",
    0.56: "0123456789#$?L_abdeghnopqu†±–",
    0.61: "+<=>~FTZ×−",
    0.67: "&ABEKPSVXY",
    0.73: "CDHNRUw",
    0.78: "GOQØ",
    0.84: "Mm",
    0.95: "%W",
}
_WIDTHS = {letter: width for width, letters in _GROUPS.items() for letter in letters}
_BOLDER = 1.12


def width(text: str, size: float, bold: bool = False) -> float:
    return sum(_WIDTHS.get(letter, 1.05) for letter in text) * size * (_BOLDER if bold else 1)


def one_line(text: str) -> str:
    """With no line breaks, and none of the control characters that XML and DXF forbid."""
    return " ".join("".join(letter if letter.isprintable() else " " for letter in text).split())


def _fitting(text: str, room: float, size: float, bold: bool) -> int:
    """How many of its first letters fit."""
    for count, letter in enumerate(text):
        room -= width(letter, size, bold)
        if room < 0:
            return count
    return len(text)


def shorten(text: str, room: float, size: float, bold: bool = False) -> str:
    if _fitting(text, room, size, bold) == len(text):
        return text
    return text[: _fitting(text, room - width("…", size, bold), size, bold)].rstrip() + "…"


def wrap(text: str, room: float, size: float, most: int, bold: bool = False) -> list[str]:
    """At most `most` lines. The last ends in an ellipsis if there was more."""
    lines: list[str] = []
    rest = one_line(text)
    while len(lines) < most - 1 and (count := _fitting(rest, room, size, bold)) < len(rest):
        cut = rest.rfind(" ", 0, count + 1)
        # "3" ending one line and "15/16" starting the next would mislead.
        while cut > 0 and rest[cut - 1].isdigit() and (earlier := rest.rfind(" ", 0, cut)) > 0:
            cut = earlier
        cut = cut if cut > 0 else max(count, 1)
        lines.append(rest[:cut])
        rest = rest[cut:].lstrip()
    return [*lines, shorten(rest, room, size, bold)] if rest else lines
